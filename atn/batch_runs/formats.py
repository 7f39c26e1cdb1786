"""How the lines of a run stand in its output, and how they are read back when it resumes."""

import json
import re
from collections.abc import Iterable
from typing import Any, BinaryIO, Protocol

from atn.batch_runs.lines import OUTCOMES, OutputLine
from atn.batch_runs.sources import CorpusItem
from atn.parsing.options import DEEPEST
from atn.render.json import line as json_line
from logic.limits import make_room

_CELL = re.compile(rb'("(?:[^"]|"")*+"|[^",\r\n]*)(?:,|\r\n)')
_FORMULA = re.compile(r"[\t\r\n]|\s*[=+@＝＋＠－-]")
"""The start of a cell that a spreadsheet would compute."""


class TornError(Exception):
    """The output ends in the middle of what the run wrote for a sentence."""


class Format(Protocol):
    header: bytes

    def written(self, line: OutputLine) -> bytes: ...

    def read(self, stream: BinaryIO, entry: CorpusItem) -> OutputLine:
        """What comes next in the output. Raises TornError, or ValueError if the run did not write it for this entry."""


class JsonLines:
    header = b""

    def written(self, line: OutputLine) -> bytes:
        return line.data

    def read(self, stream: BinaryIO, entry: CorpusItem) -> OutputLine:
        data = stream.readline()
        expect(data, json_line({"sentence": entry.sentence}).encode().removesuffix(b"}\n"), data.endswith(b"\n"))
        try:
            return OutputLine.of(_record(data), data)
        except (LookupError, TypeError, RecursionError):
            raise ValueError from None


class Csv:
    """CSV (RFC 4180) with a row for each reading, since a sentence may have more than would fit in a cell.

    Without a byte-order mark, Excel would not take it for UTF-8.
    """

    header = "\ufeffsentence,outcome,complete,readings,reading,tree,formula,probability,error,notes\r\n".encode()

    def written(self, line: OutputLine) -> bytes:
        record = _record(line.data)
        about = record["sentence"], line.outcome, str(record["complete"]).lower(), line.readings
        remarks = record.get("error"), "; ".join(record.get("notes", ()))
        results = [one | {"reading": number} for number, one in enumerate(record["results"], 1)] or [{}]
        readings = [map(one.get, ("reading", "tree", "formula", "probability")) for one in results]
        return b"".join(_cells([*about, *reading, *remarks]) + b"\r\n" for reading in readings)

    def read(self, stream: BinaryIO, entry: CorpusItem) -> OutputLine:
        outcome, _, readings, *_ = first = self._row(stream, entry)
        rows = [first, *(self._row(stream, entry) for _ in range(int(readings) - 1))]
        numbers = [b"%d" % number for number in range(1, int(readings) + 1)] or [b""]
        if outcome.decode() not in OUTCOMES or [row[:4] for row in rows] != [[*first[:3], one] for one in numbers]:
            raise ValueError
        return OutputLine(b"", outcome.decode(), int(readings))

    def _row(self, stream: BinaryIO, entry: CorpusItem) -> list[bytes]:
        """The cells after the sentence, still quoted. Python's csv module would refuse a long one."""
        data = stream.readline()
        while data.count(b'"') % 2 and (more := stream.readline()):
            data += more
        expect(data, _cells([entry.sentence]) + b",", data.endswith(b"\n") and not data.count(b'"') % 2)
        cells: list[bytes] = _CELL.findall(data)
        if b",".join(cells) + b"\r\n" != data or len(cells) != self.header.count(b",") + 1:
            raise ValueError
        return cells[1:]


FORMATS: dict[str, Format] = {"json": JsonLines(), "csv": Csv()}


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
    return ",".join(_cell("" if value is None else str(value)) for value in values).encode(errors="backslashreplace")


def _cell(text: str) -> str:
    """An apostrophe keeps a formula text. Semicolons and tabs are quoted too, since some spreadsheets split at them."""
    text = "'" + text if _FORMULA.match(text) else text
    return '"' + text.replace('"', '""') + '"' if re.search('[",;\t\r\n]', text) else text
