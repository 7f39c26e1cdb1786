"""Nouns that relate their bearer to another. Ann's son may be a teacher, and yet not Ann's teacher.

A formula has only teacher(u) ∧ of(u, ann). Where a problem has several such nouns, teacher-of(u, ann) is said as well.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import permutations

from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.facts import Fact, constant_for, stated
from atn.reasoning.english.postulates import Postulates
from atn.reasoning.english.signature import Word
from atn.words import relations
from logic.terms import Apply, Bound, Const, ForAll, Implies, Term, conjuncts


def nouns(formulas: Sequence[Term], postulates: Postulates) -> set[str]:
    """Those of these formulas, if there are several."""
    words = {
        part.name
        for formula in formulas
        for part in formula.subterms()
        if isinstance(part, Const) and shapes.is_noun(part)
    }
    found = {word for word in words if is_relational(word, postulates)}
    return found if len(found) > 1 else set()


def is_relational(noun: str, postulates: Postulates) -> bool:
    return bool(postulates.setting(noun, "relational")) or predicates.is_role(noun)


def facts(found: Collection[str], premises: Sequence[Term], knows_words: bool) -> Iterator[Fact]:
    """If every mother is a parent, Ann's mother is Ann's parent."""
    said = {*_kinds(premises)}
    for one, other in permutations(sorted(found), 2):
        if (one, other) in said or (knows_words and relations.implies(one, other, "NOUN")):
            words = {letter: constant_for(Word(f"{noun}-of", 2)) for letter, noun in (("δ", one), ("γ", other))}
            yield stated(f"someone's {one} is their {other}", "∀u ∀v[δ(u, v) → γ(u, v)]", **words)


def _kinds(premises: Sequence[Term]) -> Iterator[tuple[str, str]]:
    for part in (part for premise in premises for part in conjuncts(premise)):
        match part:
            case ForAll(_, Implies(Apply(Const(kind), Bound(0)), claim)):
                yield from ((kind, genus) for genus in shapes.nouns_of(claim, Bound(0)))
