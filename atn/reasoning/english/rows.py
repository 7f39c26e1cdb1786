"""The rows of a class of postulates that links several words at once, and the words of a problem that fill them."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from atn.reasoning.english import predicates
from atn.reasoning.english.signature import Word

NOUNS = ("ν", "μ", "κ")
LETTERS = (*NOUNS, "δ", "ε", "γ", "π", "ρ")
_KIND = "<"


class Row(NamedTuple):
    """`cells` has the words that each letter may be. A problem must have one word of each set that it `needs`."""

    cells: Mapping[str, list[str]]
    needs: list[set[str]]


def read_rows(letters: Sequence[str], text: str) -> list[Row]:
    """Raises ValueError, with the cause."""
    found = []
    for row in filter(None, map(str.strip, text.split(";"))):
        cells = [cell.split() for cell in row.split("/")]
        if len(cells) != len(letters) or not all(cells):
            raise ValueError(f"{row[:80]!r} must have words for each of {' '.join(letters)}, with / between them")
        for letter, cell in zip(letters, cells, strict=True):
            if letter not in NOUNS and kinds_in(cell):
                raise ValueError(f"{letter} can have no kind in {row[:80]!r}: only {', '.join(NOUNS)} are nouns")
        needs = [{word.partition("-")[0] for word in cell} for cell in cells if not kinds_in(cell)]
        found.append(Row(dict(zip(letters, cells, strict=True)), needs))
    return found


def kinds_in(cell: Sequence[str]) -> list[str]:
    return [word[1:] for word in cell if word.startswith(_KIND)]


class Filler:
    """The words of one problem. To the prover, work-for is two words."""

    def __init__(self, words: Collection[Word]) -> None:
        self.nouns = [word.name for word in words if word.is_noun]
        self.others = {part for word in words if not word.is_noun for part in word.name.split("-")}
        self.parts = {part for word in words for part in (word.name, *word.name.split("-"))}

    def choices(self, rows: Sequence[Row]) -> Iterator[dict[str, str]]:
        """Each way to give a word to every letter of a row."""
        for row in (row for row in rows if not any(map(self.parts.isdisjoint, row.needs))):
            for choice in product(*map(self._fitting, row.cells, row.cells.values())):
                yield dict(zip(row.cells, choice, strict=True))

    def _fitting(self, letter: str, cell: list[str]) -> list[str]:
        if letter not in NOUNS:
            return [each for each in cell if self.others.issuperset(each.split("-"))]
        kinds = kinds_in(cell)
        return [noun for noun in self.nouns if noun in cell or any(predicates.is_kind(noun, each) for each in kinds)]
