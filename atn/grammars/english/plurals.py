"""What a plural pronoun may stand for, with no sums: the things that make an earlier clause true, or several terms.

The first is an E-type pronoun (Evans 1980). It varies with its subject, if its antecedent varied with the same things.
"""

from collections.abc import Iterator, Sequence
from itertools import product

from atn.grammars.english.links import NEAREST, Link, Reach, Way, has_indefinite, is_denied, site, to_same
from atn.grammars.english.phrases import Phrase
from atn.grammars.english.positions import (
    are_one,
    asserting,
    clause_of,
    distributors,
    head_of,
    is_body,
    is_outermost,
    is_plural,
    local_subject,
    noun_of,
    predicates_over,
    refers,
    subject_of,
    terms_near,
)

_OWN = 0.7
"""How much sooner, in "Every boy wrote a poem. They read it", each reads his own than the poems of all."""
_SPLIT = 1.05
"""It is less than *they* for one person costs, and more than for any near plural."""


def is_spread(term: Phrase, pronoun: Phrase) -> bool:
    """Whether a singular term of an earlier clause has brought in several things."""
    is_several = term.surely("universal") or (term.surely("indefinite") and distributors(term))
    return bool(is_several and asserting(term, pronoun))


def those(term: Phrase, anaphor: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Iterator[Link]:
    """None for a term that brings in one thing, or whose noun says which things it brings in."""
    if not (noun_of(term) and asserting(term, anaphor)):
        return
    is_dependent = term.surely("indefinite") and distributors(term) and anaphor.category == "T"
    if not (term.surely("counting") or (term.surely("indefinite") and term.surely("they")) or is_dependent):
        return
    link = Link(0, Way.THOSE, term, term, kept(term, anaphor, phrases, reach))
    for predicate, each in product(predicates_over(anaphor), distributors(term)):
        subject, parts = subject_of(predicate), (*link.parts, Link(0, Way.SUBJECT, predicate, each))
        if pronoun := _pronoun_of(subject):
            yield link._replace(cost=-_OWN, parts=parts, given=(pronoun, each))
        elif subject and _is_among(subject, each):
            yield link._replace(cost=-_OWN, parts=parts)
    yield link


def owners(term: Phrase, anaphor: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """In "Every boy has a dog. It likes him", each dog likes its own boy."""
    if not (noun_of(term) and is_plural(term) and asserting(term, anaphor)):
        return
    dependents = [each for each in phrases if each.surely("indefinite", "counting") and term in distributors(each)]
    for predicate, each in product(predicates_over(anaphor), dependents):
        if each.category == "T" and (pronoun := _pronoun_of(subject_of(predicate))):
            yield Link(-_OWN, Way.THOSE, term, term, (Link(0, Way.SUBJECT, predicate, each),), (pronoun, each))


def _is_among(term: Phrase, plural: Phrase) -> bool:
    """Whether it is one of a plural's conjuncts, or has its noun."""
    if plural.surely("and"):
        return any(are_one(term, each) or _is_among(term, each) for each in plural.children)
    own, theirs = noun_of(term), noun_of(plural)
    return bool(own and theirs and head_of(own) == head_of(theirs))


def _pronoun_of(subject: Phrase | None) -> Phrase | None:
    """*They*, or the *them* of *each of them*."""
    word = subject and (noun_of(subject) or subject)
    return word if word and word.surely("pronoun") and not word.children else None


def kept(term: Phrase, anaphor: Phrase, phrases: Sequence[Phrase], reach: Reach) -> tuple[Link, ...]:
    """When a term's clause is repeated, its other indefinites are of the same things as before."""
    clause = clause_of(term)
    ones = [
        each
        for each in phrases
        if each.category == "T" and each.surely("indefinite") and each.surely("third") and refers(each)
        if clause
        and clause.contains(each)
        and is_outermost(each)
        and not each.contains(term)
        and each.start < term.start
    ]
    return tuple(link for each in ones if (link := to_same(each, anaphor, reach)) and link.way is Way.QUANTIFY)


def split(pronoun: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Iterator[Link]:
    """In "Alice met Bob. They left", both. They are the people, or else the things, of the last clause or two."""
    subjects = {subject_of(each): each for each in predicates_over(pronoun)}
    terms = [term for term in terms_near(pronoun, phrases) if term.end <= pronoun.start and is_outermost(term)]
    ones = [
        term
        for term in terms
        if term.surely("third") and (term.surely("name", "definite") or term.surely("indefinite"))
        if (term.children or term.surely("name")) and not are_one(term, local_subject(pronoun))
    ]
    bodies = [term for term in ones if is_body(term)]
    people = [
        term for term in ones if term.has("person", "animal") and not term.surely("neuter") and term not in bodies
    ]
    things = [term for term in ones if term not in (*people, *bodies) and not term.surely("place", "body")]
    for alike, extra in ((people, 0.0), (bodies, 0.2), (things, 1.2)):
        members = _latest(alike)
        links = [
            Link(0, Way.SUBJECT, subjects[term], term) if term in subjects else to_same(term, pronoun, reach)
            for term in reversed(members)
        ]
        if members and all(links):
            is_later = all(asserting(term, pronoun) or term.surely("name") for term in members)
            cost = _SPLIT + extra + (not is_later)
            yield Link(cost, Way.SEVERAL, parts=tuple(filter(None, links)))


def _latest(terms: Sequence[Phrase]) -> list[Phrase]:
    """Those of the nearest clause, and of the one before if that has only one. A name counts once."""
    clauses = [*dict.fromkeys(map(clause_of, terms))]
    for count in (1, 2):
        found = {
            each if each.children else each.rule.name: each for each in terms if clause_of(each) in clauses[:count]
        }
        if len(found) > 1:
            return [*found.values()]
    return []


def for_group(them: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Iterator[Link]:
    """The *them* of *two of them*. Where a term's clause cannot be repeated, its noun is."""
    terms = [
        term
        for term in terms_near(them, phrases)
        if term.end <= them.start and (is_plural(term) or is_spread(term, them))
    ]
    is_subject = them.category == "They" or bool(them.parent and them.parent.surely("nominative"))
    terms.sort(key=lambda term: not is_plural(term))
    for rank, term in enumerate(terms[:NEAREST]):
        cost = 0.7 * rank + 0.8 * (term.surely("nominative") != is_subject)
        if links := list(those(term, them, phrases, reach)):
            yield from (link._replace(cost=cost + link.cost) for link in links)
        elif link := of_same_subject(term, them):
            yield link._replace(cost=cost)
        elif noun_of(term) or (term.surely("group", "and", "universal") and not has_indefinite(term)):
            yield Link(cost, Way.COPY, term, term)
    yield from (link._replace(cost=link.cost + 0.5) for link in split(them, phrases, reach))


def of_same_subject(term: Phrase, anaphor: Phrase) -> Link | None:
    """In "bought five plates and broke two of them", or "most who own a cat feed it", those that the subject has so."""
    top, theirs, own = site(term, [anaphor]), predicates_over(term), predicates_over(anaphor)
    if not (top and theirs and own and noun_of(term) and term.surely("counting", "indefinite")):
        return None
    noun, subject = subject_of(theirs[0]), subject_of(own[-1])
    is_relative = (
        noun and noun.parent and subject and noun.parent.is_made_by("relative") and noun.parent is noun_of(subject)
    )
    predicate = top if top.is_made_by("S12") else own[-1] if is_relative else None
    is_plain = not is_denied(term) and term.end <= anaphor.start
    return Link(0, Way.THOSE, term, term, (Link(0, Way.SUBJECT, predicate),)) if predicate and is_plain else None
