"""`atn.ask`: the value of each reading in a model or a database."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, starmap
from os import PathLike
from typing import Any

from atn.derivations.trees import Tree
from atn.engine.budget import Budget
from atn.errors import AtnError, LimitError, UsageError
from atn.grammars.english.grammar import English
from atn.models.databases import Database
from atn.models.loading import load_model, model_of
from atn.models.persons import PERSON, without_persons
from atn.models.schemas.files import as_mapping
from atn.models.verdicts import Verdict, in_database, in_model
from atn.parsing.job import Job, within_limits
from atn.parsing.options import Options
from atn.parsing.parser import readings
from atn.parsing.readings import Reading
from atn.parsing.results import Numbered
from atn.reasoning.enquiring import enquiry
from atn.views import view
from logic.constants import places_of
from logic.errors import TooLargeError
from logic.evaluation import Evaluator, Pair
from logic.models import Individual, Model, ModelError
from logic.quantifiers import LOGICAL
from logic.terms import Const, Has, Necessarily, Postulate, Term, Will
from logic.types import E

_MOST_REASONS = 3


class UnansweredError(AtnError):
    """The model gives no reading of a sentence a value."""


@dataclass(frozen=True)
class Answer:
    """A reading and its value: true or false, a sorted list of individuals or of pairs, or a number."""

    reading: Reading
    value: bool | int | float | list[Individual] | list[Pair] | None
    """None where the model cannot express the reading, for this `reason`."""
    reason: str | None = None
    witness: Individual | None = None
    """What makes the outer quantifier true. An individual concept is given by its label."""
    counterexample: Individual | None = None
    """What makes it false."""
    sql: str | None = None

    @property
    def formula(self) -> Term | None:
        return self.reading.formula

    @property
    def tree(self) -> Tree:
        return self.reading.tree

    def __bool__(self) -> bool:
        return bool(self.value)


class Answers(Numbered[Answer]):
    """The answers to the readings of one sentence. They are found as they are asked for."""

    def __init__(self, job: Job, source: Iterator[Answer], model: Model | Database, reading: int | None = None) -> None:
        super().__init__(job, source, reading)
        self.model = model

    @property
    def error(self) -> AtnError | None:
        """Why the sentence is rejected, is cut short, or has no reading with a value. Asking finishes the work."""
        error, reasons = super().error, [answer.reason for answer in self.found()]
        if error or not reasons or None in reasons:
            return error
        return UnansweredError("; ".join(islice(dict.fromkeys(filter(None, reasons)), _MOST_REASONS)))

    def __repr__(self) -> str:
        shown = [f"{answer.formula}: {answer.reason or answer.value}" for answer in islice(self.found(), 11)]
        return f"Answers({self.sentence!r}: {', '.join(shown[:10] + ['…'] * (len(shown) > 10)) or self.error})"

    def _repr_html_(self) -> str:
        return view("answers", self)


def ask(sentence: str, model: Any = None, *, reading: int | None = None, **options: Any) -> Answers:
    """The value of each reading of a sentence or question. `model` is anything that `load_model` takes or gives."""
    chosen = Options.of({**options, "model": model})
    model = model_of(chosen, "asking")
    if isinstance(model, Database) and model.needs_english and "grammar" not in options:
        chosen = replace(chosen, grammar="english")
    job = Job(sentence, replace(chosen, model=model, mapping=None))
    if not job.grammar.has_semantics:
        raise UsageError(f"{job.grammar.name} gives its sentences no formulas, so there is nothing to ask")
    if isinstance(model, Database) and model.needs_english and not isinstance(job.grammar, English):
        raise UsageError("a spreadsheet, or a database with a mapping of version 2, is asked with --grammar english")
    found = _answers(job, readings(job), model)
    if isinstance(model, Database) and isinstance(job.grammar, English) and job.options.equivalence != "model":
        found = _from_either(job, found, model)
    return Answers(job, found, model, reading)


def mapping(model: Any = None, mapping: str | PathLike[str] | None = None) -> str:
    """The text of a mapping file that says what a database's words are taken to be. A given one is checked."""
    database = None if model is None else load_model(model, mapping)
    if not isinstance(database, Database):
        raise UsageError(
            "only a database has a mapping: give an SQLite file, a CSV file or a folder of them to --model"
        )
    now = database.snapshot(spend := Budget().spend)
    if now.mapping.is_given and not now.mapping.schema:
        raise UsageError("a mapping of version 1 defines words by queries; leave out --mapping to see one of version 2")
    try:
        schema = now.catalogue(spend).schema
    except ModelError as error:
        raise UsageError(str(error)) from None
    if not schema.sorts:
        raise UsageError("the database has no tables")
    return as_mapping(schema)


def _from_either(job: Job, by_words: Iterator[Answer], database: Database) -> Iterator[Answer]:
    """By a table for each word where the sentence's words have such tables, and otherwise by the schema."""
    with within_limits(job.options):
        found = enquiry(job, database, partial(_spend, job))
    yield from by_words if found is None else starmap(_answer, found)


def _answers(job: Job, readings: Iterator[Reading], model: Model | Database) -> Iterator[Answer]:
    judge = partial(_in_database, job, model) if isinstance(model, Database) else _judge_in_model(job, model)
    for reading in readings:
        with within_limits(job.options):
            answer = _answer(reading, _judged(reading, judge))
        if answer.formula and answer.value is not None:
            job.note(_cautions(answer.formula, model))
        yield answer


def _in_database(job: Job, database: Database, formula: Term) -> Verdict:
    spend = partial(_spend, job)
    now = database.snapshot(spend)
    return in_database(formula if now.find(PERSON, 1) else without_persons(formula, job), now, spend)


def _judge_in_model(job: Job, model: Model) -> Callable[[Term], Verdict]:
    """One evaluator serves all readings, since they have many parts in common."""
    evaluator = Evaluator(model, partial(_spend, job))
    return lambda formula: in_model(
        formula if model.extensions(PERSON, 1) else without_persons(formula, job), evaluator
    )


def _spend(job: Job, units: int) -> None:
    try:
        job.budget.spend(units)
    except LimitError:
        raise LimitError(
            f"stopped at the work limit of {job.budget.limit:,} units while finding a reading's value. Use a smaller "
            "model, index the columns of a database, ask for fewer readings with --limit N, or raise --max-work."
        ) from None


def _judged(reading: Reading, judge: Callable[[Term], Verdict]) -> Verdict | Exception:
    if reading.formula is None:
        return ModelError("the grammar gives this tree no formula")
    try:
        return judge(reading.formula)
    except (ModelError, TooLargeError) as error:
        return error


def _answer(reading: Reading, verdict: Verdict | Exception) -> Answer:
    if isinstance(verdict, Exception):
        return Answer(reading, None, str(verdict))
    value, instance, sql = verdict
    return Answer(reading, value, None, instance if value else None, None if value else instance, sql)


def _cautions(formula: Term, model: Model | Database) -> Iterator[str]:
    """Where a model is too small to draw a distinction on which the formula relies."""
    indices, times = (len(model.indices), len(model.times)) if isinstance(model, Model) else (1, 0)
    for part in formula.subterms():
        if isinstance(part, Will | Has) and times == 1:
            yield "the model has only one time, so nothing is past or future in it"
        elif isinstance(part, Necessarily) and indices == 1:
            yield "the model has only one index, so whatever is true in it is necessary"
        elif isinstance(part, Const) and indices == 1 and _is_intensional(part):
            yield f"with only one index, {part.name!r} cannot tell apart arguments that have the same extension"


def _is_intensional(word: Const) -> bool:
    if word in LOGICAL or word.postulate in (Postulate.NOUN, Postulate.EXTENSIONAL):
        return False
    return any(place is not E for place in places_of(word.type)[0])
