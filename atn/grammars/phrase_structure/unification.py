"""Unification of feature graphs, by merging their cells in a workspace (union and find)."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from typing import Any

from atn.grammars.phrase_structure.features import (
    SLASH,
    Clash,
    Graph,
    GraphCell,
    Kind,
    NotAFormulaError,
    OvergrownError,
    formula,
    hole,
    substituted,
)
from logic.substitution import Builder
from logic.terms import Const, Term
from logic.types import UNTYPED

DEEPEST = 500
LARGEST = 10_000

_VARIABLE, _RECORD, _LIST, _ATOM, _SLOT = Kind.VARIABLE, Kind.RECORD, Kind.LIST, Kind.ATOM, Kind.SLOT
_JOINED = {Kind.CONCATENATION: Kind.TUPLE, Kind.UNION: Kind.SET}
_NO_SLASH = GraphCell(Kind.ATOM, False)
_new_tuple = tuple.__new__


def _cell(kind: Kind, label: Any, arcs: list[int]) -> GraphCell:
    """As GraphCell(…) makes it, in half the time."""
    return _new_tuple(GraphCell, (kind, label, tuple(arcs)))


class Workspace:
    """Cells that unification may merge. `reduce` gives a term's normal form."""

    def __init__(self, graph: Iterable[GraphCell], reduce: Callable[[Term], Term]) -> None:
        self.cells, self.reduce = list(graph), reduce
        self.forward: list[int | None] = [None] * len(self.cells)
        """The cell that each has been merged into."""
        self.open: set[int] = set()
        """The cells whose values are being worked out. To meet one again is to find it inside itself."""

    def new(self, cell: GraphCell) -> int:
        self.cells.append(cell)
        self.forward.append(None)
        return len(self.cells) - 1

    def add(self, graph: Graph, part: int = 0) -> int:
        """Copy in the features of a daughter, with fresh variables. Its slots now say which daughter it is."""
        root = len(self.cells)
        for cell in graph:
            kind = cell.kind
            if kind is _SLOT:
                cell = _cell(kind, (part, cell.label), [])
            elif kind is not _ATOM and kind is not _VARIABLE:
                cell = _cell(kind, cell.label, [root + arc for arc in cell.arcs])
            self.new(cell)
        return root

    def find(self, index: int) -> int:
        while (merged := self.forward[index]) is not None:
            index = merged
        return index

    def unify(self, first: int, second: int) -> None:
        """Merge two structures, or raise Clash."""
        pending, compared = [second, first], []
        while pending:
            one = self.find(pending.pop())
            other = self.find(pending.pop())
            left, right = self.cells[one], self.cells[other]
            if one == other:
                continue
            kind, other_kind = left.kind, right.kind
            if other_kind is _VARIABLE:
                self.forward[other] = one
            elif kind is _VARIABLE:
                self.forward[one] = other
            elif kind is _RECORD and other_kind is _RECORD:
                self.cells[one], self.forward[other] = self._merged(left, right, pending), one
            elif kind is _LIST and other_kind is _LIST and len(left.arcs) == len(right.arcs):
                for ours, theirs in zip(left.arcs, right.arcs, strict=True):
                    pending += theirs, ours
                self.forward[other] = one
            elif kind > _ATOM and other_kind > _ATOM:
                compared.append((one, other))  # Last, when their variables are bound.
            elif left != right:
                raise Clash
        for one, other in compared:
            if self.value(one) != self.value(other):
                raise Clash

    def _merged(self, left: GraphCell, right: GraphCell, pending: list[int]) -> GraphCell:
        """The record with the features of both. The two values of each that they share are left to be unified."""
        our_names, our_arcs, their_names, their_arcs = left.label, left.arcs, right.label, right.arcs
        names, arcs, ours, theirs = [], [], 0, 0
        while ours < len(our_names) or theirs < len(their_names):
            if theirs == len(their_names) or (ours < len(our_names) and our_names[ours] < their_names[theirs]):
                name, arc, rival = our_names[ours], our_arcs[ours], None
                ours += 1
            elif ours == len(our_names) or our_names[ours] != their_names[theirs]:
                name, arc, rival = their_names[theirs], their_arcs[theirs], None
                theirs += 1
            else:
                name, arc, rival = our_names[ours], our_arcs[ours], their_arcs[theirs]
                ours, theirs = ours + 1, theirs + 1
            if rival is None and name == SLASH:  # A category with no slash is one whose slash is False.
                rival = self.new(_NO_SLASH)
            # Equal atoms are mostly one object, and have nothing to merge.
            if rival is not None and not (self.cells[arc] is self.cells[rival] and self.cells[arc].kind is _ATOM):
                pending.append(rival)
                pending.append(arc)
            names.append(name)
            arcs.append(arc)
        return _cell(_RECORD, our_names if len(names) == len(our_names) else tuple(names), arcs)

    def freeze(self, root: int, final: bool = False) -> Graph:
        """The graph of a structure. In a `final` one, variables have lost their names and formulas are reduced."""
        queue = [self.find(root)]
        numbers = {queue[0]: 0}
        graph: list[GraphCell] = []
        depth, level_end = 0, 1
        for index in queue:
            if len(graph) == level_end:
                depth, level_end = depth + 1, len(queue)
            if depth > DEEPEST or len(queue) > LARGEST:
                raise OvergrownError(f"features grow past the limit of {DEEPEST} levels or {LARGEST:,} values")
            cell = self.cells[index]
            kind = cell.kind
            if kind is _VARIABLE and final:
                cell = _cell(kind, cell.label[0], [])
            elif kind is not _VARIABLE and kind is not _ATOM:
                cell = cell if kind is _RECORD else self.settled(index, final)
                cell = _cell(cell.kind, cell.label, [self._number(self.find(arc), queue, numbers) for arc in cell.arcs])
            graph.append(cell)
        return tuple(graph)

    def _number(self, index: int, queue: list[int], numbers: dict[int, int]) -> int:
        """Sharing matters only where unification can add something. Any other value is written out each time."""
        kind = self.cells[index].kind
        if kind is _VARIABLE or kind is _RECORD or kind is _LIST:
            if index in numbers:
                return numbers[index]
            numbers[index] = len(queue)
        queue.append(index)
        return len(queue) - 1

    def value(self, index: int) -> Hashable:
        """What is equal for two cells just if they hold the same."""
        index = self.find(index)
        cell = self.settled(index, reduced=True)
        if cell.kind is Kind.VARIABLE:
            return index
        self._enter(index)
        members = [self.value(arc) for arc in cell.arcs]
        self.open.remove(index)
        return cell.kind, cell.label, frozenset(members) if cell.kind in (Kind.SET, Kind.UNION) else tuple(members)

    def settled(self, index: int, reduced: bool) -> GraphCell:
        """A cell with what its variables are bound to filled in."""
        cell = self.cells[index]
        if cell.kind is Kind.FORMULA:
            leaves: dict[Term, int] = {}
            term = self._term(index, leaves)
            return formula(self.reduce(term) if reduced else term, leaves)
        if cell.kind in _JOINED:
            cell = self._joined(index)
        if cell.kind in (Kind.SET, Kind.UNION):
            self._enter(index)
            members = {self.value(arc): arc for arc in cell.arcs}
            self.open.remove(index)
            return cell._replace(arcs=tuple([members[value] for value in sorted(members, key=_order)]))
        return cell

    def _term(self, index: int, leaves: dict[Term, int]) -> Term:
        index = self.find(index)
        kind, label, arcs = self.cells[index]
        if kind is Kind.FORMULA:
            self._enter(index)
            values = {hole(place): self._term(arc, leaves) for place, arc in enumerate(arcs)}
            self.open.remove(index)
            return substituted(label, values, Builder())
        if kind is Kind.ATOM:
            return Const(str(label), UNTYPED)
        if kind not in (Kind.VARIABLE, Kind.SLOT):
            raise NotAFormulaError
        leaves[hole(index)] = index
        return hole(index)

    def _joined(self, index: int) -> GraphCell:
        """Splice the members that are sequences of the same kind."""
        kind, arcs, unbound = self.cells[index].kind, list[int](), False
        self._enter(index)
        for arc in map(self.find, self.cells[index].arcs):
            member = self._joined(arc) if self.cells[arc].kind is kind else self.cells[arc]
            unbound |= member.kind in (Kind.VARIABLE, kind)
            arcs += member.arcs if member.kind in (kind, _JOINED[kind]) else [arc]
        self.open.remove(index)
        return GraphCell(kind if unbound else _JOINED[kind], None, tuple(arcs))

    def _enter(self, index: int) -> None:
        if index in self.open:
            raise Clash
        self.open.add(index)


def _order(value: Any) -> str:
    """An order for the members of a set that is the same on every run."""
    if isinstance(value, tuple | frozenset):
        members = [_order(member) for member in value]
        return f"({' '.join(members if isinstance(value, tuple) else sorted(members))})"
    return repr(value)
