"""Types for untyped formulas, such as those of NLTK's grammars, so that a model or the prover can interpret them."""

from collections.abc import Callable, Hashable
from typing import Any

from logic.descriptions import THE, without_descriptions
from logic.inference import TypeVariable, describe, resolve, unify
from logic.models import ModelError
from logic.nltk_notation import IOTA
from logic.substitution import Builder
from logic.terms import Apply, Binder, Bound, Connective, Const, Equals, Lambda, Not, Term, Var, applied, spine
from logic.types import UNTYPED, Function, T, Type, argument_types

Later = Callable[[], Term]
"""Builds a typed term, once all the types are known."""


def is_untyped(term: Term) -> bool:
    return any(isinstance(part, Const | Var | Binder) and part.type is UNTYPED for part in term.subterms())


def typed(term: Term) -> Term:
    """The term with the types that its use implies: a phrase is a formula or a predicate, and the rest is of type e.

    Each occurrence of a word is typed by itself. A typed term is returned as it is.
    """
    if not is_untyped(term):
        return term
    try:
        return Typing(lambda word, arguments: object()).add(term, TypeVariable(T))()
    except ModelError as error:
        raise ModelError(f"no types fit the formula {term}, so it has no value in a model: {error}") from None


class Typing:
    """Finds the types of several terms at once. Each free variable has one type in them all.

    So have the occurrences of words to which `sense`, given the word and its number of arguments, gives one key.
    NLTK's see(x, y) is see(x)(y) where Montague's is see(y)(x), so the arguments of each word change places.
    """

    def __init__(self, sense: Callable[[str, int], Hashable]) -> None:
        self._sense = sense
        self._types: dict[Hashable, TypeVariable] = {}

    def add(self, term: Term, wanted: Any = T) -> Later:
        """Raises ModelError, with the cause, if the term cannot have this type beside those already added."""
        build = self._infer(term, wanted, ())
        return lambda: without_descriptions(build())

    def _infer(self, part: Term, wanted: Any, binders: tuple[TypeVariable, ...]) -> Later:
        match part:
            case Binder(_, body):
                variable, result = TypeVariable(), TypeVariable(T) if isinstance(part, Lambda) else T
                if isinstance(part, Lambda):
                    _need((variable, result), wanted, "a lambda term")
                else:
                    _need(T, wanted, "a formula")
                inside = self._infer(body, result, (variable, *binders))
                return lambda: type(part)(resolve(variable), inside())
            case Not(body):
                _need(T, wanted, "a negation")
                inside = self._infer(body, T, binders)
                return lambda: Not(inside())
            case Connective(left, right) | Equals(left, right):
                _need(T, wanted, "a formula")
                side = TypeVariable() if isinstance(part, Equals) else T
                one, other = self._infer(left, side, binders), self._infer(right, side, binders)
                return lambda: type(part)(one(), other())
            case Const() | Var() | Bound() | Apply():
                return self._application(*spine(part), wanted, binders)
        raise ModelError("it mixes typed and untyped parts")

    def _application(self, head: Term, arguments: list[Term], wanted: Any, binders: tuple[TypeVariable, ...]) -> Later:
        types = [TypeVariable() for _ in arguments]
        for of in reversed(types):
            wanted = (of, wanted)
        function: Later | None = None
        if head is IOTA:
            _need(THE.type, wanted, "iota, which names an individual,")
        elif isinstance(head, Bound):
            _need(binders[head.index], wanted, "a bound variable")
        elif isinstance(head, Const | Var):
            key = head if isinstance(head, Var) else self._sense(head.name, len(arguments))
            _need(self._types.setdefault(key, TypeVariable()), wanted, head.name)
        else:
            function = self._infer(head, wanted, binders)
        given = [self._infer(argument, of, binders) for argument, of in zip(arguments, types, strict=True)]

        def build() -> Term:
            parts = [later() for later in given]
            if isinstance(head, Const | Var):
                return _turned(head, resolve(wanted), parts)
            return applied(function() if function else head, *parts)

        return build


def _need(found: Any, wanted: Any, what: str) -> None:
    if not unify(found, wanted):
        raise ModelError(f"{what} has type {describe(found)}, and stands where type {describe(wanted)} is needed")


def _turned(atom: Const | Var, type: Any, arguments: list[Term]) -> Term:
    """A word or a free variable applied to its arguments in the opposite order. Those that it lacks are abstracted."""
    places, result = argument_types(type), type
    for _ in places:
        result = result.result
    for place in places:
        result = Function(place, result)
    kind = Const if isinstance(atom, Const) else Var
    missing: tuple[Type, ...] = places[len(arguments) :]
    shifted = [Builder().shift(argument, len(missing)) for argument in reversed(arguments)]
    term = applied(kind(atom.name, result), *map(Bound, range(len(missing))), *shifted)
    for variable in reversed(missing):
        term = Lambda(variable, term)
    return term
