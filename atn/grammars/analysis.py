"""Analysis trees as textbooks draw them (Bainbridge 1985): every node has its phrase."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from atn.grammars.grammar import Grammar
from atn.grammars.trees import Tree, tree_of
from atn.grammars.values import Algebras, Value
from logic.terms import Term


class Analysis(NamedTuple):
    phrase: str
    category: str
    rule: str
    """Empty for a word."""
    operation: str
    """The structural operation, such as F4, where the grammar names one."""
    formula: Term | None
    """The reduced translation."""
    children: tuple[Analysis, ...]


def analyse(value: Value, grammar: Grammar, words: Sequence[str], algebras: Algebras) -> Analysis:
    """The analysis of a whole parse of these words."""
    return _analyse(tree_of(value), algebras)[0]._replace(formula=value.formula)


def _analyse(tree: Tree, algebras: Algebras) -> tuple[Analysis, Value]:
    below = [_analyse(child, algebras) for child in tree.children]
    children, rule = tuple(analysis for analysis, _ in below), tree.use.rule
    value = Value(tree.use, tuple(value for _, value in below))
    phrase = tree.label if rule.is_word else " ".join(child.phrase for child in children if child.phrase)
    label = "" if rule.is_word else tree.label
    return Analysis(phrase, rule.category, label, rule.operation, algebras.translate(value), children), value
