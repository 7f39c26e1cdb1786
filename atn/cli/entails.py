"""atn entails"""

from typing import Any

import click

import atn
from atn.cli.options import LIMITS, shared
from atn.cli.output import Output
from atn.errors import FileError, LimitError, RejectedError, UsageError
from atn.files import read_text
from atn.library.job import Job
from atn.library.options import Options
from atn.library.statements import formulas_of
from atn.render import inference


@click.command("entails")
@click.argument("statements", nargs=-1, required=True, metavar="PREMISE... HYPOTHESIS")
@click.option("--axiom", "axioms", multiple=True, metavar="TEXT", help="What holds at every index. Repeat for more.")
@click.option("--axioms", "axiom_file", metavar="FILE", help="A file of axioms, one a line; # starts a comment.")
@shared(
    "grammar", "lexicon", "cataphora", "vacuous_relatives", "rules", "types", "notation", "timeout", *LIMITS,
    formats=("text", "json"),
)  # fmt: skip
def command(statements: tuple[str, ...], axioms: tuple[str, ...], axiom_file: str | None, **options: Any) -> None:
    """Say whether the last statement follows from the others: yes, no, depends or unknown.

    Each statement is a sentence or a formula, in quotes. Put -- before them if one begins with a minus sign.
    """
    output = Output(options)
    axioms += tuple(_axioms_in(axiom_file, options)) if axiom_file else ()
    try:
        result = atn.entails(statements[:-1], statements[-1], axioms=axioms, **options)
    except (RejectedError, LimitError) as error:
        output.write([inference.failure(error)] if output.format == "json" else [])
        raise
    show = inference.json if output.format == "json" else inference.text
    output.write(show(statements, result, output.display))
    output.report("", result.error, result.notes)
    output.finish()


def _axioms_in(path: str, options: dict[str, Any]) -> list[str]:
    """Each is tried by itself first, so that a fault is reported with its line."""
    lines = {number: line.partition("#")[0].strip() for number, line in enumerate(read_text(path).splitlines(), 1)}
    axioms = {number: axiom for number, axiom in lines.items() if axiom}
    if not axioms:
        raise FileError(path, "there is no axiom in it")
    for number, axiom in axioms.items():
        try:
            formulas_of([axiom], Job("", Options.of(options)), options)
        except (RejectedError, UsageError) as error:
            raise FileError(path, str(error), number) from None
    return list(axioms.values())
