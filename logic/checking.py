"""The type of a term."""

from logic.errors import LogicError
from logic.limits import make_room
from logic.terms import (
    Apply,
    Binder,
    Bound,
    Capture,
    Connective,
    Const,
    Down,
    Equals,
    Hole,
    Lambda,
    Operator,
    Term,
    Up,
    Var,
)
from logic.types import UNTYPED, Function, S, T, Type, intension

_SHALLOW = 100
"""Below this size, finding a term's depth is not worth the time."""


def as_term(term: object) -> Term:
    if not isinstance(term, Term):
        raise LogicError(f"expected a Term, not {type(term).__name__}; logic.read makes one from a text")
    return term


def type_of(term: Term, binders: tuple[Type, ...] = ()) -> Type:
    """The type of a term, or LogicError if it has none. `binders` types its loose variables, nearest binder first."""
    make_room(term.size if as_term(term).size < _SHALLOW else term.depth)
    return _type_of(term, binders)


def _type_of(term: Term, binders: tuple[Type, ...]) -> Type:
    match term:
        case Const(_, type) | Var(_, type) | Hole(_, type):
            return type
        case Bound(index) if index < len(binders):
            return binders[index]
        case Capture(hole, _):
            return _type_of(hole, binders)
        case Apply(function, argument):
            type = _type_of(function, binders)
            if type is UNTYPED:
                return UNTYPED
            if not isinstance(type, Function) or (type.argument is S and _type_of(argument, binders) is not S):
                raise LogicError(f"a term of type {type} takes no argument")
            _expect(type.argument, argument, binders)
            return type.result
        case Lambda(type, body):
            return UNTYPED if type is UNTYPED else Function(type, _type_of(body, (type, *binders)))
        case Binder(type, body):
            return _expect(T, body, (type, *binders))
        case Equals(left, right):
            _expect(_type_of(left, binders), right, binders)
            return T
        case Connective(left, right):
            _expect(T, left, binders)
            return _expect(T, right, binders)
        case Up(body):
            return intension(_type_of(body, binders))
        case Down(body):
            type = _type_of(body, binders)
            if not (isinstance(type, Function) and type.argument is S):
                raise LogicError(f"ˇ needs an intension, not a term of type {type}")
            return type.result
        case Operator(body):
            return _expect(T, body, binders)
    raise LogicError("a bound variable has no binder")


def _expect(wanted: Type, term: Term, binders: tuple[Type, ...]) -> Type:
    found = _type_of(term, binders)
    if found is not wanted and UNTYPED not in (found, wanted):
        raise LogicError(f"a term of type {found} stands where one of type {wanted} is needed")
    return wanted
