"""How late in a sentence each arc is still worth trying.

Looking one word ahead does not stop a rule such as T → T "and" T from being begun in a sentence with no "and". So
the words are taken from the last to the first, and each may give more arcs a way to a POP, whatever their tests say.
That is the usual search for a grammar's productive symbols, and it visits each arc once for the whole sentence.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from copy import copy
from functools import lru_cache
from sys import maxsize

from atn.engine.arcs import Cat, Pop, Wrd
from atn.engine.interpreter import Token
from atn.engine.network import Network

_NEVER = -1


def latest_starts(network: Network, tokens: Sequence[Token]) -> list[int]:
    """For each link, by its number, the last position from which there are the words to take it to a POP."""
    search = _wordless(network).continued()
    for position, token in reversed(list(enumerate(tokens))):
        search.supply([(Wrd, token.text), *((Cat, category) for category in token.senses)], position)
    return search.latest


class _Search:
    """A link waits for its word, its subnet and its next state. A state is supplied by any of its links."""

    def __init__(self, network: Network) -> None:
        self.sources = [link.source for link in network.links]
        self.waiting: dict[Hashable, list[int]] = defaultdict(list)
        self.lacking, self.latest, self.supplied = list[int](), [_NEVER] * len(network.links), set[Hashable]()
        for link in network.links:
            word = (link.kind, link.label) if link.kind in (Cat, Wrd) else None
            needs: Sequence[Hashable] = [each for each in (word, link.callee, link.target) if each] or [Pop]
            self.lacking.append(len(needs))
            for need in needs:
                self.waiting[need].append(link.number)

    def continued(self) -> _Search:
        search = copy(self)
        search.lacking, search.latest, search.supplied = self.lacking[:], self.latest[:], {*self.supplied}
        return search

    def supply(self, needs: Iterable[Hashable], position: int) -> None:
        agenda, lacking, supplied = list(needs), self.lacking, self.supplied
        while agenda:
            if (need := agenda.pop()) not in supplied:
                supplied.add(need)
                for number in self.waiting.get(need, ()):
                    lacking[number] -= 1
                    if not lacking[number]:
                        self.latest[number] = position
                        agenda.append(self.sources[number])


@lru_cache(maxsize=8)
def _wordless(network: Network) -> _Search:
    """With the links that need no word."""
    search = _Search(network)
    search.supply([Pop], maxsize)
    return search
