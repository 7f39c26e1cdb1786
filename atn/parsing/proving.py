"""The prover as a parse uses it: within the parse's limits, and on translations of any type."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from atn.engine.budget import Budget
from atn.errors import needs_extra
from atn.parsing.options import Options
from logic.checking import type_of
from logic.errors import LogicError
from logic.questions import HOW_MANY
from logic.terms import Apply, Down, Term, Var
from logic.types import Function, S, T, Type
from logic.untyped import typed

if TYPE_CHECKING:
    from logic.proving.prover import Prover

_STEP = 4
"""What a step of the prover costs in units of work."""


def prover_for(purpose: str, options: Options, budget: Budget) -> Prover:
    with needs_extra("z3", purpose):
        from logic.proving.prover import Prover
    return Prover(options.timeout, lambda steps: budget.spend(_STEP * steps))


class Claim(NamedTuple):
    """Two translations of one kind are equivalent, or one entails the other, just when their formulas do."""

    formula: Term
    kind: tuple[Type, bool]
    """The type of the translation, or of the set that it counts; and whether it counts one."""


def claim_of(translation: Term | None) -> Claim | None:
    """A relation is applied to arguments of which nothing is known. None if that gives no formula."""
    if translation is None:
        return None
    try:
        term = typed(translation)
        counts = isinstance(term, Apply) and term.left is HOW_MANY
        term = term.right if counts else term
        of, place = type_of(term), 0
    except LogicError:
        return None
    kind = of, counts
    while isinstance(of, Function):
        term = Down(term) if of.argument is S else Apply(term, Var(f"_{place}", of.argument))
        of, place = of.result, place + 1
    return Claim(term, kind) if of is T else None
