"""Formulas as `nltk.sem.Expression.fromstring` reads them.

NLTK tells a variable from a constant by its spelling: one letter and any digits. Only a capital one may be applied.
"""

import re

from logic.errors import LogicError
from logic.printing import is_applied, names_from
from logic.substitution import Builder
from logic.terms import (
    And,
    Apply,
    Binder,
    Bound,
    Connective,
    Const,
    Equals,
    Exists,
    ForAll,
    Iff,
    Implies,
    Lambda,
    Not,
    Operator,
    Or,
    Term,
    Var,
    applied,
    node,
    spine,
)  # fmt: skip
from logic.two_sorted import BEFORE, NOW, is_first_order, two_sorted
from logic.types import UNTYPED, Function, S, argument_types

_SIGNS = {And: "&", Or: "|", Implies: "->", Iff: "<->", Equals: "=", Lambda: "\\", ForAll: "all ", Exists: "exists "}
_RESERVED = re.compile(r"[A-Za-z]\d*|all|and|exists?|forall|iff|implies|iota|not|or|some")


def show_nltk(term: Term) -> str:
    """A first-order or untyped formula plainly, without stars; any other through the two-sorted translation."""
    atoms = [part for part in term.subterms() if isinstance(part, Const | Var | Binder)]
    untyped = any(atom.type is UNTYPED for atom in atoms)
    plain = untyped or is_first_order(term)
    taken = {_variable(atom) for atom in atoms if isinstance(atom, Var)} | {NOW.name}

    def show(term: Term, names: tuple[str, ...]) -> str:
        match term:
            case Const():
                return _constant(term) + ("_star" if term.base and not plain else "")
            case Var():
                return _variable(term)
            case Bound(index):
                return names[index]
            case Apply():
                function, arguments = spine(term)
                listed = ",".join([show(argument, names) for argument in _subject_first(function, arguments)])
                return f"{closed(function, names)}({listed})"
            case Connective(left, right) | Equals(left, right):
                return f"({operand(left, names)} {_SIGNS[type(term)]} {operand(right, names)})"
            case Not(body):
                return "-" + operand(body, names)
            case Binder(variable, body):
                applicable = is_applied(body) if variable is UNTYPED else isinstance(variable, Function)
                letters = "PQR" if applicable else "i" if variable is S else "xyz"
                name = next(name for name in names_from(letters) if name not in names and name not in taken)
                return f"{_SIGNS[type(term)]}{name}.{show(body, (name, *names))}"
        raise LogicError(f"NLTK has no notation for {term}")

    def closed(term: Term, names: tuple[str, ...]) -> str:
        return f"({show(term, names)})" if isinstance(term, Binder | Not) else show(term, names)

    def operand(term: Term, names: tuple[str, ...]) -> str:
        return f"({show(term, names)})" if isinstance(term, Lambda) else show(term, names)

    return show(term if plain else two_sorted(_saturated(term)), ())


def _saturated(term: Term) -> Term:
    """Eta-expand each relation that lacks arguments, so that its subject can always be written first."""
    function, arguments = spine(term)
    if function.size > 1:
        left = function.left if isinstance(function, Binder | Operator) else _saturated(function.left)
        function = node(type(function), left, _saturated(function.right))
    term = applied(function, *[_saturated(argument) for argument in arguments])
    if not isinstance(function, Const) or len(places := argument_types(function.type)) < 2 or S in places:
        return term
    missing = places[len(arguments) :]
    term = applied(Builder().shift(term, len(missing)), *[Bound(index) for index in reversed(range(len(missing)))])
    for variable in reversed(missing):
        term = Lambda(variable, term)
    return term


def _subject_first(function: Term, arguments: list[Term]) -> list[Term]:
    """Montague's δ(b)(a) is δ(a, b), where NLTK's is δ(b, a). An index stays in front."""
    if not isinstance(function, Const) or function.type is UNTYPED:
        return arguments
    places = argument_types(function.type)
    index = 1 if places[0] is S and not function.modally_closed else 0
    return arguments if S in places[index:] and function is not BEFORE else arguments[:index] + arguments[index:][::-1]


def _constant(constant: Const) -> str:
    if constant.type is UNTYPED:
        return constant.name
    name = re.sub(r"\W", "_", constant.name)
    return name + "_" if _RESERVED.fullmatch(name) else name


def _variable(variable: Var) -> str:
    if variable.type is UNTYPED or not isinstance(variable.type, Function):
        return variable.name
    letter, digits = variable.name[0].upper(), re.sub(r"[^0-9]", "", variable.name)
    return (letter if letter.isascii() else "T") + digits
