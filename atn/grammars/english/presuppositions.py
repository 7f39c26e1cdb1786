"""What a sentence takes for granted that its formula does not show."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain

from atn.derivations.values import Algebras
from atn.grammars.english.generics import OF_A_NOUN
from atn.grammars.english.phrases import Phrase
from atn.grammars.english.positions import SEQUENCES, noun_of
from atn.rules.book import Book
from logic.checking import type_of
from logic.templates import Template
from logic.terms import Const, Has, Term, Will
from logic.types import PROPOSITION, Type, relation

_SEVERAL = ("the-plural", "these", "those")
_EXISTING = (*_SEVERAL, "each", "a-generic")
"""The determiners whose noun has members."""
_ONE, _TWO = "∃x first(x)", "∃x[first(x) ∧ ∃y[first(y) ∧ ¬[x = y]]]"
_EARLIER = {"still": "H first", "anymore": "H ¬first"}
"""What each of these adverbs tells of the past, given its clause."""
_BEFORE = Const("before", relation(PROPOSITION, PROPOSITION))

Granted = tuple[str, Sequence[Phrase]]
"""A formula, and the phrases that it calls `first`, `second` and `third`."""


def presupposed(phrases: Sequence[Phrase], algebras: Algebras) -> Iterator[Term]:
    for phrase in reversed(phrases):
        of_rule = chain(
            _members(phrase), _cleft(phrase), _fact(phrase), _sequence(phrase), _apposed(phrase), _distinct(phrase)
        )
        for text, parts in _earlier(phrase, algebras) if phrase.rule.is_word else of_rule:
            terms = [term for part in parts if (term := algebras.translate(part.value))]
            if len(terms) == len(parts) and not any(term.has_free_variables for term in terms):
                yield algebras.reducer.reduce(_template(text, phrase.book, *map(type_of, terms)).unreduced(terms))


@lru_cache(maxsize=64)
def _template(text: str, book: Book, *types: Type) -> Template:
    return Template.read(
        text,
        dict(zip(("first", "second", "third"), types, strict=False)),
        constants={**book.constants, "before": _BEFORE},
    )


def _members(phrase: Phrase) -> Iterator[Granted]:
    """A plural definite has members, and so has the kind in "a dog barks" or "gold is heavy"."""
    name, nouns = phrase.rule.name, [child for child in phrase.children if child.category == "CN"]
    determiner = phrase.children[0].rule.name if name == "S2" else ""
    is_mass = name == "generic" and nouns[0].surely("third")
    if nouns and (determiner in _EXISTING or is_mass or phrase.is_made_by("group", "than/kind", *OF_A_NOUN)):
        yield _TWO if determiner in _SEVERAL or name == "group" else _ONE, nouns[:1]
    if name in ("law/who", "law/is"):
        yield "∃x[first(x) ∧ second(x)]", phrase.children[:2]
    if name == "law/someone":
        yield "∃x[person(x) ∧ first(x)]", phrase.children[:1]
    if name == "possessive/all" and phrase.children[0].surely("name", "pronoun", "definite"):
        yield "first(^λy ∃x[second(x) ∧ of(x, ^λP P{y})])", phrase.children


def _apposed(phrase: Phrase) -> Iterator[Granted]:
    """What is set beside a name is so, whether or not its sentence is (Potts 2005): Bob, who sings; the band Gong."""
    if phrase.is_made_by("appositive") and phrase.children[0].surely("name", "definite"):
        yield "first(^second)", phrase.children
    if phrase.is_made_by("named", "named/place") and not any(each.surely("person") for each in phrase.children):
        yield "second(^first)", phrase.children
    if phrase.is_made_by("including") and (noun := noun_of(phrase.children[0])) and _are_names(phrase.children[1]):
        yield "second(^first)", [noun, phrase.children[1]]
    if phrase.is_made_by("located"):
        yield "first(^λx in(x, ^second))", phrase.children


def _are_names(term: Phrase) -> bool:
    return term.surely("name") or (term.is_made_by("S13/and", "the-name") and all(map(_are_names, term.children)))


def _distinct(phrase: Phrase) -> Iterator[Granted]:
    """A white car and a yellow car that are racing are two."""
    is_joint = phrase.is_made_by("S4") and not phrase.parent and phrase.children[0].is_made_by("S13/and")
    terms = phrase.children[0].children if is_joint else []
    if terms and all(each.surely("third") and each.surely("indefinite") for each in terms):
        yield "first(^λx second(^λy[¬[x = y] ∧ [third(x) ∧ third(y)]]))", [*terms, phrase.children[1]]


def _cleft(phrase: Phrase) -> Iterator[Granted]:
    """Whether or not it was Bob who sang, someone did."""
    if phrase.is_made_by("cleft") and not _is_supposed(phrase):
        is_person = phrase.children[0].has("person") and not phrase.children[0].has("object")
        yield "∃u[person(^u) ∧ first(^u)]" if is_person else "∃u first(^u)", phrase.children[-1:]


def _fact(phrase: Phrase) -> Iterator[Granted]:
    """The fact that Bob sings, or that it surprises Alice that he does, takes it that he sings."""
    is_fact = phrase.is_made_by("content") and phrase.children[0].rule.name == "fact"
    if (is_fact or phrase.is_made_by("extraposed/verb")) and not _is_supposed(phrase):
        yield "first", phrase.children[-1:]


def _earlier(phrase: Phrase, algebras: Algebras) -> Iterator[Granted]:
    """Whoever still sings, or does not sing anymore, sang."""
    if phrase.category in ("t/t", "Also") and (text := _EARLIER.get(phrase.rule.name)) and not _is_supposed(phrase):
        clause = next((each for each in phrase.ancestors() if each.category in ("t", "CN", "Restriction")), None)
        formula = clause and clause.category == "t" and algebras.translate(clause.value)
        if clause and formula and not any(isinstance(part, Has | Will) for part in formula.subterms()):
            yield from [(text, [clause])] * _is_about_one(phrase, clause)


def _sequence(phrase: Phrase) -> Iterator[Granted]:
    """What "then" brings in comes after the clause before it."""
    is_asserted = all(each.is_made_by(*SEQUENCES) for each in (phrase, *phrase.ancestors()))
    if is_asserted and "then" in getattr(phrase.rule, "symbols", ()):
        first, second = phrase.children
        while first.is_made_by(*SEQUENCES):
            first = first.children[-1]
        if all(each.surely("did", "had") and each.surely("positive") for each in (first, second)):
            yield "before(^first, ^second)", (first, second)


def _is_supposed(phrase: Phrase) -> bool:
    """In a clause that is thought or said, or in a compound sentence, what is taken for granted may be supposed too."""
    clauses = [each for each in phrase.ancestors() if each.category == "t" and each.rule.name not in SEQUENCES]
    return sum(each.rule.name != "also" for each in clauses) > 1


def _is_about_one(adverb: Phrase, clause: Phrase) -> bool:
    """Whether the clause has a subject that is the same at all times, and no other verb phrase beside the adverb's."""
    clause = clause.children[0] if clause.is_made_by("also") else clause
    is_single = not any(each.surely("both", "either") for each in adverb.ancestors())
    return is_single and clause.is_made_by("S4") and clause.children[0].surely("name", "pronoun", "definite")
