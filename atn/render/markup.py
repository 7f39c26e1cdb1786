"""The pieces of HTML that pages and notebooks share. All of a user's words pass through `as_text`."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING

from atn.render.display import Display
from atn.render.figures import as_text, inline
from atn.render.legends.entries import Entry, Formal
from atn.render.sheets import WorkedReading
from atn.render.textbook import reason
from atn.render.trace_table import PAPER_COLUMNS, ShownEvent
from atn.render.tree_figure import analysis_figure, branches, tag

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.worked import Line
    from atn.parsing.readings import Glossed

_DEEPEST_INDENT = 12


@cache
def asset(name: str) -> str:
    return files("atn.render").joinpath("assets", name).read_text("utf-8")


def span(style: str, text: str | None) -> str:
    return f'<span class="{style}">{as_text(text)}</span>' if text else ""


def paragraphs(remarks: Iterable[str], style: str = "bad") -> str:
    return "".join(f'<p class="{style}">{as_text(remark)}</p>' for remark in remarks)


def card(reading: WorkedReading, number: int | None, display: Display) -> str:
    """A reading: its gloss and formula, and folded away, its tree, that tree with formulas, and its steps.

    The display says which are open. A narrow screen gets a tree as an outline.
    """
    analysis, bare = reading.analysis, display._replace(translations=False)
    folds = [fold("Tree", _tree(analysis, bare), display.trees and not (display.translations and analysis.formula))]
    if analysis.formula:
        translated = _tree(analysis, display._replace(translations=True))
        folds.append(fold("Tree with formulas", translated, display.translations))
    if reading.steps:
        folds.append(fold(f"{len(reading.steps)} steps", steps_table(reading.steps, display), display.steps))
    title = gloss_markup(reading.gloss) + span("formula", display.formula(analysis.formula))
    title += span("faint", reading.remark)
    return (
        f'<article class="reading"><div class="head">{span("number", str(number or ""))}<div>{title}</div></div>'
        f'<div class="folds">{"".join(folds)}</div></article>\n'
    )


def gloss_markup(gloss: Glossed | None) -> str:
    if not gloss:
        return ""
    return (
        f'<span class="said">{" ".join([span("gloss", gloss.text), *(span("tag", tag) for tag in gloss.tags)])}</span>'
    )


def fold(summary: str, body: str, is_open: bool = False) -> str:
    return f"<details{' open' * is_open}><summary>{as_text(summary)}</summary>{body}</details>"


def legend_list(entries: Iterable[Entry]) -> str:
    def pieces(words: Sequence[str]) -> str:
        return "".join(span("formula", piece) if isinstance(piece, Formal) else as_text(piece) for piece in words)

    rows = "".join(f"<dt>{pieces(entry.sign)}</dt><dd>{pieces(entry.meaning)}</dd>" for entry in entries)
    return f'<dl class="legend">{rows}</dl>' * bool(rows)


def _tree(root: Analysis, display: Display) -> str:
    figure = inline(analysis_figure(root, display), "Analysis tree")
    return f'<div class="tree">{figure}</div><ul class="outline">{_outline(root, display)}</ul>'


def _outline(node: Analysis, display: Display, depth: int = 0) -> str:
    label = f"{span('phrase', node.phrase or 'ε')} {span('rule', tag(node))}"
    label += span("formula", display.formula(node.formula)) if display.translations else ""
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
