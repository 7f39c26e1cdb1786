"""A formula as a verb phrase: what it says of one subject."""

from __future__ import annotations

from contextlib import suppress
from functools import partial

from atn.reasoning.saying.drafters.base import Subject, first_sayable
from atn.reasoning.saying.drafters.operators import Operators
from atn.reasoning.saying.drafters.quantified import Quantified, sole_condition
from atn.reasoning.saying.drafters.tenses import bare, be, is_simple, quality
from atn.reasoning.saying.drafts import Draft, Leaf, Phrase, UnsayableError, ends_in_clause, is_open, paired
from atn.reasoning.saying.lexis import MODALS
from atn.reasoning.saying.skeletons import SET, Kind, atom, kind_of, operands
from atn.words.spelling import COMPARATIVE
from logic.terms import (
    And,
    Apply,
    Bound,
    Connective,
    Const,
    Equals,
    Has,
    Lambda,
    Not,
    Or,
    Postulate,
    Term,
    Var,
    Will,
    applied,
    conjuncts,
    spine,
)
from logic.types import E

_COMPARISONS = {">": "greater than", "≥": "at least"}


class Predicates(Operators):
    def predicate(self, subject: Subject, formula: Term) -> Draft:
        self.budget.spend(formula.size)
        if not subject.pending and (unique := sole_condition(formula, subject.term)):
            return self._sole(unique)
        if quantifier := self.quantified(formula):
            if not self.stays(quantifier, subject.has_tense):
                raise UnsayableError
            return first_sayable(*[partial(self._with_object, subject, each) for each in quantifier.divisions()])
        match formula:
            case Equals(one, other) if subject.term in (one, other) and kind_of(one) is Kind.INDIVIDUAL:
                return self._identical(subject, other if one is subject.term else one)
            case Apply() if phrase := self._compared(subject, formula):
                return phrase
            case Apply() if kind_of(atom(formula)[1][0]) is Kind.INDIVIDUAL and atom(formula)[0] not in _COMPARISONS:
                return self.said_of(subject, formula)
            case Equals() if phrase := self._measured(subject, formula):
                return phrase
        if subject.pending:
            return self._taken_up(subject, formula)
        return self._compound(subject, formula)

    def stays(self, quantifier: Quantified, anyhow: bool = False) -> bool:
        """Whether the style lets a quantifier stand in the place of its variable."""
        if quantifier.scope is None or quantifier.variable.type is not E:
            return False
        return (
            quantifier.determiner == "the" or anyhow or not (self.style.explicit and self._is_over_another(quantifier))
        )

    def _is_over_another(self, quantifier: Quantified) -> bool:
        scope = quantifier.scope
        while scope and (inner := self.quantified(scope)):
            if inner.determiner not in ("the", quantifier.determiner):
                return quantifier.determiner in ("a", "every")
            scope = inner.scope
        return False

    def _with_object(self, subject: Subject, quantifier: Quantified) -> Draft:
        assert quantifier.scope
        if not self.style.in_place and quantifier.determiner != "the":
            raise UnsayableError
        is_denied = subject.is_denied and quantifier.determiner in ("a", "the")
        subject = subject._replace(pending=(*subject.pending, quantifier), is_denied=is_denied)
        return self.predicate(subject, quantifier.scope)

    def _taken_up(self, subject: Subject, formula: Term) -> Draft:
        """*Find a unicorn and eat it*: an indefinite reaches on through a conjunction."""
        if not isinstance(formula, And) or subject.is_denied or any(each.determiner != "a" for each in subject.pending):
            raise UnsayableError
        first, rest = self.predicate(subject, formula.left), self.predicate(subject._replace(pending=()), formula.right)
        if is_open(first) or not is_simple(first):
            raise UnsayableError
        return Phrase("S12", first, "and", rest)

    def _compound(self, subject: Subject, formula: Term) -> Draft:
        match formula:
            case Not(Or() as denied):
                return self._joined(subject, denied, "S12/nor", "neither", "nor", Not)
            case Not(denied):
                return self._denied(subject, denied)
            case And():
                return self._joined(subject, formula, "S12", "", "and")
            case Or():
                return self._joined(subject, formula, "S12/or", "either", "or")
            case Has(Not()) | Will(Not()):
                raise UnsayableError  # *Did not* and *loved no one* deny the tense too.
            case Has(earlier):
                return self.tenses.past(self.predicate(subject._replace(has_tense=True), earlier))
            case Will(later):
                return self.tenses.modal("will", paired(self.predicate(subject._replace(has_tense=True), later)))
        match atom(formula):
            case "in-progress", [event]:
                phrase = bare(self.predicate(subject, event))
                if is_simple(phrase):
                    return be(Phrase("progressive", phrase))
            case name, [event] if kind_of(event) is Kind.PROPOSITION and name in MODALS:
                return self.tenses.modal(name, paired(self.predicate(subject, event)))
            case name, [event] if kind_of(event) is Kind.PROPOSITION and self.lexis.first(name, ["t/t"]):
                return self._medial("ever" if name == "sometimes" and subject.is_denied else name, subject, event)
        raise UnsayableError

    def _denied(self, subject: Subject, formula: Term) -> Draft:
        subject = subject._replace(is_denied=True)
        match atom(formula):
            case "sometimes", [event]:
                return self._medial("never", subject, event)
        phrase = self.predicate(subject, formula)
        if (quantifier := self.quantified(formula)) and quantifier.determiner == "the":
            raise UnsayableError  # *Does not love the woman* takes her for granted.
        return self.tenses.negated(phrase)

    def _medial(self, word: str, subject: Subject, event: Term) -> Draft:
        adverb, phrase = self.lexis.made("t/t", word.replace("-", " ")), bare(self.predicate(subject, event))
        match phrase:
            case Phrase("be"):
                return be(Phrase("medial", adverb, phrase.parts[0]))
        if not is_simple(phrase):
            raise UnsayableError
        return Phrase("medial", adverb, phrase)

    def _joined(
        self, subject: Subject, formula: Connective, rule: str, first: str, word: str, around: type[Not] | None = None
    ) -> Draft:
        if shared := _with_shared_verb(formula, around):
            return self.said_of(subject, shared)
        parts = list(formula.parts) if around else operands(formula)
        phrases = self._nominal(subject, parts) if isinstance(formula, And) else []
        phrases = sorted([*phrases, *[self.predicate(subject, part) for part in parts]], key=is_open)
        if len(phrases) == 1:
            return phrases[0]
        if any(getattr(each, "rule", "").startswith("S12") or ends_in_clause(each) for each in phrases[:-1]):
            raise UnsayableError
        *others, last = phrases
        opening = [first] if first and len(others) == 1 else []
        whole = Phrase(rule, *opening, others.pop(), word, last if rule == "S12" else paired(last))
        for phrase in reversed(others):
            whole = Phrase(rule, phrase, ",", whole)
        return whole

    def _nominal(self, subject: Subject, conditions: list[Term]) -> list[Draft]:
        """*Be an old friend of Bob*, if a noun and its modifiers are among the conditions. It takes those out."""
        thing = subject.term
        head = next((each for each in conditions if self.is_noun(each, thing) and not isinstance(each, Or)), None)
        if not head or (isinstance(word := spine(head)[0], Const) and self.unary_category(word) != "CN"):
            return []
        noun, used = self.head(head, self.is_plural(thing)), [head]
        for condition in reversed(conditions):
            if condition is not head and not isinstance(condition, Not):
                with suppress(UnsayableError):
                    noun = self.premodified(noun, condition, thing)
                    used.append(condition)
        for condition in conditions:
            match atom(condition):
                case "of", [owned, owner] if owned is thing and not isinstance(owner, Lambda):
                    noun = self._modified(noun, "of", self.argument(owner, thing))
                    used.append(condition)
                    break
        if len(used) == 1:
            return []
        conditions[:] = [each for each in conditions if each not in used]
        return [self.nominal(noun, self.is_plural(thing))]

    def _sole(self, condition: Term) -> Draft:
        """*Be the king*."""
        variable, body = self.opened(Lambda(E, condition))
        if not any(self.is_noun(each, variable) for each in conjuncts(body)):
            raise UnsayableError
        return be(Phrase("identity", self._the(self.noun(variable, conjuncts(body)))))

    def _identical(self, subject: Subject, other: Term) -> Draft:
        term = self.objects(subject, [other])(other)
        if any(each.determiner == "every" for each in subject.pending):
            return self.being("identical to", term)
        return be(Phrase("identity", term))

    def _compared(self, subject: Subject, formula: Term) -> Draft | None:
        """*Be more careful than Bob*, *be greater than three*."""
        name, sides = atom(formula)
        if name not in _COMPARISONS or len(sides) != 2:
            return None
        match atom(sides[0]), atom(sides[1]):
            case ("degree", [one, Lambda() as scale]), ("degree", [other, same]) if same is scale:
                adjective, is_greater = self._adjective(scale), one is subject.term
                if adjective and (is_greater or (other is subject.term and name == ">")):
                    standard, text = other if is_greater else one, adjective.forms[0].name
                    more = self.lexis.compared(text, COMPARATIVE) if is_greater else f"less {text}"
                    words = f"{more} than" if name == ">" else f"at least as {text} as"
                    return self.being(words, self.objects(subject, [standard])(standard))
        if sides[0] is not subject.term:
            return None
        return self.being(_COMPARISONS[name], self.objects(subject, sides[1:])(sides[1]))

    def _measured(self, subject: Subject, formula: Equals) -> Draft | None:
        """*Be six feet tall*."""
        match atom(formula.left):
            case "degree", [thing, Lambda() as scale] if thing is subject.term and atom(formula.right)[0] == "amount":
                if not subject.pending and (adjective := self._adjective(scale)):
                    return quality(Phrase("measured", self.argument(formula.right), adjective))
        return None

    def _adjective(self, scale: Lambda) -> Leaf | None:
        variable, body = self.opened(scale)
        name, arguments = atom(body)
        found = self.lexis.first(name, ["ADJ"]) if arguments == [variable] else None
        return found and found[1]


def _with_shared_verb(formula: Connective, around: type[Not] | None) -> Term | None:
    """One predicate for two that differ only in their last object: *love both John and Mary*."""
    (head, one), (same, other) = spine(formula.left), spine(formula.right)
    is_plain = isinstance(head, Const) and head.postulate is not Postulate.SUBJECT and head.name not in _COMPARISONS
    if not (is_plain and head is same and len(one) == len(other) == 2 and one[1] is other[1]):
        return None
    if not all(isinstance(each, Const | Var) and kind_of(each) is Kind.INDIVIDUAL for each in (one[0], other[0])):
        return None
    both: Term = type(formula)(Apply(Bound(0), one[0]), Apply(Bound(0), other[0]))
    return applied(head, Lambda(SET, around(both) if around else both), one[1])
