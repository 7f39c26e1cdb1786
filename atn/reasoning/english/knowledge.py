"""The dictionary's facts that link the words of one problem: hypernyms, synonyms, antonyms and given names."""

from collections.abc import Collection, Iterator
from itertools import permutations, product

from atn.grammars.english.classes import ADJECTIVES
from atn.reasoning.english.facts import Fact, constant_for
from atn.reasoning.english.signature import Word
from atn.words import dictionary, relations
from logic.terms import And, Apply, Bound, Const, Equals, ForAll, Implies, Not, Term, applied
from logic.types import E, T

_PERSON = Word("person", 1, True)
_SELDOM = 0.1


def from_wordnet(words: Collection[Word], names: Collection[Const], prepositions: Collection[str]) -> Iterator[Fact]:
    predicates = [word for word in words if word.result is T and (word.places == 1 or word.name not in prepositions)]
    for one, other in permutations(predicates, 2):
        if (one.places, one.is_noun) == (other.places, other.is_noun):
            shared = [part for part in _parts_of_speech(one) if part in _parts_of_speech(other)]
            if any(relations.implies(one.name, other.name, part) for part in shared):
                yield _fact(one, _said(other), (one, other))
            elif (
                one < other
                and not _are_colours(one, other)
                and any(relations.are_opposed(one.name, other.name, part) for part in shared)
            ):
                yield _fact(one, Not(_said(other)), ())
    for garment, preposition in product(predicates, ("in", "with")):
        traits = entry.traits if garment.is_noun and (entry := dictionary.lemma(garment.name, "NOUN")) else {}
        if traits.get("worn", 0) > 0.5 > traits.get("substance", 0):
            yield _worn(garment, Word(preposition, 2))
    people = [name for name in names if "given" in (dictionary.name(name.name.partition("-")[0]) or ())]
    yield from (Fact(f"person({name.name})", Apply(constant_for(_PERSON), name)) for name in people)
    for name in names:  # Lorca is Federico Garcia Lorca, if no other has that surname.
        bearers = [person for person in people if person.name.endswith(f"-{name.name}")]
        if len(bearers) == 1 and name not in people:
            yield Fact(f"{name.name} = {bearers[0].name}", Equals(name, bearers[0]))


def _parts_of_speech(word: Word) -> list[str]:
    """A formula does not show which of the others a word is, so it may be any that it often is."""
    if word.is_noun:
        return ["NOUN"]
    parts = ("VERB", "ADJ", "ADV") if word.places == 1 else ("VERB",)
    counts = {part: lemma.count + 1 for part in parts if (lemma := dictionary.lemma(word.name, part))}
    return [part for part in counts if counts[part] >= _SELDOM * max(counts.values())] or ["VERB"]


def _are_colours(*words: Word) -> bool:
    """A dog may be black and white."""
    return all(word.name in ADJECTIVES["colours"] for word in words)


def _worn(garment: Word, preposition: Word) -> Fact:
    wearer = And(Apply(constant_for(_PERSON), Bound(1)), Apply(constant_for(garment), Bound(0)))
    formula = Implies(And(wearer, _said(preposition)), _said(Word("wear", 2)))
    return Fact(str(whole := ForAll(E, ForAll(E, formula))), whole)


def _said(word: Word) -> Term:
    return applied(constant_for(word), *map(Bound, range(word.places)))


def _fact(word: Word, result: Term, coinciding: tuple[Word, ...]) -> Fact:
    formula: Term = Implies(_said(word), result)
    for _ in range(word.places):
        formula = ForAll(E, formula)
    return Fact(str(formula), formula, coinciding)
