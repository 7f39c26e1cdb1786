"""A formula as a clause. Every formula has one, in every style."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from atn.reasoning.saying.drafters.base import Subject, first_sayable
from atn.reasoning.saying.drafters.predicates import Predicates
from atn.reasoning.saying.drafters.quantified import Quantified, sole_condition
from atn.reasoning.saying.drafters.tenses import be, quality
from atn.reasoning.saying.drafts import (
    Draft,
    Introduction,
    Leaf,
    Mention,
    Phrase,
    UnsayableError,
    is_open,
    paired,
    walk,
)
from atn.reasoning.saying.lexis import MODALS
from atn.reasoning.saying.skeletons import Kind, atom, is_letter, kind_of, operands
from atn.reasoning.saying.spelling import VERBATIM
from logic.substitution import Builder, with_constants
from logic.terms import (
    And,
    Apply,
    Binder,
    Bound,
    Connective,
    Const,
    Equals,
    Exists,
    ForAll,
    Has,
    Iff,
    Implies,
    Lambda,
    Necessarily,
    Not,
    Operator,
    Or,
    Term,
    Var,
    Will,
    conjuncts,
)
from logic.types import E

_AMOUNTS = {"more": "greater than", "as-many": "at least"}


class Clauses(Predicates):
    def clause(self, formula: Term) -> Draft:
        if formula not in self.drafted:
            self.drafted[formula] = self._clause(formula)
        return self.drafted[formula]

    def embedded(self, formula: Term) -> Draft:
        return paired(self.clause(formula))

    def _clause(self, formula: Term) -> Draft:
        with suppress(UnsayableError):
            return self._only(formula)
        if quantifier := self.quantified(formula):
            return self._quantifying(quantifier, formula)
        with suppress(UnsayableError):
            return self._about_its_subject(formula)
        match formula:
            case Connective():
                return self._connected(formula)
            case Operator():
                return self._modal(formula)
            case Equals(one, other):
                return self._said(self.argument(one), be(Phrase("identity", self.argument(other))))
        return self._atomic(formula)

    def _said(self, subject: Draft, predicate: Draft) -> Draft:
        match predicate:
            case Phrase("S10", (Leaf() | Phrase() as phrase, ",", Phrase() as place)) if isinstance(subject, Mention):
                if not any(isinstance(part, Mention) and part.referent is subject.referent for part in walk(place)):
                    return Phrase("fronted/adverb", place, ",", self._said(subject, phrase))
        return Phrase("S4", subject, self.tenses.finite(predicate))

    def _about_its_subject(self, formula: Term) -> Draft:
        subject = first_subject(formula)
        if subject is None or subject.loose:
            raise UnsayableError
        return self._said(self.argument(subject), self.predicate(Subject(subject), formula))

    def _only(self, formula: Term) -> Draft:
        """*Alice is the doctor*, or *only Alice sings*."""
        if isinstance(formula, ForAll) and isinstance(formula.body, Iff):
            for thing in (part for side in formula.body.parts if isinstance(side, Equals) for part in side.parts):
                if not thing.loose and (condition := sole_condition(formula, thing)):
                    with suppress(UnsayableError):
                        return self._said(self.argument(thing), self.predicate(Subject(thing), formula))
                    variable = self.standing_for(thing)
                    if variable is not thing:
                        body = Builder().instantiate(condition, variable)
                        only = Phrase("only", "only", Phrase("sole", self.argument(thing)))
                        return self._said(only, self.predicate(Subject(variable), body))
        raise UnsayableError

    def _quantifying(self, quantifier: Quantified, formula: Term, word: str = "") -> Draft:
        ways = [partial(self._as_subject, quantifier, word)]
        if not word:
            ways.append(partial(self._about_its_subject, formula))
        if quantifier.determiner == "the" or not (self.style.explicit or quantifier.is_symmetric):
            ways.append(partial(self._as_subject, quantifier, word, may_be_passive=True))
        return first_sayable(*ways, partial(self._in_front, quantifier, word))

    def _as_subject(self, quantifier: Quantified, word: str, may_be_passive: bool = False) -> Draft:
        if not self.stays(quantifier, anyhow=bool(word)):
            raise UnsayableError
        assert quantifier.scope
        self.introduce(quantifier.variable, quantifier.restriction, quantifier.is_plural)
        subject = Subject(quantifier.variable, (), quantifier.determiner == "no", may_be_passive)
        predicate = self.predicate(subject, quantifier.scope)
        if quantifier.determiner == "every" and self.style.explicit and _is_denial(predicate):
            raise UnsayableError
        return self._said(self.term(quantifier, word or _as_first(quantifier)), predicate)

    def _in_front(self, quantifier: Quantified, word: str) -> Draft:
        """The logician's way, which suits any scope."""
        if (said := quantifier.scope) is None or (quantifier.is_symmetric and self.style.there):
            term = self.term(quantifier._replace(restriction=quantifier.conditions))
            return Phrase("dummy", "there", self.tenses.finite(be(Phrase("there", term))))
        quantifier = quantifier._replace(determiner="every") if quantifier.determiner == "all" else quantifier
        term = self.term(quantifier, word or _as_first(quantifier))
        if quantifier.determiner == "every" and not word:
            inner = self.quantified(said) if self.style.explicit else None
            scope = self._in_front(inner, "") if inner and inner.determiner == "a" else self.embedded(said)
            fronted = Phrase("for-every", "for", term, ",", scope)
            if quantifier.restriction or quantifier.variable.type is not E:
                return fronted
            return Introduction(quantifier.variable, self._being_such(term, scope), fronted)  # Not "for everything".
        return self._being_such(term, self.clause(said))

    def _being_such(self, term: Draft, clause: Draft) -> Draft:
        return self._said(term, be(Phrase("being-such", "such that", clause)))

    def _connected(self, formula: Connective) -> Draft:
        with suppress(UnsayableError):
            return self._with_shared_predicate(formula)
        if isinstance(formula, Implies):
            return Phrase(
                "subordinate",
                self.lexis.word("if", "Sub"),
                self.clause(formula.left),
                ", then",
                self.embedded(formula.right),
            )
        if isinstance(formula, Iff):
            return self._subordinate("if and only if", formula.left, formula.right)
        if isinstance(formula, Or):
            first, *others, last = self._in_order([*map(self.clause, operands(formula))])
            word, rest = ", or" if any(map(_is_heavy, (first, *others))) else "or", paired(last)
            for one in reversed(others):
                rest = Phrase("S11/or", paired(one), word, rest)
            return Phrase("S11/or", "either", first, word, rest)
        *others, whole = self._in_order([*map(self.clause, conjuncts(formula))])
        for one in reversed(others):
            whole = Phrase("S11", one, ", and" if _is_heavy(one) else "and", whole)
        return whole

    def _in_order(self, clauses: list[Draft]) -> list[Draft]:
        return sorted(clauses[::-1] if self.style.swapped else clauses, key=is_open)

    def _subordinate(self, word: str, main: Term, other: Term) -> Draft:
        first, conjunction = self.embedded(main), self.lexis.made("Sub", word)
        return Phrase("final", first, *[","] * _is_heavy(first), conjunction, self.embedded(other))

    def _with_shared_predicate(self, formula: Connective) -> Draft:
        """*Both John and Mary walk*."""
        one, other = map(first_subject, formula.parts)
        if not (isinstance(formula, And | Or) and isinstance(one, Const) and isinstance(other, Const)):
            raise UnsayableError
        both = Const("they" if isinstance(formula, And) else "it", E)
        left = with_constants(formula.left, lambda word: both if word is one else word)
        right = with_constants(formula.right, lambda word: both if word is other else word)
        if left is not right or one is other or any(isinstance(part, Binder | Not) for part in left.subterms()):
            raise UnsayableError
        predicate = self.predicate(Subject(both), left)
        if any(isinstance(part, Mention) and part.referent is both for part in walk(predicate)):
            raise UnsayableError
        rule, first, second = ("S13/and", "both", "and") if isinstance(formula, And) else ("S13", "either", "or")
        return self._said(Phrase(rule, first, Mention(one), second, Mention(other)), predicate)

    def _modal(self, formula: Operator) -> Draft:
        tenses = self.tenses
        match formula:
            case Not(Necessarily(Not(body))):
                return self._it_is("possible", body)
            case Necessarily(Not(body)):
                return self._it_is("impossible", body)
            case Necessarily(body):
                return self._it_is("necessary", body)
            case Not(Necessarily(body)):
                return self._it_is("necessary", body, tenses.negated)
            case Not(ForAll() as body) if (every := self.quantified(body)) and every.variable.type is E:
                return self._quantifying(every._replace(determiner="every"), body, "not-every")
            case Not(Const() | Var() as letter) if is_letter(letter.name):
                return self._lone(letter, "false")
            case Not(Will(body)):
                return self._it_is("the case", body, lambda phrase: tenses.negated(tenses.modal("will", phrase)))
            case Not(Has(body)):
                return self._it_is("the case", body, lambda phrase: self._perfect(phrase, is_denied=True))
            case Will(body):
                return self._it_is("the case", body, partial(tenses.modal, "will"))
            case Has(body):
                return self._it_is("the case", body, self._perfect)
        return self._it_is("the case", formula.body, tenses.negated)

    def _perfect(self, phrase: Draft, is_denied: bool = False) -> Draft:
        has: Draft = self.lexis.word("has", "Aux")
        return Phrase("auxiliary", Phrase("not", has, "not") if is_denied else has, phrase)

    def _it_is(self, verdict: str, formula: Term, shaped: Callable[[Draft], Draft] = lambda same: same) -> Draft:
        predicate = be(Phrase("extraposed", self.lexis.made("Verdict", verdict), "that", self.embedded(formula)))
        return Phrase("dummy", "it", self.tenses.finite(shaped(predicate)))

    def _atomic(self, formula: Term) -> Draft:
        """One that is not said of an individual."""
        name, arguments = atom(formula)
        frame, text = "".join(kind_of(each).value for each in arguments), name.replace("-", " ")
        if not frame:
            return self._lone(formula)
        if frame == "p" and self.lexis.first(name, ["t/t"]):
            return Phrase("S9", self.lexis.made("t/t", text), ",", self.embedded(arguments[0]))
        if frame == "p" and name in MODALS:
            return self._it_is("the case", arguments[0], partial(self.tenses.modal, name))
        if frame == "p" and name and not is_letter(name):
            return self._it_is(_VERDICTS.get(name, text.removesuffix(" that")), arguments[0])
        if frame == "pp" and (self.lexis.first(name, ["Sub"]) or name.endswith("-that")):
            return self._subordinate(text.replace("so much", "so much so"), *arguments)
        if frame == "PP" and name in _AMOUNTS:
            one, other = (self.argument(Apply(Const("how-many", E), each)) for each in arguments)
            return self._said(one, self.being(_AMOUNTS[name], other))
        if frame == "ep" and name == "according-to":
            return Phrase("according", "according to", self.argument(arguments[0]), ",", self.embedded(arguments[1]))
        if frame == "eP" and self.lexis.first(name, ["Tough"]) and isinstance(arguments[1], Lambda):
            adjective, doing = (
                self.lexis.made("Tough", text.removesuffix(" to")),
                self._infinitive(arguments[0], arguments[1]),
            )
            predicate = be(Phrase("extraposed/for", adjective, "for", self.argument(arguments[0]), doing))
            return Phrase("dummy", "it", self.tenses.finite(predicate))
        say = self.predicate if kind_of(arguments[0]) is Kind.INDIVIDUAL else self.said_of
        return self._said(self.argument(arguments[0]), say(Subject(arguments[0]), formula))

    def _lone(self, formula: Term, value: str = "true") -> Draft:
        name = atom(formula)[0]
        if found := self.lexis.first(name, ["Weather"]):
            return Phrase("dummy", "it", Phrase("weather", self.lexis.having(found[1], "third")))
        text = VERBATIM + name if is_letter(name) else f"“{name}”"
        term = self.lexis.made("T", text, "third") if name else Mention(formula)
        return self._said(term, quality(self.lexis.made("ADJ", value)))


_VERDICTS = {"imperative": "requested", "in-progress": "coming to be the case"}


def _as_first(quantifier: Quantified) -> str:
    """*A whale is a mammal* would be about them all."""
    return "some" if quantifier.determiner == "a" else ""


def _is_denial(predicate: Draft) -> bool:
    return getattr(predicate, "rule", "") == "not/phrase"


def _is_heavy(clause: Draft) -> bool:
    return is_open(clause) or any(getattr(part, "rule", "")[:3] in ("S11", "S12") for part in walk(clause))


def first_subject(formula: Term) -> Term | None:
    """The subject of the first predicate that is not in a quantifier's noun."""
    match formula:
        case Exists(_, And(_, scope)) | ForAll(_, Implies(_, scope)):
            subjects = [first_subject(part) for part in conjuncts(scope)]
            return next((each for each in subjects if each and not each.loose), None)
        case Equals(one, _) if kind_of(one) is Kind.INDIVIDUAL or one.loose:
            return _measured(one)
        case Connective(part, _) | Operator(part) | Binder(_, part):
            return first_subject(part)
    match atom(formula):
        case ">" | "≥", [one, _]:
            return _measured(one)
        case _, [*_, Lambda(), Lambda(_, scope)]:
            return first_subject(scope)
        case _, [first, *_]:
            return first if isinstance(first, Bound) or kind_of(first) is Kind.INDIVIDUAL else first_subject(first)
    return None


def _measured(term: Term) -> Term:
    """What has the degree, if the term is one."""
    name, arguments = atom(term)
    return arguments[0] if name == "degree" and arguments else term
