"""The cells of a spreadsheet: numbers, dates and truth values as people write them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache, partial
from typing import NamedTuple
from unicodedata import normalize

_BLANKS = {"", "-", "–", "—", "?", "na", "n/a", "#n/a", "nan", "null", "\\n"}
_BLANKS |= {"#div/0!", "#value!", "#ref!", "#name?", "#num!", "#null!"}
_TRUTHS = {"yes": 1, "no": 0, "true": 1, "false": 0, "y": 1, "n": 0}
_UNITS = {"$": "dollar", "usd": "dollar", "€": "euro", "eur": "euro", "£": "pound", "gbp": "pound", "%": "percent"}
_UNIT = re.compile(r"(?i)(?:us)?(\$)|([€£%]|usd|eur|gbp)")
_PLAIN = re.compile(r"0|[1-9][0-9]{0,17}")
_GAPS = " '’"
_NUMERIC_DATE = re.compile(r"(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})")
_TIME = re.compile(r"(?i)[ T](\d{1,2}):(\d\d)(:\d\d)?(?:\.\d+)? ?([ap]m)?(?:Z|[+-]00:?00)?$")
_WORDED_DATES = ("%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %b %y")
_REMEMBERED = 20_000
_PATIENCE = 20
"""A column in which so many more cells misfit than fit is text, and is looked at no further."""

Value = int | float | str


@lru_cache(maxsize=_REMEMBERED)
def _number(point: str, text: str) -> Value:
    """1,200 and $5.50 and (30), or with the other `point`, 1.200 and 5,50 €. A zero in front makes a code."""
    if _PLAIN.fullmatch(text):
        return int(text)
    text = _UNIT.sub("", normalize("NFKC", text)).strip().replace("−", "-")
    text = re.sub(r"^\((.*)\)$|^(.*\d)-$", lambda found: "-" + (found[1] or found[2]).strip(), text)
    group = f"[{_GAPS}{',' if point == '.' else '.'}]"
    whole = rf"0|[1-9]\d*|[1-9]\d{{0,2}}(?:{group}\d{{2,3}})*{group}\d{{3}}"
    found = re.fullmatch(rf"([-+]?) ?({whole})?(?:\{point}(\d+))?([eE][-+]?\d{{1,3}})?", text, re.ASCII)
    if not found or not (found[2] or found[3]):
        raise ValueError(text)
    value = Decimal(f"{found[1]}{re.sub(group, '', found[2] or '0')}.{found[3] or 0}{found[4] or ''}")
    if abs(value) >= 2**63 and not found[4]:
        raise ValueError(text)
    return int(value) if value == value.to_integral() and abs(value) < 2**63 else float(value)


@lru_cache(maxsize=_REMEMBERED)
def _date(order: str, text: str) -> Value:
    """In ISO form. `order` is that of day and month where the year comes last."""
    clock = ""
    if time := _TIME.search(text):
        hour = int(time[1]) % 12 + 12 * (time[4].lower() == "pm") if time[4] else int(time[1])
        text, clock = text[: time.start()], f" {hour:02}:{time[2]}{time[3] or ':00'}".replace(" 00:00:00", "")
    if found := _NUMERIC_DATE.fullmatch(text):
        first, mark, second, third = found.groups()
        if len(first) == 4:
            return date(int(first), int(second), int(third)).isoformat() + clock
        day, month = (first, second) if order == "dm" else (second, first)
        if len(third) in (2, 4) and not (mark == "." and order == "md"):
            return _parsed(f"{day} {month} {third}", ["%d %m %Y" if len(third) == 4 else "%d %m %y"]) + clock
    return _parsed(re.sub(r"[-,. ]+", " ", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text)), _WORDED_DATES) + clock


def _parsed(text: str, patterns: Sequence[str]) -> str:
    for pattern in patterns if re.search(r"\d$", text) else ():
        try:
            return datetime.strptime(text, pattern).date().isoformat()
        except ValueError:
            continue
    raise ValueError(text)


def _truth(text: str) -> Value:
    if text.casefold() not in _TRUTHS:
        raise ValueError(text)
    return _TRUTHS[text.casefold()]


class Way(NamedTuple):
    declared: str
    read: Callable[[str], Value]


POINT, _COMMA = (Way("NUMERIC", partial(_number, point)) for point in ".,")
_WAYS = (POINT, _COMMA, *(Way("TEXT", partial(_date, order)) for order in ("dm", "md")), Way("BOOLEAN", _truth))
TEXT = Way("TEXT COLLATE NOCASE", str)


class Survey:
    """The ways to read a column that fit all its cells so far."""

    def __init__(self) -> None:
        self.ways, self.units = list(_WAYS), set[str]()
        self.fitting = self.cells = 0
        self._seen = set[str]()
        self.misfit: tuple[int, str] | None = None
        self.doubt: tuple[int, str] | None = None
        """A cell that two of the ways read differently."""

    def add(self, line: int, text: str) -> None:
        if text.casefold() in _BLANKS:
            return
        self.cells += 1
        if text in self._seen or self.cells > 2 * self.fitting + _PATIENCE:
            self.fitting += text in self._seen
            return
        values = {}
        for way in self.ways:
            try:
                values[way] = way.read(text)
            except ValueError:
                continue
        if not values:
            self.misfit = self.misfit or (line, text)
            return
        self.ways, self.fitting = list(values), self.fitting + 1
        self.doubt = self.doubt or ((line, text) if len({*values.values()}) > 1 else None)
        self.units |= {_UNITS[(sign or word).casefold()] for sign, word in _UNIT.findall(text)}
        if len(self._seen) < _REMEMBERED:
            self._seen.add(text)


def value(way: Way, text: str) -> Value | None:
    """NA is a blank among numbers, and among texts it may be Namibia."""
    is_blank = text.casefold() in _BLANKS and not (way is TEXT and text.isalpha() and text.casefold() != "null")
    return None if is_blank else way.read(text)
