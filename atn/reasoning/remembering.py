"""What an inference needs of a parse. A data set has the same premises in many rows, so the latest are kept."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from atn.derivations.grammar import Grammar
from atn.errors import AtnError
from atn.parsing.job import Job
from atn.parsing.options import Options
from atn.parsing.parser import readings
from atn.parsing.results import Parse
from logic.terms import Term

_KEPT = 256


class Sketch(NamedTuple):
    """A reading without its derivation."""

    formula: Term | None
    presupposed: tuple[Term, ...]
    attachments: Mapping[Hashable, str]
    is_ongoing: bool
    doings: Mapping[str, bool]


class Parsed(NamedTuple):
    readings: list[Sketch]
    error: AtnError | None


def parsed(text: str, grammar: Grammar, options: Options, explains: bool = False) -> Parsed:
    """All the readings of a sentence may be too many to keep."""
    options = replace(options, grammar=grammar, lexicon=None)
    return (_parsed if options.readings == "all" or not grammar.ranked else _remembered)(text, options, explains)


def _parsed(text: str, options: Options, explains: bool) -> Parsed:
    parse = Parse(job := Job(text, options, explains), readings(job))
    sketches = [Sketch(*(getattr(each, field) for field in Sketch._fields)) for each in parse.found()]
    return Parsed(sketches, parse.error)


_remembered = lru_cache(maxsize=_KEPT)(_parsed)
