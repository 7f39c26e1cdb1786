"""Reads what is written in brackets: a tree such as (S4 Bill walk), or a term of combinatory logic."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from atn.errors import LimitError, RejectedError, UsageError, shortened
from logic.limits import make_room

Brackets = str | tuple["Brackets", ...]

_ITEM = re.compile(r"[()]|[^\s()]+")
_LONGEST = 20_000
_CHARACTERS_A_WORD = 200
_LEAVES_A_WORD = 3
"""A word that is quantified in adds a leaf for its variable."""
_QUOTED = 100
_DEEPEST = 5000
_SHAPE = "a tree is a label and its parts in brackets, as in (S4 Bill walk) or (S (NP Kim) (VP walks))"


class Written(NamedTuple):
    """A node as it was typed. A word has None for children."""

    label: str
    children: tuple[Written, ...] | None
    leaves: int = 1
    depth: int = 1

    def nodes(self) -> Iterator[Written]:
        stack = [self]
        while stack:
            yield (node := stack.pop())
            stack += reversed(node.children or ())

    def quoted(self) -> str:
        """Enough of it for a message."""
        text = str(self)
        return shortened(text, _QUOTED)

    def ill_formed(self, reason: str) -> RejectedError:
        return RejectedError(f"the node {self.quoted()} is ill-formed: {reason}")

    def __str__(self) -> str:
        if self.children is None:
            return self.label
        return f"({' '.join([self.label, *[child.__str__() for child in self.children]])})"


def read_brackets(text: str, longest: int = _LONGEST) -> tuple[Brackets, ...]:
    """The items of a text, each a word or a tuple of items. Raises UsageError, with the column, for a fault."""
    if len(text) > longest:
        raise LimitError(f"a text in brackets has more than {longest:,} characters")
    make_room(min(text.count("("), _DEEPEST))
    opened: list[list[Brackets]] = [[]]
    for found in _ITEM.finditer(text):
        if found[0] == "(":
            if len(opened) > _DEEPEST:
                raise LimitError(f"brackets nest more than {_DEEPEST:,} levels deep")
            opened.append([])
        elif found[0] != ")":
            opened[-1].append(found[0])
        elif len(opened) > 1 and (items := opened.pop()):
            opened[-1].append(tuple(items))
        else:
            column = found.start() - text.rfind("\n", 0, found.start())
            raise UsageError(f"column {column}: unexpected ')'")
    if len(opened) > 1 or not opened[0]:
        cause = "a ')' is missing" if text.strip() else "the text is empty"
        raise UsageError(f"column {len(text.rstrip()) + 1}: {cause}")
    return tuple(opened[0])


def read_tree(text: str, most_words: int) -> Written:
    """Raises UsageError for a fault in the brackets, and LimitError if a sentence this long has no such large tree."""
    too_large = LimitError(f"the tree is larger than a sentence of {most_words:,} words can have; raise --max-words")
    if len(text) > most_words * _CHARACTERS_A_WORD:
        raise too_large
    first, *others = read_brackets(text, len(text))
    if others:
        raise UsageError(_SHAPE)
    tree = _written(first)
    if max(tree.leaves, tree.depth) > _LEAVES_A_WORD * most_words:
        raise too_large
    return tree


def _written(brackets: Brackets) -> Written:
    if isinstance(brackets, str):
        return Written(brackets, None)
    label, *parts = brackets
    if not isinstance(label, str):
        raise UsageError(_SHAPE)
    children = tuple([_written(part) for part in parts])
    depth = 1 + max((child.depth for child in children), default=0)
    return Written(label, children, sum(child.leaves for child in children), depth)
