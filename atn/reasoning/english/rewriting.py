"""A postulate about propositions, properties or sets is put in wherever its word is used."""

from __future__ import annotations

from abc import abstractmethod
from functools import lru_cache

from atn.grammars.english.aspect import culminates
from atn.reasoning.english import shapes
from atn.reasoning.english.postulates import OTHER, WORD, Force, Rewriting, WordClass
from atn.reasoning.english.signature import Setting
from atn.reasoning.english.times import Times
from logic.checking import type_of
from logic.substitution import with_constants
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Down,
    Lambda,
    Not,
    Or,
    Term,
    Up,
    Var,
    applied,
)
from logic.types import CONCEPT, PROPERTY, PROPOSITION, E, Type, argument_types

_GRANTED = (Force.PRESUPPOSES, Force.DENIAL_PRESUPPOSES)


class Rewriter(Times):
    @abstractmethod
    def _bare(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        """A use of a word, with none of its postulates."""

    def _with_postulates(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        rules = [
            _for(rule, head, other)
            for word_class in self.postulates.of(head.name)
            if self._applies(word_class, arguments, setting)
            for other in word_class.partners(head.name)
            for rule in word_class.postulates
            if isinstance(rule, Rewriting) and rule.type in (head.type, head.base and head.base.type)
        ]
        rules = [
            (text, rule)
            for text, rule in dict(rules).items()
            if text not in self.unused and text not in self._expanding
        ]
        if setting.is_unfinished and culminates(head.name, 1):  # Who was becoming a doctor was none.
            rules = []
        if not setting.is_granted:
            self.presupposed.of_denials |= any(rule.force is Force.DENIAL_PRESUPPOSES for _, rule in rules)
            rules = [(text, rule) for text, rule in rules if rule.force is not Force.DENIAL_PRESUPPOSES]
        self.applied.update(dict.fromkeys(text for text, _ in rules))
        if any(shapes.has_tense(rule.sequel) for _, rule in rules):
            setting = setting._replace(is_asserted=True, or_now=False)  # It sets one time against another.
        sequels = [(rule.force, self._sequel(text, rule, head, arguments, setting)) for text, rule in rules]
        means = [sequel for force, sequel in sequels if force is Force.MEANS]
        whole = means[-1] if means else self._bare(head, arguments, setting)
        for force, sequel in sequels:
            if force in (Force.DENIAL_ENTAILS, Force.DENIAL_PRESUPPOSES):
                whole = Or(whole, Not(sequel))
            elif force is not Force.MEANS:
                whole = And(whole, sequel)
            if force is Force.PRESUPPOSES and not sequel.has_free_variables:
                self.presupposed.truths.append(sequel)
        return whole

    def _applies(self, word_class: WordClass, arguments: list[Term], setting: Setting) -> bool:
        """One may allow what another forbids. A passive names neither."""
        if word_class.table.get("one-subject"):
            subject = self.individual(arguments[-1], setting)
            if not isinstance(subject, Var) or self.individuals.nouns[subject] - {*shapes.CLASSLESS}:
                nouns = "-".join(sorted(self.individuals.nouns[subject])) if isinstance(subject, Var) else ""
                self.signature.authorities.add(Const(nouns, E) if nouns else subject)
            if len(self.signature.authorities) > 1:
                return False
        return "when" not in word_class.table or self._meets(word_class.table["when"], arguments, setting)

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
            return self.formula(formula, setting.apart() if is_of_clause else setting)
        finally:
            self._expanding.pop()


@lru_cache(maxsize=1024)
def _for(rule: Rewriting, head: Const, other: str) -> tuple[str, Rewriting]:
    """The postulate's text for a word, and the postulate with the word that is paired with it."""
    text = "the presupposition: " * (rule.force in _GRANTED) + rule.text.replace(WORD, head.name).replace(OTHER, other)
    postulate = (head.base or head).postulate
    sequel = with_constants(
        rule.sequel, lambda each: Const(other, each.type, postulate) if each.name == OTHER else each
    )
    return text, rule._replace(sequel=sequel)


def _raised(argument: Term, of: Type) -> Term:
    if type_of(argument) is not E or of is E:
        return argument
    return Up(argument) if of is CONCEPT else Up(Lambda(PROPERTY, Apply(Down(Bound(0)), Up(argument))))
