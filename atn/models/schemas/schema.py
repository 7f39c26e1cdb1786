"""Sorts of things, with their columns and their words. A mapping file of version 2 states just this."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

Words = tuple[str, ...]

NUMBERS = ("number", "numeral")
TEXTS = ("text", "category")
FLAGS = ("flag", "yes-no")
DATES = ("date", "unix-time")
KINDS = (*TEXTS, *NUMBERS, *DATES, *FLAGS, "link")
"""A numeral is a number that is stored as text. A flag is 0 or 1, and a yes-no is such a word."""
SHARED = ("refuse", "all")


class Threshold(NamedTuple):
    """A word that holds where a column stands to a value as the sign says."""

    word: str
    sign: str
    value: str


@dataclass(frozen=True)
class Column:
    name: str
    kind: str = "text"
    to: str = ""
    """The sort that a link leads to."""
    on: str = ""
    """The column of that sort which has the link's value."""
    nouns: Words = ()
    verbs: Words = ()
    """The row is their subject: an employee *earns* a salary."""
    inverse: Words = ()
    """The row is their object: a manager *manages* an employee."""
    counts: Words = ()
    """What a number is the number of."""
    more: Words = ()
    less: Words = ()
    """Adjectives for the two ends of a scale, or for 1 and 0."""
    units: Words = ()
    events: Words = ()
    """Verbs for what happened to the row at a date: *hired*."""
    thresholds: tuple[Threshold, ...] = ()

    @property
    def is_number(self) -> bool:
        return self.kind in NUMBERS

    @property
    def is_date(self) -> bool:
        return self.kind in DATES


@dataclass(frozen=True, eq=False)
class Sort:
    name: str
    table: str = ""
    query: str = ""
    """Its rows, in place of a table."""
    nouns: Words = ()
    key: Words = ()
    """The columns that tell its things apart. With none, each row is a thing."""
    called: Words = ()
    """The columns that make up a thing's name."""
    person: bool = False
    minor: bool = False
    """Whether it only repeats what other sorts have, as a view does. It is meant only where nothing else is."""
    shared: str = "refuse"
    between: Words = ()
    """The two links of a junction table: its verbs' subject, and their object, unless a junction table has that."""
    verbs: Words = ()
    columns: tuple[Column, ...] = ()

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)

    @property
    def links(self) -> list[Column]:
        return [column for column in self.columns if column.kind == "link"]


@dataclass(frozen=True, eq=False)
class Schema:
    sorts: Mapping[str, Sort]
    prefer: Words = ()
    """Where things of several sorts would do, the first of these is meant."""
    names: Mapping[str, str] = field(default_factory=dict)
    """Other names for values."""
