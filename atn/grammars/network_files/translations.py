"""A file's categories, constants and rules. Every formula is type-checked as the file is read."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from lark import Token

from atn.derivations.uses import Rule
from atn.grammars.network_files.syntax import NetworkSource, Syntax
from logic.errors import FormulaError, LogicError
from logic.letters import NAME, needs_quotes
from logic.reading import read_as, signature
from logic.templates import Template
from logic.terms import Binder, Capture, Const, Hole, Postulate, Term, Var
from logic.types import CONCEPT, E, Function, S, T, Type, argument_types, relation

_LONGEST_TYPE = 200
_BASIC = {"e": E, "t": T, "s": S}
_POSTULATES = {postulate.value: postulate for postulate in Postulate if postulate is not Postulate.NONE}
_VARIABLES = (Var("xn", CONCEPT), Var("un", E))


class Semantics:
    def __init__(self, source: NetworkSource) -> None:
        self.source = source
        self.types: dict[str, Type] = {}
        self.constants: dict[str, Const] = {}
        self.rules: dict[str, Rule] = {}
        self.variable: Var | None = None
        """xn or un, whichever the file's rules use."""
        for tree in source.all("category"):
            _, names, type = tree.children
            for name in names.children:
                self._define(self.types, name, self._type(type), "category")
        for tree in source.all("constant"):
            self._constant(*tree.children[1:])
        for tree in source.tree.children:
            if tree.data in ("rule", "variable"):
                rule = self._rule(*tree.children[1:]) if tree.data == "rule" else self._variable(*tree.children[1:])
                self._define(self.rules, tree.children[1], rule, "rule")

    def of_word(self, root: str, category: Token, formula: Token | None, at: Token) -> Template | None:
        """With no formula, a word is the constant that its root names, or nothing if its category has no type."""
        if formula:
            return self._template(formula, self._read(formula, self._type_of(category), {}))
        if (type := self.types.get(category)) is None:
            return None
        if root not in self.constants:
            self._adopt(_undeclared(Const(root, type)), at)
        if (constant := self.constants[root]).type is not type:
            raise self.source.fault(
                at,
                f"the constant {root} has type {constant.type}, but a word of category {category} needs {type}; "
                "give the word a translation, after '='",
            )
        return Template(constant, constant)

    def _define(self, table: dict[str, Any], name: Token, meaning: object, kind: str) -> None:
        if name in table:
            raise self.source.fault(name, f"the {kind} {name} is declared twice")
        table[str(name)] = meaning

    def _type(self, tree: Syntax, may_be_index: bool = False) -> Type:
        if len(tree.children) == 2:
            pair = Function(self._type(tree.children[0], may_be_index=True), self._type(tree.children[1]))
            if str(pair).count(",") >= _LONGEST_TYPE:
                raise self.source.fault(tree, f"written out, this type has more than {_LONGEST_TYPE} basic types")
            return pair
        name = tree.children[0]
        type = _BASIC.get(name) or self.types.get(name)
        if type is None:
            raise self.source.unknown(name, f"{name} is neither e, t, s nor a category declared above", self.types)
        if type is S and not may_be_index:
            raise self.source.fault(name, "s stands only first in a pair, as in <s,t>")
        return type

    def _type_of(self, category: Token) -> Type:
        if category not in self.types:
            cause = f"the category {category} has no type: declare one, as in CATEGORY {category}: <e,t>"
            raise self.source.unknown(category, cause, self.types)
        return self.types[category]

    def _constant(self, spellings: Syntax, declared: Syntax, kind: Token | None) -> None:
        type, postulate = self._type(declared), Postulate.NONE
        if kind:
            if kind not in _POSTULATES:
                raise self.source.fault(kind, f"{kind} is no postulate; choose from {', '.join(_POSTULATES)}")
            postulate = _POSTULATES[kind]
            if needed := _unfit(postulate, type):
                raise self.source.fault(kind, f"the postulate '{kind}' is for {needed}, not for type {type}")
        for name, _, symbol in (spelling.children for spelling in spellings.children):
            for token in filter(None, (name, symbol)):
                if needs_quotes(token):
                    raise self.source.fault(token, f"{token} cannot name a constant: {_why_no_name(token)}")
                if token in self.constants:
                    raise self.source.fault(token, f"the constant {token} is declared twice")
            self._adopt(Const(str(name), type, postulate, str(symbol or "")), name)

    def _adopt(self, constant: Const, at: Token) -> None:
        """From now on its name means this constant, so that no two constants print alike."""
        for name, meaning in signature([constant]).items():
            if (known := self.constants.setdefault(name, meaning)) is not meaning:
                raise self.source.fault(at, f"{name} is already another constant, of type {known.type}")

    def _rule(self, name: Token, parts: Syntax, category: Token, formula: Token) -> Rule:
        holes: dict[str, Term] = {}
        for place, (letter, part) in enumerate(tree.children for tree in parts.children):
            if needs_quotes(letter):
                raise self.source.fault(letter, f"{letter} cannot name a part: {_why_no_name(letter)}")
            self._define(holes, letter, Hole(place, self._type_of(part)), "part")
        term = self._read(formula, self._type_of(category), holes)
        captured = set(_captured(term, ()))
        for type in captured:
            self._use_variable(next((variable for variable in _VARIABLES if variable.type is type), None), formula)
        categories = tuple(str(tree.children[1]) for tree in parts.children)
        return Rule(str(name), categories, str(category), self._template(formula, term), binds=bool(captured))

    def _variable(self, name: Token, category: Token, formula: Token) -> Rule:
        term = self._read(formula, self._type_of(category), {}, _VARIABLES)
        free = [part for part in term.subterms() if isinstance(part, Var)]
        if not free:
            raise self.source.fault(formula, "the translation of a VARIABLE needs a free xn or un")
        for variable in free:
            self._use_variable(variable, formula)
        return Rule(str(name), (), str(category), self._template(formula, term), is_word=True)

    def _use_variable(self, variable: Var | None, formula: Token) -> None:
        self.variable = self.variable or variable
        if variable is None or variable is not self.variable:
            cause = "the variables of one file are either all xn, of type ⟨s,e⟩, or all un, of type e"
            raise self.source.fault(formula, cause)

    def _read(self, formula: Token, type: Type, holes: dict[str, Term], may_be_free: tuple[Var, ...] = ()) -> Term:
        known: Mapping[str, Term] = ChainMap(holes, self.constants)  # type: ignore[arg-type]
        term = self._typed(formula, type, known)
        new = [part for part in term.subterms() if isinstance(part, Const) and known.get(part.symbol) is not part]
        for constant in new:
            self._adopt(constant.base or _undeclared(constant), formula)
        for part in term.subterms():
            if isinstance(part, Var) and part not in may_be_free:
                found = re.search(rf"(?<!\w){re.escape(part.name)}(?!\w)", formula)
                cause = f"nothing binds the variable {part.name}"
                raise self.source.fault((formula.start_pos or 0) + (found.start() if found else 0), cause)
        return self._typed(formula, type, known) if any(constant.type is E for constant in new) else term

    def _typed(self, formula: Token, type: Type, known: Mapping[str, Term]) -> Term:
        """A bound variable has the type of its letter if that fits, and else the type that its use demands."""
        try:
            with suppress(FormulaError):
                return read_as(formula, known, type=type)
            return read_as(formula, known, type=type, letters=False)
        except FormulaError as error:
            raise self.source.fault((formula.start_pos or 0) + error.position, error.cause) from None
        except LogicError as error:
            raise self.source.fault(formula, str(error)) from None

    def _template(self, formula: Token, term: Term) -> Template:
        try:
            return Template.of(term)
        except (LogicError, RecursionError):
            raise self.source.fault(formula, "this formula is too large to reduce") from None


def _undeclared(constant: Const) -> Const:
    """An individual constant is a name, unless it is declared otherwise."""
    return Const(constant.name, E, Postulate.NAME) if constant.type is E else constant


def _unfit(postulate: Postulate, type: Type) -> str | None:
    """What the postulate is for, if not for this type."""
    arguments = argument_types(type)
    if postulate is Postulate.NAME:
        return None if type is E else "type e"
    if postulate is Postulate.NOUN:
        return None if type is relation(CONCEPT) else "type ⟨⟨s,e⟩,t⟩"
    fits = arguments[-1:] == (CONCEPT,) and type is relation(*arguments)
    return None if fits else "a type that ends in ⟨⟨s,e⟩,t⟩"


def _why_no_name(text: str) -> str:
    return (
        "a formula reads it as a variable or an operator" if re.fullmatch(NAME, text) else "a formula cannot spell it"
    )


def _captured(term: Term, binders: tuple[Type, ...]) -> Iterator[Type]:
    """The type of each binder, such as λxn, that reaches into a part."""
    if isinstance(term, Capture):
        yield binders[term.right.left]
    for part in term.parts:
        yield from _captured(part, (term.type, *binders) if isinstance(term, Binder) else binders)
