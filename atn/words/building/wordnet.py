"""Reads WordNet's database files."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

FILES = {"NOUN": "noun", "VERB": "verb", "ADJ": "adj", "ADV": "adv"}
_SYNSET_TYPES = "nvars"
_MARKER = re.compile(r"\((?:a|p|ip)\)")


@dataclass(frozen=True)
class Synset:
    offset: str
    lexicographer_file: int
    words: list[str]
    """As WordNet writes them: with capitals, underscores and markers such as (p)."""
    keys: list[str]
    """For each word, the start of its sense key."""
    pointers: list[tuple[str, str]]
    frames: list[tuple[int, int]]
    """The number of a frame, and the place of its word from 1, or 0 for all."""
    gloss: str

    def targets(self, *symbols: str) -> list[str]:
        return [offset for symbol, offset in self.pointers if symbol in symbols]


class WordNetSense(NamedTuple):
    written: str
    """With its capitals."""
    synset: Synset
    place: int
    tagged: int
    rank: int
    ancestors: frozenset[str]
    """The sense keys of a noun and of all its hypernyms."""

    @property
    def weight(self) -> float:
        """The frequency, smoothed so that the earlier senses of an untagged word count for more."""
        return self.tagged + 1 / self.rank


def synsets(folder: Path, part_of_speech: str) -> dict[str, Synset]:
    return {row[0]: _synset(row) for row in _rows(folder / f"data.{FILES[part_of_speech]}")}


def senses(folder: Path, part_of_speech: str, synsets: dict[str, Synset]) -> dict[str, list[WordNetSense]]:
    """The senses of each lower-case lemma."""
    counts = {_MARKER.sub("", key): int(count) for key, _, count in _rows(folder / "cntlist.rev")}
    closures: dict[str, frozenset[str]] = {}

    def ancestors(offset: str) -> frozenset[str]:
        if offset not in closures:
            closures[offset] = frozenset(synsets[offset].keys[:1]).union(
                *map(ancestors, synsets[offset].targets("@", "@i") if part_of_speech == "NOUN" else ())
            )
        return closures[offset]

    found = defaultdict(list)
    for word, _, number, *rest in _rows(folder / f"index.{FILES[part_of_speech]}"):
        for rank, offset in enumerate(rest[-int(number) :], 1):
            synset = synsets[offset]
            written = [_MARKER.sub("", text) for text in synset.words]
            place = written.index(word) if word in written else [text.lower() for text in written].index(word)
            key = synset.keys[place] + "::"
            if "%5" in key:  # The key of a satellite adjective ends with its head.
                head = synsets[synset.targets("&")[0]].keys[0]
                key = f"{synset.keys[place]}:{head.partition('%')[0]}:{head[-2:]}"
            found[word].append(WordNetSense(written[place], synset, place, counts.get(key, 0), rank, ancestors(offset)))
    return found


def exceptions(folder: Path, part_of_speech: str) -> dict[str, list[str]]:
    """The irregular spellings of each lemma. WordNet does not say which form each is."""
    found: dict[str, list[str]] = defaultdict(list)
    for spelling, *lemmas in _rows(folder / f"{FILES[part_of_speech]}.exc"):
        for lemma in lemmas:
            if spelling not in (lemma, *found[lemma]):
                found[lemma].append(spelling)
    return found


def _rows(path: Path) -> Iterator[list[str]]:
    return (line.split() for line in path.read_text("utf-8").splitlines() if not line.startswith(" "))


def _synset(row: list[str]) -> Synset:
    bar, first_pointer = row.index("|"), 5 + 2 * int(row[3], 16)
    after_pointers = first_pointer + 4 * int(row[first_pointer - 1])
    words, numbers = row[4 : first_pointer - 1 : 2], row[5:first_pointer:2]
    kind = _SYNSET_TYPES.index(row[2]) + 1
    return Synset(
        row[0],
        int(row[1]),
        words,
        [f"{_MARKER.sub('', w).lower()}%{kind}:{row[1]}:{int(n, 16):02}" for w, n in zip(words, numbers, strict=True)],
        [(row[place], row[place + 1]) for place in range(first_pointer, after_pointers, 4)],
        [(int(row[place]), int(row[place + 1], 16)) for place in range(after_pointers + 2, bar, 3)],
        " ".join(row[bar + 1 :]),
    )
