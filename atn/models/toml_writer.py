"""A model as the TOML that `atn ask --model` reads."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from atn.documents import VERSION
from atn.errors import UsageError
from atn.models.toml_reader import ELSE
from logic.models import Concept, Extension, Item, Model, Row
from logic.printing import show
from logic.terms import Term

_WIDTH = 100


def as_toml(model: Model) -> str:
    """The text of a model file. Concepts without labels get some."""
    labels: dict[Concept, str] = {concept: label for label, concept in model.concepts.items()}

    def item(item: Item) -> str:
        if isinstance(item, Term):
            return f"{{ formula = {toml_value(show(item))} }}"
        if isinstance(item, frozenset):
            return f"{{ true-at = {_list(toml_value(model.label(index)) for index in sorted(item))} }}"
        if not isinstance(item, tuple):
            return toml_value(item)
        if item not in labels and len(set(item)) > 1:
            label = f"concept{len(labels) + 1}"
            while label in model.individuals or label in labels.values():
                label += "_"
            labels[item] = label
        return toml_value(labels.get(item, item[0]))

    def row(row: Row) -> str:
        return item(row[0]) if len(row) == 1 else _list(map(item, row))

    def extension(extension: Extension) -> str:
        if isinstance(extension, Term):
            raise UsageError(f"a model file lists what a word holds of; it cannot define one as {extension}")
        if not isinstance(extension, frozenset):
            return toml_value(extension)
        return "true" if () in extension else _list(map(row, sorted(extension, key=repr)))

    words = [line for word, given in model.words.items() for line in _entry(word, [*map(extension, given)], model)]
    concepts = [line for concept, label in labels.items() for line in _entry(label, [*map(toml_value, concept)], model)]
    lines = [f"version = {VERSION}"]
    for key, listed in (("individuals", model.individuals), ("worlds", model.worlds), ("times", model.times)):
        lines += [f"{key} = {_list(map(toml_value, listed))}"] * bool(listed)
    lines += [f"now = {toml_value(model.label(model.now))}"] * (len(model.indices) > 1)
    names = [f"{toml_key(name)} = {toml_value(individual)}" for name, individual in model.names.items()]
    for heading, entries in (("names", names), ("concepts", concepts), ("words", words)):
        lines += ["", f"[{heading}]", *entries] * bool(entries)
    return "\n".join(lines) + "\n"


def _entry(key: str, values: Sequence[str], model: Model) -> list[str]:
    """The lines for something with this value at each index."""
    ((commonest, count),) = Counter(values).most_common(1)
    if count == len(values):
        return [f"{toml_key(key)} = {commonest}"]
    pairs = [
        f"{'.'.join(map(toml_key, model.label(index).split('.')))} = {value}"
        for index, value in enumerate(values)
        if value != commonest or count == 1
    ] + [f"{ELSE} = {commonest}"] * (count > 1)
    line = f"{toml_key(key)} = {{ {', '.join(pairs)} }}"
    return [line] if len(line) <= _WIDTH else [f"{toml_key(key)}.{pair}" for pair in pairs]


def _list(items: Iterable[str]) -> str:
    return f"[{', '.join(items)}]"


def toml_key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else toml_value(key)


def toml_value(value: object) -> str:
    """JSON's strings are TOML's too, but for the control character DEL."""
    if isinstance(value, tuple):
        return _list(map(toml_value, value))
    return json.dumps(value if isinstance(value, int) else str(value), ensure_ascii=False).replace("\x7f", "\\u007f")
