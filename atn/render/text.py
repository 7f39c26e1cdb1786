"""Plain text, for a terminal or a pipe."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import inf
from typing import TYPE_CHECKING

from atn.render.display import Display
from atn.render.textbook import step_lines, tree_lines

if TYPE_CHECKING:
    from atn.grammars.worked import Line
    from atn.library.readings import Reading
    from atn.library.results import Parse
    from atn.library.tracing import Row, Trace


def parses(parses: Iterable[Parse], display: Display) -> Iterator[str]:
    for place, parse in enumerate(parses):
        if display.headings:
            yield "\n" * (place > 0) + parse.sentence[:2000] + "\n"
        for number, reading in enumerate(parse.found(), 1):
            yield numbered(number, reading_lines(reading, display))
        if not parse.complete:
            yield "(incomplete)\n"


def numbered(number: int, lines: Iterable[str]) -> str:
    label = f"{number}. "
    return label + ("\n" + " " * len(label)).join(lines) + "\n"


def reading_lines(reading: Reading, display: Display) -> Iterator[str]:
    yield from tree_lines(reading.analysis(), display) if display.trees else [str(reading.tree)]
    if display.steps:
        yield from step_lines(reading.steps(), display)
    if formula := display.formula(reading.formula):
        yield formula


def count(sentence: str, derivations: int | float | None, error: Exception | None, display: Display) -> Iterator[str]:
    number = "unknown" if derivations is None else "infinite" if derivations == inf else str(derivations)
    yield f"{number}\t{sentence[:2000]}\n" if display.headings else number + "\n"


def reduction(lines: list[Line], display: Display) -> Iterator[str]:
    for text in step_lines(lines, display) if display.steps else [display.formula(lines[-1].formula)]:
        yield f"{text}\n"


def trace(trace: Trace, display: Display) -> Iterator[str]:
    header = ("", "#", "Category", "String", "Environment", "Contents", "POPped?")
    rows = [header, *(_trace_cells(row, display) for row in trace.found())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for cells in rows:
        yield "  ".join(map(str.ljust, cells, widths)).rstrip() + "\n"


def _trace_cells(row: Row, display: Display) -> tuple[str, ...]:
    number = str(row.push) if row.push == row.origin else f"{row.origin}({row.push})"
    place = (row.string or "ε", row.environment or "null")
    if row.tree is None:
        return row.kind, str(row.push), row.category, *place, "", ""
    contents = display.formula(row.formula) or str(row.tree)
    return "  " + row.kind, number, row.category, *place, contents, "yes" if row.popped else "no"
