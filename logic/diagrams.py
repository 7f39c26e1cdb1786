"""Truth values that depend on unknowns, as reduced ordered decision diagrams (after Bryant 1986).

A diagram says for every assignment at once whether a formula is true. Diagrams are interned, so two that agree under
every assignment are one object. A branch lists only the exceptions to its commonest outcome, so the diagram of a
relation is no larger than its table.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, filterfalse
from typing import Any


@dataclass(frozen=True, eq=False, slots=True)
class Unknown:
    """An individual or a truth value that is left open."""

    values: Sequence[Hashable]
    level: int
    """The binder that it belongs to, counted from the outside."""
    rank: tuple[int, ...]
    """A diagram asks about unknowns in the order of their ranks."""


@dataclass(frozen=True, eq=False, slots=True)
class Branch:
    unknown: Unknown
    cases: dict[Any, Truth]
    otherwise: Truth
    level: int
    """The highest level of an unknown in the diagram."""


Truth = bool | Branch
_OTHERWISE = object()
"""Stands for the values that a branch does not list."""


class Diagrams:
    """Builds and combines diagrams. `spend` is told of the work, and may raise to stop it."""

    def __init__(self, spend: Callable[[int], None]) -> None:
        self.spend = spend
        self._branches: dict[Hashable, Branch] = {}
        self._negations: dict[Branch, Truth] = {}
        self._joins: dict[tuple[bool, Branch, Branch], Truth] = {}
        self._possible: dict[tuple[int, Truth, Truth], Truth] = {}

    def branch(self, unknown: Unknown, cases: dict[Any, Truth], otherwise: Truth = False) -> Truth:
        """The diagram that asks about `unknown`, which must rank before all unknowns of the outcomes."""
        self.spend(2 + len(cases))
        cases = {value: outcome for value, outcome in cases.items() if outcome is not otherwise}
        if 2 * len(cases) >= len(unknown.values):
            every = {value: cases.get(value, otherwise) for value in unknown.values}
            counts = Counter(every.values())
            otherwise = max(counts, key=counts.__getitem__)
            cases = {value: outcome for value, outcome in every.items() if outcome is not otherwise}
        if not cases:
            return otherwise
        key = (unknown, frozenset(cases.items()), otherwise)
        if key not in self._branches:
            below = [outcome.level for outcome in (otherwise, *cases.values()) if isinstance(outcome, Branch)]
            self._branches[key] = Branch(unknown, cases, otherwise, max([unknown.level, *below]))
        return self._branches[key]

    def among(self, unknowns: Sequence[Unknown], rows: Iterable[Sequence[Hashable]]) -> Truth:
        """Whether the unknowns, which are in order of rank, have the values of one of these rows."""
        if not unknowns:
            return any(True for _ in rows)
        groups: dict[Hashable, list[Sequence[Hashable]]] = {}
        for row in rows:
            groups.setdefault(row[0], []).append(row[1:])
        return self.branch(unknowns[0], {value: self.among(unknowns[1:], rest) for value, rest in groups.items()})

    def negate(self, truth: Truth) -> Truth:
        if isinstance(truth, bool):
            return not truth
        if truth not in self._negations:
            cases = {value: self.negate(outcome) for value, outcome in truth.cases.items()}
            self._negations[truth] = self.branch(truth.unknown, cases, self.negate(truth.otherwise))
        return self._negations[truth]

    def both(self, one: Truth, other: Truth) -> Truth:
        return self._join(False, one, other)

    def either(self, one: Truth, other: Truth) -> Truth:
        return self._join(True, one, other)

    def alike(self, one: Truth, other: Truth) -> Truth:
        return one is other or self.either(self.both(one, other), self.negate(self.either(one, other)))

    def all(self, truths: Iterable[Truth]) -> Truth:
        return self._fold(False, list(truths))

    def any(self, truths: Iterable[Truth]) -> Truth:
        return self._fold(True, list(truths))

    def possible(self, level: int, one: Truth, other: Truth = True) -> Truth:
        """Whether both are true for some values of the unknowns of a level, which is the highest in them.

        Their conjunction is never built: it may be large, and the first values that are tried often settle the matter.
        """
        if one is False or other is False or max(_level(one), _level(other)) < level:
            return self.both(one, other)
        key = (level, one, other)
        if key not in self._possible:
            self._possible[key] = self._search(level, one, other)
        return self._possible[key]

    def _search(self, level: int, one: Truth, other: Truth) -> Truth:
        unknown, values, outcomes = _side_by_side(False, one, other)
        if unknown.level < level:
            cases = {value: self.possible(level, *outcomes(value)) for value in values}
            return self.branch(unknown, cases, self.possible(level, *outcomes(_OTHERWISE)))
        # The values that are not listed are tried first if there must be some, and else last, if there are.
        listed = sum(len(side.cases) for side in (one, other) if isinstance(side, Branch) and side.unknown is unknown)
        found: list[Truth] = []
        for value in chain([_OTHERWISE], values) if listed < len(unknown.values) else chain(values, [_OTHERWISE]):
            found.append(self.possible(level, *outcomes(value)))
            if found[-1] is True or len(found) == len(unknown.values):
                break
        self.spend(len(found))
        return self.any(dict.fromkeys(found))

    def counts(self, unknown: Unknown, truth: Truth, most: float) -> dict[int, Truth]:
        """For how many values of an unknown it is true, each number with its condition. Counting stops at `most`.

        The unknown is the only one of the highest level in it.
        """
        done: dict[Truth, dict[int, Truth]] = {}

        def counted(truth: Truth) -> dict[int, Truth]:
            if truth in done:
                return done[truth]
            if isinstance(truth, bool) or truth.level < unknown.level:
                found = self._tally({truth: len(unknown.values)}, most)
            elif truth.unknown is unknown:
                rest = {truth.otherwise: len(unknown.values) - len(truth.cases)}
                found = self._tally(Counter(truth.cases.values()) | Counter(rest), most)
            else:
                usual = counted(truth.otherwise)
                cases: dict[int, dict[Any, Truth]] = {number: dict.fromkeys(truth.cases, False) for number in usual}
                for value, outcome in truth.cases.items():
                    for number, when in counted(outcome).items():
                        cases.setdefault(number, {})[value] = when
                found = {n: self.branch(truth.unknown, cases[n], usual.get(n, False)) for n in cases}
            return done.setdefault(truth, found)

        return counted(truth)

    def _tally(self, weights: Mapping[Truth, int], most: float) -> dict[int, Truth]:
        """Each sum that the weights of the true ones can have, with its condition."""
        sums: dict[int, Truth] = {0: True}
        for truth, weight in weights.items():
            self.spend(len(sums))
            before, sums = sums, {}
            for number, when in before.items():
                for total, outcome in ((number, self.negate(truth)), (int(min(number + weight, most)), truth)):
                    if (condition := self.both(when, outcome)) is not False:
                        sums[total] = self.either(sums.get(total, False), condition)
        return sums

    def _join(self, decisive: bool, one: Truth, other: Truth) -> Truth:
        """Disjunction, where True decides the matter, or conjunction, where False does."""
        if isinstance(one, bool):
            return one if one is decisive else other
        if isinstance(other, bool):
            return other if other is decisive else one
        if one is other:
            return one
        key = (decisive, one, other)
        if key not in self._joins:
            unknown, values, outcomes = _side_by_side(decisive, one, other)
            cases = {value: self._join(decisive, *outcomes(value)) for value in values}
            self._joins[key] = self.branch(unknown, cases, self._join(decisive, *outcomes(_OTHERWISE)))
        return self._joins[key]

    def _fold(self, decisive: bool, truths: list[Truth]) -> Truth:
        """Join in pairs, as in a tournament, so that no diagram is rebuilt for each newcomer."""
        while len(truths) > 1:
            pairs = [self._join(decisive, truths[i - 1], truths[i]) for i in range(1, len(truths), 2)]
            truths = pairs + truths[2 * len(pairs) :]
        return truths[0] if truths else not decisive


def _level(truth: Truth) -> int:
    return truth.level if isinstance(truth, Branch) else -1


def _side_by_side(
    decisive: bool, one: Truth, other: Truth
) -> tuple[Unknown, Iterable[Hashable], Callable[[Hashable], tuple[Truth, Truth]]]:
    """The first unknown of two diagrams, the values of it that need a look, and the two outcomes for a value."""
    if not isinstance(one, Branch) or (isinstance(other, Branch) and other.unknown.rank < one.unknown.rank):
        one, other = other, one
    assert isinstance(one, Branch)
    left, left_rest = one.cases, one.otherwise
    right, right_rest = {}, other
    if isinstance(other, Branch) and other.unknown is one.unknown:
        right, right_rest = other.cases, other.otherwise
    # Where one side is decisive but for a few exceptions, only those matter.
    narrow = [cases for cases, rest in ((left, left_rest), (right, right_rest)) if rest is decisive]
    values = min(narrow, key=len) if narrow else chain(left, filterfalse(left.__contains__, right))
    return one.unknown, values, lambda value: (left.get(value, left_rest), right.get(value, right_rest))


def example(truth: Truth) -> dict[Unknown, Hashable]:
    """The first assignment that makes it true, to those unknowns that matter. There must be one."""
    assignment = {}
    while isinstance(truth, Branch):
        cases, otherwise = truth.cases, truth.otherwise
        value = next(value for value in truth.unknown.values if cases.get(value, otherwise) is not False)
        assignment[truth.unknown], truth = value, cases.get(value, otherwise)
    return assignment
