"""A tree as it was before its pronouns and ellipses were resolved. Only such a tree can be spelt by the rules."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import count, product

from atn.derivations.brackets import Written
from atn.rules.book import Book

_BINDER = re.compile(r"(.+),([0-9]+)")
_BOUND = re.compile(r"(\D+)([0-9]+)")


class Surfaces:
    def __init__(self, book: Book) -> None:
        self.rules = {pattern.name: pattern for pattern in book.patterns}
        self.parsed = {pattern.name for pattern in book.patterns if book.is_parsed(pattern)}
        self.variable = book.variables["T"].rule.name

    def of(self, tree: Written) -> Iterator[Written]:
        """The variable he0 and the bound pronoun he0 look alike, so there may be several. The likeliest is first."""
        if tree.children is None:
            head = tree.label.partition("=")[0] or tree.label
            is_empty = head != tree.label and head in self.rules and not self.rules[head].symbols
            yield Written(head, () if is_empty else None)
            return
        binder = _BINDER.fullmatch(tree.label)
        for parts in product(*map(self.of, tree.children)):
            if binder and binder[1] in self.rules:
                yield from self._unbound(tree._replace(children=parts), *binder.groups())
            else:
                yield tree._replace(children=parts)

    def _unbound(self, tree: Written, name: str, number: str) -> Iterator[Written]:
        """A term goes back to one of its variable's places, or leaves the variable there. The others are pronouns."""
        rule, parts, variable = self.rules[name], tree.children or (), Written(self.variable + number, None)
        if len(parts) != len(rule.parts) or (name in self.parsed and not rule.term):
            yield tree
            return
        leaves = list(_leaves(parts[-1], number))
        pronouns = {id(leaf): Written(leaf.label.removesuffix(number), None) for leaf in leaves}
        places = [leaf for leaf in leaves if leaf.label == variable.label] if rule.term else []
        for place in places:
            if len(leaves) > 1:
                yield _replaced(parts[-1], {**pronouns, id(place): parts[0]})
            if name in self.parsed:
                yield tree._replace(children=(parts[0], _replaced(parts[-1], {**pronouns, id(place): variable})))
        if not places:
            yield _replaced(parts[-1], pronouns) if leaves and not rule.term else tree


def _leaves(tree: Written, number: str) -> Iterator[Written]:
    """Those with this number that no binder in the tree has bound."""
    if tree.children is None:
        if (found := _BOUND.fullmatch(tree.label)) and found[2] == number:
            yield tree
    elif not tree.label.endswith(f",{number}"):
        for child in tree.children:
            yield from _leaves(child, number)


def _replaced(tree: Written, new: Mapping[int, Written]) -> Written:
    """`new` has what takes the place of some leaves, by their ids."""
    if tree.children is None:
        return new.get(id(tree), tree)
    return tree._replace(children=tuple([_replaced(child, new) for child in tree.children]))


def normal(tree: Written) -> str:
    """A text that is the same whatever the numbers of the binders, and the case of the letters."""
    numbers = count()

    def text(node: Written, scope: Mapping[str, int]) -> str:
        if node.children is None:
            found = _BOUND.fullmatch(node.label)
            return f"{found[1]}#{scope[found[2]]}" if found and found[2] in scope else node.label
        binder = _BINDER.fullmatch(node.label)
        inner = {**scope, binder[2]: next(numbers)} if binder else scope
        return f"({' '.join([binder[1] if binder else node.label, *[text(child, inner) for child in node.children]])})"

    return text(tree, {}).casefold()
