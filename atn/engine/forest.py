"""What a packed forest tells without listing anything."""

from collections.abc import Sequence
from math import inf

from atn.engine.table import Node


def useful(roots: Sequence[Node]) -> list[Node]:
    """The nodes that belong to a whole parse, parts before wholes as far as cycles allow."""
    order, seen = [], set()
    stack = [(root, False) for root in reversed(roots)]
    while stack:
        node, finished = stack.pop()
        if finished:
            order.append(node)
        elif node not in seen:
            seen.add(node)
            stack.append((node, True))
            stack += [(part, False) for _, parts in node.edges for part in parts if part not in seen]
    return order


def count(roots: Sequence[Node]) -> int | float:
    """The number of derivations; `math.inf` if a phrase can be a part of itself."""
    counts: dict[Node, int] = {}
    for node in useful(roots):
        total = 0
        for _, parts in node.edges:
            ways = 1
            for part in parts:
                if part not in counts:
                    return inf
                ways *= counts[part]
            total += ways
        counts[node] = total
    return sum(counts[root] for root in roots)
