"""Reads a tree as `str` writes one: (S4 Bill walk)."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from lark import Lark, Token, Transformer, UnexpectedInput

from atn.errors import LimitError, UsageError

_NOTATION = r"""
node: LABEL -> word | "(" LABEL node* ")" -> phrase
LABEL: /[^\s()]+/
%ignore /\s+/
"""
_CHARACTERS_A_WORD = 200
_LEAVES_A_WORD = 3
"""A word that is quantified in adds a leaf for its variable."""
_QUOTED = 100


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
        return text if len(text) <= _QUOTED else text[:_QUOTED] + "…"

    def __str__(self) -> str:
        if self.children is None:
            return self.label
        return f"({' '.join([self.label, *[child.__str__() for child in self.children]])})"


class _Build(Transformer[Token, Written]):
    def word(self, items: list[Token]) -> Written:
        return Written(str(items[0]), None)

    def phrase(self, items: list[Written]) -> Written:
        children = tuple(items[1:])
        depth = 1 + max((child.depth for child in children), default=0)
        return Written(str(items[0]), children, sum(child.leaves for child in children), depth)


@cache
def _parser() -> Lark:
    return Lark(_NOTATION, start="node", parser="lalr", transformer=_Build())


def read_tree(text: str, most_words: int) -> Written:
    """Raises UsageError for a fault in the brackets, and LimitError if a sentence this long has no such large tree."""
    too_large = LimitError(f"the tree is larger than a sentence of {most_words:,} words can have; raise --max-words")
    if len(text) > most_words * _CHARACTERS_A_WORD:
        raise too_large
    try:
        tree: Written = _parser().parse(text)  # type: ignore[assignment]
    except UnexpectedInput as error:
        token = getattr(error, "token", None)
        if token is None or token.type == "$END":
            problem = "a bracket is not closed" if text.strip() else "it is empty"
        else:
            problem = f"{token[:_QUOTED]!r} at character {token.start_pos + 1} is out of place"
        raise UsageError(f"cannot read the tree: {problem}. A tree is written as (S4 Bill walk)") from None
    if max(tree.leaves, tree.depth) > _LEAVES_A_WORD * most_words:
        raise too_large
    return tree
