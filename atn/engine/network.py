"""A network of subnets, and its linked form that the interpreter runs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from atn.engine.arcs import Arc, Cat, Jump, Place, Pop, Push, Registers, Wrd
from atn.engine.closure import closure
from atn.errors import GrammarError

ANYTHING = -1
"""The look-ahead mask that rules out no word."""
END = 1
"""The look-ahead bit that every position has, and the end of the input has alone. Only ANYTHING includes it."""
_MOST_OPENINGS = 4096


@dataclass(frozen=True)
class Subnet:
    """The states for one category, each with its arcs in the order they are tried. The first state is the start."""

    name: str
    states: Mapping[str, Sequence[Arc]]
    registers: Registers = field(default_factory=dict)
    """The registers' contents on entry, before SENDR. The register "start" holds the position of the PUSH."""
    liftr: tuple[str, ...] = ()
    """The registers that a POP lifts."""


class State:
    __slots__ = ("ahead", "links", "name", "openings", "reads", "subnet")

    def __init__(self, subnet: Subnet, name: str) -> None:
        self.subnet, self.name = subnet, name
        self.links: tuple[Link, ...] = ()
        """Last arc first, as they go on the agenda."""
        self.reads = any(not isinstance(arc, Pop | Jump) for arc in subnet.states[name])
        self.ahead = 0
        """A bit for each word or category that can come next; ANYTHING if a POP can."""
        self.openings: dict[Hashable, tuple[Link, ...]] = {}

    def opened_by(self, sent: Registers) -> tuple[Link, ...]:
        """Those links of a subnet's start that have what they need. In a large grammar, most have not."""
        key = tuple(sent.items())
        if (links := self.openings.get(key)) is None:
            if len(self.openings) >= _MOST_OPENINGS:
                self.openings.clear()
            registers = {**self.subnet.registers, **sent}
            links = tuple([each for each in self.links if not each.arc.needs or each.arc.needs(registers, None)])
            self.openings[key] = links
        return links


class Link:
    """An arc with its states looked up. All kinds share one layout, which keeps the interpreter quick."""

    __slots__ = (
        "ahead", "arc", "build", "callee", "computed", "each", "kind", "label", "number", "place", "sendr", "sends",
        "setr", "source", "target", "test",
    )  # fmt: skip

    def __init__(self, arc: Arc, source: State, target: Any, callee: Any) -> None:
        self.arc, self.kind, self.source = arc, type(arc), source
        self.target: State = target
        self.callee: State = callee
        self.test, self.setr = arc.test, arc.setr
        self.build: Any = arc.build
        self.computed = callable(arc.build)
        self.label: str = getattr(arc, "category", None) or getattr(arc, "word", None) or getattr(arc, "subnet", "")
        self.place: Place = getattr(arc, "place", Place.HELD)
        self.sendr: Any = getattr(arc, "sendr", None) or {}
        self.sends = callable(self.sendr)
        """Whether what is sent down depends on the registers."""
        self.each: Any = getattr(arc, "each", None)
        self.ahead = 0
        self.number = 0
        """Its place among the network's links."""

    def __str__(self) -> str:
        return f"{self.kind.__name__.upper()} {self.label}".rstrip()


class Network:
    """Subnets, the first of which parses a sentence. Parsing changes only its caches, so threads can share one.

    The network is checked as it is built. `trusted` skips the part of that check that needs networkx, whose import
    takes longer than a whole command: it is for networks that tests hold to `check`. With `lookahead`, an arc is not
    tried where the next word rules it out.
    """

    def __init__(self, subnets: Iterable[Subnet], *, lookahead: bool = True, trusted: bool = False) -> None:
        self.subnets: dict[str, Subnet] = {}
        self.lookahead = lookahead
        for subnet in subnets:
            if self.subnets.setdefault(subnet.name, subnet) is not subnet or not subnet.states:
                raise GrammarError(f"subnet {subnet.name} {'is defined twice' if subnet.states else 'has no states'}")
        if not self.subnets:
            raise GrammarError("a network needs a subnet")
        self.start = next(iter(self.subnets))
        self.states = {(net.name, name): State(net, name) for net in self.subnets.values() for name in net.states}
        self.entries = {net.name: self.states[net.name, next(iter(net.states))] for net in self.subnets.values()}
        for state in self.states.values():
            state.links = tuple(self._link(arc, state) for arc in reversed(state.subnet.states[state.name]))
        self.links = [link for state in self.states.values() for link in state.links]
        for number, link in enumerate(self.links):
            link.number = number
        self.bits: dict[tuple[type[Arc], str], int] = {}
        self._look_ahead()
        if not trusted:
            self.check()

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Network, lookahead=self.lookahead, trusted=True), (list(self.subnets.values()),)

    def _link(self, arc: Arc, source: State) -> Link:
        where = f"state {source.name} of subnet {source.subnet.name}"
        target = callee = None
        if (to := getattr(arc, "to", None)) is not None and not (target := self.states.get((source.subnet.name, to))):
            raise GrammarError(f"{where} leads to the undefined state {to}")
        if isinstance(arc, Push) and not (callee := self.entries.get(arc.subnet)):
            raise GrammarError(f"{where} has a PUSH to the undefined subnet {arc.subnet}")
        return Link(arc, source, target, callee)

    def _look_ahead(self) -> None:
        """Find what can be read first from each arc, whatever its tests say, by iterating to a fixed point."""
        links = [link for state in reversed(self.states.values()) for link in state.links]
        for link in links:
            if link.kind in (Cat, Wrd):
                link.ahead = self.bits.setdefault((link.kind, link.label), 2 * END << len(self.bits))
            elif link.kind is Pop:
                link.ahead = END
            link.source.ahead |= link.ahead
        links = [link for link in links if not link.ahead]
        changed = True
        while changed:  # Here END marks a way to a POP that reads nothing.
            changed = False
            for link in links:
                ahead = link.callee.ahead if link.kind is Push else END
                link.ahead = ahead & ~END | link.target.ahead if ahead & END else ahead
                if link.ahead & ~link.source.ahead:
                    link.source.ahead |= link.ahead
                    changed = True
        for state in self.states.values():
            places: list[State | Link] = [state, *state.links]
            for place in places:
                if place.ahead & END:
                    place.ahead = ANYTHING

    def check(self) -> None:
        """Raise GrammarError if a state cannot be reached from its subnet's start, or has no way to a POP."""
        before = defaultdict[State | None, list[State]](list)
        for state in self.states.values():
            for link in state.links:
                before[link.target].append(state)
        reached = closure(self.entries.values(), lambda state: [link.target for link in state.links if link.target])
        finishing = closure(before[None], before.__getitem__)
        for (subnet, name), state in self.states.items():
            if state not in reached:
                raise GrammarError(f"state {name} of subnet {subnet} cannot be reached")
            if state not in finishing:
                raise GrammarError(f"state {name} of subnet {subnet} has no way to a POP")
