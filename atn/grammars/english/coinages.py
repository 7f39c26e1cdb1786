"""Made-up words. One sentence can only guess at them, but a text shows which are meant, and what their stems are."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from atn.grammars.english.classes import FUNCTION_WORDS
from atn.words import dictionary
from atn.words.dictionary import Analysis
from atn.words.guessing import guesses, near_miss
from atn.words.spelling import BASE, COMPARATIVE, PLURAL, regular, stems

_MANY = 2
"""In a text with so many words that are surely made up, a near miss is made up too."""
_SHORTEST_STEM = 3
_SINGULAR = ("a", "an", "each", "every")


class Coinage(NamedTuple):
    spelling: str
    stem: str = ""
    """Where the text shows it."""

    def analyses(self) -> list[Analysis]:
        """A stem that is shown may be of any class, whatever its ending suggests."""
        forms = [
            Analysis(self.stem, part_of_speech, form)
            for part_of_speech in ("NOUN", "VERB", "ADJ")
            for form, spellings in {BASE: (self.stem,), **regular(self.stem, part_of_speech)}.items()
            if self.stem and self.spelling in spellings
        ]
        return forms or [*guesses(self.spelling)]


class Coinages:
    """Those of a text. `is_known` tells of a spelling in lower case."""

    def __init__(self, sentences: Sequence[Sequence[str]], is_known: Callable[[str], bool]) -> None:
        words = [word for sentence in sentences for word in sentence if word.isalpha()]
        self.uses = Counter(map(str.casefold, words))
        self.unknown = {spelling for spelling in self.uses if not is_known(spelling)}
        self.forms = Counter(stem for spelling in self.unknown for stem in _stems(spelling))
        self.counted = {noun for sentence in sentences for noun in _counted(sentence)}
        plain = self.unknown.intersection(words)
        sure = {self._stem(each) or each for each in plain if self._is_repeated(each) or not near_miss(each, ())}
        self.abound = len(sure) >= _MANY
        self.borrowed = {noun for noun in self.counted - self.unknown if self.abound and _is_no_noun(noun)}
        """Words of another class, which the text uses as nouns: every vex is a wug."""

    def of(self, spelling: str) -> Coinage | None:
        """None for a word of the dictionary, and for one that may be a slip."""
        if stem := next((stem for stem in (spelling, *stems(spelling, "s")) if stem in self.borrowed), None):
            return Coinage(spelling, stem)
        if spelling not in self.unknown:
            return None
        is_meant = self._is_repeated(spelling) or (self.abound and not self._has_near_miss(spelling))
        return Coinage(spelling, self._stem(spelling)) if is_meant else None

    def _is_repeated(self, spelling: str) -> bool:
        return self.uses[spelling] > 1 or any(self.forms[stem] > 1 for stem in _stems(spelling))

    def _has_near_miss(self, spelling: str) -> bool:
        """Whether it is a slip for a word that the text has, or for a function word."""
        right = near_miss(spelling, FUNCTION_WORDS["only"])
        return right in self.uses or right in FUNCTION_WORDS["only"]

    def _stem(self, spelling: str) -> str:
        """The one that it shares with other words of the text, or that stands where only a singular can."""
        shared = [stem for stem in _stems(spelling) if self.forms[stem] > 1 or stem in self.counted]
        shared = [stem for stem in shared if stem in self.uses][-1:] or shared
        return shared[0] if len(shared) == 1 else ""


def plurals(spelling: str) -> list[str]:
    """The nouns of which a word in no list may be the plural."""
    if spelling.endswith("men") and len(spelling) >= 2 * _SHORTEST_STEM:
        return [spelling.removesuffix("men") + "man"]
    return [each.lemma for each in guesses(spelling) if each.form == PLURAL]


def comparatives(spelling: str) -> Collection[Analysis]:
    """What a word in no list is before *than*."""
    return [Analysis(stem, "ADJ", COMPARATIVE) for stem in stems(spelling, "er")][-1:]


def _stems(spelling: str) -> list[str]:
    found = [stem for ending in ("s", "ed", "ing") for stem in stems(spelling, ending) if len(stem) >= _SHORTEST_STEM]
    return [spelling, *found]


def _counted(words: Sequence[str]) -> Iterator[str]:
    """Each word that is all there is of a singular noun phrase: every wug is, is a wug."""
    folded = [word.casefold() for word in words]
    for before, word, after in zip(folded, folded[1:], [*folded[2:], "."], strict=False):
        if before in _SINGULAR and after in ("is", "."):
            yield word


def _is_no_noun(spelling: str) -> bool:
    found = {each.part_of_speech for each in dictionary.analyses(spelling)}
    return bool(found) and "NOUN" not in found
