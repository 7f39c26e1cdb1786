"""From a formula of English to first-order logic with counting: its connectives, quantifiers and terms."""

from __future__ import annotations

from functools import reduce
from operator import add, mul, sub, truediv

from atn.reasoning.english import relational, shapes
from atn.reasoning.english.amounts import Amounts
from atn.reasoning.english.predication import Predication
from atn.reasoning.english.signature import Setting, Word
from atn.reasoning.english.times import OF_TIME
from logic.checking import type_of
from logic.quantifiers import EXCEED, LOGICAL, PRODUCT, REACH, measured, number, value_of
from logic.terms import (
    And,
    Apply,
    Binder,
    Bound,
    Connective,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Has,
    Iff,
    Implies,
    Lambda,
    Necessarily,
    Not,
    Or,
    Term,
    Up,
    Var,
    Will,
    applied,
    spine,
)
from logic.types import CONCEPT, PROPERTY, PROPOSITION, E, T, argument_types, relation

_SET = relation(E)
_THINGS = Lambda(E, Equals(Bound(0), Bound(0)))
_ARITHMETIC = {"plus": add, "minus": sub, "times": mul, "divided-by": truediv}


class Translator(Amounts, Predication):
    def formula(self, term: Term, setting: Setting) -> Term:
        self.reducer.burn()
        match term:
            case _ if setting.or_now and not isinstance(term, And | Exists) and not shapes.has_tense(term):
                settings = [setting._replace(time=time, or_now=False) for time in ("", setting.time)]
                return reduce(Or, dict.fromkeys(self.formula(term, each) for each in settings))
            case And(left, right) if shapes.is_total(left) and (time := shapes.time_of(right)):
                return And(self.formula(left, setting._replace(time=time)), self.formula(right, setting))
            case And(left, right):
                first = self.formula(left, self._before_noun(left, right, setting))
                return And(first, self.formula(right, self._after_noun(right, left, self._having_roles(left, setting))))
            case Implies() | Or():
                return self._conditional(term, setting)
            case Connective(left, right):
                return type(term)(self.formula(left, setting), self.formula(right, setting))
            case Not(body):
                return Not(self.formula(body, setting))
            case Has() | Will():
                return self._tensed(term, setting)
            case Necessarily(body):
                elsewhere = self._bound(ForAll, lambda world: self.formula(body, setting._replace(world=world)))
                return And(self.formula(body, setting), elsewhere)
            case ForAll(_, Iff(role, Equals(Bound(0), bearer))) if setting.dates and not bearer.loose:
                return self.formula(self.reducer.instantiate(role, bearer), setting)  # Others had it at other dates.
            case ForAll(_, Iff(role, Equals(Bound(0), bearer))) if noun := self._kin(role, bearer):
                return self._one_of(noun, role, bearer, setting)
            case ForAll(_, Iff(role, Equals(Bound(0), bearer))) if setting.time and not bearer.loose:
                return self._one_of("", role, bearer, setting)  # It may have changed hands.
            case Exists() if answer := shapes.some_answer(term):
                return self.formula(answer, setting.apart())
            case Exists(of, _) | ForAll(of, _) if of in (E, CONCEPT):
                return self._quantified(term, setting)
            case Equals(left, right) if type_of(left) is T:
                return self.formula(Iff(left, right), setting)
            case Equals(Apply(Apply(Const("difference"), less), more), by):
                return self._differing(more, less, by, setting)
            case Equals(left, right):
                return self._modified(Equals(self.individual(left, setting), self.individual(right, setting)), setting)
        head, arguments = spine(term)
        if isinstance(head, Lambda):  # It waits for a rigid argument, which every argument is here.
            return self.formula(self._forced(head, arguments), setting)
        if not isinstance(head, Const):
            self.is_exact = False
            return self._relation(Word("holds", 1), [self.individuals.standing_for(term)], setting)
        if (head.name, head.type) in OF_TIME:
            return self._in_time(head, arguments, setting)
        if head in (EXCEED, REACH):
            return self._of_share(head, arguments, setting) or self._of_degrees(head, arguments, setting)
        if head in LOGICAL:
            return self._counted(head, arguments, setting)
        if argument_types(head.type) == (_SET, _SET) and arguments[0] is arguments[1]:
            arguments = [arguments[0], _THINGS]  # There are few guests if few things are guests.
        return self._with_postulates(head, arguments, setting)

    def individual(self, term: Term, setting: Setting) -> Term:
        """A term of any type but t. A concept that does not change is its value."""
        match term:
            case Var(name, _):
                return Var(name, E)
            case Const(type=of) if of is E:
                return self.individuals.name(term)
            case Up(body) if type_of(body) is E:
                return self.individual(body, setting)
            case Down(Var() as concept):
                return self.individuals.function("value", [self.individual(concept, setting)], setting)
        head, arguments = spine(term)
        if type_of(term) is not E or not (isinstance(head, Const | Lambda)):
            return self.individuals.standing_for(self._content(term, setting))
        if isinstance(head, Lambda):
            return self.individual(self._forced(head, arguments), setting)
        if measured(term):
            return applied(head, *(self._set(each, setting) for each in arguments))
        if head.name == "twice" and measured(arguments[0]):
            return applied(PRODUCT, number(2), self.individual(arguments[0], setting))
        numbers = [value for each in reversed(arguments) if (value := value_of(each)) is not None]
        if head.name in _ARITHMETIC and len(numbers) == 2 and (numbers[1] or head.name != "divided-by"):
            return self.individuals.name(number(_ARITHMETIC[head.name](*numbers)))
        if head.name == "nth-century" and numbers:
            return self.individuals.name(Const(f"century-{numbers[0]}", E))
        if head.name == "degree":
            return self._degree(term, setting)[0]
        if head.name == "amount" and numbers:
            return self.individuals.amount(numbers[0], "-".join(shapes.names_in(arguments[0])))
        return self.individuals.function(head.name, self._individuals(arguments, setting), Setting())

    def _conditional(self, term: Connective, setting: Setting) -> Term:
        """What the result presupposes is granted only on the condition (Karttunen 1973). So is a referent, if the
        condition may have brought it in (van der Sandt 1992): "If Ann has a parrot, her parrot is quiet"."""
        condition = self.formula(term.left, setting)
        truths, referents = self.presupposed.truths, self.presupposed.referents
        earlier, known, result = len(truths), len(referents), self.formula(term.right, setting)
        local = Not(condition) if isinstance(term, Or) else condition
        for exists, noun in [*referents.items()][known:]:
            if noun in shapes.indefinites(term.left) and not local.has_free_variables:
                referents[Implies(local, exists)] = referents.pop(exists)
        truths[earlier:] = [Implies(local, truth) for truth in truths[earlier:] if not local.has_free_variables]
        if isinstance(term, Implies) and not setting.time and [*map(shapes.time_of, term.parts)] == ["", "future"]:
            later = self.formula(term.left, setting._replace(time="future", is_asserted=False))
            condition = reduce(Or, dict.fromkeys([condition, later]))  # "If it rains, Bob will leave" may be of either.
        return type(term)(condition, result)

    def _content(self, term: Term, setting: Setting) -> Term:
        """What decides which individual stands for a term."""
        if (of := type_of(term)) is PROPOSITION:
            return self.formula(self._reduced(Down(term)), setting.apart())
        if of in (PROPERTY, _SET):
            members = term if of is _SET else Lambda(E, Apply(Down(term), Up(Bound(0))))
            return self._set(members, Setting(is_asserted=False))
        if answers := shapes.asked(term):
            return self._set(answers, Setting(is_asserted=False))
        return term

    def _quantified(self, term: Binder, setting: Setting) -> Term:
        variable = self.individuals.variable()
        value: Term = variable
        if term.type is CONCEPT:
            value = Var(variable.name, CONCEPT) if shapes.may_change(term.body) else Up(variable)
        if (parts := shapes.definite(term)) and not setting.is_opaque:
            restriction = self.reducer.instantiate(self.reducer.instantiate(parts[0], value), value)
            return self._definite(restriction, self.reducer.instantiate(parts[1], value), variable, setting)
        body = self.reducer.instantiate(term.body, value)
        if isinstance(body, And if isinstance(term, Exists) else Implies) and shapes.has_noun(body.left):
            within = setting.restricting(shapes.time_of(body.right))
            if isinstance(term, Exists) and shapes.has_tense(body.right) and shapes.is_identity(body.right):
                within = within._replace(is_asserted=True, or_now=False)  # One of her tutors was Tom.
            restricted = self.formula(body.left, within)
            setting = self._having_roles(body.left, setting) if isinstance(term, Exists) else setting
            inner: Term = type(body)(restricted, self.formula(body.right, setting))
        else:
            inner = self.formula(body, setting)
        return self.individuals.build.abstract(type(term), variable, inner)

    def _definite(self, restriction: Term, scope: Term, variable: Var, setting: Setting) -> Term:
        """Its referent is the same in every statement. That it has one is presupposed, and is said in its place."""
        individuals, build = self.individuals, self.individuals.build
        depends = any(isinstance(part, Var) and part.name != variable.name for part in restriction.subterms())
        time = shapes.time_of(scope) if shapes.is_identity(scope) else ""  # The president was Tom, and is Ann.
        described = self.formula(restriction, Setting(time, is_asserted=bool(time)))
        referent = None if depends else individuals.referent(described, variable)
        noun = next(shapes.nouns_of(restriction, variable), "")
        self.presupposed.defaults[individuals.uniqueness(described, variable, referent)] = noun
        if not referent:
            return build.abstract(Exists, variable, And(described, self.formula(scope, setting)))
        individuals.nouns[referent] |= individuals.nouns[variable]
        self.presupposed.referents[exists := build.replace(described, (variable,), referent)] = noun
        if Var(variable.name, CONCEPT) in scope.subterms():
            said = build.replace(self.formula(scope, setting), (variable,), referent)
        else:
            said = self.formula(self.reducer.replace(scope, (variable,), referent), setting)
        return And(exists, said)

    def _kin(self, role: Term, bearer: Term) -> str:
        """The relational noun of a role, if it has one with its *of*."""
        nouns = shapes.nouns_of(role, Bound(0)) if not bearer.loose and "of" in shapes.names_in(role) else ()
        return next((noun for noun in nouns if relational.is_relational(noun, self.postulates)), "")

    def _one_of(self, noun: str, role: Term, bearer: Term, setting: Setting) -> Term:
        """Tom is Ann's father. That she has no other is a default, and of her friends it is not even that."""
        variable = self.individuals.variable()
        if self.postulates.setting(noun, "relational") != "several":
            described = self.formula(self.reducer.instantiate(role, variable), setting)
            self.presupposed.defaults[self.individuals.uniqueness(described, variable, None)] = noun
        return self.formula(self.reducer.instantiate(role, bearer), setting)

    def _forced(self, function: Lambda, arguments: list[Term]) -> Term:
        return self._reduced(applied(self.reducer.instantiate(function.body, arguments[0]), *arguments[1:]))
