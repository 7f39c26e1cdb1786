"""Reduction one named step at a time, by the rules of the fast reducer, innermost and leftmost first."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from logic.contractions import RULES
from logic.limits import NESTING, make_room, too_deep
from logic.substitution import Builder
from logic.terms import Apply, Bound, Down, Exists, Lambda, Term, Up, node
from logic.types import E


class Step(NamedTuple):
    """The whole formula after one rule was applied in it."""

    rule: str
    formula: Term


def steps(term: Term, meter: Callable[[int], None] | None = None) -> Iterator[Step]:
    """The steps from a term to its reduced form. A reduced term has none.

    `meter` is told of the work, and may raise to stop it. Raises TooLargeError past the limits on nesting and work.
    """
    build = Builder(meter)
    reduced: set[Term] = set()

    def step(term: Term) -> Step | None:
        if term.size <= 1 or term in reduced:
            return None
        build.burn()
        if inner := step(term.left):
            return Step(inner.rule, node(type(term), inner.formula, term.right))
        if inner := step(term.right):
            return Step(inner.rule, node(type(term), term.left, inner.formula))
        rule = RULES.get(type(term))
        if result := rule and rule(build, term.left, term.right):
            return Step(_name(term), result)
        reduced.add(term)
        return None

    make_room(max(NESTING, term.depth))
    try:
        while taken := step(term):
            yield taken
            term = taken.formula
    except RecursionError:
        raise too_deep(NESTING) from None


def _name(redex: Term) -> str:
    match redex:
        case Apply(Lambda(), _):
            return "lambda conversion"
        case Down():
            return "down-up conversion"
        case Up():
            return "up-down conversion"
        case Lambda(_, Apply(_, Bound())):
            return "eta conversion"
        case Exists(variable, _) if variable is E:
            return "substitution of identicals"
    return "meaning postulate"
