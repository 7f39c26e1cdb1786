"""The meanings that anaphors get, put together from phrases of the text as a rule's translation is from its parts."""

from __future__ import annotations

from collections.abc import Container, Mapping
from functools import lru_cache, reduce
from typing import Protocol

from atn.derivations.uses import Rule, Use
from atn.derivations.values import Value
from atn.grammars.english.links import Link, Way, is_denied
from atn.grammars.english.others import is_other
from atn.grammars.english.phrases import Phrase
from atn.grammars.english.positions import distributors, is_plural, noun_of
from atn.rules.binding import numbered
from atn.rules.book import Book
from logic.templates import Template
from logic.terms import Var
from logic.types import Type

_CATEGORIES = {"α": "T", "β": "T", "ζ": "CN", "η": "CN", "δ": "IV", "φ": "t", "γ": "IAV", "κ": "Asking"}
"""A part's letter tells its category, as in the rule files."""
_SOME, _ALL = "λP ∃x[ζ(x) ∧ P{x}]", "λP ∀x[ζ(x) → P{x}]"
_FIRST_VARIABLE = 20_000


class Text(Protocol):
    """A derivation that is being built again."""

    @property
    def chosen(self) -> Mapping[Phrase, Link]: ...
    @property
    def moved(self) -> Container[Phrase]: ...
    def own(self, phrase: Phrase, instead: Mapping[Phrase, Value] = ...) -> Value: ...
    def bound(self, antecedent: Phrase) -> Value: ...


class Meanings:
    def __init__(self, book: Book, text: Text) -> None:
        self.book, self.text = book, text

    def of(self, anaphor: Phrase, link: Link) -> Value:
        """For *other*, it is what the constant stands for."""
        if is_other(anaphor):
            return self._made("λx ¬ζ(x)", ζ=self._members(link))
        if link.way is Way.CLAUSE:
            return self._said(link, has_noun=not (anaphor.parent and anaphor.parent.children[0].children))
        if link.way is Way.INSTEAD and anaphor.parent and link.antecedent:
            sentence, fragment, _ = anaphor.parent.children
            return self.text.own(sentence, {link.antecedent: self.text.own(fragment)})
        if anaphor.category in ("Group", "They"):
            return self._members(link)
        if anaphor.category != "T":
            assert link.antecedent
            return self.text.own(link.antecedent)
        return self._any(link) if is_denied(anaphor) else self._each(link)

    def _each(self, link: Link) -> Value:
        """The term that says something of each thing that a link stands for."""
        if link.way is Way.SEVERAL:
            return self._joined("∧", [*map(self._each, link.parts)])
        if link.way is Way.THOSE:
            return self._made(_ALL, ζ=self._said(link))
        assert link.antecedent
        if link.way is Way.COPY and link.antecedent.category == "CN":
            return self._made(_ALL, ζ=self.text.own(link.antecedent))
        return self.text.own(link.antecedent) if link.way is Way.COPY else self.text.bound(link.antecedent)

    def _any(self, link: Link) -> Value:
        """The term that says something of one or another of them."""
        if link.way is Way.SEVERAL:
            return self._joined("∨", [*map(self._any, link.parts)])
        if link.way is Way.THOSE:
            return self._made(_SOME, ζ=self._said(link))
        return self._one_of(link.antecedent) if link.way is Way.COPY and link.antecedent else self._each(link)

    def _members(self, link: Link) -> Value:
        """The noun that is true of them."""
        if link.way is Way.SEVERAL:
            return reduce(lambda ζ, η: self._made("λx[ζ(x) ∨ η(x)]", ζ=ζ, η=η), map(self._members, link.parts))
        if link.way is Way.THOSE:
            return self._said(link)
        noun = link.way is Way.COPY and link.antecedent and is_plural(link.antecedent) and noun_of(link.antecedent)
        return self.text.own(noun) if noun else self._made("λx α(^λy[ˇx = ˇy])", α=self._any(link))

    def _one_of(self, term: Phrase) -> Value:
        if term.is_made_by("S13/and"):
            return self._joined("∨", [*map(self._one_of, term.children)])
        if term in self.text.moved:
            return self.text.bound(term)
        if not is_plural(term) and term.category == "T":
            return self.text.own(term)
        if (link := self.text.chosen.get(term)) and term.surely("pronoun") and link.way is not Way.FREE:
            return self._any(link)
        noun = term if term.category == "CN" else noun_of(term)
        return (
            self._made(_SOME, ζ=self.text.own(noun)) if noun else self._made("λP ¬α(^λx ¬P{x})", α=self.text.own(term))
        )

    def _said(self, link: Link, has_noun: bool = True) -> Value:
        """A clause as a function of one of its phrases. In "Most dogs bark. They bite", it gives the dogs that bark."""
        term, source = link.antecedent, source_of(link)
        assert term
        if term.category == "Wh":
            return self._made("λx κ(ˇx)", κ=self.text.own(source))
        if term.category == "IV":
            adverb = self.book.variables["IAV"]
            variable = numbered(adverb.gap, _FIRST_VARIABLE)
            stand_in = self._made("γ(^δ)", γ=Value(Use(adverb.rule, (variable,)), ()), δ=self.text.own(term))
            return self._made(f"λgn:{variable.type} φ", variable, φ=self.text.own(source, {term: stand_in}))
        variable = numbered(self.book.variables["T"].gap, _FIRST_VARIABLE + term.start)
        subjects = {part.referent: self._each(part) for part in link.parts if part.way is Way.SUBJECT}
        instead = {each: self._one_of(each) for each in distributors(term)} | {term: variable_term(self.book, variable)}
        said = self.text.own(source, instead | {each: subject for each, subject in subjects.items() if each})
        said = self._made("α(^δ)", α=subjects[None], δ=said) if None in subjects else said
        if has_noun and (noun := noun_of(term)):
            return self._made("λxn[ζ(xn) ∧ φ]", variable, ζ=self.text.own(noun), φ=said)
        return self._made("λxn φ", variable, φ=said)

    def _joined(self, connective: str, terms: list[Value]) -> Value:
        return reduce(lambda β, α: self._made(f"λP[α(P) {connective} β(P)]", α=α, β=β), reversed(terms))

    def _made(self, text: str, *variables: Var, **parts: Value) -> Value:
        types = tuple((letter, self.book.categories[_CATEGORIES[letter]].type) for letter in parts)
        return Value(Use(_rule(text, types), variables), tuple(parts.values()))


@lru_cache(maxsize=256)
def _rule(text: str, types: tuple[tuple[str, Type], ...]) -> Rule:
    return Rule(text, (), "", Template.read(text, dict(types)))


def variable_term(book: Book, variable: Var) -> Value:
    return Value(Use(book.variables["T"].rule, (variable,)), ())


def source_of(link: Link) -> Phrase:
    """The phrase that a link repeats: its antecedent, or the clause of that, or only the verb phrase."""
    term = link.antecedent
    assert term
    if link.way is Way.COPY:
        return term
    if any(not part.referent for part in link.parts):  # It has the anaphor's own subject.
        return next(each for each in term.ancestors() if each.parent and each.parent.is_made_by("S12", "relative"))
    return next(each for each in term.ancestors() if each.category in ("t", "Asking"))
