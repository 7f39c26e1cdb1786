import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from logic import read
from logic.evaluation import Evaluator
from logic.meanings import Meanings
from tests.random_models import random_model
from tests.strategies import CONSTANTS

NARROW, WIDE = "∀u[man*(u) → ∃v[fish*(v) ∧ eat*(u, v)]]", "∃v[fish*(v) ∧ ∀u[man*(u) → eat*(u, v)]]"


def keys(*formulas):
    meanings = Meanings()
    return {meanings.key(read(formula, CONSTANTS)) for formula in formulas}


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (f"{NARROW} ∧ {WIDE}", WIDE),
        (f"{NARROW} ∨ {WIDE}", NARROW),
        ("∀u[man*(u) → [walk*(u) ∧ ∀v[man*(v) → run*(v)]]]", "∀u[man*(u) → walk*(u)] ∧ ∀v[man*(v) → run*(v)]"),
        (f"∃u man*(u) ∧ ∃v fish*(v) ∧ {NARROW}", f"∃u man*(u) ∧ {NARROW}"),
        (f"λw[walk*(w) ∧ {NARROW} ∧ {WIDE}]", f"λw[{WIDE} ∧ walk*(w)]"),
    ],
)
def test_formulas_whose_blocks_depend_on_each_other_share_a_key(one, other):
    assert len(keys(one, other)) == 1


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (NARROW, WIDE),
        (f"{NARROW} ∧ ∃v fish*(v)", NARROW),
        ("∀u[man*(u) → [walk*(u) ∧ run*(m)]]", "∀u[man*(u) → walk*(u)] ∧ run*(m)"),
        # That there are no men now says nothing of other times.
        ("∃u man*(u) ∧ W ∃u[man*(u) ∧ walk*(u)]", "W ∃u[man*(u) ∧ walk*(u)]"),
    ],
)
def test_formulas_that_differ_in_some_model_have_different_keys(one, other):
    assert len(keys(one, other)) == 2


terms = st.sampled_from(["every man", "a man", "every fish", "a fish", "John"])
clauses = st.tuples(terms, st.sampled_from(["eats", "does not eat", "will eat"]), terms).map(" ".join)


@settings(max_examples=10)
@given(clauses, st.sampled_from(["and", "or"]), clauses)
def test_readings_that_share_a_key_have_the_same_value_in_random_models(first, conjunction, second):
    formulas, meanings = [each.formula for each in atn.parse(f"{first} {conjunction} {second}", limit=30)], Meanings()
    for seed in range(8):
        evaluator = Evaluator(random_model(formulas[0], seed, individuals=1 + seed % 2, worlds=1, times=2))
        values = {}
        for formula in formulas:
            value = evaluator.denotation(formula)
            assert values.setdefault(meanings.key(formula), value) == value, formula


@pytest.mark.parametrize("clauses", [2, 3])
def test_a_repeated_clause_has_three_meanings(clauses):
    """Each clause has ∀∃ or the stronger ∃∀, and ∃∀ inside *every man* holds where there is neither man nor woman."""
    assert len(atn.parse(" and ".join(["every man loves a woman"] * clauses), equivalence="clausal")) == 3
