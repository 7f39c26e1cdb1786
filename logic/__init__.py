"""Typed intensional logic (Montague 1973): terms, types, reduction and notations. It knows nothing of parsing."""

from typing import TYPE_CHECKING

from logic import kernel  # noqa: F401  It must choose before any module of the kernel is imported.
from logic.checking import type_of
from logic.errors import FormulaError, LogicError, TooLargeError
from logic.lazy import on_first_use
from logic.nltk_terms import from_nltk, to_nltk
from logic.printing import show
from logic.reading import read, signature
from logic.reduction import reduce
from logic.terms import (
    WRITERS,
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
)
from logic.types import E, Function, S, T, Type

__all__ = [
    "And", "Apply", "Bound", "Const", "Down", "E", "Equals", "Exists", "ForAll", "FormulaError", "Function", "Has",
    "Iff", "Implies", "Lambda", "LogicError", "Model", "ModelError", "Necessarily", "Not", "Or", "Postulate", "S", "T",
    "Term", "TooLargeError", "Type", "Up", "Var", "Will", "clausal_form", "evaluate", "from_nltk", "from_sympy", "read",
    "reduce", "show", "signature", "steps", "to_nltk", "to_sympy", "type_of",
]  # fmt: skip

WRITERS.update(text=show, nltk=to_nltk)

if TYPE_CHECKING:
    from logic.clausal import clausal_form
    from logic.evaluation import evaluate
    from logic.models import Model, ModelError
    from logic.stepwise import steps
    from logic.sympy_terms import from_sympy, to_sympy
else:
    __getattr__, __dir__ = on_first_use(
        __name__,
        {
            "logic.clausal": ("clausal_form",),
            "logic.evaluation": ("evaluate",),
            "logic.models": ("Model", "ModelError"),
            "logic.stepwise": ("steps",),
            "logic.sympy_terms": ("from_sympy", "to_sympy"),
        },
    )
