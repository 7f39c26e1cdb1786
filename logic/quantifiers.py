"""Determiners as relations between sets of individuals (Barwise and Cooper 1981), and the numbers that they count with.

at-least(12, dog*, bark*) says that at least twelve dogs bark, and most(dog*, bark*) that more bark than do not.
"""

import re
from collections.abc import Callable
from decimal import Context
from fractions import Fraction
from operator import add, eq, ge, gt, le, lt, mul
from typing import Any, NamedTuple

from logic.questions import HOW_MANY
from logic.substitution import Builder
from logic.terms import And, Apply, Bound, Const, Equals, Lambda, Not, Postulate, Term, spine
from logic.types import E, Function, argument_types, relation

_SET = relation(E)

COUNTING = {
    name: Const(name, relation(_SET, _SET, E), Postulate.NAME)
    for name in ("at-least", "at-most", "exactly", "more-than", "fewer-than")
}
"""Each compares a number with how many members two sets share."""
MOST, MORE, AS_MANY = (Const(name, relation(_SET, _SET), Postulate.NAME) for name in ("most", "more", "as-many"))
"""more(A, B) says that A has more members than B, and as-many(A, B) that it has no fewer."""
SHARE = Const("share", Function(_SET, Function(_SET, E)), Postulate.NAME)
"""share(A, B) is the fraction of A that is in B."""
EXCEED, REACH = (Const(name, relation(E, E), Postulate.NAME) for name in ("exceed", "reach"))
"""> and ≥, between numbers, amounts or degrees."""

SUM, PRODUCT = (Const(sign, Function(E, Function(E, E)), Postulate.NAME) for sign in "+×")
ARITHMETIC: dict[Term, Callable[[Any, Any], Any]] = {SUM: add, PRODUCT: mul}
"""The prover reckons with these, where sizes and numbers are compared. No notation has them."""

LOGICAL = (*COUNTING.values(), MOST, MORE, AS_MANY, SHARE, EXCEED, REACH, HOW_MANY, SUM, PRODUCT)
"""The constants whose meaning is the logic's, and no model's."""


NUMERAL = r"-?[0-9]{1,100}(?:\.[0-9]{1,100}|\/[1-9][0-9]{0,99})?"
SIGNS: dict[Term, str] = {
    **dict(zip(COUNTING.values(), (">=", "<=", "=", ">", "<"), strict=True)),
    MOST: ">", MORE: ">", AS_MANY: ">=", EXCEED: ">", REACH: ">=",
}  # fmt: skip
OPERATIONS: dict[str, Callable[[Any, Any], Any]] = {">=": ge, "<=": le, "=": eq, ">": gt, "<": lt}


def number(value: int | Fraction) -> Const:
    """The name of a number: 12, 2.5, or 1/3 where no decimal is exact."""
    exact = Fraction(str(value))
    decimal = Context(prec=200).divide(exact.numerator, exact.denominator)
    return Const(f"{decimal:f}" if decimal == exact else str(exact), E, Postulate.NAME)


def value_of(term: Term) -> Fraction | None:
    """The number that a term is the name of, if any. 007 is an ordinary name."""
    if isinstance(term, Const) and term.modally_closed and re.fullmatch(NUMERAL, term.name):
        return value if number(value := Fraction(term.name)) is term else None
    return None


def is_logical(term: Term) -> bool:
    return term in LOGICAL or value_of(term) is not None


class Comparison(NamedTuple):
    """Two terms of type e that stand for numbers, and one of the signs of OPERATIONS."""

    left: Term
    sign: str
    right: Term


def comparison(formula: Term) -> Comparison | None:
    """What a formula says of numbers, if it has a determiner, exceed or reach at its head, or equates a measure."""
    if isinstance(formula, Equals) and any(map(measured, formula.parts)):
        return Comparison(formula.left, "=", formula.right)
    head, arguments = spine(formula)
    if head not in SIGNS or len(arguments) != len(argument_types(head.right)):
        return None
    second, first = arguments[:2]
    if head in (EXCEED, REACH):
        return Comparison(first, SIGNS[head], second)
    if head in (MORE, AS_MANY):
        return Comparison(size_of(member(first)), SIGNS[head], size_of(member(second)))
    other = size_of(And(member(first), Not(member(second)))) if head is MOST else arguments[2]
    return Comparison(size_of(And(member(first), member(second))), SIGNS[head], other)


def measured(term: Term) -> tuple[Term, ...]:
    """The set that how-many counts, or the part and the whole of a share, each as a `member`. Else nothing."""
    match term:
        case Apply(function, members) if function is HOW_MANY:
            return (member(members),)
        case Apply(Apply(function, part), whole) if function is SHARE:
            return And(member(whole), member(part)), member(whole)
    return ()


def member(members: Term) -> Term:
    """The formula that puts the variable of one more binder in a set."""
    return members.body if isinstance(members, Lambda) else Apply(Builder().shift(members, 1), Bound(0))


def size_of(condition: Term) -> Term:
    """How many things meet a condition that has the variable of one more binder."""
    return Apply(HOW_MANY, Lambda(E, condition))
