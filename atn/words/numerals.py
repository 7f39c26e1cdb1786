"""Numerals, in words or in digits."""

import re
from collections.abc import Sequence
from fractions import Fraction

OLDEST = 120
"""The highest number that can be an age by itself."""
_SMALL = """zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
seventeen eighteen nineteen""".split()  # noqa: SIM905
_TENS = dict(enumerate(["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"], 2))
_SCALES = {"trillion": 10**12, "billion": 10**9, "million": 10**6, "thousand": 1000, "hundred": 100}
_MULTIPLIERS = {**_SCALES, "dozen": 12}
_VALUES = {word: value for value, word in enumerate(_SMALL)} | {word: 10 * tens for tens, word in _TENS.items()}
_IRREGULAR = {
    "one": "first",
    "two": "second",
    "three": "third",
    "five": "fifth",
    "eight": "eighth",
    "nine": "ninth",
    "twelve": "twelfth",
}
_CARDINALS = {_IRREGULAR.get(word, re.sub("y$", "ie", word) + "th"): word for word in (*_VALUES, *_SCALES)}
"""The cardinal of each ordinal."""

_WHOLE = r"[0-9]{1,15}|[0-9]{1,3}(?:,[0-9]{3}){1,4}"
_DIGITS = re.compile(rf"(?:{_WHOLE})(?:\.[0-9]{{1,15}})?")
_ORDINAL_DIGITS = re.compile(rf"({_WHOLE})(st|nd|rd|th)")
_MOST_WORDS = 40


def numeral(words: Sequence[str], start: int) -> list[tuple[int, int | Fraction, bool]]:
    """The length and value of each numeral that begins at `start`, and whether it is an ordinal. Shortest first."""
    found: list[tuple[int, int | Fraction, bool]] = []
    pieces: list[str] = []
    for length, word in enumerate(words[start : start + _MOST_WORDS], 1):
        if length == 1 and (match := _ORDINAL_DIGITS.fullmatch(word)):
            rank = int(match[1].replace(",", ""))
            return [(1, rank, True)] if match[2] == ordinal_ending(rank) else []
        *others, last = word.split("-", _MOST_WORDS)
        pieces += [*others, _CARDINALS.get(last, last)]
        if not all(map(_may_be_in_numeral, pieces)) or len(pieces) > _MOST_WORDS:
            break
        if (value := _value(pieces)) is not None:
            found.append((length, int(value) if value.denominator == 1 else value, last in _CARDINALS))
        if last in _CARDINALS:
            break
    return found


def in_words(number: int) -> str:
    """A whole number as it is read: one thousand two hundred and five."""
    if number < 0:
        return f"minus {in_words(-number)}"
    if number < 20:
        return _SMALL[number]
    if number < 100:
        return _TENS[number // 10] + (f"-{_SMALL[number % 10]}" if number % 10 else "")
    word, scale = next((word, scale) for word, scale in _SCALES.items() if scale <= number)
    times, rest = divmod(number, scale)
    return f"{in_words(times)} {word}" + (f"{' and' if rest < 100 else ''} {in_words(rest)}" if rest else "")


def ordinal_ending(rank: int) -> str:
    return "th" if rank % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(rank % 10, "th")


def _may_be_in_numeral(piece: str) -> bool:
    return piece in _VALUES or piece in _MULTIPLIERS or piece in ("a", "and", "half") or bool(_DIGITS.fullmatch(piece))


def _value(pieces: list[str]) -> Fraction | None:
    """A numeral is simple, or else is a count, its largest multiplier, and perhaps a number below that multiplier."""
    word = next((word for word in _MULTIPLIERS if word in pieces), None)
    if word is None:
        return _simple(pieces)
    place, scale = pieces.index(word), _MULTIPLIERS[word]
    before, after = pieces[:place], pieces[place + 1 :]
    count = Fraction(1) if before in (["a"], []) else Fraction(1, 2) if before == ["half", "a"] else _value(before)
    if not count or count >= min(scale, 1000):
        return None
    if not after:
        return count * scale
    tail = after[1:] if after[0] == "and" else after
    rest = _value(tail) if word in _SCALES and tail and tail[0] in _VALUES else None
    return count * scale + rest if rest and rest < scale else None


def _simple(pieces: list[str]) -> Fraction | None:
    """Digits, or the words for a number below a hundred."""
    match pieces:
        case [digits] if _DIGITS.fullmatch(digits):
            return Fraction(digits.replace(",", ""))
        case [word] if word in _VALUES:
            return Fraction(_VALUES[word])
        case [tens, units] if tens in _TENS.values() and units in _SMALL[1:10]:
            return Fraction(_VALUES[tens] + _VALUES[units])
    return None
