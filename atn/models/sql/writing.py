"""A reading as one SQL query. Only `quoted` and `literal` let a word or a value into it.

Values are compared as the evaluator compares them: 'Ann' is not 'ann', and 1 is not '1'. SQLite would go by the
collation and the type of a column, so wherever those could matter the query compares `exact` values.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import count
from sqlite3 import sqlite_version_info
from textwrap import indent
from typing import NamedTuple, Protocol

from atn.models.sql.conditions import (
    Amount,
    Argument,
    Bearer,
    Choice,
    Compared,
    Condition,
    Conjunction,
    Fact,
    Part,
    Size,
    Some,
    Translator,
    Variable,
    free_in,
    rows_in,
)
from logic.checking import type_of
from logic.models import Individual, ModelError
from logic.quantifiers import measured, number
from logic.reduction import Reducer
from logic.terms import Apply, Bound, Lambda, Term
from logic.types import CONCEPT, E, T, relation

_WIDTH = 80
_UNCONVERTED: dict[str | None, type] = {"": object, "TEXT": str, "INTEGER": int}
"""Types of column, and the values that SQLite compares with such a column just as they are."""
Columns = Mapping[Variable, str]
"""What stands for each variable: a column, or the alias of a table."""


class Table(NamedTuple):
    """A table or view, or else a name for a `query`."""

    name: str
    columns: tuple[str, ...]
    query: str | None = None
    needs: tuple[Table, ...] = ()
    """The named queries that its own uses."""
    stored: bool = False
    """Whether it is a plain table, whose rows take no work to find."""
    materialized: bool = False
    """Whether SQLite is to run the query once and keep its rows."""
    declared: str | None = None
    """The type of all its columns, if they are known to have the same one and no collation."""


class Schema(Protocol):
    def table(self, word: str, places: int) -> Table: ...
    def domain(self) -> Table: ...
    def unused(self, name: str) -> str: ...


def quoted(identifier: str) -> str:
    return '"' + identifier.replace('"', '""') + '"'


def literal(value: Individual) -> str:
    if isinstance(value, bytes):
        return f"X'{value.hex()}'"
    if isinstance(value, str):
        text = "'" + value.replace("'", "''") + "'"
        return text if value.isprintable() else f"char({', '.join(str(ord(letter)) for letter in value)})"
    return repr(value).replace("inf", "9e999")


def exact(column: str) -> str:
    """A column's value, without the column's affinity, which the plus removes, or its collation."""
    return f"+{column.lstrip('+')} COLLATE BINARY"


def with_queries(tables: Iterable[Table], select: str) -> str:
    """A query, after a WITH clause for those of its tables that are queries themselves."""
    named = dict.fromkeys(one for table in tables for one in (*table.needs, table) if one.query)
    return "WITH " + ",\n".join(map(_definition, named)) + "\n" + select if named else select


def _definition(table: Table) -> str:
    """The query has lines to itself, since it may end in a comment, and is not indented, since it may hold text."""
    hint = "MATERIALIZED " * (table.materialized and sqlite_version_info >= (3, 35))
    return f"{quoted(table.name)}({', '.join(map(quoted, table.columns))}) AS {hint}(\n{table.query}\n)"


def query(reading: Term, schema: Schema, bearer: Bearer, first_only: bool = False) -> str:
    """The query for a formula gives 1 or 0, for a set or a relation its members, and for a size or a share a number."""
    writer = _WordWriter(schema, exactly=False)
    plain = _query(reading, writer, Translator(bearer), first_only)
    if writer.is_exact():
        return plain
    return _query(reading, _WordWriter(schema, exactly=True), Translator(bearer), first_only)


def _query(reading: Term, writer: _WordWriter, translator: Translator, first_only: bool) -> str:
    if measured(reading):
        amount = translator.amount(reading)
        select = (
            writer.size(amount[0], {})
            if len(amount) == 1 and isinstance(amount[0], Size)
            else f"SELECT {writer.amount(amount, {})}"
        )
        return with_queries(writer.tables, select)
    if (type := type_of(reading)) is T:
        select = truth(writer.conjunction(translator.condition(reading), {}))
        return with_queries(writer.tables, select)
    if type is relation(E, E):
        return _pairs(reading, writer, translator)
    if type not in (relation(E), relation(CONCEPT)):
        raise ModelError(f"a phrase of type {type} is neither true nor false, nor a set of individuals")
    member = translator.variable()
    body = translator.condition(reading.body if isinstance(reading, Lambda) else Apply(reading, Bound(0)), (member,))
    clauses, columns = writer.clauses(*translator.joined({member}, body), {})
    if first_only:
        lines = [f"SELECT {columns[member]}", *clauses, "LIMIT 1"]
    else:
        lines = [f"SELECT DISTINCT {writer.compared(columns[member])}", *clauses, "ORDER BY 1"]
    return with_queries(writer.tables, "\n".join(lines))


def _pairs(reading: Term, writer: _WordWriter, translator: Translator) -> str:
    """A relation takes its last argument first, as a verb takes its object."""
    pair = first, second = translator.variable(), translator.variable()
    body = translator.condition(Reducer().reduce(Apply(Apply(reading, Bound(1)), Bound(0))), pair)
    clauses, columns = writer.clauses(*translator.joined({*pair}, body), {})
    select = f"SELECT DISTINCT {writer.compared(columns[first])}, {writer.compared(columns[second])}"
    return with_queries(writer.tables, "\n".join([select, *clauses, "ORDER BY 1, 2"]))


def truth(tests: list[str]) -> str:
    simple = len(tests) == 1 and tests[0].startswith(("EXISTS", "NOT EXISTS"))
    return f"SELECT {tests[0]}" if simple else f"SELECT {bracketed(joined('AND', tests))} IS TRUE"


class Writer(ABC):
    """Connectives and comparisons, whatever the variables range over.

    A test may come out NULL where it is false, so none is ever put under NOT.
    """

    def __init__(self) -> None:
        self.tables: list[Table] = []
        self._aliases, self._lists = count(1), count(1)

    def conjunction(self, parts: Conjunction, columns: Columns) -> list[str]:
        return [self._test(part, columns) for part in parts]

    def amount(self, amount: Amount, columns: Columns) -> str:
        return " * 1.0 / ".join(self._part(part, columns) for part in amount)

    def _test(self, part: Condition, columns: Columns) -> str:
        match part:
            case Choice(options):
                conjunctions = [self.conjunction(option, columns) for option in options]
                sides = [tests[0] if len(tests) == 1 else bracketed(joined("AND", tests)) for tests in conjunctions]
                return bracketed(joined("OR", sides) if sides else "0")
            case Compared(holds=holds):
                tests = self._comparison(part, columns)
                test = tests[0] if holds and len(tests) == 1 else bracketed(joined("AND", tests))
                return test if holds else f"{test} IS NOT TRUE"
            case Fact():
                return self._fact(part, columns)
        return self._some(part, columns)

    def _comparison(self, compared: Compared, columns: Columns) -> list[str]:
        return [f" {compared.sign} ".join(self.amount(amount, columns) for amount in compared.amounts)]

    @abstractmethod
    def _part(self, part: Part, columns: Columns) -> str: ...
    @abstractmethod
    def _fact(self, fact: Fact, columns: Columns) -> str: ...
    @abstractmethod
    def _some(self, some: Some, columns: Columns) -> str: ...


class _WordWriter(Writer):
    """Each word is a table, and a variable stands for a value in one of its columns."""

    def __init__(self, schema: Schema, exactly: bool) -> None:
        super().__init__()
        self.schema, self.exactly = schema, exactly
        self._declared: set[str | None] = set()
        self._literals: list[Individual] = []

    def is_exact(self) -> bool:
        """Whether SQLite's own comparisons, which read better and run faster, are exact for all that is written."""
        if len(self._declared) != 1:
            return not self._declared
        kind = _UNCONVERTED.get(next(iter(self._declared)))
        return kind is not None and all(isinstance(value, kind) for value in self._literals)

    def compared(self, column: str) -> str:
        return exact(column) if self.exactly else column

    def clauses(self, variables: Iterable[Variable], body: Conjunction, outer: Columns) -> tuple[list[str], Columns]:
        """FROM and WHERE. Variables range over the rows of some of the conjuncts, or else over all individuals."""
        columns, sources, tests, rest = dict(outer), [], [], list(body)
        while unbound := set(variables) - columns.keys():
            table, arguments = self._source(unbound, rest, repeated=bool(outer))
            alias = f"t{next(self._aliases)}"
            sources.append(f"{quoted(table.name)} AS {alias}")
            for name, argument in zip(table.columns, arguments, strict=True):
                column = f"{alias}.{quoted(name)}"
                if isinstance(argument, Variable) and argument not in columns:
                    # The plus keeps SQLite from using an index to try every pair from two lists of candidates.
                    columns[argument] = "+" * (len(arguments) > 1) + column
                    tests += [f"{column} IS NOT NULL"] * (argument not in free_in(rows_in(tuple(rest))))
                else:
                    tests += self._equations(column, argument, columns)
        tests += self.conjunction(tuple(rest), columns)
        return [f"FROM {', '.join(sources)}", "WHERE " + joined("AND", tests, "  ")], _without_pluses(columns)

    def _source(
        self, unbound: set[Variable], rest: list[Condition], repeated: bool
    ) -> tuple[Table, tuple[Argument, ...]]:
        """The next table of a FROM clause, and its arguments. The conjuncts that it accounts for leave `rest`."""
        candidates = [fact for fact in rows_in(tuple(rest)) if fact.free & unbound]
        fact = max(candidates, key=lambda fact: (len(fact.free & unbound), len(fact.arguments)), default=None)
        variable = min(fact.free if fact else unbound)
        own = [part for part in rest if part.free == {variable}]
        if fact and not (repeated and fact in own and (len(own) > 1 or not self._is_list(fact))):
            rest.remove(fact)
            return self._table(fact), fact.arguments
        if repeated and own:
            # This search is made for each row of an outer table, so the candidates are picked out just once.
            rest[:] = [part for part in rest if part not in own]
            clauses, columns = self.clauses([variable], tuple(own), {})
            select = indent("\n".join([f"SELECT DISTINCT {self.compared(columns[variable])}", *clauses]), "  ")
            name = self.schema.unused(f"candidates{next(self._lists)}")
            self.tables.append(Table(name, ("c1",), select, materialized=True))
        else:
            self._use(self.schema.domain())
        return self.tables[-1], (variable,)

    def _is_list(self, fact: Fact) -> bool:
        return len(fact.arguments) == 1 and self._table(fact).stored

    def _comparison(self, compared: Compared, columns: Columns) -> list[str]:
        """SQLite orders texts too, and puts them after all numbers."""
        unsure = [self.amount(amount, columns) for amount in compared.amounts if isinstance(amount[0], Argument)]
        tests = [f"typeof({side}) IN ('integer', 'real')" for side in dict.fromkeys(unsure)]
        return tests + super()._comparison(compared, columns)

    def _fact(self, fact: Fact, columns: Columns) -> str:
        if fact.word is None:
            sides = [self._value(one, _without_pluses(columns)) for one in fact.arguments]
            return f" {'=' if fact.holds else '<>'} ".join(sides)
        table = self._table(fact)
        names = list(map(quoted, table.columns))
        if fact.free:
            select = f"SELECT {', '.join(map(self.compared, names))} FROM {quoted(table.name)}"
            return among([self._value(one, columns) for one in fact.arguments], select, fact.holds)
        equations = [test for a, b in zip(names, fact.arguments, strict=True) for test in self._equations(a, b, {})]
        return exists(f"SELECT 1 FROM {quoted(table.name)} WHERE {' AND '.join(equations)}", fact.holds)

    def size(self, size: Size, columns: Columns) -> str:
        outer = {one: columns[one] for one in size.free}
        clauses, inner = self.clauses(size.variables, size.body, outer)
        return "\n".join([f"SELECT COUNT(DISTINCT {self.compared(inner[size.counted])})", *clauses])

    def _part(self, part: Part, columns: Columns) -> str:
        if isinstance(part, Size):
            return bracketed(self.size(part, columns))
        if isinstance(part, Fraction):
            return number(part).name.replace("/", ".0 / ")
        assert isinstance(part, Argument)
        return exact(columns[part]) if isinstance(part, Variable) else literal(part)

    def _some(self, some: Some, columns: Columns) -> str:
        every = some.free | some.variables
        # If one table has all the variables, list its fitting rows once, instead of searching it again and again.
        listed = some.free and any(fact.free == every for fact in rows_in(some.body))
        clauses, inner = self.clauses(every, some.body, {} if listed else {one: columns[one] for one in some.free})
        inner = {variable: self.compared(column) for variable, column in inner.items()}
        count, enough = (f"COUNT(DISTINCT {inner[some.counted[0]]})", some.counted[1]) if some.counted else ("", 1)
        if listed:
            wanted = sorted(some.free)
            selected = ", ".join(inner[variable] for variable in wanted)
            clauses += [f"GROUP BY {selected} HAVING {count} >= {enough}"] * bool(count)
            values = [self._value(variable, columns) for variable in wanted]
            return among(values, "\n".join([f"SELECT {selected}", *clauses]), some.holds)
        if count:
            select = bracketed("\n".join([f"SELECT {count}", *clauses]))
            return f"{select} {'>=' if some.holds else '<'} {enough}"
        return exists("SELECT 1 " + "\n".join(clauses), some.holds)

    def _table(self, fact: Fact) -> Table:
        return self._use(self.schema.table(fact.word or "", len(fact.arguments)))

    def _use(self, table: Table) -> Table:
        self.tables.append(table)
        self._declared.add(table.declared)
        return table

    def _value(self, argument: Argument, columns: Columns) -> str:
        if isinstance(argument, Variable):
            return self.compared(columns[argument])
        self._literals.append(argument)
        return literal(argument)

    def _equations(self, column: str, argument: Argument, columns: Columns) -> list[str]:
        """SQLite's own test can use an index. The exact one then drops what it let through."""
        value = self._value(argument, columns)
        loose = columns[argument].lstrip("+") if isinstance(argument, Variable) else value
        return [f"{column} = {loose}"] + [f"{exact(column)} = {value}"] * self.exactly


def _without_pluses(columns: Columns) -> Columns:
    return {variable: column.lstrip("+") for variable, column in columns.items()}


def among(values: Sequence[str], select: str, holds: bool) -> str:
    test = f"{row_of(values)} IN {bracketed(select)}"
    return test if holds else f"({test}) IS NOT TRUE"


def row_of(values: Sequence[str]) -> str:
    return values[0] if len(values) == 1 else f"({', '.join(values)})"


def exists(select: str, holds: bool) -> str:
    return f"{'' if holds else 'NOT '}EXISTS {bracketed(select)}"


def joined(connective: str, tests: list[str], margin: str = "") -> str:
    return f"\n{connective} ".join(tests).replace("\n", "\n" + margin) or "1"


def bracketed(text: str) -> str:
    line = " ".join(piece.lstrip(" ") for piece in text.split("\n"))
    return f"({line})" if len(line) <= _WIDTH else f"(\n{indent(text, '  ')}\n)"
