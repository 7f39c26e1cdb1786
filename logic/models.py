"""Finite models of intensional logic: individuals, worlds, times, and what each word denotes at each index."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from logic.errors import LogicError
from logic.terms import Term

Individual = str | int | float | bytes
Concept = tuple[Individual, ...]
"""An individual concept: its value at each index."""
Proposition = frozenset[int]
"""The indices where it is true."""
Item = Individual | Concept | Proposition | Term
"""An argument in a row. A closed term stands for its intension. Where a concept or a term phrase is expected, an
individual stands for its constant concept or for its set of properties."""
Row = tuple[Item, ...]
"""The arguments of which a word is true, in the order in which they are printed: the subject first."""
Extension = frozenset[Row] | Individual | Term
"""What a word denotes at one index: a relation, an individual, or the value there of a term that defines it."""


class ModelError(LogicError):
    """A model cannot give a formula a value. The message names the word or the operator, and the cause."""


@lru_cache(maxsize=4096)
def spelling(word: str) -> str:
    """What is left of a word when case, Unicode's variants, a star, and the kind of space or hyphen are ignored."""
    folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKD", word).casefold()).replace("\u200b", " ")
    return re.sub(r"[\s_\u2010-]+", "-", folded.strip().removesuffix("*"))


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    """An index is a number that stands for a world and a time: all times of the first world come first.

    A model with no `times` has one, but says nothing of tense; with no `worlds` either, it says nothing of necessity.
    """

    individuals: Sequence[Individual]
    words: Mapping[str, Sequence[Extension]] = field(default_factory=dict)
    """Each word's extension at each index. The key "eat/1" gives eat where it has one argument."""
    names: Mapping[str, Individual] = field(default_factory=dict)
    """A name that is not listed denotes the individual that spells it."""
    worlds: Sequence[str] = ()
    times: Sequence[str] = ()
    """From the earliest to the latest."""
    now: int = 0
    """The index at which a sentence is evaluated."""
    concepts: Mapping[str, Concept] = field(default_factory=dict)
    """Labels for individual concepts."""

    @property
    def indices(self) -> range:
        return range((len(self.worlds) or 1) * (len(self.times) or 1))

    @property
    def is_extensional(self) -> bool:
        return not self.worlds and not self.times

    def earlier(self, index: int) -> range:
        return range(index - index % len(self.times), index)

    def later(self, index: int) -> range:
        return range(index + 1, index - index % len(self.times) + len(self.times))

    def label(self, index: int) -> str:
        """An index as "world.time", without the part that the model does not have."""
        world, time = divmod(index, len(self.times) or 1)
        return ".".join([*self.worlds[world : world + 1], *self.times[time : time + 1]])

    def extensions(self, word: str, places: int) -> Sequence[Extension] | None:
        """What the model gives for a word with this many arguments, at each index. Its exact spelling comes first."""
        keys = [f"{word}/{places}", word, *map(self._words.get, (f"{spelling(word)}/{places}", spelling(word)))]
        return next((self.words[key] for key in keys if key is not None and key in self.words), None)

    def bearer(self, name: str, symbol: str = "") -> Individual | None:
        """The individual that a name denotes; failing that, the one that its symbol does, as j is John's."""
        if name in self.names or name in self._individuals:
            return self.names.get(name, name)
        if spelling(name) in self._names:
            return self._names[spelling(name)]
        found = self._spelled.get(spelling(name), [])
        if len(found) > 1:
            raise ModelError(f"the name {name!r} could denote {found[0]!r} or {found[1]!r}; say which under [names]")
        if found or not symbol:
            return found[0] if found else None
        nameless = symbol in self._individuals and symbol not in self.names.values()
        return self._names.get(spelling(symbol), symbol if nameless else None)

    def has(self, item: Individual | Concept) -> bool:
        if isinstance(item, tuple):
            return len(item) == len(self.indices) and self._individuals.issuperset(item)
        return item in self._individuals

    def describe(self, item: Item) -> str:
        """An argument as a message or an answer shows it."""
        if isinstance(item, tuple):
            labels = [label for label, concept in self.concepts.items() if concept == item]
            if labels or len(set(item)) == 1:
                return labels[0] if labels else str(item[0])
            return "{" + ", ".join(f"{self.label(index)}: {value!s}" for index, value in enumerate(item)) + "}"
        if isinstance(item, frozenset):
            return "{" + ", ".join(map(self.label, sorted(item))) + "}"
        return str(item)

    @cached_property
    def _individuals(self) -> frozenset[Individual]:
        return frozenset(self.individuals)

    @cached_property
    def _words(self) -> dict[str, str]:
        return {spelling(word): word for word in self.words}

    @cached_property
    def _names(self) -> dict[str, Individual]:
        return {spelling(name): individual for name, individual in self.names.items()}

    @cached_property
    def _spelled(self) -> dict[str, list[Individual]]:
        found: dict[str, list[Individual]] = {}
        for individual in self.individuals:
            found.setdefault(spelling(str(individual)), []).append(individual)
        return found

    def __repr__(self) -> str:
        return f"<Model: {len(self.individuals)} individuals, {len(self.indices)} indices, {len(self.words)} words>"
