"""Attitudes and modals. A proposition is an individual that has worlds for members."""

from __future__ import annotations

from functools import reduce

from atn.reasoning.english import shapes
from atn.reasoning.english.events import Events
from atn.reasoning.english.signature import Setting, Word
from atn.reasoning.english.walk import EVENT
from logic.postulates import starred
from logic.terms import (
    And,
    Apply,
    Bound,
    Connective,
    Const,
    Down,
    Exists,
    ForAll,
    Iff,
    Implies,
    Lambda,
    Not,
    Term,
    Up,
    Var,
    applied,
)
from logic.types import CONCEPT, PROPERTY, PROPOSITION, QUANTIFIER, E, Type, argument_types, relation

_MEMBER = Word("holds-at", 2)
GETS = Const("gets", relation(E, E))


class Operators(Events):
    def _operator(self, head: Const, arguments: list[Term], closure: str, setting: Setting) -> Term:
        """It relates its individuals to a proposition for each other argument; or its clause holds at some world."""
        typed = [*reversed([*zip(arguments, argument_types(head.type), strict=True)])]
        if [of for _, of in typed] == [CONCEPT, QUANTIFIER]:
            of_object = self._quantifying(typed[1][0], starred(head), typed[0][0])
            if shapes.is_referential(of_object) and not setting.is_opaque:
                return self.formula(of_object, setting)
        individuals: list[Term] = []
        clauses: dict[Var, Term] = {}
        for argument, of in typed:
            if of in (PROPOSITION, PROPERTY, QUANTIFIER):
                controllers = [each for each in individuals if each not in clauses] or [self.individuals.name(EVENT)]
                individuals.append(proposition := self.individuals.variable())
                clauses[proposition] = self._clause(argument, of, controllers)
            else:
                individuals.append(self.individual(argument, setting))
        is_attitude = len(clauses) < len(individuals) and any(of is PROPOSITION for _, of in typed)
        is_attitude = is_attitude and not self.postulates.setting(head.name, "transparent")
        inner = setting._replace(is_opaque=setting.is_opaque or is_attitude, describes=False)
        if closure == "possibility":
            return self._possible(head.name, reduce(And, clauses.values()), inner)
        whole = self._relation(Word(head.name + "-proposition", len(individuals)), individuals, setting)
        for proposition, clause in clauses.items():
            link = Iff if closure == "equivalence" else Implies
            members = self._members(proposition, Not(clause) if closure == "denial" else clause, link, inner)
            whole = self.individuals.build.abstract(Exists, proposition, And(whole, members))
        return whole

    def _clause(self, argument: Term, of: Type, controllers: list[Term]) -> Term:
        if of is QUANTIFIER:
            return self._quantifying(argument, GETS, Up(controllers[0]))
        return self._reduced(Down(argument) if of is PROPOSITION else Apply(Down(argument), Up(controllers[-1])))

    def _quantifying(self, quantifier: Term, verb: Const, subject: Term) -> Term:
        scope = Lambda(CONCEPT, applied(verb, Down(Bound(0)), Down(subject)))
        return self._reduced(Apply(Down(quantifier), Up(scope)))

    def _possible(self, name: str, clause: Term, setting: Setting) -> Term:
        def at(world: Var) -> Term:
            is_open = self._relation(Word(f"{name}-world", 1), [world], setting.apart()._replace(standard=""))
            return And(is_open, self.formula(clause, setting._replace(world=world)))

        return self._bound(Exists, at)

    def _members(self, proposition: Var, clause: Term, link: type[Connective], setting: Setting) -> Term:
        def at(world: Var) -> Term:
            inside = self.formula(clause, setting.apart()._replace(world=world, is_asserted=True, or_now=False))
            return link(self._relation(_MEMBER, [proposition, world], Setting()), inside)

        return self._bound(ForAll, at)
