"""`atn.generate` and `atn.sentences_of`: from the grammar, or from a tree, to sentences."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, NamedTuple

from atn.derivations.generation import random_sentences
from atn.derivations.grammar import Said
from atn.derivations.trees import Tree, tree_of
from atn.derivations.values import Algebras, Value
from atn.engine.budget import Budget
from atn.errors import LimitError, RejectedError, UsageError
from atn.parsing.job import Job, within_limits
from atn.parsing.options import Options
from logic.limits import too_deep
from logic.terms import Term

WORDS = 12
"""The most words in a generated sentence, unless `max_words` is given."""
_KEYWORDS = (
    "grammar", "lexicon", "category", "cataphora", "vacuous_relatives", "rules", "types",
    "max_words", "max_nesting", "max_work", "progress",
)  # fmt: skip
_ATTEMPTS = 20
_REMEMBERED = 200_000


class Generated(NamedTuple):
    sentence: str
    tree: Tree
    formula: Term | None


def generate(count: int = 10, seed: int = 0, **options: Any) -> Iterator[Generated]:
    """Random sentences of at most `max_words` words, each with a tree and its formula. A seed always gives the same."""
    for name, number in (("count", count), ("seed", seed)):
        if type(number) is not int or number < 0:
            raise UsageError(f"{name} must be a whole number of at least 0, not {number!r}")
    job = _job({"max_words": WORDS, **options})
    drawn = random_sentences(job.grammar, job.settings(), seed, job.options.max_words, job.options.max_work)
    with within_limits(job.options):
        first = next(drawn)  # A grammar that has no sentence is refused at once.
    return _generate(job, chain([first], drawn), count)


def _generate(job: Job, drawn: Iterator[Said], count: int) -> Iterator[Generated]:
    seen: set[str] = set()
    for _ in range(count):
        with within_limits(job.options):
            generated = _another(job, drawn, seen)
        if len(seen) == _REMEMBERED:
            seen.clear()
        seen.add(generated.sentence)
        yield generated


def _another(job: Job, drawn: Iterator[Said], seen: set[str]) -> Generated:
    """Draw again for a sentence that was given before, or whose formula is too large or refused, while that helps."""
    attempts = _ATTEMPTS
    while True:
        (value, sentence), attempts = next(drawn), attempts - 1
        if sentence not in seen or not attempts:
            try:
                with within_limits(job.options):
                    algebras = Algebras(Budget(job.options.max_work), job.algebras.simple_types)
                    if not (result := next(_results(value, algebras, job), None)):  # A store's first scoping.
                        raise RejectedError(f"this derivation of {sentence!r} has no reading")
                    return _generated(sentence, result, algebras, job)
            except LimitError:
                attempts //= 2
                if not attempts:
                    raise
            except RejectedError:
                if not attempts:
                    raise


def sentences_of(tree: Tree | str, **options: Any) -> list[Generated]:
    """The sentence of a tree; with `cataphora`, all of them. Raises RejectedError, naming the ill-formed node."""
    if not isinstance(tree, Tree | str):
        raise UsageError(f"a tree is a string or a Tree, not {type(tree).__name__}")
    job = _job(options)
    with within_limits(job.options):
        said = job.grammar.sentences_of(tree, job.settings(), job.options.max_words)
        if not (found := list(_distinct(said, job, tree))):
            raise RejectedError("no sentence has this tree: its words cannot have the reading that it shows")
        return found


def _distinct(said: Iterable[Said], job: Job, tree: Tree | str) -> Iterator[Generated]:
    seen, most = set(), job.options.max_words
    for value, sentence in said:
        if len(sentence.split()) > most:
            raise LimitError(f"the sentence has more than the limit of {most:,} words; raise --max-words")
        if sentence not in seen:
            for result in _results(value, job.algebras, job):
                if job.grammar.shows(tree, result):
                    seen.add(sentence)
                    yield _generated(sentence, result, job.algebras, job)
                    break


def _job(options: dict[str, Any]) -> Job:
    if unknown := [name for name in options if name not in _KEYWORDS]:
        raise UsageError(f"unknown keyword {unknown[0]!r}; the keywords are {', '.join(_KEYWORDS)}")
    return Job("", Options.of(options))


def _results(value: Value, algebras: Algebras, job: Job) -> Iterator[Value]:
    algebras.translate(value)
    return iter(job.grammar.conclude(value, algebras))


def _generated(sentence: str, value: Value, algebras: Algebras, job: Job) -> Generated:
    if formula := value.formula:
        if reason := job.grammar.refusal(formula):
            raise RejectedError(f"this derivation of {sentence!r} has no reading: {reason}")
        algebras.budget.spend(formula.size // 2)
        if formula.size > (nesting := job.options.max_nesting) and formula.depth > nesting:
            raise too_deep(nesting)
    return Generated(sentence, tree_of(value), formula)
