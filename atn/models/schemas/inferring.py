"""The schema that a database has without a mapping file: from its declarations, its names and its first rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from atn.models.schemas import naming
from atn.models.schemas.naming import conventions, distinct, words_in
from atn.models.schemas.schema import TEXTS, Column, Schema, Sort, Threshold, Words
from atn.models.sql.writing import literal, quoted

Query = Callable[[str], list[Any]]

_SAMPLE = 200
_FEW = 20
_DATE = re.compile(r"\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d.*)?")
_NUMERAL = re.compile(r"-?(?:0|[1-9]\d*)(?:\.\d+)?")
_CATEGORY = re.compile(r"[^\s\d@/]+(?: [^\s\d@/]+){0,2}")
_YES_NO = {"yes", "no", "y", "n", "true", "false", "t", "f"}
_LABELS = {"zip", "postcode", "postal", "phone", "fax", "isbn", "code", "sku"}
_MOSTLY = 0.8


class Outline(NamedTuple):
    """What SQLite says of a table or a view."""

    name: str
    types: dict[str, str]
    primary: Words
    references: dict[str, tuple[str, str | None]]
    """The table and the column that each foreign key leads to. One of several columns is left out."""
    sample: dict[str, list[Any]]
    is_view: bool


def outline(name: str, is_view: bool, rows: Query) -> Outline:
    described = [row for row in rows(f"PRAGMA table_xinfo({quoted(name)})") if row[6] != 1]
    types = {row[1]: row[2].casefold() for row in described}
    primary = tuple(row[1] for row in sorted(described, key=lambda row: row[5]) if row[5])
    keys = rows(f"PRAGMA foreign_key_list({quoted(name)})")
    composite = {key[0] for key in keys if key[1]}
    references = {key[3]: (key[2], key[4]) for key in keys if key[0] not in composite}
    first = rows(f"SELECT {', '.join(map(quoted, types))} FROM {quoted(name)} LIMIT {_SAMPLE}")
    sample = {
        column: [row[place] for row in first if row[place] not in (None, "")] for place, column in enumerate(types)
    }
    return Outline(name, types, primary, references, sample, is_view)


def inferred(outlines: Sequence[Outline], rows: Query) -> Schema:
    tables = {table.name: table for table in outlines}
    plain = {table.name: _plain(table) for table in outlines}
    linked = {name: _linked(sort, plain, tables, rows) for name, sort in plain.items()}
    if len(linked) == 1:
        linked = {name: replace(sort, nouns=distinct([*sort.nouns, "row", "record"])) for name, sort in linked.items()}
    taken = {noun for sort in plain.values() for noun in sort.nouns}
    return Schema({name: _worded(_joining(sort, linked), tables[name], taken) for name, sort in linked.items()})


def identifier(table: Outline) -> str | None:
    """The column that other tables would point at."""
    if len(table.primary) == 1:
        return table.primary[0]
    nouns = naming.table_nouns(table.name)
    wanted = ["id", *(f"{noun} id" for noun in nouns), *(f"{noun}id" for noun in nouns)]
    return next((column for name in wanted for column in table.types if " ".join(words_in(column)) == name), None)


def _plain(table: Outline) -> Sort:
    columns = tuple(_column(name, table) for name in table.types)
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


def _column(name: str, table: Outline) -> Column:
    units = tuple(word for word in ("dollar", "euro", "pound", "percent") if word in table.types[name].split())
    return Column(name, _kind(name, table.types[name], table.sample[name]), units=units)


def _kind(name: str, declared: str, values: Sequence[Any]) -> str:
    words, texts = words_in(name) or [""], [value for value in values if isinstance(value, str)]
    is_quality = words[0] in ("is", "has", "was", "in", "on") or naming.is_quality(words[-1])
    if ("bool" in declared and not texts) or (not values and words[0] in ("is", "has")):
        return "flag"
    if not values:
        return (
            "date" if "date" in declared else "number" if re.search("int|real|num|dec|floa|doub", declared) else "text"
        )
    if {*values} <= {0, 1} and (is_quality or not naming.is_measure(words)):
        return "flag"
    if len(texts) < _MOSTLY * len(values) and not (texts and {*words} & _LABELS):
        numbers = [value for value in values if isinstance(value, int | float)]
        if not (words[-1] in ("date", "at", "timestamp") or words[0] == "date") or _are_years(numbers):
            return "number"
        return "unix-time" if all(1e8 < value < 1e10 for value in numbers) else "text"
    folded = {text.casefold() for text in texts}
    if (folded <= _YES_NO and (is_quality or folded not in ({"f"}, {"n"}, {"t"}))) or (
        is_quality and folded <= {*"01"}
    ):
        return "yes-no"
    if all(map(_DATE.fullmatch, texts)):
        return "date"
    if all(map(_NUMERAL.fullmatch, texts)) and not {*words} & _LABELS:
        return "numeral"
    if len(folded) > max(_FEW, len(texts) // 2) or naming.is_part_of_name(name) or _has_names(words, texts):
        return "text"
    return "category" if sum(map(bool, map(_CATEGORY.fullmatch, folded))) >= _MOSTLY * len(folded) else "text"


def _are_years(values: Sequence[Any]) -> bool:
    return all(-3000 < float(value) < 3000 for value in values if _NUMERAL.fullmatch(str(value)))


def _has_names(words: Sequence[str], texts: Sequence[str]) -> bool:
    """Cities and wardens have. Nationalities, and the states of a task, are categories."""
    may = naming.is_person(words[-1]) or naming.is_place(words[-1])
    return words[-1] == "name" or (may and 2 * sum(map(naming.is_proper, {*texts})) > len({*texts}))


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


def _linked(sort: Sort, sorts: Mapping[str, Sort], tables: Mapping[str, Outline], rows: Query) -> Sort:
    def link(column: Column) -> Column:
        for target, on in _targets(sort, column, sorts, tables):
            is_declared = column.name in tables[sort.name].references
            if is_declared or _holds(tables[sort.name].sample[column.name], target, on, rows):
                return Column(column.name, "link", target, on)
        return column

    columns = tuple(map(link, sort.columns))
    is_junction = len(columns) == 2 and all(column.kind == "link" for column in columns)
    called = [name for name in sort.called if all(c.kind != "link" for c in columns if c.name == name)]
    return replace(sort, columns=columns, called=() if is_junction else tuple(called))


def _targets(
    sort: Sort, column: Column, sorts: Mapping[str, Sort], tables: Mapping[str, Outline]
) -> Iterator[tuple[str, str]]:
    """Where a column is declared to lead, or where its name suggests that it does."""
    table = tables[sort.name]
    if column.name in table.references:
        name, on = table.references[column.name]
        for target in (each for each in tables.values() if each.name.casefold() == name.casefold()):
            wanted = (on or identifier(target) or "").casefold()
            yield from ((target.name, each) for each in target.types if each.casefold() == wanted)
        return
    words = words_in(column.name)
    stem = naming.noun(naming.without_key(words[:-1] if words[1:] and words[-1] == "name" else words))
    is_key = stem != naming.noun(words) and words[-1] != "name"
    found = [
        other
        for other in sorts.values()
        for noun in other.nouns * (not other.minor)
        if (stem in (noun, f"{noun}id") and other is not sort) or (is_key and stem.endswith(f" {noun}"))
    ]
    is_role = naming.is_person(stem) or words[-1:] in (["by"], ["to"])
    if not found and is_role and stem not in sort.nouns and column.name != identifier(table):
        persons = [other for other in sorts.values() if other.person and not other.minor]
        usual = conventions()["roles"].get(stem.rpartition(" ")[2], ())
        persons = [other for other in persons if {*usual} & {*other.nouns}] or persons
        found = persons if len(persons) == 1 else []
    elif stem == "parent" and is_key and not found:
        found = [sort]
    for other in found:
        own = [each for each in tables[other.name].types if each == column.name and other is not sort]
        ons = [
            *filter(None, [identifier(tables[other.name])]),
            *own * is_key,
            *other.called[:1] * (len(other.called) == 1),
        ]
        if column.kind in TEXTS or is_key or is_role or stem in other.nouns:
            yield from ((other.name, on) for on in ons)


def _holds(values: Sequence[Any], table: str, column: str, rows: Query) -> bool:
    """Whether nearly all of some values of a column are in another. An empty column is taken at its word."""
    tried = list(dict.fromkeys(values))[:_FEW]
    listed = ", ".join(map(literal, tried))
    found = rows(f"SELECT DISTINCT {quoted(column)} FROM {quoted(table)} WHERE {quoted(column)} IN ({listed})")
    return len(found) >= _MOSTLY * len(tried)


def _joining(sort: Sort, sorts: Mapping[str, Sort]) -> Sort:
    """A table with two links and no names joins what they lead to. A person is its verb's subject."""
    persons = [link for link in sort.links if sorts[link.to].person]
    has_items = any(len(each.links) == 2 and sort.name in {link.to for link in each.links} for each in sorts.values())
    if (
        has_items
        and len(sort.links) == len(persons) == 1
        and not sort.called
        and (verbs := naming.table_verbs(sort.name))
    ):
        return replace(sort, between=(persons[0].name,), verbs=verbs[:1])
    if len(sort.links) != 2 or sort.called:
        return sort
    between = sorted(sort.links, key=lambda link: not sorts[link.to].person)
    joined = {word for link in between for noun in sorts[link.to].nouns for word in noun.split()}
    verbs = () if {*sort.nouns[-1].split()} <= joined else naming.table_verbs(sort.name)
    is_noun = not {*words_in(sort.name)[-1:]} & {*naming.PREPOSITIONS}
    return replace(
        sort, between=tuple(link.name for link in between), verbs=verbs, nouns=sort.nouns * is_noun, person=False
    )


def _worded(sort: Sort, table: Outline, taken: Collection[str]) -> Sort:
    """A key that leads nowhere is no measure, and a row's name is no category."""

    role = naming.noun([word for word in words_in(sort.name) if word != "of"][-1:])  # member_of, club_members

    def worded(column: Column) -> Column:
        if column.name in sort.called:
            is_part = naming.is_part_of_name(column.name)
            return Column(column.name, nouns=naming.worded(column).nouns * is_part)
        if column.kind != "link" and words_in(column.name)[-1:] == ["id"]:
            return Column(
                column.name, "number" if column.is_number else "text", nouns=(" ".join(words_in(column.name)),)
            )
        column = naming.worded(column)
        if (column.name,) == sort.between[:1] and naming.is_person(role) and role not in taken:
            column = replace(column, nouns=distinct([*column.nouns, role]))
        if column.is_number and column.events:
            is_year = _are_years(table.sample[column.name])
            column = naming.as_year(column) if is_year else replace(column, events=())
        if {"sex", "gender"} & {*column.nouns}:
            values = {str(value).casefold(): str(value) for value in table.sample[column.name]}
            sexes = [(word, value) for key, value in values.items() for word in conventions()["sexes"].get(key, ())]
            column = replace(column, thresholds=tuple(Threshold(word, "=", value) for word, value in sorted(sexes)))
        head = "".join(column.nouns[:1]).rpartition(" ")[2]  # A hire date is a date.
        is_telling = (
            column.kind != "link"
            and head not in (*taken, "name", "number", "count")
            and " of " not in f"{column.nouns[:1]}"
        )
        return replace(column, nouns=distinct([*column.nouns, head * is_telling]))

    columns = tuple(map(worded, sort.columns))
    own = {word for column in columns for word in column.nouns[:1]}  # A cost is no price where there are both.
    columns = tuple(
        replace(column, nouns=tuple(word for word in column.nouns if word not in own or word == column.nouns[0]))
        for column in columns
    )
    return replace(sort, columns=columns)
