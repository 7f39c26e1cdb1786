"""From a reading to a condition on tables: Landsbergen's (1980) partial translation into a data base language.

A condition has no ∀ and no →, and each ∃ has only the conjuncts that concern it. SQL runs that form fast.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import count

from logic.arithmetic import as_individual
from logic.constants import places_of
from logic.counting import at_least, between
from logic.models import Individual, ModelError
from logic.quantifiers import comparison, measured, value_of
from logic.terms import (
    And,
    Bound,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Has,
    Iff,
    Implies,
    Necessarily,
    Not,
    Or,
    Term,
    Up,
    Var,
    Will,
    spine,
)
from logic.types import CONCEPT, E, T

_MOST_PARTS = 20_000
_MOST_SPLITS = 64


@dataclass(frozen=True, order=True)
class Variable:
    number: int


Argument = Variable | Individual


@dataclass(frozen=True)
class Cell:
    """A column of the row that a variable stands for."""

    row: Variable
    column: str
    kind: str = ""
    """Some kinds of column are converted as they are read."""


@dataclass(frozen=True)
class Fact:
    """The arguments are a row of a word's table. With no word, they are equal."""

    word: str | None
    arguments: tuple[Argument, ...]
    holds: bool = True

    @cached_property
    def free(self) -> frozenset[Variable]:
        return frozenset(argument for argument in self.arguments if isinstance(argument, Variable))


@dataclass(frozen=True)
class Choice:
    """One of these conjunctions is true."""

    options: tuple[Conjunction, ...]

    @cached_property
    def free(self) -> frozenset[Variable]:
        return free_in(part for option in self.options for part in option)


@dataclass(frozen=True)
class Some:
    variables: frozenset[Variable]
    body: Conjunction
    holds: bool = True
    counted: tuple[Variable, int] | None = None
    """One of the variables, and how many values it must have, if that is more than one."""

    @cached_property
    def free(self) -> frozenset[Variable]:
        return free_in(self.body) - self.variables


@dataclass(frozen=True)
class Size:
    """How many values one of the variables has, or else SUM, AVG, MAX or MIN of an amount that each of them has."""

    counted: Variable
    variables: frozenset[Variable]
    body: Conjunction
    function: str = "COUNT"
    of: Amount = ()
    places: int = 1
    """MAX and MIN give the last of so many at the top or the bottom."""

    @cached_property
    def free(self) -> frozenset[Variable]:
        return (free_in(self.body) | mentioned(self.of)) - self.variables


Part = Argument | Fraction | Cell | Size
Amount = tuple[Part, ...]
"""One value, or the two sizes of a share."""


def mentioned(amount: Amount) -> frozenset[Variable]:
    rows = [part.row if isinstance(part, Cell) else part for part in amount]
    inner = [part.free for part in amount if isinstance(part, Size)]
    return frozenset(part for part in rows if isinstance(part, Variable)).union(*inner)


@dataclass(frozen=True)
class Compared:
    """The sign stands between the two amounts. An argument that is no number fails."""

    amounts: tuple[Amount, ...]
    sign: str
    holds: bool = True

    @cached_property
    def free(self) -> frozenset[Variable]:
        return frozenset().union(*map(mentioned, self.amounts))


Condition = Fact | Choice | Some | Compared
Bearer = Callable[[str, Individual | None], Individual]
"""The value that a name denotes, or else the given one, if there is one."""
Conjunction = tuple[Condition, ...]


def free_in(parts: Iterable[Condition]) -> frozenset[Variable]:
    return frozenset().union(*[part.free for part in parts])


def rows_in(parts: Conjunction) -> list[Fact]:
    """The conjuncts that a FROM clause can draw values from."""
    return [part for part in parts if isinstance(part, Fact) and part.word and part.holds]


class Translator:
    """A database has one index, so a concept is just its value."""

    def __init__(self, bearer: Bearer) -> None:
        self.bearer = bearer
        self._numbers, self._parts, self._splits = count(), count(), count()

    def variable(self) -> Variable:
        return Variable(next(self._numbers))

    def condition(self, term: Term, scope: tuple[Variable, ...] = (), holds: bool = True) -> Conjunction:
        """The conjuncts of a formula, or of its negation. `scope` has its bound variables, the nearest first."""
        if next(self._parts) > _MOST_PARTS:
            raise ModelError("the reading is too large for one SQL query")
        match term:
            case Not(body):
                return self.condition(body, scope, not holds)
            case And(left, right) | Or(left, right):
                one, other = self.condition(left, scope, holds), self.condition(right, scope, holds)
                return one + other if isinstance(term, And) == holds else either([one, other])
            case Implies(left, right):
                return self.condition(Or(Not(left), right), scope, holds)
            case Iff(left, right):
                return self.condition(And(Implies(left, right), Implies(right, left)), scope, holds)
            case Exists() if (enough := at_least(term)) is not None:
                found = self._at_least(enough.number, enough.body, scope)
                found += tuple([part for other in enough.others for part in self.condition(other, scope)])
                return found if holds else negated(found)
            case Exists(type, body) | ForAll(type, body) if type in (E, CONCEPT):
                variable, existential = self.variable(), isinstance(term, Exists)
                found = self.some({variable}, self.condition(body, (variable, *scope), existential))
                return found if existential == holds else negated(found)
            case _ if bounds := between(term):
                found = self._at_least(bounds.low, bounds.body, scope)
                if bounds.high is not None:
                    found += negated(self._at_least(bounds.high, bounds.body, scope))
                return found if holds else negated(found)
            case _ if said := comparison(term):
                return (Compared((self.amount(said.left, scope), self.amount(said.right, scope)), said.sign, holds),)
            case Equals(left, right):
                sides = (self._argument(left, scope), self._argument(right, scope))
                return (Fact(None, sides, holds),) if left is not right else () if holds else negated(())
            case Will() | Has():
                raise ModelError("a database has no times, so it cannot interpret a tense")
            case Necessarily():
                raise ModelError("a database has no possible worlds, so it cannot interpret a modality")
        word, arguments = spine(term)
        if not isinstance(word, Const) or not arguments or places_of(word.type)[1] is not T:
            raise ModelError("the reading is not first-order, so a database cannot express it")
        if any(place not in (E, CONCEPT) for place in places_of(word.type)[0]):
            raise ModelError(
                f"here {word.name!r} takes a property or a proposition, and a database only relates individuals"
            )
        return (Fact(word.name, tuple(self._argument(one, scope) for one in reversed(arguments)), holds),)

    def _at_least(self, number: int, body: Term, scope: tuple[Variable, ...]) -> Conjunction:
        size = self._size(body, scope)  # Even where none are needed, so that what has no value is refused.
        if number <= 1:
            return self.some({*size.variables}, size.body) if number else ()
        return (Some(size.variables, size.body, counted=(size.counted, number)),)

    def _size(self, body: Term, scope: tuple[Variable, ...]) -> Size:
        variable = self.variable()
        variables, parts = self.joined({variable}, self.condition(body, (variable, *scope)))
        return Size(variable, frozenset(variables), parts)

    def amount(self, term: Term, scope: tuple[Variable, ...] = ()) -> Amount:
        if sets := measured(term):
            return tuple([self._size(body, scope) for body in sets])
        return (self._argument(term, scope) if (number := value_of(term)) is None else number,)

    def _argument(self, term: Term, scope: tuple[Variable, ...]) -> Argument:
        match term:
            case Up(body) | Down(body):
                return self._argument(body, scope)
            case Bound(index):
                return scope[index]
            case Const(name, type) if type is E:
                return self.bearer(name, None if (number := value_of(term)) is None else as_individual(number))
            case Var(name):
                raise ModelError(f"the variable {name} is free, so the formula has no value by itself")
        raise ModelError("the reading is not first-order, so a database cannot express it")

    def some(self, variables: set[Variable], body: Conjunction) -> Conjunction:
        """The conjuncts of ∃variables body, where there is at least one individual."""
        variables, body = self.joined(variables, body)
        for part in body:
            if isinstance(part, Fact) and not part.word and part.holds:
                for old, new in (part.arguments, part.arguments[::-1]):
                    # A number may be no individual, and then it is no value of a variable.
                    if isinstance(old, Variable) and old in variables and not isinstance(new, int | float):
                        rest = tuple(other for other in body if other is not part)
                        return self.some(variables, renamed(rest, old, new))
        found = [part for part in body if not part.free & variables]
        for group in _connected(variables, body):
            own = variables & free_in(group)
            choice = next((part for part in group if _is_worth_splitting(part, group)), None)
            if isinstance(choice, Choice) and next(self._splits) < _MOST_SPLITS:
                rest = tuple(part for part in group if part is not choice)
                found += either([self.some(own, option + rest) for option in choice.options])
            else:
                found.append(Some(frozenset(own), group))
        return tuple(found)

    def joined(self, variables: set[Variable], body: Conjunction) -> tuple[set[Variable], Conjunction]:
        """Bring an inner ∃ out if its rows link these variables to others, or are all that restricts them."""
        for part in body:
            if not (isinstance(part, Some) and part.holds and not part.counted and part.free & variables):
                continue
            if len(part.free) > 1 or not part.free <= free_in(rows_in(body)):
                # Splitting a disjunction copies conjuncts, so another ∃ may have the same variables.
                inside, fresh = part.body, {old: self.variable() for old in sorted(part.variables)}
                for old, new in fresh.items():
                    inside = renamed(inside, old, new)
                return self.joined({*variables, *fresh.values()}, (*(one for one in body if one is not part), *inside))
        return variables, tuple(dict.fromkeys(body))


def negated(parts: Conjunction) -> Conjunction:
    options: list[Conjunction] = []
    for part in parts:
        if isinstance(part, Choice):
            options.append(tuple(one for option in part.options for one in negated(option)))
        else:
            options.append((replace(part, holds=not part.holds),))
    return either(options)


def either(options: list[Conjunction]) -> Conjunction:
    flat: list[Conjunction] = []
    for option in options:
        flat += option[0].options if len(option) == 1 and isinstance(option[0], Choice) else [option]
    return flat[0] if len(flat) == 1 else (Choice(tuple(flat)),)


def _is_worth_splitting(part: Condition, group: Conjunction) -> bool:
    """Whether ∃ should go inside a disjunction: unless the other conjuncts draw all of its values from one row."""
    return isinstance(part, Choice) and not any(part.free <= fact.free for fact in rows_in(group))


def _connected(variables: set[Variable], body: Conjunction) -> Iterator[Conjunction]:
    """The conjuncts that have these variables, in groups that share none of them."""
    left = [part for part in body if part.free & variables]
    while left:
        reached, group = frozenset[Variable](), left[:1]
        while reached != (linked := free_in(group) & variables):
            reached, group = linked, [part for part in left if part.free & linked]
        left = [part for part in left if not part.free & reached]
        yield tuple(group)


def renamed(parts: Conjunction, old: Variable, new: Argument) -> Conjunction:
    def one_of(part: Condition) -> Condition:
        if old not in part.free:
            return part
        if isinstance(part, Fact):
            return replace(part, arguments=tuple(new if one == old else one for one in part.arguments))
        if isinstance(part, Choice):
            return Choice(tuple([renamed(option, old, new) for option in part.options]))
        if isinstance(part, Compared):
            return replace(part, amounts=tuple([tuple(map(within, amount)) for amount in part.amounts]))
        return replace(part, body=renamed(part.body, old, new))

    def within(part: Part) -> Part:
        if isinstance(part, Size) and old in part.free:
            return replace(part, body=renamed(part.body, old, new), of=tuple(map(within, part.of)))
        if isinstance(part, Cell) and part.row == old and isinstance(new, Variable):
            return replace(part, row=new)
        return new if part == old else part

    return tuple([one_of(part) for part in parts])
