"""How deep a formula may nest, and the stack that this takes."""

import sys

from logic.errors import TooLargeError

NESTING = 500
"""The default limit on the depth of a formula."""

WORK = 1_000_000
"""The default limit on the subterms that one reduction rebuilds. An untyped term may have no normal form."""

SECONDS = 10.0
"""The default limit on the time that the prover spends on one entailment."""

_FRAMES_PER_LEVEL = 8


def make_room(depth: int) -> None:
    """Let a recursive function walk something this deep. Python's recursion limit is raised, never lowered."""
    needed = _FRAMES_PER_LEVEL * depth + 500
    if needed > sys.getrecursionlimit():
        sys.setrecursionlimit(needed)


def too_deep(nesting: int) -> TooLargeError:
    return TooLargeError(f"a formula nests more than {nesting} levels deep", "nesting")
