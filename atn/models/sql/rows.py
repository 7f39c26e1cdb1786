"""Conditions whose variables range over rows, as in Codd's tuple calculus, and their SQL.

A subquery that is tied to the outer row by equations alone is turned inside out, so that SQLite runs it once: ∃ becomes
IN, and a count or a total becomes GROUP BY. So the time grows with the rows, whether there are indexes or not.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import count
from math import inf
from textwrap import indent
from typing import NamedTuple

from atn.models.sql.conditions import (
    Amount,
    Cell,
    Choice,
    Compared,
    Condition,
    Conjunction,
    Fact,
    Part,
    Size,
    Some,
    Variable,
    either,
    mentioned,
    renamed,
)
from atn.models.sql.writing import (
    Columns,
    Table,
    Writer,
    among,
    bracketed,
    exists,
    joined,
    literal,
    quoted,
    row_of,
    truth,
    with_queries,
)
from logic.arithmetic import as_individual

_CONVERSIONS = {
    "numeral": "CASE WHEN CAST({0} AS NUMERIC) = {0} THEN CAST({0} AS NUMERIC) END",
    "yes-no": "(lower({0}) IN ('yes', 'y', 'true', 't', '1'))",
    "unix-time": "datetime({0}, 'unixepoch')",
}
MIRRORED = {"=": "=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}
_MOST_SPLITS = 64


class Source(NamedTuple):
    """What a variable ranges over."""

    table: Table
    key: tuple[str, ...]
    """The columns that tell its rows apart."""


class Label(NamedTuple):
    """How a row is shown: these cells, with spaces between them and after a `prefix`."""

    cells: tuple[Cell, ...]
    prefix: str = ""


class _Tie(NamedTuple):
    outer: Amount
    sign: str
    inner: Amount


def compared(left: Part, sign: str, right: Part) -> Conjunction:
    return (Compared(((left,), (right,)), sign),)


def same(one: Variable, other: Variable) -> Conjunction:
    return () if one == other else (Fact(None, (one, other)),)


class Rows:
    """Makes variables and quantifies them. A table may be empty, so no ∃ is idle."""

    def __init__(self) -> None:
        self.sources: dict[Variable, Source] = {}
        self._splits = count()

    def variable(self, source: Source) -> Variable:
        self.sources[variable := Variable(len(self.sources))] = source
        return variable

    def some(self, variable: Variable, body: Conjunction) -> Conjunction:
        """The conjuncts of ∃variable body."""
        body = tuple(dict.fromkeys(body))
        for part in body:
            if isinstance(part, Fact) and part.holds and variable in part.free and len(part.free) == 2:
                (other,) = part.free - {variable}
                return renamed(tuple(one for one in body if one is not part), variable, other)
        outside = tuple(part for part in body if variable not in part.free)
        inside = tuple(part for part in body if variable in part.free)
        for part in inside:
            if isinstance(part, Choice) and len(part.free) > 1 and next(self._splits) < _MOST_SPLITS:
                rest = tuple(one for one in inside if one is not part)
                return outside + either([self.some(variable, option + rest) for option in part.options])
        return (*outside, Some(frozenset([variable]), inside))


class RowWriter(Writer):
    """`unused` gives a name that hides no table. Values are compared as SQLite compares them."""

    def __init__(self, rows: Rows, unused: Callable[[str], str]) -> None:
        super().__init__()
        self._sources, self._unused = rows.sources, unused
        self._groups: dict[str, Table] = {}

    def truth(self, body: Conjunction) -> str:
        select = truth(self.conjunction(body, {}))
        return with_queries(self.tables, select)

    def number(self, amount: Amount) -> str:
        size = amount[0]
        is_plain = len(amount) == 1 and isinstance(size, Size)
        select = self._size(size, {}) if is_plain and isinstance(size, Size) else f"SELECT {self.amount(amount, {})}"
        return with_queries(self.tables, select)

    def listing(
        self,
        variables: Sequence[Variable],
        body: Conjunction,
        shown: Sequence[Label | Amount],
        distinct: bool = False,
        most: int | None = None,
        apart: Sequence[Variable] = (),
    ) -> str:
        """A join that may repeat a row gives one for each choice of the variables `apart`."""
        clauses, aliases = self._clauses(variables, body, {})
        columns = [self._label(one, aliases) if isinstance(one, Label) else self.amount(one, aliases) for one in shown]
        keys = [self._part(cell, aliases) for variable in apart for cell in self._key(variable)]
        clauses += [f"GROUP BY {', '.join(keys)}"] * bool(keys)
        lines = [f"SELECT {'DISTINCT ' * distinct}{', '.join(columns)}", *clauses, *[f"LIMIT {most}"] * bool(most)]
        return with_queries(self.tables, "\n".join(lines))

    def _label(self, label: Label, aliases: Columns) -> str:
        cells = [self._part(cell, aliases) for cell in label.cells]
        if len(cells) == 1 and not label.prefix:
            return cells[0]
        pieces = [literal(label.prefix)] * bool(label.prefix) + [f"COALESCE({cell}, '')" for cell in cells]
        return "trim(" + " || ' ' || ".join(pieces) + ")"

    def _clauses(self, variables: Iterable[Variable], body: Conjunction, outer: Columns) -> tuple[list[str], Columns]:
        aliases, sources = dict(outer), []
        for variable in sorted(variables):
            aliases[variable] = f"t{next(self._aliases)}"
            self.tables.append(table := self._sources[variable].table)
            sources.append(f"{quoted(table.name)} AS {aliases[variable]}")
        tests = self.conjunction(tuple(sorted(dict.fromkeys(body), key=_is_seldom_false)), aliases)
        return [f"FROM {', '.join(sources)}", *["WHERE " + joined("AND", tests, "  ")] * bool(tests)], aliases

    def _key(self, variable: Variable) -> list[Cell]:
        return [Cell(variable, column) for column in self._sources[variable].key]

    def _part(self, part: Part, columns: Columns) -> str:
        match part:
            case Cell(row, column, kind):
                return _CONVERSIONS.get(kind, "{0}").format(f"{columns[row]}.{quoted(column)}")
            case Variable():
                return row_of([self._part(cell, columns) for cell in self._key(part)])
            case Size():
                return self._grouped(part, columns) or bracketed(self._size(part, columns))
        return literal(as_individual(part) if isinstance(part, Fraction) else part)

    def _fact(self, fact: Fact, columns: Columns) -> str:
        return f" {'=' if fact.holds else '<>'} ".join(self._part(one, columns) for one in fact.arguments)

    def _some(self, some: Some, columns: Columns) -> str:
        variables, own, ties = self._untied(some.variables, some.body)
        if ties and all(tie.sign == "=" for tie in ties):
            clauses, inner = self._clauses(variables, own, {})
            select = "SELECT " + ", ".join(self.amount(tie.inner, inner) for tie in ties)
            return among([self.amount(tie.outer, columns) for tie in ties], "\n".join([select, *clauses]), some.holds)
        if len(ties) == 1:  # To exceed some value is to exceed the least.
            outer, sign, amount = ties[0]
            least = Size(min(variables), variables, own, "MIN" if ">" in sign else "MAX", amount)
            return self._test(Compared((outer, (least,)), sign, some.holds), columns)
        clauses, _ = self._clauses(some.variables, some.body, columns)
        return exists("SELECT 1 " + "\n".join(clauses), some.holds)

    def _untied(
        self, variables: frozenset[Variable], body: Conjunction
    ) -> tuple[frozenset[Variable], Conjunction, list[_Tie]]:
        """A join, the conjuncts about it alone, and the comparisons with outer rows. None, if the others are more."""
        own: list[Condition] = []
        ties, agenda = [], list(body)
        for part in agenda:
            if part.free <= variables:
                own.append(part)
            elif isinstance(part, Some) and part.holds:
                variables |= part.variables
                agenda += part.body
            elif isinstance(part, Fact) and part.holds:
                keys = zip(*map(self._key, sorted(part.free)), strict=True)
                agenda += [test for one, other in keys for test in compared(one, "=", other)]
            elif isinstance(part, Compared) and part.holds and (tie := _tie(part, variables)):
                ties.append(tie)
            else:
                return variables, (), []
        return variables, tuple(own), ties

    def _size(self, size: Size, columns: Columns) -> str:
        clauses, inner = self._clauses(size.variables, size.body, columns)
        value = self.amount(size.of, inner) or "*"
        if size.places > 1:
            order = f"ORDER BY 1 {'DESC' if size.function == 'MAX' else 'ASC'} LIMIT {size.places}"
            top = bracketed("\n".join([f"SELECT {value} AS v", *clauses, order]))
            return f"SELECT {'MIN' if size.function == 'MAX' else 'MAX'}(v) FROM {top}"
        return "\n".join([f"SELECT {size.function}({value})", *clauses])

    def _grouped(self, size: Size, columns: Columns) -> str | None:
        """A look-up in a table that has the size for each outer row."""
        variables, own, ties = self._untied(size.variables, size.body)
        if not ties or any(tie.sign != "=" for tie in ties) or size.places > 1 or not mentioned(size.of) <= variables:
            return None
        outer, self._aliases = self._aliases, count(1)  # So the same group is the same text, and is made once.
        select = self._group(replace(size, variables=variables, body=own), [tie.inner for tie in ties])
        self._aliases = outer
        if select not in self._groups:
            names = (*(f"c{place}" for place in range(1, len(ties) + 1)), "size")
            name = self._unused(f"groups{next(self._lists)}")
            self._groups[select] = Table(name, names, indent(select, "  "), materialized=True)
        self.tables.append(table := self._groups[select])
        tests = [f"g.c{place} = {self.amount(tie.outer, columns)}" for place, tie in enumerate(ties, 1)]
        found = bracketed(f"SELECT g.size FROM {quoted(table.name)} AS g WHERE {' AND '.join(tests)}")
        return f"COALESCE({found}, 0)" if size.function == "COUNT" else found

    def _group(self, size: Size, by: Sequence[Amount]) -> str:
        """A join may give a row more than once, and each is to count once."""
        clauses, inner = self._clauses(size.variables, size.body, {})
        groups, value = [self.amount(amount, inner) for amount in by], self.amount(size.of, inner)
        if len(size.variables) > 1:
            rows = [f"{group} AS c{place}" for place, group in enumerate(groups, 1)]
            rows += [self._part(cell, inner) for cell in self._key(size.counted)] + [f"{value} AS v"] * bool(value)
            clauses = ["FROM " + bracketed("\n".join([f"SELECT DISTINCT {', '.join(rows)}", *clauses]))]
            groups, value = [f"c{place}" for place in range(1, len(groups) + 1)], value and "v"
        listed = ", ".join(groups)
        return "\n".join([f"SELECT {listed}, {size.function}({value or '*'})", *clauses, f"GROUP BY {listed}"])


def _is_seldom_false(part: Condition) -> bool:
    """The test that a cell has a number or a date comes last, so that few rows need it."""
    return isinstance(part, Compared) and (part.amounts[1] == (inf,) or part.sign == "GLOB")


def _tie(comparison: Compared, variables: frozenset[Variable]) -> _Tie | None:
    left, right = comparison.amounts
    for outer, sign, inner in ((left, comparison.sign, right), (right, MIRRORED.get(comparison.sign, ""), left)):
        if mentioned(inner) and mentioned(inner) <= variables and not mentioned(outer) & variables:
            return _Tie(outer, sign, inner)
    return None
