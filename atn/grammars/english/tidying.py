"""The last step of a reading: truisms go, and a negation or an unnamed agent moves to the scope that is meant."""

from atn.grammars.english import agents
from logic.postulates import starred
from logic.quantifiers import COUNTING
from logic.substitution import Builder, with_constants
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Equals,
    Exists,
    Has,
    Implies,
    Lambda,
    Not,
    Or,
    Postulate,
    Term,
    Up,
    Will,
    applied,
    spine,
)
from logic.types import PROPERTY, E, relation


def tidied(term: Term, build: Builder, done: dict[Term, Term]) -> Term:
    """*There is* leaves a conjunct u = u, *something* a condition ∃v[v = u], and *each other* one like ¬[a = a].

    *Alice saw nobody* denies that she ever did, in the time that is spoken of, as *Alice didn't see anybody* does.
    """
    if term.size <= 1:
        return term
    if term not in done:
        left, right = (tidied(part, build, done) for part in (term.left, term.right))
        if isinstance(term, Exists) and (passive := agents.placed(build.make(Exists, left, right), build)):
            done[term] = passive
        elif isinstance(term, And | Implies) and _is_truism(left):
            done[term] = right
        elif isinstance(term, And) and _is_truism(right):
            done[term] = left
        elif isinstance(term, Implies) and isinstance(left, Not) and _is_truism(left.body):
            done[term] = left.body
        elif isinstance(term, Apply) and isinstance(left, Apply) and _is_everything(left.right) and _is_set(right):
            done[term] = Apply(Apply(left.left, right), right)  # There are three dogs if three dogs are dogs.
        elif isinstance(term, Not) and isinstance(right, And) and (either := _one_of(right)):
            done[term] = either
        elif isinstance(term, Apply) and (denial := _split_scope(left, right)):
            done[term] = denial
        elif isinstance(term, Exists) and (regrouped := _with_identity_last(right)):
            done[term] = build.make(Exists, left, regrouped)
        elif isinstance(term, Has | Will) and isinstance(right, Not):
            done[term] = Not(tidied(type(term)(right.body), build, done))
        else:
            done[term] = term if (left, right) == (term.left, term.right) else build.make(type(term), left, right)
    return done[term]


def told_apart(formula: Term) -> Term:
    """A noun that is spelt like a verb or an adjective of the same formula prints as fly-noun."""
    words = {part: part.base or part for part in formula.subterms() if isinstance(part, Const)}
    others = {(word.name, word.type) for word in words.values() if word.postulate is Postulate.EXTENSIONAL}
    marked: dict[Const, Term] = {}
    for constant, word in words.items():
        if word.postulate is Postulate.NOUN and (word.name, word.type) in others:
            noun = Const(word.name, word.type, word.postulate, f"{word.symbol}-noun")
            marked[constant] = starred(noun) if constant.base else noun
    return with_constants(formula, lambda each: marked.get(each, each)) if marked else formula


def _one_of(term: Term) -> Term | None:
    """The denial of a conjunction that only denies identities: to be among Alice and Bob is to be one or the other."""
    if isinstance(term, And):
        left, right = _one_of(term.left), _one_of(term.right)
        return left and right and Or(left, right)
    return term.body if isinstance(term, Not) and isinstance(term.body, Equals) else None


def _split_scope(function: Term, subject: Term) -> Term | None:
    """Who needs no doctor does not need one, and who may bring at most two may not bring more."""
    match function:
        case Apply(Const("may" | "allowed-to" | "permitted-to") as modal, Up(Lambda(of, limit))):
            head, arguments = spine(limit)
            if head is COUNTING["at-most"]:
                return Not(Apply(Apply(modal, Up(Lambda(of, applied(COUNTING["more-than"], *arguments)))), subject))
        case Apply(Const(postulate=Postulate.SUBJECT) as verb, Up(Lambda(of, Not(some)))) if of is PROPERTY:
            return Not(Apply(Apply(verb, Up(Lambda(of, some))), subject))
    return None


def _with_identity_last(body: Term) -> Term | None:
    """Reduction then puts the name in: Alice is a poet, born in Leeds."""
    match body:
        case And(noun, And(added, Equals() as identity)) if Bound(0) in identity.parts:
            return And(And(noun, added), identity)
    return None


def _is_everything(term: Term) -> bool:
    return isinstance(term, Lambda) and _is_truism(term.body)


def _is_set(term: Term) -> bool:
    return term.type is E if isinstance(term, Lambda) else isinstance(term, Const) and term.type is relation(E)


def _is_truism(term: Term) -> bool:
    if isinstance(term, Exists) and isinstance(term.body, Equals):
        sides = term.body.left, term.body.right
        return all(isinstance(side, Bound) for side in sides) and Bound(0) in sides
    return isinstance(term, Equals) and term.left is term.right
