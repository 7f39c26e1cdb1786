"""Finding the derivation of a written tree by a parse in which no bucket keeps anything but its subtrees."""

from collections.abc import Callable
from functools import cache

from atn.derivations.brackets import Written
from atn.derivations.values import Value
from atn.engine.equivalence import REFUSED, Key


def within(tree: Written, plain: Callable[[str], str]) -> Key:
    """The equivalence that refuses all else. `plain` takes from a label what a part cannot show, or a text may omit."""
    shapes: dict[tuple[str, tuple[int, ...]], int] = {}
    numbers: dict[int, int] = {}
    for node in reversed(list(tree.nodes())):
        shape = plain(node.label), tuple(numbers[id(child)] for child in node.children or ())
        numbers[id(node)] = shapes.setdefault(shape, len(shapes))

    @cache
    def number(value: Value) -> int:
        return shapes.get((plain(value.use.rule.name), tuple([number(part) for part in value.parts])), -1)

    return lambda value: value if number(value) >= 0 else REFUSED
