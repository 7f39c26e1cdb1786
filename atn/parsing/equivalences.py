"""When two values are the same. Changing this, and nothing else, changes the kind of parser."""

from collections.abc import Callable, Hashable, Iterator
from functools import cache
from typing import NamedTuple

from atn.derivations.grammar import Redundant
from atn.derivations.values import Value, formula_or_tree
from atn.engine import equivalence as engine
from atn.parsing.job import Job
from atn.parsing.options import EQUIVALENCES
from atn.parsing.readings import Reading
from logic.lazy import imported


class Equivalence(NamedTuple):
    key: Callable[[Value], Hashable]
    translates: bool = True
    """Whether the key looks at formulas. If not, only whole parses are translated."""
    redundant: Redundant = Redundant.NONE
    coarsen: Callable[[Iterator[Value]], Iterator[Value]] | None = None
    """A last merging of whole parses, for a relation that no key can express."""


def equivalence_of(job: Job) -> Equivalence:
    chosen = job.options.equivalence
    if callable(chosen):
        return Equivalence(lambda value: chosen(Reading(value, job)))
    return imported(EQUIVALENCES[chosen])(job)  # type: ignore[no-any-return]


def recognition(job: Job) -> Equivalence:
    return Equivalence(engine.recognition, translates=False, redundant=Redundant.ALL_BUT_ONE)


def identity(job: Job) -> Equivalence:
    """Equal trees are one object, so a value is its own key."""
    return Equivalence(lambda value: value, translates=False)


def semantic(job: Job) -> Equivalence:
    """Equal formulas are one object. Where there is no formula, every tree is kept."""
    return Equivalence(formula_or_tree, redundant=Redundant.SAME_FORMULA)


def in_buckets(job: Job, equivalence: Equivalence) -> Equivalence:
    """What the buckets may merge by. It is finer where a grammar could later treat two members of a class unalike."""
    grammar = job.grammar
    may_refuse = grammar.refuses or (grammar.dynamic and grammar.ranked)
    if (grammar.dynamic and equivalence.redundant is Redundant.SAME_FORMULA) or (
        may_refuse and equivalence.redundant is Redundant.ALL_BUT_ONE
    ):
        equivalence = semantic(job)
    if not grammar.refuses:
        return equivalence
    refusal = cache(grammar.refusal)

    def key(value: Value) -> Hashable:
        if (formula := job.algebras.translate(value)) and (reason := refusal(formula)):
            job.refusals[reason] = None
            return engine.REFUSED
        return equivalence.key(value)

    return equivalence._replace(key=key)
