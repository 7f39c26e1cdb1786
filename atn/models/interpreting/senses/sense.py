"""One sense of a word, and what the senses of all kinds of word have in common."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from atn.models.interpreting.forms import Ref
from atn.models.interpreting.names import Bearer
from atn.models.interpreting.senses.joins import Joins, Make
from atn.models.interpreting.senses.scales import Scale
from atn.models.schemas.catalogue import Catalogue
from atn.models.schemas.schema import Column, Sort
from atn.models.sql.conditions import Cell, Conjunction, Variable, either
from atn.models.sql.rows import compared
from logic.models import spelling

VAGUE = 1.0
"""What a relation costs that no word names."""
NAMING, EVENT = "name", "event"
"""The roles of the senses that call a thing by its name, and that date it."""


class Sense(NamedTuple):
    cost: float
    gloss: str
    make: Make
    """Its conditions, given a variable for each argument that is no quantity."""
    role: str = ""
    """The noun of which it is the relation, as *of* is in *the manager of*."""
    is_single: bool = False
    """Whether its first argument has it with one thing at most, or its one argument has one such quality."""
    is_converse: bool = False
    """Whether the role and the singleness are those of its second argument."""
    scale: Scale | None = None

    def conversely(self) -> Sense:
        return self._replace(make=lambda one, other: self.make(other, one), is_converse=not self.is_converse)


class Context(NamedTuple):
    """What a question says of its variables, and the values that it mentions."""

    joins: Joins
    nouns: Mapping[Ref, Collection[str]]
    unique: Collection[Ref]
    """Those that are described as *the* such-and-such, with no superlative."""
    categories: Mapping[str, Sequence[Bearer]]
    is_about_persons: bool
    """Whether the sentence says "person" or "people". *Who* may be a publisher."""

    @property
    def catalogue(self) -> Catalogue:
        return self.joins.catalogue

    def roles(self, noun: str, target: Sort) -> list[tuple[Sort, Column]]:
        """The links to a sort that a noun names, each after the sort that has it."""
        return [(sort, link) for sort, link in self.catalogue.links_to(target) if has(link.nouns, noun)]


def has(words: Iterable[str], word: str) -> bool:
    return any(spelling(each) == word for each in words)


def bears(joins: Joins, bearer: Bearer, thing: Variable) -> Conjunction:
    def spelt(row: Variable) -> Conjunction:
        options = [[compared(Cell(row, name), "=", value)[0] for name, value in each] for each in bearer.spellings]
        return either([tuple(option) for option in options])

    if bearer.kind.column and joins.sources[thing] != joins.catalogue.source(bearer.kind):
        return joins.in_a_row(thing, bearer.kind.sort, spelt)
    return spelt(thing)
