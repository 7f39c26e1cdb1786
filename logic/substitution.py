"""Substitution without capture, memoised over shared subterms."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from logic.errors import TooLargeError
from logic.limits import WORK
from logic.terms import Binder, Bound, Const, Term, Var, node

_REPORT_EVERY = 2000


class Builder:
    """Builds terms and substitutes in them, rewriting nothing. Its caches die with it.

    `meter` is told of the work as it is done, and may raise to stop it. With no meter the limit is `limits.WORK`.
    """

    def __init__(self, meter: Callable[[int], None] | None = None) -> None:
        self._substitutions: dict[tuple[Any, ...], Substitution] = {}
        self._meter = meter
        self._reported = 0
        self.fuel = _REPORT_EVERY

    def make(self, kind: type[Term], left: Any, right: Term) -> Term:
        """A compound term. Every substitution rebuilds through this, so a subclass can reduce as it goes."""
        return node(kind, left, right)

    def instantiate(self, body: Term, value: Term) -> Term:
        """A binder's body with `value` for its variable."""
        return self.substitution((), 0, value, -1)(body) if body.loose else body

    def rebind(self, body: Term, value: Term, index: int = 0) -> Term:
        """A binder's body with `value` for its variable, where the binder stays and `value` may use its variable."""
        return self.substitution((), index, value, 0)(body)

    def shift(self, term: Term, by: int) -> Term:
        """The term moved under `by` more binders."""
        return self.substitution((), 0, None, by)(term) if term.loose else term

    def replace(self, term: Term, variables: tuple[Var, ...], value: Term) -> Term:
        """The term with `value` for each of these free variables."""
        return self.substitution(variables, 0, value, 0)(term) if variables else term

    def abstract(self, binder: type[Binder], variable: Var, body: Term) -> Term:
        """A binder over `body` that binds a variable that is free there."""
        return self.make(binder, variable.type, self.replace(self.shift(body, 1), (variable,), Bound(0)))

    def substitution(self, variables: tuple[Var, ...], index: int, value: Term | None, by: int) -> Substitution:
        key = (variables, index, value, by)
        known = self._substitutions.get(key)
        if known is None:
            known = self._substitutions[key] = Substitution(self, *key)
        return known

    def burn(self, steps: int = 1) -> None:
        """Count this much work."""
        self.fuel -= steps
        if self.fuel <= 0:
            done, self.fuel = _REPORT_EVERY - self.fuel, _REPORT_EVERY
            self._reported += done
            if self._meter:
                self._meter(done)
            elif self._reported > WORK:
                raise TooLargeError(f"the work on a formula takes more than {WORK:,} steps", "work")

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
        if term.free & self.free or term.loose & self.loose:
            return self.done.get(term) or self._rebuild(term)
        return term

    def _rebuild(self, term: Term) -> Term:
        if term.size == 1:
            result = self._atom(term)
        else:
            left, right, builder = term.left, term.right, self.builder
            builder.fuel -= 1
            if builder.fuel <= 0:
                builder.burn(0)
            if left.free & self.free or left.loose & self.loose:
                left = self.done.get(left) or self._rebuild(left)
            inner = (self.under or self._go_under()) if term.binds else self
            if right.free & inner.free or right.loose & inner.loose:
                right = inner.done.get(right) or inner._rebuild(right)
            result = builder.make(type(term), left, right)
        self.done[term] = result
        return result

    def _atom(self, atom: Term) -> Term:
        if self.value and (atom in self.variables if self.variables else atom.left == self.index):
            return self.value
        return Bound(atom.left + self.by) if self.by else atom

    def _go_under(self) -> Substitution:
        """The same substitution, as it looks from inside one more binder."""
        value = self.value and self.builder.shift(self.value, 1)
        self.under = self.builder.substitution(self.variables, 0 if self.variables else self.index + 1, value, self.by)
        return self.under


def with_constants(term: Term, replacement: Callable[[Const], Term]) -> Term:
    """The term with each constant replaced by a closed term."""
    if term.size <= 1:
        return replacement(term) if isinstance(term, Const) else term
    return node(type(term), with_constants(term.left, replacement), with_constants(term.right, replacement))
