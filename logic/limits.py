"""How deep a formula may nest, and the stack that this takes."""

import sys
from collections.abc import Callable

from logic.errors import TooLargeError

NESTING = 500
"""The default limit on the depth of a formula."""

WORK = 1_000_000
"""The default limit on the subterms that one reduction rebuilds. An untyped term may have no normal form."""

SECONDS = 10.0
"""The default limit on the time that the prover spends on one entailment."""

_FRAMES_PER_LEVEL = 8
MOST_FRAMES = 12_000
"""The most levels that the kernel recurses. Compiled, it then has a stack of about 3 MB."""


def make_room(depth: int) -> None:
    """Let a recursive function walk something this deep. Python's recursion limit is raised, never lowered."""
    needed = _FRAMES_PER_LEVEL * depth + 500
    if needed > sys.getrecursionlimit():
        sys.setrecursionlimit(needed)


def frames_beyond(depth: int) -> int:
    """How deep the kernel may recurse. Raises RecursionError if it is there already."""
    most = min(sys.getrecursionlimit(), MOST_FRAMES)
    if depth >= most:
        raise RecursionError("a formula nests too deeply")
    return most


def report(steps: int, total: int, meter: Callable[[int], None] | None) -> None:
    """Tell a meter of some work, or else hold the total to WORK.

    This is never compiled, so it is also where Python sees a Ctrl-C and lets other threads run.
    """
    if meter:
        meter(steps)
    elif total > WORK:
        raise TooLargeError(f"the work on a formula takes more than {WORK:,} steps", "work")


def too_deep(nesting: int) -> TooLargeError:
    return TooLargeError(f"a formula nests more than {nesting} levels deep", "nesting")
