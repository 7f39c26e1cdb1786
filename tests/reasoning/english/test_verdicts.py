"""What an inference in English reports beside its verdict."""

import pickle
from functools import partial

import pytest

import atn
from atn.render import entailment
from atn.render.display import Display
from logic import evaluate, read

entails = partial(atn.entails, grammar="english", readings="preferred", timeout=60)
GARBLED = "Dog the of barks."


@pytest.mark.parametrize(
    ("premises", "verdict", "label"),
    [
        (["Rex barks loudly."], "yes", "entailment"),
        (["Nothing barks."], "no", "contradiction"),
        (["Rex sleeps."], "no", "neutral"),
        (["John sings.", "John doesn't sing."], "yes", "inconsistent"),
    ],
)
def test_label_tells_apart_what_the_verdict_does_not(premises, verdict, label):
    inference = entails(premises, "Rex barks.")
    assert (inference.verdict, inference.label) == (verdict, label)


def test_label_depends_where_readings_disagree():
    assert entails(["Every dog didn't bark.", "Rex is a dog."], "Rex didn't bark.", readings="usual").label == "depends"


def test_a_proof_stands_without_a_rejected_premise_but_a_countermodel_does_not():
    proved, left_open = (
        entails([GARBLED, "John sings."], f"{who} sings.", skip_rejected=True) for who in ("John", "Mary")
    )
    assert (proved.verdict, proved.skipped) == ("yes", (GARBLED,))
    assert (left_open.verdict, left_open.label, left_open.choices[0].countermodels) == ("unknown", "unknown", {})


def test_only_premises_are_skipped_and_only_on_request():
    with pytest.raises(atn.RejectedError):
        entails([GARBLED, "John sings."], "John sings.")
    with pytest.raises(atn.RejectedError):
        entails("John sings.", GARBLED, skip_rejected=True)


def test_used_has_just_what_the_proof_needs():
    premises = ["A poodle barks.", "John managed to leave.", "A cat is an animal."]
    assert entails(premises, "A dog barks.", knowledge="wordnet").choices[0].used == ("∀u[poodle(u) → dog(u)]",)
    assert entails(premises, "John left.", knowledge="wordnet").choices[0].used == ("∀x ∀P[manage-to(x, P) → P{x}]",)
    assert entails(premises, "Something barks.", knowledge="wordnet").choices[0].used == ()


@pytest.mark.parametrize(("noun", "is_noted"), [("dog", True), ("cat", False)])
def test_a_no_says_when_wordnet_would_overturn_it(noun, is_noted):
    inference = entails("A poodle barks.", f"A {noun} barks.")
    assert inference.verdict == "no"
    assert any("--knowledge wordnet" in note for note in inference.notes) == is_noted


def test_countermodel_of_a_simple_problem_falsifies_the_reading_itself():
    (choice,) = entails(["Every dog barks.", "Rex barks."], "Rex is a dog.").choices
    ((goal, model),) = choice.countermodels.items()
    assert all(evaluate(premise, model) for premise in choice.premises)
    assert not evaluate(goal, model)


def test_countermodel_has_events_where_modifiers_need_them():
    (model,) = entails("John sings.", "John sings loudly.").choices[0].countermodels.values()
    assert evaluate(read("∃u sing-event(u, john)"), model)
    assert not evaluate(read("∃u[sing-event(u, john) ∧ loudly(u)]"), model)


@pytest.mark.parametrize("hypothesis", ["John left.", "John didn't leave.", "Mary left."])
def test_an_inference_survives_pickling(hypothesis):
    inference = entails("John managed to leave.", hypothesis)
    copy = pickle.loads(pickle.dumps(inference))
    assert (copy.verdict, copy.label, copy.hypothesis) == (inference.verdict, inference.label, inference.hypothesis)
    assert copy.choices[0].used == inference.choices[0].used


def test_a_formula_that_cannot_be_looked_into_gets_no_countermodel():
    assert entails(["∀P[P{^john} → P{^bill}]", "John sings."], "Bill sings.").verdict == "unknown"


@pytest.mark.parametrize(
    ("axiom", "premises", "hypothesis"),
    [("The king is bald.", [], "The king is bald."), ("Every dog barks.", ["Rex was a dog."], "Rex barked.")],
)
def test_an_axiom_shares_the_definites_and_the_times_of_the_problem(axiom, premises, hypothesis):
    assert entails(premises, hypothesis, axioms=axiom).label == "entailment"


def test_a_question_among_the_premises_is_noted():
    assert ["asserts nothing" in note for note in entails("Does John sing?", "John sings.").notes] == [True]


def test_used_names_the_scale_that_two_adjectives_share():
    (choice,) = entails("John is taller than Bill.", "Bill is shorter than John.").choices
    assert choice.used == ("tall and short are the ends of one scale",)


def test_a_model_with_nothing_in_progress_takes_the_progressive_for_the_simple_tense(tmp_path):
    (model := tmp_path / "race.toml").write_text(
        'version = 1\nindividuals = ["ann"]\ntimes = ["t1", "t2"]\nnow = "t2"\n'
        '[words]\nwin = { t1 = ["ann"], t2 = [] }\n'
    )
    (answer,) = atn.ask("Ann was winning.", model=model, grammar="english", readings="preferred")
    assert answer.value is True


def test_an_unknown_that_may_come_of_a_far_fetched_reading_says_so():
    inference = atn.entails("∀P[P{^john} → P{^bill}]", "Every man loves a woman.", grammar="english")
    assert (inference.verdict, "--readings preferred" in inference.notes[-1]) == ("unknown", True)


@pytest.mark.parametrize(("premise", "is_said"), [("Nothing barks.", True), ("Rex sleeps.", False)])
def test_the_text_says_no_first_and_then_that_the_premises_contradict_the_hypothesis(premise, is_said):
    statements = [premise, "Rex barks."]
    text = "".join(entailment.text(statements, entails(*statements), Display()))
    assert (text.split()[0], "the premises contradict H" in text) == ("no", is_said)


def test_the_dictionary_yields_to_premises_that_contradict_it():
    inference = entails(["No poodle is a dog.", "Rex is a poodle."], "Tom sings.", knowledge="wordnet")
    assert inference.label == "neutral"
    assert any("those facts were left out" in note for note in inference.notes)
