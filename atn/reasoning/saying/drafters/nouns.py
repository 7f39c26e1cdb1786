"""Common nouns, from the conditions on a variable: a head, its adjectives, and a relative clause for the rest."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import reduce
from itertools import permutations

from atn.reasoning.saying.drafters.base import Drafter, Referent, Subject
from atn.reasoning.saying.drafters.quantified import Quantified, quantified
from atn.reasoning.saying.drafters.tenses import COORDINATIONS
from atn.reasoning.saying.drafts import Draft, Gap, Introduction, Leaf, Letter, Mention, Phrase, UnsayableError
from atn.reasoning.saying.lexis import ordinal
from atn.reasoning.saying.skeletons import SET, atom, is_letter
from atn.words.spelling import SUPERLATIVE
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Equals,
    ForAll,
    Implies,
    Lambda,
    Not,
    Or,
    Postulate,
    Term,
    Var,
    conjuncts,
    spine,
)
from logic.types import E, T

_OTHER_UNARY = ("IV", "ADJ", "IV-Prt", "PP")
_LIKELIER = 1.0
"""How much likelier a noun must be than a verb of its spelling, for a predicate of unknown class to be the noun."""
_FAR_FETCHED = 2.5
_GAP_FREE = (
    "S2", "S11", "S11/or", "S13", "S13/and", "ask", "being-such", "content", "extraposed", "final", "for-every",
    "identity", "possessive", "restricted", "subordinate", "there", "wonder",
)  # fmt: skip
"""No relative clause is about a place inside these."""


class Nouns(Drafter):
    def quantified(self, formula: Term) -> Quantified | None:
        found = quantified(formula, self.opened, self.noun_among)
        return (
            found._replace(determiner="all") if found and found.determiner == "every" and self.owner(found) else found
        )

    def owner(self, quantifier: Quantified) -> Term | None:
        """Whose they are, if that and a noun are all that its restriction says."""
        if self.style.is_blunt:
            return None
        for noun, owned in permutations(quantifier.restriction) if len(quantifier.restriction) == 2 else ():
            match atom(owned):
                case "of", [thing, Const() | Var() as owner] if thing is quantifier.variable and owner is not thing:
                    return owner if self.is_noun(noun, quantifier.variable) else None
        return None

    def unary_category(self, word: Const, as_head: bool = False) -> str:
        """CN, or one of the other categories of one-place words. The head of a term is a noun if it can well be."""
        noun, other = self.lexis.first(word.name, ["CN"]), self.lexis.first(word.name, _OTHER_UNARY)
        adjective = self.lexis.first(word.name, ["ADJ"])
        if other and adjective and adjective[1].forms[0].cost <= other[1].forms[0].cost:
            other = adjective  # What is sour or open seldom sours or opens.
        if word.postulate is Postulate.NOUN:
            return "CN"
        if not other:
            first, _, rest = word.name.partition("-")
            verb = self.lexis.first(first, ["TV", "IV", "CN", "ADJ"]) if rest and not noun else None
            return "IV" if word.postulate is Postulate.EXTENSIONAL or (verb and verb[0].endswith("V")) else "CN"
        if not noun or word.postulate is Postulate.EXTENSIONAL:
            return other[0]
        lead = other[1].forms[0].cost - noun[1].forms[0].cost
        if other[0] == "ADJ":
            return "CN" if lead > _LIKELIER or (as_head and lead > 0) else "ADJ"
        if not as_head and self.lexis.is_mass(noun[1]) and lead < _FAR_FETCHED:
            return other[0]  # One sooner smokes than is smoke.
        if {"person", "animal"}.issuperset(self.lexis.values(noun[1], "sort")):
            return "CN" if lead > (-_FAR_FETCHED if as_head else -_LIKELIER) else other[0]
        return "CN" if lead > (-_LIKELIER / 2 if as_head else _LIKELIER) else other[0]

    def noun_among(self, conditions: Sequence[Term], variable: Term) -> Term | None:
        """The first that is surely a noun; or else the first that can be one."""
        nouns = [each for each in conditions if self.is_noun(each, variable)]
        words = [(each, spine(each)[0]) for each in nouns]
        sure = [each for each, word in words if not isinstance(word, Const) or self.unary_category(word) == "CN"]
        return next(iter(sure or nouns), None)

    def is_noun(self, condition: Term, variable: Term) -> bool:
        if isinstance(condition, Or):
            return all(self.is_noun(part, variable) for part in condition.parts)
        match spine(condition):
            case Const() as word, [thing] if thing is variable:
                return self.unary_category(word, as_head=True) == "CN"
            case Const(name), [Lambda() as noun, thing] if thing is variable and self.lexis.first(
                name, ["CN/CN", "Ranking"]
            ):
                return self._is_one_noun(noun)
        return False

    def _is_one_noun(self, noun: Lambda) -> bool:
        variable, body = self.opened(noun)
        return self.is_noun(body, variable)

    def head(self, condition: Term, plural: bool) -> Draft:
        """The noun of a condition that `is_noun`."""
        if isinstance(condition, Or):
            return Phrase("nouns/or", self.head(condition.left, plural), "or", self.head(condition.right, plural))
        match atom(condition):
            case name, [_, Lambda() as noun]:
                operator = self.lexis.made("CN/CN", name)
                return Phrase("operator", operator, self.head(self.opened(noun)[1], plural))
        return self.lexis.noun(atom(condition)[0], plural)

    def introduce(self, variable: Var, conditions: Sequence[Term], plural: bool) -> Term | None:
        """Settle what a variable is called. Returns the condition that gives its noun, if there is one."""
        head = self.noun_among(conditions, variable)
        noun = self.head(head, plural) if head else None
        leaf = noun if isinstance(noun, Leaf) else None
        pronoun = "they" if plural else self.lexis.pronoun(leaf) if leaf else "it"
        self.referents[variable] = Referent(pronoun if variable.type is E else "", leaf, plural)
        return head

    def noun(self, variable: Var, conditions: Sequence[Term], plural: bool = False) -> Draft:
        head, key = self.introduce(variable, conditions, plural), (variable, *conditions, plural)
        if key not in self.drafted:
            self.drafted[key] = self._noun(variable, conditions, head, plural)
        return self.drafted[key]

    def _noun(self, variable: Var, conditions: Sequence[Term], head: Term | None, plural: bool) -> Draft:
        rest = [each for each in conditions if each is not head]
        plain = self.head(head, plural) if head else self.lexis.noun(_SORTS.get(variable.type, "thing"), plural)
        lettered = _lettered(plain, variable) if head or plural or variable.type is not E else Letter(variable, None)
        noun: Draft = Introduction(variable, plain, lettered)
        rankings = {each: word for each in rest if head and (word := self._ranking(each, variable, conditions))}
        rest = [each for each in rest if each not in rankings]
        for condition in reversed(rest.copy() if head else []):
            with suppress(UnsayableError):
                noun = self.premodified(noun, condition, variable)
                rest.remove(condition)
        for word in rankings.values():
            noun = Phrase("operator", self.lexis.made("CN/CN", word), noun)
        with suppress(UnsayableError):
            if rest:
                noun = self._postmodified(noun, rest[0], variable)
                del rest[0]
        return self._with_clause(noun, variable, reduce(And, rest)) if rest else noun

    def _ranking(self, condition: Term, variable: Var, conditions: Sequence[Term]) -> str:
        """*Second* or *tallest*, if the condition ranks it among the things that meet all the others."""
        others = {each for each in conditions if each is not condition}
        match condition:
            case Equals(rank, Const(number)) if number.isdecimal():
                match atom(rank):
                    case "rank", [thing, Lambda() as among] if thing is variable:
                        return ordinal(int(number)) * (set(conjuncts(self.instantiated(among, variable))) == others)
            case ForAll(_, Implies(And(among, Not(Equals(one, other))), compared)) if {one, other} == {
                variable,
                Bound(0),
            }:
                name, sides = atom(compared)
                match [atom(side) for side in sides] if name == ">" else None:
                    case [
                        ("degree", [mine, Lambda(_, Apply(Const(word), Bound(0))) as scale]),
                        ("degree", [Bound(0), same]),
                    ]:
                        is_among = set(conjuncts(self.instantiated(Lambda(E, among), variable))) == others
                        return self.lexis.compared(word, SUPERLATIVE) * (
                            is_among and mine is variable and same is scale
                        )
        return ""

    def premodified(self, noun: Draft, condition: Term, variable: Term) -> Draft:
        if (
            isinstance(condition, Not)
            and isinstance(condition.body, Equals)
            and self._are_fellows(*condition.body.parts)
        ):
            return Phrase("adjective", self.lexis.made("ADJ", "other"), noun)
        match spine(condition):
            case Const(name) as word, [thing] if thing is variable and self.unary_category(word) == "ADJ":
                if (found := self.lexis.first(name, ["ADJ"])) and "attributive" in self.lexis.values(found[1], "use"):
                    return Phrase("adjective", found[1], noun)
            case Const("related-to"), [Lambda() as kind, thing] if thing is variable and self._is_one_noun(kind):
                if not self.style.is_blunt:
                    return Phrase("compound", self.head(self.opened(kind)[1], False), noun)
        raise UnsayableError

    def _are_fellows(self, one: Term, other: Term) -> bool:
        """Whether these are the only two variables with some noun, so that *other* tells of which."""
        nouns = {
            each: referent.noun.forms[0].name.removesuffix("s")
            for each, referent in self.referents.items()
            if referent.noun
        }
        return (
            one is not other
            and isinstance(one, Var)
            and {each for each in nouns if nouns[each] == nouns.get(one)} == {one, other}
        )

    def _postmodified(self, noun: Draft, condition: Term, variable: Var) -> Draft:
        """*A cat in a garden*, *a student other than Alice*."""
        if isinstance(condition, Not) and isinstance(condition.body, Equals) and variable in condition.body.parts:
            other = condition.body.left if condition.body.right is variable else condition.body.right
            if other.size == 1 and other is not variable:
                return Phrase("modifier", noun, Phrase("pp", self.lexis.made("Prep", "other than"), Mention(other)))
        match self.predicate(Subject(variable), condition):
            case Phrase("be", (_, Phrase("place") as place)) if not self.style.explicit or atom(condition)[0] == "of":
                return Phrase("modifier", noun, *place.parts)
        raise UnsayableError

    def _with_clause(self, noun: Draft, variable: Var, condition: Term) -> Draft:
        with suppress(UnsayableError):
            is_subject, word, clause = self.relative(variable, condition)
            return Phrase("relative" if is_subject else "S3", noun, word, clause)
        return Phrase("such-that", noun, "such that", self.clause(condition))

    def relative(self, variable: Var, condition: Term) -> tuple[bool, str, Draft]:
        """Whether the variable is the subject, the relative pronoun, and what follows that."""
        is_person = self.is_person(variable)
        with suppress(UnsayableError):
            return (
                True,
                "who" if is_person else "that",
                self.tenses.finite(self.predicate(Subject(variable), condition)),
            )
        return False, "whom" if is_person else "that", gapped(self.clause(condition), variable)

    def is_person(self, variable: Var) -> bool:
        noun = self.referents[variable].noun
        return bool(noun and self.lexis.pronoun(noun) != "it" and not is_letter(noun.forms[0].name))


_SORTS = {T: "proposition", SET: "property"}


def _lettered(noun: Draft, variable: Var) -> Draft:
    if isinstance(noun, Phrase):
        return noun.with_parts([*noun.parts[:-1], _lettered(noun.parts[-1], variable)])
    assert isinstance(noun, Leaf)
    return Letter(variable, noun)


def gapped(draft: Draft, variable: Var) -> Draft:
    """A clause with a gap for the first object that is this variable, in each of its verb phrases."""
    if isinstance(draft, Mention) and draft.referent is variable and draft.subject not in (None, variable):
        return Gap()
    if isinstance(draft, Phrase) and draft.rule in COORDINATIONS:
        return draft.with_parts([gapped(part, variable) for part in draft.parts])
    if isinstance(draft, Phrase) and draft.rule not in _GAP_FREE and "," not in draft.items:
        parts = draft.parts
        for place, part in enumerate(parts):
            with suppress(UnsayableError):
                return draft.with_parts([*parts[:place], gapped(part, variable), *parts[place + 1 :]])
    raise UnsayableError
