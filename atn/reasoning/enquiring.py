"""Which readings of a sentence an ordinary database is asked: those that make sense in it, the likeliest first."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice
from math import inf
from typing import NamedTuple

from atn.derivations.values import Value
from atn.errors import LimitError, RejectedError
from atn.grammars.english.grammar import English
from atn.grammars.english.guests import Host
from atn.models.connections import Spend
from atn.models.databases import Database, Snapshot
from atn.models.interpreting.answering import answered
from atn.models.interpreting.planning import Plan, Planner, Unknown
from atn.models.interpreting.sorting import Senseless, Unclear
from atn.models.persons import PERSON
from atn.models.verdicts import Verdict
from atn.parsing.job import Job, within_limits
from atn.parsing.parser import readings
from atn.parsing.readings import Reading
from atn.parsing.results import Parse
from atn.parsing.selection import MARGIN
from logic.constants import places_of
from logic.models import ModelError, spelling
from logic.quantifiers import LOGICAL
from logic.terms import Const

_FURTHEST = 9
"""How much more than the cheapest reading the first sensible one may cost."""
_MOST_TRIED = 300
_ATTACHMENT = 1.5
_GROUP_GENITIVE = 3
_FRAGMENT = "Fragment"
_TELLING = (ModelError, Unknown, Senseless)
"""Reasons why a reading makes no sense. A later one says more, since the reading got further."""
_MOST_PLACES = 3
_HEADLESS, _MODIFIER = "headless", "modifier"
_GENITIVES, _EXTREMES = ("possessive", "group"), ("the-most", "the-fewest")
RULES = (_HEADLESS, _MODIFIER, *_GENITIVES, *_EXTREMES)
"""The rules and words of `english` that count for more or less in a question to a database than elsewhere."""

Verdicts = Iterator[tuple[Reading, Verdict | ModelError]]


class _Candidate(NamedTuple):
    cost: float
    """That of its derivation, and of its words' senses in the database."""
    value: Value
    plan: Plan | ModelError


def enquiry(job: Job, database: Database, spend: Spend) -> Verdicts | None:
    """The readings and their values by a database's schema. None if it is to be read with a table for each word."""
    try:
        now = database.snapshot(spend)
        if now.mapping.is_given and not now.mapping.schema:
            return None
        tables = {} if database.needs_english else _word_tables(now, spend)
    except ModelError:
        return None
    # A database that is made for it has nouns of one column. They are views, if its tables have ids.
    nouns = [now.words[word] for word, width in tables.items() if width == 1]
    is_made_so = any(not noun.stored or not now.has_keys() for noun in nouns)
    if tables and _has_tables(job, tables, is_made_so or len(tables) == len(now.words)):
        return None
    sieve = _Sieve(job, now, spend)
    verdicts = sieve.verdicts()
    if not is_made_so:
        return _noted(verdicts, sieve.job, job)
    with suppress(RejectedError):
        if isinstance((first := next(verdicts))[1], Verdict):
            return _noted(chain([first], verdicts), sieve.job, job)
    return None


def _noted(verdicts: Verdicts, trial: Job, job: Job) -> Verdicts:
    """The job gets the notes of a trial only with its verdicts."""
    for each in verdicts:
        job.note(trial.notes)
        yield each


def _word_tables(snapshot: Snapshot, spend: Spend) -> dict[str, int]:
    """The number of columns of each table that could be a word's: a narrow one, with no ids that stand for names."""
    sorts = snapshot.catalogue(spend).schema.sorts if snapshot.has_keys() else {}
    with_ids = {
        spelling(name)
        for name, sort in sorts.items()
        if any(sorts[link.to].called not in ((), (link.on,)) for link in sort.links)
    }
    widths = {word: len(table.columns) for word, table in snapshot.words.items()}
    return {word: width for word, width in widths.items() if width <= _MOST_PLACES and word not in with_ids}


def _has_tables(job: Job, tables: Mapping[str, int], if_wordless: bool) -> bool:
    """Whether each word of a usual reading has a table, with a column for each argument."""
    trial = Job(job.sentence, replace(job.options, readings="usual"))
    for reading in Parse(trial, readings(trial)).found():
        words = [part for part in reading.formula.subterms() if isinstance(part, Const)] if reading.formula else []
        places = {spelling(word.name): len(places_of(word.type)[0]) for word in words if word not in LOGICAL}
        fits = [tables.get(word) == number for word, number in places.items() if number and word != PERSON]
        if all(fits) and (fits or if_wordless):
            return True
    return False


class _Sieve:
    """Passes the readings that a database's sorts allow. Its own `job` has the database's words."""

    def __init__(self, job: Job, snapshot: Snapshot, spend: Spend) -> None:
        assert isinstance(job.grammar, English)
        self.job, self._planner = job.derived(), Planner(snapshot, job.grammar.words.is_function_word, spend)
        self._sensible: list[_Candidate] = []
        self._refused: list[_Candidate] = []
        self.job.grammar, self.job.notes = Host(job.grammar, self._planner.usages), []

    def verdicts(self) -> Verdicts:
        """The likeliest reading, and each near it that has another answer.

        Where the likeliest is unclear, a less likely one is no answer. If none makes sense, one says why.
        """
        self._search()
        job, ranked = self.job, sorted(self._sensible, key=lambda each: round(each.cost, 6))
        first, *others = ranked or [max(self._refused, key=lambda each: _TELLING.index(type(each.plan)))]
        verdict = self._verdict(first.plan, [])
        yield Reading(first.value, job), verdict
        if isinstance(verdict, ModelError) or isinstance(first.plan, ModelError) or job.options.readings == "preferred":
            return
        queries, answers = {first.plan.sql}, [verdict.value, []]
        for cost, value, plan in others:
            if isinstance(plan, Plan) and plan.sql not in queries and _is_rival(plan, first.plan, cost - first.cost):
                queries.add(plan.sql)
                if isinstance(verdict := self._verdict(plan, answers), Verdict) and verdict.value not in answers:
                    answers.append(verdict.value)
                    yield Reading(value, job), verdict

    def _verdict(self, plan: Plan | ModelError, given: Container[object]) -> Verdict | ModelError:
        """The job gets its notes, unless its answer has been `given`."""
        if isinstance(plan, ModelError):
            return plan
        try:
            with within_limits(self.job.options):
                verdict, notes = answered(plan)
        except ModelError as error:
            return error
        self.job.note(() if verdict.value in given else notes)
        return verdict

    def _search(self) -> None:
        """What is no sentence, or no sensible one, may be a request that is cut short: "employees in Sales"."""
        job = self.job
        try:
            self._parse(job.options.category)
        except RejectedError:
            if not self._parse_fragment():
                raise
        else:
            if not self._sensible:
                self._parse_fragment()

    def _parse_fragment(self) -> bool:
        if self.job.options.category is None and _FRAGMENT in self.job.grammar.choices:
            with suppress(RejectedError):
                self._parse(_FRAGMENT)
        return bool(self._sensible or self._refused)

    def _parse(self, category: str | None) -> None:
        job = self.job.derived(category=category, readings="usual")  # Far-fetched scopes are not sought.
        try:
            next(readings(job, self._sift))
        except ModelError as error:  # The database could not be searched for the sentence's names.
            raise RejectedError(str(error)) from None
        except LimitError:
            if not self._sensible and not self._refused:
                raise

    def _sift(self, values: Iterator[Value]) -> Iterator[Value]:
        most = inf
        for value in islice(values, _MOST_TRIED):
            if value.cost > (most := min(most, value.cost + _FURTHEST)) or value.formula is None:
                break
            try:
                if any(map(_counts_nothing, _uses(value, _HEADLESS))):
                    raise ModelError("a number needs its noun, or a column to be the value of")
                plan = self._planner.plan(value.formula)
                self._sensible.append(_Candidate(_cost(value) + plan.sorting.cost, value, plan))
            except Unclear as error:
                self._sensible.append(_Candidate(_cost(value) + error.cost, value, error))
            except ModelError as error:
                self._refused.append(_Candidate(value.cost, value, error))
                continue
            most = min(most, _cost(value) + MARGIN)
        yield value


def _uses(value: Value, rule: str) -> Iterator[Value]:
    yield from [value] * (value.use.rule.name.partition("/")[0] == rule)
    for part in value.parts:
        yield from _uses(part, rule)


def _counts_nothing(headless: Value) -> bool:
    """*A stock of 3* is not a stock of three products. *Earns the most* needs no noun."""
    return headless.parts[0].use.rule.name not in _EXTREMES


def _cost(value: Value) -> float:
    """Nobody who asks for *the head of Bob's department* means the department of the head of Bob."""
    owners = [each.parts[0] for rule in _GENITIVES for each in _uses(value, rule) if each.parts[1:]]
    return value.cost + _GROUP_GENITIVE * sum(any(_uses(owner, _MODIFIER)) for owner in owners)


def _is_rival(plan: Plan, first: Plan, dearer: float) -> bool:
    """One that joins the same words in another way. Only a statement or a yes-no question has an inverse scope."""
    return plan.words == first.words and dearer <= (_ATTACHMENT if first.question.is_open else MARGIN)
