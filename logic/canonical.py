"""A canonical form for formulas, which fixes their prenex clausal form.

Each quantifier is given its narrowest scope: ∀ is ¬∃¬, ∃ goes over ∨, and what does not mention its variable moves out.
What is left are blocks ∃u∃v[…] of connected literals, with their variables and literals in a standard order. Each step
is an equivalence in every model, so an empty restriction is safe. A truth function that grows past the limit of
`logic.implicants` is left as an atom: that may miss a merger, but never makes a false one.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce
from itertools import chain, groupby, islice, permutations, product
from typing import Any

from logic.implicants import FALSE, MOST_CUBES, TRUE, Cube, Form, TooManyCubesError, conjoin, disjoin, literal, negate
from logic.substitution import Builder
from logic.terms import (
    And,
    Bound,
    Connective,
    Const,
    Equals,
    Exists,
    ForAll,
    Iff,
    Implies,
    Not,
    Or,
    Term,
    conjuncts,
    node,
)
from logic.types import E, Type

VERUM = ForAll(E, Equals(Bound(0), Bound(0)))
_MOST_ORDERS = 120
"""How many orders of a block's variables are compared, where their own predicates do not settle the order."""


class Canonizer:
    """Its caches die with it. `meter` is as for a Builder."""

    def __init__(self, meter: Callable[[int], None] | None = None) -> None:
        self._build = Builder(meter)
        self._atoms: list[Term] = [VERUM]
        self._numbers: dict[Term, int] = {}
        self._forms: dict[Term, Form] = {}
        self._canonical: dict[Term | Form, Term] = {}
        self._blocks: dict[tuple[Type, Cube], Form] = {}
        self._steps: dict[Any, Form] = {}
        self._shared: dict[Form, Form] = {}
        self._ranks: dict[Any, Any] = {}

    def canonical(self, term: Term) -> Term:
        """An equivalent term, with every formula in it in canonical form."""
        if term.size <= 1:
            return term
        if term not in self._canonical:
            self._build.burn()
            if isinstance(term, Connective | Not | Exists | ForAll):
                result = self._term(self._form(term))
            else:
                parts = [self.canonical(term.left), self.canonical(term.right)]
                result = node(type(term), *(sorted(parts, key=self.rank) if isinstance(term, Equals) else parts))
            self._canonical[term] = result
        return self._canonical[term]

    def rank(self, term: Any) -> Any:
        """A term's place in the standard order. Shifting its loose variables keeps the order."""
        if term not in self._ranks:
            if isinstance(term, Type):
                rank: Any = ("", str(term))
            elif isinstance(term, Const):
                rank = ("A", term.symbol, term.name, str(term.type), term.postulate.value)
            elif term.size == 1:
                rank = (type(term).__name__, term.left, str(term.right))
            else:
                rank = (type(term).__name__, self.rank(term.left), self.rank(term.right))
            self._ranks[term] = rank
        return self._ranks[term]

    def _form(self, formula: Term) -> Form:
        form = self._forms.get(formula)
        if form is None:
            self._forms[formula] = form = self._new_form(formula)
            self._build.burn()
        return form

    def _new_form(self, formula: Term) -> Form:
        kind, left, right = type(formula), formula.left, formula.right
        if kind is And or kind is Or:
            return self._join(kind, self._form(left), self._form(right))
        if kind is Not:
            return self._negate(self._form(right))
        if kind is Implies:
            return self._join(Or, self._negate(self._form(left)), self._form(right))
        if kind is Iff:
            return self._form(Or(And(left, right), And(Not(left), Not(right))))
        if kind is ForAll:
            return self._negate(self._some(left, self._negate(self._form(right))))
        if kind is Exists:
            return self._some(left, self._form(right))
        if kind is Equals and self.canonical(left) is self.canonical(right):
            return TRUE
        return self._atom(self.canonical(formula))

    # Many formulas have one form, so each step from forms to a form is remembered.

    def _join(self, kind: type[Term], one: Form, other: Form) -> Form:
        form = self._steps.get((kind, one, other))
        if form is None:
            try:
                form = conjoin(one, other) if kind is And else disjoin(one, other)
            except TooManyCubesError:
                self._build.burn(10 * MOST_CUBES)
                form = self._atom(self._chained(kind, [self._term(one), self._term(other)]))
            form = self._remember((kind, one, other), form)
        return form

    def _negate(self, form: Form) -> Form:
        negation = self._steps.get(form)
        if negation is None:
            try:
                negation = negate(form)
            except TooManyCubesError:
                negation = negate(self._atom(self._term(form)))
            negation = self._remember(form, negation)
        return negation

    def _some(self, variable: Type, body: Form) -> Form:
        form = self._steps.get((variable, body))
        if form is None:
            form = self._remember((variable, body), self._any([self._exists(variable, cube) for cube in body]))
        return form

    def _any(self, forms: list[Form]) -> Form:
        return reduce(lambda one, other: self._join(Or, one, other), forms or [FALSE])

    def _remember(self, step: Any, form: Form) -> Form:
        """Equal forms are one object, which makes them quick to look up."""
        self._build.burn(1 + len(form) ** 2 // 16)
        self._steps[step] = form = self._shared.setdefault(form, form)
        return form

    def _exists(self, variable: Type, cube: Cube) -> Form:
        """∃ over a conjunction of literals."""
        if (variable, cube) not in self._blocks:
            inside = frozenset([number for number in cube if self._atoms[abs(number)].loose & 1])
            if inside == cube:
                form = self._block(variable, self._literals(cube)) if cube else TRUE
            else:
                outside = frozenset([self._moved_out(number) for number in cube - inside])
                form = self._join(And, frozenset([outside]), self._exists(variable, inside))
            self._blocks[variable, cube] = form
        return self._blocks[variable, cube]

    def _moved_out(self, number: int) -> int:
        moved = self._number(self._build.shift(self._atoms[abs(number)], -1))
        return moved if number > 0 else -moved

    def _block(self, variable: Type, literals: list[Term]) -> Form:
        """∃ over literals that all mention its variable."""
        for equation in literals:
            if isinstance(equation, Equals) and Bound(0) in equation.parts:
                other = equation.right if equation.left is Bound(0) else equation.left
                if other.size == 1 and other.modally_closed:
                    return self._form(self._build.instantiate(reduce(And, literals), self._build.shift(other, -1)))
        types, literals = self._prefixed([variable], literals)
        block = min((self._ordered(types, literals, order) for order in self._orders(types, literals)), key=self.rank)
        return self._atom(block)

    def _prefixed(self, types: list[Type], literals: list[Term]) -> tuple[list[Type], list[Term]]:
        """The variables' types, nearest first, and the literals, once each ∃ among them has joined the prefix."""
        inner = next((each for each in literals if isinstance(each, Exists)), None)
        if inner is None:
            return types, literals
        others = [self._build.shift(each, 1) for each in literals if each is not inner]
        return self._prefixed([inner.type, *types], [*others, *conjuncts(inner.body)])

    def _orders(self, types: list[Type], literals: list[Term]) -> Iterator[list[int]]:
        """The orders of the variables that sort them by what is said of each alone."""
        block = (1 << len(types)) - 1

        def signature(index: int) -> Any:
            alone = [each for each in literals if each.loose & block == 1 << index]
            return str(types[index]), sorted(self.rank(self._renamed(each, [0] * len(types))) for each in alone)

        ties = [list(tied) for _, tied in groupby(sorted(range(len(types)), key=signature), key=signature)]
        choices = product(*[islice(permutations(tied), _MOST_ORDERS) for tied in ties])
        return (list(chain(*choice)) for choice in islice(choices, _MOST_ORDERS))

    def _ordered(self, types: list[Type], literals: list[Term], order: list[int]) -> Term:
        if order != sorted(order):
            places = [order.index(index) for index in range(len(order))]
            literals = [self.canonical(self._renamed(each, places)) for each in literals]
        return reduce(lambda body, index: Exists(types[index], body), order, self._chained(And, literals))

    def _renamed(self, term: Term, places: Sequence[int], depth: int = 0) -> Term:
        """The term with each of its first loose variables moved to its place."""
        if not term.loose >> depth & (1 << len(places)) - 1:
            return term
        if isinstance(term, Bound):
            return Bound(depth + places[term.index - depth])
        self._build.burn()
        left, right = self._renamed(term.left, places, depth), self._renamed(term.right, places, depth + term.binds)
        return node(type(term), left, right)

    def _number(self, atom: Term) -> int:
        if atom not in self._numbers:
            self._numbers[atom] = len(self._atoms)
            self._atoms.append(atom)
        return self._numbers[atom]

    def _atom(self, atom: Term) -> Form:
        return literal(self._number(atom))

    def _literals(self, cube: Cube) -> list[Term]:
        literals = [self._atoms[number] if number > 0 else Not(self._atoms[-number]) for number in cube]
        return sorted(literals, key=self.rank)

    def _term(self, form: Form) -> Term:
        if form not in self._canonical:
            cubes = [self._chained(And, self._literals(cube) or [VERUM]) for cube in form]
            self._canonical[form] = self._chained(Or, cubes or [Not(VERUM)])
        return self._canonical[form]

    def _chained(self, kind: type[Term], parts: Iterable[Term]) -> Term:
        return reduce(lambda left, right: node(kind, left, right), sorted(set(parts), key=self.rank))
