"""What must be true for a formula that speaks of numbers to have a value.

A part need have a value only in its local context: where the left side of ∧ or → is true, where that
of ∨ is false, and for the members of a determiner's first set. So "every farmer feeds half of his dogs" asks nothing of
those who are no farmers.
"""

from collections.abc import Callable, Iterator
from functools import reduce

from logic.quantifiers import COUNTING, EXCEED, LOGICAL, MOST, REACH, SHARE, comparison, measured, member, value_of
from logic.substitution import Builder
from logic.terms import (
    And,
    Apply,
    Binder,
    Bound,
    Exists,
    ForAll,
    Has,
    Implies,
    Lambda,
    Necessarily,
    Not,
    Or,
    Term,
    Up,
    Will,
    applied,
    spine,
)
from logic.types import E, argument_types

_Demand = Callable[[Term], list[Term]]
"""What one term needs, apart from what its parts do."""


def presuppositions(term: Term) -> Iterator[tuple[Term, str]]:
    """Formulas, each with why the term has no value if it is false. In them, what has no value counts as false."""
    if {*term.subterms()}.isdisjoint({SHARE, EXCEED, REACH, *COUNTING.values()}):
        return
    for demand, reason in (
        (_members, "it takes a share of an empty set"),
        (_numbers, "it compares something that is no number"),
    ):
        if needs := _projected(term, demand):
            yield reduce(And, needs), reason


def _members(term: Term) -> list[Term]:
    return [Exists(E, whole) for whole in measured(term)[1:]]


def _numbers(term: Term) -> list[Term]:
    """Just the numbers reach themselves."""
    if not isinstance(term, Apply) or not (found := comparison(term)):
        return []
    sides = (found.left, found.right)
    return [applied(REACH, side, side) for side in sides if value_of(side) is None and not measured(side)]


def _projected(term: Term, demand: _Demand) -> list[Term]:
    def needs(part: Term) -> list[Term]:
        return _projected(part, demand)

    match term:
        case And(left, right) | Implies(left, right):
            return needs(left) + [Implies(left, need) for need in needs(right)]
        case Or(left, right):
            return needs(left) + [Or(left, need) for need in needs(right)]
        case Binder(of, body):
            return [ForAll(of, need) for need in needs(body)]
        case Will(body) | Has(body):
            return [Not(type(term)(Not(need))) for need in needs(body)]
        case Up(body) | Necessarily(body):
            return [Necessarily(need) for need in needs(body)]
    head, arguments = spine(term)
    if head not in LOGICAL:
        return [need for part in ((head, *arguments) if arguments else term.parts) for need in needs(part)]
    if missing := argument_types(head.right)[len(arguments) :]:
        return needs(Lambda(missing[0], Apply(Builder().shift(term, 1), Bound(0))))
    if head in (SHARE, MOST, *COUNTING.values()):
        arguments[:2] = [Lambda(E, And(member(arguments[1]), member(arguments[0])))]
    return [need for argument in arguments for need in needs(argument)] + demand(term)
