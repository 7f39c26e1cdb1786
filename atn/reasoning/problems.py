"""Whether one reading follows from others, or is excluded by them, and what shows it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf
from time import monotonic
from types import SimpleNamespace
from typing import TYPE_CHECKING, NamedTuple

from atn.errors import LimitError
from logic.terms import Not, Term

if TYPE_CHECKING:
    from logic.models import Model
    from logic.proving.found import Found
    from logic.proving.prover import Prover

_GLANCE = 1.0
"""The seconds for a question whose answer only adds to a proof that has been found."""


class Meaning(NamedTuple):
    """A typed formula, and what its sentence takes for granted that the formula does not show."""

    formula: Term
    presupposed: tuple[Term, ...] = ()
    is_ongoing: bool = False
    doings: Mapping[str, bool] | None = None
    """As a reading has them. A formula by itself shows nothing of its verbs."""


class Problem(NamedTuple):
    """As the prover gets it."""

    assumed: Sequence[Term]
    goal: Term
    granted: Sequence[Term] = ()
    """What else is true if the goal is."""
    defaults: Sequence[Sequence[Term]] = ()
    """Such as that a definite fits one thing. A group is assumed if it is consistent with what comes before it."""
    sources: Sequence[str] = ()
    """The facts and postulates that went into it."""
    is_exact: bool = True
    """False if a part of some formula is not looked into. Then a proof stands, but a countermodel shows nothing."""


@dataclass(eq=False)
class Case:
    """`pose` gives the problem, without the facts and postulates that it is given.

    The questions that its label needs share one time-out, though each gets at least a glance.
    """

    pose: Callable[[Collection[str]], Problem]
    prover: Prover
    spend: Callable[[int], None]

    def __post_init__(self) -> None:
        self.problem, self._seconds = self.pose(()), self.prover.seconds
        for groups in range(len(self.problem.defaults), -1, -1):
            if groups and not self.problem.defaults[groups - 1]:
                continue
            self._groups = groups
            vars(self).pop("is_excluded", None)
            self.follows, self._found = self._timed(self._assumed(self.problem), self.problem.goal)
            if not (self._groups and self.follows and self.is_excluded):
                break

    def _assumed(self, problem: Problem) -> list[Term]:
        return [*problem.assumed, *(formula for group in problem.defaults[: self._groups] for formula in group)]

    @cached_property
    def is_excluded(self) -> bool | None:
        """Whether the goal's denial follows. None if that is left open. Defaults yield to what the goal presupposes."""
        problem = self.problem
        if self.follows:
            return self._ask(self._assumed(problem), Not(problem.goal), _GLANCE)
        given = [*self._assumed(problem), *problem.granted]
        is_excluded = self._ask(given, Not(problem.goal), inf)
        if is_excluded and self._groups and problem.granted and self._ask(given, problem.goal, _GLANCE):
            return self._ask([*problem.assumed, *problem.granted], Not(problem.goal), inf)
        return is_excluded

    @property
    def label(self) -> str:
        if self.follows:
            return "inconsistent" if self.is_excluded else "entailment"
        if self.is_excluded:
            return "contradiction"
        return "neutral" if self.follows is False and self.is_excluded is False else "unknown"

    @cached_property
    def countermodel(self) -> Model | None:
        """Checked by the evaluator. None if there is none, or it cannot be listed."""
        from logic.proving.countermodels import as_model

        formulas = [*self._assumed(self.problem), Not(self.problem.goal)]
        return as_model(self._found, formulas, self.spend) if self._found else None

    def smallest_countermodel(self) -> tuple[Model, bool] | None:
        """Like `countermodel`, and whether every smaller size was ruled out."""
        from logic.proving.countermodels import as_model

        if not self._found:
            return None
        assumed, goal = self._assumed(self.problem), self.problem.goal
        found, is_smallest = self.prover.smallest(assumed, goal, self._found)
        if model := as_model(found, [*assumed, Not(goal)], self.spend, thorough=True):
            return model, is_smallest
        return (self.countermodel, False) if self.countermodel else None

    @cached_property
    def used(self) -> tuple[str, ...]:
        """The facts and postulates without which the proof does not go through.

        Most are idle, so they are left out by halves, the later ones first. An unsatisfiable core would not do, since
        a postulate may be put into a formula, and decides which words have events and times.
        """
        if not (self.follows and self.problem.sources):
            return ()
        needed, unused, groups = self.problem, set[str](), [self.problem.sources]
        while groups:
            group = groups.pop()
            if self.is_proved_by(problem := self.pose({*unused, *group})):
                needed, unused = problem, {*unused, *group}
            elif half := len(group) // 2:
                groups += [group[:half], group[half:]]
        return tuple(needed.sources)

    def withdraw(self) -> None:
        """Leave both questions open."""
        self.follows = vars(self)["is_excluded"] = None

    def decided(self) -> SimpleNamespace:
        return SimpleNamespace(follows=self.follows, label=self.label, used=self.used)

    def is_proved_by(self, problem: Problem) -> bool:
        return bool(self._ask(self._assumed(problem), problem.goal, _GLANCE))

    def _timed(self, premises: Sequence[Term], goal: Term, most: float = inf) -> tuple[bool | None, Found | None]:
        start = monotonic()
        follows, found = self.prover.entails(premises, goal, min(most, max(self._seconds, _GLANCE)))
        self._seconds -= monotonic() - start
        return (follows, found) if follows or self.problem.is_exact else (None, None)

    def _ask(self, premises: Sequence[Term], goal: Term, seconds: float) -> bool | None:
        """These questions may come after the verdict has been given, so the work limit only leaves them open."""
        try:
            return self._timed(premises, goal, seconds)[0]
        except LimitError:
            return None
