"""An SQL script, run as the `sqlite3` program runs it, except that it reaches no other file and stops at an error."""

import re
import sqlite3
from collections.abc import Iterator
from os import PathLike

from atn.errors import NOTES, FileError
from atn.files import read_text

_BLANK = re.compile(r"(?:\s+|--.*|^#.*|/\*(?s:.*?)(?:\*/|\Z))*+", re.MULTILINE)
_TO_SEMICOLON = re.compile(r"""(?:[^;'"`[/-]+|'[^']*'|"[^"]*"|`[^`]*`|\[[^]]*]|--.*|/\*(?s:.*?)\*/|[^;])*+;?""")
_IDLE_COMMANDS = re.compile(
    r"\.(bail|changes|databases|dbconfig\s+defensive|dump|echo|eqp|explain|fullschema|head(ers?)?|indexes|indices|mode"
    r"|nullvalue|print|schema|separator|show|stats|tables|timeout|timer|width)\b"
)
"""Commands of the `sqlite3` program that make no difference to the database."""
_PROCESS_PRAGMAS = ("temp_store_directory", "data_store_directory", "hard_heap_limit", "soft_heap_limit")
"""These would hold for every database that the process opens."""


def run_script(path: str | PathLike[str], sqlite: sqlite3.Connection) -> None:
    """Raises FileError at the line of the first statement that fails."""
    text = read_text(path)
    sqlite.set_authorizer(_stay_in_memory)
    for start, statement in _statements(text):
        if statement.startswith((".quit", ".exit")):
            break
        if cause := _run(statement, sqlite):
            raise FileError(path, f"SQLite cannot run this script: {cause}", text.count("\n", 0, start) + 1)
    if sqlite.in_transaction:
        NOTES.warning(f"{path}: the last transaction has no COMMIT, so its changes are undone, as in sqlite3")
        sqlite.rollback()


def _statements(text: str) -> Iterator[tuple[int, str]]:
    """Each statement or dot command, after its place. A semicolon inside a trigger ends none."""
    end = 0
    while (start := _after(_BLANK, text, end)) < len(text):
        end = text.index("\n", start) if text[start] == "." else _after(_TO_SEMICOLON, text, start)
        while text[start] != "." and end < len(text) and not sqlite3.complete_statement(text[start:end]):
            end = _after(_TO_SEMICOLON, text, end)
        yield start, text[start:end]


def _after(pattern: re.Pattern[str], text: str, place: int) -> int:
    return found.end() if (found := pattern.match(text, place)) else place


def _run(statement: str, sqlite: sqlite3.Connection) -> str | None:
    """Returns the cause of a failure."""
    if statement.startswith("."):
        advice = "run the script with sqlite3, and give the database that it makes"
        return None if _IDLE_COMMANDS.match(statement) else f"{statement.split()[0]} is not SQL; {advice}"
    try:
        for _ in sqlite.execute(statement):
            pass
    except sqlite3.Error as error:
        code = getattr(error, "sqlite_errorcode", None)
        if code == sqlite3.SQLITE_INTERRUPT:
            raise
        return "it may not reach another file" if code == sqlite3.SQLITE_AUTH else str(error)
    except MemoryError:
        return "out of memory"
    return None


def _stay_in_memory(action: int, subject: str | None, *details: str | None) -> int:
    """VACUUM attaches a nameless database, and VACUUM INTO its file. A name that is computed comes as None."""
    if action == sqlite3.SQLITE_ATTACH and subject not in ("", ":memory:"):
        return sqlite3.SQLITE_DENY
    ignored = action == sqlite3.SQLITE_PRAGMA and str(subject).lower() in _PROCESS_PRAGMAS
    return sqlite3.SQLITE_IGNORE if ignored else sqlite3.SQLITE_OK
