"""An equivalent formula that is easier to say: fewer negations, and each quantifier over no more than it must be."""

from collections.abc import Callable
from functools import reduce

from logic.substitution import Builder
from logic.terms import (
    And,
    Binder,
    Bound,
    Connective,
    Equals,
    Exists,
    ForAll,
    Iff,
    Implies,
    Intensional,
    Not,
    Or,
    Term,
    Var,
    conjuncts,
    node,
)
from logic.types import E


class Simplifier(Builder):
    """Every step holds in every model, so a formula keeps its meaning where a noun is true of nothing."""

    def simplified(self, term: Term) -> Term:
        return self.rebuilt(term, {})  # type: ignore[no-any-return]

    def exchanged(self, term: Term) -> Term:
        """With two ∃ at the head of a clause the other way round, which may give one a narrower scope."""
        if isinstance(term, Exists):
            *noun, last = conjuncts(term.body)
            if noun and isinstance(last, Exists):
                inner, outer = Var("inner", last.type), Var("outer", term.type)
                plain = Builder()
                first = [plain.instantiate(each, outer) for each in noun]
                second = plain.instantiate(plain.instantiate(last, outer).right, inner)
                head, *rest = conjuncts(second)
                if outer not in head.subterms() and rest:
                    body = And(head, plain.abstract(Exists, outer, And(reduce(And, first), reduce(And, rest))))
                    return self.simplified(plain.abstract(Exists, inner, body))
        if isinstance(term, Connective):
            return type(term)(self.exchanged(term.left), self.exchanged(term.right))
        return term

    def make(self, kind: type[Term], left: Term, right: Term) -> Term:
        self.burn()
        match term := node(kind, left, right):
            case Not(Not(body)):
                return body
            case Not(Implies(condition, result)):
                return And(condition, self._not(result))
            case Not(Exists(of, Not(body))):
                return self.make(ForAll, of, body)  # type: ignore[arg-type]
            case Not(Exists(of, And(kept, Not(denied)))) if not _is_denial(denied):
                return ForAll(of, Implies(kept, denied))
            case Not(And(Not(one), Not(other))):
                return Or(one, other)
            case And(Equals(one, same), rest) | And(rest, Equals(one, same)) if one is same:
                return rest
            case And(one, other) | Or(one, other) if one is other:
                return one
            case Or(And(shared, one), And(same, other)) if shared is same and shared.size <= 3:
                return And(shared, Or(one, other))
            case And():
                parts = conjuncts(term)
                return term if len(set(parts)) == len(parts) else reduce(And, dict.fromkeys(parts))
            case Implies(first, Implies(second, result)):
                return Implies(And(first, second), result)
            case Exists():
                return self._some(term)
            case ForAll():
                return self._every(term)
        return term

    def _not(self, formula: Term) -> Term:
        return self.make(Not, Not(formula).left, formula)

    def _some(self, term: Exists) -> Term:
        if (named := self._named(term, term.body)) is not None:
            return named
        if described := self._described(term.body):
            return self._some(Exists(term.type, described))
        inside, outside = _divided(term.body, _has_variable)
        if not inside or not outside:
            return term if inside else self.shift(term.body, -1)
        parts = [self._some(Exists(term.type, inside)), self.shift(outside, -1)]
        return And(*(parts if _has_variable(conjuncts(term.body)[0]) else parts[::-1]))

    def _described(self, body: Term) -> Term | None:
        """Russell's A(u) ∧ ∀v[A(v) → v = u] ∧ φ, in Montague's form: ∀v[A(v) ↔ v = u] ∧ φ."""
        parts = conjuncts(body)
        for part in parts:
            match part:
                case ForAll(of, Implies(noun, Equals() as same)) if {*same.parts} == {Bound(0), Bound(1)}:
                    own = conjuncts(Builder().instantiate(noun, Bound(0)))
                    if not noun.loose & 2 and set(own) <= set(parts):
                        rest = [each for each in parts if each is not part and each not in own]
                        return reduce(And, rest, ForAll(of, Iff(noun, Equals(Bound(0), Bound(1)))))  # type: ignore[arg-type]
        return None

    def _every(self, term: ForAll) -> Term:
        of = term.type
        match term.body:
            case body if not _has_variable(body):
                return self.shift(body, -1)
            case Iff(And() as noun, same) if isinstance(only := self._described(noun), ForAll):
                return self._every(ForAll(of, Iff(only, same)))
            case Iff(ForAll(_, Iff(_, Equals(Bound(0), Bound(1))) as inner), Equals(Bound(0), thing)) if (
                not inner.left.loose & 2 and thing.size == 1 and not _has_variable(thing) and thing.modally_closed
            ):  # The only king is the king.
                return ForAll(of, Iff(self.instantiate(inner.left, Bound(0)), term.body.right))
            case Not(body):
                return Not(self._some(Exists(of, body)))
            case Or(Not(condition), result) | Or(result, Not(condition)) if _has_variable(condition):
                return self._every(ForAll(of, Implies(condition, result)))
            case Implies(condition, result):
                return self._restricted(term, condition, result)
        return term

    def _restricted(self, term: ForAll, condition: Term, result: Term) -> Term:
        of = term.type
        if (named := self._named(term, condition)) is not None:
            return named
        inside, outside = _divided(condition, _has_variable)
        if outside:
            rest = self._every(ForAll(of, Implies(inside, result) if inside else result))
            return Implies(self.shift(outside, -1), rest)
        match result:
            case _ if not _has_variable(result):
                return Implies(Exists(of, condition), self.shift(result, -1))
            case Not(denied):
                return Not(self._some(Exists(of, And(condition, denied))))
            case Or(one, other) if not _has_variable(one):
                return Or(self.shift(one, -1), self._every(ForAll(of, Implies(condition, other))))
            case Or(one, other) if not _has_variable(other):
                return Or(self._every(ForAll(of, Implies(condition, one))), self.shift(other, -1))
        return term

    def _named(self, term: Binder, condition: Term) -> Term | None:
        """The body with the name that the condition equates its variable with, and without that equation."""
        for equation in conjuncts(condition):
            if term.type is E and isinstance(equation, Equals) and Bound(0) in equation.parts:
                other = equation.right if equation.left is Bound(0) else equation.left
                rest = _divided(condition, {equation}.__contains__)[1]
                if isinstance(term, ForAll):
                    rest = Implies(rest, term.body.right) if rest else term.body.right
                is_rigid = other.modally_closed or not any(isinstance(part, Intensional) for part in term.subterms())
                if rest and other.size == 1 and is_rigid and other is not Bound(0):
                    return self.simplified(Builder().instantiate(rest, Builder().shift(other, -1)))
        return None


class Distributor(Simplifier):
    """Also takes ∃ into each side of ∨, and ∀ into each of ∧. The formula grows, but has fewer variables in scope."""

    def _some(self, term: Exists) -> Term:
        parts = conjuncts(term.body)
        either = next((part for part in parts[1:] if isinstance(part, Or) and _has_variable(part)), None)
        if either is None:
            return super()._some(term)
        self.burn(term.size)
        sides = [reduce(And, [side if part is either else part for part in parts]) for side in either.parts]
        return Or(*[self._some(Exists(term.type, side)) for side in sides])

    def _restricted(self, term: ForAll, condition: Term, result: Term) -> Term:
        if not isinstance(result, And):
            return super()._restricted(term, condition, result)
        self.burn(term.size)
        return And(*[self._every(ForAll(term.type, Implies(condition, side))) for side in result.parts])


def _has_variable(term: Term) -> bool:
    return bool(term.loose & 1)


def _is_denial(term: Term) -> bool:
    """Whether English denies it by a word of its own, as it does ∃ by *no*."""
    return isinstance(term, Exists)


def _divided(formula: Term, test: Callable[[Term], bool]) -> tuple[Term | None, Term | None]:
    """The conjuncts that pass a test and those that fail it, each grouped as they were."""
    if not isinstance(formula, And):
        return (formula, None) if test(formula) else (None, formula)
    pairs = zip(_divided(formula.left, test), _divided(formula.right, test), strict=True)
    passing, failing = (And(one, other) if one and other else one or other for one, other in pairs)
    return passing, failing
