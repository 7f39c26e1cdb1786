"""Each term is made once (hash consing), with a summary of the variables in it.

Each kind of term has a table, which holds them weakly, so they die with their last user; `_sweep` drops the dead
entries. An entry is keyed by the ids of the term's parts, which stay valid for as long as the term lives.
"""

from __future__ import annotations

from collections.abc import Hashable
from threading import RLock
from typing import Any, ClassVar, TypeVar
from weakref import ref

from logic import primitives

_LARGEST = 2**60
_SWEEP_FLOOR = 50_000


class Cell:
    """What a term holds."""

    __slots__ = ("__weakref__", "free", "left", "loose", "right", "size")
    left: Any
    right: Any
    loose: int
    """Bit i is set if the de Bruijn index i points out of the term."""
    free: int
    """A bit for each free variable (two may share one), and INDEXICAL unless the term is modally closed."""
    size: int
    """How many symbols it has when it is written out, or _LARGEST if that is less."""

    binds: ClassVar[int] = 0
    """1 for a kind that binds a variable."""
    keeps: ClassVar[int] = -1
    sets: ClassVar[int] = 0
    """The bits of `free` that it keeps from its body, and those that it adds."""


class _Blank(Cell):
    """A term while it is still being filled in."""

    __slots__ = ()


class _Table:
    """The terms of one kind. It copies what the kind says of variables, since compiled code is slow to ask a class."""

    __slots__ = ("binds", "keeps", "sets", "terms")

    def __init__(self, kind: type[Cell]) -> None:
        self.binds, self.keeps, self.sets = kind.binds, kind.keeps, kind.sets
        self.terms: dict[Hashable, ref[Any]] = {}


AnyCell = TypeVar("AnyCell", bound=Cell)
_tables: dict[type, _Table] = {}
_lock = RLock()
_until_sweep = _SWEEP_FLOOR


def node(kind: type[AnyCell], left: Any, right: Cell) -> AnyCell:
    """The compound term of this kind. For a binder or an operator, `left` is a type."""
    table = _tables.get(kind)
    if table is None:
        table = _tables.setdefault(kind, _Table(kind))
    key = primitives.ids(left, right, table)
    known = table.terms.get(key)
    if known is not None and (found := known()) is not None:
        return found  # type: ignore[no-any-return]
    term = primitives.blank(kind, _Blank)
    term.left, term.right = left, right
    if isinstance(left, Cell):
        part = left
        term.loose = part.loose | right.loose
        term.free = part.free | right.free
        size = part.size + right.size + 1
    else:
        term.loose = right.loose >> 1 if table.binds else right.loose
        term.free = right.free & table.keeps | table.sets
        size = left.size + right.size + 1
    term.size = size if size < _LARGEST else _LARGEST
    return _enter(table.terms, key, kind, term)


def atom(kind: type[AnyCell], left: Any, right: Any, loose: int = 0, free: int = 0) -> AnyCell:
    """The term of this kind that has no parts. `left` and `right` say which it is."""
    table, key = _tables.get(kind) or _tables.setdefault(kind, _Table(kind)), (left, right)
    known = table.terms.get(key)
    if known is not None and (found := known()) is not None:
        return found  # type: ignore[no-any-return]
    term = primitives.blank(kind, _Blank)
    term.left, term.right, term.loose, term.free, term.size = left, right, loose, free, 1
    return _enter(table.terms, key, kind, term)


def _enter(terms: dict[Hashable, ref[Any]], key: Hashable, kind: type[AnyCell], made: Any) -> AnyCell:
    """The term under this key: the new one, unless a live one is there, perhaps from another thread."""
    global _until_sweep
    if type(made) is not kind:
        made.__class__ = kind
    term: AnyCell = made
    new = primitives.weak(term)
    if terms.setdefault(key, new) is new:
        _until_sweep -= 1
        if _until_sweep < 0:
            _sweep()
        return term
    with _lock:
        rival: AnyCell | None = terms.setdefault(key, new)()
        if rival is not None:
            return rival
        terms[key] = new
        return term


def cells_in(whole: Cell) -> list[Any]:
    """Each distinct part of a term once, from left to right, the whole first."""
    found, seen, stack = [], set(), [whole]
    while stack:
        cell = stack.pop()
        if cell not in seen:
            seen.add(cell)
            found.append(cell)
            if isinstance(cell.right, Cell):
                stack.append(cell.right)
            if isinstance(cell.left, Cell):
                stack.append(cell.left)
    return found


def _sweep() -> None:
    global _until_sweep
    with _lock:
        _until_sweep = _SWEEP_FLOOR
        for table in list(_tables.values()):
            terms = table.terms
            for key, known in terms.copy().items():
                if known() is None:
                    terms.pop(key, None)
            _until_sweep += len(terms)
