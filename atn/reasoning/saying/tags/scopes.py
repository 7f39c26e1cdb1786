"""Tags for what a formula has in the scope of what: the widest quantifier, and de dicto or de re."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from atn.reasoning.saying.drafters.nouns import Nouns
from atn.reasoning.saying.drafters.quantified import Quantified
from atn.reasoning.saying.skeletons import Kind, atom, kind_of
from atn.words.spelling import with_articles
from logic.terms import Binder, Const, Has, Implies, Necessarily, Not, Or, Postulate, Term, Will, spine

_THINKING = {Kind.INDIVIDUAL, Kind.PROPOSITION}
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
    determiner: str = ""
    """If it is a quantifier."""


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
        is_opaque = bool(name) and (
            head.postulate is Postulate.SUBJECT or Kind.QUANTIFIER in kinds or kinds == _THINKING
        )
    if name:
        yield Bearer(name, under, attitudes, quantifier.determiner if quantifier else "")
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
    places = [{each.name: each.attitudes for each in reversed(reading) if each.determiner} for reading in readings]
    found: list[dict[str, list[str]]] = [{} for _ in readings]
    for term in dict.fromkeys(each.name for reading in readings for each in reading if each.determiner):
        choices = sorted({place[term] for place in places if term in place})
        for own, place in zip(found, places, strict=True):
            if len(choices) > 1 and term in place:
                own.setdefault(_opacity(place[term], max(choices, key=len)), []).append(term)
    some = {each.name for reading in readings for each in reading if each.determiner == "a"}

    def tag(kind: str, terms: list[str]) -> str:
        is_any = kind == "de dicto" and len(terms) == 1 and terms[0] in some
        return f"{kind}: {', '.join(terms)}" + " (no particular one)" * is_any

    return [[tag(kind, terms) for kind, terms in own.items()] for own in found]


def _opacity(attitudes: tuple[str, ...], most: tuple[str, ...]) -> str:
    outside = [each for each in most if each not in attitudes]
    if attitudes and outside:
        return f"de dicto as to {attitudes[-1]}, de re as to {outside[0]}"
    return "de dicto" if attitudes else "de re"


def width_tags(readings: Sequence[Sequence[Bearer]]) -> list[list[str]]:
    """For each reading: the order of its quantifiers and connectives, where another reading has another."""
    tags = []
    for reading, pairs in zip(readings, _reversed_elsewhere(readings), strict=True):
        forces = {each.name: each.determiner or each.name * (each.name in _CONNECTIVES) for each in reading}
        pairs = {pair for pair in pairs if _matters(forces[pair[0]], forces[pair[1]])}
        wide = [name for name in dict.fromkeys(each.name for each in reading) if any(name == pair[0] for pair in pairs)]
        tags.append([f"widest: {', then '.join(wide)}"] if wide else [])
    return tags


def varying_tags(readings: Sequence[Sequence[Bearer]]) -> list[list[str]]:
    """For each reading: an indefinite that is under a quantifier of several things, and is over it in another."""
    tags = []
    for reading, pairs in zip(readings, _reversed_elsewhere(readings), strict=True):
        forces = {each.name: each.determiner for each in reading}
        narrow = {
            inner for outer, inner in pairs if forces[inner] == "a" and forces[outer] not in ("", "a", "the", "no")
        }
        denied = {each.name for each in reading if any(forces[name] == "no" or name == "“not”" for name in each.under)}
        tags.append([f"{name} may vary" for name in sorted(narrow - denied)])
    return tags


def _matters(one: str, other: str) -> bool:
    """Two like quantifiers can change places, and so, nearly always, can *the* and another."""
    return bool(one and other) and one != other and ("the" not in (one, other) or "“not”" in (one, other))


def finer_tags(readings: Sequence[Sequence[Bearer]]) -> list[list[str]]:
    """A noun's other determiner, as a donkey sentence has; and one pair of any two bearers in their order."""
    terms = [{each.name: each.determiner for each in reading if each.determiner} for reading in readings]
    tags = []
    for own, pairs in zip(terms, _reversed_elsewhere(readings), strict=True):
        others = {name.split()[-1] for theirs in terms for name in theirs if name not in own}
        forces = [f"about {name}" for name in own if name.split()[-1] in others]
        ordered = sorted(pair for pair in pairs if own.get(pair[0], "") != own.get(pair[1]))
        tags.append([*forces, *[f"{wide} has {narrow} in its scope" for wide, narrow in ordered[:1]]])
    return tags


def alike(readings: Sequence[Sequence[Bearer]]) -> list[list[Bearer]]:
    """With *no dog* as *not* over *a dog*, wherever another reading has *a dog*."""
    some = {each.name for reading in readings for each in reading if each.determiner == "a"}
    apart = {_denial(name): ("“not”", name) for name in some}

    def split(bearer: Bearer) -> list[Bearer]:
        under = tuple([part for name in bearer.under for part in apart.get(name, (name,))])
        if bearer.name not in apart:
            return [bearer._replace(under=under)]
        denial, name = apart[bearer.name]
        return [Bearer(denial, under, bearer.attitudes), Bearer(name, (*under, denial), bearer.attitudes, "a")]

    return [[each for bearer in reading for each in split(bearer)] for reading in readings]


def _denial(name: str) -> str:
    return {"someone": "no one", "something": "nothing"}.get(name) or f"no {name.partition(' ')[2]}"


def _reversed_elsewhere(readings: Sequence[Sequence[Bearer]]) -> list[set[tuple[str, str]]]:
    """For each reading, the pairs of a wider and a narrower bearer that some other has the other way round."""
    pairs = [
        {
            (wide, each.name)
            for each in reading
            for wide in each.under
            if not (each.determiner and wide in each.attitudes)
        }
        for reading in readings
    ]
    anywhere = set[tuple[str, str]]().union(*pairs)
    return [{pair for pair in own if pair[::-1] in anywhere and pair[::-1] not in own} for own in pairs]
