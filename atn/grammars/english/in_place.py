"""How the words after a word change its senses, and what each of them costs."""

from collections.abc import Iterator
from itertools import pairwise

from atn.grammars.english.classes import FUNCTION_WORDS, NOUNS, PREPOSITIONS, VERBS
from atn.grammars.english.names import is_given
from atn.grammars.english.neighbours import Words, head, is_among, is_content, stem
from atn.grammars.english.open_classes import FOR_VERBS
from atn.grammars.english.senses import Usage
from atn.words import dictionary
from atn.words.relations import implies

_OFF_THE_NOUN, _NO_COLOUR, _OTHERWISE, _NO_HABIT, _PURPOSE = 0.3, 3, 3, 0.4, 5
_ON_THE_NOUN = 0.8
_ATTESTED, _TRANSITIVE = 5, 0.85
_PRESENT = {"are", "can", "is", "may", "must", "should"}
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
    elif usage.category == "CN/CN" and word in NOUNS["imitations"] and after and _deals_in(stem(after[0])):
        usage = usage.dearer(_OTHERWISE)
    elif usage.values.endswith("habitual") and _sets_scene(usage.root.partition("-")[0], after):
        yield usage._replace(values=usage.values.replace("habitual", "episodic"))  # Dogs sit on a couch.
        usage = usage.dearer(_NO_HABIT)
    elif usage.category == "CN" and word in NOUNS["leading-plurals"] and after and _begins_noun(after):
        yield usage._replace(values=usage.values.replace("they", "third"))
    elif usage.values.endswith("progressive") and usage.root.partition("-")[0] in VERBS["describing"]:
        yield usage.having("have")
    elif usage.values.endswith("past") and usage.root.partition("-")[0] == word and not _PRESENT.isdisjoint(folded):
        usage = usage.dearer(_OFF_THE_NOUN)  # Cases that fit are light.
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
        return _OFF_THE_NOUN * is_among(noun, "tools")
    if position and f"{stem(folded[position - 1])}-{word}" in NOUNS["governing"] and category in ("Prep", "IAV/T"):
        return _ON_THE_NOUN if category == "IAV/T" else -FOR_VERBS * (word in PREPOSITIONS["for-verbs"])
    if category == "IAV/T" and position and after and _is_said_of_noun(folded[:position], word, after):
        return _ON_THE_NOUN
    if category == "IAV/T" and word == "by" and position and _is_agent(folded[position - 1], after):
        return _OTHERWISE
    if category == "ADJ" and word == "little" and after and after[0] in NOUNS["mass"]:
        return _OTHERWISE * (not position or folded[position - 1] not in ("a", "the", *FUNCTION_WORDS["definite"]))
    if category == "Unit":
        return _OTHERWISE * (word in NOUNS["seldom-one"] and position > 0 and folded[position - 1] == "a")
    is_flavour = category == "ADJ" and word in NOUNS["flavours"] and after
    return _NO_COLOUR * is_among(after[0], "flavoured") if is_flavour else 0


def _begins_noun(words: Words) -> bool:
    is_adjective = {each.part_of_speech for each in dictionary.analyses(words[0])} == {"ADJ"}
    return bool(head(words[: 1 + is_adjective]))


def _is_said_of_noun(before: Words, preposition: str, after: Words) -> bool:
    """A man from Peru and a museum in Lima are so whatever is done to them, unless he is taken from there."""
    lemmas = (each.lemma for word in before[:-1] for each in dictionary.analyses(word))
    if preposition == "from" and any(lemma in VERBS["removing"] for lemma in lemmas):
        return False
    noun, name = before[-1], [*after[after[0] == "the" :], "."][:2]
    is_place = any((dictionary.name(each) or {}).get("place", 0) > 0.5 for each in (name[0], "_".join(name)))
    if preposition not in ("from", "in") or not (is_place or (name[0].isalpha() and not dictionary.analyses(name[0]))):
        return False
    entry = dictionary.lemma(stem(noun), "NOUN") if is_content(name[0]) else None
    is_native = is_place and entry and entry.traits.get("person", 0) + entry.traits.get("group", 0) > 0.5
    return bool(is_native if preposition == "from" else entry and is_among(noun, "sites"))


def _is_agent(verb: str, after: Words) -> bool:
    """Whether a bare noun after "by" is what does it: threatened by habitat loss, but sent by train."""
    is_bare = bool(after) and is_content(after[0]) and not after[0].endswith("ing") and bool(noun := head(after))
    is_means = is_bare and (noun in NOUNS["means"] or implies(noun, "vehicle", "NOUN"))
    return is_bare and not is_means and _takes_object(verb, "participle")


def _takes_object(word: str, form: str) -> bool:
    verbs = [dictionary.lemma(each.lemma, "VERB") for each in dictionary.analyses(word) if each.form == form]
    return any(verb and verb.traits.get("transitive", 0) >= _TRANSITIVE for verb in verbs)


def _is_notional(verb: str, object_: Words) -> bool:
    is_listed = verb in VERBS["notional"] or (verb in VERBS["anticipating"] and _is_event(head(object_)))
    is_any = bool(object_) and object_[0] not in FUNCTION_WORDS["definite"] and "'s" not in object_[:3]
    return is_listed and is_any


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
    task, noun = dictionary.lemma(word, "NOUN") if word.endswith("ing") else None, stem(modified)
    is_trade = bool(task and task.count >= _ATTESTED and _takes_object(word, "progressive") and _is_doer(noun))
    return is_trade or bool(task and implies(f"{word}-{noun}", noun, "NOUN"))


def _is_doer(noun: str) -> bool:
    has_verb = noun.endswith(("er", "or")) and any(dictionary.lemma(noun[:-end], "VERB") for end in (1, 2))
    return has_verb and implies(noun, "person", "NOUN")


def _deals_in(noun: str) -> bool:
    """A toy maker is a maker, and a toy shop a shop."""
    return _is_doer(noun) or is_among(noun, "firms") or noun in ("box", "factory", "museum", "shop", "store")


def _is_imitated(stuff: str, word: str) -> bool:
    noun = stem(word)
    other_uses = ["person", *["food"] * (stuff == "stuffed"), *["implement", "equipment"] * (stuff != "stuffed")]
    is_real = f"{stuff}-{noun}" in NOUNS["genuine"] or any(implies(noun, each, "NOUN") for each in other_uses)
    return is_among(noun, "imitated") and not is_real


def _sets_scene(verb: str, words: Words) -> bool:
    return verb in VERBS["located"] and any(
        mark in PREPOSITIONS["placing"] and article in ("a", "an") for mark, article in pairwise(words[:3])
    )
