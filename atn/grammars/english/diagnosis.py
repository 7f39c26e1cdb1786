"""Why an English sentence has no parse: the one change to one word that would give it the cheapest."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from atn.derivations.uses import cost_of
from atn.engine.budget import Budget
from atn.engine.interpreter import Interpreter, Token
from atn.engine.ranking import least_cost
from atn.engine.running import fill
from atn.errors import LimitError
from atn.rules.book import Book, Sense

_WORK = 150_000
_NEAR = 6
"""How many words are tried, back from the one at which the parse stopped."""
_CONTEXT = 8
_RELAXATIONS = (
    ("agr", 0.6, "does not agree in number or person with the words that it goes with"),
    ("case", 0, "has the wrong case for its place"),
    ("form", 2, "is not in the form that its place calls for"),
    ("count", 0, "needs a determiner"),
)
_DROPPED = 4
"""What it costs to suppose that a word should not be there, beside one that has the wrong ending."""


def diagnosis(book: Book, words: Sequence[str], failure: Interpreter) -> str:
    repairs: list[tuple[float, str]] = []
    budget, stopped = Budget(min(_WORK, failure.budget.limit)), failure.furthest
    with suppress(LimitError):
        for position in reversed(range(max(0, stopped - _NEAR), min(stopped + 1, len(words)))):
            for tokens, penalty, cause in _repairs(book, list(failure.task.tokens), position):
                if roots := fill(replace(failure.task, tokens=tokens), budget).parses():
                    cost = least_cost(roots, cost_of, budget) + penalty
                    repairs.append((cost, f"word {position + 1}, {words[position]!r}, {cause}"))
    if repairs:
        return min(repairs, key=lambda repair: repair[0])[1]
    read = ("… " if stopped > _CONTEXT else "") + " ".join(words[max(0, stopped - _CONTEXT) : stopped])
    if stopped == len(words):
        return f"the words do not make a whole sentence: no rule ends one with {read!r}"
    place = f"follow {read!r}" if stopped else "begin a sentence"
    return f"no rule lets word {stopped + 1}, {words[stopped]!r}, {place}"


def _repairs(book: Book, tokens: list[Token], position: int) -> Iterator[tuple[list[Token], float, str]]:
    text, senses = tokens[position]
    before, after = tokens[:position], tokens[position + 1 :]
    for feature, penalty, cause in _RELAXATIONS:
        field = book.features[feature].field
        own = {label: [each for each in senses[label] if isinstance(each, Sense)] for label in senses}
        if any(sense.bits & field for found in own.values() for sense in found):
            relaxed = {label: [Sense(s.word, s.bits & ~field, s.length) for s in found] for label, found in own.items()}
            yield [*before, Token(text, relaxed), *after], penalty, cause
    if all(sense.length == 1 for token in tokens for found in token.senses.values() for sense in found):
        yield [*before, *after], _DROPPED, "has no place in the sentence, which would parse without it"
