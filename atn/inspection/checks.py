"""`atn.check_grammar`, `atn.grammar_source` and `atn.refine_grammar`."""

from os import PathLike
from typing import Any

from atn.derivations.grammar import Grammar
from atn.errors import UsageError
from atn.files import read_text
from atn.grammars.loading import BUILT_IN, load_grammar
from atn.inspection import refinement
from atn.inspection.examples import failed_examples
from atn.inspection.survey import Survey, survey
from atn.parsing.job import Job, within_limits
from atn.parsing.methods import Table
from atn.parsing.options import Options


def check_grammar(grammar: str | PathLike[str] | Grammar = "ptq", **options: Any) -> Survey:
    """A grammar's size, its recursion, and `warnings` of likely mistakes. A fault in its file raises FileError.

    With `method="mgrammar"`, its M-rules are tested against Landsbergen's conditions as well.
    """
    job = Job("", Options.of({"grammar": grammar, **options}))
    found = survey(job.grammar, job.grammar.subnet(job.options.category))
    failures = list(failed_examples(job))
    found = found._replace(warnings=(*found.warnings, *failures), failed_examples=len(failures))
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


def refine_grammar(sentence: str, *, unreduced: bool = False, **options: Any) -> refinement.RefinedGrammar:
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
            return refinement.unreduced(grammar, words, grammar.tasks(words, settings)[0], job.budget)
        return refinement.reduced(grammar, words, Table(job, settings).parses(), job.budget)
