"""Random derivations from a lexicon.

The rules are first applied to the words' categories, and then to the results, those of the fewest words first. That
gives a finite grammar of ways to make each category, from which derivations are drawn from the top down.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from random import Random

from atn.derivations.grammar import Settings
from atn.derivations.uses import Use
from atn.derivations.values import Value
from atn.engine.budget import Budget
from atn.errors import UsageError
from atn.grammars.categorial.grammar import Categorial
from atn.grammars.categorial.network import CategorialProver, Sign
from atn.grammars.categorial.systems import system_named

_DERIVED = 200
"""How many categories that no word has are used. With variables or unbounded composition there is no end to them."""
_PREFERENCE = {"word": 8, "f": 4, "b": 4}
"""Other rules mostly give another derivation of the same sentence, so they are drawn less often."""


class Sampler:
    def __init__(self, grammar: Categorial, settings: Settings, seed: int) -> None:
        self.random, self.goal = Random(seed), grammar.goal(settings.category)
        self.prover = CategorialProver(system_named(settings.rules), False, settings.budget or Budget())
        self.words: dict[Sign, list[Use]] = defaultdict(list)
        for senses in grammar.lexicon.entries.values():
            for entry in senses.values():
                self.words[self.prover.word(entry)].append(Use(entry))
        self.ways: dict[Sign, list[tuple[Use | None, tuple[Sign, ...]]]] = defaultdict(list)
        """A rule and its parts; or None, for any of the sign's words."""
        self.fewest: dict[Sign, int] = {}
        self._close()

    def _close(self) -> None:
        """Dijkstra's algorithm, for the fewest words. Of two categories that tie, the shorter comes first."""
        queue: list[tuple[int, int, int, Sign]] = []
        known: dict[Sign, None] = {}
        turns = count()

        def note(sign: Sign, rule: Use | None, parts: tuple[Sign, ...]) -> None:
            self.ways[sign].append((rule, parts))
            if self._least(parts) < self.fewest.get(sign, self._least(parts) + 1):
                self.fewest[sign] = self._least(parts)
                heappush(queue, (self.fewest[sign], len(sign.category), next(turns), sign))

        for sign in self.words:
            note(sign, None, ())
        longest = 2 * max(len(sign.category) for sign in self.words) + 20
        while queue and len(known) < len(self.words) + _DERIVED:
            if (sign := heappop(queue)[-1]) not in known and len(sign.category) <= longest:
                pairs = [pair for other in known for pair in ((sign, other), (other, sign))]
                known[sign] = None
                for parts in ((sign,), (sign, sign), *pairs):
                    for step in self.prover.steps(*parts):
                        note(step["sign"], step["rule"], parts)

    def _least(self, parts: tuple[Sign, ...]) -> int:
        return sum(self.fewest[part] for part in parts) or 1

    def derivations(self, most: int) -> Iterator[Value]:
        """Without end, derivations of at most this many words. Raises UsageError at once if there are none."""
        goals = [sign for sign in self.fewest if sign.category == self.goal]
        if not goals:
            raise UsageError(f"no way was found to make {self.goal} from the words of this lexicon")
        if (fewest := min(self.fewest[sign] for sign in goals)) > most:
            raise UsageError(f"the shortest sentence has {fewest} words; raise --max-words")
        goals = [sign for sign in goals if self.fewest[sign] <= most]
        return (self._draw(self.random.choice(goals), most)[0] for _ in count())

    def _draw(self, sign: Sign, most: int) -> tuple[Value, int]:
        """A derivation, and the number of its words."""
        ways = [(rule, parts) for rule, parts in self.ways[sign] if self._least(parts) <= most]
        weights = [_PREFERENCE.get(rule.rule.name if rule else "word", 1) for rule, _ in ways]
        rule, parts = self.random.choices(ways, weights)[0]
        if rule is None:
            return Value(self.random.choice(self.words[sign]), ()), 1
        values, spare, used = [], most - self._least(parts), 0
        for place, part in enumerate(parts, 1):
            share = spare if place == len(parts) else self.random.randint(0, spare)
            value, size = self._draw(part, self.fewest[part] + share)
            values.append(value)
            spare, used = spare - (size - self.fewest[part]), used + size
        return Value(rule, tuple(values)), used
