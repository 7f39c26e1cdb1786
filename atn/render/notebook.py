"""How trees, readings, steps, traces, answers, inferences and comparisons show themselves in Jupyter."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from html import escape
from itertools import islice, zip_longest
from typing import TYPE_CHECKING, Any

from atn.render import html, markup
from atn.render.display import Display
from atn.render.figures import as_text, document
from atn.render.glossed import glosses_of
from atn.render.legends.legend import Legend
from atn.render.sheets import heading, remarks, worked
from atn.render.trace_table import entry
from atn.render.tree_figure import analysis_figure, tree_figure
from atn.views import viewed

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.trees import Tree
    from atn.derivations.worked import Line
    from atn.parsing.readings import Glossed, Reading
    from atn.parsing.results import Parse, Results
    from atn.parsing.tracing import Trace
    from atn.reasoning.asking import Answers
    from atn.reasoning.comparing import Comparison
    from atn.reasoning.entailing import Inference
    from logic.terms import Term

_READINGS, _ROWS, _STEPS = 10, 200, 10_000
"""How much is shown. Results are found lazily, and showing them must not ask for millions."""
_DISPLAY = Display(gloss=True, legend=True)


def tree(tree: Tree) -> str:
    return document(tree_figure(tree), str(tree))


def analysis(analysis: Analysis) -> str:
    return document(analysis_figure(analysis, Display(translations=True)), analysis.phrase)


def steps(lines: Sequence[Line]) -> str:
    legend = Legend(_DISPLAY)
    legend.steps(lines)
    return _output(markup.steps_table(lines, _DISPLAY) + _folded(legend))


def reading(reading: Reading) -> str:
    legend = Legend(_DISPLAY)
    legend.reading(reading, _DISPLAY._replace(trees=True))
    gloss = viewed("glosses", [reading])[0]
    card = markup.card(worked(reading, gloss=gloss), None, _DISPLAY._replace(trees=True))
    return _output(f'<div class="readings few">{card}</div>{_folded(legend)}')


def parse(parse: Parse) -> str:
    legend = Legend(_DISPLAY)
    legend.tags(parse.glosses(_READINGS))
    for reading in islice(parse.found(), _READINGS):
        legend.reading(reading, _DISPLAY._replace(trees=True))
    return _results(parse, html.readings(parse, _DISPLAY, _READINGS) + _folded(legend), _READINGS, "readings")


def answers(answers: Answers) -> str:
    rows, glosses = [], answers.glosses(_READINGS)
    for (number, answer), gloss in zip_longest(islice(answers.numbered(), _ROWS), glosses):
        value = ", ".join(map(str, answer.value)) or "none" if isinstance(answer.value, list) else answer.value
        verdict = _verdict(str(value).lower()) if isinstance(value, bool) else as_text(answer.reason or str(value))
        shown = {"witness": answer.witness, "counterexample": answer.counterexample}
        why = "".join(f"{name}: {one!s}" for name, one in shown.items() if one is not None)
        rows.append([str(number), markup.gloss_markup(gloss) + _formula(answer.formula), verdict, as_text(why)])
    legend = Legend(_DISPLAY._replace(language=answers._options))
    legend.formulas(answer.formula for answer in islice(answers.found(), _ROWS))
    table = markup.table(["", "Reading", "Value", ""], rows) * bool(rows)
    return _results(answers, table + _folded(legend), _ROWS, "answers")


def inference(inference: Inference) -> str:
    """A row for each choice of readings for the premises."""
    from atn.render.entailment import legend_of

    said = _glossed([*inference.premises, inference.hypothesis], _DISPLAY)
    rows = (
        ["<br>".join(map(said, choice.premises)), _verdict(choice.verdict), said(choice.follows)]
        for choice in inference.choices[:_ROWS]
    )
    notes = [f"These are the first {_ROWS} choices."] * (len(inference.choices) > _ROWS)
    notes += [f"On the preferred readings: {inference.preferred}"] * bool(inference.preferred)
    notes += inference.notes
    notes += [f"Incomplete: {inference.error}"] * bool(inference.error)
    table = markup.table(["From these readings", "Verdict", "This follows"], rows)
    ending = markup.paragraphs(notes, "faint") + _folded(legend_of(inference, _DISPLAY))
    return _output(f"<p><b>{_verdict(inference.verdict)}</b></p>{table}{ending}")


def comparison(comparison: Comparison, display: Display = _DISPLAY) -> str:
    """A row for each pair of readings."""
    from atn.models.toml_writer import as_toml
    from atn.render.comparison import caption, legend_of

    rows, said = [], _glossed([comparison.a, comparison.b], display)
    for pair in comparison.pairs[:_ROWS]:
        model = ""
        if apart := pair.difference:
            listing = "<br>".join(map(as_text, filter(None, as_toml(apart.model).splitlines())))
            model = f"{caption(apart, 'A', 'B')}:<pre>{listing}</pre>"
        rows.append([said(pair.a), _verdict(pair.relation), said(pair.b), model])
    notes = [f"These are the first {_ROWS} pairs."] * (len(comparison.pairs) > _ROWS)
    notes += [f"On the preferred readings: {comparison.preferred}"] * bool(comparison.preferred)
    notes += [*comparison.notes, *[f"Incomplete: {comparison.error}"] * bool(comparison.error)]
    table = markup.table(["A", "Relation", "B", "Where they differ"], rows)
    ending = markup.paragraphs(notes, "faint") + _folded(legend_of(comparison, display))
    return _output(f"<p><b>{_verdict(comparison.verdict)}</b></p>{table}{ending}")


def trace(trace: Trace) -> str:
    """The paper's table; or, for a trace with arcs, the page that steps through it."""
    if any(row.kind == "ARC" for row in islice(trace.found(), 10)) and not _exceeds(trace, _STEPS):
        page = escape("".join(html.traces([trace], Display())))
        frame = 'title="Trace" sandbox="allow-scripts" width="100%" height="620" frameborder="0"'
        return f'<iframe {frame} srcdoc="{page}"></iframe>'
    rows = [entry(row, _DISPLAY) for row in islice(trace.found(), _ROWS) if row.kind != "ARC"]
    return _results(trace, markup.trace_table(rows) * bool(rows), _ROWS, "events")


def _formula(formula: Term | None) -> str:
    return markup.span("formula", _DISPLAY.formula(formula))


def _glossed(statements: Iterable[Sequence[Term]], display: Display) -> Callable[[Term | None], str]:
    """Gives a reading of one of these statements, under its gloss if it is among the first."""
    glosses: dict[Term | None, Glossed | None] = {}
    for formulas in statements:
        glosses.update(zip(formulas, glosses_of(formulas[:_READINGS], display), strict=False))
    return lambda formula: markup.gloss_markup(glosses.get(formula)) + markup.span("formula", display.formula(formula))


def _folded(legend: Legend) -> str:
    entries = markup.legend_list(legend.entries())
    return entries and markup.fold("Legend", entries)


def _verdict(word: str) -> str:
    return markup.span({"yes": "good", "true": "good", "no": "bad", "false": "bad"}.get(word, "ink"), word)


def _results(results: Results[Any], body: str, shown: int, what: str) -> str:
    if _exceeds(results, shown):
        ending = markup.paragraphs([f"These are the first {shown} {what}. Index or loop for the rest."], "faint")
    else:
        ending = markup.paragraphs(remarks(results))
    return _output(f"<p><b>{as_text(heading(results))}</b></p>{body}{ending}")


def _exceeds(results: Results[Any], size: int) -> bool:
    return any(True for _ in islice(results.found(), size, None))


def _output(body: str) -> str:
    """The classes keep MathJax from reading a user's dollar signs as mathematics."""
    return f'<style>{markup.asset("results.css")}</style><div class="atn tex2jax_ignore mathjax_ignore">{body}</div>'
