"""A tree in brackets as nodes of a rule file's rules, and what is wrong with one that has no sentence."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import count

from atn.derivations.brackets import Written
from atn.derivations.uses import Rule
from atn.documents import nearest
from atn.errors import RejectedError
from atn.rules.book import Book, Pattern, Word
from atn.rules.spelling import Node, Slot, Speller

_NUMBERED = re.compile(r"(.+),([0-9]+)")
_VARIABLE = re.compile(r"(\D+)([0-9]+)")


class Resolver:
    """`called` gives the words that have a root, and `roots` are those to suggest."""

    def __init__(self, book: Book, called: Callable[[str], Sequence[Word]], roots: Iterable[str]) -> None:
        self.book, self.called, self.roots = book, called, roots
        self.numbers = count()
        self.written: dict[Node, Written] = {}

    def whole(self, tree: Written, categories: Sequence[str]) -> Node:
        """Raises RejectedError at the first node that is not made as some rule makes it."""
        node = self._node(tree, {}, tree)
        if all(rule.category not in categories for rule in node.rules):
            has = f"{tree.quoted()} is of category {node.rules[0].category}"
            raise RejectedError(f"{has}, not {categories[0]}; ask for that category with --category")
        return node

    def _node(self, tree: Written, scope: Mapping[str, int], above: Written) -> Node:
        """`scope` has a fresh number for each that is bound here."""
        node = self._leaf(tree, scope, above) if tree.children is None else self._phrase(tree, tree.children, scope)
        self.written[node] = tree
        return node

    def _leaf(self, tree: Written, scope: Mapping[str, int], above: Written) -> Node:
        found = _VARIABLE.fullmatch(tree.label)
        variables = [each.rule for each in self.book.variables.values() if found and each.rule.name == found[1]]
        if found and variables and found[2] in scope:
            return Node(variables, number=scope[found[2]])
        if words := self.called(tree.label):
            return Node([word for word in words if word.name == tree.label] or words)
        if variables:
            raise above.ill_formed(f"nothing binds {tree.quoted()}")
        raise above.ill_formed(f"{tree.quoted()} is not a word in its root form{nearest(tree.label, self.roots)}")

    def _phrase(self, tree: Written, children: tuple[Written, ...], scope: Mapping[str, int]) -> Node:
        found = _NUMBERED.fullmatch(tree.label)
        name, written = found.groups() if found else (tree.label, "")
        named = [pattern for pattern in self.book.patterns if pattern.name == name]
        if not named:
            names = dict.fromkeys(pattern.name for pattern in self.book.patterns)
            raise tree.ill_formed(f"there is no rule {name[:100]}{nearest(name, names)}")
        if not (patterns := [pattern for pattern in named if pattern.binds == bool(written)]):
            needs = "binds no variable" if written else f"needs the number of its variable, as in {name},0"
            raise tree.ill_formed(f"{name} {needs}")
        if not (fitting := [pattern for pattern in patterns if len(pattern.parts) == len(children)]):
            wanted = f"{len(patterns[0].parts)} ({', '.join(patterns[0].parts)})"
            raise tree.ill_formed(f"the number of parts is {len(children)}, but {name} takes {wanted}")
        number, parts = next(self.numbers) if written else None, list[Node]()
        for index, child in enumerate(children):
            inner = {**scope, written: number} if number is not None and index == _bound_index(fitting[0]) else scope
            parts.append(part := self._node(child, inner, tree))
            needed, has = fitting[0].parts[index], [rule.category for rule in part.rules]
            if not (fitting := [pattern for pattern in fitting if pattern.parts[index] in has]):
                raise tree.ill_formed(f"{child.quoted()} is of category {has[0]}, where {tree.label} needs {needed}")
        return Node(fitting, tuple(parts), number)

    def refusal(self, node: Node, speller: Speller) -> RejectedError:
        """The cause at the lowest node that has no phrase."""
        while failing := [child for child in node.children if not _has_phrase(child, speller)]:
            node = failing[0]
        return self.written[node].ill_formed(self._cause(node, node.rules[0], speller))

    def _cause(self, node: Node, pattern: Rule, speller: Speller) -> str:
        assert isinstance(pattern, Pattern)
        if pattern.binds:
            index, bound = _bound_index(pattern), pattern.term or next(p.bound for p in pattern.placed if p.bound)
            variable = self.book.variables[bound.category].rule.name + self.written[node].label.rpartition(",")[2]
            pieces = speller.phrases(node.children[index], pattern.parts[index])[:1]
            if pattern.term and not isinstance(node.children[0].rules[0], Word | Pattern):
                return "its term must be more than a variable"
            if not any(isinstance(p, Slot) and p.number == node.number for each in pieces for p in each.pieces):
                optional = not pattern.term and not getattr(bound, "is_gap", False)
                return f"{variable} must occur in its last part" + ", unless --vacuous-relatives is given" * optional
            if getattr(bound, "is_gap", False):
                return f"{variable} cannot be a gap where it stands: it is in an island, comes twice, or does not agree"
            return f"{variable} cannot be bound where it stands, or no pronoun agrees with it"
        wordings = [self._wording(each) for each in node.rules if isinstance(each, Pattern)]
        return f"its parts do not have the features that {pattern.name} needs: {'; or '.join(wordings[:3])}"

    def _wording(self, pattern: Pattern) -> str:
        described = self.book.described
        return " ".join(s if isinstance(s, str) else described(s.category, s.agreement.fixed) for s in pattern.symbols)


def _bound_index(pattern: Pattern) -> int:
    return next(part.child or 0 for part in pattern.placed if part.bound or pattern.term)


def _has_phrase(node: Node, speller: Speller) -> bool:
    return any(speller.phrases(node, rule.category) for rule in node.rules)
