"""What the terminal can show: how many columns, which characters, and whether colour."""

import codecs
import io
import locale
import os
import sys
from typing import TextIO

from atn.render.display import Display

_SIGNS = "λ∀∃∧□ˇ𝒫⟨ε│"
_NARROWEST = 20
_STAND_INS = {"…": "...", "‘": "'", "’": "'", "“": '"', "”": '"', "–": "-", "—": "-", "→": "->", "\ufffd": "?"}


def prepare_streams() -> None:
    """A character that the terminal cannot show is replaced, never fatal."""
    codecs.register_error("atn", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="ascii" if _ascii_terminal(stream) else None, errors="atn")


def write_utf8() -> None:
    """For the formats that are UTF-8 by definition, whatever the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


def display_for(stream: TextIO) -> Display:
    """How to show text on a stream. A file or a pipe gets no colour, and no width unless COLUMNS gives one."""
    plain = not _shows_unicode(stream)
    colour = stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    if colour and os.name == "nt":
        from rich.console import detect_legacy_windows

        colour = not detect_legacy_windows()
    return Display(notation="ascii" if plain else "unicode", width=_columns(stream), colour=colour, ascii=plain)


def _columns(stream: TextIO) -> int | None:
    stated = os.environ.get("COLUMNS", "")
    columns = int(stated) if stated.isdecimal() else 0
    if not columns and stream.isatty():
        try:
            columns = os.get_terminal_size(stream.fileno()).columns or 80
        except OSError:
            columns = 80
    return max(columns, _NARROWEST) if columns else None


def _shows_unicode(stream: TextIO) -> bool:
    try:
        _SIGNS.encode(stream.encoding or "utf-8")
    except UnicodeEncodeError:
        return False
    return True


def _ascii_terminal(stream: TextIO) -> bool:
    """Python writes UTF-8 even under LC_ALL=C, and to the Linux console, whose fonts lack the logic's signs."""
    if os.name != "posix" or not stream.isatty() or os.environ.get("PYTHONIOENCODING"):
        return False
    return os.environ.get("TERM") == "linux" or locale.getencoding() in ("ANSI_X3.4-1968", "US-ASCII")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """Punctuation becomes its ASCII form. Anything else is escaped, so that no two words look alike."""
    assert isinstance(error, UnicodeEncodeError)
    text = "".join(_STAND_INS.get(character, character) for character in error.object[error.start : error.end])
    return text.encode("ascii", "backslashreplace").decode(), error.end
