"""Formulas to and from sympy's propositional logic."""

from functools import cache, reduce
from typing import Any

from logic.canonical import VERUM
from logic.errors import LogicError
from logic.limits import make_room
from logic.terms import And, Connective, Const, Iff, Implies, Not, Or, Term
from logic.types import T

_NAMES: dict[type[Term], str] = {And: "And", Or: "Or", Implies: "Implies", Iff: "Equivalent", Not: "Not"}


@cache
def _proposition() -> Any:
    """The class of symbols that stand for a formula, and print as it does."""
    import sympy

    class Proposition(sympy.Symbol):  # type: ignore[misc]
        __slots__ = ("formula",)

        def __new__(cls, formula: Term) -> Any:
            symbol = sympy.Symbol.__xnew__(cls, str(formula))  # Not from sympy's cache, which goes by the name alone.
            symbol.formula = formula
            return symbol

        def _hashable_content(self) -> tuple[Any, ...]:
            return (*super()._hashable_content(), id(self.formula))

        def __getnewargs_ex__(self) -> tuple[Any, ...]:
            return (self.formula,), {}

    return Proposition


def to_sympy(formula: Term) -> Any:
    """A sympy Boolean. Each largest part that is not made by a connective is a symbol, which `from_sympy` restores."""
    import sympy

    def convert(part: Term) -> Any:
        if isinstance(part, Connective | Not):
            return getattr(sympy, _NAMES[type(part)])(*[convert(each) for each in part.parts])
        return sympy.true if part is VERUM else _proposition()(part)

    make_room(formula.depth)
    return convert(formula)


def from_sympy(expression: Any) -> Term:
    """The formula of a sympy Boolean. A symbol that did not come from `to_sympy` is a constant of type t."""
    import sympy

    if expression is True or expression is False or expression in (sympy.true, sympy.false):
        return VERUM if expression else Not(VERUM)
    if isinstance(expression, sympy.Symbol):
        return getattr(expression, "formula", None) or Const(expression.name, T)
    if not isinstance(expression, sympy.logic.boolalg.BooleanFunction):
        raise LogicError(f"{expression!r} is not a formula of sympy's propositional logic")
    kind: Any = next((kind for kind, name in _NAMES.items() if type(expression) is getattr(sympy, name)), None)
    if kind is None or (kind is Iff and len(expression.args) > 2):
        return from_sympy(expression.to_nnf())
    parts = [from_sympy(part) for part in expression.args]
    return Not(parts[0]) if kind is Not else reduce(kind, parts)
