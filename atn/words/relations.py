"""How the common senses of two words are related: one is a kind of the other, or they are opposed."""

from functools import lru_cache

from atn.words import extract
from atn.words.dictionary import lemma

_SURE = 0.9
_MANY = 7
_SEXES = (("male", "female"), ("female", "male"))


def implies(word: str, other: str, part_of_speech: str) -> bool:
    """Whether a usual sense of the word is a sense of the other that is not rare, or a kind of one."""
    return not _above(word, part_of_speech).isdisjoint(_senses(other, part_of_speech))


def are_opposed(word: str, other: str, part_of_speech: str) -> bool:
    """Whether nothing is both. Of WordNet's antonyms that holds only for adjectives: a parent may be a child."""
    if part_of_speech == "NOUN":
        one, another = (entry.traits if (entry := lemma(each, "NOUN")) else {} for each in (word, other))
        return any(min(one.get(his, 0), another.get(hers, 0)) >= _SURE for his, hers in _SEXES)
    opposites = {each for sense in _above(word, part_of_speech) for each in extract.field(f"#{sense}", "NOT")}
    return not opposites.isdisjoint(_above(other, part_of_speech))


def _senses(word: str, part_of_speech: str) -> list[str]:
    return [sense.rstrip("?") for sense in extract.field(word, part_of_speech, 4)]


@lru_cache(maxsize=4096)
def _above(word: str, part_of_speech: str) -> frozenset[str]:
    """The usual senses of a word, and all that they are kinds of."""
    senses = extract.field(word, part_of_speech, 4)
    found, agenda = set(), [sense for sense in senses if not sense.endswith("?")]
    if _is_loose(word, part_of_speech, len(senses)):
        del agenda[1:]
    while agenda:
        if (sense := agenda.pop()) not in found:
            found.add(sense)
            agenda += extract.field(f"#{sense}", "IS")
    return frozenset(found)


def _is_loose(word: str, part_of_speech: str, senses: int) -> bool:
    """Whether only its first sense can be relied on. One may see a point, or call a man a boy."""
    entry = lemma(word, part_of_speech)
    return senses >= _MANY if part_of_speech == "VERB" else bool(entry and entry.traits.get("person", 0) >= _SURE)
