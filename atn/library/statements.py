"""The statements of an inference, which are sentences or formulas, as typed formulas over one set of constants."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

from atn.errors import AtnError, UsageError
from atn.library.job import Job
from atn.library.parsing import parse
from atn.library.reducing import read_formula, read_untyped
from logic.checking import type_of
from logic.errors import LogicError
from logic.models import spelling
from logic.nltk_notation import spelled
from logic.reading import signature
from logic.substitution import Builder, with_constants
from logic.terms import Const, Term, Var
from logic.types import T
from logic.untyped import typed

_LOGICAL_SIGN = re.compile(r"[(\[{=&|~^\\¬∧∨→↔∀∃□ˇλ]|->")
_LETTER = re.compile(r"-?[A-Za-z]")
_NOT_NLTKS = re.compile(r"[*`\[{~¬∧∨→↔∀∃□ˇλ]|(?<![\w)\s])\^|[(,=]\s*\^")
_DOTTED_BINDER = re.compile(r"\w\s*\.")


def formulas_of(statements: Sequence[str | Term], job: Job, options: dict[str, Any]) -> list[tuple[Term, ...]]:
    """Each statement's readings, one for each clausal form. The job's notes get the likely slips in the formulas."""
    found = [tuple(map(typed, _meanings(statement, job, options))) for statement in statements]
    texts = [place for place, meanings in enumerate(found) if not meanings]
    # Where a variable is bound, its type is plain. So those formulas come first, and give their words their types.
    for place in sorted(texts, key=lambda place: not re.search(r"[∀∃]|\b(all|exists)\b", str(statements[place]))):
        known = [word for meanings in found for formula in meanings for word in _words(formula)]
        found[place] = (_read(str(statements[place]), job, signature(known)),)
    for statement, meanings in zip(statements, found, strict=True):
        if (of := type_of(meanings[0])) is not T:
            raise UsageError(f"{statement!r} is neither true nor false: its translation has type {of}")
    uses = Counter(name for meanings in found for name in {word.name for word in _words(meanings[0])})
    for place in texts:
        (formula,) = found[place]
        if lone := [word.name for word in _words(formula) if uses[word.name] == 1]:
            job.notes.append(f"only {statements[place]!r} has {', '.join(dict.fromkeys(lone))}")
        if free := [part.name for part in formula.subterms() if isinstance(part, Var)]:
            job.notes.append(
                f"in {statements[place]!r}, a free {' or '.join(free)} is one unknown thing, not everything"
            )
    return found


def _words(formula: Term) -> list[Const]:
    return [part.base or part for part in formula.subterms() if isinstance(part, Const)]


def _meanings(statement: str | Term, job: Job, options: dict[str, Any]) -> tuple[Term, ...]:
    """Nothing for a text that is to be read as a formula: no sentence, but a letter or a text with a logical sign."""
    if isinstance(statement, Term):
        return (statement,)
    parsed = parse(statement, **options, equivalence="clausal")
    if (_LOGICAL_SIGN.search(statement) or _LETTER.fullmatch(statement)) and not parsed.accepted:
        return ()
    if parsed.error:
        raise type(parsed.error)(f"{statement[:200]!r}: {parsed.error}")
    if not all(reading.formula for reading in parsed):
        raise UsageError(f"{job.grammar.name} gives {statement!r} no formula, so nothing can be proved of it")
    return tuple(reading.formula for reading in parsed if reading.formula)


def _read(text: str, job: Job, constants: dict[str, Const]) -> Term:
    """The two notations give a dot different scopes, so where there is one, the text alone decides which it is in."""
    if _NOT_NLTKS.search(text):
        return _read_intensional(text, job, constants)
    if _DOTTED_BINDER.search(text) or job.grammar.untyped:
        return _read_nltk(text, job, constants)
    try:
        return _read_intensional(text, job, constants)
    except UsageError as error:
        try:
            return _read_nltk(text, job, constants)
        except (AtnError, LogicError):
            raise error from None


def _read_intensional(text: str, job: Job, constants: dict[str, Const]) -> Term:
    formula = read_formula(text, job, constants)
    if type_of(formula) is not T and isinstance(formula, Const):  # A lone letter is a statement.
        formula = Const(formula.name, T)
    return job.algebras.reducer.reduce(_with_known(formula, text, job, constants))


def _read_nltk(text: str, job: Job, constants: dict[str, Const]) -> Term:
    formula = typed(read_untyped(text))
    for letter in [part for part in formula.subterms() if isinstance(part, Var)]:
        name = constants.get(letter.name) or job.grammar.constants.get(letter.name)
        if name and name.right is letter.type:  # To NLTK, the j of walk(j) is a variable.
            formula = Builder().replace(formula, (letter,), name)
    return _with_known(formula, text, job, constants)


def _with_known(formula: Term, text: str, job: Job, constants: dict[str, Const]) -> Term:
    """The formula with the statements' and the grammar's own constants: talk-to* for talk_to, and j for John."""
    known = [word for word in (*constants.values(), *job.grammar.constants.values()) if isinstance(word, Const)]

    def counterpart(word: Const) -> Term:
        names = [other for other in known if other.name == word.name]
        names = names or [
            other for other in known if spelling(word.name) in map(spelling, (other.name, spelled(other)))
        ]
        for other in [word] if word in known or not names else names:
            if other.type is word.type:
                return other
        raise UsageError(f"{names[0].name} has type {names[0].type}, and {text!r} uses it with type {word.type}")

    return with_constants(formula, counterpart)
