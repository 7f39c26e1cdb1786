"""A word's own translation: read, checked against the type of its category, and tied to the words that it mentions."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from atn.words.entries import TYPES, Entry
from logic.errors import FormulaError, LogicError, TooLargeError
from logic.postulates import starred
from logic.reading import read, signature
from logic.reduction import reduce
from logic.substitution import with_constants
from logic.terms import Const, Postulate, Term, Var
from logic.types import E, Type

_LARGEST = 5000


def _small(term: Term) -> Term:
    if term.size > _LARGEST:
        raise TooLargeError(f"the formula has more than {_LARGEST:,} symbols", "length")
    return term


class Translator:
    """`constants` are the grammar's own. `look_up` finds the constant of any other word, given the type of its use."""

    def __init__(
        self, constants: Mapping[str, Term], look_up: Callable[[str, Type], Const | None] = lambda *_: None
    ) -> None:
        self.constants, self.look_up = dict(constants), look_up
        self.own = set(constants.values())
        self.listed: dict[tuple[str, Type], Const] = {}
        self.defined: dict[tuple[str, Type], Term] = {}

    def learn(self, entries: Iterable[Entry]) -> None:
        """Any translation may mention these entries' constants. One word can have several, so the type decides."""
        for constant in (entry.constant for entry in entries):
            self.listed[constant.name, constant.type] = self.listed[constant.symbol, constant.type] = constant
            for name in signature([constant]):
                self.constants.pop(name, None)

    def translate(self, entry: Entry, text: str) -> Entry:
        """The entry with its translation, for which its word stands in later translations. Raises LogicError."""
        wanted = TYPES[entry.category]
        try:
            term = read(text, self.constants, type=wanted)
        except FormulaError as error:
            needs = f" (a word of category {entry.category} has type {wanted})" * error.cause.startswith("type")
            raise FormulaError(error.cause + needs, error.text, error.position) from None
        for part in term.subterms():
            if isinstance(part, Var):
                raise LogicError(f"the variable {part.name} is free; bind it, or use a longer name for a constant")
        term = with_constants(_small(term), self._expanded)
        _small(reduce(_small(term)))
        self.defined[entry.root.lower(), wanted] = term
        return replace(entry, translation=term)

    def _expanded(self, constant: Const) -> Term:
        if not constant.base and (definition := self.defined.get((constant.name.lower(), constant.type))):
            return definition
        return constant if constant in self.own else self.meant(constant)

    def meant(self, constant: Const) -> Const:
        """A constant that the reader could only type by its use."""
        if constant.base:
            meant = starred(self.meant(constant.base))
            return meant if meant.type is constant.type else constant
        name, of = constant.name.lower(), constant.type
        found = self.listed.get((name, of)) or self.look_up(name, of)
        return found or (Const(re.sub(r"(?<=\w)-(?=\w)", " ", name), E, Postulate.NAME, name) if of is E else constant)
