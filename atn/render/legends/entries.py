"""The lines of a legend, and the sentences that they are made from."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from atn.derivations.grammar import Grammar
from atn.rules.book import Book
from logic.nltk_notation import untyped_atom
from logic.terms import Const, Term
from logic.types import UNTYPED, Type

PLACES = "ABCDEFGIJKLMNORSTUVZ"
"""The letters for the parts of a sample. The others are operators or variables."""
_MOST_SIGNS = 3


class Formal(str):
    """A piece of an entry that is in the notation of formulas."""


class Entry(NamedTuple):
    kind: str
    """sign, variable, constant, rule, category, operation, step, tag or label."""
    sign: tuple[str, ...]
    meaning: tuple[str, ...]

    @property
    def is_formal(self) -> bool:
        return isinstance(self.sign[0], Formal)


def listing(signs: Iterable[str]) -> tuple[str, ...]:
    """The first few, with commas between them."""
    signs = list(dict.fromkeys(signs))
    pieces = [piece for sign in signs[:_MOST_SIGNS] for piece in (", ", sign)]
    return (*pieces[1:], *[", …"] * (len(signs) > _MOST_SIGNS))


def in_words(items: Iterable[str]) -> str:
    *first, last = items
    return f"{', '.join(first)} and {last}" if first else last


def place(number: int, notation: str, of: Type = UNTYPED) -> Term:
    """A term that prints as a capital letter."""
    letter = PLACES[number % len(PLACES)]
    return untyped_atom(letter) if notation == "nltk" and of is UNTYPED else Const(letter, of)


@cache
def sentences(section: str, file: str = "general") -> Mapping[str, str]:
    """A key may have several names, with spaces between them."""
    found = _tables(file).get(section, {})
    return {name: text for names, text in found.items() for name in names.split()} if file != "general" else found


@cache
def _tables(file: str) -> dict[str, dict[str, str]]:
    import tomllib
    from importlib.resources import files

    return tomllib.loads(files(__package__).joinpath(f"{file}.toml").read_text("utf-8"))


def book_of(grammar: Grammar | None) -> Book | None:
    """The rule file that its trees come from. Figure 1 has a fragment of PTQ's."""
    return getattr(getattr(grammar, "fragment", grammar), "book", None)


def described(grammar: Grammar | None, kind: str, name: str, key: str = "") -> str:
    """What a grammar's language, or else its rule file, says of a category, a constant or a variable."""
    book = book_of(grammar)
    if not book:
        return ""
    own = sentences(kind, book.language).get(key or name) if book.language else None
    return own or book.comments.get((kind, name), "")
