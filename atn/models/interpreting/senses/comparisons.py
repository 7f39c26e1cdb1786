"""The senses of comparisons, superlatives and totals: which scale each is on, and which way round."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial

from atn.models.interpreting.forms import Amount, Best, Comparison, Degree, Quantity, Ref, Total
from atn.models.interpreting.lexicon import is_category
from atn.models.interpreting.senses import scales
from atn.models.interpreting.senses.joins import Joins, Make, known, ways
from atn.models.interpreting.senses.scales import COUNT, Scale
from atn.models.interpreting.senses.sense import NAMING, Sense
from atn.models.schemas.catalogue import NAME, Kind
from atn.models.schemas.schema import Column
from atn.models.sql.conditions import Amount as Value
from atn.models.sql.conditions import Cell, Compared, Conjunction, Variable
from atn.models.sql.rows import MIRRORED, same

_OF_QUALITY = 2
Read = Callable[[Amount, Column | None], Value]
"""The value of an amount on a scale. With no scale, a variable stands for itself."""


def comparisons(leaf: Comparison | Best | Total, kinds: Mapping[Ref, Kind], joins: Joins) -> Iterator[Sense]:
    """A comparison's sense is made from a `Read`. The sense of a superlative or a total is just its scale."""
    if not isinstance(leaf, Comparison):
        for scale in scales.of(leaf.amount if isinstance(leaf, Best) else leaf, kinds):
            yield Sense(scale.cost, scale.column.name, lambda: (), scale=scale)
        return
    left, sign, right = leaf.left, leaf.sign, leaf.right
    if sign == "is":
        yield from _degree_itself(left, right, kinds)
    elif isinstance(bare(left), Quantity):
        yield from _with_quantity(right, MIRRORED[sign], bare(left), kinds)
    elif isinstance(bare(right), Quantity):
        yield from _with_quantity(left, sign, bare(right), kinds)
    elif sign == "=" and isinstance(left, Ref) and isinstance(right, Ref) and (found := _identity(left, right, kinds)):
        yield found
    elif (
        sign == "="
        and isinstance(left, Ref)
        and isinstance(right, Ref)
        and not (kinds[left].column and kinds[right].column)
    ):
        yield from (*_quality(left, right, kinds, joins), *_quality(right, left, kinds, joins))
    else:
        for one, other in _scales(left, right, kinds):
            make = partial(_between, left, one.column, sign if one.rises else MIRRORED[sign], right, other.column)
            yield Sense(one.cost + other.cost, one.column.name, make)


def bare(amount: Amount) -> Amount:
    return amount.of if isinstance(amount, Degree) else amount


def present(value: Value, column: Column) -> Conjunction:
    """That a value is a number or a date, where it might be a stray text."""
    if not isinstance(value[0], Cell) or column.kind not in ("number", "date"):
        return ()
    return known(value[0].row, replace(column, name=value[0].column))


def _degree_itself(degree: Amount, of: Amount, kinds: Mapping[Ref, Kind]) -> Iterator[Sense]:
    """*How tall is Alice* asks for a cell of her row."""
    thing = bare(of)
    if isinstance(degree, Ref) and isinstance(thing, Ref):
        for scale in scales.of(of, kinds):
            if kinds[degree] == Kind(kinds[thing].sort, scale.column):
                yield Sense(scale.cost, scale.column.name, partial(_in_its_row, degree, thing, scale.column))


def _in_its_row(degree: Ref, thing: Ref, column: Column, read: Read) -> Conjunction:
    return _joined(same, degree, thing, read) + known(_variable(degree, read), column)


def _variable(ref: Ref, read: Read) -> Variable:
    (variable,) = read(ref, None)
    assert isinstance(variable, Variable)
    return variable


def _identity(left: Ref, right: Ref, kinds: Mapping[Ref, Kind]) -> Sense | None:
    one, other = kinds[left], kinds[right]
    if one.sort is other.sort and {one.column, other.column} == {NAME, None}:
        return (
            Sense(0.1, "its name", partial(_joined, same, left, right), NAMING)
            if (right if one.column else left).name
            else None
        )
    if one == other and not (one.column and scales.is_scale(one.column)):
        return Sense(0, str(one), partial(_joined, same, left, right))
    if one.column and other.column and one.is_value and other.is_value:
        return Sense(2, f"{one} = {other}", partial(_between, left, one.column, "=", right, other.column))
    return None


def _quality(value: Ref, thing: Ref, kinds: Mapping[Ref, Kind], joins: Joins) -> Iterator[Sense]:
    """*What colour is the saw* asks for the colour that it has."""
    one, other = kinds[value], kinds[thing]
    if not value.name and not other.column and (one.column or is_category(one)):
        for way in ways(joins.catalogue, one, other):
            if len(way.path) == (0 if one.column else 1) and not any(step.up for step in way.path):
                yield Sense(
                    _OF_QUALITY,
                    way.gloss,
                    partial(_joined, partial(joins.related, way.path, (one, other)), value, thing),
                )


def _joined(make: Make, one: Ref, other: Ref, read: Read) -> Conjunction:
    return make(_variable(one, read), _variable(other, read))


def _with_quantity(amount: Amount, sign: str, quantity: Amount, kinds: Mapping[Ref, Kind]) -> Iterator[Sense]:
    assert isinstance(quantity, Quantity)
    column = kinds[amount].column if isinstance(amount, Ref) and kinds[amount].is_value else None
    for scale in [Scale(column)] if column else scales.of(amount, kinds):
        if limits := scales.bounds(scale.column, sign if scale.rises else MIRRORED[sign], quantity):
            yield Sense(scale.cost, scale.column.name, partial(_bounded, amount, scale.column, limits))


def _bounded(amount: Amount, column: Column, limits: scales.Limits, read: Read) -> Conjunction:
    value = read(amount, column)
    return (*(Compared((value, (limit,)), sign) for sign, limit in limits), *present(value, column))


def _scales(left: Amount, right: Amount, kinds: Mapping[Ref, Kind]) -> Iterator[tuple[Scale, Scale]]:
    """*A higher salary than Hugo* is higher than Hugo's."""
    standard = bare(right)
    for one in scales.of(left, kinds):
        others = [other for other in scales.of(right, kinds) if scales.are_alike(one.column, other.column)]
        if isinstance(standard, Ref) and not kinds[standard].column and one.column in kinds[standard].sort.columns:
            others = [one]
        yield from ((one, other) for other in others if one.rises == other.rises or COUNT in (one.column, other.column))


def _between(left: Amount, one: Column, sign: str, right: Amount, other: Column, read: Read) -> Conjunction:
    values = read(left, one), read(right, other)
    return (Compared(values, sign), *present(values[0], one), *present(values[1], other))
