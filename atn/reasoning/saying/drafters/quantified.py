"""The determiner that a formula begins with, and its noun and scope (Barwise and Cooper 1981)."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import NamedTuple

from atn.reasoning.saying.skeletons import Kind, atom, kind_of
from logic.substitution import Builder
from logic.terms import (
    And,
    Binder,
    Bound,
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
    conjuncts,
)

COUNTERS = ("at-least", "at-most", "exactly", "more-than", "fewer-than")
_VAGUE = ("most", "many", "few", "several", "enough", "almost-all")
_SYMMETRIC = ("a", "no", "several", *COUNTERS)
Head = Callable[[Sequence[Term], Var], Term | None]
Opener = Callable[[Binder], tuple[Var, Term]]


class Quantified(NamedTuple):
    determiner: str
    """The root of one of `english`'s."""
    variable: Var
    restriction: tuple[Term, ...]
    scope: Term | None
    """None if it only says that there are such things."""
    number: str = ""

    @property
    def is_plural(self) -> bool:
        return self.determiner in (*_VAGUE, "all") or self.number not in ("", "1")

    @property
    def is_symmetric(self) -> bool:
        """Whether its noun and scope can change places, so that it can follow *there is*."""
        return self.determiner in _SYMMETRIC

    @property
    def conditions(self) -> tuple[Term, ...]:
        return (*self.restriction, *(conjuncts(self.scope) if self.scope else ()))

    def divisions(self) -> Iterator["Quantified"]:
        """Itself, and then with all but one conjunct of its scope said of the noun."""
        yield self
        parts = conjuncts(self.scope) if self.scope and self.is_symmetric else []
        for part in parts if len(parts) > 1 else ():
            yield self._replace(restriction=tuple([each for each in self.conditions if each is not part]), scope=part)


def quantified(formula: Term, opened: Opener, head: Head) -> Quantified | None:
    """`opened` gives a binder's variable and its body with that. `head` picks the noun among conditions on one."""
    match formula:
        case ForAll():
            variable, body = opened(formula)
            if isinstance(body, Implies) and _are_all(body.right, conjuncts(body.left), variable, {variable}):
                return Quantified("at-most", variable, tuple(conjuncts(body.left)), None, "1")
            if isinstance(body, Implies):
                return Quantified("every", variable, tuple(conjuncts(body.left)), body.right)
            return Quantified("every", variable, (), body)
        case Exists():
            return _some(*opened(formula), opened, head)
        case Not(Exists() as denied):
            some = _some(*opened(denied), opened, head)
            return some._replace(determiner="no") if some.determiner == "a" else None
    match atom(formula):
        case name, [Lambda() as noun, Lambda() as scope] if name in _VAGUE:
            return _related(name, noun, scope, opened)
        case name, [Const(number), Lambda() as noun, Lambda() as scope] if name in COUNTERS:
            return _related(name, noun, scope, opened)._replace(number=number)
    return None


def _related(determiner: str, noun: Lambda, scope: Lambda, opened: Opener) -> Quantified:
    variable, restriction = opened(noun)
    said = None if noun is scope and determiner in _SYMMETRIC else Builder().instantiate(scope.body, variable)
    return Quantified(determiner, variable, tuple(conjuncts(restriction)), said)


def _some(variable: Var, body: Term, opened: Opener, head: Head) -> Quantified:
    if (two := _of_two(variable, body)) is not None:
        shared, is_exact = two
        if is_exact:
            return Quantified("exactly", variable, tuple(shared), None, "2")
        one = _some(variable, reduce(And, shared), opened, head) if shared else Quantified("a", variable, (), None)
        if one.determiner == "a":
            return one._replace(determiner="at-least", number="2")
    parts = conjuncts(body)
    for part in parts:
        rest = [each for each in parts if each is not part]
        if unique := sole_condition(part, variable):
            described = tuple(conjuncts(Builder().instantiate(unique, variable)))
            if rest:
                return Quantified("the", variable, described, reduce(And, rest))
            return Quantified("exactly", variable, described, None, "1")
    noun = head(parts, variable)
    if noun is None:
        restriction = conjuncts(body.left) if isinstance(body, And) else []
    elif isinstance(body, And) and noun in conjuncts(body.left):
        restriction = conjuncts(body.left)
    else:
        restriction = [noun]
    scope = [part for part in parts if part not in restriction]
    return Quantified("a", variable, tuple(restriction), reduce(And, scope) if scope else None)


def sole_condition(formula: Term, thing: Term | None = None) -> Term | None:
    """Of ∀v[φ ↔ v = a], where φ does not mention a: φ, with v still bound. `thing` is what a must be."""
    if isinstance(formula, ForAll) and isinstance(formula.body, Iff):
        for condition, equation in (formula.body.parts, formula.body.parts[::-1]):
            if isinstance(equation, Equals) and Bound(0) in equation.parts and condition.loose:
                other = equation.right if equation.left is Bound(0) else equation.left
                is_thing = other is thing and (isinstance(other, Const) or other not in condition.subterms())
                if is_thing and kind_of(other) is Kind.INDIVIDUAL:
                    return condition
    return None


def _of_two(variable: Var, body: Term) -> tuple[list[Term], bool] | None:
    """The conditions on a variable, if the body says that another thing meets them; and whether no third does."""
    unlike = {Not(Equals(variable, Bound(0))), Not(Equals(Bound(0), variable))}
    for other in conjuncts(body):
        if isinstance(other, Exists) and not unlike.isdisjoint(inner := conjuncts(other.body)):
            own = [each for each in (*conjuncts(body), *inner) if each is not other and not each.loose]
            closures = {each for each in inner if _are_all(each, own, variable, {variable, Bound(1)})}
            theirs = {each for each in inner if each.loose} - unlike - closures
            if theirs == {Builder().replace(each, (variable,), Bound(0)) for each in own}:
                return own, bool(closures)
    return None


def _are_all(formula: Term, conditions: list[Term], variable: Var, things: set[Term]) -> bool:
    """Whether it says that whatever meets the conditions on a variable is one of these things."""
    match formula:
        case ForAll(_, Implies(noun, result)):
            equations = result.parts if isinstance(result, Or) else [result]
            sides = {frozenset(each.parts) if isinstance(each, Equals) else None for each in equations}
            same = {Builder().replace(each, (variable,), Bound(0)) for each in conditions}
            return set(conjuncts(noun)) == same and sides == {frozenset((Bound(0), thing)) for thing in things}
    return False
