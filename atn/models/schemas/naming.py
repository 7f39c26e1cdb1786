"""From the name of a table or a column to its English words."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from atn.models.schemas.schema import FLAGS, NUMBERS, Column, Words
from atn.words import dictionary
from atn.words.inflection import inflections
from atn.words.spelling import stems

PREPOSITIONS = (
    *(
        "about",
        "across",
        "after",
        "against",
        "along",
        "at",
        "by",
        "for",
        "from",
        "in",
        "into",
        "near",
        "of",
        "on",
        "over",
    ),
    *("through", "to", "under", "with"),
)
_WORD = re.compile(r"[^\W\d_]+|\d+")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_UNITS = (
    *("millisecond", "second", "minute", "hour", "day", "week", "month", "year", "dollar", "euro", "pound"),
    *("inch", "foot", "mile", "meter", "metre", "kilometer", "gram", "kilogram"),
)
_SIGNS = {"$": " usd", "€": " eur", "£": " gbp", "#": " number "}


@cache
def conventions() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("conventions.toml").read_text("utf-8"))


@lru_cache(maxsize=4096)
def _words_in(identifier: str) -> Words:
    words = _WORD.findall(_HUMP.sub(" ", identifier.translate(str.maketrans(_SIGNS))).lower())
    return tuple(word for each in words for word in conventions()["short"].get(each, each).split())


def words_in(identifier: str) -> list[str]:
    """HireDate, hire_date and "Hire date" are the same two words."""
    return list(_words_in(identifier))


@lru_cache(maxsize=4096)
def singular(word: str) -> str:
    if word == "people":
        return "person"
    nouns = [each for each in dictionary.analyses(word) if each.part_of_speech == "NOUN"]
    if nouns:
        return min(nouns, key=lambda each: (each.form != "plural", -_count(each.lemma, "NOUN"))).lemma
    if word.endswith(("ss", "us", "is")) or dictionary.analyses(word):
        return word
    return next(iter(sorted(stems(word, "s"), key=lambda stem: not stem.endswith("y"))), word)


def plural(word: str) -> str:
    return (*inflections(word, "NOUN")["plural"], word)[0]


def noun(words: Sequence[str]) -> str:
    return " ".join([*words[:-1], *map(singular, words[-1:])])


def without_key(words: Sequence[str]) -> list[str]:
    """Of manager_id and id_manager, manager."""
    kept = list(words)
    for end in (-1, 0):
        if len(kept) > 1 and kept[end] in conventions()["keys"]:
            del kept[end]
    return kept


def table_nouns(table: str) -> Words:
    words = words_in(table)
    words = [word for word in words if word not in conventions()["idle"] and not word.isdecimal()] or words
    if words[-1:] == ["staff"]:
        return "staff member", "staff", "employee"
    return distinct([noun(words), " ".join(map(singular, words))])


def is_person(phrase: str) -> bool:
    head = phrase.rpartition(" ")[2]
    lemma = dictionary.lemma(head, "NOUN")
    return head in conventions()["persons"] or bool(lemma and lemma.traits.get("person", 0) >= 0.4)


def is_place(phrase: str) -> bool:
    lemma = dictionary.lemma(head := phrase.rpartition(" ")[2], "NOUN")
    return head in ("address", "state", "country", "office") or bool(lemma and lemma.traits.get("place", 0) >= 0.4)


def is_quality(word: str) -> bool:
    return is_participle(word) or _count(word, "ADJ") > _count(word, "NOUN")


def is_proper(text: str) -> bool:
    """Paris is, and French is not."""
    return not text.islower() and not dictionary.lemma(text.casefold(), "ADJ")


def is_measure(words: Sequence[str]) -> bool:
    """Whether a column would be a number even if it has only 0 and 1 so far."""
    usual = {word for convention in conventions()["number"] for word in convention["for"]}
    usual |= {"id", "count", "number", "quantity", "score", "level", "rank"}
    return not usual.isdisjoint(words) or singular(words[-1]) != words[-1]


def verb(word: str) -> str | None:
    """The verb that a word is a form of."""
    found = [each.lemma for each in dictionary.analyses(word) if each.part_of_speech == "VERB"]
    return max(found, key=lambda lemma: (lemma == "found", _count(lemma, "VERB")), default=None)


def is_participle(word: str) -> bool:
    forms = {each.form for each in dictionary.analyses(word) if each.part_of_speech == "VERB"}
    return "participle" in forms and "base" not in forms


def agent_verbs(phrase: str) -> Words:
    """A manager manages, an editor edits and a coach coaches. But an order does not ord, and a corner does not corn."""
    head = phrase.rpartition(" ")[2]
    if head in conventions()["agents"]:
        return tuple(conventions()["agents"][head])
    lemma = dictionary.lemma(head, "NOUN")
    if lemma and not {"person", "group"} & {*lemma.traits}:
        return ()
    found = [stem for stem in stems(re.sub("or$", "er", head), "er") if dictionary.lemma(stem, "VERB")]
    found = found or [head] * (is_person(head) and bool(dictionary.lemma(head, "VERB")))
    return tuple(sorted(found, key=lambda stem: -_count(stem, "VERB"))[:1])


def table_verbs(table: str) -> Words:
    """Of a junction table: works_on, Rides, enrollments."""
    first, *rest = words_in(table) or [""]
    if not rest and singular(first) in conventions()["events"]:
        return tuple(conventions()["events"][singular(first)])
    if len(rest) > 1 or (rest and rest[0] not in PREPOSITIONS) or not (root := verb(first)):
        return ()
    return (" ".join([root, *rest]),)


def worded(column: Column) -> Column:
    """The column with the words that its name gives it."""
    words = words_in(column.name)
    if not words:
        return column
    if column.kind in FLAGS:
        return _flag(column, words)
    if column.kind in NUMBERS:
        return _number(column, words)
    if column.is_date:
        return _usual(replace(column, nouns=_dates(words), events=_events(words)), "date", " ".join(words))
    if column.kind == "link" or (len(words) > 1 and words[-1] == "name" and not is_part_of_name(column.name)):
        words = without_key(words[:-1] if len(words) > 1 and words[-1] == "name" else words)
    if len(words) == 2 and words[1] in PREPOSITIONS and (root := verb(words[0])):
        if words[1] == "by":
            return replace(column, inverse=(root,))
        return replace(column, verbs=(" ".join(words) if words[0] == "born" else f"{root} {words[1]}",))
    nouns = distinct([noun(words), *[noun(words_in(column.name))] * (column.kind != "link")])
    return _usual(replace(column, nouns=nouns, inverse=agent_verbs(nouns[0])), "text", nouns[0])


def is_part_of_name(column: str) -> bool:
    return " ".join(words_in(column)) in (*conventions()["first-names"], *conventions()["last-names"], "middle name")


def _flag(column: Column, words: list[str]) -> Column:
    if words[0] in ("has", "have") and words[1:]:
        return replace(column, nouns=(noun(words[1:]),))
    words = [word for word in words if word not in ("is", "was", "flag")] or words
    opposites = [prefix + words[0] for prefix in ("in", "un") if words[1:] == []]
    is_noun = not words[1:] and _count(words[0], "NOUN") > _count(words[0], "ADJ")
    return replace(
        column,
        more=(" ".join(words),),
        less=tuple(word for word in opposites if dictionary.lemma(word, "ADJ")),
        nouns=(noun(words),) * is_noun,
    )


def _number(column: Column, words: list[str]) -> Column:
    units, whole = column.units, " ".join(words)
    is_unit = words[-1] in conventions()["units"] or (
        singular(words[-1]) in _UNITS and singular(words[-1]) != words[-1]
    )
    if is_unit and words[1:] and words[-2] not in ("of", "number"):
        units = tuple(conventions()["units"].get(words[-1], [singular(words[-1])]))
        words = words[: -2 if words[-2] == "in" and words[2:] else -1]
    counted = [word for word in words if word not in ("number", "of", "count", "n")]
    is_count = words[-1] == "count" or words[0] in ("number", "n") or singular(words[-1]) != words[-1]
    counts = (noun(counted),) if is_count and counted else ()
    units = units or tuple(word for word in counts if word in _UNITS)
    nouns = distinct([noun(words), whole * is_unit]) * (not counts or words[-1] == "count")
    events = _events(words) if "year" in words or is_participle(words[0]) else ()
    column = replace(column, nouns=nouns, counts=counts, units=units, events=events)
    column = as_year(column) if "year" in words else column
    return _usual(column, "number", " ".join(words) if "year" in words else noun(counted or words))


def as_year(column: Column) -> Column:
    return _usual(column, "number", "year")


def _dates(words: list[str]) -> Words:
    if words[-1] in PREPOSITIONS or (is_participle(words[0]) and not words[1:]):
        return (f"{words[0]} date",)
    return (" ".join(words),)


def _events(words: Sequence[str]) -> Words:
    """Of hire_date, hire; of created_at, create."""
    rest = [word for word in words if word not in ("date", "day", "time", "year", *PREPOSITIONS)]
    if len(rest) != 1:
        return ()
    if rest[0] == "born":
        return ("born",)
    return tuple(conventions()["events"].get(rest[0]) or filter(None, [verb(rest[0])]))


def _usual(column: Column, group: str, phrase: str) -> Column:
    """With the words of each convention that fits. The column's own units come before the usual ones."""
    for convention in conventions()[group]:
        if any(phrase == word or phrase.endswith(f" {word}") for word in convention["for"]):
            more = {
                key: distinct([*getattr(column, key), *words])
                for key, words in convention.items()
                if key != "for" and not (key == "units" and column.units)
            }
            column = replace(column, **more)  # type: ignore[arg-type]
    return column


def distinct(words: Iterable[str]) -> Words:
    return tuple(dict.fromkeys(filter(None, words)))


def _count(word: str, part_of_speech: str) -> int:
    return lemma.count + 1 if (lemma := dictionary.lemma(word, part_of_speech)) else 0
