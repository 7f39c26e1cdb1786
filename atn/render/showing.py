"""`atn.show`: results as the commands print them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from atn.derivations.worked import Line
from atn.errors import UsageError, check_choice
from atn.parsing.job import Job
from atn.parsing.readings import Reading
from atn.parsing.results import Parse
from atn.parsing.tracing import Trace
from atn.render import FORMATS
from atn.render.display import PICTURES, Display, each
from logic.lazy import imported
from logic.printing import NOTATIONS

if TYPE_CHECKING:
    from collections.abc import Sequence


def show(
    result: Parse | Reading | Trace | Sequence[Parse] | Sequence[Line],
    format: str = "text",
    *,
    notation: str = "unicode",
    trees: bool = False,
    translations: bool = False,
    steps: bool = False,
    gloss: bool | None = None,
    legend: bool = False,
    full_size: bool = False,
) -> str:
    """A parse, a list of parses, one reading, a trace or the steps of a reduction, in one of the commands' formats.

    Pictures of readings have glosses, unless `gloss` is False.
    """
    check_choice("format", format, FORMATS)
    module = imported(FORMATS[format])
    check_choice("notation", notation, NOTATIONS)
    gloss = format in PICTURES and not _is_list_of(Line, result) if gloss is None else gloss
    display = Display(
        notation, trees or translations, translations, steps, gloss=gloss, legend=legend, full_size=full_size
    )
    if isinstance(result, Trace):
        if format == "svg":
            raise UsageError("a trace has no svg format; choose from text, json, latex, html")
        return "".join(each(module, "trace", [result], display))
    if isinstance(result, Reading):
        result = Parse(Job(" ".join(result._words), result._options), iter([result]))
    if isinstance(result, Parse):
        first = next(result.found(), None)
        order = first is not None and first._options.equivalence == "logical"
        return "".join(module.parses([result], display._replace(order=order)))
    if _is_list_of(Parse, result):
        return "".join(module.parses(result, display._replace(headings=True)))
    if _is_list_of(Line, result):
        return "".join(each(module, "reduction", [result], display._replace(steps=True)))
    raise UsageError(
        f"atn.show takes a Parse, a list of them, a Reading, a Trace or steps, not {type(result).__name__}; "
        "for a formula, use logic.show"
    )


def _is_list_of(kind: type, result: Any) -> bool:
    return isinstance(result, list | tuple) and all(isinstance(item, kind) for item in result)
