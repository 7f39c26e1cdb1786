"""What a mistyped word may have been meant for."""

from collections.abc import Callable, Iterable

_LONGEST = 50
"""Comparing words takes quadratic time, so only this much of one is looked at."""


def nearest_words(
    word: str, known: Iterable[str], most: int = 1, cutoff: float = 0.6, key: Callable[[str], str] = str.casefold
) -> list[str]:
    """The known words whose keys are most like this word's, best first. A likeness of 1 is equality."""
    from difflib import get_close_matches

    by_key = {key(other): other for other in known}
    return [by_key[found] for found in get_close_matches(key(word)[:_LONGEST], by_key, most, cutoff)]
