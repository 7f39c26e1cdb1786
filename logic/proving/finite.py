"""Higher-order formulas over domains of given sizes, where a function is the table of its results.

A table with too many rows has rows for a sample of the arguments only. A constant that is given such a table cannot
tell apart functions that agree on the sample. That is still an interpretation of the constant, so every model found is
a real one; some are missed. A quantifier needs whole tables.
"""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import reduce
from itertools import chain, product
from operator import and_, eq, le, not_, or_
from random import Random
from typing import Any, NamedTuple

import z3

from logic.proving.encoding import Encoder, Scope, Value, result_type
from logic.quantifiers import LOGICAL, measured
from logic.terms import And, Equals, Iff, Implies, Not, Or, Term
from logic.two_sorted import BEFORE, NOW
from logic.types import E, S, T, Type, argument_types

_MOST_TABULATED = 16
"""A type with more functions than this is sampled where it is an argument."""
_SAMPLE = 8
_MOST_QUANTIFIED = 5000
_MOST_INDIVIDUALS = 24
_MOST_INDICES = 6
_LASTING = 3
"""How much larger a size counts if its times last. Such a model cannot be listed, so others are tried first."""
_TRUTH_FUNCTIONS: dict[type[Term], Callable[..., Any]] = {
    Not: not_,
    And: and_,
    Or: or_,
    Implies: le,
    Iff: eq,
    Equals: eq,
}


class Size(NamedTuple):
    individuals: int
    worlds: int = 1
    times: int = 1
    lasting: bool = False
    """Whether each time is a stretch without ends in which nothing changes, and so is later than itself."""

    @property
    def total(self) -> int:
        return self.individuals + self.worlds * self.times


def sizes(modal: bool, tensed: bool, lasting: bool) -> Iterator[Size]:
    """The sizes worth trying, small ones first."""
    most_worlds, most_times = _MOST_INDICES if modal else 1, _MOST_INDICES if tensed else 1
    for total in range(2, _MOST_INDIVIDUALS + _MOST_INDICES + 1):
        for last, worlds, times in product({False, lasting}, range(1, most_worlds + 1), range(1, most_times + 1)):
            individuals = total - worlds * times - _LASTING * last
            if worlds * times <= _MOST_INDICES and 1 <= individuals <= _MOST_INDIVIDUALS:
                yield Size(individuals, worlds, times, last)


class InexpressibleError(Exception):
    """A quantifier ranges over more functions than can be listed at this size, or a number is no size of a set."""


class Finite(Encoder):
    """Where an individual, an index or a truth value is known, it is a Python number rather than a Z3 term."""

    def __init__(self, context: Any, tick: Callable[[], None], size: Size) -> None:
        super().__init__(context, tick)
        self.size = size
        self.elements: dict[Type, list[Any]] = {T: [z3.BoolVal(truth, context) for truth in (False, True)]}
        for of, number in ((E, size.individuals), (S, size.worlds * size.times)):
            name = "_".join(map(str, (of, *size)))
            self.elements[of] = z3.EnumSort(name, [f"{name}_{n}" for n in range(number)], context)[1]
        self._sorts = {of: elements[0].sort() for of, elements in self.elements.items()}
        self._rows: dict[Type, list[tuple[Value, ...]]] = {}

    def rows(self, of: Type) -> list[tuple[Value, ...]]:
        """The arguments for which a table of this type has a result."""
        if of not in self._rows:
            self._rows[of] = list(product(*map(self._sample, argument_types(of))))
        return self._rows[of]

    def tables(self, of: Type) -> Iterator[Value]:
        return product(range(len(self.elements[result_type(of)])), repeat=len(self.rows(of)))

    def is_whole(self, of: Type, most: int = _MOST_TABULATED) -> bool:
        """Whether the type has at most so many functions, and their tables have a row for every argument."""
        arguments = argument_types(of)
        number = len(self.elements[result_type(of)]) ** len(self.rows(of))
        return not arguments or (number <= most and all(map(self.is_whole, arguments)))

    def require_whole(self, of: Type) -> None:
        if not self.is_whole(of, _MOST_QUANTIFIED):
            raise InexpressibleError

    def _sample(self, of: Type) -> list[Value]:
        if self.is_whole(of):
            return list(self.tables(of))
        results, width, random = range(len(self.elements[result_type(of)])), len(self.rows(of)), Random(0)
        constant = [(result,) * width for result in results]
        return list(dict.fromkeys([*constant, *(tuple(random.choices(results, k=width)) for _ in range(_SAMPLE))]))

    def sorts(self, of: Type) -> list[Any]:
        return [self._sorts[result_type(of)]] * len(self.rows(of))

    def function(self, term: Term, of: Type, scope: Scope) -> Value:
        return tuple(self.result(term, scope, row) for row in self.rows(of))

    def apply(self, of: Type, function: Value, arguments: Sequence[Value]) -> Any:
        """The result in the row for these arguments; if the table has no such row, the one in its last."""
        given, result = [*chain(*arguments)], function[-1]
        for row, entry in zip(self.rows(of), function, strict=True):
            matches = self._all(self.connect(Equals, [*pair]) for pair in zip(given, chain(*row), strict=True))
            if not isinstance(matches, int):
                result = z3.If(matches, self._term(entry, result_type(of)), self._term(result, result_type(of)))
            elif matches:
                return entry
        return result

    def before(self, later: Any, earlier: Any) -> Any:
        times = self.size.times
        order = (i // times == k // times and i + self.size.lasting > k for (i,), (k,) in self.rows(BEFORE.type))
        return self.apply(BEFORE.type, tuple(order), [(later,), (earlier,)])

    def amount(self, term: Term, other: Fraction | None, scope: Scope) -> Any:
        if len(sets := measured(term)) != 1:
            raise InexpressibleError
        members = [self.result(sets[0], ((E, (one,)), *scope)) for one in range(self.size.individuals)]
        unknown = [z3.If(member, 1, 0) for member in members if not isinstance(member, int)]
        known = sum(member for member in members if isinstance(member, int))
        return z3.Sum(unknown) + known if unknown else known

    def connect(self, kind: type[Term], parts: list[Any]) -> Any:
        unknown = next((part for part in parts if not isinstance(part, int)), None)
        if unknown is None:
            return _TRUTH_FUNCTIONS[kind](*parts)
        self.tick()
        of = next(of for of, sort in self._sorts.items() if sort == unknown.sort()) if kind is Equals else T
        return super().connect(kind, [self._term(part, of) for part in parts])

    def quantify(self, kind: type[Term], of: Type, body: Callable[[Value], Any]) -> Any:
        self.require_whole(of)
        return super().quantify(kind, of, lambda value: self._term(body(value), T))

    def constant(self, atom: Term, arguments: list[Any]) -> Any:
        if atom in LOGICAL:
            raise InexpressibleError
        types = [result_type(of) for of in argument_types(atom.right) for _ in self.rows(of)]
        return super().constant(atom, list(map(self._term, arguments, types)))

    def assertion(self, formula: Term) -> Any:
        return self._term(self.formula(formula), T)

    def present(self) -> Any:
        """That the present index is in the first world, which is as good as any."""
        return z3.Or([self.constant(NOW, []) == index for index in self.elements[S][: self.size.times]])

    def _all(self, conditions: Iterator[Any]) -> Any:
        unknown = []
        for condition in conditions:
            if not isinstance(condition, int):
                unknown.append(condition)
            elif not condition:
                return False
        return reduce(z3.And, unknown) if unknown else True

    def _term(self, value: Any, of: Type) -> Any:
        return self.elements[of][value] if isinstance(value, int) else value
