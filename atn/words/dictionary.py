"""The open classes: what a spelling is a form of, and what is known of a lemma or a name."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from atn.words import extract
from atn.words.inflection import inflections
from atn.words.spelling import BASE, ENDINGS, stems


class Analysis(NamedTuple):
    lemma: str
    part_of_speech: str
    form: str


class Lemma(NamedTuple):
    count: int  # type: ignore[assignment]  # It hides tuple.count, which is of no use here.
    """How often WordNet's tagged texts have the word in this part of speech."""
    senses: int
    traits: Mapping[str, float]
    """The share of the word's use that has each trait. A trait that it never has is absent."""


@lru_cache(maxsize=8192)
def analyses(spelling: str) -> tuple[Analysis, ...]:
    """Every form of a listed word that has this lower-case spelling."""
    irregular = extract.field(spelling, "FORM")
    found = []
    for part_of_speech, endings in ENDINGS.items():
        regular = [stem for ending in endings.values() for stem in stems(spelling, ending)]
        for word in dict.fromkeys([spelling, *irregular, *regular]):
            if lemma(word, part_of_speech):
                forms = {BASE: (word,), **inflections(word, part_of_speech)}
                found += [Analysis(word, part_of_speech, form) for form in forms if spelling in forms[form]]
    return tuple(found)


@lru_cache(maxsize=8192)
def lemma(word: str, part_of_speech: str) -> Lemma | None:
    fields = extract.fields(word, part_of_speech)
    return _lemma(fields) if fields else None


def particles(verb: str) -> Mapping[str, Lemma]:
    """The verbs of two words that begin with this one, by their second word."""
    rows = (line.split("\t") for line in extract.lines(f"{verb} WITH "))
    return {key.split()[-1]: _lemma(fields) for key, *fields in rows}


def name(word: str) -> Mapping[str, float] | None:
    """The traits of a proper name, given in lower case."""
    fields = extract.fields(word, "NAME")
    return _traits(fields[0].split()) if fields else None


def homeland(adjective: str) -> list[str]:
    """The names of the place that it relates to, in lower case: *french* has *france* and *french republic*."""
    part, _, whole = adjective.rpartition("-")
    if part in ("north", "south", "east", "west", "central"):
        return [f"{part} {name}" for name in homeland(whole)]
    return [name.replace("_", " ") for name in extract.field(adjective, "PLACE")]


def common(part_of_speech: str, n: int) -> list[str]:
    """The n most frequent lemmas, or all that the tagged texts have if those are fewer."""
    return extract.field("#common", part_of_speech)[:n]


def _lemma(fields: list[str]) -> Lemma:
    count, senses, traits, *_ = *fields, ""
    return Lemma(int(count), int(senses), _traits(traits.split()))


def _traits(items: Iterable[str]) -> dict[str, float]:
    """An item is a trait, with its percentage unless that is 100."""
    return {trait: int(percentage or 100) / 100 for trait, _, percentage in (item.partition("=") for item in items)}
