import pytest
import sympy
from hypothesis import given, settings

import atn
from logic import LogicError, TooLargeError, clausal_form, from_sympy, read, reduce, to_sympy
from logic.canonical import Canonizer
from logic.evaluation import Evaluator
from tests.random_models import random_model
from tests.strategies import CONSTANTS, formulas, seeds, sentences


def assert_same_value(formula, seed):
    evaluator = Evaluator(random_model(formula, seed, individuals=2, worlds=2, times=1))
    for other in (Canonizer().canonical(formula), clausal_form(formula)):
        assert evaluator.denotation(other) == evaluator.denotation(formula)


@given(formulas, seeds)
def test_the_clausal_form_of_a_formula_keeps_its_value(formula, seed):
    assert_same_value(reduce(formula), seed)


@settings(max_examples=40)
@given(sentences, seeds)
def test_the_clausal_form_of_a_reading_keeps_its_value(sentence, seed):
    for reading in atn.parse(sentence, limit=3):
        assert_same_value(reading.formula, seed)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("[walk*(j) ∧ run*(m)] ∧ talk*(b)", "talk*(b) ∧ [run*(m) ∧ walk*(j)]"),
        ("∃u[man*(u) ∧ ∃v[fish*(v) ∧ eat*(u, v)]]", "∃v[fish*(v) ∧ ∃u[man*(u) ∧ eat*(u, v)]]"),
        ("∀u[man*(u) → walk*(u)] ∧ ∃v fish*(v)", "∃v[fish*(v) ∧ ∀u[man*(u) → walk*(u)]]"),
        ("believe-that(^j, ^[walk*(m) ∨ run*(m)])", "believe-that(^j, ^[run*(m) ∨ walk*(m)])"),
    ],
)
def test_equivalent_formulas_share_a_clausal_form(one, other):
    assert clausal_form(read(one, CONSTANTS)) is clausal_form(read(other, CONSTANTS))


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("∀u[man*(u) → [walk*(u) ∧ run*(m)]]", "∀u[man*(u) → walk*(u)] ∧ run*(m)"),
        ("∃u[man*(u) ∧ [walk*(u) ∨ run*(m)]]", "∃u[man*(u) ∧ walk*(u)] ∨ run*(m)"),
        ("∀u ∃v love*(u, v)", "∃v ∀u love*(u, v)"),
    ],
)
def test_formulas_that_differ_if_only_with_an_empty_restriction_stay_apart(one, other):
    assert clausal_form(read(one, CONSTANTS)) is not clausal_form(read(other, CONSTANTS))


def test_the_form_is_prenex_with_a_clausal_matrix():
    formula = read("∀u[man*(u) → ∃v[fish*(v) ∧ eat*(u, v)]]", CONSTANTS)
    assert str(clausal_form(formula)) == "∀u ∃v[[fish*(v) ∨ ¬man*(u)] ∧ [eat*(u, v) ∨ ¬man*(u)]]"


def test_an_exponential_clausal_form_is_refused():
    with pytest.raises(TooLargeError, match="clauses"):
        clausal_form(read(" ∨ ".join(f"[a{n} ∧ b{n}]" for n in range(20))))


def test_formulas_go_to_sympy_and_back():
    formula = read("[walk*(j) ∧ ∃u man*(u)] ∨ [walk*(j) ∧ ¬∃u man*(u)]", CONSTANTS)
    assert from_sympy(sympy.simplify_logic(to_sympy(formula))) is read("walk*(j)", CONSTANTS)
    assert str(from_sympy(sympy.Symbol("a") >> sympy.Symbol("b"))) == "a → b"
    with pytest.raises(LogicError, match="not a formula"):
        from_sympy(sympy.Symbol("a") + 1)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("j = b", "b = j"),
        ("∀u ∀v[love*(u, v) → u = v]", "∀v ∀u[love*(u, v) → v = u]"),
        ("∃u ∃v[love*(u, v) ∧ ¬[u = v]]", "∃v ∃u[love*(u, v) ∧ ¬[v = u]]"),
        ("∀u[man*(u) → ∀v[man*(v) → love*(u, v)]]", "∀v[man*(v) → ∀u[man*(u) → love*(u, v)]]"),
        ("∃u ∃v ∃w[love*(u, v) ∧ love*(v, w) ∧ w ≠ j]", "∃w ∃u ∃v[j ≠ w ∧ love*(v, w) ∧ love*(u, v)]"),
        ("∃u ∃v most(λw love*(u, w), λw[w = v])", "∃v ∃u most(λw love*(u, w), λw[v = w])"),
        (
            "at-least(10, λu[man*(u) ∧ run*(u)], λu at-least(10, fish*, λv[eat*(u, v) ∨ u = v]))",
            "at-least(10, λu[run*(u) ∧ man*(u)], λu at-least(10, fish*, λv[v = u ∨ eat*(u, v)]))",
        ),
    ],
)
def test_the_order_of_an_equation_or_of_like_quantifiers_makes_no_difference(one, other):
    assert Canonizer().canonical(atn.reduce(one)) is Canonizer().canonical(atn.reduce(other))


def test_counting_quantifiers_do_not_commute():
    one = atn.reduce("at-least(10, man*, λu at-least(10, fish*, λv eat*(u, v)))")
    other = atn.reduce("at-least(10, fish*, λv at-least(10, man*, λu eat*(u, v)))")
    assert clausal_form(one) is not clausal_form(other)
