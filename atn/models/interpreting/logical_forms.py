"""From a formula of English to its logical form: descriptions, superlatives and amounts are found again in it."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from atn.models.interpreting import forms
from atn.models.interpreting.forms import (
    All,
    Amount,
    Atom,
    Best,
    Comparison,
    Degree,
    Either,
    Every,
    Form,
    No,
    Quantity,
    Question,
    Ref,
    Share,
    Some,
    The,
    Total,
    all_of,
)
from atn.models.sql.rows import MIRRORED
from atn.words import dictionary
from logic import terms as t
from logic.checking import type_of
from logic.counting import at_least
from logic.models import ModelError, spelling
from logic.quantifiers import NUMERAL, comparison, measured, member
from logic.terms import Apply, Bound, Const, Down, Term, Up, spine
from logic.types import CONCEPT, E, T, relation

Scope = tuple[Ref | Quantity, ...]
"""What each bound variable stands for, the nearest first."""

DATE = re.compile(r"\d{4}-\d\d(?:-\d\d)?")
_TOPS = {"the-most": ">", "the-fewest": "<"}
_BEYOND = "a database relates individuals and numbers only, so it cannot interpret"


class Reader:
    """Reads one formula. With "only", a description that fits a thing must fit no other."""

    def __init__(self, words: Collection[str]) -> None:
        self._is_exclusive = "only" in words
        self._names: dict[str, Ref] = {}
        self.is_past = False

    def question(self, formula: Term) -> Question:
        if measured(formula):
            return Question(All(), (), self._amount(formula, ()))
        if (of := type_of(formula)) is T:
            return Question(self._form(formula, ()))
        first, second = Ref(), Ref()
        if of is relation(E, E):
            return Question(self._form(member(member(formula)), (first, second)), (first, second))
        if of not in (relation(E), relation(CONCEPT)):
            raise ModelError(f"a phrase of type {of} is neither true nor false, nor a set of individuals")
        return Question(self._form(member(formula), (first,)), (first,))

    def _form(self, term: Term, scope: Scope) -> Form:
        ref = Ref()
        match term:
            case t.Not(t.Not(body)):
                return self._form(body, scope)
            case t.Not(body):
                return No(self._form(body, scope))
            case t.And(left, right):
                return self._superlative(left, right, scope) or all_of(self._form(one, scope) for one in term.parts)
            case t.Or():
                return Either(tuple(self._form(one, scope) for one in term.parts))
            case t.Implies(left, right):
                return self._form(t.Or(t.Not(left), right), scope)
            case t.Iff(left, right):
                return self._form(t.And(t.Implies(left, right), t.Implies(right, left)), scope)
            case t.Has(body):
                self.is_past = True
                return self._form(body, scope)
            case t.Will() | t.Necessarily():
                raise ModelError("a database says nothing of the future, nor of what is necessary")
            case t.ForAll(_, t.Iff(body, t.Equals(one, other))) if Bound(0) in (one, other):
                return self._description(body, self._amount(other if one is Bound(0) else one, (ref, *scope)), scope)
            case t.ForAll(_, t.Implies(restriction, body)):
                return Every(ref, self._form(restriction, (ref, *scope)), self._form(body, (ref, *scope)))
            case t.ForAll(_, body):
                return Every(ref, All(), self._form(body, (ref, *scope)))
            case t.Exists() if enough := at_least(term):
                size = Total("COUNT", ref, self._form(enough.body, (ref, *scope)))
                others = [self._form(other, scope) for other in enough.others]
                return all_of([Comparison(size, ">=", Quantity(Fraction(enough.number))), *others])
            case t.Exists(_, body):
                return self._existential(ref, body, scope)
            case t.Equals(left, right) if left is right:
                return All()
            case t.Equals(left, right):
                return _equation(self._amount(left, scope), self._amount(right, scope))
            case _ if said := comparison(term):
                return Comparison(self._amount(said.left, scope), said.sign, self._amount(said.right, scope))
        return self._atom(term, scope)

    def _description(self, body: Term, thing: Amount, scope: Scope) -> Form:
        ref = thing if isinstance(thing, Ref) and not thing.name else Ref()
        form: Form = The(ref, self._form(body, (ref, *scope)))
        if self._is_exclusive:
            other = Ref()
            form = all_of(
                [form, No(Some(other, all_of([self._form(body, (other, *scope)), No(_equation(other, ref))])))]
            )
        return form if ref is thing else Some(ref, all_of([form, _equation(ref, thing)]))

    def _existential(self, ref: Ref, body: Term, scope: Scope) -> Form:
        """*More than $20* is no thing that is sought, but a bound on what it is said of."""
        if isinstance(body, t.And) and (said := comparison(body.left)) and said.sign != "=":
            for one, sign, other in ((said.left, said.sign, said.right), (said.right, MIRRORED[said.sign], said.left)):
                if one is Bound(0) and isinstance(bound := self._amount(other, (ref, *scope)), Quantity):
                    return self._form(body.right, (replace(bound, sign=sign), *scope))
        form = self._form(body, (ref, *scope))
        return Some(ref, form) if ref in forms.free(form) else form

    def _superlative(self, noun: Term, claim: Term, scope: Scope) -> Form | None:
        """The claim says the noun again, of the rivals."""
        head, arguments = spine(claim)
        if isinstance(head, Const) and head.name in ("foremost", "hindmost") and len(arguments) == 3:
            ref, sign = self._ref(arguments[2], scope), ">" if head.name == "foremost" else "<"
            return Best(ref, self._form(noun, scope), _degree(ref, arguments[0]), sign, is_plural=True)
        match claim:
            case t.ForAll(_, t.Implies(t.And(_, t.Not(t.Equals())), said)) if found := comparison(said):
                rival = Ref()
                left, right = (self._amount(side, (rival, *scope)) for side in (found.left, found.right))
                for own, sign, other in ((left, ">", right), (right, "<", left)):
                    if isinstance(own, Degree) and isinstance(own.of, Ref) and other == replace(own, of=rival):
                        return Best(own.of, self._form(noun, scope), own, sign)
        return None

    def _atom(self, term: Term, scope: Scope) -> Form:
        head, given = spine(term)
        if not isinstance(head, Const) or not given:
            raise ModelError("the reading is not first-order, so a database cannot express it")
        word, arguments, ref = spelling(head.name), given[::-1], Ref()
        match word, arguments:
            case _, [members, among] if word in _TOPS:
                return self._top(_TOPS[word], t.And(member(members), member(among)), scope)
            case "related-to", [thing, Up(t.Lambda(_, t.Equals(_, name)))]:
                return Atom(word, (self._thing(thing, scope), self._thing(name, (ref, *scope))))
            case "related-to", [thing, Up(noun)]:
                related = Atom(word, (self._thing(thing, scope), ref))
                return Some(ref, all_of([self._form(member(noun), (ref, *scope)), related]))
            case _, [Up(Const("it")), Up(t.Lambda(_, t.Equals(one, other))), place] if one is other:  # is there in
                return Atom(word, (self._thing(one, (ref, *scope)), self._thing(place, scope)))
            case "toward", _:
                word = "to"
            case "between", [thing, low, high]:
                return self._between("", self._thing(thing, scope), low, high, scope)
            case "in-between", [subject, Up(verb), low, high] if event := self._event(subject, verb, scope):
                return self._between(f"{event.word}-", event.arguments[-1], low, high, scope)
            case _, [subject, Up(verb), when] if event := self._event(subject, verb, scope):
                return Atom(f"{event.word}-{word}", (event.arguments[-1], self._thing(when, scope)))
            case "except" | "besides" | "same-as", [one, other]:
                equation = _equation(self._thing(one, scope), self._thing(other, scope))
                return equation if word == "same-as" else No(equation)
            case "other", [thing] if others := [one for one in scope if one is not self._thing(thing, scope)]:
                return No(_equation(self._thing(thing, scope), others[0]))
            case _, [one, other] if adjective := _compared(word):
                left, right = (Degree(self._amount(side, scope), adjective) for side in (one, other))
                return Comparison(left, ">", right)
        return Atom(word, tuple(self._thing(argument, scope, word) for argument in arguments))

    def _event(self, subject: Term, verb: Term, scope: Scope) -> Atom | None:
        """What an adverb is said of, if that is one verb or adjective, and no agent of it is named."""
        with suppress(ModelError):
            agent = self._thing(subject, scope)
            event = self._form(member(verb), (agent, *scope)) if _is_property(verb) else None
            is_unnamed = isinstance(agent, Ref) and not agent.name
            if isinstance(event, Atom) and (len(event.arguments) == 1 or (is_unnamed and agent is scope[0])):
                return event
        return None

    def _between(self, verb: str, thing: Ref | Quantity, low: Term, high: Term, scope: Scope) -> Form:
        ends = {"since": low, "until": high}
        return all_of(Atom(verb + word, (thing, self._thing(end, scope))) for word, end in ends.items())

    def _top(self, sign: str, body: Term, scope: Scope) -> Form:
        """*The most* compares the nearest thing that its phrase is about with that thing's rivals."""
        ref = Ref()
        size = Total("AMOUNT", ref, self._form(body, (ref, *scope)))
        last = forms.conjuncts(size.body)[-1]
        named = [one for one in forms.walk(last) if isinstance(one, Ref) and one.name]
        about = [one for one in scope if isinstance(one, Ref) and one in forms.free(size)] or named[:1]
        if not about:
            raise ModelError("nothing says what has the most or the fewest")
        return Best(about[0], All(), size, sign)

    def _ref(self, term: Term, scope: Scope) -> Ref:
        if not isinstance(found := self._thing(term, scope), Ref):
            raise ModelError("a number cannot be ranked")
        return found

    def _thing(self, term: Term, scope: Scope, of: str = "") -> Ref | Quantity:
        if not isinstance(found := self._amount(term, scope, of), Ref | Quantity):
            raise ModelError(f"{_BEYOND} a degree or a count here")
        return found

    def _amount(self, term: Term, scope: Scope, of: str = "") -> Amount:
        match term:
            case Up(body) | Down(body):
                return self._amount(body, scope, of)
            case Bound(index):
                return scope[index]
            case Const(name, type) if type is E:
                if re.fullmatch(NUMERAL, name) and not re.match(r"0\d", name):
                    return Quantity(Fraction(name))
                return Quantity(name) if DATE.fullmatch(name) else self._names.setdefault(name, Ref(name))
            case Apply(Apply(Const("degree"), adjective), thing):
                return _degree(self._amount(thing, scope), adjective)
            case Apply(Const("percent"), number) if isinstance(found := self._amount(number, scope), Quantity):
                return Quantity(Fraction(found.value) / 100, unit="percent")
            case Apply(Apply(Const("amount" | "labelled"), Up(Const(unit))), number):  # 5 miles, floor 2
                if isinstance(found := self._amount(number, scope), Quantity):
                    return replace(found, unit=unit)
        if sets := measured(term):
            sizes = [Total("COUNT", ref, self._form(body, (ref, *scope))) for body in sets for ref in [Ref()]]
            return Share(*sizes) if sizes[1:] else sizes[0]
        head = spine(term)[0]
        raise ModelError(f"{_BEYOND} {of or (head.name if isinstance(head, Const) else 'the reading')!r} here")


def _is_property(term: Term) -> bool:
    return isinstance(term, t.Lambda) or (isinstance(term, Const) and term.type is not E)


def _equation(left: Amount, right: Amount) -> Form:
    for one, other in ((left, right), (right, left)):
        if isinstance(one, Ref) and not one.name and isinstance(other, Degree):
            return Comparison(one, "is", other)
    return Comparison(left, "=", right)


def _degree(of: Amount, adjective: Term) -> Degree:
    head, arguments = spine(adjective.body if isinstance(adjective, Up) else adjective)
    words: Sequence[Term] = [each.body for each in arguments if isinstance(each, Up)]
    match head, words:
        case Const(word), []:
            return Degree(of, spelling(word))
        case Const("as-to"), [Const(noun), Const(word)]:
            return Degree(of, spelling(word), spelling(noun))
    raise ModelError(f"{_BEYOND} the degree of a phrase")


def _compared(word: str) -> str | None:
    """Of older-than, old."""
    found = dictionary.analyses(word.removesuffix("-than")) if word.endswith("-than") else ()
    lemmas = [each.lemma for each in found if each.form == "comparative" and each.part_of_speech == "ADJ"]
    return "good" if "good" in lemmas else next(iter(lemmas), None)
