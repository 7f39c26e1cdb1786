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

_ATOM, _RECORD = Kind.ATOM, Kind.RECORD
_A_RECORD = object()
"""To the quick check, a record is one more value, which no atom equals."""


def atoms(graph: Graph, root: int, path: tuple[str, ...] = ()) -> list[tuple[tuple[str, ...], Hashable]]:
    """The paths of one or two features from a record that have a value, each with that value."""
    _, names, arcs = graph[root]
    found: list[tuple[tuple[str, ...], Hashable]] = [] if SLASH in names else [((*path, SLASH), False)]
    for name, arc in zip(names, arcs, strict=True):
        kind, value, _ = graph[arc]
        if kind is _ATOM:
            found.append(((*path, name), value))
        elif kind is _RECORD:
            found.append(((*path, name), _A_RECORD))
            if not path:
                found += atoms(graph, arc, (name,))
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
        self._defined = defaultdict[Hashable, Places](int)
        self._having = defaultdict[Hashable, Places](int)
        """The daughters that have any value at a path; and those that have a certain value there."""
        for number, production in enumerate(productions):
            if len(production.daughters) != 1 or not production.daughters[0].is_word:
                self._enter(number, production, graphs[number])
        self._fed: dict[int, Places] = {}
        self._before: dict[str, Places] = {}
        self._arriving: dict[Dot, Places] = {}

    def _enter(self, number: int, production: WrittenProduction, graph: Graph) -> None:
        self.firsts[number], roots = len(self.owners), iter(graph[0].arcs[1:])
        for daughter in production.daughters:
            place = 1 << len(self.owners)
            self.owners.append(number)
            self._named[daughter.is_word, daughter.name] |= place
            for path, value in () if daughter.is_word else atoms(graph, next(roots)):
                self._defined[path] |= place
                self._having[path, value] |= place
        self.ends |= 1 << len(self.owners)
        self.owners.append(number)

    def suited(self, graph: Graph, root: int = 0) -> Places:
        """The daughters that pass the quick check with a category."""
        clashing = 0
        for atom in atoms(graph, root):
            clashing |= self._defined.get(atom[0], 0) ^ self._having.get(atom, 0)
        return ~clashing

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
            self._fed[number] = self._named.get((False, name), 0) & self.suited(graph, graph[0].arcs[0])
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
