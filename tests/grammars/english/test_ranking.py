"""The likeliest reading comes first, and the far-fetched ones are not among the usual."""

import pytest

import atn

MARGIN = 2.5
AMBIGUOUS = [
    "Every man loves a woman",
    "The man saw the dog with the telescope",
    "Alice thinks that a spy follows every senator",
    "Every farmer who owns a donkey feeds it",
    "Bob tells Dan that he sings",
    "Which student reads a book in Paris?",
]


def ranked(sentence, readings):
    return [(round(each.cost, 6), each.formula) for each in atn.parse(sentence, grammar="english", readings=readings)]


@pytest.mark.parametrize("sentence", AMBIGUOUS)
def test_preferred_begins_usual_which_is_the_cheap_part_of_all(sentence):
    preferred, usual, every = (ranked(sentence, readings) for readings in ("preferred", "usual", "all"))
    costs = [cost for cost, _ in every]
    assert len(usual) > 1
    assert preferred == usual[:1] == every[:1]
    assert usual == [reading for reading in every if reading in usual]
    assert costs == sorted(costs)
    assert usual[-1][0] <= costs[0] + MARGIN + 1e-6


def test_a_limit_of_one_gives_the_preferred_reading(formulas):
    sentence = "The man saw the dog with the telescope"
    assert formulas(sentence, "all", limit=1) == formulas(sentence, "preferred")


def test_the_telescope_usually_goes_with_the_seeing_or_with_the_dog(formulas):
    sentence = "The man saw the dog with the telescope"
    usual = formulas(sentence)
    assert sorted("with(^" in formula for formula in usual) == [False, True]
    assert len(formulas(sentence, "all")) > len(usual)


@pytest.mark.parametrize("sentence", ["The cat sat on the mat", "Water boils", "Dogs bark", "I love you"])
def test_a_plain_sentence_has_one_usual_reading(formulas, sentence):
    assert len(formulas(sentence)) == 1


@pytest.mark.parametrize(
    ("sentence", "surface", "inverse"),
    [
        (
            "Every man loves a woman",
            "∀u[man(u) → ∃v[woman(v) ∧ love(u, v)]]",
            "∃u[woman(u) ∧ ∀v[man(v) → love(v, u)]]",
        ),
        (
            "A nurse helps every child",
            "∃u[nurse(u) ∧ ∀v[child(v) → help(u, v)]]",
            "∀u[child(u) → ∃v[nurse(v) ∧ help(v, u)]]",
        ),
        ("Every dog doesn't bark", "∀u[dog(u) → ¬bark(u)]", "¬∀u[dog(u) → bark(u)]"),
        ("Alice seeks a unicorn", "seek(^alice, ^λP ∃u[unicorn(u) ∧ P{^u}])", "∃u[unicorn(u) ∧ seek(alice, u)]"),
    ],
)
def test_the_scope_of_the_words_order_comes_before_its_inverse(formulas, sentence, surface, inverse):
    assert formulas(sentence) == [surface, inverse]


def test_two_scopings_that_say_the_same_are_one_usual_reading(formulas):
    sentence, inverse = "A man loves a woman", "∃u[woman(u) ∧ ∃v[man(v) ∧ love(v, u)]]"
    assert formulas(sentence) == ["∃u[man(u) ∧ ∃v[woman(v) ∧ love(u, v)]]"]
    assert inverse in formulas(sentence, "all")


def test_a_long_conjunction_takes_little_work(formulas):
    (formula,) = formulas("Alice loves " + " and ".join(["Bob"] * 20), "preferred", max_work=1_000_000)
    assert formula.count("love(alice, bob)") == 20
