"""Tables of parts that are imported only when they are used, so that a command starts quickly."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from typing import Any

from atn.errors import UsageError


def choose(what: str, name: object, choices: Mapping[str, str]) -> Any:
    """The thing that a table gives for a name, where it stands as "module" or "module:attribute"."""
    if not isinstance(name, str) or name not in choices:
        raise UsageError(f"unknown {what} {name!r}; choose from {', '.join(choices)}")
    return _imported(choices[name])


@cache
def _imported(place: str) -> Any:
    module, _, attribute = place.partition(":")
    return getattr(import_module(module), attribute) if attribute else import_module(module)
