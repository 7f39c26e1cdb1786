"""The schema that a database has without a mapping file: from its declarations, its names and its first rows."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from atn.models.schemas import naming
from atn.models.schemas.links import joining, linked
from atn.models.schemas.naming import conventions, distinct, words_in
from atn.models.schemas.outlines import Outline, Query, are_years, column_of, identifier
from atn.models.schemas.schema import TEXTS, Column, Schema, Sort, Threshold, Words


def inferred(outlines: Sequence[Outline], rows: Query) -> Schema:
    tables = {table.name: table for table in outlines}
    plain = {table.name: _plain(table) for table in outlines}
    sorts = {name: linked(sort, plain, tables, rows) for name, sort in plain.items()}
    if len(sorts) == 1:
        sorts = {name: replace(sort, nouns=distinct([*sort.nouns, "row", "record"])) for name, sort in sorts.items()}
    taken = {noun for sort in plain.values() for noun in sort.nouns}
    return Schema({name: _worded(joining(sort, sorts), tables[name], taken) for name, sort in sorts.items()})


def _plain(table: Outline) -> Sort:
    columns = tuple(column_of(name, table) for name in table.types)
    columns = tuple(column for column in columns if not any(isinstance(v, bytes) for v in table.sample[column.name]))
    nouns, called = naming.table_nouns(table.name), _called(table, columns)
    if len(called) == 1:  # The rows of data.csv are trails if a column is "Trail Name".
        own = [word for word in words_in(called[0]) if word not in ("name", "title", "label", "full", "display")]
        nouns = distinct([*nouns, naming.noun(own)])
    key = table.primary or (tuple(filter(None, [identifier(table)])) or tuple(table.types) if table.is_view else ())
    is_person = len(called) > 1 or any(map(naming.is_person, nouns))
    return Sort(
        table.name,
        table.name,
        nouns=nouns,
        key=key,
        called=called,
        person=is_person,
        minor=table.is_view,
        columns=columns,
    )


def _called(table: Outline, columns: Sequence[Column]) -> Words:
    """A column called name or title, or first and last name, or else the first text that differs in every row."""
    texts = [column.name for column in columns if column.kind in TEXTS and column.name not in table.references]
    by_words = {" ".join(words_in(column)): column for column in reversed(texts)}

    def first(patterns: Sequence[str]) -> Words:
        wanted = [pattern.replace("*", noun) for pattern in patterns for noun in naming.table_nouns(table.name)]
        return tuple(by_words[name] for name in wanted if name in by_words)[:1]

    parts = first(conventions()["first-names"]) + first(conventions()["last-names"])
    if len(parts) == 2:
        return parts
    unique = [
        column
        for column in texts
        if len({*table.sample[column]}) == len(table.sample[column]) > 0 and words_in(column)[-1:] != ["id"]
    ]
    named = [column for column in unique if words_in(column)[-1:] in (["name"], ["title"])]
    leading = [column for column in unique if [column] == [c for c in table.types if c != identifier(table)][:1]]
    keyed = [column for column in unique if (column,) == table.primary]
    return first(conventions()["names"]) or tuple(named or keyed or leading)[:1]


def _worded(sort: Sort, table: Outline, taken: Collection[str]) -> Sort:
    """`taken` are the nouns of all the tables. A cost is no price where a table has both."""
    columns = [_with_words(column, sort, table.sample[column.name], taken) for column in sort.columns]
    own = {word for column in columns for word in column.nouns[:1]}
    nouns = [column.nouns[:1] + tuple(word for word in column.nouns[1:] if word not in own) for column in columns]
    return replace(sort, columns=tuple(replace(one, nouns=each) for one, each in zip(columns, nouns, strict=True)))


def _with_words(column: Column, sort: Sort, values: Sequence[Any], taken: Collection[str]) -> Column:
    """A row's name is no category, and a key that leads nowhere has no adjectives."""
    words = words_in(column.name)
    if column.name in sort.called:
        return Column(column.name, nouns=(" ".join(words),) * naming.is_part_of_name(column.name))
    if column.kind != "link" and words[-1:] == ["id"]:
        return Column(column.name, "number" if column.is_number else "text", nouns=(" ".join(words),))
    column = naming.worded(column)
    if column.is_number and column.events:
        column = naming.as_year(column) if are_years(values) else replace(column, events=())
    if {"sex", "gender"} & {*column.nouns}:
        column = replace(column, thresholds=_sexes(values))
    return replace(column, nouns=distinct([*column.nouns, *(n for n in _more_nouns(column, sort) if n not in taken)]))


def _sexes(values: Sequence[Any]) -> tuple[Threshold, ...]:
    spelt = {str(value).casefold(): str(value) for value in values}
    return tuple(
        Threshold(word, "=", spelt[key]) for key in sorted(spelt) for word in conventions()["sexes"].get(key, ())
    )


def _more_nouns(column: Column, sort: Sort) -> Words:
    """A hire date is a date. In member_of and club_members, the subject is a member."""
    if column.kind == "link":
        role = naming.noun([word for word in words_in(sort.name) if word != "of"][-1:])
        return (role,) * ((column.name,) == sort.between[:1] and naming.is_person(role))
    words = "".join(column.nouns[:1]).split()
    return tuple(words[-1:]) * ("of" not in words and words[-1:] not in (["name"], ["number"], ["count"]))
