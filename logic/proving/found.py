"""A model that Z3 found, in which any unfolded formula can be evaluated without Z3's help."""

from collections.abc import Callable, Sequence
from typing import Any

from logic.proving.encoding import Value, result_type
from logic.proving.finite import Finite, InexpressibleError
from logic.terms import ForAll, Term
from logic.types import Type


class Found(Finite):
    """The finite encoding again, with every value known. So `formula` gives a truth value."""

    def __init__(self, finite: Finite, model: Any) -> None:
        vars(self).update(vars(finite), _closed={})
        self._finite, self._model = finite, model
        self.facts: dict[tuple[Term, Value], int] = {}
        """What each constant gives for the arguments that it has been asked about."""

    def naming(self, names: Sequence[Term]) -> "Found":
        """The same model, with these names for its individuals in order."""
        named = Found(self._finite, self._model)
        named.facts = self.facts | {(name, ()): number for number, name in enumerate(names)}
        return named

    def satisfies(self, formula: Term) -> bool | None:
        """None if the formula cannot be expressed at this size."""
        try:
            return bool(self.formula(formula))
        except InexpressibleError:
            return None

    def quantify(self, kind: type[Term], of: Type, body: Callable[[Value], Any]) -> Any:
        self.require_whole(of)
        return (all if kind is ForAll else any)(map(body, self.tables(of)))

    def constant(self, atom: Term, arguments: list[Any]) -> Any:
        key = (atom, tuple(arguments))
        if key not in self.facts:
            result = self._model.eval(self._finite.constant(atom, arguments), model_completion=True)
            self.facts[key] = [result.eq(element) for element in self.elements[result_type(atom.right)]].index(True)
        return self.facts[key]
