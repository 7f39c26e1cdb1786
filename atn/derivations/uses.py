"""Rules, and their uses in a derivation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from logic.templates import Template
from logic.terms import Var


@dataclass(frozen=True, eq=False)
class Rule:
    """A way to make a phrase of `category` from phrases of the categories in `parts`. A word has no parts."""

    name: str
    """What a tree calls it: "S4", "walk", "NP"."""
    parts: tuple[str, ...]
    category: str
    translation: Template | None = None
    binds: bool = False
    """Whether it binds variables. A tree numbers such rules: S14,0."""
    is_word: bool = False
    """Whether a tree shows it as a bare leaf. A phrase with no parts is in brackets instead."""
    operation: str = ""
    """The name of its structural operation, such as "F4". A word names that of a rule which names none."""
    cost: float = 0
    """What each use adds to the cost of a derivation. It is never negative."""

    def __repr__(self) -> str:
        return self.name


class Use(NamedTuple):
    """The operation that an arc builds with: a rule, and the variables that it binds or, as a word, stands for."""

    rule: Rule
    variables: tuple[Var, ...] = ()


class Plan(NamedTuple):
    """An operation that uses several rules at once, or takes its parts in another order, as Woods's BUILDQ does."""

    use: Use | None
    """None if the whole is just its one piece."""
    pieces: tuple[Plan | int, ...]
    """A number stands for the part in that place."""


def cost_of(operation: Use | Plan | int) -> float:
    if isinstance(operation, Plan):
        return sum(map(cost_of, operation.pieces), cost_of(operation.use or 0))
    return operation.rule.cost if isinstance(operation, Use) else 0
