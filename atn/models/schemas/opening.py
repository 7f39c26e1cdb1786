"""From an open database to its catalogue, by its mapping file or else by inference."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from atn.documents import Document, Keys, nearest
from atn.models.schemas.catalogue import Catalogue
from atn.models.schemas.files import check_columns
from atn.models.schemas.inferring import inferred
from atn.models.schemas.outlines import Outline, Query
from atn.models.schemas.schema import Schema, Sort
from atn.models.sql.writing import Table, quoted, with_queries


def without_mapping(outlines: Sequence[Outline], rows: Query, unused: Callable[[str], str]) -> Catalogue:
    tables = {table.name: Table(table.name, tuple(table.types)) for table in outlines}
    return Catalogue(inferred(outlines, rows), tables, (), unused)


def with_mapping(
    schema: Schema,
    document: Document,
    outlines: Mapping[str, Outline],
    defined: Callable[[Keys, str], Table],
    rows: Query,
    unused: Callable[[str], str],
) -> Catalogue:
    """Raises FileError where the file does not fit the database. `defined` checks a query, and gives it a name."""
    tables, repeated = {}, []
    for sort in schema.sorts.values():
        keys = ("sorts", sort.name)
        if sort.query:
            tables[sort.name] = defined((*keys, "query"), sort.query)
        elif sort.table not in outlines:
            raise document.fault(keys, f"the database has no table {sort.table!r}{nearest(sort.table, outlines)}")
        elif outlines[sort.table].is_view and not sort.key:
            raise document.fault(keys, "a view needs a `key`: the columns that tell its things apart")
        else:
            tables[sort.name] = Table(sort.table, tuple(outlines[sort.table].types))
    check_columns(document, schema, lambda sort: tables[sort.name].columns)
    for sort in schema.sorts.values():
        primary = outlines[sort.table].primary if sort.table else ()
        if sort.key and not (primary and {*primary} <= {*sort.key}) and _repeats(sort, tables[sort.name], (), rows):
            repeated.append(sort.name)
            _check_measures(sort, tables[sort.name], document, rows)
    return Catalogue(schema, tables, repeated, unused)


def _repeats(sort: Sort, table: Table, column: Sequence[str], rows: Query) -> bool:
    """Whether a thing has several rows, or else several values in a column."""
    counted = f"DISTINCT {quoted(column[0])}" if column else "*"
    groups = f"GROUP BY {', '.join(map(quoted, sort.key))} HAVING COUNT({counted}) > 1"
    return bool(rows(with_queries([table], f"SELECT 1 FROM {quoted(table.name)} {groups} LIMIT 1")))


def _check_measures(sort: Sort, table: Table, document: Document, rows: Query) -> None:
    """A river has a row for each of its states, and one length."""
    single = [column.name for column in sort.columns if column.kind not in ("text", "category", "link")]
    for name in (*single, *sort.called):
        if _repeats(sort, table, [name], rows):
            raise document.fault(
                ("sorts", sort.name, "key"),
                f"rows with the same key differ in {name!r}; add it to the key, or make it a sort of its own",
            )
