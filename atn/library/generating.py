"""`atn.generate` and `atn.sentences_of`: from the grammar, or from a tree, to sentences."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from atn.engine.budget import Budget
from atn.errors import LimitError, UsageError
from atn.grammars.categorial.derivations import words_of
from atn.grammars.categorial.grammar import Categorial
from atn.grammars.categorial.sampling import Sampler
from atn.grammars.categorial.written import parses_written
from atn.grammars.mgrammar.composing import compose
from atn.grammars.mgrammar.generator import Generator
from atn.grammars.mgrammar.ptq import Montague, m_grammar
from atn.grammars.ptq.operations import inflected
from atn.grammars.ptq.words import BARE
from atn.grammars.strees import STree
from atn.grammars.trees import Tree, tree_of
from atn.grammars.values import Algebras, Value
from atn.library.job import Job, within_limits
from atn.library.options import Options
from logic.limits import too_deep
from logic.terms import Term

WORDS = 12
"""The most words in a generated sentence, unless `max_words` is given."""
_KEYWORDS = (
    "grammar", "lexicon", "category", "cataphora", "vacuous_relatives", "rules", "types",
    "max_words", "max_nesting", "max_work", "progress",
)  # fmt: skip
_ONLY = "generation is for ptq, figure1 and .ccg files"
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
    if isinstance(job.grammar, Categorial):
        values = Sampler(job.grammar, job.settings(), seed).derivations(job.options.max_words)
        return _generate(job, ((value, " ".join(words_of(value))) for value in values), count)
    grammar, category = m_grammar(job.grammar, job.settings(), _ONLY)
    generator = Generator(grammar, seed)
    if job.options.max_words < (fewest := generator.fewest[category]):
        raise UsageError(f"the shortest sentence has {fewest} words; raise --max-words")
    phrases = generator.phrases(category, job.options.max_words)
    return _generate(job, ((value, _text(grammar, phrase)) for value, phrase in phrases), count)


def _generate(job: Job, drawn: Iterator[tuple[Value, str]], count: int) -> Iterator[Generated]:
    """A sentence that was given before is drawn again, until it seems that the size allows few others."""
    seen: set[str] = set()
    for _ in range(count):
        with within_limits(job.options):
            for _ in range(_ATTEMPTS):
                value, sentence = next(drawn)
                if sentence not in seen:
                    break
            if len(seen) == _REMEMBERED:
                seen.clear()
            seen.add(sentence)
            algebras = Algebras(Budget(job.options.max_work), job.algebras.simple_types)
            generated = _generated(sentence, value, algebras, job.options)
        yield generated


def sentences_of(tree: Tree | str, **options: Any) -> list[Generated]:
    """The sentence of a tree; with `cataphora`, all of them. Raises RejectedError, naming the ill-formed node."""
    if not isinstance(tree, Tree | str):
        raise UsageError(f"a tree is a string or a Tree, not {type(tree).__name__}")
    job = _job(options)
    most = job.options.max_words
    with within_limits(job.options):
        if isinstance(job.grammar, Categorial):
            value = parses_written(str(tree), job.grammar, job.settings())[0]
            return [_generated(" ".join(words_of(value)), value, job.algebras, job.options)]
        grammar, category = m_grammar(job.grammar, job.settings(), _ONLY)
        found: dict[str, Generated] = {}
        for value, phrase in compose(grammar, str(tree), category, job.budget, most):
            if phrase.length > most:
                raise LimitError(f"the sentence has more than the limit of {most:,} words; raise --max-words")
            if (sentence := _text(grammar, phrase)) not in found:
                found[sentence] = _generated(sentence, value, job.algebras, job.options)
        return list(found.values())


def _job(options: dict[str, Any]) -> Job:
    if unknown := [name for name in options if name not in _KEYWORDS]:
        raise UsageError(f"unknown keyword {unknown[0]!r}; the keywords are {', '.join(_KEYWORDS)}")
    return Job("", Options.of(options))


def _text(grammar: Montague, phrase: STree) -> str:
    """A verb phrase by itself is in the first form that the parser takes."""
    alone = inflected(phrase, BARE, grammar.forms[0]) if phrase.category == "IV" else None
    return grammar.text(alone or phrase)


def _generated(sentence: str, value: Value, algebras: Algebras, options: Options) -> Generated:
    if formula := algebras.translate(value):
        algebras.budget.spend(formula.size // 2)
        if formula.size > options.max_nesting and formula.depth > options.max_nesting:
            raise too_deep(options.max_nesting)
    return Generated(sentence, tree_of(value), formula)
