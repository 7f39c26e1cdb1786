"""From the leaves of a tree to words, and from words to the text of a sentence."""

from collections.abc import Sequence

from atn.grammars.english import names
from atn.grammars.english.vocabulary import Found, Vocabulary
from atn.words import dictionary
from atn.words.inflection import inflections

_CLITICS = ("'s", "'", "'re", "'ve", "'ll", "'d", "'m", ",", ".", "!", ";", ")")
_PARTS_OF_SPEECH = ("NOUN", "VERB", "ADJ", "ADV")


def with_root(root: str, words: Vocabulary) -> list[Found]:
    """The dictionary's words of a root are found from the forms of its first word."""
    first, found = root.casefold().partition("-")[0], list[Found]()
    forms = [text for part_of_speech in _PARTS_OF_SPEECH for text in _forms(first, part_of_speech)]
    for text in dict.fromkeys([first, *forms, root.casefold()]):
        found += [(text, usage) for usage in words.common(text)]
        found += [(" ".join(pieces), usage) for pieces, usage in words.phrases.get(text, ())]
    pieces = root.split("-")
    found += [(" ".join(pieces), usage) for length, usage in names.numbers(pieces, 0) if length == len(pieces)]
    if root[0].isupper() or root[0].isdigit():
        found += [(" ".join(pieces), usage) for _, usage in names.times([root], [root.casefold()], 0)]
        found += [(" ".join(pieces), names.name(" ".join(pieces)))]
    return [(text, usage) for text, usage in found if usage.root.casefold() == root.casefold()]


def respelt(words: Sequence[str]) -> list[str]:
    """The rules take "i" for "I", and ' and 's alike."""
    found: list[str] = []
    for word in words:
        if word in ("'", "'s") and found:
            is_plural = any(analysis.form == "plural" for analysis in dictionary.analyses(found[-1]))
            word = "'" if is_plural and found[-1].endswith("s") else "'s"
        found.append("I" if word == "i" else word)
    return found


def written(words: Sequence[str]) -> str:
    text = "".join(word if word in _CLITICS else f" {word}" for word in words)
    return text.strip().replace("( ", "(")


def _forms(lemma: str, part_of_speech: str) -> list[str]:
    return [text for texts in inflections(lemma, part_of_speech).values() for text in texts]
