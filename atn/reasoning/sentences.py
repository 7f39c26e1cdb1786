"""The readings of those statements of an inference that are sentences."""

from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from math import prod
from typing import Any

from atn.errors import AtnError, LimitError, UsageError
from atn.parsing.formulas import is_wordy_formula, looks_like_formula
from atn.parsing.job import Job
from atn.parsing.options import Options
from atn.reasoning import remembering
from atn.reasoning.priming import primed
from atn.reasoning.remembering import Parsed, Sketch
from logic.models import ModelError
from logic.terms import Term

Statement = str | Term
MOST_COMBINATIONS = 200
"""Of the sentences' readings, in a grammar with costs, unless `readings` is given. Most would be far-fetched."""
_FRAGMENT = 6
"""So many words may be an afterthought to the sentence before: On Friday."""
_TRIAL = 400_000
_RIVALS = 8
_BACK = 3
"""How many sentences back a pronoun or an ellipsis may reach."""
_LONGEST = 2000
"""A statement with more characters is not searched for names."""


class Sentences:
    """Those of one call. In a grammar with costs, the `axioms` have only their preferred reading."""

    def __init__(
        self, job: Job, options: dict[str, Any], statements: Sequence[Statement], axioms: Container[Statement]
    ) -> None:
        self.job, self.axioms = job, axioms if job.grammar.ranked else ()
        texts = [each for each in statements if isinstance(each, str) and not looks_like_formula(each)]
        self._grammar_for = job.grammar.in_text([text for text in texts if len(text) <= _LONGEST])
        self.is_bounded = job.grammar.ranked and options.get("readings") is None
        limit = MOST_COMBINATIONS + 1 if self.is_bounded else None
        self.options = replace(job.options, equivalence="clausal", limit=limit)
        self.sketches: dict[Term, Sketch] = {}
        self._found: dict[tuple[str, Options], Parsed] = {}

    def continued(self, statements: Sequence[Statement]) -> list[Statement]:
        """A sentence that lacks an antecedent is read as the end of a text, with those before it."""
        earlier: list[str] = []
        found = []
        for statement in statements:
            if isinstance(statement, str) and self.job.grammar.language:
                own, alone = statement.strip().rstrip(".!"), self._parse(statement)
                if alone.readings:
                    statement = next(self._texts(earlier, own, self._unbound(alone)), statement)
                    earlier.append(own)
                elif earlier and own.count(" ") < _FRAGMENT and self._parse(f"{earlier[-1]}. {own}").readings:
                    statement = f"{earlier[-1]}. {own}"
            found.append(statement)
        return found

    def readings(self, statements: Sequence[Statement]) -> dict[Statement, tuple[Term, ...]]:
        """Those of each statement that is not a formula to be read."""
        found: dict[Statement, tuple[Term, ...]] = {term: (term,) for term in statements if isinstance(term, Term)}
        parses = [(text, self._parse(text)) for text in statements if not isinstance(text, Term)]
        formulas = {text for text, parsed in parses if not parsed.readings and looks_like_formula(text)}
        sentences: dict[str, list[Sketch]] = {}
        for text, parsed in parses:
            if text in formulas or (formulas and not parsed.readings and is_wordy_formula(text)):
                continue
            with blaming(text):
                if parsed.error:
                    raise type(parsed.error)(f"{text[:200]!r}: {parsed.error}")
                if not all(each.formula for each in parsed.readings):
                    raise UsageError(
                        f"{self.job.grammar.name} gives {text!r} no formula, so nothing can be proved of it"
                    )
            sentences[text] = parsed.readings
            if self.is_bounded and prod(map(len, sentences.values())) > MOST_COMBINATIONS:
                raise LimitError(
                    f"the sentences' readings have more than {MOST_COMBINATIONS} combinations. Give --readings "
                    "preferred for the likeliest, --readings usual for the likely ones, or --readings all to try "
                    "every one."
                )
        if self.options.readings == "preferred":
            chosen = primed({text: each[0] for text, each in sentences.items()}, self._rivals)
            sentences = {text: [reading] for text, reading in chosen.items()}
        for text, each in sentences.items():
            sketches = {reading.formula: reading for reading in each if reading.formula}
            found[text] = tuple(sketches)
            self.sketches |= {formula: _both(new, self.sketches.get(formula, new)) for formula, new in sketches.items()}
        return found

    def _rivals(self, text: str) -> list[Sketch]:
        return self._parsed(text, self._briefly("usual", _RIVALS)).readings

    def _briefly(self, readings: str, limit: int) -> Options:
        return replace(self.options, readings=readings, limit=limit, max_work=min(_TRIAL, self.options.max_work))

    def _parse(self, text: str) -> Parsed:
        if not isinstance(text, str):
            raise UsageError(f"a statement is a string or a formula, not {type(text).__name__}")
        options = replace(self.options, readings="preferred") if text in self.axioms else self.options
        return self._parsed(text, options)

    def _parsed(self, text: str, options: Options) -> Parsed:
        if (text, options) not in self._found:
            grammar = self._grammar_for(text) if len(text) <= _LONGEST else self.job.grammar
            self._found[text, options] = remembering.parsed(text, grammar, options)
        return self._found[text, options]

    def _texts(self, earlier: Sequence[str], own: str, lacking: set[Term]) -> Iterator[str]:
        """Those that end in the sentence and give it an antecedent, shortest first. Each is tried for a short while."""
        for back in range(1, min(_BACK, len(earlier)) + 1) if lacking else ():
            trial = self._parsed(text := ". ".join([*earlier[-back:], own]), self._briefly("preferred", 1))
            if trial.readings and lacking - self._unbound(trial):
                yield text

    def _unbound(self, parsed: Parsed) -> set[Term]:
        formula = parsed.readings[0].formula
        return set(filter(self.job.grammar.is_unbound, formula.subterms())) if formula else set()


def _both(one: Sketch, other: Sketch) -> Sketch:
    """Two sentences may have one formula, as *sings* and *is singing* have. The earlier says what it presupposes."""
    return other._replace(is_ongoing=one.is_ongoing and other.is_ongoing)


@contextmanager
def blaming(statement: Statement) -> Iterator[None]:
    """Mark an error with the statement that caused it, and turn a clash of types into one of this library."""
    try:
        try:
            yield
        except ModelError as clash:
            raise UsageError(f"type error in {statement!r}: {clash}") from None
    except AtnError as error:
        error.statement = error.statement or str(statement)
        raise
