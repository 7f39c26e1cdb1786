"""`atn.trace`: the table of PUSHes and POPs, from a parse that runs as the paper has it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from atn.derivations.trees import Tree, tree_of
from atn.engine.table import Values
from atn.parsing.equivalences import Equivalence, equivalence_of, in_buckets
from atn.parsing.job import Job, within_limits
from atn.parsing.methods import algebra_for, recognise
from atn.parsing.options import Options
from atn.parsing.results import Results
from atn.views import view
from logic.terms import Term

if TYPE_CHECKING:
    from atn.engine.trace import Event


class Row(NamedTuple):
    """One event of a parse."""

    kind: str
    """PUSH, FAKEPUSH, POP, FAKEPOP, or ARC for an arc that is tried."""
    push: int
    """The number of the PUSH that is made, returned to, or worked on."""
    origin: int
    """The number of the PUSH whose buckets are meant. It differs from `push` for FAKEPUSH and FAKEPOP."""
    category: str
    position: int
    """How many words have been read."""
    string: str
    """The words that remain."""
    environment: str
    """The SENDR registers at a PUSH; the LIFTR registers at a POP."""
    tree: Tree | None = None
    formula: Term | None = None
    """Given where the equivalence compares formulas."""
    popped: bool = False
    """False at a POP if the bucket refused the value."""
    accepted: bool = False
    """True at a POP of a whole parse."""
    state: str = ""
    arc: str = ""
    to: str = ""
    """The state that the arc leads to. Empty for a POP arc."""


class Trace(Results[Row]):
    """The events of one parse, in time order."""

    def __init__(self, job: Job, source: Iterator[Row]) -> None:
        super().__init__(job, source)
        self._words = job.words

    @property
    def words(self) -> list[str]:
        self._reach(1)
        return list(self._words)

    def _repr_html_(self) -> str:
        return view("trace", self)


def trace(sentence: str, *, arcs: bool = False, **options: Any) -> Trace:
    """Parse a sentence and report each PUSH and POP; with `arcs`, each arc that is tried as well."""
    job = Job(sentence, Options.of(options))
    return Trace(job, _rows(job, in_buckets(job, equivalence_of(job)), arcs))


def _rows(job: Job, equivalence: Equivalence, arcs: bool) -> Iterator[Row]:
    from atn.engine.trace import Tracer

    with within_limits(job.options):
        job.split()
        pushes = 0
        for task in job.grammar.tasks(job.words, job.settings(equivalence.redundant)):
            tracer = Tracer(task, Values(algebra_for(job, equivalence), equivalence.key, job.budget), job.budget)
            tracer.pushes = pushes
            yield from (_row(event, job) for event in tracer.events() if arcs or event.kind != "ARC")
            if tracer.parses():
                return
            pushes = tracer.pushes
        recognise(job)


def _row(event: Event, job: Job) -> Row:
    string, environment = " ".join(job.words[event.position :]), job.grammar.environment(event.environment, job.words)
    row = Row(event.kind, event.push, event.origin, event.subnet, event.position, string, environment)
    if event.link:
        link = event.link
        arc = f"{link} ({link.arc.note})" if link.arc.note else str(link)
        return row._replace(state=link.source.name, arc=arc, to=link.target.name if link.target else "")
    if event.value:
        job.admit(event.value)
        job.budget.spend(len(job.words) + (event.value.formula.size if event.value.formula else 0))
        tree = tree_of(event.value, renumber=False)
        return row._replace(tree=tree, formula=event.value.formula, popped=event.popped, accepted=event.accepted)
    return row
