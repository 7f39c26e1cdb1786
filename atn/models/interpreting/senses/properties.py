"""The senses of nouns and adjectives."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial

from atn.models.interpreting.common_words import MUCH, UNSAID
from atn.models.interpreting.lexicon import is_category
from atn.models.interpreting.names import Bearer
from atn.models.interpreting.senses import scales
from atn.models.interpreting.senses.joins import Joins, cell, known, ways
from atn.models.interpreting.senses.sense import Context, Sense, bears, has
from atn.models.schemas import naming
from atn.models.schemas.catalogue import Catalogue, Kind, Path
from atn.models.schemas.schema import FLAGS, Column, Sort
from atn.models.sql.conditions import Conjunction, Variable, either
from atn.models.sql.rows import compared

_IDLE = ("thing", "different", "distinct", "unique")
GENERAL = (*_IDLE, UNSAID, MUCH, "person", "time")


def properties(word: str, kind: Kind, context: Context) -> Iterator[Sense]:
    sort, column = kind
    if (cost := _general(word, kind, context)) is not None:
        yield Sense(cost, str(kind), _nothing)
    if column:
        yield from _of_column(word, kind, column, context)
    elif has(sort.nouns, word):
        yield Sense(0, sort.name, _nothing)
    else:
        yield from _qualities(word, sort, sort.columns)
        yield from _categories(word, sort, context)
        if roles := context.roles(word, sort):
            yield Sense(0.2, word, lambda thing: either([_has_role(context.joins, *role, thing) for role in roles]))


def _nothing(_: Variable) -> Conjunction:
    return ()


def _general(word: str, kind: Kind, context: Context) -> float | None:
    """The cost of a word that says no more than what kind of thing is meant."""
    sort, column = kind
    if word == UNSAID or (word in _IDLE and not kind.is_cell):
        return 0
    if column and ((word == MUCH and column.is_number) or (word == "time" and scales.is_time(column))):
        return 0.2
    if word != "person" or kind.is_cell:
        return None
    if any(map(naming.is_person, column.nouns)) if column else sort.person:
        return 0
    return 1.5 if not context.is_about_persons and _may_be_who(kind, context.catalogue) else None


def _may_be_who(kind: Kind, catalogue: Catalogue) -> bool:
    """An agent may, such as a publisher. So may anything, where nothing is known to be a person."""
    if kind.column:
        return bool(kind.column.inverse)
    links = catalogue.links_to(kind.sort)
    is_agent = any(link.inverse or (sort.verbs and link.name == sort.between[0]) for sort, link in links)
    return is_agent or not any(sort.person for sort in catalogue.schema.sorts.values())


def _of_column(word: str, kind: Kind, column: Column, context: Context) -> Iterator[Sense]:
    if kind.is_value:
        yield from [Sense(0.1, str(kind), _nothing)] * has(column.nouns, word)
        for bearer in (bearer for bearer in context.categories.get(word, ()) if bearer.kind == kind):
            yield Sense(0.3, str(kind), partial(bears, context.joins, bearer))
    elif has(column.counts, word):
        yield Sense(0.1, str(kind), lambda row: compared(cell(row, column), ">", 0))
    elif has(column.nouns, word):
        yield Sense(0.1, str(kind), partial(known, column=column))
    elif column.kind not in FLAGS:
        yield from (sense._replace(cost=0.1) for sense in _qualities(word, kind.sort, [column]))


def _qualities(word: str, sort: Sort, columns: Iterable[Column]) -> Iterator[Sense]:
    for column in columns:
        limits = [limit for limit in column.thresholds if has([limit.word], word)]
        tests = [(limit.sign, scales.literal_of(limit.value, column)) for limit in limits]
        if column.kind in FLAGS:
            tests += [("<>", 0)] * has(column.more, word) + [("=", 0)] * has(column.less, word)
        for sign, value in tests:
            yield Sense(0, f"{sort.name}.{column.name}", partial(scales.test, column, sign, value))


def _categories(word: str, sort: Sort, context: Context) -> Iterator[Sense]:
    """An engineer is an employee whose role is that, in a column of its own or in a table of roles."""
    for bearer in context.categories.get(word, ()):
        if bearer.kind.sort is sort:
            cost = 0.1 if bearer.kind.column else 0.4
            yield Sense(cost, str(bearer.kind), partial(bears, context.joins, bearer), is_single=True)
        elif not bearer.kind.column and is_category(bearer.kind):
            for path, cost, gloss in ways(context.catalogue, Kind(sort), bearer.kind):
                ups = [step.up for step in path]
                if ups == [True] or (ups == [False, True] and path[0].sort.between):
                    yield Sense(cost, gloss, partial(_is_classed, context.joins, bearer, path), is_single=all(ups))


def _is_classed(joins: Joins, bearer: Bearer, path: Path, thing: Variable) -> Conjunction:
    row = joins.of_kind(bearer.kind)
    return joins.some(row, bears(joins, bearer, row) + joins.along(path, thing, row))


def _has_role(joins: Joins, owner: Sort, link: Column, thing: Variable) -> Conjunction:
    row = joins.variable(joins.catalogue.rows(owner))
    return joins.some(row, joins.with_value(row, owner, link, thing))
