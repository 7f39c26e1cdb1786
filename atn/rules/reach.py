"""What can be told of a book's rules without a sentence: where gaps can go, and which rules can never be used."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping

from atn.rules.book import Book, Gaps, Part, Pattern
from atn.rules.features import Bits


def gap_holders(book: Book) -> dict[str, set[str]]:
    """For each category that some rule lacks, the categories that can have such a gap inside them."""
    lacked = [part.bound.category for each in book.patterns for part in each.placed if part.bound and part.bound.is_gap]

    def holders(gap: str) -> set[str]:
        def holds(part: Part, found: set[str]) -> bool:
            is_gap = part.category == gap and part.gaps in (Gaps.MAY, Gaps.IS)
            return is_gap or (part.category in found and part.gaps in (Gaps.MAY, Gaps.MUST))

        return _closure(book, lambda pattern, found: any(holds(part, found) for part in pattern.placed))

    return {gap: holders(gap) for gap in dict.fromkeys(lacked)}


def beginning_with(book: Book, category: str) -> set[str]:
    """The categories whose phrases can begin with one of this category, and that category."""

    def begins(pattern: Pattern, found: set[str]) -> bool:
        return any(isinstance(first, Part) and first.category in {category, *found} for first in pattern.symbols[:1])

    return {category, *_closure(book, begins)}


def _closure(book: Book, belongs: Callable[[Pattern, set[str]], bool]) -> set[str]:
    found: set[str] = set()
    while more := {each.category for each in book.patterns if each.category not in found if belongs(each, found)}:
        found |= more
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
    wanted: dict[str, Bits] = {book.start: 0}
    while sum(_widen(wanted, *want) for each in book.patterns for want in _wants(each, wanted, book)):
        pass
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
