"""An M-grammar, and the second stage of its parser: M-PARSER (Landsbergen 1981, sections 4 to 6).

The analyses of an S-tree are found once and shared, as a packed forest that grows as far as it is read. A rule that
removes a variable is undone with the lowest number that the tree does not use. That picks one derivation from each
family, as Landsbergen's numbering by level does, and it makes a tree's analyses the same at every level.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import count

from atn.derivations.brackets import read_tree
from atn.derivations.trees import Tree, tree_of
from atn.derivations.uses import Rule, Use
from atn.derivations.values import Algebras
from atn.engine.budget import WORK, Budget
from atn.engine.flow import Flow
from atn.engine.table import Edge, Node
from atn.errors import GrammarError, LimitError, check_choice
from atn.grammars.mgrammar.composing import compose
from atn.grammars.mgrammar.m_rules import MRule, use_of
from atn.grammars.mgrammar.strees import STree
from atn.grammars.mgrammar.surface import SurfaceGrammar, representative
from logic.limits import make_room

MOST_WORDS = 250
_ANALYSIS = 30
"""What it costs to take a tree apart, besides a unit for each of its words."""


class MGrammar:
    """A surface grammar, basic expressions and M-rules. A variable among the `basic` ones stands for all its numbers.

    `measure` is what each rule must make larger: by default, the number of nodes that are not variables.
    """

    def __init__(
        self,
        surface: SurfaceGrammar,
        basic: Iterable[STree],
        rules: Iterable[MRule],
        measure: Callable[[STree], int] = lambda tree: tree.size,
    ) -> None:
        self.surface, self.measure, self.rules = surface, measure, tuple(rules)
        self.basic = dict.fromkeys(map(representative, basic))
        sources: list[STree | MRule] = [*self.basic, *self.rules]
        self.labels = {source: self.label(source) for source in sources}
        names = [rule.name for rule in self.rules]
        for rule in self.rules:
            if not rule.parts:
                raise GrammarError(f"rule {rule.name} has no parts; make its result a basic expression")
            if names.count(rule.name) > 1:
                raise GrammarError(f"two rules are named {rule.name}")
            if unknown := [name for name in (*rule.parts, rule.category) if name not in surface.categories]:
                raise GrammarError(f"rule {rule.name} has the category {unknown[0]}, which the surface grammar lacks")

    def label(self, source: STree | MRule) -> Rule:
        """What a derivation has for a basic expression or a rule."""
        if isinstance(source, MRule):
            return Rule(source.name, tuple(source.parts), source.category, binds=source.binds)
        name = "he" if source.variable else "-".join(map(str, source.terminals()))
        return Rule(name, (), source.category, is_word=True)

    def leaf(self, tree: STree) -> Use | None:
        """The derivation of a basic expression. None for any other tree."""
        rule, variable = self.labels.get(representative(tree)), tree.variable
        return use_of(rule, variable.number if variable else None) if rule else None

    def parse(self, sentence: str, category: str | None = None, max_work: int = WORK) -> list[Tree]:
        """The canonical derivations of a sentence, or of a phrase of another category. Raises LimitError."""
        words, budget, categories = sentence.split(), Budget(max_work), self.surface.categories
        if category is not None:
            check_choice("category", category, categories)
        if len(words) > MOST_WORDS:
            raise LimitError(f"the sentence has more than the limit of {MOST_WORDS} words")
        make_room(2 * MOST_WORDS)
        forest = MParser(self, budget).of(lambda: self.surface.trees(words, category or categories[0], budget))
        return [tree_of(value) for value in Flow(Algebras(budget).syntactic, id, budget).values([forest])]

    def sentences(self, tree: Tree | str, max_work: int = WORK) -> list[str]:
        """What the compositional rules make of a derivation. Raises RejectedError, naming the node, if nothing."""
        make_room(2 * MOST_WORDS)
        phrases = compose(self, read_tree(str(tree), MOST_WORDS), None, Budget(max_work))
        return list(dict.fromkeys(self.text(phrase) for _, phrase in phrases))

    def text(self, tree: STree) -> str:
        """The terminal string."""
        return " ".join(map(str, tree.terminals()))

    def bindable(self, parts: Sequence[STree]) -> list[tuple[str, Hashable]]:
        """The category and features of each variable that a rule with these first parts may bind in its last."""
        return [(tree.category, tree.variable.features) for tree in self.basic if tree.variable]

    def refusal(self, rule: MRule, first: STree) -> str:
        """Why a rule does not apply, given its first part. he_n stands for its variable."""
        return "it does not apply to these parts"


class _Lazy(Node):
    """A node whose edges are found as they are read."""

    __slots__ = ("find",)

    def __init__(self, find: Callable[[], Iterator[Edge]]) -> None:
        self.find = find

    @property
    def edges(self) -> Iterator[Edge]:  # type: ignore[override]
        return self.find()


class MParser:
    """The derivations of S-trees: a node for each tree, and an edge for each way that a rule could have made it."""

    def __init__(self, grammar: MGrammar, budget: Budget) -> None:
        self.grammar, self.budget = grammar, budget
        self.nodes: dict[STree, Node] = {}
        self.rules: Mapping[str, list[MRule]] = {
            category: [rule for rule in grammar.rules if rule.category == category]
            for category in grammar.surface.categories
        }

    def of(self, trees: Callable[[], Iterable[STree]]) -> Node:
        """One node for the derivations of all these trees."""
        return _Lazy(lambda: ((None, (self.node(tree),)) for tree in trees()))

    def node(self, tree: STree) -> Node:
        if tree not in self.nodes:
            self.nodes[tree] = _Lazy(lambda: self._edges(tree))
        return self.nodes[tree]

    def _edges(self, tree: STree) -> Iterator[Edge]:
        grammar = self.grammar
        if leaf := grammar.leaf(tree):
            yield leaf, ()
            return
        n, measure = unused_number(tree), grammar.measure(tree)
        self.budget.spend(_ANALYSIS + tree.length)
        for rule in self.rules.get(tree.category, ()):
            for _, parts in rule.analyses(n, tree):
                self.budget.spend(_ANALYSIS + tree.length)
                if any(grammar.measure(part) >= measure for part in parts):
                    raise GrammarError(f"rule {rule.name} breaks C2: {tree} has a part whose measure is no smaller")
                yield use_of(grammar.labels[rule], n if rule.binds else None), tuple(map(self.node, parts))


def unused_number(tree: STree) -> int:
    return next(n for n in count() if not tree.contains(n))
