"""What the drafters of terms, predicates and clauses share. Each calls on the others, as the categories do."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable
from contextlib import suppress
from typing import NamedTuple

from atn.engine.budget import Budget
from atn.reasoning.saying.drafters.quantified import Quantified
from atn.reasoning.saying.drafters.tenses import Tenses, be
from atn.reasoning.saying.drafts import Draft, Leaf, Phrase, UnsayableError
from atn.reasoning.saying.lexis import Lexis
from logic.substitution import Builder
from logic.terms import Binder, Term, Var
from logic.types import E

_STEP = 20


class Style(NamedTuple):
    explicit: bool = False
    """Whether a quantifier over another of a different force is set in front, so that its scope is beyond doubt."""
    in_place: bool = True
    """Whether a quantified object stands after its verb, wherever the order of the words gives it its scope."""
    there: bool = True
    """*There is a man such that*, rather than *some man is such that*."""
    is_blunt: bool = False
    """Whether it shuns what hides a difference: a possessive, as in *saw her duck*, or a compound."""
    swapped: bool = False
    """Whether the clauses of *and* and *or* change places, which can bring a pronoun nearer to its term."""


class Referent(NamedTuple):
    """What a variable is called."""

    pronoun: str
    noun: Leaf | None = None
    is_plural: bool = False


class Subject(NamedTuple):
    """What a verb phrase is said of, and what is still to be placed in it."""

    term: Term
    pending: tuple[Quantified, ...] = ()
    """Quantifiers that are to be its objects, the widest first."""
    is_denied: bool = False
    """Whether *a* is *any* here."""
    may_be_passive: bool = False
    has_tense: bool = False
    """Under a tense, a quantifier that is set in front needs *it has been the case that*, so it stays in place."""


class Drafter(ABC):
    def __init__(self, lexis: Lexis, style: Style, budget: Budget) -> None:
        self.lexis, self.style, self.budget, self.tenses = lexis, style, budget, Tenses(lexis, style.explicit)
        self.referents: dict[Var, Referent] = {}
        self.stand_ins: dict[Term, Var] = {}
        self.drafted: dict[Hashable, Draft] = {}
        """Clauses and nouns. A construction that fails may have drafted some that the next one needs."""
        self._opened: dict[Binder, tuple[Var, Term]] = {}

    @abstractmethod
    def clause(self, formula: Term) -> Draft:
        """There is one for every formula."""

    @abstractmethod
    def embedded(self, formula: Term) -> Draft:
        """A clause that shows where it begins, if it is a conjunction."""

    @abstractmethod
    def question(self, asked: Term, is_direct: bool) -> Draft: ...

    @abstractmethod
    def predicate(self, subject: Subject, formula: Term) -> Draft:
        """A verb phrase in its bare form, unless it has a tense. Raises UnsayableError."""

    def any_predicate(
        self, subject: Term, formula: Term, shaped: Callable[[Draft], Draft] = lambda same: same
    ) -> Draft:
        """A verb phrase for every formula. `shaped` puts it in the form that is needed, or refuses it."""
        with suppress(UnsayableError):
            return shaped(self.predicate(Subject(subject, may_be_passive=True), formula))
        return shaped(be(Phrase("being-such", "such that", self.clause(formula))))

    def opened(self, binder: Binder) -> tuple[Var, Term]:
        """A new variable, and the binder's body with it. Equal binders have the same, so their drafts can be kept."""
        self.budget.spend(_STEP)
        if binder not in self._opened:
            variable = Var(f"x{len(self._opened)}", binder.type)
            self.referents[variable] = Referent("")  # It goes by a letter, unless a term brings it in.
            self._opened[binder] = variable, self.instantiated(binder, variable)
        return self._opened[binder]

    def instantiated(self, binder: Binder, value: Term) -> Term:
        return Builder(self.budget.spend).instantiate(binder.body, value)

    def standing_for(self, subject: Term) -> Term:
        """The subject of an infinitive. To try to find oneself is not to try to find John, though one is John."""
        if isinstance(subject, Var):
            return subject
        return self.stand_ins.setdefault(subject, Var(f"y{len(self.stand_ins)}", E))

    def is_plural(self, term: Term) -> bool:
        term = next((name for name, variable in self.stand_ins.items() if variable is term), term)
        if isinstance(term, Var):
            return term in self.referents and self.referents[term].is_plural
        return getattr(term, "name", "") in ("we", "they")


def first_sayable(*ways: Callable[[], Draft]) -> Draft:
    for way in ways[:-1]:
        with suppress(UnsayableError):
            return way()
    return ways[-1]()
