"""atn batch"""

from contextlib import nullcontext
from time import monotonic
from typing import Any

import click
from rich.console import Console
from rich.progress import BarColumn, Progress, TimeRemainingColumn

from atn.batch_runs.corpus import MOST_JOBS, Summary, batch
from atn.batch_runs.formats import FORMATS
from atn.batch_runs.tasks import TASKS, Task
from atn.cli.inferring import axioms_from_file
from atn.cli.options import KNOWING, LIMITS, PARSING, TEACHING, shared
from atn.cli.output import say
from atn.errors import AtnError, LimitError, RejectedError
from atn.render.display import counted


@click.command("batch")
@click.argument("input")
@click.option("--output", required=True, metavar="FILE", help="Where the results go.")
@click.option(
    "--task", type=click.Choice([*TASKS]), default="parse", show_default=True, help="What to do with each row."
)
@click.option("--format", type=click.Choice([*FORMATS]), help="JSON Lines, or a table.  [default: json]")
@click.option("--column", metavar="NAME", help="The column or JSON key of the sentences.  [default: sentence]")
@click.option("--premise-column", metavar="NAME", help="For entails.  [default: premise or premises]")
@click.option("--hypothesis-column", metavar="NAME", help="For entails.  [default: hypothesis or conclusion]")
@click.option("--a-column", metavar="NAME", help="For compare.  [default: a or sentence]")
@click.option("--b-column", metavar="NAME", help="For compare.  [default: b or formula]")
@click.option(
    "--gold-column", metavar="NAME", help="The labels to score against.  [default: gold, gold_label or label]"
)
@click.option("--keep", multiple=True, metavar="COLUMN", help="Copy this column to the output. Repeatable.")
@click.option("--jobs", type=click.IntRange(1, MOST_JOBS), default=1, metavar="N", help="Use N cores of this machine.")
@click.option("--scheduler", metavar="ADDRESS", help="Use the workers of this Dask scheduler.")
@shared(*PARSING, "reading", "notation", "trees", "steps", *TEACHING, *KNOWING, "skip_rejected", *LIMITS)
def command(input: str, output: str, notation: str | None, **options: Any) -> None:
    """Parse each row of a corpus, or ask, test or compare it, and write JSON Lines or CSV.

    INPUT is plain text, CSV, TSV or JSON Lines; - is standard input. After a kill, the same command resumes.
    """
    started, bar = monotonic(), _Bar()
    try:
        # Older versions of rich print a blank line for a bar that is disabled.
        with axioms_from_file(options), nullcontext() if bar.progress.disable else bar.progress:
            summary = batch(input, output, notation=notation or "unicode", watch=bar.show, **options)
    except (KeyboardInterrupt, AtnError):
        if bar.working:
            say(f"the run is unfinished; the same command resumes it, keeping the lines in {output}")
        raise
    click.echo(_closing_words(summary, TASKS[options["task"]], output, monotonic() - started), err=True)
    status = (
        LimitError.status if summary.stopped else RejectedError.status if summary.rejected + summary.unreadable else 0
    )
    click.get_current_context().exit(status)


class _Bar:
    """Shown on a terminal only."""

    def __init__(self) -> None:
        console = Console(stderr=True)
        columns = (BarColumn(24), "{task.description}", TimeRemainingColumn())
        self.progress = Progress(
            *columns, console=console, transient=True, disable=not console.is_interactive, refresh_per_second=4
        )
        self.task = self.progress.add_task("reading the input", total=None)
        self.working = False

    def show(self, summary: Summary) -> None:
        done = summary.accepted + summary.rejected + summary.unreadable + summary.stopped
        words = f"{done:,} of {summary.sentences:,}, {summary.rejected:,} rejected"
        self.working = done > summary.resumed
        # Lines of earlier runs say nothing of the speed, so the estimate starts again after them.
        advance = self.progress.update if self.working else self.progress.reset
        advance(self.task, total=summary.sentences, completed=done, description=words)


def _closing_words(summary: Summary, task: Task, output: str, seconds: float) -> str:
    parsed = summary.sentences - summary.resumed
    verdicts = ", ".join(f"{rows:,} {label}" for label, rows in summary.labels.items()) or "no verdict"
    lines = [
        f"{counted(summary.sentences, 'row' if task.verdict else 'sentence')}: {summary.accepted:,} accepted, "
        f"{summary.rejected:,} rejected, {summary.stopped:,} stopped at a limit; "
        f"{verdicts if task.verdict else counted(summary.readings, 'reading')} in {output}"
    ]
    lines += summary.score.lines(task.spellings) if summary.score else []
    if summary.unreadable:
        lines.append(f"Could not read {counted(summary.unreadable, 'line')} of the input; the output gives each cause.")
    if summary.resumed:
        lines.append(f"Resumed after line {summary.resumed:,}." if parsed else "The output was complete already.")
    if parsed:
        verb = "Parsed" if task.name == "parse" else "Did"
        lines.append(f"{verb} {parsed:,} in {seconds:,.1f} s, {parsed / seconds:,.1f} a second.")
    return "\n".join(lines)
