"""Readings and formulas with their glosses, where the display asks for those."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain, islice, repeat
from typing import TYPE_CHECKING, Any, TypeVar

from atn.parsing.options import Options
from atn.parsing.readings import glossable

if TYPE_CHECKING:
    from atn.parsing.readings import Glossed
    from atn.parsing.results import Numbered
    from atn.render.display import Display
    from logic.terms import Term

Result = TypeVar("Result")


def glossed(
    results: Numbered[Result], display: Display, first: int | None = None
) -> Iterator[tuple[int, Result, Glossed | None]]:
    """Each result, or each of the `first`, with its number and its gloss."""
    glosses = chain(results.glosses(first) if display.gloss else (), repeat(None))
    for (number, result), gloss in zip(islice(results.numbered(), first), glosses, strict=False):
        yield number, result, gloss


def glosses_of(formulas: Sequence[Term], display: Display) -> list[Glossed | None]:
    """For the readings of one statement. As in a parse, only so many are glossed."""
    found: list[Glossed | None] = []
    if display.gloss and formulas:
        from atn.reasoning.saying.glossing import formula_glosses

        options = display.language or Options()
        found += formula_glosses(formulas[: glossable(formulas, options)], options)
    return found + [None] * (len(formulas) - len(found))


def gloss_of(formula: Term | None, display: Display) -> Glossed | None:
    return glosses_of([formula], display)[0] if formula else None


def tags(gloss: Glossed) -> str:
    return "; ".join(gloss.tags)


def gloss_record(gloss: Glossed | None, display: Display) -> dict[str, Any]:
    """The keys of JSON. They are there whenever glosses are asked for."""
    return {"gloss": gloss.text if gloss else None, "tags": [*gloss.tags] if gloss else []} if display.gloss else {}
