"""What SQLite says of a table, and the kind of each column as its first rows show it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from atn.models.schemas import naming
from atn.models.schemas.naming import words_in
from atn.models.schemas.schema import Column, Words
from atn.models.sql.writing import quoted

Query = Callable[[str], list[Any]]

_SAMPLE = 200
FEW = 20
_DATE = re.compile(r"\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d.*)?")
_NUMERAL = re.compile(r"-?(?:0|[1-9]\d*)(?:\.\d+)?")
_CATEGORY = re.compile(r"[^\s\d@/]+(?: [^\s\d@/]+){0,2}")
_YES_NO = {"yes", "no", "y", "n", "true", "false", "t", "f"}
_LABELS = {"zip", "postcode", "postal", "phone", "fax", "isbn", "code", "sku"}
MOSTLY = 0.8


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


def identifier(table: Outline) -> str | None:
    """The column that other tables would point at."""
    if len(table.primary) == 1:
        return table.primary[0]
    nouns = naming.table_nouns(table.name)
    wanted = ["id", *(f"{noun} id" for noun in nouns), *(f"{noun}id" for noun in nouns)]
    return next((column for name in wanted for column in table.types if " ".join(words_in(column)) == name), None)


def column_of(name: str, table: Outline) -> Column:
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
    if len(texts) < MOSTLY * len(values) and not (texts and {*words} & _LABELS):
        numbers = [value for value in values if isinstance(value, int | float)]
        if not (words[-1] in ("date", "at", "timestamp") or words[0] == "date") or are_years(numbers):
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
    if len(folded) > max(FEW, len(texts) // 2) or naming.is_part_of_name(name) or _has_names(words, texts):
        return "text"
    return "category" if sum(map(bool, map(_CATEGORY.fullmatch, folded))) >= MOSTLY * len(folded) else "text"


def are_years(values: Sequence[Any]) -> bool:
    return all(-3000 < float(value) < 3000 for value in values if _NUMERAL.fullmatch(str(value)))


def _has_names(words: Sequence[str], texts: Sequence[str]) -> bool:
    """Cities and wardens have. Nationalities, and the states of a task, are categories."""
    may = naming.is_person(words[-1]) or naming.is_place(words[-1])
    return words[-1] == "name" or (may and 2 * sum(map(naming.is_proper, {*texts})) > len({*texts}))
