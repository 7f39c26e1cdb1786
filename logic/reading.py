"""Reads the `unicode` and `ascii` notations: `syntax` finds the structure, and unification the types."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import Any

from logic.errors import FormulaError
from logic.inference import TypeVariable, describe, resolve, unify
from logic.letters import ASCII_LETTERS, type_by_letter
from logic.limits import NESTING
from logic.nltk_notation import IOTA, untyped_atom
from logic.postulates import starred
from logic.quantifiers import number
from logic.syntax import Sign, Syntax, syntax_of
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
    applied,
)
from logic.types import CONCEPT, QUANTIFIER, UNTYPED, E, Function, S, T, Type, argument_types, relation

_KINDS: dict[str, Any] = {
    "IFF": Iff, "IMPLIES": Implies, "OR": Or, "AND": And, "EQUALS": Equals,
    "¬": Not, "~": Not, "-": Not, "^": Up, "ˆ": Up, "ˇ": Down, "`": Down,
    "□": Necessarily, "[]": Necessarily, "W": Will, "H": Has,
    "λ": Lambda, "\\": Lambda, "lambda": Lambda, "∀": ForAll, "all": ForAll, "∃": Exists, "exists": Exists,
}  # fmt: skip
_SCRIPT = {spelling: letter for letter, spelling in ASCII_LETTERS.items()}

_Typed = tuple[Any, Callable[[], Term]]
"""A type that may hold unknowns, and how to build the term once they are all found."""
_Scope = tuple[tuple[str, Any], ...]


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
    nesting: int = NESTING,
    letters: bool = True,
    retyped: Callable[[Type], Type] | None = None,
    overloads: bool = False,
) -> Term:
    """As `read`. Without `letters` a bound variable is typed by its use; `retyped` changes a letter's type.

    With `overloads`, a new name is a different constant for each number of arguments.
    """
    syntax = syntax_of(text, nesting)
    reader = _Reader(text, constants or {}, letters, retyped, overloads)
    build = reader.read(syntax, ())[1] if type is None else reader.expect(type, syntax, ())
    return build()


def read_untyped(text: str, nesting: int = NESTING) -> Term:
    """The untyped term that a text spells. As in NLTK, f(a, b) is f(a)(b), and any one letter is a variable."""

    def convert(tree: Any, bound: tuple[str, ...]) -> Term:
        match tree.kind, tree.children:
            case "group", [*_, inner]:
                return convert(inner, bound)
            case "binary", [left, sign, right]:
                return _KINDS[sign.kind](convert(left, bound), convert(right, bound))  # type: ignore[no-any-return]
            case "operator", [_, operand]:
                return Not(convert(operand, bound))
            case "binder", [sign, *_] if _KINDS.get(sign) is Lambda and (moved := _applied_outside(tree)):
                return convert(moved, bound)
            case "binder" | "dotted", [sign, name, None, body]:
                binder: Term = _KINDS.get(sign, Lambda)(UNTYPED, convert(body, (name, *bound)))
                return binder if sign in _KINDS else Apply(IOTA, binder)
            case "application", [head, "(", arguments]:
                return applied(*[convert(part, bound) for part in (head, *arguments.children)])
            case "name", [name] if name.kind == "QUOTED":
                return Const(json.loads(name), UNTYPED)
            case "name", [name]:
                return Bound(bound.index(name)) if name in bound else untyped_atom(str(name))
        raise FormulaError("braces and types have no place in an untyped formula", text, tree.start)

    return convert(syntax_of(text, nesting, typed=False), ())


class _Reader:
    """A method for each kind of node of the grammar."""

    def __init__(self, text: str, constants: Mapping[str, Term], letters: bool, retyped: Any, overloads: bool) -> None:
        self.text, self.constants, self.letters, self.retyped = text, constants, letters, retyped
        self.overloads = overloads
        self.new_constants: dict[tuple[str, int], TypeVariable] = {}

    def read(self, tree: Syntax, scope: _Scope) -> _Typed:
        return getattr(self, "_" + tree.kind)(scope, *tree.children)  # type: ignore[no-any-return]

    def expect(self, wanted: Any, tree: Syntax, scope: _Scope) -> Callable[[], Term]:
        found, build = self.read(tree, scope)
        if not unify(found, wanted):
            raise self._error(tree, f"this has type {describe(found)}, where type {describe(wanted)} is needed", wanted)
        return build

    def _error(self, tree: Syntax, cause: str, wanted: Any = (E, T)) -> FormulaError:
        first = str(tree.children[0]) if tree.kind == "name" else ""
        if self.letters and type_by_letter(first) and first not in self.constants:
            declared = f"{first}:{resolve(wanted)}"
            cause += (
                f" (the letter gives {first} its type; for another write λ{declared}, or ({declared}) if it is free)"
            )
        return FormulaError(f"type error: {cause}", self.text, tree.start)

    def _lettered(self, name: str) -> Type | None:
        of = type_by_letter(name)
        return self.retyped(of) if of and self.retyped else of

    def _group(self, scope: _Scope, *children: Any) -> _Typed:
        return self.read(children[-1], scope)

    def _binary(self, scope: _Scope, left: Any, sign: Sign, right: Any) -> _Typed:
        kind = _KINDS[sign.kind]
        operands = TypeVariable() if kind is Equals else T
        first, second = self.expect(operands, left, scope), self.expect(operands, right, scope)
        return T, lambda: kind(first(), second())

    def _operator(self, scope: _Scope, sign: Sign, operand: Any) -> _Typed:
        kind, inner = _KINDS[sign], TypeVariable()
        takes, gives = {Up: (inner, (S, inner)), Down: ((S, inner), inner)}.get(kind, (T, T))
        body = self.expect(takes, operand, scope)
        return gives, lambda: kind(body())

    def _binder(self, scope: _Scope, *children: Any) -> _Typed:
        moved = _applied_outside(Syntax("binder", list(children))) if _KINDS[children[0]] is Lambda else None
        return self.read(moved, scope) if moved else self._dotted(scope, *children)

    def _dotted(self, scope: _Scope, sign: Sign, name: Sign, declared: Any, operand: Any) -> _Typed:
        kind = _KINDS[sign]
        variable = self._type(declared) if declared else (self.letters and self._lettered(name)) or TypeVariable()
        result = TypeVariable() if kind is Lambda else T
        body = self.expect(result, operand, ((_spelled(name), variable), *scope))
        return (variable, result) if kind is Lambda else T, lambda: kind(resolve(variable), body())

    def _application(self, scope: _Scope, head: Any, bracket: Sign, arguments: Any) -> _Typed:
        overloaded = self.overloads and head.kind == "name"
        type, function = (
            self._name(scope, head.children[0], len(arguments.children)) if overloaded else self.read(head, scope)
        )
        whole = describe(type)
        if bracket == "{" and not unify(type, (S, type := TypeVariable())):
            raise self._error(head, f"braces need an intension before them, and this has type {whole}", (S, (E, T)))
        builders = []
        for argument in reversed(arguments.children):
            takes, gives = TypeVariable(), TypeVariable(default=T)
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

    def _name(self, scope: _Scope, token: Sign, places: int = 0) -> _Typed:
        names = [name for name, _ in scope]
        name = json.loads(token) if token.kind == "QUOTED" else _spelled(token)
        if token.kind == "NAME" and name in names:
            return scope[names.index(name)][1], lambda: Bound(names.index(name))
        if token.kind == "NAME" and (letter := self._lettered(name)):
            return letter, lambda: Var(name, letter)
        known: Any = self.constants.get(name) or self.constants.get(name.replace("'", ""))
        if isinstance(known, Hole) and (binders := [place for place, name in enumerate(names) if name[1:] == "n"]):
            return known.type, lambda: Capture(known, Bound(binders[0]))
        if known:
            return known.type, lambda: known
        type = self.new_constants.setdefault((name, places), TypeVariable())
        return type, lambda: _new_constant(name, resolve(type))

    def _number(self, scope: _Scope, token: Sign) -> _Typed:
        return E, lambda: number(Fraction(token))

    def _typed(self, scope: _Scope, _: Sign, name: Sign, declared: Any) -> _Typed:
        type = self._type(declared)
        return type, lambda: Var(_spelled(name), type)

    def _type(self, tree: Any) -> Type:
        if len(tree.children) == 2:
            return Function(self._type(tree.children[0]), self._type(tree.children[1]))
        name = tree.children[0]
        if name not in ("e", "t", "s"):
            raise FormulaError(f"'{name}' is no type: the basic types are e, t and s", self.text, name.start)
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


def _applied_outside(tree: Any) -> Syntax | None:
    """Textbooks write λx[φ](a) for [λx φ](a). If the tree is such a text, the application that it means."""
    if tree.kind == "binder":
        inner = _applied_outside(tree.children[-1])
        if inner is None:
            return None
        calls, head = [], inner
        while head.kind == "application":
            calls.append(head.children[1:])
            head = head.children[0]
        moved: Any = Syntax("dotted", [*tree.children[:-1], head])
        for call in reversed(calls):
            moved = Syntax("application", [moved, *call])
        return moved  # type: ignore[no-any-return]
    head = tree
    while head.kind == "application":
        head = head.children[0]
    return tree if head is not tree and head.kind == "group" else None
