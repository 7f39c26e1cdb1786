"""Reads the `unicode` and `ascii` notations: Lark finds the structure, and unification the types."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any

from lark import Lark, Token, Transformer, Tree, UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from logic import limits
from logic.errors import FormulaError, TooLargeError
from logic.inference import Unknown, describe, resolve, unify
from logic.letters import ASCII_LETTERS, NAME, type_by_letter
from logic.postulates import starred
from logic.terms import (
    And,
    Apply,
    Bound,
    Capture,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Has,
    Hole,
    Iff,
    Implies,
    Lambda,
    Necessarily,
    Not,
    Or,
    Postulate,
    Term,
    Up,
    Var,
    Will,
)
from logic.types import CONCEPT, QUANTIFIER, E, Function, S, T, Type, argument_types, relation

# After a dot, a binder's scope runs as far right as it can: Lark settles that conflict by shifting.
_GRAMMAR = rf"""
?formula: implication | formula IFF implication -> binary
?implication: disjunction | disjunction IMPLIES implication -> binary
?disjunction: conjunction | disjunction OR conjunction -> binary
?conjunction: equation | conjunction AND equation -> binary
?equation: unary | unary EQUALS unary -> binary
?unary: call | OPERATOR unary -> operator | BINDER NAME [":" type] unary -> binder
      | BINDER NAME [":" type] "." formula -> dotted
      | BINDER NAME [":" type] (variable+ | ("," variable)+) "." formula -> several
variable: NAME [":" type]
?call: atom | call PAREN arguments ")" -> application | call BRACE arguments "}}" -> application
arguments: formula ("," formula)*
?atom: NAME -> name | QUOTED -> name | "[" formula "]" -> group | PAREN formula ")" -> group
     | PAREN NAME ":" type ")" -> typed
type: NAME | _LEFT type "," type _RIGHT

IFF: "↔" | "<->"
IMPLIES: "→" | "->"
OR: "∨" | "|"
AND: "∧" | "&"
EQUALS: "="
PAREN: "("
BRACE: "{{"
_LEFT: "⟨" | "<"
_RIGHT: "⟩" | ">"
OPERATOR.2: /[¬~^ˆˇ`□]|\[\]|[WH](?![^\Wλˇ]|['*]|-[^\Wλˇ])/
BINDER.2: /[λ\\∀∃]|(lambda|all|exists)(?![^\Wλˇ]|['*]|-[^\Wλˇ])/
NAME: /{NAME}/
QUOTED: /"([^"\\\x00-\x1f]|\\["\\bfnrt]|\\u[0-9a-fA-F]{{4}})+"/
%ignore /\s+/
"""
_KINDS: dict[str, Any] = {
    "IFF": Iff, "IMPLIES": Implies, "OR": Or, "AND": And, "EQUALS": Equals,
    "¬": Not, "~": Not, "^": Up, "ˆ": Up, "ˇ": Down, "`": Down,
    "□": Necessarily, "[]": Necessarily, "W": Will, "H": Has,
    "λ": Lambda, "\\": Lambda, "lambda": Lambda, "∀": ForAll, "all": ForAll, "∃": Exists, "exists": Exists,
}  # fmt: skip
_EXPECTED = {"NAME": "a name", "DOT": "'.'", "RPAR": "')'", "RSQB": "']'", "RBRACE": "'}'", "_RIGHT": "'⟩'"}
_SCRIPT = {spelling: letter for letter, spelling in ASCII_LETTERS.items()}
_MAX_CHARACTERS = 100_000

_Typed = tuple[Any, Callable[[], Term]]
"""A type that may hold unknowns, and how to build the term once they are all found."""
_Scope = tuple[tuple[str, Any], ...]


class _Abbreviations(Transformer[Token, Tree[Token]]):
    def several(self, children: list[Any]) -> Any:
        """λP Q. φ is λP. λQ. φ."""
        sign, name, declared, *others, body = children
        for variable in reversed(others):
            body = Tree("dotted", [sign, *variable.children, body])
        return Tree("dotted", [sign, name, declared, body])


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="formula", parser="lalr", lexer="basic", transformer=_Abbreviations())


def signature(constants: Iterable[Const]) -> dict[str, Const]:
    """The constants and their starred counterparts, under every name by which a formula may mention them."""
    known = {}
    for constant in constants:
        known[constant.name if constant.base is None else constant.symbol] = known[constant.symbol] = constant
        if constant.postulate in (Postulate.NOUN, Postulate.EXTENSIONAL, Postulate.SUBJECT):
            known[starred(constant).symbol] = starred(constant)
    return known


def read(text: str, constants: Mapping[str, Term] | None = None, *, type: Type | None = None) -> Term:
    """The term that a text spells, unreduced. Raises FormulaError, which points at a syntax or type error.

    A name that is neither bound, nor in `constants`, nor a variable's letter is a new constant, typed by its use.
    """
    return read_as(text, constants, type=type)


def read_as(
    text: str,
    constants: Mapping[str, Term] | None = None,
    *,
    type: Type | None = None,
    nesting: int = limits.NESTING,
    letters: bool = True,
    retyped: Callable[[Type], Type] | None = None,
) -> Term:
    """As `read`. Without `letters` a bound variable is typed by its use; `retyped` changes a letter's type."""
    if len(text) > _MAX_CHARACTERS:
        raise TooLargeError(f"a formula has more than {_MAX_CHARACTERS:,} characters", "length")
    try:
        syntax = _parser().parse(text)
    except UnexpectedInput as error:
        raise _syntax_error(error, text) from None
    level, depth = [syntax], 0
    while level:
        depth += 1
        level = [child for tree in level for child in _subtrees(tree)]
    if depth > nesting:
        raise limits.too_deep(nesting)
    limits.make_room(2 * depth)
    reader = _Reader(text, constants or {}, letters, retyped)
    build = reader.read(syntax, ())[1] if type is None else reader.expect(type, syntax, ())
    return build()


def _subtrees(tree: Tree[Token]) -> list[Tree[Token]]:
    return [child for child in tree.children if isinstance(child, Tree)]


def _syntax_error(error: UnexpectedInput, text: str) -> FormulaError:
    if isinstance(error, UnexpectedCharacters):
        return FormulaError(f"{error.char!r} is no symbol of the logic", text, error.pos_in_stream or 0)
    assert isinstance(error, UnexpectedToken)
    possible = set(error.accepts or error.expected)
    if "AND" in possible:  # The name in λx P is more likely a whole formula than a second variable.
        possible -= {"NAME", "DOT"}
    wanted = ["a formula"] if "BINDER" in possible else [_EXPECTED[name] for name in _EXPECTED if name in possible]
    expected = f"expected {' or '.join(wanted or ['a connective or the end'])}"
    if error.token.type == "$END":
        return FormulaError(f"the formula ends too soon: {expected}", text, len(text.rstrip()))
    return FormulaError(f"{expected}, not '{error.token}'", text, error.token.start_pos)


class _Reader:
    """A method for each kind of node of the grammar."""

    def __init__(self, text: str, constants: Mapping[str, Term], letters: bool, retyped: Any) -> None:
        self.text, self.constants, self.letters, self.retyped = text, constants, letters, retyped
        self.new_constants: dict[str, Unknown] = {}

    def read(self, tree: Tree[Token], scope: _Scope) -> _Typed:
        return getattr(self, "_" + tree.data)(scope, *tree.children)  # type: ignore[no-any-return]

    def expect(self, wanted: Any, tree: Tree[Token], scope: _Scope) -> Callable[[], Term]:
        found, build = self.read(tree, scope)
        if not unify(found, wanted):
            raise self._error(tree, f"this has type {describe(found)}, where type {describe(wanted)} is needed", wanted)
        return build

    def _error(self, tree: Tree[Token], cause: str, wanted: Any = (E, T)) -> FormulaError:
        first = min(tree.scan_values(lambda value: isinstance(value, Token)), key=lambda token: token.start_pos or 0)
        if self.letters and tree.data == "name" and type_by_letter(first) and first not in self.constants:
            declared = f"{first}:{resolve(wanted)}"
            cause += (
                f" (the letter gives {first} its type; for another write λ{declared}, or ({declared}) if it is free)"
            )
        return FormulaError(f"type error: {cause}", self.text, first.start_pos or 0)

    def _lettered(self, name: str) -> Type | None:
        of = type_by_letter(name)
        return self.retyped(of) if of and self.retyped else of

    def _group(self, scope: _Scope, *children: Any) -> _Typed:
        return self.read(children[-1], scope)

    def _binary(self, scope: _Scope, left: Any, sign: Token, right: Any) -> _Typed:
        kind = _KINDS[sign.type]
        operands = Unknown() if kind is Equals else T
        first, second = self.expect(operands, left, scope), self.expect(operands, right, scope)
        return T, lambda: kind(first(), second())

    def _operator(self, scope: _Scope, sign: Token, operand: Any) -> _Typed:
        kind, inner = _KINDS[sign], Unknown()
        takes, gives = {Up: (inner, (S, inner)), Down: ((S, inner), inner)}.get(kind, (T, T))
        body = self.expect(takes, operand, scope)
        return gives, lambda: kind(body())

    def _binder(self, scope: _Scope, *children: Any) -> _Typed:
        moved = _applied_outside(Tree("binder", list(children))) if _KINDS[children[0]] is Lambda else None
        return self.read(moved, scope) if moved else self._dotted(scope, *children)

    def _dotted(self, scope: _Scope, sign: Token, name: Token, declared: Any, operand: Any) -> _Typed:
        kind = _KINDS[sign]
        variable = self._type(declared) if declared else (self.letters and self._lettered(name)) or Unknown()
        result = Unknown() if kind is Lambda else T
        body = self.expect(result, operand, ((_spelled(name), variable), *scope))
        return (variable, result) if kind is Lambda else T, lambda: kind(resolve(variable), body())

    def _application(self, scope: _Scope, head: Any, bracket: Token, arguments: Any) -> _Typed:
        type, function = self.read(head, scope)
        whole = describe(type)
        if bracket == "{" and not unify(type, (S, type := Unknown())):
            raise self._error(head, f"braces need an intension before them, and this has type {whole}", (S, (E, T)))
        builders = []
        for argument in reversed(arguments.children):
            takes, gives = Unknown(), Unknown(default=T)
            if not unify(type, (takes, gives)):
                raise self._error(head, f"this has type {whole}, and is given too many arguments")
            if resolve(takes) is S:
                raise self._error(head, f"this is an intension, of type {whole}: apply it with braces")
            builders.append(self.expect(takes, argument, scope))
            type = gives

        def build() -> Term:
            term = Down(function()) if bracket == "{" else function()
            for builder in builders:
                term = Apply(term, builder())
            return term

        return type, build

    def _name(self, scope: _Scope, token: Token) -> _Typed:
        names = [name for name, _ in scope]
        name = json.loads(token) if token.type == "QUOTED" else _spelled(token)
        if token.type == "NAME" and name in names:
            return scope[names.index(name)][1], lambda: Bound(names.index(name))
        if token.type == "NAME" and (letter := self._lettered(name)):
            return letter, lambda: Var(name, letter)
        known: Any = self.constants.get(name) or self.constants.get(name.replace("'", ""))
        if isinstance(known, Hole) and (binders := [place for place, name in enumerate(names) if name in ("xn", "un")]):
            return known.type, lambda: Capture(known, Bound(binders[0]))
        if known:
            return known.type, lambda: known
        type = self.new_constants.setdefault(name, Unknown())
        return type, lambda: _new_constant(name, resolve(type))

    def _typed(self, scope: _Scope, _: Token, name: Token, declared: Any) -> _Typed:
        type = self._type(declared)
        return type, lambda: Var(_spelled(name), type)

    def _type(self, tree: Any) -> Type:
        if len(tree.children) == 2:
            return Function(self._type(tree.children[0]), self._type(tree.children[1]))
        name = tree.children[0]
        if name not in ("e", "t", "s"):
            raise FormulaError(f"'{name}' is no type: the basic types are e, t and s", self.text, name.start_pos)
        return {"e": E, "t": T, "s": S}[name]


def _spelled(name: str) -> str:
    """PP is how `ascii` spells 𝒫."""
    return _SCRIPT[name[:2]] + name[2:] if name[:2] in _SCRIPT and type_by_letter(name) else str(name)


def _new_constant(name: str, type: Type) -> Const:
    """An unknown δ* is read as the starred counterpart of an extensional δ, if its type allows that."""
    arity = len(argument_types(type))
    if name.endswith("*") and arity and type is relation(*[E] * arity):
        return starred(Const(name[:-1], relation(*[QUANTIFIER] * (arity - 1), CONCEPT), Postulate.EXTENSIONAL))
    return Const(name, type)


def _applied_outside(tree: Any) -> Tree[Token] | None:
    """Textbooks write λx[φ](a) for [λx φ](a). If the tree is such a text, the application that it means."""
    if tree.data == "binder":
        inner = _applied_outside(tree.children[-1])
        if inner is None:
            return None
        calls, head = [], inner
        while head.data == "application":
            calls.append(head.children[1:])
            head = head.children[0]  # type: ignore[assignment]
        moved: Any = Tree("dotted", [*tree.children[:-1], head])
        for call in reversed(calls):
            moved = Tree("application", [moved, *call])
        return moved  # type: ignore[no-any-return]
    head = tree
    while head.data == "application":
        head = head.children[0]
    return tree if head is not tree and head.data == "group" else None
