"""Text as people save it. Every file that the library reads is decoded here."""

import codecs
import io
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import BinaryIO

from atn.errors import NOTES, FileError

LONGEST_LINE = 20_000_000

_EXAMPLE = "example:"
_EXAMPLES = Path(__file__).with_name("examples")
_CHUNK = 1 << 16
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WIDE = ("utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_NOT_TEXT = {
    b"PK\x03\x04": "a workbook, a document or a zip archive; save it as CSV or as plain text",
    b"\xd0\xcf\x11\xe0": "an Excel or Word file; save it as CSV or as plain text",
    b"{\\rtf": "rich text; save it as plain text",
    b"%PDF-": "a PDF document",
    b"\x1f\x8b": "compressed with gzip; unpack it",
    b"SQLite format 3\0": "an SQLite database",
}
_CONTROLS = re.compile(rb"[\0-\x08\x0e-\x19]")

_STRAY = re.compile("[\udc80-\udcff]")
"""A byte that is no part of a UTF-8 character, as Python's `surrogateescape` gives it."""
_FOREIGN = re.compile(r"([^\0-\x7f\xa0«»‘’“”–—…•])(?!\1{3})[^\0-\x7f\xa0«»‘’“”–—…•]{3}|ƒ.ƒ|\ufffd")
"""What other scripts become when they are read as Windows-1252. No Western word has four accented letters in a row."""

_BROKEN = "\udfff"
codecs.register_error("atn.broken", lambda error: (_BROKEN, error.end))


class BadLine(str):
    """What could be read of a line that is not good text, and the `cause`."""

    cause: str


@cache
def examples() -> dict[str, Path]:
    """The files that come with the library, by the names that users give them."""
    return {_EXAMPLE + file.relative_to(_EXAMPLES).as_posix(): file for file in sorted(_EXAMPLES.rglob("[!_.]*.*"))}


def located(path: str | PathLike[str]) -> Path:
    """The file that a user means. "example:NAME" is one of those that come with the library."""
    if not (isinstance(path, str) and path.startswith(_EXAMPLE)):
        return at_home(path)
    if path not in examples():
        raise FileError(path, f"there is no such example; the examples are {', '.join(examples())}")
    return examples()[path]


def at_home(path: str | PathLike[str]) -> Path:
    """A leading ~ is the home folder, unless there is such a file: no shell on Windows expands it."""
    return Path(path if os.path.lexists(path) else os.path.expanduser(path))  # noqa: PTH111


def log_of(database: Path) -> Path | None:
    """The file in which SQLite keeps a database's latest rows, if there are any that the database itself lacks."""
    log = Path(f"{database.resolve()}-wal")
    return log if log.is_file() and log.stat().st_size else None


@contextmanager
def opened(path: str | PathLike[str]) -> Iterator[io.BufferedReader]:
    """A file's bytes. Raises FileError if it cannot be opened."""
    file = located(path)
    try:
        stream = file.open("rb")
    except (OSError, ValueError) as error:
        raise FileError(path, getattr(error, "strerror", None) or "this is no path of a file") from None
    with stream:
        yield stream


def read_text(path: str | PathLike[str]) -> str:
    """A whole file, with "\\n" for every line end."""
    return "".join(line + "\n" for line in read_lines(path))


def read_lines(path: str | PathLike[str]) -> Iterator[str]:
    """A file's lines, one at a time, without their ends."""
    with opened(path) as stream:
        yield from decode_lines(stream, str(path))


def decode_lines(stream: BinaryIO, name: str) -> Iterator[str]:
    """The lines of a stream, as soon as each arrives. Raises FileError at the first that is not good text."""
    for number, line in enumerate(scan_lines(stream, name), 1):
        if isinstance(line, BadLine):
            raise FileError(name, line.cause, number)
        yield line


def scan_lines(stream: BinaryIO, name: str) -> Iterator[str]:
    """As `decode_lines`, for a reader that goes on past a fault: such a line comes as a BadLine.

    A byte-order mark settles the encoding, and many zero bytes mean UTF-16 or UTF-32. Otherwise a line is UTF-8 if it
    can be, and else Windows-1252, which includes Latin-1's letters. A guess gets a note.
    """
    chunks = iter(partial(getattr(stream, "read1", stream.read), _CHUNK), b"")
    try:
        start = b""
        for chunk in chunks:  # A pipe may give less than a byte-order mark at first.
            start += chunk
            if len(start) >= len(codecs.BOM_UTF32) or b"\n" in start:
                break
        encoding, noted = _encoding(start, name), False
        for number, raw in enumerate(_lines(chain([start], chunks), encoding), 1):
            line = _checked(raw, encoding)
            if not (noted or raw.isascii() or isinstance(line, BadLine)) and _STRAY.search(raw):
                noted = True
                NOTES.warning(f"{name}, line {number}: {_western_guess(raw)}")
            yield line
    except OSError as error:
        raise FileError(name, error.strerror or "cannot be read") from None


def normalized(text: str) -> str:
    """Text that looks the same is the same: accents are composed, and a no-break space is a space."""
    return unicodedata.normalize("NFC", text).replace("\xa0", " ")


def _encoding(start: bytes, name: str) -> str:
    for signature, kind in _NOT_TEXT.items():
        if start.startswith(signature):
            raise FileError(name, f"this is not a text file: it is {kind}")
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    sample = start[:4096]
    if sample.count(0) > len(sample) // 5:
        for encoding in _WIDE:
            # The sample may end inside a character, which an incremental decoder holds back.
            text = codecs.getincrementaldecoder(encoding)("replace").decode(sample)
            if "\0" not in text and sum(map(str.isascii, text)) > len(text) // 2:
                NOTES.warning(f"{name}: there is no byte-order mark; the text is read as {encoding.upper()}")
                return encoding
    unpadded = re.sub(rb"(?<=[^\0])\0+(?=[\r\n]|\Z)", b"", sample)
    if len(_CONTROLS.findall(unpadded)) > 2 + len(sample) // 50:
        raise FileError(name, "this is not a text file: it is neither UTF-8, UTF-16, UTF-32 nor Windows-1252")
    return "utf-8"


def _lines(chunks: Iterable[bytes], encoding: str) -> Iterator[str]:
    """Of a line that is too long, only enough is kept to show that it is."""
    decoder = codecs.getincrementaldecoder(encoding)("surrogateescape" if encoding == "utf-8" else "atn.broken")
    text = io.IncrementalNewlineDecoder(decoder, translate=True)
    begun = ""
    for chunk in chain(filter(None, chunks), [b""]):
        *ends, rest = text.decode(chunk, final=not chunk).split("\n")
        for end in ends:
            yield begun + end
            begun = ""
        if len(begun) <= LONGEST_LINE:
            begun += rest
    if begun:
        yield begun


def _checked(line: str, encoding: str) -> str:
    if len(line) > LONGEST_LINE:
        return _bad(line[:100] + "…", f"the line is longer than the limit of {LONGEST_LINE:,} characters")
    line = line.rstrip("\0\x1a")  # The padding of fixed-width exports, and the end-of-file mark of DOS.
    if not line.isascii():
        if _BROKEN in line:
            return _bad(line, f"the text is not valid {encoding.upper()}; save it as UTF-8")
        line = line.lstrip("\ufeff")
        if _STRAY.search(line) and isinstance(line := _western(line), BadLine):
            return line
        line = normalized(line)
    return _bad(line, "this is not text: it has a zero byte") if "\0" in line else line


def _western(line: str) -> str:
    """A line that is not UTF-8: Windows-1252 throughout, or only in a few letters that were pasted in."""
    raw = line.encode("utf-8", "surrogateescape")
    strays, mended = len(_STRAY.findall(line)), _STRAY.sub(_western_letter, line)
    if 2 * strays <= sum(not letter.isascii() for letter in line) and not re.search(_STRAY.pattern * 2, line):
        return mended
    text = raw.decode("cp1252", "replace")
    return _bad(line, "the text is neither UTF-8 nor Windows-1252; save it as UTF-8") if _FOREIGN.search(text) else text


def _western_guess(line: str) -> str:
    """Shows a word that is wrong if the file is in another code page, such as Central Europe's Windows-1250."""
    word = _STRAY.sub(_western_letter, next(filter(_STRAY.search, line.split())))[:40]
    return f"this is not UTF-8, so it is read as Windows-1252, which gives {word!r}; if that is wrong, save it as UTF-8"


def _western_letter(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _bad(text: str, cause: str) -> BadLine:
    line = BadLine(re.sub("[\0\ud800-\udfff]", "\ufffd", text))
    line.cause = cause
    return line
