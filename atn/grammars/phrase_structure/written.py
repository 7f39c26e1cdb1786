"""From a tree as it is printed, (S (NP Kim) (VP walks)), back to its derivation. Features may be left out."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import partial

from atn.derivations.brackets import Written, read_tree
from atn.derivations.grammar import Grammar, Said, Settings
from atn.derivations.subtrees import within
from atn.derivations.trees import Tree, tree_of
from atn.derivations.values import Algebras
from atn.engine.budget import Budget
from atn.engine.flow import Flow
from atn.engine.running import fill
from atn.errors import LimitError, RejectedError, UsageError
from atn.grammars.phrase_structure.reading import WrittenProduction

_FEWEST_WORDS = 250
"""Features and chains of single daughters make a large tree of few words, so its size is judged by at least so many."""


def sentence_of(
    text: str, grammar: Grammar, productions: Iterable[WrittenProduction], settings: Settings, most_words: int
) -> Said:
    """The leaves, if they parse to this tree."""
    tree, budget = read_tree(text, max(most_words, _FEWEST_WORDS)), settings.budget or Budget()
    if tree.children is None:
        raise UsageError("a tree is a category and its daughters in brackets, as in (S (NP Kim) (VP walks))")
    words = [node.label for node in tree.nodes() if node.children is None]
    if len(words) > most_words:
        raise LimitError(f"the sentence has more than the limit of {most_words:,} words; raise --max-words")
    task, category, known = grammar.tasks(words, settings)[0], partial(_category, grammar), set(map(str, productions))
    for node in reversed([node for node in tree.nodes() if node.children is not None]):
        parts = [repr(part.label) if part.children is None else category(part.label) for part in node.children or ()]
        if (production := " ".join([category(node.label), "->", *parts])) not in known:
            raise RejectedError(f"there is no production {production}")
    if category(tree.label) != task.subnet:
        raise RejectedError(f"this tree is of {category(tree.label)}, not of {task.subnet}; see --category")
    for value in Flow(Algebras(budget).syntactic, within(tree, category), budget).values(fill(task, budget).parses()):
        if _fits(tree, tree_of(value)):
            return value, " ".join(words)
    raise RejectedError("the features in this tree do not agree")


def _category(grammar: Grammar, label: str) -> str:
    return label if label in grammar.network.subnets else re.split(r"[\[/]", label)[0]


def _fits(written: Written, tree: Tree) -> bool:
    return all(
        node.label in (found.label, found.category) and len(node.children or ()) == len(found.children)
        for node, found in zip(written.nodes(), tree.subtrees(), strict=True)
    )
