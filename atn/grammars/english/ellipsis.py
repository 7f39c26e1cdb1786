"""What an elided verb phrase or noun may repeat."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from atn.grammars.english.links import NEAREST, UNBOUND, Link, Way, fronted
from atn.grammars.english.phrases import Phrase

_SELDOM = 1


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
    for rank, phrase in enumerate([*earlier, *later][:NEAREST]):
        if phrase.surely("predicate") or not is_predicate:
            yield Link(rank + UNBOUND * (phrase.surely("predicate") != is_predicate), Way.COPY, _repeated(phrase, gap))
    if not mains:
        yield Link(0, Way.FREE)


def _repeated(phrase: Phrase, gap: Phrase) -> Phrase:
    """In "sings on Monday, and Bob does on Friday", the new adverb takes the place of the old."""
    added = gap.parent.children[-1] if gap.parent and gap.parent.rule.name == "elided/adverb" else None
    if added and phrase.rule.name == "S10":
        adverb, rest = sorted(phrase.children, key=lambda child: child.category != "IAV")
        return phrase if gap.book.features.clash(adverb.field("role") | added.field("role")) else rest
    return phrase


def for_verb(gap: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """In "spoke to everyone that Bob did", the verb of a phrase that the ellipsis is in."""
    verbs = [each for above in gap.ancestors() for each in above.children if each.category in ("TV", "PV")]
    yield from (Link(rank, Way.COPY, verb) for rank, verb in enumerate(verbs))


def for_clause(gap: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """In "Alice sang, but Bob doesn't know why", an earlier clause. The link is to its main verb phrase."""
    for link in for_verb_phrase(gap, phrases):
        clause = link.antecedent and next(each for each in link.antecedent.ancestors() if each.category == "t")
        if not clause or not clause.contains(gap):
            yield link._replace(way=Way.CLAUSE if clause else Way.FREE)


def for_noun(gap: Phrase, phrases: Sequence[Phrase]) -> Iterator[Link]:
    """*One*, or nothing after a determiner, repeats a noun; *of them* repeats that of a plural term."""
    earlier = [phrase for phrase in reversed(phrases) if phrase.end <= gap.start]
    if gap.category == "Group":
        terms = [phrase for phrase in earlier if phrase.category == "T" and phrase.surely("they")]
        nouns = [part for term in terms for part in term.children if part.category in ("CN", "Group")]
    else:
        words = [phrase for phrase in earlier if phrase.category == "CN" and phrase.rule.is_word]
        words = [word for word in words if not _is_modifier(word) and not _is_head_over(word, gap)]
        nouns = [word for word in words if word.rule.name not in ("one", "ones")]
    for rank, noun in enumerate(nouns[:NEAREST]):
        yield Link(0.7 * rank + 1.5 * (_is_in_subject(noun) != _is_in_subject(gap)), Way.COPY, noun)
    following = next((each for each in phrases if each.rule.is_word and each.start == gap.end), None)
    if not (gap.category == "Unsaid" and following and following.surely("finite") and following.rule.cost >= _SELDOM):
        yield Link(NEAREST + 1, Way.FREE)  # But in "all dog barks", dog is the noun.


def _is_in_subject(noun: Phrase) -> bool:
    term = next((each for each in noun.ancestors() if each.category == "T"), None)
    return bool(term and term.surely("nominative"))


def _is_head_over(noun: Phrase, gap: Phrase) -> bool:
    """In "people who earn more than 500", 500 counts no people."""
    return any(each.contains(gap) for each in takewhile(lambda each: each.category == "CN", noun.ancestors()))


def _is_modifier(noun: Phrase) -> bool:
    return bool(noun.parent and noun.parent.rule.name == "compound" and noun is noun.parent.children[0])
