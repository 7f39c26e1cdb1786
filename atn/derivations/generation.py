"""Random sentences from any grammar, by walks through its network."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from math import inf
from random import Random

from atn.derivations.grammar import Grammar, Said, Settings
from atn.derivations.odds import Odds
from atn.derivations.values import Algebras
from atn.derivations.walk import Phrase, Walk
from atn.engine.arcs import Cat, Pop
from atn.engine.budget import Budget
from atn.engine.flow import Flow
from atn.errors import LimitError, UsageError

_WALKS = 400
"""How many walks may fail before there is taken to be no sentence, if there has been none so far."""
_CHOOSY = 12
"""For how many walks a sentence may be passed over for being short."""
_SEEKING = 60_000
"""The steps that one sentence may spend in seeking an arc; fewer if it is short, as the arc may not fit at all."""
_LEEWAY, _WIDENING = 2, 1.2
"""How closely a walk keeps to the costs, and how that loosens with each walk that fails."""
_PRONOUN_EVERY = 3
_FRESH_START = 500
"""After so many sentences, all that the walks and the grammar's actions remember is dropped."""


def random_sentences(grammar: Grammar, settings: Settings, seed: int, most_words: int, limit: int) -> Iterator[Said]:
    """Derivations without end, each with its sentence. `limit` is on the work for one."""
    odds, random, budget = Odds(grammar), Random(seed), Budget(limit)
    links = [] if grammar.ranked else [link for state in grammar.network.states.values() for link in state.links]
    unseen = {link for link in links if link.kind is Pop}
    # A pronoun must agree with its binder, which chance seldom brings about.
    pronouns = {kind for link in links if link.kind is Cat for kind in grammar.leaves(link)}
    rare = [link for link in links if pronouns.intersection(grammar.leaves(link) + grammar.binds(link))]
    for turn in count():
        if turn % _FRESH_START == 0:
            walk = Walk(grammar, grammar.tasks([], settings._replace(budget=budget))[0], odds, random, budget)
            _check_room(walk, most_words)
        if grammar.positional:
            walk.memories.clear()
        sought = unseen or ({random.choice(rare)} if rare and turn % _PRONOUN_EVERY == 0 else set())
        budget.spent, walk.sought = 0, sought
        phrase = _chosen(walk, most_words, first=turn == 0)
        if sought.isdisjoint(phrase.arcs):
            unseen, rare = set(), [link for link in rare if link not in sought]
        unseen.difference_update(phrase.arcs)
        budget.spent = 0
        yield next(Flow(Algebras(budget).syntactic, id, budget).values([phrase.bucket])), grammar.joined(phrase.words)


def _check_room(walk: Walk, most_words: int) -> None:
    if (fewest := walk.odds.fewest[walk.entry]) == inf:
        raise UsageError(f"no sentence can be made: no way through {walk.entry.subnet.name} ever ends in words")
    if fewest > most_words:
        raise UsageError(f"the shortest sentence has {fewest} words or more; raise --max-words")


def _chosen(walk: Walk, most_words: int, first: bool) -> Phrase:
    """A sentence near a length that is drawn at random. While arcs are sought, it has one of them."""
    fewest = max(1, int(walk.odds.fewest[walk.entry]))
    length = most_words if walk.grammar.probabilistic else max(walk.random.randint(fewest, most_words) for _ in (1, 2))
    found, patience = list[Phrase](), walk.steps + min(_SEEKING, 400 * most_words**2)
    try:
        for turn in count():
            if walk.steps > patience:
                walk.sought = set()
            if walk.grammar.ranked and not walk.grammar.probabilistic:
                walk.leeway = _LEEWAY * _WIDENING ** min(turn, _WALKS)
            if phrase := walk.sentence(min(length + turn // 3, most_words)):
                found.append(phrase)
                if walk.grammar.ranked or not walk.sought.isdisjoint(phrase.arcs):
                    return phrase
            elif first and not found and turn == _WALKS:
                raise UsageError(f"found no sentence of a length up to {most_words}; raise --max-words")
            if found and not walk.sought and (3 * len(found[-1].words) >= 2 * length or turn >= _CHOOSY):
                break
    except LimitError:
        if walk.budget.spent <= walk.budget.limit:
            raise
        if not found:
            raise LimitError("found no sentence within the work limit; raise --max-words or --max-work") from None
    return max(found, key=lambda phrase: len(phrase.words))
