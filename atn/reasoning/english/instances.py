"""The postulates about individuals, for each choice of a problem's words that they may be about."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product

from atn.reasoning.english import predicates, rows, shapes
from atn.reasoning.english.facts import Fact, verb_of
from atn.reasoning.english.postulates import ANY, OTHER, SAME_EVENT, WORD, Schema, WordClass
from atn.reasoning.english.signature import Word
from atn.reasoning.english.times import OF_TIME
from atn.reasoning.english.walk import EVENT, Walk
from atn.reasoning.problems import Meaning
from logic.quantifiers import is_logical
from logic.substitution import with_constants
from logic.terms import Const, Implies, Postulate, Term
from logic.types import E, argument_types

_OF_TIME = {EVENT.name, *(name for name, _ in OF_TIME)}
Chosen = Mapping[str, str]
"""The word for each letter."""


class Instances:
    """`survey` has translated the statements once."""

    def __init__(self, survey: Walk, statements: Sequence[Meaning]) -> None:
        self.survey, self.words = survey, survey.signature.times
        self.is_ongoing = all(each.is_ongoing for each in statements)
        in_progress = {verb for each in statements for verb, is_so in (each.doings or {}).items() if is_so}
        tensed = {word.name for word, times in self.words.items() if any(times) and not word.is_noun}
        self.on_occasions = in_progress | tensed
        self.spelt = {word.name for word in self.words} | {name.name for name in survey.individuals.names}
        self.filler = rows.Filler(self.words)

    def of(self, classes: Sequence[WordClass]) -> Iterator[Fact]:
        for word_class in filter(self._applies, classes):
            choices = [*self.filler.choices(word_class.rows)] if word_class.rows else self._pairs(word_class)
            if word_class.table.get("concrete"):
                choices = [chosen for chosen in choices if self._is_concrete(chosen.get(WORD, ""))]
            if word_class.table.get("habitual"):
                choices = [chosen for chosen in choices if self.on_occasions.isdisjoint(chosen.values())]
            for schema in word_class.postulates if choices else ():
                if isinstance(schema, Schema):
                    fill = self._of_row if word_class.rows else self._of_pair
                    yield from (fact for chosen in choices for fact in fill(schema, chosen))

    def _applies(self, word_class: WordClass) -> bool:
        table, present = word_class.table, self.filler.parts if word_class.rows else self.spelt
        return present.isdisjoint(table.get("unless", "").split()) and (self.is_ongoing or not table.get("ongoing"))

    def _is_spelt(self, name: str) -> bool:
        """To the prover, look-at is a looking."""
        return name in self.spelt or name.partition("-")[0] in self.spelt

    def _is_concrete(self, name: str) -> bool:
        individuals = self.survey.individuals
        nouns = [individuals.nouns.get(each) for each in individuals.objects.get(name, ())]
        return not any(each and all(map(predicates.is_abstract, each)) for each in nouns)

    def _pairs(self, word_class: WordClass) -> list[dict[str, str]]:
        pairs = [
            (each, each if other == ANY else other)
            for word, other in word_class.members
            for each in (sorted(self.spelt) if word == ANY else [word])
        ]
        pairs = [(word, other) for word, other in pairs if self._is_spelt(word) and self._is_spelt(other)]
        return [
            {WORD: word, SAME_EVENT: word if "others" in word_class.table else other, OTHER: other}
            for word, other in (pairs if word_class.members else [("", "")])
        ]

    def _of_pair(self, schema: Schema, chosen: Chosen) -> Iterator[Fact]:
        """A name may be a noun's and a verb's."""

        def senses(word: Word) -> list[Word]:
            return [each for each in (word, word._replace(is_noun=True)) if each in self.words] or [word]

        words = _words(schema, chosen)
        is_shared = any(constant.name in (SAME_EVENT, EVENT.name) for constant in words)
        for choice in product(*map(senses, words.values())):
            taken = dict(zip(words, choice, strict=True))
            shared = [word for each, word in taken.items() if is_shared and each.name in (WORD, SAME_EVENT)]
            yield _fact(schema, chosen, taken, [verb_of(word, self.survey.prepositions) for word in shared])

    def _of_row(self, schema: Schema, chosen: Chosen) -> Iterator[Fact]:
        """Whoever was making a choice need not have chosen, so what is unfinished is no verb of another shape."""
        own = {part for name in {*shapes.names_in(schema.formula)} - _OF_TIME for part in name.split("-")}
        if not own <= {*self.filler.parts, *chosen, *self.spelt}:
            return
        taken = {each: self._sense(each, word, chosen) for each, word in _words(schema, chosen).items()}
        of_event = [word for each, word in taken.items() if each.name[0] in (WORD, SAME_EVENT)]
        shared = {verb_of(word, self.survey.prepositions): None for word in of_event}
        has_two_of_event = sum(map(schema.text.count, (WORD, SAME_EVENT, EVENT.name))) > 1
        fact = _fact(schema, chosen, taken, [*shared] if has_two_of_event else [])
        is_empty = any(isinstance(part, Implies) and part.left is part.right for part in fact.formula.subterms())
        is_alike = len({word.places for word in shared}) == 1
        if not is_empty and (is_alike or self.survey.signature.unfinished.isdisjoint(shared)):
            yield fact

    def _sense(self, constant: Const, word: Word, chosen: Chosen) -> Word:
        """A word that a formula spells out is a noun if the problem has it only as one."""
        noun = word._replace(is_noun=True)
        is_plain_noun = constant.name not in chosen and noun in self.words and word not in self.words
        return noun if constant.name in rows.NOUNS or is_plain_noun else word


def _words(schema: Schema, chosen: Chosen) -> dict[Const, Word]:
    """δ-π is a verb with its preposition."""
    constants = [part for part in schema.formula.subterms() if isinstance(part, Const) and not is_logical(part)]
    return {each: Word(_filled(each.name, chosen), len(argument_types(each.type))) for each in constants}


def _filled(text: str, chosen: Chosen) -> str:
    return "".join(chosen.get(letter, letter) for letter in text)


def _fact(schema: Schema, chosen: Chosen, taken: Mapping[Const, Word], shared: Sequence[Word]) -> Fact:
    return Fact(_filled(schema.text, chosen), with_constants(schema.formula, _replacing(taken)), tuple(shared))


def _replacing(taken: Mapping[Const, Word]) -> Callable[[Const], Term]:
    def replaced(constant: Const) -> Term:
        if (word := taken.get(constant)) is None:
            return constant
        postulate = Postulate.NAME if constant.type is E else Postulate.NOUN if word.is_noun else Postulate.NONE
        return Const(word.name, constant.type, postulate)

    return replaced
