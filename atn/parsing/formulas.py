"""Typed-in formulas: which notations a text can be in, and reading it with or without the grammar's types."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from typing import TypeVar

from atn.errors import MissingExtraError, UsageError, needs_extra
from atn.parsing.job import Job
from logic.bennett import simple_type, without_concepts
from logic.errors import FormulaError
from logic.limits import too_deep
from logic.nltk_terms import read_typed_in
from logic.quantifiers import EXCEED, LOGICAL, REACH, is_logical
from logic.reading import read_as, read_untyped
from logic.substitution import with_constants
from logic.terms import Connective, Const, Equals, Exists, ForAll, Not, Term

_Result = TypeVar("_Result")

# NLTK would take any of these signs for a part of a name, and `all x F(x)` for `all x F.x`.
_NOT_NLTKS = re.compile(r"""[\[~¬∧∨→↔⊃⇒≡⇔∀∃λ℩≠"]|\bι[a-z]\b|(\\|\b(all|exists|iota)\s)\s*\w+\s+\w+\(""")
_INTENSIONAL = re.compile(r"[*{□ˇˆ`:𝒫𝒬𝒳𝒴]|\[\]|(?<![\w)\]\s])\s*\^|\b[WH](\s*\[|\s+(?!and |or |iff |implies )[\w¬~∀∃])")
_DOTTED_BINDER = re.compile(r"\w\s*\.")

_OWN_SIGN = re.compile(r"[\\¬∧∨→↔∀∃□ˇλ≠⊃≡◇⊥⊤⇒⇔]|->|^\W*\w+\*?[({]")
_SHARED_SIGN = re.compile(r"[(\[{=&|~^]|^[-!]|\b[a-z]\d*\.[A-Za-z]")
_LOGICAL_WORDS = re.compile(
    r"\b((all|exists?|forall|some|iota|lambda)(\s+([A-Za-z]\d*|PP|QQ|XX|YY)\b)+|and|or|not|implies|iff|[WH])\b"
)
_PROSE = re.compile(r"\w\w[)\]]?\s+\w|\w[)\]]?\s+\w\w|\b[A-Z][a-z]+\s+[(\[]\w")
_WORDY = r"\s*(not\s+)*{0}(\s+(and|or|implies|iff)\s+(not\s+)*{0})*\s*"


class BadFormulaError(FormulaError, UsageError):
    """A syntax or type error, as an error of this library too."""


def looks_like_formula(text: str) -> bool:
    """Of a text that is no sentence. English has brackets and & too, but a formula has no two words side by side."""
    bare = _unquoted(text).strip()
    if _OWN_SIGN.search(bare) or is_wordy_formula(bare, r"[A-Za-z]\d*"):
        return True
    return bool(_SHARED_SIGN.search(bare)) and not _PROSE.search(_LOGICAL_WORDS.sub("&", bare))


def is_wordy_formula(text: str, atom: str = r"\w+") -> bool:
    """Whether it is a formula with no sign at all, such as `rain` or `p or not q`."""
    return bool(re.fullmatch(_WORDY.format(atom), text))


def is_intensional(text: str) -> bool:
    """Whether it has a sign that means nothing without types."""
    return bool(_INTENSIONAL.search(_unquoted(text)))


def _unquoted(text: str) -> str:
    """The text with an ordinary word in the place of each quoted name."""
    return re.sub(r'"(\\.|[^"\\])*"', "name", text)


def may_be_nltks(text: str) -> bool:
    return not _NOT_NLTKS.search(text) and not is_intensional(text)


def must_be_nltks(text: str) -> bool:
    """The notations give a dot different scopes, so where there is one, the text alone decides which it is in."""
    return may_be_nltks(text) and bool(_DOTTED_BINDER.search(text))


def read_nltks(text: str, job: Job) -> Term:
    with needs_extra("nltk", "a formula in NLTK's notation"):
        import nltk  # noqa: F401
    with _reporting():
        term = read_typed_in(text)
    if term.depth > job.options.max_nesting:
        raise too_deep(job.options.max_nesting)
    return term


def read_plain(text: str, job: Job, prefer_nltk: bool = True) -> Term:
    """An untyped term, in NLTK's notation or in `unicode` or `ascii`. No word of it is the grammar's."""

    if must_be_nltks(text):
        return read_nltks(text, job)
    ways = [
        partial(read_untyped, text, job.options.max_nesting),
        *[partial(read_nltks, text, job)] * may_be_nltks(text),
    ]
    with _reporting():
        return first_that_works(ways[::-1] if prefer_nltk else ways)


def read_formula(formula: str | Term, job: Job, known: Mapping[str, Term] | None = None) -> Term:
    """A typed term over the grammar's words. `known` are further constants, in the types of the job."""
    if isinstance(formula, Term):
        return formula
    if not isinstance(formula, str):
        raise UsageError(f"a formula is a string or a Term, not {type(formula).__name__}")
    simple = job.algebras.simple_types
    constants = {**constants_of(job), **(known or {})}
    read = partial(read_as, formula, nesting=job.options.max_nesting, retyped=simple_type if simple else None)
    logical = _logical_in(formula, job)
    # A word of the grammar comes before a logical constant of its name, and a new word after it.
    tables = [logical | constants, constants | logical, constants] if logical else [constants]
    ways = [partial(read, table) for table in tables]
    ways += [
        partial(read, table, overloads=True) for table in ([logical, {}] if logical else [{}]) if job.grammar.overloads
    ]
    with _reporting():
        term = first_that_works(ways)
    listed = set(constants.values())

    def meant(word: Const) -> Term:
        own = word if word in listed or is_logical(word) else job.grammar.meant(word)
        return without_concepts(own) if simple and own is not word else own

    return with_constants(term, meant)


def refuse_misreading(text: str, formula: Term) -> None:
    """Two habits of the blackboard spell formulas here too, but not the ones that are meant."""
    parts = list(formula.subterms())
    if any(isinstance(part, Equals) and isinstance(part.left, Not | ForAll | Exists) for part in parts):
        raise UsageError(f"in {text!r}, the left side of = is a formula; put the equation in brackets, or write <->")
    if any(isinstance(part, ForAll | Exists) and not part.body.loose & 1 for part in parts):
        compounds = [part for part in parts if isinstance(part, Connective | Not | ForAll | Exists)]
        for word in (side for compound in compounds for side in compound.parts):
            if isinstance(word, Const) and re.fullmatch(r"[A-Z][a-z]?[u-z]{1,3}[a-z]?", word.name):
                meant = f"{word.name[0]}({','.join(word.name[1:])})"
                raise UsageError(f"in {text!r}, a quantifier binds nothing; for {word.name} write {meant}")


def _logical_in(text: str, job: Job) -> dict[str, Term]:
    """The logical constants that a text may mean. Where nothing speaks of numbers, reach and exceed are new words."""
    named: dict[str, Term] = {
        word.name: word for word in LOGICAL if re.search(rf"\b{re.escape(word.name)}\b(?!\*)", text)
    }
    if not named or job.grammar.overloads or {*named.values()} - {EXCEED, REACH} or re.search(r"\b[0-9]", text):
        return named
    return {}


def constants_of(job: Job) -> Mapping[str, Term]:
    """The grammar's constants by name, in the types of the job."""
    constants = job.grammar.constants
    return (
        {name: without_concepts(word) for name, word in constants.items()} if job.algebras.simple_types else constants
    )


def first_that_works(ways: Sequence[Callable[[], _Result]]) -> _Result:
    """What the first of these ways of reading gives. If each finds a fault, the fault of the first is raised."""
    faults = (FormulaError, UsageError, MissingExtraError)
    try:
        return ways[0]()
    except faults:
        for way in ways[1:]:
            with suppress(*faults):
                return way()
        raise


@contextmanager
def _reporting() -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise BadFormulaError(*error.args) from None
