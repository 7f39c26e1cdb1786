"""The context-free grammar whose S-trees the M-rules work on, and the first stage of the parser."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from atn.engine import running
from atn.engine.arcs import Arc, Cat, Pop, Push, Wrd
from atn.engine.budget import Budget
from atn.engine.flow import Flow
from atn.engine.interpreter import Task, Token
from atn.engine.network import Network, Subnet
from atn.engine.table import Lexeme
from atn.errors import GrammarError
from atn.grammars.mgrammar.strees import STree, Variable


class Production(NamedTuple):
    category: str
    symbols: tuple[str, ...]

    @classmethod
    def read(cls, text: str) -> Production:
        match text.replace("→", "->").split():
            case [category, "->", *symbols] if symbols and "->" not in symbols:
                return cls(category, tuple(symbols))
        raise GrammarError(f"{text!r} is no production: write one category, an arrow and its parts, as in 't -> T IV'")


class SurfaceGrammar:
    """`productions` are such as "T -> T and T"; the first is for sentences. A symbol that is no category is a word.

    `words` are the S-trees with one terminal, such as T[John]. One with a Variable stands for that variable with every
    number. `spellings` gives the ways to type a word, if not just as its terminal prints. Case is ignored.
    """

    def __init__(
        self,
        productions: Iterable[str],
        words: Iterable[STree],
        spellings: Callable[[STree], Iterable[str]] = lambda word: [str(word.children[0])],
    ) -> None:
        self.productions = dict.fromkeys(map(Production.read, productions))
        self.words = dict.fromkeys(map(representative, words))
        if not self.productions:
            raise GrammarError("a surface grammar needs a production")
        self.categories = [*{p.category: None for p in self.productions} | {word.category: None for word in self.words}]
        self._refuse_loops()
        self._network = Network(map(self._subnet, self.categories), trusted=True)
        self._senses: dict[str, dict[str, list[Lexeme]]] = {}
        for word in self.words:
            if len(word.children) != 1 or isinstance(word.children[0], STree):
                raise GrammarError(f"the word {word} is not a category over one terminal")
            for text in {} if word.variable else dict.fromkeys(text.casefold() for text in spellings(word)):
                self._senses.setdefault(text, {}).setdefault(word.category, []).append(Lexeme(word))

    def __contains__(self, tree: STree) -> bool:
        """Whether the grammar generates this S-tree."""
        stack = [tree]
        while stack:
            node = stack.pop()
            if representative(node) in self.words:
                continue
            symbols = tuple(child.category if isinstance(child, STree) else child for child in node.children)
            phrases = [child for child in node.children if isinstance(child, STree)]
            categories = sum(symbol in self.categories for symbol in symbols)
            if (node.category, symbols) not in self.productions or len(phrases) != categories:
                return False
            stack += phrases
        return True

    def trees(self, words: Sequence[str], category: str, budget: Budget) -> Iterator[STree]:
        """CF-PARSER: each S-tree of this category with these words."""
        tokens = [Token(text, self._senses.get(text, {})) for text in map(str.casefold, words)]
        roots = running.fill(Task(self._network, tokens, category), budget).parses()
        return Flow(self._builder, lambda tree: tree, budget).values(roots)

    def build(self, production: Production, parts: Iterable[STree]) -> STree:
        """The S-tree that a production makes from a phrase for each of its categories."""
        phrases = iter(parts)
        children = [next(phrases) if symbol in self.categories else symbol for symbol in production.symbols]
        return STree(production.category, *children)

    def _builder(self, operation: object) -> Callable[[tuple[STree, ...]], object]:
        return lambda parts: self.build(operation, parts) if isinstance(operation, Production) else operation

    def _subnet(self, category: str) -> Subnet:
        """A path of arcs for each production, and one for the category's words."""
        states: dict[str, list[Arc]] = {"start": [Cat(category, "word")], "word": [Pop()]}
        for number, production in enumerate(self.productions):
            if production.category == category:
                source = "start"
                for place, symbol in enumerate(production.symbols):
                    target = f"{number}.{place}"
                    arc = Push(symbol, target) if symbol in self.categories else Wrd(symbol.casefold(), target)
                    states[source].append(arc)
                    source, states[target] = target, []
                states[source].append(Pop(build=production))
        return Subnet(category, states)

    def _refuse_loops(self) -> None:
        """With no empty phrases, only productions of one symbol can lead from a category back to itself."""
        graph: TopologicalSorter[str] = TopologicalSorter()
        for category, symbols in self.productions:
            if len(symbols) == 1:
                graph.add(symbols[0], category)
        try:
            graph.prepare()
        except CycleError as error:
            raise GrammarError(f"the surface grammar is not loop-free: {' -> '.join(error.args[1])}") from None


def representative(tree: STree) -> STree:
    """The tree itself; but he0 for a variable, whatever its number."""
    variable = tree.variable
    return STree(tree.category, Variable(0, variable.features)) if variable and variable.number else tree
