"""Definite descriptions, eliminated as Russell (1905) does and as PTQ translates "the"."""

from logic.checking import type_of
from logic.models import ModelError
from logic.substitution import Builder
from logic.terms import And, Apply, Binder, Bound, Const, Equals, Exists, ForAll, Iff, Lambda, Term, node
from logic.types import E, Function, T, Type, relation

THE = Const("iota", Function(relation(E), E))
"""Applied to a set, its one member."""


def without_descriptions(term: Term) -> Term:
    """ψ(ιx φ) becomes ∃x[∀y[φ(y) ↔ y = x] ∧ ψ(x)], where ψ is the smallest formula around the description."""
    if THE not in term.subterms():
        return term
    build = Builder()

    def visit(part: Term, binders: tuple[Type, ...]) -> Term:
        if part.size <= 1:
            return part
        build.burn()
        inside = (part.type, *binders) if isinstance(part, Binder) else binders
        part = node(type(part), visit(part.left, binders), visit(part.right, inside))
        return eliminate(part) if _description(part) and type_of(part, binders) is T else part

    def eliminate(formula: Term) -> Term:
        shifted = build.shift(formula, 1)
        if not (description := _description(shifted)):
            return formula
        described = build.shift(description.right, 1)
        holds = build.instantiate(described.body, Bound(0)) if type(described) is Lambda else Apply(described, Bound(0))
        unique = ForAll(E, Iff(holds, Equals(Bound(0), Bound(1))))
        return Exists(E, And(unique, eliminate(_replaced(shifted, description))))

    result = visit(term, ())
    if THE in result.subterms():
        raise ModelError("a description with iota has a meaning only as an argument in a formula")
    return result


def _description(term: Term) -> Term | None:
    """The first innermost description that is under no binder."""
    if isinstance(term, Apply | Equals):
        return _description(term.left) or _description(term.right) or (term if term.left is THE else None)
    return None


def _replaced(term: Term, description: Term) -> Term:
    if term is description:
        return Bound(0)
    if isinstance(term, Apply | Equals):
        return type(term)(_replaced(term.left, description), _replaced(term.right, description))
    return term
