"""How results are to be shown."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from types import ModuleType
from typing import Any, NamedTuple

from atn.parsing.options import Options
from logic.errors import LogicError
from logic.printing import show
from logic.reading import read
from logic.terms import Term

PICTURES = ("svg", "latex", "html")

_COLOURS = {"strong": "1", "faint": "2", "formula": "36", "rule": "33", "good": "32", "bad": "31"}
"""The terminal's own palette, which suits its background."""
_CONTROLS = (*range(0x20), *range(0x7F, 0xA0), *range(0xD800, 0xE000), 0xFFFE, 0xFFFF)
_UNSEEN = dict.fromkeys(_CONTROLS, "\ufffd") | dict.fromkeys(map(ord, "\t\n\v\f\r\x85\u2028\u2029"), " ")


def visible(text: str) -> str:
    """A user's text on one line, without the control characters that a terminal would obey and XML forbids."""
    return text if text.isprintable() else text.translate(_UNSEEN)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


class Display(NamedTuple):
    notation: str = "unicode"
    trees: bool = False
    """Full analysis trees."""
    translations: bool = False
    """Each node's translation in them."""
    steps: bool = False
    width: int | None = None
    """The terminal's columns. None where lines may be of any length."""
    colour: bool = False
    headings: bool = False
    """Whether each sentence is shown before its results, as it is when there may be several."""
    ascii: bool = False
    """Whether the terminal can show nothing else, so that lines and signs must be drawn in ASCII."""
    order: bool = False
    """Whether text ends with the entailment order of the readings."""
    gloss: bool = False
    legend: bool = False
    language: Options | None = None
    """For the legend and the gloss of a bare formula: its grammar and lexicon, and the limit on work."""
    full_size: bool = False
    """Whether an SVG picture may be larger than a slide."""

    def paint(self, text: str, style: str) -> str:
        """The text in a style, if there is colour: strong, faint, formula, rule, good or bad."""
        return f"\x1b[{_COLOURS[style]}m{text}\x1b[0m" if self.colour and text and style else text

    def formula(self, term: Term | None) -> str | None:
        return show(term, self.notation) if term else None

    def source(self, text: str) -> str:
        """A postulate or a fact that a proof used. It is in words, or a formula in unicode, perhaps after a colon."""
        formula = None if self.notation == "unicode" else formula_in(text)
        return "".join(text.rpartition(": ")[:2]) + show(formula, self.notation) if formula else text


def formula_in(source: str) -> Term | None:
    with suppress(LogicError):
        return read(source.rpartition(": ")[2])
    return None


def each(format: ModuleType, kind: str, results: Iterable[Any], display: Display) -> Iterator[str]:
    """Several traces or reductions: in one document if the format makes documents, or else one after another."""
    if together := getattr(format, kind + "s", None):
        yield from together(results, display)
    else:
        for result in results:
            yield from getattr(format, kind)(result, display)
