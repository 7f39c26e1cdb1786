"""The meanings that anaphors get, put together from phrases of the text as a rule's translation is from its parts."""

from __future__ import annotations

from functools import lru_cache, reduce

from atn.derivations.uses import Rule, Use
from atn.derivations.values import Value
from atn.rules.book import Book
from logic.templates import Template
from logic.terms import Var
from logic.types import Type

_CATEGORIES = {"α": "T", "β": "T", "ζ": "CN", "η": "CN", "δ": "IV", "φ": "t", "γ": "IAV", "κ": "Asking"}


def made(book: Book, text: str, *variables: Var, **parts: Value) -> Value:
    """A part's letter tells its category, as in the rule files. λxn binds the variables."""
    types = tuple((letter, book.categories[_CATEGORIES[letter]].type) for letter in parts)
    return Value(Use(_rule(text, types), variables), tuple(parts.values()))


@lru_cache(maxsize=256)
def _rule(text: str, types: tuple[tuple[str, Type], ...]) -> Rule:
    return Rule(text, (), "", Template.read(text, dict(types)))


def joined(book: Book, connective: str, terms: list[Value]) -> Value:
    return reduce(lambda right, left: made(book, f"λP[α(P) {connective} β(P)]", α=left, β=right), reversed(terms))
