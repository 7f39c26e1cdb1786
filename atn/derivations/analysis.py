"""Analysis trees as textbooks draw them (Bainbridge 1985): every node has its phrase."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from atn.derivations.grammar import Grammar
from atn.derivations.trees import Tree, tree_of
from atn.derivations.values import Algebras, Value
from atn.views import view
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

    def _repr_svg_(self) -> str:
        return view("analysis", self)


def analyse(value: Value, grammar: Grammar, words: Sequence[str], algebras: Algebras) -> Analysis:
    """The analysis of a whole parse of these words. Its variables have the numbers that the tree gives them."""
    tree = tree_of(value)
    analysis, _ = _analyse(tree, value, iter(grammar.phrases(tree, words)), algebras)
    return analysis._replace(formula=value.formula)


def _analyse(tree: Tree, parsed: Value, phrases: Iterator[str], algebras: Algebras) -> tuple[Analysis, Value]:
    phrase, rule = next(phrases), tree.use.rule
    below = [_analyse(child, part, phrases, algebras) for child, part in zip(tree.children, parsed.parts, strict=True)]
    # A rule without a translation of its own may still have been given a formula by its grammar.
    value = Value(tree.use, tuple(value for _, value in below), None if rule.translation else parsed.formula)
    formula = algebras.translate(value)
    algebras.budget.spend(formula.size // 2 if formula else 1)
    label, children = "" if rule.is_word else tree.label, tuple(analysis for analysis, _ in below)
    return Analysis(phrase, rule.category, label, operation_of(tree), formula, children), value


def operation_of(tree: Tree) -> str:
    """One that removes a variable has its number, as the rule has: F10,0."""
    rule = tree.use.rule
    words = [child.use.rule for child in tree.children[:1] if child.use.rule.is_word]
    name = "" if rule.is_word else rule.operation or "".join(word.operation for word in words)
    return name and name + tree.label.removeprefix(rule.name) * rule.binds
