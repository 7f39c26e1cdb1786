"""How results are to be shown."""

from typing import NamedTuple

from logic.printing import show
from logic.terms import Term

FORMATS = {name: f"atn.render.{name}" for name in ("text", "json", "svg", "latex", "html")}

_COLOURS = {"strong": "1", "faint": "2", "formula": "36", "rule": "33", "good": "32", "bad": "31"}
"""The terminal's own palette, which suits its background."""
_UNSEEN = {code: "\ufffd" for code in (*range(32), *range(127, 160), *range(0xD800, 0xE000), 0xFFFE, 0xFFFF)} | {
    ord(space): " " for space in "\t\n\v\f\r\x85\u2028\u2029"
}


def visible(text: str) -> str:
    """A user's text on one line, without the control characters that a terminal would obey and XML forbids."""
    return text if text.isprintable() else text.translate(_UNSEEN)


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

    def paint(self, text: str, style: str) -> str:
        """The text in a style, if there is colour: strong, faint, formula, rule, good or bad."""
        return f"\x1b[{_COLOURS[style]}m{text}\x1b[0m" if self.colour and text else text

    def formula(self, term: Term | None) -> str | None:
        return show(term, self.notation) if term else None
