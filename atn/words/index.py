"""A lexicon's entries, found by how a word is spelt. None is inflected until a sentence may have it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from atn.words import extract
from atn.words.entries import VERBS, Entry
from atn.words.inflection import tolerated

PARTS_OF_SPEECH = {"CN": "NOUN", "ADJ": "ADJ", **dict.fromkeys(VERBS, "VERB")}

_RUN = re.compile(r"\w+")
_LONGEST_ENDING = 4
"""That of stop-ping."""
_LOST = ("", "e", "y", "ie")
"""What a stem may lose before an ending: bak-ing, tr-ies, d-ying."""


class EntryIndex:
    def __init__(self, entries: Sequence[Entry]) -> None:
        self.entries = entries
        self._numbers: dict[str, list[int]] = {}
        """By the first run of letters in an entry's lemma, and in each form that it gives."""
        for number, entry in enumerate(entries):
            self._numbers.setdefault(_first_run(entry.word), []).append(number)
            for spellings in entry.forms.values():
                for spelling in spellings:
                    self._numbers.setdefault(_first_run(spelling), []).append(number)

    def beginning(self, words: Iterable[str]) -> list[Entry]:
        """Every entry that has a form which begins with one of these words, and a few more, in the file's order."""
        runs: set[str] = set()
        for word in {word.casefold() for word in words} if self.entries else ():
            run = _first_run(word)
            runs.update(run[: len(run) - cut] + lost for cut in range(_LONGEST_ENDING + 1) for lost in _LOST)
            runs.update(_first_run(lemma) for form in {word, run} for lemma in extract.field(form, "FORM"))
        numbers = {number for run in runs for number in self._numbers.get(run, ())}
        return [self.entries[number] for number in sorted(numbers)]


def inflected(entry: Entry) -> Entry:
    """The entry with the usual spellings of the forms that it does not give. A participle is like a given past."""
    part_of_speech = PARTS_OF_SPEECH.get(entry.category)
    if part_of_speech is None:
        return entry
    usual = dict(tolerated(entry.word, part_of_speech))
    if "past" in entry.forms and usual["participle"] == usual["past"]:
        usual["participle"] = entry.forms["past"]
    return replace(entry, forms={**usual, **entry.forms})


def _first_run(text: str) -> str:
    text = text.casefold()
    return text if text.isalnum() else found[0] if (found := _RUN.search(text)) else ""
