"""A trace as Warren and Friedman (1982) tabulate it: PUSHes on the left, buckets and their contents on the right."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING, NamedTuple

from atn.render.display import Display, visible
from atn.render.wrapping import cells, hanging, padded, wrap

if TYPE_CHECKING:
    from atn.parsing.tracing import Row, Trace

_GAP = 2
_SQUEEZED = 11
"""No column is wrapped to less than this."""


class ShownEvent(NamedTuple):
    """A PUSH or a POP, as text."""

    kind: str
    number: str
    """5=1 is a FAKEPUSH that repeats PUSH 1, and 1(5) is a FAKEPOP to it."""
    category: str
    string: str
    environment: str
    contents: str = ""
    verdict: str = ""

    def staggered(self) -> list[str]:
        """Its cells under the paper's columns."""
        if self.kind.endswith("PUSH"):
            return [*self[:5], *[""] * 5]
        return [self.kind, *[""] * 4, self.number, *self[3:]]


COLUMNS = ShownEvent("", "#", "CAT", "String", "Environment", "Contents", "POPped?")
PAPER_COLUMNS = [*COLUMNS[:5], "from", *COLUMNS[3:]]


def entries(trace: Trace, display: Display) -> list[ShownEvent]:
    return [entry(row, display) for row in tabled(trace)]


def tabled(trace: Trace) -> Iterator[Row]:
    """The PUSHes and POPs, without the arcs."""
    return (row for row in trace.found() if row.kind != "ARC")


def abbreviated(table: list[ShownEvent], trace: Trace) -> list[ShownEvent]:
    """The table with its strings given by their initials."""
    short = visible(initials(trace.words))
    return [
        one._replace(string=short[row.position :] or one.string) for one, row in zip(table, tabled(trace), strict=True)
    ]


def entry(row: Row, display: Display) -> ShownEvent:
    place = (row.category, row.string or ("(end)" if display.ascii else "ε"), row.environment or "null")
    if row.tree is None:
        number = str(row.push) if row.push == row.origin else f"{row.push}={row.origin}"
        return ShownEvent(row.kind, number, *map(visible, place))
    number = str(row.push) if row.push == row.origin else f"{row.origin}({row.push})"
    verdict = "yes, parse" if row.accepted else "yes" if row.popped else "no"
    return ShownEvent(row.kind, number, *map(visible, (*place, display.formula(row.formula) or str(row.tree), verdict)))


def initials(words: Sequence[str]) -> str:
    """The paper's abbreviation: Bw&Mr for Bill walks and Mary runs."""
    return "".join("&" if word == "and" else word[:1] for word in words)


def table_lines(trace: Trace, display: Display) -> Iterator[str]:
    """To fit a width, strings are abbreviated; then PUSHes and buckets share their columns; then cells are wrapped."""
    if not any(True for _ in trace.found()):
        return
    tables = {False: entries(trace, display)}
    if display.width and len(" ".join(trace.words)) > _SQUEEZED:
        tables[True] = abbreviated(tables[False], trace)
    for staggered, short in [(staggered, short) for staggered in (True, False) for short in tables]:
        table = tables[short]
        rows = [PAPER_COLUMNS, *map(ShownEvent.staggered, table)] if staggered else [COLUMNS, *map(_indented, table)]
        widths = [max(map(cells, column)) for column in zip(*rows, strict=True)]
        if not display.width or _span(widths) <= display.width:
            break
    else:
        widths = _squeezed(widths, display.width or 0)

    if short:
        key = visible(f"{initials(trace.words)} is short for {' '.join(trace.words)}")
        yield from (display.paint(line, "faint") for line in hanging(key, display.width))
    if display.width and _span(widths) > display.width:
        for row in rows:
            yield from hanging(f"{row[0]} {'; '.join(filter(None, row[1:]))}".strip(), display.width, 4)
        return
    if staggered:
        yield display.paint(
            padded(padded("", widths[0] + _GAP) + "PUSH:", _span(widths[:5]) + _GAP) + "Bucket:", "strong"
        )
    yield from _lines(rows[0], widths, ["strong"] * len(widths), display)
    yield display.paint(("-" if display.ascii else "─") * _span(widths), "faint")
    for one, texts in zip(table, rows[1:], strict=True):
        plain = "faint" if one.kind.startswith("FAKE") else ""
        verdict = {"no": "bad", "yes, parse": "good"}.get(one.verdict, plain)
        yield from _lines(texts, widths, [*[plain] * (len(texts) - 2), verdict or "formula", verdict], display)


def _indented(entry: ShownEvent) -> ShownEvent:
    return entry._replace(kind=" " * entry.kind.endswith("POP") + entry.kind)


def _lines(row: Sequence[str], widths: list[int], styles: list[str], display: Display) -> Iterator[str]:
    for texts in zip_longest(*map(wrap, row, widths), fillvalue=""):
        yield (" " * _GAP).join(map(padded, map(display.paint, texts, styles), widths)).rstrip()


def _span(widths: list[int]) -> int:
    return sum(widths) + _GAP * (len(widths) - 1)


def _squeezed(widths: list[int], room: int) -> list[int]:
    """Narrow the widest columns until all fit, or none can be narrower."""
    for most in range(room, _SQUEEZED, -1):
        if _span(narrower := [min(width, most) for width in widths]) <= room:
            return narrower
    return [min(width, _SQUEEZED) for width in widths]
