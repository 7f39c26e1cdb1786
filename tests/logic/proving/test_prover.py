import pytest
from hypothesis import given, settings

from logic import Not, evaluate, read, reduce
from logic.proving.countermodels import as_model
from logic.proving.prover import Prover
from tests.random_models import random_model
from tests.strategies import CONSTANTS, formulas


def follows(*texts, seconds=60):
    *premises, conclusion = (read(text, CONSTANTS) for text in texts)
    return Prover(seconds).entails(premises, conclusion)[0]


@pytest.mark.parametrize(
    "texts",
    [
        ("j = b", "□[j = b]"),
        ("man(x)", "∃u[x = ^u]"),
        ("ˇx = ˇy", "walk(x)", "walk(y)"),
        ("ˇx = ˇy", "seek(x, 𝒫)", "seek(y, 𝒫)"),
        ("seek*(j, m)", "try-to(^j, ^λx find*(ˇx, m))"),
        ("□[walk*(j) ↔ run*(j)]", "believe-that(^m, ^walk*(j))", "believe-that(^m, ^run*(j))"),
        ("W W walk*(j)", "W walk*(j)"),
        ("walk*(j)", "¬W ¬H walk*(j)"),
        ("W walk*(j)", "W run*(j)", "W[walk*(j) ∧ run*(j)] ∨ W[walk*(j) ∧ W run*(j)] ∨ W[W walk*(j) ∧ run*(j)]"),
    ],
)
def test_what_the_postulates_give_is_proved(texts):
    assert follows(*texts) is True


@pytest.mark.parametrize(
    "texts",
    [
        ("ˇx = ˇy", "rise(x)", "rise(y)"),
        ("man*(ˇx)", "man(x)"),
        ("walk*(j) ↔ run*(j)", "believe-that(^m, ^walk*(j))", "believe-that(^m, ^run*(j))"),
        ("W walk*(j)", "W W walk*(j)"),
        ("conceive(^j, ^λP ∃u[fish*(u) ∧ P{^u}])", "∃u[fish*(u) ∧ conceive*(j, u)]"),
        ("∀u ∀v ∀w ∃u1[¬[u1 = u] ∧ ¬[u1 = v] ∧ ¬[u1 = w]]", "walk*(j)"),
        ("□W walk*(j)", "walk*(j)"),
    ],
)
def test_what_they_do_not_give_is_refuted(texts):
    assert follows(*texts) is False


def test_a_search_that_cannot_finish_is_never_a_no():
    endless = "∀u ∃v love*(u, v)", "∀u ¬love*(u, u)", "∀u ∀v ∀w[love*(u, v) ∧ love*(v, w) → love*(u, w)]"
    assert follows(*endless, "walk*(j)", seconds=0.3) is None


@settings(max_examples=30)
@given(formulas)
def test_a_formula_is_never_told_apart_from_its_reduction(formula):
    assert Prover(0.3).equivalent(formula, reduce(formula)) is not False


@settings(max_examples=60)
@given(formulas, formulas)
def test_the_prover_and_the_evaluator_agree(premise, conclusion):
    verdict, found = Prover(0.3).entails([premise], conclusion)
    if verdict:
        for seed in range(5):
            model = random_model([premise, conclusion], seed, individuals=2, worlds=1, times=2)
            assert evaluate(conclusion, model) or not evaluate(premise, model)
    elif found and (model := as_model(found, [premise, Not(conclusion)])):
        assert (evaluate(premise, model), evaluate(conclusion, model)) == (True, False)
