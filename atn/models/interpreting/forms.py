"""Logical forms: a reading in the few constructions that a database has a use for. Its words are still English."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, fields, replace
from fractions import Fraction
from typing import Any, NamedTuple


@dataclass(frozen=True, eq=False)
class Ref:
    """A variable, or a name."""

    name: str = ""


@dataclass(frozen=True)
class Quantity:
    """A number or a date, perhaps as a bound: at least 5 miles."""

    value: Fraction | str
    sign: str = "="
    unit: str = ""


@dataclass(frozen=True)
class Degree:
    """How tall something is, perhaps in some `respect`: the largest by area."""

    of: Amount
    adjective: str
    respect: str = ""


@dataclass(frozen=True)
class Total:
    """COUNT, SUM, AVG, MAX or MIN over the values of a variable."""

    function: str
    ref: Ref
    body: Form


@dataclass(frozen=True)
class Share:
    part: Total
    whole: Total


Amount = Ref | Quantity | Degree | Total | Share


@dataclass(frozen=True)
class Atom:
    word: str
    arguments: tuple[Ref | Quantity, ...]


@dataclass(frozen=True)
class Comparison:
    """The sign is one of = < <= > >=, or "is" where a variable is to be the very degree on the right."""

    left: Amount
    sign: str
    right: Amount


@dataclass(frozen=True)
class All:
    parts: tuple[Form, ...] = ()


@dataclass(frozen=True)
class Either:
    parts: tuple[Form, ...]


@dataclass(frozen=True)
class No:
    body: Form


@dataclass(frozen=True)
class Some:
    ref: Ref
    body: Form


@dataclass(frozen=True)
class Every:
    ref: Ref
    restriction: Form
    body: Form


@dataclass(frozen=True)
class The:
    """A variable fits a description, which is taken to fit nothing else."""

    ref: Ref
    body: Form


@dataclass(frozen=True)
class Best:
    """The body holds of a thing, and of none with a greater amount. If `sign` is <, of none with a smaller one."""

    ref: Ref
    body: Form
    amount: Amount
    sign: str = ">"
    places: int = 1
    is_plural: bool = False


Form = Atom | Comparison | All | Either | No | Some | Every | The | Best
Leaf = Atom | Comparison | Best | Total
"""These have senses, which depend on the kinds of their variables."""


class Question(NamedTuple):
    """Asks whether the body is true, for the things that satisfy it, for an amount, or for each thing's amount."""

    body: Form
    asked: tuple[Ref, ...] = ()
    amount: Amount | None = None

    @property
    def is_open(self) -> bool:
        return bool(self.asked or self.amount)


_NODES = (Degree, Total, Share, Atom, Comparison, All, Either, No, Some, Every, The, Best, Ref, Quantity)


def all_of(parts: Iterable[Form]) -> Form:
    flat = tuple(dict.fromkeys(each for part in parts for each in conjuncts(part)))
    return flat[0] if len(flat) == 1 else All(flat)


def conjuncts(form: Form) -> tuple[Form, ...]:
    return form.parts if isinstance(form, All) else (form,)


def describes(form: Form, ref: Ref) -> bool:
    return isinstance(form, The) and form.ref is ref


def children(node: Any) -> list[Any]:
    values = node if isinstance(node, tuple) else [getattr(node, field.name) for field in fields(node)]
    return [each for one in values for each in (one if isinstance(one, tuple) else [one]) if isinstance(each, _NODES)]


def walk(node: Any) -> Iterator[Any]:
    yield node
    for child in children(node):
        yield from walk(child)


def rebuilt(node: Any, change: Callable[[Any], Any]) -> Any:
    """The node with each of its children changed."""

    def changed(value: Any) -> Any:
        return (
            tuple(map(changed, value))
            if type(value) is tuple
            else change(value)
            if isinstance(value, _NODES)
            else value
        )

    if isinstance(node, Ref):
        return node
    if isinstance(node, All):
        return all_of(changed(node.parts))
    if isinstance(node, Question):
        return Question(*map(changed, node))
    return replace(node, **{field.name: changed(getattr(node, field.name)) for field in fields(node)})


def replaced(node: Any, old: Any, new: Any) -> Any:
    return new if node == old else rebuilt(node, lambda child: replaced(child, old, new))


def free(node: Any) -> set[Ref]:
    """Its free variables, and no names."""
    if isinstance(node, Ref):
        return set() if node.name else {node}
    bound = {node.ref} if isinstance(node, Some | Every | Total) else set()
    return {ref for child in children(node) for ref in free(child)} - bound


def asserted(form: Form) -> Iterator[Form]:
    """The parts that must hold if the form does."""
    yield form
    if isinstance(form, All | Some | The | Best):
        for part in form.parts if isinstance(form, All) else [form.body]:
            yield from asserted(part)
