"""The leaves of a tree know which words of the sentence they stand for, so that each node can show its phrase."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import lru_cache

from atn.derivations.trees import Tree
from atn.derivations.uses import Rule
from logic.terms import Var

_LEADING_WORD = ("if", "S13/nor")
"""The rules that put a word of their own before their first part."""


@dataclass(frozen=True, eq=False, repr=False)
class Leaf(Rule):
    """A word or a variable at its place in a sentence. A gap, or an agent that is left out, spans no words."""

    span: range = range(0)


@lru_cache(maxsize=8192)
def leaf(word: Rule, start: int, end: int) -> Leaf:
    return Leaf(**{field.name: getattr(word, field.name) for field in fields(Rule)}, span=range(start, end))


def phrases(tree: Tree, words: Sequence[str]) -> list[str]:
    """The phrase of each node, a node before its children. A variable that is free in a node stands for its words."""
    nodes = list(tree.subtrees())
    spanned: dict[int, set[int]] = {}
    for node in reversed(nodes):
        rule = node.use.rule
        own = set(rule.span) if isinstance(rule, Leaf) else set()
        spanned[id(node)] = own.union(*[spanned[id(child)] for child in node.children])
        if rule.name in _LEADING_WORD:
            spanned[id(node)].add(min(spanned[id(node)]) - 1)
    _give_out_other_words(nodes, spanned, len(words))
    return [_phrase(node, spanned[id(node)], words) for node in nodes]


def _give_out_other_words(nodes: list[Tree], spanned: dict[int, set[int]], length: int) -> None:
    """A word that a rule brings in, such as "and", belongs to the smallest phrase around it and to those above."""
    parents = {id(child): node for node in nodes for child in node.children}
    extents = [(min(own), max(own), node) for node in reversed(nodes) if node.children and (own := spanned[id(node)])]
    # The variable of a stored term spans all of that term, but stands for none of its words.
    leaves = [node for node in nodes if not node.children and (not node.use.variables or len(spanned[id(node)]) == 1)]
    for position in set(range(length)).difference(*[spanned[id(node)] for node in leaves]):
        around = [(last - first, node) for first, last, node in extents if first <= position < last]
        owner: Tree | None = min(around, key=lambda pair: pair[0])[1] if around else nodes[0]
        while owner:
            spanned[id(owner)].add(position)
            owner = parents.get(id(owner))


def _phrase(node: Tree, positions: set[int], words: Sequence[str]) -> str:
    shown = {(position, 1): words[position] for position in positions}
    for variable in _free_variables(node, ()):
        assert isinstance(variable.use.rule, Leaf)
        span = variable.use.rule.span
        shown = {place: word for place, word in shown.items() if place[0] not in span or not place[1]}
        shown[span.start, 0] = variable.label
    text = " ".join(word for _, word in sorted(shown.items()))
    return text.replace(" ,", ",").replace(" '", "'") or node.label


def _free_variables(node: Tree, bound: tuple[Var, ...]) -> Iterator[Tree]:
    if node.use.rule.binds:
        bound += node.use.variables
    elif node.use.variables and node.use.variables[0] not in bound:
        yield node
    for child in node.children:
        yield from _free_variables(child, bound)
