"""How the words after a word change its senses, and what each of them costs."""

from collections.abc import Iterator
from itertools import pairwise

from atn.grammars.english.classes import FUNCTION_WORDS, NOUNS, POLARITY, PREPOSITIONS, VERBS
from atn.grammars.english.names import is_given
from atn.grammars.english.neighbours import Words, head, is_among, is_content, singular
from atn.grammars.english.senses import Usage
from atn.words import dictionary
from atn.words.relations import implies

_OFF_THE_NOUN, _NO_COLOUR, _OTHERWISE, _NO_HABIT, _PURPOSE = 0.3, 3, 3, 0.4, 5
_ATTESTED, _TRANSITIVE = 5, 0.85
_EVENT = 0.6
"""The share of its use from which a noun is one for an event."""


def in_place(usage: Usage, folded: Words, position: int) -> Iterator[Usage]:
    """What a sense of a word comes to, given the words after it."""
    word, after = folded[position], folded[position + 1 :]
    if usage.category in ("TV", "PV") and _is_notional(usage.root, after[usage.category == "PV" :]):
        usage = usage._replace(intensional=True)
    elif usage.category in ("CN", "ADJ", "TV") and word in NOUNS["stuffs"] and after and _is_imitated(word, after[0]):
        yield Usage(word, "CN/CN")
        usage = usage.dearer(_OTHERWISE)
    elif usage.values.endswith("habitual") and _sets_scene(usage.root.partition("-")[0], after):
        yield usage._replace(values=usage.values.replace("habitual", "episodic"))  # Dogs sit on a couch.
        usage = usage.dearer(_NO_HABIT)
    elif usage.category == "CN" and word in NOUNS["leading-plurals"] and after and head(after[:1]):
        yield usage._replace(values=usage.values.replace("they", "third"))
    elif usage.root == "need-that" and "to-infinitive" in usage.values and _is_stuff(after):
        usage = usage.dearer(_PURPOSE)  # Plants need water to grow.
    elif usage.category in ("IV", "ADJ") and after and _names_task(word, after[0]):
        usage = usage.dearer(_OTHERWISE)
    yield usage.dearer(cost) if (cost := doubt(usage.category, folded, position)) else usage


def doubt(category: str, folded: Words, position: int) -> float:
    """A tool is what something is done with, and olive oil is of olives, whatever its colour."""
    word, after = folded[position], folded[position + 1 :]
    if category == "Prep" and word == "with":
        noun = next((each for each in after if each not in FUNCTION_WORDS["only"]), "")
        return _OFF_THE_NOUN * is_among(singular(noun) or noun, "tools")
    is_flavour = category == "ADJ" and word in NOUNS["flavours"] and after
    return _NO_COLOUR * is_among(singular(after[0]) or after[0], "flavoured") if is_flavour else 0


def _is_notional(verb: str, object_: Words) -> bool:
    is_listed = verb in VERBS["notional"] or (verb in VERBS["anticipating"] and _is_event(head(object_)))
    is_any = bool(object_) and object_[0] not in FUNCTION_WORDS["definite"] and "'s" not in object_[:3]
    return is_listed and is_any and object_[0] not in POLARITY["denying"]


def _is_event(noun: str) -> bool:
    entry = noun and dictionary.lemma(noun, "NOUN")
    return bool(entry and entry.traits.get("event", 0) >= _EVENT)


def _is_stuff(words: Words) -> bool:
    """Whether the words begin with a bare noun for something lifeless."""
    noun = head(words) if words and is_content(words[0]) else ""
    entry = noun and dictionary.lemma(noun, "NOUN")
    return bool(entry and not is_given(noun) and not any(map(entry.traits.get, ("person", "animal", "group"))))


def _names_task(word: str, modified: str) -> bool:
    """A building contractor need not be building. But a running man is running."""
    task, noun = dictionary.lemma(word, "NOUN") if word.endswith("ing") else None, singular(modified) or modified
    verbs = [dictionary.lemma(each.lemma, "VERB") for each in dictionary.analyses(word) if each.form == "progressive"]
    has_object = any(verb and verb.traits.get("transitive", 0) >= _TRANSITIVE for verb in verbs)
    is_agent = noun.endswith(("er", "or")) and any(dictionary.lemma(noun[:-end], "VERB") for end in (1, 2))
    is_trade = bool(task and task.count >= _ATTESTED and has_object and is_agent and implies(noun, "person", "NOUN"))
    return is_trade or bool(task and implies(f"{word}-{noun}", noun, "NOUN"))


def _is_imitated(stuff: str, word: str) -> bool:
    noun = singular(word) or word
    other_uses = ["person", *["food"] * (stuff == "stuffed"), *["implement", "equipment"] * (stuff != "stuffed")]
    is_real = f"{stuff}-{noun}" in NOUNS["genuine"] or any(implies(noun, each, "NOUN") for each in other_uses)
    return is_among(noun, "imitated") and not is_real


def _sets_scene(verb: str, words: Words) -> bool:
    return verb in VERBS["located"] and any(
        mark in PREPOSITIONS["placing"] and article in ("a", "an") for mark, article in pairwise(words[:3])
    )
