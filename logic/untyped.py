"""Types for the untyped formulas of NLTK's grammars, so that a model can evaluate them."""

from collections.abc import Callable
from typing import Any

from logic.inference import Unknown, resolve, unify
from logic.models import ModelError
from logic.substitution import Builder
from logic.terms import Apply, Binder, Bound, Connective, Const, Equals, Lambda, Not, Term, Var, applied, spine
from logic.types import UNTYPED, Function, T, Type, argument_types

_Later = Callable[[], Term]
"""Builds a typed term, once all the types are known."""


def typed(term: Term) -> Term:
    """The term with the types that its use implies: a phrase is a formula or a predicate, and the rest is of type e.

    NLTK's see(x, y) is see(x)(y) where Montague's is see(y)(x), so the arguments of each constant change places.
    A typed term is returned as it is.
    """
    if not any(isinstance(part, Const | Var | Binder) and part.type is UNTYPED for part in term.subterms()):
        return term
    free: dict[str, Unknown] = {}

    def need(one: Any, other: Any) -> None:
        if not unify(one, other):
            raise ModelError(f"no types fit the formula {term}, so it has no value in a model")

    def infer(part: Term, wanted: Any, binders: tuple[Unknown, ...]) -> _Later:
        match part:
            case Bound(index):
                need(binders[index], wanted)
                return lambda: part
            case Var(name):
                need(free.setdefault(name, Unknown()), wanted)
                return lambda: Var(name, resolve(wanted))
            case Binder(_, body):
                variable, result = Unknown(), Unknown(T) if isinstance(part, Lambda) else T
                need(wanted, (variable, result) if isinstance(part, Lambda) else T)
                inside = infer(body, result, (variable, *binders))
                return lambda: type(part)(resolve(variable), inside())
            case Not(body):
                need(wanted, T)
                inside = infer(body, T, binders)
                return lambda: Not(inside())
            case Connective(left, right) | Equals(left, right):
                need(wanted, T)
                side = Unknown() if isinstance(part, Equals) else T
                one, other = infer(left, side, binders), infer(right, side, binders)
                return lambda: type(part)(one(), other())
            case Const() | Apply():
                head, arguments = spine(part)
                types = [Unknown() for _ in arguments]
                given = [infer(argument, of, binders) for argument, of in zip(arguments, types, strict=True)]
                for of in reversed(types):
                    wanted = (of, wanted)
                if isinstance(head, Const):
                    return lambda: _turned(head.name, resolve(wanted), [build() for build in given])
                function = infer(head, wanted, binders)
                return lambda: applied(function(), *[build() for build in given])
        raise ModelError(f"{term} mixes typed and untyped parts")

    return infer(term, Unknown(T), ())()


def _turned(name: str, type: Any, arguments: list[Term]) -> Term:
    """A constant applied to its arguments in the opposite order. Those that it lacks are abstracted."""
    places, result = argument_types(type), type
    for _ in places:
        result = result.result
    for place in places:
        result = Function(place, result)
    missing: tuple[Type, ...] = places[len(arguments) :]
    shifted = [Builder().shift(argument, len(missing)) for argument in reversed(arguments)]
    term = applied(Const(name, result), *map(Bound, range(len(missing))), *shifted)
    for variable in reversed(missing):
        term = Lambda(variable, term)
    return term
