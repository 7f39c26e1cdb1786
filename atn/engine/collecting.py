"""A parse makes millions of objects and little garbage, so Python's collections are made rare while it works."""

from gc import get_threshold, set_threshold

_OBJECTS_BETWEEN = 200_000


class RareCollections:
    """A context that puts the threshold back afterwards. Inside another, in any thread, it does nothing."""

    def __enter__(self) -> None:
        before = get_threshold()[0]
        self.before = before if 0 < before < _OBJECTS_BETWEEN else None
        if self.before:
            set_threshold(_OBJECTS_BETWEEN)

    def __exit__(self, *_: object) -> None:
        if self.before:
            set_threshold(self.before)
