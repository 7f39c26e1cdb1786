"""S-trees: the labelled bracketings that syntactic rules work on (Partee 1973, Landsbergen 1981)."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from threading import Lock
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

Path = tuple[int, ...]
"""The way from the top of a tree to one of its subtrees: which child to take at each node."""


class Variable(NamedTuple):
    """The terminal he0, he1, … `features`, such as a gender, are for the rules to test."""

    number: int
    features: Hashable = None

    def __str__(self) -> str:
        return f"he{self.number}"


class STree:
    """A category over children, each an S-tree or a terminal: `STree("T", john, "and", mary)`.

    A terminal is a word, a Variable, or anything hashable whose `str` is a word. Equal trees are one object.
    """

    __slots__ = ("__weakref__", "category", "children", "length", "size", "variables")
    __match_args__ = ("category", "children")
    category: str
    children: tuple[Any, ...]
    length: int
    """The number of its terminals."""
    size: int
    """The number of its nodes that are not variables, which is Landsbergen's measure."""
    variables: int
    """Bit n is set if he_n occurs in it."""

    def __new__(cls, category: str, *children: Hashable) -> STree:
        known = _TREES.get((category, children))
        if known is not None:
            return known
        length, size, variables = 0, 1, 0
        for child in children:
            if isinstance(child, STree):
                length, size, variables = length + child.length, size + child.size, variables | child.variables
            elif isinstance(child, Variable):
                length, variables = length + 1, variables | 1 << child.number
            else:
                length, size = length + 1, size + 1
        tree = super().__new__(cls)
        for name, value in zip(cls.__slots__[1:], (category, children, length, size, variables), strict=True):
            object.__setattr__(tree, name, value)
        with _LOCK:
            return _TREES.setdefault((category, children), tree)

    @property
    def variable(self) -> Variable | None:
        """The variable, if that is all the tree has under its category."""
        return self.children[0] if self.variables and self.size == self.length == 1 else None

    def contains(self, number: int) -> bool:
        """Whether the variable with this number occurs in it."""
        return bool(self.variables >> number & 1)

    def terminals(self) -> Iterator[Any]:
        """From left to right."""
        stack: list[Any] = [self]
        while stack:
            if isinstance(node := stack.pop(), STree):
                stack += reversed(node.children)
            else:
                yield node

    def replace(self, subtrees: Mapping[Path, STree]) -> STree:
        """The tree with these subtrees at the ends of these paths."""
        tree = self
        for path, subtree in subtrees.items():
            spine = [tree]
            for branch in path[:-1]:
                spine.append(spine[-1].children[branch])
            tree = subtree
            for branch in reversed(path):
                above = spine.pop()
                tree = STree(above.category, *above.children[:branch], tree, *above.children[branch + 1 :])
        return tree

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("S-trees are immutable")

    def __reduce__(self) -> tuple[Any, ...]:
        return STree, (self.category, *self.children)

    def __repr__(self) -> str:
        children = [child.__repr__() if isinstance(child, STree) else str(child) for child in self.children]
        return f"{self.category}[{', '.join(children)}]"


_TREES: WeakValueDictionary[tuple[str, tuple[Hashable, ...]], STree] = WeakValueDictionary()
_LOCK = Lock()
