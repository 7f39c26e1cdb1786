"""Foreign keys, declared or not, and the junction tables that they make."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from atn.models.schemas import naming
from atn.models.schemas.naming import conventions, words_in
from atn.models.schemas.outlines import FEW, MOSTLY, Outline, Query, identifier
from atn.models.schemas.schema import TEXTS, Column, Sort
from atn.models.sql.writing import literal, quoted


def linked(sort: Sort, sorts: Mapping[str, Sort], tables: Mapping[str, Outline], rows: Query) -> Sort:
    def link(column: Column) -> Column:
        for target, on in _targets(sort, column, sorts, tables):
            is_declared = column.name in tables[sort.name].references
            if is_declared or _holds(tables[sort.name].sample[column.name], target, on, rows):
                return Column(column.name, "link", target, on)
        return column

    columns = tuple(map(link, sort.columns))
    is_junction = len(columns) == 2 and all(column.kind == "link" for column in columns)
    called = [name for name in sort.called if all(c.kind != "link" for c in columns if c.name == name)]
    return replace(sort, columns=columns, called=() if is_junction else tuple(called))


def _targets(
    sort: Sort, column: Column, sorts: Mapping[str, Sort], tables: Mapping[str, Outline]
) -> Iterator[tuple[str, str]]:
    """Where a column is declared to lead, or where its name suggests that it does."""
    table = tables[sort.name]
    if column.name in table.references:
        name, on = table.references[column.name]
        for target in (each for each in tables.values() if each.name.casefold() == name.casefold()):
            wanted = (on or identifier(target) or "").casefold()
            yield from ((target.name, each) for each in target.types if each.casefold() == wanted)
        return
    words = words_in(column.name)
    is_name = len(words) > 1 and words[-1] == "name"
    stem = naming.noun(naming.without_key(words[:-1] if is_name else words))
    is_key = not is_name and naming.without_key(words) != words
    if not is_key and column.kind not in TEXTS and stem != " ".join(words):
        return  # A department's "employees" is their number.
    others = [other for other in sorts.values() if not other.minor]
    found = [other for other in others if any(_is_named(stem, noun, is_key, other is sort) for noun in other.nouns)]
    if not found and stem not in sort.nouns and column.name != identifier(table):
        found = _by_role(stem, sort, others)
    for other in found:
        if is_key or column.kind in TEXTS or other.called:
            namesakes = [name for name in tables[other.name].types if name == column.name and other is not sort]
            names = other.called if len(other.called) == 1 else ()
            ons = [identifier(tables[other.name]), *namesakes * is_key, *names]
            yield from ((other.name, on) for on in ons if on)


def _is_named(stem: str, noun: str, is_key: bool, is_own: bool) -> bool:
    """author_id and authorid lead to authors, and so does main_author_id."""
    return (stem in (noun, f"{noun}id") and not is_own) or (is_key and stem.endswith(f" {noun}"))


def _by_role(stem: str, sort: Sort, sorts: Sequence[Sort]) -> list[Sort]:
    """An owner or a created_by is a person, if it is clear of which table."""
    head = stem.rpartition(" ")[2]
    if (head == "parent" and not sort.person) or (sort.person and head in conventions()["peers"]):
        return [sort]
    persons = [other for other in sorts if other.person and (naming.is_person(stem) or head in ("by", "to"))]
    persons = [other for other in persons if {*conventions()["roles"].get(head, ())} & {*other.nouns}] or persons
    return persons if len(persons) == 1 else []


def _holds(values: Sequence[Any], table: str, column: str, rows: Query) -> bool:
    """Whether nearly all of some values of a column are in another. An empty column is taken at its word."""
    tried = list(dict.fromkeys(values))[:FEW]
    listed = ", ".join(map(literal, tried))
    found = rows(f"SELECT DISTINCT {quoted(column)} FROM {quoted(table)} WHERE {quoted(column)} IN ({listed})")
    return len(found) >= MOSTLY * len(tried)


def joining(sort: Sort, sorts: Mapping[str, Sort]) -> Sort:
    """A table with two links and no names joins what they lead to. A person is its verb's subject."""
    persons = [link for link in sort.links if sorts[link.to].person]
    has_items = any(len(each.links) == 2 and sort.name in {link.to for link in each.links} for each in sorts.values())
    if (
        has_items
        and len(sort.links) == len(persons) == 1
        and not sort.called
        and (verbs := naming.table_verbs(sort.name))
    ):
        return replace(sort, between=(persons[0].name,), verbs=verbs[:1])
    if len(sort.links) != 2 or sort.called:
        return sort
    between = sorted(sort.links, key=lambda link: not sorts[link.to].person)
    joined = {word for link in between for noun in sorts[link.to].nouns for word in noun.split()}
    verbs = () if {*"".join(sort.nouns[-1:]).split()} <= joined else naming.table_verbs(sort.name)
    is_noun = not {*words_in(sort.name)[-1:]} & {*naming.PREPOSITIONS}
    return replace(
        sort, between=tuple(link.name for link in between), verbs=verbs, nouns=sort.nouns * is_noun, person=False
    )
