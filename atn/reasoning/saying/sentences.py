"""`atn.say`: one sentence for a formula."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import replace
from functools import lru_cache, partial
from itertools import chain, islice, product
from typing import Any, NamedTuple

from atn.derivations.trees import Tree
from atn.engine.budget import Budget
from atn.errors import AtnError, LimitError, UsageError
from atn.grammars.english.grammar import English
from atn.grammars.loading import load_grammar
from atn.parsing.formulas import (
    first_that_works,
    is_intensional,
    looks_like_formula,
    must_be_nltks,
    read_formula,
    read_plain,
    refuse_misreading,
)
from atn.parsing.job import Job, within_limits
from atn.parsing.options import Options
from atn.reasoning.saying.checking import meaning, reads_as
from atn.reasoning.saying.drafters.base import Style
from atn.reasoning.saying.drafters.moods import Moods
from atn.reasoning.saying.drafts import UnsayableError
from atn.reasoning.saying.lexis import Lexis
from atn.reasoning.saying.mentions import Care, Mentions
from atn.reasoning.saying.roots import with_roots
from atn.reasoning.saying.simplifying import Distributor, Simplifier
from atn.reasoning.saying.skeletons import skeleton
from atn.reasoning.saying.spelling import Spelling
from logic.errors import FormulaError
from logic.models import ModelError
from logic.substitution import with_constants
from logic.terms import Const, Term
from logic.untyped import typed

LARGEST = 2000
"""The most symbols that a formula may have. No one could follow a sentence for more."""
TRIES = 12
_SMALL, _READABLE = 60, 250
"""A formula that is larger than the second makes a sentence that is too long to read back."""
_STYLES = (
    Style(),
    Style(explicit=True),
    Style(explicit=True, there=False),
    Style(explicit=True, in_place=False),
    Style(explicit=True, in_place=False, there=False),
)


class Said(NamedTuple):
    text: str
    is_checked: bool
    """Whether `english` was found to give it the formula's meaning as its preferred reading."""


class Sayer:
    def __init__(self, grammar: English) -> None:
        self.grammar, self.lexis, self.spelling = grammar, Lexis(grammar), Spelling(grammar)

    def following(self, tree: Tree) -> Sayer:
        """One that takes each word of a derivation in the category that it has there."""
        sayer = copy(self)
        sayer.lexis = self.lexis.following(tree)
        return sayer

    def skeleton(self, formula: Term) -> Term:
        """Of a typed formula, with `english`'s names for its words."""
        return with_roots(skeleton(formula), self.lexis)

    def said(self, formula: Term, budget: Budget, explicit: bool = False, tries: int = TRIES) -> Said:
        """The first wording that reads back; or else one that leaves nothing to the reader's choice."""
        simple = _simplified(formula, budget)
        if simple.size <= _READABLE:
            ways = [self.skeleton(each) for each in (simple, Simplifier(budget.spend).exchanged(simple))]
            texts = chain(self._candidates(ways, budget, explicit), self._spread_out(simple, budget, explicit))
            meant = meaning(ways[0])
            for text in islice(texts, tries):
                if reads_as(text, meant, self.grammar):
                    return Said(text, True)
        return Said(self.guarded(formula, budget, _STYLES[explicit]), False)

    def guarded(self, formula: Term, budget: Budget, style: Style) -> str:
        for text in self._wordings(self.skeleton(_simplified(formula, budget)), style, budget, [Care.BRACKETS]):
            return text
        raise UsageError("found no English for this formula")

    def _spread_out(self, formula: Term, budget: Budget, explicit: bool) -> Iterator[str]:
        """A last way to do without letters, for a small formula."""
        if formula.size <= _SMALL and (spread := Distributor(budget.spend).simplified(formula)) is not formula:
            yield from self._candidates([self.skeleton(spread)], budget, explicit)

    def _candidates(self, skeletons: Sequence[Term], budget: Budget, explicit: bool) -> Iterator[str]:
        seen: set[str] = set()
        for swapped, style, formula in product((False, True), _STYLES[explicit:], dict.fromkeys(skeletons)):
            for text in self._wordings(formula, style._replace(swapped=swapped), budget, [Care.STRICT, Care.LOOSE]):
                if text not in seen:
                    seen.add(text)
                    yield text

    def _wordings(self, formula: Term, style: Style, budget: Budget, cares: Sequence[Care]) -> Iterator[str]:
        """`english` has no variables, so a wording with letters is of use only where it is not to be read back."""
        moods = Moods(self.lexis, style, budget)
        with suppress(UnsayableError):
            draft, stop = moods.sentence(formula)
            for care in cares:
                mentions = Mentions(moods, draft, care)
                resolved = mentions.resolved()
                if care is Care.BRACKETS or not mentions.lettered:
                    yield self.spelling.text(resolved, budget) + stop


def _simplified(formula: Term, budget: Budget) -> Term:
    if formula.size > LARGEST:
        raise LimitError(f"the formula has more than {LARGEST:,} symbols, which is too many for one sentence")
    return Simplifier(budget.spend).simplified(typed(formula))


@lru_cache(maxsize=4)
def sayer_for(grammar: English) -> Sayer:
    return Sayer(grammar)


def sayer_of(options: Options) -> Sayer:
    """`english` speaks for every grammar, with the words of the lexicon if there is one."""
    grammar = load_grammar("english", options.lexicon)
    assert isinstance(grammar, English)
    return sayer_for(grammar)


def say(formula: str | Term, **options: Any) -> str:
    """One English sentence with the meaning of a formula, which may be in any notation and have any predicates."""
    return said(formula, **options).text


def said(formula: str | Term, **options: Any) -> Said:
    job = Job("", Options.of(options))
    with within_limits(job.options):
        sayer = sayer_of(job.options)
        return sayer.said(_read(formula, job), job.budget)


def _read(formula: str | Term, job: Job) -> Term:
    """A text with no sign of intensional logic is sooner read with no types, so that any predicates will do."""
    if not isinstance(formula, str):
        return job.algebras.reducer.reduce(read_formula(formula, job))
    tied = [partial(_tied, formula, each) for each in (job, Job("", replace(job.options, grammar="english")))]
    plain = [partial(_plain, formula, job)]
    try:
        term = first_that_works(tied if is_intensional(formula) else plain if must_be_nltks(formula) else plain + tied)
    except (FormulaError, ModelError) as error:
        if looks_like_formula(formula):
            raise error if isinstance(error, AtnError) else UsageError(str(error)) from None
        raise UsageError("this is no formula. For the meanings of a sentence, use `atn parse --gloss`") from None
    refuse_misreading(formula, term)
    return term


def _plain(text: str, job: Job) -> Term:
    return typed(job.algebras.reducer.reduce(read_plain(text, job)))


def _tied(text: str, job: Job) -> Term:
    """Over a grammar's words. A star on any other shows only that it holds of individuals, not that it is a verb."""
    term, known = job.algebras.reducer.reduce(read_formula(text, job)), job.grammar.constants

    def plain(word: Const) -> Const:
        is_own = job.grammar.overloads or word.name in known or not word.base
        return word if is_own else Const(word.name, word.type)

    return with_constants(term, plain)
