"""Deciding entailments: a search for a proof and a search for a finite countermodel take turns, with growing effort."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations, islice
from math import inf
from time import monotonic
from typing import Any

import z3

from logic.counting import numbers_named
from logic.limits import SECONDS
from logic.proving.encoding import result_type
from logic.proving.finite import Finite, InexpressibleError, Size, sizes
from logic.proving.found import Found
from logic.proving.sharing import with_shared_parts
from logic.proving.unbounded import Unbounded
from logic.proving.unfolding import unfolded
from logic.reduction import Reducer
from logic.terms import Binder, Const, Equals, Exists, ForAll, Has, Iff, Necessarily, Not, Term, Up, Var, Will
from logic.types import S, Type, argument_types

_FIRST_EFFORT = 20_000
"""In Z3's own units of work, so that the same search is made on every run and machine."""
_GROWTH = 3
_MOST_EFFORT = 2**31
_SMALLER_EFFORT = 2_000_000
_FIRST_SIZES = 3
# What the meter is told, in proportion to the time that each takes.
_CALL, _Z3_UNITS_PER_STEP = 200, 30


class _OutOfTimeError(Exception):
    pass


class _Clock:
    """Counts steps and watches the time. It is apart from the Prover so that no cycle keeps Z3's memory alive."""

    def __init__(self, burn: Callable[[], None]) -> None:
        self.burn, self.deadline = burn, inf

    def __call__(self) -> None:
        self.burn()
        if monotonic() > self.deadline:
            raise _OutOfTimeError


class Prover:
    """Each question gets `seconds`. Countermodels are kept, and tried first on later questions."""

    def __init__(self, seconds: float = SECONDS, meter: Callable[[int], None] | None = None) -> None:
        self.seconds = seconds
        self._reducer = Reducer(meter or (lambda steps: None))
        self._tick = _Clock(self._reducer.burn)
        self._z3_units = 0
        self._unfolded: dict[Term, Term] = {}
        self._finite: dict[Size, Finite] = {}
        self._plain: Unbounded | None = None
        self._found: list[Found] = []

    def entails(
        self, premises: Sequence[Term], conclusion: Term, seconds: float | None = None
    ) -> tuple[bool | None, Found | None]:
        """Whether the conclusion follows under the postulates, or None if that is left open; and any countermodel.

        `seconds` may shorten the time for this question.
        """
        if conclusion in premises:
            return True, None
        formulas = _denial(premises, conclusion)
        for model in sorted(self._found, key=lambda model: model.size.lasting):
            if all(self._value(model, formula) for formula in formulas):
                return False, model
        self._tick.deadline = monotonic() + min(self.seconds, seconds or inf)
        try:
            return self._search(formulas)
        except _OutOfTimeError:
            return None, None
        finally:
            self._tick.deadline = inf

    def smallest(self, premises: Sequence[Term], conclusion: Term, known: Found) -> tuple[Found, bool]:
        """A countermodel that is no larger than a known one, and whether each smaller size was ruled out.

        `entails` may pass over a size that is hard, or reuse the model of another question.
        """
        formulas, is_sure = _denial(premises, conclusion), True
        goals, most = list(map(self._unfold, formulas)), known.size.total
        self._tick.deadline = monotonic() + self.seconds
        try:
            for size in (size for size in self._sizes(formulas) if size.total < most and not size.lasting):
                answer, model = self._refute(goals, size, _SMALLER_EFFORT)
                if model:
                    return model, is_sure
                is_sure = is_sure and answer == z3.unsat
        except _OutOfTimeError:
            is_sure = False
        finally:
            self._tick.deadline = inf
        return known, is_sure

    def equivalent(self, one: Term, other: Term) -> bool | None:
        return self.entails([], Iff(one, other))[0]

    def alike(self, formula: Term, others: list[Term]) -> list[Term]:
        """Those of the others that no countermodel so far tells apart from the formula."""
        for model in self._found:
            if not others:
                break
            if (value := self._value(model, formula)) is not None:
                others = [other for other in others if self._value(model, other) is not (not value)]
        return others

    def _value(self, model: Found, formula: Term) -> bool | None:
        return None if model.size.lasting and not self._may_last(formula) else model.satisfies(self._unfold(formula))

    def _search(self, formulas: list[Term]) -> tuple[bool | None, Found | None]:
        goals = list(map(self._unfold, formulas))
        unbounded, self._plain = self._plain or Unbounded(self._context, self._tick), None
        problem: list[Any] = unbounded.problem(goals)
        self._plain = unbounded if unbounded.is_plain else None
        untried, effort, more = self._sizes(formulas), _FIRST_EFFORT, _FIRST_SIZES
        open_sizes = list(islice(untried, more))
        while problem or open_sizes:
            if problem:
                # The one search for a proof gets as much as those for a countermodel together.
                answer, _ = self._check(problem, min(effort * max(len(open_sizes), 1), _MOST_EFFORT))
                if answer == z3.unsat:
                    return True, None
                if answer == z3.sat:
                    problem = []  # These axioms give no proof, however long we look.
            for size in list(open_sizes):
                answer, model = self._refute(goals, size, effort)
                if model:
                    return False, model
                if answer != z3.unknown:
                    open_sizes.remove(size)
            if effort == _FIRST_EFFORT and problem and self._follows_by_shape(goals):
                return True, None
            effort, more = min(_GROWTH * effort, _MOST_EFFORT), min(2 * more, _MOST_EFFORT)
            open_sizes += islice(untried, more)
        return None, None

    def _follows_by_shape(self, goals: list[Term]) -> bool:
        shared = with_shared_parts(goals)
        problem = shared and Unbounded(self._context, self._tick).problem(shared)
        return bool(problem and self._check(problem, _GROWTH * _FIRST_EFFORT)[0] == z3.unsat)

    def _refute(self, goals: list[Term], size: Size, effort: int) -> tuple[Any, Found | None]:
        finite = self._finite.get(size) or self._finite.setdefault(size, Finite(self._context, self._tick, size))
        try:
            answer, solver = self._check([finite.present(), *map(finite.assertion, goals)], effort)
        except InexpressibleError:
            return None, None
        # A countermodel is reported only once it has been checked here.
        if answer == z3.sat and all(map((model := Found(finite, solver.model())).satisfies, goals)):
            self._found.append(model)
            return answer, model
        return answer, None

    def _check(self, assertions: Iterable[Any], effort: int) -> tuple[Any, Any]:
        solver = z3.SimpleSolver(self._context)
        for assertion in assertions:
            z3.Z3_solver_assert(self._context.ref(), solver.solver, assertion.ast)
        self._tick()
        milliseconds = int(min(1000 * (self._tick.deadline - monotonic()) + 1, _MOST_EFFORT))
        solver.set(rlimit=effort, timeout=max(milliseconds, 1), ctrl_c=False)
        answer = solver.check()
        before, self._z3_units = self._z3_units, solver.statistics().get_key_value("rlimit count")
        self._reducer.burn(_CALL + max(self._z3_units - before, 0) // _Z3_UNITS_PER_STEP)
        return answer, solver

    @cached_property
    def _context(self) -> Any:
        return z3.Context()

    def _unfold(self, formula: Term) -> Term:
        if formula not in self._unfolded:
            if isinstance(formula, Not | Iff):  # So that what was unfolded and evaluated of the parts is used again.
                self._unfolded[formula] = type(formula)(*map(self._unfold, formula.parts))
            else:
                self._unfolded[formula] = unfolded(formula, self._reducer)
        return self._unfolded[formula]

    def _sizes(self, formulas: list[Term]) -> Iterator[Size]:
        parts = [part for formula in formulas for part in formula.subterms()]
        tensed = any(isinstance(part, Will | Has) for part in parts)
        return sizes(any(map(_is_modal, parts)), tensed, tensed and all(map(self._may_last, formulas)))

    def _may_last(self, formula: Term) -> bool:
        """Whether the formula cannot tell a lasting time from the many moments that it stands for.

        It could by naming indices, or by quantifying over intensions, which vary from moment to moment.
        """
        named = (part.type for part in formula.subterms() if isinstance(part, Binder | Const | Var))
        bound = (part.type for part in self._unfold(formula).subterms() if isinstance(part, Exists | ForAll))
        return S not in map(result_type, named) and all(of is S or not _mentions_indices(of) for of in bound)


def _denial(premises: Sequence[Term], conclusion: Term) -> list[Term]:
    """What is true in a countermodel."""
    formulas = [*premises, Not(conclusion)]
    numbers = dict.fromkeys(number for formula in formulas for number in numbers_named(formula))
    return formulas + [Not(Equals(*pair)) for pair in combinations(numbers, 2)]


def looks_elsewhere(formula: Term) -> bool:
    """Whether the value of a formula can depend on any index but the present one."""
    return any(isinstance(part, Will | Has) or _is_modal(part) for part in formula.subterms())


def _is_modal(part: Term) -> bool:
    """Whether this one node of a formula can make its value depend on other worlds."""
    return isinstance(part, Necessarily | Up) or (
        isinstance(part, Binder | Const | Var) and _mentions_indices(part.type)
    )


def _mentions_indices(of: Type) -> bool:
    return result_type(of) is S or any(map(_mentions_indices, argument_types(of)))
