"""Counting in its first-order spelling: writing that, and finding "at least n" in it to answer it by counting.

Trying all ways to choose ten distinct individuals takes for ever in any but a tiny model.
"""

from functools import lru_cache, reduce
from itertools import chain, combinations
from math import ceil, floor
from typing import NamedTuple

from logic.quantifiers import comparison, measured, value_of
from logic.substitution import Builder
from logic.terms import And, Bound, Equals, Exists, Lambda, Not, Term, Var, conjuncts, node
from logic.types import E


class Between(NamedTuple):
    """At least `low` individuals satisfy the body, and not as many as `high`."""

    low: int
    high: int | None
    body: Term
    """Its variable is bound as if by one ∃."""


def between(formula: Term) -> Between | None:
    """What a formula says, if it compares the size of one set with a given number."""
    found = comparison(formula)
    if not found or len(sets := measured(found.left)) != 1 or (number := value_of(found.right)) is None:
        return None
    reached, passed = max(ceil(number), 0), max(floor(number) + 1, 0)
    bounds = {">=": (reached, None), ">": (passed, None), "=": (reached, passed), "<=": (0, passed), "<": (0, reached)}
    return Between(*bounds[found.sign], sets[0])


def numbers_named(term: Term) -> list[Term]:
    """The numbers that a term speaks of as individuals, and does not just count or compare with."""
    if value_of(term) is not None:
        return [term]
    if all(value_of(part) is None for part in term.subterms()):
        return []
    found = comparison(term)
    parts = [side for side in (found.left, found.right) if value_of(side) is None] if found else term.parts
    return list(dict.fromkeys(number for part in parts for number in numbers_named(part)))


def spelled_out(term: Term, most: int) -> Term:
    """The term with first-order formulas for those that count up to `most`."""
    if term.size <= 1:
        return term
    term = node(type(term), spelled_out(term.left, most), spelled_out(term.right, most))
    count = between(term)
    if not count or count.high == 0 or not 0 < max(count.low, count.high or 0) <= most + (count.high is not None):
        return term
    enough = [_distinct(count.low, count.body)] if count.low else []
    return reduce(And, enough + ([Not(_distinct(count.high, count.body))] if count.high else []))


def _distinct(number: int, body: Term, chosen: int = 0) -> Term:
    """That so many individuals satisfy the body, where some have been chosen by the nearest binders."""
    parts: list[Term] = [Not(Equals(Bound(other), Bound(0))) for other in range(chosen, 0, -1)]
    parts.append(Builder().substitution((), 1, None, chosen)(body))
    return Exists(E, reduce(And, parts + ([_distinct(number, body, chosen + 1)] if chosen + 1 < number else [])))


class AtLeast(NamedTuple):
    number: int
    body: Term
    """What holds of that many. Its variable is bound as if by one ∃."""
    others: tuple[Term, ...]
    """The conjuncts that are about none of them."""


@lru_cache(maxsize=1024)
def at_least(term: Exists) -> AtLeast | None:
    """What ∃u[φ(u) ∧ ∃v[¬u = v ∧ φ(v) ∧ …]] says, however its conjuncts are ordered and grouped."""
    if term.type is not E or not any(_differs(part, Bound(0)) for part in conjuncts(term.body)):
        return None
    build = Builder()
    variables: list[Var] = []
    parts: list[Term] = []
    inner: Term | None = term
    while inner:
        variables.append(variable := Var(f"#{len(variables)}", E))
        level = conjuncts(build.instantiate(inner.right, variable))
        inner = next((part for part in level if _differs(part, variable)), None)
        parts += [part for part in level if part is not inner]
    for one, other in combinations(variables, 2):
        rest = [part for part in parts if part not in (Not(Equals(one, other)), Not(Equals(other, one)))]
        if rest == parts:
            return None
        parts = rest
    parts = list(dict.fromkeys(parts))
    about = [[part for part in parts if variable in part.subterms()] for variable in variables]
    said = [
        {build.replace(part, (one,), variables[0]) for part in own} for one, own in zip(variables, about, strict=True)
    ]
    if not about[0] or sum(map(len, about)) > len({*chain(*about)}) or any(one != said[0] for one in said):
        return None
    body = build.abstract(Lambda, variables[0], reduce(And, about[0])).right
    return AtLeast(len(variables), body, tuple(part for part in parts if not any(part in own for own in about)))


def _differs(term: Term, other: Term, depth: int = 0) -> bool:
    """Whether the term is an ∃ that says, among its conjuncts, that its individual is not this other."""
    if not (isinstance(term, Exists) and term.type is E):
        return False
    other = Bound(other.index + 1) if isinstance(other, Bound) else other
    denials = (Not(Equals(Bound(depth), other)), Not(Equals(other, Bound(depth))))
    return any(part in denials or _differs(part, other, depth + 1) for part in conjuncts(term.body))
