"""Axioms for the sizes of sets in a domain of any size, so that twelve entails nine by arithmetic.

The size of an infinite set stands for its cardinal. A proof mentions finitely many of those, which can be given large
integers in their order. So the axioms are sound if they add up only sizes that are below some number.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import Any, NamedTuple

import z3

MOST_LISTED = 13
"""Up to this many members of a set get names, which tie its size to first-order formulas."""
_FINITE = 10**9


class Counted(NamedTuple):
    """A set that depends on parameters of these sorts. `holds` takes their values and then an individual."""

    sorts: Sequence[Any]
    size: Any
    holds: Callable[[Sequence[Any], Any], Any]


def listing(one: Counted, bound: int, individuals: Any) -> Any:
    """The set has as many distinct members as its size says, up to the bound. If it is smaller, they are all."""
    given, x = _fresh(one), z3.FreshConst(individuals)
    size, place = one.size(*given), z3.FreshFunction(*one.sorts, individuals, z3.IntSort(individuals.ctx))
    members = {n: z3.FreshFunction(*one.sorts, individuals)(*given) for n in range(1, bound + 1)}
    facts = [z3.Implies(size >= n, z3.And(one.holds(given, u), place(*given, u) == n)) for n, u in members.items()]
    listed = z3.Or([size >= bound, *(z3.And(size >= n, x == u) for n, u in members.items() if n < bound)])
    return _always(given, [size], z3.And(size >= 0, *facts, z3.ForAll([x], z3.Implies(one.holds(given, x), listed))))


def inclusions(sets: Sequence[Counted], individuals: Any) -> Iterator[Any]:
    """A larger set has a member that the smaller lacks. One that includes two disjoint sets is as large as both."""
    x = z3.FreshConst(individuals)
    for one in sets:
        for other in (other for other in sets if other is not one or one.sorts):
            p, q = _fresh(one), _fresh(other)
            sizes = [one.size(*p), other.size(*q)]
            extra = z3.Exists([x], z3.And(one.holds(p, x), z3.Not(other.holds(q, x))))
            yield _always([*p, *q], sizes, z3.Implies(sizes[0] > sizes[1], extra))
    closed = [(one.size(), one.holds((), x)) for one in sets if not one.sorts]
    for (m, a), (n, b) in combinations(closed, 2):
        for size, c in (whole for whole in closed if whole[0] is not m and whole[0] is not n):
            overlap = z3.Exists([x], z3.Or(z3.And(a, b), z3.And(z3.Or(a, b), z3.Not(c))))
            yield z3.Implies(z3.And(m < _FINITE, n < _FINITE, size < m + n), overlap)
            yield z3.Implies(
                z3.And(m < _FINITE, n < _FINITE, size > m + n), z3.Exists([x], z3.And(c, z3.Not(a), z3.Not(b)))
            )


def _fresh(one: Counted) -> list[Any]:
    return list(map(z3.FreshConst, one.sorts))


def _always(variables: list[Any], sizes: list[Any], axiom: Any) -> Any:
    triggers = [size for size in sizes if size.num_args()]
    return z3.ForAll(variables, axiom, patterns=[z3.MultiPattern(*triggers)]) if variables else axiom
