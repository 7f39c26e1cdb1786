"""atn reduce"""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

import click

import atn
from atn.cli.options import TEACHING, shared
from atn.cli.output import Output, sentences
from atn.derivations.worked import Line
from atn.errors import AtnError
from atn.render import FORMATS
from atn.render.display import PICTURES, each


@click.command("reduce")
@click.argument("formula", nargs=-1)
@shared("grammar", "lexicon", "types", "notation", "steps", *TEACHING, "full_size")
@shared("max_nesting", "max_work", formats=(*FORMATS,))
def command(formula: tuple[str, ...], **options: Any) -> None:
    """Reduce a formula, typed in the unicode, ascii or nltk notation.

    With no FORMULA, read standard input, a formula a line.
    """
    output = Output(options, several=not formula)
    reductions = _reductions(sentences(formula, "formula"), options, output)
    for first in islice(reductions, 1):  # If every formula is wrong, there is nothing to make a picture of.
        output.write(each(output.render, "reduction", chain([first], reductions), output.display))
    output.finish()


def _reductions(formulas: Iterable[str], options: dict[str, Any], output: Output) -> Iterator[list[Line]]:
    stepwise = output.display.steps or output.format in PICTURES
    for text in formulas:
        try:
            yield atn.steps(text, **options) if stepwise else [Line(1, "", atn.reduce(text, **options), "")]
        except AtnError as error:
            output.report(text, error)
