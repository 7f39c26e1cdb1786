"""The senses of the relations that a schema names: the verbs of its columns, its events and its junction tables."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from atn.models.interpreting.common_words import ORDERS, is_when
from atn.models.interpreting.forms import Quantity
from atn.models.interpreting.lexicon import WHENS
from atn.models.interpreting.senses import scales
from atn.models.interpreting.senses.joins import Joins, cell, known, ways
from atn.models.interpreting.senses.sense import EVENT, VAGUE, Context, Sense, has
from atn.models.schemas.catalogue import Catalogue, Kind, Path, Step
from atn.models.schemas.schema import Column, Sort
from atn.models.sql.conditions import Conjunction, Variable
from atn.models.sql.rows import compared, same


def verbs(word: str, subject: Kind, object: Kind, context: Context) -> Iterator[Sense]:
    yield from _of_column(word, subject, object, "verbs", context.joins)
    yield from map(Sense.conversely, _of_column(word, object, subject, "inverse", context.joins))
    if not subject.column and object.sort is subject.sort:
        yield from _of_event(word, subject.sort, object.column)
    for sort, link in () if subject.column or object.column else context.catalogue.links_to(subject.sort):
        if has(sort.verbs, word) and link.name == sort.between[0]:
            for onward in _to_object(sort, object.sort, context.catalogue):
                yield Sense(0, onward[-1].sort.name, partial(context.joins.along, (Step(sort, link, False), *onward)))


def _to_object(sort: Sort, object: Sort, catalogue: Catalogue) -> list[Path]:
    """An order names its customer, and its items name what is ordered."""
    if sort.between[1:]:
        link = sort.column(sort.between[1])
        return [(Step(sort, link, True),)] if link.to == object.name else []
    paths = catalogue.paths(sort, object)
    return [path for path in paths if [step.up for step in path] == [False, True] and path[0].sort.between]


def _of_column(word: str, row: Kind, value: Kind, key: str, joins: Joins) -> Iterator[Sense]:
    """People live in the country of their city, and a product is from the country of its supplier."""
    is_single = row.sort.name not in joins.catalogue.repeated
    if value.column and has(getattr(value.column, key), word) and not row.is_cell:
        for path, cost, _ in ways(joins.catalogue, value, row):
            ups = [step.up for step in path]
            is_origin = word == "from" and ups == [False] and not row.sort.person
            if not path or (all(ups) if value.is_cell else is_origin):
                yield Sense(cost, str(value), partial(_with_value, joins, path, (value, row)), is_single=is_single)
    for link in () if row.column or value.column else row.sort.links:
        if link.to == value.sort.name and has(getattr(link, key), word):
            make = partial(joins.along, (Step(row.sort, link, True),))
            yield Sense(0, f"{row.sort.name}.{link.name}", make, is_single=is_single)


def _with_value(joins: Joins, path: Path, kinds: tuple[Kind, Kind], row: Variable, value: Variable) -> Conjunction:
    return joins.related(path, kinds, value, row)


def _of_event(word: str, sort: Sort, when: Column | None) -> Iterator[Sense]:
    """*Hired on* the date that is asked for, or *after* someone else."""
    verb, _, preposition = word.rpartition("-")
    for column in (column for column in sort.columns if has(column.events, verb) and preposition in WHENS):
        if when == column and preposition not in ORDERS:
            yield Sense(0, column.name, partial(_dated, column), EVENT)
        elif when in (None, column) and preposition in ORDERS:
            yield Sense(0, column.name, partial(_in_order, column, ORDERS[preposition]), EVENT)


def _dated(column: Column, thing: Variable, date: Variable) -> Conjunction:
    return same(thing, date) + known(date, column)


def _in_order(column: Column, sign: str, one: Variable, other: Variable) -> Conjunction:
    return compared(cell(one, column), sign, cell(other, column)) + known(one, column) + known(other, column)


def with_quantity(word: str, kind: Kind, quantity: Quantity) -> Iterator[Sense]:
    """*A salary over 70,000*, *hired in 2020*, *costs $20*, *books under $20*, *the revenue in 2024*."""
    verb, _, preposition = word.rpartition("-")
    is_dated = kind.column and kind.is_cell and not scales.is_time(kind.column) and is_when(word, quantity)
    for column in [kind.column] if kind.column and not is_dated else kind.sort.columns:
        if kind.column and not is_dated:
            fits = word in (*ORDERS, "of", "at") or (word in ("in", "on", "from") and scales.is_time(column))
            cost, order = 0.0, word
        elif has(column.events, verb) and preposition in WHENS:
            fits, cost, order = True, 0, preposition
        elif has(column.verbs, word):
            fits, cost, order = True, 0, ""
        else:
            fits, cost, order = scales.goes_without_saying(word, column, quantity), VAGUE, word
        if fits and (make := scales.bounded(column, ORDERS.get(order, "="), quantity)):
            yield Sense(cost, f"{kind.sort.name}.{column.name}", make, EVENT * scales.is_time(column))
