"""Worked derivations, as a teacher would write them."""

from collections.abc import Sequence
from typing import NamedTuple

from atn.grammars.grammar import Grammar
from atn.grammars.values import Algebras, Value
from logic.stepwise import steps
from logic.terms import Term


class Line(NamedTuple):
    number: int
    phrase: str
    """The phrase that is translated. Empty where the line goes on from the one before."""
    formula: Term
    rule: str
    """The name of the step, such as "lambda conversion"."""
    sources: tuple[int, ...] = ()
    """The numbers of the lines that it is made from."""


def reduction(term: Term, algebras: Algebras) -> list[Line]:
    lines = [Line(1, "", term, "given")]
    for rule, formula in steps(term, algebras.budget.spend):
        algebras.budget.spend(formula.size)
        lines.append(Line(len(lines) + 1, "", formula, rule, (len(lines),)))
    return lines


def derivation(value: Value, grammar: Grammar, words: Sequence[str], algebras: Algebras) -> list[Line]:
    """From the words' translations to that of a whole parse."""

    def unreduced(value: Value) -> Term:
        template, variables = algebras.template(value.use)
        assert template
        return template.unreduced([unreduced(part) for part in value.parts], variables)

    return reduction(unreduced(value), algebras) if value.formula else []
