"""The algebras whose values fill the buckets: derivations, with or without their reduced translations."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from atn.derivations.uses import Plan, Use
from atn.engine.budget import Budget
from logic.reduction import Reducer
from logic.templates import Template
from logic.terms import Term, Var

_REBUILT_SUBTERM = 2
Build = Callable[[tuple["Value", ...]], "Value"]


class Value:
    """A derivation. `formula` is None until it is translated, and stays so if its rule has no translation."""

    __slots__ = ("formula", "parts", "use")

    def __init__(self, use: Use, parts: tuple[Value, ...], formula: Term | None = None) -> None:
        self.use, self.parts, self.formula = use, parts, formula

    def __reduce__(self) -> tuple[Any, ...]:
        return Value, (self.use, self.parts, self.formula)

    @property
    def cost(self) -> float:
        """The sum of the costs of its rules."""
        total, stack = 0.0, [self]
        while stack:
            total += (value := stack.pop()).use.rule.cost
            stack += value.parts
        return total


def formula_or_tree(value: Value) -> Term | Value:
    return value if value.formula is None else value.formula


class Algebras:
    """The two algebras of one parse, and their caches. `simple_types` asks for Bennett's types."""

    def __init__(self, budget: Budget, simple_types: bool = False) -> None:
        self.budget = budget
        self.reducer = Reducer(lambda rebuilt: budget.spend(_REBUILT_SUBTERM * rebuilt))
        self.simple_types = simple_types
        self._trees: dict[tuple[Use, tuple[Value, ...]], Value] = {}
        self._translators: dict[Use, Callable[[Any], Term] | None] = {}
        self._builders: dict[Use | Plan, Build] = {}

    def syntactic(self, use: Use | Plan) -> Build:
        """Derivations alone. Equal ones are one object."""
        if isinstance(use, Plan):
            return partial(_follow, self.syntactic, use)
        return partial(_shared, self._trees, use)

    def semantic(self, use: Use | Plan) -> Build:
        """Derivations that are translated and reduced as they are built."""
        build = self._builders.get(use)
        if build is None:
            if isinstance(use, Plan):
                return partial(_follow, self.semantic, use)
            translate = self._translator(use)
            build = self._builders[use] = partial(_translated, use, translate) if translate else self.syntactic(use)
        return build

    def translate(self, value: Value) -> Term | None:
        """Give a value of the syntactic algebra its formula. A subtree that trees share is translated once."""
        if value.formula is None and (translate := self._translator(value.use)):
            self.reducer.descend()
            try:
                parts = [part.formula or self.translate(part) for part in value.parts]
            finally:
                self.reducer.depth -= 1
            value.formula = translate(parts)
        return value.formula

    def template(self, use: Use) -> tuple[Template | None, tuple[Var, ...]]:
        """A rule's translation and variables, in the types of this parse."""
        template, variables = use.rule.translation, use.variables
        if template and self.simple_types:
            return _simplified(template), tuple(_simplified(Template.of(name)).term for name in variables)  # type: ignore[misc]
        return template, variables

    def _translator(self, use: Use) -> Callable[[Any], Term] | None:
        if use not in self._translators:
            template, variables = self.template(use)
            self._translators[use] = template.filler(self.reducer, variables) if template else None
        return self._translators[use]


def _shared(trees: dict[tuple[Use, tuple[Value, ...]], Value], use: Use, parts: tuple[Value, ...]) -> Value:
    return trees.setdefault((use, parts), Value(use, parts))


def _translated(use: Use, translate: Callable[[Any], Term], parts: tuple[Value, ...]) -> Value:
    return Value(use, parts, translate([part.formula for part in parts]))


def _follow(algebra: Callable[[Use], Build], plan: Plan, parts: tuple[Value, ...]) -> Value:
    pieces = [parts[piece] if isinstance(piece, int) else _follow(algebra, piece, parts) for piece in plan.pieces]
    return algebra(plan.use)(tuple(pieces)) if plan.use else pieces[0]


@lru_cache(maxsize=4096)
def _simplified(template: Template) -> Template:
    from logic.bennett import without_concepts

    term = without_concepts(template.term)
    return template if term is template.term else Template.of(term)
