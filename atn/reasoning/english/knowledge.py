"""The dictionary's facts that link the words of one problem: hypernyms, synonyms, antonyms and given names."""

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations, permutations, product

from atn.grammars.english.classes import ADJECTIVES
from atn.reasoning.english import shapes
from atn.reasoning.english.facts import Fact, constant_for, said
from atn.reasoning.english.predicates import is_given_name, is_nationality, is_place
from atn.reasoning.english.signature import Word
from atn.words import dictionary, relations
from logic.quantifiers import LOGICAL
from logic.terms import And, Apply, Bound, Const, Equals, ForAll, Iff, Implies, Not, Term, spine
from logic.types import E, T

_PERSON = Word("person", 1, True)
_SELDOM = 0.1
_IMPERSONAL = ("animal", "place", "group")


def of_words(words: Collection[Word], prepositions: Collection[str]) -> Iterator[Fact]:
    predicates = [word for word in words if word.result is T and (word.places == 1 or word.name not in prepositions)]
    for one, other in permutations(predicates, 2):
        if (one.places, one.is_noun) == (other.places, other.is_noun):
            shared = [part for part in _parts_of_speech(one) if part in _parts_of_speech(other)]
            if any(relations.implies(one.name, other.name, part) for part in shared):
                yield _fact(one, said(other), (one, other))
            elif (
                one < other
                and not _are_colours(one, other)
                and any(relations.are_opposed(one.name, other.name, part) for part in shared)
            ):
                yield _fact(one, Not(said(other)), (one, other))
    for noun in (word for word in predicates if word.is_noun):
        yield from _of_noun(noun, words)


def _of_noun(noun: Word, words: Collection[Word]) -> Iterator[Fact]:
    """A person in a hat wears it, a sister is female, and an Italian is Italian."""
    traits = entry.traits if (entry := dictionary.lemma(noun.name, "NOUN")) else {}
    if traits.get("worn", 0) > 0.5 > traits.get("substance", 0):
        wearers = [each for each in words if each.is_noun and (each == _PERSON or _is_person(each.name))]
        for wearer, preposition, verb in product(wearers, ("in", "with"), ("wear", "dressed-in")):
            yield _worn(wearer, noun, Word(preposition, 2), Word(verb, 2))
    for sex in (word for word in words if word.name in ("male", "female") and word.name != noun.name):
        yield from [_fact(noun, said(sex), ())] * relations.is_of_sex(noun.name, sex.name)
    if is_nationality(noun.name):
        yield _fact(noun, said(adjective := Word(noun.name, 1)), ())
        person = ForAll(E, Implies(And(said(adjective), said(_PERSON)), said(noun)))
        yield Fact(str(person), person)


def of_parts(words: Collection[Word], premises: Sequence[Term]) -> Iterator[Fact]:
    """A car with a radio has it. But a coat that is with the luggage has not."""
    if not any(word.name == "with" for premise in premises for word in shapes.main_predicates(premise)):
        for noun in (word for word in words if word.is_noun and _is_lifeless(word.name)):
            having = ForAll(E, ForAll(E, Implies(said(noun), Iff(said(Word("with", 2)), said(Word("have", 2))))))
            yield Fact(str(having), having)


def synonyms(names: Collection[str]) -> dict[str, str]:
    """For each of these nouns, the first that means the same."""
    pairs = combinations(sorted(names, reverse=True), 2)
    return {a: b for a, b in pairs if relations.implies(a, b, "NOUN") and relations.implies(b, a, "NOUN")}


def of_names(names: Collection[Const], premises: Sequence[Term], goal: Term) -> Iterator[Fact]:
    """A given name is a person's, unless a premise says what else it is of. Two such names are of two people."""
    asserted = [part for premise in premises for part in shapes.assertions(premise)]
    personal = [
        name
        for name in names
        if not is_place(name.name)
        if all(_may_be_person(noun) for premise in premises for noun in shapes.nouns_for(premise, name))
    ]
    people = [name for name in personal if is_given_name(name.name)]
    related = [{*spine(part)[1]} for each in (*premises, goal) for part in each.subterms() if isinstance(part, Apply)]
    yield from (Fact(f"person({name})", Apply(constant_for(_PERSON), name)) for name in people)
    parts = {name: name.name.split() for name in names}
    for name in personal:  # Lorca is Federico Lorca, if no other has that name. But Henry Ford founded Ford.
        bearers = [each for each in people if each is not name and name.name in (parts[each][0], parts[each][-1])]
        if len(bearers) == 1 and not any({name, *bearers} <= each for each in related):
            yield Fact(f"{name} = {bearers[0]}", Equals(name, bearers[0]))
    if any(isinstance(part, Equals) or part in LOGICAL for each in (*premises, goal) for part in each.subterms()):
        same = [{*part.parts} for part in asserted if isinstance(part, Equals)]
        for one, other in combinations(people, 2):
            if {*parts[one]}.isdisjoint(parts[other]) and {one, other} not in same:
                yield Fact(f"{one} is not {other}", Not(Equals(one, other)))


def _is_lifeless(noun: str) -> bool:
    entry = dictionary.lemma(noun, "NOUN")
    return bool(entry and sum(entry.traits.get(each, 0) for each in ("person", "animal")) < _SELDOM)


def _may_be_person(noun: str) -> bool:
    traits = entry.traits if (entry := dictionary.lemma(noun, "NOUN")) else {"person": 1.0}
    return noun in shapes.CLASSLESS or traits.get("person", 0) > max(traits.get(each, 0) for each in _IMPERSONAL)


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


def _is_person(noun: str) -> bool:
    return relations.implies(noun, _PERSON.name, "NOUN") and _may_be_person(noun)


def _worn(wearer: Word, garment: Word, preposition: Word, verb: Word) -> Fact:
    both = And(Apply(constant_for(wearer), Bound(1)), Apply(constant_for(garment), Bound(0)))
    formula = Implies(And(both, said(preposition)), said(verb))
    return Fact(str(whole := ForAll(E, ForAll(E, formula))), whole)


def _fact(word: Word, result: Term, coinciding: tuple[Word, ...]) -> Fact:
    formula: Term = Implies(said(word), result)
    for _ in range(word.places):
        formula = ForAll(E, formula)
    return Fact(str(formula), formula, coinciding)
