"""Three things that interning asks of Python. The compiled kernel has each as a line or two of C, in primitives.pxd."""

from collections.abc import Hashable
from typing import Any
from weakref import ref

weak = ref


def ids(left: object, right: object, table: object) -> Hashable:
    """A key for two objects in a table, which does not keep them alive."""
    return id(left), id(right)


def blank(kind: type, unfinished: type) -> Any:
    """An object that is to become a term of this kind. Until then it is of a class that lets its fields be set."""
    return unfinished()
