"""How a result shows itself: in a notebook, as a string, or in plain English."""

from typing import Any

from logic.lazy import imported

VIEWS: dict[str, str] = {}
"""Where the function for each kind of result is. Those functions build on the results, so the package adds them."""


def view(kind: str, result: object) -> str:
    shown: str = viewed(kind, result)
    return shown


def viewed(kind: str, result: object) -> Any:
    return imported(VIEWS[kind])(result)
