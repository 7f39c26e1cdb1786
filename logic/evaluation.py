"""The value of a term in a finite model, clause by clause as in Montague (1973)."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cache
from typing import Any

from logic.arithmetic import as_individual
from logic.checking import as_term, type_of
from logic.constants import Constants
from logic.counting import at_least, between
from logic.diagrams import Branch, Truth, example
from logic.domains import Domains, Value
from logic.errors import TooLargeError
from logic.limits import make_room
from logic.models import Concept, Individual, Model, ModelError
from logic.presuppositions import presuppositions
from logic.quantifiers import LOGICAL, measured, value_of
from logic.questions import HOW_MANY
from logic.substitution import Builder
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Has,
    Iff,
    Implies,
    Lambda,
    Necessarily,
    Not,
    Or,
    Term,
    Up,
    Var,
    Will,
    spine,
)
from logic.types import CONCEPT, UNTYPED, E, T, Type, intension, relation
from logic.untyped import typed

WORK = 5_000_000
"""The default limit on the steps of one evaluator."""

Pair = tuple[Individual, Individual]
Answer = bool | int | float | list[Individual] | list[Pair]
_Binders = tuple[tuple[Type, Value], ...]
"""The type and the value of each bound variable, the nearest first."""


def evaluate(
    term: Term, model: Model, index: int | str | None = None, assignment: Mapping[Var | str, Any] | None = None
) -> Answer:
    """The truth of a formula, the sorted members of a set of individuals or of pairs, or a size or a share.

    `index` is a number or a label such as "w1.t2", and the model's `now` by default. `assignment` gives each free
    variable, or its name, an individual or a concept.
    """
    labels = {model.label(number): number for number in model.indices}
    if index is not None and index not in labels and index not in model.indices:
        raise ModelError(f"the model has no index {index!r}; the first is 0, or {model.label(0)!r}")
    free = {part.name: part for part in as_term(term).subterms() if isinstance(part, Var)}
    values: dict[Any, Any] = {free.get(name, name): value for name, value in (assignment or {}).items()}  # type: ignore[arg-type]
    for name, letter in free.items():  # NLTK takes the letters of F(a) for variables, and a model may give them values.
        if letter.type is UNTYPED and letter not in values and name in (*model.words, *model.names, *model.individuals):
            term = Builder().replace(term, (letter,), Const(name, UNTYPED))
    return Evaluator(model, assignment=values).answer(term, labels[index] if isinstance(index, str) else index)


def in_order(individual: Individual) -> tuple[int, Any]:
    """The key that sorts individuals: numbers, then text."""
    return isinstance(individual, str) + 2 * isinstance(individual, bytes), individual


class Evaluator:
    """Evaluates terms in one model, and remembers what it has found. `spend` is told of the work, and may stop it."""

    def __init__(
        self, model: Model, spend: Callable[[int], None] | None = None, assignment: Mapping[Var, Any] | None = None
    ) -> None:
        self.model, self.assignment = model, assignment or {}
        self.domains = Domains(model, spend or _limited(WORK))
        self.constants = Constants(self.domains, self.value)
        self._values: dict[tuple[Term, int], Value] = {}

    def value(self, term: Term, index: int, binders: _Binders = ()) -> Value:
        """The extension of a term at an index."""
        if term.loose:
            return self._value(term, index, binders)
        if (term, index) not in self._values:
            self._values[term, index] = self._value(term, index, ())
        return self._values[term, index]

    def _value(self, term: Term, index: int, binders: _Binders) -> Value:
        value, domains, model = self.value, self.domains, self.model
        domains.spend(2)
        match term:
            case Apply(function, Const() as name) if name.type is E and spine(function)[0] in LOGICAL:
                return value(function, index, binders)(self._operand(name, index, binders))
            case Apply(function, argument):
                return value(function, index, binders)(value(argument, index, binders))
            case Bound(place):
                return binders[place][1]
            case Const():
                return self.constants.value(term, index)
            case Var(name, type):
                given = self.assignment.get(term)
                if given is None:
                    return domains.unknown(type, name=f"{name}:{type}")
                return given.__getitem__ if isinstance(given, tuple) else given
            case Lambda(type, body):
                return lambda argument: value(body, index, ((type, argument), *binders))
            case Exists() if (count := at_least(term)) is not None:
                enough = domains.several(count.number, lambda one: value(count.body, index, ((E, one), *binders)))
                return domains.all([enough, *[value(other, index, binders) for other in count.others]])
            case Exists(type, body):
                return domains.some(type, lambda one: self._ways(body, index, ((type, one), *binders)))
            case ForAll(type, body):
                return domains.negate(value(Exists(type, Not(body)), index, binders))
            case And(left, right):
                return domains.both(value(left, index, binders), value(right, index, binders))
            case Or(left, right):
                return domains.either(value(left, index, binders), value(right, index, binders))
            case Implies(left, right):
                return domains.either(domains.negate(value(left, index, binders)), value(right, index, binders))
            case Iff(left, right):
                return domains.alike(value(left, index, binders), value(right, index, binders))
            case Equals(left, right) if measured(left) or measured(right):
                return domains.equal(E, self._operand(left, index, binders), self._operand(right, index, binders))
            case Equals(left, right):
                type = type_of(left, tuple([type for type, _ in binders]))
                return domains.equal(type, value(left, index, binders), value(right, index, binders))
            case Not(body):
                return domains.negate(value(body, index, binders))
            case Up(body):
                return cache(lambda other: value(body, other, binders))
            case Down(body):
                return value(body, index, binders)(index)
            case Necessarily(body):
                return domains.all([value(body, other, binders) for other in model.indices])
            case Will(body):
                return domains.any([value(body, other, binders) for other in model.later(index)])
            case Has(body):
                return domains.any([value(body, other, binders) for other in model.earlier(index)])
        raise ModelError(f"{term} has no value in a model")

    def _operand(self, term: Term, index: int, binders: _Binders) -> Value:
        """Where a number is needed, 12 is that number, even if the model has a text "12" or a bearer of that name."""
        return self.value(term, index, binders) if (number := value_of(term)) is None else as_individual(number)

    def _presuppose(self, term: Term, indices: Sequence[int]) -> None:
        for condition, reason in presuppositions(term):
            if any(self.value(condition, index) is not True for index in indices):
                raise ModelError(reason)

    def _ways(self, formula: Term, index: int, binders: _Binders) -> list[tuple[Truth, Truth]]:
        """Pairs of truth values, such that the formula is true just if both of some pair are."""
        match formula:
            case And(left, right):
                return [(self.value(left, index, binders), self.value(right, index, binders))]
            case Not(Implies(left, right)):
                return self._ways(And(left, Not(right)), index, binders)
            case Not(Iff(left, right)):
                one, other = self.value(left, index, binders), self.value(right, index, binders)
                return [(one, self.domains.negate(other)), (self.domains.negate(one), other)]
        return [(self.value(formula, index, binders), True)]

    def admit(self, term: Term) -> Term:
        """The term, with types if it had none. Raises ModelError if the model cannot interpret some part of it."""
        make_room(2 * term.depth)
        if not self.model.individuals:
            raise ModelError("the model has no individuals")
        term = typed(term)
        self.constants.check_term(term)
        return term

    def denotation(self, term: Term) -> Hashable:
        """Equal for two terms just if they denote the same, at every index and under every assignment."""
        self._presuppose(term := self.admit(term), self.model.indices)
        if isinstance(term, Apply) and term.left is HOW_MANY:
            return tuple([len(self._members(term.right, index)) for index in self.model.indices])
        type = intension(type_of(term))
        return type, self.domains.fingerprint(type, lambda index: self.value(term, index))

    def answer(self, term: Term, index: int | None = None) -> Answer:
        term, index = self.admit(term), self.model.now if index is None else index
        for part in term.subterms():
            if isinstance(part, Var) and part not in self.assignment:
                raise ModelError(f"the variable {part.name} is free, so the formula has no value by itself")
        self._presuppose(term, [index])
        if measured(term):
            return next(number for when, number in self.value(term, index) if when)  # type: ignore[no-any-return]
        if type_of(term) is relation(E, E):
            return self._pairs(term, index)
        return bool(self.value(term, index)) if type_of(term) is T else self._members(term, index)

    def _pairs(self, term: Term, index: int) -> list[Pair]:
        """A relation takes its last argument first, as a verb takes its object."""
        holds = self.value(term, index)
        pairs = [
            (first, second)
            for second in sorted(self.model.individuals, key=in_order)
            for first in self._holding(relation(E), holds(second), index)
        ]
        return sorted(pairs, key=lambda pair: in_order(pair[0]))

    def _members(self, term: Term, index: int) -> list[Individual]:
        return self._holding(type_of(term), self.value(term, index), index)

    def _holding(self, type: Type, holds: Value, index: int) -> list[Individual]:
        """The individuals in a set. Of a set of concepts, those that are their values at the index."""
        domains = self.domains
        if type not in (relation(E), relation(CONCEPT)):
            raise ModelError(f"a phrase of type {type} is neither true nor false, nor a set of individuals")
        with domains.variable(E) as one:
            if type is relation(E):
                truth = holds(one)
            else:
                truth = domains.some(CONCEPT, lambda x: [(holds(x), domains.equal(E, x(index), one))])
        cases, otherwise = (truth.cases, truth.otherwise) if isinstance(truth, Branch) else ({}, truth)
        return sorted((one for one in self.model.individuals if cases.get(one, otherwise)), key=in_order)

    def instance(self, formula: Term, index: int | None = None) -> Individual | Concept | None:
        """One of the `instances` of a formula that has been answered."""
        sought, index = instances(typed(formula)), self.model.now if index is None else index
        if sought is None or sought.type not in (E, CONCEPT):
            return None
        if sought.type is E:
            return next(iter(self._members(sought, index)), None)
        holds, model = self.value(sought, index), self.model
        constant = ((individual,) * len(model.indices) for individual in model.individuals)
        for concept in (*model.concepts.values(), *constant):
            if holds(concept.__getitem__):
                return concept
        with self.domains.variable(CONCEPT) as x:
            if (truth := holds(x)) is False:
                return None
            found: dict[Any, Any] = example(truth)
            return tuple([found.get(x(other), model.individuals[0]) for other in model.indices])


def outermost(formula: Term) -> tuple[Term, bool]:
    """A formula without its outer negations, and whether it is denied. For its witnesses, a count is an ∃."""
    denied = False
    while isinstance(formula, Not):
        formula, denied = formula.body, not denied
    if (count := between(formula)) and bool(count.low) != bool(count.high) and count.high != 0:
        return Exists(E, count.body), denied != bool(count.high)
    return formula, denied


def instances(formula: Term) -> Lambda | None:
    """The witnesses of an outer ∃ that is true, or the counter-examples to an outer ∀. Either may be negated."""
    match formula := outermost(formula)[0]:
        case Exists() if (count := at_least(formula)) is not None:
            return Lambda(E, count.body)
        case Exists(type, body):
            return Lambda(type, body)
        case ForAll(type, body):
            return Lambda(type, Not(body))
    return None


def _limited(most: int) -> Callable[[int], None]:
    spent = 0

    def spend(steps: int) -> None:
        nonlocal spent
        spent += steps
        if spent > most:
            raise TooLargeError(f"evaluation in the model takes more than {most:,} steps", "work")

    return spend
