"""What a word means in a database, given the kinds of its arguments. Where it has no sense, they are unlike things."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from atn.models.interpreting import scales
from atn.models.interpreting.forms import Atom, Quantity, Ref
from atn.models.interpreting.joins import Joins, Make, cell, is_plain, known, ways
from atn.models.interpreting.lexicon import WHENS, is_category
from atn.models.interpreting.names import Bearer
from atn.models.interpreting.scopes import HAVING, MUCH, ORDERS, TOTALS, UNSAID
from atn.models.schemas import naming
from atn.models.schemas.catalogue import NAME, Kind, Path, Step
from atn.models.schemas.schema import FLAGS, Column, Sort
from atn.models.sql.conditions import Cell, Conjunction, Variable, either
from atn.models.sql.rows import compared, same
from logic.models import spelling

INSIDE = ("in", "within", "inside", "at", "located-in", "situated-in", "found-in", "lie-in", "exist-in", "throughout")
_OWNED = ("of", "by", "belong-to", "related-to")
_LOOSE = ("for", "on", "from")
"""These join by links that name no role."""
_NAMING = ("called", "named", "titled", "entitled", "known-as", "nicknamed")
_IDLE = (UNSAID, "thing", "different", "distinct", "unique")
GENERAL = (*INSIDE, *_OWNED, *_LOOSE, *_NAMING, *HAVING, *ORDERS, *WHENS, *TOTALS, *_IDLE, "person", "time", MUCH)
"""The words that mean something in any database."""
_VAGUE = 1.0
"""What a relation costs that no word names."""


class Sense(NamedTuple):
    cost: float
    gloss: str
    make: Make
    """Its conditions, given a variable for each argument that is no quantity."""
    role: str = ""
    """The noun of which it is the relation, as *of* is in *the manager of*."""
    is_converse: bool = False
    scale: scales.Scale | None = None
    is_single: bool = False
    """Whether its first argument has it with one thing at most, or its one argument has one such quality."""


class Context(NamedTuple):
    """What a question says of its variables, and the values that it mentions."""

    nouns: Mapping[Ref, Collection[str]]
    unique: Collection[Ref]
    """Those that are described as *the* such-and-such, with no superlative."""
    categories: Mapping[str, Sequence[Bearer]]
    is_about_persons: bool
    """Whether the sentence says "person" or "people". *Who* may be a publisher."""


def has(words: Iterable[str], word: str) -> bool:
    return any(spelling(each) == word for each in words)


def nothing(*_: Variable) -> Conjunction:
    return ()


def bears(joins: Joins, bearer: Bearer, thing: Variable) -> Conjunction:
    def spelt(row: Variable) -> Conjunction:
        options = [[compared(Cell(row, name), "=", value)[0] for name, value in each] for each in bearer.spellings]
        return either([tuple(option) for option in options])

    if bearer.kind.column and joins.sources[thing] != joins.catalogue.source(bearer.kind):
        return joins.in_a_row(thing, bearer.kind.sort, spelt)
    return spelt(thing)


class Senses:
    def __init__(self, joins: Joins, context: Context) -> None:
        self.joins, self.catalogue, self.context = joins, joins.catalogue, context

    def of(self, atom: Atom, kinds: Mapping[Ref, Kind]) -> Iterator[Sense]:
        match atom.arguments:
            case [Ref() as ref]:
                yield from self._property(atom.word, kinds[ref])
            case [Ref() as ref, Quantity() as quantity]:
                yield from self._measured(atom.word, kinds[ref], quantity)
            case [Ref() as one, Ref() as other]:
                yield from self._verb(atom.word, kinds[one], kinds[other])
                if atom.word in HAVING:
                    yield from map(_conversely, self._belonging("have", other, one, kinds))
                elif atom.word in (*INSIDE, *_OWNED, *_LOOSE):
                    yield from self._belonging(atom.word, one, other, kinds)
                if atom.word in ("of", "related-to", *_NAMING):
                    yield from self._naming(atom.word, one, other, kinds)

    def _property(self, word: str, kind: Kind) -> Iterator[Sense]:
        sort, column = kind
        if word == UNSAID or (word in _IDLE and not kind.is_cell):
            yield Sense(0, str(kind), nothing)
        if column and ((word == MUCH and column.is_number) or (word == "time" and scales.is_time(column))):
            yield Sense(0.2, str(kind), nothing)
        if word == "person" and not kind.is_cell:
            is_person = any(map(naming.is_person, column.nouns)) if column else sort.person
            if is_person or (not self.context.is_about_persons and self._may_be_who(kind)):
                yield Sense(0 if is_person else 1.5, str(kind), nothing)
        if column:
            if has(column.counts, word) and kind.is_cell:
                yield Sense(0.1, str(kind), lambda row: compared(cell(row, column), ">", 0))
            elif has(column.nouns, word):
                yield Sense(0.1, str(kind), partial(known, column=column) if kind.is_cell else nothing)
            yield from self._qualities(word, sort, [column] if kind.is_cell else [])
            for bearer in self.context.categories.get(word, ()):
                if bearer.kind == kind:
                    yield Sense(0.3, str(kind), partial(bears, self.joins, bearer))
            return
        if has(sort.nouns, word):
            yield Sense(0, sort.name, nothing)
            return
        yield from self._qualities(word, sort, sort.columns)
        yield from self._categories(word, sort)
        if roles := self._roles(word, sort):
            yield Sense(0.2, word, lambda thing: either([self._has_role(*role, thing) for role in roles]))

    def _may_be_who(self, kind: Kind) -> bool:
        """An agent may, such as a publisher. So may anything, where nothing is known to be a person."""
        if kind.column:
            return bool(kind.column.inverse)
        sorts = self.catalogue.schema.sorts.values()
        agents = [
            link
            for sort in sorts
            for link in sort.links
            if link.inverse or (sort.verbs and link.name == sort.between[0])
        ]
        return kind.sort.name in {link.to for link in agents} or not any(sort.person for sort in sorts)

    def _qualities(self, word: str, sort: Sort, columns: Iterable[Column]) -> Iterator[Sense]:
        for column in columns:
            tests = [
                (sign, scales.literal_of(value, column)) for each, sign, value in column.thresholds if has([each], word)
            ]
            if column.kind in FLAGS:
                tests += [("<>", 0)] * has(column.more, word) + [("=", 0)] * has(column.less, word)
            for sign, value in tests:
                yield Sense(0, f"{sort.name}.{column.name}", partial(scales.test, column, sign, value))

    def _categories(self, word: str, sort: Sort) -> Iterator[Sense]:
        """An engineer is an employee whose role is that, in a column of its own or in a table of roles."""
        for bearer in self.context.categories.get(word, ()):
            if bearer.kind.sort is sort:
                cost = 0.1 if bearer.kind.column else 0.4
                yield Sense(cost, str(bearer.kind), partial(bears, self.joins, bearer), is_single=True)
            elif not bearer.kind.column and is_category(bearer.kind):
                for way in ways(self.catalogue, Kind(sort), bearer.kind):
                    ups = [step.up for step in way.path]
                    if ups == [True] or (ups == [False, True] and way.path[0].sort.between):
                        make = partial(self._is_classed, bearer, way.path)
                        yield Sense(way.cost, way.gloss, make, is_single=all(ups))

    def _is_classed(self, bearer: Bearer, path: tuple[Step, ...], thing: Variable) -> Conjunction:
        row = self.joins.of_kind(bearer.kind)
        return self.joins.some(row, bears(self.joins, bearer, row) + self.joins.along(path, thing, row))

    def _roles(self, word: str, target: Sort) -> list[tuple[Sort, Column]]:
        links = [(sort, link) for sort in self.catalogue.schema.sorts.values() for link in sort.links]
        return [(sort, link) for sort, link in links if link.to == target.name and has(link.nouns, word)]

    def _has_role(self, owner: Sort, link: Column, thing: Variable) -> Conjunction:
        row = self.joins.variable(self.catalogue.rows(owner))
        return self.joins.some(row, self.joins.with_value(row, owner, link, thing))

    def _measured(self, word: str, kind: Kind, quantity: Quantity) -> Iterator[Sense]:
        """*Costs $20*, *a salary over 70,000*, *hired in 2020*."""
        verb, _, preposition = word.rpartition("-")
        if word in _NAMING and kind.sort.called and not kind.column:
            yield Sense(0, "its name", partial(scales.test, Column(kind.sort.called[0]), "=", str(quantity.value)))
        for column in [kind.column] if kind.column else kind.sort.columns:
            sign, cost = ORDERS.get(word, "="), 0.0
            if not kind.column and has(column.events, verb) and preposition in WHENS:
                sign = ORDERS.get(preposition, "=")
            elif kind.column:
                if word not in (*ORDERS, "of", "at", *["in", "on", "from"] * scales.is_time(column)):
                    continue
            elif not has(column.verbs, word):
                if not scales.goes_without_saying(word, column, quantity):
                    continue
                cost = _VAGUE
            if make := scales.bounded(column, sign, quantity):
                yield Sense(cost, f"{kind.sort.name}.{column.name}", make, "event" * scales.is_time(column))

    def _verb(self, word: str, subject: Kind, object: Kind) -> Iterator[Sense]:
        yield from self._by_column(word, subject, object, "verbs")
        yield from map(_conversely, self._by_column(word, object, subject, "inverse"))
        yield from self._event(word, subject, object)
        for sort in () if subject.column or object.column else self.catalogue.schema.sorts.values():
            if has(sort.verbs, word) and (first := sort.column(sort.between[0])).to == subject.sort.name:
                for onward in self._objects(sort, object.sort):
                    gloss = " with ".join(step.sort.name for step in onward[-1:])
                    yield Sense(0, gloss, partial(self.joins.along, (Step(sort, first, False), *onward)))

    def _objects(self, sort: Sort, object: Sort) -> list[Path]:
        """An order names its customer, and its items name what is ordered."""
        if sort.between[1:]:
            return [(Step(sort, link, True),) for link in [sort.column(sort.between[1])] if link.to == object.name]
        paths = self.catalogue.paths(sort, object)
        return [path for path in paths if len(path) == 2 and not path[0].up and path[0].sort.between and path[1].up]

    def _event(self, word: str, thing: Kind, when: Kind) -> Iterator[Sense]:
        """*Hired on* the date that is asked for, or *after* someone else."""
        verb, _, preposition = word.rpartition("-")
        for column in thing.sort.columns if when.sort is thing.sort and not thing.column else ():
            if has(column.events, verb) and preposition in WHENS:
                if when.column == column and preposition not in ORDERS:
                    yield Sense(0, column.name, partial(_dated, column), "event")
                elif when.column in (None, column) and preposition in ORDERS:
                    yield Sense(0, column.name, partial(_in_order, column, ORDERS[preposition]), "event")

    def _by_column(self, word: str, row: Kind, value: Kind, key: str) -> Iterator[Sense]:
        if value.column and has(getattr(value.column, key), word) and not row.is_cell:
            for way in ways(self.catalogue, value, row):
                ups = [step.up for step in way.path]
                # People live in the country of their city, and a product is from the country of its supplier.
                if not ups or (
                    all(ups) if value.is_cell else word == "from" and ups == [False] and not row.sort.person
                ):
                    make = _conversely(Sense(0, "", partial(self.joins.related, way.path, (value, row)))).make
                    yield Sense(way.cost, str(value), make, is_single=row.sort.name not in self.catalogue.repeated)
        for link in () if row.column or value.column else row.sort.links:
            if link.to == value.sort.name and has(getattr(link, key), word):
                path, is_single = (Step(row.sort, link, True),), row.sort.name not in self.catalogue.repeated
                yield Sense(0, f"{row.sort.name}.{link.name}", partial(self.joins.along, path), is_single=is_single)

    def _belonging(self, word: str, part: Ref, whole: Ref, kinds: Mapping[Ref, Kind]) -> Iterator[Sense]:
        one, other, nouns = kinds[part], kinds[whole], self.context.nouns.get(part, ())
        if other.is_cell or (one == other and one.column):
            return
        if not one.column and not other.column:
            yield from self._by_role(word, nouns, one, other)
        has_role = any(self._roles(noun, one.sort) and not has(one.sort.nouns, noun) for noun in nouns)
        if (word in ("of", "have") and has_role and not one.column) or (
            other.column and other.column.name in other.sort.called and not self.context.nouns.get(whole)
        ):
            return
        for way in ways(self.catalogue, one, other):
            ups = [step.up for step in way.path]
            is_own = one.column is not None and not way.path
            if (one.is_cell and not all(ups)) or (word in (*INSIDE, "by") and ups and not any(ups)):
                continue
            if one.column is NAME and way.path:
                continue
            if word in _LOOSE and not self._is_loosely(word, way.path, other):
                continue
            if word in (*INSIDE, "by") and one.sort is other.sort and not (one.column or other.column):
                continue
            cost = way.cost + (0 if is_own and not other.column else _VAGUE) + self._oddness(word, other, whole)
            is_single = word == "of" or (all(ups) and not one.is_value and one.sort.name not in self.catalogue.repeated)
            yield Sense(cost, way.gloss, partial(self.joins.related, way.path, (one, other)), is_single=is_single)

    def _is_loosely(self, word: str, path: Sequence[Step], other: Kind) -> bool:
        """A flight from Rome is not one that has Rome as its destination."""
        return (
            not other.column
            and not (word == "from" and path[1:])
            and all(is_plain(self.catalogue, step) for step in path)
        )

    def _oddness(self, word: str, kind: Kind, ref: Ref) -> float:
        """*Where* asks for a place, and *by* is said of a person."""
        nouns = kind.column.nouns if kind.column else kind.sort.nouns
        if word in INSIDE and not ref.name and not self.context.nouns.get(ref):
            return 0 if any(map(naming.is_place, nouns)) else 1
        return 0.1 * (word == "by" and not any(map(naming.is_person, nouns)))

    def _by_role(self, word: str, nouns: Iterable[str], one: Kind, other: Kind) -> Iterator[Sense]:
        """A relational noun says which link is meant: *the manager of*."""
        for noun in nouns:
            for owner, link in self._roles(noun, one.sort):
                path: tuple[Step, ...] = (Step(owner, link, False),)
                far = [owner.column(name) for name in owner.between if name != link.name]
                if owner is not other.sort and len(far) == 1 and far[0].to == other.sort.name:
                    if has(one.sort.nouns, noun) and one.sort is not other.sort:
                        continue  # A junction table's own columns only repeat the nouns of what it joins.
                    path += (Step(owner, far[0], True),)
                elif owner is not other.sort:
                    continue
                gloss = f"{owner.name}.{link.name}"
                yield Sense(0, gloss, partial(self.joins.along, path), noun, is_single=word == "of")

    def _naming(self, word: str, thing: Ref, name: Ref, kinds: Mapping[Ref, Kind]) -> Iterator[Sense]:
        """*The city of Boston*, *the Ohio river*, *a city named Austin*."""
        one, other, nouns = kinds[thing], kinds[name], self.context.nouns.get(thing, ())
        if word == "of" and (not name.name or (not one.column and not any(has(one.sort.nouns, n) for n in nouns))):
            return
        if one == other or (one.column is NAME and other == Kind(one.sort) and word in _NAMING):
            is_likely = word in _NAMING or thing in self.context.unique
            if is_likely or word != "of" or not one.sort.person:
                yield Sense(0 if is_likely else 1.3 * _VAGUE, f"{one} itself", same, "name")


def _dated(column: Column, thing: Variable, date: Variable) -> Conjunction:
    return same(thing, date) + known(date, column)


def _in_order(column: Column, sign: str, one: Variable, other: Variable) -> Conjunction:
    return compared(cell(one, column), sign, cell(other, column)) + known(one, column) + known(other, column)


def _conversely(sense: Sense) -> Sense:
    return sense._replace(make=lambda one, other: sense.make(other, one), is_converse=not sense.is_converse)
