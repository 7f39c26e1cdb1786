"""A derivation built again, with its anaphors bound by rules or given the meanings of their antecedents."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from atn.derivations.uses import Rule, Use
from atn.derivations.values import Algebras, Value
from atn.grammars.english.generics import ANYONE
from atn.grammars.english.links import Link, Way, site
from atn.grammars.english.others import OTHER, is_other
from atn.grammars.english.phrases import Phrase
from atn.grammars.english.repeating import Meanings, source_of, variable_term
from atn.rules.binding import numbered
from atn.rules.book import Book, Word
from logic.checking import type_of
from logic.substitution import with_constants
from logic.templates import Template
from logic.terms import (
    Const,
    Lambda,
    Term,
    Var,
)
from logic.types import PROPERTY

_QUANTIFIERS = {"t": "S14", "CN": "S15", "IV": "S16", "Asking": "S14/asking"}
_BINDERS = {
    Way.SUBJECT: {"IV": "self", "CN": "self/noun", "t": ANYONE},
    Way.QUANTIFY: _QUANTIFIERS,
    Way.SPECIFIC: _QUANTIFIERS,
    Way.DONKEY: {"t": "donkey", "IV": "donkey/verb"},
    Way.STAYING: {"t": "staying", "IV": "staying/verb"},
}
_NAMING = (
    ("negative", "λP own(^λy[ˇy = ˇxn ∧ P{y}])"),
    ("counting", "λQ λP[own(Q)(P) ∧ [Q{xn} ∧ P{xn}]]"),
    ("", "λQ λP[Q{xn} ∧ P{xn}]"),
)
_REPEATING = (Way.COPY, Way.THOSE, Way.CLAUSE)
_AS_IT_IS: Mapping[Phrase, Value] = {}
_FIRST_VARIABLE = 10_000


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Copy(Word):
    """An anaphor with the meaning of its antecedent. A tree shows both: he=John."""

    assumes: tuple[tuple[Const, str], ...] = ()
    """The name that it stands for, with the gender that it gives it."""


class Binding:
    """What a grammar has to bind with."""

    def __init__(self, book: Book) -> None:
        self.book, self.variable = book, book.variables["T"]
        self.rules = {pattern.name: pattern for pattern in reversed(book.patterns)}
        pronoun = self.variable.rule.translation
        assert pronoun
        self.bound = {"T": pronoun, "T/CN": Template.of(Lambda(PROPERTY, pronoun.term))}
        """What a pronoun means once it is bound, and what *the* does."""
        self.some = next(word for word in book.words if (word.name, word.category) == ("any", "T/CN")).translation


class Rebuilder:
    def __init__(
        self, binding: Binding, chosen: Mapping[Phrase, Link], phrases: Sequence[Phrase], algebras: Algebras
    ) -> None:
        self.binding, self.chosen, self.algebras = binding, chosen, algebras
        self.meanings = Meanings(binding.book, self)
        self.variables: dict[Phrase | None, Var] = {}
        self.binders: dict[Phrase | None, list[tuple[Way, Phrase]]] = {}
        """What is bound at each phrase, outermost first: its subject, and then terms in the order in which they end."""
        self.moved: dict[Phrase, tuple[Way, Phrase | None]] = {}
        """The terms that are quantified in: how, and where."""
        self.built: dict[Phrase, Value] = {}
        self.links = [(anaphor, each) for anaphor, link in chosen.items() for each in link.with_parts()]
        for place, phrase in reversed([*enumerate(phrases)]):
            bound = [(anaphor, link.way) for anaphor, link in self.links if link.antecedent is phrase]
            if bound := [(anaphor, way) for anaphor, way in bound if way in _BINDERS]:
                self._bind(phrase, dict(bound), numbered(binding.variable.gap, _FIRST_VARIABLE + place))

    def _bind(self, phrase: Phrase, anaphors: Mapping[Phrase, Way], variable: Var) -> None:
        self.variables[phrase] = phrase.parent.value.use.variables[0] if phrase.is_stored else variable  # type: ignore[union-attr]
        if phrase.is_stored:
            return
        way = max(anaphors.values(), key=lambda way: way is not Way.QUANTIFY)
        way, top = (way, phrase) if way is Way.SUBJECT else self._scope(phrase, [*anaphors], way)
        binders = [(way, phrase), *self.binders.get(top, ())]
        self.binders[top] = sorted(binders, key=lambda binder: binder[0] is not Way.SUBJECT)
        if way is Way.STAYING:
            naming = phrase if phrase.surely("negative") else phrase.children[0]
            self.built[naming] = self._naming(naming, variable)
        elif way is not Way.SUBJECT:
            self.moved[phrase] = way, top

    def _scope(self, term: Phrase, anaphors: list[Phrase], way: Way) -> tuple[Way, Phrase | None]:
        """A term must also reach wherever its variable is taken: with a term that is moved, or in what is repeated."""
        for moved, (how, there) in self.moved.items():
            top = site(term, anaphors)
            if there and top and not top.contains(there) and any(map(moved.contains, [term, *anaphors])):
                anaphors, way = [*anaphors, there], how if how is Way.DONKEY and term.surely("indefinite") else way
        for anaphor, link in self.links:
            source = link.way in _REPEATING and source_of(link)
            top = site(term, anaphors)
            if source and top and not source.contains(top) and any(map(source.contains, [term, *anaphors])):
                anaphors = [*anaphors, anaphor]
        return way, site(term, anaphors)

    def _naming(self, phrase: Phrase, variable: Var) -> Value:
        """A determiner or a negative term, made to speak of the variable as one of its things."""
        own = self._formula(phrase.value)
        text = next(text for kind, text in _NAMING if not kind or phrase.surely(kind))
        naming = Template.read(text, {"own": type_of(own)}).unreduced([own])
        return Value(
            Use(replace(phrase.rule, translation=Template.of(naming), binds=not phrase.rule.is_word), (variable,)),
            phrase.value.parts,
        )

    def rebuilt(self, phrase: Phrase, instead: Mapping[Phrase, Value] = _AS_IT_IS) -> Value:
        """What stands in the phrase's place, with some other values for the phrases in it."""
        is_gone = phrase in self.moved and phrase not in instead
        return self.bound(phrase) if is_gone else self.own(phrase, instead)

    def bound(self, antecedent: Phrase) -> Value:
        return variable_term(self.binding.book, self.variables[antecedent])

    def own(self, phrase: Phrase, instead: Mapping[Phrase, Value] = _AS_IT_IS) -> Value:
        if phrase in instead:
            return instead[phrase]
        if any(map(phrase.contains, instead)):
            return self._built(phrase, instead)
        if phrase not in self.built:
            self.built[phrase] = self._built(phrase, _AS_IT_IS)
        return self.built[phrase]

    def _built(self, phrase: Phrase, instead: Mapping[Phrase, Value]) -> Value:
        parts = tuple([self.rebuilt(child, instead) for child in phrase.children])
        value = phrase.value if parts == phrase.value.parts else Value(phrase.value.use, parts)
        if phrase in self.chosen:
            value = Value(self._anaphor(phrase, self.chosen[phrase]), parts)
        for way, antecedent in reversed(self.binders.get(phrase, ())):
            rule = self.binding.rules[_BINDERS[way].get(phrase.category, "S15")]
            term = () if way in (Way.SUBJECT, Way.STAYING) else (self._term(antecedent, way, instead),)
            value = Value(Use(_costing(rule, 0), (self.variables[antecedent],)), (*term, value))
        return value

    def _term(self, term: Phrase, way: Way, instead: Mapping[Phrase, Value]) -> Value:
        """In a condition, a bare plural is no rule of its own."""
        value = self.own(term, instead)
        if way is Way.DONKEY and term.is_made_by("generic"):
            return Value(Use(_costing(self.binding.rules["bare"], term.rule.cost)), value.parts)
        return value

    def _formula(self, value: Value) -> Term:
        formula = self.algebras.translate(value)
        assert formula
        return formula

    def _anaphor(self, phrase: Phrase, link: Link) -> Use:
        rule, antecedent, cost = phrase.rule, link.antecedent, phrase.rule.cost + link.cost
        if link.way is Way.ANY and phrase.category == "T":
            return Use(_costing(self.binding.rules["bare"], cost))
        if link.way is Way.ANY:
            return Use(replace(rule, translation=self.binding.some, cost=cost))
        if link.way is Way.FREE:
            return Use(_costing(rule, cost))
        if is_other(phrase):
            apart = self._formula(self.meanings.of(phrase, link))
            own = self.algebras.template(Use(rule))[0]
            assert own
            told = with_constants(own.term, lambda each: apart if each.name == OTHER else each)
            return Use(replace(rule, translation=Template.of(told), cost=cost))
        if link.way in _BINDERS:
            bound = replace(rule, translation=self.binding.bound[rule.category], cost=cost)
            return Use(bound, (self.variables[antecedent],))
        return Use(self._copy(phrase, link, cost))

    def _copy(self, phrase: Phrase, link: Link, cost: float) -> Copy:
        rule, formula = phrase.rule, self._formula(self.meanings.of(phrase, link))
        name = next((part for part in formula.subterms() if isinstance(part, Const)), None)
        genders = phrase.book.features["gender"].allowed(phrase.bits)
        is_name = link.antecedent and link.antecedent.surely("name")
        assumes = ((name, genders[0]),) if name and is_name and len(genders) == 1 else ()
        sources = [each.referent for each in link.parts] if link.way is Way.SEVERAL else [link.antecedent]
        label = f"{rule.name}={'+'.join(_head(self.own(each)).name for each in sources if each)}"
        spellings = rule.spellings if isinstance(rule, Word) else (("", phrase.bits),)
        return Copy(
            label, (), rule.category, Template(formula, formula), cost=cost, spellings=spellings, assumes=assumes
        )


def _costing(rule: Rule, cost: float) -> Rule:
    return rule if rule.cost == cost else replace(rule, cost=cost)


def _head(value: Value) -> Rule:
    """The first word of a phrase that is no determiner or adverb, to call it by."""
    while value.parts:
        value = next(
            (part for part in value.parts if part.use.rule.category not in ("T/CN", "IAV", "t/t")), value.parts[0]
        )
    return value.use.rule
