"""What the parts of the translation into first-order logic share: its state, and how a word is said of individuals."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import reduce

from atn.grammars.english.aspect import culminates
from atn.reasoning.english import predicates
from atn.reasoning.english.individuals import Individuals
from atn.reasoning.english.postulates import Postulates, Scale
from atn.reasoning.english.signature import Modifier, Setting, Signature, Word
from logic.reduction import Reducer
from logic.terms import (
    And,
    Binder,
    Const,
    Exists,
    Implies,
    Or,
    Postulate,
    Term,
    Var,
)
from logic.types import E

EVENT = Const("event", E, Postulate.NAME)
"""In a postulate, the event that δ and ε are said of."""
BEFORE, DURING, _AFTER = (Word(name, 2) for name in ("before", "during", "after"))


@dataclass
class Presupposed:
    """What a statement takes for granted."""

    referents: list[Term] = field(default_factory=list)
    truths: list[Term] = field(default_factory=list)
    defaults: dict[Term, str] = field(default_factory=dict)
    """What holds unless the text says otherwise. That a definite fits only one thing comes with its noun."""
    of_denials: bool = False
    """Whether it has a word like *manage*. "Didn't manage to win" tells that she didn't win, but "won" does not tell
    that she managed to. So that holds only of a statement that is granted."""


class Walk(ABC):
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
        self.scales: Mapping[str, Scale] = {}
        self.synonyms: Mapping[str, str] = {}
        """For a noun, the one that sets its standard: a young kid is a young child."""
        self.is_exact = True
        """False once a formula has a part that first-order logic cannot look into."""
        self._expanding: list[str] = []

    @abstractmethod
    def formula(self, term: Term, setting: Setting) -> Term:
        """A term of type t."""

    @abstractmethod
    def individual(self, term: Term, setting: Setting) -> Term:
        """A term of any other type."""

    def _relation(self, word: Word, individuals: list[Term], setting: Setting) -> Term:
        if word == _AFTER:
            return self._relation(BEFORE, individuals[::-1], setting)
        if word in (BEFORE, DURING):  # The order of times is the same at all of them.
            setting = Setting(is_asserted=False)
        if word.places == 1 and self.postulates.is_permanent(word.name):
            setting = setting._replace(time="", is_asserted=False, or_now=False)
        if setting.time == "earlier" and not self._is_state(word):  # Whoever had left, left.
            setting = setting._replace(time="past")
        if setting.is_unfinished and not culminates(word.name, word.places):
            setting = setting._replace(is_unfinished=False)
        own = [modifier for modifier in setting.modifiers if modifier.subject in individuals]
        if not (setting.time or setting.is_law):
            if any(modifier.is_dated for modifier in own):
                setting = setting._replace(time="past")
            elif setting.describes and self.postulates.aspect(word.name) in ("event", "once"):
                setting = setting._replace(time="past", is_asserted=False, or_now=True)
        self.signature.note(word, setting, bool(own))
        if setting.or_now and word in self.signature.timed:
            then = setting._replace(or_now=False)
            return Or(*(self._relation(word, individuals, then._replace(time=time)) for time in ("", setting.time)))
        if setting.time == "earlier" and word in self.signature.timed and not (setting.is_law or setting.world):
            self._still(word)
        if word not in self.signature.eventful:
            return self.signature.applied(word, individuals, setting)
        if word in self.signature.unfinished and not setting.is_unfinished and word not in self.events:
            own.append(Modifier("to-the-end", (), individuals[0]))

        def of(event: Term) -> Term:
            about = Setting(setting.time, is_asserted=False)
            said = [self._relation(Word(name, 1 + len(rest)), [event, *rest], about) for name, rest, *_ in own]
            return reduce(And, said, self.signature.applied(word, individuals, setting, event))

        if self.postulates.aspect(word.name) == "once" and not (setting.is_law or setting.world):
            self._only_once(word, setting)
        event = self.events.get(word, setting.event)
        return of(event) if event else self._bound(Exists, of)

    def _still(self, word: Word) -> None:
        """Whoever had been ill was ill, unless the text says otherwise."""
        arguments = [self.individuals.variable() for _ in range(word.places)]
        event = self.individuals.variable() if word in self.signature.eventful else None
        said = (self.signature.applied(word, arguments, Setting(time), event) for time in ("earlier", "past"))
        self.presupposed.defaults[self.individuals.closed(Implies(*said))] = ""

    def _only_once(self, word: Word, setting: Setting) -> None:
        if (text := f"{word.name} is said of the same things only once") not in self.unused:
            self.applied[text] = None
            event, *arguments = (self.individuals.variable() for _ in range(1 + word.places))
            said = self.signature.applied(word, arguments, setting, event)
            self.presupposed.defaults[self.individuals.uniqueness(said, event, None)] = ""

    def _is_state(self, word: Word) -> bool:
        aspect = self.postulates.aspect(word.name)
        return word.is_noun or (aspect in ("state", "permanent") if aspect else predicates.is_state(word.name))

    def _modified(self, formula: Term, setting: Setting) -> Term:
        """An identity or a comparison has no verb to give it an event."""
        parts = [*formula.subterms()]
        subjects = [modifier.subject for modifier in setting.modifiers if modifier.subject in parts]
        if setting.event:
            subjects.append(setting.event)
        if not subjects:
            return formula
        state = [subjects[0], self.individuals.standing_for(formula)]
        return And(formula, self._relation(Word("state", 2), state, setting))

    def _bound(self, binder: type[Binder], body: Callable[[Var], Term]) -> Term:
        variable = self.individuals.variable()
        return self.individuals.build.abstract(binder, variable, body(variable))

    def _reduced(self, term: Term) -> Term:
        return self.reducer.reduce(term)
