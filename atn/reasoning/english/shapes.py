"""The shapes in a formula of English that inference treats in a way of their own."""

from collections.abc import Iterable, Iterator

from atn.words import dictionary
from logic.canonical import VERUM
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Has,
    Iff,
    Implies,
    Lambda,
    Or,
    Postulate,
    Term,
    Up,
    Will,
    conjuncts,
    spine,
)
from logic.types import CONCEPT, PROPERTY, PROPOSITION, E, argument_types, relation

_SAME = (Equals(Bound(0), Bound(1)), Equals(Bound(1), Bound(0)))
CLASSLESS = ("thing", "person", "one-of-them")
_UNSKILLED = ("man", "woman", "boy", "girl", "child", "kid")


def definite(formula: Term) -> tuple[Term, Term] | None:
    """N and φ, if this is ∃u[∀v[N ↔ v = u] ∧ φ]. N is under two binders, and φ under one."""
    match formula:
        case Exists(_, And(ForAll(_, Iff(restriction, same)), scope)) if same in _SAME and not restriction.loose & 2:
            return restriction, scope
    return None


def indefinites(formula: Term) -> set[str]:
    """Their nouns."""
    bodies = [part.body for part in formula.subterms() if isinstance(part, Exists)]
    return {noun for body in bodies for noun in nouns_of(body, Bound(0))}


def shared_kind(claim: Term, premises: Iterable[Term]) -> Iterator[Term]:
    """That there are dogs, if a claim about all dogs meets a premise about all dogs."""
    match claim:
        case ForAll(of, Implies(kind, _)) if {*nouns_of(kind, Bound(0))} - {*CLASSLESS}:
            rules = [part.body for each in premises for part in conjuncts(each) if isinstance(part, ForAll)]
            yield from [Exists(of, kind)] * any(isinstance(rule, Implies) and rule.left is kind for rule in rules)


def is_total(formula: Term) -> bool:
    """Whether it says how many there are, as "all five dogs" does."""
    head, arguments = spine(formula)
    return is_named(head, "exactly") and arguments[0] is arguments[1]


def asked(question: Term) -> Term | None:
    """λu φ, if this is the question ^λp ∃u[p = ^φ]."""
    match question:
        case Up(Lambda(_, Exists(of, Equals(Bound(1), Up(said))))) if of is E and said.loose < 2:
            return Lambda(E, said)
    return None


def some_answer(formula: Term) -> Term | None:
    """What ∃p[Q(p) ∧ ˇp] comes to, if Q is a question of English: ∃u φ, or a truism for *whether*."""
    match formula:
        case Exists(of, And(Or(), Down(Bound(0)))) if of is PROPOSITION:
            return VERUM
        case Exists(of, And(answers, Down(Bound(0)))) if members := asked(Up(Lambda(of, answers))):
            return Exists(E, members.right)
    return None


def is_referential(formula: Term) -> bool:
    """Whether it has no quantifier but definites."""
    if found := definite(formula):
        return is_referential(found[1])
    if isinstance(formula, And):
        return all(map(is_referential, formula.parts))
    return isinstance(formula, Apply) and not _counts(formula)


def _counts(term: Term) -> bool:
    """Whether a set is among its arguments, or theirs, as in many(A, B) and exceed(count(A, B), 3)."""
    return any((isinstance(each, Lambda) and each.left is E) or _counts(each) for each in spine(term)[1])


def is_identity(formula: Term) -> bool:
    """At whatever time."""
    return is_identity(formula.body) if isinstance(formula, Has | Will) else isinstance(formula, Equals)


def is_noun(term: Term) -> bool:
    return isinstance(term, Const) and (term.base or term).postulate is Postulate.NOUN


def has_noun(formula: Term) -> bool:
    return any(map(is_noun, formula.subterms()))


def assertions(formula: Term) -> Iterator[Term]:
    """Its conjuncts, at whatever time and under whatever existential quantifiers."""
    if isinstance(formula, And | Has | Exists):
        yield from (each for part in formula.parts for each in assertions(part))
    else:
        yield formula


def nouns_of(formula: Term, individual: Term) -> Iterator[str]:
    """The nouns that its conjuncts say of the individual."""
    for head, arguments in map(spine, conjuncts(formula)):
        if is_noun(head) and arguments == [individual]:
            yield head.left[0]


def nouns_for(formula: Term, name: Term) -> Iterator[str]:
    """Those that it asserts of a name, or of a definite that it equates with the name."""
    parts = [*assertions(formula)]
    is_equated = any(isinstance(part, Equals) and name in part.parts for part in parts)
    for part in parts:
        yield from nouns_of(part, name)
        if isinstance(part, ForAll) and isinstance(part.body, Iff) and (is_equated or name in part.body.right.parts):
            yield from nouns_of(part.body.left, Bound(0))


def standard_for(subject: Term, rest: Term, is_skill: bool) -> str:
    """The noun that is said of an adjective's subject, unless that sets no standard. To be a boy takes no skill."""
    subject = subject.body if isinstance(subject, Up) else subject
    classless = CLASSLESS + _UNSKILLED * is_skill
    return next((noun for noun in nouns_of(rest, subject) if noun not in classless), "")


def is_classifying(restriction: Term) -> bool:
    """Whether it has a noun, and relates its things to no others: "big dog", but not "dog in the garden"."""
    words = [part for part in restriction.subterms() if isinstance(part, Const) and part.name != "related-to"]
    return any(map(is_noun, words)) and all(len(argument_types(word.type)) == 1 for word in words)


def is_condition(restriction: Term) -> bool:
    """Whether it is only a condition on anyone or anything, with no particular thing in it: "people who smoke"."""
    nouns = [*nouns_of(restriction, Bound(0))]
    is_open = len([*conjuncts(restriction)]) > len(nouns) and all(noun in CLASSLESS for noun in nouns)
    return is_open and _is_general(restriction)


def is_conduct(restriction: Term, result: Term) -> bool:
    """Whether it says what those do who do something, with no particular thing in that: "hikers who litter pay"."""
    is_relative = isinstance(restriction, And) and any(nouns_of(restriction.left, Bound(0)))
    return is_relative and _has_verb(restriction.right) and _has_verb(result) and _is_general(restriction)


def _has_verb(formula: Term) -> bool:
    words = [word.name.partition("-")[0] for word in main_predicates(formula) if not is_noun(word)]
    return any(dictionary.lemma(word, "VERB") and not dictionary.lemma(word, "ADJ") for word in words)


def _is_general(restriction: Term) -> bool:
    return not any(definite(part) or (isinstance(part, Const) and part.type is E) for part in restriction.subterms())


def has_tense(term: Term) -> bool:
    return any(isinstance(part, Has | Will) for part in term.subterms())


def is_named(term: Term, name: str) -> bool:
    return isinstance(term, Const) and term.name == name


def is_modifier(word: Const) -> bool:
    """Whether it has the type of an adverb or a preposition, and is no verb."""
    takes_verb_phrase = argument_types(word.type)[-2:] == (PROPERTY, CONCEPT)
    return takes_verb_phrase and (word.base or word).postulate is not Postulate.SUBJECT


def asserted_parts(term: Term) -> tuple[Term, ...]:
    """Its parts, without a quantifier's restriction, unless that is the predicate after *be*."""
    match term:
        case Exists(_, And(restriction, scope)) | ForAll(_, Implies(restriction, scope)) if has_noun(restriction):
            return (restriction if isinstance(scope, Equals) else scope,)
    return term.parts


def main_predicates(term: Term) -> Iterator[Const]:
    """Those of a clause or a property, without the restrictions of its quantifiers or its modifiers."""
    head, arguments = spine(term)
    if not isinstance(head, Const):
        yield from (word for part in asserted_parts(term) for word in main_predicates(part))
    elif is_modifier(head):
        yield from (
            word
            for each in arguments[argument_types(head.type).index(PROPERTY) :][:1]
            for word in main_predicates(each)
        )
    elif head.type not in (E, CONCEPT):
        yield head


def time_of(term: Term) -> str:
    """What its first tense shifts to. Empty if it has none."""
    if isinstance(term, Has | Will):
        return "future" if isinstance(term, Will) else "earlier" if isinstance(term.body, Has) else "past"
    return next(filter(None, map(time_of, asserted_parts(term))), "")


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
