"""Combinatory logic, as Hepple and Morrill (1989) use it. The numbers are those of their examples.

Each combinator is stated once, by what it does to its arguments. That gives its lambda term and its contraction rule.
"""

from collections.abc import Callable, Mapping
from inspect import signature
from types import MappingProxyType

from atn.derivations.brackets import Brackets, read_brackets
from atn.errors import LimitError
from logic.limits import make_room
from logic.terms import Bound, Const, Lambda, Term, applied, spine
from logic.types import UNTYPED

# fmt: off
_DEFINITIONS: dict[str, Callable[..., Term]] = {
    "I": lambda x: x,                                       # (2) and (18)
    "B": lambda x, y, z: applied(x, applied(y, z)),
    "C": lambda x, y, z: applied(x, z, y),
    "W": lambda x, y: applied(x, y, y),
    "f": lambda x, y: applied(x, y),                        # (6)
    "b": lambda y, x: applied(x, y),
    "T": lambda y, x: applied(x, y),                        # (24)
    "R": lambda g, x, y, z: applied(g, x, applied(y, z)),   # (34)
}
# fmt: on
_MOST_SYMBOLS = 100_000
_ARITY = {name: len(signature(definition).parameters) for name, definition in _DEFINITIONS.items()}


def _lambda_term(name: str) -> Term:
    term = _DEFINITIONS[name](*[Bound(index) for index in reversed(range(_ARITY[name]))])
    for _ in range(_ARITY[name]):
        term = Lambda(UNTYPED, term)
    return term


COMBINATORS: Mapping[str, Term] = MappingProxyType({name: _lambda_term(name) for name in _DEFINITIONS})
"""Each combinator's analogue in the untyped lambda calculus."""


def contracted(term: Term) -> Term | None:
    """The term with its leftmost, outermost redex contracted, or None. A combinator is a constant of its name."""
    head, arguments = spine(term)
    if isinstance(head, Const) and head.name in _ARITY and len(arguments) >= (arity := _ARITY[head.name]):
        return applied(_DEFINITIONS[head.name](*arguments[:arity]), *arguments[arity:])
    for place, argument in enumerate(arguments):
        if contractum := contracted(argument):
            return applied(head, *arguments[:place], contractum, *arguments[place + 1 :])
    return None


def weak_reduction(text: str) -> list[str]:
    """A term such as "C I John walks", and then the term after each contraction, down to its weak normal form."""
    term: Term | None = _term(read_brackets(text))
    lines, symbols = [], 0
    while term:
        if (symbols := symbols + term.size) > _MOST_SYMBOLS:
            raise LimitError(f"the reduction is longer than {_MOST_SYMBOLS:,} symbols; it may have no end")
        make_room(term.depth)
        lines.append(_written(term))
        term = contracted(term)
    return lines


def _term(brackets: Brackets) -> Term:
    return Const(brackets, UNTYPED) if isinstance(brackets, str) else applied(*[_term(part) for part in brackets])


def _written(term: Term) -> str:
    head, arguments = spine(term)
    assert isinstance(head, Const)
    return " ".join([head.name, *[f"({_written(part)})" if part.parts else _written(part) for part in arguments]])
