"""A gloss for each reading of a sentence: its formula in English, and tags for what sets it apart from the others."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

from atn.derivations.trees import Tree
from atn.engine.budget import Budget
from atn.errors import AtnError, LimitError
from atn.parsing.job import within_limits
from atn.parsing.options import Options
from atn.parsing.readings import Reading
from atn.reasoning.saying.drafters.base import Style
from atn.reasoning.saying.drafters.moods import Moods
from atn.reasoning.saying.sentences import TRIES, sayer_of
from atn.reasoning.saying.simplifying import Simplifier
from atn.reasoning.saying.tags import belonging, scopes
from logic.canonical import Canonizer
from logic.errors import LogicError
from logic.terms import Term
from logic.untyped import typed

_PLAINEST = Style(explicit=True, is_blunt=True)
_FINER = 2
"""How many tags of a finer kind a reading gets."""


class Gloss(NamedTuple):
    text: str
    tags: tuple[str, ...] = ()


def glosses(readings: Sequence[Reading]) -> Sequence[Gloss | None]:
    """For readings of one sentence. One that has no formula has none."""
    meant = [reading for reading in readings if reading.formula]
    formulas, facts = [reading.formula for reading in meant if reading.formula], []
    trees = [reading.tree for reading in meant]
    if len(meant) > 1:
        with suppress(AtnError):  # A tree can be too large to analyse.
            facts = [belonging.facts_of(each.analysis(), tree) for each, tree in zip(meant, trees, strict=True)]
    found = iter(_Glossary(formulas, meant[0]._options, trees).glosses(facts) if meant else ())
    return [next(found) if reading.formula else None for reading in readings]


def formula_glosses(formulas: Sequence[Term], options: Options | None = None) -> Sequence[Gloss]:
    """For the readings of one sentence, where only their formulas are at hand. `options` give a lexicon and limits."""
    return _Glossary(formulas, options or Options()).glosses()


class _Glossary:
    def __init__(self, formulas: Sequence[Term], options: Options, trees: Sequence[Tree] = ()) -> None:
        self.formulas, self.options, sayer = formulas, options, sayer_of(options)
        self.sayers = dict.fromkeys(formulas, sayer)
        self.sayers.update((formula, sayer.following(tree)) for formula, tree in zip(formulas, trees, strict=False))
        self.count = len(set(formulas))
        """The more there are, the fewer wordings each may try."""
        self.texts: dict[Term, str] = {}
        self.sayable: list[Term] = []
        self.bearers: dict[Term, list[scopes.Bearer]] = {}
        for formula in dict.fromkeys(formulas):
            try:
                with within_limits(options):
                    self._say(formula, Budget(options.max_work))
            except (AtnError, LogicError) as error:
                self.texts[formula], self.bearers[formula] = f"(No gloss: {error}.)", []
        self._tell_apart()

    def _say(self, formula: Term, budget: Budget) -> None:
        sayer = self.sayers[formula]
        self.texts[formula] = sayer.said(
            formula, budget, explicit=self.count > 1, tries=max(2, 4 * TRIES // (self.count + 3))
        ).text
        as_given = sayer.skeleton(typed(formula))
        self.bearers[formula] = [*scopes.bearers(Moods(sayer.lexis, Style(), budget), as_given)]
        self.sayable.append(formula)

    def _tell_apart(self) -> None:
        """Formulas that share a sentence, and are not shown to be equivalent, get a plainer one, or else are quoted."""
        for formula in self._clashing():
            with suppress(LimitError), within_limits(self.options):
                budget = Budget(self.options.max_work)
                self.texts[formula] = self.sayers[formula].guarded(formula, budget, _PLAINEST)
        for formula in self._clashing():
            text = self.texts[formula]
            self.texts[formula] = f"{text[:-1]}, in the sense of {formula}{text[-1]}"

    def _clashing(self) -> list[Term]:
        uses, meanings = Counter(self.texts.values()), dict[str, set[Term]]()
        for formula in self.sayable:
            if uses[self.texts[formula]] > 1:
                meanings.setdefault(self.texts[formula], set()).add(_canonical(formula))
        return [formula for formula in self.sayable if len(meanings.get(self.texts[formula], ())) > 1]

    def glosses(self, facts: Sequence[belonging.Facts] = ()) -> list[Gloss]:
        """`facts` are those of each formula's derivation, if they are known."""
        bearers = scopes.alike([self.bearers[formula] for formula in self.formulas])
        # "For every student, there is a book" shows by itself that the book may vary.
        is_shown = [self.texts[formula].startswith("For every") for formula in self.formulas]
        varying = [[] if shown else tags for shown, tags in zip(is_shown, scopes.varying_tags(bearers), strict=True)]
        kinds = [scopes.opacity_tags(bearers), scopes.width_tags(bearers), varying]
        kinds += [belonging.belonging_tags(facts)] if facts else []
        found = [
            Gloss(self.texts[formula], tuple([tag for kind in tags for tag in kind]))
            for formula, *tags in zip(self.formulas, *kinds, strict=True)
        ]
        found = _refined(found, lambda alike: scopes.finer_tags([bearers[place] for place in alike]))
        return (
            _refined(found, lambda alike: belonging.finer_tags([facts[place] for place in alike])) if facts else found
        )


def _refined(found: list[Gloss], finer: Callable[[list[int]], list[list[str]]]) -> list[Gloss]:
    """Readings that have the same tags and different sentences get those that `finer` gives, told of their places."""
    refined = list(found)
    for tags in {gloss.tags for gloss in found}:
        alike = [place for place, gloss in enumerate(found) if gloss.tags == tags]
        if len({found[place].text for place in alike}) > 1:
            for place, more in zip(alike, finer(alike), strict=True):
                refined[place] = found[place]._replace(tags=(*tags, *more[:_FINER]))
    return refined


def _canonical(formula: Term) -> Term:
    try:
        return Canonizer().canonical(Simplifier().simplified(typed(formula)))
    except LogicError:
        return formula
