"""Formulas to and from `nltk.sem.Expression`. NLTK's f(a, b) is f(a)(b), and its expressions are untyped."""

import re
from collections.abc import Callable
from functools import reduce
from typing import Any

from logic.errors import FormulaError, LogicError
from logic.limits import make_room
from logic.nltk_notation import IOTA, Spelling, untyped_atom
from logic.terms import (
    And,
    Apply,
    Binder,
    Bound,
    Connective,
    Const,
    Equals,
    Exists,
    ForAll,
    Iff,
    Implies,
    Lambda,
    Not,
    Or,
    Term,
    Var,
)
from logic.types import CONCEPT, UNTYPED, S, Type

_BINARY = {
    And: "AndExpression", Or: "OrExpression", Implies: "ImpExpression", Iff: "IffExpression",
    Equals: "EqualityExpression",
}  # fmt: skip
_BINDERS = {Lambda: "LambdaExpression", ForAll: "AllExpression", Exists: "ExistsExpression"}
_KINDS: dict[str, Any] = {name: kind for kinds in (_BINARY, _BINDERS) for kind, name in kinds.items()}
_INDEXED = re.compile(r"\(i\d*[,)]|\bi\d+\.")


def read_nltk(text: str) -> Term:
    """The untyped term that a text in NLTK's notation spells. Raises FormulaError, which points at the fault."""
    return from_nltk(parsed_by(_nltk().LogicParser(), text))


def read_typed_in(text: str) -> Term:
    """As `read_nltk`, for what a person types or the `nltk` notation prints.

    Any letter may take arguments, where NLTK allows only capitals. In a formula with explicit indices, each binder
    keeps the sort that its letter shows, so that it is printed with that letter again.
    """
    nltk = _nltk()
    parser = nltk.LogicParser()
    parser.make_VariableExpression = lambda name: (
        nltk.FunctionVariableExpression if isinstance(untyped_atom(name), Var) else nltk.ConstantExpression
    )(nltk.Variable(name))
    return _converted(parsed_by(parser, text), _sort if _INDEXED.search(text) else lambda name: UNTYPED)


def _sort(variable: str) -> Type:
    return S if re.fullmatch(r"i\d+", variable) else CONCEPT if variable.isupper() else UNTYPED


def parsed_by(parser: Any, text: str) -> Any:
    try:
        return parser.parse(text)
    except _nltk().LogicalExpressionException as error:
        lines = str(error).split("\n")  # The cause, the text, and a pointer into it.
        cause = " ".join(lines[0].split()).rstrip(".")
        raise FormulaError(cause[:1].lower() + cause[1:], text, min(len(lines[-1]) - 1, len(text))) from None


def from_nltk(expression: Any) -> Term:
    """An `nltk.sem.Expression` as an untyped term, unreduced. A grammar's ?x and @x are free variables."""
    return _converted(expression, lambda name: UNTYPED)


def _converted(expression: Any, sort: Callable[[str], Type]) -> Term:
    nltk = _nltk()

    def convert(part: Any, bound: tuple[str, ...]) -> Term:
        kind = _KINDS.get(type(part).__name__)
        if isinstance(part, nltk.AbstractVariableExpression):
            name = part.variable.name
            return Bound(bound.index(name)) if name in bound else untyped_atom(name)
        if isinstance(part, nltk.ApplicationExpression):
            return Apply(convert(part.function, bound), convert(part.argument, bound))
        if isinstance(part, nltk.NegatedExpression):
            return Not(convert(part.term, bound))
        if kind in _BINARY:
            return kind(convert(part.first, bound), convert(part.second, bound))  # type: ignore[no-any-return]
        if kind or isinstance(part, nltk.IotaExpression):
            name = part.variable.name
            binder = (kind or Lambda)(sort(name), convert(part.term, (name, *bound)))
            return binder if kind else Apply(IOTA, binder)
        raise LogicError(f"expected an expression of nltk.sem.logic, not {type(part).__name__}")

    return convert(expression, ())


def to_nltk(term: Term) -> Any:
    """The `nltk.sem.Expression` that the `nltk` notation writes."""
    nltk = _nltk()
    make_room(term.depth)
    spelling = Spelling(term)

    def bind(kind: str, binder: Binder, names: tuple[str, ...]) -> Any:
        name = spelling.bound(binder, names)
        return getattr(nltk, kind)(nltk.Variable(name), convert(binder.body, (name, *names)))

    def convert(part: Term, names: tuple[str, ...]) -> Any:
        match part:
            case Const() | Var() | Bound():
                return nltk.VariableExpression(nltk.Variable(spelling.atom(part, names)))
            case Apply(function, Lambda() as description) if function is IOTA:
                return bind("IotaExpression", description, names)
            case Apply():
                return reduce(nltk.ApplicationExpression, [convert(each, names) for each in spelling.call(part)])
            case Connective(left, right) | Equals(left, right):
                return getattr(nltk, _BINARY[type(part)])(convert(left, names), convert(right, names))
            case Not(body):
                return nltk.NegatedExpression(convert(body, names))
            case Binder():
                return bind(_BINDERS[type(part)], part, names)
        raise LogicError(f"NLTK has no expression for {part}")

    return convert(spelling.term, ())


def _nltk() -> Any:
    try:
        from nltk.sem import logic
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(
            f"conversion to and from NLTK needs {error.name}, which is not installed. "
            'In a clone of montague-atn, run: pip install ".[nltk]"',
            name=error.name,
        ) from None
    return logic
