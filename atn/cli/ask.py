"""atn ask"""

from typing import Any

import click
from click.core import ParameterSource

import atn
from atn.cli.options import LIMITS, PARSING, TEACHING, shared
from atn.cli.output import Output, sentences
from atn.errors import UsageError
from atn.render import answers
from logic.models import Model


@click.command("ask")
@click.argument("sentence", nargs=-1)
@click.option("--show-sql", is_flag=True, help="Print the query that the database runs for each reading.")
@shared(*PARSING, "reading", "notation", "trees", "translations", "steps", *TEACHING, *LIMITS, formats=("text", "json"))
def command(sentence: tuple[str, ...], show_sql: bool, **options: Any) -> None:
    """Give each reading's value in a model or a database.

    Try: atn ask --model example:unicorn.toml "John seeks a unicorn"

    With no SENTENCE, read standard input, a sentence a line.
    """
    output = Output(options, several=not sentence)
    if options["model"] is None:
        raise UsageError("asking needs a model: give --model FILE, such as --model example:unicorn.toml")
    model = atn.load_model(
        options.pop("model"), options.pop("mapping"), grammar=options["grammar"], lexicon=options["lexicon"]
    )
    if isinstance(model, Model):
        if show_sql:
            raise UsageError("--show-sql needs an SQLite database for --model")
    elif model.needs_english and click.get_current_context().get_parameter_source("grammar") is ParameterSource.DEFAULT:
        options["grammar"] = "english"
    output.prefer_usual(options)
    asked = output.reporting(atn.ask(text, model, **options) for text in sentences(sentence))
    render = answers.as_json if output.format == "json" else answers.as_text
    output.write(render(asked, output.display, show_sql))
    output.finish()
