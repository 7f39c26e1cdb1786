"""Terms of intensional logic: immutable, interned, with de Bruijn indices for bound variables.

Equal terms are one object, so `==` and `hash` cost nothing and ignore the names of bound variables. Take a term apart
with `match`: `case ForAll(type, Implies(restriction, scope))`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import Enum
from typing import Any, Self
from zlib import crc32

from logic.interning import Cell, cells_in
from logic.interning import atom as _atom
from logic.interning import node as node
from logic.types import T, Type

# The bits of `Term.free`. Those above these two stand for free variables.
INDEXICAL = 1
HOLE = 2
_VARIABLE_BITS = 28

WRITERS: dict[str, Callable[..., Any]] = {}
"""How a term writes itself as "text" and for "nltk". The notations build on this module, so the package adds them."""


class Term(Cell):
    """Any expression of the logic. `str` gives the `unicode` notation."""

    __slots__ = ()

    @property
    def modally_closed(self) -> bool:
        """Whether its form shows that it has the same value at every index."""
        return not self.free & INDEXICAL

    @property
    def has_free_variables(self) -> bool:
        return self.free >= 2 * HOLE

    @property
    def parts(self) -> tuple[Term, ...]:
        """The immediate subterms."""
        left, right = self.left, self.right
        if isinstance(right, Term):
            return (left, right) if isinstance(left, Term) else (right,)
        return (left,) if isinstance(left, Term) else ()

    @property
    def depth(self) -> int:
        level, depth = {self}, 0
        while level:
            level, depth = {part for term in level for part in term.parts}, depth + 1
        return depth

    def subterms(self) -> Iterator[Term]:
        """Each distinct subterm once, from left to right, this term first."""
        return iter(cells_in(self))

    def to_nltk(self) -> Any:
        """The same formula as an `nltk.sem.Expression`."""
        return WRITERS["nltk"](self)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("terms are immutable")

    def __delattr__(self, name: str) -> None:
        raise AttributeError("terms are immutable")

    def __reduce__(self) -> tuple[Any, ...]:
        return node, (type(self), self.left, self.right)

    def __repr__(self) -> str:
        return WRITERS["text"](self, "unicode")  # type: ignore[no-any-return]

    def _repr_latex_(self) -> str:
        return f"${WRITERS['text'](self, 'latex')}$"


class Atom(Term):
    __slots__ = ()

    def __reduce__(self) -> tuple[Any, ...]:
        return _atom, (type(self), self.left, self.right, self.loose, self.free)


class Postulate(Enum):
    """What the meaning postulates say of a constant."""

    __hash__ = object.__hash__  # That of Enum is a call in Python, which each constant would make.

    NONE = "none"
    NAME = "name"
    """Rigid: the same at every index."""
    NOUN = "noun"
    """Holds of constant concepts only: man, but not price."""
    EXTENSIONAL = "extensional"
    """walk, find, in."""
    SUBJECT = "subject"
    """Extensional in its subject alone: seek, believe that, try to."""


class Const(Atom):
    """A constant. `name` is its word; `symbol` is how it prints, such as j for john.

    `base` is given for a starred constant only: walk* has the name "walk" and the base walk.
    """

    __slots__ = ()
    __match_args__ = ("name", "type")

    def __new__(
        cls, name: str, type: Type, postulate: Postulate = Postulate.NONE, symbol: str = "", base: Const | None = None
    ) -> Self:
        free = 0 if postulate is Postulate.NAME else INDEXICAL
        return _atom(cls, (name, postulate, symbol or name, base), type, free=free)

    @property
    def name(self) -> str:
        return self.left[0]  # type: ignore[no-any-return]

    @property
    def postulate(self) -> Postulate:
        return self.left[1]  # type: ignore[no-any-return]

    @property
    def symbol(self) -> str:
        return self.left[2]  # type: ignore[no-any-return]

    @property
    def base(self) -> Const | None:
        return self.left[3]  # type: ignore[no-any-return]

    type: Type


class Var(Atom):
    """A free variable."""

    __slots__ = ()
    __match_args__ = ("name", "type")

    def __new__(cls, name: str, type: Type) -> Self:
        number = int(name[1:]) if name[1:].isdecimal() and len(name) < 9 else crc32(name.encode(errors="replace"))
        return _atom(cls, name, type, free=2 * HOLE << number % _VARIABLE_BITS)

    name: str
    type: Type


class Bound(Atom):
    """The variable of the binder that is `index` binders further out; 0 is the nearest."""

    __slots__ = ()
    __match_args__ = ("index",)
    index: int

    def __new__(cls, index: int) -> Self:
        return _atom(cls, index, None, loose=1 << index)


class Hole(Atom):
    """In a template, the place of the part with this index. Unlike a variable, it is not modally closed."""

    __slots__ = ()
    __match_args__ = ("index", "type")

    def __new__(cls, index: int, type: Type) -> Self:
        return _atom(cls, index, type, free=HOLE | INDEXICAL)

    index: int
    type: Type


class Binary(Term):
    __slots__ = ()
    __match_args__ = ("left", "right")
    left: Term
    right: Term

    def __new__(cls, left: Term, right: Term) -> Self:
        return node(cls, left, right)


class Apply(Binary):
    """left(right)."""

    __slots__ = ()


class Capture(Binary):
    """In a template, the hole on the left with the term on the right for the variables that the rule binds."""

    __slots__ = ()


class Equals(Binary):
    __slots__ = ()


class Connective(Binary):
    __slots__ = ()


class And(Connective):
    __slots__ = ()


class Or(Connective):
    __slots__ = ()


class Implies(Connective):
    __slots__ = ()


class Iff(Connective):
    __slots__ = ()


class Binder(Term):
    __slots__ = ()
    __match_args__ = ("type", "body")
    binds = 1

    def __new__(cls, type: Type, body: Term) -> Self:
        return node(cls, type, body)

    type: Type
    """The type of the variable."""
    body: Term


class Lambda(Binder):
    __slots__ = ()


class ForAll(Binder):
    __slots__ = ()


class Exists(Binder):
    __slots__ = ()


class Operator(Term):
    __slots__ = ()
    __match_args__ = ("body",)
    body: Term

    def __new__(cls, body: Term) -> Self:
        return node(cls, T, body)  # An operator has no left part; any one type fills the place.


class Not(Operator):
    __slots__ = ()


class Down(Operator):
    """ˇα, the extension."""

    __slots__ = ()
    sets = INDEXICAL


class Intensional(Operator):
    """An operator that evaluates its body at other indices."""

    __slots__ = ()


class Up(Intensional):
    """^α, the intension."""

    __slots__ = ()
    keeps = ~INDEXICAL


class Necessarily(Intensional):
    """□φ: at every index."""

    __slots__ = ()
    keeps = ~INDEXICAL


class Will(Intensional):
    """Wφ: at some later time."""

    __slots__ = ()
    sets = INDEXICAL


class Has(Intensional):
    """Hφ: at some earlier time."""

    __slots__ = ()
    sets = INDEXICAL


# Each kind has its own names for the two slots.
Var.name = Bound.index = Hole.index = Binder.type = vars(Cell)["left"]
Const.type = Var.type = Hole.type = Binder.body = Operator.body = vars(Cell)["right"]


def applied(function: Term, *arguments: Term) -> Term:
    """function(a)(b)…, which prints as function(…, b, a)."""
    for argument in arguments:
        function = Apply(function, argument)
    return function


def spine(term: Term) -> tuple[Term, list[Term]]:
    """The function and the arguments that `applied` would make this term from."""
    arguments = []
    while isinstance(term, Apply):
        arguments.append(term.right)
        term = term.left
    return term, arguments[::-1]


def conjuncts(formula: Term) -> list[Term]:
    """The parts that ∧ joins, from left to right, however they are grouped."""
    found, stack = [], [formula]
    while stack:
        if isinstance(part := stack.pop(), And):
            stack += (part.right, part.left)
        else:
            found.append(part)
    return found
