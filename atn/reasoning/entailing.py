"""`atn.entails`: whether a hypothesis follows from premises, for each choice of their readings."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from os import PathLike
from typing import TYPE_CHECKING, Any, Literal

from atn.errors import LimitError
from atn.parsing.job import within_limits
from atn.reasoning.judging import Judge, agreed, listed
from atn.views import view
from logic.terms import Term

if TYPE_CHECKING:
    from atn.reasoning.problems import Case
    from logic.models import Model

Verdict = Literal["yes", "no", "depends", "unknown"]
_VERDICTS: dict[bool | None, Verdict] = {True: "yes", False: "no", None: "unknown"}
_HINT = "it would follow with the dictionary's facts about these words: give --knowledge wordnet"
_FAR_FETCHED = "every reading counts, however far-fetched: give --readings preferred, or --readings usual"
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
    cases: tuple[Case, ...] = field(default=(), compare=False, repr=False)
    """One for each reading of the hypothesis that was tried."""

    @property
    def label(self) -> str:
        """As data sets have it. Finding it may take another proof."""
        labels = [case.label for case in (self.cases[-1:] if self.follows else self.cases)]
        return agreed("unknown" if label == "neutral" and self.verdict != "no" else label for label in labels)

    @property
    def used(self) -> tuple[str, ...]:
        """For yes: the postulates and the facts that the proof needs. Finding them takes more proofs."""
        return self.cases[-1].used if self.follows else ()

    def __getstate__(self) -> dict[str, Any]:
        """A case holds the prover, so a pickle has only what it has decided."""
        return {**vars(self), "cases": tuple(case.decided() for case in self.cases)}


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
    skipped: tuple[str, ...] = ()
    """The premises that were left out. They are not among `premises`."""

    @property
    def label(self) -> str:
        """entailment, contradiction, neutral, inconsistent (the premises are), depends or unknown."""
        return agreed([*(choice.label for choice in self.choices), *["unknown"] * bool(self.error)])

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
    knowledge: str | None = None,
    postulates: str | PathLike[str] | None = None,
    skip_rejected: bool = False,
    **options: Any,
) -> Inference:
    """Whether the hypothesis follows. Each statement is a sentence or a formula; an axiom holds at every index.

    Raises RejectedError for a sentence that is not in the language, unless it is a premise and `skip_rejected` is
    given. In a grammar with costs, raises LimitError if the readings have very many combinations and `readings` does
    not say which to take.
    """
    premises = listed(premises)
    optional = [premise for premise in premises if skip_rejected and premise != hypothesis]
    judge = Judge(
        "entails", [*premises, hypothesis], axioms=axioms, knowledge=knowledge, postulates=postulates,
        optional=optional, is_text=True, **options,
    )  # fmt: skip
    *every, goals = judge.readings
    given = tuple(filter(None, every))
    skipped = tuple(str(premise) for premise, readings in zip(premises, every, strict=True) if not readings)
    notes = [f"left out a premise that could not be read: {premise[:200]!r}" for premise in skipped]
    unanswered = [each for each, own, next_ in zip(premises, every, [*every[1:], ()], strict=False) if own != next_]
    asked = [each for each in unanswered if isinstance(each, str) and each.rstrip().endswith("?")]
    notes += [f"a question asserts nothing; this premise is taken for its answer yes: {each[:200]!r}" for each in asked]
    choices: list[Choice] = []
    error = None
    with within_limits(judge.job.options):
        notes += ["the axioms contradict each other, so everything follows"] * judge.has_contradictory_axioms()
    try:
        with within_limits(judge.job.options):
            for chosen in product(*given):
                choices.append(choice := _choice(judge, chosen, goals, bool(skipped)))  # Kept, if a limit comes.
                if choice.verdict == "no" and _HINT not in notes:
                    cases = zip(choice.cases, goals, strict=True)
                    notes += [_HINT] * any(judge.dictionary_would_prove(case, chosen, goal) for case, goal in cases)
    except LimitError:
        error = LimitError(
            f"stopped at the work limit of {judge.job.options.max_work:,} units after {len(choices):,} choices of "
            "readings. Give formulas in place of ambiguous sentences, lower --timeout, or raise --max-work."
        )
    notes = [*([] if all(choice.follows for choice in choices) else judge.job.notes), *notes]
    inference = Inference(given, goals, judge.axioms, tuple(choices), tuple(notes), error, skipped=skipped)
    if inference.verdict == "unknown" and len(choices) * len(goals) > 1 and options.get("readings") is None:
        return replace(inference, notes=(*notes, *[_FAR_FETCHED] * judge.job.grammar.ranked))
    if inference.verdict != "depends":
        return inference
    return replace(inference, preferred=_VERDICTS[choices[0].cases[0].follows])


def _choice(judge: Judge, premises: tuple[Term, ...], goals: Sequence[Term], is_partial: bool) -> Choice:
    """With a premise left out, a countermodel shows nothing."""
    judge.job.budget.spend(_CHOICE)
    cases: list[Case] = []
    for goal in goals:
        cases.append(case := judge.case(premises, goal))
        if case.follows:
            return Choice(premises, "yes", goal, cases=tuple(cases))
    refuted = [(goal, case) for goal, case in zip(goals, cases, strict=True) if case.follows is False]
    models = {} if is_partial else {goal: case.countermodel for goal, case in refuted}
    return Choice(premises, "no" if len(models) == len(goals) else "unknown", None, models, tuple(cases))
