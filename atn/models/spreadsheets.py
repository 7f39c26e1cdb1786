"""CSV and TSV files as the tables of a database. A column's cells, taken together, settle its type."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from os import PathLike
from pathlib import Path

from atn.errors import NOTES, FileError
from atn.files import located
from atn.models.cells import POINT, TEXT, Survey, Way, value
from atn.models.sql.writing import quoted
from atn.tables import whole_table

SUFFIXES = (".csv", ".tsv", ".tab")
_TOTALS = re.compile(r"(?i)(grand )?(totals?|sum|subtotal):?")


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
        surveys = [Survey() for _ in headings]
        for line, cells in rows:
            for survey, text in zip(surveys, cells, strict=True):
                survey.add(line, text)
        ways = [_way(survey, surveys, separator, shown, name) for survey, name in zip(surveys, headings, strict=True)]
        columns = [f"{quoted(name)} {way.declared}" for name, way in zip(headings, ways, strict=True)]
        sqlite.execute(f"CREATE TABLE {quoted(file.stem)} ({', '.join(columns)})")
        values = (list(map(value, ways, cells)) for _, cells in _table(shown)[2])
        sqlite.executemany(f"INSERT INTO {quoted(file.stem)} VALUES ({', '.join('?' * len(ways))})", values)
    sqlite.execute("COMMIT")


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


def _way(survey: Survey, surveys: Sequence[Survey], separator: str, path: object, heading: str) -> Way:
    """Where a column's own cells leave a doubt, the file's other columns may settle it."""

    def as_text(place: tuple[int, str], cause: str) -> Way:
        NOTES.warning(f"{path}, line {place[0]}: {place[1][:40]!r} {cause}, so the column {heading!r} is read as text")
        return TEXT

    if survey.misfit and 2 * survey.fitting > survey.cells and not survey.misfit[1].isdecimal():
        return as_text(survey.misfit, "is not of the type of the other cells")
    if survey.misfit or not survey.fitting:
        return TEXT
    ways = survey.ways
    if survey.doubt and ways[1:]:
        sure = {each.ways[0] for each in surveys if len(each.ways) == 1 and not each.misfit}
        ways = [way for way in ways if way in sure] or ([POINT] if POINT in ways and separator != ";" else ways)
        if ways[1:]:
            return as_text(survey.doubt, "can be read in two ways (write dates as 2024-12-31, and numbers as 1234.5)")
    if len(survey.units) > 1:
        NOTES.warning(
            f"{path}: the column {heading!r} mixes {' and '.join(sorted(survey.units))}, so it is read as text"
        )
        return TEXT
    return ways[0]._replace(declared=" ".join([*survey.units, ways[0].declared]))
