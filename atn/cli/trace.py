"""atn trace"""

from typing import Any

import click

import atn
from atn.cli.options import LANGUAGE, LIMITS, shared
from atn.cli.output import Output, sentences
from atn.render.display import each

_FORMATS = ("text", "json", "latex", "html")
_METHODS = click.Choice(["tabled", "normal-form"])
_MOST_DRAWN = 10_000


@click.command("trace")
@click.argument("sentence", nargs=-1)
@shared(*LANGUAGE, "equivalence", "model", "mapping", "types", "limit", "prune", "notation", *LIMITS, formats=_FORMATS)
@click.option("--method", type=_METHODS, default="tabled", help="normal-form is for .ccg files.")
def command(sentence: tuple[str, ...], **options: Any) -> None:
    """Print the PUSHes and POPs of a parse, in time order. With --format html, a page that steps through them.

    With no SENTENCE, read standard input, a sentence a line.
    """
    output = Output(options, several=not sentence)
    output.bound(options, _MOST_DRAWN)
    traces = (atn.trace(text, arcs=output.format == "html", **options) for text in sentences(sentence))
    output.write(each(output.render, "trace", output.reporting(traces), output.display))
    output.finish()
