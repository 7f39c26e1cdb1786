"""What can be told of the words around a word before the sentence is parsed."""

from collections.abc import Sequence
from itertools import dropwhile, takewhile

from atn.grammars.english.classes import FUNCTION_WORDS, NOUNS
from atn.words import dictionary
from atn.words.relations import implies

Words = Sequence[str]


def head(words: Words) -> str:
    """The noun that ends the first stretch of words that are no function words."""
    stretch = takewhile(is_content, dropwhile(lambda word: word in FUNCTION_WORDS["only"], words))
    nouns = [noun for word in stretch if dictionary.lemma(noun := stem(word), "NOUN")]
    return nouns[-1] if nouns else ""


def is_content(word: str) -> bool:
    return word[0].isalpha() and word not in FUNCTION_WORDS["only"] and word not in FUNCTION_WORDS["dating"]


def singular(word: str) -> str:
    return next((each.lemma for each in dictionary.analyses(word) if each.form == "plural"), "")


def stem(noun: str) -> str:
    return singular(noun) or noun


def is_among(noun: str, listed: str) -> bool:
    """It may be in the plural."""
    return any(implies(stem(noun), kind, "NOUN") for kind in NOUNS[listed])
