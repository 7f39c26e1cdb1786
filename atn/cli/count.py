"""atn count"""

from typing import Any

import click

from atn.cli.options import LANGUAGE, shared
from atn.cli.output import Output, sentences
from atn.errors import LimitError, RejectedError
from atn.parsing.job import Job
from atn.parsing.options import Options
from atn.parsing.parser import derivations


@click.command("count")
@click.argument("sentence", nargs=-1)
@shared(*LANGUAGE, "method", "max_words", "max_work", formats=("text", "json"))
def command(sentence: tuple[str, ...], **options: Any) -> None:
    """Print the number of derivations, without listing them.

    With no SENTENCE, read standard input, a sentence a line.
    """
    output = Output(options, several=not sentence)
    for text in sentences(sentence):
        number: int | float | None
        try:
            number, error = derivations(Job(text, Options.of(options))), None
        except (RejectedError, LimitError) as failure:
            number, error = 0 if isinstance(failure, RejectedError) else None, type(failure)(*failure.args)
        output.write(output.render.count(text, number, error, output.display))
        output.report(text, error)
    output.finish()
