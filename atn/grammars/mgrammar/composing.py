"""From a derivation, written in brackets, to the S-trees that the compositional rules make of it."""

from __future__ import annotations

import re
from collections.abc import Hashable, Mapping, Sequence
from itertools import count, product
from typing import Protocol

from atn.derivations.brackets import Written
from atn.derivations.uses import Rule, Use
from atn.derivations.values import Value
from atn.engine.budget import Budget
from atn.errors import RejectedError
from atn.grammars.mgrammar.m_rules import MRule, use_of
from atn.grammars.mgrammar.strees import STree, Variable
from logic.nearest import nearest_words

_NUMBERED = re.compile(r"(.+),([0-9]+)")
_VARIABLE = re.compile(r"he([0-9]+)")
_QUOTED = 100
_COMPOSITION = 10

Composed = list[tuple[Value, STree]]


class Components(Protocol):
    """What composing asks of an M-grammar."""

    rules: tuple[MRule, ...]
    basic: dict[STree, None]
    labels: dict[STree | MRule, Rule]

    def leaf(self, tree: STree) -> Use | None: ...
    def bindable(self, parts: Sequence[STree]) -> list[tuple[str, Hashable]]: ...
    def refusal(self, rule: MRule, first: STree) -> str: ...


def compose(grammar: Components, tree: Written, category: str | None, budget: Budget) -> Composed:
    """Each S-tree of a derivation, with the derivation. Raises RejectedError at the first ill-formed node."""
    return _Composer(grammar, budget).compose(tree, category, {}, None)


class _Composer:
    def __init__(self, grammar: Components, budget: Budget) -> None:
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
            has = f"{node.quoted()} is of category {found[0][1].category}"
            if above is None:
                raise RejectedError(f"{has}, not {category}; ask for that category with --category")
            raise above.ill_formed(f"{has}, where {above.label} needs {category}")
        return fitting

    def _leaves(self, node: Written, scope: Mapping[str, STree], above: Written | None) -> list[STree]:
        if words := self.words.get(node.label.casefold()):
            return [word for word in words if self.grammar.labels[word].name == node.label] or words
        variable = _VARIABLE.fullmatch(node.label) if self.variables else None
        if variable and variable[1] in scope:
            return [scope[variable[1]]]
        if variable:
            raise (above or node).ill_formed(f"nothing binds {node.quoted()}")
        raise (above or node).ill_formed(f"{node.quoted()} is not a word in its root form{_nearest(node, self.words)}")

    def _apply(self, node: Written, children: tuple[Written, ...], scope: Mapping[str, STree]) -> Composed:
        rule, written = self._rule(node)
        if len(children) != len(rule.parts):
            wanted = f"{len(rule.parts)} ({', '.join(rule.parts)})"
            raise node.ill_formed(f"the number of parts is {len(children)}, but {rule.name} takes {wanted}")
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
            first = [*before, *lasts.values()][0][0][1]
            reason = self.grammar.refusal(rule, first).replace("he_n", f"he{written}")
            raise node.ill_formed(reason)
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
            raise node.ill_formed(f"there is no rule {name[:_QUOTED]}; the rules are {', '.join(self.rules)}")
        if rule.binds != bool(number):
            needs = f"needs the number of its variable, as in {name},0" if rule.binds else "binds no variable"
            raise node.ill_formed(f"{name} {needs}")
        return rule, number


def _nearest(node: Written, words: Mapping[str, object]) -> str:
    nearest = nearest_words(node.label, words, most=3, cutoff=0.55)
    return f"; the nearest: {', '.join(nearest)}" if nearest else ""
