"""Who and everyone range over `person`, a word that their sentence does not use and that few models have."""

from atn.parsing.job import Job
from logic.terms import Apply, Bound, Const, Equals, Lambda, Term, node
from logic.types import Function

PERSON = "person"
_NOTE = f"the model lacks the word {PERSON!r}, so who, someone and their kin range over all its individuals"


def without_persons(formula: Term, job: Job) -> Term:
    """The formula for a model without `person`: it holds of anything, unless the sentence itself speaks of persons."""
    if not any(map(_is_person, formula.subterms())) or {PERSON, "persons", "people"} & {*map(str.casefold, job.words)}:
        return formula
    job.note([_NOTE])
    return _unrestricted(formula)


def _is_person(term: Term) -> bool:
    return isinstance(term, Const) and term.name == PERSON and isinstance(term.type, Function)


def _unrestricted(term: Term) -> Term:
    if isinstance(term, Apply) and _is_person(term.left):
        return Equals(term.right, term.right)
    if _is_person(term):
        return Lambda(term.right.argument, Equals(Bound(0), Bound(0)))
    if term.size == 1:
        return term
    return node(type(term), _unrestricted(term.left) if term.left.size else term.left, _unrestricted(term.right))
