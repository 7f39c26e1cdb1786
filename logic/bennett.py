"""Bennett's (1976) simpler types: individuals wherever Montague has individual concepts."""

from logic.checking import type_of
from logic.letters import LETTERS
from logic.postulates import starred
from logic.terms import Binder, Bound, Const, Down, Hole, Operator, Term, Up, Var, node
from logic.types import CONCEPT, E, Function, Type


def simple_type(of: Type) -> Type:
    if of is CONCEPT:
        return E
    return Function(simple_type(of.argument), simple_type(of.result)) if isinstance(of, Function) else of


def without_concepts(term: Term, binders: tuple[Type, ...] = ()) -> Term:
    """The term in Bennett's types: ^j and ˇx lose their operators, and walk* and man* their stars."""
    match term:
        case Const() if term.base:
            base = without_concepts(term.base)
            assert isinstance(base, Const)
            return starred(base)
        case Const(name, of):
            return Const(name, simple_type(of), term.postulate, term.symbol)
        case Var(name, of):
            return _variable(name, of)
        case Hole(index, of):
            return Hole(index, simple_type(of))
        case Bound():
            return term
        case Binder(of, body):
            return type(term)(simple_type(of), without_concepts(body, (of, *binders)))
        case Up(body) | Down(body) if type_of(body, binders) is (E if isinstance(term, Up) else CONCEPT):
            return without_concepts(body, binders)
        case Operator(body):
            return type(term)(without_concepts(body, binders))
    return node(type(term), without_concepts(term.left, binders), without_concepts(term.right, binders))


def _variable(name: str, of: Type) -> Var:
    """A letter shows a variable's type, so it changes with the type: x0 is u0, y is v, and P is X."""
    simple = simple_type(of)
    letters = dict(zip(LETTERS.get(of, ""), LETTERS.get(simple, ""), strict=False))
    return Var(letters.get(name[0], name[0]) + name[1:], simple)
