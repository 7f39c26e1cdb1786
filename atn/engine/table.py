"""The recall table (Warren and Friedman 1982), and the two ways to fill its buckets."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

from atn.engine.arcs import Registers
from atn.engine.budget import VALUE, Budget
from atn.engine.equivalence import REFUSED, Algebra, Key
from atn.engine.network import Link, State, Subnet

Parts = tuple[Any, ...]
Edge = tuple[Hashable, Parts]
"""One way to build a phrase: an operation and the nodes of its parts. With no operation, it is its one part."""


class Node:
    """A set of phrases, given by the ways to build them."""

    __slots__ = ("edges",)

    def __init__(self, edges: list[Edge]) -> None:
        self.edges = edges


class Lexeme(Node):
    """One sense of a word. Tests and actions read `features`; the algebra gives `operation` its value."""

    __slots__ = ("features", "operation")
    length = 1
    """How many tokens it stands for, from its own on."""

    def __init__(self, operation: Hashable, **features: Any) -> None:
        self.edges = [(operation, ())]
        self.operation, self.features = operation, features

    def __getstate__(self) -> tuple[Any, dict[str, Any]]:
        """In the compiled kernel `edges` is no slot, so a pickle has to be told of it."""
        own, slots = super().__getstate__()  # type: ignore[misc]
        return own, {**slots, "edges": self.edges}  # type: ignore[has-type]


class Prefix(Node):
    """The parts collected by all paths that meet in one state with the same registers, so that they go on as one."""

    __slots__ = ()


class Call:
    """A PUSH: a subnet, a position and the SENDR registers. Every later PUSH with the same three is a FAKEPUSH."""

    __slots__ = ("buckets", "sent", "start", "subnet", "waiting")

    def __init__(self, subnet: Subnet, start: int, sent: Registers) -> None:
        self.subnet, self.start, self.sent = subnet, start, sent
        self.buckets: dict[Hashable, Bucket] = {}
        self.waiting: list[Waiting] = []


Waiting = tuple[Link, Call, Registers, Parts]
"""A path that stands at a PUSH arc, to go on from each POP."""


class Bucket(Node):
    """The phrases that one PUSH returns with the same position and LIFTR registers."""

    __slots__ = ("call", "end", "lifted", "start")

    def __init__(self, call: Call, end: int, lifted: Registers) -> None:
        self.edges = []
        self.call, self.start, self.end, self.lifted = call, call.start, end, lifted


class Forest:
    """Fills the table under recognition. A bucket is POPped once, as itself, and notes each way that it was built.

    The table is then a packed forest. `flow` sends values through it, and `count` counts its derivations.
    """

    grows = False
    """Whether a bucket can get a second entry."""

    def __init__(self) -> None:
        self.prefixes: dict[Hashable, Prefix] = {}

    def entries(self, node: Node) -> Sequence[Any]:
        """What goes among the parts of a path that uses this node."""
        return (node,)

    def is_first(self, bucket: Bucket) -> bool:
        """Whether the bucket has just one entry."""
        return True

    def admit(self, bucket: Bucket, operation: Hashable, parts: Parts) -> Any:
        """The entry to POP, or None if the bucket has an equivalent one."""
        if operation is None and isinstance(parts[0], Lexeme):
            operation, parts = parts[0].operation, ()
        bucket.edges.append((operation, parts))
        return bucket if len(bucket.edges) == 1 else None

    def build(self, operation: Hashable, parts: Parts) -> Any:
        """One part made from all the parts so far."""
        return Node([(operation, parts)])

    def merge(self, state: State, call: Call, position: int, registers: Registers, parts: Parts) -> Parts | None:
        """The parts to go on with, or None if another path has gone on from here for both."""
        key = (state, call, position, frozenset(registers.items()))
        if prefix := self.prefixes.get(key):
            prefix.edges.append((None, parts))
            return None
        prefix = self.prefixes[key] = Prefix([(None, parts)])
        return (prefix,)


class Values(Forest):
    """Fills the table as the paper does: each value is built, tested and POPped as soon as it is found."""

    grows = True

    def __init__(self, algebra: Algebra, key: Key, budget: Budget) -> None:
        self.algebra, self.key, self.budget = algebra, key, budget
        self.contents: dict[Node, dict[Hashable, Any]] = {}
        self.offered: Any = None
        """The value that was last offered to a bucket."""

    def entries(self, node: Node) -> Sequence[Any]:
        if isinstance(node, Lexeme):
            return (self.build(node.operation, ()),)
        self.budget.spend(len(self.contents[node]))
        return tuple(self.contents[node].values())

    def is_first(self, bucket: Bucket) -> bool:
        return len(self.contents[bucket]) == 1

    def admit(self, bucket: Bucket, operation: Hashable, parts: Parts) -> Any:
        self.offered = value = parts[0] if operation is None else self.build(operation, parts)
        contents, key = self.contents.setdefault(bucket, {}), self.key(value)
        if key is REFUSED or key in contents:
            self.budget.refused += 1
            return None
        contents[key] = value
        self.budget.spend(len(bucket.call.waiting))
        return value

    def build(self, operation: Hashable, parts: Parts) -> Any:
        self.budget.built += 1
        self.budget.spend(VALUE)
        return self.algebra(operation)(parts)

    def merge(self, state: State, call: Call, position: int, registers: Registers, parts: Parts) -> Parts:
        return parts
