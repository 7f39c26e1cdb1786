"""atn compare"""

from typing import Any

import click

import atn
from atn.cli.inferring import INFERRING, axioms_from_file, failing_in_json
from atn.cli.options import shared
from atn.cli.output import Output
from atn.errors import UsageError
from atn.render import comparison


@click.command("compare")
@click.argument("statements", nargs=-1, required=True, metavar="A B")
@shared(*INFERRING, formats=("text", "json"))
def command(statements: tuple[str, ...], **options: Any) -> None:
    """Say what A is to B: equivalent, stronger, weaker, contradictory or independent.

    Each is a sentence or a formula, in quotes. Put -- before them if one begins with a minus sign. The usual readings
    are compared, unless --readings says otherwise; if pairs of them differ, the verdict is depends.
    """
    if len(statements) != 2:
        raise UsageError(f"compare takes two statements, not {len(statements)}; put each in quotes")
    output = Output(options)
    with failing_in_json(output, comparison.failure), axioms_from_file(options):
        result = atn.compare(statements[0], statements[1], **options)
    show = comparison.json if output.format == "json" else comparison.text
    output.write(show(statements, result, output.display))
    output.report("", result.error, result.notes)
    output.finish()
