"""A rule file as statements. Each starts in the first column and goes on in indented lines, and knows its place."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from atn.errors import FileError
from atn.files import located, read_text

VERSION = 1
MOST_CHARACTERS = 2_000_000
MOST_FILES = 100

QUOTED = r'"[^"\n]*"'
_PLAIN = dict(zip("“”„\xa0\t\u200b\ufeff", '"""    ', strict=True))
_COMMENT = re.compile(rf"({QUOTED})|#.*")
_STATEMENT = re.compile(r"\S.*(?:\n+ .*)*")
_SPACE = re.compile(r"\s*")
_pattern = cache(re.compile)


class Place(NamedTuple):
    path: Path
    text: str
    offset: int

    def fault(self, cause: str) -> FileError:
        line_start = self.text.rfind("\n", 0, self.offset) + 1
        return FileError(self.path, cause, self.text.count("\n", 0, self.offset) + 1, self.offset - line_start + 1)

    def __repr__(self) -> str:
        return str(self.fault("")).removesuffix(": ")


class Text(str):
    """A piece of a statement."""

    origin: tuple[Path, str, int]

    @property
    def place(self) -> Place:
        return Place(*self.origin)

    def fault(self, cause: str, after: int = 0) -> FileError:
        return self.place._replace(offset=self.place.offset + after).fault(cause)


class Statement:
    """A cursor in one statement. `keyword` is its first word, which for a rule is its name."""

    comment = ""
    """What the file says of it, for a legend."""

    def __init__(self, start: Place, end: int) -> None:
        self.path, self.text, self.offset = start
        self.end = end
        self.keyword = self.expect(r"[^\s\"\[\]():,=→]+", "a rule's name, or a keyword such as 'word'")

    @property
    def place(self) -> Place:
        return Place(self.path, self.text, self.offset)

    @property
    def finished(self) -> bool:
        return self.offset >= self.end

    def take(self, pattern: str) -> Text | None:
        """Move past what comes next, if it has this pattern."""
        found = _pattern(pattern).match(self.text, self.offset, self.end)
        if not found:
            return None
        piece = Text(found[0])
        piece.origin = self.path, self.text, self.offset
        self.offset = _SPACE.match(self.text, found.end(), self.end).end()  # type: ignore[union-attr]
        return piece

    def expect(self, pattern: str, what: str) -> Text:
        if (piece := self.take(pattern)) is None:
            raise self.unexpected(what)
        return piece

    def each(self, pattern: str) -> Iterator[Text]:
        """As many as there are, with or without commas between them."""
        while piece := self.take(pattern):
            yield piece
            if self.text.startswith(",", self.offset):
                self.take(",")

    def finish(self, what: str = "the end of the statement") -> None:
        if not self.finished:
            raise self.unexpected(what)

    def unexpected(self, what: str) -> FileError:
        found = self.text[self.offset : self.end].split(maxsplit=1)
        return self.place.fault(f"expected {what}" + (f", not {found[0][:40]!r}" if found else " here"))


def statements(path: Path) -> tuple[list[Statement], tuple[Path, ...]]:
    """Those of a file, with those of each included file in the place of its first `include`; and the included files."""
    includer = _Includer()
    return list(includer.read(path, ())), tuple(includer.seen[1:])


def _comment_on(lines: Sequence[str], first: int, last: int) -> str:
    """The comments in a statement's lines. Or else those just above it, if they end in a stop: a heading does not."""
    own = [
        found[0] for line in lines[first : last + 1] if "#" in line[1:] and line[0] != "#"
        for found in _COMMENT.finditer(line) if not found[1]
    ]  # fmt: skip
    top = first
    while top and lines[top - 1].startswith("#"):
        top -= 1
    words = " ".join(word for comment in own or lines[top:first] for word in comment.lstrip("#").split())
    return words if own or words.endswith(".") else ""


class _Includer:
    def __init__(self) -> None:
        self.seen: list[Path] = []
        self.characters = 0

    def read(self, path: Path, open_files: tuple[Path, ...]) -> Iterator[Statement]:
        self.seen.append(path.resolve())
        written = self._text(path)
        text, lines, line, counted = _COMMENT.sub(r"\1", written), written.split("\n"), 0, 0
        if indented := re.match(r"\s*(?<= )\S", text):
            raise Place(path, text, indented.end() - 1).fault("a statement starts in the first column")
        for found in _STATEMENT.finditer(text):
            statement = Statement(Place(path, text, found.start()), found.start() + len(found[0].rstrip()))
            line, counted = line + text.count("\n", counted, found.start()), found.start()
            statement.comment = _comment_on(lines, line, line + found[0].count("\n"))
            if statement.keyword == "version":
                if (version := statement.expect(r"\S+", "a number")) != str(VERSION):
                    raise version.fault(f"this release reads version {VERSION} of rule files, not {version[:20]}")
                statement.finish()
            elif statement.keyword == "include":
                yield from self._included(statement, (*open_files, path.resolve()))
            else:
                yield statement

    def _text(self, path: Path) -> str:
        too_long = FileError(path, f"a grammar has at most {MOST_CHARACTERS:,} characters, with all that it includes")
        if path.is_file() and path.stat().st_size > 4 * MOST_CHARACTERS:
            raise too_long
        text = unicodedata.normalize("NFC", read_text(path))
        for odd, plain in _PLAIN.items():
            text = text.replace(odd, plain)
        self.characters += len(text)
        if self.characters > MOST_CHARACTERS:
            raise too_long
        return text

    def _included(self, statement: Statement, open_files: tuple[Path, ...]) -> Iterator[Statement]:
        name = statement.expect(QUOTED, 'a file in quotation marks, such as "example:ptq.rules"')
        statement.finish()
        try:
            path = statement.path.parent / located(name[1:-1])
            found = path.is_file()
        except FileError as error:
            raise name.fault(error.cause) from None
        except (OSError, ValueError):
            found = False
        if not found:
            raise name.fault(f"there is no file {name[:200]} in the folder of this one")
        if path.resolve() in open_files:
            cycle = [*open_files[open_files.index(path.resolve()) :], path]
            raise name.fault(f"these files include each other: {' → '.join(file.name for file in cycle)}")
        if path.resolve() not in self.seen:
            if len(self.seen) == MOST_FILES:
                raise name.fault(f"a grammar has at most {MOST_FILES} files")
            yield from self.read(path, open_files)
