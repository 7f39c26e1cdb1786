"""The extract of WordNet: a sorted text file that is searched by bisection and never loaded.

A line is a word, a space and a kind, and then fields, each after a tab. docs/internals/dictionary.md lists the kinds.
"""

import mmap
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path

PATH = Path(__file__).with_name("wordnet.txt")


def fields(word: str, kind: str) -> list[str]:
    """The fields of a word's line of one kind; none if there is no such line."""
    return _line(f"{word} {kind}\t").split("\t")[1:]


@lru_cache(maxsize=4096)
def _line(prefix: str) -> str:
    return next(lines(prefix), "")


def field(word: str, kind: str, place: int = 0) -> list[str]:
    """The items of one field."""
    return "".join(fields(word, kind)[place : place + 1]).split()


def lines(prefix: str) -> Iterator[str]:
    """The lines that begin with a prefix."""
    text, wanted = _text(), prefix.encode("ascii", "replace")
    low, high = 0, len(text)
    while low < high:
        start = text.rfind(b"\n", 0, (low + high) // 2) + 1
        if text[start : start + len(wanted)] < wanted:
            low = text.find(b"\n", start) + 1
        else:
            high = start
    while low < len(text) and text[low : low + len(wanted)] == wanted:
        end = text.find(b"\n", low)
        yield text[low:end].decode()
        low = end + 1


@cache
def _text() -> mmap.mmap:
    with PATH.open("rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
