"""The rule systems of Hepple and Morrill (1989), each with its contraction rules and the score that they lower."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from atn.grammars.categorial.categories import FORWARD, LARGEST, Category, Functor
from atn.grammars.categorial.combinatory_rules import Combinator, T
from atn.grammars.categorial.proofs import Derivation, derive

Contraction = Callable[[Derivation], Derivation | None]
"""From a redex to its contractum; None for any other derivation."""


def _applied_composition(redex: Derivation) -> Derivation | None:
    """(f (B x y) z) ▷ (f x (f y z))"""
    return _composition(redex) if redex.rule == Combinator("B", 0) else None


def _composition(redex: Derivation) -> Derivation | None:
    """(Bⁿ (Bᵐ x y) z) ▷ (Bᵐ⁺ⁿ⁻¹ x (Bⁿ y z)), where m ≥ 1"""
    match redex:
        case Derivation(Combinator("B", n), (Derivation(Combinator("B", m), (x, y)), z)) if m >= 1:
            return derive(Combinator("B", m + n - 1), x, derive(Combinator("B", n), y, z))
    return None


def _raising(redex: Derivation) -> Derivation | None:
    """(f (T x) y) ▷ (b x y)"""
    match redex:
        case Derivation(Combinator("B", 0), (Derivation(Combinator("T"), (x,)), y)):
            return derive(Combinator("b"), x, y)
    return None


def _abstraction(redex: Derivation) -> Derivation | None:
    """(Rⁿφ x (Rⁿf y z)) ▷ (Rⁿf (Rφ x y) z), where φ may itself be made by R"""
    match redex:
        case Derivation(Combinator(symbol, m), (x, Derivation(Combinator("f", n), (y, z)))) if m >= n:
            return derive(Combinator("f", n), derive(Combinator(symbol, m - n + 1), x, y), z)
    return None


class System(NamedTuple):
    degrees: Mapping[str, int]
    """The highest degree of each kind of binary rule."""
    raises: bool
    contractions: Mapping[str, Contraction]
    """By their numbers in the paper. Where two fit, the first names the step."""
    weights: tuple[int, int]
    """What the scores of the left and the right part are multiplied by. An only part counts as a left one."""

    def rules(self, *operands: Category) -> Iterator[Combinator]:
        """The rules that are worth trying on one operand, or on two."""
        if len(operands) == 1:
            yield from [T] * self.raises
            return
        right, arguments = operands[1], 0
        while type(right) is Functor and right.slash == FORWARD:
            right, arguments = right.result, arguments + 1
        for symbol, highest in self.degrees.items():
            yield from (Combinator(symbol, degree) for degree in range(min(highest, arguments) + 1))

    def contract(self, derivation: Derivation) -> tuple[str, Derivation] | None:
        """The rule that contracts the derivation as a whole, and the contractum.

        Features, variables and marks can make a contractum no derivation, or one of another category. Then there is
        no redex, since nothing could take its place.
        """
        for number, contraction in self.contractions.items():
            contractum = contraction(derivation)
            if contractum and contractum.category == derivation.category:
                return number, contractum
        return None

    def contractions_in(self, derivation: Derivation) -> Iterator[tuple[str, Derivation]]:
        """Each derivation that is one contraction away, with the rule. Outer redexes come first, then left ones."""
        stack: list[tuple[Derivation, tuple[tuple[Derivation, int], ...]]] = [(derivation, ())]
        while stack:
            part, way_up = stack.pop()
            if found := self.contract(part):
                number, whole = found
                for parent, place in way_up:
                    whole = parent._replace(parts=(*parent.parts[:place], whole, *parent.parts[place + 1 :]))
                yield number, whole
            stack += reversed([(child, ((part, place), *way_up)) for place, child in enumerate(part.parts)])

    def score(self, derivation: Derivation) -> int:
        """A word scores 1. Every contraction lowers the score, so every reduction ends."""
        scores = [self.score(part) for part in derivation.parts]
        return sum(weight * score for weight, score in zip(self.weights, scores, strict=False)) or 1


_RIGHT_BRANCHING, _LEFT_BRANCHING = (2, 1), (1, 2)  # (28) and (38)
_ANY = LARGEST

SYSTEMS = {
    "composition": System(
        {"B": 1, "b": 0}, True, {"27a": _applied_composition, "27b": _composition, "27c": _raising}, _RIGHT_BRANCHING
    ),
    "generalised": System({"B": _ANY, "b": 0}, True, {"33": _composition, "27c": _raising}, _RIGHT_BRANCHING),
    "abstraction": System({"f": _ANY, "b": _ANY}, False, {"37": _abstraction}, _LEFT_BRANCHING),
    "application": System({"f": 0, "b": 0}, False, {}, _RIGHT_BRANCHING),
}


def system_named(name: str | None) -> System:
    return SYSTEMS[name or "composition"]
