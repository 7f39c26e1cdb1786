"""Unification of types that are partly unknown. While it is being inferred, a function type may be a pair."""

from typing import Any

from logic.types import E, Function, Type


class TypeVariable:
    """A type that is yet to be found. It becomes `default` if nothing constrains it."""

    def __init__(self, default: Type = E) -> None:
        self.default = default
        self.found: Any = None


def _follow(type: Any) -> Any:
    while isinstance(type, TypeVariable) and type.found is not None:
        type = type.found
    return (type.argument, type.result) if isinstance(type, Function) else type


def _occurs(unknown: TypeVariable, type: Any) -> bool:
    type = _follow(type)
    return type is unknown or (isinstance(type, tuple) and (_occurs(unknown, type[0]) or _occurs(unknown, type[1])))


def unify(one: Any, other: Any) -> bool:
    """Make the two types equal, if they can be."""
    one, other = _follow(one), _follow(other)
    if one is other:
        return True
    if isinstance(other, TypeVariable) and not (isinstance(one, TypeVariable) and one.default is E):
        one, other = other, one
    if isinstance(one, TypeVariable):
        if _occurs(one, other):
            return False
        one.found = other
        return True
    return isinstance(one, tuple) and isinstance(other, tuple) and unify(one[0], other[0]) and unify(one[1], other[1])


def resolve(type: Any) -> Type:
    """The type as far as it is known, with defaults for the rest."""
    type = _follow(type)
    if isinstance(type, tuple):
        return Function(resolve(type[0]), resolve(type[1]))
    return type.default if isinstance(type, TypeVariable) else type


def describe(type: Any) -> str:
    type = _follow(type)
    if isinstance(type, tuple):
        return f"⟨{describe(type[0])},{describe(type[1])}⟩"
    return "…" if isinstance(type, TypeVariable) else str(type)
