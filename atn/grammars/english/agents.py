"""The agent of a passive, where it is not named, has the narrowest scope: what is sold to nobody has no seller."""

from logic.substitution import Builder
from logic.terms import (
    And,
    Apply,
    Binder,
    Bound,
    Connective,
    Const,
    Exists,
    ForAll,
    Has,
    Iff,
    Implies,
    Lambda,
    Not,
    Postulate,
    Term,
    Var,
    Will,
    spine,
)
from logic.types import E

_AGENT = Var("(agent)", E)


def placed(formula: Term, build: Builder) -> Term | None:
    """None unless the formula is one that the rule for such a passive makes."""
    match formula:
        case Exists(_, And(Apply(Const("unnamed", postulate=Postulate.NONE, base=None), Bound(0)), said)):
            return _lowered(build.instantiate(said, _AGENT), build)
    return None


def _lowered(term: Term, build: Builder) -> Term:
    if not _has_agent(term):
        return term
    is_open = isinstance(term, Binder | Connective | Not | Has | Will) or any(map(_is_set, spine(term)[1]))
    if not (is_open and any(map(_outscopes, term.subterms()))):
        return build.abstract(Exists, _AGENT, term)
    left = term.left if isinstance(term, Binder | Not | Has | Will) else _lowered(term.left, build)
    return build.make(type(term), left, _lowered(term.right, build))


def _outscopes(term: Term) -> bool:
    """Whether it makes a difference that the agent is inside it."""
    return _is_set(term) or (isinstance(term, ForAll | Not | Implies | Iff) and _has_agent(term))


def _is_set(term: Term) -> bool:
    return isinstance(term, Lambda) and term.type is E and _has_agent(term)


def _has_agent(term: Term) -> bool:
    return _AGENT in term.subterms()
