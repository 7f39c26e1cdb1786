"""Reachability, for the checks that cannot wait for networkx to load."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

Item = TypeVar("Item", bound=Hashable)


def closure(start: Iterable[Item], following: Callable[[Item], Iterable[Item]]) -> set[Item]:
    """These items and all that they lead to."""
    found, stack = set(), list(start)
    while stack:
        if (item := stack.pop()) not in found:
            found.add(item)
            stack += following(item)
    return found
