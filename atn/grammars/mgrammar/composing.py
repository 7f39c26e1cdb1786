"""From a derivation, written in brackets, to the S-trees that the compositional rules make of it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from itertools import count, product
from typing import NamedTuple

from lark import Lark, Token, Transformer, UnexpectedInput

from atn.engine.budget import Budget
from atn.errors import LimitError, RejectedError, UsageError
from atn.grammars.mgrammar.grammar import MGrammar
from atn.grammars.mgrammar.rules import MRule, use_of
from atn.grammars.strees import STree, Variable
from atn.grammars.values import Value

_NOTATION = r"""
node: LABEL -> word | "(" LABEL node* ")" -> phrase
LABEL: /[^\s()]+/
%ignore /\s+/
"""
_NUMBERED = re.compile(r"(.+),([0-9]+)")
_VARIABLE = re.compile(r"he([0-9]+)")
_CHARACTERS_A_WORD = 200
_QUOTED = 100
_COMPOSITION = 10

Composed = list[tuple[Value, STree]]


class Written(NamedTuple):
    """A node as it was typed. A word has None for children."""

    label: str
    children: tuple[Written, ...] | None
    leaves: int = 1
    depth: int = 1

    def __str__(self) -> str:
        if self.children is None:
            return self.label
        return f"({' '.join([self.label, *[child.__str__() for child in self.children]])})"


class _Build(Transformer[Token, Written]):
    def word(self, items: list[Token]) -> Written:
        return Written(str(items[0]), None)

    def phrase(self, items: list[Written]) -> Written:
        children = tuple(items[1:])
        depth = 1 + max((child.depth for child in children), default=0)
        return Written(str(items[0]), children, sum(child.leaves for child in children), depth)


@cache
def _parser() -> Lark:
    return Lark(_NOTATION, start="node", parser="lalr", transformer=_Build())


def compose(grammar: MGrammar, text: str, category: str | None, budget: Budget, most_words: int) -> Composed:
    """Each S-tree of a derivation, with the derivation. Raises RejectedError at the first ill-formed node."""
    return _Composer(grammar, budget).compose(_read(text, most_words), category, {}, None)


def _read(text: str, most_words: int) -> Written:
    too_large = LimitError(f"the tree is larger than a sentence of {most_words:,} words can have; raise --max-words")
    if len(text) > most_words * _CHARACTERS_A_WORD:
        raise too_large
    try:
        tree: Written = _parser().parse(text)  # type: ignore[assignment]
    except UnexpectedInput as error:
        token = getattr(error, "token", None)
        if token is None or token.type == "$END":
            problem = "a bracket is not closed" if text.strip() else "it is empty"
        else:
            problem = f"{token[:_QUOTED]!r} at character {token.start_pos + 1} is out of place"
        raise UsageError(f"cannot read the tree: {problem}. A tree is written as (S4 Bill walk)") from None
    # Each word may be quantified in, which adds a leaf for its variable.
    if max(tree.leaves, tree.depth) > 3 * most_words:
        raise too_large
    return tree


class _Composer:
    def __init__(self, grammar: MGrammar, budget: Budget) -> None:
        self.grammar, self.budget = grammar, budget
        self.rules = {rule.name: rule for rule in grammar.rules}
        self.variables = [tree for tree in grammar.basic if tree.variable]
        self.words: dict[str, list[STree]] = {}
        for tree in grammar.basic:
            if not tree.variable:
                self.words.setdefault(grammar.labels[tree].name.casefold(), []).append(tree)
        self.numbers = count()

    def compose(
        self, node: Written, category: str | None, scope: Mapping[str, STree], above: Written | None
    ) -> Composed:
        """`scope` has the variable for each number that is bound here."""
        if node.children is None:
            trees = self._leaves(node, scope, above)
            found = [(Value(use, ()), tree) for tree in trees if (use := self.grammar.leaf(tree))]
        else:
            found = self._apply(node, node.children, scope)
        fitting = [(value, tree) for value, tree in found if category in (None, tree.category)]
        if not fitting:
            has = f"{_quoted(node)} is of category {found[0][1].category}"
            if above is None:
                raise RejectedError(f"{has}, not {category}; ask for that category with --category")
            raise _ill_formed(above, f"{has}, where {above.label} needs {category}")
        return fitting

    def _leaves(self, node: Written, scope: Mapping[str, STree], above: Written | None) -> list[STree]:
        if words := self.words.get(node.label.casefold()):
            return [word for word in words if self.grammar.labels[word].name == node.label] or words
        variable = _VARIABLE.fullmatch(node.label) if self.variables else None
        if variable and variable[1] in scope:
            return [scope[variable[1]]]
        if variable:
            raise _ill_formed(above or node, f"nothing binds {_quoted(node)}")
        raise _ill_formed(above or node, f"{_quoted(node)} is not a word in its root form{_nearest(node, self.words)}")

    def _apply(self, node: Written, children: tuple[Written, ...], scope: Mapping[str, STree]) -> Composed:
        rule, written = self._rule(node)
        if len(children) != len(rule.parts):
            wanted = f"{len(rule.parts)} ({', '.join(rule.parts)})"
            raise _ill_formed(node, f"the number of parts is {len(children)}, but {rule.name} takes {wanted}")
        n = next(self.numbers) if rule.binds else 0
        use = use_of(self.grammar.labels[rule], n if rule.binds else None)
        results: Composed = []
        before = [
            self.compose(child, part, scope, node) for child, part in zip(children[:-1], rule.parts, strict=False)
        ]
        lasts: dict[STree | None, Composed] = {}
        for firsts in product(*before):
            # A binder's variable is in its last part.
            for variable in self._variables(rule, n, [tree for _, tree in firsts]):
                if variable not in lasts:
                    inner = {**scope, written: variable} if variable else scope
                    lasts[variable] = self.compose(children[-1], rule.parts[-1], inner, node)
                for last in lasts[variable]:
                    values, trees = zip(*firsts, last, strict=True)
                    for _, tree in rule.compositions(n, trees):
                        self.budget.spend(_COMPOSITION + tree.length)
                        results.append((Value(use, values), tree))
        if not results:
            reason = self.grammar.condition(rule).replace("he_n", f"he{written}")
            raise _ill_formed(node, reason)
        return results

    def _variables(self, rule: MRule, n: int, firsts: list[STree]) -> list[STree | None]:
        if not rule.binds:
            return [None]
        return [STree(category, Variable(n, features)) for category, features in self.grammar.bindable(firsts)]

    def _rule(self, node: Written) -> tuple[MRule, str]:
        """The node's rule, and the number of its variable as written."""
        numbered = _NUMBERED.fullmatch(node.label)
        name, number = numbered.groups() if numbered and node.label not in self.rules else (node.label, "")
        rule = self.rules.get(name)
        if rule is None:
            raise _ill_formed(node, f"there is no rule {name[:_QUOTED]}; the rules are {', '.join(self.rules)}")
        if rule.binds != bool(number):
            needs = f"needs the number of its variable, as in {name},0" if rule.binds else "binds no variable"
            raise _ill_formed(node, f"{name} {needs}")
        return rule, number


def _nearest(node: Written, words: Mapping[str, object]) -> str:
    from difflib import get_close_matches

    nearest = get_close_matches(node.label.casefold()[:_QUOTED], words, cutoff=0.55)
    return f"; the nearest: {', '.join(nearest)}" if nearest else ""


def _quoted(node: Written) -> str:
    text = str(node)
    return text if len(text) <= _QUOTED else text[:_QUOTED] + "…"


def _ill_formed(node: Written, reason: str) -> RejectedError:
    return RejectedError(f"the node {_quoted(node)} is ill-formed: {reason}")
