"""atn normalize"""

from typing import Any

import click

from atn.cli.options import LIMITS, TEACHING, shared
from atn.cli.output import Output, sentences
from atn.errors import AtnError, UsageError
from atn.parsing.normalizing import normalize
from atn.render.contraction import FORMATS


@click.command("normalize")
@click.argument("sentence", nargs=-1)
@click.option("--tree", is_flag=True, help="The input is one derivation, as `atn parse` prints it.")
@shared("grammar", "category", "rules", "limit", "notation", *TEACHING, *LIMITS, formats=(*FORMATS,))
def command(sentence: tuple[str, ...], format: str, **options: Any) -> None:
    """Contract each categorial derivation to its normal form, with its falling score.

    --format dot gives the contraction graph. With no SENTENCE, read standard input, a sentence a line.
    """
    if format == "dot" and (options["gloss"] or options["legend"]):
        raise UsageError("a graph has no room for --gloss or --legend; leave them out, or use another --format")
    options["format"] = "text" if format == "text" else "json"  # Like JSON, a graph is not fitted to the terminal.
    output = Output(options, several=not sentence)
    for text in sentences(sentence):
        reductions = normalize(text, **options)
        try:
            output.write(FORMATS[format](reductions, output.display))
            output.report(text, reductions.error)
        except AtnError as error:
            output.report(text, error)
    output.finish()
