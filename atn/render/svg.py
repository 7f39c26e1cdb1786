"""SVG: one picture of a sentence's readings, or of a reduction. It fits a slide, unless its full size is asked for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from math import inf
from typing import TYPE_CHECKING

from atn.render.cards import GAP, gloss_figure, legend_rows, step_rows
from atn.render.display import Display, counted
from atn.render.figures import REMARK, Figure, column, document, text
from atn.render.glossed import gloss_of
from atn.render.legends.legend import Legend
from atn.render.slides import HEIGHT, WIDTH, Slide, poured, steps_within

if TYPE_CHECKING:
    from atn.derivations.worked import Line
    from atn.parsing.results import Parse

_MOST_SHARING = 6
"""How many sentences or reductions may share a slide."""
_NOTE = REMARK.size * 2


def parses(parses: Iterable[Parse], display: Display) -> Iterator[str]:
    slides, legend = [Slide(parse, display) for parse in parses], Legend(display)
    for count, room in _shares(len(slides), display):
        drawn = [slide.within(room) for slide in slides[:count]]
        if count == 1 or all(each.figure.height <= room for each in drawn):
            break
    for each in drawn:
        legend.tags(each.glosses)
        for reading in each.readings:
            legend.reading(reading, each.view, bracketed=False, depth=each.depth)
    whole = _together([each.figure for each in drawn], len(slides), "sentence", legend)
    yield document(whole, slides[0].heading if len(slides) == 1 else "Readings")


def reductions(reductions: Iterable[list[Line]], display: Display) -> Iterator[str]:
    every, legend = list(reductions), Legend(display)
    for count, room in _shares(len(every), display):
        drawn = [_reduction(lines, room, display) for lines in every[:count]]
        if count == 1 or all(figure.height <= room and len(lines) >= min(len(all_), 2)
                             for (figure, lines), all_ in zip(drawn, every, strict=False)):  # fmt: skip
            break
    for _, lines in drawn:
        legend.steps(lines)
    yield document(_together([figure for figure, _ in drawn], len(every), "formula", legend), "Reduction")


def _reduction(lines: list[Line], room: float, display: Display) -> tuple[Figure, list[Line]]:
    gloss = gloss_figure(gloss_of(lines[-1].formula, display), WIDTH, None if display.full_size else 3)
    if display.full_size:
        return column([*step_rows(lines, display, WIDTH), gloss], 6, centred=False), lines
    steps, shown = steps_within(lines, display, room - gloss.height - 14)
    return column([steps, gloss], 14, centred=False), shown


def _shares(count: int, display: Display) -> Iterator[tuple[int, float]]:
    """Ways to share the slide, from the most parts to one: how many are drawn, and the height that each has."""
    if display.full_size or not count:
        yield count, inf
        return
    for shown in range(min(count, _MOST_SHARING), 0, -1):
        yield shown, (HEIGHT - _NOTE * (shown < count) - GAP * (shown - 1)) / shown


def _together(figures: Sequence[Figure], count: int, noun: str, legend: Legend) -> Figure:
    """The legend is a slide of its own, under the first."""
    whole = column(figures, GAP, centred=False)
    if len(figures) < count:
        note = f"Left out: {counted(count - len(figures), f'more {noun}')}. --full-size draws them all."
        whole = column([whole, text(note, REMARK, WIDTH, centred=False)], _NOTE - REMARK.size * 1.3, centred=False)
    return column([whole, _legend(legend)], GAP, centred=False)


def _legend(legend: Legend) -> Figure:
    rows = legend_rows(legend.entries(), (WIDTH - GAP) / 2)
    if (whole := poured(rows, 2, 7)).height <= HEIGHT or legend.display.full_size:
        return whole
    fitting = (size for size in reversed(range(len(rows))) if poured(rows[:size], 2, 7).height <= HEIGHT - _NOTE)
    size = next(fitting)
    note = f"Left out: the last {len(rows) - size} lines of the legend. --full-size draws them all."
    return column([poured(rows[:size], 2, 7), text(note, REMARK, WIDTH, centred=False)], 8, centred=False)
