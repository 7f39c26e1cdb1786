"""atn parse"""

from typing import Any

import click

import atn
from atn.cli.options import LIMITS, PARSING, TEACHING, shared
from atn.cli.output import Output, sentences
from atn.render import FORMATS

_MOST_DRAWN = 100


@click.command("parse")
@click.argument("sentence", nargs=-1)
@shared(*PARSING, "reading", "notation", "trees", "translations", "steps", *TEACHING, "full_size")
@shared(*LIMITS, formats=(*FORMATS,))
def command(sentence: tuple[str, ...], **options: Any) -> None:
    """Print each reading: a tree and its formula.

    With no SENTENCE, read standard input, a sentence a line.
    """
    output = Output(options, several=not sentence, glossed=True)
    output.prefer_usual(options)
    output.bound(options, _MOST_DRAWN)
    parses = (atn.parse(text, **options) for text in sentences(sentence))
    output.write(output.render.parses(output.reporting(parses), output.display))
    output.finish()
