"""All that the engine knows of values: an algebra builds them, and a key says which are equivalent."""

from collections.abc import Callable, Hashable
from typing import Any

Algebra = Callable[[Any], Callable[[tuple[Any, ...]], Any]]
"""For an operation, the function from the values of the parts to the value of the whole. No value is None."""

Key = Callable[[Any], Hashable]
"""Two values are equivalent when their keys are equal. A bucket keeps the first value of each key."""

REFUSED = object()
"""The key of a value that no bucket may keep."""


def recognition(value: object) -> None:
    """The key under which all values are equivalent."""
