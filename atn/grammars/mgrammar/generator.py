"""Sentences drawn at random from PTQ's compositional rules.

A phrase is drawn from the top down, within a number of words, and composed on the way back up. So the rules decide
what is well-formed: where one does not apply, the phrase does without it.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from random import Random

from atn.derivations.trees import tree_of
from atn.derivations.values import Value
from atn.errors import UsageError
from atn.grammars.mgrammar.m_rules import MRule, use_of
from atn.grammars.mgrammar.operations import Frame, gender_of, he, substitute
from atn.grammars.mgrammar.ptq import Montague
from atn.grammars.mgrammar.strees import STree

_WEIGHTS = {"S2": 12, "S3": 6, "S4": 10, "S5": 8, "S6": 3, "S7": 3, "S8": 3, "S10": 3, "S14": 12, "S15": 3, "S16": 2}
"""How often a rule is chosen, where it fits, beside one that is not listed."""
_UNSEEN = 6
"""How much more often, until it has been in a sentence."""
_PATIENCE = 1000
"""For how many phrases unseen rules are sought. Some do not fit in a short sentence."""
_OWED, _PRONOUN = 0.75, 0.7
"""The chances that a term is a variable whose binder still has none, and that it is one that has been used."""
_ROOMY = 6
"""Room for this many words is not spent on a pronoun."""

Drawn = tuple[Value, STree]


class Generator:
    def __init__(self, grammar: Montague, seed: int) -> None:
        self.grammar, self.random = grammar, Random(seed)
        self.words: dict[str, list[STree]] = {}
        for tree in grammar.basic:
            if not tree.variable:
                self.words.setdefault(tree.category, []).append(tree)
        self.fewest = {"t": 2} | dict.fromkeys(self.words, 1)
        """The fewest words in a phrase of each category."""
        self.added = {rule: _words_added(grammar.operations[rule.name]) for rule in grammar.rules}
        self.unseen = {rule.name for rule in grammar.rules}
        self.numbers = count()
        self.owed: list[STree] = []

    def phrases(self, category: str, most_words: int) -> Iterator[Drawn]:
        """Derivations with their S-trees, without end. None has a free variable."""
        if most_words < self.fewest[category]:
            raise UsageError(f"the shortest sentence has {self.fewest[category]} words; raise --max-words")
        return self._phrases(category, most_words)

    def _phrases(self, category: str, most_words: int) -> Iterator[Drawn]:
        """At first, a phrase is passed over unless it has a rule that none before it had."""
        for turn in count():
            self.numbers, self.owed = count(), []
            room = max(self.random.randint(self.fewest[category], most_words) for _ in range(2))
            drawn = self._draw(category, room, ())
            seeking = self.unseen if turn < _PATIENCE else set()
            if drawn and (not seeking or seeking & (used := _rules_in(drawn[0]))):
                self.unseen = seeking and seeking - used
                yield drawn

    def _draw(self, category: str, room: int, scope: tuple[STree, ...], full: bool = False) -> Drawn | None:
        """A phrase of at most `room` words. `scope` has the variables that are bound above; a `full` term is none."""
        if category == "T" and not full and (variable := self._variable(scope, room)):
            return self._leaf(variable)
        rules = [rule for rule in self.grammar.rules if rule.category == category and self._fits(rule, room)]
        if not rules or (category in self.words and self.random.random() < 1 / (room + 1)):
            return self._leaf(self.random.choice(self.words[category]))
        weights = [_WEIGHTS.get(rule.name, 1) * (_UNSEEN if rule.name in self.unseen else 1) for rule in rules]
        return self._apply(self.random.choices(rules, weights)[0], room, scope)

    def _apply(self, rule: MRule, room: int, scope: tuple[STree, ...]) -> Drawn | None:
        (left, right), room = rule.parts, room - self.added[rule]
        spare = room - self.fewest[left] - self._fewest_in_last(rule)
        share = self.random.randint(0, spare) // (2 if rule.binds else 1)
        first = self._draw(left, self.fewest[left] + share, scope, full=rule.binds)
        if first and rule.binds and first[1].variables and gender_of(first[1]) is None:
            # The gender of "he0 or Bill" is not settled until he0 is a pronoun.
            first = self._draw(left, self.fewest[left] + share, ())
        if first is None:
            return None
        n = next(self.numbers) if rule.binds else 0
        if rule.binds:
            self.owed.append(variable := he(n, gender_of(first[1])))
            scope = (*scope, variable)
        last = self._draw(right, room - first[1].length, scope)
        if rule.binds and scope[-1] in self.owed:
            self.owed.remove(scope[-1])
        return last and self._compose(rule, n, first, last)

    def _compose(self, rule: MRule, n: int, first: Drawn, last: Drawn) -> Drawn | None:
        """Where the rule does not apply, another for the same parts is tried, and then a part by itself."""
        others = [other for other in self.grammar.rules if (other.parts, other.category) == (rule.parts, rule.category)]
        for tried in (rule, *others):
            if trees := [tree for _, tree in tried.compositions(n, (first[1], last[1]))]:
                use = use_of(self.grammar.labels[tried], n if tried.binds else None)
                return Value(use, (first[0], last[0])), self.random.choice(trees)
        usable = [part for part in (first, last) if part[1].category == rule.category]
        return usable[0] if usable and not (rule.binds and usable[0][1].contains(n)) else None

    def _variable(self, scope: tuple[STree, ...], room: int) -> STree | None:
        owed = [variable for variable in scope if variable in self.owed]
        if owed and (room == 1 or self.random.random() < _OWED):
            self.owed.remove(variable := self.random.choice(owed))
            return variable
        again = scope and not owed and self.grammar.has_pronouns and self.random.random() < _PRONOUN
        return self.random.choice(scope) if again and room < _ROOMY else None

    def _leaf(self, tree: STree) -> Drawn | None:
        use = self.grammar.leaf(tree)
        return use and (Value(use, ()), tree)

    def _fits(self, rule: MRule, room: int) -> bool:
        """A binder also needs a place for its variable, beside those that are owed one."""
        needed = self.added[rule] + self.fewest[rule.parts[0]] + self._fewest_in_last(rule)
        return needed + (len(self.owed) if rule.binds else 0) <= room

    def _fewest_in_last(self, rule: MRule) -> int:
        """A binder's last part has a term in it: he0 walks, love him0, man such that he loves him0."""
        return {"t": 2, "IV": 2, "CN": 6}[rule.parts[1]] if rule.binds else self.fewest[rule.parts[1]]


def _rules_in(value: Value) -> set[str]:
    return {node.use.rule.name for node in tree_of(value).subtrees()}


def _words_added(operation: object) -> int:
    """At most: the others bring in *such that* and *does not*. A term takes the place of a variable."""
    if isinstance(operation, Frame):
        return sum(isinstance(place, str) for place in operation.places)
    return -1 if operation is substitute else 2
