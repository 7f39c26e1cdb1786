"""The rows of a corpus: plain text, a table, or JSON Lines."""

import ast
import hashlib
import json
import warnings
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, product
from pathlib import PurePath
from typing import IO, Any, BinaryIO, Literal, NamedTuple

from atn.errors import FileError
from atn.files import BadLine, normalized, scan_lines
from atn.tables import HEADER_WITHIN, Header, column_name, find_header, scan_table

_TABLES = (".csv", ".tsv", ".tab")
_JSON = (".jsonl", ".ndjson", ".json")


class Column(NamedTuple):
    name: str
    """In the output."""
    headings: tuple[str, ...]
    """What the input may call it. The first that the input has is taken."""
    option: str
    """The keyword that names another heading."""
    kind: Literal["sentence", "statement", "premises", "copy", "optional"] = "sentence"
    """A statement cannot be empty, and premises may be a list. The last two are copied, whatever they hold."""
    is_named: bool = False

    @property
    def flag(self) -> str:
        return "--" + self.option.replace("_", "-")

    @property
    def is_copied(self) -> bool:
        return self.kind in ("copy", "optional")

    def headed(self, heading: str | None) -> "Column":
        """A column that the user names must be there."""
        if heading is None:
            return self
        return self._replace(headings=(heading,), kind="copy" if self.is_copied else self.kind, is_named=True)


class CorpusItem(NamedTuple):
    """What one line of the output is about."""

    cells: dict[str, Any]
    """By the name of each column."""
    fault: str | None = None
    """Why the row cannot be used."""


class Corpus:
    """Entries copied to a scratch file, where they can be counted first and no edit of the input can reach them."""

    def __init__(self, entries: Iterable[CorpusItem], columns: Sequence[Column], scratch: IO[bytes]) -> None:
        self.scratch, self.names, self.size = scratch, [column.name for column in columns], 0
        digest = hashlib.sha256()
        for entry in entries:
            data = json.dumps([*entry.cells.values(), entry.fault]).encode() + b"\n"
            scratch.write(data)
            digest.update(data)
            self.size += 1
        self.digest = digest.hexdigest()

    def __iter__(self) -> Iterator[CorpusItem]:
        self.scratch.seek(0)
        for *cells, fault in map(json.loads, self.scratch):
            yield CorpusItem(dict(zip(self.names, cells, strict=True)), fault)


def read_entries(stream: BinaryIO, name: str, columns: Sequence[Column]) -> Iterator[CorpusItem]:
    """The file's ending says what kind it is. Failing that, its first lines do."""
    rest = scan_lines(stream, name)
    top = list(islice(rest, HEADER_WITHIN))
    lines, suffix = chain(top, rest), PurePath(name).suffix.lower()
    first = next((line.strip() for line in top if line.strip()), "")
    if suffix in _JSON or (suffix not in _TABLES and first.startswith('{"')):
        return _from_json(lines, name, columns)
    header = find_header(top, columns[0].headings)
    if suffix in _TABLES or len(columns) > 1 or columns[0].is_named or (header and _is_surely_a_header(header)):
        return _from_table(lines, top, name, columns)
    return _from_text(lines, columns[0])


def _is_surely_a_header(header: Header) -> bool:
    """Further down a list, the word "sentence" between commas may well be part of one."""
    return len(header.columns) > 1 and (header.line == 1 or header.separator == "\t")


def _from_text(lines: Iterable[str], column: Column) -> Iterator[CorpusItem]:
    for number, line in enumerate(lines, 1):
        if sentence := line.strip():
            yield _entry({column.name: sentence}, number, line.cause if isinstance(line, BadLine) else None)


def _from_table(lines: Iterable[str], top: list[str], name: str, columns: Sequence[Column]) -> Iterator[CorpusItem]:
    needed = [column for column in columns if column.kind != "optional"]
    own = [column for column in needed if not column.is_copied]
    chosen = _headings_of(own, top)
    headings = {column: column_name(column.headings[0]) for column in needed} | dict(zip(own, chosen, strict=True))
    required = [*dict.fromkeys(headings.values())]
    header = find_header(top, required)
    for column in columns:
        if column not in headings and header and (found := [h for h in column.headings if h in header.columns]):
            headings[column] = found[0]
    try:
        for row in scan_table(lines, name, required, [*{*headings.values()} - {*required}]):
            cells = {each.name: _cell(row.cells.get(headings.get(each, ""), ""), each) for each in columns}
            yield _entry(cells, row.line, row.fault or _gap(cells, columns))
    except FileError as error:
        unnamed = [column for column in own if not column.is_named]
        if error.line or not unnamed or find_header(top, chosen):
            raise
        if unnamed[0].kind == "sentence":
            advice = "Name the column of sentences with --column; a bare list of sentences should end in .txt"
        else:
            advice = f"Name other columns with {' and '.join(column.flag for column in unnamed)}"
        raise FileError(name, f"{error.cause}. {advice}") from None


def _headings_of(columns: Sequence[Column], top: list[str]) -> tuple[str, ...]:
    """Those that one line has all of. Failing that, as many as there are, so that an error names only the rest."""
    choices = [*product(*(map(column_name, column.headings) for column in columns))]
    whole = next((choice for choice in choices if find_header(top, choice)), None)
    return whole or max(choices, key=lambda choice: sum(bool(find_header(top, [heading])) for heading in choice))


def _cell(text: str, column: Column) -> Any:
    """A table has a list of premises as JSON spells it, or as Python does if pandas wrote the table."""
    if column.kind == "premises" and text[:2] in ('["', "['", "[]"):
        for read in (json.loads, ast.literal_eval):
            try:
                with warnings.catch_warnings(action="ignore"):
                    return _value(read(text), column.name, column)
            except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
                continue
    return text


def _gap(cells: dict[str, Any], columns: Sequence[Column]) -> str | None:
    empty = (each for each in columns if each.kind in ("statement", "premises") and cells[each.name] == "")
    return next((f"the cell for {column.name!r} is empty" for column in empty), None)


def _from_json(lines: Iterable[str], name: str, columns: Sequence[Column]) -> Iterator[CorpusItem]:
    """If no line is good, or none has a column that is to be copied, it is the file or the key that is wrong."""
    first_fault, any_good = None, False
    unseen = {column: "" for column in columns if column.kind == "copy"}
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        if number == 1 and line.strip() in ("[", "{"):
            raise FileError(name, "this is one JSON value on many lines; JSON Lines has a whole object on each line")
        cells: dict[str, Any] = {column.name: None if column.is_copied else "" for column in columns}
        try:
            row = _json_row(line, columns)
            unseen = {column: keys or _listed(row) for column, keys in unseen.items() if not _keys(row, column)}
            fault = _fill(cells, row, columns)
        except ValueError as error:
            fault = str(error)
        any_good = any_good or not fault
        first_fault = first_fault or (FileError(name, fault, number) if fault else None)
        yield _entry(cells, number, fault or _gap(cells, columns))
    if first_fault and not any_good:
        raise first_fault
    for column, keys in unseen.items() if any_good else ():
        raise FileError(name, f"no line has the key {column.headings[0]!r} of {column.flag}; the first has {keys}")


def _json_row(line: str, columns: Sequence[Column]) -> dict[str, Any]:
    """Raises ValueError with the cause. A lone string is a sentence."""
    if isinstance(line, BadLine):
        raise ValueError(line.cause)
    try:
        value = json.loads(line, strict=False, parse_constant=lambda _: None)
    except json.JSONDecodeError as error:
        raise ValueError(f"this is not JSON: {error.msg.removesuffix(' at')} at column {error.colno}") from None
    except RecursionError:
        raise ValueError("the JSON nests too deeply") from None
    if isinstance(value, str):
        return {column.headings[0]: value for column in columns if column.kind == "sentence"}
    if not isinstance(value, dict):
        raise ValueError("JSON Lines has an object or a string on each line, not an array or a number")
    return value


def _fill(cells: dict[str, Any], row: dict[str, Any], columns: Sequence[Column]) -> str | None:
    """Put in every cell that can be read, and give the first fault."""
    faults = []
    for column in columns:
        keys, key = _keys(row, column), column.headings[0]
        if len(keys) == 1:
            try:
                cells[column.name] = _value(row[keys[0]], key, column)
            except ValueError as error:
                faults.append(str(error))
        elif keys or not column.is_copied:
            faults.append(f"expected one key {key!r} and found {_listed(row)}; name the right one with {column.flag}")
    return faults[0] if faults else None


def _keys(row: dict[str, Any], column: Column) -> list[str]:
    for heading in column.headings:
        if keys := [heading] if heading in row else [key for key in row if column_name(key) == column_name(heading)]:
            return keys
    return []


def _listed(row: dict[str, Any]) -> str:
    return ", ".join(repr(key[:40]) for key in islice(row, 12)) or "no keys"


def _value(value: Any, key: str, column: Column) -> Any:
    """Raises ValueError with the cause."""
    if column.is_copied:
        return value
    if isinstance(value, str):
        return normalized(value).strip()
    if column.kind != "premises":
        raise ValueError(f"the value of {key!r} is not a string")
    if not (isinstance(value, list) and all(isinstance(each, str) for each in value)):
        raise ValueError(f"the value of {key!r} is neither a string nor a list of strings")
    return [normalized(each).strip() for each in value if each.strip()]


def _entry(cells: dict[str, Any], line: int, fault: str | None) -> CorpusItem:
    return CorpusItem(cells, fault and f"line {line} of the input: {fault}")
