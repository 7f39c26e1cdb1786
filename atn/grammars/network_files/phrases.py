"""What registers hold: lists of symbols and phrases.

Woods's registers hold trees. Here a tree or a formula must never steer the parse, or a bucket could not stand for all
its values. So a phrase in a register only says where its value will be found, and the POP hands the algebra a Plan.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from atn.derivations.uses import Plan, Rule, Use
from atn.engine.table import Bucket, Lexeme, Node
from logic.terms import Var

Contents = tuple["str | Phrase", ...]
Features = frozenset[tuple[str, Contents]]


class Phrase(NamedTuple):
    category: str
    shape: Any
    """The number of a part of this subnet; a Bucket or Lexeme, which can go to other subnets; or a Plan over these."""
    features: Features = frozenset()
    span: tuple[int, int] | None = None
    """The place of its words, which names its variable."""
    size: int = 1

    def feature(self, name: str) -> Contents:
        return next((contents for feature, contents in self.features if feature == name), ())


def built(rule: Rule, parts: Sequence[Phrase], variable: Var | None) -> Phrase:
    """The phrase that a rule makes. It has the features and the variable of its first part.

    A variable such as he0 is a word: it belongs to its one "part", and does not contain it.
    """
    first = parts[0] if parts else Phrase("", None)
    use = Use(rule, (_variable(variable, first),) if variable and (rule.binds or rule.is_word) else ())
    inside = () if rule.is_word else parts
    plan = Plan(use, tuple(part.shape for part in inside))
    return Phrase(rule.category, plan, first.features, first.span, 1 + sum(part.size for part in inside))


def _variable(kind: Var, phrase: Phrase) -> Var:
    assert phrase.span
    start, end = phrase.span
    return Var(f"{kind.name[0]}{start}" + f"_{end}" * (end != start + 1), kind.type)


def planned(shape: Any, parts: int) -> tuple[Use | Plan | None, tuple[Node, ...]]:
    """The operation that builds a shape, and the held phrases that must first join the `parts` that a path has."""
    held: list[Node] = []

    def numbered(shape: Any) -> Plan | int:
        if isinstance(shape, Plan):
            return Plan(shape.use, tuple([numbered(piece) for piece in shape.pieces]))
        if isinstance(shape, int):
            return shape
        # A bucket that occurs twice is one phrase and its copy, unless it is empty: then it can be read twice.
        if shape not in held or (isinstance(shape, Bucket) and shape.start == shape.end):
            held.append(shape)
            return parts + len(held) - 1
        return parts + held.index(shape)

    whole = numbered(shape)
    plan = whole if isinstance(whole, Plan) else Plan(None, (whole,))
    return plan.use if plan.pieces == tuple(range(parts + len(held))) else plan, tuple(held)


def shown(contents: Contents, words: Sequence[str]) -> str:
    """A register as a trace shows it."""
    items = [item if isinstance(item, str) else _shown(item.shape, words) for item in contents]
    return (
        items[0]
        if len(items) == 1
        else " ".join(f"({item})" if " " in item and item[0] != "(" else item for item in items)
    )


def _shown(shape: Any, words: Sequence[str]) -> str:
    if isinstance(shape, Bucket):
        return " ".join(words[shape.start : shape.end]) or "ε"
    if isinstance(shape, Lexeme):
        return str(shape.features["sense"].text)
    rule, variables = shape.use
    if rule.is_word:
        return str(rule.name) + "".join(variable.name[1:] for variable in variables)
    return f"({' '.join([rule.name, *[_shown(piece, words) for piece in shape.pieces]])})"
