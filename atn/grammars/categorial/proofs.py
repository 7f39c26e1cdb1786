"""Derivations as proofs: trees of rules, with a category at each node."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from atn.derivations.uses import Rule, Use
from atn.derivations.values import Value
from atn.grammars.categorial.categories import Category
from atn.grammars.categorial.combinatory_rules import Combinator, conclusion, translation


class Derivation(NamedTuple):
    rule: Combinator | ProofStep | None
    """A combinator; the entry of a word; or None for a part of which only the category matters."""
    parts: tuple[Derivation, ...]
    category: Category


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class ProofStep(Rule):
    """An entry of the lexicon, or a combinator at certain categories, as a Rule for the rest of the library."""

    result: Category
    combinator: Combinator | None = None


def derive(rule: Combinator, *parts: Derivation | None) -> Derivation | None:
    """None if a part is, or if the rule does not apply."""
    present = tuple(part for part in parts if part)
    category = conclusion(rule, *[part.category for part in present]) if present == parts else None
    return category and Derivation(rule, present, category)


def last_step(derivation: Derivation, translated: bool) -> ProofStep:
    """A phrase is `translated` only if all of its words are."""
    rule, parts, category = derivation
    if isinstance(rule, ProofStep):
        return rule
    assert rule
    operands, template = tuple(str(part.category) for part in parts), translation(rule) if translated else None
    return ProofStep(str(rule), operands, str(category), template, result=category, combinator=rule)


def derivation_of(value: Value) -> Derivation:
    step = value.use.rule
    assert isinstance(step, ProofStep)
    return Derivation(step.combinator or step, tuple([derivation_of(part) for part in value.parts]), step.result)


def value_of(derivation: Derivation) -> Value:
    parts = tuple([value_of(part) for part in derivation.parts])
    return Value(Use(last_step(derivation, all(part.use.rule.translation for part in parts))), parts)


def words_of(value: Value) -> list[str]:
    return [word for part in value.parts for word in words_of(part)] or [value.use.rule.name]
