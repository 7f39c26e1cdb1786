"""What generation needs of English: the words to draw from, the words of a leaf, and how a sentence is written."""

from collections.abc import Sequence

from atn.grammars.english import names
from atn.grammars.english.vocabulary import Found, Vocabulary
from atn.words import dictionary
from atn.words.inflection import inflections

_CLITICS = ("'s", "'", "'re", "'ve", "'ll", "'d", "'m", ",", ".", "!", ";", ")")
_COMMON = {"NOUN": 150, "VERB": 120, "ADJ": 60, "ADV": 30}
_NAMES = "Alice Bob Carol David Mary John Paris London Monday 1990 two three ten first"
_USUAL = 2.5


def usual_words(words: Vocabulary) -> dict[str, list[Found]]:
    """The lexicon's words and the commonest others, each in its usual senses."""
    found = {text: words.of_sentence(["the", text])[1] for text in _NAMES.split()}
    for part_of_speech, number in _COMMON.items():
        for lemma in dictionary.common(part_of_speech, number):
            for text in (lemma, *_forms(lemma, part_of_speech)):
                found[text] = [
                    (text, usage) for usage in words.common(text) if usage.needs in ("", "to", "in", "with", "up")
                ]
    for pieces, usage in (pair for pairs in words.phrases.values() for pair in pairs):
        found.setdefault(text := " ".join(pieces), []).append((text, usage))
    return {text: [pair for pair in pairs if pair[1].cost <= _USUAL] for text, pairs in found.items()}


def with_root(root: str, words: Vocabulary) -> list[Found]:
    """The dictionary's words of a root are found from the forms of its first word."""
    first, found = root.casefold().partition("-")[0], list[Found]()
    forms = [text for part_of_speech in _COMMON for text in _forms(first, part_of_speech)]
    for text in dict.fromkeys([first, *forms, root.casefold()]):
        found += [(text, usage) for usage in words.common(text)]
        found += [(" ".join(pieces), usage) for pieces, usage in words.phrases.get(text, ())]
    pieces = root.split("-")
    found += [(" ".join(pieces), usage) for length, usage in names.numbers(pieces, 0) if length == len(pieces)]
    if root[0].isupper() or root[0].isdigit():
        found += [(" ".join(pieces), usage) for _, usage in names.times([root], [root.casefold()], 0)]
        found += [(" ".join(pieces), names.name(" ".join(pieces)))]
    return [(text, usage) for text, usage in found if usage.root.casefold() == root.casefold()]


def written(words: Sequence[str]) -> str:
    text = "".join(word if word in _CLITICS else f" {word}" for word in words)
    return text.strip().replace("( ", "(")


def _forms(lemma: str, part_of_speech: str) -> list[str]:
    return [text for texts in inflections(lemma, part_of_speech).values() for text in texts]
