"""From the entry of a noun, verb, adjective or name to its senses."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from atn.derivations.uses import Rule
from atn.grammars.english import dictionary
from atn.grammars.english.dictionary import NOUNS, VERBS
from atn.grammars.english.features import FAR_FETCHED, GENDERS, GROUP, NAME, PLURAL, SINGULAR, UNUSUAL
from atn.grammars.english.function_words import PARTICLES, PREPOSITIONS, determiner
from atn.grammars.english.ptq import BARE, word_for
from atn.grammars.english.senses import Sense
from atn.words.entries import COMPLEMENTIZERS, Entry
from atn.words.spelling import COMPARATIVE, THIRD_PERSON
from logic.reading import read


@lru_cache(maxsize=8192)
def _rule(entry: Entry) -> Rule:
    return word_for(entry)


def senses(entry: Entry, spelling: str, listed: bool = False) -> list[Sense]:
    """The senses that an entry gives to a spelling. A `listed` entry is from a lexicon file, and says all there is."""
    forms = {form for form, spellings in entry.forms.items() if spelling in spellings}
    if spelling == entry.word.lower():
        forms.add(BARE)
    return list(_SENSES.get(entry.category, _verb)(entry, forms, listed)) if forms else []


def _genders(entry: Entry) -> tuple[str, ...]:
    return (entry.gender,) if entry.gender else GENDERS


def _term(entry: Entry, forms: set[str], listed: bool) -> Iterator[Sense]:
    features = {"genders": _genders(entry), "name": entry.word.lower()}
    if word_for(entry).is_name:
        yield Sense("name", _rule(entry), {**features, "kind": NAME})
    else:
        yield Sense("quantifier", _rule(entry), {**features, "kind": GROUP})


def _noun(entry: Entry, forms: set[str], listed: bool) -> Iterator[Sense]:
    likely = None if listed or entry.gender else dictionary.likely_genders(entry.word)
    singular = BARE in forms and (listed or entry.word not in NOUNS["only-plural"])
    for number in (SINGULAR,) * singular + (PLURAL,) * (PLURAL in forms):
        yield Sense("noun", _rule(entry), {"number": number, "genders": _genders(entry), "likely": likely})


def _predicate(entry: Entry, category: str, frame: str, **features: object) -> Sense:
    """A verb, adjective or preposition. `particle` is a word that must follow it."""
    scopes = entry.intensional or entry.category in COMPLEMENTIZERS
    usual = {"entry": entry, "frame": frame, "particle": None, "scopes": scopes, "negative": False}
    return Sense(category, _rule(entry), {**usual, **features})


def _adjective(entry: Entry, forms: set[str], listed: bool) -> Iterator[Sense]:
    if entry.category == "CN/CN":
        yield _predicate(entry, "adjective", "CN/CN", predicative=False, attributive=False)
    elif BARE in forms:
        attributive = listed or entry.word not in dictionary.ADJECTIVES["not-intersective"]
        yield _predicate(entry, "adjective", "IV", predicative=True, attributive=attributive)
    elif COMPARATIVE in forms:
        than = Entry(f"{entry.forms[COMPARATIVE][0]} than", "TV")
        yield _predicate(than, "adjective", "TV", particle="than", predicative=True, attributive=False)


def _verb(entry: Entry, forms: set[str], listed: bool) -> Iterator[Sense]:
    forms = forms | {SINGULAR for form in forms if form == THIRD_PERSON} | {PLURAL for form in forms if form == BARE}
    category, word = entry.category, entry.word.lower()
    passive = category in ("TV", "DTV") and word not in VERBS["no-passive"]
    verb = _predicate(entry, "verb", category, forms=forms, passive=passive)
    if category == "DTV":
        prepositions = dictionary.prepositions_of(word) or {"to": True}
        for preposition, double in prepositions.items():
            # Who is given something needs no preposition in the predicate; where it is put does.
            named = entry if double or preposition == "to" or listed else replace(entry, word=f"{word} {preposition}")
            yield verb._replace(rule=_rule(named)).having(preposition=preposition, double=double or listed)
    elif category in ("IV/t", "IV//IV"):
        yield verb.having(particle=COMPLEMENTIZERS[category])
        if category == "IV/t" and (listed or word in VERBS["that"]):
            yield verb
        if category == "IV/t" and word in VERBS["infinitive"]:
            yield verb.having(frame="want")
    elif category == "TV" and not listed and word in VERBS["need-recipient"]:
        yield verb.doubted(FAR_FETCHED)
    elif category == "TV" and not listed and word in VERBS["seldom-transitive"]:
        yield verb.doubted(UNUSUAL)
    else:
        yield verb


def _adverb(entry: Entry, forms: set[str], listed: bool) -> Iterator[Sense]:
    yield Sense("adverb", _rule(entry), {"before_verb": entry.word.endswith("ly")})


def _preposition(entry: Entry, forms: set[str], listed: bool) -> Iterator[Sense]:
    """On a noun and after *be* it is a relation; on a verb phrase it makes an adverb, as in PTQ."""
    yield _predicate(Entry(entry.word, "TV"), "preposition", "TV", text=entry.word)
    if entry.word not in ("of", "by"):
        yield Sense("adverbial preposition", _rule(entry))
    if listed:
        yield Sense("particle", None, {"text": entry.word.lower()})


_SENSES: dict[str, Callable[[Entry, set[str], bool], Iterable[Sense]]] = {
    "T": _term,
    "CN": _noun,
    "ADJ": _adjective,
    "CN/CN": _adjective,
    "IAV": _adverb,
    "IAV/T": _preposition,
    "t/t": lambda entry, *_: [Sense("sentence adverb", _rule(entry))],
    "T/CN": lambda entry, *_: [determiner(_rule(entry), GROUP)],
}


def with_particle(sense: Sense, particle: str) -> Iterator[Sense]:
    """A verb or adjective makes one predicate with the preposition after it: talk-to, proud-of, wake-up."""
    word = f"{sense.features['entry'].word} {particle}"
    intensional = word.replace(" ", "-") in VERBS["intensional"]
    categories = ("IV", "TV") if particle in PARTICLES else ("TV",)
    for category in categories:
        entry = Entry(word, category, intensional=intensional and category == "TV")
        whole = _predicate(entry, sense.category, category, particle=particle, attributive=False)
        yield whole._replace(doubt=sense.doubt, features={**sense.features, **whole.features}).having(
            passive=category == "TV" and particle != "by"
        )


@lru_cache(maxsize=1024)
def passive_adjective(verb: Entry) -> Sense:
    """The stolen things are λy ∃u steal*(u, ˇy)."""
    meaning = read("λy ∃u δ(^u, ^λP P{y})", {"δ": verb.translation or verb.constant})
    return _predicate(
        Entry(verb.word, "ADJ", translation=meaning), "adjective", "IV", attributive=True, predicative=False
    )


def preposition_entry(spelling: str) -> Entry | None:
    return Entry(spelling, "IAV/T", intensional=spelling == "about") if spelling in PREPOSITIONS else None
