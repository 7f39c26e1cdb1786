"""Reductions of categorial derivations: as text, as JSON, and as their contraction graph in Graphviz's language."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, partial
from typing import TYPE_CHECKING

from atn.render import json as json_lines
from atn.render.display import Display, visible
from atn.render.glossed import gloss_of, gloss_record
from atn.render.legends.legend import Legend
from atn.render.text import beside, gloss_lines, legend_block, numbered, wrapped

if TYPE_CHECKING:
    from atn.parsing.normalizing import Reductions

_DOT_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;"})


def text(reductions: Reductions, display: Display) -> Iterator[str]:
    if display.headings:
        yield display.paint(visible(reductions.sentence[:2000]), "strong") + "\n"
    gloss = cache(partial(gloss_of, display=display))  # Many derivations have one meaning.
    for number, (stages, formula) in enumerate(reductions.found(), 1):
        digits, inside = len(str(stages[0].score)), beside(number, display)
        rows = [f"score {score:>{digits}}  {tree}" + f"  by ({rule})" * bool(rule) for tree, score, rule in stages]
        rows += filter(None, [display.formula(formula)])
        lines = [line for row in rows for line in wrapped(row, inside)]
        yield numbered(number, lines + gloss_lines(gloss(formula), inside))
    if not reductions.complete:
        yield display.paint("(incomplete)", "bad") + "\n"
    yield legend_block(_legend(reductions, display))


def _legend(reductions: Reductions, display: Display) -> Legend:
    legend = Legend(display)
    for stages, formula in reductions.found():
        legend.labels("score")
        legend.formulas([formula])
        for stage in stages:
            legend.tree(stage.tree)
    return legend


def json(reductions: Reductions, display: Display) -> Iterator[str]:
    gloss = cache(partial(gloss_of, display=display))
    records = [
        {
            "stages": [{**stage._asdict(), "tree": str(stage.tree)} for stage in stages],
            "formula": display.formula(formula),
            **gloss_record(gloss(formula), display),
        }
        for stages, formula in reductions.found()
    ]
    outcome = json_lines.outcome(reductions, "results", records) | json_lines.legend_record(
        _legend(reductions, display)
    )
    yield json_lines.line({"sentence": reductions.sentence, "accepted": bool(records), **outcome})


def dot(reductions: Reductions, display: Display) -> Iterator[str]:
    """A normal form has a double border. There is no graph of a rejected sentence, or of one that reached a limit."""
    if reductions.error:
        return
    graph = reductions.graph()
    yield "digraph contractions {\n  node [shape=box]\n"
    for node, about in graph.nodes.items():
        border = "" if graph.out_degree(node) else ", peripheries=2"
        tree = visible(about["tree"]).translate(_DOT_ESCAPES)
        yield f'  {node} [label="{tree}\\nscore {about["score"]}"{border}]\n'
    for source, target, rule in graph.edges(data="rule"):
        yield f'  {source} -> {target} [label=" {rule}"]\n'
    yield "}\n"


FORMATS = {"text": text, "json": json, "dot": dot}
