"""What a network tells of each arc, whatever its tests say: how few words it leads to, and how likely it is."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import cache
from itertools import accumulate
from math import exp, fsum, inf
from random import Random
from typing import Any, Generic, TypeVar

from atn.derivations.grammar import Grammar
from atn.derivations.uses import cost_of
from atn.engine.arcs import Cat, Pop, Push, Wrd
from atn.engine.network import Link, State
from atn.engine.table import Lexeme

Thing = TypeVar("Thing")
Word = tuple[str, Lexeme]
"""A spelling, with one of its senses."""

_DEAREST = 20
"""No cost puts a rule out of reach, though a probability may."""
_GROUPS = 200


class Urn(Generic[Thing]):
    """Things to draw by their weights."""

    def __init__(self, things: list[Thing], weights: list[float]) -> None:
        self.things, self.sums = things, list(accumulate(weights))
        self.weight = self.sums[-1]

    def draw(self, random: Random) -> Thing:
        return random.choices(self.things, cum_weights=self.sums)[0]


class Odds:
    def __init__(self, grammar: Grammar) -> None:
        self.probabilistic, self.arc_odds = grammar.probabilistic, grammar.arc_odds
        alike: dict[tuple[str, Hashable], dict[Word, float]] = defaultdict(dict)
        for text, by_category in grammar.vocabulary():
            for category, senses in by_category.items():
                for sense in senses:
                    if weight := self.chance(sense.operation) * grammar.word_odds(text, sense):
                        alike[category, grammar.likeness(sense)][text, sense] = weight
        groups: dict[str, list[Urn[Word]]] = defaultdict(list)
        for (category, _), words in alike.items():
            groups[category].append(Urn(list(words), list(words.values())))
        self.words = {category: Urn(urns, [urn.weight for urn in urns]) for category, urns in groups.items()}
        """By category, in groups that no arc tells apart."""
        self.exits, self.reads, self.weight = cache(_exits), cache(_reads), cache(self._weight)
        self.fewest: dict[State | None, float] = {None: 0, **dict.fromkeys(grammar.network.states.values(), inf)}
        """The fewest words from each state to a POP."""
        links = [link for state in reversed(grammar.network.states.values()) for link in state.links]
        changed = True
        while changed:
            changed = False
            for link in links:
                if (least := self.least(link)) < self.fewest[link.source]:
                    self.fewest[link.source], changed = least, True

    def least(self, link: Link) -> float:
        """The fewest words from this arc on."""
        if link.kind is Cat:
            return 1 + self.fewest[link.target] if link.label in self.words else inf
        return (self.fewest[link.callee] if link.kind is Push else link.kind is Wrd) + self.fewest[link.target]

    def chance(self, operation: Any) -> float:
        cost = cost_of(operation)
        return exp(-cost if self.probabilistic else -min(cost, _DEAREST))

    def _weight(self, link: Link) -> float:
        """An arc is as likely as the rules that it leads to."""
        if link.kind is Pop:
            return self.arc_odds(link) * self.chance(link.build)
        words = self.words[link.label].weight if link.kind is Cat and self.probabilistic else 1
        return self.arc_odds(link) * words * fsum(map(self.weight, self.exits(link.target)))

    def some_words(self, category: str, random: Random) -> Iterator[Word]:
        """A word of the category; and then one from each of some groups, the likelier sooner."""
        groups = self.words[category]
        yield groups.draw(random).draw(random)
        some = random.sample(groups.things, min(len(groups.things), _GROUPS))
        for group in sorted(some, key=lambda group: random.expovariate(group.weight)):
            yield group.draw(random)


def _exits(state: State) -> frozenset[Link]:
    """The POP arcs that a state leads to. Where rules share their first arcs, there is one for each rule."""
    return frozenset(link for link in _arcs_from(state) if link.kind is Pop)


def _reads(state: State) -> bool:
    """Whether words may come between a state and its POP."""
    return any(link.kind in (Cat, Wrd, Push) for link in _arcs_from(state))


def _arcs_from(state: State) -> Iterator[Link]:
    states, seen = [state], {None, state}
    for each in states:
        yield from each.links
        states += (new := {link.target for link in each.links} - seen)
        seen |= new
