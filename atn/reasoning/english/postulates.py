"""Reads a file of meaning postulates, which are stated in the logic's notation for classes of words."""

from __future__ import annotations

from collections.abc import Collection, Container, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from fractions import Fraction
from functools import cache, cached_property
from os import PathLike
from typing import Any, NamedTuple

from atn.documents import Document, nearest
from atn.errors import FileError
from atn.files import located
from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.rows import LETTERS, NOUNS, Row, kinds_in, read_rows
from atn.words import relations
from logic.checking import type_of
from logic.errors import LogicError
from logic.quantifiers import LOGICAL
from logic.reading import read
from logic.terms import Bound, Const, Exists, ForAll, Iff, Implies, Lambda, Not, Term, Var, applied, spine
from logic.types import E, T, Type, argument_types, relation

WORD, SAME_EVENT, OTHER = "δ", "ε", "γ"
"""These stand for a word of the class, for one that is said of the same event, and for any other."""
ANY = "*"
_CHOICES = {
    "closure": ("equivalence", "consequence", "denial", "possibility", "none"),
    "standard": ("compared", "always", "roles"),
    "relational": ("one", "several"),
    "aspect": ("permanent", "state", "activity", "event", "once"),
    "when": ("affirmative", "lasting", "state", "event", "culminating", "past", "earlier"),
}
_KEYS: dict[str, type] = {
    "words": str, "others": str, "holds": list, "presupposes": list, "closure": str, "opposites": bool,
    "standard": str, "transparent": bool, "same-scale": bool, "aspect": str, "when": str, "unless": str,
    "concrete": bool, "one-subject": bool, "ongoing": bool, "relational": str, "changes": bool,
    "habitual": bool, "result": bool, "letters": str, "rows": str,
}  # fmt: skip
_KINDS = {str: "a text in quotation marks", list: "a list of formulas in quotation marks", bool: "true or false"}
_WITH_ROWS = ("letters", "rows", "holds", "unless", "ongoing", "habitual", "concrete")
_PAIRING = ("holds", "presupposes", "opposites", "same-scale")
_LONGEST = 2000


class Force(Enum):
    MEANS = auto()
    ENTAILS = auto()
    DENIAL_ENTAILS = auto()
    PRESUPPOSES = auto()
    DENIAL_PRESUPPOSES = auto()


class Rewriting(NamedTuple):
    """What follows from one use of a word of this type. `sequel` takes the arguments that the word is applied to."""

    text: str
    force: Force
    type: Type
    sequel: Term


class Schema(NamedTuple):
    """A first-order postulate, in which δ, ε and γ are still to be replaced."""

    text: str
    formula: Term


class Scale(NamedTuple):
    """An adjective has the degrees of this one, perhaps in reverse."""

    adjective: str
    is_reversed: bool = False
    text: str = ""


@dataclass(eq=False)
class WordClass:
    """Its formulas are read when they are first needed."""

    name: str
    table: dict[str, Any]
    document: Document

    @cached_property
    def members(self) -> list[tuple[str, str]]:
        """Each word, with the one that a slash pairs it with, or else with itself or with each of `others`."""
        pairs = [entry.partition("/")[::2] for entry in self.table.get("words", "").split()]
        others = self.table.get("others", "").split()
        return [(word, each) for word, other in pairs for each in ([other] if other else others or [word])]

    @cached_property
    def rows(self) -> list[Row]:
        try:
            return read_rows(self.table.get("letters", "").split(), self.table.get("rows", ""))
        except ValueError as error:
            raise self.document.fault(("classes", self.name, "rows"), str(error)) from None

    def check(self) -> None:
        """Raises FileError for a fault in its formulas or its rows."""
        self.postulates  # noqa: B018
        kinds = (kind for row in self.rows for cell in row.cells.values() for kind in kinds_in(cell))
        for kind in (kind for kind in kinds if not relations.implies(kind, kind, "NOUN")):
            raise self.document.fault(("classes", self.name, "rows"), f"the dictionary has no kind {kind!r}")

    def partners(self, word: str) -> list[str]:
        return [other for each, other in self.members if each == word]

    @property
    def lists_nouns(self) -> bool:
        """Whether `others` is there for `standard`, since no formula or scale has a use for it."""
        return "others" in self.table and self.table.keys().isdisjoint(_PAIRING)

    @cached_property
    def postulates(self) -> list[Rewriting | Schema]:
        return [self._read(key, text) for key in ("holds", "presupposes") for text in self.table.get(key, ())]

    def _read(self, key: str, text: str) -> Rewriting | Schema:
        def fault(cause: str) -> Exception:
            return self.document.fault(("classes", self.name, key), cause)

        if not isinstance(text, str) or len(text) > _LONGEST:
            raise fault(f"a postulate is a formula in quotation marks, of at most {_LONGEST:,} characters")
        try:
            formula = read(text, {constant.name: constant for constant in LOGICAL}, type=T)
            type_of(formula)
        except LogicError as error:
            raise fault(str(error)) from None
        if free := [part.name for part in formula.subterms() if isinstance(part, Var)]:
            raise fault(f"the variable {free[0]} is free in {text!r}; begin with ∀{free[0]}")
        rewriting = _as_rewriting(text, formula)
        if self.rows and rewriting:
            raise fault(f"a class with rows has postulates about individuals only, and {text!r} is about more")
        if self.rows and (lacking := [each for each in LETTERS if each in text and each not in self.rows[0].cells]):
            raise fault(f"{lacking[0]} is not among the letters of this class")
        for part in (part for part in formula.subterms() if self.rows and isinstance(part, Const)):
            if part.name in NOUNS and part.type is not relation(E):
                raise fault(f"{part.name} is a noun, so it is said of one individual, which it is not in {text!r}")
            if part.name in LETTERS and not argument_types(part.type):
                raise fault(f"{part.name} has no argument in {text!r}, and every word of a row has one")
        if rewriting and SAME_EVENT in text:
            raise fault(f"{SAME_EVENT} stands for a word only in a postulate about individuals")
        if key == "presupposes":
            if not rewriting or rewriting.force is Force.MEANS:
                raise fault(
                    f"a presupposition has the form ∀x ∀p[δ(x, p) → …], or the same with ¬δ, and {text!r} has not"
                )
            return rewriting._replace(
                force=Force.PRESUPPOSES if rewriting.force is Force.ENTAILS else Force.DENIAL_PRESUPPOSES
            )
        if not rewriting and any(shapes.is_named(part, WORD) and part.right is T for part in formula.subterms()):
            raise fault(f"{WORD} has no argument in {text!r}, and every word of a class has one")
        if not rewriting and any(
            isinstance(part, ForAll | Exists) and part.type is not E for part in formula.subterms()
        ):
            raise fault(f"{text!r} is about more than individuals, so it must begin like ∀x ∀p[δ(x, p) → …")
        return rewriting or Schema(text, formula)


def _as_rewriting(text: str, formula: Term) -> Rewriting | None:
    """A postulate about propositions, properties or sets is put in wherever its word is used."""
    types: list[Type] = []
    while isinstance(formula, ForAll):
        types, formula = [formula.type, *types], formula.body
    if not isinstance(formula, Iff | Implies) or all(of is E for of in types):
        return None
    is_denied = isinstance(formula, Implies) and isinstance(formula.left, Not)
    head, arguments = spine(formula.left.right if is_denied else formula.left)
    if not (isinstance(head, Const) and head.name == WORD and sorted(map(str, arguments)) == _each_once(len(types))):
        return None
    sequel = formula.right
    for of in types:
        sequel = Lambda(of, sequel)
    for_arguments = _permuted(sequel, [argument.left for argument in arguments], types)
    force = Force.MEANS if isinstance(formula, Iff) else Force.DENIAL_ENTAILS if is_denied else Force.ENTAILS
    return Rewriting(text, force, head.type, for_arguments)


def _each_once(number: int) -> list[str]:
    return sorted(str(Bound(index)) for index in range(number))


def _permuted(function: Term, indices: Sequence[int], types: Sequence[Type]) -> Term:
    """The function, taking its arguments in the order in which the word does."""
    body = applied(function, *(Bound(len(indices) - 1 - indices.index(index)) for index in reversed(range(len(types)))))
    for index in reversed(indices):
        body = Lambda(types[index], body)
    return body


@dataclass(eq=False)
class Postulates:
    classes: list[WordClass] = field(default_factory=list)
    units: dict[str, tuple[str, Fraction]] = field(default_factory=dict)
    """The dimension of each unit of measure, and its size."""

    def add(self, path: str | PathLike[str], is_trusted: bool = False) -> Postulates:
        """These postulates and a file's. Raises FileError. Tests check a trusted file, so it is not read at once."""
        document = Document(located(path), ("classes", "units"))
        added = [_word_class(name, table, document) for name, table in document.table("classes").items()]
        if not added and not document.table("units"):
            raise FileError(path, "there is no postulate in it; each class has a heading such as [classes.factives]")
        for each in () if is_trusted else added:
            each.check()
        return Postulates([*self.classes, *added], {**self.units, **dict(_units(document))})

    def of(self, word: str) -> list[WordClass]:
        return self._by_word.get(word, [])

    def setting(self, word: str, key: str) -> Any:
        """What the last class that has the word and the key says; else None."""
        return next((each.table[key] for each in reversed(self.of(word)) if key in each.table), None)

    def standard(self, adjective: str, noun: str) -> str | None:
        """Whether an adjective is relative to this noun always, or where nouns are compared. A criminal lawyer is."""
        classes = [each for each in self.of(adjective) if "standard" in each.table]
        if any(each.lists_nouns and noun in each.partners(adjective) for each in classes):
            return "always"
        how = next((each.table["standard"] for each in reversed(classes) if not each.lists_nouns), None)
        if how == "roles" or (not how and noun and predicates.is_relating(adjective)):
            return "always" if predicates.is_role(noun) else None
        return how

    def aspect(self, name: str) -> str | None:
        """That of a predicate, or else of the verb that it has before a preposition."""
        return self.setting(name, "aspect") or self.setting(name.partition("-")[0], "aspect")  # type: ignore[no-any-return]

    def is_permanent(self, name: str) -> bool:
        """Whether whatever it is once true of, it always is."""
        return self.aspect(name) == "permanent" or predicates.is_nationality(name)

    def scales(self, adjectives: Collection[str], unused: Container[str]) -> dict[str, Scale]:
        """For those that have the degrees of another of them. If short has two opposites there, it goes with one."""
        alike = {second: first for first, second in self._pairs("same-scale")}
        usual = {word: alike.get(word, word) for word in sorted(adjectives)}
        scales = {
            word: Scale(other, False, f"{word} and {other} have one scale")
            for word in usual
            if (other := next(each for each in usual if usual[each] == usual[word])) != word
        }
        paired: set[str] = set()
        for pair in self._pairs("opposites"):
            highs, lows = ([word for word in usual if usual[word] == alike.get(end, end)] for end in pair)
            if highs and lows and paired.isdisjoint(highs + lows):
                paired.update(highs + lows)
                scales |= {
                    low: Scale(highs[0], True, f"{highs[0]} and {low} are the ends of one scale") for low in lows
                }
        return {word: scale for word, scale in scales.items() if scale.text not in unused}

    def _pairs(self, key: str) -> list[tuple[str, str]]:
        return [pair for each in self.classes if each.table.get(key) for pair in each.members]

    @cached_property
    def _by_word(self) -> dict[str, list[WordClass]]:
        found: dict[str, list[WordClass]] = {}
        for each in self.classes:
            for word in dict.fromkeys(word for word, _ in each.members):
                found.setdefault(word, []).append(each)
        return found


def _word_class(name: str, table: Any, document: Document) -> WordClass:
    if not isinstance(table, dict):
        raise document.fault(("classes", name), f"this must be a table, under the heading [classes.{name}]")
    for key, value in table.items():
        if key not in _KEYS:
            raise document.fault(("classes", name, key), f"unknown key{nearest(key, _KEYS)} ({', '.join(_KEYS)})")
        if not isinstance(value, _KEYS[key]):
            raise document.fault(("classes", name, key), f"this must be {_KINDS[_KEYS[key]]}")
        if value not in _CHOICES.get(key, [value]):
            raise document.fault(("classes", name, key), f"this must be one of {', '.join(_CHOICES[key])}")
    if "rows" in table or "letters" in table:
        _check_letters(name, table, document)
    elif not table.get("words", "").strip() and any(WORD in str(text) for text in table.get("holds", ())):
        raise document.fault(("classes", name), 'δ stands for each of its words, so it needs words = "…"')
    return WordClass(name, table, document)


def _check_letters(name: str, table: dict[str, Any], document: Document) -> None:
    letters = table.get("letters", "").split()
    if not letters or not table.get("rows", "").replace(";", "").strip():
        raise document.fault(
            ("classes", name), 'letters and rows go together, as in letters = "δ ν", rows = "ring / bell"'
        )
    if len({*letters} & {*LETTERS}) < len(letters):
        raise document.fault(("classes", name, "letters"), f"these must be different ones of {' '.join(LETTERS)}")
    for key in (key for key in table if key not in _WITH_ROWS):
        raise document.fault(("classes", name, key), f"a class with rows has only {', '.join(_WITH_ROWS)}")


def _units(document: Document) -> Iterator[tuple[str, tuple[str, Fraction]]]:
    for dimension, sizes in document.table("units").items():
        if not isinstance(sizes, dict) or not all(type(n) in (int, float) and 0 < n < 1e30 for n in sizes.values()):
            raise document.fault(("units", dimension), "this must give each unit a size, as in { hour = 1, day = 24 }")
        yield from ((unit, (dimension, Fraction(str(size)))) for unit, size in sizes.items())


@cache
def built_in() -> Postulates:
    postulates = Postulates()
    for name in ("postulates", "lexical_postulates", "spatial_postulates"):
        postulates = postulates.add(f"example:{name}.toml", is_trusted=True)
    return postulates


@cache
def definitions() -> list[WordClass]:
    """Those that come with the dictionary's facts."""
    return Postulates().add("example:definitions.toml", is_trusted=True).classes
