"""What the library raises, and what it only remarks on. Each kind of error has its exit status in the command line."""

import logging
from collections.abc import Collection, Iterator
from contextlib import contextmanager

NOTES = logging.getLogger("atn")
"""Is warned of what the user should know, where nothing has failed and no result could carry the remark."""


class AtnError(Exception):
    """The base of this library's errors. The message names the cause."""

    status = 2
    statement = ""
    """In an inference, the statement that is at fault."""


class UsageError(AtnError, ValueError):
    """A wrong call."""


class GrammarError(AtnError, ValueError):
    """A network or grammar that cannot be run."""


class FileError(AtnError, ValueError):
    """A file that cannot be used, with the place of the fault where there is one."""

    def __init__(self, path: object, cause: str, line: int | None = None, column: int | None = None) -> None:
        super().__init__(str(path), cause, line, column)
        self.path, self.cause, self.line, self.column = str(path), cause, line, column

    def __str__(self) -> str:
        place = [f"{unit} {number}" for unit, number in (("line", self.line), ("column", self.column)) if number]
        return f"{', '.join([self.path, *place])}: {self.cause}"


class LineFault(Exception):
    """What is wrong at an offset in a line. A file's reader, which knows the line, makes a FileError of it."""

    def __init__(self, cause: str, offset: int) -> None:
        super().__init__(cause)
        self.cause, self.offset = cause, offset


class MissingExtraError(AtnError, ImportError):
    """An optional dependency is not installed."""


class RejectedError(AtnError, ValueError):
    """A sentence is not in the language."""

    status = 1


class LimitError(AtnError):
    """A limit on length, nesting or work was reached. The message gives the ways out."""

    status = 3


def shortened(text: str, most: int) -> str:
    """As much of a user's text as a message should quote."""
    return text if len(text) <= most else text[:most] + "…"


def check_choice(what: str, value: object, choices: Collection[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise UsageError(f"unknown {what} {value!r}; choose from {', '.join(choices)}")


@contextmanager
def needs_extra(extra: str, purpose: str) -> Iterator[None]:
    """Wrap the import of an optional dependency, to say how to install it."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise MissingExtraError(
            f"{purpose} needs {error.name}, which is not installed. "
            f'In a clone of montague-atn, run: pip install ".[{extra}]"'
        ) from None
