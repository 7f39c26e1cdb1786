"""One parse, measured in a process of its own so that every cache is cold."""

import tracemalloc
from collections.abc import Iterator, Mapping
from multiprocessing import get_context
from time import process_time
from typing import Any, NamedTuple

import atn
from atn.derivations.values import Value
from atn.parsing.equivalences import Equivalence, identity
from atn.parsing.job import Job
from atn.parsing.methods import tabled
from atn.parsing.options import METHODS, Options
from atn.parsing.parser import readings

PARSERS: dict[str, dict[str, Any]] = {
    "directed": {"method": "directed"},
    "directed-pruned": {"method": "directed-pruned"},
    "semantic": {"prune": False},
    "semantic-pruned": {},
    "published": {"method": "one-pass", "prune": False},
}
"""Merging last or inside the table, each without and with pruning; and merging as Warren and Friedman run it."""


def directed_pruned(job: Job, equivalence: Equivalence) -> Iterator[Value]:
    """Every tree that the equivalence's pruning leaves. Nothing is merged until the end."""
    return tabled(job, identity(job)._replace(redundant=equivalence.redundant))


class Measurement(NamedTuple):
    formulas: frozenset[str]
    buckets: int
    built: int
    refused: int
    ms: float
    peak_mb: float


def measure(
    sentence: str, parsers: Mapping[str, dict[str, Any]], repeats: int, memory: bool = True
) -> dict[str, Measurement]:
    """The best CPU time of each parser. They take turns, so that a slow spell of the machine falls on all alike.

    Memory is traced in one more run, since tracing slows a parse.
    """
    with get_context("spawn").Pool(1, maxtasksperchild=1) as pool:

        def turn(traced: bool) -> dict[str, Measurement]:
            return {name: pool.apply(_run, (sentence, options, traced)) for name, options in parsers.items()}

        turns = [turn(False) for _ in range(repeats)]
        best = {name: min((each[name] for each in turns), key=lambda run: run.ms) for name in parsers}
        return {name: best[name]._replace(peak_mb=run.peak_mb) for name, run in turn(True).items()} if memory else best


def _run(sentence: str, options: dict[str, Any], traced: bool) -> Measurement:
    METHODS["directed-pruned"] = f"{__name__}:directed_pruned"
    list(atn.parse("a temperature changes", **options))  # Imports and the grammar are not what is measured.
    if traced:
        tracemalloc.start()
    start = process_time()
    job = Job(sentence, Options.of(options))
    formulas = {reading.formula for reading in atn.Parse(job, readings(job))}
    ms, peak = 1000 * (process_time() - start), tracemalloc.get_traced_memory()[1]
    budget = job.budget
    return Measurement(frozenset(map(str, formulas)), budget.buckets, budget.built, budget.refused, ms, peak / 2**20)
