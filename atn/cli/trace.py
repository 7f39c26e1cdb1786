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
@shared(*LANGUAGE, "equivalence", "model", "mapping", "types", "limit", "prune", "notation", "legend")
@shared(*LIMITS, formats=_FORMATS)
@click.option("--method", type=_METHODS, default="tabled", help="normal-form is for .ccg files.")
def command(sentence: tuple[str, ...], **options: Any) -> None:
    """Print the PUSHes and POPs of a parse, in time order. With --format html, a page that steps through them.

    With no SENTENCE, read standard input, a sentence a line.
    """
    output = Output(options, several=not sentence)
    output.bound(options, _MOST_DRAWN)
    traces = (_traced(text, output, options) for text in sentences(sentence))
    output.write(each(output.render, "trace", output.reporting(traces), output.display))
    output.finish()


def _traced(sentence: str, output: Output, options: dict[str, Any]) -> atn.Trace:
    """A page has the arcs too, unless only without them could it reach the results."""
    trace = atn.trace(sentence, arcs=output.format == "html", **options)
    is_cut = output.format == "html" and output.most and not trace.error and not trace.complete
    if is_cut and (shorter := atn.trace(sentence, **options)).complete:
        note = (
            f"the arcs are left out, since with them there are over {output.most:,} steps; --limit N draws N with arcs"
        )
        output.report(sentence, None, [note])
        return shorter
    return trace
