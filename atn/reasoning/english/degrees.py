"""Degrees are individuals in one order. Opposites share a scale, and some adjectives have a standard for each noun."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.events import Events
from atn.reasoning.english.postulates import Scale
from atn.reasoning.english.signature import Setting, Word
from logic.quantifiers import EXCEED, PRODUCT, REACH, measured, value_of
from logic.terms import (
    And,
    Apply,
    Const,
    Not,
    Term,
    Var,
    applied,
    spine,
)
from logic.types import CONCEPT, E

ORDER = Word("reaches", 2)
GAP = Word("exceeds-by", 3)


class Degrees(Events):
    def _before_noun(self, adjective: Term, rest: Term, setting: Setting) -> Setting:
        """A small elephant is small for an elephant."""
        for name in shapes.names_in(adjective) if isinstance(adjective, Apply) else ():
            noun = shapes.standard_for(adjective.right, rest, True)
            if how := self.postulates.standard(name, noun):
                noun = noun if how == "always" else shapes.standard_for(adjective.right, rest, False)
                self.signature.relative.update([Word(name, 1)] * bool(noun and how == "always"))
                return setting._replace(standard=self.synonyms.get(noun, noun) or setting.standard)
        return setting

    def _after_noun(self, comparison: Term, noun: Term, setting: Setting) -> Setting:
        """A better singer than Bob is better as a singer."""
        setting = setting._replace(describes=setting.describes or shapes.has_noun(noun))
        match spine(comparison):
            case Const(name), [_, subject] if (
                self.postulates.setting(predicates.compared(name) or "", "standard") == "always"
            ):
                return setting._replace(standard=shapes.standard_for(subject, noun, True))
        return setting

    def _of_degrees(self, sign: Const, sides: list[Term], setting: Setting) -> Term:
        left, right = (self._degree(each, setting) for each in reversed(sides))
        return self._compared(sign, left, right, setting)

    def _compared(self, sign: Const, left: tuple[Term, bool], right: tuple[Term, bool], setting: Setting) -> Term:
        """Two inches taller is taller by two inches."""
        gaps = [each for each in setting.modifiers if each.name == "by" and sign is EXCEED]
        others = tuple(each for each in setting.modifiers if each not in gaps)
        by = [self._relation(GAP, [*_ends(left, right), *each.objects], Setting()) for each in gaps]
        return reduce(And, by, self._modified(self._ordered(sign, left, right), setting._replace(modifiers=others)))

    def _degree(self, term: Term, setting: Setting) -> tuple[Term, bool]:
        """And whether it is measured from the other end, as shortness is."""
        head, arguments = spine(term)
        if not (isinstance(head, Const) and head.name == "degree"):
            return self.individual(term, setting), False
        *rest, quality = reversed(arguments)
        own = [part for part in quality.subterms() if isinstance(part, Var | Const) and part.right in (E, CONCEPT)]
        return self._measure(
            shapes.names_in(quality), [self.individual(each, setting) for each in (*rest, *own)], setting
        )

    def _measure(self, words: Sequence[str], arguments: list[Term], setting: Setting) -> tuple[Term, bool]:
        first, *others = words or ("",)
        scale, is_reversed, text = self.scales.get(first, Scale(first))
        self.applied[text] = None
        if arguments[0] in self.individuals.amounts or value_of(arguments[0]) is not None:
            return arguments[0], is_reversed
        is_skill = setting.standard and self.postulates.setting(first, "standard") == "always"
        name = "-".join(["how", scale, *others, *[f"as-{setting.standard}"] * bool(is_skill)])
        return self.individuals.function(name, [*arguments, *setting.dates], setting._replace(standard="")), is_reversed

    def _ordered(self, sign: Const, left: tuple[Term, bool], right: tuple[Term, bool]) -> Term:
        one, other = _ends(left, right)
        if any(measured(each) or spine(each)[0] is PRODUCT for each in (one, other)) or None not in (
            value_of(one),
            value_of(other),
        ):
            return applied(sign, other, one)
        reached = self._relation(ORDER, [one, other] if sign is REACH else [other, one], Setting())
        return reached if sign is REACH else Not(reached)


def _ends(left: tuple[Term, bool], right: tuple[Term, bool]) -> tuple[Term, Term]:
    """Two degrees, which change places if either is measured from the other end."""
    return (right[0], left[0]) if left[1] or right[1] else (left[0], right[0])
