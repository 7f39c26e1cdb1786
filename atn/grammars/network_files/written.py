"""From a tree to a sentence that a network file parses to it.

A network's actions cannot be run backwards. But the interpreter can say which arcs could read a word after a given
beginning, so the sentence is found by a search among beginnings.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import Any

from atn.derivations.brackets import Written
from atn.derivations.grammar import Grammar, Said, Settings
from atn.derivations.rejection import passes
from atn.derivations.subtrees import within
from atn.derivations.trees import tree_of
from atn.derivations.uses import Rule, Use
from atn.derivations.values import Algebras
from atn.engine.arcs import Wrd
from atn.engine.budget import Budget
from atn.engine.interpreter import Token
from atn.engine.table import Bucket, Forest, Values
from atn.engine.trace import Prospector
from atn.errors import LimitError, RejectedError

_MOST_UNSEEN = 5
"""How far the words that a tree does not show may outnumber those that it does."""
_LOOK = 40
_NUMBER = ",0123456789"


class Search:
    def __init__(self, grammar: Grammar, settings: Settings, most_words: int) -> None:
        self.grammar, self.settings, self.most_words = grammar, settings, most_words
        self.vocabulary, self.budget = list(grammar.vocabulary()), settings.budget or Budget()

    def sentence_of(self, tree: Written, dropped: Collection[str]) -> Said:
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
    ) -> Said | None:
        """Best first: a beginning gains by taking the next leaf, and loses by any other word.

        It is dropped once a phrase in it is no part of the tree.
        """
        algebra, turns = Algebras(self.budget).syntactic, count()
        key = within(tree, lambda label: label.rstrip(_NUMBER))
        queue: list[tuple[int, int, tuple[str, ...], tuple[str, ...]]] = [(0, 0, (), leaves)]
        while queue:
            loss, _, words, left = heappop(queue)
            table = Values(algebra, key, self.budget)
            parses, choices = self._prospects(words, usable, table)
            for value in (value for bucket in parses for value in table.entries(bucket)):
                if str(tree_of(value)) == str(tree):
                    return value, " ".join(words)
            for word in choices if len(words) < self.most_words else ():
                place = next((left.index(root) for root in roots.get(word, ()) if root in left), None)
                if place is not None:
                    rest = left[:place] + left[place + 1 :]
                    heappush(queue, (loss + (1 if place else -1), next(turns), (*words, word), rest))
                elif len(words) < 2 * (len(leaves) - len(left)) + _MOST_UNSEEN:
                    heappush(queue, (loss + 1, next(turns), (*words, word), left))
        return None

    def _prospects(
        self,
        words: Sequence[str],
        vocabulary: Sequence[Token],
        table: Forest,
    ) -> tuple[list[Bucket], list[str]]:
        """The parses of these words, and the words that could come next."""
        self.budget.spend(_LOOK)
        prospector = Prospector(self.grammar.tasks(words, self.settings)[0], self.budget)
        prospector.table = table
        choices: dict[str, None] = {}
        for link, registers in prospector.next_arcs():
            stars: list[tuple[str, Any]] = [(link.label, link.label)]
            if link.kind is not Wrd:
                stars = [(token.text, sense) for token in vocabulary for sense in token.senses.get(link.label, ())]
            self.budget.spend(len(stars))
            choices |= {word: None for word, star in stars if passes(link, registers, star)}
        return prospector.parses(), list(choices)


def _rules(token: Token) -> list[Rule]:
    uses = [sense.operation for senses in token.senses.values() for sense in senses]
    return [use.rule for use in uses if isinstance(use, Use)]
