"""`atn.entails`: whether a hypothesis follows from premises, for each choice of their readings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from typing import TYPE_CHECKING, Any, Literal

from atn.errors import LimitError, UsageError
from atn.parsing.job import Job, within_limits
from atn.parsing.options import Options
from atn.parsing.proving import prover_for
from atn.reasoning.statements import formulas_of
from atn.views import view
from logic.canonical import VERUM
from logic.terms import Necessarily, Not, Term

if TYPE_CHECKING:
    from logic.models import Model
    from logic.proving.prover import Prover

Verdict = Literal["yes", "no", "depends", "unknown"]
_CHOICE = 100
"""What it costs to keep and show one choice."""


@dataclass(frozen=True)
class Choice:
    """A reading of each premise. It succeeds if some reading of the hypothesis follows from these."""

    premises: tuple[Term, ...]
    verdict: Verdict
    follows: Term | None = None
    """For yes: the first reading of the hypothesis that follows."""
    countermodels: dict[Term, Model | None] = field(default_factory=dict, hash=False)
    """For each reading that was refuted, a model of the premises where it is false; None if it cannot be listed."""


@dataclass(frozen=True)
class Inference:
    premises: tuple[tuple[Term, ...], ...]
    """The readings of each premise, one for each clausal form."""
    hypothesis: tuple[Term, ...]
    axioms: tuple[Term, ...]
    choices: tuple[Choice, ...]
    notes: tuple[str, ...] = ()
    """Likely slips, such as a word that one formula alone has."""
    error: LimitError | None = None
    """Given if the work limit cut the choices short."""
    preferred: Verdict | None = None
    """Where the verdict is depends: that on the first reading of each statement, the hypothesis too."""

    @property
    def verdict(self) -> Verdict:
        """yes if every choice succeeds, no if none does, depends if only some do, and unknown if that is left open."""
        verdicts = {choice.verdict for choice in self.choices}
        if {"yes", "no"} <= verdicts:
            return "depends"
        return verdicts.pop() if len(verdicts) == 1 and not self.error else "unknown"

    def __bool__(self) -> bool:
        return self.verdict == "yes"

    def __repr__(self) -> str:
        return f"<Inference: {self.verdict}>"

    def _repr_html_(self) -> str:
        return view("inference", self)


def entails(
    premises: str | Term | Iterable[str | Term],
    hypothesis: str | Term,
    *,
    axioms: str | Term | Iterable[str | Term] = (),
    **options: Any,
) -> Inference:
    """Whether the hypothesis follows. Each statement is a sentence or a formula; an axiom holds at every index.

    Raises RejectedError for a sentence that is not in the language. In a grammar with costs, raises LimitError if the
    readings have very many combinations and `readings` does not say which to take.
    """
    for name in {"equivalence", "limit", "category", "model"} & options.keys():
        raise UsageError(f"entails takes no {name}: its verdict is about all the meanings of whole sentences")
    job = Job("", Options.of(options))
    prover = prover_for("entails", job.options, job.budget)
    premises, axioms = _listed(premises), _listed(axioms)
    with within_limits(job.options):
        only_axioms = [axiom for axiom in axioms if axiom not in (*premises, hypothesis)]
        readings, interpreted = formulas_of([*axioms, *premises, hypothesis], job, options, only_axioms)
        for axiom, meanings in zip(axioms, readings, strict=False):
            if len(meanings) > 1 and not job.grammar.ranked:
                raise UsageError(
                    f"the axiom {axiom!r} has {len(meanings)} readings; give the formula of one, such as {meanings[0]}"
                )
        stated = tuple(meanings[0] for meanings in readings[: len(axioms)])
        background = _everywhere([interpreted[axiom] for axiom in stated], interpreted.values())
        contradictory = stated and prover.entails(background, Not(VERUM))[0]
    *given, goals = readings[len(axioms) :]
    choices, error, preferred = [], None, None
    try:
        for choice, on_first_goal in _choices(prover, background, given, goals, interpreted, job):
            choices.append(choice)  # What is found before a limit is kept.
            preferred = preferred or on_first_goal
    except LimitError:
        error = LimitError(
            f"stopped at the work limit of {job.options.max_work:,} units after {len(choices):,} choices of readings. "
            "Give formulas in place of ambiguous sentences, lower --timeout, or raise --max-work."
        )
    notes = [] if all(choice.follows for choice in choices) else job.notes
    notes += ["the axioms contradict each other, so everything follows"] * bool(contradictory)
    inference = Inference(tuple(given), goals, stated, tuple(choices), tuple(notes), error)
    return replace(inference, preferred=preferred) if inference.verdict == "depends" else inference


def _listed(statements: Any) -> list[str | Term]:
    return list(statements) if isinstance(statements, Iterable) and not isinstance(statements, str) else [statements]


def _everywhere(axioms: Sequence[Term], formulas: Iterable[Term]) -> list[Term]:
    """The axioms as necessary truths. Where nothing looks at another index, that makes no difference."""
    from logic.proving.prover import looks_elsewhere

    intensional = any(map(looks_elsewhere, formulas))
    return [Necessarily(axiom) if intensional else axiom for axiom in axioms]


def _choices(
    prover: Prover,
    axioms: list[Term],
    readings: Sequence[Sequence[Term]],
    goals: Sequence[Term],
    interpreted: Mapping[Term, Term],
    job: Job,
) -> Iterator[tuple[Choice, Verdict]]:
    """Each choice, with its verdict on the first reading of the hypothesis alone."""
    from logic.proving.countermodels import as_model

    with within_limits(job.options):
        for premises in product(*readings):
            job.budget.spend(_CHOICE)
            assumed, refuted = [*axioms, *(interpreted[premise] for premise in premises)], {}
            for goal in goals:
                follows, found = prover.entails(assumed, interpreted[goal])
                if follows:
                    choice = Choice(premises, "yes", goal)
                    break
                if found:
                    refuted[goal] = found
            else:
                models = {
                    goal: as_model(found, [*assumed, Not(interpreted[goal])], job.budget.spend)
                    for goal, found in refuted.items()
                }
                choice = Choice(premises, "no" if len(refuted) == len(goals) else "unknown", None, models)
            yield choice, "yes" if choice.follows is goals[0] else "no" if goals[0] in refuted else "unknown"
