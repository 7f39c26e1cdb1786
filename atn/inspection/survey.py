"""What can be told of any grammar without a sentence: its size, its recursion and its likely mistakes."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

import networkx

from atn.derivations.grammar import Grammar
from atn.engine.arcs import Cat, Wrd
from atn.engine.interpreter import Token
from atn.inspection.backbone import Path, Terminal, backbone, is_context_free

_LISTED = 12


class Survey(NamedTuple):
    """The lists of subnets are exact if the grammar is `context_free`. Otherwise its tests may rule some out."""

    name: str
    start: str
    subnets: int
    states: int
    arcs: int
    words: int
    has_semantics: bool
    context_free: bool
    left_recursive: tuple[str, ...]
    empty: tuple[str, ...]
    """The subnets that can POP without reading a word."""
    cyclic: tuple[str, ...]
    """Those whose phrase can consist of a phrase of the same subnet and no word besides."""
    warnings: tuple[str, ...]
    failed_examples: int = 0
    """How many of the warnings are of an example or a counter-example that fails."""


def survey(grammar: Grammar, start: str) -> Survey:
    network, tokens = grammar.outline, list(grammar.vocabulary())
    paths, context_free = backbone(network), is_context_free(grammar.network)
    productive = _grounded(paths)
    empty = _grounded([path for path in paths if Terminal not in map(type, path.right)])
    uses = networkx.DiGraph((left, symbol) for left, right in paths for symbol in right)
    uses.add_node(start)
    reached = {start, *networkx.descendants(uses, start)}
    cyclic = _on_cycles(pair for path in paths if path.left in productive for pair in _sole(path, empty))

    def subnets(symbols: Container[object]) -> tuple[str, ...]:
        return tuple(name for name in network.subnets if name in symbols)

    with_arcs = {name for name, entry in network.entries.items() if entry.links}
    findings = {
        f"no path from {start} leads to": subnets({*network.subnets} - reached - {*grammar.choices}),
        "no string of words is a phrase of": subnets({*with_arcs} - productive),
        "a phrase can be all of itself, and so has infinitely many trees, in": subnets(cyclic) * context_free,
        "no arc reads": _unread(tokens, {symbol for symbol in uses if type(symbol) is Terminal}),
    }
    return Survey(
        name=grammar.name,
        start=start,
        subnets=len(network.subnets),
        states=len(network.states),
        arcs=sum(len(state.links) for state in network.states.values()),
        words=len(tokens),
        has_semantics=grammar.has_semantics,
        context_free=context_free,
        left_recursive=subnets(_on_cycles(pair for path in paths for pair in _leftmost(path, empty))),
        empty=subnets(empty),
        cyclic=subnets(cyclic),
        warnings=(*grammar.warnings(), *(f"{what} {listed(names)}" for what, names in findings.items() if names)),
    )


def listed(names: Sequence[str]) -> str:
    more = len(names) - _LISTED
    return ", ".join(names[:_LISTED]) + f" and {more:,} more" * (more > 0)


def _grounded(paths: Sequence[Path]) -> set[object]:
    """The nonterminals from which these productions derive a string of terminals."""
    lacking = [{symbol for symbol in right if type(symbol) is not Terminal} for _, right in paths]
    waiting: dict[object, list[int]] = {}
    for number, symbols in enumerate(lacking):
        for symbol in symbols:
            waiting.setdefault(symbol, []).append(number)
    found: set[object] = set()
    ready = [number for number, symbols in enumerate(lacking) if not symbols]
    while ready:
        found.add(left := paths[ready.pop()].left)
        for number in waiting.pop(left, ()):
            lacking[number].remove(left)
            ready += [] if lacking[number] else [number]
    return found


def _leftmost(path: Path, empty: set[object]) -> Iterator[tuple[object, object]]:
    for symbol in path.right:
        yield path.left, symbol
        if symbol not in empty:
            return


def _sole(path: Path, empty: set[object]) -> list[tuple[object, object]]:
    """The left side with each symbol that can be the whole of it."""
    filled = [symbol for symbol in path.right if symbol not in empty]
    return [(path.left, symbol) for symbol in filled or path.right] if len(filled) < 2 else []


def _on_cycles(edges: Iterable[tuple[object, object]]) -> set[object]:
    graph = networkx.DiGraph(list(edges))
    components = networkx.strongly_connected_components(graph)
    return {*networkx.nodes_with_selfloops(graph), *(node for nodes in components if len(nodes) > 1 for node in nodes)}


def _unread(tokens: Sequence[Token], terminals: set[Terminal]) -> tuple[str, ...]:
    """The senses that neither a CAT arc nor a WRD arc can read."""
    unread: dict[str, None] = {}
    for text, senses in tokens:
        if Terminal(Wrd, text) not in terminals:
            read = {sense for category in senses if Terminal(Cat, category) in terminals for sense in senses[category]}
            unread |= {f"{text!r} as {category}": None for category in senses if not read.issuperset(senses[category])}
    return tuple(unread)
