"""What the commands that prove share: their options, and axioms from a file."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from atn.cli.options import KNOWING, LIMITS, TEACHING
from atn.cli.output import Output
from atn.errors import AtnError, FileError, LimitError, RejectedError
from atn.files import read_text

INFERRING = (
    "grammar", "lexicon", "cataphora", "vacuous_relatives", "rules", "readings", "types", "notation", "timeout",
    *KNOWING, *TEACHING, *LIMITS,
)  # fmt: skip
_COMMENT = re.compile(r'("[^"]*")|#.*')


@contextmanager
def axioms_from_file(options: dict[str, Any]) -> Iterator[None]:
    """Add those of --axioms to those of --axiom. A fault in one of them is reported at its line."""
    path = options.pop("axiom_file")
    lines = _axioms_in(path) if path else {}
    options["axioms"] = [*options["axioms"], *lines]
    try:
        yield
    except AtnError as error:
        if error.statement in lines:
            raise FileError(path, str(error), lines[error.statement]) from None
        raise


@contextmanager
def failing_in_json(output: Output, failure: Callable[[Exception], str]) -> Iterator[None]:
    """A program that asked for JSON gets a line even for a sentence that is rejected."""
    try:
        yield
    except (RejectedError, LimitError) as error:
        if output.format == "json":
            output.write([failure(error)])
        raise


def _axioms_in(path: str) -> dict[str, int]:
    """Each axiom, with its line."""
    lines = (_COMMENT.sub(r"\1", line).strip() for line in read_text(path).splitlines())
    axioms: dict[str, int] = {axiom: number for number, axiom in enumerate(lines, 1) if axiom}
    if not axioms:
        raise FileError(path, "there is no axiom in it")
    return axioms
