"""Which letters name variables of which type, and how a name is spelled so that it reads back."""

import re
from collections.abc import Iterator
from itertools import count

from logic.terms import Apply, Bound, Term
from logic.types import CONCEPT, PROPERTY, PROPOSITION, QUANTIFIER, SIMPLE_PROPERTY, SIMPLE_QUANTIFIER, E, Type

LETTERS: dict[Type, str] = {
    E: "uvw",
    CONCEPT: "xyz",
    PROPOSITION: "pq",
    PROPERTY: "PQ",
    QUANTIFIER: "𝒫𝒬",
    SIMPLE_PROPERTY: "XY",
    SIMPLE_QUANTIFIER: "𝒳𝒴",
}
ASCII_LETTERS = {"𝒫": "PP", "𝒬": "QQ", "𝒳": "XX", "𝒴": "YY"}
KEYWORDS = frozenset({"all", "exists", "lambda", "W", "H"})

# λ and ˇ are letters to Unicode, but operators here. A hyphen joins words, as in try-to.
NAME = r"[^\W\dλˇ](?:[^\Wλˇ]|-(?=[^\Wλˇ]))*'*\*?'*"

_TYPES = {
    spelling: type
    for type, row in LETTERS.items()
    for letter in row
    for spelling in (letter, ASCII_LETTERS.get(letter))
}
_VARIABLE = re.compile(r"(.|PP|QQ|XX|YY)(?:n|[0-9₀-₉][0-9₀-₉_]*)?'*")
_PLAIN = re.compile(NAME)


def type_by_letter(name: str) -> Type | None:
    """The type that a variable's name gives it: x, x1 and xn are concepts. None if the name has no such letter."""
    found = _VARIABLE.fullmatch(name)
    return _TYPES.get(found[1]) if found else None


def needs_quotes(symbol: str) -> bool:
    """Whether a constant with this symbol would be misread without them."""
    return not _PLAIN.fullmatch(symbol) or symbol in KEYWORDS or type_by_letter(symbol) is not None


def names_from(letters: str) -> Iterator[str]:
    """u, v, w, u1, v1, w1, u2, …"""
    return (f"{letter}{number or ''}" for number in count() for letter in letters)


def is_applied(body: Term, index: int = 0) -> bool:
    """Whether this bound variable is used as a function."""
    if not body.loose >> index & 1:
        return False
    if isinstance(body, Apply) and body.left is Bound(index):
        return True
    return any([is_applied(part, index + body.binds) for part in body.parts])  # noqa: C419 (no C stack)
