"""How a word is said of individuals: at which time, and of which event. Its modifiers are said of that event."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce

from atn.grammars.english.aspect import culminates
from atn.reasoning.english import predicates
from atn.reasoning.english.signature import Modifier, Setting, Word
from atn.reasoning.english.walk import Walk
from logic.terms import And, Exists, ForAll, Implies, Or, Term, Var

_BEFORE, _DURING, _AFTER = (Word(name, 2) for name in ("before", "during", "after"))
_EXIST = Word("exist", 1)
_FINISHED = "to-the-end"


class Events(Walk):
    def _relation(self, word: Word, individuals: list[Term], setting: Setting) -> Term:
        if word == _AFTER:
            return self._relation(_BEFORE, individuals[::-1], setting)
        own = [modifier for modifier in setting.modifiers if modifier.subject in individuals]
        setting = self._adjusted(word, own, setting)
        self.signature.note(word, setting, bool(own))
        self.individuals.note(word, individuals)
        if setting.or_now and word in self.signature.timed:
            then = setting._replace(or_now=False, describes=False)
            return Or(*(self._relation(word, individuals, then._replace(time=time)) for time in ("", setting.time)))
        if not (setting.is_law or setting.world):
            self._assume_defaults(word, setting)
        if word not in self.signature.eventful:
            return self.signature.applied(word, individuals, setting)
        if word in self.signature.unfinished and not setting.is_unfinished and word not in self.events:
            own.append(Modifier(_FINISHED, (), individuals[0]))

        def of(event: Term) -> Term:
            about = Setting(setting.time, is_asserted=setting.is_asserted)
            said = [self._relation(Word(name, 1 + len(rest)), [event, *rest], about) for name, rest, *_ in own]
            return reduce(And, said, self.signature.applied(word, individuals, setting, event))

        event = self.events.get(word, setting.event)
        return of(event) if event else self._bound(Exists, of)

    def _adjusted(self, word: Word, modifiers: Sequence[Modifier], setting: Setting) -> Setting:
        """The setting, with the time and the aspect that hold for this word."""
        if word in (_BEFORE, _DURING):  # The order of times is the same at all of them.
            return Setting(is_asserted=False)
        setting = setting._replace(is_unfinished=setting.is_unfinished and culminates(word.name, word.places))
        if word.places == 1 and self.postulates.is_permanent(word.name):
            return setting._replace(time="", is_asserted=False, or_now=False)
        if word.name in self.results and not word.is_noun and setting.time != "future" and not setting.is_unfinished:
            return setting._replace(time="past", is_asserted=False, or_now=False)
        if setting.time == "earlier" and not self._is_state(word):  # Whoever had left, left.
            return setting._replace(time="past")
        if setting.time or setting.is_law:
            return setting
        if any(modifier.is_dated for modifier in modifiers):
            return setting._replace(time="past")
        if setting.describes and self.postulates.aspect(word.name) in ("event", "once"):
            return setting._replace(time="past", is_asserted=False, or_now=True)
        return setting

    def _assume_defaults(self, word: Word, setting: Setting) -> None:
        """Unless the text says otherwise, whoever had been ill was ill, one is born only once, and all things exist."""
        if word == _EXIST and not setting.time and word not in self.signature.eventful:
            self.presupposed.defaults[self._bound(ForAll, lambda u: self.signature.applied(word, [u], setting))] = ""
        is_earlier = setting.time == "earlier" and word in self.signature.timed
        is_once = word in self.signature.eventful and self.postulates.aspect(word.name) == "once"
        is_once = is_once and (word.places > 1 or culminates(word.name, 1))  # One may write twice.
        if not (is_earlier or is_once):
            return
        individuals, defaults = self.individuals, self.presupposed.defaults
        event = individuals.variable() if word in self.signature.eventful else None
        arguments = [individuals.variable() for _ in range(word.places)]
        said, later = (self.signature.applied(word, arguments, each, event) for each in (setting, Setting("past")))
        if is_earlier:
            defaults[individuals.closed(Implies(said, later))] = ""
        elif event and (text := f"{word.name} is said of the same things only once") not in self.unused:
            self.applied[text] = None
            if word in self.signature.unfinished:
                said = And(said, self._relation(Word(_FINISHED, 1), [event], Setting(setting.time, is_asserted=False)))
            defaults[individuals.uniqueness(said, event, None)] = ""
            if word.places > 1:
                defaults.update(dict.fromkeys(self._at_one_time(said, event, arguments[0]), ""))

    def _at_one_time(self, said: Term, event: Var, agent: Var) -> Iterator[Term]:
        """Whoever built it, they built it at the same time."""
        individuals, replace = self.individuals, self.individuals.build.replace
        other, time = individuals.variable(), individuals.variable()
        both = And(said, replace(replace(said, (event,), other), (agent,), individuals.variable()))
        for word, terms in ((_DURING, [event, time]), (_BEFORE, [event, time]), (_BEFORE, [time, event])):
            if word in self.signature.times:
                dated = self.signature.applied(word, terms, Setting())
                yield individuals.closed(Implies(And(both, dated), replace(dated, (event,), other)))

    def _is_state(self, word: Word) -> bool:
        aspect = self.postulates.aspect(word.name)
        return word.is_noun or (aspect in ("state", "permanent") if aspect else predicates.is_state(word.name))

    def _modified(self, formula: Term, setting: Setting) -> Term:
        """An identity or a comparison has no verb to give it an event."""
        parts = [*formula.subterms()]
        subjects = [modifier.subject for modifier in setting.modifiers if modifier.subject in parts]
        if not (subject := next(iter(subjects), setting.event)):
            return formula
        state = [subject, self.individuals.standing_for(formula)]
        return And(formula, self._relation(Word("state", 2), state, setting))
