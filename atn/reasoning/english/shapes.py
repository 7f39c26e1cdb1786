"""The shapes in a formula of English that inference treats in a way of their own."""

from collections.abc import Iterator

from logic.terms import And, Apply, Bound, Const, Equals, Exists, ForAll, Iff, Postulate, Term, Up, conjuncts, spine
from logic.types import CONCEPT, E, relation

_SAME = (Equals(Bound(0), Bound(1)), Equals(Bound(1), Bound(0)))
_CLASSLESS = ("thing", "person", "one-of-them")
_UNSKILLED = ("man", "woman", "boy", "girl", "child", "kid")


def definite(formula: Term) -> tuple[Term, Term] | None:
    """N and φ, if this is ∃u[∀v[N ↔ v = u] ∧ φ]. N is under two binders, and φ under one."""
    match formula:
        case Exists(_, And(ForAll(_, Iff(restriction, same)), scope)) if same in _SAME and not restriction.loose & 2:
            return restriction, scope
    return None


def is_referential(formula: Term) -> bool:
    """Whether it has no quantifier but definites."""
    if found := definite(formula):
        return is_referential(found[1])
    return all(map(is_referential, formula.parts)) if isinstance(formula, And) else isinstance(formula, Apply)


def is_noun(term: Term) -> bool:
    return isinstance(term, Const) and (term.base or term).postulate is Postulate.NOUN


def has_noun(formula: Term) -> bool:
    return any(map(is_noun, formula.subterms()))


def nouns_of(formula: Term, individual: Term) -> Iterator[str]:
    """The nouns that its conjuncts say of the individual."""
    for head, arguments in map(spine, conjuncts(formula)):
        if is_noun(head) and arguments == [individual]:
            yield head.left[0]


def standard_for(adjective: Term, rest: Term, is_skill: bool) -> str:
    """The noun that an adjective stands before, unless that sets no standard. To be a boy takes no skill."""
    subject = adjective.right.body if isinstance(adjective.right, Up) else adjective.right
    classless = _CLASSLESS + _UNSKILLED * is_skill
    return next((noun for noun in nouns_of(rest, subject) if noun not in classless), "")


def may_change(body: Term, depth: int = 0) -> bool:
    """Whether a binder's concept is a price, or rises, or the like, so that it cannot be taken for its value."""
    match body:
        case Apply(Const(postulate=Postulate.NONE, type=of), Bound(index)) if index == depth:
            return of is relation(CONCEPT)
        case ForAll(_, Iff(restriction, Equals(Bound(0), Bound(index)))) if index == depth + 1:
            return may_change(restriction)
    return bool(body.loose >> depth) and any(may_change(part, depth + body.binds) for part in body.parts)


def names_in(term: Term) -> list[str]:
    """Those of its words that are no names of individuals."""
    return [part.name for part in term.subterms() if isinstance(part, Const) and part.type is not E]
