"""Pronouns and ellipsis. Each finds an antecedent, and the derivation is built again with the rule that binds it.

An indefinite reaches as far as it does in discourse representation theory (Kamp 1981): on through a conjunction, and
from a condition or a restriction into its scope, where it has universal force. That is read off the formula.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from heapq import heappop, heappush

from atn.derivations.uses import Rule, Use
from atn.derivations.values import Algebras, Value
from atn.grammars.english import antecedents
from atn.grammars.english.choices import choices
from atn.grammars.english.links import Link, Way, site
from atn.grammars.english.phrases import Phrase, phrases_of
from atn.rules.binding import numbered
from atn.rules.book import Book, Word
from atn.rules.entries import own_translation
from logic.checking import type_of
from logic.reading import read
from logic.templates import Template
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Down,
    Exists,
    ForAll,
    Has,
    Implies,
    Lambda,
    Not,
    Postulate,
    Term,
    Up,
    Var,
    Will,
    spine,
)
from logic.types import CONCEPT, PROPERTY, E, relation

_QUANTIFIERS = {"t": "S14", "CN": "S15", "IV": "S16", "Asking": "S14/asking"}
_BINDERS = {
    Way.SUBJECT: {"IV": "self", "CN": "self/noun"},
    Way.QUANTIFY: _QUANTIFIERS,
    Way.SPECIFIC: _QUANTIFIERS,
    Way.DONKEY: {"t": "donkey", "IV": "donkey/verb"},
    Way.STAYING: {"t": "staying", "IV": "staying/verb"},
}
_THING, _IT = Const("(thing)", relation(CONCEPT), Postulate.NOUN), Const("(it)", E, Postulate.NAME)
"""These mark the places of an indefinite and a pronoun in a formula."""
_NAMING = (
    ("negative", "λP own(^λy[ˇy = ˇxn ∧ P{y}])"),
    ("counting", "λQ λP[own(Q)(P) ∧ [Q{xn} ∧ P{xn}]]"),
    ("", "λQ λP[Q{xn} ∧ P{xn}]"),
)
_FIRST_VARIABLE = 10_000
_CHOICE = 30


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Copy(Word):
    """An anaphor with the meaning of its antecedent. A tree shows both: he=John."""

    assumes: tuple[tuple[Const, str], ...] = ()
    """The name that it stands for, with the gender that it gives it."""


class Discourse:
    def __init__(self, book: Book) -> None:
        self.book, self.variable = book, book.variables["T"]
        self.rules = {pattern.name: pattern for pattern in reversed(book.patterns)}
        pronoun = self.variable.rule.translation
        assert pronoun
        self.bound = {"T": pronoun, "T/CN": Template.of(Lambda(PROPERTY, pronoun.term))}
        """What a pronoun means once it is bound, and what *the* does."""
        self.some = next(word for word in book.words if (word.name, word.category) == ("any", "T/CN")).translation

    def resolutions(self, value: Value, algebras: Algebras, cataphora: bool) -> Iterator[Value]:
        """Cheapest first. There are none if a reflexive has no antecedent."""
        phrases, reach = phrases_of(value, self.book), partial(self._reach, algebras)
        unsettled = {each: found for each in phrases if (found := choices(each, phrases, reach, cataphora)) is not None}
        if not unsettled:
            yield value
            return
        for links in _cheapest_first(list(unsettled.values())):
            algebras.budget.spend(_CHOICE + len(phrases))
            chosen = dict(zip(unsettled, links, strict=True))
            if _are_consistent(chosen):
                whole = _Rebuilder(self, chosen, phrases, algebras).rebuilt(phrases[-1])
                if not any(isinstance(part, Var) for part in (algebras.translate(whole) or _IT).subterms()):
                    yield whole

    def _reach(self, algebras: Algebras, term: Phrase, pronoun: Phrase) -> Way | None:
        top = site(term, [pronoun])
        marks = {term: read("λP ∃x[thing(x) ∧ P{x}]", {"thing": _THING}), pronoun: own_translation(_IT)}

        def marked(phrase: Phrase) -> Value:
            if phrase in marks:
                return Value(phrase.value.use, (), marks[phrase])
            if not phrase.contains(term) and not phrase.contains(pronoun):
                return phrase.value
            return Value(phrase.value.use, tuple([marked(child) for child in phrase.children]))

        formula = top and algebras.translate(marked(top))
        return _way(formula) if formula else None


def _way(formula: Term) -> Way | None:
    """Go down to the smallest part that has both marks, and on to the indefinite, counting the changes of polarity."""
    flips, is_below = 0, False
    while parts := [part for part in formula.parts if _mentions(part, _THING)]:
        head = spine(formula)[0]
        if isinstance(head, Const) and head.name == _THING.name:
            return Way.DONKEY if flips % 2 else Way.QUANTIFY
        part, kind = parts[0], type(formula)
        is_flip = kind is Not or (kind is Implies and part is formula.left)
        is_fork = not is_below and not _mentions(part, _IT)
        if is_fork and kind is Implies and not is_flip and not flips:
            return Way.DONKEY if _way(And(formula.right, formula.left)) is Way.QUANTIFY else None  # A dog barks if it …
        is_open = kind in (And, Exists, Has, Will, Lambda, Up) or (kind is Apply and _is_veridical(head))
        if not (is_open or (not is_below and (is_flip or (kind in (ForAll, Implies) and not is_fork)))):
            return None
        flips, is_below, formula = flips + is_flip, is_below or is_fork, part
    return None


def _mentions(term: Term, mark: Const) -> bool:
    return any(isinstance(part, Const) and part.name == mark.name for part in term.subterms())


def _is_veridical(head: Term) -> bool:
    """An attitude is not, nor a modal, nor a determiner such as *most*."""
    if not isinstance(head, Const):
        return False
    takes = getattr(head.type, "argument", None)
    return head.postulate is not Postulate.SUBJECT and takes is not relation(E)


def _cheapest_first(choices: Sequence[Sequence[Link]]) -> Iterator[list[Link]]:
    """Each way to take one of each."""
    agenda = [(0.0, (0,) * len(choices))] if all(choices) else []
    while agenda:
        _, ranks = heappop(agenda)
        yield [links[rank] for links, rank in zip(choices, ranks, strict=True)]
        for place, rank in enumerate(ranks):
            if rank + 1 < len(choices[place]):
                following = (*ranks[:place], rank + 1, *ranks[place + 1 :])
                heappush(agenda, (sum(each[n].cost for each, n in zip(choices, following, strict=True)), following))
            if rank:
                break


def _are_consistent(chosen: Mapping[Phrase, Link]) -> bool:
    """A term has one gender and binds in one way, and "he saw him" is of two people."""

    def referent(phrase: Phrase | None) -> Phrase | None:
        while phrase and phrase in chosen and chosen[phrase].referent:
            phrase = chosen[phrase].referent
        return phrase

    genders: dict[Phrase | None, int] = {}
    ways: dict[Phrase | None, Way] = {}
    for anaphor, link in chosen.items():
        if not link.referent:
            continue
        term = referent(anaphor)
        genders[term] = genders.get(term, 0) | anaphor.field("gender")
        if anaphor.book.features.clash(genders[term]):
            return False
        if (
            link.way in (Way.SPECIFIC, Way.DONKEY, Way.STAYING)
            and ways.setdefault(link.antecedent, link.way) is not link.way
        ):
            return False
        if not anaphor.surely("reflexive") and _are_one(referent(antecedents.local_subject(anaphor)), term):
            return False
    return True


def _are_one(term: Phrase | None, other: Phrase | None) -> bool:
    """A name is one individual wherever it stands."""
    return term is other or bool(
        term and other and term.surely("name") and term.rule is other.rule and not term.children
    )


class _Rebuilder:
    def __init__(
        self, discourse: Discourse, chosen: Mapping[Phrase, Link], phrases: Sequence[Phrase], algebras: Algebras
    ) -> None:
        self.discourse, self.chosen, self.algebras = discourse, chosen, algebras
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
                self.variables[phrase] = numbered(discourse.variable.gap, _FIRST_VARIABLE + place)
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
        own = self.algebras.translate(phrase.value)
        assert own
        text = next(text for kind, text in _NAMING if not kind or phrase.surely(kind))
        naming = Template.read(text, {"own": type_of(own)}).unreduced([own])
        return Value(
            Use(replace(phrase.rule, translation=Template.of(naming), binds=not phrase.rule.is_word), (variable,)),
            phrase.value.parts,
        )

    def rebuilt(self, phrase: Phrase) -> Value:
        """What stands in the phrase's place."""
        if phrase in self.moved:
            return Value(Use(self.discourse.variable.rule, (self.variables[phrase],)), ())
        return self._own(phrase)

    def _own(self, phrase: Phrase) -> Value:
        if phrase not in self.built:
            value = self._anaphor(phrase, self.chosen[phrase]) if phrase in self.chosen else self._from_parts(phrase)
            for way, antecedent in reversed(self.binders.get(phrase, ())):
                rule = self.discourse.rules[_BINDERS[way].get(phrase.category, "S15")]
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
            return Value(Use(_costing(self.discourse.rules["bare"], term.rule.cost)), value.parts)
        return value

    def _those(self, term: Phrase) -> Term | None:
        """In "Most dogs bark. They bite", they are the dogs that bark."""
        clause = next(each for each in term.ancestors() if each.category == "t")
        noun, each = self.algebras.translate(self._own(term.children[-1])), Var("(each)", CONCEPT)
        assert noun
        one = Lambda(PROPERTY, And(Apply(noun, each), Apply(Down(Bound(0)), each)))

        def with_one(value: Value) -> Value:
            if value is self._own(term):
                return Value(value.use, (), one)
            return Value(value.use, tuple(map(with_one, value.parts))) if value.parts else value

        said, reducer = self.algebras.translate(with_one(self._own(clause))), self.algebras.reducer
        assert said
        return reducer.reduce(
            Lambda(PROPERTY, reducer.abstract(ForAll, each, Implies(said, Apply(Down(Bound(0)), each))))
        )

    def _anaphor(self, phrase: Phrase, link: Link) -> Value:
        rule, antecedent = phrase.rule, link.antecedent
        spellings = rule.spellings if isinstance(rule, Word) else (("", phrase.bits),)
        if link.way is Way.ANY:
            return Value(Use(replace(rule, translation=self.discourse.some, cost=rule.cost + link.cost)), ())
        if antecedent is None:
            return Value(Use(_costing(rule, rule.cost + link.cost)), ())
        if link.way not in (Way.COPY, Way.THOSE):
            bound = replace(rule, translation=self.discourse.bound[rule.category], cost=rule.cost + link.cost)
            return Value(Use(bound, (self.variables[antecedent],)), ())
        source = self._own(antecedent)
        formula = self._those(antecedent) if link.way is Way.THOSE else self.algebras.translate(source)
        assert formula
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
