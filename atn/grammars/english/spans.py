"""The phrase of each node of a tree, in the very words of its sentence.

The dictionary gives a word in one form, and discourse binds pronouns where the rules alone would not, so a phrase
cannot be spelt from its tree. The tree's leaves and its rules' own words are matched with the sentence instead.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from atn.derivations.trees import Tree
from atn.engine.interpreter import Token
from atn.errors import RejectedError
from atn.rules.book import Part, Pattern, Sense, Word
from logic.terms import Var


class _Place(NamedTuple):
    """A leaf, or a rule's own word or unlettered part. `symbol` is its index in the rule's wording."""

    node: int
    symbol: int = 0


class _Free(NamedTuple):
    """A variable. It is shown by its label, until its binder puts these words in its place."""

    variable: Var
    label: str
    words: Sequence[str]


_Piece = str | _Free
_Symbol = str | Part | Tree


def phrases(tree: Tree, words: Sequence[str], tokens: Sequence[Token]) -> list[list[str]]:
    """The words of each node, a node before its children. A variable that is free in a phrase is he0."""
    symbols = dict(_symbols(tree, {}))
    starts = _starts(list(symbols.values()), tokens)
    covered = {place: words[start:end] for place, start, end in zip(symbols, starts, starts[1:], strict=False)}
    found: dict[int, list[_Piece]] = {}
    _spell(tree, covered, found)
    return [[piece if isinstance(piece, str) else piece.label for piece in found[id(node)]] for node in tree.subtrees()]


def _symbols(tree: Tree, stored: Mapping[Var, Tree]) -> Iterator[tuple[_Place, _Symbol]]:
    """All that takes up words, in the order of the text. A term that is quantified in stands where its variable is."""
    rule, variables = tree.use
    if isinstance(rule, Word):
        yield _Place(id(tree)), tree
    elif isinstance(rule, Pattern):
        stored = {**stored, variables[0]: tree.children[0]} if rule.term else stored
        for index, symbol in enumerate(rule.symbols):
            if isinstance(symbol, Part) and symbol.child is not None:
                yield from _symbols(tree.children[symbol.child], stored)
            else:
                yield _Place(id(tree), index), symbol
    elif variables[0] in stored:
        yield from _symbols(stored[variables[0]], stored)


def _starts(symbols: Sequence[_Symbol], tokens: Sequence[Token]) -> list[int]:
    """Where each symbol starts, and then the end. A word such as "ice cream" has senses of several lengths."""
    ways = {0: [0]}
    for symbol in symbols:
        ways = {
            start + length: [*way, start + length]
            for start, way in ways.items()
            for length in _lengths(symbol, tokens[start] if start < len(tokens) else Token("", {}))
        }
    if len(tokens) not in ways:
        raise RejectedError("the tree is not one of this sentence")
    return ways[len(tokens)]


def _lengths(symbol: _Symbol, token: Token) -> list[int]:
    if isinstance(symbol, str):
        return [1] * (symbol.casefold() == token.text)
    senses = [sense for sense in token.senses.get(symbol.category, ()) if isinstance(sense, Sense)]
    if isinstance(symbol, Part):
        return [sense.length for sense in senses]
    word = symbol.use.rule
    assert isinstance(word, Word)
    if not word.spellings[0][0]:
        return [0]  # What is elided.
    return [sense.length for sense in senses if sense.word.spellings == word.spellings]


def _spell(tree: Tree, covered: Mapping[_Place, Sequence[str]], found: dict[int, list[_Piece]]) -> list[_Piece]:
    rule, variables = tree.use
    below = [_spell(child, covered, found) for child in tree.children]
    pieces: list[_Piece] = []
    if isinstance(rule, Pattern):
        for index, symbol in enumerate(rule.symbols):
            child = symbol.child if isinstance(symbol, Part) else None
            pieces += covered[_Place(id(tree), index)] if child is None else below[child]
        if variables:
            term = below[0] if rule.term else []
            pieces = [new for piece in pieces for new in _bound(piece, variables[0], term)]
    else:
        words = covered.get(_Place(id(tree)), ())
        pieces += [_Free(variables[0], tree.label, words)] if variables else words
    found[id(tree)] = pieces
    return pieces


def _bound(piece: _Piece, variable: Var, term: Sequence[_Piece]) -> Sequence[_Piece]:
    """A pronoun gets its own word back, the place of a term gets the term, and a gap gets nothing."""
    if isinstance(piece, str) or piece.variable != variable:
        return [piece]
    return piece.words or term
