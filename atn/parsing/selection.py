"""Which readings are given, where rules have costs: the preferred one, the usual ones, or all, cheapest first."""

from collections.abc import Hashable, Iterable, Iterator
from functools import partial
from heapq import heappop, heappush
from itertools import chain, count, islice
from math import inf

from atn.derivations.values import Value
from atn.parsing.job import Job
from logic.terms import Has, Term, Will, node

MARGIN = 2.5
"""How much more than the preferred reading a usual one may cost."""
_ROUNDING = 1e-6


def concluded(job: Job, wholes: Iterable[Value]) -> Iterator[Value]:
    """The results that whole parses stand for, translated."""
    if job.grammar.ranked:
        return _in_turn((whole.cost, iter(_results(job, whole))) for whole in wholes)
    return chain.from_iterable(map(partial(_results, job), wholes))


def _results(job: Job, whole: Value) -> Iterable[Value]:
    job.admit(whole)
    job.algebras.translate(whole)
    return job.grammar.conclude(whole, job.algebras, job.options.cataphora)


def _in_turn(parses: Iterable[tuple[float, Iterator[Value]]]) -> Iterator[Value]:
    """Given the cost and the results of each parse. A result that costs more than its parse waits for its turn."""
    waiting: list[tuple[float, int, Value, Iterator[Value]]] = []
    turns = count()

    def wait(results: Iterator[Value]) -> None:
        if (value := next(results, None)) is not None:
            heappush(waiting, (value.cost, next(turns), value, results))

    def due(cost: float) -> Iterator[Value]:
        while waiting and waiting[0][0] <= cost + _ROUNDING:
            *_, value, results = heappop(waiting)
            yield value
            wait(results)

    for cost, results in parses:
        wait(results)
        yield from due(cost)
    yield from due(inf)


def selected(job: Job, values: Iterator[Value]) -> Iterator[Value]:
    if job.options.readings == "all" or (job.options.readings == "usual" and not job.grammar.ranked):
        return values
    return islice(values, 1) if job.options.readings == "preferred" else _usual(job, values)


def _usual(job: Job, values: Iterator[Value]) -> Iterator[Value]:
    """Two scopings that say the same are one usual reading (Koller and Thater 2010), wherever their tenses stand."""
    from logic.canonical import Canonizer

    canonical = Canonizer(lambda steps: job.budget.spend(2 * steps)).canonical
    seen: set[Hashable] = set()
    yield (first := next(values))

    def key(value: Value) -> Hashable:
        tenses: list[str] = []
        return (canonical(_untensed(value.formula, tenses)), *sorted(tenses)) if value.formula else value

    for value in values:
        is_dear = value.cost > first.cost + MARGIN + _ROUNDING
        seen = seen or (set() if is_dear else {key(first)})
        if is_dear or (found := key(value)) in seen:
            job.left_out.append(value)
            if is_dear:
                return
        else:
            seen.add(found)
            yield value


def _untensed(term: Term, tenses: list[str]) -> Term:
    if isinstance(term, Has | Will):
        tenses.append(type(term).__name__)
        return _untensed(term.body, tenses)
    return node(type(term), _untensed(term.left, tenses), _untensed(term.right, tenses)) if term.size > 1 else term
