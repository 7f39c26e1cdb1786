"""Determiners that count. A share or a difference is put as arithmetic on the sizes of sets."""

from __future__ import annotations

from fractions import Fraction

from atn.reasoning.english import shapes
from atn.reasoning.english.signature import Setting
from atn.reasoning.english.walk import Walk
from logic.quantifiers import AS_MANY, MORE, PRODUCT, REACH, SHARE, SUM, member, number, size_of, value_of
from logic.terms import And, Apply, Const, Exists, Lambda, Not, Term, applied, spine
from logic.types import E


class Amounts(Walk):
    def _counted(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        second, first, *bound = arguments
        restricting = setting if head in (MORE, AS_MANY) else setting.restricting(shapes.time_of(second))
        sets = self._set(second, setting), self._set(first, restricting)
        return applied(head, *sets, *(self.individual(each, setting) for each in bound))

    def _of_share(self, sign: Const, sides: list[Term], setting: Setting) -> Term | None:
        """If a share is compared with a number. Three fifths of the dogs bark if 2 × barkers reach 3 × the others."""
        for place, (head, sets) in enumerate(map(spine, sides)):
            if head is SHARE and (share := _fraction(sides[1 - place])) is not None and 0 <= share <= 1:
                part, whole = map(member, spine(self._counted(head, sets, setting))[1])
                weights = share.denominator - share.numerator, share.numerator
                sizes = size_of(And(whole, part)), size_of(And(whole, Not(part)))
                inside, outside = (applied(PRODUCT, number(n), size) for n, size in zip(weights, sizes, strict=True))
                return And(Exists(E, whole), applied(sign, *((outside, inside) if place else (inside, outside))))
        return None

    def _differing(self, more: Term, less: Term, by: Term, setting: Setting) -> Term:
        whole, total = (
            self.individual(more, setting),
            applied(SUM, *(self.individual(each, setting) for each in (less, by))),
        )
        return And(applied(REACH, whole, total), applied(REACH, total, whole))

    def _set(self, members: Term, setting: Setting) -> Term:
        return self._bound(Lambda, lambda one: self.formula(self._reduced(Apply(members, one)), setting))


def _fraction(term: Term) -> Fraction | None:
    if (
        isinstance(term, Apply)
        and shapes.is_named(term.left, "percent")
        and (value := value_of(term.right)) is not None
    ):
        return value / 100
    return value_of(term)
