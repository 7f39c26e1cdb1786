"""Plain text, for a terminal or a pipe."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import inf
from typing import TYPE_CHECKING

from atn.render.display import Display, visible
from atn.render.order import order_lines
from atn.render.sheets import LONGEST_HEADING, probability
from atn.render.wrapping import cells, hanging, uncoloured

if TYPE_CHECKING:
    from atn.derivations.worked import Line
    from atn.parsing.readings import Reading
    from atn.parsing.results import Parse
    from atn.parsing.tracing import Trace


def parses(parses: Iterable[Parse], display: Display) -> Iterator[str]:
    for place, parse in enumerate(parses):
        yield heading(parse.sentence, place, display)
        for number, reading in enumerate(parse.found(), 1):
            inside = beside(number, display)
            spaced = number > 1 and (display.trees or display.steps)
            yield "\n" * spaced + numbered(number, reading_lines(reading, inside))
        if not parse.complete:
            yield block("(incomplete)", display, "bad")
        if display.order and parse.accepted:
            yield "".join(block(line, display) for line in order_lines(parse))


def beside(number: int, display: Display) -> Display:
    """The display for the lines that `numbered` puts after this number."""
    return display._replace(width=display.width and display.width - len(f"{number}. "))


def numbered(number: int, lines: Iterable[str]) -> str:
    label = f"{number}. "
    return label + ("\n" + " " * len(label)).join(lines) + "\n"


def reading_lines(reading: Reading, display: Display) -> Iterator[str]:
    if display.trees:
        from atn.render.textbook import tree_lines

        yield from _fitted(tree_lines(reading.analysis(), display), display)
    else:
        yield from wrapped(str(reading.tree), display)
    if display.steps:
        yield from _steps(reading.steps(), display)
    if formula := display.formula(reading.formula):
        yield from wrapped(formula, display, "formula")
    if likelihood := probability(reading):
        yield from wrapped(likelihood, display)


def count(sentence: str, derivations: int | float | None, error: Exception | None, display: Display) -> Iterator[str]:
    number = "unknown" if derivations is None else "infinite" if derivations == inf else str(derivations)
    yield f"{number}\t{visible(sentence[:LONGEST_HEADING])}\n" if display.headings else number + "\n"


def reductions(reductions: Iterable[list[Line]], display: Display) -> Iterator[str]:
    for place, lines in enumerate(reductions):
        yield "\n" * (place > 0 and display.steps) + "".join(reduction(lines, display))


def reduction(lines: list[Line], display: Display) -> Iterator[str]:
    if display.steps:
        yield from (line + "\n" for line in _steps(lines, display))
    else:
        yield block(display.formula(lines[-1].formula) or "", display, "formula")


def traces(traces: Iterable[Trace], display: Display) -> Iterator[str]:
    for place, one in enumerate(traces):
        yield heading(one.sentence, place, display)
        yield from trace(one, display)


def trace(trace: Trace, display: Display) -> Iterator[str]:
    from atn.render.trace_table import table_lines

    yield from (line + "\n" for line in table_lines(trace, display))
    if not trace.complete:
        yield block("(incomplete)", display, "bad")


def heading(sentence: str, place: int, display: Display) -> str:
    return "\n" * (place > 0) + block(sentence[:LONGEST_HEADING], display, "strong") if display.headings else ""


def _steps(lines: list[Line], display: Display) -> Iterator[str]:
    from atn.render.textbook import step_lines

    return _fitted(step_lines(lines, display), display)


def block(text: str, display: Display, style: str = "") -> str:
    return "".join(line + "\n" for line in wrapped(text, display, style))


def wrapped(text: str, display: Display, style: str = "") -> list[str]:
    return [display.paint(line, style) for line in hanging(visible(text), display.width)]


def _fitted(lines: Iterable[str], display: Display) -> Iterator[str]:
    """A tree can be too deep for its branches alone to fit."""
    for line in lines:
        yield from hanging(uncoloured(line), display.width) if display.width and cells(line) > display.width else [line]
