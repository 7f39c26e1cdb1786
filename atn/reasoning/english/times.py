"""Tense, the progressive, and the event of a clause. A state has an event for each moment at which it holds."""

from __future__ import annotations

from atn.grammars.english.aspect import IN_PROGRESS, culminates
from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.events import Events
from atn.reasoning.english.signature import Setting, Word
from logic.terms import Const, Down, Has, Not, Term, Var, Will
from logic.types import PROPOSITION, E, argument_types, relation

OF_TIME = {
    (IN_PROGRESS, relation(PROPOSITION)),
    ("currently", relation(PROPOSITION)),
    ("event-of", relation(PROPOSITION, E)),
}
"""The names and types of the constants that postulates can use for these."""


class Times(Events):
    def _tensed(self, term: Has | Will, setting: Setting) -> Term:
        time = "future" if setting.time == "future" and not setting.or_now else shapes.time_of(term)
        body = term.body.right if time == "earlier" else term.body
        return self.formula(body, setting._replace(time=time, is_asserted=True, or_now=False))

    def _in_time(self, head: Const, arguments: list[Term], setting: Setting) -> Term:
        clause = self._reduced(Down(arguments[0]))
        if head.name == IN_PROGRESS:
            return self.formula(clause, setting._replace(is_unfinished=True))
        if head.name == "currently":
            return self.formula(clause, setting._replace(time="", is_asserted=True, or_now=False))
        event = self.individual(arguments[1], setting)
        said = self.formula(clause, setting._replace(event=event))
        if isinstance(event, Var) and self._is_at_one_time(clause):  # "Before Bob left" is before the time that he did.
            self.presupposed.defaults[self.individuals.uniqueness(said, event, None)] = ""
        return said

    def _is_at_one_time(self, clause: Term) -> bool:
        if any(isinstance(part, Not) or shapes.is_named(part, IN_PROGRESS) for part in clause.subterms()):
            return False
        words = _main_words(clause)
        return bool(words) and all(map(self._is_event, words))

    def _is_event(self, word: Word) -> bool:
        """A verb with an object tells of one, unless it is listed otherwise."""
        if aspect := self.postulates.aspect(word.name):
            return aspect in ("event", "once")
        has_object = predicates.has_object(word.name, word.places, self.prepositions)
        return not self._is_state(word) and (has_object or culminates(word.name, word.places))

    def _is_duration(self, term: Term) -> bool:
        units = [unit for name, (_, unit) in self.individuals.amounts.items() if name is term]
        return any(self.postulates.units.get(unit, ("",))[0] in ("time", "calendar") for unit in units)

    def _meets(self, condition: str, arguments: list[Term], setting: Setting) -> bool:
        """Whether the clause or the property that a word is applied to is of the kind that a class asks for."""
        if condition == "affirmative":
            return not any(isinstance(part, Not) for each in arguments for part in each.subterms())
        if condition == "past":
            return shapes.time_of(arguments[0]) in ("past", "earlier")
        if condition == "earlier":
            return [*map(shapes.time_of, arguments)] == ["past", "earlier"]
        if condition == "culminating":
            return any(culminates(word.name, word.places) for each in arguments for word in _main_words(each))
        words = [word for each in arguments for word in _main_words(each)]
        if not words or any("occasion" in shapes.names_in(each) for each in arguments):  # She was ill twice.
            return False
        if condition in ("lasting", "event"):
            return all(self._is_event(word) == (condition == "event") for word in words)
        return setting.time != "earlier" and all(map(self._is_state, words))


def _main_words(term: Term) -> list[Word]:
    return [
        Word(each.name, len(argument_types(each.type)), shapes.is_noun(each)) for each in shapes.main_predicates(term)
    ]
