"""The rules of combinatory grammar. The numbers are those of Hepple and Morrill's (1989) examples.

f    X/Y + Y ⇒ X                    (6a)
b    Y + X\\Y ⇒ X                    (6b)
T    NP ⇒ S/(S\\NP)                  (24)
Bⁿ   X/Y + Y/Z₁…/Zₙ ⇒ X/Z₁…/Zₙ      (10) and (31)
Rφ   X + Y/Z ⇒ V/Z                  (34), where φ is a rule X + Y ⇒ V
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from atn.grammars.categorial.categories import (
    BACKWARD,
    FORWARD,
    Bindings,
    Category,
    CategoryVariable,
    Functor,
    Primitive,
    apart,
)
from atn.grammars.categorial.combinators import COMBINATORS
from logic.reduction import reduce
from logic.templates import Template
from logic.terms import Hole, applied
from logic.types import UNTYPED

SENTENCES = {"NP": "S", "DP": "S", "np": "s", "dp": "s"}
"""The primitives that are raised, each with the primitive that it is raised over."""


class Combinator(NamedTuple):
    """A rule, named by its meaning: Bⁿ, Rⁿf, Rⁿb or T. The `degree` n is how many arguments it passes on.

    B⁰ is forward application, and R⁰φ is φ.
    """

    symbol: str
    degree: int = 0

    def __str__(self) -> str:
        power = self.degree if self.degree > 1 else ""
        if self.symbol == "B":
            return f"B{power}" if self.degree else "f"
        return f"R{power}{self.symbol}" if self.degree else self.symbol


T = Combinator("T")


def conclusion(rule: Combinator, *operands: Category) -> Category | None:
    """The category that a rule makes of its operands, or None if it does not apply."""
    return _raised(*operands) if rule == T else _combined(rule, *operands)


def _raised(subject: Category) -> Category | None:
    """The result takes just the verb phrases that would take the subject, whatever their features and marks."""
    if type(subject) is not Primitive or subject.name not in SENTENCES:
        return None
    sentence, marks = CategoryVariable(0, SENTENCES[subject.name]), CategoryVariable(1, "")
    return Functor(sentence, FORWARD, Functor(sentence, BACKWARD, subject._replace(raised=True), marks), marks)


def _combined(rule: Combinator, left: Category, right: Category) -> Category | None:
    """Set the right operand's outer arguments aside, apply what remains, and give the result those arguments."""
    right, passed = apart(right), []
    for _ in range(rule.degree):
        if type(right) is not Functor or right.slash != FORWARD:
            return None
        passed.append(right)
        right = right.result
    functor, slash, argument = (right, BACKWARD, left) if rule.symbol == "b" else (left, FORWARD, right)
    bindings = Bindings()
    if type(functor) is not Functor or functor.slash != slash or not bindings.match(functor.argument, argument):
        return None
    if passed and not all(map(bindings.composable, [functor, *passed])):
        return None
    result = functor.result
    for outer in reversed(passed):
        result = outer._replace(result=result)
    return bindings.resolve(result)


@lru_cache(maxsize=1024)
def translation(rule: Combinator) -> Template:
    """The rule's combinator, applied to the meanings of the parts from left to right."""
    B, R = COMBINATORS["B"], COMBINATORS["R"]
    meaning = COMBINATORS["f" if rule.symbol == "B" else rule.symbol]
    for _ in range(rule.degree):
        meaning = reduce(applied(B, B, meaning) if rule.symbol == "B" else applied(R, meaning))  # (31b) and (34)
    parts = [Hole(place, UNTYPED) for place in range(1 if rule == T else 2)]
    return Template.of(reduce(applied(meaning, *parts)))
