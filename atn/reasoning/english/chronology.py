"""The facts of a problem's times: their order, and what a duration adds to one."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from datetime import date, timedelta
from functools import partial
from itertools import combinations, permutations, product
from typing import TypeVar

from atn.reasoning.english import calendar, shapes
from atn.reasoning.english.calendar import DEICTIC, HALF_DAY, Hour, Span
from atn.reasoning.english.facts import Fact, constant_for, stated
from atn.reasoning.english.measures import Size
from atn.reasoning.english.signature import Word
from logic.terms import Const, Term

_Value = TypeVar("_Value")
_PERIODS = ("year", "month", "day")
_NEAR = 4 * 60
"""Hours that do not tell their half of the day are in the same half, if they are no further apart."""
_DAY, _WEEK = 86400, 7
_LONGEST = 500
"""Years. No longer time is added to a date."""
_STAGES = ("start", "begin"), ("end", "finish", "over"), ("last", "take")
_ONE_OF = "δ(α)", "∀u[at(u, α) → during(u, α)]"
_STARTED = "∃v[event-of(v, ^start(u)) ∧ during(v, α)]"
_ENDED = "∃w[event-of(w, ^end(u)) ∧ during(w, β)]"


def facts(
    names: Sequence[Const], amounts: Mapping[Const, Size], words: Collection[Word], premises: Sequence[Term]
) -> Iterator[Fact]:
    spans, hours = _known(names, calendar.span), _known(names, calendar.hour)
    days = [name for name in names if name.name in DEICTIC or calendar.weekday(name.name) is not None]
    lengths = {name: size for name, size in amounts.items() if size.dimension in ("time", "calendar")}
    yield from _of_dates(spans)
    yield from _of_days(days, spans)
    yield from _of_periods([*spans], premises)
    yield from _ago([name for name in names if name.name in ("now", "this-day")], spans, lengths)
    if len(days) + len(spans) < 2:
        yield from _of_hours(hours)
    for start, end, last in product(*([word for word in words if word.name in each] for each in _STAGES)):
        if (start.places, end.places, last.places) == (1, 1, 2):
            verbs = {"start": constant_for(start), "end": constant_for(end), "last": constant_for(last)}
            yield from _from_start_to_end(verbs, spans, hours, lengths)


def _known(names: Sequence[Const], value: Callable[[str], _Value | None]) -> dict[Const, _Value]:
    return {name: found for name in names if (found := value(name.name)) is not None}


def _of_dates(spans: Mapping[Const, Span]) -> Iterator[Fact]:
    """A day is in its month and its year, and before or after any other."""
    for (one, own), (other, theirs) in permutations(spans.items(), 2):
        if own.beside(theirs) == "during":
            yield stated(f"{one} is in {other}", "during(α, β)", α=one, β=other)
        elif own.beside(theirs) == "before":
            yield from _earlier(one, other)


def _of_hours(hours: Mapping[Const, Hour]) -> Iterator[Fact]:
    for (one, own), (other, theirs) in permutations(hours.items(), 2):
        later = theirs.minutes - own.minutes
        if own.is_sure == theirs.is_sure and later > 0 and (own.is_sure or later <= _NEAR):
            yield from _earlier(one, other)
    for hour in hours:
        same = "∀u ∀v[during(v, α) → [[before(u, v) ↔ before(u, α)] ∧ [before(v, u) ↔ before(α, u)]]]"
        yield stated(f"{hour} is a moment", same, α=hour)


def _of_days(days: Sequence[Const], spans: Mapping[Const, Span]) -> Iterator[Fact]:
    """Which day today is tells which yesterday was."""
    weekdays = _known(days, calendar.weekday)
    dates = {name: span.first.toordinal() for name, span in spans.items() if span.first == span.last}
    for one, other in combinations(weekdays, 2):
        yield stated(f"{one} is not {other}", "¬[α = β]", α=one, β=other)
    for name in weekdays:
        fact = partial(stated, f"{name} is a {name}", α=name, δ=constant_for(Word(name.name, 1, True)))
        yield from map(fact, _ONE_OF)
    for (one, own), (other, theirs) in permutations(_known(days, DEICTIC.get).items(), 2):
        yield from _earlier(one, other) if own < theirs else ()
        for named, cycle in ((weekdays, _WEEK), (dates, date.max.toordinal())):
            for (first, a), (second, b) in product(named.items(), repeat=2):
                is_so = (b - a - theirs + own) % cycle == 0
                text = f"if {one} is {first}, {other} is {'' if is_so else 'not '}{second}"
                formula = "α = β → γ = δ" if is_so else "α = β → ¬[γ = δ]"
                yield stated(text, formula, α=one, β=first, γ=other, δ=second)


def _of_periods(dates: Sequence[Const], premises: Sequence[Term]) -> Iterator[Fact]:
    """In "In 1994 she wrote every month", the months are those of 1994."""
    for premise in premises:
        frames = [part.name for part in premise.subterms() if isinstance(part, Const) and calendar.is_date(part.name)]
        for name in (name for name in dates if any(name.name.startswith(f"{frame}-") for frame in frames)):
            if (noun := _PERIODS[name.name.count("-")]) in shapes.names_in(premise):
                fact = partial(stated, f"{name} is one of the {noun}s", α=name, δ=constant_for(Word(noun, 1, True)))
                yield from map(fact, _ONE_OF)


def _ago(todays: Sequence[Const], spans: Mapping[Const, Span], lengths: Mapping[Const, Size]) -> Iterator[Fact]:
    for today, (present, span), (length, size), (word, way) in product(
        todays, spans.items(), lengths.items(), (("ago", -1), ("from-now", 1))
    ):
        then = _shifted(span, size, way)
        for other, theirs in spans.items():
            if then and (where := then.beside(theirs)):
                text = f"in {present}, {length.name} {word} is {where} {other}"
                for result in (where, *["¬during"] * (where != "during")):
                    formula = f"δ = α → ∀u[{word}(u, γ) → {result}(u, β)]"
                    yield stated(text, formula, α=present, β=other, γ=length, δ=today)


def _from_start_to_end(
    verbs: Mapping[str, Const], spans: Mapping[Const, Span], hours: Mapping[Const, Hour], lengths: Mapping[Const, Size]
) -> Iterator[Fact]:
    """What starts at one time and lasts so long ends at another, and is over from then on."""
    is_over = verbs["end"].name == "over"
    for length, size in lengths.items():
        for (one, own), (other, theirs) in permutations(hours.items(), 2) if size.dimension == "time" else ():
            cycle = HALF_DAY * (1 + (own.is_sure and theirs.is_sure))
            is_so = (own.minutes + size.number / 60 - theirs.minutes) % cycle == 0
            formulas = [f"∀u[[{_STARTED} ∧ last(u, γ)] → {'' if is_so else '¬'}{_ENDED}]"] * (is_so or not is_over)
            if is_so and not is_over and size.number < 60 * HALF_DAY:
                formulas.append(f"∀u[[{_STARTED} ∧ {_ENDED}] → last(u, γ)]")
            text = f"{length.name} after {one} it is {'' if is_so else 'not '}{other}"
            yield from (stated(text, formula, α=one, β=other, γ=length, **verbs) for formula in formulas)
        for (one, span), (other, later) in permutations(spans.items(), 2):
            if (then := _shifted(span, size, 1)) and then.beside(later) == "before":
                result = _ENDED if is_over else "∃w[event-of(w, ^end(u)) ∧ before(w, β)]"
                formula = f"∀u[[{_STARTED} ∧ last(u, γ)] → {result}]"
                yield stated(f"{length.name} after {one} is before {other}", formula, α=one, β=other, γ=length, **verbs)


def _shifted(span: Span, length: Size, way: int) -> Span | None:
    """Two years ago is some time in the year before last, and two months ago some time in its month."""
    steps = length.number / _DAY if length.dimension == "time" else length.number
    if steps.denominator != 1 or not 0 < steps <= _LONGEST * (365 if length.dimension == "time" else 12):
        return None
    if length.dimension == "time":
        return Span(*(day + timedelta(way * int(steps)) for day in span))
    first, last = (divmod(12 * day.year + day.month - 1 + way * int(steps), 12) for day in span)
    ends = [calendar.span(f"{year}" + f"-{month + 1:02}" * bool(steps % 12)) for year, month in (first, last)]
    return ends[0] and ends[1] and Span(ends[0].first, ends[1].last)


def _earlier(one: Const, other: Const) -> Iterator[Fact]:
    for formula in ("before(α, β)", "∀u[during(u, α) → ¬during(u, β)]", "¬[α = β]"):
        yield stated(f"{one} is before {other}", formula, α=one, β=other)
