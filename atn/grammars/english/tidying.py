"""The last step of a reading: truisms go, and a negation takes scope over the tense that it stands just under."""

from logic.substitution import Builder
from logic.terms import And, Bound, Equals, Exists, Has, Implies, Not, Term, Will


def tidied(term: Term, build: Builder, done: dict[Term, Term]) -> Term:
    """*There is* leaves a conjunct u = u, *something* a condition ∃v[v = u], and *each other* one like ¬[a = a].

    *Alice saw nobody* denies that she ever did, in the time that is spoken of, as *Alice didn't see anybody* does.
    """
    if term.size <= 1:
        return term
    if term not in done:
        left, right = (tidied(part, build, done) for part in (term.left, term.right))
        if isinstance(term, And | Implies) and _is_truism(left):
            done[term] = right
        elif isinstance(term, And) and _is_truism(right):
            done[term] = left
        elif isinstance(term, Implies) and isinstance(left, Not) and _is_truism(left.body):
            done[term] = left.body
        elif isinstance(term, Has | Will) and isinstance(right, Not):
            done[term] = Not(tidied(type(term)(right.body), build, done))
        else:
            done[term] = term if (left, right) == (term.left, term.right) else build.make(type(term), left, right)
    return done[term]


def _is_truism(term: Term) -> bool:
    if isinstance(term, Exists) and isinstance(term.body, Equals):
        sides = term.body.left, term.body.right
        return all(isinstance(side, Bound) for side in sides) and Bound(0) in sides
    return isinstance(term, Equals) and term.left is term.right
