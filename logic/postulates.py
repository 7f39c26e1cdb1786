"""What the meaning postulates of PTQ (Montague 1973) let a constant be rewritten to."""

from functools import cache, lru_cache

from logic.terms import And, Apply, Bound, Const, Down, Exists, Lambda, Or, Postulate, Term, Up, Var, applied
from logic.types import (
    CONCEPT,
    PROPERTY,
    QUANTIFIER,
    SIMPLE_PROPERTY,
    SIMPLE_QUANTIFIER,
    E,
    Type,
    argument_types,
    relation,
)

RANGE: dict[Type, Type] = {QUANTIFIER: CONCEPT, SIMPLE_QUANTIFIER: E}
"""What a term phrase of each type quantifies over."""


@lru_cache(maxsize=4096)
def starred(constant: Const) -> Const:
    """δ*, which takes individuals where δ takes concepts or term phrases. A constant that takes neither is its own.

    A preposition keeps the subject of the verb phrase as it is: only its object becomes an individual.
    """
    simpler = _starred_type(constant.type)
    return Const(constant.name, simpler, symbol=constant.symbol + "*", base=constant) if simpler else constant


@cache
def _starred_type(of: Type) -> Type | None:
    before = argument_types(of)
    adverbial = PROPERTY in before or SIMPLE_PROPERTY in before
    after = tuple(E if type in RANGE or (type is CONCEPT and not adverbial) else type for type in before)
    return None if after == before else relation(*after)


@lru_cache(maxsize=4096)
def definition(constant: Const) -> Lambda | None:
    """An extensional constant in terms of its starred counterpart: find is λ𝒫 λx 𝒫{^λy find*(ˇx, ˇy)}."""
    star = starred(constant)
    if star is constant:
        return None
    types = argument_types(constant.type)
    phrases = [place for place, type in enumerate(types) if type in RANGE]
    depth = len(types) + len(phrases)
    arguments: list[Term] = []
    for place, (type, wanted) in enumerate(zip(types, argument_types(star.type), strict=True)):
        variable = Bound(phrases.index(place) if place in phrases else depth - 1 - place)
        arguments.append(variable if RANGE.get(type, type) is wanted else Down(variable))
    body = applied(star, *arguments)
    for place in phrases:
        depth -= 1
        body = Apply(Down(Bound(depth - 1 - place)), Up(Lambda(RANGE[types[place]], body)))
    for type in reversed(types[1:]):
        body = Lambda(type, body)
    return Lambda(types[0], body)


def is_individual(term: Term) -> bool:
    """Whether a term of type e is a name or a variable."""
    return isinstance(term, (Bound, Var)) or (isinstance(term, Const) and term.postulate is Postulate.NAME)


def individual_in(argument: Term, type: Type) -> Term | None:
    """The name or variable a, if an argument of this type is a, ^a or ^λP P{^a}."""
    if type is E:
        return argument if is_individual(argument) else None
    if (type is not CONCEPT and type not in RANGE) or not isinstance(argument, Up):
        return None
    if type is CONCEPT:
        return individual_in(argument.body, E)
    match argument.body:
        case Lambda(_, Apply(Down(Bound(0)), inner)) if not inner.loose & 1:
            found = individual_in(inner, RANGE[type])
            return Bound(found.index - 1) if isinstance(found, Bound) else found
    return None


def entails_noun(restriction: Term, index: int = 0) -> bool:
    """Whether the restriction says that an ordinary noun holds of this bound variable, which is then constant."""
    if restriction.loose >> index & 1:
        match restriction:
            case Apply(Const(postulate=Postulate.NOUN), Bound()):
                return True
            case And(left, right):
                return entails_noun(left, index) or entails_noun(right, index)
            case Or(left, right):
                return entails_noun(left, index) and entails_noun(right, index)
            case Exists(_, body):
                return entails_noun(body, index + 1)
    return False
