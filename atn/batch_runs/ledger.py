"""The output file, and the record beside it that says whose output it is.

The record is written once, before the first line. How far a run got is read from the output itself, so the two cannot
disagree, whenever the run is killed.
"""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import takewhile
from pathlib import Path
from typing import Any, BinaryIO

from atn.batch_runs.formats import Format, TornError, expect
from atn.batch_runs.lines import OutputLine
from atn.batch_runs.recipe import Recipe
from atn.batch_runs.sources import Corpus, CorpusItem
from atn.errors import FileError

FORMAT = 1
_UNRECORDED = {
    "format": "json", "readings": "all", "task": "parse", "keep": None,
    "reading": None, "gloss": False, "legend": False,
}  # fmt: skip
"""What a run did whose record is older than these options."""
_WAYS_OUT = "choose another --output, or delete this one to start again"


def record_of(recipe: Recipe, corpus: Corpus, format: str, keep: list[str]) -> dict[str, Any]:
    source = {"sentences": corpus.size, "sha256": corpus.digest}
    options = recipe.settings() | {"format": format, "keep": " --keep ".join(keep) or None}
    return {"atn-batch": FORMAT, "release": recipe.release, "input": source, "options": options}


class Ledger:
    def __init__(self, path: Path, stream: BinaryIO, format: Format) -> None:
        self.path, self.stream, self.format = path, stream, format
        self.unwritten = b""
        """The header waits for the first line, so that a run which fails before it leaves nothing."""
        self.record = path.with_name(path.name + ".resume")
        self.begun = False

    def claim(self, record: dict[str, Any]) -> None:
        """Raises FileError unless the output is empty, or was begun by a run with this record."""
        old = self._old_record()
        if self.path.stat().st_size == 0:
            self.begun = True
            with self.record.open("w", encoding="ascii") as stream:
                stream.write(json.dumps(record, indent=2) + "\n")
                stream.flush()
                os.fsync(stream.fileno())
        elif difference := self._difference(old, record):
            raise FileError(self.path, f"{difference}; {_WAYS_OUT}")

    def _old_record(self) -> dict[str, Any] | None:
        """None if there is none, or if a kill cut it short."""
        try:
            data = self.record.read_bytes()
        except FileNotFoundError:
            return None
        try:
            old = json.loads(data)
        except ValueError:
            old = None
        if isinstance(old, dict) and "atn-batch" in old:
            return old
        if b'{"atn-batch"'.startswith(b"".join(data.split())[:12]):
            return None
        raise FileError(self.record, "this is not the record of a batch run, and is in its place; move it away")

    def _difference(self, old: dict[str, Any] | None, new: dict[str, Any]) -> str | None:
        """A later release may resume a run, and may have options that the record lacks."""
        if old is None:
            return f"the file exists, and no record {self.record.name} says that a batch run wrote it"
        if old["atn-batch"] != FORMAT:
            return f"its record has format {old['atn-batch']}, and this release reads format {FORMAT}"
        if not isinstance(options := old.get("options"), dict):
            return "its record is damaged"
        options = _UNRECORDED | options
        if options["task"] != new["options"]["task"]:
            return f"it was written by --task {options['task']}"
        changes = [
            _change(name, options[name], value)
            for name, value in new["options"].items()
            if options.get(name, value) != value
        ]
        if changes:
            return f"it was written with other options ({', '.join(changes)})"
        if old.get("input") != new["input"]:
            return "it is the output of another input or column, or the input has changed"
        return None

    def written(self, entries: Iterator[CorpusItem]) -> Iterator[OutputLine]:
        """The lines of earlier runs, each checked against its entry. What a kill left of one more is dropped."""
        stream, header, end = self.stream, self.format.header, 0
        stream.seek(0)
        try:
            if header:
                expect(top := stream.readline(), header, whole=top.endswith(b"\n"))
            for entry in entries:
                end = stream.tell()
                yield self.format.read(stream, entry)
            end = stream.tell()
            if stream.readline().strip(b"\0"):
                raise ValueError
        except TornError:
            pass
        except ValueError:
            stream.seek(0)
            number = 1 + sum(1 for _ in takewhile(lambda _: stream.tell() <= end, stream))
            cause = "this line is not what the run wrote; delete it and the lines after it to resume, or "
            raise FileError(self.path, cause + _WAYS_OUT, number) from None
        if end < stream.seek(0, os.SEEK_END):
            stream.truncate(end)
        self.unwritten = b"" if end else header

    def write(self, line: OutputLine) -> None:
        self.stream.write(self.unwritten + self.format.written(line))
        self.stream.flush()
        self.unwritten = b""

    def finish(self) -> None:
        """Even a table with no rows has its header."""
        self.stream.write(self.unwritten)
        self.stream.flush()
        os.fsync(self.stream.fileno())

    def discard(self) -> None:
        self.stream.close()
        self.path.unlink()
        if self.begun:
            self.record.unlink(missing_ok=True)


def _change(name: str, old: object, new: object) -> str:
    flag = "--no-prune" if name == "prune" else "--" + name.replace("_", "-")
    if isinstance(old, list) or isinstance(new, list):
        return f"another {flag}, or the file has changed"
    if old is None or isinstance(old, bool):
        return flag if bool(old) != (name == "prune") else f"no {flag}"
    return f"{flag} {old}"


@contextmanager
def open_ledger(path: Path, format: Format) -> Iterator[Ledger]:
    """No other run can have the output meanwhile. A run that fails before its first line leaves no file behind."""
    existed = path.exists()
    if existed and not path.is_file():
        raise FileError(
            path, "the output must be an ordinary file, or a run could not resume; for a pipe, use atn parse"
        )
    with path.open("a+b") as stream:
        _lock(stream, path)
        ledger = Ledger(path, stream, format)
        try:
            yield ledger
        except BaseException:
            if not existed and path.exists() and path.stat().st_size == 0:
                ledger.discard()
            raise
        ledger.finish()


def _lock(stream: BinaryIO, path: Path) -> None:
    """The system lifts the lock when the process ends, however it ends."""
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise FileError(path, "another run is writing this file; wait for it, or stop it") from None
        except OSError:
            return  # Some network file systems have no locks.
