"""What a constant denotes in a model, given the model's rows and the meaning postulates of PTQ (Montague 1973).

A model lists the individuals that walk, and walk, walk* and Bennett's walk all get their values from that one list.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any

from logic.arithmetic import as_individual, logical_value
from logic.checking import type_of
from logic.diagrams import Truth
from logic.domains import Cases, Domains, Value
from logic.errors import TooLargeError
from logic.extensions import PostulateError, check_extensions, fitted
from logic.models import Extension, Individual, Item, ModelError, Row
from logic.nearest import nearest_words
from logic.postulates import RANGE, definition
from logic.quantifiers import LOGICAL, value_of
from logic.terms import Apply, Bound, Const, Has, Lambda, Necessarily, Postulate, Term, Up, Will
from logic.types import (
    CONCEPT,
    PROPOSITION,
    E,
    Function,
    S,
    T,
    Type,
    intension,
    relation,
)


def places_of(type: Type) -> tuple[tuple[Type, ...], Type]:
    """The types of a constant's arguments, the subject first, and the type of its result."""
    places: tuple[Type, ...] = ()
    while isinstance(type, Function) and type.argument is not S:
        places, type = (type.argument, *places), type.result
    return places, type


def trying_to_find(constant: Const) -> Term | None:
    """λ𝒫 try-to(^find(𝒫)), if the constant is PTQ's seek."""
    type = constant.type
    if constant.name != "seek" or not isinstance(type, Function) or type.argument not in RANGE:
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
        if constant in LOGICAL:
            return _curried(len(places), partial(logical_value, self.domains, constant))
        given = self._given(word)
        if given is None and _is_progressive(word):
            return lambda proposition: proposition(index)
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
        is_noun = word.type is E and given and isinstance(given[0], frozenset)
        return None if is_noun and self.model.bearer(word.name, word.symbol) is not None else given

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
            where = f" at {self.model.label(index)}" * (len(self.model.indices) > 1)
            advice = "Leave out 'seek', which follows from 'try-to' and 'find'"
            raise PostulateError.of("to seek is to try to find", f"its 'seek' and 'try-to' disagree{where}. {advice}")
        return tries

    def _named(self, constant: Const) -> Value:
        found: Any = self.model.bearer(constant.name, constant.symbol) if constant.type is E else None
        if constant.type is CONCEPT and constant.name in self.model.concepts:
            found = self.model.concepts[constant.name].__getitem__
        if constant.type is E and found is not None and not self.model.has(found):
            raise ModelError(f"the name {constant.name!r} denotes {found!r}, which is not among the individuals")
        if found is None and (number := value_of(constant)) is not None:
            return as_individual(number)
        if found is None:
            raise ModelError(self._lacking(constant))
        return found

    def _lacking(self, constant: Const) -> str:
        if constant.type is E:
            return f"the model lacks the name {constant.name!r}: no individual spells it, and its names do not list it"
        near = nearest_words(constant.name, self.model.words, cutoff=0.75, key=str)
        return f"the model lacks the word {constant.name!r}" + "".join(f"; it has {word!r}" for word in near)

    def _holds(self, constant: Const, index: int, rows: frozenset[Row], arguments: Sequence[Value]) -> Truth:
        """Whether the arguments are those of one of the rows."""
        places = places_of(constant.type)[0]
        if constant.postulate is Postulate.SUBJECT and places[0] is CONCEPT:
            places, arguments = (E, *places[1:]), (arguments[0](index), *arguments[1:])
        if all(type is E and not isinstance(value, Cases) for type, value in zip(places, arguments, strict=True)):
            if all(isinstance(value, Individual) for value in arguments):
                return tuple(arguments) in rows
            key = (rows, *arguments)
            if key not in self._related:
                self._related[key] = self.domains.related(_ordered(rows), arguments)
            return self._related[key]
        matches = []
        for row in _ordered(rows):
            matches.append(self._matches(constant, index, places, row, arguments))
            if matches[-1] is True:
                break
        return self.domains.any(matches)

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
        truth: Truth = True
        for type, item, argument in zip(places, row, arguments, strict=False):
            if truth is not False:
                given = partial(self._item, type, item, index)
                value = self._guarded((constant, index, item), given) if isinstance(item, Term) else given()
                truth = self.domains.both(truth, self.domains.equal(type, argument, value))
        return truth

    def _guarded(self, key: tuple[Const, int, Term], find: Callable[[], Value]) -> Value:
        """The value of a term in a row, which must not depend on that row, however it is applied."""
        if key in self._open:
            raise ModelError(f"the model gives {key[0].name!r} in terms of itself, in {key[2]}")
        self._open.add(key)
        try:
            value = find()
        finally:
            self._open.discard(key)
        return (lambda argument: self._guarded(key, partial(value, argument))) if callable(value) else value

    def _item(self, type: Type, item: Item, index: int) -> Value:
        if isinstance(item, Term):
            return self.evaluate(fitted(type, item) or item, index)
        if isinstance(item, frozenset):
            return item.__contains__
        return _lifted(type, item.__getitem__ if isinstance(item, tuple) else item)

    def check_term(self, term: Term) -> None:
        """Raise ModelError if the model cannot interpret some part of a term, even one that its value does not need."""
        for part in term.subterms():
            if isinstance(part, Will | Has) and not self.model.times:
                raise ModelError("the model has no times, so it cannot interpret a tense")
            if isinstance(part, Necessarily) and self.model.is_extensional:
                raise ModelError("the model has no worlds or times, so it cannot interpret a modality")
            if isinstance(part, Const) and value_of(part) is None:
                self.check(part)

    def check(self, constant: Const) -> None:
        """Raise ModelError unless the model gives the word, in a shape that fits its type and its postulate."""
        if constant in LOGICAL:
            return
        word = constant.base or constant
        if word not in self._checked:
            self._checked.add(word)  # A word may be in its own rows: John believes that Mary believes…
            try:
                self._check(word)
            except BaseException:
                self._checked.remove(word)
                raise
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
        given, trying = self._given(word), self._as_trying(word)
        if trying:
            self._admit(trying, "to seek is to try to find")
        if given is None:
            if not (trying or _is_progressive(word)):
                self._named(word)
            return
        check_extensions(word, *places_of(word.type), given, self.model)
        listed = [rows for rows in dict.fromkeys(given) if isinstance(rows, frozenset)]
        others = {item for rows in listed for row in rows for item in row if not isinstance(item, Individual)}
        if len(listed) == len(set(given)) and not others:
            self._of_individuals.add(word)
        for term in sorted((item for item in others if isinstance(item, Term)), key=str):
            self._admit(term, f"{word.name!r} has {term}")

    def _admit(self, term: Term, why: str) -> None:
        try:
            self.check_term(term)
        except ModelError as error:
            raise type(error)(f"{why}, and {error}") from None


def _is_progressive(word: Const) -> bool:
    """In a model that does not give in-progress, nothing is left unfinished."""
    return word.name == "in-progress" and word.type is relation(PROPOSITION)


def _by_postulate(constant: Const) -> Term | None:
    return definition(constant) if constant.postulate is Postulate.EXTENSIONAL else None


def _lifted(type: Type, value: Value) -> Value:
    """An individual, or a concept, as a value of a type: j, ^j or ^λP P{^j}."""
    if type in RANGE:
        return lambda index: lambda property: property(index)(_lifted(RANGE[type], value))
    return (lambda index: value) if type is CONCEPT and not callable(value) else value


@lru_cache(maxsize=256)
def _ordered(rows: frozenset[Row]) -> list[Row]:
    """The same order on every run. The shortest come first, so that a belief about a belief rests on the plain one."""
    return sorted(rows, key=lambda row: (sum(item.size for item in row if isinstance(item, Term)), repr(row)))


def _curried(places: int, finish: Callable[[Sequence[Value]], Value], arguments: tuple[Value, ...] = ()) -> Value:
    """The function that takes its arguments one by one, the subject last."""
    if len(arguments) == places:
        return finish(arguments)
    return lambda argument: _curried(places, finish, (argument, *arguments))
