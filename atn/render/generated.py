"""Generated sentences, as text and as JSON Lines."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from atn.render.display import Display, visible
from atn.render.json import line
from atn.render.text import beside, numbered, wrapped

if TYPE_CHECKING:
    from atn.inspection.generating import Generated


def entries(results: Iterable[Generated], display: Display) -> Iterator[str]:
    for number, (sentence, tree, formula) in enumerate(results, 1):
        styled = ((sentence, "strong"), (str(tree), ""), (display.formula(formula) or "", "formula"))
        inside = beside(number, display)
        yield numbered(number, [piece for text, style in styled if text for piece in wrapped(text, inside, style)])


def sentences(results: Iterable[Generated], display: Display) -> Iterator[str]:
    """One a line, as the other commands read them."""
    return (visible(result.sentence) + "\n" for result in results)


def records(results: Iterable[Generated], display: Display) -> Iterator[str]:
    for sentence, tree, formula in results:
        yield line({"sentence": sentence, "tree": str(tree), "formula": display.formula(formula)})
