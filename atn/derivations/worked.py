"""Worked derivations, as a teacher would write them and as LILT (Bainbridge 1985) prints them.

The tree is translated from the words up, and each phrase is reduced before it is used.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from atn.derivations.grammar import Grammar
from atn.derivations.trees import Tree, tree_of
from atn.derivations.values import Algebras, Value
from atn.views import view
from logic.stepwise import steps
from logic.terms import Term

_MONTAGUES = re.compile(r"^S(?=\d)")
"""His syntactic rule S4 has the translation rule T4."""


class Line(NamedTuple):
    number: int
    phrase: str
    """The phrase that is translated. Empty where the line goes on from the one before."""
    formula: Term
    rule: str
    """The name of the step, such as "lambda conversion"."""
    sources: tuple[int, ...] = ()
    """The numbers of the lines that it is made from."""


class Steps(list[Line]):
    """Lines, which show themselves in a notebook."""

    def _repr_html_(self) -> str:
        return view("steps", self)


def reduction(term: Term, algebras: Algebras) -> list[Line]:
    """From a formula to its reduced form."""
    worked = _Working(algebras)
    worked.reduce("", term, "given")
    return worked.lines


def derivation(value: Value, grammar: Grammar, words: Sequence[str], algebras: Algebras) -> list[Line]:
    """From the words' translations to that of a whole parse. There are no lines where it has none."""
    worked = _Working(algebras)
    if value.formula:
        tree = tree_of(value)
        last = worked.translate(tree, value, iter(grammar.phrases(tree, words)))
        # A grammar may do more with a whole parse, such as take the quantifiers out of its store.
        if last and last.formula is not value.formula:
            worked.write("", value.formula, grammar.conclusion, (last.number,))
    return worked.lines


class _Working:
    def __init__(self, algebras: Algebras) -> None:
        self.algebras, self.lines = algebras, Steps()

    def write(self, phrase: str, formula: Term, rule: str, sources: tuple[int, ...]) -> Line:
        self.algebras.budget.spend(formula.size)
        self.lines.append(Line(len(self.lines) + 1, phrase, formula, rule, sources))
        return self.lines[-1]

    def reduce(self, phrase: str, formula: Term, rule: str, sources: tuple[int, ...] = ()) -> Line:
        """Write a formula down, and then each step from it."""
        line = self.write(phrase, formula, rule, sources)
        for step in steps(formula, self.algebras.budget.spend):
            line = self.write("", step.formula, step.rule, (line.number,))
        return line

    def translate(self, tree: Tree, parsed: Value, phrases: Iterator[str]) -> Line | None:
        """The line with a phrase's reduced translation, if it has one."""
        phrase = next(phrases)
        parts = [self.translate(child, part, phrases) for child, part in zip(tree.children, parsed.parts, strict=True)]
        sources = tuple(part.number for part in parts if part)
        # In a phrase structure grammar, a word gets its translation from the production above it.
        lexical = tree.use.rule.is_word or (
            tree.children and not sources and not any(c.children for c in tree.children)
        )
        name = "lexicon" if lexical else f"translation rule {_MONTAGUES.sub('T', tree.label)}"
        template, variables = self.algebras.template(tree.use)
        if template:
            formulas: list[Term] = [part and part.formula for part in parts]  # type: ignore[misc]
            return self.reduce(phrase, template.unreduced(formulas, variables), name, sources)
        return self.write(phrase, parsed.formula, name, sources) if parsed.formula else None
