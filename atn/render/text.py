"""Plain text, for a terminal or a pipe."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import inf
from typing import TYPE_CHECKING

from atn.render.display import Display, visible
from atn.render.glossed import gloss_of, glossed, tags
from atn.render.legends.legend import Legend
from atn.render.order import order_lines
from atn.render.sheets import LONGEST_HEADING, probability
from atn.render.wrapping import cells, hanging, padded, uncoloured, wrap

if TYPE_CHECKING:
    from atn.derivations.worked import Line
    from atn.parsing.readings import Glossed, Reading
    from atn.parsing.results import Parse
    from atn.parsing.tracing import Trace

_WIDEST_SIGN, _NARROWEST = 16, 12


def parses(parses: Iterable[Parse], display: Display) -> Iterator[str]:
    legend = Legend(display)
    for place, parse in enumerate(parses):
        yield heading(parse.sentence, place, display)
        for number, reading, gloss in glossed(parse, display):
            inside = beside(number, display)
            spaced = number > (parse.reading or 1) and (display.trees or display.steps)
            yield "\n" * spaced + numbered(number, reading_lines(reading, inside, gloss))
            legend.reading(reading)
            legend.tags([gloss])
        if not parse.complete:
            yield block("(incomplete)", display, "bad")
        if display.order and parse.accepted:
            yield "".join(block(line, display) for line in order_lines(parse))
    yield legend_block(legend)


def beside(number: int, display: Display) -> Display:
    """The display for the lines that `numbered` puts after this number."""
    return display._replace(width=display.width and display.width - len(f"{number}. "))


def numbered(number: int, lines: Iterable[str]) -> str:
    label = f"{number}. "
    return label + ("\n" + " " * len(label)).join(lines) + "\n"


def reading_lines(reading: Reading, display: Display, gloss: Glossed | None = None) -> Iterator[str]:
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
    yield from gloss_lines(gloss, display)


def gloss_lines(gloss: Glossed | None, display: Display) -> list[str]:
    """The tags follow on the same line, if there is room."""
    if not gloss:
        return []
    lines = wrapped(gloss.text, display, "strong")
    marks = wrapped(f"[{tags(gloss)}]", display, "rule") if gloss.tags else []
    if marks and (not display.width or cells(lines[-1]) + 2 + sum(map(cells, marks)) <= display.width):
        lines[-1] += "  " + marks.pop(0)
    return lines + marks


def gloss_block(gloss: Glossed | None, display: Display, indent: int = 0) -> str:
    inside = display._replace(width=display.width and max(display.width - indent, _NARROWEST))
    return "".join(f"{' ' * indent}{line}\n" for line in gloss_lines(gloss, inside))


def legend_block(legend: Legend) -> str:
    """Two columns. A long sign has a line to itself."""
    display, entries = legend.display, legend.entries()
    signs = [visible("".join(entry.sign)) for entry in entries]
    widest = min(_WIDEST_SIGN, (display.width or 80) // 4)
    column = 4 + max((size for size in map(cells, signs) if size <= widest), default=0)
    lines = ["", display.paint("Legend", "strong")] if entries else []
    for entry, sign in zip(entries, signs, strict=True):
        meaning = wrap(visible("".join(entry.meaning)), display.width and display.width - column, prose=True)
        style = "formula" if entry.is_formal else "rule"
        own = ["  " + display.paint(part, style) for part in wrap(sign, display.width and display.width - 2)]
        lines += own if cells(sign) > widest else [padded(own[0], column) + meaning.pop(0)]
        lines += [" " * column + part for part in meaning]
    return "".join(line + "\n" for line in lines)


def count(sentence: str, derivations: int | float | None, error: Exception | None, display: Display) -> Iterator[str]:
    number = "unknown" if derivations is None else "infinite" if derivations == inf else str(derivations)
    yield f"{number}\t{visible(sentence[:LONGEST_HEADING])}\n" if display.headings else number + "\n"


def reductions(reductions: Iterable[list[Line]], display: Display) -> Iterator[str]:
    legend = Legend(display)
    for place, lines in enumerate(reductions):
        yield "\n" * (place > 0 and display.steps) + "".join(reduction(lines, display))
        legend.reduction(lines, display.steps)
    yield legend_block(legend)


def reduction(lines: list[Line], display: Display) -> Iterator[str]:
    if display.steps:
        yield from (line + "\n" for line in _steps(lines, display))
    else:
        yield block(display.formula(lines[-1].formula) or "", display, "formula")
    yield gloss_block(gloss_of(lines[-1].formula, display), display)


def traces(traces: Iterable[Trace], display: Display) -> Iterator[str]:
    legend = Legend(display)
    for place, one in enumerate(traces):
        yield heading(one.sentence, place, display)
        yield from trace(one, display)
        legend.trace(one)
    yield legend_block(legend)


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
