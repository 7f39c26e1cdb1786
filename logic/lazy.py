"""Importing a thing only when it is used, so that a package loads and a command starts quickly."""

import sys
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from importlib import import_module
from typing import Any


@cache
def imported(place: str) -> Any:
    """The thing at "module" or "module:attribute"."""
    module, _, attribute = place.partition(":")
    return getattr(import_module(module), attribute) if attribute else import_module(module)


def on_first_use(
    package: str, modules: Mapping[str, Sequence[str]]
) -> tuple[Callable[[str], object], Callable[[], list[str]]]:
    """The `__getattr__` and `__dir__` of a package, given the names that each module lends it."""

    def attribute(name: str) -> object:
        for module, names in modules.items():
            if name in names:
                return getattr(imported(module), name)
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return attribute, lambda: list(sys.modules[package].__all__)
