"""What Z3 found, as a Model that a user can read, save and ask questions of.

Z3's model gives a word such as try-to a value for every property. The Model lists just the properties that the formulas
mention, and then only the rows that they need. The evaluator, which shares nothing with the prover, has the last word.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count, product
from typing import Any

from logic.constants import places_of
from logic.counting import numbers_named
from logic.errors import LogicError
from logic.evaluation import Evaluator
from logic.models import Item, Model, Row
from logic.postulates import starred
from logic.proving.encoding import Value
from logic.proving.finite import InexpressibleError
from logic.proving.found import Found
from logic.proving.unfolding import unfolded, with_rigid_constants, without_seek
from logic.quantifiers import is_logical
from logic.reduction import Reducer
from logic.terms import Binder, Bound, Const, Has, Lambda, Necessarily, Postulate, Term, Up, Will, applied, spine
from logic.two_sorted import NOW
from logic.types import CONCEPT, E, T, Type, argument_types

_MOST_TRIED = 2000
_MOST_THINNED = 150
"""Past this many rows, those that are not needed stay."""


def as_model(
    found: Found, formulas: Sequence[Term], spend: Callable[[int], None] | None = None, thorough: bool = False
) -> Model | None:
    """A model in which the formulas are true, as they are in `found`. None if no finite list of rows gives one.

    Taking out a row may free an earlier one. With `thorough`, rows are tried until none can go.
    """
    if found.size.lasting:
        return None
    formulas = [with_rigid_constants(formula) for formula in formulas]

    names = {
        formula: {part.name for part in without_seek(formula).subterms() if isinstance(part, Const)}
        for formula in formulas
    }

    def serves(model: Model, changed: str = "") -> bool:
        """Only a formula that has the word can have lost its truth, unless a row has the word too."""
        evaluator, word = Evaluator(model, spend), changed.partition("/")[0]
        try:
            if changed and is_plain:
                return all(evaluator.value(each, model.now) is True for each in formulas if word in names[each])
            return all(map(evaluator.answer, formulas))
        except LogicError:
            return False

    try:
        model = _Copyist(found, formulas).model()
    except (LogicError, InexpressibleError):
        return None
    if not serves(model):
        return None
    is_plain = not any(isinstance(item, Term) for *_, row in _rows(model) for item in row)
    checked = model
    while (thinner := _thinned(model, serves)) is not model and thorough:
        model = thinner
    return thinner if thinner is checked or serves(thinner) else checked


def _rows(model: Model) -> Iterator[tuple[str, int, Row]]:
    for word, extensions in model.words.items():
        for index, extension in enumerate(extensions):
            yield from ((word, index, row) for row in extension) if isinstance(extension, frozenset) else ()


def _thinned(model: Model, serves: Callable[[Model, str], bool]) -> Model:
    rows = sorted(sorted(_rows(model), key=repr, reverse=True), key=lambda each: each[:2])
    for word, index, row in rows if len(rows) <= _MOST_THINNED else ():
        extensions: list[Any] = list(model.words[word])
        extensions[index] -= {row}
        smaller = replace(model, words={**model.words, word: extensions})
        model = smaller if serves(smaller, word) else model
    return model


class _Copyist:
    def __init__(self, found: Found, formulas: Sequence[Term]) -> None:
        self.found, self.reducer, self.tried = found, Reducer(), count()
        self.formulas = [self.reducer.reduce(without_seek(formula)) for formula in formulas]
        self.parts = [part for formula in self.formulas for part in formula.subterms() if not is_logical(part)]
        self.parts += [number for formula in self.formulas for number in numbers_named(formula)]
        self.indices = range(found.size.worlds * found.size.times)
        constants = [part for part in self.parts if isinstance(part, Const)]
        self.bearers = {name.name: self.ask(name) for name in constants if name.type is E and name.modally_closed}
        unnamed = (label for number in count(1) if (label := f"d{number}") not in {word.name for word in constants})
        named = {bearer: name for name, bearer in reversed(self.bearers.items())}
        self.labels = [named.get(number) or next(unnamed) for number in range(found.size.individuals)]
        self.names = [Const(label, E, Postulate.NAME) for label in self.labels]
        self.found = found.naming(self.names)

    def ask(self, term: Term, *arguments: Value) -> int:
        return self.found.result(unfolded(term, self.reducer), (), arguments)  # type: ignore[no-any-return]

    def model(self) -> Model:
        words: dict[tuple[str, int], list[Any]] = {}
        concepts = {}
        for word, arguments, binders in dict.fromkeys(use for formula in self.formulas for use in _uses(formula, ())):
            key = word.name, len(places_of(word.type)[0])
            if word.type is CONCEPT:
                concepts[word.name] = tuple(self.labels[self.ask(Up(word), (i,), (i,))] for i in self.indices)
            elif word.type is E and not word.modally_closed:
                words[key] = [self.labels[self.ask(Up(word), (index,))] for index in self.indices]
            elif word.type is not E:
                extensions = words.setdefault(key, [frozenset()] * len(self.indices))
                for index, row in self.rows(word, arguments, binders):
                    extensions[index] |= {row}
        kinds, size, spelled = set(map(type, self.parts)), self.found.size, [name for name, _ in words]
        places = {of for part in self.parts if isinstance(part, Const) for of in argument_types(part.type)}
        modal = Necessarily in kinds or not places <= {E, CONCEPT}
        return Model(
            sorted(self.labels),
            {name + f"/{places}" * (spelled.count(name) > 1): rows for (name, places), rows in sorted(words.items())},
            {name: self.labels[bearer] for name, bearer in self.bearers.items() if name != self.labels[bearer]},
            [f"w{n + 1}" for n in range(size.worlds)] if size.worlds > 1 or modal else (),
            [f"t{n + 1}" for n in range(size.times)] if size.times > 1 or kinds & {Will, Has} else (),
            self.found.constant(NOW, []),
            concepts,
        )

    def rows(self, word: Const, arguments: tuple[Term, ...], binders: tuple[Type, ...]) -> Iterator[tuple[int, Row]]:
        """Every individual and concept is tried in the word's places, and in its other places the given arguments."""
        types = argument_types(word.type)
        open_ = [place for place, of in enumerate(types) if of in (E, CONCEPT)]
        given = {place: argument for place, argument in enumerate(arguments) if place not in open_}
        if len(open_) + len(given) < len(types):
            return
        ranges = [list(self.found.tables(types[place])) for place in open_]
        if word.postulate is Postulate.SUBJECT and types[-1] is CONCEPT:
            ranges[-1] = [concept for concept in ranges[-1] if len(set(concept)) == 1]
        for terms in self.instances(given, binders):
            filled = {**terms, **{place: Bound(len(open_) - 1 - order) for order, place in enumerate(open_)}}
            question = applied(word, *[filled[place] for place in range(len(types))])
            for place in reversed(open_):
                question = Lambda(types[place], question)
            for index, values in product(self.indices, product(*ranges)):
                if next(self.tried) > _MOST_TRIED:
                    raise LogicError("too many rows")
                items: dict[int, Item] = {**terms, **dict(zip(open_, map(self.item, values), strict=True))}
                row, result = (
                    [items[place] for place in reversed(range(len(types)))],
                    self.ask(Up(question), (index,), *values),
                )
                if places_of(word.type)[1] is not T:
                    yield index, (*row, self.labels[result])
                elif result:
                    yield index, tuple(row)

    def instances(self, arguments: dict[int, Term], binders: tuple[Type, ...]) -> Iterator[dict[int, Term]]:
        """The arguments with each choice of names for the variables that are bound outside them."""
        if not any(argument.loose for argument in arguments.values()):
            yield arguments
            return
        used = any(argument.loose & 1 for argument in arguments.values())
        values = {E: self.names, CONCEPT: [*map(Up, self.names)]}.get(binders[0], []) if used else self.names[:1]
        for value in values:  # type: ignore[attr-defined]
            closer = {place: self.reducer.instantiate(argument, value) for place, argument in arguments.items()}
            yield from self.instances(closer, binders[1:])

    def item(self, value: Value) -> Item:
        return self.labels[value[0]] if len(set(value)) == 1 else tuple(self.labels[each] for each in value)


def _uses(term: Term, binders: tuple[Type, ...]) -> Iterator[tuple[Const, tuple[Term, ...], tuple[Type, ...]]]:
    """Each constant in the form that a model lists, with its arguments and the types of the variables in scope."""
    head, arguments = spine(term)
    if isinstance(head, Const) and not is_logical(head):
        listed = starred(head) if head.postulate in (Postulate.NOUN, Postulate.EXTENSIONAL) else head
        yield listed, tuple(arguments) if listed is head else (), binders
    for part in head.parts:
        yield from _uses(part, (head.type, *binders) if isinstance(head, Binder) else binders)
    for argument in arguments:
        yield from _uses(argument, binders)
