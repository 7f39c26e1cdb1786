"""The arcs of an augmented transition network (Woods 1970).

Registers steer the parse, so their contents must be hashable. Values never enter them: CAT, PUSH and VIR arcs collect
*parts*, and an arc's `build` names the operation that makes one value from the parts collected so far.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from typing import Any

Registers = Mapping[str, Any]

Test = Callable[[Registers, Any], object]
"""Given the registers and `*`, the thing that the arc found: whether the arc may be taken."""

Action = Callable[[Registers, Any], Registers | None]
"""SETR. Given the registers and `*`: the registers to set, or None to fail after all."""

Sendr = Registers | Callable[[Registers], Registers | None]
"""The registers to send down, or the function that gives them, or None for no PUSH after all."""


class Place(Enum):
    """Where the phrase that an arc finds goes among the parts."""

    LAST = "last"
    FIRST = "first"
    HELD = "held"
    """Nowhere yet. This is HOLD: an action keeps `*` in a register, for a VIR arc to take up."""


@dataclass(frozen=True)
class Arc:
    _: KW_ONLY
    test: Test | None = None
    setr: Action | None = None
    build: Hashable | Callable[[Registers], Hashable] = None
    """An operation, or a function from the registers to one. The engine only hands it to the algebra."""
    needs: Test | None = None
    """A test that fails only where the arc would. It lets a grammar with costs skip a subnet's first arcs.

    It gets only the subnet's own registers and what was sent down, so its result can be kept.
    """
    note: str = ""
    """What a drawing or a trace says of the arc, such as the rule that it belongs to."""


@dataclass(frozen=True)
class Cat(Arc):
    """Read a word of this category. `*` is its Lexeme."""

    category: str
    to: str
    place: Place = Place.LAST


@dataclass(frozen=True)
class Wrd(Arc):
    """Read this very word, which is `*`. It is no part."""

    word: str
    to: str


@dataclass(frozen=True)
class Jump(Arc):
    """Read nothing. With `each`, the arc is taken once for each thing that it gives, as `*`."""

    to: str
    each: Callable[[Registers], Iterable[Any]] | None = None


@dataclass(frozen=True)
class Push(Arc):
    """Parse a phrase in a subnet, whose registers `sendr` sets. `*` is the Bucket, with its `lifted` registers."""

    subnet: str
    to: str
    sendr: Sendr | None = None
    place: Place = Place.LAST


@dataclass(frozen=True)
class Vir(Arc):
    """Take up a held phrase. `each` gives pairs of a held Bucket or Lexeme and what `*` is to be."""

    to: str
    each: Callable[[Registers], Iterable[tuple[Any, Any]]]
    place: Place = Place.LAST


@dataclass(frozen=True)
class Pop(Arc):
    """Return a value, with the subnet's LIFTR registers. With no `build`, the value is the one part."""
