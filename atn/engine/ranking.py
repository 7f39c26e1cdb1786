"""The second pass for a grammar with costs: values come cheapest first, so each class keeps its cheapest member.

This is k-best A* (Pauls and Klein 2009) with the lazy frontier of Huang and Chiang (2005). A way to build a value waits
on one agenda, under the cost of the cheapest whole parse that it could be a part of. No cost may be negative.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import Any

from atn.engine.budget import VALUE, Budget
from atn.engine.equivalence import REFUSED, Algebra, Key, recognition
from atn.engine.flow import builder, key_for, spliced
from atn.engine.forest import useful
from atn.engine.table import Node, Prefix

Cost = Callable[[Any], float]
"""What an operation costs."""

_DIGITS = 9
"""Costs that agree in so many decimals are equal, whatever the order in which they were added up."""


class _RankedCell:
    """A node's values so far, with their costs, and what the rest of a parse costs at least."""

    __slots__ = ("costs", "inside", "keys", "node", "outside", "values", "waiting", "ways")

    def __init__(self, node: Node) -> None:
        self.node, self.inside, self.outside = node, inf, inf
        self.ways: list[_Way] = []
        self.values: list[Any] = []
        self.costs: list[float] = []
        self.keys: set[Hashable] = {REFUSED}
        self.waiting: list[tuple[_RankedCell, _Way, tuple[int, ...]]] = []
        """The combinations that need its next value."""


_Way = tuple[Any, float, list[_RankedCell]]
"""An edge: its operation, the cost of that, and its parts."""


class Ranking:
    """`bound` may be lowered at any time: nothing that costs more is then built."""

    def __init__(self, algebra: Algebra, key: Key, budget: Budget, cost: Cost) -> None:
        self.algebra, self.key, self.budget, self.cost = algebra, key, budget, cost
        self.bound = inf
        self.agenda: list[tuple[float, int, int, float, _RankedCell, _Way, tuple[int, ...]]] = []
        self.turns = count()

    def values(self, roots: Sequence[Node]) -> Iterator[Any]:
        """The cheapest value of each class that the roots hold between them, cheapest first."""
        cells = _weighed(roots, self.cost, self.budget)
        for cell in cells:
            for way in cell.ways:
                self._offer(cell, way, (0,) * len(way[2]))
        while self.agenda and self.agenda[0][0] <= self.bound:
            *_, cost, cell, way, ranks = heappop(self.agenda)
            if self.key is recognition and cell.values:
                continue
            if self._admits(cell, way, ranks):
                cell.costs.append(cost)
                waiting, cell.waiting = cell.waiting, []
                for combination in waiting:
                    self._offer(*combination)
                if cell is cells[-1]:
                    yield cell.values[-1]
            for place, rank in enumerate(ranks):  # Each combination follows just one other.
                self._offer(cell, way, (*ranks[:place], rank + 1, *ranks[place + 1 :]))
                if rank:
                    break

    def _offer(self, cell: _RankedCell, way: _Way, ranks: tuple[int, ...]) -> None:
        """Put a combination of the parts' values on the agenda, or let it wait for one of them."""
        _, cost, parts = way
        for part, rank in zip(parts, ranks, strict=True):
            if rank == len(part.costs):
                part.waiting.append((cell, way, ranks))
                return
            cost += part.costs[rank]
        # Among equals, the values that a node has fewest before go first, or one node could hold up all the others.
        priority = round(cost + cell.outside, _DIGITS), sum(ranks) + len(cell.costs), next(self.turns)
        heappush(self.agenda, (*priority, cost, cell, way, ranks))

    def _admits(self, cell: _RankedCell, way: _Way, ranks: tuple[int, ...]) -> bool:
        operation, _, parts = way
        self.budget.built += 1
        self.budget.spend(2 * VALUE)
        combination = tuple([part.values[rank] for part, rank in zip(parts, ranks, strict=True)])
        if any(type(part.node) is Prefix for part in parts):
            combination = spliced(combination)
        value = builder(cell.node, operation, self.algebra)(combination)
        if (found := key_for(cell.node, self.key)(value)) in cell.keys:
            self.budget.refused += 1
            return False
        cell.keys.add(found)
        cell.values.append(value)
        return True


def least_cost(roots: Sequence[Node], cost: Cost, budget: Budget) -> float:
    """What the cheapest parse costs."""
    return _weighed(roots, cost, budget)[-1].inside


def _weighed(roots: Sequence[Node], cost: Cost, budget: Budget) -> list[_RankedCell]:
    """A cell for each node of a whole parse, parts first, and last one for all the roots."""
    cells = {node: _RankedCell(node) for node in useful([Node([(None, (root,)) for root in roots])])}
    for node, cell in cells.items():
        cell.ways = [
            (operation, 0 if operation is None else cost(operation), [cells[part] for part in parts])
            for operation, parts in node.edges
        ]
    order, edges = list(cells.values()), sum(len(node.edges) for node in cells)
    order[-1].outside = 0
    for sweep in (_inwards, _outwards):
        while sweep(order):  # Only a cycle makes a sweep change what the one before it found.
            budget.spend(edges)
    return order


def _inwards(cells: list[_RankedCell]) -> bool:
    changed = False
    for cell in cells:
        for _, cost, parts in cell.ways:
            for part in parts:
                cost += part.inside
            if cost < cell.inside:
                cell.inside, changed = cost, True
    return changed


def _outwards(cells: list[_RankedCell]) -> bool:
    changed = False
    for cell in reversed(cells):
        for _, cost, parts in cell.ways:
            cost += cell.outside + sum([part.inside for part in parts])
            for part in parts:
                if cost - part.inside < part.outside - 10**-_DIGITS:
                    part.outside, changed = cost - part.inside, True
    return changed
