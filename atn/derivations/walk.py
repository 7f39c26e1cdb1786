"""A network run at random, from left to right, with room for so many words but no sentence.

A CAT arc draws a word, and a PUSH arc draws a phrase. Tests and actions run as they do in a parse, so they alone say
what is well-formed. Each phrase is remembered under its PUSH, as in the recall table, and an arc that refuses a new
phrase may take an old one. That is how a network gets anywhere if it sends nothing down, and tests only what comes up.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from itertools import islice
from math import fsum, inf
from random import Random
from typing import Any, NamedTuple

from atn.derivations.grammar import Grammar
from atn.derivations.odds import Odds
from atn.engine.arcs import Cat, Place, Pop, Push, Registers, Vir, Wrd
from atn.engine.budget import Budget
from atn.engine.interpreter import Task
from atn.engine.network import Link, State
from atn.engine.table import Bucket, Call, Node, Parts

_STEP = 10
"""The work of trying an arc."""
_STEPS_A_WORD, _WIDE_STEPS_A_WORD = 40, 300
_WIDE = 100
"""A network with more rules than this has so many dead ends that one could use up the steps of a whole walk.

There a phrase gets more steps, and each of its parts only half of those that are left.
"""
_DEEPEST = 400
_NEW, _OLD = 3, 40
"""How many new phrases and remembered phrases an arc may try."""
_WAYS = 2
"""How many of them it goes on with, before the next arc has its turn."""
_SOUGHT = 4
"""How much likelier an arc is if it leads to a rule that is sought."""
_OWED, _BOUND, _FREE = 10, 1.5, 0.001
"""How much likelier a variable is that a binder above still lacks; any other pronoun below a binder; and the rest."""
_BINDER = 3
"""How much likelier a binder is, since many come to nothing."""

Kinds = tuple[str, ...]
"""Variables, each given by its kind."""


class Path(NamedTuple):
    """Part of the way through a subnet."""

    state: State
    position: int
    registers: Registers
    parts: Parts = ()
    words: tuple[str, ...] = ()
    phrases: tuple[Phrase, ...] = ()
    variables: Kinds = ()
    """Those that await a binder."""
    arcs: tuple[Link, ...] = ()


class Phrase(NamedTuple):
    bucket: Bucket
    """It holds just this derivation."""
    words: tuple[str, ...]
    phrases: tuple[Phrase, ...]
    variables: Kinds
    arcs: tuple[Link, ...]
    """All that were taken to make it."""

    def inside(self) -> Iterator[Phrase]:
        """This phrase, and all those in it."""
        stack = [self]
        while stack:
            yield (phrase := stack.pop())
            stack += phrase.phrases


class Room(NamedTuple):
    """How far a phrase may go."""

    end: int
    steps: float = inf
    depth: int = 0
    owed: Kinds | None = None
    """The variables that the binders above still lack. None if there is no binder."""


class Memory:
    """The phrases of one PUSH: the latest of each kind, which is a length and the LIFTR registers."""

    def __init__(self) -> None:
        self.latest: dict[Hashable, Phrase] = {}
        self.kinds: list[Hashable] = []
        self.useful: list[Hashable] = []

    def keep(self, phrase: Phrase, useful: bool = False) -> None:
        kind = len(phrase.words), *phrase.bucket.lifted.values()
        if kind not in self.latest:
            self.kinds.append(kind)
        if useful and kind not in self.useful:
            self.useful.append(kind)
        self.latest[kind] = phrase

    def some(self, random: Random) -> Iterator[Phrase]:
        """First those of a kind that has been part of a sentence."""
        for kinds in (self.useful, self.kinds):
            yield from map(self.latest.__getitem__, random.sample(kinds, min(len(kinds), _OLD)))


class Walk:
    def __init__(self, grammar: Grammar, task: Task, odds: Odds, random: Random, budget: Budget) -> None:
        self.grammar, self.task, self.odds, self.random, self.budget = grammar, task, odds, random, budget
        self.entry = task.network.entries[task.subnet or task.network.start]
        self.memories: dict[Hashable, Memory] = defaultdict(Memory)
        self.sought: set[Link] = set()
        """The arcs to favour."""
        self.leeway = inf
        """An arc is tried only so many times as often as its odds say. Or else a rare rule would stand in wherever the
        common ones lack room or do not agree."""
        self.steps = 0
        self.wide = grammar.positional and sum(len(odds.exits(each)) for each in task.network.entries.values()) > _WIDE

    def sentence(self, most_words: int) -> Phrase | None:
        """One try for a phrase that the task accepts."""
        accepts = self.task.accepts
        for phrase in islice(self._phrases(Call(self.entry.subnet, 0, self.task.sendr), Room(most_words)), _NEW):
            if phrase.words and (not accepts or accepts(phrase.bucket)):
                for each in phrase.inside():
                    self._memory(each.bucket.call).keep(each, useful=True)
                return phrase
        return None

    def _memory(self, call: Call) -> Memory:
        return self.memories[call.subnet.name, self.grammar.positional and call.start, *call.sent.items()]

    def _phrases(self, call: Call, room: Room) -> Iterator[Phrase]:
        """Depth first, for a number of steps in proportion to the room."""
        subnet = call.subnet
        steps: float = (_WIDE_STEPS_A_WORD if self.wide else _STEPS_A_WORD) * (room.end - call.start + 2)
        if self.wide:
            steps = min(steps, (room.steps - self.steps) / 2)
        room = Room(room.end, min(room.steps, self.steps + steps), room.depth + 1, room.owed)
        registers = {**subnet.registers, **self.task.everywhere, **call.sent, "start": call.start}
        stack = [self._onwards(Path(self.task.network.entries[subnet.name], call.start, registers), call, room)]
        while stack and self.steps < room.steps and room.depth < _DEEPEST:
            found = next(stack[-1], None)
            if isinstance(found, Path):
                stack.append(self._onwards(found, call, room))
            elif found:
                self._memory(call).keep(found)
                yield found
            else:
                stack.pop()

    def _onwards(self, path: Path, call: Call, room: Room) -> Iterator[Path | Phrase]:
        """Each arc that leaves enough room, in an order drawn by their weights."""
        left = room.end - path.position
        links = [link for link in path.state.links if self.odds.least(link) <= left and self.odds.weight(link)]
        if self.leeway < inf:
            bar = min(1, fsum(map(self.odds.weight, path.state.links))) / self.leeway
            links = [link for link in links if self.odds.weight(link) > bar * self.random.random()]
        if len(links) > 1:
            links.sort(key=lambda link: self.random.expovariate(self._weight(link, path, room)))
        for link in links:
            self.steps += 1
            self.budget.spend(_STEP)
            if link.kind is Pop:
                yield from self._pop(link, path, call)
            else:
                yield from islice(filter(None, self._follow(link, path, room)), _WAYS)

    def _weight(self, link: Link, path: Path, room: Room) -> float:
        weight = self.odds.weight(link)
        if leaves := self.grammar.leaves(link):
            owed = _without(room.owed or (), path.variables)
            weight *= _OWED if leaves[0] in owed else _BOUND if room.owed is not None and link.kind is Cat else _FREE
        elif self.grammar.binds(link):
            weight *= _BINDER / (1 + len(_without(room.owed or (), path.variables))) ** 2
        leads_on = link.target and not self.sought.isdisjoint(self.odds.exits(link.target))
        return weight * _SOUGHT if leads_on or link in self.sought else weight

    def _follow(self, link: Link, path: Path, room: Room) -> Iterator[Path | None]:
        """The path after each thing that the arc finds, or None if it refuses that."""
        if link.kind is Cat:
            yield from self._cat(link, path, room)
        elif link.kind is Wrd:
            yield self._taken(link, path, link.label, None, (link.label,))
        elif link.kind is Push:
            for phrase in self._push(link, path, room):
                yield self._taken(link, path, phrase.bucket, phrase.bucket, phrase.words, phrase)
        else:
            choices: list[Any] = list(islice(link.each(path.registers), _OLD)) if link.each else [None]
            for choice in self.random.sample(choices, len(choices)):
                held, star = choice if link.kind is Vir else (None, choice)
                yield self._taken(link, path, star, held)

    def _cat(self, link: Link, path: Path, room: Room) -> Iterator[Path | None]:
        left = room.end - path.position - self.odds.fewest[link.target]
        for text, sense in self.odds.some_words(link.label, self.random):
            if sense.length <= left:
                lexeme = self.grammar.placed(sense, path.position)
                yield self._taken(link, path, lexeme, lexeme, tuple(text.split()))

    def _push(self, link: Link, path: Path, room: Room) -> Iterator[Phrase]:
        sent = link.sendr(path.registers) if link.sends else link.sendr
        if sent is None:
            return
        call, fewest = Call(link.callee.subnet, path.position, sent), self.odds.fewest[link.callee]
        left = int(room.end - path.position - self.odds.fewest[link.target])
        shares = self.odds.reads(link.target) and not self.grammar.probabilistic
        memory = self._memory(call)
        if (binds := self.grammar.binds(link)) or room.owed:
            room = room._replace(owed=_without(room.owed or (), path.variables) + binds)
        wraps = call.start == path.registers["start"] and call.subnet is link.source.subnet
        for turn in range(1 if wraps else _NEW):
            share = self.random.randint(min(int(fewest) or 1, left), left) if shares else left
            if phrase := next(self._phrases(call, room._replace(end=path.position + share)), None):
                yield phrase
            if not turn:
                yield from (old for old in memory.some(self.random) if len(old.words) <= left)
            if not phrase:
                return

    def _taken(
        self, link: Link, path: Path, star: Any, part: Node | None, words: tuple[str, ...] = (), *phrases: Phrase
    ) -> Path | None:
        if (registers := _after(link, path.registers, star)) is None:
            return None
        parts = path.parts
        if link.place is not Place.HELD:
            parts = (*parts, part) if link.place is Place.LAST else (part, *parts)
        if link.build is not None:
            parts = (Node([(link.build(registers) if link.computed else link.build, parts)]),)
        variables, arcs = path.variables + self.grammar.leaves(link), (*path.arcs, link)
        for phrase in phrases:
            variables += _without(phrase.variables, self.grammar.binds(link))
            arcs += phrase.arcs
        position, words = path.position + len(words), path.words + words
        return Path(link.target, position, registers, parts, words, path.phrases + phrases, variables, arcs)

    def _pop(self, link: Link, path: Path, call: Call) -> Iterator[Phrase]:
        if (registers := _after(link, path.registers, None)) is not None:
            operation = link.build(registers) if link.computed else link.build
            # The cost of a rule that the registers choose is known only now.
            if not link.computed or self.random.random() < self.odds.chance(operation):
                bucket = Bucket(call, path.position, {name: registers.get(name) for name in call.subnet.liftr})
                bucket.edges.append((operation, path.parts))
                yield Phrase(bucket, path.words, path.phrases, path.variables, (*path.arcs, link))


def _after(link: Link, registers: Registers, star: Any) -> Registers | None:
    """The registers after an arc's actions. None if they fail, or its test does."""
    if link.test and not link.test(registers, star):
        return None
    changes = link.setr(registers, star) if link.setr else {}
    return None if changes is None else {**registers, **changes}


def _without(kinds: Kinds, others: Kinds) -> Kinds:
    return tuple((Counter(kinds) - Counter(others)).elements()) if kinds and others else kinds
