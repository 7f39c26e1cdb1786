"""What an elided verb phrase or noun may repeat."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from atn.grammars.english.links import NEAREST, UNBOUND, Link, Reach, Way, fronted
from atn.grammars.english.phrases import Phrase
from atn.grammars.english.plurals import kept
from atn.grammars.english.positions import (
    are_one,
    asserting,
    clause_of,
    head_of,
    is_outermost,
    is_plural,
    predicates_over,
    refers,
    subject_of,
    words_of,
)
from atn.words import relations

_SELDOM = 1
_OWN_DEED = 2
"""How much sooner "Alice promised to sing, and she did" repeats the inner verb phrase than the outer."""


def for_verb_phrase(gap: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """The main verb phrases before it, the latest first, or else after its clause if that is fronted.

    After *be* it stands for a predicate. It is free only in a text that has no other verb phrase.
    """
    is_predicate = gap.surely("predicate") and not (gap.parent and gap.parent.rule.name in ("do-so", "elided/adverb"))
    others = [phrase for phrase in phrases if phrase.category == "IV" and not phrase.contains(gap)]
    mains = [
        phrase
        for phrase in others
        if not phrase.surely("auxiliary") and not any(child.category == "Elided" for child in phrase.children)
        if not phrase.shares_subject()
        or (phrase.parent and (phrase.parent.surely("auxiliary") or phrase.parent.contains(gap)))
    ]
    earlier = [phrase for phrase in reversed(mains) if phrase.end <= gap.start]
    later = [phrase for phrase in mains if phrase.start >= gap.end] if fronted(gap) else []
    subject = next(map(subject_of, predicates_over(gap)), None)
    for rank, phrase in enumerate([*earlier, *later][:NEAREST]):
        if phrase.surely("predicate") or not is_predicate:
            cost = rank + UNBOUND * (phrase.surely("predicate") != is_predicate)
            yield (link := Link(cost, Way.COPY, _repeated(phrase, gap)))
            is_embedded = rank and earlier and earlier[0].contains(phrase) and earlier[0].surely("clausal")
            if is_embedded and subject and (doer := _doer(phrase)) and _may_be_one(subject, doer):
                yield link._replace(cost=cost - rank - _OWN_DEED + 0.1 * rank, given=(subject, doer))
    if not mains:
        yield Link(0, Way.FREE)


def _doer(predicate: Phrase) -> Phrase | None:
    """The subject that a verb phrase has, or is understood to have."""
    return next(filter(None, map(subject_of, [predicate, *predicates_over(predicate)])), None)


def _may_be_one(subject: Phrase, doer: Phrase) -> bool:
    if not subject.surely("pronoun"):
        return are_one(subject, doer)
    return not subject.book.features.clash(subject.field("agr", "gender") | doer.field("agr", "gender"))


def _repeated(phrase: Phrase, gap: Phrase) -> Phrase:
    """In "sings on Monday, and Bob does on Friday", the new adverb takes the place of the old."""
    added = gap.parent.children[-1] if gap.parent and gap.parent.is_made_by("elided/adverb") else None
    if added and phrase.is_made_by("S10"):
        adverb, rest = sorted(phrase.children, key=lambda child: child.category != "IAV")
        return phrase if gap.book.features.clash(adverb.field("role") | added.field("role")) else rest
    return phrase


def for_verb(gap: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """In "spoke to everyone that Bob did", the verb of a phrase that the ellipsis is in."""
    verbs = [each for above in gap.ancestors() for each in above.children if each.category in ("TV", "PV")]
    yield from (Link(rank, Way.COPY, verb) for rank, verb in enumerate(verbs))


def is_auxiliary(verb: Phrase) -> bool:
    """Whether *do*, with a gap as its object, is likelier to be such an ellipsis: one does jobs, but not books."""
    noun = next((each for each in verb.ancestors() if each.category == "CN"), None)
    has_gap = verb.parent and verb.parent.children[-1].value.use.variables
    if not (noun and has_gap and noun.parent and is_plural(noun.parent) and any(for_verb(noun, ()))):
        return False
    return head_of(noun.children[0]) != "thing" and not relations.implies(head_of(noun.children[0]), "activity", "NOUN")


def for_sluice(gap: Phrase, phrases: Sequence[Phrase], reach: Reach) -> Iterator[Link]:
    """In "Someone sang, but Bob doesn't know who", the clause of an indefinite or of another question word."""
    asked = gap.parent.children[0] if gap.parent else gap
    nouns = [head_of(part) for part in asked.children if part.category == "CN"]
    found = [
        each
        for each in reversed(phrases)
        if each.end <= gap.start and (each.rule.name == "how-many" or each.surely("indefinite", "counting"))
        if (each.category == "Wh" and each.parent and not each.parent.contains(gap))
        or (each.category == "T" and refers(each) and asserting(each, gap))
        if each.has("person", "body") or asked.rule.name not in ("who", "whom")
    ]
    for rank, term in enumerate(found[:NEAREST]):
        is_unlike = (asked.rule.name == "what" and term.surely("person")) or not {*nouns} <= words_of(term)
        yield Link(rank + _SELDOM * 2 * is_unlike, Way.CLAUSE, term, parts=kept(term, gap, phrases, reach))
    if not any(each.category == "t" and each.end <= gap.start and not each.contains(gap) for each in phrases):
        yield Link(_SELDOM, Way.FREE)


def for_fragment(gap: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """A noun replaces that of a question word. A term replaces an object, if it is more like that than the subject."""
    assert gap.parent
    sentence, fragment, _ = gap.parent.children
    inside = [each for each in reversed(phrases) if each.category == fragment.category and sentence.contains(each)]
    if fragment.category == "CN":
        yield from (Link(0, Way.INSTEAD, noun) for noun in inside if noun.parent and noun.parent.category == "Wh")
        return

    def unlikeness(term: Phrase) -> tuple[bool, bool, bool]:
        sorts = term.field("sort"), fragment.field("sort")
        return bool(gap.book.features.clash(sorts[0] | sorts[1])), sorts[0] != sorts[1], not term.surely("nominative")

    best = min(filter(is_outermost, inside), key=unlikeness, default=None)
    if best and not best.surely("nominative") and not unlikeness(best)[0]:
        yield Link(0, Way.INSTEAD, best)


def for_clause(gap: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """In "Alice sang, but Bob doesn't know why", an earlier clause. The link is to its main verb phrase."""
    for link in for_verb_phrase(gap, phrases):
        clause = link.antecedent and clause_of(link.antecedent)
        if not link.given and (not clause or not clause.contains(gap)):
            yield link._replace(way=Way.CLAUSE if clause else Way.FREE)


def for_noun(gap: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """*One*, or nothing after a determiner, repeats a noun."""
    words = [
        each for each in reversed(phrases) if each.end <= gap.start and each.category == "CN" and each.rule.is_word
    ]
    words = [word for word in words if not _is_modifier(word) and not _is_head_over(word, gap)]
    nouns = [word for word in words if word.rule.name not in ("one", "ones")]
    if gap.parent and gap.parent.rule.name == "another" and gap.parent.surely("they"):
        nouns = [noun for noun in nouns if _is_of_some(noun)]
    for rank, noun in enumerate(nouns[:NEAREST]):
        yield Link(0.7 * rank + 1.5 * (_is_in_subject(noun) != _is_in_subject(gap)), Way.COPY, noun)
    following = next((each for each in phrases if each.rule.is_word and each.start == gap.end), None)
    if not (gap.category == "Unsaid" and following and following.surely("finite") and following.rule.cost >= _SELDOM):
        yield Link(NEAREST + 1, Way.FREE)  # But in "all dog barks", dog is the noun.


def _is_of_some(noun: Phrase) -> bool:
    """In "some dogs bark and others bite", they are dogs. But who eats apples and helps others helps no apples."""
    term = next((each for each in noun.ancestors() if each.category == "T"), None)
    is_counted = term and (term.surely("they") or term.children[0].rule.name == "one")
    return bool(term and is_counted and term.rule.name != "bare" and term.surely("indefinite", "counting"))


def _is_in_subject(noun: Phrase) -> bool:
    term = next((each for each in noun.ancestors() if each.category == "T"), None)
    return bool(term and term.surely("nominative"))


def _is_head_over(noun: Phrase, gap: Phrase) -> bool:
    """In "people who earn more than 500", 500 counts no people."""
    return any(each.contains(gap) for each in takewhile(lambda each: each.category == "CN", noun.ancestors()))


def _is_modifier(noun: Phrase) -> bool:
    return bool(noun.parent and noun.parent.is_made_by("compound") and noun is noun.parent.children[0])
