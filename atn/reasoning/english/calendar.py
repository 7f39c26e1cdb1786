"""The names of times, and the facts of their order."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from functools import partial
from itertools import combinations, permutations

from atn.grammars.english.classes import CALENDAR
from atn.reasoning.english import shapes
from atn.reasoning.english.facts import Fact, constant_for, of_each, related
from atn.reasoning.english.signature import Word
from logic.terms import And, Apply, Bound, Const, Equals, ForAll, Iff, Not, Term
from logic.types import E

_DATE = re.compile(r"(?:1\d|2[01])\d\d(?:-\d\d){0,2}")
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?: ([ap])m)?")
_NOON, _DEICTIC = ("noon", "midday"), ("yesterday", "today", "tomorrow")
_PERIODS = ("year", "month", "day")


def is_date(name: str) -> bool:
    """Whether it is a year, a month of one or a day of one."""
    return bool(_DATE.fullmatch(name))


def is_time(name: str) -> bool:
    return is_date(name) or bool(_CLOCK.fullmatch(name)) or any(name in each for each in CALENDAR.values())


def order(names: Sequence[Const], words: Collection[Word]) -> Iterator[Fact]:
    """A day is in its month and its year, and before or after any other. So are hours, unless two days are named."""
    for one, other in permutations([name for name in names if is_date(name.name)], 2):
        if one.name.startswith(other.name):
            yield Fact(f"{one} is in {other}", related("during", other, one))
        elif one.name < other.name and not other.name.startswith(one.name):
            yield from _earlier(one, other)
    spelt = {name.name for name in names} | {word.name for word in words}
    days = [each for each in spelt if is_date(each) or each in (*CALENDAR["days"], *_DEICTIC)]
    clock = [name for name in names if len(days) < 2 and (_CLOCK.fullmatch(name.name) or name.name in _NOON)]
    hours = {name: minutes for name in clock if (minutes := _minutes(name.name)) is not None}
    for one, other in permutations(hours, 2):
        if hours[one] < hours[other]:
            yield from _earlier(one, other)
    for hour in clock:
        at, before = (partial(related, preposition) for preposition in ("during", "before"))
        same = And(
            Iff(before(Bound(0), Bound(1)), before(hour, Bound(1))), Iff(before(Bound(1)), before(Bound(1), hour))
        )
        yield Fact(f"{hour} is a moment", ForAll(E, of_each(at(hour), same)))
    for one, other in combinations([name for name in names if name.name in CALENDAR["days"]], 2):
        yield Fact(f"{one} is not {other}", Not(Equals(one, other)))


def periods(names: Sequence[Const], premises: Sequence[Term]) -> Iterator[Fact]:
    """In "In 1994 she wrote every month", the months are those of 1994."""
    for premise in premises:
        frames = [part.name for part in premise.subterms() if isinstance(part, Const) and is_date(part.name)]
        for date in (name for name in names if is_date(name.name)):
            noun = _PERIODS[date.name.count("-")]
            if noun in shapes.names_in(premise) and any(date.name.startswith(f"{frame}-") for frame in frames):
                text = f"{date} is one of the {noun}s"
                yield Fact(text, Apply(constant_for(Word(noun, 1, True)), date))
                yield Fact(text, of_each(related("at", date), related("during", date)))


def _earlier(one: Const, other: Const) -> Iterator[Fact]:
    text = f"{one} is before {other}"
    yield Fact(text, related("before", other, one))
    yield Fact(text, of_each(related("during", one), Not(related("during", other))))
    yield Fact(text, Not(Equals(one, other)))


def _minutes(name: str) -> int | None:
    """Since midnight. None where the name does not tell, as five o'clock does not."""
    if name in _NOON:
        return 12 * 60
    if not (found := _CLOCK.fullmatch(name)):
        return None
    hour, minute, half = int(found[1]), int(found[2]), found[3]
    return 60 * (hour % 12 + 12 * (half == "p")) + minute if half else 60 * hour + minute if hour > 12 else None
