"""`atn.normalize`: categorial derivations, each contracted to its normal form (Hepple and Morrill 1989)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from atn.derivations.trees import Tree, tree_of
from atn.engine.budget import Budget
from atn.errors import LimitError, UsageError
from atn.grammars.categorial.grammar import Categorial
from atn.grammars.categorial.proofs import Derivation, derivation_of, value_of, words_of
from atn.grammars.categorial.systems import system_named
from atn.grammars.categorial.written import derivations_written
from atn.parsing.equivalences import identity
from atn.parsing.job import Job, within_limits
from atn.parsing.methods import tabled
from atn.parsing.options import Options
from atn.parsing.results import Results
from logic.limits import too_deep
from logic.terms import Term

if TYPE_CHECKING:
    import networkx

_WORD = 10
"""What a word adds to the cost of one step."""


class Stage(NamedTuple):
    """A derivation on the way to its normal form."""

    tree: Tree
    score: int
    rule: str
    """The number in the paper of the contraction that led here, such as "27a". Empty at the start."""


class Reduction(NamedTuple):
    stages: tuple[Stage, ...]
    """The derivation first, and its normal form last."""
    formula: Term | None
    """The meaning of them all."""


class Reductions(Results[Reduction]):
    """The reduction of each derivation."""

    def __init__(self, job: Job, derivations: Iterator[Derivation]) -> None:
        self._job, self._system = job, system_named(job.options.rules)
        self._derivations: list[Derivation] = []
        super().__init__(job, self._reductions(derivations))

    def _reductions(self, derivations: Iterator[Derivation]) -> Iterator[Reduction]:
        job = self._job
        with within_limits(job.options):
            for derivation in derivations:
                stages = []
                step: tuple[str, Derivation] | None = ("", derivation)
                while step:
                    stages.append(self._stage(*step, job.budget))
                    step = next(self._system.contractions_in(step[1]), None)
                if formula := job.algebras.translate(value_of(derivation)):
                    job.budget.spend(formula.size)
                    if formula.depth > job.options.max_nesting:
                        raise too_deep(job.options.max_nesting)
                self._derivations.append(derivation)
                yield Reduction(tuple(stages), formula)

    def _stage(self, rule: str, derivation: Derivation, budget: Budget) -> Stage:
        budget.spend(_WORD * len(self._job.words))
        return Stage(tree_of(value_of(derivation)), self._system.score(derivation), rule)

    def graph(self) -> networkx.DiGraph:
        """The contraction relation on these derivations and on all that they reduce to. Raises LimitError if too large.

        Node i is the derivation of result i; any others follow. A node has a `tree`, as text, and a `score`. An edge
        has the `rule` that contracts. The normal forms are the nodes that no edge leaves.
        """
        import networkx

        size = len(self)
        derivations, options = self._derivations[:size], self._job.options
        numbers = {derivation: number for number, derivation in enumerate(derivations)}
        graph, budget = networkx.DiGraph(), Budget(options.max_work, options.progress)
        graph.add_nodes_from(range(size))
        with within_limits(options):
            for number, derivation in enumerate(derivations):  # The list grows as contracta are found.
                tree, score, _ = self._stage("", derivation, budget)
                graph.add_node(number, tree=str(tree), score=score)
                for rule, contractum in self._system.contractions_in(derivation):
                    budget.spend(len(self._job.words))
                    target = numbers.setdefault(contractum, len(derivations))
                    if target == len(derivations):
                        derivations.append(contractum)
                    graph.add_edge(number, target, rule=rule)
        return graph

    def __repr__(self) -> str:
        return f"Reductions({self.sentence!r})"


def normalize(sentence: str | Tree, *, tree: bool = False, **options: Any) -> Reductions:
    """The reduction of each derivation of a sentence, by a categorial grammar. They are found as they are asked for.

    A Tree is one derivation, of any category; and with `tree`, so is a text such as "(f (T John) walks)".
    """
    job = Job(str(sentence) if isinstance(sentence, Tree) else sentence, Options.of(options))
    if not isinstance(job.grammar, Categorial):
        raise UsageError("normal forms are for categorial grammars: give a .ccg file to --grammar")
    return Reductions(job, _written(job, job.grammar, sentence) if tree or isinstance(sentence, Tree) else _parsed(job))


def _parsed(job: Job) -> Iterator[Derivation]:
    job.split()
    yield from map(derivation_of, tabled(job, identity(job)))


def _written(job: Job, grammar: Categorial, source: str | Tree) -> Iterator[Derivation]:
    derivations = derivations_written(source, grammar, job.settings())
    job.words[:] = words_of(value_of(derivations[0]))
    if len(job.words) > job.options.max_words:
        raise LimitError(
            f"the derivation has more than the limit of {job.options.max_words:,} words; raise --max-words"
        )
    yield from derivations
