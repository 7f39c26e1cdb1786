"""Feature structures as graphs.

A graph is a tuple of cells, the root first and the rest in the order of a walk from it. A variable is only a cell, so
two structures that differ in the names of their variables are the same tuple.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from enum import IntEnum
from typing import Any, NamedTuple

from logic.substitution import Builder
from logic.terms import HOLE, Hole, Term
from logic.types import UNTYPED

TYPE, SLASH = "*type*", "*slash*"
"""The features that NP/PP is short for: its TYPE is NP, and its SLASH a record whose TYPE is PP."""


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
