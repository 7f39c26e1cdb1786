"""What the logical constants denote in a finite model.

A whole number is an int, and any other the float that is nearest to it, as in a model file or a database. A comparison
with what is no number is false here: `logic.presuppositions` keeps that from passing for an answer.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product
from math import inf

from logic.diagrams import Truth
from logic.domains import Cases, Domains, Value
from logic.quantifiers import ARITHMETIC, AS_MANY, EXCEED, MORE, MOST, OPERATIONS, REACH, SHARE, SIGNS
from logic.questions import HOW_MANY
from logic.terms import Const


def as_individual(number: Fraction) -> int | float:
    return int(number) if number.denominator == 1 else float(number)


def logical_value(domains: Domains, constant: Const, arguments: Sequence[Value]) -> Value:
    """The arguments are in the order in which they are printed."""
    if constant is HOW_MANY:
        return domains.size(arguments[0])
    *given, first, second = arguments
    if operation := ARITHMETIC.get(constant):
        pairs = product(_numbers(domains, first), _numbers(domains, second))
        return Cases([(domains.both(when, also), operation(a, b)) for (when, a), (also, b) in pairs])
    if constant in (EXCEED, REACH):
        return _compared(domains, first, SIGNS[constant], second)
    if constant in (MORE, AS_MANY):
        return _compared(domains, domains.size(first), SIGNS[constant], domains.size(second))
    most = max(given[0], 0) + 1 if given and isinstance(given[0], int) else inf
    shared = domains.size(lambda one: domains.both(first(one), second(one)), most)
    if constant is SHARE:
        wholes = domains.size(first)
        shares = [(domains.both(a, b), part / whole if whole else None) for a, part in shared for b, whole in wholes]
        return Cases([(when, share) for when, share in shares if when is not False])
    if constant is MOST:
        given = [domains.size(lambda one: domains.both(first(one), domains.negate(second(one))))]
    return _compared(domains, shared, SIGNS[constant], given[0])


def _numbers(domains: Domains, value: Value) -> list[tuple[Truth, float]]:
    return [(when, one) for when, one in domains.possibilities(value) if isinstance(one, int | float)]


def _compared(domains: Domains, left: Value, sign: str, right: Value) -> Truth:
    lefts, rights = _numbers(domains, left), _numbers(domains, right)
    if left is right:
        return OPERATIONS[sign](0, 0) and domains.any([when for when, _ in lefts])
    domains.spend(len(lefts) * len(rights) // 4)
    return domains.any(
        [domains.both(when, domains.any([also for also, b in rights if OPERATIONS[sign](a, b)])) for when, a in lefts]
    )
