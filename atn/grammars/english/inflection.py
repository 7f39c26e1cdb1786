"""Lemmas and inflections, from lemminflect."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from atn.errors import needs_extra
from atn.words.spelling import COMPARATIVE, PARTICIPLE, PAST, PLURAL, PROGRESSIVE, THIRD_PERSON

TAGS = {
    "NOUN": {PLURAL: "NNS"},
    "VERB": {THIRD_PERSON: "VBZ", PAST: "VBD", PARTICIPLE: "VBN", PROGRESSIVE: "VBG"},
    "ADJ": {COMPARATIVE: "JJR"},
}
"""The forms of each part of speech, with their Penn Treebank tags."""


@cache
def _lemminflect() -> Any:
    with needs_extra("english", "inflecting English words"):
        import lemminflect
    return lemminflect


def lemmas(spelling: str) -> Mapping[str, tuple[str, ...]]:
    """The lemmas that the dictionary has for a spelling, by part of speech."""
    return _lemminflect().getAllLemmas(spelling)  # type: ignore[no-any-return]


@lru_cache(maxsize=8192)
def inflections(lemma: str, part_of_speech: str) -> Mapping[str, tuple[str, ...]]:
    """The spellings of each form: the dictionary's, or else the regular ones.

    Of several words, a verb inflects the first (looks after) and any other the last (ice creams, bus-drivers).
    """
    words = re.split("( )" if part_of_speech == "VERB" else "([ -])", lemma.lower())
    head = 0 if part_of_speech == "VERB" else len(words) - 1
    tagged = _lemminflect().getAllInflections(words[head], part_of_speech)
    tagged = tagged or _lemminflect().getAllInflectionsOOV(words[head], part_of_speech)
    forms = {form: tagged.get(tag, ()) for form, tag in TAGS[part_of_speech].items()}
    if part_of_speech == "VERB" and all(spelling.endswith("ed") for spelling in forms[PARTICIPLE]):
        # The dictionary leaves out a participle that is spelled as the past is.
        forms[PARTICIPLE] = tuple(dict.fromkeys(forms[PARTICIPLE] + forms[PAST]))
    if part_of_speech == "NOUN":
        # It gives the singular as a plural of any noun that can be a mass noun, such as "dog".
        forms[PLURAL] = tuple(spelling for spelling in forms[PLURAL] if spelling != words[head])
    return {
        form: tuple("".join([*words[:head], spelling, *words[head + 1 :]]) for spelling in spellings)
        for form, spellings in forms.items()
    }
