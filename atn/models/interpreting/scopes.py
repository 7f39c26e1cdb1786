"""What a formula leaves to common sense: how plurals cumulate, what a total is over, and a superlative's rivals."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from atn.models.interpreting.common_words import MUCH, TOTALS
from atn.models.interpreting.forms import (
    All,
    Atom,
    Comparison,
    Degree,
    Every,
    No,
    Question,
    Ref,
    Some,
    Total,
    all_of,
    asserted,
    conjuncts,
    describes,
    free,
    rebuilt,
    replaced,
    walk,
)
from atn.models.interpreting.superlatives import among_rivals, ranked, with_rivals
from atn.models.interpreting.totals import Totals
from logic.models import ModelError

_OPENING = 5
_ASKING = ("me", "us", "are", "list", "show", "display", "find", "print", "give", "name", "return", "identify", "count")
_BOUNDING = {"least", "more", "less", "fewer", "between", "to", "or"}
_UNIVERSAL = {"all", "every", "each", "both", "only", "everyone", "everybody", "everything"}


def settled(question: Question, words: Sequence[str], nouns: Collection[str], counts: Collection[str]) -> Question:
    """`nouns` are the database's, and `counts` those of them whose number a column has."""
    is_open = question.is_open
    words = _without_opening(words) if is_open else words
    if ("how", "much") in pairwise(words) and question.asked and TOTALS.keys().isdisjoint(words):
        question = _how_much(question)
    if _BOUNDING.isdisjoint(words):
        question = _exactly(question, counts)
    by = {after for word, after in pairwise(words) if word in ("by", "per")}
    if is_open and (grouped := _by_group(question, by)) != question:
        question = _each(grouped, by)
    elif is_open and "each" in words:
        question = _each(question)
    question = _cumulated(_only(question) if "only" in words else question, words, is_open)
    question = Totals(nouns).of_question(question)
    question = ranked(question, is_open)
    for ref in question.asked:
        question = question._replace(body=among_rivals(ref, question.body))
    return with_rivals(question)  # type: ignore[no-any-return]


def _without_opening(words: Sequence[str]) -> Sequence[str]:
    """In *show me all the employees*, "all" is said of what is asked for, and of no other plural."""
    place = next((place for place, word in enumerate(words[:_OPENING]) if word in ("all", "each", "every")), None)
    is_opening = place is not None and (not place or words[place - 1] in _ASKING)
    return [word for each, word in enumerate(words) if each != place] if is_opening else words


def _how_much(question: Question) -> Question:
    """*How much is it* asks for a price."""
    ref, body = question.asked[-1], question.body
    for node in walk(body):
        if isinstance(node, Comparison) and node.sign == "=" and ref in (node.left, node.right):
            thing = node.right if node.left is ref else node.left
            body = replaced(body, node, Comparison(ref, "is", Degree(thing, MUCH)))
    if any(describes(part, ref) for part in conjuncts(body)):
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
