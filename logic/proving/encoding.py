"""The walk that writes an unfolded formula for Z3. Z3 has no functions as values, so subclasses stand in for them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import chain
from typing import Any

import z3

from logic.proving import direct
from logic.quantifiers import ARITHMETIC, OPERATIONS, Comparison, comparison, value_of
from logic.terms import And, Binder, Bound, Connective, Equals, ForAll, Iff, Implies, Lambda, Not, Or, Term, spine
from logic.two_sorted import BEFORE
from logic.types import Function, T, Type, argument_types

Value = tuple[Any, ...]
"""The Z3 terms that stand for a value. One of a basic type takes one."""
Scope = tuple[tuple[Type, Value], ...]
"""The type and the value of each bound variable, nearest binder first."""


_CONNECTIVES: dict[type[Term], Callable[..., Any]] = {
    Not: direct.denial,
    And: direct.conjunction,
    Or: direct.disjunction,
    Implies: direct.conditional,
    Iff: direct.equation,
    Equals: direct.equation,
}


class Encoder(ABC):
    """`tick` is called at each step, and may raise to stop the work."""

    def __init__(self, context: Any, tick: Callable[[], None]) -> None:
        self.context, self.tick = context, tick
        self._symbols: dict[Term, Any] = {}
        self._closed: dict[Term, Any] = {}

    @abstractmethod
    def sorts(self, of: Type) -> list[Any]:
        """The sorts of the terms in a value of this type."""

    @abstractmethod
    def function(self, term: Term, of: Type, scope: Scope) -> Value:
        """The value of a term of a function type."""

    @abstractmethod
    def apply(self, of: Type, function: Value, arguments: Sequence[Value]) -> Any:
        """The result of such a value, given all of its arguments."""

    @abstractmethod
    def before(self, later: Any, earlier: Any) -> Any:
        """Whether two indices have the same world and their times are in this order."""

    @abstractmethod
    def amount(self, term: Term, other: Fraction | None, scope: Scope) -> Any:
        """The number that a term of type e stands for, where it is compared with this other, if that is given."""

    def compare(self, said: Comparison, scope: Scope) -> Any:
        return self._reckoned(OPERATIONS[said.sign], said.left, said.right, scope)

    def _reckoned(self, operation: Callable[[Any, Any], Any], left: Term, right: Term, scope: Scope) -> Any:
        def side(term: Term, other: Term) -> Any:
            head, terms = spine(term)
            if head in ARITHMETIC:
                return self._reckoned(ARITHMETIC[head], terms[0], terms[1], scope)
            return self.amount(term, value_of(other), scope) if (value := value_of(term)) is None else value

        sides = [side(left, right), side(right, left)]
        if any(map(z3.is_expr, sides)):
            sides = [self.numeral(each) if isinstance(each, Fraction) else each for each in sides]
        return operation(*sides)

    def numeral(self, number: Fraction) -> Any:
        return (z3.IntVal if number.denominator == 1 else z3.RealVal)(str(number), self.context)

    def formula(self, formula: Term) -> Any:
        """A closed formula. Its parts are written once, however many formulas share them."""
        if formula not in self._closed:
            if isinstance(formula, Connective | Not):
                self._closed[formula] = self.connect(type(formula), [self.formula(part) for part in formula.parts])
            else:
                self._closed[formula] = self.result(formula, ())
        return self._closed[formula]

    def result(self, term: Term, scope: Scope, arguments: Sequence[Value] = ()) -> Any:
        """What a term gives for as many arguments as lead to a basic type."""
        self.tick()
        if isinstance(term, Lambda):
            return self.result(term.body, ((term.type, arguments[0]), *scope), arguments[1:])
        if isinstance(term, Binder):
            of, body = term.type, term.body
            return self.quantify(type(term), of, lambda value: self.result(body, ((of, value), *scope)))
        if said := comparison(term):
            return self.compare(said, scope)
        if isinstance(term, Connective | Not | Equals):
            return self.connect(type(term), [self.result(part, scope) for part in term.parts])
        head, given = spine(term)
        of = scope[head.index][0] if isinstance(head, Bound) else head.right
        arguments = [*map(self.value, given, argument_types(of), [scope] * len(given)), *arguments]
        if isinstance(head, Bound):
            return self.apply(of, scope[head.index][1], arguments) if arguments else scope[head.index][1][0]
        return self.before(*chain(*arguments)) if head is BEFORE else self.constant(head, [*chain(*arguments)])

    def value(self, term: Term, of: Type, scope: Scope) -> Value:
        if isinstance(term, Bound):
            return scope[term.index][1]
        return self.function(term, of, scope) if isinstance(of, Function) else (self.result(term, scope),)

    def connect(self, kind: type[Term], parts: list[Any]) -> Any:
        return _CONNECTIVES[kind](*parts)

    def quantify(self, kind: type[Term], of: Type, body: Callable[[Value], Any]) -> Any:
        variables = self.variables(of)
        return direct.quantified(kind is ForAll, variables, body(variables))

    def constant(self, atom: Term, arguments: list[Any]) -> Any:
        """A constant or a free variable, applied to all of its arguments."""
        return direct.applied(self.symbol(atom), arguments, result_type(atom.right) is T)

    def symbol(self, atom: Term) -> Any:
        if atom not in self._symbols:
            self._symbols[atom] = self.declare(*argument_types(atom.right), result_type(atom.right))
        return self._symbols[atom]

    def declare(self, *types: Type) -> Any:
        """A new function symbol. The last type is its result's."""
        return z3.FreshFunction(*chain(*map(self.sorts, types)))

    def variables(self, of: Type) -> Value:
        return tuple(map(z3.FreshConst, self.sorts(of)))


def result_type(of: Type) -> Type:
    return result_type(of.result) if isinstance(of, Function) else of
