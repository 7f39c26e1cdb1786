"""Fitting a sentence's readings on a slide. Text never shrinks below a legible size: something is left out instead.

What goes first is the trees, then the formulas and the tags under glosses, and then the later readings. Trees or steps
that the user has asked for stay, and readings go instead.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from math import ceil
from typing import TYPE_CHECKING, Any, NamedTuple

from atn.render.cards import GAP, head, step_rows
from atn.render.display import Display, counted
from atn.render.figures import ERROR, MARGIN, REMARK, TITLE, Figure, column, row, text
from atn.render.glossed import glossed
from atn.render.sheets import heading, remarks, worked
from atn.render.tree_figure import analysis_figure, levels

if TYPE_CHECKING:
    from atn.derivations.worked import Line
    from atn.parsing.readings import Glossed, Reading
    from atn.parsing.results import Parse

WIDTH, HEIGHT = 1280 - 2 * MARGIN, 720 - 2 * MARGIN
_MOST_TREES, _MOST_LISTED, _MOST_LEVELS, _MOST_STEPS = 6, 30, 9, 60
"""More than a slide could ever hold, so no more are tried."""
_HEAD = 520
"""The width at which the head of a narrower tree is wrapped."""
_FOOT = 2 * REMARK.size * 1.3 + 12
_WHOLE = "--full-size draws everything"


class Drawn(NamedTuple):
    figure: Figure
    readings: list[Reading]
    """Those whose formulas it shows."""
    glosses: list[Glossed | None]
    """Those whose tags it shows."""
    view: Display
    """Whether it shows their trees, translations and steps."""
    depth: int | None
    """The levels of its trees, if they are cut."""


class _Plan(NamedTuple):
    figure: Figure
    size: int
    """How many readings it has."""
    left_out: tuple[str, ...] = ()
    trees: bool = False
    steps: bool = False
    formulas: bool = True
    tagged: bool = True
    depth: int | None = None


class Slide:
    """The readings of one sentence, which can be drawn in any height."""

    def __init__(self, parse: Parse, display: Display) -> None:
        self.display, self.heading = display, heading(parse)
        self.readings = list(glossed(parse, display))
        self.numbered = len(self.readings) > 1 or parse.reading is not None
        self.remarks, self.failed = remarks(parse), bool(parse.error)
        self.worked = cache(lambda place: worked(self.readings[place][1], display.steps))
        self.tree = cache(self._tree)

    def within(self, room: float) -> Drawn:
        """The fullest drawing that is no taller than `room`; or else the smallest."""
        display = self.display
        most = None if display.full_size else 2
        title = text(self.heading, TITLE, WIDTH, centred=False, most=most)
        style = ERROR if self.failed else REMARK
        said = self.remarks if display.full_size else self.remarks[:2]
        notes = column((text(each, style, WIDTH, False, most and 4) for each in said), 4, centred=False)
        room -= title.height + 16 + (notes.height + 16) * bool(said)
        for plan in [self._full()] if display.full_size or not self.readings else self._plans(room):
            figure = column([plan.figure, self._foot(plan)], 12, centred=False)
            if figure.width <= WIDTH and figure.height <= room:
                break
        view = display._replace(trees=plan.trees, translations=plan.trees and display.translations, steps=plan.steps)
        shown = [reading for _, reading, _ in self.readings[: plan.size * plan.formulas]]
        glosses = [gloss for *_, gloss in self.readings[: plan.size * plan.tagged]]
        return Drawn(column([title, figure, notes], 16, centred=False), shown, glosses, view, plan.depth)

    def _plans(self, room: float) -> Iterator[_Plan]:
        """From the fullest to the barest."""
        display, count = self.display, len(self.readings)
        if display.steps and (self.worked(0).steps or self.readings[0][1].formula):
            yield self._with_steps(room)
        needs_trees = display.trees or not self.readings[0][1].formula
        for shown in range(min(count, _MOST_TREES), 0, -1) if needs_trees else [count] * (count <= _MOST_TREES):
            yield from self._with_trees(shown, None)
        if needs_trees or count <= 2:
            shown = 1 if needs_trees else count
            deepest = max(levels(self.worked(place).analysis) for place in range(shown))
            for depth in range(min(deepest - 1, _MOST_LEVELS), shown, -1):
                yield from self._with_trees(shown, depth)
        if count <= _MOST_LISTED:
            yield from self._listed(count)
            if count > 1 and all(gloss for *_, gloss in self.readings):
                yield from self._listed(count, formulas=False)
                yield from self._listed(count, formulas=False, tagged=False)
        for shown in range(min(count - 1, _MOST_LISTED), 0, -1):
            yield from self._listed(shown)
        for lines in (8, 4, 2, 1):
            yield _Plan(self._head(0, WIDTH, small=True, lines=lines), 1, ("the tree", "the ends of long lines"))

    def _full(self) -> _Plan:
        rows: list[list[Figure]] = [[]]
        for place in range(len(self.readings)):
            reading, card = self.worked(place), self._cards(range(place, place + 1), None, _HEAD)[0]
            steps = column(step_rows(reading.steps, self.display, WIDTH), 6, centred=False)
            remark = text(reading.remark * bool(reading.analysis.formula), REMARK, WIDTH, centred=False)
            card = column([card, steps, remark], 24, centred=False)
            if rows[-1] and sum(other.width + GAP for other in rows[-1]) + card.width > WIDTH:
                rows.append([])
            rows[-1].append(card)
        figure = column((row(cards, GAP) for cards in rows), GAP, centred=False)
        return _Plan(figure, len(self.readings), trees=True, steps=self.display.steps)

    def _with_trees(self, count: int, depth: int | None) -> Iterator[_Plan]:
        for across in dict.fromkeys([count, ceil(count / 2)]):
            width = min(_HEAD if count > 1 else WIDTH, (WIDTH - GAP * (across - 1)) / across)
            places = (range(count)[start : start + across] for start in range(0, count, across))
            rows = (row(self._cards(each, depth, width), GAP) for each in places)
            left_out = ("the lower levels of the tree" + "s" * (count > 1),) * bool(depth)
            yield _Plan(column(rows, GAP, centred=False), count, left_out, trees=True, depth=depth)

    def _with_steps(self, room: float) -> _Plan:
        """The first reading, with its tree beside its steps if there is room."""
        top, lines, tree = self._head(0, WIDTH), self.worked(0).steps, self.tree(0, None)
        room -= top.height + 16 + _FOOT
        if tree.height <= room and tree.width <= WIDTH / 2 and 0 < len(lines) <= _MOST_STEPS:
            steps = column(step_rows(lines, self.display, WIDTH - tree.width - GAP), 4, centred=False)
            if steps.height <= room:
                return _Plan(column([top, row([tree, steps], GAP)], 16, centred=False), 1, trees=True, steps=True)
        steps, shown = steps_within(lines, self.display, room, noted=False)
        left_out = ("the tree", *[_missing(lines, shown)] * (len(shown) < len(lines)), *["the steps"] * (not lines))
        return _Plan(column([top, steps], 16, centred=False), 1, left_out, steps=bool(lines))

    def _listed(self, count: int, formulas: bool = True, tagged: bool = True) -> Iterator[_Plan]:
        trees = "the tree" + "s" * (len(self.readings) > 1)
        left_out = (trees, *["the formulas"] * (not formulas), *["the tags"] * (not tagged))
        for columns, small in ((1, False), (1, True), (2, True)):
            width = (WIDTH - GAP * (columns - 1)) / columns
            heads = [self._head(place, width, formula=formulas, tagged=tagged, small=small) for place in range(count)]
            yield _Plan(poured(heads, columns, 8 if small else 14), count, left_out, formulas=formulas, tagged=tagged)

    def _cards(self, places: range, depth: int | None, width: float) -> list[Figure]:
        """Each head over its tree. The trees begin at one height."""
        trees = [self.tree(place, depth) for place in places]
        heads = [self._head(place, max(tree.width, width)) for place, tree in zip(places, trees, strict=True)]
        height = max(top.height for top in heads)
        return [
            column([Figure(max(top.width, tree.width), height, top.markup), tree], 16)
            for top, tree in zip(heads, trees, strict=True)
        ]

    def _head(self, place: int, width: float, **looks: Any) -> Figure:
        number, reading, gloss = self.readings[place]
        return head(number if self.numbered else None, reading, gloss, self.display, width, **looks)

    def _tree(self, place: int, depth: int | None) -> Figure:
        """The head has the formula of the whole."""
        return analysis_figure(self.worked(place).analysis._replace(formula=None), self.display, depth)

    def _foot(self, plan: _Plan) -> Figure:
        """What is left out, and how to get it."""
        more = len(self.readings) - plan.size
        missing = [*plan.left_out, *[counted(more, "more reading")] * bool(more)]
        missing += ["the steps"] * (
            self.display.steps and not plan.steps and bool(self.readings and self.worked(0).steps)
        )
        ways = ["--reading N draws one reading"] * (len(self.readings) > 1) + [_WHOLE]
        words = f"Left out: {', '.join(dict.fromkeys(missing))}. {'; '.join(ways)}." if missing else ""
        return text(words, REMARK, WIDTH, centred=False)


def poured(figures: Sequence[Figure], columns: int, gap: float) -> Figure:
    """In order, down one column or two of about the same height."""
    if columns == 1 or len(figures) < 2:
        return column(figures, gap, centred=False)
    heights = [figure.height + gap for figure in figures]
    half = min(reversed(range(1, len(figures))), key=lambda size: abs(sum(heights[:size]) - sum(heights[size:])))
    return row([column(part, gap, centred=False) for part in (figures[:half], figures[half:])], GAP)


def steps_within(lines: list[Line], display: Display, room: float, noted: bool = True) -> tuple[Figure, list[Line]]:
    """As many steps as fit, in one column or two, and which they are. The last is always among them."""
    tried = lines if len(lines) <= _MOST_STEPS else [*lines[: _MOST_STEPS - 1], lines[-1]]
    layouts = [(n, step_rows(tried, display, (WIDTH - GAP * (n - 1)) / n)) for n in (1, 2)]
    for size in range(len(tried), 0, -1):
        shown = [*tried[: size - 1], tried[-1]]
        for columns, rows in layouts:
            figure = _noted(poured([*rows[: size - 1], rows[-1]], columns, 4), _missing(lines, shown) * noted)
            if figure.height <= room:
                return figure, shown
    cut = ", ".join(filter(None, [_missing(lines, lines[-1:]), "the ends of long lines"]))
    rows = step_rows(lines[-1:], display, WIDTH, most=max(int((room - _FOOT) / 23), 1))
    return _noted(column(rows), cut * noted), lines[-1:]


def _missing(lines: list[Line], shown: list[Line]) -> str:
    first, last = len(shown), len(lines) - 1
    return "" if first > last else f"step {first}" if first == last else f"steps {first} to {last}"


def _noted(figure: Figure, missing: str) -> Figure:
    note = text(missing and f"Left out: {missing}. {_WHOLE}.", REMARK, WIDTH, centred=False)
    return column([figure, note], 12, centred=False)
