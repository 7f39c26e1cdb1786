"""Determiners as relations between sets of individuals (Barwise and Cooper 1981), and the numbers that they count with.

at-least(12, dog*, bark*) says that at least twelve dogs bark, and most(dog*, bark*) that more bark than do not.
"""

from fractions import Fraction

from logic.questions import HOW_MANY
from logic.terms import Const, Postulate
from logic.types import E, Function, relation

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

LOGICAL = (*COUNTING.values(), MOST, MORE, AS_MANY, SHARE, EXCEED, REACH, HOW_MANY)
"""The constants whose meaning is the logic's, and no model's."""


def number(value: int | Fraction) -> Const:
    """The name of a number: 12, 2.5."""
    return Const(str(value) if value == int(value) else str(float(value)), E, Postulate.NAME)
