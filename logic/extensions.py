"""Whether what a model gives for a word fits the word's type and its meaning postulate."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from logic.bennett import without_concepts
from logic.checking import type_of
from logic.models import Extension, Individual, Item, Model, ModelError, Row
from logic.terms import Const, Postulate, Term, Up
from logic.types import CONCEPT, PROPERTY, PROPOSITION, QUANTIFIER, SIMPLE_PROPERTY, SIMPLE_QUANTIFIER, E, T, Type

_POSTULATES = {
    Postulate.NOUN: "an ordinary noun holds of constant concepts only",
    Postulate.EXTENSIONAL: "an extensional word holds of individuals",
    Postulate.SUBJECT: "such a verb is extensional in its subject",
}
_KINDS: dict[Type, str] = {
    T: "a truth value",
    E: "an individual",
    CONCEPT: "an individual or a concept",
    PROPOSITION: "a proposition, such as a sentence expresses",
    **dict.fromkeys((PROPERTY, SIMPLE_PROPERTY), "a property, such as a verb phrase expresses"),
    **dict.fromkeys((QUANTIFIER, SIMPLE_QUANTIFIER), "an individual or a term phrase"),
}
_FOR_INDIVIDUALS = (E, CONCEPT, QUANTIFIER, SIMPLE_QUANTIFIER)


class PostulateError(ModelError):
    """A model breaks a meaning postulate."""

    @classmethod
    def of(cls, postulate: str, breach: str) -> "PostulateError":
        return cls(f"the model breaks the meaning postulate that {postulate}: {breach}")


def check_extensions(
    word: Const, places: tuple[Type, ...], result: Type, given: Sequence[Extension], model: Model
) -> None:
    """Raise ModelError for a fault, the same one on every run. `places` and `result` are the word's types."""
    if len(given) != len(model.indices):
        raise ModelError(f"the model has {len(model.indices)} indices, but {len(given)} extensions of {word.name!r}")
    if word.postulate is Postulate.NAME and len(set(given)) > 1:
        raise PostulateError.of("names are rigid", f"{word.name!r} varies with the index")
    for extension in dict.fromkeys(given):
        if isinstance(extension, Term):
            continue
        if isinstance(extension, frozenset) == (word.type is E) or result not in (E, T):
            has = "a list" if isinstance(extension, frozenset) else f"the individual {extension!r}"
            needed = "a name" if word.type is E else f"a word of type {word.type}"
            raise ModelError(f"the model gives {word.name!r} {has}, but it is used as {needed}")
        rows = extension if isinstance(extension, frozenset) else [(extension,)]
        faults = [fault for row in rows for fault in _faults(word, places + (E,) * (result is E), row, model)]
        if faults:
            raise min(faults, key=lambda fault: (not isinstance(fault, PostulateError), str(fault)))


def _faults(word: Const, places: tuple[Type, ...], row: Row, model: Model) -> Iterator[ModelError]:
    if len(row) != len(places):
        yield ModelError(
            f"{word.name!r} takes {len(places)} argument{'s' * (len(places) != 1)} here, but the model gives it "
            f"({', '.join(map(model.describe, row))}), a tuple of length {len(row)}"
        )
        return
    for place, (type, item) in enumerate(zip(places, row, strict=True)):
        if not isinstance(item, Individual) and _is_extensional(word.postulate, places, place):
            breach = f"{word.name!r} has {model.describe(item)!r}, which is not an individual"
            yield PostulateError.of(_POSTULATES[word.postulate], breach)
        elif not _fits(type, item):
            yield ModelError(
                f"argument {place + 1} of {word.name!r} is {_KINDS.get(type, f'of type {type}')}, but the model gives "
                f"it {model.describe(item)!r}"
            )
        elif isinstance(item, Individual | tuple) and not model.has(item):
            yield ModelError(f"{word.name!r} has {item!r}, which is no individual or concept of the model")
        elif isinstance(item, Term) and item.has_free_variables:
            yield ModelError(f"{word.name!r} has {item}, in which a variable is free")


def _is_extensional(postulate: Postulate, places: tuple[Type, ...], place: int) -> bool:
    """Whether a postulate lets only individuals stand in a place. That for a preposition leaves its subject free."""
    if places[place] not in _FOR_INDIVIDUALS:
        return False
    if postulate is Postulate.EXTENSIONAL:
        return place > 0 or not (PROPERTY in places or SIMPLE_PROPERTY in places)
    return postulate is Postulate.NOUN or (postulate is Postulate.SUBJECT and place == 0)


def _fits(type: Type, item: Item) -> bool:
    if isinstance(item, Term):
        return fitted(type, item) is not None
    if isinstance(item, frozenset):
        return type is PROPOSITION
    return type in ((CONCEPT, QUANTIFIER) if isinstance(item, tuple) else _FOR_INDIVIDUALS)


@lru_cache(maxsize=1024)
def fitted(type: Type, term: Term) -> Term | None:
    """The term or its intension, in Montague's types or Bennett's: whichever is of this type."""
    forms = (form for version in (term, without_concepts(term)) for form in (version, Up(version)))
    return next((form for form in forms if type_of(form) is type), None)
