"""How results are to be shown."""

from typing import NamedTuple

from logic.printing import show
from logic.terms import Term

FORMATS = {name: f"atn.render.{name}" for name in ("text", "json", "svg", "latex", "html")}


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

    def formula(self, term: Term | None) -> str | None:
        return show(term, self.notation) if term else None
