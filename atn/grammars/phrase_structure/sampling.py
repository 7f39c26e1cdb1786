"""Random sentences. Words are drawn from the top down, and the parser has the last word and gives the derivation."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from math import inf
from random import Random

from atn.derivations.grammar import Settings
from atn.derivations.values import Algebras, Value
from atn.engine.budget import WORK, Budget
from atn.engine.equivalence import recognition
from atn.engine.flow import Flow
from atn.engine.running import fill
from atn.errors import LimitError, UsageError
from atn.grammars.phrase_structure.features import (
    Clash,
    Graph,
    NotAFormulaError,
    OvergrownError,
    Workspace,
)
from atn.grammars.phrase_structure.grammar import ContextFreeGrammar
from atn.grammars.phrase_structure.reading import Symbol

_STEPS_PER_WORD = 40
"""How many productions a draw may try before it starts afresh."""
_DEEPEST = 400
_STEP = 30
_FAILURES = (Clash, NotAFormulaError, OvergrownError)


def random_derivations(
    grammar: ContextFreeGrammar, settings: Settings, seed: int, most_words: int
) -> Iterator[tuple[Value, str]]:
    """Derivations without end, each with its sentence."""
    sampler, (category, wanted) = _Sampler(grammar, seed), grammar.goal(settings.category)
    if (fewest := sampler.fewest[category]) > most_words:
        shortest = f"the shortest has {fewest} words; raise --max-words"
        raise UsageError(
            f"no sentence can be made: {'no production ever ends in words' if fewest == inf else shortest}"
        )
    while True:
        budget, value = Budget(settings.budget.limit if settings.budget else WORK), None
        while value is None:
            try:
                words = sampler.draw(category, wanted, most_words, budget)
            except LimitError:
                raise LimitError("found no sentence whose features agree; raise --max-words or --max-work") from None
            if words:
                roots = fill(grammar.tasks(words, settings._replace(budget=budget))[0], budget).parses()
                value = next(Flow(Algebras(budget).syntactic, recognition, budget).values(roots), None)
        yield value, " ".join(words or ())


class _Sampler:
    def __init__(self, grammar: ContextFreeGrammar, seed: int) -> None:
        self.grammar, self.random, self.steps = grammar, Random(seed), 0
        self.productions = grammar.source.productions
        self.choices: dict[str, list[int]] = {category: [] for category in grammar.network.subnets}
        self.fewest: dict[str, float] = dict.fromkeys(self.choices, inf)
        """The fewest words that a category can have, whatever its features."""
        for number, production in enumerate(self.productions):
            self.choices[production.mother.name].append(number)
        changed = True
        while changed:
            changed = False
            self.lengths = [sum(map(self._fewest, production.daughters)) for production in self.productions]
            for (mother, *_), length in zip(self.productions, self.lengths, strict=True):
                if length < self.fewest[mother.name]:
                    self.fewest[mother.name], changed = length, True

    def _fewest(self, symbol: Symbol) -> float:
        return (1 if symbol.name else inf) if symbol.is_word else self.fewest[symbol.name]

    def draw(self, category: str, wanted: Graph, most_words: int, budget: Budget) -> list[str] | None:
        self.steps = steps = _STEPS_PER_WORD * (most_words + 10)
        phrase = self._phrase(category, wanted, most_words, 0)
        budget.spend(_STEP * (1 + steps - self.steps))
        return phrase[0] if phrase else None

    def _phrase(self, category: str, wanted: Graph, room: float, depth: int) -> tuple[list[str], Graph] | None:
        """Words, and the features that they have."""
        choices = [number for number in self.choices[category] if self.lengths[number] <= room]
        while choices and self.steps > 0 and depth < _DEEPEST:
            self.steps -= 1
            with suppress(*_FAILURES):
                return self._expanded(choices.pop(self.random.randrange(len(choices))), wanted, room, depth)
        return None

    def _expanded(self, number: int, wanted: Graph, room: float, depth: int) -> tuple[list[str], Graph]:
        graph = self.grammar.agreement(number)
        workspace = Workspace(graph, lambda term: term)
        places = iter(graph[0].arcs if graph else ())
        if (mother := next(places, None)) is not None:
            workspace.unify(mother, workspace.add(wanted))
        words: list[str] = []
        spare = room - self.lengths[number]
        for daughter in self.productions[number].daughters:
            if daughter.is_word:
                words.append(daughter.name)
                continue
            place, fewest = next(places, None), self.fewest[daughter.name]
            needed = () if place is None else workspace.freeze(place)
            if not (phrase := self._phrase(daughter.name, needed, fewest + spare, depth + 1)):
                raise Clash
            if place is not None:
                workspace.unify(place, workspace.add(phrase[1]))
            words += phrase[0]
            spare -= len(phrase[0]) - fewest
        return words, () if mother is None else workspace.freeze(mother)
