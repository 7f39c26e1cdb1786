"""`--method mgrammar`: Landsbergen's two-stage parser, for PTQ."""

from collections.abc import Iterator
from functools import partial

from atn.derivations.values import Value
from atn.engine import forest
from atn.engine.flow import Flow
from atn.engine.table import Node
from atn.errors import RejectedError
from atn.grammars.mgrammar.grammar import MParser
from atn.grammars.mgrammar.operations import BARE, inflected
from atn.grammars.mgrammar.ptq import m_grammar
from atn.grammars.mgrammar.strees import STree
from atn.parsing.equivalences import Equivalence
from atn.parsing.job import Job
from atn.parsing.methods import recognise


def mgrammar(job: Job, equivalence: Equivalence) -> Iterator[Value]:
    """Parse by the surface grammar, and take each surface tree apart by the inverse rules."""
    key = id if equivalence.translates else equivalence.key  # Only whole derivations are translated and merged.
    for root in _roots(job):
        value = None
        for value in Flow(job.algebras.syntactic, key, job.budget).values([root]):
            yield value
        if value:
            return
    raise _rejected(job)


def derivations(job: Job) -> int | float:
    """The number of derivations, from the forest of analyses. Raises RejectedError where there are none."""
    for root in _roots(job):
        if number := forest.count([root]):
            return number
    raise _rejected(job)


def _roots(job: Job) -> list[Node]:
    """The derivations of the words. A verb phrase by itself may have any one form: the first that parses."""
    grammar, category = m_grammar(job.grammar, job.settings())
    job.grammar.tasks(job.words, job.settings())  # This refuses an unknown word.
    analyses, surface = MParser(grammar, job.budget), partial(grammar.surface.trees, job.words, category, job.budget)

    def bare(form: str) -> Iterator[STree]:
        return filter(None, (inflected(tree, form, BARE) for tree in surface()))

    return [analyses.of(partial(bare, form)) for form in grammar.forms] if category == "IV" else [analyses.of(surface)]


def _rejected(job: Job) -> RejectedError:
    """The verdict is the M-grammar's own. The network only words the reason, as it knows where it stopped."""
    try:
        recognise(job)
    except RejectedError as error:
        return error
    return job.rejected("the M-grammar finds no reading of the sentence")
