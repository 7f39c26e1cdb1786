from logic.proving.prover import Prover
from logic.proving.sharing import with_shared_parts
from logic.reading import read
from logic.terms import Not
from logic.types import T

RULE = "∀u[∃v[dog(v) ∧ own(u, v)] → happy(u)]"


def shared(*texts):
    return with_shared_parts([read(text, type=T) for text in texts])


def test_a_part_that_is_said_of_a_variable_and_of_a_name_is_one_predicate():
    *premises, goal = shared(RULE, "∃v[dog(v) ∧ own(ann, v)]", "happy(ann)")
    assert not any("dog" in str(premise) for premise in premises)
    assert Prover().entails(premises, goal)[0]


def test_the_individuals_in_it_keep_their_places():
    *premises, goal = shared("∃v give(ann, v, bob)", "∃v give(bob, v, ann)")
    assert Prover().entails(premises, goal)[0] is False
    assert Prover().entails(premises, Not(goal))[0] is False


def test_parts_that_differ_in_more_are_not_shared():
    assert shared(RULE, "∃v[dog(v) ∧ own(v, ann)]", "∀v[dog(v) ∧ own(ann, v)]") is None
