"""The reduced form of a term, within the limits. The rules are in `contractions`."""

from logic.checking import as_term
from logic.contractions import Reducer as Reducer
from logic.limits import MOST_FRAMES, NESTING, make_room, too_deep
from logic.terms import Term


def reduce(term: Term) -> Term:
    """The reduced, extensionalized form. Raises TooLargeError past the limits on nesting and work."""
    depth = as_term(term).depth
    make_room(max(NESTING, depth))
    try:
        return Reducer().reduce(term)
    except RecursionError:
        raise too_deep(MOST_FRAMES if depth >= MOST_FRAMES else NESTING) from None
