"""What a formula leaves to common sense: how plurals cumulate, what a total is over, and a superlative's rivals."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import Any

from atn.models.interpreting.forms import (
    All,
    Amount,
    Atom,
    Best,
    Comparison,
    Degree,
    Every,
    Form,
    No,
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

TOTALS = {
    **dict.fromkeys(("total", "combined", "sum", "overall"), "SUM"),
    **dict.fromkeys(("average", "mean"), "AVG"),
    **dict.fromkeys(("maximum", "max"), "MAX"),
    **dict.fromkeys(("minimum", "min"), "MIN"),
}
HAVING = ("have", "with", "contain", "include")
ORDERS = {
    **dict.fromkeys(("over", "above", "after", "exceed"), ">"),
    **dict.fromkeys(("under", "below", "before", "prior-to"), "<"),
    "since": ">=", "until": "<=", "up-to": "<=", "equal": "=", "equal-to": "=",
}  # fmt: skip
UNSAID, MUCH = "one-of-them", "much"
_UNIVERSAL = {"all", "every", "each", "both", "only", "everyone", "everybody", "everything"}


def settled(question: Question, words: Sequence[str], nouns: Collection[str], counts: Collection[str]) -> Question:
    """`nouns` are the database's, and `counts` those of them whose number a column has."""
    is_open = question.is_open
    if ("how", "much") in pairwise(words) and question.asked and TOTALS.keys().isdisjoint(words):
        question = _how_much(question)
    if {"least", "more"}.isdisjoint(words):
        question = _exactly(question, counts)
    by = {after for word, after in pairwise(words) if word in ("by", "per")}
    if is_open and (grouped := _by_group(question, by)) != question:
        question = _each(grouped, by)
    elif is_open and "each" in words:
        question = _each(question)
    question = _cumulated(_only(question) if "only" in words else question, words, is_open)
    question = _Totals(nouns).of_question(question)
    question = _ranked(question, is_open)
    for ref in question.asked:
        question = question._replace(body=_among_rivals(ref, question.body))
    return _compared(question)  # type: ignore[no-any-return]


def _how_much(question: Question) -> Question:
    """*How much is it* asks for a price."""
    ref, body = question.asked[-1], question.body
    for node in walk(body):
        if isinstance(node, Comparison) and node.sign == "=" and ref in (node.left, node.right):
            thing = node.right if node.left is ref else node.left
            body = replaced(body, node, Comparison(ref, "is", Degree(thing, MUCH)))
    if any(_is(part, The, ref) for part in conjuncts(body)):
        thing = Ref()
        body = Some(thing, all_of([replaced(body, ref, thing), Comparison(ref, "is", Degree(thing, MUCH))]))
    return question._replace(body=all_of([Atom(MUCH, (ref,)), body]))


def _exactly(node: Any, counts: Collection[str]) -> Any:
    """A book that has 300 pages has no more than that."""
    match node:
        case Comparison(Total(_, ref, body), ">=") if any(Atom(noun, (ref,)) in conjuncts(body) for noun in counts):
            node = replace(node, sign="=")
    return rebuilt(node, lambda child: _exactly(child, counts))


def _only(node: Any) -> Any:
    """Who rides only mares rides some."""
    node = rebuilt(node, _only)
    if isinstance(node, Every) and free(node.body) == {node.ref}:
        tie = conjuncts(node.restriction)[-1]
        if isinstance(tie, Atom) and len(tie.arguments) == 2:
            return all_of([Some(node.ref, node.restriction), node])
    return node


def _by_group(node: Any, nouns: Collection[str]) -> Any:
    """*By department*, with no article, is *of each department*."""
    match node:
        case Some(ref, All([Atom(noun, [_]) as said, Atom("by" | "per", [thing, _])])) if noun.split("-")[0] in nouns:
            return Every(ref, said, Atom("related-to", (thing, ref)))
    return rebuilt(node, lambda child: _by_group(child, nouns))


def _each(question: Question, nouns: Collection[str] = ()) -> Question:
    """*The budget of each department* asks for a pair for each."""
    found = [node for node in walk(question) if isinstance(node, Every) and free(node.restriction) <= {node.ref}]
    found = [node for node in found if not nouns or getattr(node.body, "word", "") == "related-to"]
    if found[1:] and not nouns:  # The plurals beside it are not what "each" is said of.
        found = [node for node in found if not any(each is not node and each in found for each in walk(node))]
    if len(set(found)) != 1 or len(question.asked) > 1:
        raise ModelError("'each' can give one list of pairs only")
    body, asked, amount = replaced(question, found[0], found[0].body)
    return Question(all_of([found[0].restriction, body]), (found[0].ref, *asked), amount)


def _cumulated(node: Any, words: Collection[str], is_open: bool) -> Any:
    """*The salaries of the engineers* are those of any engineer.

    So is any plural in a question that asks for things, unless it says "all" or the like.
    """
    node = rebuilt(node, lambda child: _cumulated(child, words, is_open))
    if not isinstance(node, Every) or not free(node):
        return node
    if any(isinstance(part, No) or (isinstance(part, Comparison) and part.sign != "=") for part in asserted(node.body)):
        return node  # To be older than the engineers is to be older than each.
    is_owner = isinstance(node.body, Atom) and node.body.word == "of" and node.body.arguments[1] is node.ref
    is_equated = is_open and isinstance(node.body, Comparison)  # What are all the rivers?
    if is_owner or is_equated or (is_open and _UNIVERSAL.isdisjoint(words)):
        return Some(node.ref, all_of([node.restriction, node.body]))
    return node


class _Totals:
    """*The average salary of the engineers* describes a number, and the rest of its words what is averaged.

    The database's own *total* is a column, unless another noun follows.
    """

    def __init__(self, nouns: Collection[str]) -> None:
        self._nouns = nouns

    def of_question(self, question: Question) -> Question:
        body, asked, amount = rebuilt(question, self._within)
        if asked and (found := self._total(asked[-1], body)):
            if any(asked[-1] in free(part) for part in found[1]):
                raise ModelError("a total that is asked for cannot be compared too")
            return Question(all_of(found[1]), asked[:-1], found[0])
        for part in conjuncts(body) if asked and not amount else ():
            if isinstance(part, Comparison) and part.sign == "=" and asked[-1] in (part.left, part.right):
                other = part.right if part.left is asked[-1] else part.left
                if isinstance(other, Total):
                    return Question(replaced(body, part, All()), asked[:-1], other)
        return Question(body, asked, amount)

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


def _opened(parts: Sequence[Form], of: type[The | Best], ref: Ref) -> list[Form]:
    """With the conjuncts of a variable's description or superlative in its place."""
    inner = [conjuncts(part.body) if isinstance(part, of) and part.ref is ref else [part] for part in parts]
    return [each for group in inner for each in group]


def _is(form: Form, of: type[The | Best], ref: Ref) -> bool:
    return isinstance(form, of) and form.ref is ref


def _compares(form: Form, ref: Ref) -> bool:
    """Whether a form says how great the variable's value is."""
    for node in walk(form):
        if isinstance(node, Comparison) and ref in (_subject(node.left), _subject(node.right)):
            return True
        is_said = isinstance(node, Atom) and ref in node.arguments and not is_when(node.word, node.arguments[-1])
        if is_said and (node.word in ORDERS or _has_quantity(node)):
            return True
    return False


def is_when(word: str, value: Ref | Quantity) -> bool:
    """Whether a preposition and its object can only give a time."""
    return isinstance(value, Quantity) and (word in ("in", "on", "before", "after") or isinstance(value.value, str))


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


def _ranked(node: Any, is_open: bool) -> Any:
    """*The three oldest* are three, and *the oldest employees of the departments* are those of each."""
    node = rebuilt(node, lambda child: _ranked(child, is_open))
    if isinstance(node, Best) and node.is_plural:
        for part in conjuncts(node.body):
            if isinstance(part, Some) and not any(_is(each, The, part.ref) for each in conjuncts(part.body)):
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


def _compared(node: Any) -> Any:
    node = rebuilt(node, _compared)
    if isinstance(node, The | Total):
        return replace(node, body=_among_rivals(node.ref, node.body))
    if isinstance(node, Every):
        return replace(node, restriction=_among_rivals(node.ref, node.restriction))
    return node


def _among_rivals(ref: Ref, body: Form) -> Form:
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
