"""Z3's terms, made by its C interface. Its Python layer checks and coerces each argument, which takes most of the time.

The arguments here are terms of the right sorts in one context. Z3 itself still raises an exception if they are not.
"""

from collections.abc import Sequence
from typing import Any

import z3


def applied(symbol: Any, arguments: Sequence[Any], is_formula: bool) -> Any:
    context = symbol.ctx
    made = z3.Z3_mk_app(context.ref(), symbol.ast, len(arguments), _array(arguments))
    return (z3.BoolRef if is_formula else z3.ExprRef)(made, context)


def denial(formula: Any) -> Any:
    return _formula(z3.Z3_mk_not, formula, formula.ast)


def conjunction(*parts: Any) -> Any:
    return _formula(z3.Z3_mk_and, parts[0], len(parts), _array(parts))


def disjunction(*parts: Any) -> Any:
    return _formula(z3.Z3_mk_or, parts[0], len(parts), _array(parts))


def conditional(condition: Any, result: Any) -> Any:
    return _formula(z3.Z3_mk_implies, condition, condition.ast, result.ast)


def equation(left: Any, right: Any) -> Any:
    return _formula(z3.Z3_mk_eq, left, left.ast, right.ast)


def quantified(is_universal: bool, variables: Sequence[Any], body: Any) -> Any:
    weight, patterns = 1, (z3.Pattern * 0)()
    return _formula(
        z3.Z3_mk_quantifier_const, body, is_universal, weight, len(variables), _array(variables), 0, patterns, body.ast
    )


def _formula(make: Any, part: Any, *arguments: Any) -> Any:
    return z3.BoolRef(make(part.ctx.ref(), *arguments), part.ctx)


def _array(terms: Sequence[Any]) -> Any:
    return (z3.Ast * len(terms))(*[term.ast for term in terms])
