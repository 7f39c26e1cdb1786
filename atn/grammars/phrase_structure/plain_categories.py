"""A quick reader for the categories of which large grammars are made: NP[+WH, NUM=?n, AGR=A[PER=3], ].

It gives what NLTK's reader gives, as dictionaries, and declines all else: quotes, formulas, tags, slashes, any fault.
"""

import re
from functools import lru_cache
from typing import Any

from atn.errors import needs_extra

with needs_extra("nltk", "a feature grammar"):
    from nltk.featstruct import TYPE
    from nltk.sem.logic import Variable

_DEEPEST = 20
_WORD = "[A-Za-z_][A-Za-z0-9_]*"
_OPENING = re.compile(rf"({_WORD})\[")
_FEATURE = re.compile(rf" *(?:([+-])({_WORD})|({_WORD})=(?:(\??{_WORD})|([0-9]{{1,9}}))) *")
_RUN = re.compile(rf"([^\[\]]*?)(?:(\]) *|(?<![^\[,]) *({_WORD})=({_WORD})?\[)")
"""Features with no brackets, up to the end of their structure or the start of an inner one."""
_CONSTANTS = {"None": None, "True": True, "False": False}


def read_plain(text: str, offset: int) -> tuple[dict[Any, Any], int] | None:
    """A category and the offset of what follows it."""
    opening = _OPENING.match(text, offset)
    found = opening and _structure(text, opening.end(), opening[1], _DEEPEST)
    return None if not found or text.startswith("/", found[1]) else found


def _structure(text: str, offset: int, name: str | None, room: int) -> tuple[dict[Any, Any], int] | None:
    features: list[tuple[Any, Any] | None] = [(TYPE, name)] if name else []
    while room and (run := _RUN.match(text, offset)):
        written, closing, feature, inner_name = run.groups()
        *listed, last = written.split(",")
        features += map(_feature, [*listed, last] if last.strip(" ") else listed)
        if closing:
            if None in features or len(structure := dict(features)) < len(features):  # type: ignore[arg-type]
                return None
            return structure, run.end()
        if not (inner := _structure(text, run.end(), inner_name, room - 1)):
            return None
        features.append((feature, inner[0]))
        if not text.startswith((",", "]"), inner[1]):
            return None
        offset = inner[1] + (text[inner[1]] == ",")
    return None


@lru_cache(maxsize=4096)
def _feature(text: str) -> tuple[str, Any] | None:
    if not (found := _FEATURE.fullmatch(text)):
        return None
    sign, signed, name, word, number = found.groups()
    if sign:
        return signed, sign == "+"
    return name, int(number) if number else Variable(word) if word[0] == "?" else _CONSTANTS.get(word, word)
