"""Generated sentences, as text and as JSON Lines."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from atn.render.display import Display, visible
from atn.render.json import line
from atn.render.text import numbered
from atn.render.wrapping import hanging

if TYPE_CHECKING:
    from atn.library.generating import Generated


def entries(results: Iterable[Generated], display: Display) -> Iterator[str]:
    for number, (sentence, tree, formula) in enumerate(results, 1):
        width = display.width and display.width - len(f"{number}. ")
        styled = ((sentence, "strong"), (str(tree), ""), (display.formula(formula) or "", "formula"))
        lines = [(piece, style) for text, style in styled if text for piece in hanging(visible(text), width)]
        yield numbered(number, [display.paint(piece, style) if style else piece for piece, style in lines])


def sentences(results: Iterable[Generated], display: Display) -> Iterator[str]:
    """One a line, as the other commands read them."""
    return (visible(result.sentence) + "\n" for result in results)


def records(results: Iterable[Generated], display: Display) -> Iterator[str]:
    for sentence, tree, formula in results:
        yield line({"sentence": sentence, "tree": str(tree), "formula": display.formula(formula)})
