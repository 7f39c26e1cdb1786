"""`atn.reduce` and `atn.steps`: typed-in formulas, over the constants of a grammar."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from atn.errors import UsageError, needs_extra
from atn.library.job import Job, within_limits
from atn.library.options import Options
from logic.errors import FormulaError
from logic.limits import too_deep
from logic.terms import Term

if TYPE_CHECKING:
    from atn.grammars.worked import Line


class BadFormulaError(FormulaError, UsageError):
    """A syntax or type error, as an error of this library too."""


def reduce(formula: str | Term, **options: Any) -> Term:
    """The reduced, extensionalized form of a formula in the `unicode` or `ascii` notation."""
    job = Job("", Options.of(options))
    with within_limits(job.options):
        reduced = job.algebras.reducer.reduce(_given(formula, job))
        job.budget.spend(reduced.size // 2)
        if reduced.depth > job.options.max_nesting:
            raise too_deep(job.options.max_nesting)
        return reduced


def steps(formula: str | Term, **options: Any) -> list[Line]:
    """The formula, and then each step of its reduction."""
    from atn.grammars.worked import reduction

    job = Job("", Options.of(options))
    with within_limits(job.options):
        return reduction(_given(formula, job), job.algebras)


def _given(formula: str | Term, job: Job) -> Term:
    return read_untyped(formula) if job.grammar.untyped and isinstance(formula, str) else read_formula(formula, job)


def read_untyped(formula: str) -> Term:
    from logic.nltk_terms import read_nltk

    with needs_extra("nltk", "a formula in NLTK's notation"):
        import nltk  # noqa: F401
    try:
        return read_nltk(formula)
    except FormulaError as error:
        raise BadFormulaError(*error.args) from None


def read_formula(formula: str | Term, job: Job, known: Mapping[str, Term] | None = None) -> Term:
    """`known` are constants beside the grammar's own, in the types of the job."""
    from logic.bennett import simple_type, without_concepts
    from logic.reading import read_as

    if isinstance(formula, Term):
        return formula
    if not isinstance(formula, str):
        raise UsageError(f"a formula is a string or a Term, not {type(formula).__name__}")
    constants = job.grammar.constants
    if job.algebras.simple_types:
        constants = {name: without_concepts(constant) for name, constant in constants.items()}
    try:
        retyped = simple_type if job.algebras.simple_types else None
        return read_as(formula, {**constants, **(known or {})}, nesting=job.options.max_nesting, retyped=retyped)
    except FormulaError as error:
        raise BadFormulaError(*error.args) from None
