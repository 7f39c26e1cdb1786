"""Substitution without capture, memoised over shared subterms."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from logic.interning import Cell, node
from logic.limits import frames_beyond, report
from logic.terms import HOLE, Binder, Bound, Capture, Const, Hole, Term, Var

_REPORT_EVERY = 2000
_HOLE = HOLE
"""Under this name the compiled kernel has it as a C number."""
_bound = lru_cache(maxsize=64)(Bound)


class Builder:
    """Builds terms and substitutes in them, rewriting nothing. Its caches die with it.

    `meter` is told of the work as it is done, and may raise to stop it. With no meter the limit is `limits.WORK`.
    """

    def __init__(self, meter: Callable[[int], None] | None = None) -> None:
        self._substitutions: dict[tuple[Any, ...], Substitution] = {}
        self._meter = meter
        self._reported = 0
        self.fuel = _REPORT_EVERY
        self.depth = self._deepest = 0

    def make(self, kind: type[Term], left: Any, right: Term) -> Term:
        """A compound term. Every substitution rebuilds through this, so a subclass can reduce as it goes."""
        return node(kind, left, right)

    def instantiate(self, body: Term, value: Term) -> Term:
        """A binder's body with `value` for its variable."""
        return self.substitution((), 0, value, -1).apply(body) if body.loose else body

    def rebind(self, body: Term, value: Term, index: int = 0) -> Term:
        """A binder's body with `value` for its variable, where the binder stays and `value` may use its variable."""
        return self.substitution((), index, value, 0).apply(body)

    def shift(self, term: Term, by: int) -> Term:
        """The term moved under `by` more binders."""
        return self.substitution((), 0, None, by).apply(term) if term.loose else term

    def replace(self, term: Term, variables: tuple[Var, ...], value: Term) -> Term:
        """The term with `value` for each of these free variables."""
        return self.substitution(variables, 0, value, 0).apply(term) if variables else term

    def abstract(self, binder: type[Binder], variable: Var, body: Term) -> Term:
        """A binder over `body` that binds a variable that is free there."""
        return self.make(binder, variable.type, self.replace(self.shift(body, 1), (variable,), Bound(0)))

    def rebuilt(self, term: Any, done: dict[Term, Term]) -> Any:
        """The term with each of its compound parts made again, from the bottom up, but for those that `done` has."""
        result = done.get(term, term if term.size <= 1 else None)
        if result is None:
            self.descend()
            try:
                left, right = self.rebuilt(term.left, done), self.rebuilt(term.right, done)
                result = done[term] = self.make(type(term), left, right)
            finally:
                self.depth -= 1
        return result

    def fill(self, template: Term, parts: Sequence[Term], variables: tuple[Var, ...]) -> Term:
        """Fill the holes that there are parts for. Parts have no loose variables, so they go under binders as is."""
        kind, left, right = type(template), template.left, template.right
        if kind is Hole:
            return parts[left] if left < len(parts) else template
        self.descend()
        try:
            if _has_hole(right):
                right = self.fill(right, parts, variables)
            if kind is Capture and left.left < len(parts):
                return self.replace(parts[left.left], variables, right)
            if isinstance(left, Cell) and _has_hole(left):
                left = self.fill(left, parts, variables)  # type: ignore[arg-type]
            return self.make(kind, left, right)
        finally:
            self.depth -= 1

    def substitution(self, variables: tuple[Var, ...], index: int, value: Term | None, by: int) -> Substitution:
        key = (variables, index, value, by)
        known = self._substitutions.get(key)
        if known is None:
            known = self._substitutions[key] = Substitution(self, variables, index, value, by)
        return known

    def burn(self, steps: int = 1) -> None:
        """Count this much work."""
        self.fuel -= steps
        if self.fuel <= 0:
            done, self.fuel = _REPORT_EVERY - self.fuel, _REPORT_EVERY
            self._reported += done
            report(done, self._reported, self._meter)

    def descend(self) -> None:
        """Begin a recursive call, which lowers `depth` as it ends. Compiled code has no other guard on its stack."""
        if self.depth >= self._deepest:
            self._deepest = frames_beyond(self.depth)
        self.depth += 1

    def forget(self) -> None:
        """Free the caches now, without waiting for the garbage collector."""
        for substitution in self._substitutions.values():
            substitution.under = None
        self._substitutions.clear()


class Substitution:
    """Puts `value` for the free `variables`. With none: for the bound variable `index`, moving outer ones `by`."""

    __slots__ = ("builder", "by", "done", "free", "index", "loose", "under", "value", "variables")

    def __init__(self, builder: Builder, variables: tuple[Var, ...], index: int, value: Term | None, by: int) -> None:
        self.builder, self.variables, self.index, self.value, self.by = builder, variables, index, value, by
        # A term that meets neither mask is left as it is, unvisited.
        self.free = 0
        for variable in variables:
            self.free |= variable.free
        self.loose = 0 if variables else -1 << index
        self.done: dict[Term, Term] = {}
        self.under: Substitution | None = None

    def __call__(self, term: Term) -> Term:
        return self.apply(term)

    def apply(self, term: Term) -> Term:
        if (term.free & self.free == 0) if self.free else (term.loose == 0 or term.loose & self.loose == 0):
            return term
        if term.size == 1:
            return self._atom(term)
        result = self.done.get(term)
        if result is None:
            result = self.done[term] = self._compound(term)
        return result

    def _compound(self, term: Term) -> Term:
        builder, left = self.builder, term.left
        builder.burn()
        builder.descend()
        try:
            if isinstance(left, Cell):
                return builder.make(type(term), self.apply(left), self.apply(term.right))  # type: ignore[arg-type]
            inner = self._inside() if term.binds else self
            return builder.make(type(term), left, inner.apply(term.right))
        finally:
            builder.depth -= 1

    def _atom(self, atom: Term) -> Term:
        if self.value and (atom in self.variables if self.variables else atom.left == self.index):
            return self.value
        return _bound(atom.left + self.by) if self.by else atom

    def _inside(self) -> Substitution:
        """The same substitution, as it looks from inside one more binder."""
        if self.under is None:
            value, index = self.value and self.builder.shift(self.value, 1), 0 if self.variables else self.index + 1
            self.under = self.builder.substitution(self.variables, index, value, self.by)
        return self.under


class Filler:
    """A template as a function of its parts. `variables` are those that its rule binds."""

    __slots__ = ("builder", "contexts", "template", "variables")

    def __init__(self, template: Term, variables: tuple[Var, ...], builder: Builder) -> None:
        self.template, self.variables, self.builder = template, variables, builder
        self.contexts: dict[Term, Term] = {}

    def __call__(self, parts: Sequence[Term]) -> Term:
        template = self.template
        if self.variables:
            # A term is quantified into many phrases. So reduce α(^λxn φ) once for each α, with φ still open: what is
            # left, such as ∃u[man*(u) ∧ φ] with ^u for xn, takes a single substitution in each φ.
            if parts[0] not in self.contexts:
                self.contexts[parts[0]] = self.builder.fill(template, parts[:1], self.variables)
            template = self.contexts[parts[0]]
        return self.builder.fill(template, parts, self.variables) if _has_hole(template) else template


def _has_hole(term: Cell) -> bool:
    return term.free & _HOLE != 0


def with_constants(term: Term, replacement: Callable[[Const], Term]) -> Term:
    """The term with each constant replaced by a closed term."""
    return with_parts(term, {part: replacement(part) for part in term.subterms() if isinstance(part, Const)})


def with_parts(term: Term, replacements: dict[Term, Term]) -> Term:
    """The term with these parts replaced as they stand, loose variables and all."""
    return Builder().rebuilt(term, dict(replacements))  # type: ignore[no-any-return]
