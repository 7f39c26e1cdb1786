"""From a tree as it is printed, (S (NP Kim) (VP walks)), back to its derivations. Features may be left out."""

from __future__ import annotations

import re
from collections.abc import Hashable
from typing import NamedTuple

from atn.derivations.brackets import Written, read_tree
from atn.derivations.grammar import Settings
from atn.derivations.trees import tree_of
from atn.derivations.values import Algebras, Value
from atn.engine.budget import Budget
from atn.engine.equivalence import REFUSED
from atn.engine.flow import Flow
from atn.engine.running import fill
from atn.errors import LimitError, RejectedError, UsageError
from atn.grammars.phrase_structure.grammar import ContextFreeGrammar

_FEWEST_WORDS = 250
"""Features and chains of single daughters make a large tree of few words, so its size is judged by at least so many."""
_Shape = tuple[str, tuple[int, ...] | None]
"""A category and the numbers of its daughters' shapes; or a word, and None."""


class _Written(NamedTuple):
    words: list[str]
    labels: list[str]
    """Of the phrases, each before its daughters."""
    shapes: dict[_Shape, int]
    """A number for each different subtree, without its features. The whole tree is last."""


def derivations_written(
    text: str, grammar: ContextFreeGrammar, settings: Settings, most_words: int
) -> list[tuple[Value, str]]:
    """Parse the leaves, and let no bucket keep a tree that is no part of this one."""
    written, budget = _numbered(read_tree(text, max(most_words, _FEWEST_WORDS)), grammar), settings.budget or Budget()
    if len(written.words) > most_words:
        raise LimitError(f"the sentence has more than the limit of {most_words:,} words; raise --max-words")
    _check(written, grammar)
    numbers: dict[Value, int | None] = {}

    def key(value: Value) -> Hashable:
        rule = value.use.rule
        parts = tuple([numbers[part] or 0 for part in value.parts])
        numbers[value] = written.shapes.get((rule.name, None) if rule.is_word else (rule.category, parts))
        return value if numbers[value] else REFUSED

    def fits(value: Value) -> bool:
        nodes = [node for node in tree_of(value).subtrees() if not node.use.rule.is_word]
        return numbers[value] == len(written.shapes) and all(
            label in (node.label, node.category) for label, node in zip(written.labels, nodes, strict=True)
        )

    roots = fill(grammar.tasks(written.words, settings)[0], budget).parses()
    if values := list(filter(fits, Flow(Algebras(budget).syntactic, key, budget).values(roots))):
        return [(value, " ".join(written.words)) for value in values]
    root, goal = [*written.shapes][-1][0], grammar.goal(settings.category)[0]
    raise RejectedError(
        "the features in this tree do not agree"
        if root == goal
        else f"this tree is of {root}, not of {goal}; see --category"
    )


def _numbered(tree: Written, grammar: ContextFreeGrammar) -> _Written:
    written = _Written([], [], {})

    def number(node: Written) -> int:
        shape: _Shape
        if node.children is None:
            written.words.append(node.label)
            shape = node.label, None
        else:
            written.labels.append(label := node.label)
            category = label if label in grammar.network.subnets else re.split(r"[\[/]", label)[0]
            shape = category, tuple([number(child) for child in node.children])
        return written.shapes.setdefault(shape, len(written.shapes) + 1)

    number(tree)
    if not written.labels:
        raise UsageError("a tree is a category and its daughters in brackets, as in (S (NP Kim) (VP walks))")
    return written


def _check(written: _Written, grammar: ContextFreeGrammar) -> None:
    """Raise RejectedError at the first node that no production makes."""
    grammar.look_up(written.words)
    known = set(map(str, grammar.source.productions))
    names = ["", *[repr(name) if parts is None else name for name, parts in written.shapes]]
    for category, parts in written.shapes:
        production = " ".join([category, "->", *[names[part] for part in parts or ()]])
        if parts is not None and production not in known:
            raise RejectedError(f"there is no production {production}")
