"""A schema in an open database: the kinds of thing that it has, the rows that stand for them, and the ways to join."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from atn.models.schemas.schema import TEXTS, Column, Schema, Sort
from atn.models.sql.conditions import Cell, Variable
from atn.models.sql.rows import Label, Source
from atn.models.sql.writing import Table, quoted

NAME = Column("name", "name", nouns=("name", "title", "full name"))
"""Stands for whichever columns make up a name."""
_MOST_STEPS = 4
_MOST_PATHS = 8


class Kind(NamedTuple):
    """The things of a sort, the values of one of its texts, or else the cells of a column.

    Two employees from Cork have one hometown, but two on the same pay have two salaries, and both count in a total.
    """

    sort: Sort
    column: Column | None = None

    @property
    def is_value(self) -> bool:
        return self.column is not None and self.column.kind in TEXTS

    @property
    def is_cell(self) -> bool:
        return self.column is not None and not self.is_value

    def __str__(self) -> str:
        return f"{self.sort.name}.{self.column.name}" if self.column else self.sort.name


class Step(NamedTuple):
    """Along a link of a sort: `up` to what it leads to, or down from there."""

    sort: Sort
    link: Column
    up: bool


Path = tuple[Step, ...]


class Catalogue:
    """`tables` has each sort's rows, and `repeated` the sorts whose things have several rows."""

    def __init__(
        self, schema: Schema, tables: Mapping[str, Table], repeated: Sequence[str], unused: Callable[[str], str]
    ) -> None:
        self.schema, self.tables, self.repeated, self.unused = schema, tables, repeated, unused
        self._paths: dict[Sort, dict[Sort, list[Path]]] = {}

    @cached_property
    def kinds(self) -> list[Kind]:
        return [
            Kind(sort, column)
            for sort in self.schema.sorts.values()
            for column in (None, *sort.columns, *[NAME] * bool(sort.called))
            if column is None or column.kind != "link"
        ]

    def target(self, link: Column) -> Sort:
        return self.schema.sorts[link.to]

    def links_to(self, target: Sort) -> Sequence[tuple[Sort, Column]]:
        return self._into.get(target.name, ())

    def rank(self, sort: Sort) -> int:
        prefer = self.schema.prefer
        return prefer.index(sort.name) if sort.name in prefer else len(prefer)

    def rows(self, sort: Sort) -> Source:
        return Source(self.tables[sort.name], sort.key or ("rowid",))

    def source(self, kind: Kind) -> Source:
        """A row for each thing of the kind."""
        table, key = self.rows(kind.sort)
        columns, rows = table.columns, quoted(table.name)
        if kind.column and kind.is_value:
            columns = key = (kind.column.name,)
            select = f"SELECT DISTINCT {quoted(key[0])} FROM {rows} WHERE {quoted(key[0])} <> ''"
        elif kind.sort.name in self.repeated:
            cells = [quoted(name) if name in key else f"MAX({quoted(name)})" for name in columns]
            select = f"SELECT {', '.join(cells)} FROM {rows} GROUP BY {', '.join(map(quoted, key))}"
        else:
            return Source(table, key)
        name = " ".join(f"each {kind if kind.is_value else kind.sort.name}".split())
        return Source(Table(self.unused(name), columns, f"  {select}", (table,)), key)

    def label(self, kind: Kind, row: Variable) -> Label:
        """A thing that has no name is shown as "order 17"."""
        if kind.column and kind.column is not NAME:
            return Label((Cell(row, kind.column.name, kind.column.kind),))
        sort = kind.sort
        cells = tuple(Cell(row, name) for name in sort.called or self.rows(sort).key)
        return Label(cells, "" if sort.called else (*sort.nouns, sort.name)[0])

    def paths(self, start: Sort, end: Sort) -> list[Path]:
        """Down links and then up them. Up and then down is no relation: a river is not in the cities of its state."""
        if start not in self._paths:
            found = self._paths[start] = dict[Sort, list[Path]]()
            level: list[tuple[Path, Sort]] = [((), start)]
            for _ in range(_MOST_STEPS):
                level = [onward for path, sort in level for onward in self._onward(path, sort, start)]
                level = [(path, sort) for path, sort in level if len(found.get(sort, ())) < _MOST_PATHS]
                for path, sort in level:
                    found.setdefault(sort, []).append(path)
        return self._paths[start].get(end, [])

    def _onward(self, path: Path, here: Sort, start: Sort) -> Iterator[tuple[Path, Sort]]:
        if path and (here is start or here.minor):
            return
        steps = [(Step(here, link, True), self.target(link)) for link in here.links]
        if not any(step.up for step in path):
            steps += [(Step(sort, link, False), sort) for sort, link in self.links_to(here)]
        for step, there in steps:
            is_loop = step.link.to == step.sort.name or (there is start and not step.sort.between[1:])
            seen = {each.sort if not each.up else self.target(each.link) for each in path}
            if not (path and (is_loop or there in seen or (step.sort, step.link) == path[-1][:2])):
                yield (*path, step), there

    @cached_property
    def _into(self) -> dict[str, list[tuple[Sort, Column]]]:
        into: dict[str, list[tuple[Sort, Column]]] = {}
        for sort in self.schema.sorts.values():
            for link in sort.links:
                into.setdefault(link.to, []).append((sort, link))
        return into
