"""Numbers the common senses of the extract's words, and writes what each is a kind of and is opposed to."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import Any

from atn.words.building.wordnet import Synset, WordNetSense

_USUAL, _KNOWN = 0.15, 0.04
"""A sense is usual, or at least not rare, if it weighs so much beside the word's commonest."""
_FIRST = 6
"""So many senses of a word are never rare by their weight."""
_FEW = 3
"""Fewer tagged uses do not show what sort of thing a noun is for. Then it may be for any of its first so many."""
_PERSON = 18
_SORTS = ({5, 13}, {13, 20}, {13, 27}, {20, 27}, {6, 27}, {6, 15, 17}, {17, 27}, {6, 10}, {6, 14, 15})
"""The lexicographer files between which a noun passes with no metaphor: from an animal or a plant to a food, from a
thing to its stuff, its place, its content or its staff. So it does between all the files of what is abstract."""
_CONCRETE = {5, 6, 8, 13, 15, 17, 20, 27, _PERSON}
_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"


class Senses:
    """`corrections` has, for each part of speech, the tables of senses.toml."""

    def __init__(self, corrections: Mapping[str, Any]) -> None:
        self._corrections, self._numbers = corrections, count()
        self._labels: dict[tuple[str, str], str] = {}
        self._lines: dict[str, dict[str, None]] = defaultdict(dict)
        self._synsets: dict[str, Mapping[str, Synset]] = {}

    def fields(
        self, words: Mapping[str, Sequence[WordNetSense]], part_of_speech: str, synsets: Mapping[str, Synset]
    ) -> dict[str, str]:
        """The labels of each word's senses. A question mark follows a sense that is not usual."""
        self._synsets[part_of_speech], corrections = synsets, self._corrections[part_of_speech]
        chosen = dict(each.split("=") for each in corrections.get("common", "").split())
        fields = {word: self._field(words[word], part_of_speech, chosen.get(word)) for word in words}

        def meant(entry: str) -> str:
            """To name a sense is to make it usual, and a word that WordNet lacks gets one."""
            word, _, number = entry.partition(".")
            own = [self._label(each.synset, part_of_speech) for each in words[word] if str(each.rank) == number]
            label = own[0] if number else next(iter(fields[word]), None) or _spelt(next(self._numbers))
            fields[word][label] = True
            return label

        for genus, kinds in corrections["kinds"].items():
            for kind in kinds.split():
                self._lines[f"#{meant(kind)} IS"][meant(genus)] = None
        return {word: " ".join(each + "?" * (not own[each]) for each in own) for word, own in fields.items()}

    def lines(self) -> Iterator[str]:
        return (f"{key}\t{' '.join(labels)}" for key, labels in self._lines.items())

    def _field(self, senses: Sequence[WordNetSense], part_of_speech: str, chosen: str | None) -> dict[str, bool]:
        """Whether each common sense is usual. An adverb has its adjective's too: *rapidly* is *fast* as *rapid* is."""
        most = max((sense.weight for sense in senses), default=0)
        usual = [sense for sense in senses if _is_usual(sense, most)]
        common = [sense for sense in senses if sense in usual or _is_known(sense, usual, part_of_speech)]
        if chosen is not None:
            ranked = {str(sense.rank): sense for sense in senses}
            usual = common = [ranked[rank] for rank in chosen.split(",") if rank]
        field = {self._label(sense.synset, part_of_speech): sense in usual for sense in common}
        for offset in usual[0].synset.targets("\\") if usual and part_of_speech == "ADV" else ():
            field[self._label(self._synsets["ADJ"][offset], "ADJ")] = True
        return field

    def _label(self, synset: Synset, part_of_speech: str) -> str:
        if (key := (part_of_speech, synset.offset)) not in self._labels:
            label = self._labels[key] = _spelt(next(self._numbers))
            is_satellite = "%5" in synset.keys[0]
            above = synset.targets("&" if is_satellite else "@")
            opposed = synset.targets("!") if part_of_speech == "ADJ" else []
            for kind, offsets in (("IS", above), ("NOT", opposed)):
                for target in (self._synsets[part_of_speech][offset] for offset in offsets):
                    self._lines[f"#{label} {kind}"][self._label(target, part_of_speech)] = None
        return self._labels[key]


def _is_usual(sense: WordNetSense, most: float) -> bool:
    """With no tagged use to go by, only the first sense is."""
    return sense.weight >= most or (sense.weight >= _USUAL * most and sense.tagged > 0)


def _is_known(sense: WordNetSense, usual: Sequence[WordNetSense], part_of_speech: str) -> bool:
    """Whether a sense that is not usual may yet be meant. Slang and metaphors are not: a man is no cat."""
    if sense.synset.targets(";u") or (sense.rank > _FIRST and sense.weight < _KNOWN * max(s.weight for s in usual)):
        return False
    own, theirs = sense.synset.lexicographer_file, {each.synset.lexicographer_file for each in usual}
    if part_of_speech != "NOUN":
        return True
    if own == _PERSON and theirs <= _CONCRETE - {_PERSON}:
        return sense.written.endswith(("er", "or"))
    if usual[0].tagged < _FEW:
        return sense.rank <= _FEW or own in theirs
    is_abstract = own not in _CONCRETE and bool(theirs - _CONCRETE)
    return is_abstract or own in theirs or any(own in sort and sort & theirs for sort in _SORTS)


def _spelt(number: int) -> str:
    return (_spelt(number // len(_DIGITS)) if number >= len(_DIGITS) else "") + _DIGITS[number % len(_DIGITS)]
