"""The readings of those statements of an inference that are sentences."""

from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from math import prod
from typing import Any, NamedTuple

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
_NEAR, _FAR = 3, 12
"""How many sentences before a pronoun or an ellipsis are read with it, and how far back one alone may be."""
_TEXT = 80
"""The most words of several sentences that are read with it."""
_LONGEST = 2000
"""A statement with more characters is not searched for names."""


class _Told(NamedTuple):
    """A sentence that later ones may continue."""

    own: str
    text: tuple[int, ...]
    """The numbers of those that it was read with, and its own."""
    lacking: set[Term]
    place: int


class Sentences:
    """Those of one call. In a grammar with costs, the `axioms` have only their preferred reading.

    Nobody asks why an `optional` one cannot be read.
    """

    def __init__(
        self, job: Job, options: dict[str, Any], statements: Sequence[Statement], axioms: Container[Statement],
        optional: Container[Statement] = (),
    ) -> None:  # fmt: skip
        self._explained = {each for each in statements if isinstance(each, str) and each not in optional}
        self.job, self.axioms = job, axioms if job.grammar.ranked else ()
        texts = [each for each in statements if isinstance(each, str) and not looks_like_formula(each)]
        self._grammar_for = job.grammar.in_text([text for text in texts if len(text) <= _LONGEST])
        self.is_bounded = job.grammar.ranked and options.get("readings") is None
        limit = MOST_COMBINATIONS + 1 if self.is_bounded else None
        self.options = replace(job.options, equivalence="clausal", limit=limit)
        self.sketches: dict[Term, Sketch] = {}
        self._found: dict[tuple[str, Options], Parsed] = {}

    def continued(self, statements: Sequence[Statement]) -> list[Statement]:
        """A sentence that lacks an antecedent is read as the end of a text, with those before it.

        Those are also kept as they were, but for a question, which its answer replaces. The last is the hypothesis.
        """
        found, told = list(statements), list[_Told]()
        for place, statement in enumerate(statements):
            if not (isinstance(statement, str) and self.job.grammar.language):
                continue
            own, alone = statement.strip().rstrip(".!"), self._parse(statement)
            lacking = self._unbound(alone) if alone.readings else set()
            is_last = place == len(statements) - 1
            # A hypothesis that lacks what a premise did is no sequel to it: "another" is not yet another.
            like = [number for number, each in enumerate(told) if is_last and lacking and each.lacking == lacking]
            earlier = told[: like[-1]] if like else told
            is_answer = bool(told) and told[-1].own.endswith("?") and told[-1].place == place - 1 and not is_last
            if (
                is_answer
                and (lacking or not alone.readings)
                and self._briefly_read(text := _joined([told[-1].own, own]))
            ):
                found[place - 1] = found[place] = text
                told[-1] = _Told(text, (len(told) - 1,), set(), place)
                continue
            numbers = self._antecedents(earlier, own, lacking) if alone.readings else self._completed(earlier, own)
            if numbers:
                found[place] = _joined([*(told[number].own for number in numbers), own])
            if alone.readings:
                told.append(_Told(own, (*numbers, len(told)), lacking, place))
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
            self._found[text, options] = remembering.parsed(text, grammar, options, text in self._explained)
        return self._found[text, options]

    def _briefly_read(self, text: str) -> Parsed | None:
        parsed = self._parsed(text, self._briefly("preferred", 1))
        return parsed if parsed.readings else None

    def _completed(self, earlier: Sequence[_Told], own: str) -> tuple[int, ...]:
        """The sentences that a fragment is an afterthought to."""
        numbers = earlier[-1].text if earlier and own.count(" ") < _FRAGMENT else ()
        return numbers if numbers and self._parse(_joined([*(earlier[n].own for n in numbers), own])).readings else ()

    def _antecedents(self, earlier: Sequence[_Told], own: str, lacking: set[Term]) -> tuple[int, ...]:
        """The fewest and nearest sentences that leave it lacking least. Each comes with those that it needed itself.

        What an earlier sentence sought in vain can only be in a later one.
        """
        in_vain = [number for number, each in enumerate(earlier) if each.lacking == lacking and len(each.text) == 1]
        backs = range(1, min(_FAR, len(earlier) - max(in_vain, default=-1) - 1) + 1)
        runs = [earlier[-back:] if back <= _NEAR else [earlier[-back]] for back in backs]
        best, least = tuple[int, ...](), lacking
        for numbers in dict.fromkeys(tuple(sorted({n for each in run for n in each.text})) for run in runs):
            text = _joined([*(earlier[n].own for n in numbers), own])
            trial = least and (len(numbers) == 1 or text.count(" ") < _TEXT) and self._briefly_read(text)
            if trial and (left := lacking & self._unbound(trial)) < least:
                best, least = numbers, left
        return best

    def _unbound(self, parsed: Parsed) -> set[Term]:
        formula = parsed.readings[0].formula
        return set(filter(self.job.grammar.is_unbound, formula.subterms())) if formula else set()


def _both(one: Sketch, other: Sketch) -> Sketch:
    """Two sentences may have one formula, as *sings* and *is singing* have. The earlier says what it presupposes."""
    doings = {verb: any(each.doings.get(verb) for each in (one, other)) for verb in {*one.doings, *other.doings}}
    return other._replace(is_ongoing=one.is_ongoing and other.is_ongoing, doings=doings)


def _joined(sentences: Sequence[str]) -> str:
    return "".join(each + (" " if each.endswith("?") else ". ") for each in sentences[:-1]) + sentences[-1]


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
