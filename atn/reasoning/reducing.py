"""`atn.reduce` and `atn.steps`: typed-in formulas, over the constants of a grammar."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from atn.errors import MissingExtraError, UsageError
from atn.parsing.formulas import BadFormulaError, may_be_nltks, read_formula, read_nltks, read_plain
from atn.parsing.job import Job, within_limits
from atn.parsing.options import Options
from logic.limits import too_deep
from logic.printing import show
from logic.terms import Term, Var

if TYPE_CHECKING:
    from atn.derivations.worked import Line


def reduce(formula: str | Term, **options: Any) -> Term:
    """The reduced, extensionalized form of a formula in the `unicode`, `ascii` or `nltk` notation."""
    job = Job("", Options.of(options))
    with within_limits(job.options):
        reduced = job.algebras.reducer.reduce(_given(formula, job))
        job.budget.spend(reduced.size // 2)
        if reduced.depth > job.options.max_nesting:
            raise too_deep(job.options.max_nesting)
        return reduced


def steps(formula: str | Term, **options: Any) -> list[Line]:
    """The formula, and then each step of its reduction."""
    from atn.derivations.worked import reduction

    job = Job("", Options.of(options))
    with within_limits(job.options):
        return reduction(_given(formula, job), job.algebras)


def _given(formula: str | Term, job: Job) -> Term:
    """A text is read over the grammar's words, unless it makes sense only in NLTK's notation or was printed in that."""
    if not isinstance(formula, str):
        return read_formula(formula, job)
    if job.grammar.untyped:
        return read_plain(formula, job)
    try:
        term = read_formula(formula, job)
    except BadFormulaError:
        if (nltks := _as_nltks(formula, job)) and not _has_symbol(nltks, job):
            return nltks
        raise
    text = formula.strip()
    if "." in text or "," in text:  # Only there do the two notations disagree.
        nltks = _as_nltks(text, job)
        if nltks and show(nltks, "nltk") == text and text not in (show(term, "ascii"), show(term, "nltk")):
            return nltks
    return term


def _as_nltks(text: str, job: Job) -> Term | None:
    try:
        return read_nltks(text, job) if may_be_nltks(text) else None
    except (UsageError, MissingExtraError):
        return None


def _has_symbol(term: Term, job: Job) -> bool:
    """Whether a letter is one by which the grammar knows a name, as the j of walk(j) is. `nltk` would write john."""
    return any(isinstance(part, Var) and part.name in job.grammar.constants for part in term.subterms())
