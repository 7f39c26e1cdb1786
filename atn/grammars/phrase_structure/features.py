"""Feature structures as graphs, and their unification.

A graph is a tuple of cells, the root first and the rest in the order of a walk from it. A variable is only a cell, so
two structures that differ in the names of their variables are the same tuple.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from enum import IntEnum
from typing import Any, NamedTuple

from logic.substitution import Builder
from logic.terms import HOLE, Const, Hole, Term
from logic.types import UNTYPED

TYPE, SLASH = "*type*", "*slash*"
"""The features that NP/PP is short for: its TYPE is NP, and its SLASH a record whose TYPE is PP."""
DEEPEST = 500
LARGEST = 10_000


class Kind(IntEnum):
    VARIABLE = 0
    """Its label is its name. Only a ?x is ever bound: @x and a free x stand in formulas alone."""
    RECORD = 1
    """[NUM=sg, PER=3]. Its label is the sorted names of the features, and its arcs lead to their values."""
    LIST = 2
    """[a, b], which unifies member by member. The kinds after this one are compared, and never merged."""
    ATOM = 3
    FORMULA = 4
    """Its label is a term, with a Hole for each arc."""
    SLOT = 5
    """A formula that is kept in a phrase's value. Its label says where."""
    TUPLE = 6
    SET = 7
    CONCATENATION = 8
    """(?a + ?b), until no variable is left in it."""
    UNION = 9


class GraphCell(NamedTuple):
    kind: Kind
    label: Any = None
    arcs: tuple[int, ...] = ()

    def features(self) -> dict[str, int]:
        """The arcs of a record, by name."""
        return dict(zip(self.label, self.arcs, strict=True)) if self.kind is Kind.RECORD else {}


Graph = tuple[GraphCell, ...]
_JOINED = {Kind.CONCATENATION: Kind.TUPLE, Kind.UNION: Kind.SET}


class Clash(Exception):
    """Two structures do not unify."""


class NotAFormulaError(Exception):
    """A variable in a formula is bound to a structure."""


class OvergrownError(Exception):
    """A structure is past the limits on its size."""


def record(features: Mapping[str, int]) -> GraphCell:
    names = tuple(sorted(features))
    return GraphCell(Kind.RECORD, names, tuple([features[name] for name in names]))


def reached(graph: Graph, roots: Iterable[int]) -> list[int]:
    """These cells and those below them, each once for each arc that leads to it."""
    cells, seen = list(roots), set()
    for index in cells:
        if index not in seen:
            seen.add(index)
            cells += graph[index].arcs
    return cells


def hole(index: int) -> Term:
    return Hole(index, UNTYPED)


def substituted(term: Term, values: Mapping[Term, Term], build: Builder) -> Term:
    """The term with a value for each of these holes or free variables, all at once. No value has a loose variable."""
    mask = 0
    for atom in values:
        mask |= atom.free
    mask &= -HOLE
    done = dict(values)

    def visit(part: Any) -> Any:
        if part.free & mask and part.size > 1 and part not in done:
            build.burn()
            done[part] = build.make(type(part), visit(part.left), visit(part.right))
        return done.get(part, part)

    return visit(term)  # type: ignore[no-any-return]


def formula(term: Term, leaves: Mapping[Term, int]) -> GraphCell:
    """The cell of a term in which these atoms stand for cells."""
    used = [part for part in term.subterms() if part in leaves] if leaves else []
    numbered = substituted(term, {leaf: hole(index) for index, leaf in enumerate(used)}, Builder())
    return GraphCell(Kind.FORMULA, numbered, tuple([leaves[leaf] for leaf in used]))


class Workspace:
    """Cells that unification may merge. `reduce` gives a term's normal form."""

    def __init__(self, graph: Iterable[GraphCell], reduce: Callable[[Term], Term]) -> None:
        self.cells, self.reduce = list(graph), reduce
        self.forward: dict[int, int] = {}
        self.open: set[int] = set()
        """The cells whose values are being worked out. To meet one again is to find it inside itself."""

    def new(self, cell: GraphCell) -> int:
        self.cells.append(cell)
        return len(self.cells) - 1

    def add(self, graph: Graph, part: int = 0) -> int:
        """Copy in the features of a daughter, with fresh variables. Its slots now say which daughter it is."""
        root = len(self.cells)
        self.cells += [
            GraphCell(kind, (part, label) if kind is Kind.SLOT else label, tuple([root + arc for arc in arcs]))
            for kind, label, arcs in graph
        ]
        return root

    def find(self, index: int) -> int:
        while index in self.forward:
            index = self.forward[index]
        return index

    def unify(self, first: int, second: int) -> None:
        """Merge two structures, or raise Clash."""
        pairs, compared = [(first, second)], []
        while pairs:
            one, other = map(self.find, pairs.pop())
            left, right = self.cells[one], self.cells[other]
            if one == other:
                continue
            if right.kind is Kind.VARIABLE:
                self.forward[other] = one
            elif left.kind is Kind.VARIABLE:
                self.forward[one] = other
            elif left.kind is right.kind is Kind.RECORD:
                ours, theirs = left.features(), right.features()
                if (SLASH in ours) != (SLASH in theirs):  # A category with no slash is one whose slash is False.
                    (theirs if SLASH in ours else ours)[SLASH] = self.new(GraphCell(Kind.ATOM, False))
                pairs += [(ours[name], theirs[name]) for name in ours if name in theirs]
                self.cells[one], self.forward[other] = record(theirs | ours), one
            elif left.kind is right.kind is Kind.LIST and len(left.arcs) == len(right.arcs):
                pairs += zip(left.arcs, right.arcs, strict=True)
                self.forward[other] = one
            elif min(left.kind, right.kind) > Kind.ATOM:
                compared.append((one, other))  # Last, when their variables are bound.
            elif left != right:
                raise Clash
        if any(self.value(one) != self.value(other) for one, other in compared):
            raise Clash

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

    def freeze(self, root: int, final: bool = False) -> Graph:
        """The graph of a structure. In a `final` one, variables have lost their names and formulas are reduced."""
        queue = [(self.find(root), 0)]
        numbers, graph = {queue[0][0]: 0}, []
        for index, depth in queue:
            if depth > DEEPEST or len(queue) > LARGEST:
                raise OvergrownError(f"features grow past the limit of {DEEPEST} levels or {LARGEST:,} values")
            kind, label, arcs = self.settled(index, final)
            targets = []
            for arc in map(self.find, arcs):
                # Sharing matters only where unification can add something. Any other value is written out each time.
                if arc not in numbers or self.cells[arc].kind > Kind.LIST:
                    numbers[arc] = len(queue)
                    queue.append((arc, depth + 1))
                targets.append(numbers[arc])
            graph.append(GraphCell(kind, label[0] if final and kind is Kind.VARIABLE else label, tuple(targets)))
        return tuple(graph)


def _order(value: Any) -> str:
    """An order for the members of a set that is the same on every run."""
    if isinstance(value, tuple | frozenset):
        members = [_order(member) for member in value]
        return f"({' '.join(members if isinstance(value, tuple) else sorted(members))})"
    return repr(value)
