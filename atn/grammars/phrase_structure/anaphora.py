"""From the formula of a box (see `boxes`) to its first-order formulas, one for each way to resolve its pronouns.

A referent is accessible to the right of it in a conjunction, and from an antecedent in its consequent. So its
quantifier moves out that far, and becomes ∀ over an implication. Nothing gets out of ¬, ∨, → or ∀.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import count, product, repeat

from atn.derivations.values import Value
from atn.engine.budget import Budget
from logic.substitution import Builder
from logic.terms import And, Apply, Binder, Bound, Const, Equals, Exists, ForAll, Implies, Not, Term, Var, node
from logic.types import UNTYPED

PRONOUN = Const("PRO", UNTYPED)
BOX, EVENT = Const("[box]", UNTYPED), Const("[event]", UNTYPED)
"""These mark a box that is a condition, and a referent that is an event. No file can spell them."""
TRUE = ForAll(UNTYPED, Equals(Bound(0), Bound(0)))
"""The conditions of a box that has none."""


def resolutions(value: Value, budget: Budget) -> Iterator[Value]:
    """The derivation with each of its formulas. The nearest antecedents come first."""
    if not value.formula:
        yield value
        return
    build = Builder(budget.spend)
    first = _Resolution(repeat(0), build)
    first.closed(value.formula, [])
    for choices in product(*map(range, first.options)):
        yield Value(value.use, value.parts, _Resolution(choices, build).closed(value.formula, []))


class _Resolution:
    """One walk from left to right, which takes the next of the `choices` at each pronoun that has an antecedent."""

    def __init__(self, choices: Iterable[int], build: Builder) -> None:
        self.choices, self.build, self.numbers = iter(choices), build, count()
        self.options: list[int] = []
        """How many antecedents each had. That does not depend on the choices."""
        self.events: set[Term] = set()
        self.resolved: set[Term] = set()
        """These are no antecedents, since their own antecedents are."""

    def closed(self, term: Term, accessible: list[Var]) -> Term:
        """The formula of a box whose referents get no further."""
        referents, conditions = self._box(term, accessible)
        return self._bound(Exists, referents, reduce(And, conditions) if conditions else TRUE)

    def _box(self, term: Term, accessible: list[Var]) -> tuple[list[Var], list[Term]]:
        referents, conditions, stack = list[Var](), list[Term](), [term]
        while stack:
            self.build.burn(3)
            match part := stack.pop():
                case And(left, right):
                    stack += right, left
                case Exists():
                    referents.append(self._variable())
                    stack.append(self.build.instantiate(part.body, referents[-1]))
                case Apply(mark, referent) if mark is EVENT:
                    self.events.add(referent)
                case _ if part is not TRUE:
                    conditions.append(self._condition(part, accessible + referents))
        return referents, conditions

    def _condition(self, term: Term, accessible: list[Var]) -> Term:
        match term:
            case Implies(antecedent, consequent):
                referents, conditions = self._box(antecedent, accessible)
                then = self.closed(consequent, accessible + referents)
                return self._bound(ForAll, referents, Implies(reduce(And, conditions), then) if conditions else then)
            case Binder(_, body):
                variable = self._variable()
                inside = accessible + [variable] * (type(term) is ForAll)
                return self._bound(type(term), [variable], self.closed(self.build.instantiate(body, variable), inside))
            case Apply(mark, box) if mark is BOX:
                return self.closed(box, accessible)
            case Apply(mark, pronoun) if mark is PRONOUN and pronoun in accessible:
                return self._antecedent(pronoun, accessible) or term
            case Not(body):
                return Not(self.closed(body, accessible))
        return node(type(term), *[self.closed(part, accessible) for part in term.parts]) if term.parts else term

    def _antecedent(self, pronoun: Term, accessible: list[Var]) -> Term | None:
        """As in NLTK, an event stands only for an event, and gender is not known."""
        self.build.burn(len(accessible))
        others = [other for other in reversed(accessible) if other is not pronoun and other not in self.resolved]
        if not (others := [other for other in others if (other in self.events) == (pronoun in self.events)]):
            return None
        self.options.append(len(others))
        self.resolved.add(pronoun)
        return Equals(pronoun, others[next(self.choices)])

    def _variable(self) -> Var:
        return Var(f"#{next(self.numbers)}", UNTYPED)

    def _bound(self, binder: type[Binder], variables: list[Var], body: Term) -> Term:
        for variable in reversed(variables):
            body = self.build.abstract(binder, variable, body)
        return body
