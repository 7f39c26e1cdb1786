"""A word's sense as the dictionary or a lexicon gives it, and the basic expression that it becomes in the grammar."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from math import log
from typing import NamedTuple

from atn.rules.book import Book, Sense, Word
from atn.rules.entries import own_translation
from logic.templates import Template
from logic.terms import Const, Postulate, Term

_POSTULATES = {
    **dict.fromkeys(("CN", "Content", "Unit"), Postulate.NOUN),
    **dict.fromkeys(
        (
            "IV",
            "TV",
            "PV",
            "IV-Prt",
            "TV-Prt",
            "DTV",
            "Mutual",
            "Present",
            "Liking",
            "ADJ",
            "PA",
            "PA-er",
            "A-er",
            "Compared",
            "Est",
            "State",
            "Prep",
            "IAV/T",
        ),
        Postulate.EXTENSIONAL,
    ),
    **dict.fromkeys(
        ("IV/t", "IV//IV", "IV/Q", "TV/t", "TV/IV", "TV/Q", "DTV/t", "A-that", "A-to", "Tough"), Postulate.SUBJECT
    ),
}
_INTENSIONAL = dict.fromkeys(("TV", "PV", "TV-Prt", "DTV"), Postulate.SUBJECT)
_DEAREST = 6


class Usage(NamedTuple):
    """One way to take a spelling."""

    root: str
    category: str
    values: str = ""
    """Its feature values. Several of one feature are alternatives."""
    cost: float = 0
    meaning: Term | None = None
    """Its translation, where that is not the constant that has its root for a name."""
    intensional: bool = False
    needs: str = ""
    """A preposition or particle that the sentence must have."""
    is_guess: bool = False

    def dearer(self, cost: float) -> Usage:
        return self._replace(cost=self.cost + cost)

    def having(self, values: str) -> Usage:
        return self._replace(values=f"{self.values} {values}")


def rarity(share: float) -> float:
    """The cost of a choice that is made so often beside the commonest. The counts are few, so it is cautious."""
    return min(_DEAREST, round(-0.7 * log(share), 1) + 0.0) if share else _DEAREST


def constant(use: Usage, book: Book) -> Const:
    of = book.categories[use.category].type
    assert of
    postulates = _INTENSIONAL if use.intensional else _POSTULATES
    return Const(use.root.lower(), of, postulates.get(use.category, Postulate.NONE))


def sense_maker(book: Book) -> Callable[[Usage, str], Sense]:
    """The function from a use and its text to its sense. The same two give the same leaf."""

    @lru_cache(maxsize=8192)
    def sense(use: Usage, text: str) -> Sense:
        bits, template = book.bits(use.category, *use.values.split()), None
        if book.categories[use.category].type:
            meaning = use.meaning or constant(use, book)
            template = Template.of(own_translation(meaning) if use.category == "T" else meaning)
        word = Word(
            use.root, (), use.category, template, cost=use.cost, spellings=((text, bits),), is_guess=use.is_guess
        )
        return Sense(word, bits, 1 if text.startswith('"') else len(text.split()))

    return sense
