"""Productions as a network: a subnet for each category, in which productions that start alike share their arcs.

A PUSH arc reads a category and a CAT arc a word. All the productions such as N -> 'dog' share one CAT arc, named after
their category, so the network does not grow with the lexicon.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import Any

from atn.derivations.uses import Rule, Use
from atn.engine.arcs import Arc, Cat, Pop, Push
from atn.engine.interpreter import Token
from atn.engine.network import Network, Subnet
from atn.engine.table import Lexeme
from atn.grammars.phrase_structure.reading import WrittenProduction, WrittenSymbol


class Dot:
    """A state: the place that some productions of one category have reached after the same daughters."""

    __slots__ = ("category", "depth", "ending", "name", "next", "previous", "through")

    def __init__(self, category: str, name: str, previous: Dot | None = None) -> None:
        self.category, self.name, self.previous = category, name, previous
        self.depth: int = previous.depth + 1 if previous else 0
        self.next: dict[tuple[bool, str], Dot] = {}
        """By whether a word is read, and the label of the arc."""
        self.through: dict[int, None] = {}
        """The numbers of the productions that get here."""
        self.ending: WrittenProduction | None = None
        """The first of them that ends here."""

    def path(self) -> list[Dot]:
        """The state after each daughter so far."""
        dots = [self]
        while dots[-1].previous:
            dots.append(dots[-1].previous)
        return dots[-2::-1]

    @property
    def parts(self) -> tuple[str, ...]:
        """The categories of the daughters of what ends here. A word has none."""
        assert self.ending
        return tuple(["" if daughter.is_word else daughter.name for daughter in self.ending.daughters])


class Wiring:
    """What the arcs do besides reading. In a context-free grammar a POP builds a tree, and that is all."""

    liftr: tuple[str, ...] = ()

    def actions(self, target: Dot) -> dict[str, Any]:
        """The keywords of the arc that leads to a state."""
        return {}

    def exits(self, dot: Dot) -> tuple[Arc, dict[str, list[Arc]]]:
        """The arc that ends a production, and any more states that it needs."""
        return Pop(build=Use(Rule(dot.category, dot.parts, dot.category))), {}

    def word_cost(self, production: WrittenProduction) -> float:
        """What each word of a production costs."""
        return 0


def network_of(productions: Sequence[WrittenProduction], start: str, wiring: Wiring) -> Network:
    """A category that has no production is a subnet with no arc: NLTK allows it, and it matches nothing."""
    subnets = []
    for category, dots in _dots(productions, start).items():
        states: dict[str, list[Arc]] = {}
        for dot in dots.values():
            arcs = states[dot.name] = [
                (Cat if is_word else Push)(label, target.name, **wiring.actions(target))
                for (is_word, label), target in dot.next.items()
            ]
            if dot.ending:
                arc, more = wiring.exits(dot)
                arcs.insert(0, arc)
                states |= more
        subnets.append(Subnet(category, states, liftr=wiring.liftr))
    return Network(subnets, trusted=True)


def _dots(productions: Sequence[WrittenProduction], start: str) -> dict[str, dict[str, Dot]]:
    """The states of each category by name. As in Woods (1970), NP/ is the first and NP/Det comes after a Det."""
    categories = [start, *[production.mother.name for production in productions]]
    categories += [part.name for production in productions for part in production.daughters if not part.is_word]
    dots = {name: {f"{name}/": Dot(name, f"{name}/")} for name in dict.fromkeys(categories)}
    for number, production in enumerate(productions):
        category = production.mother.name
        states = dots[category]
        dot = states[f"{category}/"]
        dot.through[number] = None
        for daughter in production.daughters:
            key = daughter.is_word, _label(daughter, production)
            if key not in dot.next:
                name = f"{category}/{'word' if key == (True, category) else key[1]}"
                name = f"{name}.{len(states)}" if name in states else name
                dot.next[key] = states[name] = Dot(category, name, dot)
            dot = dot.next[key]
            dot.through[number] = None
        dot.ending = dot.ending or production
    return dots


def _label(daughter: WrittenSymbol, production: WrittenProduction) -> str:
    if not daughter.is_word:
        return daughter.name
    return production.mother.name if len(production.daughters) == 1 else repr(daughter.name)


def tokens_of(productions: Sequence[WrittenProduction], wiring: Wiring) -> dict[str, Token]:
    """Each word, with a sense for each CAT arc that reads it. A sense lists the productions that it serves."""
    served: dict[str, dict[str, dict[int, None]]] = {}
    for number, production in enumerate(productions):
        for word in production.daughters:
            if word.is_word and word.name:
                served.setdefault(word.name, {}).setdefault(_label(word, production), {})[number] = None

    @cache
    def leaf(text: str, cost: float) -> Use:
        return Use(Rule(text, (), "", is_word=True, cost=cost))

    def sense(text: str, numbers: dict[int, None]) -> list[Lexeme]:
        return [Lexeme(leaf(text, wiring.word_cost(productions[next(iter(numbers))])), productions=numbers)]

    return {
        text: Token(text, {label: sense(text, numbers) for label, numbers in senses.items()})
        for text, senses in served.items()
    }
