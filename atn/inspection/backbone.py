"""A network's context-free backbone: the productions that its paths spell when tests and registers are ignored."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from atn.engine.arcs import Cat, Pop, Push, Vir, Wrd
from atn.engine.network import Network, State


class Terminal(NamedTuple):
    """What a CAT or a WRD arc reads."""

    kind: type
    label: str


class Path(NamedTuple):
    """A production. A nonterminal is the name of a subnet, or a state that stands for the rest of its subnet."""

    left: str | State
    right: tuple[str | State | Terminal, ...]


def is_context_free(network: Network) -> bool:
    """Whether the backbone is the whole grammar."""
    links = (link for state in network.states.values() for link in state.links)
    return not any(link.test or link.setr or link.each or link.kind is Vir for link in links)


def backbone(network: Network) -> list[Path]:
    """Where paths meet, as in a loop, the state is a nonterminal. So there are no more productions than arcs."""
    ways_in = Counter(link.target for state in network.states.values() for link in state.links)
    ways_in.update(network.entries.values())
    joins = {
        state: None
        for state in network.states.values()
        if ways_in[state] > 1 and any(link.kind is not Pop for link in state.links)
    }
    paths: list[Path] = []
    for name, entry in network.entries.items():
        paths += [Path(name, right) for right in ([(entry,)] if entry in joins else _from(entry, joins))]
    paths += [Path(state, right) for state in joins for right in _from(state, joins)]
    return list(dict.fromkeys(paths))


def _from(state: State, joins: dict[State, None]) -> Iterator[tuple[str | State | Terminal, ...]]:
    """What is read on each way to a POP or to a join, in the order in which arcs are tried."""
    stack = [(link, tuple[str | State | Terminal, ...]()) for link in state.links]
    while stack:
        link, read = stack.pop()
        if link.kind is Push:
            read += (link.label,)
        elif link.kind in (Cat, Wrd):
            read += (Terminal(link.kind, link.label),)
        if link.kind is Pop:
            yield read
        elif link.target in joins:
            yield (*read, link.target)
        else:
            stack += [(following, read) for following in link.target.links]
