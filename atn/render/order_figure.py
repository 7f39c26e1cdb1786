"""The entailment order of a sentence's readings, as a Hasse diagram with the strongest at the top."""

from __future__ import annotations

from statistics import fmean
from typing import TYPE_CHECKING

from atn.render.figures import WORD, Figure, arrow, pill, row

if TYPE_CHECKING:
    import networkx

Class = tuple[int, ...]
"""The indices of equivalent readings."""

_LEVEL, _BETWEEN = 68, 26


def name(readings: Class) -> str:
    return " ≡ ".join(str(index + 1) for index in readings)


def order_figure(order: networkx.DiGraph) -> Figure:
    """Groups of readings that no arrow joins stand side by side, the largest first."""
    import networkx

    groups = sorted(networkx.weakly_connected_components(order), key=lambda group: (-len(group), min(group)))
    return row([_connected(order.subgraph(group)) for group in groups], _BETWEEN)


def _connected(order: networkx.DiGraph) -> Figure:
    import networkx

    labels = {node: pill(name(node), WORD) for node in order}
    across: dict[Class, float] = {}
    down: dict[Class, float] = {}
    for depth, level in enumerate(networkx.topological_generations(order)):
        x = -sum(labels[node].width + _BETWEEN for node in level) / 2
        # A node goes under those that entail it, so that few arrows cross.
        for node in sorted(
            level, key=lambda node: (fmean([across[up] for up in sorted(order.pred[node])] or [0]), node)
        ):
            across[node], down[node] = x + labels[node].width / 2, depth * _LEVEL
            x += labels[node].width + _BETWEEN
    skips = any(down[weaker] - down[stronger] > _LEVEL for stronger, weaker in order.edges)
    left = min(across[node] - labels[node].width / 2 for node in order)
    right = max(across[node] + labels[node].width / 2 for node in order)
    parts = [labels[node].at(across[node] - labels[node].width / 2 - left, down[node]) for node in sorted(order)]
    for stronger, weaker in sorted(order.edges):
        x, y = across[stronger] - left, down[stronger] + labels[stronger].height
        end = across[weaker] - left
        end, bottom = end + max(min(x - end, 8), -8), down[weaker] - 1
        bends = []
        if down[weaker] - down[stronger] > _LEVEL:  # Go round the levels between.
            bends = [(right - left + _BETWEEN, down[stronger] + _LEVEL - 12), (right - left + _BETWEEN, bottom - 24)]
        parts.append(arrow((x, y), *bends, (end, bottom)))
    height = max(down[node] + labels[node].height for node in order)
    return Figure(right - left + _BETWEEN * skips, height, "".join(parts))
