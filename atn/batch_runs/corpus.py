"""`atn.batch`: a corpus in, JSON Lines or a table out."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, nullcontext
from copy import deepcopy
from itertools import islice
from os import PathLike, fspath
from pathlib import Path
from tempfile import TemporaryFile
from time import monotonic
from types import MappingProxyType
from typing import Any, NamedTuple

from atn.batch_runs.formats import FORMATS
from atn.batch_runs.gold import FAILED, Score
from atn.batch_runs.ledger import open_ledger, record_of
from atn.batch_runs.lines import OutputLine, Runner
from atn.batch_runs.ordering import Pool, in_order
from atn.batch_runs.recipe import Recipe, recipe_of
from atn.batch_runs.sources import Column, Corpus, CorpusItem, read_entries
from atn.batch_runs.tasks import TASKS, Task
from atn.errors import NOTES, FileError, UsageError, check_choice
from atn.files import at_home, opened

MOST_JOBS = 1024
_WATCH_SECONDS = 0.1
_COLUMN_OPTIONS = [*dict.fromkeys(column.option for task in TASKS.values() for column in task.columns)]


class _Counts(NamedTuple):
    sentences: int
    """The rows of the input."""
    accepted: int = 0
    rejected: int = 0
    unreadable: int = 0
    """Rows of the input that cannot be used, such as broken JSON."""
    stopped: int = 0
    """Cut short by a budget. `limit` is not one."""
    readings: int = 0
    resumed: int = 0
    """How many lines earlier runs wrote."""


class Summary(_Counts):
    """Counts for the whole output, the lines of earlier runs included. The two attributes are no part of the tuple."""

    labels: Mapping[str, int] = MappingProxyType({})
    """How many accepted rows have each verdict, in a task that gives one."""
    score: Score | None = None
    """Given if any row has a gold label."""


def batch(
    input: str | PathLike[str],
    output: str | PathLike[str],
    *,
    task: str = "parse",
    format: str | None = None,
    keep: str | Sequence[str] = (),
    column: str | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    notation: str = "unicode",
    trees: bool = False,
    steps: bool = False,
    gloss: bool = False,
    legend: bool = False,
    watch: Callable[[Summary], None] | None = None,
    **options: Any,
) -> Summary:
    """Do a task for each row of `input` ("-" is standard input), and write its results to `output`, in order.

    `task` is "parse", "ask", "entails" or "compare", and the other options are those of that call. `format` is "json"
    (the default) or "csv". `keep` names columns to copy. `column` names that of the sentences, and `premise_column`,
    `hypothesis_column`, `a_column`, `b_column` and `gold_column` the others.

    The same call resumes a run that was killed. `watch` is given the summary so far, now and then.
    """
    check_choice("task", task, TASKS)
    options |= {"column": column, "notation": notation, "trees": trees, "steps": steps}
    options |= {"gloss": gloss, "legend": legend}
    named = {option: options.pop(option, None) for option in _COLUMN_OPTIONS}
    kept: list[Any] = list(keep) if isinstance(keep, list | tuple) else [keep]
    texts = [*named.items(), ("scheduler", scheduler), *(("keep", heading or "") for heading in kept)]
    _check_call(input, output, texts, jobs, scheduler)
    format = _format_for(output, format)
    recipe = recipe_of(TASKS[task], options, is_table=format == "csv")
    columns = TASKS[task].shown(recipe.display, options.get("reading")).columns_for(kept, named)
    runner = Runner(task, recipe.options, recipe.display)
    try:
        with (
            open_ledger(at_home(output), FORMATS[format](runner.task, columns)) as ledger,
            _corpus(input, columns, ledger.path.parent) as corpus,
        ):
            ledger.claim(record_of(recipe, corpus, format, kept))
            tally = _Tally(runner.task, corpus.size, watch)
            for line in ledger.written(iter(corpus)):
                tally.add(line, resumed=True)
            if (resumed := tally.report().resumed) < corpus.size:
                with _lines(islice(corpus, resumed, None), runner, recipe, jobs, scheduler) as lines:
                    for line in lines:
                        ledger.write(line)
                        tally.add(line)
            return tally.report()
    except OSError as error:
        raise FileError(error.filename or output, error.strerror or str(error)) from None


def _check_call(
    input: object, output: object, texts: Iterable[tuple[str, object]], jobs: object, scheduler: object
) -> None:
    for path in (input, output):
        if not isinstance(path, str | PathLike) or not fspath(path) or "\0" in str(path):
            raise UsageError(f"expected the path of a file, not {path!r}")
    if input == "-" and sys.stdin is None:
        raise UsageError("standard input is closed")
    if output == "-":
        raise UsageError("the output must be a file, or a run could not resume; for a pipe, use atn parse")
    if type(jobs) is not int or not 1 <= jobs <= MOST_JOBS:
        raise UsageError(f"jobs must be a whole number from 1 to {MOST_JOBS:,}, not {jobs!r}")
    for name, value in texts:
        if value is not None and not (isinstance(value, str) and value.strip()):
            raise UsageError(f"{name} must be a string that is not empty, not {value!r}")
    if scheduler and jobs > 1:
        raise UsageError("--jobs is for this machine's cores and --scheduler for a Dask cluster; give one of them")


def _format_for(output: str | PathLike[str], format: str | None) -> str:
    if format is None:
        if Path(output).suffix.lower() == ".csv":
            NOTES.warning(f"{fspath(output)} gets JSON Lines, whatever its name; for a table, give --format csv")
        return "json"
    check_choice("format", format, FORMATS)
    return format


@contextmanager
def _corpus(input: str | PathLike[str], columns: Sequence[Column], folder: Path) -> Iterator[Corpus]:
    """The scratch file goes beside the output, since the system's temporary folder may be held in memory."""
    with TemporaryFile(dir=folder) as scratch:
        with nullcontext(sys.stdin.buffer) if input == "-" else opened(input) as stream:
            entries = read_entries(stream, "standard input" if input == "-" else fspath(input), columns)
            corpus = Corpus(entries, columns, scratch)
        yield corpus


@contextmanager
def _lines(
    entries: Iterator[CorpusItem], runner: Runner, recipe: Recipe, jobs: int, scheduler: str | None
) -> Iterator[Iterator[OutputLine]]:
    if not scheduler and jobs == 1:
        yield map(runner.line, entries)
        return
    with closing(_pool(recipe, jobs, scheduler)) as pool:
        yield in_order(entries, pool, runner.task)


def _pool(recipe: Recipe, jobs: int, scheduler: str | None) -> Pool:
    if scheduler:
        from atn.batch_runs.cluster import Cluster

        return Cluster(recipe, scheduler)
    from atn.batch_runs.processes import Processes

    return Processes(recipe, jobs)


class _Tally:
    def __init__(self, task: Task, sentences: int, watch: Callable[[Summary], None] | None) -> None:
        self.counts, self.watch, self.reported = Counter(sentences=sentences), watch, monotonic()
        self.task, self.labels, self.score = task, Counter[str](), Score()

    def add(self, line: OutputLine, resumed: bool = False) -> None:
        self.counts[line.outcome] += 1
        self.counts["readings"] += line.readings
        self.counts["resumed"] += resumed
        if label := line.label if line.outcome == "accepted" else None:
            self.labels[label] += 1
        if line.gold not in (None, ""):
            self.score.add(line.gold, label or FAILED, self.task.spellings)
        if self.watch and monotonic() - self.reported > _WATCH_SECONDS:
            self.report()

    def report(self) -> Summary:
        summary, self.reported = Summary(**self.counts), monotonic()
        if self.task.verdict:
            summary.labels = dict(self.labels.most_common())
            summary.score = deepcopy(self.score) if self.score != Score() else None
        if self.watch:
            self.watch(summary)
        return summary
