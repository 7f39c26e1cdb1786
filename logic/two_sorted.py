"""Gallin's (1975) translation of intensional logic into type theory with explicit indices."""

from logic.limits import make_room
from logic.substitution import Builder
from logic.terms import (
    And,
    Apply,
    Atom,
    Binder,
    Bound,
    Connective,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Has,
    Lambda,
    Necessarily,
    Not,
    Postulate,
    Term,
    Up,
    Var,
    Will,
    applied,
    node,
    spine,
)
from logic.types import E, S, intension, relation

NOW = Var("i", S)
"""The index of evaluation."""

BEFORE = Const("before", relation(S, S), Postulate.NAME)
"""before(i, k): the two indices have the same world, and the time of i is the earlier."""


def two_sorted(term: Term, index: Term = NOW) -> Term:
    """The term without ^, ˇ, □, W and H. Every constant but a name takes an index as its first argument."""
    make_room(term.depth)
    build = Builder()

    def translate(term: Term, now: Term) -> Term:
        match term:
            case Const() if term.postulate is not Postulate.NAME:
                return Apply(Const(term.name, intension(term.type), term.postulate, term.symbol, term.base), now)
            case Atom():
                return term
            case Down(body):
                return Apply(translate(body, now), now)
            case Up(body):
                return Lambda(S, elsewhere(body))
            case Necessarily(body):
                return ForAll(S, elsewhere(body))
            case Will(body):
                return Exists(S, And(applied(BEFORE, Bound(0), build.shift(now, 1)), elsewhere(body)))
            case Has(body):
                return Exists(S, And(applied(BEFORE, build.shift(now, 1), Bound(0)), elsewhere(body)))
            case Binder(variable, body):
                return type(term)(variable, translate(body, build.shift(now, 1)))
            case Not(body):
                return Not(translate(body, now))
        return node(type(term), translate(term.left, now), translate(term.right, now))

    def elsewhere(body: Term) -> Term:
        return translate(build.shift(body, 1), Bound(0))

    return translate(term, index)


def is_first_order(term: Term) -> bool:
    """Whether a formula has only relations between individuals, connectives, and quantifiers over individuals."""
    stack = [term]
    while stack:
        match part := stack.pop():
            case Connective() | Not():
                stack += part.parts
            case Exists(variable, body) | ForAll(variable, body) if variable is E:
                stack.append(body)
            case Equals(left, right) if _is_individual(left) and _is_individual(right):
                pass
            case _:
                predicate, arguments = spine(part)
                if not (isinstance(predicate, Const) and predicate.type is relation(*[E] * len(arguments))):
                    return False
                if not all(map(_is_individual, arguments)):
                    return False
    return True


def _is_individual(term: Term) -> bool:
    return isinstance(term, Bound) or (isinstance(term, Const | Var) and term.type is E)
