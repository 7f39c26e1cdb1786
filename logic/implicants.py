"""Truth functions as the sets of their prime implicants (Blake 1937), so that equal functions are equal sets.

A literal is a non-zero number, and its negation is its negative. A cube is a conjunction of literals.
"""

from collections.abc import Iterable

Cube = frozenset[int]
Form = frozenset[Cube]

TRUE: Form = frozenset([frozenset()])
FALSE: Form = frozenset()
MOST_CUBES = 48


class TooManyCubesError(Exception):
    """The form would have more than MOST_CUBES cubes."""


def literal(number: int) -> Form:
    return frozenset([frozenset([number])])


def conjoin(one: Form, other: Form) -> Form:
    """A prime implicant of a conjunction is always the union of one from each side."""
    if len(one) * len(other) > 8 * MOST_CUBES:
        raise TooManyCubesError
    return _absorbed(a | b for a in one for b in other if not _clashes(a, b))


def disjoin(one: Form, other: Form) -> Form:
    """Those of a disjunction come from the two sides' own, and the consensus of each two that clash just once."""
    pairs = [(a | b, _clashes(a, b)) for a in one for b in other]
    consensus = [both - {clash[0], -clash[0]} for both, clash in pairs if len(clash) == 1]
    form = _absorbed([*one, *other, *consensus])
    new = form - one - other
    return disjoin(form, new) if new else form


def negate(form: Form) -> Form:
    result = TRUE
    for cube in form:
        result = conjoin(result, frozenset(frozenset([-number]) for number in cube))
    return result


def _clashes(one: Cube, other: Cube) -> list[int]:
    return [number for number in one if -number in other]


def _absorbed(cubes: Iterable[Cube]) -> Form:
    """The cubes that no other makes superfluous."""
    kept: list[Cube] = []
    for cube in sorted(cubes, key=len):
        if not any(map(cube.issuperset, kept)):
            kept.append(cube)
            if len(kept) > MOST_CUBES:
                raise TooManyCubesError
    return frozenset(kept)
