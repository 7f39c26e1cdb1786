"""Two filters that spare most unifications (Kiefer, Krieger, Carroll and Malouf 1999). Neither loses a parse.

The *quick check* compares the atoms near the roots of two structures. The *left corner* drops a production whose next
daughter cannot begin with the next word, by the quick check between mothers and daughters.

Both test all the productions at once. Each daughter has a bit, its *place*, and after the last there is one for the
production's end. So a set of places is a number, and `<< 1` moves each on by a daughter. The productions of single
words have no places, so these numbers do not grow with the lexicon.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

from atn.engine.interpreter import Token
from atn.grammars.phrase_structure.features import SLASH, Graph, Kind
from atn.grammars.phrase_structure.network import Dot
from atn.grammars.phrase_structure.reading import WrittenProduction

Places = int
EVERYWHERE: Places = -1

_DEPTH = 2
"""How long a path of features the quick check follows."""
_ATOM, _RECORD = Kind.ATOM, Kind.RECORD
_A_RECORD = object()
"""To the quick check, a record is one more value, which no atom equals."""


class _Check:
    """What the daughters have at one path of features: `defined` have some value, and `having` says which."""

    __slots__ = ("below", "defined", "having")

    def __init__(self) -> None:
        self.defined: Places = 0
        self.having: dict[Hashable, Places] = {}
        self.below: dict[str, _Check] = {}

    def enter(self, place: Places, graph: Graph, record: int, depth: int = _DEPTH) -> None:
        for name, value, arc in _values(graph, record):
            check = self.below.get(name) or self.below.setdefault(name, _Check())
            check.defined |= place
            check.having[value] = check.having.get(value, 0) | place
            if value is _A_RECORD and depth > 1:
                check.enter(place, graph, arc, depth - 1)

    def clashing(self, graph: Graph, record: int) -> Places:
        places = 0
        for name, value, arc in _values(graph, record):
            if check := self.below.get(name):
                places |= check.defined ^ check.having.get(value, 0)
                if value is _A_RECORD and check.below:
                    places |= check.clashing(graph, arc)
        return places


def _values(graph: Graph, record: int) -> list[tuple[str, Hashable, int]]:
    """Each feature that has an atom or a record, with that and its cell. No slash is a slash that is False."""
    _, names, arcs = graph[record]
    found: list[tuple[str, Hashable, int]] = [] if SLASH in names else [(SLASH, False, record)]
    for name, arc in zip(names, arcs, strict=True):
        cell = graph[arc]
        if cell.kind is _ATOM:
            found.append((name, cell.label, arc))
        elif cell.kind is _RECORD:
            found.append((name, _A_RECORD, arc))
    return found


def each_place(places: Places) -> Iterator[int]:
    """From the first production to the last."""
    digits = f"{places:b}"
    last = at = len(digits)
    while (at := digits.rfind("1", 0, at)) >= 0:
        yield last - 1 - at


class Filters:
    """For one grammar. What it remembers depends on that alone, so parses and threads can share it."""

    def __init__(self, productions: Sequence[WrittenProduction], graphs: Sequence[Graph]) -> None:
        self.productions, self.graphs = productions, graphs
        self.owners: list[int] = []
        """The number of the production that each place is in."""
        self.firsts: dict[int, int] = {}
        """The first place of each production."""
        self.ends: Places = 0
        self._named = defaultdict[tuple[bool, str], Places](int)
        """By whether the daughter is a word, and its name."""
        self._check = _Check()
        for number, production in enumerate(productions):
            if len(production.daughters) != 1 or not production.daughters[0].is_word:
                self._enter(number, production, graphs[number])
        self._fed: dict[int, Places] = {}
        self._shared: dict[Places, Places] = {}
        """Many productions feed the same places, and in a large grammar those take much memory."""
        self._before: dict[str, Places] = {}
        self._arriving: dict[Dot, Places] = {}

    def _enter(self, number: int, production: WrittenProduction, graph: Graph) -> None:
        self.firsts[number], roots = len(self.owners), iter(graph[0].arcs[1:])
        for daughter in production.daughters:
            place = 1 << len(self.owners)
            self.owners.append(number)
            self._named[daughter.is_word, daughter.name] |= place
            if not daughter.is_word:
                self._check.enter(place, graph, next(roots))
        self.ends |= 1 << len(self.owners)
        self.owners.append(number)

    def suited(self, graph: Graph, root: int = 0) -> Places:
        """The daughters that pass the quick check with a category."""
        return ~self._check.clashing(graph, root)

    def arriving(self, dot: Dot) -> Places:
        """The daughters that the arc to a state reads."""
        if dot not in self._arriving:
            firsts = [self.firsts[number] for number in dot.through if number in self.firsts]
            self._arriving[dot] = sum([1 << first + dot.depth - 1 for first in firsts])
        return self._arriving[dot]

    def before(self, token: Token) -> Places:
        """The places from which a production may go on, if this is the next word."""
        if token.text not in self._before:
            places = self._named.get((True, token.text), 0)
            for senses in token.senses.values():
                for number in senses[0].features["productions"]:
                    places |= 0 if number in self.firsts else self._feeds(number)
            places = self._begun(places) | self.ends
            while more := places >> 1 & self._empty & ~places:
                places |= more
            self._before[token.text] = places
        return self._before[token.text]

    def _feeds(self, number: int) -> Places:
        """The daughters that a production's mother may be."""
        if number not in self._fed:
            graph, name = self.graphs[number], self.productions[number].mother.name
            places = self._named.get((False, name), 0) & self.suited(graph, graph[0].arcs[0])
            self._fed[number] = self._shared.setdefault(places, places)
        return self._fed[number]

    def _begun(self, places: Places) -> Places:
        """These daughters, and all that may begin with one of them."""
        done = 0
        while new := places & self._corners & ~done:
            done |= new
            for place in each_place(new):
                places |= self._feeds(self.owners[place])
        return places

    @cached_property
    def _empty(self) -> Places:
        """The daughters that may have no words."""
        empty = 0
        while True:
            more = 0
            for place in each_place(self._reached_over(empty) & self.ends):
                more |= self._feeds(self.owners[place])
            if more == empty:
                return empty
            empty = more

    @cached_property
    def _corners(self) -> Places:
        """The daughters that may have the first word of their production."""
        return self._reached_over(self._empty) & ~self.ends

    def _reached_over(self, passable: Places) -> Places:
        """The places that have only these daughters before them."""
        places = sum([1 << first for first in self.firsts.values()])
        while more := (places & passable) << 1 & ~places:
            places |= more
        return places
