"""How trees, readings, steps and traces show themselves in Jupyter."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from itertools import islice
from typing import TYPE_CHECKING

from atn.render import html, markup
from atn.render.display import Display
from atn.render.figures import as_text, document
from atn.render.sheets import heading, remarks, worked
from atn.render.trace_table import entry
from atn.render.tree_figure import analysis_figure, tree_figure

if TYPE_CHECKING:
    from atn.grammars.analysis import Analysis
    from atn.grammars.trees import Tree
    from atn.grammars.worked import Line
    from atn.library.readings import Reading
    from atn.library.results import Parse
    from atn.library.tracing import Trace

_READINGS, _ROWS, _STEPS = 10, 200, 10_000
"""How much is shown. Results are found lazily, and showing them must not ask for millions."""
_DISPLAY = Display()


def tree(tree: Tree) -> str:
    return document(tree_figure(tree), str(tree))


def analysis(analysis: Analysis) -> str:
    return document(analysis_figure(analysis, _DISPLAY), analysis.phrase)


def steps(lines: Sequence[Line]) -> str:
    return _output(markup.steps_table(lines, _DISPLAY))


def reading(reading: Reading) -> str:
    return _output(markup.card(worked(reading), None, _DISPLAY))


def parse(parse: Parse) -> str:
    found = list(islice(parse.found(), _READINGS + 1))
    cards = (markup.card(worked(one), number, _DISPLAY) for number, one in enumerate(found[:_READINGS], 1))
    notes = [f"These are the first {_READINGS} readings. Index or loop for the rest."]
    ending = markup.paragraphs(notes, "faint") if len(found) > _READINGS else markup.paragraphs(remarks(parse))
    return _output(f'<p><b>{as_text(heading(parse))}</b></p><div class="readings">{"".join(cards)}</div>{ending}')


def trace(trace: Trace) -> str:
    """The paper's table; or, for a trace with arcs, the page that steps through it."""
    if any(row.kind == "ARC" for row in islice(trace.found(), 10)) and not _exceeds(trace, _STEPS):
        page = escape("".join(html.traces([trace], _DISPLAY)))
        frame = 'title="Trace" sandbox="allow-scripts" width="100%" height="620" frameborder="0"'
        return f'<iframe {frame} srcdoc="{page}"></iframe>'
    rows = list(islice((row for row in trace.found() if row.kind != "ARC"), _ROWS + 1))
    notes = [f"These are the first {_ROWS} rows. Index or loop for the rest."]
    ending = markup.paragraphs(notes, "faint") if len(rows) > _ROWS else markup.paragraphs(remarks(trace))
    table = markup.trace_table(entry(row, _DISPLAY) for row in rows[:_ROWS]) if rows else ""
    return _output(f"<p><b>{as_text(heading(trace))}</b></p>{table}{ending}")


def _exceeds(trace: Trace, rows: int) -> bool:
    return any(True for _ in islice(trace.found(), rows, None))


def _output(body: str) -> str:
    """The classes keep MathJax from reading a user's dollar signs as mathematics."""
    return f'<style>{markup.asset("results.css")}</style><div class="atn tex2jax_ignore mathjax_ignore">{body}</div>'
