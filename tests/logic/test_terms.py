import copy
import gc
import pickle
import weakref

import pytest
from hypothesis import given

from logic import And, Apply, Bound, Const, E, ForAll, Function, LogicError, Not, T, Var, read, type_of
from tests.strategies import any_terms


def test_equality_ignores_the_names_of_bound_variables():
    assert read("∀u[dog(u) → ∃v r(u, v)]") is read("∀w[dog(w) → ∃u r(w, u)]")
    assert read("∀u ∃v r(u, v)") != read("∀u ∃v r(v, u)")


def test_terms_are_immutable():
    term = read("∀u dog(u)")
    with pytest.raises(AttributeError, match="immutable"):
        term.body = term
    with pytest.raises(AttributeError, match="immutable"):
        del term.body


@given(any_terms)
def test_a_pickled_or_copied_term_is_the_same_term(term):
    assert pickle.loads(pickle.dumps(term)) is term
    assert copy.deepcopy(term) is term


def test_a_term_dies_with_its_last_user():
    reference = weakref.ref(Not(Const("short-lived", T)))
    gc.collect()
    assert reference() is None


def test_terms_can_be_taken_apart_by_match():
    match read("∀u[dog(u) ∧ rains]"):
        case ForAll(variable, And(Apply(Const(name), Bound(index)), _)):
            found = variable, name, index
    assert found == (E, "dog", 0)


@pytest.mark.parametrize(
    ("term", "cause"),
    [
        (Apply(Const("a", E), Const("b", E)), "takes no argument"),
        (Apply(Const("f", Function(E, T)), Const("c", T)), "type t stands where one of type e"),
        (Not(Var("u", E)), "type e stands where one of type t"),
        (Bound(0), "no binder"),
    ],
)
def test_an_ill_typed_term_has_no_type(term, cause):
    with pytest.raises(LogicError, match=cause):
        type_of(term)
