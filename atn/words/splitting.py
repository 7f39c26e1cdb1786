"""From typed text to words: those that a grammar file lists, or those of an open vocabulary."""

import re
import unicodedata
from collections.abc import Callable, Collection
from functools import cache

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad"))
_QUOTES = str.maketrans("‘’“”", "''\"\"")
_OPENING = "([{\"'‘“«¿¡"
_FINAL = ".!?…;:,"
_CLOSING = _FINAL + ")]}\"'’”»"
_MOST_MARKS = 4
"""How many marks may be split off each end of a word."""
_ONLY_FINAL = re.compile(f"[{_FINAL}]*")

_KEYBOARD = str.maketrans({**dict.fromkeys("ʼ`´", "'"), "„": '"', "‐": "-", "‑": "-", "…": "..."})
_ABBREVIATIONS = "mr mrs ms dr prof st mt jr sr inc ltd corp co bros dept univ ave blvd rd vs etc approx ph\\.d"
_OPENERS = "A|All|An|Every|He|I|If|It|No|She|Some|The|There|They|This|We"
"""Words that begin a sentence, and so show that the stop before them ends one."""
_CLITIC = r"'(?i:s|re|ve|ll|d|m)\b"
_TOKEN = re.compile(
    rf"""
      "[^"]+"
    | (?i:{"|".join(_ABBREVIATIONS.split())})\.(?!\w)
    | (?:[^\W\d_]\.){{2,}}(?!\w)                     # U.S., p.m.
    | [A-Z]\.[A-Z](?![\w.])                         # U.S
    | [A-HJ-Z]\.(?=\ [A-Z])(?!\ (?:{_OPENERS})\ )   # an initial
    | (?<=[\w.+")]){_CLITIC} | (?<=\s){_CLITIC}
    | \w+ (?: (?: [-&] | (?!{_CLITIC})' | (?<=\d)[.:/](?=\d) | (?<=\d),(?=\d{{3}}(?!\d)) ) \w+ )*
      (?: (?<=[^\W\d])(?:\+\+?|\#)(?![\w+]) )?       # C++, A+
    | [.?!]+ | -+
    | \S
    """,
    re.VERBOSE,
)
_QUOTED = re.compile(r"""(?:"([^"]*)"|'(.*)')([.?!]*)""")

_Spelling = Callable[[str], str | None]


def split_at_spaces(sentence: str, known_words: Collection[str]) -> list[str]:
    """The words of a sentence, spelt as the grammar spells them.

    Whatever stands between spaces and is a known word stays as it is. Failing that, it is the one known word that it
    differs from only in case, or a known word with punctuation that the grammar has as a word. Punctuation at the end
    of the sentence is dropped if the grammar lacks it. Anything else is left for the grammar to call unknown.
    """
    pieces = sentence.split()
    if all(map(known_words.__contains__, pieces)):
        return pieces
    spelling = _speller(known_words)
    pieces = [piece for piece in pieces if piece in known_words or piece.translate(_INVISIBLE)]
    while pieces and _ONLY_FINAL.fullmatch(pieces[-1]) and not any(map(spelling, [pieces[-1], *pieces[-1]])):
        pieces.pop()
    return [word for place, piece in enumerate(pieces, 1) for word in _words(piece, spelling, place == len(pieces))]


def bare_words(sentence: str) -> list[str]:
    """What stands between its spaces, in lower case and with no punctuation at either end."""
    return [piece.lstrip(_OPENING).rstrip(_CLOSING) for piece in _caseless(sentence).split()]


def split_text(text: str) -> list[str]:
    """The words and marks of a text, in the case that they were typed in.

    A clitic such as 's is a word, and so is a quotation, with its quotes. An abbreviation keeps its stop.
    """
    text = " ".join(re.sub(r"(?<=\w)–(?=\w)", "-", _plain(text).translate(_KEYBOARD)).split())
    if quoted := _QUOTED.fullmatch(text):
        text = "".join(quoted.groups(""))
    # American printers put a sentence's own comma or final mark inside the quotation that it follows.
    text = re.sub(r'(?<=[a-z0-9])([.,](?=" )|[.?!]+(?="$))"', r'"\1', text)
    return [_mark(token) for token in _TOKEN.findall(text)]


def split_sentences(text: str) -> list[str]:
    """The sentences of a text, as they were typed. One ends at a final mark that a space follows."""
    starts = [0]
    for token in _TOKEN.finditer(plain := text.translate(_QUOTES)):
        after = plain[token.end() : token.end() + 2]
        ends_quotation = re.search(r'[.?!]"$', token[0]) and after[1:].isupper()
        if after[:1].isspace() and (ends_quotation or not token[0].strip(".?!")):
            starts.append(token.end())
    sentences = (text[start:end].strip() for start, end in zip(starts, [*starts[1:], None], strict=True))
    return [*filter(None, sentences)]


def _mark(token: str) -> str:
    """One mark for a run of them, and one for every kind of dash. Any other token stays as it is."""
    if not token.strip(".?!"):
        return min(token, key="?!.".index)
    return token if token.strip("-–—―") else "-"


def _speller(known_words: Collection[str]) -> _Spelling:
    """The function from a text to the known word that it stands for, if there is just one."""

    @cache
    def alike(fold: Callable[[str], str]) -> dict[str, str | None]:
        words: dict[str, str | None] = {}
        for word in known_words:
            words[fold(word)] = None if fold(word) in words else word
        return words

    def spelling(text: str) -> str | None:
        if text in known_words:
            return text
        return alike(_plain).get(_plain(text)) or alike(_caseless).get(_caseless(text))

    return spelling


def _plain(text: str) -> str:
    """Without the differences that keyboards and word processors make."""
    return unicodedata.normalize("NFC", text.translate(_INVISIBLE).translate(_QUOTES))


def _caseless(text: str) -> str:
    return _plain(text).casefold()


def _words(piece: str, spelling: _Spelling, last: bool) -> list[str]:
    """The longest known word in a piece of text, with the punctuation around it."""
    opening = min(len(piece) - len(piece.lstrip(_OPENING)), _MOST_MARKS)
    closing = min(len(piece) - len(piece.rstrip(_CLOSING)), _MOST_MARKS)
    for start in range(opening + 1):
        for end in range(len(piece), max(start, len(piece) - closing - 1), -1):
            after = [mark for mark in piece[end:] if not last or mark not in _FINAL or spelling(mark)]
            words = [spelling(text) for text in (*piece[:start], piece[start:end], *after)]
            if all(words):
                return list(filter(None, words))
    bare = piece.rstrip(_FINAL) if last else piece
    return [spelling(bare) or bare or piece]
