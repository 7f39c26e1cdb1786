"""Prenex form with a clausal matrix, as Warren and Friedman (1982) propose it."""

from functools import reduce
from itertools import count
from typing import Any

from logic.canonical import VERUM, Canonizer
from logic.checking import as_term
from logic.errors import TooLargeError
from logic.limits import make_room
from logic.substitution import Builder
from logic.sympy_terms import from_sympy, to_sympy
from logic.terms import And, Binder, Connective, Exists, ForAll, Not, Or, Term, Var, node

MOST_CLAUSES = 1000


def clausal_form(term: Term) -> Term:
    """The prenex clausal normal form of a formula, and of each formula inside it, in intensional contexts too.

    It is read off the canonical form, so formulas that share that share this. Existential quantifiers come as early as
    they can. Raises TooLargeError if a matrix could have more than MOST_CLAUSES clauses.
    """
    make_room(as_term(term).depth)
    return _Prenexer().normal(Canonizer().canonical(term))


class _Prenexer:
    def __init__(self) -> None:
        self.build, self.rank, self.fresh = Builder(), Canonizer().rank, count()

    def normal(self, term: Term) -> Term:
        if term.size <= 1 or term is VERUM:
            return term
        if not isinstance(term, Connective | Not | Exists | ForAll):
            return node(type(term), self.normal(term.left), self.normal(term.right))
        prefix: list[tuple[int, Var]] = []
        result = self.clauses(self.matrix(term, True, 0, prefix))
        for level, variable in reversed(sorted(prefix, key=lambda entry: entry[0])):  # noqa: C413 (keeps ties in order)
            result = self.build.abstract(ForAll if level % 2 else Exists, variable, result)
        return result

    def matrix(self, formula: Term, positive: bool, level: int, prefix: list[tuple[int, Var]]) -> Term:
        """Negation normal form. Each quantifier moves to the prefix, at an even level for ∃ and an odd one for ∀."""
        match formula:
            case Not(body):
                return self.matrix(body, not positive, level, prefix)
            case And(left, right) | Or(left, right):
                kind = And if isinstance(formula, And) == positive else Or
                return kind(self.matrix(left, positive, level, prefix), self.matrix(right, positive, level, prefix))
            case Binder(of, body) if formula is not VERUM:
                level += level % 2 == (isinstance(formula, Exists) == positive)
                variable = Var(f"_{next(self.fresh):06}", of)
                prefix.append((level, variable))
                return self.matrix(self.build.instantiate(body, variable), positive, level, prefix)
        return self.normal(formula) if positive else Not(self.normal(formula))

    def clauses(self, matrix: Term) -> Term:
        import sympy

        if _most_clauses(matrix) > MOST_CLAUSES:
            raise TooLargeError(f"the clausal form could have more than {MOST_CLAUSES:,} clauses", "length")

        def joined(kind: Any, parts: Any) -> Term:
            return reduce(kind, sorted(parts, key=self.rank))  # type: ignore[no-any-return]

        clauses = sympy.And.make_args(sympy.to_cnf(to_sympy(matrix)))
        return joined(And, [joined(Or, map(from_sympy, sympy.Or.make_args(clause))) for clause in clauses])


def _most_clauses(matrix: Term) -> int:
    match matrix:
        case And(left, right):
            return _most_clauses(left) + _most_clauses(right)
        case Or(left, right):
            return _most_clauses(left) * _most_clauses(right)
    return 1
