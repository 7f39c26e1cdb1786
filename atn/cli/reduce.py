"""atn reduce"""

from typing import Any

import click

import atn
from atn.cli.options import shared
from atn.cli.output import Output, sentences
from atn.errors import AtnError
from atn.grammars.worked import Line


@click.command("reduce")
@click.argument("formula", nargs=-1)
@shared(
    "grammar", "lexicon", "types", "notation", "steps", "max_nesting", "max_work", formats=("text", "json", "latex")
)
def command(formula: tuple[str, ...], **options: Any) -> None:
    """Reduce a formula, typed in the unicode or the ascii notation.

    With no FORMULA, read standard input, a formula a line.
    """
    output = Output(options, several=not formula)
    for text in sentences(formula):
        try:
            lines = (
                atn.steps(text, **options) if output.display.steps else [Line(1, "", atn.reduce(text, **options), "")]
            )
        except AtnError as error:
            output.report(text, error)
        else:
            output.write(output.render.reduction(lines, output.display))
    output.finish()
