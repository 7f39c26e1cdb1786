"""What the parts of the translation into first-order logic share: its state."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

from atn.reasoning.english.individuals import Individuals
from atn.reasoning.english.postulates import Postulates, Scale
from atn.reasoning.english.signature import Setting, Signature, Word
from logic.reduction import Reducer
from logic.terms import (
    Binder,
    Const,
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

    referents: dict[Term, str] = field(default_factory=dict)
    """That a definite has one, with its noun."""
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
        self.relational: Collection[str] = ()
        """The nouns that are told apart in what their bearers are of."""
        self.results: Collection[str] = ()
        """The verbs that have no past apart from the present: what was written is written."""
        self.is_exact = True
        """False once a formula has a part that first-order logic cannot look into."""
        self._expanding: list[str] = []

    @abstractmethod
    def formula(self, term: Term, setting: Setting) -> Term:
        """A term of type t."""

    @abstractmethod
    def individual(self, term: Term, setting: Setting) -> Term:
        """A term of any other type."""

    def _bound(self, binder: type[Binder], body: Callable[[Var], Term]) -> Term:
        variable = self.individuals.variable()
        return self.individuals.build.abstract(binder, variable, body(variable))

    def _reduced(self, term: Term) -> Term:
        return self.reducer.reduce(term)
