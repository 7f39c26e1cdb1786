"""The names of times, and where each lies in the calendar or on the clock."""

from __future__ import annotations

import re
from calendar import monthrange
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from atn.grammars.english.classes import CALENDAR

DEICTIC = {"the-day-before": -1, "this-day": 0, "the-day-after": 1}
_DATE = re.compile(r"(?:1\d|2[01])\d\d(?:-\d\d){0,2}")
_YEARS = re.compile(r"([12]\d\d0)s|century-([1-9]\d?)")
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?:[ -]([ap])m)?")
_NOON = ("noon", "midday")
HALF_DAY = 12 * 60


class Span(NamedTuple):
    """From the start of one day to the end of another."""

    first: date
    last: date

    def beside(self, other: Span) -> str:
        """The preposition that relates it to the other, if one does."""
        if other.first <= self.first and self.last <= other.last:
            return "during"
        return "before" if self.last < other.first else "after" if other.last < self.first else ""


class Hour(NamedTuple):
    """So many minutes past midnight. "Five o'clock" does not tell which half of the day it is in."""

    minutes: int
    is_sure: bool


def is_date(name: str) -> bool:
    """Whether it is a year, a month of one or a day of one."""
    return bool(_DATE.fullmatch(name))


def is_time(name: str) -> bool:
    is_listed = name in DEICTIC or any(name in each for each in CALENDAR.values())
    return is_listed or is_date(name) or bool(_CLOCK.fullmatch(name) or _YEARS.fullmatch(name))


def span(name: str) -> Span | None:
    """That of a date, a decade or a century. The 1800s may be either, and 1900 is in either of two centuries."""
    if found := _YEARS.fullmatch(name):
        first, years = (int(found[1]), 10) if found[1] else (100 * int(found[2]) - 100, 101)
        last = first + (100 if found[1] and not first % 100 else years) - 1
        return Span(date(max(first, 1), 1, 1), date(last, 12, 31))
    with suppress(ValueError):  # 1990-02-30
        if is_date(name):
            year, *rest = map(int, name.split("-"))
            month = rest[0] if rest else 12
            return Span(date(*(year, *rest, 1, 1)[:3]), date(year, month, (*rest[1:], monthrange(year, month)[1])[0]))
    return None


def hour(name: str) -> Hour | None:
    if name in _NOON:
        return Hour(HALF_DAY, True)
    if not (found := _CLOCK.fullmatch(name)):
        return None
    hours, minutes, half = int(found[1]), int(found[2]), found[3]
    return Hour(60 * (hours % 12 + 12 * (half == "p") if half else hours) + minutes, bool(half) or hours > 12)


def weekday(name: str) -> int | None:
    return [*CALENDAR["days"]].index(name) if name in CALENDAR["days"] else None
