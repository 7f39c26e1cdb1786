"""The regular forms of English, and the rules of spelling that add an ending or take it off."""

import re
from collections.abc import Iterator, Sequence

BASE, PLURAL, THIRD_PERSON, PAST, PARTICIPLE = "base", "plural", "third_person", "past", "participle"
PROGRESSIVE, COMPARATIVE, SUPERLATIVE = "progressive", "comparative", "superlative"

ENDINGS = {
    "NOUN": {PLURAL: "s"},
    "VERB": {THIRD_PERSON: "s", PAST: "ed", PARTICIPLE: "ed", PROGRESSIVE: "ing"},
    "ADJ": {COMPARATIVE: "er", SUPERLATIVE: "est"},
    "ADV": {COMPARATIVE: "er", SUPERLATIVE: "est"},
}
"""The inflected forms of each part of speech, with their regular endings."""

Forms = dict[str, tuple[str, ...]]

_SHORT_SYLLABLE = re.compile(r"(?:.*-)?y?(?:[^aeiouy-]|qu)*[aeiouy][bdfgklmnprstvz]")
_VOWEL_SOUND = re.compile(r"(?!u[bcfklrstv][aeiou]|uni(?![mn])|eu|ewe|onc?e\b)[aeiou]|hour|heir|hono|honest", re.I)


def regular(lemma: str, part_of_speech: str) -> Forms:
    return {form: (suffixed(lemma, ending),) for form, ending in ENDINGS[part_of_speech].items()}


def suffixed(stem: str, ending: str) -> str:
    """A stem with an ending: boxes, tries, tried, dying, baking, stopped."""
    if re.search("(?:[^aeiou]|qu)y$", stem) and not ending.startswith("i"):
        return stem[:-1] + ("ies" if ending == "s" else "i" + ending)
    if ending == "s":
        return stem + ("es" if stem.endswith(("s", "x", "z", "ch", "sh")) else "s")
    if ending[0] not in "aeiouy":
        return stem + ending
    if ending == "ing" and stem.endswith("ie"):
        return stem[:-2] + "ying"
    if stem.endswith("e") and not (ending == "ing" and stem.endswith(("ee", "oe", "ye"))):
        return stem[:-1] + ending
    return stem + stem[-1] + ending if _SHORT_SYLLABLE.fullmatch(stem) else stem + ending


def stems(spelling: str, ending: str) -> Iterator[str]:
    """Each stem to which `suffixed` adds the ending to give the spelling."""
    if spelling.endswith(ending):
        cut = spelling.removesuffix(ending)
        candidates = cut, cut + "e", cut[:-1], cut[:-1] + "y", cut[:-2] + "y", cut[:-1] + "ie"
        yield from (stem for stem in dict.fromkeys(candidates) if stem and suffixed(stem, ending) == spelling)


def with_articles(words: Sequence[str]) -> list[str]:
    """The words with *a* or *an*, whichever is spoken before the next."""
    return [
        ("an" if _VOWEL_SOUND.match(following) else "a") if word in ("a", "an") and following else word
        for word, following in zip(words, [*words[1:], ""], strict=False)
    ]
