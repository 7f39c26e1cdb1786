"""What `entails` and `compare` share: their statements read as formulas, and the case for any choice of those."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from os import PathLike
from typing import TYPE_CHECKING, Any

from atn.errors import UsageError, check_choice
from atn.parsing.job import Job, within_limits
from atn.parsing.options import Options
from atn.parsing.proving import prover_for
from atn.reasoning.problems import Case, Meaning, Problem
from atn.reasoning.sentences import Statement
from atn.reasoning.statements import read_statements
from logic.canonical import VERUM
from logic.terms import Necessarily, Not, Term

if TYPE_CHECKING:
    from atn.reasoning.english.theory import Theory

KNOWLEDGE = ("none", "wordnet")
_ONE_PAST = "the premises tell of a change, and clash only if it is all at one time; so no proof from that counts"
_OVERRULED = "the premises contradict the dictionary's facts about their words, so those facts were left out"


class Judge:
    """`readings` has those of each statement, and none for one that is left out.

    With `is_text`, a pronoun or an ellipsis may go back to an earlier statement. Those that are `optional` are left
    out if they cannot be read.
    """

    def __init__(
        self,
        command: str,
        statements: Sequence[Statement],
        *,
        axioms: Statement | Iterable[Statement] = (),
        knowledge: str | None = None,
        postulates: str | PathLike[str] | None = None,
        optional: Collection[Statement] = (),
        is_text: bool = False,
        **options: Any,
    ) -> None:
        for name in {"equivalence", "limit", "category", "model"} & options.keys():
            raise UsageError(f"{command} takes no {name}: its verdict is about all the meanings of whole sentences")
        check_choice("knowledge", knowledge or "none", KNOWLEDGE)
        self.job = job = Job("", Options.of(options))
        self.prover, stated = prover_for(command, job.options, job.budget), listed(axioms)
        with within_limits(job.options):
            read = read_statements(stated, statements, job, options, optional, is_text)
            self.axioms, self.readings, self.meanings = read.axioms, read.readings, read.meanings
            self.theory = self._theory(read.has_sentences, knowledge == "wordnet", postulates)

    def _theory(self, has_sentences: bool, knows_words: bool, path: str | PathLike[str] | None) -> Theory | None:
        """Formulas by themselves mean what they say, whatever the grammar."""
        job = self.job
        if job.grammar.language == "english" and job.options.types == "montague" and (has_sentences or knows_words):
            from atn.reasoning.english.theory import theory_of

            axioms = [self.meanings[axiom].formula for axiom in self.axioms]
            return theory_of(job.grammar, job.algebras.reducer, axioms, knows_words, path)
        if knows_words or path:
            option = "--knowledge wordnet" if knows_words else "--postulates"
            raise UsageError(f"{option} is for sentences of --grammar english, in Montague's types")
        return None

    def case(self, premises: Sequence[Term], goal: Term) -> Case:
        """Each is one of the readings."""
        given, claim = [self.meanings[premise] for premise in premises], self.meanings[goal]
        case, theory = self._case(given, claim, self.theory), self.theory
        if theory and theory.knows_words and case.follows and case.is_excluded:
            plain = self._case(given, claim, plain_theory := theory.knowing_words(False))
            if not (plain.follows and plain.is_excluded):
                self.job.note([_OVERRULED])
                case, theory = plain, plain_theory
        return self._despite_change(case, given, claim, theory) if theory and case.follows else case

    def _despite_change(self, case: Case, given: Sequence[Meaning], claim: Meaning, theory: Theory) -> Case:
        """All that is past is at one time, so premises that tell of a change may only seem to contradict the others."""
        changes = [each for each in given if theory.tells_change(each)]
        if len(changes) in (0, len(given)) or not case.is_excluded:
            return case
        for part in ([each for each in given if each not in changes], changes):
            if (partial := self._case(part, claim, theory)).follows:
                return partial
        self.job.note([_ONE_PAST])
        case.withdraw()
        return case

    def has_contradictory_axioms(self) -> bool:
        return bool(self.axioms and self._case([], Meaning(Not(VERUM)), self.theory).follows)

    def dictionary_would_prove(self, case: Case, premises: Sequence[Term], goal: Term) -> bool:
        """Whether facts of the dictionary, which were not asked for, would overturn a countermodel."""
        if not self.theory or self.theory.knows_words:
            return False
        problem = self.theory.knowing_words().problem([self.meanings[each] for each in premises], self.meanings[goal])
        return problem.sources != case.problem.sources and case.is_proved_by(problem)

    def _case(self, premises: Sequence[Meaning], goal: Meaning, theory: Theory | None) -> Case:
        def pose(unused: Collection[str]) -> Problem:
            with within_limits(self.job.options):
                if theory:
                    return theory.problem(premises, goal, unused)
                return Problem([*self._background(), *(premise.formula for premise in premises)], goal.formula)

        return Case(pose, self.prover, self.job.budget.spend)

    def _background(self) -> list[Term]:
        """The axioms as necessary truths. Where nothing looks at another index, that makes no difference."""
        from logic.proving.prover import looks_elsewhere

        intensional = any(looks_elsewhere(meaning.formula) for meaning in self.meanings.values())
        axioms = [self.meanings[axiom].formula for axiom in self.axioms]
        return [Necessarily(axiom) if intensional else axiom for axiom in axioms]


def agreed(labels: Iterable[str]) -> str:
    found = set(labels)
    return "depends" if len(found - {"unknown"}) > 1 else found.pop() if len(found) == 1 else "unknown"


def listed(statements: Any) -> list[Statement]:
    return list(statements) if isinstance(statements, Iterable) and not isinstance(statements, str) else [statements]
