"""`atn.compare`: how one statement stands to another, for each pair of their readings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from os import PathLike
from typing import TYPE_CHECKING, Any

from atn.errors import LimitError
from atn.parsing.job import within_limits
from atn.reasoning.judging import Judge, agreed
from atn.views import view
from logic.terms import And, Exists, ForAll, Implies, Term

if TYPE_CHECKING:
    from atn.reasoning.problems import Case
    from logic.models import Model

RELATIONS = ("equivalent", "stronger", "weaker", "contradictory", "independent")
_ORDER: dict[tuple[bool | None, bool | None], str] = {
    (True, True): "equivalent",
    (True, False): "stronger",
    (False, True): "weaker",
}
_HINT = "one would follow from the other with the dictionary's facts about these words: give --knowledge wordnet"
_SLIPS = (
    (Exists, Implies, And, "an implication under an existential quantifier", "a conjunction"),
    (ForAll, And, Implies, "a conjunction under a universal quantifier", "an implication"),
)
"""A quantifier, the connective that a learner gives it by mistake, and the one that restricts it."""
_PAIR = 100
"""What it costs to keep and show one pair."""


@dataclass(frozen=True)
class Difference:
    """A model in which just one of two readings is true."""

    true: str
    """Which: "A" or "B"."""
    model: Model = field(hash=False)
    is_smallest: bool
    """False if the search for a smaller one was left open."""


@dataclass(frozen=True)
class ReadingPair:
    """A reading of each statement. What the prover left open is None."""

    a: Term
    b: Term
    relation: str
    a_entails_b: bool | None
    b_entails_a: bool | None
    difference: Difference | None = None
    used: tuple[str, ...] = ()
    """The postulates and the facts that the entailments need."""


@dataclass(frozen=True)
class Comparison:
    a: tuple[Term, ...]
    """The readings of A, one for each clausal form."""
    b: tuple[Term, ...]
    axioms: tuple[Term, ...]
    pairs: tuple[ReadingPair, ...]
    notes: tuple[str, ...] = ()
    """Likely slips, such as a word that one formula alone has."""
    error: LimitError | None = None
    """Given if the work limit cut the pairs short."""

    @property
    def verdict(self) -> str:
        """What A is: one of the RELATIONS; depends, if pairs of readings differ; or unknown."""
        return agreed([*(pair.relation for pair in self.pairs), *["unknown"] * bool(self.error)])

    @property
    def preferred(self) -> str | None:
        """Where the verdict is depends: that on the first reading of each."""
        return self.pairs[0].relation if self.verdict == "depends" else None

    def __bool__(self) -> bool:
        return self.verdict == "equivalent"

    def __repr__(self) -> str:
        return f"<Comparison: {self.verdict}>"

    def _repr_html_(self) -> str:
        return view("comparison", self)


def compare(
    a: str | Term,
    b: str | Term,
    *,
    axioms: str | Term | Iterable[str | Term] = (),
    knowledge: str | None = None,
    postulates: str | PathLike[str] | None = None,
    readings: str | None = None,
    **options: Any,
) -> Comparison:
    """How `a` stands to `b`, on their usual readings by default. Each is a sentence or a formula.

    Raises RejectedError for a sentence that is not in the language.
    """
    options["readings"] = "usual" if readings is None else readings
    judge = Judge("compare", [a, b], axioms=axioms, knowledge=knowledge, postulates=postulates, **options)
    ours, theirs = judge.readings
    pairs: list[ReadingPair] = []
    notes, error = [*judge.job.notes], None
    with within_limits(judge.job.options):
        is_absurd = judge.has_contradictory_axioms()
    notes += ["the axioms contradict each other, so all statements are equivalent"] * is_absurd
    try:
        with within_limits(judge.job.options):
            for one, other in product(ours, theirs):
                judge.job.budget.spend(_PAIR)
                forward, backward = judge.case([one], other), judge.case([other], one)
                pairs.append(_pair(one, other, forward, backward))
                if not is_absurd:
                    names = label("A", one, ours), label("B", other, theirs)
                    notes += _remarks(judge, forward, (one, other), names)
                    notes += _remarks(judge, backward, (other, one), names[::-1])
    except LimitError:
        error = LimitError(
            f"stopped at the work limit of {judge.job.options.max_work:,} units after {len(pairs):,} pairs of "
            "readings. Give --readings preferred, lower --timeout, or raise --max-work."
        )
    if not any(pair.relation == "equivalent" for pair in pairs):
        notes += [*_slips("A", ours, "B", theirs), *_slips("B", theirs, "A", ours)]
    return Comparison(ours, theirs, judge.axioms, tuple(pairs), tuple(dict.fromkeys(notes)), error)


def label(name: str, reading: Term, readings: Sequence[Term]) -> str:
    """A.2 is the second reading of A."""
    return f"{name}.{readings.index(reading) + 1}" if len(readings) > 1 else name


def _pair(a: Term, b: Term, forward: Case, backward: Case) -> ReadingPair:
    found = [
        Difference(true, *smallest)
        for true, case in (("A", forward), ("B", backward))
        if (smallest := case.smallest_countermodel())
    ]
    difference = None
    if found:
        least = min(found, key=lambda each: len(each.model.individuals) + len(each.model.indices))
        is_sure = all(each.is_smallest for each in found) and None not in (forward.follows, backward.follows)
        difference = Difference(least.true, least.model, is_sure)
    used = tuple(dict.fromkeys([*forward.used, *backward.used]))
    return ReadingPair(a, b, _relation(forward, backward), forward.follows, backward.follows, difference, used)


def _relation(forward: Case, backward: Case) -> str:
    """What cannot be true both entails and excludes everything. Entailment goes first, so it is called stronger."""
    directions = forward.follows, backward.follows
    if any(directions):
        return _ORDER.get(directions, "unknown")
    if forward.is_excluded:
        return "contradictory"
    return "independent" if (*directions, forward.is_excluded) == (False, False, False) else "unknown"


def _remarks(judge: Judge, case: Case, readings: tuple[Term, Term], names: Sequence[str]) -> Iterator[str]:
    """On whether the first reading entails the second, where that may not be for the reason that the user expects."""
    given = ", given the axioms" * bool(judge.axioms)
    if case.follows and case.is_excluded:
        yield f"{names[0]} cannot be true{given}, so it entails everything"
    if case.follows and judge.case([], readings[1]).follows:
        yield f"{names[1]} cannot be false{given}, so everything entails it"
    if case.follows is False and judge.dictionary_would_prove(case, readings[:1], readings[1]):
        yield _HINT


def _slips(name: str, readings: Sequence[Term], other: str, others: Sequence[Term]) -> Iterator[str]:
    def has(formulas: Sequence[Term], quantifier: type[Exists | ForAll], connective: type[Term]) -> bool:
        return any(
            isinstance(part, quantifier) and isinstance(part.body, connective) for part in formulas[0].subterms()
        )

    for quantifier, wrong, right, found, expected in _SLIPS:
        if has(readings, quantifier, wrong) and has(others, quantifier, right) and not has(others, quantifier, wrong):
            yield f"{name} has {found}, where {other} has {expected}"
