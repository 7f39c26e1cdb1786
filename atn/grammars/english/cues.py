"""What the other words of a sentence show of one: that it cannot have some category, or is less likely to."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, dropwhile, pairwise, takewhile

from atn.grammars.english.classes import ADJECTIVES, FUNCTION_WORDS, NOUNS, POLARITY, PREPOSITIONS, VERBS
from atn.grammars.english.names import is_given
from atn.grammars.english.senses import Usage
from atn.words import dictionary
from atn.words.numerals import numeral
from atn.words.relations import are_opposed, implies

Words = Sequence[str]
_OFF_THE_NOUN, _NO_COLOUR, _OTHERWISE, _NO_HABIT, _PURPOSE = 0.3, 3, 3, 0.2, 5
_ATTESTED = 5
_EVENT = 0.6
"""The share of its use from which a noun is one for an event."""


def is_cued(category: str, folded: Words, position: int) -> bool:
    return category not in _CUES or _CUES[category](folded[:position], folded[position + 1 :])


def in_place(usage: Usage, folded: Words, position: int) -> Iterator[Usage]:
    """What a sense of a word comes to, given the words after it."""
    word, after = folded[position], folded[position + 1 :]
    if usage.category in ("TV", "PV") and usage.root in VERBS["anticipating"] and _is_event(_head(after)):
        usage = usage._replace(intensional=True)
    elif usage.category in ("CN", "ADJ", "TV") and word in NOUNS["stuffs"] and after and _is_imitated(word, after[0]):
        yield Usage(word, "CN/CN")
        usage = usage.dearer(_OTHERWISE)
    elif usage.values.endswith("they habitual") and word in VERBS["located"] and _sets_scene(after):
        yield usage._replace(values=usage.values.replace("habitual", "episodic"))  # Dogs sit on a couch.
        usage = usage.dearer(_NO_HABIT)
    elif usage.category == "CN" and word in NOUNS["leading-plurals"] and after and _head(after[:1]):
        yield usage._replace(values=usage.values.replace("they", "third"))
    elif usage.root == "need-that" and "to-infinitive" in usage.values and _is_lifeless(_head(after)):
        usage = usage.dearer(_PURPOSE)  # Plants need water to grow.
    elif usage.category in ("IV", "ADJ") and after and _names_task(word, after[0]):
        usage = usage.dearer(_OTHERWISE)
    yield usage.dearer(cost) if (cost := doubt(usage.category, folded, position)) else usage


def _head(words: Words) -> str:
    """The noun that ends the first stretch of words that are no function words."""
    stretch = takewhile(_is_content, dropwhile(lambda word: word in FUNCTION_WORDS["only"], words))
    nouns = [noun for word in stretch if dictionary.lemma(noun := _singular(word) or word, "NOUN")]
    return nouns[-1] if nouns else ""


def _is_content(word: str) -> bool:
    return word[0].isalpha() and word not in FUNCTION_WORDS["only"] and word not in FUNCTION_WORDS["dating"]


def _is_event(noun: str) -> bool:
    entry = noun and dictionary.lemma(noun, "NOUN")
    return bool(entry and entry.traits.get("event", 0) >= _EVENT)


def _is_lifeless(noun: str) -> bool:
    entry = noun and dictionary.lemma(noun, "NOUN")
    return bool(entry and not is_given(noun) and not any(map(entry.traits.get, ("person", "animal", "group"))))


def _names_task(word: str, head: str) -> bool:
    """A building contractor need not be building. But a running man is running."""
    task, noun = dictionary.lemma(word, "NOUN") if word.endswith("ing") else None, _singular(head) or head
    is_agent = noun.endswith(("er", "or")) and implies(noun, "person", "NOUN")
    return bool(task and (implies(f"{word}-{noun}", noun, "NOUN") or (is_agent and task.count >= _ATTESTED)))


def _is_imitated(stuff: str, word: str) -> bool:
    noun = _singular(word) or word
    is_person = implies(noun, "person", "NOUN")
    return _is_among(noun, "imitated") and not is_person and f"{stuff}-{noun}" not in NOUNS["genuine"]


def _sets_scene(words: Words) -> bool:
    return any(mark in PREPOSITIONS["placing"] and article in ("a", "an") for mark, article in pairwise(words[:3]))


def _is_of_whole(words: Words) -> bool:
    """Whether a predicate is one that a kind or a group has, and its members lack."""
    words = [*dropwhile(lambda word: word in ("not", "now", "quite", "very") or word.endswith("ly"), words), "."]
    if words[0] in ("a", "an"):
        stretch = [*takewhile(_is_content, words[1:])]
        return bool(stretch) and stretch[-1] in NOUNS["wholes"] and "of" not in words
    return words[0] in ADJECTIVES["of-kinds"] and words[1] in (".", "in", "on", "here", "there", "today")


def _are_parts(words: Words) -> bool:
    """Whether the words are a plural for parts and at most a number, or *fur*."""
    *number, last = words or [""]
    noun = _singular(last) or last * (last in NOUNS["mass"])
    is_part = noun in NOUNS["parts"] or any(implies(noun, kind, "NOUN") for kind in ("body-part", "plant-part"))
    return is_part and (not number or any(length == len(number) for length, *_ in numeral(number, 0)))


def _last_marker(words: Words) -> str:
    return next((word for word in reversed(words) if word in FUNCTION_WORDS["only"]), "")


def _repeats_preposition(words: Words) -> bool:
    seconds = [(at, second) for at, (first, second) in enumerate(pairwise(words)) if first == "or"]
    return any(second in PREPOSITIONS["placing"] and second in words[:at] for at, second in seconds)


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
    "And-a": lambda before, after: after[:1] in (["a"], ["an"]) and _last_marker(before) not in ("a", "an", "with"),
    "Early": lambda before, after: _repeats_preposition(after),
    "Are-all": lambda before, after: _is_of_whole(after),
    "Has-parts": lambda before, after: _are_parts(after),
    "In-story": lambda before, after: "," in after and _head(after[: after.index(",")]) in NOUNS["stories"],
    "In-fancy": lambda before, after: _head([word for word in after[:4] if word != "'s"]) in NOUNS["fancies"],
    "Both": lambda before, after: "and" in after,
    "Any": lambda before, after: "or" in after,
    "Or-both": lambda before, after: "or" in before,
    "Comprise": lambda before, after: "and" in after and _lists_unlike_kinds(after),
    "Side": lambda before, after: "the" not in before[-1:] and POLARITY["remaining"].keys().isdisjoint(before),
    "Each-day": lambda before, after: not _is_denied(before),
    "Any-day": lambda before, after: _is_denied(before),
}
