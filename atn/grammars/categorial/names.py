"""Which meanings stand for individuals, and so cannot be applied.

A lexicon's meanings have no types, and `var` takes any category. So an *and* that is meant for predicates also joins
two names, and gives ann(x) ∧ bo(x). Types would rule that out; the categories of the names do it here.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from atn.grammars.categorial.categories import BACKWARD, Category, Functor, Primitive, places
from atn.grammars.categorial.combinatory_rules import SENTENCES
from atn.grammars.categorial.proofs import ProofStep
from logic.letters import is_applied
from logic.terms import Apply, Bound, Const, Lambda, Term, Var, spine


class Individuals:
    """The constants that make individuals, and how many arguments each takes: ann none, and father one."""

    def __init__(self, entries: Sequence[ProofStep], sentence: str) -> None:
        meanings = [(entry.result, entry.translation.term) for entry in entries if entry.translation]
        self.categories = {*SENTENCES, *[name for entry in entries for name in _subjects(entry.result, sentence)]}
        # Where verbs apply their subjects, every(dog) is a quantifier and waits for its scope.
        quantifiers = {name for meaning in meanings for name in _applied(*meaning)}
        self.categories -= quantifiers - {*SENTENCES}
        self.arities: dict[Term, int] = {}
        for category, term in meanings:
            for head, arity in self._individual(category, term):
                if not arity or _name(places(category)[0]) not in quantifiers:
                    self.arities[head] = max(arity, self.arities.get(head, 0))
        for _, term in meanings:  # What the lexicon itself applies is a predicate, whatever its category.
            for head in [*self.misapplied(term)]:
                self.arities.pop(head, None)

    def misapplied(self, formula: Term) -> Iterator[Term]:
        """The constants that have too many arguments in a formula."""
        for part in formula.subterms():
            if type(part) is Apply:
                head, arguments = spine(part)
                if len(arguments) > self.arities.get(head, len(arguments)):
                    yield head

    def _individual(self, category: Category, term: Term) -> Iterator[tuple[Term, int]]:
        """If a word makes an individual of its arguments: the head of its meaning, and how many that then has."""
        target, wanted = places(category)
        match term, category:
            case Lambda(_, Apply(Bound(0), Const() as name)), Functor(_, _, Functor(_, _, subject)):  # It is raised.
                if len(wanted) == 1 and _name(subject) in self.categories:
                    yield name, 0
        if _name(target) in self.categories:
            taken, body = _under(term, len(wanted))
            head, arguments = spine(body)
            if type(head) in (Const, Var):
                yield head, len(arguments) + len(wanted) - taken


def _name(category: Category) -> str:
    return category.name if type(category) is Primitive else ""


def _subjects(category: Category, sentence: str) -> list[str]:
    """The X of an S\\X, however many arguments come before it."""
    target, wanted = places(category)
    if _name(target) == sentence and wanted and wanted[-1].slash == BACKWARD:
        return [name for name in [_name(wanted[-1].argument)] if name not in ("", sentence)]
    return []


def _applied(category: Category, term: Term) -> Iterator[str]:
    """The primitives whose meanings this word takes and applies."""
    wanted = places(category)[1]
    taken, body = _under(term, len(wanted))
    for place, functor in enumerate(wanted[:taken]):
        if is_applied(body, taken - 1 - place):
            yield _name(functor.argument)


def _under(term: Term, most: int) -> tuple[int, Term]:
    """How many λs a term starts with, up to `most`, and what is under them."""
    taken = 0
    while taken < most and type(term) is Lambda:
        taken, term = taken + 1, term.body
    return taken, term
