"""atn say"""

from typing import Any

import click

from atn.cli.options import shared
from atn.cli.output import Output, sentences
from atn.errors import AtnError
from atn.reasoning.saying.sentences import said
from atn.render import json, text


@click.command("say")
@click.argument("formula", nargs=-1)
@shared("grammar", "lexicon", "types", "max_nesting", "max_work", formats=("text", "json"))
def command(formula: tuple[str, ...], **options: Any) -> None:
    """Put a formula into English.

    Try: atn say "all x.(dog(x) -> exists y.(cat(y) & chase(x,y)))"

    With no FORMULA, read standard input, a formula a line.
    """
    output = Output(options, several=not formula)
    for given in sentences(formula, "formula"):
        try:
            sentence, is_checked = said(given, **options)
            record = {"formula": given, "sentence": sentence, "checked": is_checked}
        except AtnError as error:
            output.report(given, error)
            sentence, record = "", {"formula": given, "sentence": None, "checked": False, "error": str(error)}
        if output.format == "json":
            output.write([json.line(record)])
        elif sentence or not formula:  # An empty line keeps the sentences level with their formulas.
            output.write([text.block(sentence, output.display) or "\n"])
    output.finish()
