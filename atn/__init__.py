"""From an English sentence to all of its meanings, by equivalence parsing (Warren and Friedman 1982)."""

from importlib import import_module
from typing import TYPE_CHECKING

from atn.errors import AtnError, FileError, GrammarError, LimitError, MissingExtraError, RejectedError, UsageError
from atn.grammars.trees import Tree
from atn.library.loading import load_grammar
from atn.library.parsing import count, parse
from atn.library.readings import Reading
from atn.library.reducing import reduce, steps
from atn.library.results import Parse
from atn.library.tracing import Trace, trace

__all__ = [
    "AtnError", "FileError", "GrammarError", "LimitError", "MissingExtraError", "Parse", "Reading", "RejectedError",
    "Trace", "Tree", "UsageError", "ask", "batch", "check_grammar", "count", "draw_grammar", "entails", "generate",
    "load_grammar", "load_model", "normalize", "parse", "reduce", "refine_grammar", "sentences_of", "steps", "trace",
]  # fmt: skip

# The rest is imported on first use, so that parsing starts quickly.
if TYPE_CHECKING:
    from atn.library.asking import ask, load_model
    from atn.library.corpus import batch
    from atn.library.entailing import entails
    from atn.library.generating import generate, sentences_of
    from atn.library.inspecting import check_grammar, draw_grammar, refine_grammar
    from atn.library.normalizing import normalize
else:
    _MODULES = {
        "asking": ("ask", "load_model"),
        "corpus": ("batch",),
        "entailing": ("entails",),
        "generating": ("generate", "sentences_of"),
        "inspecting": ("check_grammar", "draw_grammar", "refine_grammar"),
        "normalizing": ("normalize",),
    }

    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f"atn.library.{module}"), name)
        raise AttributeError(f"module 'atn' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return list(__all__)
