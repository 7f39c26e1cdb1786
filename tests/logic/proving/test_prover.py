from collections import Counter
from random import Random

import pytest

from logic import And, Implies, Not, evaluate, read, reduce
from logic.proving.countermodels import as_model
from logic.proving.prover import Prover
from tests.random_models import random_model
from tests.strategies import CONSTANTS, term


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


def test_a_formula_is_proved_equivalent_to_its_reduction():
    formulas = [term(Random(seed), depth=3) for seed in range(40)]
    pairs = [(formula, reduce(formula)) for formula in formulas if reduce(formula) is not formula]
    assert len(pairs) >= 20
    assert [Prover(60).equivalent(*pair) for pair in pairs] == [True] * len(pairs)


def test_the_prover_and_the_evaluator_agree():
    checked = Counter()
    for seed in range(40):
        one, other = (term(Random(2 * seed + side), depth=2) for side in (0, 1))
        for premise, conclusion in ((one, other), (And(one, Implies(one, other)), other)):
            verdict, found = Prover(60).entails([premise], conclusion)
            assert verdict is not None
            if verdict:
                models = [random_model([premise, conclusion], n, individuals=2, worlds=1, times=2) for n in range(5)]
                for model in (model for model in models if evaluate(premise, model)):
                    assert evaluate(conclusion, model)
                    checked["proof"] += 1
            elif model := as_model(found, [premise, Not(conclusion)]):
                assert (evaluate(premise, model), evaluate(conclusion, model)) == (True, False)
                checked["countermodel"] += 1
    assert min(checked["proof"], checked["countermodel"]) >= 20
