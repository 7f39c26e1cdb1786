"""HTML: one page that needs no other file and no network."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING

from atn.errors import AtnError
from atn.render.display import Display, counted
from atn.render.figures import as_text, inline
from atn.render.glossed import gloss_of, glossed
from atn.render.legends.legend import Legend
from atn.render.markup import asset, card, fold, gloss_markup, legend_list, paragraphs, span, steps_table
from atn.render.order import MOST_ORDERED
from atn.render.order_figure import name, order_figure
from atn.render.sheets import heading, remarks, worked
from logic.errors import LogicError

if TYPE_CHECKING:
    from atn.derivations.worked import Line
    from atn.parsing.results import Parse
    from atn.parsing.tracing import Trace

_FEW = 2
_ORDERED_UNASKED = 24
"""Each pair of readings takes a proof, so more are ordered only where the user has asked for the prover."""


def parses(parses: Iterable[Parse], display: Display) -> Iterator[str]:
    every = list(parses)
    body = "".join(sentence(parse, display) for parse in every) + _section(legend(every, display))
    yield _page(heading(every[0]) if len(every) == 1 else "Readings", body)


def reductions(reductions: Iterable[list[Line]], display: Display) -> Iterator[str]:
    key, body = Legend(display), ""
    for lines in reductions:
        body += _section(steps_table(lines, display) + gloss_markup(gloss_of(lines[-1].formula, display)))
        key.reduction(lines)
    yield _page("Reduction", body + _section(_titled(legend_list(key.entries()))))


def traces(traces: Iterable[Trace], display: Display) -> Iterator[str]:
    from atn.render.stepper import stepper

    every, key = list(traces), Legend(display._replace(ascii=False))
    for trace in every:
        key.trace(trace, with_trees=True)
    body = "".join(stepper(trace, display) for trace in every) + _section(_titled(legend_list(key.entries())))
    body += f"<script>\n{asset('stepper.js')}</script>"
    yield _page(f"Trace of {heading(every[0])}" if len(every) == 1 else "Traces", body, asset("stepper.css"))


def _page(title: str, body: str, style: str = "") -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<link rel="icon" href="data:,">\n<title>{as_text(title)}</title>\n'
        f"<style>\n{asset('page.css')}{asset('results.css')}{style}</style>\n</head>\n"
        f'<body>\n<main class="atn">\n{body}\n</main>\n</body>\n</html>\n'
    )


def _section(body: str) -> str:
    return f'<section class="sentence">\n{body}</section>\n' if body else ""


def _titled(legend: str) -> str:
    return legend and f"<h2>Legend</h2>{legend}"


def sentence(parse: Parse, display: Display) -> str:
    """A sentence with its readings, the remarks on them, and their order."""
    cards, found = readings(parse, display), list(parse.found())
    order = _order(parse, display) if len(found) > 1 and found[0].formula else ""
    count = span("faint", counted(len(found), "reading")) if found and not parse.reading else ""
    header = f"<header><h1>{as_text(heading(parse))}</h1>{count}</header>"
    return _section(f"{header}{paragraphs(remarks(parse), 'bad' if parse.error else 'faint')}\n{cards}{order}")


def readings(parse: Parse, display: Display, first: int | None = None) -> str:
    """The readings, or the `first` of them, for any element of class `atn` under results.css."""
    found = list(glossed(parse, display, first))
    view, numbered = _unfolded(parse, display), len(found) > 1 or parse.reading
    cards = (card(worked(one, gloss=gloss), number if numbered else None, view) for number, one, gloss in found)
    return f'<div class="readings{" few" * (len(found) <= _FEW)}">\n{"".join(cards)}</div>\n'


def _unfolded(parse: Parse, display: Display) -> Display:
    """Trees are open where they are few, or are all that there is."""
    first = list(islice(parse.found(), _FEW + 1))
    return display._replace(trees=display.trees or len(first) <= _FEW or not first[0].formula)


def legend(parses: Sequence[Parse], display: Display) -> str:
    """What is in view at first; and folded away, what the folded trees and steps add to that."""
    shown, every = Legend(display), Legend(display)
    for parse in parses if display.legend else ():
        view = _unfolded(parse, display)
        for _, reading, gloss in glossed(parse, display):
            shown.tags([gloss])
            has_steps = bool(worked(reading).steps)
            shown.reading(reading, view._replace(steps=view.steps and has_steps), bracketed=False)
            every.reading(reading, view._replace(trees=True, translations=True, steps=has_steps))
    first = shown.entries()
    more = legend_list(entry for entry in every.entries() if entry not in first)
    return _titled(legend_list(first) + (more and fold("More, for what is folded away", more)))


def _order(parse: Parse, display: Display) -> str:
    """The diagram, beside the same facts in words; or why there is none."""
    readings = list(parse.found())
    most = MOST_ORDERED if display.order else _ORDERED_UNASKED
    if len(readings) > most:
        return paragraphs([f"The entailment order is drawn for at most {most} readings."], "faint")
    try:
        order = parse.order()
    except (AtnError, LogicError) as error:
        return paragraphs([f"No entailment order: {error}"], "faint")
    items, glosses = [], [gloss for *_, gloss in glossed(parse, display)]
    said = [
        span("gloss", gloss.text) if gloss else span("formula", display.formula(reading.formula))
        for reading, gloss in zip(readings, glosses, strict=True)
    ]
    for node in sorted(order):
        weaker = ", ".join(name(other) for other in sorted(order.succ[node]))
        formulas = "".join(f"<div>{span('number', str(index + 1))}{said[index]}</div>" for index in node)
        open_ = ", ".join(str(other + 1) for one, other in order.graph["undecided"] if one == node[0])
        facts = ["equivalent"] * (len(node) > 1) + [f"entails {weaker}"] * bool(weaker)
        facts += [f"undecided whether it entails {open_}"] * bool(open_)
        items.append(f"<li><div>{formulas}</div>{span('rule', '; '.join(facts))}</li>")
    key = "An arrow leads from a reading to a weaker one that follows from it."
    if not order.edges:
        shown = "was shown to be" if order.graph["undecided"] else "is"
        key = "The readings are equivalent." if len(order) == 1 else f"No reading {shown} stronger than another."
    diagram = f'<div class="scrolls">{inline(order_figure(order), "Entailment order")}</div>' * bool(order.edges)
    listed = f"<ul>{''.join(items)}</ul>"
    listed = listed if len(readings) <= _FEW else fold("In words", listed)
    listed *= bool(order.edges or order.graph["undecided"] or 1 < len(order) < len(readings))
    key = paragraphs([key], "faint")
    return f'<section class="order"><h2>Entailment</h2>{key}<div>{diagram}{listed}</div></section>\n'
