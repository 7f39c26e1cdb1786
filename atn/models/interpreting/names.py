"""The values that a sentence mentions. They are sought in the database, which is never read into memory."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any, NamedTuple

from atn.models.schemas import naming
from atn.models.schemas.catalogue import Catalogue, Kind
from atn.models.schemas.schema import TEXTS, Sort
from atn.models.sql.writing import literal, quoted, with_queries
from logic.models import Individual, ModelError

Span = tuple[int, int]
Spelling = tuple[tuple[str, Individual], ...]
"""A value for each of some columns."""

_LONGEST = 9
_PARTS = ("{} %", "% {}", "{}, %")
_MOST_BEARERS = 200
_TIGHT = re.compile(r" (?=[,.:;!?)%/]|'s\b|' |'$)|(?<=[(#$/]) ")


class Bearer(NamedTuple):
    """The things of a kind that have one of these spellings."""

    kind: Kind
    spellings: tuple[Spelling, ...]
    plural: bool | None = False
    """Whether the words are the value's plural. None if they are its singular: thriller, for Thrillers."""


def folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).casefold().replace("’", "'").split())


def phrase(words: Sequence[str]) -> str:
    return _TIGHT.sub("", " ".join(word.strip('"') for word in words))


def mentioned(
    words: Sequence[str], catalogue: Catalogue, rows: Callable[[str], list[Any]], small: Collection[str]
) -> dict[Span, list[Bearer]]:
    """By the places of their first word and after their last. `small` words are no name in lower case."""
    sought: dict[str, list[tuple[Span, bool | None]]] = {}
    spellings: set[str] = set()
    aliases = {folded(name): value for name, value in catalogue.schema.names.items()}
    for start, end in _spans(words, {*small} - {*aliases}):
        text = phrase(words[start:end])
        before, space, last = text.rpartition(" ")
        forms: list[tuple[str, bool | None]] = [(aliases.get(folded(text), text), False)]
        if end == len(words):
            forms += [(text + mark, False) for mark in ".!?" if " " in text]  # Acme Ltd.
        if end - start <= 2 and last.isalpha():
            one = naming.singular(last.lower())
            forms.append(
                (before + space + one, True) if one != last.lower() else (before + space + naming.plural(one), None)
            )
        for form, plural in forms:
            sought.setdefault(folded(form), []).append(((start, end), plural))
            spellings.update(_variants(form))
    found: dict[Span, dict[tuple[Kind, bool | None], list[Spelling]]] = {}
    for sort in catalogue.schema.sorts.values() if sought else ():
        for kind, text, spelling in _values(sort, catalogue, sorted(spellings), rows):
            for span, plural in sought.get(folded(text), ()):
                found.setdefault(span, {}).setdefault((kind, plural), []).append(spelling)
    return {
        span: [Bearer(kind, tuple(each), plural) for (kind, plural), each in bearers.items()]
        for span, bearers in found.items()
    }


def in_part(word: str, catalogue: Catalogue, rows: Callable[[str], list[Any]]) -> list[Bearer]:
    """The persons whose one name column begins or ends with a word."""
    found = []
    for sort in catalogue.schema.sorts.values():
        if sort.person and len(sort.called) == 1 and word.replace("-", "").replace("'", "").isalpha():
            table, name = catalogue.tables[sort.name], quoted(sort.called[0])
            tests = [f"{name} LIKE {literal(form.format(each))}" for each in sorted(_variants(word)) for form in _PARTS]
            select = (
                f"SELECT DISTINCT {name} FROM {quoted(table.name)} WHERE {' OR '.join(tests)} LIMIT {_MOST_BEARERS}"
            )
            if values := rows(with_queries([table], select)):
                found.append(Bearer(Kind(sort), tuple(((sort.called[0], value),) for (value,) in values)))
    if any(len(bearer.spellings) == _MOST_BEARERS for bearer in found):
        raise ModelError(f"the name {word!r} fits {_MOST_BEARERS} rows or more; give the full name")
    return found


def _spans(words: Sequence[str], small: Collection[str]) -> Iterator[Span]:
    def is_telling(place: int) -> bool:
        word = words[place]
        return any(map(str.isalnum, word)) and (word.casefold() not in small or (place > 0 and word[0].isupper()))

    for start in range(len(words)):
        for end in range(start + 1, min(start + _LONGEST, len(words)) + 1):
            if any(map(is_telling, range(start, end))):
                yield start, end


def _variants(text: str) -> set[str]:
    """SQLite folds the case of ASCII letters only."""
    found = {text.lower()} if text.isascii() else {text, text.lower(), text.upper(), text.title(), text.capitalize()}
    found |= {unicodedata.normalize("NFD", each) for each in found}
    return found | {each.replace("'", "’") for each in found}


def _values(
    sort: Sort, catalogue: Catalogue, spellings: Sequence[str], rows: Callable[[str], list[Any]]
) -> Iterator[tuple[Kind, str, Spelling]]:
    table = catalogue.tables[sort.name]
    listed = ", ".join(map(literal, spellings))
    texts = {column.name: column for column in sort.columns if column.kind in TEXTS}
    parts: list[list[str]] = []
    for name in dict.fromkeys([*sort.called, *texts]):
        select = f"SELECT DISTINCT {quoted(name)} COLLATE BINARY FROM {quoted(table.name)}"
        values = [
            v for (v,) in rows(with_queries([table], f"{select} WHERE {quoted(name)} COLLATE NOCASE IN ({listed})"))
        ]
        parts += [values] * (name in sort.called)
        for value in values:
            if name in sort.called or (name,) == sort.key:
                yield Kind(sort), str(value), ((name, value),)
            if name in texts and (name not in sort.called or texts[name].nouns):
                yield Kind(sort, texts[name]), str(value), ((name, value),)
    if len(parts) > 1:  # Any first name with any last one. Whether a row has both is seen when the name is used.
        for first in parts[0]:
            for last in parts[-1]:
                yield Kind(sort), f"{first} {last}", ((sort.called[0], first), (sort.called[-1], last))
