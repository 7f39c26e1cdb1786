"""SVG: one picture of all the analysis trees, with their formulas."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from atn.render.display import Display
from atn.render.figures import ERROR, FORMULA, REMARK, RULE, TITLE, WORD, Figure, column, document, row, text
from atn.render.sheets import Sheet, WorkedReading, sheets
from atn.render.textbook import reason
from atn.render.tree_figure import analysis_figure

if TYPE_CHECKING:
    from atn.derivations.worked import Line
    from atn.parsing.results import Parse

_SHEET = 1500
"""Trees stand side by side up to this width."""
_TEXT = 760
_GAP = 44


def parses(parses: Iterable[Parse], display: Display) -> Iterator[str]:
    shown = sheets(parses, display.steps)
    title = shown[0].heading if len(shown) == 1 else "Readings"
    yield document(column((_sheet(sheet, display) for sheet in shown), _GAP, centred=False), title)


def reductions(reductions: Iterable[list[Line]], display: Display) -> Iterator[str]:
    yield document(column((_steps(lines, display) for lines in reductions), _GAP, centred=False), "Reduction")


def _sheet(sheet: Sheet, display: Display) -> Figure:
    rows: list[list[Figure]] = [[]]
    for number, reading in enumerate(sheet.readings, 1):
        figure = _reading(reading, f"Reading {number}" if len(sheet.readings) > 1 else "", display)
        if rows[-1] and sum(other.width + _GAP for other in rows[-1]) + figure.width > _SHEET:
            rows.append([])
        rows[-1].append(figure)
    trees = column((row(figures, _GAP) for figures in rows), _GAP, centred=False)
    width = max(trees.width, _TEXT)
    heading = text(sheet.heading, TITLE, width, centred=False) if display.headings or not sheet.readings else None
    remarks = [text(remark, ERROR, width, centred=False) for remark in sheet.remarks]
    return column([*([heading] if heading else []), trees, *remarks], 14, centred=False)


def _reading(reading: WorkedReading, name: str, display: Display) -> Figure:
    tree = analysis_figure(reading.analysis, display, name)
    return column([tree, _steps(reading.steps, display), text(reading.remark, REMARK, _TEXT)], 24)


def _steps(lines: list[Line], display: Display) -> Figure:
    """Three columns: the number, the formula under its phrase, and the reason."""
    table = [
        [
            text(f"{line.number}.", REMARK._replace(size=WORD.size), centred=False),
            column(
                [
                    text(line.phrase, WORD, _TEXT, centred=False),
                    text(display.formula(line.formula) or "", FORMULA, _TEXT, centred=False),
                ],
                centred=False,
            ),
            text(reason(line), RULE._replace(size=15), _TEXT / 2, centred=False),
        ]
        for line in lines
    ]
    widths = [max(cell.width for cell in cells) for cells in zip(*table, strict=True)]
    rows = ([cell._replace(width=width) for cell, width in zip(cells, widths, strict=True)] for cells in table)
    return column((row(cells, 14) for cells in rows), 6)
