"""The facts of a problem's amounts: their order, and which of them add up to which."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from fractions import Fraction
from itertools import permutations, product
from typing import NamedTuple

from atn.reasoning.english.degrees import GAP, ORDER
from atn.reasoning.english.facts import Fact, stated
from atn.reasoning.english.individuals import Individuals
from atn.reasoning.english.postulates import Postulates
from atn.reasoning.english.signature import Word
from logic.quantifiers import value_of
from logic.terms import Const

_MOST_ADDED = 6
"""The sums of more amounts than this are too many facts."""
_RELATIONS = {1: "¬reaches({1}, {0})", 0: "{0} = {1}", -1: "¬reaches({0}, {1})"}


class Size(NamedTuple):
    dimension: str
    number: Fraction


def sizes(individuals: Individuals, postulates: Postulates) -> dict[Const, Size]:
    """Each amount, in the least unit of its dimension."""
    units = {name: postulates.units.get(unit, (unit, Fraction(1))) for name, (_, unit) in individuals.amounts.items()}
    return {name: Size(units[name][0], number * units[name][1]) for name, (number, _) in individuals.amounts.items()}


def facts(amounts: Mapping[Const, Size], names: Collection[Const], words: Collection[Word]) -> Iterator[Fact]:
    known = dict(amounts)
    if ORDER in words:
        known |= {name: Size("", value) for name in names if (value := value_of(name)) is not None}
    yield from _order(known)
    if len(known) <= _MOST_ADDED:
        yield from _sums(known) if GAP in words else ()
        yield from _doubles(known) if any(word.name == "twice" for word in words) else ()


def _order(known: Mapping[Const, Size]) -> Iterator[Fact]:
    """What goes on for some time goes on for any less."""
    for (one, (dimension, more)), (other, (theirs, less)) in permutations(known.items(), 2):
        if dimension == theirs and more >= less:
            formulas = ["reaches(α, β)", *["¬reaches(β, α)"] * (more > less)]
            formulas += ["¬[α = β]"] * bool(dimension and more > less)
            formulas += ["∀u[for(u, α) → for(u, β)]"] * (dimension in ("time", "calendar"))
            text = f"{one.name} is {'more than' if more > less else 'as much as'} {other.name}"
            yield from (stated(text, formula, α=one, β=other) for formula in formulas)


def _sums(known: Mapping[Const, Size]) -> Iterator[Fact]:
    """Two of a degree, a lower one and the gap between them tell how the third compares with each amount."""
    for (whole, a), (part, b), (rest, c) in product(known.items(), repeat=3):
        if a.dimension == b.dimension == c.dimension:
            sign = _sign(b.number + c.number - a.number)
            formulas = [
                f"∀u[exceeds-by(u, β, γ) → {_RELATIONS[sign].format('u', 'α')}]",
                f"∀u[exceeds-by(α, u, γ) → {_RELATIONS[-sign].format('u', 'β')}]",
            ]
            if not sign:
                formulas += [
                    "exceeds-by(α, β, γ)",
                    "∀u ∀v ∀w[[exceeds-by(u, v, β) ∧ exceeds-by(v, w, γ)] → exceeds-by(u, w, α)]",
                    "∀u ∀v ∀w[[exceeds-by(u, w, α) ∧ exceeds-by(v, w, γ)] → exceeds-by(u, v, β) ∧ ¬reaches(v, u)]",
                ]
            else:
                formulas.append("¬exceeds-by(α, β, γ)")
            text = f"{part.name} and {rest.name} make {('', 'more than ', 'less than ')[sign]}{whole.name}"
            yield from (stated(text, formula, α=whole, β=part, γ=rest) for formula in formulas)


def _doubles(known: Mapping[Const, Size]) -> Iterator[Fact]:
    for (whole, a), (half, b) in product(known.items(), repeat=2):
        if a.dimension == b.dimension:
            sign = _sign(2 * b.number - a.number)
            text = f"twice {half.name} is {('', 'more than ', 'less than ')[sign]}{whole.name}"
            yield stated(text, f"∀u[u = twice(β) → {_RELATIONS[sign].format('u', 'α')}]", α=whole, β=half)


def _sign(number: Fraction) -> int:
    return (number > 0) - (number < 0)
