"""How the common senses of two words are related: one is a kind of the other, or they are opposed."""

from functools import lru_cache

from atn.words import extract
from atn.words.dictionary import lemma

_SURE = 0.9
_FEW, _MANY = 3, 7
_SEXES = (("male", "female"), ("female", "male"))


def implies(word: str, other: str, part_of_speech: str) -> bool:
    """Whether a usual sense of the word is a sense of the other that is not rare, or a kind of one.

    For a verb of many senses, one of the two must be its word's first: to see a dog is not to understand it.
    Where the tagged texts cannot tell which senses of a noun are usual, the first few are: a carrot is a vegetable.
    """
    own, theirs = _usual(word, part_of_speech), _senses(other, part_of_speech)
    if part_of_speech == "VERB" and len(_senses(word, part_of_speech)) >= _MANY:
        return not (_above(own[:1]).isdisjoint(theirs) and _above(own).isdisjoint(theirs[:1]))
    if part_of_speech == "NOUN" and _is_seldom_tagged(word) and not _is_person(other):
        own = (*own, *_senses(word, part_of_speech)[:_FEW])
    return not _above(own).isdisjoint(theirs)


def are_opposed(word: str, other: str, part_of_speech: str) -> bool:
    """Whether nothing is both. Of WordNet's antonyms that holds only for adjectives: a parent may be a child."""
    if part_of_speech == "NOUN":
        return any(is_of_sex(word, one) and is_of_sex(other, another) for one, another in _SEXES)
    own, theirs = (_above(_usual(each, part_of_speech)) for each in (word, other))
    return not theirs.isdisjoint(each for sense in own for each in extract.field(f"#{sense}", "NOT"))


def is_of_sex(noun: str, sex: str) -> bool:
    return bool((entry := lemma(noun, "NOUN")) and entry.traits.get(sex, 0) >= _SURE)


def _field(word: str, part_of_speech: str) -> list[str]:
    """A hyphen may stand for a space: table-tennis, pull-up."""
    first, _, rest = word.partition("-")
    if (listed := extract.field(word, part_of_speech, 4)) or not rest:
        return listed
    if part_of_speech == "VERB":
        return extract.field(first, f"WITH {rest}", 4)
    return extract.field(word.replace("-", "_"), "COMPOUND") if part_of_speech == "NOUN" else []


def _senses(word: str, part_of_speech: str) -> list[str]:
    return [sense.rstrip("?") for sense in _field(word, part_of_speech)]


def _usual(word: str, part_of_speech: str) -> tuple[str, ...]:
    """A noun for a person has one. A man may be called a boy, but a boy is no man."""
    senses = tuple(sense for sense in _field(word, part_of_speech) if not sense.endswith("?"))
    return senses[:1] if part_of_speech == "NOUN" and _is_person(word) else senses


def _is_person(noun: str) -> bool:
    return bool((entry := lemma(noun, "NOUN")) and entry.traits.get("person", 0) >= _SURE)


def _is_seldom_tagged(noun: str) -> bool:
    return bool((entry := lemma(noun, "NOUN")) and entry.count < _FEW and not _is_person(noun))


@lru_cache(maxsize=4096)
def _above(senses: tuple[str, ...]) -> frozenset[str]:
    """These senses, and all that they are kinds of."""
    found, agenda = set(), [*senses]
    while agenda:
        if (sense := agenda.pop()) not in found:
            found.add(sense)
            agenda += extract.field(f"#{sense}", "IS")
    return frozenset(found)
