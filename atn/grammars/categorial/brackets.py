"""Reads terms in brackets, as derivations and terms of combinatory logic are written: (f (T John) walks)."""

from functools import cache
from typing import Any

from lark import Lark, Transformer, UnexpectedInput

from atn.errors import LimitError, UsageError
from logic.limits import make_room

Brackets = str | tuple["Brackets", ...]

_GRAMMAR = r"""
?sequence: item+
?item: WORD | "(" sequence ")"
WORD: /[^\s()]+/
%ignore /\s+/
"""
_LONGEST = 20_000


class _Tuples(Transformer[Any, Brackets]):
    sequence, WORD = tuple, str


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="sequence", parser="lalr", transformer=_Tuples())


def read_brackets(text: str) -> Brackets:
    """A word, or a tuple of two or more. Raises UsageError, with the column, for a fault."""
    if len(text) > _LONGEST:
        raise LimitError(f"a term in brackets has more than {_LONGEST:,} characters")
    make_room(text.count("("))
    try:
        return _parser().parse(text)  # type: ignore[return-value]
    except UnexpectedInput as error:
        if getattr(error, "token", None) == ")":
            raise UsageError(f"column {error.column}: unexpected ')'") from None
        cause = "a ')' is missing" if text.strip() else "the term is empty"
        raise UsageError(f"column {len(text.rstrip()) + 1}: {cause}") from None
