"""An SQLite database as a model, in which a word is a table and a name a value, or else through its catalogue."""

from __future__ import annotations

import re
import sqlite3
from collections import abc
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from os import PathLike, fspath
from typing import Any

from atn.documents import Keys, nearest
from atn.engine.budget import Budget
from atn.models.connections import Connection, Form, Spend
from atn.models.mappings import Mapping
from atn.models.schemas import opening
from atn.models.schemas.catalogue import Catalogue
from atn.models.schemas.outlines import Outline, outline
from atn.models.sql.writing import Table, exact, literal, quoted, with_queries
from logic.evaluation import in_order
from logic.models import Extension, Individual, Model, ModelError, spelling

_MOST_TERMS = 400
"""SQLite allows 500 terms in a UNION."""
_COLLATED = re.compile(r"\b(collate|virtual)\b")
_FOREIGN_COLLATION = re.compile(r"\bcollate\W+(?!(?:binary|nocase|rtrim)\b)(\w+)")
"""Only the program that made such a table can compare its values or search its indexes, so it is read in full."""
_KEYED = re.compile(r"\breferences\b|id\b")
_COMPOUND = re.compile(r"\b(union|intersect|except)\b")
"""These may put two types in one column, whose values SQLite converts in some query plans and not in others. So the
rows of such a query are materialized, and always found in the same way."""
_SHADOWS = {
    "fts[34]": ("content", "docsize", "segdir", "segments", "stat"),
    "fts5": ("config", "content", "data", "docsize", "idx"),
    "rtree|rtree_i32|geopoly": ("node", "parent", "rowid"),
}
"""The endings of the tables in which a virtual table keeps its index. Before 3.37, SQLite cannot list them."""


class Database:
    """What `atn.load_model` gives for a database. It is open, for reading only, until it is closed or dropped."""

    def __init__(self, path: str | PathLike[str], mapping: str | PathLike[str] | None, form: Form) -> None:
        self._path, self._mapping = fspath(path), Mapping(mapping)
        self._connection = Connection(path, form)
        self.needs_english = (form == "spreadsheets" and not mapping) or self._mapping.schema is not None
        """Whether its words are only those of its catalogue."""
        self._snapshot: Snapshot | None = None
        self.snapshot(Budget().spend)

    def close(self) -> None:
        self._connection.close()

    def snapshot(self, spend: Spend) -> Snapshot:
        """What is known of the database, which is found again if another program has changed it."""
        with _querying():
            version = self._connection.version(spend)
        if self._snapshot is None or self._snapshot.version != version:
            self._snapshot = Snapshot(self._connection, self._mapping, version, spend)
        return self._snapshot

    def __repr__(self) -> str:
        return f"<Database {self._path}>"


class Snapshot:
    """A database's tables, and the names that have been looked up in them."""

    def __init__(self, connection: Connection, mapping: Mapping, version: Hashable, spend: Spend) -> None:
        self.connection, self.mapping, self.version = connection, mapping, version
        self._spellers: dict[tuple[str, Table], set[Individual]] = {}
        self._model: Model | None = None
        self._catalogue: Catalogue | None = None
        self._outlines: dict[str, Outline] | None = None
        self._views: dict[str, bool] = {}
        """For each table or view that can be read, whether it is a view."""
        schema = self.rows("SELECT name, type, sql FROM sqlite_master WHERE type IN ('table', 'view')", spend)
        kinds = {name: kind for name, kind, _ in schema}
        self._definitions: dict[str, str] = {name.casefold(): text.casefold() for name, _, text in schema}
        self._taken = {name.casefold() for name in kinds}
        self._unreadable: dict[str, str] = {}
        self.words: dict[str, Table] = {}
        self._gap: str | None = None
        """Why some values are unknown."""
        shadows = set(_shadows(self._definitions))
        for name in sorted(name for name in kinds if not name.startswith("sqlite_") and name.casefold() not in shadows):
            try:
                self.words.setdefault(spelling(name), self._listed(name, kinds[name], spend))
                self._views[name] = kinds[name] == "view"
            except sqlite3.Error as error:
                definition = self._definitions[name.casefold()]
                lack = "".join(
                    f"; it lacks the collation {one!r}" for one in _FOREIGN_COLLATION.findall(definition)[:1]
                )
                self._unreadable[spelling(name)] = f"SQLite cannot read {name!r}: {error}{lack}"
                if definition.startswith("create table"):
                    self._gap = self._unreadable[spelling(name)]
        self._domain: Table | None = None
        for keys, query in mapping.queries.items():
            table = self._defined(keys, query, spend)
            if keys == ("individuals",):
                self._domain = table._replace(materialized=True)
            else:
                self.words[spelling(keys[1])] = table
        if mapping.schema:
            self.catalogue(spend)

    def has_keys(self) -> bool:
        """Whether any table may point at another's rows by their ids."""
        return any(map(_KEYED.search, self._definitions.values()))

    def outlines(self, spend: Spend) -> dict[str, Outline]:
        if self._outlines is None:
            rows = partial(self.rows, spend=spend)
            found = {}
            for name, is_view in self._views.items():
                with suppress(ModelError):  # A view may fail only once it is run.
                    found[name] = outline(name, is_view, rows)
            self._outlines = found
        return self._outlines

    def catalogue(self, spend: Spend) -> Catalogue:
        """What its tables and columns mean: as a mapping file of version 2 says, or else as their names suggest."""

        def defined(keys: Keys, query: str) -> Table:
            table = self._defined(keys, query, spend, keys[-2])
            return table._replace(columns=self.connection.columns(f"(\n{table.query}\n)", spend))

        if self._catalogue is None:
            rows, outlines, schema = partial(self.rows, spend=spend), self.outlines(spend), self.mapping.schema
            self._catalogue = (
                opening.with_mapping(schema, self.mapping.document, outlines, defined, rows, self.unused)
                if schema
                else opening.without_mapping([*outlines.values()], rows, self.unused)
            )
        return self._catalogue

    def rows(self, query: str, spend: Spend) -> list[Any]:
        with _querying():
            return self.connection.rows(query, spend)

    def _listed(self, name: str, kind: str, spend: Spend) -> Table:
        columns = self.connection.columns(quoted(name), spend)
        definition = self._definitions[name.casefold()]
        if _FOREIGN_COLLATION.search(definition) or (kind == "view" and self._rests_on(_COMPOUND, definition)):
            select = f"SELECT {', '.join(exact(quoted(column)) for column in columns)} FROM {quoted(name)}"
            return self._named(name, len(columns), select)._replace(materialized=True)
        # A column called "true" would capture the TRUE of a query, and a line break would be taken for layout.
        if any(column.casefold() == "true" or not column.isprintable() for column in (name, *columns)):
            return self._named(name, len(columns), f"SELECT * FROM {quoted(name)}")
        return Table(name, columns, stored=kind == "table", declared=self._declared(name, kind, spend))

    def _declared(self, name: str, kind: str, spend: Spend) -> str | None:
        """The type of all the columns. SQLite shows collations only in definitions, and no type for an expression."""
        definition = self._definitions[name.casefold()]
        if _COLLATED.search(definition) or (kind == "view" and self._rests_on(_COLLATED, definition)):
            return None
        types = {row[2].upper() for row in self.connection.rows(f"PRAGMA table_xinfo({quoted(name)})", spend)}
        return types.pop() if len(types) == 1 and (kind == "table" or "" not in types) else None

    def _defined(self, keys: Keys, query: str, spend: Spend, name: str = "") -> Table:
        query = re.sub(r";\s*(--.*)?\s*\Z", "", query.strip())
        try:
            self.connection.rows(f"EXPLAIN {query}", spend)
            if not re.match(r"(\s|--.*\n|/\*(?s:.*?)\*/)*+(?i:SELECT|WITH|VALUES)\b", query):
                raise sqlite3.OperationalError("it is not a SELECT")
            places = len(self.connection.columns(f"(\n{query}\n)", spend))
        except (sqlite3.Error, ValueError) as error:
            raise self.mapping.fault(keys, f"the database cannot run this query: {error}") from None
        if keys == ("individuals",) and places != 1:
            raise self.mapping.fault(keys, f"this query must give one column, not {places}")
        return self._named(name or keys[-1], places, query)._replace(materialized=self._rests_on(_COMPOUND, query))

    def _rests_on(self, keyword: re.Pattern[str], query: str) -> bool:
        """Whether a query has a keyword, or the definition of a table or view that it may use does."""
        texts, unseen = [query.casefold()], dict(self._definitions)
        for text in texts:
            texts += [unseen.pop(name) for name in list(unseen) if _stem(name) in text]
        return any(map(keyword.search, texts))

    def _named(self, word: str, places: int, query: str, needs: Iterable[Table] = ()) -> Table:
        name = self.unused(word if word.isprintable() else "query")
        self._taken.add(name.casefold())
        return Table(name, tuple(f"c{place + 1}" for place in range(places)), query, tuple(needs))

    def unused(self, name: str) -> str:
        """A name for a query that hides no table."""
        return self.unused(name + "_") if name.casefold() in self._taken else name

    def find(self, word: str, places: int) -> Table | None:
        return self.words.get(f"{spelling(word)}/{places}") or self.words.get(spelling(word))

    def table(self, word: str, places: int) -> Table:
        table = self.find(word, places)
        if table is None:
            lack = f"the database lacks the word {word!r}: no table, view or query has that name"
            raise ModelError(self._unreadable.get(spelling(word), lack + nearest(word, self.words)))
        if len(table.columns) != places:
            kind = "query" if table.query else "table"
            raise ModelError(
                f"{word!r} takes {places} argument{'s' * (places != 1)} here, but its {kind} has {len(table.columns)} "
                f"column{'s' * (len(table.columns) != 1)}; a query in a --mapping file can choose the columns"
            )
        return table

    def domain(self) -> Table:
        """All individuals: by default, the values in every column, and those that the mapping gives to names."""
        if self._domain is None:
            if self._gap:
                raise ModelError(f"{self._gap}. So list the individuals in a --mapping file")
            tables = self.words.values()
            parts = [
                f"SELECT {column if table.declared == '' else exact(column)} FROM {quoted(table.name)}"
                for table in tables
                for column in map(quoted, table.columns)
            ]
            parts += [f"SELECT {literal(value)}" for value in self.mapping.names.values()]
            while len(parts) > _MOST_TERMS:
                parts[:_MOST_TERMS] = [f"SELECT * FROM ({' UNION '.join(parts[:_MOST_TERMS])})"]
            union = "  " + ("\n  UNION ".join(parts) or "SELECT NULL")
            self._domain = self._named("individuals", 1, union, tables)._replace(materialized=True, declared="")
        return self._domain

    def bearer(self, name: str, near: Iterable[Table], spend: Spend, default: Individual | None = None) -> Individual:
        """The value that spells a name: in the tables `near` it in a reading, or else in any."""
        if spelling(name) in self.mapping.names:
            return self.mapping.names[spelling(name)]
        for tables in (near, *([table] for table in (*self.words.values(), self._domain) if table)):
            found = sorted({one for table in tables for one in self._spelling(name, table, spend)}, key=in_order)
            if len(found) > 1:
                raise ModelError(
                    f"the name {name!r} could denote {found[0]!r} or {found[1]!r}; "
                    "say which under [names] in a --mapping file"
                )
            if found:
                return found[0]
        for value in self.mapping.names.values():
            if spelling(str(value)) == spelling(name):
                return value
        if default is not None:
            return default
        raise ModelError(f"the database lacks the name {name!r}: no value spells it")

    def _spelling(self, name: str, table: Table, spend: Spend) -> set[Individual]:
        """The values in a table that spell a name. LIKE knows ASCII only, so any other text is a candidate too."""
        wanted = spelling(name)
        if (wanted, table) not in self._spellers:
            pattern = literal(re.sub(r"[^a-z0-9]+", "%", f"%{wanted}%"))
            values = [
                value
                for column in map(quoted, table.columns)
                for rows in [f"{quoted(table.name)} WHERE {column} LIKE {pattern} OR {column} GLOB '*[^ -~]*'"]
                for (value,) in self.rows(with_queries([table], f"SELECT DISTINCT {exact(column)} FROM {rows}"), spend)
            ]
            self._spellers[wanted, table] = {
                one for one in values if not isinstance(one, bytes) and spelling(str(one)) == wanted
            }
        return self._spellers[wanted, table]

    def facts(self, table: Table, spend: Spend) -> frozenset[Any]:
        """A table's rows. One with a NULL states no fact."""
        rows = self.rows(with_queries([table], f"SELECT * FROM {quoted(table.name)}"), spend)
        return frozenset(row for row in rows if None not in row)

    def model(self, spend: Spend) -> Model:
        """The database as a model in memory. A table is read when its word is first used."""
        if self._model is None:
            individuals = sorted((value for (value,) in self.facts(self.domain(), spend)), key=in_order)
            self._model = _Tables(individuals, _Words(self), self.mapping.names)
        return self._model


class _Tables(Model):
    def bearer(self, name: str, symbol: str = "") -> Individual | None:
        """A value 'm' is more likely a sex or a size than Mary."""
        return super().bearer(name)


class _Words(abc.Mapping[str, Sequence[Extension]]):
    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._read: dict[str, frozenset[Any]] = {}

    def __getitem__(self, word: str) -> Sequence[Extension]:
        if word not in self._read:
            self._read[word] = self._snapshot.facts(self._snapshot.words[word], Budget().spend)
        return [self._read[word]]

    def __iter__(self) -> Iterator[str]:
        return iter(self._snapshot.words)

    def __len__(self) -> int:
        return len(self._snapshot.words)


def _stem(name: str) -> str:
    """As much of a name as is written the same however it is quoted."""
    return re.split(r"[\"'`]", name)[0]


def _shadows(definitions: abc.Mapping[str, str]) -> Iterator[str]:
    """The tables that virtual tables keep for themselves. One that a definition names is the user's."""
    for name, definition in definitions.items():
        for module, endings in _SHADOWS.items():
            if re.match(rf"(?s)create virtual table\b.*\busing\W+({module})\b", definition):
                yield from (f"{name}_{ending}" for ending in endings if f"{name}_{ending}" not in definition)


@contextmanager
def _querying() -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise ModelError(f"SQLite cannot run the query: {error}") from None
