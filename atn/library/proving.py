"""The prover as a parse uses it: within the parse's limits, and on translations of any type."""

from __future__ import annotations

from typing import TYPE_CHECKING

from atn.engine.budget import Budget
from atn.errors import needs_extra
from atn.library.options import Options
from logic.checking import type_of
from logic.errors import LogicError
from logic.questions import HOW_MANY
from logic.terms import Apply, Down, Term, Var
from logic.types import Function, S, T
from logic.untyped import typed

if TYPE_CHECKING:
    from logic.proving.prover import Prover

_STEP = 4
"""What a step of the prover costs in units of work."""


def prover_for(purpose: str, options: Options, budget: Budget) -> Prover:
    with needs_extra("z3", purpose):
        from logic.proving.prover import Prover
    return Prover(options.timeout, lambda steps: budget.spend(_STEP * steps))


def statement(translation: Term | None) -> Term | None:
    """A formula such that two translations are equivalent, or one entails the other, just when their formulas do.

    A relation is applied to arguments of which nothing is known. None if there is no such formula.
    """
    if translation is None:
        return None
    try:
        term = typed(translation)
        term = term.right if isinstance(term, Apply) and term.left is HOW_MANY else term
        of, place = type_of(term), 0
    except LogicError:
        return None
    while isinstance(of, Function):
        term = Down(term) if of.argument is S else Apply(term, Var(f"_{place}", of.argument))
        of, place = of.result, place + 1
    return term if of is T else None
