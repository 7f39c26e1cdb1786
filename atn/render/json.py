"""JSON Lines: one line for each sentence, rejected ones too."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from math import inf
from typing import TYPE_CHECKING, Any

from atn.render.display import Display
from atn.render.glossed import gloss_of, gloss_record, glossed
from atn.render.legends.legend import Legend
from atn.render.order import order_record

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.worked import Line
    from atn.parsing.readings import Glossed, Reading
    from atn.parsing.results import Parse, Results
    from atn.parsing.tracing import Trace

_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029, *range(0xD800, 0xE000))}
"""JSON allows these as they are, but readers split lines at the first three, and the rest cannot be encoded."""


def line(record: dict[str, Any]) -> str:
    try:
        text = json.dumps(record, ensure_ascii=False)
    except RecursionError:
        text = _deep(record)
    return (text if text.isprintable() else text.translate(_LINE_BREAKS)) + "\n"


def _deep(value: Any) -> str:
    """Since Python 3.12, code in C has a recursion limit that cannot be raised. So a deep tree is walked in Python."""
    if isinstance(value, dict):
        return "{" + ", ".join([f"{_deep(key)}: {_deep(item)}" for key, item in value.items()]) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join([_deep(item) for item in value]) + "]"
    return json.dumps(value, ensure_ascii=False)


def parses(parses: Iterable[Parse], display: Display) -> Iterator[str]:
    return (line(parse_record(parse, display)) for parse in parses)


def parse_record(parse: Parse, display: Display) -> dict[str, Any]:
    legend, results = legend_for(display), []
    for _, reading, gloss in glossed(parse, display):
        results.append(reading_record(reading, display, gloss, parse.reading))
        legend.reading(reading)
        legend.tags([gloss])
    record = {"sentence": parse.sentence, "accepted": parse.accepted, **outcome(parse, "results", results)}
    is_ordered = display.order and parse.accepted and not parse.reading
    return record | ({"order": order_record(parse)} if is_ordered else {}) | legend_record(legend)


def legend_for(display: Display) -> Legend:
    """In JSON, a full tree always has its translations."""
    return Legend(display._replace(translations=display.trees))


def legend_record(legend: Legend) -> dict[str, Any]:
    entries = [{"kind": kind, "sign": "".join(sign), "meaning": "".join(text)} for kind, sign, text in legend.entries()]
    return {"legend": entries} if legend.display.legend else {}


def outcome(results: Results[Any], key: str, records: list[dict[str, Any]]) -> dict[str, Any]:
    record = {"complete": results.complete, key: records}
    if results.error:
        record["error"] = str(results.error)
    if results.notes:
        record["notes"] = results.notes
    return record


def reading_record(reading: Reading, display: Display, gloss: Glossed | None, number: int | None) -> dict[str, Any]:
    """A reading has its `number` only if it was chosen by that. Otherwise its place in the list says it."""
    record: dict[str, Any] = {"reading": number} if number else {}
    record |= {"tree": str(reading.tree), "formula": display.formula(reading.formula)} | gloss_record(gloss, display)
    if reading.probability is not None:
        record["probability"] = reading.probability
    if display.trees:
        record["analysis"] = _analysis(reading.analysis(), display)
    if display.steps:
        record["steps"] = _steps(reading.steps(), display)
    return record


def _analysis(node: Analysis, display: Display) -> dict[str, Any]:
    children = [_analysis(child, display) for child in node.children]
    return {**node._asdict(), "formula": display.formula(node.formula), "children": children}


def _steps(lines: Iterable[Line], display: Display) -> list[dict[str, Any]]:
    return [{**step._asdict(), "formula": display.formula(step.formula)} for step in lines]


def count(sentence: str, derivations: int | float | None, error: Exception | None, display: Display) -> Iterator[str]:
    """JSON has no number for infinity."""
    record = {"sentence": sentence, "derivations": "infinite" if derivations == inf else derivations}
    yield line(record | ({"error": str(error)} if error else {}))


def reduction(lines: list[Line], display: Display) -> Iterator[str]:
    formula, legend = lines[-1].formula, Legend(display)
    legend.reduction(lines, display.steps)
    record = {"formula": display.formula(formula)} | gloss_record(gloss_of(formula, display), display)
    yield line(record | ({"steps": _steps(lines, display)} if display.steps else {}) | legend_record(legend))


def trace(trace: Trace, display: Display) -> Iterator[str]:
    events = [
        {**row._asdict(), "tree": row.tree and str(row.tree), "formula": display.formula(row.formula)}
        for row in trace.found()
    ]
    legend = Legend(display)
    legend.trace(trace, with_trees=True)
    yield line({"sentence": trace.sentence, **outcome(trace, "events", events), **legend_record(legend)})
