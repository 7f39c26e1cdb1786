"""Numbers the common senses of the extract's words, and writes what each is a kind of and is opposed to."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import count

from atn.words.building.wordnet import Synset, WordNetSense

_USUAL, _KNOWN = 0.15, 0.04
"""A sense is usual, or at least not rare, if it weighs so much beside the word's commonest."""
_FIRST = 6
"""So many senses of a word are never rare."""
_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"


class Senses:
    def __init__(self) -> None:
        self._labels: dict[tuple[str, str], str] = {}
        self._numbers = count()
        self._lines: dict[str, dict[str, None]] = defaultdict(dict)

    def of(self, senses: Sequence[WordNetSense], part_of_speech: str, synsets: Mapping[str, Synset]) -> str:
        """The field of one word. A question mark follows a sense that is not usual."""
        most = max((sense.weight for sense in senses), default=0)
        common = [sense for sense in senses if sense.weight >= _KNOWN * most or sense.rank <= _FIRST]
        return " ".join(
            self._label(sense.synset, part_of_speech, synsets) + "?" * (not _is_usual(sense, most)) for sense in common
        )

    def add(self, kind: str, genus: str) -> None:
        """Say that the first sense of one field is a kind of that of another."""
        self._lines[f"#{kind.split()[0].rstrip('?')} IS"][genus.split()[0].rstrip("?")] = None

    def lines(self) -> Iterator[str]:
        return (f"{key}\t{' '.join(labels)}" for key, labels in self._lines.items())

    def _label(self, synset: Synset, part_of_speech: str, synsets: Mapping[str, Synset]) -> str:
        if (key := (part_of_speech, synset.offset)) not in self._labels:
            label = self._labels[key] = _spelt(next(self._numbers))
            is_satellite = "%5" in synset.keys[0]
            above = synset.targets("&" if is_satellite else "@")
            opposed = synset.targets("!") if part_of_speech == "ADJ" else []
            for kind, offsets in (("IS", above), ("NOT", opposed)):
                for offset in offsets:
                    self._lines[f"#{label} {kind}"][self._label(synsets[offset], part_of_speech, synsets)] = None
        return self._labels[key]


def _is_usual(sense: WordNetSense, most: float) -> bool:
    """With no tagged use to go by, only the first sense is."""
    return sense.weight >= most or (sense.weight >= _USUAL * most and sense.tagged > 0)


def _spelt(number: int) -> str:
    return (_spelt(number // len(_DIGITS)) if number >= len(_DIGITS) else "") + _DIGITS[number % len(_DIGITS)]
