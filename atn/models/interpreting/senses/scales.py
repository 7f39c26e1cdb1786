"""Numbers and dates: the column that an adjective measures, and how a cell stands to a quantity."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from datetime import date, timedelta
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from atn.models.interpreting.common_words import MUCH, ORDERS
from atn.models.interpreting.forms import Amount, Degree, Quantity, Ref, Total
from atn.models.interpreting.senses.joins import cell, known
from atn.models.schemas.catalogue import NAME, Kind
from atn.models.schemas.schema import FLAGS, TEXTS, Column
from atn.models.sql.conditions import Conjunction, Variable
from atn.models.sql.rows import compared
from atn.words.numerals import OLDEST
from logic.arithmetic import as_individual
from logic.models import Individual, spelling

_OF_NUMBERS = {
    **dict.fromkeys(("high", "large", "big", "great", "long", "good", MUCH), True),
    **dict.fromkeys(("low", "small", "little", "short", "bad"), False),
}
_OF_DATES = {**dict.fromkeys(("late", "recent", "new", "high"), True), **dict.fromkeys(("early", "old", "low"), False)}
_TIMES = ("in", "on", "from", "before", "after", "since", "until", "prior-to")
Limits = list[tuple[str, Individual]]
COUNT = Column("count", "number")
"""The scale of a count, and of a number by itself."""


class Scale(NamedTuple):
    column: Column
    rises: bool = True
    """Whether a greater value is a greater degree, as it is for *old* and not for *young*."""
    cost: float = 0


def is_scale(column: Column) -> bool:
    return column.is_number or column.is_date


def is_time(column: Column) -> bool:
    return (
        column.is_date
        or (column.is_number and any("year" in noun.split() for noun in column.nouns))
        or bool(column.events)
    )


def of(amount: Amount, kinds: Mapping[Ref, Kind]) -> Iterator[Scale]:
    """The scales that an amount may be on. A quantity has none of its own."""
    match amount:
        case Ref() if (column := kinds[amount].column) and is_scale(column):
            yield Scale(column)
        case Total(function, ref):
            column = kinds[ref].column
            if function == "COUNT" or (function == "AMOUNT" and not (column and column.is_number)):
                yield Scale(COUNT)
            elif column and (column.is_number or (column.is_date and function in ("MAX", "MIN"))):
                yield Scale(column)
        case Degree(Ref() as ref, adjective, respect) if not kinds[ref].column:
            for column in filter(is_scale, kinds[ref].sort.columns):
                if not respect:
                    yield from _named(column, adjective)
                elif respect in map(spelling, (*column.nouns, *column.counts)):
                    yield from _measuring(column, adjective)
        case Degree(inner, adjective, ""):
            for scale in of(inner, kinds):
                yield from _measuring(scale.column, adjective)
        case Ref() | Quantity() | Degree():
            pass
        case _:
            yield Scale(COUNT)


def _named(column: Column, adjective: str) -> Iterator[Scale]:
    """A thing is old by its age, and costs more by its price."""
    recent = [f"recently {event}" for event in column.events]
    less = (*column.less, *(f"low {word}" for word in column.more))
    for rises, words in ((True, (*column.more, *column.verbs, *recent)), (False, less)):
        yield from [Scale(column, rises)] * (adjective in map(spelling, words))
    yield from [Scale(column)] * (adjective == MUCH and "expensive" in column.more)
    if is_time(column) and adjective == "old" and "new" in column.more and "old" not in column.less:
        yield Scale(column, False, 0.5)


def _measuring(column: Column, adjective: str) -> Iterator[Scale]:
    """A number is high or low, whatever it measures."""
    general = _OF_DATES if column.is_date or adjective in ("early", "late", "recent") else _OF_NUMBERS
    own = list(_named(column, adjective))
    own += [Scale(column)] * (adjective in map(spelling, column.nouns))  # How much stock
    yield from own or ([Scale(column, general[adjective])] if adjective in general else [])


def are_alike(one: Column, other: Column) -> bool:
    """Whether two columns measure the same, so that they can be compared."""
    if (one.is_date) != (other.is_date) or (one.units and other.units and one.units != other.units):
        return False
    return (
        one == other
        or one.is_date
        or COUNT in (one, other)
        or not {*one.nouns, *one.more}.isdisjoint({*other.nouns, *other.more})
    )


def goes_without_saying(word: str, column: Column, quantity: Quantity) -> bool:
    """*Books under $20* are so by their price, *orders in 2020* by their date, and *people over 30* by their age."""
    if word in _TIMES and not quantity.unit and (word not in ORDERS or len(str(quantity.value)) >= 4):
        return is_time(column)
    if quantity.unit:
        return word in (*ORDERS, "of", "at", "in", "on", "for", "have", "with") and _has_unit(column, quantity)
    is_age = isinstance(quantity.value, Fraction) and quantity.value <= OLDEST and "old" in column.more
    return is_age and column.is_number and word in ("over", "under", "above", "below", "since", "until")


def _has_unit(column: Column, quantity: Quantity) -> bool:
    return quantity.unit in map(spelling, (*column.units, *column.counts, *column.nouns))


def literal_of(text: str, column: Column) -> Individual:
    return as_individual(Fraction(text)) if column.is_number else text


def test(column: Column, sign: str, value: Individual, row: Variable) -> Conjunction:
    is_open = sign != "=" and column.kind in ("number", "date")
    return compared(cell(row, column), sign, value) + (known(row, column) if is_open else ())


def bounds(column: Column, sign: str, quantity: Quantity) -> Limits | None:
    """How a value of the column must stand to one or two literals. None if the quantity is not of its kind."""
    if quantity.sign != "=" and sign != "=":
        return None
    sign, value = quantity.sign if sign == "=" else sign, quantity.value
    if quantity.unit == "percent" and column is not COUNT:
        value = Fraction(value) * 100
    if quantity.unit and column is not COUNT and not _has_unit(column, quantity):
        return None
    if column.is_date:
        return _period(sign, str(value))
    if column.kind in TEXTS:
        return [(sign, str(value))] if sign == "=" else None
    if column.kind in (*FLAGS, NAME.kind, "link") or not isinstance(value, Fraction):
        return None
    return [(sign, as_individual(value))]


def _period(sign: str, text: str) -> Limits | None:
    """A year or a month has many days. After 2020 is from 2021 on."""
    try:
        first = date.fromisoformat(text + "-01-01"[len(text) - 4 :])
        later = first + timedelta(days={4: 366, 7: 31, 10: 1}[len(text)])
    except (KeyError, ValueError, OverflowError):
        return None
    start, end = first.isoformat(), (later if len(text) == 10 else later.replace(day=1)).isoformat()
    limits: dict[str, Limits] = {">": [(">=", end)], ">=": [(">=", start)], "<": [("<", start)], "<=": [("<", end)]}
    return limits.get(sign, [(">=", start), ("<", end)])


def bounded(column: Column, sign: str, quantity: Quantity) -> Callable[[Variable], Conjunction] | None:
    found = bounds(column, sign, quantity)
    return None if found is None else partial(_within, column, found)


def _within(column: Column, limits: Limits, row: Variable) -> Conjunction:
    return tuple(part for sign, value in limits for part in test(column, sign, value, row))
