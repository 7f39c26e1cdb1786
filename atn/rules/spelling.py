"""From a tree to its words, by the rules' own patterns. This is what Montague's structural operations do.

A variable leaves a slot among the words. Its binder fills the slots: one with the term, if it quantifies in, and the
others with pronouns; or with nothing, if the variable is a gap.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import NamedTuple

from atn.derivations.grammar import Settings
from atn.derivations.uses import Rule, Use
from atn.derivations.values import Value
from atn.engine.budget import Budget
from atn.rules.binding import numbered
from atn.rules.book import Book, Gaps, Part, Pattern, Word
from atn.rules.features import Bits

_STEP = 4


@dataclass(frozen=True, eq=False)
class Node:
    """A node of a tree, with the words or patterns that it may be. No two binders have the same number."""

    rules: Sequence[Rule]
    children: tuple[Node, ...] = ()
    number: int | None = None
    """That of the variable that it binds or is."""


class Slot(NamedTuple):
    number: int
    category: str
    bits: Bits
    islands: tuple[Bits | None, ...] = ()
    """For each scope island around it, the features of the terms that may leave it."""


class Choice(NamedTuple):
    """What a binder did: at which of its slots the term stands, and the features of its pronouns."""

    number: int
    site: int
    bits: Bits


class Spelt(NamedTuple):
    bits: Bits
    pieces: tuple[str | Slot, ...] = ()
    choices: tuple[Choice, ...] = ()
    values: tuple[tuple[int, Value], ...] = ()
    """The derivations of the parts so far, each with its place in the tree; in the end, that of the whole."""


class _Binder(NamedTuple):
    number: int
    bits: Bits
    is_gap: bool


_Scope = tuple[_Binder, ...]


class Speller:
    """Where a word has several spellings that would do, the longest that is among the `preferred` is taken."""

    def __init__(
        self,
        book: Book,
        function_words: Mapping[str, Sequence[Word]],
        settings: Settings,
        preferred: Iterable[str] = (),
    ) -> None:
        self.book, self.clash, self.function_words, self.settings = book, book.features.clash, function_words, settings
        self.budget, self.preferred = settings.budget or Budget(), {text.casefold() for text in preferred}
        self.made: Mapping[int, Choice] = {}
        """The choices that must be made, by the number of the binder."""
        self.every_wording = False
        """Whether phrases that differ only in their words are all kept."""
        self.known: dict[tuple[Node, str, Bits, _Scope], list[Spelt]] = {}

    def phrases(self, node: Node, category: str, wanted: Bits = 0, scope: _Scope = ()) -> list[Spelt]:
        """One for each way that its features and its binders' choices can be."""
        key = node, category, wanted, scope
        if key not in self.known:
            found: dict[Hashable, Spelt] = {}
            for rule in node.rules:
                for phrase in self._ways(node, rule, wanted, scope) if rule.category == category else ():
                    self.budget.spend(_STEP + len(phrase.pieces) // _STEP)
                    found.setdefault(self._key(phrase), phrase)
            self.known[key] = list(found.values())
        return self.known[key]

    def _key(self, phrase: Spelt) -> Hashable:
        """The next word decides between a and an, so they are one wording."""
        wording = tuple(["a" if piece == "an" else piece for piece in phrase.pieces]) if self.every_wording else ()
        return phrase.bits, phrase.choices, wording

    def alone(self, node: Node, category: str, wanted: Bits = 0) -> list[Spelt]:
        """In the first form that it can have."""
        forms = (*self.book.categories[category].forms, 0)
        return next(filter(None, (self.phrases(node, category, form | wanted) for form in forms)), [])

    def words(self, phrase: Spelt) -> list[str]:
        """A free variable is he0 or him0."""
        return [word for piece in phrase.pieces for word in self._shown(piece).split()]

    def _shown(self, piece: str | Slot) -> str:
        if isinstance(piece, str):
            return piece
        name, inflected = self.book.variables[piece.category].rule.name, self.book.categories[piece.category].inflected
        forms = self._spellings([word for word in self.book.pronouns if word.name == name], piece.bits & inflected)
        return f"{forms[0][0] if forms else name}{piece.number}"

    def _spellings(self, words: Iterable[Word], wanted: Bits) -> list[tuple[str, Bits]]:
        found = [
            (text, bits | wanted) for word in words for text, bits in word.spellings if not self.clash(bits | wanted)
        ]
        return sorted(found, key=lambda spelling: -self._preferred_words(spelling[0]))

    def _preferred_words(self, text: str) -> int:
        words = text.casefold().split()
        return len(words) if self.preferred.issuperset(words) else 0

    def _ways(self, node: Node, rule: Rule, wanted: Bits, scope: _Scope) -> Iterator[Spelt]:
        if isinstance(rule, Word):
            leaf = ((0, Value(Use(rule), ())),)
            yield from (Spelt(bits, (text,), (), leaf) for text, bits in self._spellings([rule], wanted))
        elif isinstance(rule, Pattern):
            yield from self._applied(node, rule, wanted, scope)
        else:
            assert node.number is not None
            bits = reduce(or_, [binder.bits for binder in scope if binder.number == node.number], wanted)
            use = Use(rule, (numbered(self.book.variables[rule.category].gap, node.number),))
            if not self.clash(bits):
                yield Spelt(bits, (Slot(node.number, rule.category, bits),), (), ((0, Value(use, ())),))

    def _applied(self, node: Node, pattern: Pattern, wanted: Bits, scope: _Scope) -> Iterator[Spelt]:
        if pattern.result(wanted, self.book.features) is None:
            return
        begun = [Spelt(wanted)]
        for symbol in pattern.symbols:
            longer = (each for before in begun for each in self._continued(node, pattern, symbol, before, scope))
            first: dict[Hashable, Spelt] = {}
            for each in longer:
                self.budget.spend(_STEP * self.every_wording)
                first.setdefault(self._key(each), each)
            begun = list(first.values())
        bound = pattern.term or next((part.bound for part in pattern.placed if part.bound), None)
        variables = (numbered(self.book.variables[bound.category].gap, node.number),) if bound else ()
        for context, pieces, choices, values in begun:
            if (bits := pattern.result(context, self.book.features)) is not None and _gaps_fit(pattern, values, scope):
                value = Value(Use(pattern, variables), tuple([value for _, value in sorted(values, key=_first)]))
                yield Spelt(bits, pieces, choices, ((0, value),))

    def _continued(
        self, node: Node, pattern: Pattern, part: str | Part, before: Spelt, scope: _Scope
    ) -> Iterator[Spelt]:
        """The beginning of a pattern, with one more symbol. Its `bits` are the rule's context."""
        if isinstance(part, str):
            yield before._replace(pieces=(*before.pieces, part))
            return
        wanted = part.agreement.wanted(before.bits) & self.book.categories[part.category].fields
        found: Iterable[Spelt]
        if part.child is None:
            found = [Spelt(bits, (text,)) for text, bits in self._spellings(self.function_words[part.category], wanted)]
        elif pattern.term:
            found = self._quantified(node, pattern, wanted, before.bits, scope)
        elif part.bound:
            found = self._bound(node, part, wanted, before.bits, scope)
        else:
            found = self.phrases(node.children[part.child], part.category, wanted, scope)
        for bits, pieces, choices, values in found:
            if part.scope_island:
                pieces = tuple(
                    [p if isinstance(p, str) else p._replace(islands=(*p.islands, part.escaping)) for p in pieces]
                )
            if not pattern.term:
                values = tuple([(part.child or 0, value) for _, value in values])
            if (context := part.agreement.after(before.bits, bits, self.book.features)) is not None:
                yield Spelt(context, before.pieces + pieces, before.choices + choices, before.values + values)

    def _bound(self, node: Node, part: Part, wanted: Bits, context: Bits, scope: _Scope) -> Iterator[Spelt]:
        assert part.bound and part.child is not None and node.number is not None
        binder = _Binder(node.number, part.bound.agreement.wanted(context), part.bound.is_gap)
        for phrase in self.phrases(node.children[part.child], part.category, wanted, (*scope, binder)):
            slots = _slots(phrase, binder.number)
            if any(slot.category != part.bound.category for slot in slots.values()):
                continue
            if binder.is_gap and slots:
                yield _filled(phrase, dict.fromkeys(slots, ()))
            elif not binder.is_gap and (slots or self.settings.vacuous_relatives):
                yield from self._with_pronouns(phrase, binder, slots, {}, 0)

    def _quantified(self, node: Node, pattern: Pattern, wanted: Bits, context: Bits, scope: _Scope) -> Iterator[Spelt]:
        assert pattern.term and node.number is not None
        (term, inside), category = node.children, pattern.term.category
        gaps = {binder.number for binder in scope if binder.is_gap}
        if not isinstance(term.rules[0], Word | Pattern):
            return
        needed = pattern.term.agreement.wanted(context)
        for bits in dict.fromkeys(each.bits for each in self.phrases(term, category, needed, scope)):
            binder = _Binder(node.number, bits & ~self.book.categories[category].inflected, False)
            for phrase in self.phrases(inside, pattern.category, wanted, (*scope, binder)):
                slots = _slots(phrase, binder.number)
                for site, (place, slot) in enumerate(list(slots.items())[: None if self.settings.cataphora else 1]):
                    others = {other: slots[other] for other in slots if other != place}
                    trapped = any(escaping is None or self.clash(escaping | bits) for escaping in slot.islands)
                    if trapped or (pattern.placed[0].bound and not others):
                        continue
                    for spelt in self.phrases(term, category, slot.bits, scope):
                        if not any(_slots(spelt, gap) for gap in gaps):
                            values = (spelt.values[0], (1, phrase.values[0][1]))
                            whole = phrase._replace(choices=spelt.choices + phrase.choices, values=values)
                            yield from self._with_pronouns(whole, binder, others, {place: spelt.pieces}, site)

    def _with_pronouns(
        self,
        phrase: Spelt,
        binder: _Binder,
        slots: Mapping[int, Slot],
        fillers: Mapping[int, tuple[str | Slot, ...]],
        site: int,
    ) -> Iterator[Spelt]:
        assert self.book.terms
        agreeing, inflected = (
            self.book.variables[self.book.terms].agreeing,
            self.book.categories[self.book.terms].inflected,
        )
        kinds = [bits & agreeing for _, bits in self._spellings(self.book.pronouns, binder.bits & agreeing)]
        for kind in dict.fromkeys(kinds if slots else [0]):
            choice = Choice(binder.number, site, kind)
            found = {
                place: self._spellings(self.book.pronouns, kind | slot.bits & (agreeing | inflected))
                for place, slot in slots.items()
            }
            if all(found.values()) and self.made.get(binder.number, choice) == choice:
                pronouns = {place: (spellings[0][0],) for place, spellings in found.items()}
                yield _filled(phrase, {**fillers, **pronouns})._replace(choices=(*phrase.choices, choice))


def _first(pair: tuple[int, Value]) -> int:
    return pair[0]


def _slots(phrase: Spelt, number: int) -> dict[int, Slot]:
    return {place: p for place, p in enumerate(phrase.pieces) if isinstance(p, Slot) and p.number == number}


def _filled(phrase: Spelt, fillers: Mapping[int, tuple[str | Slot, ...]]) -> Spelt:
    pieces = [new for place, piece in enumerate(phrase.pieces) for new in fillers.get(place, (piece,))]
    return phrase._replace(pieces=tuple(pieces))


def _gaps_fit(pattern: Pattern, values: Sequence[tuple[int, Value]], scope: _Scope) -> bool:
    """Whether the gaps that are bound further out stand only in parts that may have them."""
    if not any(binder.is_gap for binder in scope):
        return all(part.gaps is not Gaps.IS for part in pattern.placed)
    gaps, children = {str(binder.number) for binder in scope if binder.is_gap}, dict(values)
    parts = [(part, children[part.child]) for part in pattern.placed if part.child is not None]
    having = [(part, value) for part, value in parts if _mentions(value, gaps)]
    if any(part.gaps is Gaps.IS and (value.parts or (part, value) not in having) for part, value in parts):
        return False
    if across := [(part, value) for part, value in parts if part.gaps is Gaps.MUST]:
        return not having or (having == across and all(value.parts for _, value in across))
    return len(having) <= 1 and all(part.gaps is not Gaps.NEVER for part, _ in having)


def _mentions(value: Value, numbers: set[str]) -> bool:
    is_one = value.use.rule.is_word and any(variable.name[1:] in numbers for variable in value.use.variables)
    return is_one or any(_mentions(part, numbers) for part in value.parts)
