"""Cooper storage: the scopings of SEM=[CORE=φ, STORE=(bo(Q, x), …)], as in Bird, Klein and Loper (2009), chapter 10."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from atn.derivations.uses import Use
from atn.derivations.values import Algebras, Value
from atn.grammars.phrase_structure.semantics import STRUCTURE
from logic.reduction import Reducer
from logic.substitution import Builder
from logic.templates import Template
from logic.terms import Apply, Bound, Const, Lambda, Term, Var, spine

_STORES = ("STORE", "BO")
_STEP = 10
"""What it costs to retrieve one operator, besides the reduction."""


class _BindingOperator(NamedTuple):
    quantifier: Term
    address: Var

    def retrieve(self, scope: Term, build: Builder) -> Term:
        return build.make(Apply, self.quantifier, build.abstract(Lambda, self.address, scope))


@dataclass(frozen=True)
class Scoping(Template):
    """A translation that gives a store, followed by the retrieval of its operators in one order, innermost first."""

    stored: Template
    order: tuple[int, ...]

    def unreduced(self, parts: Sequence[Term], variables: tuple[Var, ...] = ()) -> Term:
        return self._retrieved(self.stored.unreduced(parts), Builder())

    def filler(self, reducer: Reducer, variables: tuple[Var, ...] = ()) -> Callable[[Sequence[Term]], Term]:
        fill = self.stored.filler(reducer)
        return lambda parts: self._retrieved(fill(parts), reducer)

    def _retrieved(self, term: Term, build: Builder) -> Term:
        storage = _storage(term) or _storage(Reducer().reduce(term))
        assert storage
        core, store = storage
        for place in self.order:
            core = store[place].retrieve(core, build)
        return core


def scopings(value: Value, algebras: Algebras) -> Iterator[Value]:
    """The derivation with each different formula that its store gives; or as it is, if it has no store."""
    rule, stored = value.use.rule, value.use.rule.translation
    if not (stored and value.formula and (storage := _storage(value.formula))):
        yield value
        return
    for order, formula in _retrievals(*storage, algebras):
        scoping = Scoping(stored.term, stored.reduced, stored, order)
        yield Value(Use(replace(rule, translation=scoping)), value.parts, formula)


def _retrievals(
    core: Term, store: list[_BindingOperator], algebras: Algebras
) -> Iterator[tuple[tuple[int, ...], Term]]:
    """Each order that leaves no address unbound, the order of the store first. Orders that meet go on as one."""
    mentions = [{part for part in operator.quantifier.subterms() if type(part) is Var} for operator in store]
    # A name means the same whatever its scope, so it gets the widest only.
    names = [place for place, operator in enumerate(store) if _is_name(operator.quantifier) and not mentions[place]]
    stack: list[tuple[tuple[int, ...], Term]] = [((), core)]
    seen = set()
    while stack:
        order, term = stack.pop()
        algebras.budget.spend(_STEP + len(store))
        if order:
            term = store[order[-1]].retrieve(term, algebras.reducer)
        waiting = tuple([place for place in range(len(store)) if place not in order])
        if (term, waiting) in seen:
            continue
        seen.add((term, waiting))
        if not waiting:
            yield order, term
        needed = {address for place in waiting for address in mentions[place]}
        choices = [place for place in waiting if place not in names] or waiting[-1:]
        stack += [((*order, place), term) for place in choices if store[place].address not in needed]


def _is_name(quantifier: Term) -> bool:
    match quantifier:
        case Lambda(_, Apply(Bound(0), individual)):
            return not individual.loose
    return False


def _storage(term: Term) -> tuple[Term, list[_BindingOperator]] | None:
    head, members = spine(term)
    if head is not STRUCTURE:
        return None
    features = {name.name.upper(): values for name, values in map(spine, members) if isinstance(name, Const)}
    stores = [features[name] for name in _STORES if name in features]
    if not stores or len(features.get("CORE", ())) != 1:
        return None
    operators = []
    for operator in stores[0]:
        match operator:
            case Apply(Apply(Const("bo"), quantifier), Var() as address):
                operators.append(_BindingOperator(quantifier, address))
            case _:
                return None
    return features["CORE"][0], operators
