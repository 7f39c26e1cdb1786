"""Runs the examples and counter-examples that a grammar's rules carry."""

from collections.abc import Iterator
from dataclasses import replace

from atn.derivations.grammar import Example
from atn.derivations.uses import Plan, Use
from atn.engine.forest import useful
from atn.errors import LimitError, RejectedError
from atn.parsing.formulas import read_formula
from atn.parsing.job import Job, within_limits
from atn.parsing.methods import Table
from atn.parsing.parser import readings
from logic.errors import LogicError
from logic.reduction import reduce


def failed_examples(job: Job) -> Iterator[str]:
    """Each is tried as a sentence, with the grammar and the limits of this job."""
    options = replace(job.options, grammar=job.grammar, lexicon=None, category=None, method="tabled")
    for example in job.grammar.examples():
        try:
            fault = _fault(example, Job(example.sentence, options))
        except RejectedError as error:
            fault = "" if example.is_counterexample else f"is rejected: {error}"
        except (LimitError, LogicError) as error:
            fault = f"cannot be tried: {error}"
        if fault:
            kind = "counter-example" if example.is_counterexample else "example"
            yield f"{example.place}: the {kind} {example.sentence!r} of {example.rule} {fault}"


def _fault(example: Example, job: Job) -> str:
    first = next(readings(job))
    if example.is_counterexample:
        return f"is accepted, as {first.tree}"
    if all(node.use.rule.name != example.rule for node in first.tree.subtrees()) and example.rule not in _used(job):
        return f"has no derivation with that rule; its first is {first.tree}"
    if example.formula not in ("", str(first.formula)) and (
        first.formula is not reduce(read_formula(example.formula, job))
    ):
        return f"has the first reading {first.formula}"
    return ""


def _used(job: Job) -> set[str]:
    """The names of the rules in all the derivations."""
    with within_limits(job.options):
        nodes = useful(Table(job, job.settings()).parses())
    uses = (
        operation.use if isinstance(operation, Plan) else operation for node in nodes for operation, _ in node.edges
    )
    return {use.rule.name for use in uses if isinstance(use, Use)}
