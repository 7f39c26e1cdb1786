import pytest

import atn
from logic import evaluate, show
from tests.expected import rows

ENDLESS = ["∀u ∃v less(u, v)", "∀u ¬less(u, u)", "∀u ∀v ∀w[less(u, v) ∧ less(v, w) → less(u, w)]"]


@pytest.mark.parametrize("row", rows("inferences"), ids=lambda row: " / ".join([*row["premises"], row["hypothesis"]]))
def test_verdicts_are_those_of_the_reference_and_each_no_has_its_countermodels(row):
    inference = atn.entails(row["premises"], row["hypothesis"], timeout=120)
    assert inference.verdict == row["verdict"]
    for choice in inference.choices:
        assert set(choice.countermodels) == (set() if choice.follows else set(inference.hypothesis))
        for goal, model in choice.countermodels.items():
            assert all(evaluate(premise, model) for premise in choice.premises)
            assert not evaluate(goal, model)


def test_temperature_puzzle_is_invalid():
    (choice,) = atn.entails(["the temperature is ninety", "the temperature rises"], "ninety rises").choices
    (model,) = choice.countermodels.values()
    assert (choice.verdict, len(model.individuals), len(model.indices)) == ("no", 2, 2)


def test_only_a_yes_is_true():
    assert atn.entails("John finds a unicorn", "a unicorn is a unicorn")
    assert not atn.entails("John seeks a unicorn", "a unicorn is a unicorn")


@pytest.mark.parametrize("axiom", ["every man walks", "∀u[man*(u) → walk*(u)]", "all x.(-man(x) | walk(x))"])
def test_an_axiom_is_a_sentence_or_a_formula_and_holds_at_every_index(axiom):
    assert atn.entails("John is a man", "John walks").verdict == "no"
    assert atn.entails("John is a man", "John walks", axioms=axiom).verdict == "yes"
    assert atn.entails("W man*(j)", "John will walk", axioms=[axiom]).verdict == "yes"


def test_a_word_has_one_type_in_all_the_formulas():
    assert atn.entails(["dog(rex)", "all x.(dog(x) -> animal(x))"], "animal(rex)")
    assert atn.entails(["all x.(dog(x) -> animal(x))", "dog(john)"], "animal(john)")
    with pytest.raises(atn.UsageError, match="too many arguments"):
        atn.entails("□dog(rex)", "dog(rex, rex)")


def test_a_free_variable_stands_for_one_unknown_thing():
    (choice,) = atn.entails("walk*(u)", "walk*(v)").choices
    assert [len(model.individuals) for model in choice.countermodels.values()] == [2]


def test_an_unfinished_search_is_unknown():
    assert atn.entails(ENDLESS, "John walks", timeout=0.3).verdict == "unknown"


def test_choices_past_the_work_limit_leave_the_verdict_open():
    inference = atn.entails(["every man loves a woman"] * 20, "every man loves a woman", max_work=50_000)
    assert (inference.verdict, {choice.verdict for choice in inference.choices}) == ("unknown", {"yes"})
    assert "--max-work" in str(inference.error)


@pytest.mark.parametrize(
    ("premise", "options", "error", "message"),
    [
        ("John wlaks", {}, atn.RejectedError, "'John wlaks': unknown word"),
        ("λu walk*(u)", {}, atn.UsageError, "neither true nor false"),
        ("John walks", {"axioms": "every man loves a woman"}, atn.UsageError, "has 2 readings"),
        ("John walks", {"limit": 1}, atn.UsageError, "takes no limit"),
    ],
)
def test_a_bad_statement_is_named(premise, options, error, message):
    with pytest.raises(error, match=message):
        atn.entails(premise, "John runs", **options)


@pytest.mark.parametrize(
    ("premises", "hypothesis"),
    [
        (["a man walks"], "∃x[man(x) ∧ walk(x)]"),
        (["John walks"], "∃x walk(x)"),
        (["∀x[rise(x) → change(x)]", "ninety rises"], "ninety changes"),
        (["∀x rise(x)"], "∀u rise(^u)"),
        (["John walks"], "walk(j)"),
        (["John walks"], "walk*(John)"),
        (["A -> B", "A"], "B"),
    ],
)
def test_formulas_as_people_type_them(premises, hypothesis):
    assert atn.entails(premises, hypothesis).verdict == "yes"


@pytest.mark.parametrize("sentence", ["Kim talks to Lee", "New York is a city", "If everything sings, Kim dances"])
@pytest.mark.parametrize("notation", ["unicode", "ascii", "nltk"])
def test_a_printed_formula_follows_from_its_sentence(sentence, notation):
    printed = show(atn.parse(sentence, grammar="english")[0].formula, notation)
    assert atn.entails(sentence, printed, grammar="english").verdict == "yes"


@pytest.mark.parametrize("others", [("sing(lee)", "dance(kim)"), ("Lee sings", "Kim dances")])
def test_the_scope_of_a_dot_does_not_depend_on_the_other_statements(others):
    assert atn.entails(["(all x.sing(x) -> dance(kim))", others[0]], others[1], grammar="english").verdict == "no"


def test_likely_slips_get_notes():
    assert atn.entails("John walks", "wlak(john)").notes == ("only 'wlak(john)' has wlak",)
    assert (
        "a free x is one unknown thing" in atn.entails("John walks", "John runs", axioms="walk(x) -> run(x)").notes[0]
    )
    assert "contradict" in atn.entails("John walks", "John runs", axioms=["Mary runs", "Mary does not run"]).notes[0]
