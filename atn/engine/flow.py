"""The second pass: values flow up a packed forest, on demand, and each bucket keeps one of each equivalence class.

Only buckets that belong to a whole parse get any value, and a bucket that is asked for n values asks its parts for no
more than that until it has used them up. Each node is a generator, and one loop drives them all, so nothing recurses.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import chain, product
from typing import Any

from atn.engine.budget import VALUE, Budget
from atn.engine.equivalence import REFUSED, Algebra, Key, recognition
from atn.engine.table import Node, Prefix
from atn.errors import LimitError

_FIRST_BATCH = 16
_GROWTH = 8
_NO_MORE: Iterator[Any] = iter(())


class _Cell:
    """A node's values so far. `wanted` is how many it is asked for."""

    __slots__ = ("busy", "done", "keys", "source", "values", "wanted")

    def __init__(self) -> None:
        self.values: list[Any] = []
        self.keys: set[Any] = {REFUSED}
        self.done = self.busy = False
        self.wanted = 0
        self.source: Iterator[_Cell | None] = _NO_MORE


class _Run(tuple[Any, ...]):
    """The value of a Prefix: the values of several parts."""


class Flow:
    def __init__(self, algebra: Algebra, key: Key, budget: Budget) -> None:
        self.algebra, self.key, self.budget = algebra, key, budget
        self.cells: dict[Node, _Cell] = {}
        self.cyclic = False

    def values(self, roots: Sequence[Node]) -> Iterator[Any]:
        """One value of each class that the roots hold between them."""
        root = roots[0] if len(roots) == 1 else Node([(None, (root,)) for root in roots])
        top, given, size = self._cell(root), 0, 0
        try:
            while True:
                top.wanted = max(_FIRST_BATCH, _GROWTH * given)
                self._drive(top)
                while given < len(top.values):
                    given += 1
                    yield top.values[given - 1]
                if top.done:
                    # In a cycle, a node was read before it was finished: go round again until nothing is new.
                    if not self.cyclic:
                        return
                    before, size = size, sum([len(cell.values) for cell in self.cells.values()])
                    if size == before:
                        return
                    for node, cell in self.cells.items():
                        cell.done, cell.source = False, self._fill(node, cell)
        except LimitError:
            yield from top.values[given:]  # What was found before a limit was reached still counts.
            raise
        finally:
            for cell in self.cells.values():
                cell.source = _NO_MORE

    def _cell(self, node: Node) -> _Cell:
        cell = self.cells[node] = _Cell()
        cell.source = self._fill(node, cell)
        return cell

    def _drive(self, top: _Cell) -> None:
        """Run a cell until it has what is wanted or is done. It yields each part that must be run first."""
        stack = [top]
        top.busy = True
        while stack:
            part = next(stack[-1].source, None)
            if part is None:
                stack.pop().busy = False
            else:
                part.busy = True
                stack.append(part)

    def _fill(self, node: Node, cell: _Cell) -> Iterator[_Cell | None]:
        key = key_for(node, self.key)
        for operation, nodes in node.edges:
            build = builder(node, operation, self.algebra)
            parts = [self.cells.get(part) or self._cell(part) for part in nodes]
            packed = Prefix in map(type, nodes)
            used, wanted, finished = None, cell.wanted, False
            while not finished:
                finished = True
                for part in parts:
                    if part.done:
                        continue
                    if part.busy:
                        self.cyclic = True
                        continue
                    if len(part.values) < wanted:
                        part.wanted = wanted
                        yield part
                    finished = finished and part.done
                lists = [part.values for part in parts]
                combinations = product(*lists) if used is None else _new_combinations(lists, used)
                if not finished:
                    used = list(map(len, lists))
                while self._admit(cell, map(spliced, combinations) if packed else combinations, build, key):
                    if cell.done:
                        return
                    yield None
                wanted = max(cell.wanted, 2 * wanted)
        cell.done = True

    def _admit(self, cell: _Cell, combinations: Iterator[tuple[Any, ...]], build: Callable[..., Any], key: Key) -> bool:
        """Build values and keep those of a new class. Returns whether it stopped early, with as many as are wanted."""
        budget = self.budget
        for combination in combinations:
            budget.built += 1
            budget.spend(VALUE)
            value = build(combination)
            if (found := key(value)) in cell.keys:
                budget.refused += 1
                continue
            cell.keys.add(found)
            cell.values.append(value)
            cell.done = self.key is recognition
            if cell.done or len(cell.values) >= cell.wanted:
                return True
        return False


def _new_combinations(lists: list[list[Any]], used: list[int]) -> Iterator[tuple[Any, ...]]:
    """The combinations that take, from at least one list, a value beyond those used."""
    old = [values[:size] for values, size in zip(lists, used, strict=True)]
    return chain(*[product(*old[:i], lists[i][size:], *lists[i + 1 :]) for i, size in enumerate(used)])


def builder(node: Node, operation: Any, algebra: Algebra) -> Callable[[tuple[Any, ...]], Any]:
    """How one of a node's edges makes its value."""
    return _Run if type(node) is Prefix else _only if operation is None else algebra(operation)


def key_for(node: Node, key: Key) -> Key:
    """The equivalence is one of phrases, and a Prefix is none."""
    return _identities if type(node) is Prefix else key


def _only(parts: tuple[Any, ...]) -> Any:
    return parts[0]


def _identities(run: _Run) -> tuple[int, ...]:
    return tuple(map(id, run))


def spliced(parts: tuple[Any, ...]) -> tuple[Any, ...]:
    """The values of the parts, with those of a Prefix in its place."""
    return tuple(chain.from_iterable(part if type(part) is _Run else (part,) for part in parts))
