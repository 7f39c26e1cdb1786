"""A postulate about propositions, properties or sets is put in wherever its word is used."""

from __future__ import annotations

from abc import abstractmethod

from atn.reasoning.english.postulates import WORD, Force, Rewriting
from atn.reasoning.english.signature import Setting
from atn.reasoning.english.walk import Walk
from logic.checking import type_of
from logic.substitution import with_constants
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Down,
    Has,
    Lambda,
    Not,
    Or,
    Term,
    Up,
    applied,
)
from logic.types import CONCEPT, PROPERTY, PROPOSITION, E, Type, argument_types


class Rewriter(Walk):
    @abstractmethod
    def _bare(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        """A use of a word, with none of its postulates."""

    def _with_postulates(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        rules = [
            ("the presupposition: " * (rule.force is Force.PRESUPPOSES) + rule.text.replace(WORD, head.name), rule)
            for word_class in self.postulates.of(head.name)
            for rule in word_class.postulates
            if isinstance(rule, Rewriting) and rule.type in (head.type, head.base and head.base.type)
        ]
        rules = [(text, rule) for text, rule in rules if text not in self.unused and text not in self._expanding]
        self.applied.update(dict.fromkeys(text for text, _ in rules))
        if any(isinstance(part, Has) for _, rule in rules for part in rule.sequel.subterms()):
            setting = setting._replace(is_asserted=True)  # It sets the past against the present, even in a restriction.
        sequels = [(rule.force, self._sequel(text, rule, head, arguments, setting)) for text, rule in rules]
        means = [sequel for force, sequel in sequels if force is Force.MEANS]
        whole = means[-1] if means else self._bare(head, arguments, setting)
        for force, sequel in sequels:
            if force is Force.DENIAL_ENTAILS:
                whole = Or(whole, Not(sequel))
            elif force is not Force.MEANS:
                whole = And(whole, sequel)
            if force is Force.PRESUPPOSES and not sequel.has_free_variables:
                self.presupposed.truths.append(sequel)
        return whole

    def _sequel(self, text: str, rule: Rewriting, head: Const, arguments: list[Term], setting: Setting) -> Term:
        """A postulate is not put into itself, but it is into the arguments."""
        word = head.base if head.base and rule.type is head.base.type else head
        given = [_raised(each, of) for each, of in zip(arguments, argument_types(word.type), strict=True)]
        sequel = with_constants(rule.sequel, lambda each: word if each.name == WORD else each)
        is_circular = word in sequel.subterms() or len(self._expanding) > len(self.postulates.classes)
        self._expanding.append(text if is_circular else "")
        try:
            is_of_clause = PROPOSITION in argument_types(word.type)
            formula = self._reduced(applied(sequel, *given))
            return self.formula(formula, setting._replace(modifiers=()) if is_of_clause else setting)
        finally:
            self._expanding.pop()


def _raised(argument: Term, of: Type) -> Term:
    if type_of(argument) is not E or of is E:
        return argument
    return Up(argument) if of is CONCEPT else Up(Lambda(PROPERTY, Apply(Down(Bound(0)), Up(argument))))
