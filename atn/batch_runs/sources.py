"""The sentences of a corpus: plain text, a table, or JSON Lines."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import PurePath
from typing import IO, BinaryIO, NamedTuple

from atn.errors import FileError
from atn.files import BadLine, normalized, scan_lines
from atn.tables import HEADER_WITHIN, Header, column_name, find_header, scan_table

COLUMN = "sentence"
_TABLES = (".csv", ".tsv", ".tab")
_JSON = (".jsonl", ".ndjson", ".json")


class CorpusItem(NamedTuple):
    """What one line of the output is about."""

    sentence: str
    fault: str | None = None
    """Why the input has no sentence here."""


class Corpus:
    """Entries copied to a scratch file, where they can be counted first and no edit of the input can reach them."""

    def __init__(self, entries: Iterable[CorpusItem], scratch: IO[bytes]) -> None:
        self.scratch, self.size = scratch, 0
        digest = hashlib.sha256()
        for entry in entries:
            data = json.dumps(entry).encode() + b"\n"
            scratch.write(data)
            digest.update(data)
            self.size += 1
        self.digest = digest.hexdigest()

    def __iter__(self) -> Iterator[CorpusItem]:
        self.scratch.seek(0)
        return (CorpusItem(*json.loads(data)) for data in self.scratch)


def read_entries(stream: BinaryIO, name: str, column: str | None) -> Iterator[CorpusItem]:
    """The file's ending says what kind it is. Failing that, its first lines do."""
    rest = scan_lines(stream, name)
    top = list(islice(rest, HEADER_WITHIN))
    lines, suffix = chain(top, rest), PurePath(name).suffix.lower()
    first = next((line.strip() for line in top if line.strip()), "")
    if suffix in _JSON or (suffix not in _TABLES and first.startswith('{"')):
        return _from_json(lines, name, column or COLUMN)
    header = find_header(top, [COLUMN])
    if suffix in _TABLES or column or (header and _is_surely_a_header(header)):
        return _from_table(lines, name, column)
    return _from_text(lines)


def _is_surely_a_header(header: Header) -> bool:
    """Further down a list, the word "sentence" between commas may well be part of one."""
    return len(header.columns) > 1 and (header.line == 1 or header.separator == "\t")


def _from_text(lines: Iterable[str]) -> Iterator[CorpusItem]:
    for number, line in enumerate(lines, 1):
        if sentence := line.strip():
            yield _entry(sentence, number, line.cause if isinstance(line, BadLine) else None)


def _from_table(lines: Iterable[str], name: str, column: str | None) -> Iterator[CorpusItem]:
    heading = column_name(column or COLUMN)
    try:
        for row in scan_table(lines, name, [heading]):
            yield _entry(row.cells[heading], row.line, row.fault)
    except FileError as error:
        if column or error.line:
            raise
        advice = "Name the column of sentences with --column; a bare list of sentences should end in .txt"
        raise FileError(name, f"{error.cause}. {advice}") from None


def _from_json(lines: Iterable[str], name: str, key: str) -> Iterator[CorpusItem]:
    """If no line gives a sentence, it is the file or the key that is wrong."""
    first_fault, any_good = None, False
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            entry, any_good = CorpusItem(normalized(_json_sentence(line, key)).strip()), True
        except ValueError as error:
            entry = _entry("", number, str(error))
            first_fault = first_fault or FileError(name, str(error), number)
        if number == 1 and line.strip() in ("[", "{"):
            raise FileError(name, "this is one JSON value on many lines; JSON Lines has a whole object on each line")
        yield entry
    if first_fault and not any_good:
        raise first_fault


def _json_sentence(line: str, key: str) -> str:
    """Raises ValueError with the cause."""
    if isinstance(line, BadLine):
        raise ValueError(line.cause)
    try:
        value = json.loads(line, strict=False)
    except json.JSONDecodeError as error:
        raise ValueError(f"this is not JSON: {error.msg.removesuffix(' at')} at column {error.colno}") from None
    except RecursionError:
        raise ValueError("the JSON nests too deeply") from None
    if isinstance(value, str):
        return value
    if not isinstance(value, dict):
        raise ValueError("JSON Lines has an object or a string on each line, not an array or a number")
    keys = [key] if key in value else [other for other in value if column_name(other) == column_name(key)]
    if len(keys) != 1:
        found = ", ".join(repr(other[:40]) for other in islice(value, 12))
        raise ValueError(f"expected one key {key!r} and found {found or 'no keys'}; name the right one with --column")
    if not isinstance(sentence := value[keys[0]], str):
        raise ValueError(f"the value of {key!r} is not a string")
    return sentence


def _entry(sentence: str, line: int, fault: str | None) -> CorpusItem:
    return CorpusItem(sentence, fault and f"line {line} of the input: {fault}")
