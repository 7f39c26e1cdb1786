"""PTQ's categories and their types."""

from logic.types import E, Function, T, Type, intension


def _slash(result: Type, argument: Type) -> Type:
    """f(A/B) = f(A//B) = ⟨⟨s, f(B)⟩, f(A)⟩."""
    return Function(intension(argument), result)


_IV = _slash(T, E)
_TERM = _slash(T, _IV)
_IAV = _slash(_IV, _IV)

TYPES: dict[str, Type] = {
    "t": T,
    "IV": _IV,
    "CN": _IV,
    "T": _TERM,
    "TV": _slash(_IV, _TERM),
    "IAV": _IAV,
    "t/t": _slash(T, T),
    "IAV/T": _slash(_IAV, _TERM),
    "IV/t": _slash(_IV, T),
    "IV//IV": _slash(_IV, _IV),
    "T/CN": _slash(_TERM, _IV),
}
"""T/CN is for the determiners, which a tree shows as leaves though Montague brings them in by rule."""
