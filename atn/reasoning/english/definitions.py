"""Facts that link several words of a problem at once, from the tables of definitions.toml."""

import tomllib
from collections.abc import Collection, Iterator, Mapping
from functools import cache, partial
from itertools import product
from pathlib import Path
from typing import NamedTuple

from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.facts import Fact
from atn.reasoning.english.postulates import OTHER, SAME_EVENT, WORD
from atn.reasoning.english.signature import Signature, Word
from atn.reasoning.english.word_forms import as_fact
from logic.reading import read
from logic.substitution import with_constants
from logic.terms import Const, Implies, Postulate, Term
from logic.types import T, argument_types

_NOUNS, _KIND = ("ν", "μ", "κ"), "<"
_read = cache(partial(read, type=T))


class Row(NamedTuple):
    """`cells` has the words that each letter may be. A problem must have one word of each set that it `needs`."""

    cells: Mapping[str, list[str]]
    needs: list[set[str]]
    holds: list[str]
    unless: list[str]
    is_past: bool


@cache
def rows() -> list[Row]:
    found = []
    for table in tomllib.loads(Path(__file__).with_name("definitions.toml").read_text("utf-8")).values():
        for row in table["rows"].split(";"):
            cells = dict(zip(table["letters"].split(), map(str.split, row.split("/")), strict=True))
            plain = [cell for cell in cells.values() if not cell[0].startswith(_KIND)]
            needs = [{word.partition("-")[0] for word in cell} for cell in plain]
            found.append(Row(cells, needs, table["holds"], table.get("unless", "").split(), "past" in table))
    return found


def of_words(signature: Signature, prepositions: tuple[str, ...]) -> Iterator[Fact]:
    """Whoever was making a choice need not have chosen, so what is unfinished is no verb of another shape."""
    present = {word.name for word, times in signature.times.items() if [*times] == [""] and not word.is_noun}
    for row, schema, chosen in matches(signature.times):
        fact = _filled(schema, chosen, prepositions)
        is_empty = any(isinstance(part, Implies) and part.left is part.right for part in fact.formula.subterms())
        is_alike = len({word.places for word in fact.coinciding}) == 1
        is_timely = not (row.is_past and chosen[OTHER] in present)
        if is_timely and not is_empty and (is_alike or signature.unfinished.isdisjoint(fact.coinciding)):
            yield fact


def matches(words: Collection[Word]) -> Iterator[tuple[Row, Term, dict[str, str]]]:
    """Each formula that these words can fill, with the word for each letter. To the prover, work-for is two words."""
    nouns = [word.name for word in words if word.is_noun]
    others = {part for word in words if not word.is_noun for part in word.name.split("-")}
    spelt = {part for word in words for part in (word.name, *word.name.split("-"))}

    def choices(letter: str, cell: list[str]) -> list[str]:
        if letter not in _NOUNS:
            return [each for each in cell if others.issuperset(each.split("-"))]
        kinds = [each[1:] for each in cell if each.startswith(_KIND)]
        return [noun for noun in nouns if noun in cell or any(predicates.is_kind(noun, each) for each in kinds)]

    for row in (row for row in rows() if not any(map(spelt.isdisjoint, row.needs)) and spelt.isdisjoint(row.unless)):
        for choice in product(*map(choices, row.cells, row.cells.values())):
            for schema in map(_read, row.holds):
                if {part for name in shapes.names_in(schema) for part in name.split("-")} <= {*others, *row.cells}:
                    yield row, schema, dict(zip(row.cells, choice, strict=True))


def _filled(schema: Term, chosen: Mapping[str, str], prepositions: tuple[str, ...]) -> Fact:
    coinciding: dict[Word, None] = {}

    def replaced(constant: Const) -> Term:
        parts = constant.name.split("-")
        name, places = "-".join(chosen.get(part, part) for part in parts), len(argument_types(constant.type))
        if parts[0] in (WORD, SAME_EVENT):
            split = places > 1 and predicates.verb_and_preposition(name, prepositions)
            coinciding[Word(split[0], places - 1) if split else Word(name, places)] = None
        return Const(name, constant.type, Postulate.NOUN if constant.name in _NOUNS else Postulate.NONE)

    return as_fact(with_constants(schema, replaced))._replace(coinciding=tuple(coinciding))
