"""SQLite, opened so that nothing can be written and no query runs past the work limit."""

import os
import sqlite3
from collections.abc import Callable, Hashable
from contextlib import ExitStack, closing
from os import PathLike
from pathlib import Path, PurePath
from shutil import copyfile
from tempfile import TemporaryDirectory
from threading import Lock
from typing import Any, Literal
from urllib.parse import quote
from weakref import finalize

from atn.engine.budget import Budget
from atn.errors import FileError, LimitError
from atn.files import located, log_of
from atn.models.scripts import run_script
from atn.models.spreadsheets import load_tables

Spend = Callable[[int], None]
Form = Literal["file", "script", "spreadsheets"]

_STEPS_PER_UNIT = 100
"""So many steps of SQLite's machine take about as long as one unit of a parser's work."""
_STEPS_PER_REPORT = 10_000


class Connection:
    """A database file, or else one that is made from a script or from spreadsheets. Threads may share it."""

    def __init__(self, path: str | PathLike[str], form: Form) -> None:
        self._path, self._file, self._form = path, located(path).resolve(), form
        self._lock, self._held = Lock(), ExitStack()
        self.close = finalize(self, self._held.close)
        self._open()

    def _open(self) -> None:
        self._held.close()
        self._frozen: Hashable = None
        try:
            if self._form == "script":
                self._run_script()
            elif self._form == "spreadsheets":
                load_tables(self._path, self._connect(""))  # A temporary file, which SQLite deletes.
            else:
                self._open_file()
            self._sqlite.execute("PRAGMA query_only = ON")
            self._sqlite.execute("SELECT count(*) FROM sqlite_master")
        except (sqlite3.Error, OSError) as error:
            raise FileError(self._path, f"SQLite cannot read this: {error}") from None

    def _run_script(self) -> None:
        """The copy has what the script would leave in a file: not its settings, nor its temporary tables."""
        with closing(self._connect("file::memory:")) as scratch:
            try:
                self._metered(lambda: run_script(self._path, scratch), Budget().spend)
            except LimitError:
                raise LimitError(f"{self._path}: the script runs too long; give the database that it makes") from None
            scratch.backup(self._connect("file::memory:"))

    def _open_file(self) -> None:
        """A reader in WAL mode makes files beside the database. Where it cannot, it reads the database as it is now."""
        try:
            self._connect(uri(self._file) + "?mode=ro").execute("PRAGMA schema_version")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorname not in ("SQLITE_CANTOPEN", "SQLITE_READONLY_DIRECTORY"):
                raise
            self._frozen = _stamp(self._file)
            if log := log_of(self._file):  # An immutable database would lack the rows in its log.
                copy = Path(self._held.enter_context(TemporaryDirectory(prefix="atn-")), "copy")
                copyfile(self._file, copy)
                copyfile(log, f"{copy}-wal")
                self._connect(uri(copy) + "?mode=ro")
            else:
                self._connect(uri(self._file) + "?mode=ro&immutable=1")

    def _connect(self, address: str) -> sqlite3.Connection:
        self._sqlite = sqlite3.connect(address, uri=True, check_same_thread=False, isolation_level=None)
        self._held.callback(self._sqlite.close)
        self._sqlite.text_factory = lambda text: text.decode(errors="replace")
        return self._sqlite

    def version(self, spend: Spend) -> Hashable:
        """Differs once another program has changed the database."""
        with self._lock:
            if self._frozen and self.close.alive and self._frozen != _stamp(self._file):
                self._open()
        return self._frozen, self.rows("PRAGMA data_version", spend)[0]

    def rows(self, query: str, spend: Spend) -> list[Any]:
        def fetch() -> list[Any]:
            cursor, rows = self._sqlite.execute(query), []
            while batch := cursor.fetchmany(1000):
                rows += batch
                spend(len(batch))
            return rows

        return self._metered(fetch, spend)  # type: ignore[no-any-return]

    def columns(self, source: str, spend: Spend) -> tuple[str, ...]:
        """The names of the columns of a quoted table or a bracketed query."""
        cursor = self._metered(lambda: self._sqlite.execute(f"SELECT * FROM {source} LIMIT 0"), spend)
        return tuple(column[0] for column in cursor.description)

    def _metered(self, work: Callable[[], Any], spend: Spend) -> Any:
        """SQLite swallows what a progress handler raises, Ctrl-C included, so it is raised again here."""
        stops: list[BaseException] = []

        def report() -> bool:
            try:
                spend(_STEPS_PER_REPORT // _STEPS_PER_UNIT)
            except BaseException as stop:
                stops.append(stop)
            return bool(stops)

        with self._lock:
            self._sqlite.set_progress_handler(report, _STEPS_PER_REPORT)
            try:
                return work()
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode == sqlite3.SQLITE_INTERRUPT:
                    raise (stops[0] if stops else KeyboardInterrupt()) from None
                raise
            finally:
                self._sqlite.set_progress_handler(None, 0)


def uri(file: PurePath) -> str:
    """SQLite allows no host in a URI, so unlike `as_uri` this keeps the server of a UNC path in the path."""
    return "file:///" + quote(os.fsencode(file.as_posix().removeprefix("/")), safe="/:")


def _stamp(file: Path) -> Hashable:
    states = [part.stat() for part in (file, log_of(file)) if part and part.exists()]
    return tuple((state.st_size, state.st_mtime_ns) for state in states)
