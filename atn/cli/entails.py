"""atn entails"""

from typing import Any

import click

import atn
from atn.cli.options import LIMITS, shared
from atn.cli.output import Output
from atn.errors import LimitError, RejectedError
from atn.files import read_text
from atn.render import inference


@click.command("entails")
@click.argument("statements", nargs=-1, required=True, metavar="PREMISE... HYPOTHESIS")
@click.option("--axiom", "axioms", multiple=True, metavar="TEXT", help="What holds at every index. Repeat for more.")
@click.option("--axioms", "axiom_file", metavar="FILE", help="A file of axioms, one a line; # starts a comment line.")
@shared(
    "grammar", "lexicon", "cataphora", "vacuous_relatives", "rules", "types", "notation", "timeout", *LIMITS,
    formats=("text", "json"),
)  # fmt: skip
def command(statements: tuple[str, ...], axioms: tuple[str, ...], axiom_file: str | None, **options: Any) -> None:
    """Say whether the last statement follows from the others: yes, no, depends or unknown.

    Each statement is a sentence or a formula, in quotes.
    """
    output = Output(options)
    lines = map(str.strip, read_text(axiom_file).splitlines()) if axiom_file else ()
    axioms += tuple(line for line in lines if line and not line.startswith("#"))
    try:
        result = atn.entails(statements[:-1], statements[-1], axioms=axioms, **options)
    except (RejectedError, LimitError) as error:
        output.write([inference.failure(error)] if output.format == "json" else [])
        raise
    show = inference.json if output.format == "json" else inference.text
    output.write(show(statements, result, output.display))
    output.report("", result.error)
    output.finish()
