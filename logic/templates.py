"""Translation rules: formulas with holes, such as α(^λxn φ)."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from logic.reading import read
from logic.reduction import Reducer
from logic.substitution import Builder
from logic.terms import HOLE, Capture, Hole, Term, Var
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
        return (
            _fill(self.term, parts, variables, build) if self.term.free & HOLE else _named(self.term, variables, build)
        )

    def filler(self, reducer: Reducer, variables: tuple[Var, ...] = ()) -> Callable[[Sequence[Term]], Term]:
        """The function from reduced parts to the rule's reduced result."""
        template = self.reduced
        if not template.free & HOLE:
            word = _named(template, variables, reducer)
            return lambda parts: word
        if not variables:
            return lambda parts: _fill(template, parts, variables, reducer)
        # A term is quantified into many phrases. So reduce α(^λxn φ) once for each α, with φ still open: what is
        # left, such as ∃u[man*(u) ∧ φ] with ^u for xn, takes a single substitution in each φ.
        contexts: dict[Term, Term] = {}

        def fill(parts: Sequence[Term]) -> Term:
            context = contexts.get(parts[0])
            if context is None:
                context = contexts[parts[0]] = _fill(template, parts[:1], variables, reducer)
            return _fill(context, parts, variables, reducer) if context.free & HOLE else context

        return fill


def _named(word: Term, variables: tuple[Var, ...], build: Builder) -> Term:
    """A word that is a variable has Montague's xn, or the like with another letter."""
    if not variables:
        return word
    return build.replace(word, (Var(variables[0].name[0] + "n", variables[0].type),), variables[0])


def _fill(term: Term, parts: Sequence[Term], variables: tuple[Var, ...], build: Builder) -> Term:
    """Fill the holes that there are parts for. Parts have no loose variables, so they go under binders unchanged."""
    kind, left, right = type(term), term.left, term.right
    if kind is Hole:
        return parts[left] if left < len(parts) else term
    if right.free & HOLE:
        right = _fill(right, parts, variables, build)
    if kind is Capture and left.index < len(parts):
        return build.replace(parts[left.index], variables, right)
    if left.free & HOLE:
        left = _fill(left, parts, variables, build)
    return build.make(kind, left, right)
