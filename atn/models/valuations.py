"""NLTK's valuations, as files or as objects. They are models with one index."""

from collections.abc import Iterable, Mapping
from functools import cache
from os import PathLike
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput

from atn.errors import FileError, UsageError
from atn.files import read_text
from logic.evaluation import in_order
from logic.models import Extension, Individual, Model, ModelError, Row, spelling

# NLTK's own reader takes {} for a set with one member, and passes over stray brackets and members.
_GRAMMAR = r"""
    start: entry*
    entry: LABEL _ARROW (LABEL | set)
    set: "{" (member ("," member)* ","?)? "}"
    member: LABEL | "(" LABEL ("," LABEL)* ","? ")"
    LABEL: /[^\s,(){}=#]+([ \t]+[^\s,(){}=#]+)*/
    _ARROW: /=+>/
    %ignore /\s+|#[^\n]*/
"""


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr")


def read_valuation(path: str | PathLike[str]) -> Model:
    try:
        entries: list[Any] = _parser().parse(read_text(path)).children
    except UnexpectedInput as error:
        cause = "a line of a valuation reads like john => j, man => {j, b} or love => {(j, m), (b, m)}"
        raise FileError(path, cause, max(error.line, 0), max(error.column, 0)) from None
    valuation: dict[str, Any] = {}
    lines: dict[tuple[str, bool], int] = {}
    for word, value in (entry.children for entry in entries):
        first = lines.setdefault((spelling(word), isinstance(value, Tree)), word.line)
        if first != word.line or word in valuation:
            raise FileError(path, f"{str(word)!r} is given a value twice", word.line)
        try:
            valuation[str(word)] = str(value) if isinstance(value, Token) else _relation(str(word), _members(value))
        except ModelError as error:
            raise FileError(path, str(error), word.line) from None
    if not valuation:
        raise FileError(path, "the valuation is empty")
    return from_valuation(valuation)


def _members(members: Any) -> Iterable[Row]:
    return (tuple(map(str, member.children)) for member in members.children)


def from_valuation(valuation: Mapping[str, Any], domain: Iterable[Individual] = ()) -> Model:
    """The model of an `nltk.Valuation`, or of a dictionary like one."""
    names: dict[str, Individual] = {}
    words: dict[str, list[Extension]] = {}
    individuals = set(domain)
    for word, value in valuation.items():
        if isinstance(value, bool):
            value = [()] * value
        if not isinstance(word, str) or not isinstance(value, Individual | set | frozenset | list):
            raise UsageError(f"a valuation gives each word an individual, a set or a truth value, unlike {word!r}")
        if isinstance(value, Individual):
            names[word] = value
            individuals.add(value)
        else:
            rows = _relation(word, (row if isinstance(row, tuple) else (row,) for row in value))
            words[word] = [rows]
            individuals.update(*rows)  # type: ignore[arg-type]
    return Model(sorted(individuals, key=in_order), words, names)


def _relation(word: str, rows: Iterable[Row]) -> frozenset[Row]:
    listed = list(rows)
    for row in listed:
        if not all(isinstance(item, Individual) for item in row):
            raise ModelError(f"{word!r} has {row}, but an individual is a string or a number")
        if len(row) != len(listed[0]):
            one, other = (f"({', '.join(map(str, shown))})" for shown in (row, listed[0]))
            raise ModelError(
                f"{word!r} has {one}, a tuple of length {len(row)}, but {other} of length {len(listed[0])}"
            )
    return frozenset(listed)
