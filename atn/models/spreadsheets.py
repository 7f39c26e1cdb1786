"""CSV and TSV files as the tables of a database. A column's cells, taken together, settle its type."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import partial
from os import PathLike
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from atn.errors import NOTES, FileError
from atn.files import located
from atn.models.sql.writing import quoted
from atn.tables import whole_table

SUFFIXES = (".csv", ".tsv", ".tab")

_BLANKS = {"", "-", "–", "—", "?", "na", "n/a", "#n/a", "nan", "null", "\\n"}
_BLANKS |= {"#div/0!", "#value!", "#ref!", "#name?", "#num!", "#null!"}
_TRUTHS = {"yes": 1, "no": 0, "true": 1, "false": 0, "y": 1, "n": 0}
_UNITS = {"$": "dollar", "usd": "dollar", "€": "euro", "eur": "euro", "£": "pound", "gbp": "pound", "%": "percent"}
_UNIT = re.compile(r"(?i)(?:us)?(\$)|([€£%]|usd|eur|gbp)")
_GAPS = " '’"
_TOTALS = re.compile(r"(?i)(grand )?(totals?|sum|subtotal):?")
_NUMERIC_DATE = re.compile(r"(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})")
_TIME = re.compile(r"(?i)[ T](\d{1,2}):(\d\d)(:\d\d)?(?:\.\d+)? ?([ap]m)?(?:Z|[+-]00:?00)?$")
_WORDED_DATES = ("%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y")

Value = int | float | str


def _number(point: str, text: str) -> Value:
    """1,200 and $5.50 and (30), or with the other `point`, 1.200 and 5,50 €. A zero in front makes a code."""
    text = _UNIT.sub("", normalize("NFKC", text)).strip().replace("−", "-")
    text = re.sub(r"^\((.*)\)$|^(.*\d)-$", lambda found: "-" + (found[1] or found[2]).strip(), text)
    group = f"[{_GAPS}{',' if point == '.' else '.'}]"
    whole = rf"0|[1-9]\d*|[1-9]\d{{0,2}}(?:{group}\d{{2,3}})*{group}\d{{3}}"
    found = re.fullmatch(rf"([-+]?) ?({whole})?(?:\{point}(\d+))?([eE][-+]?\d{{1,3}})?", text, re.ASCII)
    if not found or not (found[2] or found[3]):
        raise ValueError(text)
    value = Decimal(f"{found[1]}{re.sub(group, '', found[2] or '0')}.{found[3] or 0}{found[4] or ''}")
    if abs(value) >= 2**63 and not found[4]:
        raise ValueError(text)
    return int(value) if value == value.to_integral() and abs(value) < 2**63 else float(value)


def _date(order: str, text: str) -> Value:
    """In ISO form. `order` is that of day and month where the year comes last."""
    clock = ""
    if time := _TIME.search(text):
        hour = int(time[1]) % 12 + 12 * (time[4].lower() == "pm") if time[4] else int(time[1])
        text, clock = text[: time.start()], f" {hour:02}:{time[2]}{time[3] or ':00'}".replace(" 00:00:00", "")
    if found := _NUMERIC_DATE.fullmatch(text):
        first, mark, second, third = found.groups()
        if len(first) == 4:
            return date(int(first), int(second), int(third)).isoformat() + clock
        day, month = (first, second) if order == "dm" else (second, first)
        if len(third) in (2, 4) and not (mark == "." and order == "md"):
            return _parsed(f"{day} {month} {third}", ["%d %m %Y" if len(third) == 4 else "%d %m %y"]) + clock
    return _parsed(re.sub(r"[-,. ]+", " ", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text)), _WORDED_DATES) + clock


def _parsed(text: str, patterns: Sequence[str]) -> str:
    for pattern in patterns if re.search(r"\d$", text) else ():
        try:
            return datetime.strptime(text, pattern).date().isoformat()
        except ValueError:
            continue
    raise ValueError(text)


def _truth(text: str) -> Value:
    if text.casefold() not in _TRUTHS:
        raise ValueError(text)
    return _TRUTHS[text.casefold()]


class _Way(NamedTuple):
    declared: str
    read: Callable[[str], Value]


_POINT, _COMMA = (_Way("NUMERIC", partial(_number, point)) for point in ".,")
_WAYS = (_POINT, _COMMA, *(_Way("TEXT", partial(_date, order)) for order in ("dm", "md")), _Way("BOOLEAN", _truth))
_TEXT = _Way("TEXT COLLATE NOCASE", str)


class _Survey:
    """The ways to read a column that fit all its cells so far."""

    def __init__(self) -> None:
        self.ways, self.units = list(_WAYS), set[str]()
        self.fitting = self.cells = 0
        self.misfit: tuple[int, str] | None = None
        self.doubt: tuple[int, str] | None = None
        """A cell that two of the ways read differently."""

    def add(self, line: int, text: str) -> None:
        self.cells += 1
        if text.casefold() in _BLANKS or (self.misfit and self.cells > 2 * self.fitting + 20):
            self.cells -= text.casefold() in _BLANKS
            return
        values = {}
        for way in self.ways:
            try:
                values[way] = way.read(text)
            except ValueError:
                continue
        if not values:
            self.misfit = self.misfit or (line, text)
            return
        self.ways, self.fitting = list(values), self.fitting + 1
        self.doubt = self.doubt or ((line, text) if len({*values.values()}) > 1 else None)
        self.units |= {_UNITS[(sign or word).casefold()] for sign, word in _UNIT.findall(text)}


def tables_in(path: str | PathLike[str]) -> list[Path]:
    """A file, or the CSV and TSV files of a folder. Those that begin with . or ~ are some program's own."""
    if not (folder := located(path)).is_dir():
        return [folder]
    files = [file for file in sorted(folder.iterdir()) if file.suffix.lower() in SUFFIXES and file.name[0] not in ".~"]
    if not files:
        raise FileError(path, "a folder is a database of its .csv and .tsv files, and this one has none")
    return files


def load_tables(path: str | PathLike[str], sqlite: sqlite3.Connection) -> None:
    """Each file is read twice, and neither time into memory."""
    seen: dict[str, Path] = {}
    sqlite.execute("BEGIN")
    for file in tables_in(path):
        shown = Path(path, file.name) if located(path).is_dir() else path
        if (other := seen.setdefault(file.stem.casefold(), file)) != file:
            raise FileError(shown, f"this and {other.name} would be the same table; rename or remove one")
        headings, separator, rows = _table(shown)
        surveys = [_Survey() for _ in headings]
        for line, cells in rows:
            for survey, text in zip(surveys, cells, strict=True):
                survey.add(line, text)
        ways = [_way(survey, surveys, separator, shown, name) for survey, name in zip(surveys, headings, strict=True)]
        columns = [f"{quoted(name)} {way.declared}" for name, way in zip(headings, ways, strict=True)]
        sqlite.execute(f"CREATE TABLE {quoted(file.stem)} ({', '.join(columns)})")
        values = (list(map(_value, ways, cells)) for _, cells in _table(shown)[2])
        sqlite.executemany(f"INSERT INTO {quoted(file.stem)} VALUES ({', '.join('?' * len(ways))})", values)
    sqlite.execute("COMMIT")


def _value(way: _Way, text: str) -> Value | None:
    """NA is a blank among numbers, and among texts it may be Namibia."""
    is_blank = text.casefold() in _BLANKS and not (way is _TEXT and text.isalpha() and text.casefold() != "null")
    return None if is_blank else way.read(text)


def _table(path: str | PathLike[str]) -> tuple[list[str], str, Iterator[tuple[int, list[str]]]]:
    headings, separator, rows = whole_table(path)
    return headings, separator, _without_footer(rows, path)


def _without_footer(rows: Iterable[tuple[int, list[str]]], path: object) -> Iterator[tuple[int, list[str]]]:
    """A last row of totals is no thing, and nor is a remark under a wide table."""
    held: list[tuple[int, list[str]]] = []
    for line, cells in rows:
        filled = [cell for cell in cells if cell]
        is_remark = len(cells) > 2 and filled == cells[:1] and (cells[0].count(" ") > 2 or ":" in cells[0])
        if is_remark or (filled and len(cells) > 1 and _TOTALS.fullmatch(filled[0])):
            held.append((line, cells))
        elif filled:
            yield from held
            held.clear()
            yield line, cells
    for line, cells in held:
        NOTES.warning(f"{path}, line {line}: {next(filter(None, cells))[:40]!r} is taken for a footer, and left out")


def _way(survey: _Survey, surveys: Sequence[_Survey], separator: str, path: object, heading: str) -> _Way:
    """Where a column's own cells leave a doubt, the file's other columns may settle it."""

    def as_text(place: tuple[int, str], cause: str) -> _Way:
        NOTES.warning(f"{path}, line {place[0]}: {place[1][:40]!r} {cause}, so the column {heading!r} is read as text")
        return _TEXT

    if survey.misfit and 2 * survey.fitting > survey.cells and not survey.misfit[1].isdecimal():
        return as_text(survey.misfit, "is not of the type of the other cells")
    if survey.misfit or not survey.fitting:
        return _TEXT
    ways = survey.ways
    if survey.doubt and ways[1:]:
        sure = {each.ways[0] for each in surveys if len(each.ways) == 1 and not each.misfit}
        ways = [way for way in ways if way in sure] or ([_POINT] if _POINT in ways and separator != ";" else ways)
        if ways[1:]:
            return as_text(survey.doubt, "can be read in two ways (write dates as 2024-12-31, and numbers as 1234.5)")
    if len(survey.units) > 1:
        NOTES.warning(
            f"{path}: the column {heading!r} mixes {' and '.join(sorted(survey.units))}, so it is read as text"
        )
        return _TEXT
    return ways[0]._replace(declared=" ".join([*survey.units, ways[0].declared]))
