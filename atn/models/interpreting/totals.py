"""Totals and averages. To English, *average* is an adjective like any other."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from atn.models.interpreting.common_words import ORDERS, TOTALS, is_when
from atn.models.interpreting.forms import (
    All,
    Amount,
    Atom,
    Best,
    Comparison,
    Degree,
    Form,
    Quantity,
    Question,
    Ref,
    Some,
    The,
    Total,
    all_of,
    asserted,
    conjuncts,
    free,
    rebuilt,
    replaced,
    walk,
)
from logic.models import ModelError


class Totals:
    """*The average salary of the engineers* describes a number, and the rest of its words what is averaged.

    The database's own *total* is a column, unless another noun follows.
    """

    def __init__(self, nouns: Collection[str]) -> None:
        self._nouns = nouns

    def of_question(self, question: Question) -> Question:
        body, asked, amount = rebuilt(question, self._within)
        body = _owner_inside(asked[-1], body) if asked and self._has_total(asked[-1], body) else body
        if asked and (found := self._total(asked[-1], body)):
            if any(asked[-1] in free(part) for part in found[1]):
                raise ModelError("a total that is asked for cannot be compared too")
            return _for_total(all_of(found[1]), asked[:-1], found[0])
        for part in conjuncts(body) if asked and not amount else ():
            if isinstance(part, Comparison) and part.sign == "=" and asked[-1] in (part.left, part.right):
                other = part.right if part.left is asked[-1] else part.left
                if isinstance(other, Total):
                    return _for_total(replaced(body, part, All()), asked[:-1], other)
        return Question(body, asked, amount)

    def _has_total(self, ref: Ref, body: Form) -> bool:
        return any(Atom(word, (ref,)) in asserted(body) for word in TOTALS.keys() - self._nouns)

    def _within(self, node: Any) -> Any:
        node = rebuilt(node, self._within)
        if not isinstance(node, Some) or not (found := self._total(node.ref, node.body)):
            return node
        total, rest = found
        if not any(node.ref in free(part) or total in walk(part) for part in rest):
            raise ModelError("a total is a number, and nothing is said of this one")
        return all_of(_with_amount(part, node.ref, total) for part in rest)

    def _total(self, ref: Ref, body: Form) -> tuple[Total, list[Form]] | None:
        """The total that a variable stands for, if it is one, and what else the body says."""
        parts = _opened(conjuncts(body), The, ref)
        best = next((part for part in parts if isinstance(part, Best) and part.ref is ref), None)
        parts = _opened(parts, Best, ref)
        said = [part for part in parts if isinstance(part, Atom) and part.arguments == (ref,)]
        word = next((atom for atom in said if atom.word in TOTALS and (said[1:] or atom.word not in self._nouns)), None)
        if word is None:
            return None
        parts.remove(word)
        inside = [part for part in parts if ref in free(part) and not _compares(part, ref)]
        rest, over = [part for part in parts if part not in inside], all_of(inside)
        if not said[1:]:  # The sum of the salaries
            if not (isinstance(over, Some) and (of := Atom("of", (ref, over.ref))) in conjuncts(over.body)):
                return None
            over = replaced(replaced(over.body, of, All()), over.ref, ref)
        total = Total(TOTALS[word.word], ref, over)
        if best:
            if len(owners := free(total)) != 1:
                raise ModelError(f"nothing says whose {word.word} is to be ranked")
            rest.append(Best(owners.pop(), All(), replaced(best.amount, ref, total), best.sign, best.places))
        return total, rest


def _owner_inside(ref: Ref, body: Form) -> Form:
    """*The largest department's average age* is the average age of the largest department."""
    if not isinstance(body, Some):
        return body
    parts = _opened(conjuncts(body.body), The, ref)
    own = [part for part in parts if body.ref not in free(part)]
    return all_of([*own, Some(body.ref, all_of(part for part in parts if part not in own))])


def _for_total(body: Form, asked: tuple[Ref, ...], total: Total) -> Question:
    """With no things to list, whatever else is said bears on the total."""
    return (
        Question(body, asked, total) if asked else Question(All(), (), replace(total, body=all_of([body, total.body])))
    )


def _opened(parts: Sequence[Form], of: type[The | Best], ref: Ref) -> list[Form]:
    """With the conjuncts of a variable's description or superlative in its place."""
    inner = [conjuncts(part.body) if isinstance(part, of) and part.ref is ref else [part] for part in parts]
    return [each for group in inner for each in group]


def _compares(form: Form, ref: Ref) -> bool:
    """Whether a form says how great the variable's value is."""
    for node in walk(form):
        if isinstance(node, Comparison) and ref in (_subject(node.left), _subject(node.right)):
            return True
        is_said = isinstance(node, Atom) and ref in node.arguments and not is_when(node.word, node.arguments[-1])
        if is_said and (node.word in ORDERS or _has_quantity(node)):
            return True
    return False


def _subject(amount: Amount) -> Amount:
    return amount.of if isinstance(amount, Degree) else amount


def _has_quantity(atom: Atom) -> bool:
    return isinstance(atom.arguments[-1], Quantity)


def _with_amount(node: Any, ref: Ref, total: Total) -> Any:
    if isinstance(node, Atom) and ref in node.arguments:
        if len(node.arguments) != 2 or not (node.word in ORDERS or _has_quantity(node)):
            raise ModelError(f"a total is a number, so {node.word!r} cannot be said of it")
        node = Comparison(node.arguments[0], ORDERS.get(node.word, "="), node.arguments[1])
    if isinstance(node, Total) and node.ref is ref:
        return node
    return total if node is ref else rebuilt(node, lambda child: _with_amount(child, ref, total))
