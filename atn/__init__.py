"""From an English sentence to all of its meanings, by equivalence parsing (Warren and Friedman 1982)."""

from typing import TYPE_CHECKING

import logic  # noqa: F401  It chooses the kernel, of which the engine is a part.
from atn.derivations.trees import Tree
from atn.errors import AtnError, FileError, GrammarError, LimitError, MissingExtraError, RejectedError, UsageError
from atn.grammars.loading import load_grammar
from atn.parsing.options import EQUIVALENCES, METHODS
from atn.parsing.parser import count, parse
from atn.parsing.readings import Reading
from atn.parsing.results import Parse
from atn.parsing.tracing import Trace, trace
from atn.reasoning.reducing import reduce, steps
from atn.views import VIEWS
from logic.lazy import on_first_use

__all__ = [
    "AtnError", "FileError", "GrammarError", "LimitError", "MissingExtraError", "Parse", "Reading", "RejectedError",
    "Trace", "Tree", "UsageError", "ask", "batch", "check_grammar", "compare", "count", "draw_grammar", "entails",
    "generate", "grammar_source", "load_grammar", "load_model", "mapping", "normalize", "parse", "playground",
    "reduce", "refine_grammar", "say", "sentences_of", "show", "steps", "trace",
]  # fmt: skip

# What the lower layers call by name. Each is imported when it is first used.
EQUIVALENCES.update({
    "recognition": "atn.parsing.equivalences:recognition",
    "identity": "atn.parsing.equivalences:identity",
    "semantic": "atn.parsing.equivalences:semantic",
    "clausal": "atn.parsing.logical_equivalences:clausal",
    "logical": "atn.parsing.logical_equivalences:logical",
    "model": "atn.models.denotations:model",
})  # fmt: skip
METHODS.update({
    "tabled": "atn.parsing.methods:tabled",
    "directed": "atn.parsing.methods:directed",
    "one-pass": "atn.parsing.methods:one_pass",
    "mgrammar": "atn.parsing.two_stage:mgrammar",
    "normal-form": "atn.parsing.methods:tabled",
})  # fmt: skip
VIEWS.update({
    "tree": "atn.render.notebook:tree",
    "analysis": "atn.render.notebook:analysis",
    "steps": "atn.render.notebook:steps",
    "reading": "atn.render.notebook:reading",
    "parse": "atn.render.notebook:parse",
    "trace": "atn.render.notebook:trace",
    "answers": "atn.render.notebook:answers",
    "inference": "atn.render.notebook:inference",
    "comparison": "atn.render.notebook:comparison",
    "glosses": "atn.reasoning.saying.glossing:glosses",
    "refined grammar": "atn.render.grammar_reports:refined_string",
})  # fmt: skip

if TYPE_CHECKING:
    from atn.batch_runs.corpus import batch
    from atn.inspection.checks import check_grammar, grammar_source, refine_grammar
    from atn.inspection.generating import generate, sentences_of
    from atn.models.loading import load_model
    from atn.parsing.normalizing import normalize
    from atn.playground_site.building import playground
    from atn.reasoning.asking import ask, mapping
    from atn.reasoning.comparing import compare
    from atn.reasoning.entailing import entails
    from atn.reasoning.saying.sentences import say
    from atn.render.dot import draw_grammar
    from atn.render.showing import show
else:
    __getattr__, __dir__ = on_first_use(
        __name__,
        {
            "atn.reasoning.asking": ("ask", "mapping"),
            "atn.models.loading": ("load_model",),
            "atn.batch_runs.corpus": ("batch",),
            "atn.reasoning.comparing": ("compare",),
            "atn.reasoning.entailing": ("entails",),
            "atn.inspection.generating": ("generate", "sentences_of"),
            "atn.inspection.checks": ("check_grammar", "grammar_source", "refine_grammar"),
            "atn.render.dot": ("draw_grammar",),
            "atn.parsing.normalizing": ("normalize",),
            "atn.reasoning.saying.sentences": ("say",),
            "atn.render.showing": ("show",),
            "atn.playground_site.building": ("playground",),
        },
    )
