"""What the SVG, LaTeX and HTML formats show of a sentence, gathered before any of the document is written."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import MIN_EMIN, Context, Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

from atn.errors import LimitError, RejectedError, shortened

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.worked import Line
    from atn.parsing.readings import Reading
    from atn.parsing.results import Parse, Results

LONGEST_HEADING = 2000
_OUTCOMES = {LimitError: "Incomplete: ", RejectedError: "Rejected: "}
_MOST_SYMBOLS = 40_000
"""The size of the formulas in one derivation: about thirty pages."""


class WorkedReading(NamedTuple):
    """A reading with its full tree and its steps."""

    analysis: Analysis
    steps: list[Line]
    remark: str = ""
    """Why steps are left out; or the probability, in a grammar that has no formulas and so no steps."""


class Sheet(NamedTuple):
    heading: str
    readings: list[WorkedReading]
    remarks: list[str]


def sheets(parses: Iterable[Parse], steps: bool = True) -> list[Sheet]:
    return [Sheet(heading(parse), [worked(one, steps) for one in parse.found()], remarks(parse)) for parse in parses]


def worked(reading: Reading, steps: bool = True) -> WorkedReading:
    analysis = reading.analysis()
    try:
        lines = reading.steps() if steps else []
    except LimitError as error:
        return WorkedReading(analysis, [], f"The steps are left out: {error}.")
    if sum(line.formula.size for line in lines) > _MOST_SYMBOLS:
        return WorkedReading(
            analysis, [], f"The {len(lines):,} steps are too long to draw; the text format prints them."
        )
    return WorkedReading(analysis, lines, probability(reading))


def probability(reading: Reading) -> str:
    """To six digits, as NLTK prints it. It comes from the cost, since a long sentence's is too small for a float."""
    if reading.probability is None:
        return ""
    digits = Context(prec=6, Emin=MIN_EMIN)
    return f"probability {digits.normalize(digits.exp(Decimal(-reading.cost))):g}"


def heading(results: Results[Any]) -> str:
    return shortened(results.sentence, LONGEST_HEADING)


def remarks(results: Results[Any]) -> list[str]:
    """Why there are no results, or not all of them; and the notes on those that there are."""
    error = results.error
    if error:
        why = [_OUTCOMES.get(type(error), "") + str(error)]
    else:
        why = [] if results.complete else ["Incomplete: there are more than are shown."]
    return why + results.notes
