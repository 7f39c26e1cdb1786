"""Watching the interpreter. These subclasses add the watching, so an ordinary parse pays nothing for it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from atn.engine.arcs import Cat, Registers, Wrd
from atn.engine.budget import Budget
from atn.engine.interpreter import Interpreter, Task, call_key
from atn.engine.network import ANYTHING, Link, State
from atn.engine.table import Bucket, Call, Forest, Parts, Values, Waiting

_EVENT = 20


@dataclass(frozen=True)
class Event:
    """One thing that the interpreter did. An ARC event says that an arc is being tried."""

    kind: Literal["ARC", "PUSH", "FAKEPUSH", "POP", "FAKEPOP"]
    push: int
    """The number of the PUSH that is made, returned to, or worked on."""
    origin: int
    """The number of the PUSH whose buckets are meant. It differs from `push` for FAKEPUSH and FAKEPOP."""
    subnet: str
    position: int
    environment: Registers = field(default_factory=dict)
    """The SENDR registers at a PUSH; the LIFTR registers at a POP."""
    value: Any = None
    popped: bool = False
    """False at a POP if the bucket refused the value."""
    link: Link | None = None
    accepted: bool = False
    """True at a POP of a whole parse."""


class Tracer(Interpreter):
    table: Values

    def __init__(self, task: Task, table: Values, budget: Budget) -> None:
        super().__init__(task, table, budget)
        self.pushes = 0
        self.numbers: dict[Call, int] = {}
        self.fakes: dict[int, int] = {}
        self.pending: list[tuple[int, Event]] = []
        """Each FAKEPOP, with the height of the agenda at which its path will be followed."""
        self.log: list[Event] = []

    def events(self) -> Iterator[Event]:
        """Run the parse, a step at a time."""
        self.run(0)
        while self.agenda or self.pending or self.log:
            self.budget.spend(_EVENT * len(self.log))
            yield from self.log
            self.log.clear()
            if self.pending and self.pending[-1][0] >= len(self.agenda):
                self.log.append(self.pending.pop()[1])
            elif self.agenda:
                link, call, position, _, _ = self.agenda[-1]
                self.log.append(self._event("ARC", call, position, link=link))
                self.run(1)

    def _event(self, kind: Any, call: Call, position: int, environment: Any = None, **rest: Any) -> Event:
        return Event(
            kind, self.numbers[call], self.numbers[call], call.subnet.name, position, environment or {}, **rest
        )

    def _call(self, entry: State, position: int, sent: Registers, waiting: Waiting | None) -> Call:
        self.pushes += 1
        fake = call_key(entry, position, sent) in self.calls
        if fake:
            self.fakes[id(waiting)] = self.pushes
        call = super()._call(entry, position, sent, waiting)
        self.numbers.setdefault(call, self.pushes)
        self.log.append(replace(self._event("FAKEPUSH" if fake else "PUSH", call, position, sent), push=self.pushes))
        return call

    def _offer(self, bucket: Bucket, operation: Any, parts: Parts) -> bool:
        popped = super()._offer(bucket, operation, parts)
        event = self._event("POP", bucket.call, bucket.end, bucket.lifted, value=self.table.offered, popped=popped)
        whole = popped and bucket.call is self.top and bucket.end == len(self.task.tokens)
        self.log.append(replace(event, accepted=whole and bool(not self.task.accepts or self.task.accepts(bucket))))
        return popped

    def _resume(self, waiting: Waiting, bucket: Bucket, entry: Any) -> None:
        super()._resume(waiting, bucket, entry)
        if number := self.fakes.get(id(waiting)):
            event = self._event("FAKEPOP", bucket.call, bucket.end, bucket.lifted, value=entry, popped=True)
            self.pending.append((len(self.agenda), replace(event, push=number)))


class Prospector(Interpreter):
    """Finds the arcs that could read a word after the whole input, and the registers that they would have."""

    def __init__(self, task: Task, budget: Budget) -> None:
        super().__init__(task, Forest(), budget)
        self.ahead[-1] = ANYTHING

    def next_arcs(self) -> Iterator[tuple[Link, Registers]]:
        self.run(0)
        while self.agenda:
            link, _, position, registers, _ = self.agenda[-1]
            if position == len(self.task.tokens) and link.kind in (Cat, Wrd):
                yield link, registers
            self.run(1)
