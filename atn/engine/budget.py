"""A limit on the work of one parse, counted so that it is the same on every machine."""

from collections.abc import Callable, Iterable
from itertools import islice
from typing import Any

from atn.engine.pausing import pause
from atn.errors import LimitError

WORK = 6_000_000
"""The default limit. A unit is one arc tried, and the other costs are in rough proportion to time and memory."""
VALUE = 3
_CHOICE = 50
_REPORT_EVERY = 20_000


class Budget:
    """`progress` is told now and then how much has been spent."""

    def __init__(self, limit: int = WORK, progress: Callable[[int], None] | None = None) -> None:
        self.limit, self.progress = limit, progress
        self.spent = self.buckets = self.built = self.refused = 0
        self._next_look = min(limit, _REPORT_EVERY)

    def spend(self, units: int) -> None:
        self.spent += units
        if self.spent > self._next_look:
            if self.spent > self.limit:
                raise self._exceeded()
            self._next_look = min(self.limit, self.spent + _REPORT_EVERY)
            (self.progress or pause)(self.spent)

    def afford(self, choices: Iterable[Any]) -> list[Any]:
        """List the ways to take one arc, unless there are more than the whole budget could follow."""
        most = self.limit // _CHOICE + _CHOICE
        listed = list(islice(choices, most))
        if len(listed) == most:
            raise self._exceeded()
        self.spent += len(listed)
        return listed

    def _exceeded(self) -> LimitError:
        return LimitError(
            f"stopped at the work limit of {self.limit:,} units. Ask for the first few results with --limit N, count "
            "the derivations with `atn count`, use a coarser --equivalence such as clausal or recognition, or raise "
            "--max-work."
        )
