"""Mapping files of version 2, read and written. docs/reference/mappings.md describes the format."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import fields
from typing import Any

from atn.documents import Document, Keys, nearest
from atn.models.schemas import naming
from atn.models.schemas.schema import KINDS, SHARED, Column, Schema, Sort, Threshold
from atn.models.toml_writer import toml_key, toml_value

KEYS = ("prefer", "names", "sorts")
_THRESHOLD = re.compile(r"\s*(>=|<=|=|>|<)\s*(.+?)\s*")
_CHOICES = {"kind": KINDS, "shared": SHARED}
_FORMS = {str: "a text in quotation marks", bool: "true or false", tuple: 'a list of words, such as ["a", "b"]'}


def read_schema(document: Document) -> Schema:
    sorts = {name: _sort(document, name, given) for name, given in document.table("sorts").items()}
    names = document.table("names")
    for name, value in names.items():
        if not isinstance(value, str):
            raise document.fault(("names", name), "this must be a text of the database, in quotation marks")
    prefer = _value(document, ("prefer",), document.top.get("prefer", []), ())
    for name in prefer:
        _check(document, ("prefer",), "sort", name, sorts)
    for sort in sorts.values():
        for link in sort.links:
            _check(document, ("sorts", sort.name, "columns", link.name, "to"), "sort", link.to, sorts)
    if not sorts:
        raise document.fault(("sorts",), "there are none; `atn mapping --model FILE` prints a file to start from")
    return Schema(sorts, prefer, names)


def check_columns(document: Document, schema: Schema, columns_of: Callable[[Sort], Sequence[str]]) -> None:
    """Raises FileError unless the database has each column that the file speaks of."""
    known = {name: columns_of(sort) for name, sort in schema.sorts.items()}
    for sort in schema.sorts.values():
        for key in ("key", "called"):
            for name in getattr(sort, key):
                _check(document, ("sorts", sort.name, key), "column", name, known[sort.name])
        for column in sort.columns:
            keys = ("sorts", sort.name, "columns", column.name)
            _check(document, keys, "column", column.name, known[sort.name])
            if column.kind == "link":
                _check(document, (*keys, "on"), f"column of {column.to!r} called", column.on, known[column.to])


def _check(document: Document, keys: Keys, what: str, name: str, known: Collection[str]) -> None:
    if name not in known:
        choices = nearest(name, known) or f"; there are {', '.join(known) or 'none'}"
        raise document.fault(keys, f"there is no {what} {name!r}{choices}")


def _sort(document: Document, name: str, given: Any) -> Sort:
    keys = ("sorts", name)
    stated = _fields(document, keys, given, Sort, "columns")
    columns = tuple(
        _column(document, (*keys, "columns", column), each)
        for column, each in _table(document, (*keys, "columns"), given.get("columns", {})).items()
    )
    if "table" in stated and "query" in stated:
        raise document.fault(keys, "give a table or a query, not both")
    usual = {"table": "" if "query" in stated else name, "nouns": naming.table_nouns(name)}
    sort = Sort(name, **{**usual, **stated}, columns=columns)
    for link in sort.between:
        _check(document, (*keys, "between"), "link", link, [each.name for each in sort.links])
    if len(sort.between) > 2 or (sort.verbs and not sort.between):
        raise document.fault(
            keys, "`between` must name the link to the subject of the `verbs`, and that to their object"
        )
    if sort.query and not sort.key:
        raise document.fault(keys, "a query needs a `key`: the columns that tell its things apart")
    return sort


def _column(document: Document, keys: Keys, given: Any) -> Column:
    stated = _fields(document, keys, given, Column, "thresholds")
    thresholds = []
    for word, test in _table(document, (*keys, "thresholds"), given.get("thresholds", {})).items():
        if not (found := isinstance(test, str) and _THRESHOLD.fullmatch(test)):
            raise document.fault((*keys, "thresholds", word), 'this must be a sign and a value, such as "> 1000"')
        thresholds.append(Threshold(word, found[1], found[2]))
    column = Column(keys[-1], **{"kind": "link" if "to" in stated else "text", **stated}, thresholds=tuple(thresholds))
    if (column.kind == "link") != bool(column.to) or bool(column.to) != bool(column.on):
        raise document.fault(keys, "a link needs `to`, a sort, and `on`, a column of that; no other kind has them")
    for word, _, value in thresholds if column.is_number else ():
        if not re.fullmatch(r"-?\d+(\.\d+)?", value):
            raise document.fault((*keys, "thresholds", word), f"{value!r} is no number; write one as 1500 or 2.5")
    return column


def _table(document: Document, keys: Keys, given: Any) -> dict[str, Any]:
    if not isinstance(given, dict):
        raise document.fault(keys, "this must be a table of keys and values")
    return given


def _fields(document: Document, keys: Keys, given: Any, of: type[Sort | Column], nested: str) -> dict[str, Any]:
    defaults = {field.name: field.default for field in fields(of) if field.name != "name"}
    for key in _table(document, keys, given):
        _check(document, (*keys, key), "key", key, defaults)
    return {key: _value(document, (*keys, key), value, defaults[key]) for key, value in given.items() if key != nested}


def _value(document: Document, keys: Keys, value: Any, default: object) -> Any:
    """One word may stand for a list of it."""
    if isinstance(default, tuple):
        value = [value] if isinstance(value, str) else value
        if isinstance(value, list) and all(isinstance(word, str) and word.strip() for word in value):
            return tuple(value)
    elif type(value) is type(default):
        if keys[-1] in _CHOICES:
            _check(document, keys, "choice", str(value), _CHOICES[keys[-1]])
        return value
    raise document.fault(keys, f"this must be {_FORMS[type(default)]}")


def as_mapping(schema: Schema) -> str:
    """The text of a file that `read_schema` reads as this schema."""
    lines = ["version = 2", f"prefer = {toml_value(schema.prefer)}", "", "[names]"]
    lines += [f"{toml_key(name)} = {toml_value(value)}" for name, value in schema.names.items()]
    for sort in schema.sorts.values():
        heading = f"sorts.{toml_key(sort.name)}"
        lines += ["", f"[{heading}]", f"nouns = {toml_value(sort.nouns)}", *_stated(sort), "", f"[{heading}.columns]"]
        for column in sort.columns:
            items = [f"kind = {toml_value(column.kind)}", *_stated(column)]
            lines.append(f"{toml_key(column.name)} = {{ {', '.join(items)} }}")
    return "\n".join(lines) + "\n"


def _stated(item: Sort | Column) -> Iterator[str]:
    written = ("name", "kind", "columns", *["nouns"] * isinstance(item, Sort))
    for field in fields(item):
        value = getattr(item, field.name)
        if field.name == "thresholds" and value:
            tests = [f"{toml_key(word)} = {toml_value(f'{sign} {limit}')}" for word, sign, limit in value]
            yield f"thresholds = {{ {', '.join(tests)} }}"
        elif value != field.default and field.name not in written and (field.name, value) != ("table", item.name):
            yield f"{field.name} = {toml_value(value)}"
