"""The dictionary's facts that link the words of one problem: kinds, synonyms and opposites, and the other sources."""

from collections.abc import Collection, Iterator, Sequence
from functools import cache
from itertools import chain, combinations, permutations, product

from atn.grammars.english.classes import ADJECTIVES, NOUNS
from atn.reasoning.english import compounds, names, predicates, rows, shapes
from atn.reasoning.english.facts import Fact, as_fact, constant_for, of_each, related, said, verb_of
from atn.reasoning.english.names import PERSON
from atn.reasoning.english.postulates import definitions
from atn.reasoning.english.signature import Word
from atn.reasoning.english.walk import Walk
from atn.words import dictionary, relations
from logic.terms import And, Apply, Bound, Const, ForAll, Iff, Implies, Not, Term
from logic.types import E, T

_SELDOM = 0.1
_STANDARDS = {**dict.fromkeys(("boy", "girl", "kid"), "child"), **dict.fromkeys(("age", "height", "size"), "")}
"""Boys and girls are young or small as children are. A dog of large size is large for a dog."""


def about(survey: Walk, premises: Sequence[Term], goal: Term) -> Iterator[Fact]:
    """`survey` has translated the problem once."""
    words, formulas = [*survey.signature.times], [*premises, goal]
    return chain(
        _of_words(words, survey.prepositions),
        _of_parts(words, formulas),
        compounds.of_phrases(words, formulas),
        _of_origins(words, survey.individuals.names),
        names.of_names(survey.individuals.names, words, premises, goal),
    )


def understood(words: Collection[Word]) -> list[Word]:
    """What a problem need not say for its facts to go through: a Greek engineer is a person, and so a Greek."""
    is_needed = any(
        predicates.is_nationality(word.name) or (word.is_noun and predicates.is_worn(word.name)) for word in words
    )
    return [PERSON] if is_needed or any(rows.Filler([*words, PERSON]).choices(_of_persons())) else []


@cache
def _of_persons() -> list[rows.Row]:
    return [row for each in definitions() for row in each.rows if [PERSON.name] in row.cells.values()]


def _of_words(words: Collection[Word], prepositions: tuple[str, ...]) -> Iterator[Fact]:
    plain = [word for word in words if word.result is T and (word.places == 1 or word.name not in prepositions)]
    for one, other in permutations(plain, 2):
        if (one.places, one.is_noun) == (other.places, other.is_noun):
            shared = [part for part in _parts_of_speech(one) if part in _parts_of_speech(other)]
            verbs = verb_of(one, prepositions), verb_of(other, prepositions)
            if any(relations.implies(one.name, other.name, part) for part in shared):
                yield _fact(one, said(other), verbs)
            elif (
                one < other
                and not _are_colours(one, other)
                and any(relations.are_opposed(one.name, other.name, part) for part in shared)
            ):
                yield _fact(one, Not(said(other)), verbs)
    for noun in (word for word in plain if word.is_noun):
        yield from _of_noun(noun, words)


def _of_noun(noun: Word, words: Collection[Word]) -> Iterator[Fact]:
    """A sister is female, an Italian is Italian, and a person in a hat wears it."""
    for sex in (word for word in words if word.name in ("male", "female") and word.name != noun.name):
        yield from [_fact(noun, said(sex), ())] * relations.is_of_sex(noun.name, sex.name)
    if predicates.is_nationality(noun.name):
        yield _fact(noun, said(adjective := Word(noun.name, 1)), ())
        yield as_fact(of_each(And(said(adjective), said(PERSON)), said(noun)))
    # Beside "shirtless", a reading that puts the wrong man in a shirt would contradict itself.
    if predicates.is_worn(noun.name) and Word(f"{noun.name}less", 1) not in words:
        both = And(Apply(constant_for(PERSON), Bound(1)), said(noun))
        for one, other in product(("in", "with"), ("wear", "dressed-in", "have", "in", "with")):
            if one != other and {Word(one, 2), Word(other, 2)} <= {*words}:
                yield as_fact(ForAll(E, of_each(And(both, said(Word(one, 2))), said(Word(other, 2)))))


def _of_origins(words: Collection[Word], places: Collection[Const]) -> Iterator[Fact]:
    """A Danish poet or firm is from Denmark, and a Danish town is in it. A Danish restaurant need be neither."""
    nouns = [word for word in words if word.is_noun]
    if any(noun.name in NOUNS["linguists"] for noun in nouns):
        return
    for adjective in (word for word in words if word.places == 1 and not word.is_noun):
        for place in (each for each in places if each.name.removeprefix("the ") in dictionary.homeland(adjective.name)):
            for noun in nouns:
                for link in _links_to_homeland(noun.name):
                    yield as_fact(of_each(said(noun), Iff(said(adjective), related(link, place))))


def _links_to_homeland(noun: str) -> list[str]:
    if noun in NOUNS["regions"]:
        return ["in"]
    is_native = predicates.is_kind(noun, "person") or any(predicates.is_kind(noun, kind) for kind in NOUNS["firms"])
    return ["from"] * is_native + ["of"] * (noun == "citizen")


def _of_parts(words: Collection[Word], formulas: Sequence[Term]) -> Iterator[Fact]:
    """A car with a radio has it. But a coat that is with the luggage has not."""
    if {Word("with", 2), Word("have", 2)} <= {*words} and not any(map(_is_placed_with, formulas)):
        having = Iff(said(Word("with", 2)), said(Word("have", 2)))
        for noun in (word for word in words if word.is_noun and _is_lifeless(word.name)):
            yield as_fact(ForAll(E, of_each(said(noun), having)))


def _is_placed_with(formula: Term) -> bool:
    """Whether *with* is a predicate of its own, and follows no noun."""
    match formula:
        case And(left, _) if any(map(shapes.is_noun, shapes.main_predicates(left))):
            return False
        case Apply():
            return any(word.name == "with" for word in shapes.main_predicates(formula))
    return any(map(_is_placed_with, shapes.asserted_parts(formula)))


def synonyms(names: Collection[str]) -> dict[str, str]:
    """For each of these nouns, the one that sets its standard. That is the first that means the same."""
    pairs = combinations(sorted(names, reverse=True), 2)
    same = {a: b for a, b in pairs if relations.implies(a, b, "NOUN") and relations.implies(b, a, "NOUN")}
    return {name: _STANDARDS.get(each, each) for name in names for each in [same.get(name, name)]}


def _is_lifeless(noun: str) -> bool:
    entry = dictionary.lemma(noun, "NOUN")
    return bool(entry and sum(entry.traits.get(each, 0) for each in ("person", "animal")) < _SELDOM)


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


def _fact(word: Word, result: Term, coinciding: tuple[Word, ...]) -> Fact:
    formula: Term = Implies(said(word), result)
    for _ in range(word.places):
        formula = ForAll(E, formula)
    return as_fact(formula)._replace(coinciding=coinciding)
