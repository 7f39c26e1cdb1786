"""A word with its arguments, apart from its postulates: a modifier, an operator on a clause, or a predicate.

A modifier is said of an event, which is closed at its verb, below every quantifier (Champollion 2015).
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

from atn.grammars.english.aspect import GOALS
from atn.grammars.english.classes import ADJECTIVES, NOUNS
from atn.reasoning.english import calendar, predicates, shapes
from atn.reasoning.english.degrees import Degrees
from atn.reasoning.english.operators import GETS, Operators
from atn.reasoning.english.rewriting import Rewriter
from atn.reasoning.english.signature import Modifier, Setting, Word
from logic.postulates import starred
from logic.quantifiers import EXCEED
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Down,
    Exists,
    Implies,
    Lambda,
    Not,
    Or,
    Postulate,
    Term,
    Up,
    Var,
    applied,
    conjuncts,
    spine,
)
from logic.types import CONCEPT, PROPERTY, PROPOSITION, QUANTIFIER, argument_types

_HOW_OFTEN = "always frequently generally normally occasionally often rarely regularly seldom sometimes usually"
_WHEN = ("at", "on", "in", "during")
_NOT_NARROWING = ADJECTIVES["not-intersective"] | NOUNS["imitations"] | NOUNS["stuffs"]


class Predication(Degrees, Operators, Rewriter):
    def _bare(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        types, closure = argument_types(head.type), self.postulates.setting(head.name, "closure")
        if shapes.is_modifier(head) and not closure and head.name not in _NOT_NARROWING:
            return self._with_modifier(head, arguments, setting)
        is_verb = (head.base or head).postulate is Postulate.SUBJECT or types == (PROPOSITION,)
        closure = closure or ("equivalence" if is_verb else "none")
        if closure != "none" and {PROPOSITION, PROPERTY, QUANTIFIER} & {*types}:
            return self._operator(head, arguments, closure, setting)
        individuals = self._individuals(arguments, setting)
        if PROPOSITION in types:  # The conjunction "after" is not the preposition.
            return self._relation(Word(f"{head.name}-clause", len(types)), individuals, setting)
        return self._predicate(head, individuals, setting)

    def _predicate(self, head: Const, individuals: list[Term], setting: Setting) -> Term:
        """give*(a, b, c) is a giving of b that is to c, as sit-on*(a, b) is a sitting that is on b."""
        name, is_verb = head.name, not shapes.is_noun(head) and len(individuals) > 1
        if len(individuals) == 2 and (adjective := predicates.compared(name)):
            left, right = (self._measure([adjective], [each], setting) for each in individuals)
            return self._compared(EXCEED, left, right, setting)
        parts = predicates.verb_and_preposition(name, self.prepositions) if is_verb else None
        if not parts and len(individuals) == 3 and head.base and name not in self.prepositions and "-" not in name:
            parts = name, "to"
        if parts:
            name, preposition, last = *parts, individuals.pop()
            setting = self._modifying(preposition, [last], individuals[0], setting)
        said = self._relation(Word(name, len(individuals), shapes.is_noun(head)), individuals, setting)
        pair = individuals if name == "of" else individuals[::-1] if name == "have" else []
        roles = [noun for bearer, noun in setting.roles if len(pair) == 2 and bearer is pair[0]]
        return reduce(And, [self._relation(Word(f"{noun}-of", 2), pair, setting.apart()) for noun in roles], said)

    def _having_roles(self, description: Term, setting: Setting) -> Setting:
        """For what follows a noun. An *of* is the nearest noun's, as in "no umpire is a friend of Ann"."""
        uses = [spine(each) for each in conjuncts(description)] if self.relational else []
        nouns = [
            (self.individual(arguments[0], setting), head.name)
            for head, arguments in uses
            if isinstance(head, Const) and shapes.is_noun(head)
        ]
        others = [role for role in setting.roles if role[0] not in dict(nouns)]
        roles = (*others, *(role for role in nouns if role[1] in self.relational))
        return setting._replace(roles=roles) if nouns else setting

    def _with_modifier(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        *objects, action, subject = arguments
        if argument_types(head.type)[0] is QUANTIFIER:
            bare = applied(starred(head), Down(Bound(0)), *arguments[1:])
            of_object = self._reduced(Apply(Down(objects[0]), Up(Lambda(CONCEPT, bare))))
            said = self.formula(of_object, setting)
            is_indefinite = isinstance(of_object, Exists | Apply) and not shapes.is_referential(of_object)
            if head.postulate is Postulate.EXTENSIONAL or not is_indefinite:
                return said
            return Or(said, self._notional(head, arguments, setting))
        done = self._reduced(Apply(Down(action), subject))
        match done.body if isinstance(done, Not) else done:
            case Apply(Const(name) as adverb, Up(habit)) if name in _HOW_OFTEN.split():
                # The modifier belongs inside: who never works on Sunday may work.
                said = Apply(adverb, Up(applied(head, *objects, Up(Lambda(CONCEPT, habit)), subject)))
                return self.formula(Not(said) if isinstance(done, Not) else said, setting)
        own = self._individuals(objects, setting)
        return self.formula(done, self._modifying(head.name, own, self.individual(subject, setting), setting))

    def _notional(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        """One can sing like a bird, or write about dragons, and about none in particular."""
        quantifier, action, subject = arguments

        def said(notion: Var) -> Term:
            within = self._modifying(f"{head.name}-proposition", [notion], self.individual(subject, setting), setting)
            members = self._members(notion, self._quantifying(quantifier, GETS, subject), Implies, setting)
            return And(self.formula(self._reduced(Apply(Down(action), subject)), within), members)

        return self._bound(Exists, said)

    def _modifying(self, name: str, objects: list[Term], subject: Term, setting: Setting) -> Setting:
        """One is born on a day, but in a year. Who painted a wall for an hour need not have finished."""
        name = GOALS.get(name, name) if setting.is_unfinished else name
        when = objects[0].name if objects and isinstance(objects[0], Const) else ""
        is_dated = name in (*_WHEN, "before", "after", "from-to") and bool(calendar.span(when))
        is_unfinished = setting.is_unfinished or (name == "for" and any(map(self._is_duration, objects)))
        name = "during" if name in _WHEN and calendar.is_time(when) else name
        modifiers = (Modifier(name, tuple(objects), subject, is_dated), *setting.modifiers)
        return setting._replace(modifiers=modifiers, is_unfinished=is_unfinished)

    def _individuals(self, arguments: Sequence[Term], setting: Setting) -> list[Term]:
        """The subject first."""
        return [self.individual(argument, setting.apart()) for argument in reversed(arguments)]
