"""How a result shows itself, in a notebook or as a string."""

from logic.lazy import imported

VIEWS: dict[str, str] = {}
"""Where the function for each kind of result is. Those functions build on the results, so the package adds them."""


def view(kind: str, result: object) -> str:
    shown: str = imported(VIEWS[kind])(result)
    return shown
