"""The keywords that the library's calls share. Each is also the command-line option of the same name."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass
from os import PathLike
from typing import TYPE_CHECKING, Any

from atn.engine.budget import WORK
from atn.errors import UsageError, check_choice
from logic.limits import NESTING, SECONDS

if TYPE_CHECKING:
    from atn.derivations.grammar import Grammar

EQUIVALENCES: dict[str, str] = {}
METHODS: dict[str, str] = {}
"""Where the function for each name is. Those functions build on this module, so the package `atn` adds them."""
READINGS = ("preferred", "usual", "all")
TYPES = ("montague", "bennett")
DEEPEST = 5000
"""The most that `max_words` and `max_nesting` can be. Deeper structures could overflow the interpreter's C stack."""


@dataclass(frozen=True, kw_only=True)
class Options:
    grammar: str | PathLike[str] | Grammar = "ptq"
    lexicon: str | PathLike[str] | None = None
    equivalence: str | Callable[[Any], Hashable] = "semantic"
    """A name, or a function from a `Reading` to its key."""
    method: str = "tabled"
    readings: str = "all"
    category: str | None = None
    limit: int | None = None
    cataphora: bool = False
    vacuous_relatives: bool = False
    rules: str | None = None
    types: str = "montague"
    model: Any = None
    mapping: str | PathLike[str] | None = None
    prune: bool = True
    max_words: int = 250
    max_nesting: int = NESTING
    max_work: int = WORK
    timeout: float = SECONDS
    progress: Callable[[int], None] | None = None

    @classmethod
    def of(cls, keywords: dict[str, Any]) -> Options:
        """Raises UsageError for a keyword or a value that is not allowed."""
        if not keywords:
            return _DEFAULTS
        keywords = {name: value for name, value in keywords.items() if (name, value) != ("readings", None)}
        for name, value in keywords.items():
            if name not in cls.__dataclass_fields__:
                raise UsageError(f"unknown keyword {name!r}; the keywords are {', '.join(cls.__dataclass_fields__)}")
            if name in _CHOICES and not (callable(value) and name == "equivalence"):
                check_choice(name, value, _CHOICES[name])
            if name == "timeout" and not (type(value) in (int, float) and value > 0):
                raise UsageError(f"timeout must be a number of seconds above 0, not {value!r}")
            if name in _MOST and not (value is None and name == "limit"):
                if type(value) is not int or value < 1:
                    raise UsageError(f"{name} must be a whole number of at least 1, not {value!r}")
                if value > _MOST[name]:
                    raise UsageError(f"{name} can be at most {_MOST[name]:,}")
        return cls(**keywords)


_DEFAULTS = Options()
_CHOICES: dict[str, Collection[str]] = {
    "equivalence": EQUIVALENCES,
    "method": METHODS,
    "types": TYPES,
    "readings": READINGS,
}
_MOST = {"limit": 10**18, "max_words": DEEPEST, "max_nesting": DEEPEST, "max_work": 10**18}
