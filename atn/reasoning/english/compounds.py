"""Phrases that the dictionary has as one noun: a wind instrument, a body of water, a smart watch."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.facts import Fact, as_fact, of_each, related, said
from atn.reasoning.english.signature import Word
from atn.words import dictionary, relations
from logic.terms import And, Apply, Bound, Const, Exists, Term, Up

_JOINED = ("back", "front", "mid", "side", "smart", "under")


class Phrase(NamedTuple):
    """A noun with another word. `link` is "related-to" for a noun before it, "of", or empty for an adjective."""

    head: str
    link: str
    other: str
    condition: Term
    """What the other word says of the variable of one binder."""

    @property
    def name(self) -> str:
        return f"{self.head}-of-{self.other}" if self.link == "of" else f"{self.other}-{self.head}"


def _phrases(formulas: Sequence[Term]) -> list[Phrase]:
    pairs = (part.parts for formula in formulas for part in formula.subterms() if isinstance(part, And))
    return [*dict.fromkeys(each for left, right in pairs for each in (*_after(left, right), *_before(left, right)))]


def _after(first: Term, rest: Term) -> Iterator[Phrase]:
    match rest:
        case Apply(Apply(Const("related-to"), Up(Const(other))) as relation, Up(subject)):
            condition: Term = Apply(relation, Up(Bound(0)))
            yield from (Phrase(head, "related-to", other, condition) for head in shapes.nouns_of(first, subject))
        case Exists(of, And(kind, Apply(Apply(Const("of"), Bound(0)), subject))):
            other = next(shapes.nouns_of(kind, Bound(0)), "")
            condition = Exists(of, And(said(Word(other, 1, True)), related("of", Bound(0), Bound(1))))
            subject = Bound(subject.left - 1) if isinstance(subject, Bound) else subject
            yield from (Phrase(head, "of", other, condition) for head in shapes.nouns_of(first, subject))


def _before(first: Term, rest: Term) -> Iterator[Phrase]:
    match first:
        case Apply(Const(other) as word, subject) if not shapes.is_noun(word):
            yield from (Phrase(head, "", other, said(Word(other, 1))) for head in shapes.nouns_of(rest, subject))


def of_phrases(words: Collection[Word], formulas: Sequence[Term]) -> Iterator[Fact]:
    """An adjective keeps its plain sense unless the phrase is a kind of its noun: an old man need be no father."""
    nouns = [word for word in words if word.is_noun]
    for phrase in _phrases(formulas):
        whole = And(said(Word(phrase.head, 1, True)), phrase.condition)
        is_plain = relations.implies(phrase.name, phrase.head, "NOUN")
        for noun in (noun for noun in nouns if noun.name not in (phrase.head, phrase.other)):
            is_same = _is_spelt_as_one(phrase, noun.name)
            if is_same or ((phrase.link or is_plain) and relations.implies(phrase.name, noun.name, "NOUN")):
                yield as_fact(of_each(whole, said(noun)))
            if is_same or (_classifies(phrase) and relations.implies(noun.name, phrase.name, "NOUN")):
                yield as_fact(of_each(said(noun), whole))


def _is_spelt_as_one(phrase: Phrase, noun: str) -> bool:
    """A smart watch is a smartwatch, and a back yard a backyard. But a black bird need be no blackbird."""
    is_closed = not phrase.link and noun == phrase.other + phrase.head
    return is_closed and (phrase.other in _JOINED or not dictionary.lemma(noun, "NOUN"))


def _classifies(phrase: Phrase) -> bool:
    """A flute is a musical instrument. But WordNet's *white potato* is any potato, and its *big cat* may be small."""
    is_own = not relations.implies(phrase.head, phrase.name, "NOUN")
    return is_own and bool(phrase.link or phrase.other == "young" or not predicates.is_gradable(phrase.other))
