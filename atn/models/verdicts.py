"""What a model or a database says of one reading."""

from typing import NamedTuple

from atn.models.connections import Spend
from atn.models.databases import Snapshot
from atn.models.sql import query
from logic.checking import type_of
from logic.constants import places_of
from logic.evaluation import Answer, Evaluator, in_order, instances
from logic.models import Individual, Item
from logic.questions import HOW_MANY
from logic.terms import Apply, Const, Exists, Not, Term
from logic.types import T
from logic.untyped import typed


class Verdict(NamedTuple):
    value: Answer
    instance: Individual | None = None
    """What settles the outer quantifier. A concept is given by its label."""
    sql: str | None = None


def in_model(formula: Term, evaluator: Evaluator) -> Verdict:
    value = evaluator.answer(formula)
    instance: Item | None = evaluator.instance(formula) if _has_instance(formula, value) else None
    if isinstance(instance, tuple):
        instance = evaluator.model.describe(instance)
    return Verdict(value, instance)  # type: ignore[arg-type]


def in_database(formula: Term, database: Snapshot, spend: Spend) -> Verdict:
    formula = typed(formula)
    words = [part for part in formula.subterms() if isinstance(part, Const)]
    tables = [table for word in words if (table := database.find(word.name, len(places_of(word.type)[0])))]

    def bearer(name: str) -> Individual:
        return database.bearer(name, tables, spend)

    sql = query(formula, database, bearer)
    column = [value for (value,) in database.rows(sql, spend)]
    if isinstance(formula, Apply) and formula.left is HOW_MANY:
        return Verdict(column[0], sql=sql)
    if type_of(formula) is not T:
        return Verdict(sorted(column, key=in_order), sql=sql)
    value, sought = bool(column[0]), instances(formula)
    rows = sought and _has_instance(formula, value) and database.rows(query(sought, database, bearer, True), spend)
    return Verdict(value, rows[0][0] if rows else None, sql)


def _has_instance(formula: Term, value: Answer) -> bool:
    """Whether the formula is a true ∃ or a false ∀, or the negation of one."""
    if not isinstance(value, bool):
        return False
    while isinstance(formula, Not):
        formula, value = formula.body, not value
    return value == isinstance(formula, Exists)
