"""A probabilistic context-free grammar. A probability p costs -log p, so the cheapest tree is the likeliest."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import exp, inf, log, prod
from typing import Any

from atn.derivations.trees import Tree
from atn.derivations.uses import Rule, Use
from atn.engine.arcs import Arc, Pop
from atn.errors import FileError
from atn.grammars.phrase_structure.grammar import ContextFreeGrammar
from atn.grammars.phrase_structure.network import Dot, Wiring
from atn.grammars.phrase_structure.reading import GrammarText, WrittenProduction

_MARGIN = 0.01
"""How far from 1 NLTK lets the sum for a category be."""


class ProbabilisticGrammar(ContextFreeGrammar):
    ranked = probabilistic = True

    def __init__(self, source: GrammarText) -> None:
        _check_sums(source)
        self.written = source.productions
        likeliest: dict[str, WrittenProduction] = {}
        for production in source.productions:
            rival = likeliest.setdefault(str(production), production)
            if _cost(production) < _cost(rival):
                likeliest[str(production)] = rival._replace(probability=production.probability)
        super().__init__(source._replace(productions=list(likeliest.values())), _Weighted())

    def warnings(self) -> Iterator[str]:
        yield from super().warnings()
        seen = set()
        for production in self.written:
            line, shown = production.mother.line, str(production)
            if production.probability is None:
                yield f"line {line}: {shown} has no probability, so it has 0"
            if shown in seen:
                yield f"line {line}: {shown} is given twice, and only the greater probability counts"
            seen.add(shown)


@dataclass(frozen=True, eq=False, repr=False)
class _WeightedRule(Rule):
    def nltk_tree(self, tree: Tree) -> Any:
        """Each node has the probability of its subtree."""
        from nltk.tree import ProbabilisticTree

        children = [child.to_nltk() for child in tree.children]
        cost = self.cost + sum(child.use.rule.cost for child in tree.children if child.use.rule.is_word)
        below = prod(child.prob() for child in children if not isinstance(child, str))
        return ProbabilisticTree(tree.label, children, prob=exp(-cost) * below)


class _Weighted(Wiring):
    """Productions such as N -> 'dog' share their arcs, so there the word bears the cost. Elsewhere the POP does."""

    def exits(self, dot: Dot) -> tuple[Arc, dict[str, list[Arc]]]:
        assert dot.ending
        cost = 0 if _is_lexical(dot.ending) else _cost(dot.ending)
        return Pop(build=Use(_WeightedRule(dot.category, dot.parts, dot.category, cost=cost))), {}

    def word_cost(self, production: WrittenProduction) -> float:
        return _cost(production) if _is_lexical(production) else 0


def _is_lexical(production: WrittenProduction) -> bool:
    return [daughter.is_word for daughter in production.daughters] == [True]


def _cost(production: WrittenProduction) -> float:
    return abs(log(production.probability)) if production.probability else inf


def _check_sums(source: GrammarText) -> None:
    categories: dict[str, list[WrittenProduction]] = {}
    for production in source.productions:
        categories.setdefault(production.mother.name, []).append(production)
    for category, productions in categories.items():
        if not 1 - _MARGIN < (total := sum(each.probability or 0 for each in productions)) < 1 + _MARGIN:
            bare = [each for each in productions if each.probability is None and total < 1]
            hint = f": {bare[0]} has none; write it last, as in [0.25]" if bare else ""
            place = (bare or productions)[0].mother
            cause = f"the probabilities of {category} sum to {total:g}, not to 1{hint}"
            raise FileError(source.path, cause, place.line, place.column)
