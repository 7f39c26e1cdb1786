"""SQLite, opened so that nothing can be written and no query runs past the work limit."""

import sqlite3
from collections.abc import Callable
from os import PathLike
from threading import Lock
from typing import Any
from weakref import finalize

from atn.errors import FileError
from atn.files import located, read_text

Spend = Callable[[int], None]

_STEPS_PER_UNIT = 100
"""So many steps of SQLite's machine take about as long as one unit of a parser's work."""
_STEPS_PER_REPORT = 10_000


class Connection:
    """A database file, or a script that is run to make a database in memory. Threads may share it."""

    def __init__(self, path: str | PathLike[str], script: bool, spend: Spend) -> None:
        self._lock = Lock()
        address = "file::memory:" if script else located(path).resolve().as_uri() + "?mode=ro"
        try:
            self._sqlite = sqlite = sqlite3.connect(address, uri=True, check_same_thread=False)
            self.close = finalize(self, sqlite.close)
            sqlite.text_factory = lambda text: text.decode(errors="replace")
            if script:
                sqlite.set_authorizer(_stay_in_memory)
                self._metered(lambda: sqlite.executescript(read_text(path)), spend)
                sqlite.set_authorizer(None)
            sqlite.execute("PRAGMA query_only = ON")
            sqlite.execute("SELECT count(*) FROM sqlite_master")
        except sqlite3.Error as error:
            raise FileError(path, f"SQLite cannot {'run this script' if script else 'read this'}: {error}") from None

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


def _stay_in_memory(action: int, *details: str | None) -> int:
    """A script may not reach another file, as ATTACH and VACUUM INTO would, or change SQLite's settings."""
    if action == sqlite3.SQLITE_ATTACH:
        return sqlite3.SQLITE_DENY
    return sqlite3.SQLITE_IGNORE if action == sqlite3.SQLITE_PRAGMA else sqlite3.SQLITE_OK
