"""The open classes: lemminflect's nouns, verbs and adjectives, with what word_classes.toml adds about common ones."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from importlib.resources import files

from atn.grammars.english.features import HUMAN
from atn.grammars.english.inflection import inflections, lemmas
from atn.grammars.english.ptq import FEMININE, MASCULINE, NEUTER
from atn.words.entries import Entry
from atn.words.spelling import COMPARATIVE, PARTICIPLE, PLURAL
from logic.terms import Const
from logic.types import Type

_CLASSES = {
    part: {name: dict.fromkeys(listed.lower().split()) for name, listed in classes.items()}
    for part, classes in tomllib.loads(files(__package__).joinpath("word_classes.toml").read_text("utf-8")).items()
}
NAMES, NOUNS, ADJECTIVES, VERBS = (_CLASSES[part] for part in ("names", "nouns", "adjectives", "verbs"))
UNCOVERED = {word.replace("-", " "): reason for reason, words in _CLASSES["uncovered"].items() for word in words}

COMMON_NOUNS = {noun: None for kind in (MASCULINE, FEMININE, "people", "things", "animals") for noun in NOUNS[kind]}
COMMON_VERBS = {
    verb: None for kind in ("intransitive", "transitive", "double-to", "that", "to") for verb in VERBS[kind]
}
_ADVERBS = _CLASSES["adverbs"]["others"]
_MORE_FORMS = {
    ("person", PLURAL): ("people",),
    ("get", PARTICIPLE): ("got",),
    ("ox", PLURAL): ("oxen",),
    ("prove", PARTICIPLE): ("proven",),
    ("lie", PARTICIPLE): ("lain",),
    **{(noun, PLURAL): (noun,) for noun in (*NOUNS["unchanged-in-plural"], *NOUNS["only-plural"])},
}
_ADDITIONS = _CLASSES["additions"]
_ADDED_NOUNS = _ADDITIONS["NOUN"] | dict.fromkeys(
    # One can be a German, but not an English.
    people
    for people in NAMES["peoples"]
    if not people.endswith(("ish", "lsh", "nch", "tch", "ese", "ss", "dic"))
)


def _forms(lemma: str, part_of_speech: str) -> dict[str, tuple[str, ...]]:
    if part_of_speech == "NOUN" and lemma in _ADDED_NOUNS:
        return {PLURAL: _MORE_FORMS.get((lemma, PLURAL), (_regular_plural(lemma),))}
    forms = inflections(lemma, part_of_speech)
    return {form: tuple(dict.fromkeys(forms[form] + _MORE_FORMS.get((lemma, form), ()))) for form in forms}


def _regular_plural(noun: str) -> str:
    return re.sub(r"(?<=[^aeiou])y$", "ie", re.sub(r"(ss|hero)$", r"\1e", noun)) + "s"


@lru_cache(maxsize=1)
def _additions() -> dict[tuple[str, str], str]:
    """The lemma for each spelling and part of speech that the dictionary lacks."""
    inflected = [(lemma, "NOUN") for lemma in _ADDED_NOUNS] + [(lemma, "VERB") for lemma in _ADDITIONS["VERB"]]
    return {
        **{(form, part): lemma for lemma, part in inflected for form in sum(_forms(lemma, part).values(), (lemma,))},
        **{(lemma, "ADJ"): lemma for lemma in (*_ADDITIONS["ADJ"], *NAMES["peoples"], *ADJECTIVES["participles"])},
        ("people", "NOUN"): "person",
    }


def _lemmas(spelling: str, part_of_speech: str) -> tuple[str, ...]:
    """A hyphen makes a noun or adjective of any words: bus-drivers, left-handed."""
    if added := _additions().get((spelling, part_of_speech)):
        return (added,)
    start, hyphen, end = spelling.rpartition("-")
    if lemmas(spelling) or not start or part_of_speech == "VERB":
        found, rare = lemmas(spelling).get(part_of_speech, ()), _CLASSES["rare"].get(part_of_speech, ())
        return tuple(lemma for lemma in found if lemma not in rare and lemma.count("-") == spelling.count("-")) or found
    is_adjective = "ADJ" in lemmas(end) or ("VERB" in lemmas(end) and end.endswith(("ed", "en", "wn", "ing")))
    if part_of_speech == "ADJ":
        return (spelling,) * is_adjective
    return tuple(start + hyphen + lemma for lemma in lemmas(end).get("NOUN", ()))


@lru_cache(maxsize=8192)
def entries(spelling: str) -> tuple[Entry, ...]:
    """The entries of each word that may have this spelling, which is in lower case."""
    found = [*_nouns(spelling), *_adjectives(spelling)]
    for verb in _lemmas(spelling, "VERB"):
        found += verb_entries(verb)
    if "ADV" in lemmas(spelling) and (spelling in _ADVERBS or spelling.endswith("ly")):
        found.append(Entry(spelling, "IAV"))
    return tuple(found)


def _nouns(spelling: str) -> Iterator[Entry]:
    """Of several lemmas, a common one is meant: leaves are more than one leaf, and glasses more than one glass."""
    found = _lemmas(spelling, "NOUN")
    meant = [noun for noun in found if noun in COMMON_NOUNS] or [noun for noun in found if noun != spelling]
    for noun in meant or found:
        gender = next((gender for gender in HUMAN if noun in NOUNS[gender]), None)
        intensional = noun in NOUNS["intensional"]
        yield Entry(noun, "CN", NEUTER if intensional else gender, intensional, _forms(noun, "NOUN"))


def _adjectives(spelling: str) -> Iterator[Entry]:
    if spelling in ADJECTIVES["not-intersective"]:
        yield Entry(spelling, "CN/CN")
    for adjective in _lemmas(spelling, "ADJ"):
        comparative = () if adjective == spelling else inflections(adjective, "ADJ")[COMPARATIVE]
        yield Entry(adjective, "ADJ", forms={COMPARATIVE: comparative})


def verb_entries(verb: str) -> Iterator[Entry]:
    """An entry for each category that the verb may have. That of *put on* or *buy for* ends in its preposition."""
    if verb == "be":
        return
    forms = _forms(verb, "VERB")
    only_a_noun = verb in COMMON_NOUNS and verb not in VERBS["also-nouns"]
    if verb not in VERBS["transitive"] and not only_a_noun:
        yield Entry(verb, "IV", intensional=verb in VERBS["changing"], forms=forms)
    if verb not in VERBS["intransitive"]:
        yield Entry(verb, "TV", intensional=verb in VERBS["intensional"], forms=forms)
    if prepositions_of(verb):
        yield Entry(verb, "DTV", forms=forms)
    if not only_a_noun and verb not in ("do", "have"):
        yield Entry(verb, "IV/t", forms=forms)
    for category, listed in (("IV//IV", "to"), ("TV/t", "object-that"), ("TV/IV", "object-to")):
        if verb in VERBS[listed]:
            yield Entry(verb, category, forms=forms)


@lru_cache(maxsize=1024)
def prepositions_of(verb: str) -> dict[str, bool]:
    """The prepositions before a verb's third argument, and whether it can be a first object instead."""
    found = {pair.partition("-")[2]: False for pair in VERBS["with-preposition"] if pair.startswith(verb + "-")}
    return found | {preposition: True for preposition in ("to", "for") if verb in VERBS[f"double-{preposition}"]}


def with_rare_forms(entry: Entry) -> Entry:
    """A lexicon's entry for *person* keeps the plural *people*, unless it gives its own."""
    if entry.category == "CN" and (entry.word, PLURAL) in _MORE_FORMS:
        return replace(entry, forms={**_forms(entry.word, "NOUN"), **entry.forms})
    return entry


def name_entry(name: str) -> Entry:
    """A name of several words has the gender of its first: Mary Smith, Mr Jones."""
    first = name.split()[0].lower()
    return Entry(name, "T", next((gender for gender in HUMAN if first in NAMES[gender]), None))


def is_common_noun(lemma: str) -> bool:
    return lemma in COMMON_NOUNS


def is_given_name(spelling: str) -> bool:
    return any(spelling in NAMES[gender] for gender in HUMAN)


def likely_genders(noun: str) -> tuple[str, ...] | None:
    """The genders that a noun of unknown gender has by preference."""
    return HUMAN if noun in NOUNS["people"] else (NEUTER,) if noun in NOUNS["things"] else None


def given_names() -> list[str]:
    return sorted(name.title() for gender in HUMAN for name in NAMES[gender] if name.isalpha())


def common_spellings() -> Iterator[str]:
    """The words to complete."""
    for lemma, part in [*((noun, "NOUN") for noun in COMMON_NOUNS), *((verb, "VERB") for verb in COMMON_VERBS)]:
        yield lemma
        yield from (spellings[0] for spellings in _forms(lemma, part).values() if spellings)
    yield from ("old", "red")


def typical_spellings() -> Iterator[str]:
    """Plain examples of each category. Most words will not do: the dictionary has *daughter* as an adjective."""
    for noun in ("woman", "student", "farmer", "city"):
        yield from (noun, _forms(noun, "NOUN")[PLURAL][0])
    yield from ("happy", "tall", "hungry", "clever", "quickly", "slowly", "quietly", "carefully")
    for verb in ("sing", "see", "believe", "arrive", "write", "send"):
        yield from (verb, *(spellings[0] for spellings in _forms(verb, "VERB").values() if spellings))
    yield from ("in", "on", "with", "under", "a", "the", "every", "no", "he", "she", "him", "her", "it", "is", "does")


def constant(name: str, of: Type) -> Const | None:
    """The constant of this name and type that the dictionary's words translate to. A noun's is preferred."""
    return next(iter(constants(name, of)), None)


def constants(name: str, of: Type) -> list[Const]:
    found = (entry.constant for entry in entries(name.partition("-")[0]) if entry.root == name)
    return [constant for constant in dict.fromkeys(found) if constant.type is of]
