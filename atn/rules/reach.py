"""What can be told of a book's rules without a sentence: where gaps can go, and which rules can never be used."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from atn.rules.book import Book, Gaps, Part, Pattern
from atn.rules.features import Bits


def gap_holders(book: Book) -> dict[str, set[str]]:
    """For each category that some rule lacks, the categories that can have such a gap inside them."""
    parts = [(pattern.category, part) for pattern in book.patterns for part in pattern.placed]
    lacked = [part.bound.category for _, part in parts if part.bound and part.bound.is_gap]

    def holders(gap: str) -> set[str]:
        direct = {whole for whole, part in parts if part.category == gap and part.gaps in (Gaps.MAY, Gaps.IS)}
        return _above(direct, [(part.category, whole) for whole, part in parts if part.gaps in (Gaps.MAY, Gaps.MUST)])

    return {gap: holders(gap) for gap in dict.fromkeys(lacked)}


def beginning_with(book: Book, category: str) -> set[str]:
    """The categories whose phrases can begin with one of this category, and that category."""
    firsts = [(first, pattern.category) for pattern in book.patterns for first in pattern.symbols[:1]]
    return _above({category}, [(first.category, whole) for first, whole in firsts if isinstance(first, Part)])


def _above(categories: set[str], steps: Iterable[tuple[str, str]]) -> set[str]:
    """These categories, and all that the steps from a part to its whole lead to."""
    wholes: dict[str, set[str]] = defaultdict(set)
    for part, whole in steps:
        wholes[part].add(whole)
    found = set(categories)
    while categories := {whole for part in categories for whole in wholes[part]} - found:
        found |= categories
    return found


def useless(book: Book, words: Iterable[tuple[str, Bits]]) -> Iterator[tuple[Pattern, str]]:
    """Each rule that no sentence can use, with the cause. `words` are the categories and features that words have.

    All that a category's phrases rule out is taken together, so a rule may be useless and not be named.
    """
    made: dict[str, Bits] = {}
    for category, bits in words:
        made[category] = made.get(category, -1) & bits
    while sum(_widen(made, each.category, _result(each, made, book)) for each in book.patterns):
        pass
    wanted: dict[str, Bits] = {}
    for goal in book.goals(book.start):
        _widen(wanted, *goal)
    while sum(_widen(wanted, *want) for each in book.patterns for want in _wants(each, wanted, book)):
        pass
    holders = gap_holders(book)
    for pattern in book.patterns:
        category, result = pattern.category, _result(pattern, made, book)
        if category not in wanted:
            yield pattern, f"no rule leads from {book.start} to {category}"
        elif result is None:
            lacking = [part for part in _needed(pattern) if _after(0, part, made, book) is None]
            described = [book.described(part.category, part.agreement.fixed) for part in lacking]
            yield pattern, f"no word or rule gives {described[0]}" if described else "its parts can never agree"
        elif book.features.clash(result | wanted[category]):
            yield pattern, f"no rule takes {book.described(category, result)}"
        else:
            yield from ((pattern, cause) for cause in _impossible_gaps(pattern, holders))


def _impossible_gaps(pattern: Pattern, holders: Mapping[str, set[str]]) -> Iterator[str]:
    for part in pattern.placed:
        if part.gaps is Gaps.IS and part.category not in holders:
            yield f"no rule has a part that is lacking {part.category}"
        if part.bound and part.bound.is_gap and part.category not in holders[part.bound.category]:
            yield f"no phrase of {part.category} can have a gap of {part.bound.category}"


def _widen(known: dict[str, Bits], category: str, bits: Bits | None) -> bool:
    """Let a category have these features too. Returns whether that is news."""
    before = known.get(category, -1)
    if bits is not None:
        known[category] = before & bits
    return known.get(category, -1) != before


def _needed(pattern: Pattern) -> list[Part]:
    return [part for part in (pattern.term, *pattern.placed) if part and part.gaps is not Gaps.IS]


def _after(context: Bits, part: Part, made: Mapping[str, Bits], book: Book) -> Bits | None:
    return part.agreement.after(context, made[part.category], book.features) if part.category in made else None


def _result(pattern: Pattern, made: Mapping[str, Bits], book: Book) -> Bits | None:
    context: Bits | None = 0
    for part in _needed(pattern):
        context = None if context is None else _after(context, part, made, book)
    return None if context is None else pattern.result(context, book.features)


def _wants(pattern: Pattern, wanted: Mapping[str, Bits], book: Book) -> Iterator[tuple[str, Bits]]:
    context = wanted.get(pattern.category)
    if context is not None and pattern.result(context, book.features) is not None:
        yield from ((part.category, part.agreement.wanted(context)) for part in pattern.placed)
