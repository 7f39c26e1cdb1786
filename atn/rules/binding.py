"""Scope and pronouns, in the reduced environment that Warren and Friedman (1982) propose.

No binding is sent down. A pronoun is a variable named by its position, and goes up in LIFTR while it is free. A term
may be stored: a variable takes its place, and the term goes up in LIFTR as a reference to its bucket until it is
quantified in. Meanwhile it hides its own pronouns and store, so it never binds a pronoun inside itself, and it is
always quantified in below their binders.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from itertools import combinations
from operator import or_
from typing import NamedTuple, TypeVar

from atn.engine.arcs import Registers
from atn.engine.table import Bucket
from atn.rules.book import Book, Part, Pattern, Sense
from atn.rules.features import Agreement, Bits
from atn.rules.pruning import NESTED, VARIABLE, Scope
from logic.terms import Var


class Pronoun(NamedTuple):
    position: int
    bits: Bits
    """The features in which it agrees with its binder."""


Pronouns = tuple[Pronoun, ...]
Choice = tuple[Bucket, Pronouns]
AnyPronoun = TypeVar("AnyPronoun")


@lru_cache(maxsize=4096)
def numbered(variable: Var, start: int, end: int | None = None) -> Var:
    """The variable for what starts at a position. Terms that can share a start give their end too."""
    return Var(f"{variable.name[0]}{start}{'' if end is None else f'_{end}'}", variable.type)


def gather(registers: Registers, lifted: Registers, part: Part, book: Book, context: Bits) -> Registers | None:
    """Add a part's store and free pronouns to those of the parts before it, and set the rule's context."""
    if part.scope_island:
        for term in lifted["store"]:
            if part.escaping is None or book.features.clash(term.lifted["features"] | part.escaping):
                return None
    store, scope = registers["store"] + lifted["store"], registers["scope"]
    if len(store) > scope.room and not scope.fits(store):
        return None
    return {"features": context, "store": store, "pronouns": registers["pronouns"] + lifted["pronouns"]}


class Binding:
    """The actions of one grammar's arcs."""

    def __init__(self, book: Book, terms: str) -> None:
        self.book, self.features = book, book.features
        _, self.variable, self.agreeing = book.variables[terms]

    def pronoun(self, registers: Registers, sense: Sense) -> Registers | None:
        bits, position = registers["features"] | sense.bits, registers["start"]
        if self.features.clash(bits):
            return None
        free = () if registers["scope"].blind else (Pronoun(position, sense.bits & self.agreeing),)
        return {"features": bits, "pronouns": free, "kind": VARIABLE, "variables": (numbered(self.variable, position),)}

    def store(self, registers: Registers, term: Bucket) -> Registers | None:
        """Leave a variable in a term's place, unless that is of no use."""
        if not registers["scope"].worth_storing(term):
            return None
        variables = (self._variable_of(term),)
        return {"store": (term,), "features": term.lifted["features"], "kind": VARIABLE, "variables": variables}

    def quantifications(self, pattern: Pattern, registers: Registers) -> Iterator[tuple[Bucket, Choice]]:
        """Each stored term that the rule takes, with each set of the free pronouns that it could bind."""
        assert pattern.term
        scope: Scope = registers["scope"]
        wanted, must_bind = pattern.term.agreement.wanted(registers["features"]), bool(pattern.placed[0].bound)
        for term in registers["store"]:
            bits = term.lifted["features"]
            if wanted and self.features.clash(bits | wanted):
                continue
            candidates = self._agreeing(bits, registers["pronouns"], -1 if scope.cataphora else term.start)
            for bound in self._sets(bits, candidates, scope.fewest_to_bind(term, len(candidates)) or must_bind):
                yield term, (term, bound)

    def quantify_in(self, registers: Registers, choice: Choice) -> Registers:
        """Take a term out of store to bind these pronouns. What it hid takes its place."""
        term, bound = choice
        store, pronouns, variables = registers["store"], registers["pronouns"], (self._variable_of(term),)
        place = store.index(term)
        store = store[:place] + term.lifted["store"] + store[place + 1 :]
        if bound or term.lifted["pronouns"]:
            pronouns = tuple(sorted(without(pronouns, bound) + term.lifted["pronouns"]))
            variables += self._variables(bound)  # type: ignore[assignment]
        return {"store": store, "pronouns": pronouns, "variables": variables}

    def bindable(self, agreement: Agreement, registers: Registers) -> Iterable[Pronouns]:
        """Each set of pronouns that a rule such as S3 could bind, in the part that it has just found."""
        bits, scope = agreement.wanted(registers["features"]), registers["scope"]
        fewest = 0 if scope.vacuous_relatives or scope.blind else 1
        return self._sets(bits, self._agreeing(bits, registers["clause"], -1), fewest)

    def bind(self, registers: Registers, bound: Pronouns) -> Registers:
        # A vacuous rule binds a variable that no term can have.
        variables = self._variables(bound) or (numbered(self.variable, registers["start"], registers["start"]),)
        return {"pronouns": without(registers["pronouns"], bound), "variables": variables}

    def _agreeing(self, bits: Bits, pronouns: Pronouns, after: int) -> list[Pronoun]:
        clash = self.features.clash
        return [pronoun for pronoun in pronouns if pronoun.position > after and not clash(pronoun.bits | bits)]

    def _sets(self, bits: Bits, pronouns: Sequence[Pronoun], fewest: int) -> Iterable[Pronouns]:
        """A word of no gender binds pronouns of any one gender."""
        if len(pronouns) < 2 or all(pronoun.bits == pronouns[0].bits for pronoun in pronouns):
            return subsets(pronouns, fewest)
        clash = self.features.clash
        return (each for each in subsets(pronouns, fewest) if not clash(reduce(or_, [p.bits for p in each], bits)))

    def _variable_of(self, term: Bucket) -> Var:
        return numbered(self.variable, term.start, term.end if term.lifted["kind"] == NESTED else None)

    def _variables(self, pronouns: Pronouns) -> tuple[Var, ...]:
        return tuple([numbered(self.variable, pronoun.position) for pronoun in pronouns])


def subsets(pronouns: Sequence[AnyPronoun], fewest: int) -> Iterable[tuple[AnyPronoun, ...]]:
    """The largest first, since a whole parse leaves none free."""
    if not pronouns:
        return () if fewest else ((),)
    return (subset for size in range(len(pronouns), fewest - 1, -1) for subset in combinations(pronouns, size))


def without(pronouns: tuple[AnyPronoun, ...], bound: tuple[AnyPronoun, ...]) -> tuple[AnyPronoun, ...]:
    return tuple([pronoun for pronoun in pronouns if pronoun not in bound])
