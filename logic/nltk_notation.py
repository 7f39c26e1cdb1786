"""Formulas as `nltk.sem.Expression.fromstring` reads them.

NLTK tells a variable from a constant by its spelling: one letter and any digits. Only a capital one may be applied.
"""

import re
from itertools import count

from logic.counting import spelled_out
from logic.errors import LogicError
from logic.letters import is_applied, names_from
from logic.quantifiers import SIGNS
from logic.questions import HOW_MANY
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
)
from logic.two_sorted import BEFORE, NOW, is_first_order, two_sorted
from logic.types import UNTYPED, E, Function, S, argument_types, relation

_SIGNS = {And: "&", Or: "|", Implies: "->", Iff: "<->", Equals: "=", Lambda: "\\", ForAll: "all ", Exists: "exists "}
_RESERVED = re.compile(r"[A-Za-z]\d*|all|and|exists?|forall|iff|implies|iota|not|or|some")
_NOT_IN_A_NAME = re.compile(r"[-\s\\.(),!&^|=]")
_MOST_SPELLED_OUT = 3
IOTA = Const("iota", UNTYPED)
"""NLTK's definite description iota x.φ is this constant applied to λx φ."""


def untyped_atom(name: str) -> Const | Var:
    """What a name that nothing binds is to NLTK. A grammar's ?x and @x are variables too."""
    return Var(name, UNTYPED) if re.fullmatch(r"[A-Za-z]\d*|[?@].*", name) else Const(name, UNTYPED)


class Spelling:
    """A formula in NLTK's terms: a first-order or untyped one plainly, without stars; any other in two-sorted logic."""

    def __init__(self, term: Term) -> None:
        if not SIGNS.keys().isdisjoint(term.subterms()):
            term = spelled_out(term, _MOST_SPELLED_OUT)
        atoms = [part for part in term.subterms() if isinstance(part, Const | Var | Binder)]
        self.plain = any(atom.type is UNTYPED for atom in atoms) or is_first_order(_asked(term))
        self.term = term if self.plain else two_sorted(_saturated(term))
        self.taken = {_variable(atom) for atom in atoms if isinstance(atom, Var)} | {NOW.name}
        parts = atoms if self.plain else self.term.subterms()
        self.constants = self._told_apart({part for part in parts if isinstance(part, Const)})

    def _told_apart(self, constants: set[Const]) -> dict[Const, str]:
        """Where two names would be spelled alike, as AT&T and AT T would, the less ordinary one gets a number."""
        usual = {one: spelled(one) + "_star" * bool(one.base and not self.plain) for one in constants}
        taken, found = set(usual.values()), dict(usual)
        if len(taken) == len(usual):
            return usual
        given: dict[str, dict[tuple[str, bool], str]] = {}
        for constant in sorted(constants, key=_oddness):
            alike, name = given.setdefault(usual[constant], {}), (constant.name, constant is BEFORE)
            if name not in alike:
                numbered = (f"{usual[constant]}_{number}" for number in count(2))
                alike[name] = next(new for new in numbered if new not in taken) if alike else usual[constant]
                taken.add(alike[name])
            found[constant] = alike[name]
        return found

    def atom(self, atom: Const | Var | Bound, names: tuple[str, ...]) -> str:
        """`names` are those of the enclosing binders, nearest first."""
        if isinstance(atom, Const):
            return self.constants[atom]
        return _variable(atom) if isinstance(atom, Var) else names[atom.index]

    def bound(self, binder: Binder, names: tuple[str, ...]) -> str:
        """A name for a binder's variable."""
        applicable = is_applied(binder.body) if binder.type is UNTYPED else isinstance(binder.type, Function)
        letters = "PQR" if applicable else "i" if binder.type is S else "xyz"
        return next(name for name in names_from(letters) if name not in names and name not in self.taken)

    def call(self, term: Apply) -> list[Term]:
        """The function and then its arguments, in NLTK's order."""
        function, arguments = spine(term)
        if function is IOTA and len(arguments) > 1 and isinstance(arguments[0], Lambda):
            return [Apply(IOTA, arguments[0]), *arguments[1:]]
        return [function, *_subject_first(function, arguments)]


def show_nltk(term: Term) -> str:
    spelling = Spelling(term)

    def show(term: Term, names: tuple[str, ...]) -> str:
        match term:
            case Const() | Var() | Bound():
                return spelling.atom(term, names)
            case Apply(function, Lambda() as description) if function is IOTA:
                return bind("iota ", description, names)
            case Apply():
                function, *arguments = spelling.call(term)
                listed = ",".join([show(argument, names) for argument in arguments])
                return f"{bracketed(function, names, function.size > 1)}({listed})"
            case Connective(left, right) | Equals(left, right):
                # A quantifier's scope ends at a connective, but it runs past an equals sign.
                first = bracketed(left, names, _is_open(left) if type(term) is Equals else type(left) is Lambda)
                return f"({first} {_SIGNS[type(term)]} {bracketed(right, names, type(right) is Lambda)})"
            case Not(body):
                return "-" + bracketed(body, names, type(body) is Lambda or _is_redex(body))
            case Binder():
                return bind(_SIGNS[type(term)], term, names)
        raise LogicError(f"NLTK has no notation for {term}")

    def bind(sign: str, binder: Binder, names: tuple[str, ...]) -> str:
        name = spelling.bound(binder, names)
        return f"{sign}{name}.{bracketed(binder.body, (name, *names), _is_redex(binder.body))}"

    def bracketed(term: Term, names: tuple[str, ...], needed: bool) -> str:
        return f"({show(term, names)})" if needed else show(term, names)

    return show(spelling.term, ())


def _asked(term: Term) -> Term:
    """The condition that a question puts on its answers. Any other term is its own."""
    if isinstance(term, Apply) and term.left is HOW_MANY:
        term = term.right
    if isinstance(term, Lambda):
        return term.body if term.type is E else term
    return Apply(term, Bound(0)) if isinstance(term, Const) and term.type is relation(E) else term


def _is_open(term: Term) -> bool:
    """Whether it is written with a binder in front, perhaps after negations."""
    while isinstance(term, Not):
        term = term.body
    return isinstance(term, Binder) or (isinstance(term, Apply) and term.left is IOTA)


def _is_redex(term: Term) -> bool:
    """NLTK would read -(λx.A)(b) as (-λx.A)(b), and likewise after a λ."""
    return isinstance(term, Apply) and spine(term)[0].size > 1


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


def spelled(constant: Const) -> str:
    name = re.sub(_NOT_IN_A_NAME if constant.type is UNTYPED else r"\W", "_", constant.name)
    return name + "_" if _RESERVED.fullmatch(name) else name


def _oddness(constant: Const) -> tuple[bool, bool, bool, str]:
    name = constant.name
    return constant is not BEFORE, spelled(constant) != name, bool(re.search(r"[^\w -]", name)), name


def _variable(variable: Var) -> str:
    if re.fullmatch(r"@\d+", variable.name):  # The address of a stored quantifier.
        return "z0" + variable.name[1:]
    if variable.type is UNTYPED or not isinstance(variable.type, Function):
        return variable.name
    letter, digits = variable.name[0].upper(), re.sub(r"[^0-9]", "", variable.name)
    return (letter if letter.isascii() else "T") + digits
