"""`atn.check_grammar`, `atn.refine_grammar` and `atn.draw_grammar`."""

from __future__ import annotations

from os import PathLike
from typing import TYPE_CHECKING, Any

from atn.derivations.grammar import Grammar
from atn.errors import UsageError
from atn.files import read_text
from atn.grammars.loading import BUILT_IN, load_grammar
from atn.inspection import refinement
from atn.parsing.job import Job, within_limits
from atn.parsing.methods import Table
from atn.parsing.options import Options
from atn.render import dot, inspection
from atn.render.display import Display

if TYPE_CHECKING:
    from atn.inspection.survey import Survey

DRAWINGS = ("dot", "svg")


class RefinedGrammar(refinement.RefinedGrammar):
    """`str` gives its productions as the paper writes them."""

    def __str__(self) -> str:
        return "".join(inspection.refined_text(self, Display())).rstrip("\n")


class Picture(str):
    """An SVG document, which a notebook shows."""

    def _repr_svg_(self) -> str:
        return self[self.index("<svg") :]


def check_grammar(grammar: str | PathLike[str] | Grammar = "ptq", **options: Any) -> Survey:
    """A grammar's size, its recursion, and `warnings` of likely mistakes. A fault in its file raises FileError.

    With `method="mgrammar"`, its M-rules are tested against Landsbergen's conditions as well.
    """
    from atn.inspection.examples import failed_examples
    from atn.inspection.survey import survey

    job = Job("", Options.of({"grammar": grammar, **options}))
    found = survey(job.grammar, job.grammar.subnet(job.options.category))
    found = found._replace(warnings=(*found.warnings, *failed_examples(job)))
    if job.options.method != "mgrammar":
        return found
    from atn.grammars.mgrammar import check
    from atn.grammars.mgrammar.ptq import m_grammar

    faults = check(m_grammar(job.grammar, job.settings())[0])
    return found._replace(warnings=(*found.warnings, *map(str, faults)))


def grammar_source(grammar: str | PathLike[str] | Grammar = "ptq") -> str:
    """The text of the file that states a grammar."""
    loaded = load_grammar(grammar)
    if (path := loaded.path if isinstance(grammar, Grammar) or grammar in BUILT_IN else grammar) is None:
        raise UsageError(f"{loaded.name} is not stated in a file")
    return read_text(path)


def refine_grammar(sentence: str, *, unreduced: bool = False, **options: Any) -> RefinedGrammar:
    """The grammar that derives just this sentence: reduced, from the recall table, or `unreduced`, from the grammar.

    A sentence outside the language has no reduced grammar, and raises RejectedError.
    """
    job = Job(sentence, Options.of(options))
    if job.options.method == "mgrammar":
        raise UsageError("--method mgrammar fills no recall table, so it gives no input-refined grammar")
    with within_limits(job.options):
        job.split()
        grammar, words, settings = job.grammar, job.words, job.settings()
        if unreduced:
            return RefinedGrammar(*refinement.unreduced(grammar, words, grammar.tasks(words, settings)[0], job.budget))
        return RefinedGrammar(*refinement.reduced(grammar, words, Table(job, settings).parses(), job.budget))


def draw_grammar(grammar: str | PathLike[str] | Grammar = "ptq", *, format: str = "dot", **options: Any) -> str:
    """The grammar's network, or with `category` one subnet, in the DOT language or as SVG. SVG needs Graphviz."""
    if format not in DRAWINGS:
        raise UsageError(f"unknown format {format!r}; choose from {', '.join(DRAWINGS)}")
    job = Job("", Options.of({"grammar": grammar, **options}))
    subnets = job.grammar.outline.subnets
    drawn = [subnets[job.grammar.subnet(job.options.category)]] if job.options.category else list(subnets.values())
    return dot.source(job.grammar.name, drawn) if format == "dot" else Picture(dot.svg(job.grammar.name, drawn))
