"""The translations of a rule file, each read and checked against the types of its categories."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property, partial

from atn.rules.statements import QUOTED, Statement, Text
from logic.checking import type_of
from logic.errors import FormulaError, LogicError, TooLargeError
from logic.letters import needs_quotes
from logic.limits import NESTING, WORK, too_deep
from logic.quantifiers import LOGICAL
from logic.reading import read, signature
from logic.reduction import Reducer
from logic.substitution import with_constants
from logic.templates import Template
from logic.terms import Binder, Capture, Const, Hole, Postulate, Term, Var
from logic.types import E, Type

CLAUSES = ("by", "cost", "island", "scope", "across", "gap", "example", "counterexample")
"""The words that end a formula."""
LONGEST = 2000
MOST_TRANSLATIONS = 5000
_LARGEST = 5000
_FORMULA = rf"(?:{QUOTED}|\S|\s++(?!(?:{'|'.join(CLAUSES)})(?!\S)))++"


def formula_after_sign(statement: Statement) -> Text | None:
    """The text of the formula, if '=' comes next."""
    if not statement.take("="):
        return None
    text = statement.expect(_FORMULA, "a formula")
    if len(text) > LONGEST:
        raise text.fault(f"a formula in a rule file has at most {LONGEST:,} characters")
    return text


class Deferred(Template):
    """A translation that is read when it is first used, so that a large grammar loads quickly."""

    def __init__(self, text: Text, read: Callable[[], Term], meter: Callable[[int], None]) -> None:
        vars(self).update(text=text, read=read, meter=meter)

    @cached_property
    def term(self) -> Term:
        with _placed(vars(self)["text"]):
            return vars(self)["read"]()  # type: ignore[no-any-return]

    @cached_property
    def reduced(self) -> Term:
        with _placed(vars(self)["text"]):
            reduced = Reducer(vars(self)["meter"]).reduce(self.term)
            if reduced.size > _LARGEST:
                raise TooLargeError(f"once it is reduced, a formula has at most {_LARGEST:,} symbols", "length")
            return reduced

    def __reduce__(self) -> tuple[type[Template], tuple[Term, Term]]:
        return Template, (self.term, self.reduced)


class Translations:
    """`constants` has those that are declared, and gains those that translations bring in."""

    def __init__(self) -> None:
        self.constants: dict[str, Term] = {constant.name: constant for constant in LOGICAL}
        self.definitions: dict[Const, Term] = {}
        self.unread: list[Template] = []
        self.lexical: set[str] = set()
        self.written = self.work = 0

    def declare(self, constant: Const, is_word: bool = False) -> None:
        """A word's own constant gives way to one that is declared, since words of several categories may be alike."""
        names = signature([constant])
        if is_word:
            names = {name: each for name, each in names.items() if name in self.lexical or name not in self.constants}
        self.constants.update(names)
        (self.lexical.update if is_word else self.lexical.difference_update)(names)

    def forget_words(self, templates: Collection[int]) -> None:
        """Forget the constants of the words so far, and these translations, which are given by their ids."""
        while self.lexical:
            del self.constants[self.lexical.pop()]
        self.unread = [template for template in self.unread if id(template) not in templates]

    def define(self, name: Text, text: Text) -> None:
        """Let a name abbreviate a formula in later ones."""
        self._count(text)
        with _placed(text):
            term = self._read(text, {}, None)
            self.constants[str(name)] = constant = Const(str(name), type_of(term))
        self.definitions[constant] = term

    def of_word(self, text: Text, of: Type, root: str) -> Template:
        return self._deferred(text, partial(self._read, text, {}, of, root))

    def of_variable(self, text: Text, of: Type) -> tuple[Template, Var]:
        with _placed(text):
            term = self._read(text, {}, of, free=True)
        free = [part for part in term.subterms() if isinstance(part, Var)]
        if len(free) != 1 or not re.fullmatch(".n", free[0].name):
            raise text.fault("a variable's translation has one free variable, such as xn or Pn")
        with _placed(text):
            return Template.of(term), free[0]

    def of_rule(
        self, text: Text, parts: Mapping[str, Type | None], of: Type, binds: tuple[int, Var] | None
    ) -> Template:
        """`binds` has the index of the part in which the rule binds a variable, and that variable."""

        def checked() -> Term:
            holes = {letter: Hole(index, type) for index, (letter, type) in enumerate(parts.items()) if type}
            term = self._read(text, holes, of)
            for letter, hole in holes.items():
                if hole not in term.subterms():
                    raise text.fault(f"the translation does not use {letter}; a part with no letter adds no meaning")
            captures = set(_captures(term, ()))
            if not binds and captures:
                raise text.fault("this rule binds no variable: it has no part with 'lacking', 'binding' or 'into'")
            if binds and {type for index, type in captures if index == binds[0]} != {binds[1].type}:
                variable, letter = binds[1], [*parts][binds[0]]
                cause = f"{letter} must stand under λ{variable.name}, which binds its variable, of type {variable.type}"
                raise text.fault(cause)
            return term

        return self._deferred(text, checked)

    def read_all(self) -> None:
        """Raises FileError at the first translation that is wrong."""
        for template in self.unread:
            template.reduced  # noqa: B018

    def _count(self, text: Text) -> None:
        self.written += 1
        if self.written > MOST_TRANSLATIONS:
            raise text.fault(f"a grammar has at most {MOST_TRANSLATIONS:,} translations and definitions")

    def _spend(self, work: int) -> None:
        """All the translations share one limit, or many large ones would take minutes."""
        self.work += work
        if self.work > WORK:
            raise TooLargeError(f"reducing a grammar's translations takes at most {WORK:,} units of work", "work")

    def _deferred(self, text: Text, read: Callable[[], Term]) -> Template:
        self._count(text)
        self.unread.append(template := Deferred(text, read, self._spend))
        return template

    def _read(self, text: Text, holes: Mapping[str, Term], of: Type | None, root: str = "", free: bool = False) -> Term:
        known = ChainMap(dict(holes), self.constants)
        try:
            term = read(text, known, type=of)
        except FormulaError as error:
            if of is None or not error.cause.startswith("type"):
                raise
            types = "".join(f"; {letter} has {hole.right}" for letter, hole in holes.items())
            raise text.fault(f"{error.cause} (the whole must have {of}{types})", error.position) from None
        for part in term.subterms():
            if isinstance(part, Var) and not free:
                raise text.fault(f"the variable {part.name} is free", _offset(text, part.name))
        term = with_constants(term, partial(self._meant, text, root, bool(holes)))
        if term.size > _LARGEST:
            raise text.fault(f"with its definitions written out, a formula has at most {_LARGEST:,} symbols")
        return term

    def _meant(self, text: Text, root: str, in_a_rule: bool, constant: Const) -> Term:
        """A new constant is typed by its use. An individual is a rigid name; j in John's entry is short for john."""
        if self.constants.get(constant.symbol) is constant:
            return self.definitions.get(constant, constant)
        if (name := constant.name)[0].isdigit():
            return constant
        if in_a_rule and len(name) == 1:
            raise text.fault(f"no part of this rule has the letter {name}", _offset(text, name))
        if constant.type is E:
            constant = Const(root.lower() if root and len(name) == 1 else name, E, Postulate.NAME, name)
        self.declare(constant.base or constant)
        return constant


def is_letter(name: str) -> bool:
    """Whether a part can be called so: x and P are variables of the logic, and W is an operator."""
    return not needs_quotes(name)


def _captures(term: Term, binders: tuple[Type, ...]) -> Iterator[tuple[int, Type | None]]:
    """The index of each part that stands under λxn, with the type of that variable."""
    if isinstance(term, Capture):
        yield term.left.index, binders[term.right.index]  # type: ignore[attr-defined]
    else:
        for part in term.parts:
            yield from _captures(part, (term.type, *binders) if isinstance(term, Binder) else binders)


def _offset(text: str, name: str) -> int:
    found = re.search(rf"(?<![^\Wλˇ]){re.escape(name)}(?![^\Wλˇ])", text)
    return found.start() if found else 0


@contextmanager
def _placed(text: Text) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise text.fault(error.cause, error.position) from None
    except LogicError as error:
        raise text.fault(str(error)) from None
    except RecursionError:
        raise text.fault(str(too_deep(NESTING))) from None
