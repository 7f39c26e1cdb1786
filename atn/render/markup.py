"""The pieces of HTML that pages and notebooks share. All of a user's words pass through `as_text`."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING

from atn.render.display import Display
from atn.render.figures import as_text, inline
from atn.render.sheets import WorkedReading
from atn.render.textbook import reason
from atn.render.trace_table import PAPER_COLUMNS, ShownEvent
from atn.render.tree_figure import analysis_figure, branches, tag

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.worked import Line

_DEEPEST_INDENT = 12


@cache
def asset(name: str) -> str:
    return files("atn.render").joinpath("assets", name).read_text("utf-8")


def span(style: str, text: str | None) -> str:
    return f'<span class="{style}">{as_text(text)}</span>' if text else ""


def paragraphs(remarks: Iterable[str], style: str = "bad") -> str:
    return "".join(f'<p class="{style}">{as_text(remark)}</p>' for remark in remarks)


def card(reading: WorkedReading, number: int | None, display: Display) -> str:
    """A reading: its formula, its tree, and its steps folded away. A narrow screen gets the tree as an outline."""
    figure = analysis_figure(reading.analysis, display)
    title = span("number", str(number or "")) + span("formula", display.formula(reading.analysis.formula))
    steps = f"<summary>{len(reading.steps)} steps</summary>{steps_table(reading.steps, display)}"
    return (
        f'<article class="reading" style="flex-basis:{max(figure.width / 24 + 2, 21):.0f}em">'
        + f"<h3>{title}</h3>" * bool(title)
        + f'<div class="tree">{inline(figure, "Analysis tree")}</div>'
        + f'<ul class="outline">{_outline(reading.analysis, display)}</ul>'
        + f"<details>{steps}</details>" * bool(reading.steps)
        + paragraphs(filter(None, [reading.remark]), "faint")
        + "</article>\n"
    )


def _outline(node: Analysis, display: Display, depth: int = 0) -> str:
    label = f"{span('phrase', node.phrase or 'ε')} {span('rule', tag(node))}"
    label += span("formula", display.formula(node.formula))
    item = f'<li style="--depth:{min(depth, _DEEPEST_INDENT)}">{label}</li>'
    return item + "".join([_outline(child, display, depth + 1) for child in branches(node)])


def steps_table(lines: Sequence[Line], display: Display) -> str:
    items = (
        f"<li>{span('faint', f'{line.number}.')}"
        f"<div>{span('phrase', line.phrase)} {span('formula', display.formula(line.formula))}</div>"
        f"{span('rule', reason(line))}</li>"
        for line in lines
    )
    return f'<ol class="steps">{"".join(items)}</ol>'


def table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The cells are HTML already."""
    body = "".join(f"<tr><td>{'</td><td>'.join(cells)}</td></tr>" for cells in rows)
    return f'<div class="scrolls"><table><tr><th>{"</th><th>".join(columns)}</th></tr>{body}</table></div>'


def trace_table(entries: Iterable[ShownEvent]) -> str:
    rows = []
    for entry in entries:
        *place, contents, verdict = entry.staggered()
        style = "bad" if verdict == "no" else "faint" if entry.kind.startswith("FAKE") else "ink"
        cells = [*map(as_text, place), span("formula", contents), span("good" if "parse" in verdict else "", verdict)]
        rows.append(f'<tr class="{style}"><td>{"</td><td>".join(cells)}</td></tr>')
    return (
        '<div class="scrolls"><table><tr><th></th><th colspan="4">PUSH</th><th colspan="5">Bucket</th></tr>'
        f"<tr><th>{'</th><th>'.join(PAPER_COLUMNS)}</th></tr>{''.join(rows)}</table></div>"
    )
