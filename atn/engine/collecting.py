"""A parse makes millions of objects and little garbage, so Python's collections are made rare while it works."""

from gc import get_threshold, set_threshold

_RARE = (200_000, 1, 1)
"""The older generations take their turns early, or the tables of finished parses would pile up there."""


class RareCollections:
    """A context that puts the thresholds back afterwards. Inside another, in any thread, it does nothing."""

    def __enter__(self) -> None:
        before = get_threshold()
        self.before = before if 0 < before[0] < _RARE[0] else None
        if self.before:
            set_threshold(*_RARE)

    def __exit__(self, *_: object) -> None:
        if self.before:
            set_threshold(*self.before)
