"""The possible denotations of each type in a finite model (Montague 1973), and how to range over them.

There are too many to list: three individuals at four indices have 2³²⁴ properties. So a variable is given one value
that is *unknown*, and a formula's truth comes out as a decision diagram over the unknowns that it looked at.

A value of type t is a `Truth`. One of type e is an individual, an `Unknown` or `Cases`. An index is a number, and a
value of any other type is a Python function.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import product
from math import inf
from typing import Any

from logic.diagrams import Diagrams, Truth, Unknown
from logic.errors import TooLargeError
from logic.limits import make_room
from logic.models import Model, ModelError
from logic.types import E, Function, S, T, Type

Value = Any
_MOST_LISTED = 100_000


class Cases(list[tuple[Truth, Value]]):
    """Values, each with the condition under which it is the value. Just one of the conditions holds."""


class Domains(Diagrams):
    def __init__(self, model: Model, spend: Callable[[int], None]) -> None:
        super().__init__(spend)
        self.model = model
        self._level = 0
        self._unknowns: dict[Hashable, Unknown] = {}
        self._paths: dict[Hashable, int] = {(): 0}
        self._tables: dict[Type, dict[Hashable, int]] = {}

    def unknown(self, type: Type, level: int = 0, name: str = "", path: tuple[Hashable, ...] = ()) -> Value:
        """Any value of a type. An unknown function has a separate unknown result for each `path` of arguments."""
        if isinstance(type, Function):
            return self._function(type, lambda argument: self.unknown(type.result, level, name, (*path, argument)))
        if type not in (E, T):
            raise ModelError(f"a variable of type {type} has no value in a model")
        key = (type, level, name, path)
        if key not in self._unknowns:
            # Diagrams stay small if individuals come before the truth values that they select, and if the results of
            # two functions for the same arguments stand side by side.
            rank = (type is T, self._paths.setdefault(path, len(self._paths)), level, len(self._unknowns))
            self._unknowns[key] = Unknown(self.model.individuals if type is E else (False, True), level, rank)
            make_room(len(self._unknowns))
        return self._unknowns[key] if type is E else self.branch(self._unknowns[key], {True: True})

    @contextmanager
    def variable(self, type: Type) -> Iterator[Value]:
        """An unknown of the next level. It is distinct from all others for as long as the block lasts."""
        self._level += 1
        try:
            yield self.unknown(type, self._level)
        finally:
            self._level -= 1

    def some(self, type: Type, ways: Callable[[Value], Iterable[tuple[Truth, Truth]]]) -> Truth:
        """Whether some value of a type makes both of a pair true, for one of the pairs that `ways` gives for it."""
        with self.variable(type) as value:
            return self.any([self.possible(self._level, *pair) for pair in ways(value)])

    def several(self, number: int, test: Callable[[Value], Truth]) -> Truth:
        return self.any([when for when, size in self.size(test, number) if size == number])

    def size(self, test: Callable[[Value], Truth], most: float = inf) -> Cases:
        """How many individuals pass a test, or `most` if more do."""
        with self.variable(E) as individual:
            return Cases([(when, size) for size, when in self.counts(individual, test(individual), most).items()])

    def possibilities(self, individual: Value) -> Iterator[tuple[Truth, Value]]:
        """Each known value that one of type e can have, with its condition."""
        for when, one in _cases(individual):
            for value in one.values if isinstance(one, Unknown) else [one]:
                yield self.both(when, self._same(one, value)), value

    def equal(self, type: Type, one: Value, other: Value) -> Truth:
        """Functions are equal if they agree on every argument."""
        if type is T:
            return self.alike(one, other)
        if not isinstance(type, Function):
            return self.any(
                [self.both(self.both(a, b), self._same(x, y)) for a, x in _cases(one) for b, y in _cases(other)]
            )
        if type.argument is S:
            return self.all([self.equal(type.result, one(index), other(index)) for index in self.model.indices])
        differ = self.some(type.argument, lambda x: [(self.negate(self.equal(type.result, one(x), other(x))), True)])
        return self.negate(differ)

    def related(self, rows: Sequence[tuple[Any, ...]], individuals: Sequence[Value]) -> Truth:
        """Whether these individuals, known or unknown, are one of the rows."""
        unknowns = sorted({value for value in individuals if isinstance(value, Unknown)}, key=lambda u: u.rank)
        self.spend(len(rows) // 4)
        fitting = list(rows)
        for place, value in enumerate(individuals):
            if not isinstance(value, Unknown):
                fitting = [row for row in fitting if row[place] == value]
            elif (first := individuals.index(value)) != place:
                fitting = [row for row in fitting if row[place] == row[first]]
        places = [individuals.index(unknown) for unknown in unknowns]
        return self.among(unknowns, [[row[place] for place in places] for row in fitting])

    def fingerprint(self, type: Type, value: Value) -> Hashable:
        """Something that is equal for two values of a type just if they are equal under every assignment."""
        if type is T:
            return value  # type: ignore[no-any-return]
        if isinstance(type, Function) and type.argument is S:
            return tuple([self.fingerprint(type.result, value(index)) for index in self.model.indices])
        with self.variable(type.argument if isinstance(type, Function) else E) as other:
            if isinstance(type, Function):
                return self.fingerprint(type.result, value(other))
            return self.equal(E, value, other)

    def merge(self, type: Type, cases: Cases) -> Value:
        """The one value that these cases amount to."""
        if len(cases) == 1:
            return cases[0][1]
        if type is T:
            return self.any([self.both(when, truth) for when, truth in cases])
        if isinstance(type, Function):
            return lambda argument: self.merge(type.result, Cases([(when, f(argument)) for when, f in cases]))
        return Cases([(self.both(when, also), one) for when, value in cases for also, one in _cases(value)])

    def _same(self, one: Value, other: Value) -> Truth:
        if one == other or not (isinstance(one, Unknown) or isinstance(other, Unknown)):
            return bool(one == other)
        if isinstance(one, Unknown) and isinstance(other, Unknown):
            unknowns = sorted((one, other), key=lambda unknown: unknown.rank)
            return self.among(unknowns, [(value, value) for value in one.values])
        unknown, known = (one, other) if isinstance(one, Unknown) else (other, one)
        return self.model.has(known) and self.branch(unknown, {known: True})  # A number may be no individual.

    # An unknown function tells its arguments apart by their tables. The table of a function is the tuple of the tables
    # of its results, and any other value is its own table.

    def _function(self, type: Function, result: Callable[[Any], Value]) -> Value:
        """The function that has this result for the table of each argument."""
        return lambda argument: self.merge(
            type.result, Cases([(when, result(table)) for when, table in self._tabulate(type.argument, argument)])
        )

    def _tabulate(self, type: Type, value: Value, given: Truth = True) -> Cases:
        """Each table that a value can have where `given` holds."""
        if isinstance(type, Function):
            found = Cases([(given, ())])
            for argument in self._listed(type.argument):
                result = value(self._value(type.argument, argument))
                found = Cases(
                    [
                        (also, (*start, table))
                        for when, start in found
                        for also, table in self._tabulate(type.result, result, when)
                    ]
                )
            return found
        known = type is S or (type is E and not isinstance(value, Unknown | Cases))
        self.spend(1 if known else 2 * len(self._listed(type)))
        if known:
            return Cases([(given, value)])
        conditions = [(self.both(given, self.equal(type, value, one)), one) for one in self._listed(type)]
        return Cases([(when, one) for when, one in conditions if when is not False])

    def _value(self, type: Type, table: Any) -> Value:
        return self._function(type, partial(self._result, type, table)) if isinstance(type, Function) else table

    def _result(self, type: Function, table: Any, argument: Hashable) -> Value:
        if argument not in self._listed(type.argument):
            raise ModelError("a variable over functions is applied to a number that is no individual of the model")
        return self._value(type.result, table[self._listed(type.argument)[argument]])

    def _listed(self, type: Type) -> dict[Hashable, int]:
        """The tables of all values of a type, numbered."""
        if type not in self._tables:
            tables: Any = self.model.individuals if type is E else self.model.indices if type is S else (False, True)
            if isinstance(type, Function):
                arguments, results = self._listed(type.argument), self._listed(type.result)
                if len(results) ** min(len(arguments), 64) > _MOST_LISTED:
                    raise TooLargeError(
                        f"the formula needs a list of all values of type {type}, and the model has more than "
                        f"{_MOST_LISTED:,}; use fewer individuals, worlds or times",
                        "model",
                    )
                tables = product(results, repeat=len(arguments))
            self._tables[type] = {table: number for number, table in enumerate(tables)}
        return self._tables[type]


def _cases(individual: Value) -> Sequence[tuple[Truth, Value]]:
    return individual if isinstance(individual, Cases) else [(True, individual)]
