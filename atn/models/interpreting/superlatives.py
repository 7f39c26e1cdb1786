"""Who the rivals in a superlative are, and how many of them come first."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from typing import Any

from atn.models.interpreting.common_words import HAVING, UNSAID
from atn.models.interpreting.forms import (
    All,
    Atom,
    Best,
    Comparison,
    Degree,
    Every,
    Form,
    No,
    Quantity,
    Ref,
    Some,
    The,
    Total,
    all_of,
    asserted,
    conjuncts,
    describes,
    free,
    rebuilt,
    replaced,
)


def ranked(node: Any, is_open: bool) -> Any:
    """*The three oldest* are three, and *the oldest employees of the departments* are those of each."""
    node = rebuilt(node, lambda child: ranked(child, is_open))
    if isinstance(node, Best) and node.is_plural:
        for part in conjuncts(node.body):
            if isinstance(part, Some) and not any(describes(each, part.ref) for each in conjuncts(part.body)):
                tied = [each for each in conjuncts(part.body) if node.ref in free(each)]
                best = replace(node, body=replaced(node.body, part, all_of(tied)), is_plural=False)
                return Some(part.ref, all_of([*(each for each in conjuncts(part.body) if each not in tied), best]))
    if isinstance(node, All):
        for part in node.parts:
            if (places := _places(part)) is not None:
                return _top(replaced(node, part, All()), places)
    if is_open and isinstance(node, Comparison) and (most := _bare_most(node)):
        return most
    return node


def _places(form: Form) -> int | None:
    """Of *the three oldest*, 3. English says that the oldest are three."""
    match form:
        case Comparison(Total(_, ref, body), "=", Quantity(Fraction() as value)) if not free(form):
            if all(isinstance(part, Best) and part.is_plural and part.ref is ref for part in conjuncts(body)):
                return int(value)
    return None


def _top(node: Any, places: int) -> Any:
    if isinstance(node, Best) and node.is_plural:
        return replace(node, places=places)
    return rebuilt(node, lambda child: _top(child, places))


def _bare_most(comparison: Comparison) -> Best | None:
    """*Which state has most rivers* asks for no majority."""
    left, right = comparison.left, comparison.right
    if isinstance(left, Total) and isinstance(right, Total) and comparison.sign == ">" and len(free(left)) == 1:
        *noun, last = conjuncts(left.body)
        denied = conjuncts(replaced(right.body, right.ref, left.ref))[-1]
        if noun and isinstance(last, Atom) and last.arguments[-1] is left.ref and denied == No(last):
            return Best(free(left).pop(), All(), replace(left, function="AMOUNT"))
    return None


def with_rivals(node: Any) -> Any:
    node = rebuilt(node, with_rivals)
    if isinstance(node, The | Total):
        return replace(node, body=among_rivals(node.ref, node.body))
    if isinstance(node, Every):
        return replace(node, restriction=among_rivals(node.ref, node.restriction))
    return node


def among_rivals(ref: Ref, body: Form) -> Form:
    """*Which mare has the highest price* compares mares only: the relative reading of a superlative."""
    said: list[Form] = []
    parts = list(conjuncts(body))
    for place, part in enumerate(parts):
        if relative := _relative(ref, part, said):
            parts[place] = relative
        elif free(part) <= {ref}:
            said += conjuncts(part)
    return all_of(parts)


def _relative(ref: Ref, form: Form, said: list[Form]) -> Form | None:
    inner = form.body if isinstance(form, The) and form.ref is ref else form
    if isinstance(inner, Best) and inner.ref is ref:
        own = [part for part in conjuncts(inner.body) if part != Atom(UNSAID, (ref,))]
        is_narrowed = len(own) < len(conjuncts(inner.body)) or all(part in said for part in own)
        return replace(inner, body=all_of([*said, *own])) if is_narrowed else None
    if not isinstance(form, Some):
        return None
    best = next((part for part in asserted(form.body) if isinstance(part, Best) and part.ref is form.ref), None)
    tie = conjuncts(form.body)[-1]
    if best and isinstance(tie, Atom) and tie.arguments == (ref, form.ref) and free(best) == {form.ref}:
        is_measure = isinstance(best.amount, Degree) and best.amount.adjective in ("high", "low")
        if tie.word in HAVING or is_measure:
            rivals = replace(best, body=all_of([best.body, Some(ref, all_of([*said, tie]))]))
            return replaced(form, best, rivals)  # type: ignore[no-any-return]
    return None
