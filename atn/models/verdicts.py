"""What a model or a database says of one reading."""

from typing import NamedTuple

from atn.models.connections import Spend
from atn.models.databases import Snapshot
from atn.models.sql.writing import query
from logic.checking import type_of
from logic.constants import places_of
from logic.evaluation import Answer, Evaluator, in_order, instances, outermost
from logic.models import Individual, Item, ModelError
from logic.presuppositions import presuppositions
from logic.quantifiers import LOGICAL, measured
from logic.terms import Const, Exists, Term
from logic.types import E, T, relation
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
    words = [part for part in formula.subterms() if isinstance(part, Const) and part not in LOGICAL]
    tables = [table for word in words if (table := database.find(word.name, len(places_of(word.type)[0])))]

    def bearer(name: str, default: Individual | None) -> Individual:
        return database.bearer(name, tables, spend, default)

    sql = query(formula, database, bearer)
    for condition, reason in presuppositions(formula):
        if not database.rows(query(condition, database, bearer), spend)[0][0]:
            raise ModelError(reason)
    if type_of(formula) is relation(E, E):
        pairs = [(first, second) for first, second in database.rows(sql, spend)]
        return Verdict(sorted(pairs, key=lambda pair: [*map(in_order, pair)]), sql=sql)
    column = [value for (value,) in database.rows(sql, spend)]
    if measured(formula):
        return Verdict(column[0], sql=sql)
    if type_of(formula) is not T:
        return Verdict(sorted(column, key=in_order), sql=sql)
    value, sought = bool(column[0]), instances(formula)
    rows = sought and _has_instance(formula, value) and database.rows(query(sought, database, bearer, True), spend)
    return Verdict(value, rows[0][0] if rows else None, sql)


def _has_instance(formula: Term, value: Answer) -> bool:
    """Whether the formula is a true ∃ or a false ∀, or the negation of one."""
    formula, denied = outermost(formula)
    return isinstance(value, bool) and (value != denied) == isinstance(formula, Exists)
