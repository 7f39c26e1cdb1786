"""What a quantifier or a question word cannot leave."""

import re

import pytest


def scope(formula, start):
    """The text from a quantifier's sign to the end of its brackets."""
    opening = formula.index("[", start)
    ends = (end for end in range(opening + 1, len(formula) + 1))
    return formula[start : next(e for e in ends if formula.count("[", start, e) == formula.count("]", start, e))]


@pytest.mark.parametrize(
    "sentence",
    [
        "A teacher who knows {} student smiles",
        "If {} student wins, Alice smiles",
        "If Alice smiles, {} student wins",
        "{} student wins and Alice smiles",
        "Alice smiles or {} student wins",
        "Alice thinks that {} student wins",
        "Alice smiles. {} student wins",
    ],
)
@pytest.mark.parametrize("determiner", ["every", "no"])
def test_every_and_no_stay_inside_islands(formulas, sentence, determiner):
    for formula in formulas(sentence.format(determiner), "all"):
        quantifier = re.search(r"[∀∃](\w+)\[+student\(\1\)", formula)
        assert quantifier, formula
        assert not re.search("smile|teacher|think", scope(formula, quantifier.start())), formula


@pytest.mark.parametrize(
    ("sentence", "wide"),
    [
        ("Every student who reads a book passes", "∃u[book(u) ∧ ∀v[[student(v) ∧ read(v, u)] → pass(v)]]"),
        ("If a dog barks, Alice smiles", "∃u[dog(u) ∧ [bark(u) → smile(alice)]]"),
        ("Alice thinks that a dog barks", "∃u[dog(u) ∧ think-that(^alice, ^bark(u))]"),
    ],
)
def test_an_indefinite_can_leave_an_island_but_prefers_to_stay(formulas, sentence, wide):
    assert wide in formulas(sentence, "all")[1:]


@pytest.mark.parametrize(
    "question",
    [
        "Who does Alice know a man who admires?",
        "Who does Alice admire Bob and?",
        "Who does a friend of admire Alice?",
        "Who does Alice wonder whether Bob admires?",
    ],
)
def test_a_question_word_cannot_leave_an_island(refusal, question):
    assert "word" in refusal(question)


def test_a_gap_may_be_in_every_conjunct(formulas):
    assert formulas("What does Alice admire and Bob despise?", "preferred") == [
        "λu[admire(alice, u) ∧ despise(bob, u)]"
    ]
