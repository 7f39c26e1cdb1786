"""What a constant denotes in a model, given the model's rows and the meaning postulates of PTQ (Montague 1973).

A model lists the individuals that walk, and walk, walk* and Bennett's walk all get their values from that one list.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any

from logic.bennett import without_concepts
from logic.checking import type_of
from logic.diagrams import Truth
from logic.domains import Cases, Domains, Value
from logic.errors import TooLargeError
from logic.models import Extension, Individual, Item, ModelError, Row
from logic.postulates import definition
from logic.terms import Apply, Bound, Const, Lambda, Postulate, Term, Up
from logic.types import (
    CONCEPT,
    PROPERTY,
    PROPOSITION,
    QUANTIFIER,
    SIMPLE_PROPERTY,
    SIMPLE_QUANTIFIER,
    E,
    Function,
    S,
    T,
    Type,
    intension,
)

_LIFTED = {QUANTIFIER: CONCEPT, SIMPLE_QUANTIFIER: E}
_POSTULATES = {
    Postulate.NOUN: "an ordinary noun holds of constant concepts only",
    Postulate.EXTENSIONAL: "an extensional word holds of individuals",
    Postulate.SUBJECT: "such a verb is extensional in its subject",
}


class PostulateError(ModelError):
    """A model breaks a meaning postulate."""


def places_of(type: Type) -> tuple[tuple[Type, ...], Type]:
    """The types of a constant's arguments, the subject first, and the type of its result."""
    places: tuple[Type, ...] = ()
    while isinstance(type, Function) and type.argument is not S:
        places, type = (type.argument, *places), type.result
    return places, type


def trying_to_find(constant: Const) -> Term | None:
    """λ𝒫 try-to(^find(𝒫)), if the constant is PTQ's seek."""
    type = constant.type
    if constant.name != "seek" or not isinstance(type, Function) or type.argument not in _LIFTED:
        return None
    try_to = Const("try-to", Function(intension(type.result), type.result), Postulate.SUBJECT)
    return Lambda(type.argument, Apply(try_to, Up(Apply(Const("find", type, Postulate.EXTENSIONAL), Bound(0)))))


class Constants:
    """`evaluate` gives the value of a closed term at an index."""

    def __init__(self, domains: Domains, evaluate: Callable[[Term, int], Value]) -> None:
        self.domains, self.model, self.evaluate = domains, domains.model, evaluate
        self._checked: set[Const] = set()
        self._of_individuals: set[Const] = set()
        self._related: dict[Hashable, Truth] = {}
        self._open: set[Hashable] = set()

    def value(self, constant: Const, index: int) -> Value:
        self.check(constant)
        word = constant.base or constant
        places, result = places_of(constant.type)
        given = self._given(word)
        if meaning := _by_postulate(constant):
            return self.evaluate(meaning, index)
        if given is None and not places:
            return self._named(constant)
        extension = None if given is None else given[index]
        if isinstance(extension, Individual):
            return extension
        if isinstance(extension, Term) and type_of(extension) is constant.type:
            return self.evaluate(extension, index)
        if constant is not word and self._is_derived(word, extension):
            return _curried(len(places), partial(self._of_lifted, word, index))
        if trying := self._as_trying(constant):
            return _curried(2, partial(self._seeks, constant, index, extension, self.evaluate(trying, index)))
        if not isinstance(extension, frozenset):
            raise ModelError(f"the model's definition of {word.name!r} is not of type {constant.type}")
        return _curried(len(places), partial(self._holds if result is T else self._result, constant, index, extension))

    def _given(self, word: Const) -> Sequence[Extension] | None:
        """The word's extensions. Bill has none where only the noun "bill" does."""
        given = self.model.extensions(word.name, len(places_of(word.type)[0]))
        if word.type is E and given and isinstance(given[0], frozenset) and self.model.bearer(word.name) is not None:
            return None
        return given

    def _is_derived(self, word: Const, extension: Extension | None) -> bool:
        """Whether δ* gets its value from δ."""
        if isinstance(extension, Term) or self._as_trying(word):
            return True
        return word.postulate is Postulate.SUBJECT and word not in self._of_individuals

    def _of_lifted(self, word: Const, index: int, arguments: Sequence[Value]) -> Value:
        """seek*(a, b) is seek(^a, ^λP P{^b})."""
        value = self.value(word, index)
        for type, argument in zip(places_of(word.type)[0][::-1], arguments[::-1], strict=True):
            value = value(argument if callable(argument) else _lifted(type, argument))
        return value

    def _as_trying(self, constant: Const) -> Term | None:
        return trying_to_find(constant) if constant.name == "seek" and self.model.extensions("try-to", 2) else None

    def _seeks(self, seek: Const, index: int, rows: Any, trying: Value, arguments: Sequence[Value]) -> Truth:
        tries: Truth = trying(arguments[1])(arguments[0])
        if rows is not None and self._holds(seek, index, rows, arguments) is not tries:
            raise PostulateError(
                f"the model breaks the meaning postulate that to seek is to try to find{self._at(index)}: its 'seek' "
                "and 'try-to' disagree. Leave out 'seek', which follows from 'try-to' and 'find'"
            )
        return tries

    def _named(self, constant: Const) -> Value:
        found: Any = self.model.bearer(constant.name) if constant.type is E else None
        if constant.type is CONCEPT and constant.name in self.model.concepts:
            found = self.model.concepts[constant.name].__getitem__
        if found is None:
            raise ModelError(f"the model lacks the {'name' if constant.type is E else 'word'} {constant.name!r}")
        return found

    def _holds(self, constant: Const, index: int, rows: frozenset[Row], arguments: Sequence[Value]) -> Truth:
        """Whether the arguments are those of one of the rows."""
        places = places_of(constant.type)[0]
        if constant.postulate is Postulate.SUBJECT and places[0] is CONCEPT:
            places, arguments = (E, *places[1:]), (arguments[0](index), *arguments[1:])
        if all(type is E and not isinstance(value, Cases) for type, value in zip(places, arguments, strict=True)):
            key = (rows, *arguments)
            if key not in self._related:
                self._related[key] = self.domains.related(rows, arguments)
            return self._related[key]
        return self.domains.any([self._matches(constant, index, places, row, arguments) for row in _ordered(rows)])

    def _result(self, constant: Const, index: int, rows: frozenset[Row], arguments: Sequence[Value]) -> Value:
        """A function into individuals has its result last in each row."""
        places, domains = places_of(constant.type)[0], self.domains
        cases = Cases([(self._matches(constant, index, places, row, arguments), row[-1]) for row in _ordered(rows)])
        if domains.any([when for when, _ in cases]) is not True or len({row[:-1] for row in rows}) < len(rows):
            raise ModelError(f"{constant.name!r} is used as a function, so it needs one result for each argument")
        return cases

    def _matches(
        self, constant: Const, index: int, places: Sequence[Type], row: Row, arguments: Sequence[Value]
    ) -> Truth:
        if (key := (constant, index, row)) in self._open:
            raise ModelError(f"the model gives {constant.name!r} in terms of itself, in {self._shown(row)}")
        self._open.add(key)
        try:
            truth: Truth = True
            for type, item, argument in zip(places, row, arguments, strict=False):
                if truth is not False:
                    truth = self.domains.both(truth, self.domains.equal(type, argument, self._item(type, item, index)))
            return truth
        finally:
            self._open.discard(key)

    def _item(self, type: Type, item: Item, index: int) -> Value:
        if isinstance(item, Term):
            return self.evaluate(_fitted(type, item) or item, index)
        if isinstance(item, frozenset):
            return item.__contains__
        return _lifted(type, item.__getitem__ if isinstance(item, tuple) else item)

    def check(self, constant: Const) -> None:
        """Raise ModelError unless the model gives the word, in a shape that fits its type and its postulate."""
        word = constant.base or constant
        if word not in self._checked:
            self._check(word)
            self._checked.add(word)
        places = places_of(constant.type)[0]
        intensions = any(place not in (E, CONCEPT) for place in places)
        if intensions and word in self._of_individuals and self.model.is_extensional and not _by_postulate(constant):
            raise ModelError(
                f"here {word.name!r} takes a property or a proposition, and the model only relates individuals"
            )

    def check_postulates(self, constants: Iterable[Const]) -> None:
        """Raise PostulateError if the model breaks the postulate of one of these words. It may lack any of them."""
        for word in dict.fromkeys(constant.base or constant for constant in constants):
            try:
                self.check(word)
                if self._as_trying(word):
                    self._check_seeking(word)
            except PostulateError:
                raise
            except (ModelError, TooLargeError):
                continue

    def _check_seeking(self, seek: Const) -> None:
        """Whatever the model says is sought must be what its seeker tries to find."""
        (subject, sought), _ = places_of(seek.type)
        for index, rows in enumerate(self._given(seek) or ()):
            for row in _ordered(rows):
                self.value(seek, index)(self._item(sought, row[1], index))(self._item(subject, row[0], index))

    def _check(self, word: Const) -> None:
        places, result = places_of(word.type)
        given = self._given(word)
        if trying := self._as_trying(word):
            for part in trying.subterms():
                if isinstance(part, Const):
                    self.check(part)
        if given is None:
            if not trying:
                self._named(word)
            return
        if word.postulate is Postulate.NAME and len(set(given)) > 1:
            raise PostulateError(
                f"the model breaks the meaning postulate that names are rigid: {word.name!r} varies with the index"
            )
        for extension in dict.fromkeys(given):
            if isinstance(extension, Term):
                continue
            if isinstance(extension, frozenset) == (word.type is E) or result not in (E, T):
                has = "a list" if isinstance(extension, frozenset) else f"the individual {extension!r}"
                needed = "a name" if word.type is E else f"a word of type {word.type}"
                raise ModelError(f"the model gives {word.name!r} {has}, but it is used as {needed}")
            if isinstance(extension, frozenset):
                faults = [fault for row in extension if (fault := self._fault(word, places, result, row))]
                if faults:
                    raise min(faults, key=str)
        if all(
            isinstance(rows, frozenset) and all(isinstance(item, Individual) for row in rows for item in row)
            for rows in dict.fromkeys(given)
        ):
            self._of_individuals.add(word)

    def _fault(self, word: Const, places: tuple[Type, ...], result: Type, row: Row) -> ModelError | None:
        places += (E,) * (result is E)
        if len(row) != len(places):
            return ModelError(
                f"{word.name!r} takes {len(places)} argument{'s' * (len(places) != 1)} here, but the model gives it "
                f"{self._shown(row)}, of length {len(row)}"
            )
        for place, (type, item) in enumerate(zip(places, row, strict=True)):
            takes_individuals = type in (E, CONCEPT) or type in _LIFTED
            if isinstance(item, Individual):
                fits = takes_individuals
            elif takes_individuals and _wants_individual(
                word.postulate, place, PROPERTY in places or SIMPLE_PROPERTY in places
            ):
                return PostulateError(
                    f"the model breaks the meaning postulate that {_POSTULATES[word.postulate]}: {word.name!r} has "
                    f"{self.model.describe(item)!r}, which is not an individual"
                )
            elif isinstance(item, Term):
                fits = _fitted(type, item) is not None
            else:
                fits = type is PROPOSITION if isinstance(item, frozenset) else type in (CONCEPT, QUANTIFIER)
            if not fits:
                return ModelError(
                    f"argument {place + 1} of {word.name!r} is of type {type} here, and the model gives it "
                    f"{self.model.describe(item)!r}"
                )
        return None

    def _shown(self, row: Row) -> str:
        return f"({', '.join(map(self.model.describe, row))})"

    def _at(self, index: int) -> str:
        return f", at {self.model.label(index)}" if len(self.model.indices) > 1 else ""


def _by_postulate(constant: Const) -> Term | None:
    return definition(constant) if constant.postulate is Postulate.EXTENSIONAL else None


def _wants_individual(postulate: Postulate, place: int, adverbial: bool) -> bool:
    """Whether a postulate lets only individuals stand in a place. That for a preposition leaves its subject free."""
    if postulate is Postulate.EXTENSIONAL:
        return place > 0 or not adverbial
    return postulate is Postulate.NOUN or (postulate is Postulate.SUBJECT and place == 0)


def _lifted(type: Type, value: Value) -> Value:
    """An individual, or a concept, as a value of a type: j, ^j or ^λP P{^j}."""
    if type in _LIFTED:
        return lambda index: lambda property: property(index)(_lifted(_LIFTED[type], value))
    return (lambda index: value) if type is CONCEPT and not callable(value) else value


@lru_cache(maxsize=1024)
def _fitted(type: Type, term: Term) -> Term | None:
    """The term or its intension, in Montague's types or Bennett's: whichever is of this type."""
    forms = (form for version in (term, without_concepts(term)) for form in (version, Up(version)))
    return next((form for form in forms if type_of(form) is type), None)


@lru_cache(maxsize=256)
def _ordered(rows: frozenset[Row]) -> list[Row]:
    """The same order on every run, so that the work done is the same."""
    return sorted(rows, key=repr)


def _curried(places: int, finish: Callable[[Sequence[Value]], Value], arguments: tuple[Value, ...] = ()) -> Value:
    """The function that takes its arguments one by one, the subject last."""
    if len(arguments) == places:
        return finish(arguments)
    return lambda argument: _curried(places, finish, (argument, *arguments))
