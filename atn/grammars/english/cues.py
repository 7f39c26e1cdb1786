"""What the other words of a sentence show of one: that it cannot have some category."""

from collections.abc import Callable
from itertools import combinations, dropwhile, pairwise, takewhile

from atn.grammars.english.classes import ADJECTIVES, FUNCTION_WORDS, NOUNS, POLARITY, PREPOSITIONS, VERBS
from atn.grammars.english.names import is_given
from atn.grammars.english.neighbours import Words, head, is_among, is_content, singular
from atn.words import dictionary
from atn.words.numerals import numeral
from atn.words.relations import are_opposed, implies


def is_cued(category: str, folded: Words, position: int) -> bool:
    return category not in _CUES or _CUES[category](folded[:position], folded[position + 1 :])


def _is_of_whole(words: Words) -> bool:
    """Whether a predicate is one that a kind or a group has, and its members lack."""
    words = [*dropwhile(lambda word: word in ("not", "now", "quite", "very") or word.endswith("ly"), words), "."]
    if words[0] in ("a", "an"):
        stretch = [*takewhile(is_content, words[1:])]
        return bool(stretch) and stretch[-1] in NOUNS["wholes"] and "of" not in words
    return words[0] in ADJECTIVES["of-kinds"] and words[1] in (".", "in", "on", "here", "there", "today")


def _are_parts(before: Words, after: Words) -> bool:
    """Whether a kind that has parts comes before, and after it only its parts, with at most their number."""
    *number, last = after or [""]
    noun = singular(last) or last * (last in NOUNS["mass"])
    is_part = noun in NOUNS["parts"] or implies(noun, "body-part", "NOUN")
    is_part = is_part and bool(before) and is_among(before[-1], "having-parts")
    return is_part and (not number or any(length == len(number) for length, *_ in numeral(number, 0)))


def _is_fancy(before: Words, after: Words) -> bool:
    """Not where "in" belongs to the word before it: interested in her opinion, invested in her dream."""
    noun = head([word for word in after[:4] if word != "'s"])
    if not before or before[-1] in (",", "."):
        return noun in NOUNS["fancies"]
    analyses = dictionary.analyses(before[-1])
    takes_in = any(f"{each.lemma}-in" in VERBS["nowhere"] or each.lemma in NOUNS["mass"] for each in analyses)
    return noun in NOUNS["dreams"] and not takes_in and before[-1] not in ADJECTIVES["participles"]


def _begins_predicate(before: Words, after: Words) -> bool:
    """After "a friend of Bob", "and a teacher" does. After "a mother of two boys", "and a girl" does not."""
    marker = next((word for word in reversed(before) if word in FUNCTION_WORDS["only"]), "")
    is_role = list(after[:1]) == ["the"] and not {"of", "to"}.isdisjoint(after[2:5])
    if not (is_role or list(after[:1]) in (["a"], ["an"])) or marker in ("", "a", "an", "with") or singular(before[-1]):
        return False
    return marker != "of" or is_given(before[-1]) or not dictionary.lemma(before[-1], "NOUN")


def _repeats_preposition(words: Words) -> bool:
    seconds = [(at, second) for at, (first, second) in enumerate(pairwise(words)) if first == "or"]
    return any(second in PREPOSITIONS["placing"] and second in words[:at] for at, second in seconds)


def _is_denied(before: Words) -> bool:
    return any(word in POLARITY["denying"] or word.endswith("n't") for word in before)


def _lists_unlike_kinds(words: Words) -> bool:
    """Whether the words begin with a list of plurals, such as "cats and dogs", of which nothing can be two."""
    nouns = [*takewhile(bool, (singular(word) for word in words if word not in (",", "and")))]
    return len(nouns) > 1 and all(_exclude(*pair) for pair in combinations(nouns, 2))


def _exclude(noun: str, other: str) -> bool:
    are_taxa = is_among(noun, "taxa") and is_among(other, "taxa")
    are_nested = implies(noun, other, "NOUN") or implies(other, noun, "NOUN")
    return (are_taxa and not are_nested) or are_opposed(noun, other, "NOUN")


_CUES: dict[str, Callable[[Words, Words], bool]] = {
    "Either": lambda before, after: "or" in after,
    "And-a": _begins_predicate,
    "Ban": lambda before, after: "".join(after[1:2]) in VERBS["regulated"],
    "A-per": lambda before, after: "".join(after[1:2]) not in ("after", "ago", "before", "earlier", "later"),
    "Early": lambda before, after: _repeats_preposition(after),
    "Are-all": lambda before, after: _is_of_whole(after),
    "Has-parts": _are_parts,
    "In-story": lambda before, after: "," in after and head(after[: after.index(",")]) in NOUNS["stories"],
    "In-fancy": _is_fancy,
    "Both": lambda before, after: "and" in after,
    "Any": lambda before, after: "or" in after,
    "Or-both": lambda before, after: "or" in before,
    "Comprise": lambda before, after: "and" in after and _lists_unlike_kinds(after),
    "Side": lambda before, after: "the" not in before[-1:] and POLARITY["remaining"].keys().isdisjoint(before),
    "Each-day": lambda before, after: not _is_denied(before),
    "Any-day": lambda before, after: _is_denied(before),
}
