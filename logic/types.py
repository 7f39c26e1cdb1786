"""The types of intensional logic (Montague 1973). They are interned, so `is` compares them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar


class Type:
    """A basic type or a function type."""

    # A binder keeps its type where other terms keep a subterm. These let it pass for one without variables.
    loose: ClassVar[int] = 0
    free: ClassVar[int] = 0
    size: ClassVar[int] = 0


@dataclass(frozen=True, eq=False, repr=False)
class Basic(Type):
    name: str
    constant: str

    def __repr__(self) -> str:
        return self.name

    def __reduce__(self) -> str:
        return self.constant


@dataclass(frozen=True, eq=False, repr=False, init=False)
class Function(Type):
    """⟨argument, result⟩."""

    argument: Type
    result: Type

    def __new__(cls, argument: Type, result: Type) -> Function:
        if known := _FUNCTIONS.get((argument, result)):
            return known
        fresh = super().__new__(cls)
        vars(fresh).update(argument=argument, result=result)
        return _FUNCTIONS.setdefault((argument, result), fresh)

    def __repr__(self) -> str:
        return f"⟨{self.argument},{self.result}⟩"

    def __reduce__(self) -> tuple[Any, ...]:
        return Function, (self.argument, self.result)


_FUNCTIONS: dict[tuple[Type, Type], Function] = {}

E = Basic("e", "E")
T = Basic("t", "T")
S = Basic("s", "S")
"""Indices: a world and a time. Only the two-sorted translation has terms of this type."""
UNTYPED = Basic("?", "UNTYPED")
"""The type of every term of the untyped lambda calculus, as NLTK's grammars use it."""


def intension(of: Type) -> Function:
    return Function(S, of)


def relation(*arguments: Type) -> Type:
    """The type that takes these arguments one by one and gives a truth value."""
    return Function(arguments[0], relation(*arguments[1:])) if arguments else T


@cache
def argument_types(of: Type) -> tuple[Type, ...]:
    """The arguments that a term of this type takes, first applied first."""
    return (of.argument, *argument_types(of.result)) if isinstance(of, Function) else ()


CONCEPT = intension(E)
PROPOSITION = intension(T)
PROPERTY = intension(relation(CONCEPT))
QUANTIFIER = intension(relation(PROPERTY))
"""The intension of a term phrase: a property of properties."""

# Bennett's (1976) counterparts, with individuals where Montague has individual concepts.
SIMPLE_PROPERTY = intension(relation(E))
SIMPLE_QUANTIFIER = intension(relation(SIMPLE_PROPERTY))
