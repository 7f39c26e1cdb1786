"""HTML: one page that needs no other file and no network."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from atn.errors import AtnError
from atn.render.display import Display
from atn.render.figures import as_text, inline
from atn.render.markup import asset, card, paragraphs, span, steps_table
from atn.render.order import MOST_ORDERED
from atn.render.order_figure import name, order_figure
from atn.render.sheets import heading, remarks, worked
from logic.errors import LogicError

if TYPE_CHECKING:
    from atn.derivations.worked import Line
    from atn.parsing.results import Parse
    from atn.parsing.tracing import Trace

_ORDERED_UNASKED = 24
"""Each pair of readings takes a proof, so more are ordered only where the user has asked for the prover."""


def parses(parses: Iterable[Parse], display: Display) -> Iterator[str]:
    sections = [(heading(parse), _sentence(parse, display)) for parse in parses]
    yield _page(sections[0][0] if len(sections) == 1 else "Readings", "".join(section for _, section in sections))


def reductions(reductions: Iterable[list[Line]], display: Display) -> Iterator[str]:
    sections = (f'<section class="sentence">{steps_table(lines, display)}</section>' for lines in reductions)
    yield _page("Reduction", "".join(sections))


def traces(traces: Iterable[Trace], display: Display) -> Iterator[str]:
    from atn.render.stepper import stepper

    sections = [(heading(trace), stepper(trace, display)) for trace in traces]
    body = "".join(section for _, section in sections) + f"<script>\n{asset('stepper.js')}</script>"
    yield _page(f"Trace of {sections[0][0]}" if len(sections) == 1 else "Traces", body, asset("stepper.css"))


def _page(title: str, body: str, style: str = "") -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<link rel="icon" href="data:,">\n<title>{as_text(title)}</title>\n'
        f"<style>\n{asset('page.css')}{asset('results.css')}{style}</style>\n</head>\n"
        f'<body>\n<main class="atn">\n{body}\n</main>\n</body>\n</html>\n'
    )


def _sentence(parse: Parse, display: Display) -> str:
    readings = [worked(reading) for reading in parse.found()]
    several = len(readings) > 1
    cards = "".join(card(reading, number if several else None, display) for number, reading in enumerate(readings, 1))
    order = _order(parse, display) if several and readings[0].analysis.formula else ""
    count = span("faint", f"{len(readings):,} reading{'s' * several}") if readings else ""
    parts = [f'<div class="readings">\n{cards}</div>\n', order]
    if len(readings) > 2:  # The trees no longer fit on a screen, and the order serves as their summary.
        parts.reverse()
    return (
        f'<section class="sentence">\n<header><h1>{as_text(heading(parse))}</h1>{count}</header>'
        f"{paragraphs(remarks(parse))}\n{''.join(parts)}</section>\n"
    )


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
    items = []
    for node in sorted(order):
        weaker = ", ".join(name(other) for other in sorted(order.succ[node]))
        formulas = "".join(
            f"<div>{span('number', str(index + 1))}{span('formula', display.formula(readings[index].formula))}</div>"
            for index in node
        )
        open_ = ", ".join(str(other + 1) for one, other in order.graph["undecided"] if one == node[0])
        facts = ["equivalent"] * (len(node) > 1) + [f"entails {weaker}"] * bool(weaker)
        facts += [f"undecided whether it entails {open_}"] * bool(open_)
        items.append(f"<li><div>{formulas}</div>{span('rule', '; '.join(facts))}</li>")
    key = "An arrow leads from a reading to a weaker one that follows from it."
    if not order.edges:
        shown = "was shown to be" if order.graph["undecided"] else "is"
        key = "The readings are equivalent." if len(order) == 1 else f"No reading {shown} stronger than another."
    diagram = f'<div class="scrolls">{inline(order_figure(order), "Entailment order")}</div>' * bool(order.edges)
    return (
        f'<section class="order"><h2>Entailment</h2>{paragraphs([key], "faint")}'
        f"<div>{diagram}<ul>{''.join(items)}</ul></div></section>\n"
    )
