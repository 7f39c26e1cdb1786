"""A derivation built again, with its anaphors bound by rules or given the meanings of their antecedents."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from atn.derivations.uses import Rule, Use
from atn.derivations.values import Algebras, Value
from atn.grammars.english.links import Link, Way, site
from atn.grammars.english.phrases import Phrase
from atn.rules.binding import numbered
from atn.rules.book import Book, Word
from logic.checking import type_of
from logic.templates import Template
from logic.terms import (
    Const,
    Lambda,
    Term,
    Var,
)
from logic.types import CONCEPT, PROPERTY, Function, intension, relation

_QUANTIFIERS = {"t": "S14", "CN": "S15", "IV": "S16", "Asking": "S14/asking"}
_BINDERS = {
    Way.SUBJECT: {"IV": "self", "CN": "self/noun"},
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
_REPEATING = {
    Way.THOSE: ("λP[own(it) ∧ P{it}]", "λP ∀x[said(x) → P{x}]"),
    Way.CLAUSE: ("it{^own}", "said"),
}
"""What takes the antecedent's place in its clause, and what the anaphor means, given the clause as a function of it."""
_ADVERB = intension(Function(PROPERTY, relation(CONCEPT)))
_FIRST_VARIABLE = 10_000


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Copy(Word):
    """An anaphor with the meaning of its antecedent. A tree shows both: he=John."""

    assumes: tuple[tuple[Const, str], ...] = ()
    """The name that it stands for, with the gender that it gives it."""


class Binding:
    """What a grammar has to bind with."""

    def __init__(self, book: Book) -> None:
        self.variable = book.variables["T"]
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
        self.variables: dict[Phrase | None, Var] = {}
        self.binders: dict[Phrase | None, list[tuple[Way, Phrase]]] = {}
        """What is bound at each phrase, outermost first: its subject, and then terms in the order in which they end."""
        self.moved: set[Phrase] = set()
        self.built: dict[Phrase, Value] = {}
        for place, phrase in enumerate(phrases):
            bound = [anaphor for anaphor, link in chosen.items() if link.antecedent is phrase and link.way in _BINDERS]
            if bound and phrase.is_stored:
                self.variables[phrase] = phrase.parent.value.use.variables[0]  # type: ignore[union-attr]
            elif bound:
                self.variables[phrase] = numbered(binding.variable.gap, _FIRST_VARIABLE + place)
                way = max((chosen[anaphor].way for anaphor in bound), key=lambda way: way is not Way.QUANTIFY)
                if way is Way.SUBJECT:
                    self.binders.setdefault(phrase, []).insert(0, (way, phrase))
                    continue
                self.binders.setdefault(site(phrase, bound), []).append((way, phrase))
                if way is Way.STAYING:
                    naming = phrase if phrase.surely("negative") else phrase.children[0]
                    self.built[naming] = self._naming(naming, self.variables[phrase])
                else:
                    self.moved.add(phrase)

    def _naming(self, phrase: Phrase, variable: Var) -> Value:
        """A determiner or a negative term, made to speak of the variable as one of its things."""
        own = self._formula(phrase.value)
        text = next(text for kind, text in _NAMING if not kind or phrase.surely(kind))
        naming = Template.read(text, {"own": type_of(own)}).unreduced([own])
        return Value(
            Use(replace(phrase.rule, translation=Template.of(naming), binds=not phrase.rule.is_word), (variable,)),
            phrase.value.parts,
        )

    def rebuilt(self, phrase: Phrase) -> Value:
        """What stands in the phrase's place."""
        if phrase in self.moved:
            return Value(Use(self.binding.variable.rule, (self.variables[phrase],)), ())
        return self._own(phrase)

    def _own(self, phrase: Phrase) -> Value:
        if phrase not in self.built:
            value = self._anaphor(phrase, self.chosen[phrase]) if phrase in self.chosen else self._from_parts(phrase)
            for way, antecedent in reversed(self.binders.get(phrase, ())):
                rule = self.binding.rules[_BINDERS[way].get(phrase.category, "S15")]
                term = () if way in (Way.SUBJECT, Way.STAYING) else (self._term(antecedent, way),)
                value = Value(Use(_costing(rule, 0), (self.variables[antecedent],)), (*term, value))
            self.built[phrase] = value
        return self.built[phrase]

    def _from_parts(self, phrase: Phrase) -> Value:
        parts = tuple([self.rebuilt(child) for child in phrase.children])
        return phrase.value if parts == phrase.value.parts else Value(phrase.value.use, parts)

    def _term(self, term: Phrase, way: Way) -> Value:
        """In a condition, a bare plural is no rule of its own."""
        value = self._own(term)
        if way is Way.DONKEY and term.rule.name == "generic":
            return Value(Use(_costing(self.binding.rules["bare"], term.rule.cost)), value.parts)
        return value

    def _meaning(self, antecedent: Phrase, way: Way) -> Term:
        """In "Most dogs bark. They bite", they are the dogs that bark."""
        if way is Way.COPY:
            return self._formula(self._own(antecedent))
        part = antecedent.children[-1] if way is Way.THOSE else antecedent
        own, (inner, outer) = self._formula(self._own(part)), _REPEATING[way]
        variable = Var("(repeated)", CONCEPT if way is Way.THOSE else _ADVERB)
        stand_in = Template.read(inner, {"own": type_of(own), "it": variable.type}).unreduced([own, variable])

        def with_stand_in(value: Value) -> Value:
            if value is self._own(antecedent):
                return Value(value.use, (), self.algebras.reducer.reduce(stand_in))
            return Value(value.use, tuple(map(with_stand_in, value.parts))) if value.parts else value

        clause = next(each for each in antecedent.ancestors() if each.category == "t")
        said = self.algebras.reducer.abstract(Lambda, variable, self._formula(with_stand_in(self._own(clause))))
        return self.algebras.reducer.reduce(Template.read(outer, {"said": type_of(said)}).unreduced([said]))

    def _formula(self, value: Value) -> Term:
        formula = self.algebras.translate(value)
        assert formula
        return formula

    def _anaphor(self, phrase: Phrase, link: Link) -> Value:
        rule, antecedent = phrase.rule, link.antecedent
        spellings = rule.spellings if isinstance(rule, Word) else (("", phrase.bits),)
        if link.way is Way.ANY:
            return Value(Use(replace(rule, translation=self.binding.some, cost=rule.cost + link.cost)), ())
        if antecedent is None:
            return Value(Use(_costing(rule, rule.cost + link.cost)), ())
        if link.way not in (Way.COPY, *_REPEATING):
            bound = replace(rule, translation=self.binding.bound[rule.category], cost=rule.cost + link.cost)
            return Value(Use(bound, (self.variables[antecedent],)), ())
        source = self._own(antecedent)
        formula = self._meaning(antecedent, link.way)
        name = next((part for part in formula.subterms() if isinstance(part, Const)), None)
        genders = phrase.book.features["gender"].allowed(phrase.bits)
        assumes = ((name, genders[0]),) if name and antecedent.surely("name") and len(genders) == 1 else ()
        label = f"{rule.name}={_head(source).name}"
        copy = Copy(
            label,
            (),
            rule.category,
            Template(formula, formula),
            cost=rule.cost + link.cost,
            spellings=spellings,
            assumes=assumes,
        )
        return Value(Use(copy), ())


def _costing(rule: Rule, cost: float) -> Rule:
    return rule if rule.cost == cost else replace(rule, cost=cost)


def _head(value: Value) -> Rule:
    """The first word of a phrase that is no determiner or adverb, to call it by."""
    while value.parts:
        value = next(
            (part for part in value.parts if part.use.rule.category not in ("T/CN", "IAV", "t/t")), value.parts[0]
        )
    return value.use.rule
