"""Scope and pronouns, in the reduced environment that Warren and Friedman (1982) propose.

No binding is sent down. A pronoun is a variable named by its position, and goes up in LIFTR while it is free. A term
may be stored: a variable takes its place, and the term goes up in LIFTR as a reference to its bucket until it is
quantified in. Meanwhile it hides its own pronouns and store, so it never binds a pronoun inside itself, and it is
always quantified in below their binders.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from atn.engine.arcs import Registers
from atn.engine.table import Bucket
from atn.grammars.ptq.rules import HE
from atn.grammars.rules import Use
from logic.terms import Var
from logic.types import CONCEPT

if TYPE_CHECKING:
    from atn.grammars.ptq.pruning import Scope

# The kinds of term, which the T subnet lifts.
NAME, QUANTIFIED, DISJUNCTION, VARIABLE = "name", "quantified", "disjunction", "variable"


class Pronoun(NamedTuple):
    position: int
    gender: str

    def __str__(self) -> str:
        return f"he{self.position}:{self.gender}"


Pronouns = tuple[Pronoun, ...]
AnyPronoun = TypeVar("AnyPronoun")


@lru_cache(maxsize=4096)
def variable(start: int, end: int | None = None) -> Var:
    """The variable for what starts at a position. Disjunctions can share a start, so they give their end too."""
    return Var(f"x{start}" if end is None else f"x{start}_{end}", CONCEPT)


def variable_of(term: Bucket) -> Var:
    return variable(term.start, term.end) if term.lifted["kind"] == DISJUNCTION else variable(term.start)


def he(registers: Registers) -> Use:
    return Use(HE, registers["variables"])


def gather(registers: Registers, phrase: Bucket) -> Registers | None:
    """Add a part's store and free pronouns to those of the parts before it."""
    store, pronouns = registers["store"] + phrase.lifted["store"], registers["pronouns"] + phrase.lifted["pronouns"]
    scope: Scope = registers["scope"]
    if len(store) > scope.room and not scope.fits(store):
        return None
    return {"store": store, "pronouns": pronouns}


def store(registers: Registers, term: Bucket) -> Registers:
    """Leave a variable in a term's place."""
    return {"store": (term,), "gender": term.lifted["gender"], "kind": VARIABLE, "variables": (variable_of(term),)}


def quantifications(registers: Registers) -> Iterator[tuple[Bucket, tuple[Bucket, Pronouns]]]:
    """Each stored term, with each set of the free pronouns that it could bind."""
    scope: Scope = registers["scope"]
    for term in registers["store"]:
        gender = term.lifted["gender"]
        candidates = [
            pronoun
            for pronoun in registers["pronouns"]
            if gender in (pronoun.gender, None) and (scope.cataphora or pronoun.position > term.start)
        ]
        for bound in (subsets if gender else _agreeing)(candidates, scope.fewest_to_bind(term, len(candidates))):
            yield term, (term, bound)


def quantify_in(registers: Registers, choice: tuple[Bucket, Pronouns]) -> Registers | None:
    """Take a term out of store to bind these pronouns. What it hid takes its place."""
    term, bound = choice
    store, pronouns, variables = registers["store"], registers["pronouns"], (variable_of(term),)
    place = store.index(term)
    store = store[:place] + term.lifted["store"] + store[place + 1 :]
    if bound or term.lifted["pronouns"]:
        pronouns = tuple(sorted(without(pronouns, bound) + term.lifted["pronouns"]))
        variables += _variables(bound)  # type: ignore[assignment]
    return {"store": store, "pronouns": pronouns, "variables": variables}


def relative_pronouns(registers: Registers) -> Iterable[Pronouns]:
    """Each set of pronouns that S3 could bind: from the clause, and of the noun's gender."""
    gender = registers["gender"]
    candidates = [pronoun for pronoun in registers["clause"] if gender in (pronoun.gender, None)]
    return (subsets if gender else _agreeing)(candidates, 0 if registers["scope"].vacuous_relatives else 1)


def relativize(registers: Registers, bound: Pronouns) -> Registers:
    # A vacuous S3 binds the variable of the noun's own position, where there is no term.
    variables = _variables(bound) or (variable(registers["start"]),)
    return {"pronouns": without(registers["pronouns"], bound), "variables": variables}


def subsets(pronouns: list[AnyPronoun], fewest: int) -> Iterable[tuple[AnyPronoun, ...]]:
    """The largest first, since a whole parse leaves none free."""
    if not pronouns:
        return () if fewest else ((),)
    return (subset for size in range(len(pronouns), fewest - 1, -1) for subset in combinations(pronouns, size))


def _agreeing(pronouns: list[Pronoun], fewest: int) -> Iterable[Pronouns]:
    """For a word that a lexicon gives no gender: pronouns of any one gender."""
    return (subset for subset in subsets(pronouns, fewest) if len({pronoun.gender for pronoun in subset}) <= 1)


def without(pronouns: tuple[AnyPronoun, ...], bound: tuple[AnyPronoun, ...]) -> tuple[AnyPronoun, ...]:
    return tuple([pronoun for pronoun in pronouns if pronoun not in bound])


def _variables(pronouns: Pronouns) -> tuple[Var, ...]:
    return tuple([variable(pronoun.position) for pronoun in pronouns])
