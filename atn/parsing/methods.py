"""The ways to find the values of a sentence's whole parses. Each raises RejectedError if there are none.

A method may give a value whose class it gave before: `atn.parsing.parser` keeps the first of each.
"""

from collections.abc import Hashable, Iterator
from itertools import count
from math import inf

from atn.derivations.grammar import Redundant, Settings
from atn.derivations.rejection import explain
from atn.derivations.uses import cost_of
from atn.derivations.values import Value
from atn.engine import running
from atn.engine.equivalence import Algebra
from atn.engine.flow import Flow
from atn.engine.forest import useful
from atn.engine.interpreter import Interpreter
from atn.engine.prospects import latest_starts
from atn.engine.ranking import Ranking
from atn.engine.table import Bucket, Forest
from atn.parsing.equivalences import Equivalence, identity, in_buckets
from atn.parsing.job import Job
from atn.parsing.selection import MARGIN

_PATIENCE = 60_000
"""How many steps the table may take before first results are sought in parts of it."""


class Table:
    """The recall table of a sentence under recognition, for each of the grammar's tasks until one succeeds.

    With `foresight`, it lacks the phrases that only a rule could use for which the sentence has not the words.
    """

    def __init__(self, job: Job, settings: Settings, foresight: bool = False) -> None:
        self.job, self.foresight = job, foresight
        self.interpreters = [
            Interpreter(task, Forest(), job.budget, latest_starts(task.network, task.tokens) if foresight else None)
            for task in job.grammar.tasks(job.words, settings)
        ]
        self.roots: list[Bucket] = []

    def fill(self, steps: int | None = None) -> bool:
        """Work on, for at most this many steps. Returns whether the table is finished."""
        for interpreter in self.interpreters:
            if not interpreter.run(steps):
                return False
            self.roots = interpreter.parses()
            if self.foresight:
                interpreter.release()
            if self.roots:
                break
        return True

    def parses(self) -> list[Bucket]:
        """The buckets of the whole parses. Raises RejectedError, with the reason, if there are none."""
        self.fill()
        if not self.roots:
            raise self.job.rejected(self._reason() if self.job.words and self.job.explains else "")
        return self.roots

    def _reason(self) -> str:
        """It is found in how far every rule got."""
        job, failures = self.job, self.interpreters
        if self.foresight:
            failures = [running.fill(each.task, job.budget) for each in failures]
        return explain(job.grammar, job.words, failures, job.budget)


def recognise(job: Job) -> None:
    """Raise RejectedError unless the sentence has a parse."""
    Table(job, job.settings(Redundant.ALL_BUT_ONE)).parses()


def algebra_for(job: Job, equivalence: Equivalence) -> Algebra:
    return job.algebras.semantic if equivalence.translates else job.algebras.syntactic


def tabled(job: Job, equivalence: Equivalence) -> Iterator[Value]:
    """Fill the table under recognition, then let values flow through what belongs to a whole parse."""
    if job.grammar.ranked:
        yield from _cheapest_first(job, equivalence)
        return
    settings, algebra = job.settings(equivalence.redundant), algebra_for(job, equivalence)
    table = Table(job, settings)
    if not table.fill(_PATIENCE) and job.grammar.widths and settings.redundant < Redundant.ALL_BUT_ONE:
        recognise(job)
        for width in job.grammar.widths:
            part = Table(job, settings._replace(width=width))
            part.fill()
            yield from Flow(algebra, equivalence.key, job.budget).values(part.roots)
    yield from Flow(algebra, equivalence.key, job.budget).values(table.parses())


def _cheapest_first(job: Job, equivalence: Equivalence) -> Iterator[Value]:
    """The first table stores a term only to bind a pronoun, and each after it has room for one term more.

    Every term that is quantified in adds to the cost, so a table is complete up to the cost of one term too many.
    """
    step, readings = job.grammar.scope_cost, job.options.readings
    settings = job.settings(max(equivalence.redundant, Redundant.DEARER))
    is_last = step is None or settings == job.settings(equivalence.redundant)
    given: set[Hashable] = set()
    cheapest, size = inf, 0
    for stored in count():
        roots = Table(job, settings, foresight=True).parses()
        is_last = is_last or size == (size := sum(len(node.edges) for node in useful(roots)))
        ranking = Ranking(algebra_for(job, equivalence), equivalence.key, job.budget, cost_of)
        for value in ranking.values(roots):
            if not is_last:
                cheapest = min(cheapest, value.cost)
                ranking.bound = round(cheapest + (stored + 1) * (step or 0), 6)
            if (found := equivalence.key(value)) not in given:
                given.add(found)
                yield value
        if is_last:
            return
        is_last = not step or (readings != "all" and (stored + 2) * step > MARGIN)
        settings = job.settings(equivalence.redundant)._replace(width=stored + 1 if step else None)


def directed(job: Job, equivalence: Equivalence) -> Iterator[Value]:
    """The paper's baseline: every tree. Each is then translated, and merged with those before it."""
    return tabled(job, in_buckets(job, identity(job)))


def one_pass(job: Job, equivalence: Equivalence) -> Iterator[Value]:
    """The paper's own execution method: each value is tested and POPped as soon as it is found."""
    for task in job.grammar.tasks(job.words, job.settings(equivalence.redundant)):
        value, values = None, running.one_pass(task, algebra_for(job, equivalence), equivalence.key, job.budget)
        for value in sorted(values, key=lambda value: value.cost) if job.grammar.ranked else values:
            yield value
        if value:
            return
    recognise(job)
