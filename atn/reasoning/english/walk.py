"""What the parts of the translation into first-order logic share: its state, and how a word is said of individuals."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import reduce

from atn.reasoning.english.individuals import Individuals
from atn.reasoning.english.postulates import Postulates
from atn.reasoning.english.signature import Setting, Signature, Word
from logic.reduction import Reducer
from logic.terms import (
    And,
    Binder,
    Const,
    Exists,
    Postulate,
    Term,
    Var,
)
from logic.types import E

EVENT = Const("event", E, Postulate.NAME)
"""In a postulate, the event that δ and ε are said of."""


@dataclass
class Presupposed:
    """What a statement takes for granted."""

    referents: list[Term] = field(default_factory=list)
    truths: list[Term] = field(default_factory=list)
    unique: dict[Term, str] = field(default_factory=dict)
    """That a definite fits only one thing, with its noun."""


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
        self._expanding: list[str] = []

    @abstractmethod
    def formula(self, term: Term, setting: Setting) -> Term:
        """A term of type t."""

    @abstractmethod
    def individual(self, term: Term, setting: Setting) -> Term:
        """A term of any other type."""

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

    def _reduced(self, term: Term) -> Term:
        return self.reducer.reduce(term)
