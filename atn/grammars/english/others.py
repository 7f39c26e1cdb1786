"""Words that tell a thing from one before it: *another*, *other*, *else*, *the former* and *the latter*."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from atn.derivations.uses import Rule
from atn.grammars.english import ellipsis, plurals
from atn.grammars.english.links import Link, Reach, Way, to_same
from atn.grammars.english.phrases import Phrase
from atn.grammars.english.positions import (
    clause_of,
    head_of,
    is_outermost,
    noun_of,
    predicates_over,
    refers,
    subject_of,
    words_of,
)
from atn.words import relations
from logic.terms import Const, Postulate

OTHER = "other"
"""The constant that such a word has while it has no antecedent."""
OF_TWO = ("the-former", "the-latter", "the-first", "the-second")
_DETERMINERS = {"the-plural", "the", "all", "every", "each", "both", "the-n"}


def is_other(phrase: Phrase) -> bool:
    return _has_other(phrase.rule)


@lru_cache(maxsize=4096)
def _has_other(rule: Rule) -> bool:
    parts = rule.translation.term.subterms() if rule.translation else ()
    return any(
        isinstance(each, Const) and each.name == OTHER and each.postulate is not Postulate.NOUN for each in parts
    )


def for_other(word: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Iterator[Link]:
    """The nearest term with its noun or a narrower one, and what that was itself told from. *Else* has no noun."""
    own = next((each for each in (word, *word.ancestors()) if each.category == "T"), None)
    if not own:
        return
    noun = _noun(own, phrases)
    earlier = [each for each in reversed(phrases) if each.category == "T" and each.end <= own.start]
    earlier = [each for each in earlier if not each.contains(own)]
    alike = [term for term in earlier if noun and _is_kind_of(_noun(term, phrases), noun)]
    is_compared = any(each.category == "Standard" for each in own.ancestors())
    if (predicates := predicates_over(own)) and is_compared and not own.surely("indefinite"):
        yield Link(0, Way.SEVERAL, parts=(Link(0, Way.SUBJECT, predicates[0]),))
        return
    is_people = noun == "person" or (own.rule.is_word and own.surely("they"))
    if predicates and is_people and not any(clause_of(term) is clause_of(own) for term in alike):
        yield Link(0, Way.SEVERAL, parts=(Link(0, Way.SUBJECT, predicates[0]),))
        return
    if not alike and (not noun or (own.surely("person") and own.surely("universal", "negative", "unspecific"))):
        alike = _contrasted(own, earlier)[:1]
    links = []
    for term in alike:
        if not (link := _apart_from(term, own, phrases, reach)):
            return
        links.append(link)
        if not any(is_other(each) and term.contains(each) for each in phrases):
            yield Link(0, Way.SEVERAL, parts=tuple(reversed(links)))
            return


def _noun(term: Phrase, phrases: Sequence[Phrase]) -> str | None:
    """Its head noun, or the one that it is likeliest to repeat."""
    while nouns := [part for part in term.children if part.category in ("CN", "Group", "Numbered", "Unsaid")]:
        term = nouns[0] if term.is_made_by("modifier", "relative", "S3", "reduced") else nouns[-1]
    if term.category == "Unsaid" or term.rule.name in ("one", "ones"):
        repeated = min(ellipsis.for_noun(term, phrases), key=lambda link: link.cost, default=None)
        return head_of(repeated.antecedent) if repeated and repeated.antecedent else None
    return term.rule.name if term.category == "CN" else None


def _is_kind_of(noun: str | None, wider: str) -> bool:
    return noun == wider or bool(noun and relations.implies(noun, wider, "NOUN"))


def _contrasted(own: Phrase, earlier: Sequence[Phrase]) -> list[Phrase]:
    """Who "someone else" may be told from, sooner in the same role. One's own subject is that only if it varies."""
    subjects = [subject_of(each) for each in predicates_over(own)[:1]]
    is_person = own.surely("person")
    found = [
        term
        for term in earlier
        if refers(term) and is_outermost(term) and not (term.parent and term.parent.category == "T")
        if (term.has("person") if is_person else not term.surely("person", "animal") and not term.surely("time"))
        if term not in subjects or (is_person and not term.surely("name", "pronoun", "definite", "group", "and"))
    ]
    return sorted(found, key=lambda term: term.surely("nominative") != own.surely("nominative"))


def _apart_from(term: Phrase, own: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Link | None:
    """None if the term leaves no others: no dogs but the dogs, and no apples to eat but those that one ate."""
    if term.parent and term.parent.is_made_by("identity"):  # Rex is a dog.
        subject = subject_of(predicates_over(term)[0])
        return to_same(subject, own, reach) if subject and subject.category == "T" else None
    noun, is_one = noun_of(term), term.surely("third") and term.surely("indefinite")
    is_all = noun and words_of(noun) - _DETERMINERS <= words_of(own)
    predicate = next((each for each in predicates_over(own) if subject_of(each) is term), None)
    if predicate and not term.surely("group") and not (is_one and to_same(term, own, reach)):
        return Link(0, Way.SUBJECT, predicate)
    if term.surely("definite", "group", "generic", "universal"):
        return None if is_all else Link(0, Way.COPY, term, term)
    is_repeated = own.surely("indefinite", "counting") and _verb(term, phrases) == _verb(own, phrases)
    if not (is_one or is_repeated or (is_all and term.parent and term.parent.is_made_by("there"))):
        *_, link = None, *plurals.those(term, own, phrases, reach)
        return link or to_same(term, own, reach)
    return to_same(term, own, reach)


def _verb(term: Phrase, phrases: Sequence[Phrase]) -> str | None:
    clause = clause_of(term)
    verbs = (each for each in phrases if each.category in ("IV", "TV", "PV", "DTV") and each.rule.is_word)
    return next((each.rule.name for each in verbs if clause_of(each) is clause), None)


def for_one_of_two(word: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Iterator[Link]:
    """Of the two terms of the last clause that has just two, or of the last two clauses."""
    own = clause_of(word)
    terms = [
        term
        for term in phrases
        if term.category == "T" and term.end <= word.start and clause_of(term) is not own and refers(term)
        if not term.surely("and", "measure") and not term.surely("time") and term.rule.name not in OF_TWO
        if not any(each.category == "T" and refers(each) and not each.surely("and") for each in term.ancestors())
    ]
    nearest = [term for term in terms if clause_of(term) is clause_of(terms[-1])]
    two = nearest if len(nearest) > 1 else terms
    if (
        len(two) == 2
        and (refers(word) or word.rule.name in OF_TWO[:2])
        and (link := to_same(two[OF_TWO.index(word.rule.name) % 2], word, reach))
    ):
        yield link
    elif word.rule.name in OF_TWO[:2]:  # The others are then ordinals.
        yield Link(0, Way.FREE)
