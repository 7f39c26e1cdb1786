"""A model as a student writes it, in TOML. docs/tasks/models.md describes the format."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product
from os import PathLike
from typing import Any

from atn.documents import Document, Keys, nearest
from atn.errors import AtnError, FileError
from logic.errors import LogicError
from logic.models import Concept, Extension, Individual, Item, Model, Row
from logic.terms import Term

ELSE = "else"
MOST_INDICES = 10_000

Translate = Callable[[str, str], Term]
"""The term for a "phrase" or a "formula", and its text."""


def read_model(path: str | PathLike[str], translate: Translate) -> Model:
    document = Document(path, ("individuals", "worlds", "times", "now", "names", "concepts", "words"))
    return _Reader(document, translate).model


class _Reader:
    def __init__(self, document: Document, translate: Translate) -> None:
        self.top, self.fault, self.translate = document.top, document.fault, translate
        if not self.top.get("individuals"):
            raise FileError(
                document.path,
                'a model starts with its individuals = ["…", "…"]; a mapping file goes to --mapping, not to --model',
            )
        for table, key in product(("names", "concepts", "words"), ("worlds", "times")):
            if key in document.table(table) and key not in self.top:
                raise self.fault((table, key), f"{key} must come before the first [table] of the file")
        self.individuals = dict.fromkeys(self._list("individuals"))
        self.model = Model(tuple(self.individuals), worlds=self._list("worlds"), times=self._list("times"))
        self.regions = self._regions()
        concepts = {label: self._concept(label, given) for label, given in document.table("concepts").items()}
        self.model = replace(self.model, concepts=concepts)
        self.model = replace(
            self.model,
            now=self._region(("now",), self.top["now"])[0] if "now" in self.top else 0,
            names={name: self._bearer(name, given) for name, given in document.table("names").items()},
            words={word: self._extensions(word, given) for word, given in document.table("words").items()},
        )

    def _list(self, key: str) -> tuple[Any, ...]:
        given = self.top.get(key, [])
        if not isinstance(given, list) or not all(map(_is_label, given)):
            raise self.fault((key,), 'this must be a list of labels, such as ["one", "two"]')
        labels = tuple(given if key == "individuals" else map(str, given))
        seen = set()
        for label in labels:
            if label in seen:
                raise self.fault((key,), f"{label!r} is listed twice")
            seen.add(label)
        return labels

    # Indices

    def _regions(self) -> dict[str, range]:
        """The indices that each label covers: those of a world, those of a time, or the one of a world.time."""
        model, times = self.model, len(self.model.times) or 1
        size = len(model.indices)
        if size > MOST_INDICES:
            raise self.fault(("worlds",), f"worlds × times can be at most {MOST_INDICES:,}")
        for key, labels in (("worlds", model.worlds), ("times", model.times)):
            for label in labels:
                if "." in label or label == ELSE or (key == "times" and label in model.worlds):
                    raise self.fault((key,), f"{label!r} has a full stop, is {ELSE!r}, or is both a world and a time")
        return {
            **{world: range(place * times, (place + 1) * times) for place, world in enumerate(model.worlds)},
            **{time: range(place, size, times) for place, time in enumerate(model.times)},
            **{model.label(index): range(index, index + 1) for index in model.indices if model.label(index)},
        }

    def _region(self, keys: Keys, label: object) -> range:
        if str(label) not in self.regions:
            raise self.fault(keys, f"{label!r} is not a world, a time or a world.time{nearest(label, self.regions)}")
        return self.regions[str(label)]

    def _by_index(self, keys: Keys, given: Any, read: Callable[[Keys, Any], Any]) -> list[Any]:
        """A value for each index, or None where a table gives none. A world.time overrides its world and its time."""
        indices = self.model.indices
        if not isinstance(given, dict):
            return [read(keys, given)] * len(indices)
        entries = {label: read((*keys, label), value) for label, value in _flattened(given)}
        values = [entries.pop(ELSE, None)] * len(indices)
        labels: dict[int, str] = {}
        for label in sorted(entries, key=lambda label: "." not in label):
            for index in self._region(keys, label):
                rival = labels.setdefault(index, label)
                if "." not in rival and entries[rival] != entries[label]:
                    both = self.model.label(index)
                    raise self.fault(keys, f"{rival!r} and {label!r} disagree at {both}; add an entry for {both}")
                values[index] = entries[rival]
        return values

    def _everywhere(self, keys: Keys, values: list[Any]) -> None:
        if None in values:
            raise self.fault(keys, f"it has no value at {self.model.label(values.index(None))}; add one, or {ELSE} = …")

    # Individuals

    def _individual(self, keys: Keys, given: Any) -> Individual:
        if not _is_label(given) or given not in self.individuals:
            known = [*self.individuals, *self.model.concepts]
            raise self.fault(keys, f"{given!r} is not among the individuals{nearest(given, known)}")
        return given  # type: ignore[no-any-return]

    def _bearer(self, name: str, given: Any) -> Individual:
        keys = ("names", name)
        is_concept = isinstance(given, str) and given in self.model.concepts
        values = self.model.concepts[given] if is_concept else self._by_index(keys, given, self._individual)
        if len(set(values)) > 1 or values[0] is None:
            raise self.fault(keys, "this breaks the meaning postulate that names are rigid: the same at every index")
        return values[0]

    def _concept(self, label: str, given: Any) -> Concept:
        keys = ("concepts", label)
        if label in self.individuals:
            raise self.fault(keys, "an individual has this label too")
        values = self._by_index(keys, given, self._individual)
        self._everywhere(keys, values)
        return tuple(values)

    # Words

    def _extensions(self, word: str, given: Any) -> list[Extension]:
        keys = ("words", word)
        lengths: dict[int, Any] = {}

        def extension(keys: Keys, given: Any) -> Extension:
            if isinstance(given, bool):
                given = [[]] * given
            if not isinstance(given, list):
                return self._individual(keys, given)
            rows = [self._row(keys, row) for row in given]
            for row, written in zip(rows, given, strict=True):
                lengths.setdefault(len(row), written)
                if len(lengths) > 1:
                    (length, first), *_ = lengths.items()
                    raise self.fault(keys, f"{written} is a tuple of length {len(row)}, but {first} of length {length}")
            return frozenset(rows)

        values = self._by_index(keys, given, extension)
        if not any(isinstance(value, Individual) for value in values):
            return [value or frozenset() for value in values]
        self._everywhere(keys, values)
        return values

    def _row(self, keys: Keys, given: Any) -> Row:
        return tuple(self._item(keys, item) for item in (given if isinstance(given, list) else [given]))

    def _item(self, keys: Keys, given: Any) -> Item:
        match given:
            case str() if given in self.model.concepts:
                concept = self.model.concepts[given]
                return concept if len(set(concept)) > 1 else concept[0]
            case {"true-at": list(labels)} if len(given) == 1:
                return frozenset(index for label in labels for index in self._region(keys, label))
            case {"phrase": str(text)} | {"formula": str(text)} if len(given) == 1:
                try:
                    return self.translate(next(iter(given)), text)
                except (AtnError, LogicError) as error:
                    raise self.fault(keys, f"{text!r}: {error}") from None
            case dict():
                raise self.fault(keys, 'write { phrase = "…" }, { formula = "…" } or { true-at = […] }')
            case str() if " " in given and given not in self.individuals:
                raise self.fault(keys, f'{given!r} is not among the individuals; a phrase is {{ phrase = "{given}" }}')
        return self._individual(keys, given)


def _is_label(value: object) -> bool:
    return type(value) in (str, int)


def _flattened(table: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """TOML reads the key world.time as a table inside a table."""
    for label, value in table.items():
        if isinstance(value, dict):
            yield from ((label if time == ELSE else f"{label}.{time}", inner) for time, inner in value.items())
        else:
            yield label, value
