"""Likely slips in feature values: one that a test asks for and nothing sets, and one that is set and never tested.

Each symbol is followed from where it is written, through registers and features, to the tests and trees that it can
reach. Paths are not told apart, so a symbol is reported only if it is idle on all of them.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lark import Token

from atn.grammars.network_files.layout import SETTING, WrittenArc
from atn.grammars.network_files.syntax import NetworkSource, Syntax, unquoted
from atn.grammars.network_files.word_lists import ListedSense

_COMPARISONS = ("same", "different", "agrees", "common")
_GIVEN = ("root", "word")
"""The features that every word has."""


class _Symbol(NamedTuple):
    text: str
    origin: str | int
    """The category of the words that have it, or the place of the form that sets it."""
    feature: str = ""


class Symbols:
    def __init__(self, source: NetworkSource, senses: Sequence[ListedSense], arcs: Sequence[WrittenArc]) -> None:
        self.source, self.arcs = source, arcs
        self.features, self.registers = defaultdict[str, set[_Symbol]](set), defaultdict[str, set[_Symbol]](set)
        for sense in senses:
            for name, values in sense.features:
                self.features[name].update(_Symbol(str(value), sense.rule.category, name) for value in values)
        places = dict.fromkeys((*SETTING, "SENDR"), self.registers) | {"LIFTR": self.features}
        self.actions = [
            (arc, clause, places[clause.kind][str(clause.name)])
            for arc in arcs
            for clause in arc.clauses
            if clause.kind in places
        ]
        size = -1
        while size != (size := sum(len(held) for _, _, held in self.actions)):
            for arc, clause, held in self.actions:
                held |= self._symbols(clause.form, arc)

    def check(self) -> None:
        used: set[_Symbol] = set()
        for arc in self.arcs:
            for form in self._taken_whole(arc):
                used |= self._symbols(form, arc)
            for comparison in (found for kind in _COMPARISONS for found in arc.find(kind)):
                used |= self._compared(comparison, arc)
        for name, symbol, place in self._written():
            if symbol not in used:
                self.source.remark(place, f"nothing tests the value {symbol.text} of {name}")
                used.add(symbol)

    def _symbols(self, form: Syntax, arc: WrittenArc) -> set[_Symbol]:
        """Those that a form may give."""
        match form.data:
            case "symbol":
                return {_Symbol(unquoted(form.children[0]), form.meta.start_pos)}
            case "star" if arc.kind in ("WRD", "MEM"):
                return {_Symbol(unquoted(label), arc.head.meta.start_pos) for label in arc.labels}
            case "register":
                return self.registers[form.children[0]]
            case "getf":
                return self.features[form.children[1]]
            case "joined" | "common":
                return {symbol for child in form.children for symbol in self._symbols(child, arc)}
        return set()

    def _taken_whole(self, arc: WrittenArc) -> Iterator[Syntax]:
        """The forms in which any symbol counts: they go into a tree, or are tested for being there."""
        yield from filter(None, [arc.value])
        for form in (*arc.find("build"), *arc.find("filled")):
            yield from (child for child in form.children if isinstance(child, Syntax))

    def _compared(self, comparison: Syntax, arc: WrittenArc) -> set[_Symbol]:
        """The symbols that can meet their like here. One that the comparison itself names must be able to."""
        sides = [child for child in comparison.children if isinstance(child, Syntax)]
        met = set()
        for side in sides:
            rest = [other for other in sides if other is not side]
            own, origins = self._symbols(side, arc), defaultdict[str, set[object]](set)
            for text, origin, _ in (symbol for other in rest for symbol in self._symbols(other, arc)):
                origins[text].add(origin)
            # A noun's value is not tested by being like itself, unless only nouns are compared.
            alone = len({symbol.origin for symbol in own}.union(*origins.values())) == 1
            met |= {symbol for symbol in own if alone or origins[symbol.text] - {symbol.origin}}
            if comparison.data != "common":
                for form in [side, *side.children * (side.data == "joined")]:
                    if form.data == "symbol" and not origins[unquoted(form.children[0])]:
                        self._never(form, rest[0])
        return met

    def _never(self, symbol: Syntax, other: Syntax) -> None:
        held = (*self.features.values(), *self.registers.values())
        elsewhere = any(text == unquoted(symbol.children[0]) for symbols in held for text, *_ in symbols)
        holder = f"{self.source.quote(other)} never" if elsewhere else "no feature or register ever"
        self.source.remark(symbol, f"{holder} holds {symbol.children[0]}")

    def _written(self) -> Iterator[tuple[str, _Symbol, Syntax | Token]]:
        """Each value that an entry or an action gives, with the name of its feature or register, and its place."""
        for section in self.source.all("words"):
            for name, *values in (feature.children for feature in section.find("feature")):
                for value in (values or [name]) * (name not in _GIVEN):
                    yield name, _Symbol(unquoted(value) if values else "yes", str(section.children[1]), name), value
        for arc, clause, _ in self.actions:
            for form in [clause.form, *clause.form.children * (clause.form.data == "joined")]:
                if form.data == "symbol":
                    yield from ((str(clause.name), symbol, form) for symbol in self._symbols(form, arc))
