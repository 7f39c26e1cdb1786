"""Inferences that count."""

from fractions import Fraction
from random import Random

import pytest

import atn
from logic import And, Apply, Bound, Const, E, Exists, Lambda, Model, Not, Or, evaluate
from logic import quantifiers as q
from logic.counting import spelled_out
from logic.proving.prover import Prover
from logic.terms import applied
from logic.types import relation


def chase(dogs, cats):
    return f"at-least({dogs}, dog*, λu at-least({cats}, cat*, λv chase*(u, v)))"


def infer(*texts, **options):
    return atn.entails(texts[:-1], texts[-1], grammar="english", **options)


@pytest.mark.parametrize(
    "texts",
    [
        ("at-least(12, dog*, bark*)", "at-least(9, dog*, bark*)"),
        ("exactly(1000, λu[dog*(u) ∧ big*(u)], bark*)", "more-than(999, dog*, bark*)"),
        ("at-least(5, dog*, bark*)", "∃u[dog*(u) ∧ bark*(u)]"),
        ("at-least(5, dog*, bark*)", "∀u[dog*(u) → animal*(u)]", "at-least(5, animal*, bark*)"),
        ("¬∃u[dog*(u) ∧ bark*(u)]", "at-most(2, dog*, bark*)"),
        ("dog*(j) ∧ dog*(b) ∧ j ≠ b", "∀u bark*(u)", "at-least(2, dog*, bark*)"),
        ("exactly(1, dog*, bark*)", "dog*(j) ∧ bark*(j) ∧ dog*(b) ∧ bark*(b)", "j = b"),
        ("at-least(7, dog*, big*)", "at-least(8, dog*, λu ¬big*(u))", "at-least(15, dog*, dog*)"),
        (chase(10, 10), chase(9, 8)),
        (chase(10, 10), "∃u ∃v[cat*(v) ∧ chase*(u, v)]"),
        ("H at-least(12, dog*, bark*)", "H at-least(9, dog*, bark*)"),
        ("∀u[man*(u) → at-least(5, dog*, λv own*(u, v))]", "man*(j)", "at-least(3, dog*, λv own*(j, v))"),
        ("most(dog*, λu[big*(u) ∧ bark*(u)])", "most(dog*, bark*)"),
        ("most(dog*, bark*)", "most(dog*, big*)", "∃u[big*(u) ∧ bark*(u)]"),
        ("more(dog*, cat*)", "as-many(cat*, man*)", "more(dog*, man*)"),
        ("exceed(share(dog*, bark*), 0.75)", "reach(share(dog*, bark*), 0.5)"),
        ("weigh*(j, 12)", "∃u[weigh*(j, u) ∧ exceed(u, 9) ∧ u ≠ 13]"),
    ],
)
def test_what_arithmetic_gives_is_proved(texts):
    assert infer(*texts).verdict == "yes"


@pytest.mark.parametrize(
    "texts",
    [
        ("at-least(9, dog*, bark*)", "at-least(12, dog*, bark*)"),
        ("at-least(12, dog*, bark*)", "exactly(12, dog*, bark*)"),
        ("at-most(2, dog*, bark*)", "∃u dog*(u)"),
        ("most(dog*, bark*)", "most(bark*, dog*)"),
        ("how-many(dog*) = 2", "more(dog*, cat*)"),
        ("H at-least(2, dog*, bark*)", "at-least(2, dog*, bark*)"),
        ("weigh*(j, 12)", "weigh*(j, 13)"),
        (chase(2, 3), chase(3, 2)),
        (chase(5, 5), chase(6, 5)),
    ],
)
def test_a_countermodel_counts_exactly(texts):
    inference = infer(*texts)
    assert inference.verdict == "no"
    (choice,) = inference.choices
    ((hypothesis, model),) = choice.countermodels.items()
    assert [evaluate(formula, model) for formula in (*choice.premises, hypothesis)] == [True, False]


@pytest.mark.parametrize(
    "texts",
    [
        ("exceed(share(dog*, bark*), 0.5)", "most(dog*, bark*)"),
        ("exceed(height(j), height(b))", "bark*(j)"),
        ("at-least(100, dog*, bark*)", "at-least(101, dog*, bark*)"),
        ("∀u[cat*(u) → dog*(u)]", "∃u[dog*(u) ∧ ¬cat*(u)]", "more(dog*, cat*)"),  # Not if there are infinitely many.
    ],
)
def test_what_is_not_interpreted_is_left_open(texts):
    assert infer(*texts, timeout=0.5).verdict == "unknown"


def test_untyped_numerals_are_ordinary_names():
    assert atn.entails([], "-(1 = 2)").verdict == "no"


def test_verdicts_and_spellings_agree_with_random_models():
    random, verdicts = Random(0), set()
    words = [Const(name, relation(E)) for name in "ab"]

    def members():
        one, other = (Apply(random.choice(words), Bound(0)) for _ in range(2))
        return Lambda(E, random.choice([one, Not(one), And(one, other), Or(one, Not(other))]))

    def formula():
        number = q.number(random.choice([0, 1, 2, 3, Fraction(3, 2)]))
        counted = applied(random.choice([*q.COUNTING.values()]), members(), members(), number)
        compared = applied(random.choice([q.MOST, q.MORE, q.AS_MANY]), members(), members())
        return random.choice([counted, counted, compared, Exists(E, members().body)])

    def model():
        everyone = range(random.randint(1, 6))
        return Model(everyone, {word: [frozenset((n,) for n in everyone if random.random() < 0.5)] for word in "ab"})

    models = [model() for _ in range(30)]
    for _ in range(40):
        premise, conclusion = And(formula(), formula()), formula()
        verdicts.add(verdict := Prover(1).entails([premise], conclusion)[0])
        for one in models:
            assert evaluate(spelled_out(conclusion, 3), one) == evaluate(conclusion, one)
            assert not (verdict and evaluate(And(premise, Not(conclusion)), one))
    assert verdicts >= {True, False}
