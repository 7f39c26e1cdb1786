"""From a lemma to its forms."""

import re
from collections.abc import Mapping
from functools import lru_cache

from atn.words import extract
from atn.words.spelling import PLURAL, regular, stems


@lru_cache(maxsize=8192)
def inflections(lemma: str, part_of_speech: str) -> Mapping[str, tuple[str, ...]]:
    """The spellings of each form but the base, the usual one first: the dictionary's, or else the regular ones.

    A form may have no spelling, as the comparative of *beautiful* has none.
    Of several words, a verb inflects the first (looks after) and any other the last (ice creams, bus-drivers).
    """
    lemma = lemma.lower()
    if not extract.fields(lemma, part_of_speech):
        before, head, after = _around_head(lemma, part_of_speech)
        if head != lemma:
            forms = inflections(head, part_of_speech)
            return {form: tuple(before + spelling + after for spelling in forms[form]) for form in forms}
    usual = regular(lemma, part_of_speech)
    listed = extract.field(lemma, part_of_speech, 3)
    if not listed:
        return usual
    return {form: () if text == "-" else tuple(text.split("/")) for form, text in zip(usual, listed, strict=True)}


def tolerated(lemma: str, part_of_speech: str) -> Mapping[str, tuple[str, ...]]:
    """The forms of a word that a user defines, who may mean by it what the dictionary does not.

    The regular spelling follows the listed ones, unless those are the irregular forms of a common word.
    A noun that is a plural already, such as *troops*, is its own plural.
    """
    lemma = lemma.lower()
    before, head, after = _around_head(lemma, part_of_speech)
    is_common = extract.field(head, part_of_speech) not in ([], ["0"])
    forms = dict(inflections(lemma, part_of_speech))
    for form, (spelling,) in regular(head, part_of_speech).items():
        if not is_common or not forms[form] or (form == PLURAL and lemma in forms[form]):
            forms[form] += (before + spelling + after,)
    if PLURAL in forms and _is_plural(head):
        forms[PLURAL] += (lemma,)
    return {form: tuple(dict.fromkeys(spellings)) for form, spellings in forms.items()}


def _is_plural(noun: str) -> bool:
    singulars = [word for word in (*extract.field(noun, "FORM"), *stems(noun, "s")) if extract.fields(word, "NOUN")]
    return any(noun in inflections(word, "NOUN")[PLURAL] for word in singulars)


def _around_head(lemma: str, part_of_speech: str) -> tuple[str, str, str]:
    """The word of a lemma that takes the ending, between what stands before it and what stands after it."""
    if part_of_speech == "VERB" and " " in lemma:
        head, space, after = lemma.partition(" ")
        return "", head, space + after
    head = re.split("[ -]", lemma)[-1] or lemma
    return lemma.removesuffix(head), head, ""
