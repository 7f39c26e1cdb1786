"""A formula as English shows it: without ^, ˇ and *, which no word stands for.

A constant keeps its postulate, and the type of its result alone. A variable is an individual, a proposition or a
property. An argument that is a function is always a λ, so its form shows what kind of thing it is.
"""

import re
from enum import Enum

from logic.checking import type_of
from logic.quantifiers import EXCEED, REACH
from logic.substitution import Builder
from logic.terms import (
    Apply,
    Binder,
    Bound,
    Const,
    Down,
    Lambda,
    Postulate,
    Term,
    Up,
    Var,
    applied,
    node,
    spine,
)
from logic.types import E, Function, S, T, Type, argument_types, relation

SET = relation(E)
_SIGNS: dict[Term, str] = {EXCEED: ">", REACH: "≥"}
"""These have the names of verbs."""
_LETTER = re.compile(r"[^\W\d_]\d*")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")


class Kind(Enum):
    """What an argument is. The letters spell the frames of words: `ep` is that of *believe*."""

    INDIVIDUAL = "e"
    PROPOSITION = "p"
    PROPERTY = "P"
    QUANTIFIER = "Q"
    QUESTION = "q"


def skeleton(term: Term) -> Term:
    return _stripped(term, type_of(term))


def _stripped(term: Term, of: Type | None = None) -> Term:
    """`of` is the term's type, where that is known."""
    while isinstance(term, Up | Down):
        term = term.body
    places = [place for place in argument_types(of) if place is not S] if of else []
    if isinstance(term, Binder):
        rest = relation(*places[1:]) if isinstance(term, Lambda) and places else None
        return type(term)(_sort(term.type), _stripped(term.body, rest))
    if places:
        inner = Apply(Builder().shift(term, 1), Bound(0))
        return Lambda(_sort(places[0]), _stripped(inner, relation(*places[1:])))
    if isinstance(term, Apply):
        head, arguments = spine(term)
        wanted = [place for place in argument_types(head.type) if place is not S] if isinstance(head, Const) else []
        types = [*wanted, *[None] * len(arguments)]
        return applied(_stripped(head), *map(_stripped, arguments, types))
    if isinstance(term, Const | Var):
        return _word(term)
    return (
        node(type(term), term.left if term.left is T else _stripped(term.left), _stripped(term.right))
        if term.size > 1
        else term
    )


def _word(atom: Const | Var) -> Const:
    """A free variable is said as a name is. TallerThan and taller_than are taller-than."""
    result = atom.type
    while isinstance(result, Function):
        result = result.result
    postulate = (atom.base or atom).postulate if isinstance(atom, Const) else Postulate.NONE
    if postulate is Postulate.NAME:
        postulate = Postulate.NONE
    name = _SIGNS.get(atom, atom.name.rstrip("*") or atom.name)
    if not is_letter(name) and not name.isupper():
        name = _CAMEL.sub("-", name).replace("_", "-").lower().strip("-") or name
    return Const(name, result, Postulate.NAME if _sort(atom.type) is E else postulate)


def _sort(of: Type) -> Type:
    while isinstance(of, Function) and of.argument is S:
        of = of.result
    return SET if isinstance(of, Function) else of


def is_letter(name: str) -> bool:
    return bool(_LETTER.fullmatch(name))


def kind_of(argument: Term) -> Kind:
    """Of a part of a skeleton whose variables have been opened."""
    if isinstance(argument, Lambda):
        return {E: Kind.PROPERTY, T: Kind.QUESTION}.get(argument.type, Kind.QUANTIFIER)  # type: ignore[call-overload, no-any-return]
    head, arguments = spine(argument)
    if isinstance(head, Var) and head.type is SET and not arguments:
        return Kind.INDIVIDUAL  # It is said by its letter.
    return Kind.INDIVIDUAL if isinstance(head, Const | Var) and head.type is E else Kind.PROPOSITION


def atom(formula: Term) -> tuple[str, list[Term]]:
    """The name of the constant at its head, if it has one, and the arguments with the subject first."""
    head, arguments = spine(formula)
    return head.name if isinstance(head, Const) else "", arguments[::-1]


def operands(formula: Term) -> list[Term]:
    """The parts that a formula's own connective joins, however they are grouped."""
    return [each for part in formula.parts for each in (operands(part) if type(part) is type(formula) else [part])]
