"""Tests a grammar's rules against Landsbergen's (1981) conditions, on S-trees drawn at random.

Each rule is checked by itself, in both directions: that is all that the parser's correctness rests on. The trees come
from the surface grammar and from the rules' own results, since the conditions must hold of every surface tree.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from itertools import islice
from random import Random
from typing import NamedTuple

from atn.errors import UsageError
from atn.grammars.mgrammar.grammar import MGrammar, unused_number
from atn.grammars.mgrammar.m_rules import MRule, Parts
from atn.grammars.mgrammar.strees import STree, Variable

INVERSE, MEASURE, CATEGORIES = "C1, unique inverse", "C2, decreasing measure", "C3, fixed categories"
SURFACE, VARIABLES = "within the surface grammar", "removes its variable"
EFFECTIVE, APPLIES = "runs without error", "applies to some tree"

_NUMBERS = 3
_MOST_WORDS = 12
_MOST_WAYS = 200
"""How many ways to apply a scheme to one input are checked."""


class Fault(NamedTuple):
    rule: str
    condition: str
    example: str

    def __str__(self) -> str:
        return f"{self.rule} breaks '{self.condition}': {self.example}"


def check(grammar: MGrammar, samples: int = 500, seed: int = 0) -> list[Fault]:
    """A fault for each condition that a rule was seen to break, with the shortest example. None is not a proof."""
    if type(samples) is not int or samples < 1:
        raise UsageError(f"samples must be a whole number of at least 1, not {samples!r}")
    checker = _Checker(grammar, Random(seed))
    for _ in range(samples):
        checker.grow()
        for rule in grammar.rules:
            checker.test(rule)
    return [
        *(
            Fault(str(tree), SURFACE, "it is a basic expression")
            for tree in grammar.basic
            if tree not in grammar.surface
        ),
        *(fault for rule in grammar.rules for fault in checker.faults(rule)),
    ]


class _Checker:
    def __init__(self, grammar: MGrammar, random: Random) -> None:
        self.grammar, self.random = grammar, random
        self.examples: dict[MRule, dict[str, str]] = {rule: {} for rule in grammar.rules}
        self.applied: set[MRule] = set()
        # Two pools of trees for each category: any of the surface grammar's, and those that the rules derive.
        self.surface: dict[str, list[STree]] = {category: [] for category in grammar.surface.categories}
        self.derived: dict[str, list[STree]] = {category: [] for category in grammar.surface.categories}
        for pools, trees in ((self.surface, grammar.surface.words), (self.derived, grammar.basic)):
            for tree in trees:
                if tree in grammar.surface:
                    pools[tree.category] += _numbered(tree)

    def faults(self, rule: MRule) -> list[Fault]:
        found = [Fault(rule.name, condition, example) for condition, example in sorted(self.examples[rule].items())]
        unused = [] if rule in self.applied else [Fault(rule.name, APPLIES, "none was drawn, so it is untested")]
        return found or unused

    def grow(self) -> None:
        """Add a surface tree for each production."""
        surface = self.grammar.surface
        for production in surface.productions:
            categories = [symbol for symbol in production.symbols if symbol in self.surface]
            if all(self.surface[category] for category in categories):
                _keep(self.surface, surface.build(production, [self._draw(self.surface[c]) for c in categories]))

    def test(self, rule: MRule) -> None:
        for pools in (self.derived, self.surface):
            if all(pools[category] for category in rule.parts):
                parts = tuple(self._draw(pools[category]) for category in rule.parts)
                used = [n for n in range(_NUMBERS) if parts[-1].contains(n)]
                n = self.random.choice(used if used and self.random.random() < 0.8 else range(_NUMBERS))
                self._note(rule, self._composing(rule, n, parts, pools), _listed(parts))
            if pools[rule.category]:
                tree = self._draw(pools[rule.category])
                n = self.random.choice([unused_number(tree), *range(_NUMBERS)])
                self._note(rule, self._analysing(rule, n, tree), str(tree))

    def _draw(self, pool: list[STree]) -> STree:
        """Early trees are the small ones, and are drawn more often."""
        return pool[int(len(pool) * self.random.random() ** 3)]

    def _note(self, rule: MRule, breaches: Iterator[tuple[str, str]], given: str) -> None:
        found = []
        try:
            for breach in breaches:
                found.append(breach)
        except Exception as error:  # The rule is the user's code, and any failure in it is a finding.
            found.append((EFFECTIVE, f"{given} leads to {type(error).__name__}: {error}"))
        examples = self.examples[rule]
        for condition, example in found:
            examples[condition] = min(examples.get(condition, example), example, key=len)

    def _composing(self, rule: MRule, n: int, parts: Parts, pools: dict[str, list[STree]]) -> Iterator[tuple[str, str]]:
        for parameter, tree in islice(rule.compositions(n, parts), _MOST_WAYS):
            if not isinstance(tree, STree):
                yield SURFACE, f"{_listed(parts)} gives {tree!r}, which is no S-tree"
                continue
            yield from self._instance(rule, n, parameter, parts, tree)
            if tree in self.grammar.surface:
                _keep(pools, tree)

    def _analysing(self, rule: MRule, n: int, tree: STree) -> Iterator[tuple[str, str]]:
        for parameter, parts in islice(rule.analyses(n, tree), _MOST_WAYS):
            if isinstance(parts, tuple | list) and all(isinstance(part, STree) for part in parts):
                yield from self._instance(rule, n, parameter, tuple(parts), tree)
            else:
                yield CATEGORIES, f"{tree} is analysed as {parts!r}, which is no tuple of S-trees"

    def _instance(
        self, rule: MRule, n: int, parameter: Hashable, parts: Parts, tree: STree
    ) -> Iterator[tuple[str, str]]:
        """The conditions on one application of a rule, whichever direction found it."""
        self.applied.add(rule)
        grammar, both = self.grammar, f"{_listed(parts)} and {tree}"
        if (tuple(part.category for part in parts), tree.category) != (tuple(rule.parts), rule.category):
            yield CATEGORIES, f"it relates {both}, but is declared for {_listed(rule.parts)} and {rule.category}"
            return
        if outside := [item for item in (*parts, tree) if item not in grammar.surface]:
            yield SURFACE, f"it relates {both}, but {outside[0]} is no surface tree"
            return
        measures, whole = [grammar.measure(part) for part in parts], grammar.measure(tree)
        if not all(isinstance(measure, int) and 0 <= measure < whole for measure in measures):
            yield MEASURE, f"it relates {both}, whose measures are {_listed(measures)} and {whole}"
        if rule.binds and tree.contains(n):
            yield VARIABLES, f"it relates {both}, where he{n} is left"
        composed = [result for given, result in rule.compositions(n, parts) if given == parameter]
        analysed = [tuple(result) for given, result in rule.analyses(n, tree) if given == parameter]
        if composed != [tree]:
            yield (
                INVERSE,
                f"it relates {both}, but the parts compose to {' and '.join(map(str, composed)) or 'nothing'}",
            )
        elif analysed != [parts]:
            found = " and ".join(map(_listed, analysed)) or "nothing"
            yield INVERSE, f"{_listed(parts)} gives {tree}, but its analysis gives {found}"


def _numbered(tree: STree) -> list[STree]:
    variable = tree.variable
    return [STree(tree.category, Variable(n, variable.features)) for n in range(_NUMBERS)] if variable else [tree]


def _keep(pools: dict[str, list[STree]], tree: STree) -> None:
    pool = pools[tree.category]
    if tree.length <= _MOST_WORDS or not pool:
        pool.append(tree)


def _listed(items: tuple[object, ...] | list[int]) -> str:
    return f"<{', '.join(map(str, items))}>"
