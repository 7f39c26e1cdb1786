"""A problem with a predicate for each quantified part that it has twice, but for the individuals in it.

A rule's condition is often said again of a name. Z3 takes the two apart and may not find that they are alike. With one
predicate for both, it need not look inside. A proof then holds of the first problem too; a model shows nothing.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

from logic.quantifiers import is_logical
from logic.terms import Binder, Bound, Connective, Const, Exists, ForAll, Not, Term, applied
from logic.types import E, Function, T, Type

_Scope = tuple[Type, ...]


def with_shared_parts(formulas: Sequence[Term]) -> list[Term] | None:
    """None if they have no such part."""
    counts = Counter(_shape(part, scope)[0] for each in formulas for part, scope in _quantified(each, ()))
    names = {shape: f"(part {place})" for place, shape in enumerate(counts) if counts[shape] > 1}

    def replaced(term: Term, scope: _Scope) -> Term:
        if isinstance(term, Exists | ForAll):
            shape, arguments = _shape(term, scope)
            if shape not in names:
                return type(term)(term.type, replaced(term.body, (term.type, *scope)))
            of: Type = T
            for argument in reversed(arguments):
                of = Function(scope[argument.index] if isinstance(argument, Bound) else E, of)
            return applied(Const(names[shape], of), *arguments)
        if isinstance(term, Connective | Not):
            return type(term)(*(replaced(part, scope) for part in term.parts))
        return term

    return [replaced(formula, ()) for formula in formulas] if names else None


def _quantified(term: Term, scope: _Scope) -> Iterator[tuple[Term, _Scope]]:
    if isinstance(term, Exists | ForAll):
        yield term, scope
        yield from _quantified(term.body, (term.type, *scope))
    elif isinstance(term, Connective | Not):
        yield from (found for part in term.parts for found in _quantified(part, scope))


def _shape(formula: Term, scope: _Scope) -> tuple[object, list[Term]]:
    """The formula with a hole for each name and each variable that is bound outside it, and what fills the holes."""
    arguments: list[Term] = []

    def shape(term: Term, depth: int) -> object:
        if isinstance(term, Bound) and term.index >= depth:
            arguments.append(Bound(term.index - depth))
            return scope[term.index - depth]
        if isinstance(term, Const) and term.type is E and not is_logical(term):
            arguments.append(term)
            return E
        if not term.parts:
            return term
        bound = term.type if isinstance(term, Binder) else None
        return type(term), bound, *[shape(part, depth + term.binds) for part in term.parts]

    return shape(formula, 0), arguments
