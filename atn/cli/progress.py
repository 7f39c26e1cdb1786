"""A progress bar for work that takes more than a second, shown on a terminal only."""

from __future__ import annotations

import sys
from time import monotonic
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

_QUIET_SECONDS = 1


class WorkBar:
    """The `progress` of a parse. How long a parse will take is not known, so the bar fills up to the work limit."""

    def __init__(self, limit: int) -> None:
        self.limit, self.since = limit, monotonic()
        self.bar: Progress | None = None

    def __call__(self, spent: int) -> None:
        if self.bar is None and monotonic() - self.since > _QUIET_SECONDS and sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import BarColumn, Progress, TimeElapsedColumn

            columns = ("Working", BarColumn(), "{task.percentage:.0f}% of the work limit", TimeElapsedColumn())
            self.bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
            self.bar.add_task("", total=self.limit)
            self.bar.start()
        if self.bar:
            self.bar.update(self.bar.task_ids[0], completed=spent)

    def clear(self) -> None:
        """Make way for other output, and wait a second before showing again."""
        if self.bar:
            self.bar.stop()
        self.bar, self.since = None, monotonic()
