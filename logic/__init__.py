"""Typed intensional logic (Montague 1973): terms, types, reduction and notations. It knows nothing of parsing."""

from logic.checking import type_of
from logic.errors import FormulaError, LogicError, TooLargeError
from logic.printing import show
from logic.reading import read, signature
from logic.reduction import reduce
from logic.stepwise import steps
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Down,
    Equals,
    Exists,
    ForAll,
    Has,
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
)  # fmt: skip
from logic.types import E, Function, S, T, Type

__all__ = [
    "And", "Apply", "Bound", "Const", "Down", "E", "Equals", "Exists", "ForAll", "FormulaError", "Function", "Has",
    "Iff", "Implies", "Lambda", "LogicError", "Necessarily", "Not", "Or", "Postulate", "S", "T", "Term",
    "TooLargeError", "Type", "Up", "Var", "Will", "read", "reduce", "show", "signature", "steps", "type_of",
]  # fmt: skip
