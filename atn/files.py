"""Text as people save it. Every file that the library reads is decoded here."""

import codecs
import io
from collections.abc import Iterator
from os import PathLike
from pathlib import Path
from typing import BinaryIO

from atn.errors import FileError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_EXAMPLE = "example:"
_WIDE = ["utf_16_le", "utf_16_be", "utf_32_le", "utf_32_be"]


def located(path: str | PathLike[str]) -> Path:
    """The file that a user means. "example:NAME" is one of those that come with the library."""
    if not (isinstance(path, str) and path.startswith(_EXAMPLE)):
        return Path(path)
    examples = {_EXAMPLE + file.name: file for file in sorted(Path(__file__).with_name("examples").iterdir())}
    if path not in examples:
        raise FileError(path, f"there is no such example; the examples are {', '.join(examples)}")
    return examples[path]


def read_text(path: str | PathLike[str]) -> str:
    """A whole file, with "\\n" for every line end."""
    return "".join(line + "\n" for line in read_lines(path))


def read_lines(path: str | PathLike[str]) -> Iterator[str]:
    """A file's lines, one at a time, without their ends."""
    try:
        with located(path).open("rb") as stream:
            yield from decode_lines(stream, str(path))
    except OSError as error:
        raise FileError(path, error.strerror or "cannot be read") from None


def decode_lines(stream: BinaryIO, name: str) -> Iterator[str]:
    """The lines of a stream, as soon as each arrives.

    A byte-order mark settles the encoding, and zero bytes mean UTF-16 or UTF-32. Otherwise a line is UTF-8 if it can
    be, and else Windows-1252, which includes Latin-1's letters.
    """
    buffered = stream if isinstance(stream, io.BufferedReader) else io.BufferedReader(stream)  # type: ignore[type-var]
    wide = _wide_encoding(buffered.peek(4096), name)
    text = io.TextIOWrapper(buffered, encoding=wide or "latin-1")
    try:
        for number, line in enumerate(text, 1):
            if "\0" in line:
                raise FileError(name, "this is not a text file: it has a zero byte", number)
            yield (line if wide or line.isascii() else _narrow(line)).rstrip("\n").lstrip("\ufeff").rstrip("\x1a")
    except UnicodeError:
        raise FileError(name, f"the text is not valid {wide}; save it as UTF-8") from None
    finally:
        if not buffered.closed:
            text.detach()


def _wide_encoding(start: bytes, name: str) -> str | None:
    marked = next((encoding for mark, encoding in _MARKS if start.startswith(mark)), None)
    if marked or b"\0" not in start:
        return marked
    from charset_normalizer import from_bytes

    for guess in from_bytes(start[: len(start) // 4 * 4], cp_isolation=_WIDE):
        if "\0" not in str(guess) and sum(map(str.isascii, str(guess))) > len(str(guess)) // 2:
            return guess.encoding
    raise FileError(name, "this is not a text file: it has zero bytes and is neither UTF-16 nor UTF-32")


def _narrow(line: str) -> str:
    raw = line.encode("latin-1")
    for encoding in ("utf-8", "cp1252"):
        try:
            return raw.decode(encoding)
        except UnicodeDecodeError:
            continue
    return line
