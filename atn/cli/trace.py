"""atn trace"""

from typing import Any

import click

import atn
from atn.cli.options import LANGUAGE, LIMITS, shared
from atn.cli.output import Output, sentences


@click.command("trace")
@click.argument("sentence", nargs=-1)
@shared(
    *LANGUAGE, "equivalence", "model", "types", "limit", "prune", "notation", *LIMITS, formats=("text", "json", "html")
)
def command(sentence: tuple[str, ...], **options: Any) -> None:
    """Print the PUSHes and POPs of a parse, in time order."""
    output = Output(options, several=not sentence)
    traces = (atn.trace(text, arcs=output.format == "html", **options) for text in sentences(sentence))
    for trace in output.reporting(traces):
        output.write(output.render.trace(trace, output.display))
    output.finish()
