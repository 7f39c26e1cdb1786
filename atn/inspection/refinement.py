"""Input-refined grammars (Warren and Friedman 1982, Part 2).

A grammar's categories are split by the words that they span, so that the new grammar derives one sentence only, in just
the ways that the old one does. Made from the grammar alone, it has useless symbols. The recall table is what is left
without them: its buckets are the refined categories.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache
from itertools import combinations_with_replacement, product
from math import comb, prod
from typing import NamedTuple

from atn.derivations.grammar import Grammar
from atn.derivations.uses import Plan, Use
from atn.engine.arcs import Cat
from atn.engine.budget import Budget
from atn.engine.forest import useful
from atn.engine.interpreter import Task, Token
from atn.engine.network import State
from atn.engine.table import Bucket, Edge, Node
from atn.errors import LimitError
from atn.inspection.backbone import Terminal, backbone, is_context_free
from atn.views import view

_PRODUCTION = 20
"""The work of making, keeping and showing one production."""


class Symbol(NamedTuple):
    """A category, or with `is_word` a word, that spans `words[start:end]`."""

    name: str
    start: int
    end: int
    environment: str = ""
    """The SENDR registers and the LIFTR registers of its bucket."""
    is_word: bool = False


class Production(NamedTuple):
    left: Symbol
    right: tuple[Symbol | str, ...]
    """A string is a word itself."""
    rule: str = ""
    """The production that it refines, or the rules that it builds with."""


class RefinedGrammar(NamedTuple):
    """`str` gives its productions as the paper writes them."""

    words: tuple[str, ...]
    starts: tuple[Symbol, ...]
    """One, unless whole parses differ in their LIFTR registers."""
    productions: tuple[Production, ...]
    exact: bool
    """False if the grammar's tests were ignored, so that it may have derivations that the grammar refuses."""

    def __str__(self) -> str:
        return view("refined grammar", self)


def unreduced(grammar: Grammar, words: Sequence[str], task: Task, budget: Budget) -> RefinedGrammar:
    """Each production of the grammar, with each way to share each span among its symbols."""
    exact, length = is_context_free(grammar.network), len(words)
    # The paper refines every terminal. Where tests are ignored anyway, those of the sentence will do.
    tokens = (
        grammar.vocabulary()
        if exact
        else [Token(word, token.senses) for word, token in zip(words, task.tokens, strict=True)]
    )
    spellings = _spellings(tokens)
    general = []
    paths = backbone(grammar.outline)
    order = {left: place for place, left in enumerate(dict.fromkeys(path.left for path in paths))}
    for left, right in sorted(paths, key=lambda path: (order[path.left], -len(path.right))):
        choices = [spellings(symbol) if isinstance(symbol, Terminal) else [_unplaced(symbol)] for symbol in right]
        terminals = sum(isinstance(symbol, Terminal) for symbol in right)
        general.append(
            (_unplaced(left), choices, prod(map(len, choices)) * _refinements(len(right), terminals, length))
        )
    if (size := sum(number for _, _, number in general)) * _PRODUCTION > budget.limit:
        raise LimitError(
            f"the unreduced grammar has {size:,} productions, past the limit of {budget.limit // _PRODUCTION:,}; "
            "ask for the reduced one, or raise --max-work"
        )
    productions = [
        production
        for left, choices, number in general
        if number
        for right in product(*choices)
        for production in _refined(left, right, length)
    ]
    start = Symbol(task.subnet or task.network.start, 0, length)
    return RefinedGrammar(tuple(words), (start,), (*productions, *_for_terminals(words, range(length))), exact)


def _spellings(tokens: Iterable[Token]) -> Callable[[Terminal], list[Symbol]]:
    by_category: dict[str, dict[str, None]] = {}
    for text, senses in tokens:
        for category in senses:
            by_category.setdefault(category, {})[text] = None
    return cache(
        lambda arc: [_word(text, 0) for text in (by_category.get(arc.label, ()) if arc.kind is Cat else [arc.label])]
    )


def _word(text: str, position: int) -> Symbol:
    return Symbol(text, position, position + 1, is_word=True)


def _unplaced(nonterminal: str | State) -> Symbol:
    return Symbol(
        nonterminal if isinstance(nonterminal, str) else f"{nonterminal.subnet.name}:{nonterminal.name}", 0, 0
    )


def _refinements(symbols: int, terminals: int, length: int) -> int:
    """How many productions `_refined` gives: the words that no terminal takes go before, after or to a nonterminal."""
    places = symbols - terminals + 2
    return comb(length - terminals + places - 1, places - 1) if length >= terminals else 0


def _refined(left: Symbol, right: Sequence[Symbol], length: int) -> Iterator[Production]:
    """In the paper's order: by where the span starts, and long spans before short ones."""
    rule = " ".join([left.name, "→", *([symbol.name for symbol in right] or ["ε"])])
    terminals = sum(symbol.is_word for symbol in right)
    for start in range(length - terminals + 1):
        most = length - terminals - start
        # A cut says how many words the nonterminals have taken so far. The last cut fixes the end of the span.
        for spare in range(most, -1, -1) if len(right) > terminals else (0,):
            for cuts in combinations_with_replacement(range(spare, -1, -1), max(len(right) - terminals - 1, 0)):
                ends, position, placed = [spare, *cuts], start, list[Symbol]()
                read = 0
                for symbol in right:
                    read += symbol.is_word
                    end = position + 1 if symbol.is_word else start + read + ends.pop()
                    placed.append(symbol._replace(start=position, end=end))
                    position = end
                yield Production(left._replace(start=start, end=position), tuple(placed), rule)


def _for_terminals(words: Sequence[str], positions: Iterable[int]) -> list[Production]:
    return [Production(_word(words[position], position), (words[position],)) for position in positions]


def reduced(grammar: Grammar, words: Sequence[str], roots: Sequence[Bucket], budget: Budget) -> RefinedGrammar:
    """A production for each way in which a bucket of a whole parse was filled."""
    nodes = useful(roots)
    buckets = sorted((node for node in reversed(nodes) if isinstance(node, Bucket)), key=lambda b: (b.start, -b.end))
    symbols = _symbols(grammar, words, buckets)
    inner: dict[Node, list[_Filling]] = {}

    def fillings(edges: list[Edge]) -> list[_Filling]:
        found = []
        for operation, parts in edges:
            choices = [[_Filling((part,), ())] if isinstance(part, Bucket) else within(part) for part in parts]
            budget.spend(_PRODUCTION * prod(map(len, choices)))
            for choice in product(*choices):
                rules = (*_rules(operation), *(rule for filling in choice for rule in filling.rules))
                found.append(_Filling(tuple(bucket for filling in choice for bucket in filling.buckets), rules))
        return found

    def within(node: Node) -> list[_Filling]:
        """A word, or what a path has collected or built on its way. Neither is a category."""
        if node not in inner:
            inner[node] = []
            inner[node] = fillings(node.edges)
        if not inner[node]:
            raise LimitError("a loop of arcs reads no word, so the refined grammar has infinitely many productions")
        return inner[node]

    productions = [
        _production(symbols[bucket], [symbols[part] for part in parts], rules, words)
        for bucket in buckets
        for parts, rules in fillings(bucket.edges)
    ]
    read = {part.start for _, right, _ in productions for part in right if isinstance(part, Symbol) and part.is_word}
    starts = tuple(symbols[root] for root in roots)
    return RefinedGrammar(tuple(words), starts, (*productions, *_for_terminals(words, sorted(read))), exact=True)


class _Filling(NamedTuple):
    buckets: tuple[Bucket, ...]
    rules: tuple[str, ...]


def _rules(operation: Hashable) -> Iterator[str]:
    if isinstance(operation, Plan):
        for inner in (operation.use, *operation.pieces):
            yield from _rules(inner)
    elif isinstance(operation, Use):
        rule, variables = operation
        yield rule.name + "".join(variable.name[1:] for variable in variables if rule.is_word)


def _symbols(grammar: Grammar, words: Sequence[str], buckets: Iterable[Bucket]) -> dict[Bucket, Symbol]:
    """Buckets that differ in something that the grammar does not show are numbered."""
    symbols, seen = {}, Counter[Symbol]()
    for bucket in buckets:
        shown = [grammar.environment(registers, words) for registers in (bucket.call.sent, bucket.lifted)]
        environment = "; ".join(shown).strip() if shown[0] and shown[1] else "".join(shown)
        symbol = Symbol(bucket.call.subnet.name, bucket.start, bucket.end, environment)
        seen[symbol] += 1
        symbols[bucket] = (
            symbol._replace(environment=f"{environment} #{seen[symbol]}".strip()) if seen[symbol] > 1 else symbol
        )
    return symbols


def _production(left: Symbol, parts: list[Symbol], rules: Sequence[str], words: Sequence[str]) -> Production:
    """The parts, and the words of the span that are in none of them, from left to right."""
    covered = {position for part in parts for position in range(part.start, part.end)}
    own = [_word(words[position], position) for position in range(left.start, left.end) if position not in covered]
    right = sorted([*parts, *own], key=lambda symbol: (symbol.start, symbol.end))
    plain = {left.name, *(word.name for word in own)}
    return Production(left, tuple(right), ", ".join(rule for rule in rules if rule not in plain))
