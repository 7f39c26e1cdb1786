"""How things of two kinds are joined: by the columns of one row, or along links."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from math import inf
from typing import NamedTuple

from atn.models.schemas.catalogue import NAME, Catalogue, Kind, Path, Step
from atn.models.schemas.schema import FLAGS, Column, Sort
from atn.models.sql.conditions import Cell, Compared, Conjunction, Variable
from atn.models.sql.rows import Rows, compared, same

_STEP = 0.2
Make = Callable[..., Conjunction]


class Way(NamedTuple):
    path: Path
    cost: float
    gloss: str


def cell(row: Variable, column: Column) -> Cell:
    return Cell(row, column.name, column.kind * (column.kind in ("numeral", "yes-no", "unix-time")))


def known(row: Variable, column: Column) -> Conjunction:
    """That a cell has a value of its kind. SQLite puts a stray text such as 'n/a' above every number."""
    if column.kind in FLAGS:
        return compared(cell(row, column), "<>", 0)
    if column.is_number:
        return compared(cell(row, column), "<", inf)
    if column.is_date:
        return compared(cell(row, column), "GLOB", "[0-9]*")
    return () if column is NAME else compared(cell(row, column), "<>", "")


class Joins(Rows):
    def __init__(self, catalogue: Catalogue) -> None:
        super().__init__()
        self.catalogue = catalogue

    def of_kind(self, kind: Kind) -> Variable:
        return self.variable(self.catalogue.source(kind))

    def in_a_row(self, thing: Variable, sort: Sort, make: Callable[[Variable], Conjunction]) -> Conjunction:
        """What is said of a thing's row, or of one of them if it has several."""
        if self.sources[thing] == (rows := self.catalogue.rows(sort)):
            return make(thing)
        row = self.variable(rows)
        own = [test for name in self.sources[thing].key for test in compared(Cell(row, name), "=", Cell(thing, name))]
        return self.some(row, (*own, *make(row)))

    def with_value(self, row: Variable, sort: Sort, column: Column, value: Variable) -> Conjunction:
        """A row has a text, or its link leads to a thing."""
        other = Cell(value, column.on or column.name)
        return self.in_a_row(row, sort, lambda own: compared(Cell(own, column.name), "=", other))

    def along(self, path: Path, start: Variable, end: Variable) -> Conjunction:
        if not path:
            return same(start, end)
        sort, link, up = path[0]
        there = self.of_kind(Kind(self.catalogue.target(link) if up else sort)) if path[1:] else end
        step = self.with_value(start, sort, link, there) if up else self.with_value(there, sort, link, start)
        return self.some(there, step + self.along(path[1:], there, end)) if path[1:] else step

    def related(self, path: Path, kinds: tuple[Kind, Kind], one: Variable, other: Variable) -> Conjunction:
        """A text is reached through a row that has it."""
        for place, (kind, value) in enumerate(zip(kinds, (one, other), strict=True)):
            if kind.column and kind.is_value:
                rest = (kinds[0], Kind(kind.sort)) if place else (Kind(kind.sort), kinds[1])
                row = self.of_kind(Kind(kind.sort))
                onward = self.related(path, rest, *((one, row) if place else (row, other)))
                return self.some(row, self.with_value(row, kind.sort, kind.column, value) + onward)
        return self.along(path, one, other)

    def some(self, variable: Variable, body: Conjunction) -> Conjunction:
        """A text that some row has needs no list of its own: what is said of it can be said of that row's cell."""
        source = self.sources[variable]
        for part in body if len(source.table.columns) == 1 and source.table.needs else ():
            if isinstance(part, Compared) and (row := self.holder(variable, part)):
                rest = tuple(each for each in body if each is not part)
                present = compared(Cell(row, source.key[0]), "<>", "")
                return super().some(variable, same(variable, row) + rest) + present
        return super().some(variable, body)

    def holder(self, value: Variable, part: Compared) -> Variable | None:
        """The row whose own cell a comparison equates with a text."""
        cells = [one for (one, *_) in part.amounts if isinstance(one, Cell)]
        if part.holds and part.sign == "=" and len(cells) == len(part.free) == 2 and value in part.free:
            (row,) = part.free - {value}
            if cells[0].column == cells[1].column and self.sources[value].table.needs == (self.sources[row].table,):
                return row
        return None


def ways(catalogue: Catalogue, one: Kind, other: Kind) -> Iterator[Way]:
    """Shorter ways are cheaper. A junction table is one step."""
    if one.sort is other.sort and (one.column or other.column):
        yield Way((), 0, str(other if other.column and other.is_value else one))
        return
    paths = catalogue.paths(one.sort, other.sort)
    for path in paths:
        steps = len(path) - sum(not step.up and len(step.sort.between) > 1 for step in path[:-1])
        # Its employees' department_id says who a department has; its own manager_id says only who manages it.
        is_aside = not is_plain(catalogue, path[0]) and any(
            len(each) == 1 and each[0].up != path[0].up and is_plain(catalogue, each[0]) for each in paths
        )
        cost = _STEP * (steps + 0.5 * (is_aside and len(path) == 1) + 0.25 * (one.is_value + other.is_value))
        cost += sum(not is_plain(catalogue, step) and not step.sort.between for step in path) * (steps > 1)
        gloss = " with ".join(f"{step.sort.name}.{step.link.name}" for step in path)
        if len(path) == 1 and one.sort is other.sort:
            gloss += " upwards" if path[0].up else " downwards"
        yield Way(path, cost, gloss)


def is_plain(catalogue: Catalogue, step: Step) -> bool:
    """Whether a link is named after what it leads to, and not after a role."""
    return not step.link.nouns or not {*step.link.nouns}.isdisjoint(catalogue.target(step.link).nouns)
