"""From an English sentence to all of its meanings, by equivalence parsing (Warren and Friedman 1982)."""

from typing import TYPE_CHECKING

from atn.errors import AtnError, FileError, GrammarError, LimitError, MissingExtraError, RejectedError, UsageError
from atn.grammars.trees import Tree
from atn.library.loading import load_grammar
from atn.library.parsing import count, parse
from atn.library.readings import Reading
from atn.library.reducing import reduce, steps
from atn.library.results import Parse
from atn.library.tracing import Trace, trace
from logic.lazy import on_first_use

__all__ = [
    "AtnError", "FileError", "GrammarError", "LimitError", "MissingExtraError", "Parse", "Reading", "RejectedError",
    "Trace", "Tree", "UsageError", "ask", "batch", "check_grammar", "count", "draw_grammar", "entails", "generate",
    "grammar_source", "load_grammar", "load_model", "normalize", "parse", "reduce", "refine_grammar", "sentences_of",
    "show", "steps", "trace",
]  # fmt: skip

if TYPE_CHECKING:
    from atn.library.asking import ask
    from atn.library.corpus import batch
    from atn.library.entailing import entails
    from atn.library.generating import generate, sentences_of
    from atn.library.inspecting import check_grammar, draw_grammar, grammar_source, refine_grammar
    from atn.library.model_files import load_model
    from atn.library.normalizing import normalize
    from atn.library.showing import show
else:
    __getattr__, __dir__ = on_first_use(
        __name__,
        {
            "atn.library.asking": ("ask",),
            "atn.library.model_files": ("load_model",),
            "atn.library.corpus": ("batch",),
            "atn.library.entailing": ("entails",),
            "atn.library.generating": ("generate", "sentences_of"),
            "atn.library.inspecting": ("check_grammar", "draw_grammar", "grammar_source", "refine_grammar"),
            "atn.library.normalizing": ("normalize",),
            "atn.library.showing": ("show",),
        },
    )
