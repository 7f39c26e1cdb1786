"""The terms that a pronoun or a definite may stand for, and at what cost."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from atn.grammars.english import plurals
from atn.grammars.english.generics import OF_A_NOUN
from atn.grammars.english.links import NEAREST, UNBOUND, Link, Reach, Way, can_leave, has_indefinite, site
from atn.grammars.english.phrases import Phrase
from atn.grammars.english.positions import (
    asserting,
    head_of,
    is_argument,
    is_body,
    local_subject,
    predicates_over,
    subject_of,
    terms_near,
    words_of,
)

_SPECIFIC = 2.5
"""What it costs to take an indefinite for one particular thing, out of the scope that it is in."""
_EMPTY = 0.05
"""The most that *something* costs in a condition. It says nothing itself, and so is there to be taken up."""


def _is_among(term: Phrase, subject: Phrase | None) -> bool:
    """Whether it is the subject, one of its conjuncts, or the name that an apposition only adds to."""
    if not subject or term is subject or term.parent is not subject:
        return term is subject
    return subject.surely("and") or (subject.rule.name.startswith("appositive") and term is subject.children[0])


def _share_verb(term: Phrase, pronoun: Phrase, predicate: Phrase) -> bool:
    """In "takes an apple and eats it", each has a verb of its own."""
    top = site(term, [pronoun])
    return predicate.contains(term) and is_argument(term, predicate) and not (top and top.surely("both", "either"))


def _misfit(pronoun: Phrase, antecedent: Phrase, sorted_: Phrase | None) -> float | None:
    """What it costs that the two do not quite agree. None if they do not at all."""
    clash, cost = pronoun.book.features.clash, 0.0
    if clash(pronoun.field("agr") | antecedent.field("agr")):
        if sorted_ and pronoun.surely("they") and plurals.is_spread(sorted_, pronoun):
            return 0 if sorted_.surely("universal") else 0.5
        # "They" may be one person who is not named, or the members of one body.
        vague = sorted_ and (sorted_.has("body", "person") or (sorted_.has("animal") and sorted_.surely("universal")))
        if sorted_ and sorted_.surely("name", "pronoun"):
            vague = sorted_.has("body") and not pronoun.surely("reflexive")
            vague = vague or (sorted_.surely("name") and sorted_.has("person") and not pronoun.surely("accusative"))
        if not (pronoun.surely("they") and antecedent.has("third") and (vague or not sorted_)):
            return None
        cost += 1 if sorted_ and sorted_.surely("indefinite", "unspecific", "universal", "negative", "generic") else 2.5
        cost -= 0.3 * bool(sorted_ and sorted_.surely("indefinite") and _are_subjects(pronoun, sorted_))
        if sorted_ and sorted_.surely("name", "definite") and asserting(sorted_, pronoun):
            cost += -1 if is_body(sorted_) else UNBOUND if sorted_.surely("masculine", "feminine") else 0.7
    if clash(pronoun.field("gender") | antecedent.field("gender")):
        return None
    if sorted_ and pronoun.surely("neuter") and sorted_.surely("person"):
        cost += 4
    elif sorted_ and pronoun.surely("masculine", "feminine"):
        cost += 0 if antecedent.surely("masculine", "feminine") else 0.6 if sorted_.has("person") else 1.5
    elif sorted_ and pronoun.surely("neuter") and not antecedent.surely("neuter"):
        is_personal = sorted_.has("person") and not sorted_.has("body", "animal")
        cost += 1.8 if is_personal and not _are_subjects(pronoun, sorted_) else 0.3
    return cost


def _are_subjects(*terms: Phrase) -> bool:
    return all(term.surely("nominative") for term in terms)


def for_reflexive(pronoun: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    for predicate in predicates_over(pronoun)[:1]:
        if (cost := _misfit(pronoun, predicate, subject := subject_of(predicate))) is not None:
            yield Link(cost, Way.SUBJECT, predicate, subject)
        for term in terms_near(pronoun, phrases):
            is_object = term.end <= pronoun.start and _share_verb(term, pronoun, predicate)
            if is_object and (cost := _misfit(pronoun, term, term)) is not None:
                yield Link(cost + 0.5, Way.COPY if term.surely("name") else Way.QUANTIFY, term, term)


def for_pronoun(pronoun: Phrase, phrases: Sequence[Phrase], reach: Reach, cataphora: bool) -> Iterator[Link]:
    predicates, barred = predicates_over(pronoun), local_subject(pronoun)
    subjects = [subject_of(predicate) for predicate in predicates]
    local = predicates[0] if predicates and is_argument(pronoun, predicates[0]) else None
    is_in_adverb = pronoun.surely("accusative") and pronoun.parent and pronoun.parent.category == "IAV"
    near = predicates[0] if predicates and is_in_adverb else local
    for rank, (predicate, subject) in enumerate(zip(predicates, subjects, strict=True)):
        cost = _misfit(pronoun, predicate, subject)
        if (
            cost is not None
            and predicate is not local
            and predicate.has("thing")
            and (subject is None or subject is not barred)
        ):
            is_oblique = not rank and pronoun.surely("accusative")
            yield Link(cost + 0.2 * rank + 1.5 * is_oblique, Way.SUBJECT, predicate, subject)
    for noun in (each for each in pronoun.ancestors() if each.category == "CN"):
        is_head = noun.children and not noun.children[0].contains(pronoun) and noun.children[0].category == "CN"
        if (
            is_head
            and noun.children[0] not in (barred, *subjects)
            and (cost := _misfit(pronoun, noun, noun)) is not None
        ):
            # "A dog with its bone" and "a man who Alice knows he likes", but hardly "a saddle for it".
            is_object = pronoun.parent is noun.children[-1] and noun.children[-1].category == "PP"
            crosses_gap = pronoun.surely("nominative") and noun.is_made_by("S3")
            yield Link(cost + 0.3 + 4 * (is_object or crosses_gap), Way.SUBJECT, noun, noun.children[0])
    terms = terms_near(pronoun, phrases, cataphora)
    agreeing = [(term, cost) for term in terms if (cost := _misfit(pronoun, term, term)) is not None]
    if _opens_clause(pronoun):  # A subject goes back to a subject, however many other terms are between.
        agreeing.sort(key=lambda each: (each[0].start > pronoun.start, not each[0].surely("nominative")))
    for place, (term, cost) in enumerate(agreeing[:NEAREST]):
        rank = sum(other < cost + 1 for _, other in agreeing[:place]) if pronoun.surely("they") else place
        if not _is_among(term, barred) and not (near and _share_verb(term, pronoun, near)):
            cost += (
                0.3 * rank
                + (0.2 if pronoun.surely("accusative") else 0.8) * (not term.surely("nominative"))
                + 1.5 * (term.start > pronoun.start)
                + (term in subjects)
            )
            yield from _by_term(pronoun, term, cost + 0.1, reach, term in subjects, cataphora, phrases)
    for law in (each for each in phrases if each.is_made_by(*OF_A_NOUN) and each.end <= pronoun.start):
        if (cost := _misfit(pronoun, noun := law.children[0], noun)) is not None:
            yield Link(cost + any(law.end <= term.start for term in terms), Way.COPY, noun, noun)
    if pronoun.surely("they"):
        yield from plurals.split(pronoun, phrases, reach)


def _opens_clause(pronoun: Phrase) -> bool:
    """Whether it is a subject, or the possessor of one."""
    return pronoun.surely("nominative") or bool(
        pronoun.surely("genitive") and pronoun.parent and pronoun.parent.surely("nominative")
    )


def for_definite(definite: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Iterator[Link]:
    """*The dog* takes up *a brown dog*, which has its head noun and all its words."""
    noun = definite.children[-1]
    for rank, term in enumerate(terms_near(definite, phrases)):
        is_new = term.surely("indefinite", "unspecific", "universal") and term.is_made_by("S2")
        if is_new and term.end <= definite.start and term is not local_subject(definite) and noun.category == "CN":
            theirs = term.children[-1]
            if head_of(theirs) == head_of(noun) and words_of(noun) <= words_of(theirs):
                links = _by_term(definite, term, 0.1 * rank, reach, False, False, phrases)
                yield from (link for link in links if link.way not in (Way.COPY, Way.THOSE))


def has_candidates(pronoun: Phrase, phrases: Sequence[Phrase]) -> bool:
    """Whether a term before it agrees with it, in reach or not."""
    terms = [term for term in terms_near(pronoun, phrases) if term is not local_subject(pronoun)]
    return any(cost < 1 for term in terms if (cost := _misfit(pronoun, term, term)) is not None)


def is_own(pronoun: Phrase) -> bool:
    """*Her own* must be bound where there is a subject to bind it."""
    return bool(pronoun.parent and "own" in getattr(pronoun.parent.rule, "symbols", ()) and predicates_over(pronoun))


def _by_term(
    pronoun: Phrase, term: Phrase, cost: float, reach: Reach, is_subject: bool, cataphora: bool,
    phrases: Sequence[Phrase],
) -> Iterator[Link]:  # fmt: skip
    top, is_before = site(term, [pronoun]), cataphora or term.start < pronoun.start
    yield from (link._replace(cost=cost + link.cost) for link in plurals.owners(term, pronoun, phrases))
    if term.is_stored:
        if term.parent and term.parent.contains(pronoun):
            yield Link(cost, Way.QUANTIFY, term, term)
    elif term.surely("name") or (term.surely("group", "and") and not is_subject and not has_indefinite(term)):
        yield Link(cost, Way.COPY, term, term)
    elif is_subject or top is None:
        if term.surely("definite", "indefinite") and term.surely("third") and phrases[-1].is_made_by("text", "S11"):
            yield Link(cost, Way.QUANTIFY, term, term)  # So that what repeats the pronoun later may keep its referent.
    elif those := list(plurals.those(term, pronoun, phrases, reach)):
        yield from (link._replace(cost=cost + link.cost) for link in those)
        if term.surely("indefinite"):
            is_plain = reach(term, pronoun) is Way.QUANTIFY
            yield Link(cost + _SPECIFIC + 0.5, Way.QUANTIFY if is_plain else Way.SPECIFIC, term, term)
    elif term.surely("universal") and asserting(term, pronoun):
        if pronoun.surely("they") or top.is_made_by("text"):
            yield Link(cost + _SPECIFIC * (not pronoun.surely("they")), Way.COPY, term, term)
    elif term.surely("counting") and top.is_made_by("text"):
        return  # A later sentence is not counted with it.
    elif term.surely("definite", "or", "and"):
        yield Link(cost + term.surely("or"), Way.QUANTIFY, term, term)
    elif term.surely("negative") and top.is_made_by("final", "when") and is_before:
        yield Link(cost, Way.STAYING, term, term)  # No one sings if he is ill.
    elif term.surely("universal", "negative"):
        if not any(each.part and each.part.scope_island for each in term.up_to(top)) and is_before:
            yield Link(cost, Way.QUANTIFY, term, term)
        elif not is_before and term.surely("universal") and term.surely("they") and top.is_made_by("subordinate"):
            yield Link(cost, Way.QUANTIFY, term, term)  # Unless they are ill, all recruits run.
    else:
        way = reach(term, pronoun)
        if way is None and top.category == "t" and (link := plurals.of_same_subject(term, pronoun)):
            yield link._replace(cost=cost)
        if way is Way.DONKEY and top.category in ("t", "IV") and (can_leave(term) or term.is_made_by("S2")):
            cost = _EMPTY if not term.children and cost < _SPECIFIC else cost
            yield Link(cost, way if can_leave(term) else Way.STAYING, term, term)
        if way is None and term.surely("generic") and top.is_made_by("final", "subordinate"):
            yield Link(cost, Way.QUANTIFY, term, term)  # Welders wear masks while they work.
        elif is_before and term.surely("generic"):
            yield Link(cost + (way is Way.DONKEY) * _SPECIFIC, Way.COPY, term, term)
        elif is_before and (way is Way.QUANTIFY or not (term.surely("unspecific") or term.is_made_by("bare"))):
            is_plain = way is Way.QUANTIFY
            is_counted = any(each.surely("counting") for each in term.up_to(top)[1:])
            yield Link(
                cost + (not is_plain) * _SPECIFIC * (1 + is_counted),
                Way.QUANTIFY if is_plain else Way.SPECIFIC,
                term,
                term,
            )
