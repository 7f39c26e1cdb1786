"""How the lines of a run stand in its output, and how they are read back when it resumes."""

import json
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, BinaryIO, Protocol

from atn.batch_runs.lines import OUTCOMES, OutputLine
from atn.batch_runs.sources import Column, CorpusItem
from atn.batch_runs.tasks import Task
from atn.parsing.options import DEEPEST
from atn.render.json import line as json_line
from logic.limits import make_room

_CELL = re.compile(rb'("(?:[^"]|"")*+"|[^",\r\n]*)(?:,|\r\n)')
_FORMULA = re.compile(r"[\t\r\n]|\s*[=+@＝＋＠－-]")
"""The start of a cell that a spreadsheet would compute."""


class TornError(Exception):
    """The output ends in the middle of what the run wrote for a row."""


class Format(Protocol):
    header: bytes

    def written(self, line: OutputLine) -> bytes: ...

    def read(self, stream: BinaryIO, entry: CorpusItem) -> OutputLine:
        """What comes next in the output. Raises TornError, or ValueError if the run did not write it for this entry."""


class JsonLines:
    header = b""

    def __init__(self, task: Task, columns: Sequence[Column]) -> None:
        self.task = task

    def written(self, line: OutputLine) -> bytes:
        return line.data

    def read(self, stream: BinaryIO, entry: CorpusItem) -> OutputLine:
        data, start = stream.readline(), json_line(self.task.opening(entry.cells)).encode()
        expect(data, start.removesuffix(b"}\n") + b",", data.endswith(b"\n"))
        try:
            return OutputLine.of(self.task, entry, _record(data), data)
        except (LookupError, TypeError, RecursionError):
            raise ValueError from None


class Csv:
    """CSV (RFC 4180). Where there are readings each has a row, since they may be more than would fit in a cell.

    Without a byte-order mark, Excel would not take it for UTF-8.
    """

    def __init__(self, task: Task, columns: Sequence[Column]) -> None:
        self.task, self.given, self.own = task, [column.name for column in columns], task.table_headings()
        self.header = "\ufeff".encode() + _cells([*self.given, *self.own]) + b"\r\n"

    def written(self, line: OutputLine) -> bytes:
        record = _record(line.data)
        about = record.get("input", {}) | {"outcome": line.outcome, "notes": "; ".join(record.get("notes", ()))}
        rows = (record | about | row for row in self.task.rows(record))
        return b"".join(_cells(map(row.get, [*self.given, *self.own])) + b"\r\n" for row in rows)

    def read(self, stream: BinaryIO, entry: CorpusItem) -> OutputLine:
        first = self._row(stream, entry)
        if (outcome := first["outcome"]) not in OUTCOMES:
            raise ValueError
        if self.task.verdict:
            return OutputLine(b"", outcome, label=first[self.task.verdict], gold=entry.cells["gold"])
        readings = int(first["readings"])
        rows = [first, *(self._row(stream, entry) for _ in range(readings - 1))]
        if [row["reading"] for row in rows] != (
            [*map(str, range(self.task.first, self.task.first + readings))] or [""]
        ):
            raise ValueError
        if len({(row["outcome"], row["complete"], row["readings"]) for row in rows}) > 1:
            raise ValueError
        return OutputLine(b"", outcome, readings)

    def _row(self, stream: BinaryIO, entry: CorpusItem) -> dict[str, str]:
        """The cells after those of the input, still quoted. Python's csv module would refuse a long one."""
        data = stream.readline()
        while data.count(b'"') % 2 and (more := stream.readline()):
            data += more
        expect(data, _cells(entry.cells.values()) + b",", data.endswith(b"\n") and not data.count(b'"') % 2)
        cells: list[bytes] = _CELL.findall(data)
        if b",".join(cells) + b"\r\n" != data:
            raise ValueError
        return dict(zip(self.own, map(bytes.decode, cells[len(self.given) :]), strict=True))


FORMATS: dict[str, Callable[[Task, Sequence[Column]], Format]] = {"json": JsonLines, "csv": Csv}


def expect(data: bytes, start: bytes, whole: bool) -> None:
    """A kill leaves the start of a line. A power cut may leave zero bytes."""
    if not whole and start.startswith(data.rstrip(b"\0")[: len(start)]):
        raise TornError
    if not data.startswith(start):
        raise ValueError


def _record(data: bytes) -> Any:
    """A deep tree is past the recursion limit of the decoder that is written in C, which cannot always be raised."""
    try:
        return json.loads(data)
    except RecursionError:
        make_room(DEEPEST)
        decoder: Any = json.JSONDecoder()
        decoder.scan_once = json.scanner.py_make_scanner(decoder)  # type: ignore[attr-defined]
        return decoder.decode(data.decode())


def _cells(values: Iterable[object]) -> bytes:
    """What is not a text is spelled as in JSON."""
    texts = (
        "" if one is None else one if isinstance(one, str) else json.dumps(one, ensure_ascii=False) for one in values
    )
    return ",".join(map(_cell, texts)).encode(errors="backslashreplace")


def _cell(text: str) -> str:
    """An apostrophe keeps a formula text. Semicolons and tabs are quoted too, since some spreadsheets split at them."""
    text = "'" + text if _FORMULA.match(text) else text
    return '"' + text.replace('"', '""') + '"' if re.search('[",;\t\r\n]', text) else text
