"""atn entails"""

import re
from typing import Any

import click

import atn
from atn.cli.options import LIMITS, shared
from atn.cli.output import Output
from atn.errors import AtnError, FileError, LimitError, RejectedError
from atn.files import read_text
from atn.render import entailment

_COMMENT = re.compile(r'("[^"]*")|#.*')


@click.command("entails")
@click.argument("statements", nargs=-1, required=True, metavar="PREMISE... HYPOTHESIS")
@click.option("--axiom", "axioms", multiple=True, metavar="TEXT", help="What holds at every index. Repeat for more.")
@click.option("--axioms", "axiom_file", metavar="FILE", help="A file of axioms, one a line; # starts a comment.")
@shared(
    "grammar", "lexicon", "cataphora", "vacuous_relatives", "rules", "readings", "types", "notation", "timeout",
    "knowledge", "postulates", "skip_rejected", *LIMITS, formats=("text", "json"),
)  # fmt: skip
def command(statements: tuple[str, ...], axioms: tuple[str, ...], axiom_file: str | None, **options: Any) -> None:
    """Say whether the last statement follows from the others: yes, no, depends or unknown.

    Each statement is a sentence or a formula, in quotes. Put -- before them if one begins with a minus sign.
    """
    output = Output(options)
    lines = _axioms_in(axiom_file) if axiom_file else {}
    try:
        result = atn.entails(statements[:-1], statements[-1], axioms=[*axioms, *lines], **options)
    except AtnError as error:
        if error.statement in lines:
            raise FileError(axiom_file, str(error), lines[error.statement]) from None
        if isinstance(error, RejectedError | LimitError) and output.format == "json":
            output.write([entailment.failure(error)])
        raise
    show = entailment.json if output.format == "json" else entailment.text
    kept = [*(premise for premise in statements[:-1] if premise not in result.skipped), statements[-1]]
    output.write(show(kept, result, output.display))
    output.report("", result.error, result.notes)
    output.finish()


def _axioms_in(path: str) -> dict[str, int]:
    """Each axiom, with its line."""
    lines = (_COMMENT.sub(r"\1", line).strip() for line in read_text(path).splitlines())
    axioms: dict[str, int] = {axiom: number for number, axiom in enumerate(lines, 1) if axiom}
    if not axioms:
        raise FileError(path, "there is no axiom in it")
    return axioms
