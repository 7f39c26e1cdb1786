"""Which words may be names. A capitalised word keeps its other senses too, and the network decides."""

from collections.abc import Callable, Iterator, Sequence

from atn.grammars.english.dictionary import NAMES, UNCOVERED, is_common_noun, is_given_name
from atn.grammars.english.features import PLURAL, SINGULAR, UNUSUAL
from atn.grammars.english.function_words import FUNCTION_WORDS
from atn.grammars.english.senses import Sense, Senses
from atn.words.spelling import PROGRESSIVE

_LONGEST_NAME = 5


def is_reserved(spelling: str) -> bool:
    """Whether a word is a function word, of the fragment or outside it."""
    return spelling in FUNCTION_WORDS or spelling in UNCOVERED


def _is_capitalised(word: str) -> bool:
    return word[0].isalpha() and not word[0].islower() and (word == "May" or not is_reserved(word.lower()))


class Capitals:
    """One sentence. `common` gives the senses of a spelling, and `named` those of some text as a name."""

    def __init__(self, words: Sequence[str], common: Callable[[str], Senses], named: Callable[[str], Senses]) -> None:
        self.words, self.common, self.named = words, common, named
        self.is_title = not any(word[0].islower() for word in words)
        self.tell_nothing = self.is_title and (
            all(word == word.upper() for word in words)
            or any(word.isalpha() and word.lower() in FUNCTION_WORDS for word in words[1:])
        )
        """In "ALICE IS TALL" and "Alice Is Tall", a capital is no sign of a name."""

    def with_names(self, senses: Senses, position: int) -> list[Sense]:
        """A word's senses, with the names that it is or begins."""
        word, spelling = self.words[position], self.words[position].lower()
        if word.startswith('"') and (quoted := word.strip('" ')):
            return [*self.named(quoted)]
        listed = [sense for sense in senses if sense.category == "name"]
        others = [sense for sense in senses if sense.category != "name"]
        known = bool(listed) or is_given_name(spelling)
        if not _is_capitalised(word):
            names = listed or self.named(word.title()) if known else []
            return others + [name.doubted(UNUSUAL) if others else name for name in names]
        if not known and not position and self._begins_no_name(others):
            return others
        alone, longer = self.named(word), list(self._longer_names(position, others))
        if others and not known and (self.tell_nothing or spelling in NAMES["peoples"]):
            alone = [name.doubted(UNUSUAL) for name in alone]
        elif position and not self.tell_nothing:
            others = [sense.doubted(UNUSUAL) for sense in others if self.is_title or sense.category != "verb"]
        if self.tell_nothing:
            longer = [name.doubted(UNUSUAL) for name in longer]
        return [*alone, *longer, *others, Sense("capitalised")]

    def _second_word(self) -> str:
        return self.words[1].lower() if self.words[1:] else ""

    def _begins_no_name(self, senses: Senses) -> bool:
        """Nobody is called Dogs in "Dogs barked", or Smoking in "Smoking kills"; but in "Brooks sings" someone is."""
        plurals = [sense for sense in senses if sense.category == "noun" and sense.features["number"] == PLURAL]
        if any(sense.has_form(PROGRESSIVE) for sense in senses) or any(is_common_noun(noun.root) for noun in plurals):
            return True
        forms = {form for sense in self.common(self._second_word()) for form in sense.features.get("forms", ())}
        return bool(plurals) and forms & {SINGULAR, PLURAL} != {SINGULAR}

    def _longer_names(self, start: int, senses: Senses) -> Iterator[Sense]:
        """New York, Mary Smith; but not Yesterday Alice, or Poor Bob."""
        if not start and not is_given_name(self.words[0].lower()):
            categories = {sense.category for sense in senses}
            if "adverb" in categories or (categories & {"adjective", "verb"} and is_given_name(self._second_word())):
                return
        for end in range(start + 2, min(start + _LONGEST_NAME, len(self.words)) + 1):
            if not _is_capitalised(self.words[end - 1]):
                return
            yield from (name._replace(length=end - start) for name in self.named(" ".join(self.words[start:end])))
