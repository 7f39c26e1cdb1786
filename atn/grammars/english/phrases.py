"""A derivation as discourse needs it: each phrase with its features, its place in the text and what is above it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from operator import and_

from atn.derivations.values import Value
from atn.rules.book import Book, Part, Pattern, Word
from atn.rules.features import Bits
from logic.terms import Var


class Phrase:
    """`part` is what its parent's rule says of it. `start` and `end` count leaves, in the order of the text."""

    def __init__(self, value: Value, book: Book, parent: Phrase | None = None, part: Part | None = None) -> None:
        self.value, self.rule, self.book, self.parent, self.part = value, value.use.rule, book, parent, part
        self.category, self.bits, self.start, self.end = self.rule.category, 0, 0, 0
        parts: list[Part | None] = [None] * len(value.parts)
        if isinstance(self.rule, Pattern):
            for each in filter(None, (self.rule.term, *self.rule.placed)):
                if each.child is not None:
                    parts[each.child] = each
        self.children = [Phrase(child, book, self, each) for child, each in zip(value.parts, parts, strict=True)]

    def has(self, *values: str) -> bool:
        """Whether it can have these values. Several values of one feature are alternatives."""
        return not self.book.features.clash(self.bits | self.book.stated(self.category, values))

    def surely(self, *values: str) -> bool:
        """Whether it can have no others of their feature."""
        wanted = self.book.stated(self.category, values)
        return bool(wanted) and self.bits & wanted == wanted

    def is_made_by(self, *rules: str) -> bool:
        """A word may have the name of a rule, as *content* and *law* do."""
        return not self.rule.is_word and self.rule.name in rules

    def field(self, *features: str) -> Bits:
        return self.bits & self.book.features.fields(features)

    def ancestors(self) -> Iterator[Phrase]:
        phrase = self.parent
        while phrase:
            yield phrase
            phrase = phrase.parent

    def contains(self, other: Phrase) -> bool:
        return self is other or self in other.ancestors()

    def up_to(self, top: Phrase) -> list[Phrase]:
        """This phrase and those above it that are below the top."""
        path = [self, *self.ancestors()]
        return path[: path.index(top)]

    @property
    def is_stored(self) -> bool:
        """Whether it is a term that the parse has quantified in."""
        return bool(self.parent and self.part is getattr(self.parent.rule, "term", False))

    def shares_subject(self) -> bool:
        """Whether it is a verb phrase that has the subject of the verb phrase above it."""
        if not (self.parent and self.part and self.category == self.parent.category == "IV"):
            return False
        agr = self.book.features["agr"].field
        return any(not height and fields & agr for height, fields in self.part.agreement.shared)


def phrases_of(value: Value, book: Book) -> list[Phrase]:
    """All the phrases of a derivation, in the order in which they end. The whole is last."""
    root, found = Phrase(value, book), list[Phrase]()
    _gather(root, {}, found, 0)
    _share(root)
    return found


def _gather(phrase: Phrase, stored: dict[Var, Phrase], found: list[Phrase], start: int) -> int:
    """Find each phrase's place and its features from below. A stored term is where its variable is."""
    rule, variables = phrase.value.use
    phrase.start = end = start
    if isinstance(rule, Pattern):
        if rule.term:
            stored = {**stored, variables[0]: phrase.children[0]}
        for part in rule.placed:
            end = end if part.child is None else _gather(phrase.children[part.child], stored, found, end)
        phrase.bits = rule.result(_context(phrase, 0), phrase.book.features) or 0
    elif isinstance(rule, Word):
        phrase.bits, end = reduce(and_, [bits for _, bits in rule.spellings]), start + 1
    elif term := stored.get(variables[0]):
        end = _gather(term, stored, found, start)
        phrase.bits = term.bits
    phrase.end = end
    found.append(phrase)
    return end


def _share(phrase: Phrase) -> None:
    """Give each part what the rest of the derivation tells of it, such as the gender of a verb phrase's subject."""
    context = _context(phrase, phrase.bits)
    for child in phrase.children:
        if child.part:
            bits = child.bits | child.part.agreement.wanted(context) & phrase.book.categories[child.category].fields
            child.bits = child.bits if phrase.book.features.clash(bits) else bits
        _share(child)


def _context(phrase: Phrase, context: Bits) -> Bits:
    for child in phrase.children:
        if child.part and not child.is_stored:
            context = child.part.agreement.after(context, child.bits, phrase.book.features) or context
    return context
