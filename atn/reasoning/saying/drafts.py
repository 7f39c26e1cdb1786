"""A sentence before it is spelt: a tree of `english`'s rules, in which what refers is still open."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from types import EllipsisType

from atn.rules.book import Word
from logic.terms import Term, Var

_CLAUSAL = (
    "S3", "S7", "S7/object", "ask", "aware", "being-such", "content", "extraposed", "final", "for-every", "relative",
    "restricted", "subordinate", "such-that", "wonder",
)  # fmt: skip
_INFINITIVAL = ("S7/small", "S8", "S8/object", "able")


@dataclass(frozen=True, eq=False)
class Leaf:
    """The forms of one word. The rules choose among them."""

    forms: tuple[Word, ...]


class Phrase:
    """A rule's name, with its words and parts in the order of the sentence. `...` is whichever word agrees."""

    __match_args__ = ("rule", "items")

    def __init__(self, rule: str, *items: Draft | str | EllipsisType) -> None:
        self.rule, self.items = rule, items

    @property
    def parts(self) -> list[Draft]:
        return [item for item in self.items if not isinstance(item, str | EllipsisType)]

    def with_parts(self, parts: list[Draft]) -> Phrase:
        new = iter(parts)
        return Phrase(self.rule, *[item if isinstance(item, str | EllipsisType) else next(new) for item in self.items])


@dataclass(frozen=True, eq=False)
class Introduction:
    """The noun or the term that brings in a variable: `plain`, or with a letter if pronouns would not be clear."""

    variable: Var
    plain: Draft
    lettered: Draft


@dataclass(frozen=True, eq=False)
class Letter:
    """A variable's letter, after the noun if it has one: *man x*."""

    variable: Var
    noun: Leaf | None


@dataclass(frozen=True, eq=False)
class Mention:
    """A name or a variable. `subject` is that of the verb whose object it is."""

    referent: Term
    subject: Term | None = None


@dataclass(frozen=True, eq=False)
class The:
    """The article of a description. It is *the only* where *the* would seem to take up an earlier term."""

    variable: Var


@dataclass(frozen=True)
class Gap:
    """The place that a relative clause or a question is about."""


@dataclass(frozen=True, eq=False)
class Bracketed:
    inside: Draft


Draft = Leaf | Phrase | Introduction | Letter | Mention | The | Gap | Bracketed


class UnsayableError(Exception):
    """This construction cannot say the formula, and another must be tried."""


def walk(draft: Draft) -> Iterator[Draft]:
    """Each part, in the order of the sentence."""
    yield draft
    if isinstance(draft, Introduction | Bracketed):
        yield from walk(draft.plain if isinstance(draft, Introduction) else draft.inside)
    elif isinstance(draft, Phrase):
        for part in draft.parts:
            yield from walk(part)


def is_open(draft: Draft) -> bool:
    """Whether it ends in a clause or an infinitive, which what follows could be taken to belong to."""
    return _ends_in(draft, (*_CLAUSAL, *_INFINITIVAL))


def ends_in_clause(draft: Draft) -> bool:
    return _ends_in(draft, _CLAUSAL)


def _ends_in(draft: Draft, rules: tuple[str, ...]) -> bool:
    if isinstance(draft, Introduction):
        return _ends_in(draft.plain, rules)
    return isinstance(draft, Phrase) and bool(draft.parts) and (draft.rule in rules or _ends_in(draft.parts[-1], rules))


def paired(draft: Draft) -> Draft:
    """A conjunction with *both*, which shows where it begins. Any other draft is unchanged."""
    if not (isinstance(draft, Phrase) and draft.rule in ("S11", "S12") and draft.items[1] in ("and", ", and")):
        return draft
    first, second = draft.parts
    needs_brackets = draft.rule == "S11" and isinstance(first, Phrase) and is_open(first)
    return Phrase(draft.rule, "both", Bracketed(first) if needs_brackets else first, "and", second)
