"""The senses of the words of a sentence."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from atn.grammars.english import content_words, context, dictionary
from atn.grammars.english.function_words import FUNCTION_WORDS
from atn.grammars.english.names import Capitals, is_reserved
from atn.grammars.english.senses import Sense, Senses
from atn.words.entries import VERBS, Entry

_ALSO_VERBS = ("do", "does", "did", "have", "has", "had", "back", "down")


class Words:
    """The function words and the dictionary, with the entries of a lexicon file before them."""

    def __init__(self, listed: Iterable[Entry] = ()) -> None:
        self.listed = tuple(listed)
        self.overridden = {entry.place for entry in self.listed}
        self.by_spelling: dict[str, list[Entry]] = {}
        for entry in self.listed:
            for spelling in dict.fromkeys([entry.word.lower(), *sum(entry.forms.values(), ())]):
                self.by_spelling.setdefault(spelling, []).append(entry)
        spellings = (*FUNCTION_WORDS, *dictionary.UNCOVERED, *self.by_spelling)
        self.phrases = {spelling for spelling in spellings if " " in spelling}
        self.common = lru_cache(maxsize=8192)(self._common)

    def of_sentence(self, words: Sequence[str]) -> list[list[Sense]]:
        spellings, capitals = [word.lower() for word in words], Capitals(words, self.common, self.name)
        return [capitals.with_names(context.senses_at(spellings, at, self.common), at) for at in range(len(words))]

    def is_known(self, word: str) -> bool:
        return word.lower() in FUNCTION_WORDS or bool(self.common(word.lower()))

    def name(self, name: str) -> Senses:
        """The senses of some text as a name."""
        listed = [entry for entry in self.by_spelling.get(name.lower(), ()) if entry.category == "T"]
        entries = listed or [dictionary.name_entry(name)]
        return [sense for entry in entries for sense in content_words.senses(entry, name.lower())]

    def _common(self, spelling: str) -> Senses:
        """The senses of a spelling in lower case, whatever stands around it. Of names, only the listed ones."""
        listed = self.by_spelling.get(spelling, ())
        found = [sense for entry in listed for sense in content_words.senses(entry, spelling, listed=True)]
        replaced = {sense.category for sense in found}
        if "quantifier" in replaced:
            replaced.add("determiner")  # As "everyone" is, which has its noun in it.
        found += [sense for sense in FUNCTION_WORDS.get(spelling, ()) if sense.category not in replaced]
        for entry in _entries(spelling):
            if entry.place not in self.overridden:
                found += content_words.senses(entry, spelling)
        return context.weighed(spelling, found, bool(listed))


def _entries(spelling: str) -> Iterator[Entry]:
    if preposition := content_words.preposition_entry(spelling):
        yield preposition
    if spelling in _ALSO_VERBS:
        yield from (entry for entry in dictionary.entries(spelling) if entry.category in VERBS)
    elif not is_reserved(spelling):
        yield from dictionary.entries(spelling)
