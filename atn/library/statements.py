"""The statements of an inference, which are sentences or formulas, as typed formulas over one set of constants."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from atn.errors import AtnError, UsageError
from atn.library.job import Job
from atn.library.parsing import parse
from atn.library.reducing import read_formula, read_untyped
from logic.checking import type_of
from logic.errors import LogicError
from logic.reading import signature
from logic.substitution import with_constants
from logic.terms import Const, Term
from logic.types import T
from logic.untyped import typed

_LOGICAL_SIGN = re.compile(r"[(\[{=&|~^\\¬∧∨→↔∀∃□ˇλ]|->")
_NOT_NLTKS = re.compile(r"[*`{}~¬∧∨→↔∀∃□ˇλ]")
_Reader = Callable[[str, Job, Mapping[str, Term]], Term]


def formulas_of(statements: Sequence[str | Term], job: Job, options: dict[str, Any]) -> list[tuple[Term, ...]]:
    """Each statement's readings, one for each clausal form. A non-sentence with a logical sign is a formula."""
    found = [_meanings(statement, job, options) for statement in statements]
    found = [tuple(map(typed, meanings)) for meanings in found]
    texts = [str(statement) for statement, meanings in zip(statements, found, strict=True) if not meanings]
    formulas = iter(_read(texts, job, [formula for meanings in found for formula in meanings]))
    found = [meanings or (next(formulas),) for meanings in found]
    for statement, meanings in zip(statements, found, strict=True):
        if (of := type_of(meanings[0])) is not T:
            raise UsageError(f"{statement!r} is neither true nor false: its translation has type {of}")
    return found


def _meanings(statement: str | Term, job: Job, options: dict[str, Any]) -> tuple[Term, ...]:
    """Nothing for a text that is to be read as a formula."""
    if isinstance(statement, Term):
        return (statement,)
    parsed = parse(statement, **options, equivalence="clausal")
    if isinstance(statement, str) and _LOGICAL_SIGN.search(statement) and not parsed.accepted:
        return ()
    if parsed.error:
        raise type(parsed.error)(f"{statement[:200]!r}: {parsed.error}")
    if not all(reading.formula for reading in parsed):
        raise UsageError(f"{job.grammar.name} gives {statement!r} no formula, so nothing can be proved of it")
    return tuple(reading.formula for reading in parsed if reading.formula)


def _read(texts: list[str], job: Job, known: list[Term]) -> list[Term]:
    """A word has one type throughout. Where x as a concept stands in the way of that, all are read as NLTK's."""
    readers: list[_Reader] = [_read_nltk] if job.grammar.untyped else [_read_either, _read_nltk]
    errors = []
    for read in readers:
        formulas = list(known)
        try:
            for text in texts:
                formulas.append(read(text, job, signature(_constants(formulas))))
        except (AtnError, LogicError) as error:
            errors.append(error)
        else:
            return formulas[len(known) :]
    raise errors[0]


def _constants(formulas: list[Term]) -> list[Const]:
    return [part.base or part for formula in formulas for part in formula.subterms() if isinstance(part, Const)]


def _read_either(text: str, job: Job, constants: Mapping[str, Term]) -> Term:
    try:
        return read_formula(text, job, constants)
    except UsageError as error:
        try:
            return _read_nltk(text, job, constants)
        except (AtnError, LogicError):
            raise error from None


def _read_nltk(text: str, job: Job, constants: Mapping[str, Term]) -> Term:
    if sign := _NOT_NLTKS.search(text):  # NLTK would take it for a part of a name.
        raise UsageError(f"{sign[0]!r} in {text!r} is no sign of NLTK's notation, which --notation nltk prints")
    formula = typed(read_untyped(text))
    known = [each for each in (*constants.values(), *job.grammar.constants.values()) if isinstance(each, Const)]

    def counterpart(word: Const) -> Term:
        """NLTK's man and john are the grammar's man* and j."""
        namesakes = [other for other in known if other.name == word.name] or [word]
        for other in namesakes:
            if other.type is word.type:
                return other
        raise UsageError(f"{word.name} has type {namesakes[0].type}, and {text!r} uses it with type {word.type}")

    return with_constants(formula, counterpart)
