"""Interpretation equivalence parsing, which Warren and Friedman (1982) propose at the end of their Part 1.

Two phrases share a bucket entry if they denote the same in a model, at every index and under every assignment. A
phrase that gives a name a gender which its bearer does not have is refused.
"""

from collections.abc import Hashable, Iterator
from contextlib import suppress
from math import inf

from atn.derivations.grammar import Redundant
from atn.derivations.values import Value
from atn.engine.equivalence import REFUSED
from atn.errors import LimitError, UsageError
from atn.models.databases import Database
from atn.models.loading import model_of
from atn.models.persons import PERSON, without_persons
from atn.parsing.equivalences import Equivalence
from atn.parsing.job import Job
from logic.checking import type_of
from logic.errors import LogicError, TooLargeError
from logic.evaluation import Evaluator
from logic.models import Model, ModelError
from logic.terms import Apply, Const, Term
from logic.types import CONCEPT, E, argument_types, relation

GENDERS = (
    {"masculine": "masculine", "feminine": "feminine", "neuter": "neuter"},
    {"male": "masculine", "female": "feminine"},
    {"man": "masculine", "woman": "feminine"},
)
"""The words that give an individual its gender. The first row with a word that holds of it decides."""

_PATIENCE = 20_000
"""The work that the denotation of a term phrase or an adverb may take. Past it, the formula stands in for it."""
_WORK_PER_INDIVIDUAL = 100
"""About what a sentence with two quantifiers takes."""


def model(job: Job) -> Equivalence:
    source = model_of(job.options, "--equivalence model")
    if isinstance(source, Database):
        if source.needs_english:
            raise UsageError(
                "--equivalence model needs a model file, or a database with a table or query for each word"
            )
        try:
            source = source.snapshot(job.budget.spend).model(job.budget.spend)
        except ModelError as error:
            raise UsageError(str(error)) from None
    if len(source.individuals) * _WORK_PER_INDIVIDUAL > job.budget.limit:
        raise LimitError(
            f"--equivalence model works out each phrase for all {len(source.individuals):,} individuals, which is "
            "past the work limit; use another --equivalence, or raise --max-work"
        )
    parser = _Interpretation(job, source)
    return Equivalence(parser.key, redundant=Redundant.SAME_FORMULA, coarsen=parser.explained)


class _Interpretation:
    def __init__(self, job: Job, model: Model) -> None:
        self.job, self.model = job, model
        self.evaluator = Evaluator(model, self._spend)
        self.allowance: float = inf
        self.keys: dict[Term, Hashable] = {}
        self.failures: dict[Term, str] = {}
        self.misgendered: dict[Value, bool] = {}

    def key(self, value: Value) -> Hashable:
        if self._is_misgendered(value):
            return REFUSED
        formula = value.formula
        if formula is None:
            return value
        if formula not in self.keys:
            self.keys[formula] = self._denotation(formula)
        return self.keys[formula]

    def _denotation(self, formula: Term) -> Hashable:
        """Where the model gives none, the formula: that keeps too much apart, but never merges wrongly."""
        self.allowance = _PATIENCE if _takes_a_function(formula) else inf
        try:
            known = self.model.extensions(PERSON, 1)
            return self.evaluator.denotation(formula if known else without_persons(formula, self.job))
        except LogicError as error:
            self.failures[formula] = str(error)
            return formula
        finally:
            self.allowance = inf

    def _spend(self, units: int) -> None:
        self.job.budget.spend(units)
        self.allowance -= units
        if self.allowance < 0:
            raise TooLargeError("its denotation is too large to compare", "work")

    def _is_misgendered(self, value: Value) -> bool:
        for part in value.parts:
            if part not in self.misgendered:
                self.misgendered[part] = self._is_misgendered(part)
            if self.misgendered[part]:
                return True
        for name, gender in self.job.grammar.genders(value):
            if (genders := self._genders(name)) and gender not in genders:
                self.job.refusals[f"{name.name!r} is {' and '.join(genders)} in the model"] = None
                return True
        return False

    def _genders(self, name: Const) -> list[str]:
        """Empty where the model does not say."""
        for row in GENDERS:
            if genders := [gender for word, gender in row.items() if self._holds(word, name)]:
                return genders
        return []

    def _holds(self, word: str, name: Const) -> bool:
        with suppress(ModelError):
            return self.evaluator.value(Apply(Const(word, relation(E)), name), self.model.now) is True
        return False

    def explained(self, wholes: Iterator[Value]) -> Iterator[Value]:
        """The whole parses, with a note for those that the model cannot interpret."""
        for whole in wholes:
            if whole.formula in self.failures:
                note = f"readings are compared by their formulas where {self.failures[whole.formula]}"
                self.job.note([note])
            yield whole


def _takes_a_function(formula: Term) -> bool:
    """Whether a phrase may be other than a sentence or a predicate."""
    return any(place not in (E, CONCEPT) for place in argument_types(type_of(formula)))
