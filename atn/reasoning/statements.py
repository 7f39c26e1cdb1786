"""The statements of an inference, which are sentences or formulas, as typed formulas over one set of constants.

Formulas are read in one of two ways, which is chosen for the whole call. *Plain* ones are untyped, as NLTK's are, and
their words get types from their use alone. *Tied* ones share their words with the grammar and with the sentences.
"""

import re
from collections import Counter
from collections.abc import Callable, Collection, Container, Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import combinations, filterfalse
from typing import Any, NamedTuple

from atn.errors import AtnError, UsageError
from atn.parsing.formulas import (
    constants_of,
    first_that_works,
    is_intensional,
    may_be_nltks,
    must_be_nltks,
    read_formula,
    read_plain,
    refuse_misreading,
)
from atn.parsing.job import Job
from atn.reasoning.problems import Meaning
from atn.reasoning.remembering import Sketch
from atn.reasoning.sentences import Sentences, Statement, blaming
from atn.words.inflection import inflections
from atn.words.spelling import THIRD_PERSON
from logic.checking import type_of
from logic.descriptions import without_descriptions
from logic.models import spelling
from logic.nltk_notation import spelled
from logic.printing import show
from logic.quantifiers import is_logical
from logic.reading import signature
from logic.substitution import Builder, with_constants
from logic.terms import Const, Postulate, Term, Var
from logic.types import E, T
from logic.untyped import Typing, is_untyped, typed

Meanings = dict[Term, Term]
"""For a reading as it is shown, the typed formula that the prover gets."""
_Read = tuple[dict[str, Term], Meanings]
"""Each text's formula, and the meanings of those that are untyped."""
_Sense = Callable[[str, int], Hashable]

_SENSES: tuple[_Sense, ...] = (lambda word, arguments: word, lambda word, arguments: (word, arguments))
"""A word has one type, or else one for each number of arguments, as eat has."""
_LETTER = re.compile(r"[A-Za-z]\d*")
_NAME = re.compile(r"\w[\w'-]*")
_VARIABLE = re.compile(r"[u-z]\d*|[?@].*")
"""Any other free letter is taken for a name, a predicate or a proposition."""


class Statements(NamedTuple):
    axioms: tuple[Term, ...]
    readings: list[tuple[Term, ...]]
    """Each statement's, one for each clausal form. One that is left out has none."""
    meanings: dict[Term, Meaning]
    has_sentences: bool


def read_statements(
    axioms: Sequence[Statement], statements: Sequence[Statement], job: Job, options: dict[str, Any],
    optional: Collection[Statement] = (), is_text: bool = False,
) -> Statements:  # fmt: skip
    """Those that are `optional` are left out if they cannot be read. The job's notes get the likely slips."""
    own = [axiom for axiom in axioms if axiom not in statements]
    sentences = Sentences(job, options, [*axioms, *statements], own, optional)
    every = [*axioms, *(sentences.continued(statements) if is_text else statements)]
    unread: set[Statement] = set()
    while True:
        try:
            readings, meanings, has_sentences = _read([each for each in every if each not in unread], sentences, job)
            break
        except AtnError as error:
            if error.statement not in optional or error.statement in unread:
                raise
            unread.add(str(error.statement))
    for axiom in axioms:
        if len(found := readings[axiom]) > 1 and not job.grammar.ranked:
            raise UsageError(
                f"the axiom {axiom!r} has {len(found)} readings; give the formula of one, such as {found[0]}"
            )
    return Statements(
        tuple(readings[axiom][0] for axiom in axioms),
        [readings.get(each, ()) for each in every[len(axioms) :]],
        {shown: _meaning(formula, sentences.sketches.get(shown)) for shown, formula in meanings.items()},
        has_sentences,
    )


def _meaning(formula: Term, sketch: Sketch | None) -> Meaning:
    return Meaning(formula, sketch.presupposed, sketch.is_ongoing, sketch.doings) if sketch else Meaning(formula)


def _read(
    statements: Sequence[Statement], sentences: Sentences, job: Job
) -> tuple[dict[Statement, tuple[Term, ...]], Meanings, bool]:
    given = sentences.readings(statements)
    texts = [str(statement) for statement in dict.fromkeys(statements) if statement not in given]
    known = [reading for readings in given.values() for reading in readings]
    formulas, meanings = _formulas(texts, known, job) if texts else ({}, {})
    readings = {statement: given.get(statement) or (formulas[str(statement)],) for statement in statements}
    for statement, shown in readings.items():
        with blaming(statement):
            for reading in shown:
                meanings[reading] = meanings.get(reading) or typed(reading)
            _require_formula(statement, meanings[shown[0]])
    firsts = [meanings[readings[statement][0]] for statement in statements]
    job.notes += _slips({text: meanings[formulas[text]] for text in texts}, firsts)
    return readings, meanings, bool(given)


def _formulas(texts: list[str], readings: list[Term], job: Job) -> _Read:
    """The texts, read in the first way that suits them all."""
    nltks, untyped = all(map(may_be_nltks, texts)), all(map(is_untyped, readings))
    if untyped and (nltks or readings or job.grammar.untyped):
        return _plain(texts, readings, job)
    tied = partial(_tied, texts, [word for reading in readings for word in _words(typed(reading))], job)
    ways = [partial(tied, must_be_nltks), partial(tied, lambda text: not is_intensional(text))]
    # To the typed notations, H(a) says that a has been the case.
    plain_first = nltks or any(re.search(r"\b[HW]\(", text) and not is_intensional(text) for text in texts)
    if readings or any(map(is_intensional, texts)):
        return first_that_works(ways[::-1] if plain_first else ways)
    with suppress(UsageError):
        formulas, meanings = ways[0]()
        if all(_was_printed(text, formula, job) for text, formula in formulas.items()):
            return formulas, meanings
    return _plain(texts, [], job)


def _was_printed(text: str, formula: Term, job: Job) -> bool:
    """Whether the text is just what the grammar prints for a formula of its own words, as ∃x[price(x) ∧ rise(x)] is."""
    own = all(word.name in job.grammar.constants or word.postulate is not Postulate.NONE for word in _words(formula))
    return own and text.strip() in (show(formula), show(formula, "ascii"))


def _plain(texts: list[str], readings: list[Term], job: Job) -> _Read:
    """`readings` are untyped too, and have their types from the same unification."""
    prefer_nltk = all(map(may_be_nltks, texts))
    formulas = _untyped(texts, job, prefer_nltk, {word.name for reading in readings for word in _words(reading)})
    terms = {reading: str(reading) for reading in readings} | {formula: text for text, formula in formulas.items()}
    meanings = first_that_works([partial(_typed, terms, sense) for sense in _SENSES])
    return formulas, {term: with_constants(meaning, _as_a_word) for term, meaning in meanings.items()}


def _as_a_word(word: Const) -> Const:
    """To NLTK a numeral is a name like any other, so 1 may be 2."""
    return Const(word.name, word.type, word.postulate, f"'{word.name}") if is_logical(word) else word


def _untyped(texts: list[str], job: Job, prefer_nltk: bool, known: Container[str] = ()) -> dict[str, Term]:
    formulas = {}
    for text in texts:
        with blaming(text):
            formula = read_plain(text, job, prefer_nltk)
            for word in _words(formula):
                if not _NAME.fullmatch(word.name) and word.name not in known and '"' not in text:
                    raise UsageError(f"in {text!r}, {word.name!r} is no name: it has a sign that the logic lacks")
            refuse_misreading(text, formula)
            formulas[text] = job.algebras.reducer.reduce(formula)
    return formulas


def _typed(terms: Mapping[Term, str], sense: _Sense) -> Meanings:
    """Untyped formulas with types. A letter that stands for a word becomes one, and names are rigid."""
    typing, later, meanings = Typing(sense), {}, {}
    for term, text in terms.items():
        with blaming(text):
            later[term] = typing.add(term)
    for term, text in terms.items():
        with blaming(text):
            formula = later[term]()
        for letter in _variables(formula):
            if letter.type is not E or not _VARIABLE.fullmatch(letter.name):
                formula = Builder().replace(formula, (letter,), Const(letter.name, letter.type))
        meanings[term] = with_constants(formula, lambda c: Const(c.name, E, Postulate.NAME) if c.type is E else c)
    return meanings


def _tied(texts: list[str], known: list[Const], job: Job, is_plain: Callable[[str], bool]) -> _Read:
    """The texts over the grammar's words and these. Those that are plain are read so first, and then tied."""
    formulas: dict[str, Term] = {}
    # Where a variable is bound, its type is plain. So those formulas come first, and give their words their types.
    for text in sorted(filterfalse(is_plain, texts), key=lambda text: not re.search(r"[∀∃]|\b(all|exists)\b", text)):
        with blaming(text):
            formulas[text] = _intensional(text, job, known)
        known = known + _words(formulas[text])
    plain = _untyped([*filter(is_plain, texts)], job, all(map(may_be_nltks, texts)))

    def tie(sense: _Sense) -> _Read:
        meanings, tied = _typed({formula: text for text, formula in plain.items()}, sense), dict(formulas)
        for text, formula in plain.items():
            with blaming(text):
                tied[text] = with_constants(meanings[formula], partial(_counterpart, _known(known, job), text, job))
        variables = dict.fromkeys(variable for formula in tied.values() for variable in _variables(formula))
        for one, other in combinations(variables, 2):
            if one.name == other.name:
                raise UsageError(f"the free {one.name} has type {one.type} in one place and {other.type} in another")
        return tied, {}

    return first_that_works([partial(tie, sense) for sense in _SENSES])


def _intensional(text: str, job: Job, known: list[Const]) -> Term:
    formula = read_formula(text, job, signature(known))
    if isinstance(formula, Const) and formula.type is E and formula not in known:
        formula = Const(formula.name, T)  # A lone word is a statement.
    refuse_misreading(text, formula)
    formula = without_descriptions(job.algebras.reducer.reduce(formula))
    for word in _words(formula):
        if re.fullmatch(r"iota|[ι℩][a-z]\d*", word.name) and word.type is not E:
            raise UsageError(f"the prover cannot interpret {word.name} as {text!r} uses it")
    return with_constants(formula, partial(_counterpart, _known(known, job), text, job))


def _known(words: list[Const], job: Job) -> list[Const]:
    """These words, their starred counterparts, and the grammar's constants."""
    known = [*(form for word in words for form in signature([word]).values()), *constants_of(job).values()]
    return [word for word in known if isinstance(word, Const)]


def _counterpart(known: list[Const], text: str, job: Job, word: Const) -> Const:
    """The known constant that a word spells in some notation: talk-to* for talk_to, and j for John."""
    if word in known or is_logical(word):
        return word
    named = [other for other in known if word.name in (other.name, spelled(other))]
    if _LETTER.fullmatch(word.name):
        named += [other for other in known if other.symbol == word.name and other.type is word.type]
    else:
        named = named or [
            other for other in known if spelling(word.name) in map(spelling, (other.name, spelled(other)))
        ]
        named = named or [other for other in known if other.type is word.type and _is_form_of(word.name, other)]
    fitting = {other.name: other for other in reversed(named) if other.type is word.type}
    if len(fitting) > 1 and word.name not in fitting:
        raise UsageError(f"in {text!r}, {word.name} could be {' or '.join(map(str, fitting.values()))}")
    if named and not fitting:
        raise UsageError(
            f"{named[0].name} is a word of type {named[0].type} in {job.grammar.name} or in another statement, "
            f"and {text!r} uses it with type {word.type}"
        )
    return fitting.get(word.name) or next(iter(fitting.values()), word)


def _is_form_of(name: str, word: Const) -> bool:
    """Textbooks write Loves(x, y) and LivesIn(x, y) for love* and live-in*."""
    first, _, rest = word.name.partition("-")
    forms = (first, *inflections(first, "VERB")[THIRD_PERSON]) if word.type is not E and first.isalpha() else ()
    return spelling(name).replace("-", "") in [(form + rest).replace("-", "") for form in forms]


def _require_formula(statement: Statement, formula: Term) -> None:
    if (of := type_of(formula)) is not T:
        raise UsageError(f"{statement!r} is neither true nor false: its translation has type {of}")


def _slips(formulas: Mapping[str, Term], statements: Sequence[Term]) -> Iterator[str]:
    has_sentences = len(formulas) < len(statements)
    uses = Counter(name for formula in statements for name in {word.name for word in _words(formula)})
    for text, formula in formulas.items():
        own = [word.name for word in _words(formula) if not is_logical(word)]
        if lone := [name for name in own if uses[name] == 1 and (name[1:] or has_sentences)]:
            yield f"only {text!r} has {', '.join(dict.fromkeys(lone))}"
        if free := [variable.name for variable in _variables(formula)]:
            yield f"in {text!r}, a free {' or '.join(free)} is one unknown thing, not everything"
    senses = Counter(word.name for word in {word for formula in formulas.values() for word in _words(formula)})
    for name in sorted(name for name in senses if senses[name] > 1):
        yield f"{name} is used with different numbers of arguments, and each use counts as a different word"


def _words(formula: Term) -> list[Const]:
    return [part.base or part for part in formula.subterms() if isinstance(part, Const)]


def _variables(formula: Term) -> list[Var]:
    return [part for part in formula.subterms() if isinstance(part, Var)]
