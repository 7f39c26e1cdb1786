"""Pronouns and ellipsis. Each finds an antecedent, and the derivation is built again with the rule that binds it.

An indefinite reaches as far as it does in discourse representation theory (Kamp 1981): on through a conjunction, and
from a condition or a restriction into its scope, where it has universal force. That is read off the formula.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from heapq import heappop, heappush
from itertools import product

from atn.derivations.values import Algebras, Value
from atn.grammars.english import others
from atn.grammars.english.choices import choices
from atn.grammars.english.links import Link, Way, site
from atn.grammars.english.phrases import Phrase, phrases_of
from atn.grammars.english.positions import are_one, local_subject
from atn.grammars.english.rebuilding import Binding, Rebuilder
from atn.rules.book import Book
from atn.rules.entries import own_translation
from logic.reading import read
from logic.terms import (
    And,
    Apply,
    Const,
    Exists,
    ForAll,
    Has,
    Iff,
    Implies,
    Lambda,
    Not,
    Postulate,
    Term,
    Up,
    Will,
    spine,
)
from logic.types import CONCEPT, E, relation

_THING, _IT = Const("(thing)", relation(CONCEPT), Postulate.NOUN), Const("(it)", E, Postulate.NAME)
"""These mark the places of an indefinite and a pronoun in a formula."""
_CHOICE = 30


class Discourse:
    def __init__(self, book: Book) -> None:
        self.book, self.binding = book, Binding(book)

    def resolutions(self, value: Value, algebras: Algebras, cataphora: bool) -> Iterator[Value]:
        """Cheapest first. There are none if a reflexive has no antecedent."""
        phrases, reach = phrases_of(value, self.book), partial(self._reach, algebras)
        unsettled = {each: found for each in phrases if (found := choices(each, phrases, reach, cataphora)) is not None}
        if not unsettled:
            yield value
            return
        for links in _cheapest_first(list(unsettled.values())):
            algebras.budget.spend(_CHOICE + len(phrases))
            chosen = dict(zip(unsettled, links, strict=True))
            if _are_consistent(chosen):
                whole = Rebuilder(self.binding, chosen, phrases, algebras).rebuilt(phrases[-1])
                if not (algebras.translate(whole) or _IT).has_free_variables:
                    yield whole

    def _reach(self, algebras: Algebras, term: Phrase, anaphor: Phrase) -> Way | None:
        """An anaphor that is no term counts as the term that it is in, or else as a verb phrase there."""
        around = (each for each in (anaphor, *anaphor.ancestors()) if each.category in ("T", "IV"))
        pronoun = next(around, anaphor)
        if pronoun.contains(term) or pronoun.category not in ("T", "IV"):
            return None
        top = site(term, [pronoun])
        mark = own_translation(_IT) if pronoun.category == "T" else read("λx[ˇx = it]", {"it": _IT})
        marks = {term: read("λP ∃x[thing(x) ∧ P{x}]", {"thing": _THING}), pronoun: mark}

        def marked(phrase: Phrase) -> Value:
            if phrase in marks:
                return Value(phrase.value.use, (), marks[phrase])
            if not phrase.contains(term) and not phrase.contains(pronoun):
                return phrase.value
            return Value(phrase.value.use, tuple([marked(child) for child in phrase.children]))

        formula = top and algebras.translate(marked(top))
        return _way(formula) if formula else None


def _way(formula: Term) -> Way | None:
    """Go down to the smallest part that has both marks, and on to the indefinite, counting the changes of polarity."""
    flips, is_below = 0, False
    while parts := [part for part in formula.parts if _mentions(part, _THING)]:
        head = spine(formula)[0]
        if isinstance(head, Const) and head.name == _THING.name:
            return Way.DONKEY if flips % 2 else Way.QUANTIFY
        part, kind = parts[0], type(formula)
        is_flip = kind is Not or (kind is Implies and part is formula.left)
        is_fork = not is_below and not _mentions(part, _IT)
        if is_fork and kind is Implies and not is_flip and not flips:
            return Way.DONKEY if _way(And(formula.right, formula.left)) is Way.QUANTIFY else None  # A dog barks if it …
        if is_fork and kind is Iff and not flips:  # Someone is a bachelor if and only if he …
            return Way.DONKEY if _way(And(part, formula.left if part is formula.right else formula.right)) else None
        is_open = kind in (And, Exists, Has, Will, Lambda, Up) or (kind is Apply and _is_veridical(head))
        if not (is_open or (not is_below and (is_flip or (kind in (ForAll, Implies) and not is_fork)))):
            return None
        flips, is_below, formula = flips + is_flip, is_below or is_fork, part
    return None


def _mentions(term: Term, mark: Const) -> bool:
    return any(isinstance(part, Const) and part.name == mark.name for part in term.subterms())


def _is_veridical(head: Term) -> bool:
    """An attitude is not, nor a modal, nor a determiner such as *most*."""
    if not isinstance(head, Const):
        return False
    takes = getattr(head.type, "argument", None)
    return head.postulate is not Postulate.SUBJECT and takes is not relation(E)


def _cheapest_first(choices: Sequence[Sequence[Link]]) -> Iterator[list[Link]]:
    """Each way to take one of each."""
    agenda = [(0.0, (0,) * len(choices))] if all(choices) else []
    while agenda:
        _, ranks = heappop(agenda)
        yield [links[rank] for links, rank in zip(choices, ranks, strict=True)]
        for place, rank in enumerate(ranks):
            if rank + 1 < len(choices[place]):
                following = (*ranks[:place], rank + 1, *ranks[place + 1 :])
                heappush(agenda, (sum(each[n].cost for each, n in zip(choices, following, strict=True)), following))
            if rank:
                break


def _are_consistent(chosen: Mapping[Phrase, Link]) -> bool:
    """A term has one gender and binds in one way, and "he saw him" is of two people."""

    def referent(phrase: Phrase | None) -> Phrase | None:
        while phrase and phrase in chosen and chosen[phrase].referent:
            phrase = chosen[phrase].referent
        return phrase

    def members(phrase: Phrase | None) -> list[Phrase | None]:
        link = chosen.get(whole) if (whole := referent(phrase)) and not others.is_other(whole) else None
        return [referent(part.referent) for part in link.parts] if link and link.way is Way.SEVERAL else [whole]

    genders: dict[Phrase | None, int] = {}
    ways: dict[Phrase | None, Way] = {}
    for anaphor, link in chosen.items():
        lifts = [each for each in link.with_parts() if each.way in (Way.SPECIFIC, Way.DONKEY, Way.STAYING)]
        lifts += [link] * bool(link.antecedent and link.antecedent.category == "t" and anaphor.category == "T")
        if any(ways.setdefault(each.antecedent, each.way) is not each.way for each in lifts):
            return False
        if link.given and not are_one(*map(referent, link.given)):
            return False
        if link.referent:
            term = referent(anaphor)
            genders[term] = genders.get(term, 0) | anaphor.field("gender")
            if anaphor.book.features.clash(genders[term]):
                return False
        if not anaphor.surely("reflexive") and not others.is_other(anaphor):
            subjects = members(local_subject(anaphor))
            if any(are_one(*pair) for pair in product(subjects, members(anaphor)) if anaphor not in pair):
                return False
    return True
