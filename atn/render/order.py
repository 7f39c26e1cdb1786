"""The entailment order of a sentence's readings, in words and as JSON. Readings are numbered from 1."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import combinations
from typing import TYPE_CHECKING, Any

from atn.errors import LimitError

if TYPE_CHECKING:
    from atn.parsing.results import Parse

MOST_ORDERED = 40
_MOST_LISTED = 12


def order_record(parse: Parse) -> dict[str, Any]:
    """Each list holds pairs of readings, but for `strongest`: those that no other entails."""
    import networkx

    if sum(1 for _ in parse.found()) > MOST_ORDERED:
        return {"error": f"more than {MOST_ORDERED} readings are not ordered; --limit N takes the first N"}
    try:
        graph = parse.order()
    except LimitError:
        return {"error": "ordering the readings takes more than --max-work allows"}
    undecided, closure = graph.graph["undecided"], networkx.transitive_closure(graph)
    apart = [(a, b) for a, b in combinations(graph, 2) if not (closure.has_edge(a, b) or closure.has_edge(b, a))]
    return {
        "entails": _numbered((a[0], b[0]) for a, b in graph.edges),
        "equivalent": _numbered((node[0], other) for node in graph for other in node[1:]),
        "independent": _numbered((a[0], b[0]) for a, b in apart if not {(a[0], b[0]), (b[0], a[0])} & {*undecided}),
        "undecided": _numbered(undecided),
        "strongest": [node[0] + 1 for node in graph if not graph.in_degree(node)],
    }


def order_lines(parse: Parse) -> list[str]:
    """Nothing where there is no second formula to compare."""
    if sum(1 for reading in parse.found() if reading.formula) < 2:
        return []
    record = order_record(parse)
    if "error" in record:
        return [f"Order: {record['error']}"]
    strongest = record["strongest"]
    lines = {
        "Entailments": [f"{a} entails {b}" for a, b in record["entails"]],
        "Equivalent": [f"{a} and {b}" for a, b in record["equivalent"]],
        "Strongest" if len(strongest) == 1 else "Entailed by no other": strongest if record["entails"] else [],
        "Independent": _shortened([f"{a} and {b}" for a, b in record["independent"]]),
        "Undecided": _shortened([f"whether {a} entails {b}" for a, b in record["undecided"]]),
    }
    return [f"{heading}: {', '.join(map(str, items))}" for heading, items in lines.items() if items]


def _numbered(pairs: Iterable[tuple[int, int]]) -> list[list[int]]:
    return [[a + 1, b + 1] for a, b in pairs]


def _shortened(items: list[str]) -> list[str]:
    return items if len(items) <= _MOST_LISTED else [*items[:_MOST_LISTED], f"and {len(items) - _MOST_LISTED} more"]
