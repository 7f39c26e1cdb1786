"""Translation rules: formulas with holes, such as α(^λxn φ)."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from logic.reading import read
from logic.reduction import Reducer
from logic.substitution import Builder, Filler
from logic.terms import HOLE, Hole, Term, Var
from logic.types import Type


@dataclass(frozen=True)
class Template:
    """A term with a Hole for each part. One without holes translates a word; a free xn in it is the word's variable."""

    term: Term
    reduced: Term

    @classmethod
    def of(cls, term: Term) -> Template:
        return cls(term, Reducer().reduce(term))

    @classmethod
    def read(
        cls, text: str, holes: Mapping[str, Type], type: Type | None = None, constants: Mapping[str, Term] | None = None
    ) -> Template:
        """`holes` names the parts in order. The binder λxn captures the variables that the rule binds."""
        places = {name: Hole(index, hole_type) for index, (name, hole_type) in enumerate(holes.items())}
        return cls.of(read(text, {**(constants or {}), **places}, type=type))

    def unreduced(self, parts: Sequence[Term], variables: tuple[Var, ...] = ()) -> Term:
        """The rule's result as it is written down, before any reduction."""
        build = Builder()
        return build.fill(self.term, parts, variables) if self.term.free & HOLE else _named(self.term, variables, build)

    def filler(self, reducer: Reducer, variables: tuple[Var, ...] = ()) -> Callable[[Sequence[Term]], Term]:
        """The function from reduced parts to the rule's reduced result."""
        if self.reduced.free & HOLE:
            return Filler(self.reduced, variables, reducer)
        return Filler(_named(self.reduced, variables, reducer), (), reducer)


def _named(word: Term, variables: tuple[Var, ...], build: Builder) -> Term:
    """A word that is a variable has Montague's xn, or the like with another letter."""
    if not variables:
        return word
    return build.replace(word, (Var(variables[0].name[0] + "n", variables[0].type),), variables[0])
