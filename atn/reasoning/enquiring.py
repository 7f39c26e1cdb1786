"""Which readings of a sentence an ordinary database is asked: those that make sense in it, the likeliest first."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from math import inf

from atn.derivations.values import Value
from atn.errors import LimitError
from atn.grammars.english.grammar import English
from atn.grammars.english.guests import Host
from atn.models.connections import Spend
from atn.models.databases import Snapshot
from atn.models.interpreting.answering import Enquiry, Unknown
from atn.models.interpreting.sorting import Senseless, Unclear
from atn.models.verdicts import Verdict
from atn.parsing.job import Job
from atn.parsing.parser import readings
from atn.parsing.readings import Reading
from atn.parsing.selection import MARGIN
from logic.models import ModelError
from logic.terms import Term

_FURTHEST = 9
"""How much more than the cheapest reading the first sensible one may cost."""
_MOST_TRIED = 300
_TELLING = (ModelError, Unknown, Senseless)
"""Reasons why no reading makes sense. A later one says more, since the reading got further."""


class Sieve:
    """Gives a job the database's words, and passes the readings that its sorts allow."""

    def __init__(self, job: Job, snapshot: Snapshot, spend: Spend) -> None:
        assert isinstance(job.grammar, English)
        words = job.grammar.words
        small = {word for word in (*words.function_words, *words.marks) if words.is_function_word(word)}
        self._job, self._enquiry = job, Enquiry(snapshot, small, spend, job.notes)
        self._verdicts: dict[Term, Verdict | ModelError] = {}
        self._results: dict[str, Verdict | ModelError] = {}
        self._is_querying = False
        self._before = job.grammar, job.options
        job.grammar = Host(job.grammar, self._enquiry.usages)
        if job.options.readings == "all":  # Far-fetched scopes are not sought.
            job.options = replace(job.options, readings="usual")

    def withdraw(self) -> None:
        self._job.grammar, self._job.options = self._before

    def readings(self) -> Iterator[Reading]:
        return readings(self._job, self._sensible)

    def verdict(self, formula: Term) -> Verdict:
        if isinstance(verdict := self._verdicts[formula], ModelError):
            raise verdict
        return verdict

    def _sensible(self, values: Iterator[Value]) -> Iterator[Value]:
        """The first that makes sense, and each near it that gives another answer.

        Where the first is unclear, a less likely one is no answer. If none makes sense, one says why.
        """
        refused: list[tuple[int, Value]] = []
        answers, most = [], inf
        try:
            for value in islice(values, _MOST_TRIED):
                if value.cost > (most := min(most, value.cost + _FURTHEST)) or value.formula is None:
                    break
                verdict = self._verdicts[value.formula] = self._judged(value.formula)
                if isinstance(verdict, Verdict) and verdict.value not in answers:
                    most = min(most, value.cost + MARGIN)
                    answers.append(verdict.value)
                    yield value
                elif isinstance(verdict, Unclear) and not answers:
                    yield value
                    return
                elif type(verdict) in _TELLING:
                    refused.append((_TELLING.index(type(verdict)), value))
        except LimitError:
            if answers or not refused or self._is_querying:
                raise
        if not answers:
            yield max(refused, key=lambda each: each[0])[1]

    def _judged(self, formula: Term) -> Verdict | ModelError:
        try:
            plan = self._enquiry.plan(formula)
        except ModelError as error:
            return error
        if plan.sql not in self._results:
            self._is_querying = True
            try:
                self._results[plan.sql] = self._enquiry.verdict(plan)
            except ModelError as error:
                self._results[plan.sql] = Unclear(str(error))
            self._is_querying = False
        return self._results[plan.sql]
