"""`atn.parse` and `atn.count`."""

from collections.abc import Callable, Hashable, Iterator
from typing import Any

from atn.derivations.values import Value
from atn.engine import equivalence as engine
from atn.engine import forest
from atn.engine.collecting import RareCollections
from atn.engine.equivalence import REFUSED
from atn.errors import RejectedError
from atn.parsing.equivalences import Equivalence, equivalence_of, in_buckets
from atn.parsing.job import Job, within_limits
from atn.parsing.methods import Table
from atn.parsing.options import METHODS, Options
from atn.parsing.readings import Reading
from atn.parsing.results import Parse
from atn.parsing.selection import concluded, selected
from logic.lazy import imported
from logic.limits import too_deep

_WORD = 2
"""What a word adds to the cost of keeping and showing one result."""


def parse(sentence: str, *, reading: int | None = None, **options: Any) -> Parse:
    """The readings of a sentence, one of each equivalence class. They are found as they are asked for.

    A sentence outside the language has none, and the result's `error` says why. With `reading`, the result has only the
    reading of that number, counted from 1; going through it raises UsageError if there are fewer.
    """
    job = Job(sentence, Options.of(options))
    return Parse(job, readings(job), reading)


def readings(job: Job, sift: Callable[[Iterator[Value]], Iterator[Value]] = iter) -> Iterator[Reading]:
    """The job's readings, of those that `sift` passes. A wrong option is reported now, and the work is done later."""
    equivalence = equivalence_of(job)
    coarsen = equivalence.coarsen or iter
    sifted = equivalence._replace(coarsen=lambda values: sift(coarsen(values)))
    return _readings(job, imported(METHODS[job.options.method]), sifted)


def _readings(
    job: Job, method: Callable[[Job, Equivalence], Iterator[Value]], equivalence: Equivalence
) -> Iterator[Reading]:
    nesting, spend, notes = job.options.max_nesting, job.budget.spend, job.grammar.notes
    with within_limits(job.options):
        job.split()
        for_words = _WORD * len(job.words)
        values = _distinct(job, method(job, in_buckets(job, equivalence)), equivalence.key)
        for value in selected(job, equivalence.coarsen(values) if equivalence.coarsen else values):
            formula = value.formula
            size = formula.size if formula else 0
            if size > nesting and formula and formula.depth > nesting:
                raise too_deep(nesting)
            spend(size // 2 + for_words)
            job.note(notes(value))
            yield Reading(value, job)
    job.algebras.reducer.forget()


def _distinct(job: Job, values: Iterator[Value], key: Callable[[Value], Hashable]) -> Iterator[Value]:
    """The first result of each class, translated."""
    seen: set[Hashable] = {REFUSED}
    for value in concluded(job, values):
        if (found := key(value)) not in seen:
            seen.add(found)
            yield value
        if key is engine.recognition:
            return
    if len(seen) == 1:
        causes = job.refusals or job.grammar.unconcluded(job.words)
        reasons = f" ({'; '.join(causes)})" if causes else ""
        raise job.rejected(f"the sentence has derivations, but each is refused: none has a reading{reasons}")


def count(sentence: str, **options: Any) -> int | float:
    """The number of derivations, found without listing them: 0 outside the language, `math.inf` if they have no end."""
    try:
        return derivations(Job(sentence, Options.of(options), explains=False))
    except RejectedError:
        return 0


def derivations(job: Job) -> int | float:
    """Where there are none it raises RejectedError."""
    with within_limits(job.options), RareCollections():
        job.split()
        if job.options.method == "mgrammar":
            from atn.parsing import two_stage

            return two_stage.derivations(job)
        return forest.count(Table(job, job.settings()).parses())
