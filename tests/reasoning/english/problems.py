"""Problems in a line: premises, then ⊢ for entailment, ⊥ for contradiction or ⊬ for neither, then the hypothesis."""

import pytest

import atn
from logic.terms import Binder, Bound, Const, ForAll, Implies, conjuncts, spine

LABELS = {"⊢": "entailment", "⊥": "contradiction", "⊬": "neutral"}


def problems(*rows):
    return pytest.mark.parametrize("row", rows)


def check(row, **options):
    (sign,) = LABELS.keys() & row
    premises, hypothesis = row.split(f" {sign} ")
    inference = atn.entails(
        premises.split(" / "), hypothesis, grammar="english", readings="preferred", timeout=60, **options
    )
    found = inference.label, inference.verdict
    assert found == (LABELS[sign], "yes" if sign == "⊢" else "no"), found
    problem = inference.choices[0].cases[0].problem
    assert [str(each) for each in problem.assumed if is_of_every_event(each)] == []


def is_of_every_event(fact):
    """Whether it concludes something of an event that its condition leaves out, which makes all events one."""
    while isinstance(fact, ForAll):
        fact = fact.body
    results = map(spine, conjuncts(fact.right)) if isinstance(fact, Implies) else ()
    events = [arguments[-1] for head, arguments in results if isinstance(head, Const) and head.name.endswith("-event")]
    return any(isinstance(event, Bound) and not occurs(event.index, fact.left) for event in events)


def occurs(index, term):
    if isinstance(term, Binder):
        return occurs(index + 1, term.body)
    return term == Bound(index) or (term.size > 1 and any(occurs(index, part) for part in term.parts))
