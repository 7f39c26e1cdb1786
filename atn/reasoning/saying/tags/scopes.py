"""Tags for what a formula has in the scope of what: the widest quantifier, and de dicto or de re."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from atn.reasoning.saying.drafters.nouns import Nouns
from atn.reasoning.saying.drafters.quantified import Quantified
from atn.reasoning.saying.skeletons import Kind, atom, kind_of
from atn.words.spelling import with_articles
from logic.terms import Binder, Const, Has, Implies, Necessarily, Not, Or, Postulate, Term, Will, spine

_CONNECTIVES = ("“not”", "“or”", "“if”")
_OPERATORS = dict(
    zip(
        (Not, Or, Implies, Has, Will, Necessarily),
        (*_CONNECTIVES, "the past", "the future", "“necessarily”"),
        strict=True,
    )
)


class Bearer(NamedTuple):
    """A quantifier or an operator."""

    name: str
    under: tuple[str, ...]
    attitudes: tuple[str, ...]
    """Those of them under which a term need not stand for anything."""
    is_term: bool = False


def bearers(
    nouns: Nouns, formula: Term, under: tuple[str, ...] = (), attitudes: tuple[str, ...] = ()
) -> Iterator[Bearer]:
    """Those of a skeleton, the widest first."""
    head, (word, arguments) = spine(formula)[0], atom(formula)
    name, parts, is_opaque = _OPERATORS.get(type(formula), ""), list(formula.parts), isinstance(formula, Necessarily)
    if quantifier := nouns.quantified(formula):
        name, parts = _name(nouns, quantifier), list(quantifier.conditions)
    elif isinstance(formula, Binder):
        parts = [nouns.opened(formula)[1]]
    elif isinstance(head, Const):
        parts, kinds = arguments, {*map(kind_of, arguments)}
        name = f"“{word.removesuffix('-that').removesuffix('-to').replace('-', ' ')}”" * bool(kinds - {Kind.INDIVIDUAL})
        is_opaque = bool(name) and (head.postulate is Postulate.SUBJECT or Kind.QUANTIFIER in kinds)
    if name:
        yield Bearer(name, under, attitudes, quantifier is not None)
    for part in parts:
        yield from bearers(nouns, part, under + (name,) * bool(name), attitudes + (name,) * is_opaque)


def _name(nouns: Nouns, quantifier: Quantified) -> str:
    head = nouns.noun_among(quantifier.restriction, quantifier.variable)
    noun = nouns.lexis.noun((head and atom(head)[0]) or "thing", quantifier.is_plural).forms[0].name
    words = [*quantifier.determiner.split("-"), *quantifier.number.split(), noun]
    text = " ".join(with_articles(words))
    return _PRONOMINAL.get(text, text)


_PRONOMINAL = {
    "every person": "everyone", "a person": "someone", "no person": "no one",
    "every thing": "everything", "a thing": "something", "no thing": "nothing",
}  # fmt: skip


def opacity_tags(readings: Sequence[Sequence[Bearer]]) -> list[list[str]]:
    """For each reading: of each term whose place among the attitudes varies, whether it is under them or outside."""
    places = [{each.name: each.attitudes for each in reversed(reading) if each.is_term} for reading in readings]
    found: list[dict[str, list[str]]] = [{} for _ in readings]
    for term in dict.fromkeys(each.name for reading in readings for each in reading if each.is_term):
        choices = sorted({place[term] for place in places if term in place})
        for own, place in zip(found, places, strict=True):
            if len(choices) > 1 and term in place:
                own.setdefault(_opacity(place[term], max(choices, key=len)), []).append(term)
    return [[f"{kind}: {', '.join(terms)}" for kind, terms in own.items()] for own in found]


def _opacity(attitudes: tuple[str, ...], most: tuple[str, ...]) -> str:
    outside = [each for each in most if each not in attitudes]
    if attitudes and outside:
        return f"de dicto as to {attitudes[-1]}, de re as to {outside[0]}"
    return "de dicto" if attitudes else "de re"


def width_tags(readings: Sequence[Sequence[Bearer]]) -> list[list[str]]:
    """For each reading: the order of its quantifiers and connectives, where another reading has another."""
    tags = []
    for reading, pairs in zip(readings, _reversed_elsewhere(readings), strict=True):
        logical = {each.name for each in reading if each.is_term or each.name in _CONNECTIVES}
        pairs = {pair for pair in pairs if logical.issuperset(pair)}
        wide = [name for name in dict.fromkeys(each.name for each in reading) if any(name == pair[0] for pair in pairs)]
        tags.append([f"widest: {', then '.join(wide)}"] if wide else [])
    return tags


def finer_tags(readings: Sequence[Sequence[Bearer]]) -> list[list[str]]:
    """The same for tenses and adverbs too, a pair at a time."""
    return [[f"{wide} is over {narrow}" for wide, narrow in sorted(pairs)] for pairs in _reversed_elsewhere(readings)]


def _reversed_elsewhere(readings: Sequence[Sequence[Bearer]]) -> list[set[tuple[str, str]]]:
    """For each reading, the pairs of a wider and a narrower bearer that some other has the other way round."""
    pairs = [
        {(wide, each.name) for each in reading for wide in each.under if wide not in each.attitudes}
        for reading in readings
    ]
    anywhere = set[tuple[str, str]]().union(*pairs)
    return [{pair for pair in own if pair[::-1] in anywhere and pair[::-1] not in own} for own in pairs]
