"""Generation from any network, a word at a time.

A network's actions cannot be run backwards. But the interpreter can say which arcs could read a word after a given
beginning, so a sentence is found by a walk among beginnings, and its tree by parsing it.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from heapq import heappop, heappush
from itertools import count, islice
from random import Random
from typing import Any, NamedTuple

from atn.derivations.brackets import Written
from atn.derivations.grammar import Grammar, Settings
from atn.derivations.rejection import passes
from atn.derivations.trees import tree_of
from atn.derivations.uses import Rule, Use
from atn.derivations.values import Algebras, Value
from atn.engine.arcs import Wrd
from atn.engine.budget import Budget
from atn.engine.equivalence import REFUSED, Key
from atn.engine.flow import Flow
from atn.engine.interpreter import Token
from atn.engine.table import Bucket, Forest, Values
from atn.engine.trace import Prospector
from atn.errors import LimitError, RejectedError, UsageError

_TREES = 16
"""How many of a sentence's trees one is drawn from."""
_STEPS_A_WORD = 3
"""How long a walk may go on, dead ends included, before a new one starts."""
_WALKS = 500
_MOST_UNSEEN = 5
"""How far the words that a tree does not show may outnumber those that it does."""
_LOOK = 40
_NUMBER = ",0123456789"


class Prospects(NamedTuple):
    parses: list[Bucket]
    choices: list[list[str]]
    """The words that could come next, by the category or word of the arcs that would read them."""


class Walker:
    """`limit` is on the work for one sentence."""

    def __init__(self, grammar: Grammar, settings: Settings, most_words: int, limit: int) -> None:
        self.grammar, self.settings, self.most_words, self.limit = grammar, settings, most_words, limit
        self.vocabulary = list(grammar.vocabulary())
        self.budget = Budget(limit)
        grammar.tasks([], settings)  # This refuses an unknown category.

    def sentences(self, seed: int) -> Iterator[tuple[Value, str]]:
        """Random sentences without end, each with one of its derivations."""
        random = Random(seed)
        while True:
            self.budget = Budget(self.limit)
            found = next(filter(None, (self._walk(random) for _ in range(_WALKS))), None)
            if found is None:
                raise UsageError(f"no sentence of at most {self.most_words} words was found; raise --max-words")
            yield found

    def _walk(self, random: Random) -> tuple[Value, str] | None:
        """The longest sentence on the way to a length that is drawn at random."""
        length = max(random.randint(1, self.most_words) for _ in range(2))
        stack: list[tuple[str, ...]] = [()]
        best: tuple[tuple[str, ...], list[Bucket]] = ((), [])
        for _ in range(_STEPS_A_WORD * self.most_words):
            words = stack.pop()
            parses, choices = self._prospects(words, self.vocabulary, Forest())
            if parses and len(words) > len(best[0]):
                best = words, parses
            if len(words) < self.most_words:
                stack += [(*words, random.choice(choice)) for choice in random.sample(choices, len(choices))]
            if not stack or len(best[0]) >= length:
                break
        values = list(islice(self._values(best[1]), _TREES))
        return (random.choice(values), " ".join(best[0])) if values else None

    def sentence_of(self, tree: Written, dropped: Collection[str]) -> tuple[Value, str]:
        """A sentence that has this tree; there may be others. Some arc drops a word of each `dropped` category."""
        leaves = [node.label for node in tree.nodes() if node.children is None]
        roots = {token.text: [rule.name for rule in _rules(token) if rule.name in leaves] for token in self.vocabulary}
        known = {root for found in roots.values() for root in found}
        shown = {rule.category for token in self.vocabulary for rule in _rules(token) if rule.name in known}

        def may_be_unseen(rule: Rule) -> bool:
            return rule.category in dropped or not (
                rule.translation if self.grammar.has_semantics else rule.category in shown
            )

        usable = [token for token in self.vocabulary if roots[token.text] or any(map(may_be_unseen, _rules(token)))]
        try:
            found = self._search(tree, tuple(leaf for leaf in leaves if leaf in known), roots, usable)
        except LimitError:
            raise LimitError("no sentence with this tree was found within the work limit; raise --max-work") from None
        if found is None:
            others = ", ".join(dict.fromkeys(leaf for leaf in leaves if leaf not in known))
            hint = f"; of its leaves, no word has the root {others}" if others else ""
            raise RejectedError(f"no sentence was found that has this tree{hint}")
        return found

    def _search(
        self, tree: Written, leaves: tuple[str, ...], roots: Mapping[str, list[str]], usable: list[Token]
    ) -> tuple[Value, str] | None:
        """Best first: a beginning gains by taking the next leaf, and loses by any other word.

        It is dropped once a phrase in it is no part of the tree.
        """
        algebra, key, turns = Algebras(self.budget).syntactic, _within(tree), count()
        queue: list[tuple[int, int, tuple[str, ...], tuple[str, ...]]] = [(0, 0, (), leaves)]
        while queue:
            loss, _, words, left = heappop(queue)
            table = Values(algebra, key, self.budget)
            parses, choices = self._prospects(words, usable, table)
            for value in (value for bucket in parses for value in table.entries(bucket)):
                if str(tree_of(value)) == str(tree):
                    return value, " ".join(words)
            for word in dict.fromkeys(word for choice in choices for word in choice if len(words) < self.most_words):
                place = next((left.index(root) for root in roots.get(word, ()) if root in left), None)
                if place is not None:
                    rest = left[:place] + left[place + 1 :]
                    heappush(queue, (loss + (1 if place else -1), next(turns), (*words, word), rest))
                elif len(words) < 2 * (len(leaves) - len(left)) + _MOST_UNSEEN:
                    heappush(queue, (loss + 1, next(turns), (*words, word), left))
        return None

    def _prospects(self, words: Sequence[str], vocabulary: Sequence[Token], table: Forest) -> Prospects:
        self.budget.spend(_LOOK)
        prospector = Prospector(self.grammar.tasks(words, self.settings)[0], self.budget)
        prospector.table = table
        choices: dict[tuple[type, str], dict[str, None]] = {}
        for link, registers in prospector.next_arcs():
            stars: list[tuple[str, Any]] = [(link.label, link.label)]
            if link.kind is not Wrd:
                stars = [(token.text, sense) for token in vocabulary for sense in token.senses.get(link.label, ())]
            self.budget.spend(len(stars))
            for word, star in stars:
                if passes(link, registers, star):
                    choices.setdefault((link.kind, link.label), {})[word] = None
        return Prospects(prospector.parses(), [list(choice) for choice in choices.values()])

    def _values(self, parses: list[Bucket]) -> Iterator[Value]:
        return Flow(Algebras(self.budget).syntactic, id, self.budget).values(parses)


def _rules(token: Token) -> list[Rule]:
    uses = [sense.operation for senses in token.senses.values() for sense in senses]
    return [use.rule for use in uses if isinstance(use, Use)]


def _within(tree: Written) -> Key:
    """The equivalence that keeps the tree's subtrees, whatever the numbers of their variables, and refuses the rest."""
    shapes: dict[tuple[str, tuple[int, ...]], int] = {}
    numbers: dict[int, int] = {}
    for node in reversed(list(tree.nodes())):
        shape = node.label.rstrip(_NUMBER), tuple(numbers[id(child)] for child in node.children or ())
        numbers[id(node)] = shapes.setdefault(shape, len(shapes))

    @cache
    def number(value: Value) -> int:
        return shapes.get((value.use.rule.name.rstrip(_NUMBER), tuple([number(part) for part in value.parts])), -1)

    return lambda value: value if number(value) >= 0 else REFUSED
