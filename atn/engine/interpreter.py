"""Equivalence parsing: the execution method of Warren and Friedman (1982), Part 1.

The agenda is a stack of arcs to try, so paths are followed depth first, as in the paper, but without recursion. A path
never enters a subnet twice for the same PUSH: it waits for the POPs of the first. That is why left recursion and empty
phrases need no special care. Control never looks at a value; the table decides what a bucket admits.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from atn.engine.arcs import Arc, Cat, Jump, Place, Pop, Push, Registers, Wrd
from atn.engine.budget import Budget
from atn.engine.network import ANYTHING, END, Link, Network, State
from atn.engine.table import Bucket, Call, Forest, Lexeme, Node, Parts, Waiting

_LAST, _HELD = Place.LAST, Place.HELD
_STEPS_AT_A_TIME = 2000


class Token(NamedTuple):
    """A word of the input, with its senses by category."""

    text: str
    senses: Mapping[str, Sequence[Lexeme]] = {}


_NO_MORE = Token("")


@dataclass(frozen=True)
class Task:
    """What to parse: the tokens, as a phrase of one subnet."""

    network: Network
    tokens: Sequence[Token]
    subnet: str = ""
    """The network's first, by default."""
    sendr: Registers = field(default_factory=dict)
    everywhere: Registers = field(default_factory=dict)
    """Registers that every subnet starts with."""
    accepts: Callable[[Bucket], object] | None = None
    """The test that a bucket over the whole input must pass as well, such as that nothing is left unbound."""


def call_key(entry: State, position: int, sent: Registers) -> Hashable:
    """What two PUSHes have in common if the second is a FAKEPUSH."""
    key: list[Any] = [entry, position]
    for name, held in sent.items():
        key.append(name)
        key.append(held)
    return tuple(key)


class Interpreter:
    """`latest` may give the last position at which to try each link.

    With it, arcs that are bound to fail are not tried, so a failed parse shows less of its cause.
    """

    def __init__(self, task: Task, table: Forest, budget: Budget, latest: list[int] | None = None) -> None:
        self.task, self.table, self.budget, self.latest = task, table, budget, latest
        self.tokens = [*task.tokens, _NO_MORE]
        bits, looks_ahead = task.network.bits, task.network.lookahead
        self.ahead = [_bits_of(token, bits) if looks_ahead else ANYTHING for token in self.tokens]
        self.calls: dict[Hashable, Call] = {}
        self.takers: dict[Node, list[tuple[Waiting, int, Any]]] = {}
        self.agenda: list[tuple[Link, Call, int, Registers, Parts]] = []
        self.furthest = 0
        self.top: Call | None = None

    def run(self, steps: int | None = None) -> bool:
        """Work until the agenda is empty, or for this many steps. Returns whether the parse is finished."""
        if self.top is None:
            network = self.task.network
            self.top = self._call(network.entries[self.task.subnet or network.start], 0, self.task.sendr, None)
        while self.agenda and steps != 0:
            taken = self._work(min(steps or _STEPS_AT_A_TIME, _STEPS_AT_A_TIME))
            steps = steps and steps - taken
            self.budget.spend(taken)
        return not self.agenda

    def _work(self, steps: int) -> int:
        agenda = self.agenda
        for step in range(steps):
            if not agenda:
                return step
            link, call, position, registers, parts = agenda.pop()
            kind = link.kind
            if kind is Push:
                sent = link.sendr(registers) if link.sends else link.sendr
                if sent is not None:
                    self._call(link.callee, position, sent, (link, call, registers, parts))
            elif kind is Pop:
                self._pop(link, call, position, registers, parts)
            elif kind is Cat:
                for lexeme in reversed(self.tokens[position].senses.get(link.label, ())):
                    entry = link.place is not _HELD and self.table.entries(lexeme)[0]
                    self._take(link, call, position + lexeme.length, registers, parts, lexeme, entry)
            elif kind is Wrd:
                if self.tokens[position].text == link.label:
                    self._take(link, call, position + 1, registers, parts, link.label, None)
            elif kind is Jump:
                for star in reversed(self.budget.afford(link.each(registers))) if link.each else (None,):
                    self._take(link, call, position, registers, parts, star, None)
            elif choices := link.each(registers):
                for held, star in reversed(self.budget.afford(choices)):
                    self._retrieve(held, star, position, (link, call, registers, parts))
        return steps

    def _take(self, link: Link, call: Call, position: int, registers: Any, parts: Parts, star: Any, entry: Any) -> None:
        """Take an arc that has found `star`, if its test allows, and put the next state's arcs on the agenda."""
        if link.test and not link.test(registers, star):
            return
        if link.setr:
            changes = link.setr(registers, star)
            if changes is None:
                return
            if changes:
                registers = {**registers, **changes}
        if link.place is not _HELD:
            parts = (*parts, entry) if link.place is _LAST else (entry, *parts)
        if link.build is not None:
            parts = (self.table.build(link.build(registers) if link.computed else link.build, parts),)
        if position > self.furthest:
            self.furthest = position
        state, ahead = link.target, self.ahead[position]
        if state.reads and len(parts) > 1:
            merged = self.table.merge(state, call, position, registers, parts)
            if merged is None:
                return
            parts = merged
        latest = self.latest
        for link in state.links:
            if (latest is None or position <= latest[link.number]) and link.ahead & ahead:
                self.agenda.append((link, call, position, registers, parts))

    def _call(self, entry: State, position: int, sent: Registers, waiting: Waiting | None) -> Call:
        """PUSH; or, if this PUSH was made before, FAKEPUSH and FAKEPOP what it has returned so far."""
        key = call_key(entry, position, sent)
        call = self.calls.get(key)
        if call is None:
            call = self.calls[key] = Call(entry.subnet, position, sent)
            registers = {**entry.subnet.registers, **self.task.everywhere, **sent, "start": position}
            ahead, latest = self.ahead[position], self.latest
            for link in entry.links if latest is None else entry.opened_by(sent):
                if (latest is None or position <= latest[link.number]) and link.ahead & ahead:
                    self.agenda.append((link, call, position, registers, ()))
        if waiting:
            call.waiting.append(waiting)
        if waiting and call.buckets:
            link = waiting[0]
            for bucket in reversed(call.buckets.values()):
                if link.target.ahead & self.ahead[bucket.end]:
                    entries = self.table.entries(bucket)
                    for earlier in entries[:1] if link.place is _HELD else entries[::-1]:
                        self._resume(waiting, bucket, earlier)
        return call

    def _pop(self, link: Link, call: Call, position: int, registers: Any, parts: Parts) -> None:
        """Take a POP arc, if its test allows: find the bucket, and offer it the value."""
        if link.test and not link.test(registers, None):
            return
        if link.setr:
            changes = link.setr(registers, None)
            if changes is None:
                return
            registers = {**registers, **changes}
        liftr = call.subnet.liftr
        key = tuple([position] + [registers.get(name) for name in liftr])
        bucket = call.buckets.get(key)
        if bucket is None:
            bucket = call.buckets[key] = Bucket(call, position, {name: registers.get(name) for name in liftr})
            self.budget.buckets += 1
        self._offer(bucket, link.build(registers) if link.computed else link.build, parts)

    def _offer(self, bucket: Bucket, operation: Any, parts: Parts) -> bool:
        """POP to every path that waits for the bucket, unless it already holds an equivalent value."""
        entry = self.table.admit(bucket, operation, parts)
        if entry is None:
            return False
        first, ahead = entry is bucket or self.table.is_first(bucket), self.ahead[bucket.end]
        if not first:
            for (link, call, registers, parts), position, star in reversed(self.takers.get(bucket, ())):
                self._take(link, call, position, registers, parts, star, entry)
        for waiting in reversed(bucket.call.waiting):
            link = waiting[0]
            if link.target.ahead & ahead and (first or link.place is not _HELD):
                self._resume(waiting, bucket, entry)
        return True

    def _resume(self, waiting: Waiting, bucket: Bucket, entry: Any) -> None:
        link, call, registers, parts = waiting
        self._take(link, call, bucket.end, registers, parts, bucket, entry)

    def _retrieve(self, held: Node, star: Any, position: int, waiting: Waiting) -> None:
        """VIR: go on with each entry that a held phrase has, and with each that it is yet to get."""
        link, call, registers, parts = waiting
        for entry in reversed(self.table.entries(held)):
            self._take(link, call, position, registers, parts, star, entry)
        if self.table.grows:
            self.takers.setdefault(held, []).append((waiting, position, star))

    def release(self) -> None:
        """Keep only the top PUSH of a finished table. The rest is full of cycles, which Python is slow to collect."""
        for call in self.calls.values():
            call.waiting.clear()
            if call is not self.top:
                call.buckets.clear()

    def whole(self) -> list[Bucket]:
        """The buckets of the top PUSH that cover the whole input."""
        buckets, end = self.top.buckets.values() if self.top else (), len(self.task.tokens)
        return [bucket for bucket in buckets if bucket.end == end]

    def parses(self) -> list[Bucket]:
        """Those of them that the task accepts."""
        return [bucket for bucket in self.whole() if self.task.accepts is None or self.task.accepts(bucket)]


def _bits_of(token: Token, bits: dict[tuple[type[Arc], str], int]) -> int:
    mask = END | bits.get((Wrd, token.text), 0)
    for category in token.senses:
        mask |= bits.get((Cat, category), 0)
    return mask
