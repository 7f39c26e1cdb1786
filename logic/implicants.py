"""Truth functions as the sets of their prime implicants (Blake 1937), so that equal functions are equal sets.

A literal is a non-zero number, and its negation is its negative. A cube is a conjunction of literals.
"""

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
    return _absorbed([a | b for a in one for b in other if not _clash(a, b)])


def disjoin(one: Form, other: Form) -> Form:
    """Those of a disjunction come from the two sides' own, and the consensus of each two that clash just once."""
    cubes = [*one, *other]
    for a in one:
        for b in other:
            clash = _clash(a, b)
            if clash and not _clash(a, b, clash):
                cubes.append((a | b) - {clash, -clash})
    form = _absorbed(cubes)
    new = form - one - other
    return disjoin(form, new) if new else form


def negate(form: Form) -> Form:
    result = TRUE
    for cube in form:
        result = conjoin(result, frozenset([frozenset([-number]) for number in cube]))
    return result


def given(form: Form, number: int) -> Form:
    """The function where this literal is true."""
    return _absorbed([cube - {number} for cube in form if -number not in cube])


def _clash(one: Cube, other: Cube, besides: int = 0) -> int:
    """A literal of the one that the other denies, or else 0."""
    for number in one:
        if -number in other and number != besides:
            return number
    return 0


def _absorbed(cubes: list[Cube]) -> Form:
    """The cubes that no other makes superfluous."""
    kept: list[Cube] = []
    cubes.sort(key=len)
    for cube in cubes:
        for shorter in kept:
            if shorter <= cube:
                break
        else:
            kept.append(cube)
            if len(kept) > MOST_CUBES:
                raise TooManyCubesError
    return frozenset(kept)
