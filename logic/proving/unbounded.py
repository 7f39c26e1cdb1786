"""Higher-order formulas as first-order ones, over domains of any size.

Each function type is a sort with a symbol for application. A function that is passed as an argument gets a symbol of
its own and an axiom that defines it. All the axioms are true in every model of the logic, so a proof from them is
sound. They do not say that every function exists, so a model of them may be no model of the logic.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import chain
from math import floor
from typing import Any

import z3

from logic.proving.cardinals import MOST_LISTED, Counted, inclusions, listing
from logic.proving.encoding import Encoder, Scope, Value, result_type
from logic.quantifiers import Comparison, measured, value_of
from logic.terms import And, Bound, ForAll, Lambda, Or, Term
from logic.types import CONCEPT, E, S, T, Type, argument_types


class Unbounded(Encoder):
    def __init__(self, context: Any, tick: Callable[[], None]) -> None:
        super().__init__(context, tick)
        self.axioms: list[Any] = []
        self._sorts: dict[Type, Any] = {}
        self._application: dict[Type, Any] = {}
        self._passed: dict[Type, Any] = {}
        self._closures: dict[Any, Any] = {}
        self._order: Any = None
        self._counted: dict[Any, Counted] = {}
        self._bounds: dict[Any, int] = {}

    def problem(self, formulas: Sequence[Term]) -> list[Any]:
        """The formulas, and all the axioms that they call for."""
        written, individuals = list(map(self.formula, formulas)), self.sorts(E)[0]
        lists = [listing(one, self._bounds[key], individuals) for key, one in self._counted.items()]
        return [*written, *self.axioms, *lists, *inclusions([*self._counted.values()], individuals)]

    @property
    def is_plain(self) -> bool:
        """Whether no formula so far has called for an axiom, so that another problem can use what is written."""
        return not self.axioms and not self._counted

    def compare(self, said: Comparison, scope: Scope) -> Any:
        truth = super().compare(said, scope)
        return z3.BoolVal(truth, self.context) if isinstance(truth, bool) else truth

    def amount(self, term: Term, other: Fraction | None, scope: Scope) -> Any:
        if len(sets := measured(term)) != 1:
            return self._magnitude(self.result(term, scope))
        used = {index: of for index, (of, _) in enumerate(scope) if term.loose >> index & 1}
        if (key := (sets[0], *used.values())) not in self._counted:
            inner = tuple((of, self.variables(of) if index in used else ()) for index, (of, _) in enumerate(scope))
            variables = [*(inner[index][1][0] for index in used), *self.variables(E)]
            body = self.result(sets[0], ((E, (variables[-1],)), *inner))
            sorts = [variable.sort() for variable in variables[:-1]]
            size = z3.FreshFunction(*sorts, z3.IntSort(self.context))
            self._counted[key] = Counted(
                sorts, size, lambda given, one: z3.substitute(body, *zip(variables, [*given, one], strict=True))
            )
        self._bounds[key] = max(self._bounds.get(key, 1), min(floor(other or 0) + 1, MOST_LISTED))
        return self._counted[key].size(*[scope[index][1][0] for index in used])

    @cached_property
    def _magnitude(self) -> Any:
        """The number that an individual is. Of one that is none, this says nothing."""
        return z3.FreshFunction(*self.sorts(E), z3.RealSort(self.context))

    def symbol(self, atom: Term) -> Any:
        if atom not in self._symbols and (number := value_of(atom)) is not None:
            self.axioms.append(self._magnitude(super().symbol(atom)()) == self.numeral(number))
        return super().symbol(atom)

    def sorts(self, of: Type) -> list[Any]:
        if of not in self._sorts:
            self._sorts[of] = z3.BoolSort(self.context) if of is T else z3.DeclareSort(ascii(of), self.context)
        return [self._sorts[of]]

    def value(self, term: Term, of: Type, scope: Scope) -> Value:
        value = super().value(term, of, scope)
        return (self._marker(of)(*value),) if argument_types(of) else value

    def apply(self, of: Type, function: Value, arguments: Sequence[Value]) -> Any:
        if of not in self._application:
            self._application[of] = self.declare(of, *argument_types(of), result_type(of))
        return self._application[of](*function, *chain(*arguments))

    def function(self, term: Term, of: Type, scope: Scope) -> Value:
        used = {index: scope[index][0] for index in range(len(scope)) if term.loose >> index & 1}
        key = (term, *used.values())
        if key not in self._closures:
            self._closures[key] = closure = self.declare(*used.values(), of)
            inner = tuple((type, self.variables(type) if i in used else ()) for i, (type, _) in enumerate(scope))
            parameters = [inner[index][1][0] for index in used]
            arguments = list(map(self.variables, argument_types(of)))
            call = self.apply(of, (closure(*parameters),), arguments)
            self._assume([*parameters, *chain(*arguments)], call == self.result(term, inner, arguments), call)
        return (self._closures[key](*[scope[index][1][0] for index in used]),)

    def quantify(self, kind: type[Term], of: Type, body: Callable[[Value], Any]) -> Any:
        """What is said of all concepts is also said of each ^u, since no axiom would tell Z3 that those exist."""
        quantified = super().quantify(kind, of, body)
        if of is not CONCEPT:
            return quantified
        constant = super().quantify(kind, E, lambda u: body(self.function(Lambda(S, Bound(1)), of, ((E, u),))))
        return self.connect(And if kind is ForAll else Or, [quantified, constant])

    def before(self, later: Any, earlier: Any) -> Any:
        if self._order is None:
            self._order = after = self.declare(S, S, T)
            i, j, k = (self.variables(S)[0] for _ in range(3))
            comparable = z3.Or(i == j, after(i, j), after(j, i))
            self.axioms += [
                z3.ForAll([i], z3.Not(after(i, i))),
                z3.ForAll([i, j, k], z3.Implies(z3.And(after(i, j), after(j, k)), after(i, k))),
                z3.ForAll([i, j, k], z3.Implies(z3.And(after(i, k), after(j, k)), comparable)),
                z3.ForAll([i, j, k], z3.Implies(z3.And(after(k, i), after(k, j)), comparable)),
            ]
        return self._order(later, earlier)

    def _marker(self, of: Type) -> Any:
        """The identity function. It marks what is passed as an argument, and Z3 tries extensionality on that alone."""
        if of not in self._passed:
            self._passed[of] = passed = self.declare(of, of)
            f, g = *self.variables(of), *self.variables(of)
            witnesses = [(self.declare(of, of, argument)(f, g),) for argument in argument_types(of)]
            agree = self.apply(of, (f,), witnesses) == self.apply(of, (g,), witnesses)
            both = passed(f), passed(g)  # MultiPattern does not keep its arguments alive.
            self._assume([f], passed(f) == f, passed(f))
            self._assume([f, g], z3.Implies(agree, f == g), z3.MultiPattern(*both))
        return self._passed[of]

    def _assume(self, variables: list[Any], axiom: Any, trigger: Any) -> None:
        self.axioms.append(z3.ForAll(variables, axiom, patterns=[trigger]))
