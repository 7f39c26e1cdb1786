"""From a draft to its text, by the rules' own patterns. They give each word its case, its form and its number.

Their other features only rank readings or keep out odd sentences, and a formula may be as odd as it likes.
"""

import re
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from types import EllipsisType

from atn.derivations.grammar import Settings
from atn.engine.budget import Budget
from atn.grammars.english.grammar import English
from atn.reasoning.saying.drafts import Bracketed, Draft, Gap, Leaf, Phrase, UnsayableError
from atn.rules.book import Gaps, Part, Pattern, Word
from atn.rules.features import Agreement
from atn.rules.spelling import Node, Speller

VERBATIM = "\ue000"
"""Before a letter or a number. It keeps the name *a* from being taken for an article, or given a capital."""
_INFLECTION = ("case", "form", "agr")
_VOWEL_LETTER = re.compile(rf"\b([Aa]) {VERBATIM}(?=[aefhilmnorsx]\d*\b)", re.IGNORECASE)
_Shape = tuple[str | EllipsisType | None, ...]
"""A phrase's items, with None for each part."""


class Spelling:
    def __init__(self, grammar: English) -> None:
        self.grammar, self.book = grammar, grammar.book
        self.kept = self.book.features.fields(_INFLECTION)
        self.patterns = lru_cache(maxsize=None)(self._patterns)

    def text(self, draft: Draft, budget: Budget) -> str:
        """With a capital, and no final stop. Raises UnsayableError if a word lacks the form that is needed."""
        node, speller = self._node(draft), Speller(self.book, {}, Settings(budget=budget))
        phrases = speller.alone(node, node.rules[0].category)
        if not phrases:
            raise UnsayableError
        text = self.grammar.joined(speller.words(phrases[0]))
        text = re.sub(r"\ban other\b", "another", text)
        text = re.sub(r"^(\(*)(\w)", lambda start: start[1] + start[2].upper(), text)
        return _VOWEL_LETTER.sub(r"\1n ", text).replace(VERBATIM, "")

    def _node(self, draft: Draft) -> Node:
        match draft:
            case Leaf(forms):
                return Node([replace(word, spellings=tuple(self._inflected(word))) for word in forms])
            case Gap():
                return Node([Word("gap", (), "T", spellings=(("", 0),))])
            case Phrase(rule, items):
                shape = tuple([item if isinstance(item, str | EllipsisType) else None for item in items])
                return Node(self.patterns(rule, shape), tuple([self._node(part) for part in draft.parts]))
            case Bracketed(inside):
                node = self._node(inside)
                return Node(
                    [replace(each, symbols=("(", *each.symbols, ")")) for each in _patterns(node)], node.children
                )
        raise AssertionError("a draft must have its pronouns before it is spelt")

    def _inflected(self, word: Word) -> Iterator[tuple[str, int]]:
        return ((text, bits & self.kept) for text, bits in word.spellings)

    def _patterns(self, rule: str, shape: _Shape) -> list[Pattern]:
        """Of those that ask for the same forms, the cheapest."""
        found: dict[Hashable, Pattern] = {}
        for pattern in sorted(self.book.patterns, key=lambda pattern: pattern.cost):
            if pattern.name == rule and not pattern.term and (symbols := self._worded(pattern.symbols, shape)):
                fixed = pattern.fixed & self.kept
                forms = [each if isinstance(each, str) else (each.category, each.agreement.fixed) for each in symbols]
                found.setdefault((pattern.category, fixed, *forms), replace(pattern, symbols=symbols, fixed=fixed))
        assert found, f"english has no rule {rule} with the words {shape}"
        return list(found.values())

    def _worded(self, symbols: Sequence[str | Part], shape: _Shape) -> tuple[str | Part, ...]:
        """A pattern's symbols if they have this shape, and else none. A part with no letter takes the shape's words."""
        rest, found = list(symbols), list[str | Part]()
        for item in shape:
            first = rest[0] if rest else None
            if isinstance(first, Part) and first.child is not None:
                if item is not None:
                    return ()
                agreement = Agreement(first.agreement.fixed & self.kept, first.agreement.shared)
                found.append(Part(first.category, agreement, sum(isinstance(each, Part) for each in found), Gaps.MAY))
                del rest[0]
            elif first is None or item is None:
                return ()
            elif isinstance(first, Part) or item is ...:
                found.append(str(first) if item is ... else item)
                del rest[0]
            elif rest[: len(words := item.split())] == words:
                found += words
                del rest[: len(words)]
            else:
                return ()
        return () if rest else tuple(found)


def _patterns(node: Node) -> list[Pattern]:
    return [rule for rule in node.rules if isinstance(rule, Pattern)]
