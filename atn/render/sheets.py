"""What the SVG, LaTeX and HTML formats all show of a sentence and its readings."""

from __future__ import annotations

from decimal import MIN_EMIN, Context, Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

from atn.errors import LimitError, RejectedError, shortened

if TYPE_CHECKING:
    from atn.derivations.analysis import Analysis
    from atn.derivations.worked import Line
    from atn.parsing.readings import Glossed, Reading
    from atn.parsing.results import Results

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
    gloss: Glossed | None = None


def worked(reading: Reading, steps: bool = True, gloss: Glossed | None = None) -> WorkedReading:
    analysis = reading.analysis()
    try:
        lines = reading.steps() if steps else []
    except LimitError as error:
        return WorkedReading(analysis, [], f"The steps are left out: {error}.", gloss)
    if sum(line.formula.size for line in lines) > _MOST_SYMBOLS:
        remark = f"The {len(lines):,} steps are too long to draw; the text format prints them."
        return WorkedReading(analysis, [], remark, gloss)
    return WorkedReading(analysis, lines, probability(reading), gloss)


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
