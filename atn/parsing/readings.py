"""One result of a parse."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from math import exp
from typing import TYPE_CHECKING, Protocol

from atn.derivations.trees import Tree, tree_of
from atn.derivations.values import Algebras, Value
from atn.engine.budget import Budget
from atn.parsing.job import Job, within_limits
from atn.views import view

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.worked import Line
    from atn.parsing.options import Options
    from logic.terms import Term

_GLOSSING, _SMALLEST = 8000, 10
"""The work that a gloss is charged for each symbol of a formula, and the fewest symbols that it is charged for."""


class Glossed(Protocol):
    """A reading in plain English. Glosses are made by parsing, so their own class lies above this package."""

    @property
    def text(self) -> str: ...
    @property
    def tags(self) -> tuple[str, ...]: ...


def glossable(formulas: Iterable[Term | None], options: Options) -> int:
    """How many of the first formulas the work limit allows to be glossed. Two always are, so that they have tags."""
    room, count = options.max_work // _GLOSSING, 0
    for formula in formulas:
        room -= max(formula.size if formula else 0, _SMALLEST)
        if room < 0 and count >= 2:
            break
        count += 1
    return count


class Reading:
    """A derivation and its reduced translation. Two readings are equal if both of these are."""

    __slots__ = ("_grammar", "_options", "_value", "_words")

    def __init__(self, value: Value, job: Job) -> None:
        self._value, self._grammar, self._options, self._words = value, job.grammar, job.options, job.words

    @property
    def formula(self) -> Term | None:
        """None where the grammar has no semantics."""
        return self._value.formula

    @property
    def tree(self) -> Tree:
        return tree_of(self._value)

    @property
    def cost(self) -> float:
        """The sum of the costs of its rules; 0 in a grammar that has none."""
        return self._value.cost if self._grammar.probabilistic else round(self._value.cost, 9)

    @property
    def probability(self) -> float | None:
        """The product of those of its productions, to 12 digits. None unless the grammar is a .pcfg file."""
        return float(f"{exp(-self.cost):.12g}") if self._grammar.probabilistic else None

    @property
    def presupposed(self) -> tuple[Term, ...]:
        """What it takes for granted and its formula does not show: for *the dogs bark*, that there are dogs."""
        with within_limits(self._options):
            return tuple(self._grammar.presupposed(self._value, self._algebras()))

    @property
    def attachments(self) -> Mapping[Hashable, str]:
        """For each of its modifiers, the word that it modifies."""
        return self._grammar.attachments(self._value)

    @property
    def is_ongoing(self) -> bool:
        """Whether it tells only of what is going on now, which no formula shows: *is singing*, and not *sings*."""
        return self._grammar.is_ongoing(self._value)

    @property
    def doings(self) -> Mapping[str, bool]:
        """Its verbs that are neither past nor a simple passive, each with whether it is in the progressive."""
        return self._grammar.doings(self._value)

    def analysis(self) -> Analysis:
        """The tree as textbooks draw it: each node with its phrase, category, rule, operation and translation."""
        from atn.derivations.analysis import analyse

        with within_limits(self._options):
            return analyse(self._value, self._grammar, self._words, self._algebras())

    def steps(self) -> list[Line]:
        """The way from the words to the formula, a named step a line."""
        from atn.derivations.worked import derivation

        with within_limits(self._options):
            return derivation(self._value, self._grammar, self._words, self._algebras())

    def _algebras(self) -> Algebras:
        return Algebras(Budget(self._options.max_work), simple_types=self._options.types == "bennett")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Reading) and (self.formula, self.tree) == (other.formula, other.tree)

    def __hash__(self) -> int:
        return hash((self.formula, self.tree))

    def __repr__(self) -> str:
        probability = "" if self.probability is None else f", probability={self.probability}"
        return f"Reading(tree={self.tree}, formula={self.formula}{probability})"

    def _repr_html_(self) -> str:
        return view("reading", self)
