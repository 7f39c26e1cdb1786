"""atn entails"""

from typing import Any

import click

import atn
from atn.cli.inferring import INFERRING, axioms_from_file, failing_in_json
from atn.cli.options import shared
from atn.cli.output import Output
from atn.render import entailment


@click.command("entails")
@click.argument("statements", nargs=-1, required=True, metavar="PREMISE... HYPOTHESIS")
@shared("skip_rejected", *INFERRING, formats=("text", "json"))
def command(statements: tuple[str, ...], **options: Any) -> None:
    """Say whether the last statement follows from the others: yes, no, depends or unknown.

    Each statement is a sentence or a formula, in quotes. Put -- before them if one begins with a minus sign.
    """
    output = Output(options)
    with failing_in_json(output, entailment.failure), axioms_from_file(options):
        result = atn.entails(statements[:-1], statements[-1], **options)
    show = entailment.json if output.format == "json" else entailment.text
    output.write(show(statements, result, output.display))
    output.report("", result.error, result.notes)
    output.finish()
