"""From typed text to words. A comma and a clitic such as 's are words; a fixed phrase such as "no one" is one word."""

import re
import unicodedata
from collections.abc import Container

_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\xad]")
_STRAIGHT = str.maketrans("’‘ʼ`´“”„‐‑", "'''''\"\"\"--")
_WORD = re.compile(
    r"""
      "[^"]+"                                   # a name in quotation marks
    | (?i:(?:mr|mrs|ms|dr|prof|st)\.(?=\s))
    | (?i:'(?:s|re|ve|ll|d|m)\b)
    | \w+(?:(?:[-&]|'(?!(?i:s|re|ve|ll|d|m)\b))\w+)*    # doesn't, O'Brien, so-called
    | \S
    """,
    re.VERBOSE,
)
_QUOTED = re.compile(r'"[^"]*"|\'.*\'')
_LONGEST_PHRASE = 6


def tidied(sentence: str) -> str:
    """A sentence without invisible characters, extra spaces or final punctuation."""
    return " ".join(_INVISIBLE.sub("", sentence).split()).rstrip(".!?…;:, ")


def split(sentence: str, phrases: Container[str]) -> list[str]:
    text = tidied(unicodedata.normalize("NFC", sentence).translate(_STRAIGHT))
    if _QUOTED.fullmatch(text):
        text = tidied(text[1:-1])
    pieces, words = _WORD.findall(re.sub(r'[.?!]+"$', '"', text)), []
    start = 0
    while start < len(pieces):
        ends = range(min(start + _LONGEST_PHRASE, len(pieces)), start + 1, -1)
        end = next((end for end in ends if " ".join(pieces[start:end]).lower() in phrases), start + 1)
        words.append(" ".join(pieces[start:end]))
        start = end
    return words
