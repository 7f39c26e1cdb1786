"""`atn.batch`: a corpus in, JSON Lines or a table out."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, nullcontext
from itertools import islice
from os import PathLike, fspath
from pathlib import Path
from tempfile import TemporaryFile
from time import monotonic
from typing import Any, NamedTuple

from atn.batch_runs.formats import FORMATS
from atn.batch_runs.ledger import open_ledger, record_of
from atn.batch_runs.lines import OutputLine, Parser
from atn.batch_runs.ordering import Pool, in_order
from atn.batch_runs.recipe import Recipe, digests_of, display_of, plain_options, release
from atn.batch_runs.sources import Corpus, CorpusItem, read_entries
from atn.errors import NOTES, FileError, UsageError, check_choice
from atn.files import at_home, opened

MOST_JOBS = 1024
_WATCH_SECONDS = 0.1


class Summary(NamedTuple):
    """Counts for the whole output, the lines of earlier runs included."""

    sentences: int
    accepted: int = 0
    rejected: int = 0
    unreadable: int = 0
    """Lines of the input that hold no sentence, such as broken JSON."""
    stopped: int = 0
    """Cut short by a budget. `limit` is not one."""
    readings: int = 0
    resumed: int = 0
    """How many lines earlier runs wrote."""


def batch(
    input: str | PathLike[str],
    output: str | PathLike[str],
    *,
    format: str | None = None,
    column: str | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    notation: str = "unicode",
    trees: bool = False,
    steps: bool = False,
    watch: Callable[[Summary], None] | None = None,
    **options: Any,
) -> Summary:
    """Parse each sentence of `input` ("-" is standard input), and write its results to `output`, in order.

    `format` is "json" (the default) or "csv". The same call resumes a run that was killed.
    `watch` is given the summary so far, now and then.
    """
    _check_call(input, output, column, jobs, scheduler)
    format = _format_for(output, format, nested=trees or steps)
    options = plain_options(options)
    display = display_of(options, notation, trees, steps)
    display = display._replace(order=display.order and format == "json")
    parser = Parser(options, display)
    recipe = Recipe(release(), options, display, digests_of(options))
    try:
        with (
            open_ledger(at_home(output), FORMATS[format]) as ledger,
            _corpus(input, column, ledger.path.parent) as corpus,
        ):
            ledger.claim(record_of(recipe, corpus, format))
            tally = _Tally(corpus.size, watch)
            for line in ledger.written(iter(corpus)):
                tally.add(line, resumed=True)
            if (resumed := tally.report().resumed) < corpus.size:
                with _lines(islice(corpus, resumed, None), parser, recipe, jobs, scheduler) as lines:
                    for line in lines:
                        ledger.write(line)
                        tally.add(line)
            return tally.report()
    except OSError as error:
        raise FileError(error.filename or output, error.strerror or str(error)) from None


def _check_call(input: object, output: object, column: object, jobs: object, scheduler: object) -> None:
    for path in (input, output):
        if not isinstance(path, str | PathLike) or not fspath(path) or "\0" in str(path):
            raise UsageError(f"expected the path of a file, not {path!r}")
    if input == "-" and sys.stdin is None:
        raise UsageError("standard input is closed")
    if output == "-":
        raise UsageError("the output must be a file, or a run could not resume; for a pipe, use atn parse")
    if type(jobs) is not int or not 1 <= jobs <= MOST_JOBS:
        raise UsageError(f"jobs must be a whole number from 1 to {MOST_JOBS:,}, not {jobs!r}")
    for name, value in (("column", column), ("scheduler", scheduler)):
        if value is not None and not (isinstance(value, str) and value.strip()):
            raise UsageError(f"{name} must be a string that is not empty, not {value!r}")
    if scheduler and jobs > 1:
        raise UsageError("--jobs is for this machine's cores and --scheduler for a Dask cluster; give one of them")


def _format_for(output: str | PathLike[str], format: str | None, nested: bool) -> str:
    if format is None:
        if Path(output).suffix.lower() == ".csv":
            NOTES.warning(f"{fspath(output)} gets JSON Lines, whatever its name; for a table, give --format csv")
        return "json"
    check_choice("format", format, FORMATS)
    if format == "csv" and nested:
        raise UsageError("a table has no room for --trees or --steps; leave them out, or use --format json")
    return format


@contextmanager
def _corpus(input: str | PathLike[str], column: str | None, folder: Path) -> Iterator[Corpus]:
    """The scratch file goes beside the output, since the system's temporary folder may be held in memory."""
    with TemporaryFile(dir=folder) as scratch:
        with nullcontext(sys.stdin.buffer) if input == "-" else opened(input) as stream:
            corpus = Corpus(read_entries(stream, "standard input" if input == "-" else fspath(input), column), scratch)
        yield corpus


@contextmanager
def _lines(
    entries: Iterator[CorpusItem], parser: Parser, recipe: Recipe, jobs: int, scheduler: str | None
) -> Iterator[Iterator[OutputLine]]:
    if not scheduler and jobs == 1:
        yield map(parser.line, entries)
        return
    with closing(_pool(recipe, jobs, scheduler)) as pool:
        yield in_order(entries, pool)


def _pool(recipe: Recipe, jobs: int, scheduler: str | None) -> Pool:
    if scheduler:
        from atn.batch_runs.cluster import Cluster

        return Cluster(recipe, scheduler)
    from atn.batch_runs.processes import Processes

    return Processes(recipe, jobs)


class _Tally:
    def __init__(self, sentences: int, watch: Callable[[Summary], None] | None) -> None:
        self.counts, self.watch, self.reported = Counter(sentences=sentences), watch, monotonic()

    def add(self, line: OutputLine, resumed: bool = False) -> None:
        self.counts[line.outcome] += 1
        self.counts["readings"] += line.readings
        self.counts["resumed"] += resumed
        if self.watch and monotonic() - self.reported > _WATCH_SECONDS:
            self.report()

    def report(self) -> Summary:
        summary, self.reported = Summary(**self.counts), monotonic()
        if self.watch:
            self.watch(summary)
        return summary
