"""From a formula of English to first-order logic with counting.

A modifier is said of an event, which is closed at its verb, below every quantifier (Champollion 2015). A proposition is
an individual with worlds for members. A word's postulates are put in where it is used.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from operator import add, mul, sub, truediv

from atn.grammars.english.classes import ADJECTIVES, CALENDAR
from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.individuals import Individuals
from atn.reasoning.english.postulates import WORD, Force, Postulates, Rewriting
from atn.reasoning.english.signature import Modifier, Setting, Signature, Word
from logic.checking import type_of
from logic.postulates import starred
from logic.quantifiers import AS_MANY, EXCEED, LOGICAL, MORE, REACH, SUM, measured, number, value_of
from logic.reduction import Reducer
from logic.substitution import with_constants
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
    Postulate,
    Term,
    Up,
    Var,
    Will,
    applied,
    spine,
)  # fmt: skip
from logic.types import CONCEPT, PROPERTY, PROPOSITION, QUANTIFIER, E, T, Type, argument_types, relation

EVENT = Const("event", E, Postulate.NAME)
"""In a postulate, the event that δ and ε are said of."""
ORDER = Word("reaches", 2)
_MEMBER = Word("holds-at", 2)
_SET = relation(E)
_GETS = Const("gets", relation(E, E))
_ARITHMETIC = {"plus": add, "minus": sub, "times": mul, "divided-by": truediv}
_WHEN = ("at", "on", "in", "during")


@dataclass
class Presupposed:
    """What a statement takes for granted."""

    referents: list[Term] = field(default_factory=list)
    truths: list[Term] = field(default_factory=list)
    unique: dict[Term, str] = field(default_factory=dict)
    """That a definite fits only one thing, with its noun."""


class Translator:
    """`unused` has the texts of postulates to leave out. `applied` gains those that are put in."""

    def __init__(
        self, signature: Signature, postulates: Postulates, prepositions: tuple[str, ...], reducer: Reducer,
        unused: Collection[str] = (),
    ) -> None:  # fmt: skip
        self.signature, self.postulates, self.prepositions = signature, postulates, prepositions
        self.reducer, self.unused, self.individuals = reducer, unused, Individuals(signature)
        self.applied: dict[str, None] = {}
        self.presupposed = Presupposed()
        self.events: Mapping[Word, Term] = {}
        """The words of a postulate that share an event, with its variable."""
        self._expanding: list[str] = []

    def formula(self, term: Term, setting: Setting) -> Term:
        self.reducer.burn()
        match term:
            case And(left, right):
                return And(self.formula(left, self._before_noun(left, right, setting)), self.formula(right, setting))
            case Connective(left, right):
                return type(term)(self.formula(left, setting), self.formula(right, setting))
            case Not(body):
                return Not(self.formula(body, setting))
            case Has(body) | Will(body):
                time = "future" if isinstance(term, Will) or setting.time == "future" else "past"
                return self.formula(body, setting._replace(time=time, is_asserted=True))
            case Necessarily(body):
                elsewhere = self._bound(ForAll, lambda world: self.formula(body, setting._replace(world=world)))
                return And(self.formula(body, setting), elsewhere)
            case Exists(of, _) | ForAll(of, _) if of in (E, CONCEPT):
                return self._quantified(term, setting)
            case Equals(left, right) if type_of(left) is T:
                return self.formula(Iff(left, right), setting)
            case Equals(Apply(Apply(Const("difference"), less), more), by):
                whole, parts = self.individual(more, setting), [self.individual(each, setting) for each in (less, by)]
                return And(applied(REACH, whole, applied(SUM, *parts)), applied(REACH, applied(SUM, *parts), whole))
            case Equals(left, right):
                return self._modified(Equals(self.individual(left, setting), self.individual(right, setting)), setting)
        head, arguments = spine(term)
        if isinstance(head, Lambda):  # It waits for a rigid argument, which every argument is here.
            return self.formula(self._forced(head, arguments), setting)
        if not isinstance(head, Const):
            return self._relation(Word("holds", 1), [self.individuals.standing_for(term)], setting)
        if head in (EXCEED, REACH):
            sides = [self._degree(each, setting) for each in reversed(arguments)]
            return self._modified(self._ordered(head, *sides), setting)
        if head in LOGICAL:
            return self._counted(head, arguments, setting)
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
        if head.name == "twice":
            return applied(SUM, *[self.individual(arguments[0], setting)] * 2)
        numbers = [value for each in reversed(arguments) if (value := value_of(each)) is not None]
        if head.name in _ARITHMETIC and len(numbers) == 2 and (numbers[1] or head.name != "divided-by"):
            return self.individuals.name(number(_ARITHMETIC[head.name](*numbers)))
        if head.name == "degree":
            return self._degree(term, setting)[0]
        if head.name == "amount" and numbers:
            return self.individuals.amount(numbers[0], "-".join(_names(arguments[0])))
        is_instant = head.name == "end-of" and not any(map(predicates.is_state, _names(arguments[0])))
        name = "start-of" if is_instant else head.name
        return self.individuals.function(name, self._individuals(arguments, setting), Setting())

    def _before_noun(self, adjective: Term, rest: Term, setting: Setting) -> Setting:
        """A small elephant is small for an elephant."""
        for name in _names(adjective) if isinstance(adjective, Apply) else ():
            if how := self.postulates.setting(name, "standard"):
                noun = shapes.standard_for(adjective, rest, how == "always")
                self.signature.relative.update([Word(name, 1)] * bool(noun and how == "always"))
                return setting._replace(standard=noun)
        return setting

    def _individuals(self, arguments: Sequence[Term], setting: Setting) -> list[Term]:
        """The subject first."""
        return [self.individual(argument, setting._replace(modifiers=())) for argument in reversed(arguments)]

    def _content(self, term: Term, setting: Setting) -> Term:
        """What decides which individual stands for a term."""
        if (of := type_of(term)) is PROPOSITION:
            return self.formula(self._reduced(Down(term)), setting._replace(modifiers=()))
        if of in (PROPERTY, _SET):
            members = term if of is _SET else Lambda(E, Apply(Down(term), Up(Bound(0))))
            return self._set(members, Setting(is_asserted=False))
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
            inner: Term = type(body)(self.formula(body.left, setting.restricting()), self.formula(body.right, setting))
        else:
            inner = self.formula(body, setting)
        return self.individuals.build.abstract(type(term), variable, inner)

    def _definite(self, restriction: Term, scope: Term, variable: Var, setting: Setting) -> Term:
        """Its referent is presupposed, and is the same in every statement."""
        individuals, build = self.individuals, self.individuals.build
        depends = any(isinstance(part, Var) and part.name != variable.name for part in restriction.subterms())
        described = self.formula(restriction, Setting(is_asserted=False))
        referent = None if depends else individuals.referent(described, variable)
        noun = next(shapes.nouns_of(restriction, variable), "")
        self.presupposed.unique[individuals.uniqueness(described, variable, referent)] = noun
        if not referent:
            return build.abstract(Exists, variable, And(described, self.formula(scope, setting)))
        self.presupposed.referents.append(build.replace(described, (variable,), referent))
        if Var(variable.name, CONCEPT) in scope.subterms():
            return build.replace(self.formula(scope, setting), (variable,), referent)
        return self.formula(self.reducer.replace(scope, (variable,), referent), setting)

    def _counted(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        second, first, *bound = arguments
        restricting = setting if head in (MORE, AS_MANY) else setting.restricting()
        sets = self._set(second, setting), self._set(first, restricting)
        return applied(head, *sets, *(self.individual(each, setting) for each in bound))

    def _set(self, members: Term, setting: Setting) -> Term:
        return self._bound(Lambda, lambda one: self.formula(self._reduced(Apply(members, one)), setting))

    def _degree(self, term: Term, setting: Setting) -> tuple[Term, bool]:
        """And whether it is measured from the other end, as shortness is."""
        head, arguments = spine(term)
        if not (isinstance(head, Const) and head.name == "degree"):
            return self.individual(term, setting), False
        *rest, quality = reversed(arguments)
        own = [part for part in quality.subterms() if isinstance(part, Var | Const) and part.right in (E, CONCEPT)]
        return self._measure(_names(quality), [self.individual(each, setting) for each in (*rest, *own)], setting)

    def _measure(self, words: Sequence[str], arguments: list[Term], setting: Setting) -> tuple[Term, bool]:
        first, *others = words or ("",)
        scale, is_reversed = self.postulates.scales.get(first, (first, False))
        if arguments[0] in self.individuals.amounts or value_of(arguments[0]) is not None:
            return arguments[0], is_reversed
        name = "-".join(["how", scale, *others])
        return self.individuals.function(name, arguments, setting._replace(standard="")), is_reversed

    def _ordered(self, sign: Const, left: tuple[Term, bool], right: tuple[Term, bool]) -> Term:
        one, other = (right[0], left[0]) if left[1] or right[1] else (left[0], right[0])
        if any(map(measured, (one, other))) or None not in (value_of(one), value_of(other)):
            return applied(sign, other, one)
        reached = self._relation(ORDER, [one, other] if sign is REACH else [other, one], Setting())
        return reached if sign is REACH else Not(reached)

    def _with_postulates(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        rules = [
            (f"{head.name}: {rule.text}" + " (presupposed)" * (rule.force is Force.PRESUPPOSES), rule)
            for word_class in self.postulates.of(head.name)
            for rule in word_class.postulates
            if isinstance(rule, Rewriting) and rule.type in (head.type, head.base and head.base.type)
        ]
        rules = [(text, rule) for text, rule in rules if text not in self.unused and text not in self._expanding]
        self.applied.update(dict.fromkeys(text for text, _ in rules))
        sequels = [(rule.force, self._sequel(text, rule, head, arguments, setting)) for text, rule in rules]
        means = [sequel for force, sequel in sequels if force is Force.MEANS]
        whole = means[-1] if means else self._bare(head, arguments, setting)
        for force, sequel in sequels:
            if force is Force.DENIAL_ENTAILS:
                whole = Or(whole, Not(sequel))
            elif force is not Force.MEANS:
                whole = And(whole, sequel)
            if force is Force.PRESUPPOSES and not any(isinstance(part, Var) for part in sequel.subterms()):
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

    def _bare(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        types, closure = argument_types(head.type), self.postulates.setting(head.name, "closure")
        is_verb = (head.base or head).postulate is Postulate.SUBJECT or types == (PROPOSITION,)
        if types[-2:] == (PROPERTY, CONCEPT) and not (
            is_verb or closure or head.name in ADJECTIVES["not-intersective"]
        ):
            return self._with_modifier(head, arguments, setting)
        closure = closure or ("equivalence" if is_verb else "none")
        if closure != "none" and {PROPOSITION, PROPERTY, QUANTIFIER} & {*types}:
            return self._operator(head, arguments, closure, setting)
        return self._predicate(head, self._individuals(arguments, setting), setting)

    def _predicate(self, head: Const, individuals: list[Term], setting: Setting) -> Term:
        """give*(a, b, c) is a giving of b that is to c, as sit-on*(a, b) is a sitting that is on b."""
        name, is_verb = head.name, not shapes.is_noun(head) and len(individuals) > 1
        if len(individuals) == 2 and (adjective := predicates.compared(name)):
            sides = [self._measure([adjective], [each], setting) for each in individuals]
            return self._modified(self._ordered(EXCEED, *sides), setting)
        parts = predicates.verb_and_preposition(name, self.prepositions) if is_verb else None
        if not parts and len(individuals) == 3 and head.base and name not in self.prepositions and "-" not in name:
            parts = name, "to"
        if parts:
            name, preposition, last = *parts, individuals.pop()
            setting = setting._replace(modifiers=(_modifier(preposition, [last], individuals[0]), *setting.modifiers))
        return self._relation(Word(name, len(individuals), shapes.is_noun(head)), individuals, setting)

    def _with_modifier(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        *objects, action, subject = arguments
        if argument_types(head.type)[0] is QUANTIFIER:
            bare = applied(starred(head), Down(Bound(0)), *arguments[1:])
            return self.formula(self._reduced(Apply(Down(objects[0]), Up(Lambda(CONCEPT, bare)))), setting)
        modifier = _modifier(head.name, self._individuals(objects, setting), self.individual(subject, setting))
        within = setting._replace(modifiers=(modifier, *setting.modifiers))
        return self.formula(self._reduced(Apply(Down(action), subject)), within)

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
        inner = setting._replace(is_opaque=setting.is_opaque or is_attitude)
        if closure == "possibility":
            return self._possible(head.name, reduce(And, clauses.values()), inner)
        whole = self._relation(Word(head.name + "-proposition", len(individuals)), individuals, setting)
        for proposition, clause in clauses.items():
            members = self._members(proposition, clause, Implies if closure == "consequence" else Iff, inner)
            whole = self.individuals.build.abstract(Exists, proposition, And(whole, members))
        return whole

    def _clause(self, argument: Term, of: Type, controllers: list[Term]) -> Term:
        if of is QUANTIFIER:
            return self._quantifying(argument, _GETS, Up(controllers[0]))
        return self._reduced(Down(argument) if of is PROPOSITION else Apply(Down(argument), Up(controllers[-1])))

    def _quantifying(self, quantifier: Term, verb: Const, subject: Term) -> Term:
        scope = Lambda(CONCEPT, applied(verb, Down(Bound(0)), Down(subject)))
        return self._reduced(Apply(Down(quantifier), Up(scope)))

    def _possible(self, name: str, clause: Term, setting: Setting) -> Term:
        def at(world: Var) -> Term:
            is_open = self._relation(Word(f"{name}-world", 1), [world], setting._replace(modifiers=(), standard=""))
            return And(is_open, self.formula(clause, setting._replace(world=world)))

        return self._bound(Exists, at)

    def _members(self, proposition: Var, clause: Term, link: type[Connective], setting: Setting) -> Term:
        def at(world: Var) -> Term:
            inside = self.formula(clause, setting._replace(world=world, modifiers=(), is_asserted=True))
            return link(self._relation(_MEMBER, [proposition, world], Setting()), inside)

        return self._bound(ForAll, at)

    def _relation(self, word: Word, individuals: list[Term], setting: Setting) -> Term:
        own = [modifier for modifier in setting.modifiers if modifier.subject in individuals]
        self.signature.note(word, setting, bool(own))
        if word not in self.signature.eventful:
            return self.signature.applied(word, individuals, setting)

        def of(event: Term) -> Term:
            about = Setting(setting.time, is_asserted=False)
            said = [self._relation(Word(name, 1 + len(rest)), [event, *rest], about) for name, rest, _ in own]
            return reduce(And, said, self.signature.applied(word, individuals, setting, event))

        return of(self.events[word]) if word in self.events else self._bound(Exists, of)

    def _modified(self, formula: Term, setting: Setting) -> Term:
        """An identity or a comparison has no verb to give it an event."""
        parts = [*formula.subterms()]
        subjects = [modifier.subject for modifier in setting.modifiers if modifier.subject in parts]
        if not subjects:
            return formula
        state = [subjects[0], self.individuals.standing_for(formula)]
        return And(formula, self._relation(Word("state", 2), state, setting))

    def _bound(self, binder: type[Binder], body: Callable[[Var], Term]) -> Term:
        variable = self.individuals.variable()
        return self.individuals.build.abstract(binder, variable, body(variable))

    def _forced(self, function: Lambda, arguments: list[Term]) -> Term:
        return self._reduced(applied(self.reducer.instantiate(function.body, arguments[0]), *arguments[1:]))

    def _reduced(self, term: Term) -> Term:
        return self.reducer.reduce(term)


def _modifier(name: str, objects: list[Term], subject: Term) -> Modifier:
    """One is born on a day, but in a year."""
    when = objects[0].name if len(objects) == 1 and isinstance(objects[0], Const) else ""
    is_time = predicates.is_date(when) or when in CALENDAR["days"] or when in CALENDAR["months"]
    return Modifier("during" if is_time and name in _WHEN else name, tuple(objects), subject)


def _raised(argument: Term, of: Type) -> Term:
    if type_of(argument) is not E or of is E:
        return argument
    return Up(argument) if of is CONCEPT else Up(Lambda(PROPERTY, Apply(Down(Bound(0)), Up(argument))))


def _names(term: Term) -> list[str]:
    return [part.name for part in term.subterms() if isinstance(part, Const) and part.type is not E]
