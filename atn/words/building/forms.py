"""The forms of a listed word, from our tables, WordNet's exceptions and the regular rules, in that order."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from atn.words.spelling import PARTICIPLE, PAST, PLURAL, PROGRESSIVE, THIRD_PERSON, Forms, regular, suffixed

_PREFIX = re.compile(r".+-|back|be|fore|in|inter|joy|lip|mis|off|out|over|pre|proof|re|tele|type|un|under|up|with")
_GRADABLE = re.compile(r"y?[^aeiouy]*[aeiouy]+[^aeiouy]*(?:ue|e|y|ey|[^aeiouy]le|ow)?(?<![^e]ed)")
"""One syllable, or two of which the second is weak."""


class Inflector:
    def __init__(self, tables: Mapping[str, Any]) -> None:
        self.rows = {name: _rows(tables[name]) for name in ("verbs", "nouns", "adjectives", "adverbs")}
        self.lists = {name: set(text.split()) for name, text in tables["lists"].items()}

    def forms(self, word: str, part_of_speech: str, exceptions: Sequence[str], is_plain: bool) -> Forms:
        """`is_plain` is false of an adjective that is capitalised or relational, and so has no degrees."""
        if part_of_speech == "VERB":
            return self._verb(word, exceptions)
        if part_of_speech == "NOUN":
            return {PLURAL: self._plurals(word, exceptions)}
        usual = regular(word, part_of_speech)
        if row := self.rows["adjectives" if part_of_speech == "ADJ" else "adverbs"].get(word):
            return dict(zip(usual, row, strict=True))
        if part_of_speech == "ADV":
            takes_er = word in self.lists["adverbs_with_er"]
        elif word in self.lists["adjectives_without_er"]:
            takes_er = False
        else:
            takes_er = bool(
                exceptions or word in self.lists["adjectives_with_er"] or (is_plain and _GRADABLE.fullmatch(word))
            )
        listed = zip(usual, ("er", "est"), strict=True)
        return {form: (_ending(exceptions, ending) or usual[form]) if takes_er else () for form, ending in listed}

    def _verb(self, word: str, exceptions: Sequence[str]) -> Forms:
        forms = regular(word, "VERB")
        if re.search("[^aeiou]o$", word):
            forms[THIRD_PERSON] = (word + "es",) if word.endswith(("go", "do")) else (word + "es", word + "s")
        longer = word + ("k" if word.endswith("c") else word[-1])
        is_doubled = longer + "ing" in exceptions or longer + "ed" in exceptions or word in self.lists["doubled"]
        either = word in self.lists["doubled_or_not"] or bool(re.search("[aeiouy][^aeiouy]+[iu]?[aeiou]l$", word))
        if is_doubled or either:
            for form, ending in (PAST, "ed"), (PARTICIPLE, "ed"), (PROGRESSIVE, "ing"):
                single = (word + ending,) if either and word not in self.lists["doubled"] else ()
                forms[form] = (*single, longer + ending)
        for cut in range(len(word) - 1):
            prefix, row = word[:cut], self.rows["verbs"].get(word[cut:], [])
            derived = [tuple(prefix + spelling for spelling in spellings) for spellings in row]
            attested = {spelling for spellings in derived[:2] for spelling in spellings} & {*exceptions} - {
                longer + "ed"
            }
            if row and (not prefix or attested or _PREFIX.fullmatch(prefix)):
                return forms | dict(zip((PAST, PARTICIPLE, THIRD_PERSON, PROGRESSIVE), derived, strict=False))
        return forms

    def _plurals(self, word: str, exceptions: Sequence[str]) -> tuple[str, ...]:
        usual = suffixed(word, "s")
        if word in self.rows["nouns"]:
            return self.rows["nouns"][word][0]
        if word in self.lists["same_in_plural"] or re.search("(?:sheep|deer|craft|ics|[^eh]ese)$", word):
            return (word,)
        if word in self.lists["same_in_plural_or_not"] or word.endswith("fish"):
            return word, usual
        if word.endswith("man") and word not in self.lists["regular_in_man"]:
            return (word[:-2] + "en",)
        if word.endswith("person"):
            return word.removesuffix("person") + "people", usual
        if word.endswith("ful"):
            return usual, word.removesuffix("ful") + ("esful" if word.endswith("ssful") else "sful")
        if word.endswith("itis"):
            return usual, word[:-1] + "des"
        if word in self.lists["hard_ch"]:
            return (word + "s",)
        if word.endswith("sis"):
            return (word[:-2] + "es",)
        if stem := re.search("(?:child|foot|loaf|wife|knife)$", word):
            return (word[: stem.start()] + self.rows["nouns"][stem[0]][0][0],)
        if word in self.lists["os_or_oes"]:
            return usual, word + "es"
        if exceptions and re.search("-|(?:fe?|tooth|[lm]ouse|goose|z)$", word):
            return tuple(exceptions)
        # A learned plural, such as formulae, stands beside the regular one.
        return tuple(dict.fromkeys([*_ending(exceptions, "oes"), usual, *exceptions]))


def _ending(spellings: Sequence[str], ending: str) -> tuple[str, ...]:
    return tuple(spelling for spelling in spellings if spelling.endswith(ending))


def _rows(table: str) -> dict[str, list[tuple[str, ...]]]:
    rows = (row.split() for row in re.split("[,\n]", table) if row.strip())
    return {word: [tuple(form.split("/")) for form in forms] for word, *forms in rows}
