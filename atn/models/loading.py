"""From the name of a file to a model or a database."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache, partial
from os import PathLike, fspath
from typing import Any

from atn.derivations.grammar import Grammar
from atn.errors import FileError, UsageError
from atn.files import located, opened, read_text
from atn.grammars.loading import load_grammar, version_of
from atn.models.databases import Database
from atn.models.spreadsheets import SUFFIXES
from atn.models.toml_reader import read_model
from atn.models.valuations import from_valuation, read_valuation
from atn.parsing.formulas import read_formula
from atn.parsing.job import Job
from atn.parsing.options import Options
from atn.parsing.parser import parse
from atn.parsing.results import Parse
from logic.evaluation import Evaluator
from logic.models import Model, ModelError
from logic.terms import Const, Term

_SQLITE = b"SQLite format 3\0"
_DATABASES = (".db", ".db3", ".sqlite", ".sqlite3")
_CATEGORIES = ("t", "T", "IV", "CN")
"""What a phrase in a model file can be, in the order in which they are tried."""


def load_model(
    model: Any,
    mapping: str | PathLike[str] | None = None,
    *,
    grammar: str | PathLike[str] | Grammar = "ptq",
    lexicon: str | PathLike[str] | None = None,
) -> Model | Database:
    """A model in TOML, an NLTK valuation, or a database with perhaps a `mapping` file: SQLite, CSV or a folder of CSV.

    `model` is a path, an `nltk.Valuation`, an `nltk.Model` or a dictionary like a valuation. The grammar translates the
    phrases in a TOML file, and says which meaning postulates its words must obey.
    """
    if isinstance(model, str | PathLike):
        suffix = located(model).suffix.lower()
        if located(model).is_dir():
            return Database(model, mapping, "spreadsheets")
        if located(model).is_fifo() or located(model).is_char_device():
            raise FileError(model, "a model is read more than once, so it must be a file and not a pipe")
        with opened(model) as stream:
            is_database = stream.read(len(_SQLITE)) == _SQLITE
        if is_database or suffix in (".sql", *_DATABASES):
            return Database(model, mapping, "script" if suffix == ".sql" and not is_database else "file")
        if suffix in SUFFIXES:
            return Database(model, mapping, "spreadsheets")
    if mapping is not None:
        raise UsageError("--mapping defines the words of a database: give the path of an SQLite file to --model")
    if isinstance(model, str | PathLike):
        return _from_file(fspath(model), version_of(model), load_grammar(grammar, lexicon))
    if isinstance(model, Model | Database):
        return model
    valuation = getattr(model, "valuation", model)
    if not isinstance(valuation, Mapping):
        raise UsageError(f"a model is the path of a file, a Model, or NLTK's Valuation or Model, not {model!r}")
    try:
        return from_valuation(valuation, () if valuation is model else model.domain)
    except ModelError as error:
        raise UsageError(str(error)) from None


def model_of(options: Options, purpose: str) -> Model | Database:
    if options.model is None:
        raise UsageError(f"{purpose} needs a model: give --model FILE, such as --model example:unicorn.toml")
    return load_model(options.model, options.mapping, grammar=options.grammar, lexicon=options.lexicon)


@lru_cache(maxsize=8)
def _from_file(path: str, version: object, grammar: Grammar) -> Model:
    suffix = located(path).suffix.lower()
    if suffix == ".val" or (suffix != ".toml" and re.search(r"^[^#\"\n]*=>", read_text(path), re.MULTILINE)):
        return read_valuation(path)
    if not set(_CATEGORIES) <= set(grammar.network.subnets):
        grammar = load_grammar("ptq")
    model = read_model(path, partial(_translation, grammar))
    try:
        Evaluator(model).constants.check_postulates(
            part for part in grammar.constants.values() if isinstance(part, Const)
        )
    except ModelError as error:
        raise FileError(path, str(error)) from None
    return model


def _translation(grammar: Grammar, kind: str, text: str) -> Term:
    if kind == "formula":
        return read_formula(text, Job("", Options(grammar=grammar)))
    parses = [parse(text, grammar=grammar, category=category, limit=4) for category in _CATEGORIES]
    if grammar.ranked and (likeliest := _likeliest(text, dict(zip(_CATEGORIES, parses, strict=True)))):
        return likeliest
    formulas = next(([reading.formula for reading in one] for one in parses if one.accepted), None)
    if not formulas or formulas[0] is None:
        raise UsageError(f"this is no sentence, term, bare verb phrase or noun; as a sentence: {parses[0].error}")
    if len(formulas) > 1:
        choices = " or ".join(f'{{ formula = "{formula}" }}' for formula in formulas)
        raise UsageError(f"this has several readings; write the one you mean, such as {choices}")
    return formulas[0]


def _likeliest(text: str, parses: Mapping[str, Parse]) -> Term | None:
    """The cheapest reading in any category. "Walk" could be a command or a mass term too, and "Mark" a verb."""
    firsts = {category: parses[category][0] for category in ("IV", "CN", "T", "t") if parses[category].accepted}
    if text[:1].isupper() and "T" in firsts and not firsts["T"].tree.children:
        return firsts["T"].formula
    return min(firsts.values(), key=lambda reading: reading.cost).formula if firsts else None
