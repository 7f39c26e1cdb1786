"""From intensional logic under the meaning postulates to higher-order logic under none.

Each postulate says that a constant can be defined by a simpler one. So the definitions take the constants' places, and
the prover needs no axioms about words.
"""

import re
from functools import reduce

from logic.checking import type_of
from logic.constants import trying_to_find
from logic.postulates import definition, starred
from logic.quantifiers import NUMERAL
from logic.reduction import Reducer
from logic.substitution import Builder, with_constants
from logic.terms import (
    And,
    Apply,
    Binder,
    Bound,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Lambda,
    Postulate,
    Term,
    Up,
    Var,
    applied,
    node,
)
from logic.two_sorted import two_sorted
from logic.types import (
    CONCEPT,
    PROPERTY,
    QUANTIFIER,
    SIMPLE_PROPERTY,
    SIMPLE_QUANTIFIER,
    E,
    Function,
    Type,
    argument_types,
    relation,
)


def unfolded(formula: Term, reducer: Reducer) -> Term:
    """The reduced two-sorted translation. Its equations are between terms of basic types."""
    return reducer.reduce(_pointwise(two_sorted(with_constants(with_rigid_constants(formula), _defined)), (), reducer))


def with_rigid_constants(formula: Term) -> Term:
    """The formula with a rigid constant in the place of each free variable."""
    for variable in [part for part in formula.subterms() if isinstance(part, Var)]:
        formula = Builder().replace(formula, (variable,), Const(variable.name, variable.type, Postulate.NAME))
    return formula


def without_seek(formula: Term) -> Term:
    """The formula with try-to and find in the place of seek."""
    return with_constants(
        formula, lambda word: without_seek(m) if word.name == "seek" and (m := _meaning(word)) else word
    )


def _defined(word: Const) -> Term:
    if meaning := _meaning(word):
        return with_constants(meaning, _defined)
    if word.type is E and re.fullmatch(NUMERAL, word.name):
        return word  # Its symbol shows whether it is a number or a word.
    # What is left is known by its word and its type, so walk* from a grammar is the walk* that a user types.
    return Const(word.name, word.type, Postulate.NAME if word.modally_closed else Postulate.NONE)


def _meaning(constant: Const) -> Term | None:
    """What a postulate defines the constant as."""
    types = argument_types(constant.type)
    variables = [Var(f"_{place}", of) for place, of in enumerate(types)]
    if constant.postulate is Postulate.SUBJECT and (trying := trying_to_find(constant)):
        return trying
    if constant.base and constant.base.postulate is Postulate.SUBJECT:
        body = applied(constant.base, *map(_raised, variables, argument_types(constant.base.type)))
    elif constant.postulate is Postulate.EXTENSIONAL:
        return definition(constant)
    elif constant.postulate is Postulate.NOUN and types == (CONCEPT,):
        body = Exists(E, And(Equals(variables[0], Up(Bound(0))), Apply(starred(constant), Bound(0))))
    elif constant.postulate is not Postulate.SUBJECT:
        return None
    elif types[-1] is CONCEPT:
        body = applied(Const(constant.name, relation(*types[:-1], E)), *variables[:-1], Down(variables[-1]))
    else:
        return None
    return reduce(lambda inner, variable: Builder().abstract(Lambda, variable, inner), reversed(variables), body)


def _raised(variable: Var, of: Type) -> Term:
    """The argument of this type that stands for the variable in a starred verb: ^u, or ^λP P{^u}."""
    raisings: dict[Type, Term] = {
        CONCEPT: Up(variable),
        QUANTIFIER: Up(Lambda(PROPERTY, Apply(Down(Bound(0)), Up(variable)))),
        SIMPLE_QUANTIFIER: Up(Lambda(SIMPLE_PROPERTY, Apply(Down(Bound(0)), variable))),
    }
    return variable if variable.type is of else raisings[of]


def _pointwise(term: Term, binders: tuple[Type, ...], build: Builder) -> Term:
    """Two functions are equal when their values are."""
    if term.size <= 1:
        return term
    build.burn()
    if isinstance(term, Equals) and isinstance(of := type_of(term.left, binders), Function):
        left, right = (Apply(build.shift(side, 1), Bound(0)) for side in term.parts)
        return _pointwise(ForAll(of.argument, Equals(left, right)), binders, build)
    inner = (term.type, *binders) if isinstance(term, Binder) else binders
    return node(type(term), _pointwise(term.left, binders, build), _pointwise(term.right, inner, build))
