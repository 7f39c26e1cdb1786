"""What the other words of a sentence show of one: that it cannot have some category, or is less likely to."""

from collections.abc import Callable, Sequence
from itertools import combinations, takewhile

from atn.grammars.english.classes import FUNCTION_WORDS, NOUNS, POLARITY
from atn.words import dictionary
from atn.words.relations import are_opposed, implies

Words = Sequence[str]
_OFF_THE_NOUN, _NO_COLOUR = 0.3, 3


def is_cued(category: str, folded: Words, position: int) -> bool:
    return category not in _CUES or _CUES[category](folded[:position], folded[position + 1 :])


def doubt(category: str, folded: Words, position: int) -> float:
    """A tool is what something is done with, and olive oil is of olives, whatever its colour."""
    word, after = folded[position], folded[position + 1 :]
    if category == "Prep" and word == "with":
        noun = next((each for each in after if each not in FUNCTION_WORDS["only"]), "")
        return _OFF_THE_NOUN * _is_among(_singular(noun) or noun, "tools")
    is_flavour = category == "ADJ" and word in NOUNS["flavours"] and after
    return _NO_COLOUR * _is_among(_singular(after[0]) or after[0], "flavoured") if is_flavour else 0


def _is_among(noun: str, listed: str) -> bool:
    return any(implies(noun, kind, "NOUN") for kind in NOUNS[listed])


def _is_denied(before: Words) -> bool:
    return any(word in POLARITY["denying"] or word.endswith("n't") for word in before)


def _lists_unlike_kinds(words: Words) -> bool:
    """Whether the words begin with a list of plurals, such as "cats and dogs", of which nothing can be two."""
    nouns = [*takewhile(bool, (_singular(word) for word in words if word not in (",", "and")))]
    return len(nouns) > 1 and all(_exclude(*pair) for pair in combinations(nouns, 2))


def _singular(word: str) -> str:
    return next((each.lemma for each in dictionary.analyses(word) if each.form == "plural"), "")


def _exclude(noun: str, other: str) -> bool:
    are_taxa = _is_among(noun, "taxa") and _is_among(other, "taxa")
    are_nested = implies(noun, other, "NOUN") or implies(other, noun, "NOUN")
    return (are_taxa and not are_nested) or are_opposed(noun, other, "NOUN")


_CUES: dict[str, Callable[[Words, Words], bool]] = {
    "Either": lambda before, after: "or" in after,
    "Both": lambda before, after: "and" in after,
    "Any": lambda before, after: "or" in after,
    "Or-both": lambda before, after: "or" in before,
    "Comprise": lambda before, after: "and" in after and _lists_unlike_kinds(after),
    "Side": lambda before, after: "the" not in before[-1:] and POLARITY["remaining"].keys().isdisjoint(before),
    "Each-day": lambda before, after: not _is_denied(before),
    "Any-day": lambda before, after: _is_denied(before),
}
