"""One problem of English as a problem of first-order logic."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from os import PathLike
from typing import NamedTuple

from atn.derivations.grammar import Grammar
from atn.grammars.english.grammar import English
from atn.reasoning.english import chronology, facts, knowledge, measures, predicates, relational, shapes, word_forms
from atn.reasoning.english.facts import Fact
from atn.reasoning.english.instances import Instances
from atn.reasoning.english.names import bearing
from atn.reasoning.english.postulates import Postulates, built_in, definitions
from atn.reasoning.english.signature import Setting, Signature, Word
from atn.reasoning.english.translation import Translator
from atn.reasoning.english.walk import EVENT, Presupposed
from atn.reasoning.problems import Meaning, Problem
from logic.reduction import Reducer
from logic.substitution import with_constants
from logic.terms import Term


def theory_of(
    grammar: Grammar, reducer: Reducer, axioms: Sequence[Term], knows_words: bool, path: str | PathLike[str] | None
) -> Theory:
    """`path` has a user's postulates, which add to ours."""
    assert isinstance(grammar, English)
    postulates = built_in().add(path) if path else built_in()
    return Theory(postulates, tuple(grammar.words.prepositions), reducer, axioms, knows_words)


@dataclass(frozen=True)
class Theory:
    """`axioms` hold at every time and world. With `knows_words`, so do the dictionary's facts."""

    postulates: Postulates
    prepositions: tuple[str, ...]
    reducer: Reducer
    axioms: Sequence[Term] = ()
    knows_words: bool = False

    def knowing_words(self, knows_words: bool = True) -> Theory:
        return replace(self, knows_words=knows_words)

    def problem(self, premises: Sequence[Meaning], goal: Meaning, unused: Collection[str] = ()) -> Problem:
        """`unused` has the texts of facts and postulates to do without."""
        formulas = [each.formula for each in premises]
        namings = bearing(formulas) if self.knows_words else ()
        premises = [*premises, *(Meaning(said, is_ongoing=True, doings={}) for said in namings)]
        goal = goal._replace(presupposed=(*goal.presupposed, *shapes.shared_kind(goal.formula, formulas)))
        statements, signature = [*premises, goal, *map(Meaning, self.axioms)], Signature()
        survey = self._translator(signature, statements, unused)
        for meaning in statements:
            _said(survey, meaning)
        candidates = self._candidates(survey, premises, goal)
        known = dict(self._relevant(survey, [fact for fact in candidates if fact.text not in unused], unused))
        permanent = {word for word in signature.times if self.postulates.is_permanent(word.name)}
        necessarily = [words for fact, words in known.items() if fact.is_necessary]
        signature.settle(known.values(), necessarily, [fact.coinciding for fact in known], permanent)

        translator = self._translator(signature, statements, unused)
        given = [_said(translator, meaning) for meaning in statements]
        claim = given.pop(len(premises))
        truths = {truth: fact.text for fact in known for truth in _everywhere(translator, fact, known[fact])}
        several = {noun for each in statements for part in each.presupposed for noun in shapes.indefinites(part)}
        assumed = [part for each in given for part in (*each.presupposed, each.formula)]
        return Problem(
            assumed=[*dict.fromkeys([*assumed, *truths])],
            goal=claim.formula,
            granted=claim.presupposed,
            defaults=[_defaults(said, several) for said in (given, [claim])],
            sources=[*filter(None, dict.fromkeys([*translator.applied, *truths.values()]))],
            is_exact=translator.is_exact,
        )

    def tells_change(self, premise: Meaning) -> bool:
        parts = [part for part in (premise.formula, *premise.presupposed) if shapes.has_tense(part)]
        return any(self.postulates.setting(name, "changes") for part in parts for name in shapes.names_in(part))

    def _translator(self, signature: Signature, statements: Sequence[Meaning], unused: Collection[str]) -> Translator:
        names = {predicates.compared(name) or name for each in statements for name in shapes.names_in(each.formula)}
        translator = Translator(signature, self.postulates, self.prepositions, self.reducer, unused)
        translator.scales = self.postulates.scales(names, unused) if names else {}
        translator.relational = relational.nouns([each.formula for each in statements], self.postulates)
        translator.results = self._results(names, statements)
        if self.knows_words and any(self.postulates.setting(name, "standard") for name in names):
            translator.synonyms = knowledge.synonyms(names)
        return translator

    def _results(self, names: Collection[str], statements: Sequence[Meaning]) -> set[str]:
        """The verbs whose results last, and that no statement may have as being done now."""
        verbs = {verb for name in names if self.postulates.setting(verb := name.partition("-")[0], "result")}
        return {
            verb for verb in verbs if all(each.doings is not None and verb not in each.doings for each in statements)
        }

    def _candidates(self, survey: Translator, given: Sequence[Meaning], claim: Meaning) -> list[Fact]:
        """The facts that may bear on a problem, which `survey` has translated."""
        premises, goal = [each.formula for each in given], claim.formula
        for word in knowledge.understood([*survey.signature.times]) if self.knows_words else ():
            survey.signature.note(word, Setting(is_asserted=False))
        words, individuals = [*survey.signature.times], survey.individuals
        sizes = measures.sizes(individuals, self.postulates)
        granted = [part for each in given for part in (each.formula, *each.presupposed)]
        instances = Instances(survey, [*given, claim])
        return [
            *instances.of([*self.postulates.classes, *(definitions() if self.knows_words else ())]),
            *word_forms.links(survey.signature.times, individuals.names, [*premises, goal]),
            *chronology.facts([*individuals.names], sizes, words, premises),
            *measures.facts(sizes, individuals.names, words),
            *(knowledge.about(survey, premises, goal) if self.knows_words else ()),
            *relational.facts(survey.relational, premises, self.knows_words),
            *facts.of_letters(premises, goal),
            *(Fact("", axiom) for axiom in self.axioms),
            *(facts.timeless(granted, self.postulates, individuals) if len(survey.signature.tenses) > 1 else ()),
        ]

    def _relevant(
        self, survey: Translator, candidates: Sequence[Fact], unused: Collection[str]
    ) -> Iterator[tuple[Fact, set[Word]]]:
        """The facts that have only the problem's own words and names, each with its words."""
        words = [*survey.signature.times]
        for fact in candidates:
            trial = self._translator(Signature(), (), unused)
            trial.scales, trial.relational, trial.results = survey.scales, survey.relational, survey.results
            trial.formula(fact.formula, Setting(is_law=True))
            if not fact.text or self._bears_on(survey, fact, trial):
                survey.signature.eventful |= trial.signature.eventful
                for word in {*words} & {*trial.signature.times} if shapes.has_tense(fact.formula) else ():
                    survey.signature.times[word] |= trial.signature.times[word]
                yield fact, {*trial.signature.times} & {*words}

    def _bears_on(self, survey: Translator, fact: Fact, trial: Translator) -> bool:
        """`trial` has translated the fact. One that links two words may add a preposition: sell to, buy from."""
        names = {name.name for name in (*survey.individuals.names, *survey.individuals.amounts, EVENT)}
        own = {*trial.signature.times}
        main = {word for word in own if word.name not in self.prepositions}
        return (
            (main if len(main) > 1 and trial.signature.eventful else own) <= survey.signature.times.keys()
            and {name.name for name in trial.individuals.names} <= names
            and (EVENT not in trial.individuals.names or survey.signature.eventful.issuperset(fact.coinciding))
        )


class _Said(NamedTuple):
    formula: Term
    presupposed: list[Term]
    defaults: dict[Term, str]


def _defaults(statements: Sequence[_Said], several: Collection[str]) -> list[Term]:
    """Beside "the doctors", the doctor is not the only one."""
    return [*{part: None for each in statements for part, noun in each.defaults.items() if noun not in several}]


def _said(translator: Translator, meaning: Meaning) -> _Said:
    """A definite fits one thing by default. But in "the dog chases a dog", neither is the only one."""
    translator.presupposed = presupposed = Presupposed()
    granted = [translator.formula(each, Setting(is_asserted=False)) for each in meaning.presupposed]
    formula = translator.formula(meaning.formula, Setting())
    if presupposed.of_denials:
        granted.append(translator.formula(meaning.formula, Setting(is_granted=True)))
    translator.presupposed = Presupposed()
    several = shapes.indefinites(meaning.formula)
    defaults = {each: noun for each, noun in presupposed.defaults.items() if noun not in several}
    return _Said(formula, [*presupposed.referents, *granted, *presupposed.truths], defaults)


def _everywhere(translator: Translator, fact: Fact, words: set[Word]) -> list[Term]:
    """The fact at each time, world and standard that the problem has its words at."""
    signature, individuals = translator.signature, translator.individuals
    event = individuals.variable()
    times = sorted(signature.tenses) if words & signature.timed else [""]
    worlds = (None, individuals.variable()) if words & signature.modal and fact.is_necessary else (None,)
    standards = sorted({"", *(each for word in signature.relative for each in signature.standards[word])})
    is_relative = words & signature.relative and fact.is_necessary
    formula = with_constants(fact.formula, lambda each: event if each is EVENT else each)
    translator.events = dict.fromkeys(fact.coinciding, event)
    found = [
        individuals.closed(
            translator.formula(formula, Setting(time, world, is_law=not fact.is_conditional, standard=standard))
        )
        for time, world, standard in product(times, worlds, standards if is_relative else [""])
    ]
    translator.events = {}
    return [*dict.fromkeys(found)]
