"""Generated sentences, as text and as JSON Lines."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from atn.render.display import Display, visible
from atn.render.glossed import gloss_of, gloss_record
from atn.render.json import legend_record, line
from atn.render.legends.legend import Legend
from atn.render.text import beside, gloss_lines, legend_block, numbered, wrapped

if TYPE_CHECKING:
    from atn.inspection.generating import Generated


def entries(results: Iterable[Generated], display: Display) -> Iterator[str]:
    legend = Legend(display)
    for number, (sentence, tree, formula) in enumerate(results, 1):
        styled = ((sentence, "strong"), (str(tree), ""), (display.formula(formula) or "", "formula"))
        inside = beside(number, display)
        lines = [piece for text, style in styled if text for piece in wrapped(text, inside, style)]
        yield numbered(number, lines + gloss_lines(gloss_of(formula, display), inside))
        legend.tree(tree)
        legend.formulas([formula])
    yield legend_block(legend)


def sentences(results: Iterable[Generated], display: Display) -> Iterator[str]:
    """One a line, as the other commands read them."""
    return (visible(result.sentence) + "\n" for result in results)


def records(results: Iterable[Generated], display: Display) -> Iterator[str]:
    for sentence, tree, formula in results:
        legend = Legend(display)
        legend.tree(tree)
        legend.formulas([formula])
        record = {"sentence": sentence, "tree": str(tree), "formula": display.formula(formula)}
        yield line(record | gloss_record(gloss_of(formula, display), display) | legend_record(legend))
