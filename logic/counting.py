"""Finding "at least n" in its first-order spelling, so that it can be answered by counting.

Trying all ways to choose ten distinct individuals takes for ever in any but a tiny model.
"""

from functools import lru_cache, reduce
from itertools import chain, combinations
from typing import NamedTuple

from logic.substitution import Builder
from logic.terms import And, Bound, Equals, Exists, Lambda, Not, Term, Var, conjuncts
from logic.types import E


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
