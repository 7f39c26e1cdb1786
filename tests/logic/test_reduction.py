import pytest
from hypothesis import given

from logic import Apply, Bound, Lambda, LogicError, TooLargeError, read, reduce, type_of
from logic.types import UNTYPED
from tests.strategies import CONSTANTS, any_terms


def reduced(text):
    return str(reduce(read(text, CONSTANTS)))


@given(any_terms)
def test_reduction_keeps_types(term):
    assert type_of(reduce(term)) is type_of(term)


@given(any_terms)
def test_a_reduced_term_reduces_no_further(term):
    assert reduce(reduce(term)) is reduce(term)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[λP P{^j}](^walk)", "walk*(j)"),
        ("ˇ^walk*(j)", "walk*(j)"),
        ("λx rise(x)", "rise"),
        ("λx walk*(ˇx)", "walk"),
        ("find(^j, ^λP P{^m})", "find*(j, m)"),
        ("seek(^j, ^λP P{^m})", "seek*(j, m)"),
        ("∃x[man(x) ∧ rise(x)]", "∃u[man*(u) ∧ rise(^u)]"),
        ("∀x[[man(x) ∨ fish(x)] → walk(x)]", "∀u[[man*(u) ∨ fish*(u)] → walk*(u)]"),
        ("∃y[∀x[man(x) ↔ x = y] ∧ walk(y)]", "∃u[∀v[man*(v) ↔ v = u] ∧ walk*(u)]"),
        ("∃u[man*(u) ∧ b = u]", "man*(b)"),
        ("rise(^ˇx)", "rise(x)"),
    ],
)
def test_each_step_of_reduction(text, expected):
    assert reduced(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "[λu □walk*(u)](ˇx)",
        "[λu W walk*(u)](king)",
        "[λu rise(^u)](ˇx)",
        "rise(^ˇfather(j))",
        "man(x)",
        "∃x[price(x) ∧ rise(x)]",
        "∀x[[man(x) ∨ price(x)] → rise(x)]",
        "∃x[∀u man(x) ∧ rise(x)]",
        "∃u[□man*(u) ∧ u = ˇx]",
    ],
)
def test_a_step_that_is_not_valid_is_left_alone(text):
    assert reduce(read(text, CONSTANTS)) is read(text, CONSTANTS)


def test_a_conversion_is_made_where_either_condition_holds():
    assert reduced("[λu □walk*(u)](j)") == "□walk*(j)"
    assert reduced("[λu walk*(u)](ˇx)") == "walk*(ˇx)"


def test_a_free_variable_is_never_captured():
    assert reduced("[λv ∃u love*(u, v)](u)") == "∃v love*(v, u)"


def test_an_untyped_term_without_a_normal_form_stops_at_a_limit():
    twice = Lambda(UNTYPED, Apply(Bound(0), Bound(0)))
    with pytest.raises(TooLargeError):
        reduce(Apply(twice, twice))


def test_a_text_is_told_that_it_must_be_read_first():
    with pytest.raises(LogicError, match=r"logic\.read"):
        reduce("walk*(j)")
