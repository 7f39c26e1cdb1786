"""Pronouns, donkeys, definites, ellipsis and texts."""

import re

import pytest

import atn


@pytest.mark.parametrize("pronoun", ["he", "she", "it"])
def test_a_noun_of_unknown_gender_binds_any_pronoun(formulas, pronoun):
    assert formulas(f"A dog barks and {pronoun} sleeps")[0] == "∃u[dog(u) ∧ [bark(u) ∧ sleep(u)]]"


@pytest.mark.parametrize(
    ("sentence", "formula"),
    [
        ("Alice smiles and he sleeps", "smile(alice) ∧ sleep(he)"),
        ("Alice admires her", "admire(alice, she)"),
        ("Every dog barks and it sleeps", "∀u[dog(u) → bark(u)] ∧ sleep(it)"),
        ("No boy smiles and Alice admires him", "¬∃u[boy(u) ∧ smile(u)] ∧ admire(alice, he)"),
        ("He smiles and Bob sleeps", "smile(he) ∧ sleep(bob)"),
    ],
)
def test_a_pronoun_that_nothing_can_bind_is_a_constant(formulas, sentence, formula):
    assert formulas(sentence)[0] == formula


def test_a_bound_pronoun_comes_before_a_free_one(formulas):
    found = formulas("Every man thinks that he sleeps", "all")
    assert found[0] == "∀u[man(u) → think-that(^u, ^sleep(u))]"
    assert "∀u[man(u) → think-that(^u, ^sleep(he))]" in found


def test_a_plain_pronoun_is_never_its_own_subject(formulas):
    assert formulas("Every barber admires him", "all") == ["∀u[barber(u) → admire(u, he)]"]


@pytest.mark.parametrize("sentence", ["Alice admires himself", "Alice thinks that Bob admires herself"])
def test_a_reflexive_must_agree_with_a_term_of_its_own_clause(refusal, sentence):
    assert re.search(r"self' \(word \d\) agrees neither", refusal(sentence))


def test_the_pronouns_of_one_term_agree(formulas):
    found = formulas("Sandy laughs and he smiles and she sleeps", "all")
    assert {("smile(sandy)" in each, "sleep(sandy)" in each) for each in found} == {
        (True, False),
        (False, True),
        (False, False),
    }


def test_a_pronoun_looks_ahead_from_a_fronted_clause_or_with_cataphora(formulas):
    assert formulas("If she sleeps, Alice smiles")[0] == "sleep(alice) → smile(alice)"
    sentence, bound = "She sleeps and Alice smiles", "sleep(alice) ∧ smile(alice)"
    assert bound not in formulas(sentence, "all")
    assert bound in formulas(sentence, "all", cataphora=True)


def test_a_model_drops_the_reading_with_the_wrong_genders(formulas):
    sentence = "Sandy and Pat are running and she is talking to him"
    right, wrong = (f"[run(sandy) ∧ run(pat)] ∧ talk-to({pair})" for pair in ("sandy, pat", "pat, sandy"))
    assert set(formulas(sentence)) == {right, wrong}
    kept = formulas(sentence, equivalence="model", model="example:library.sql")
    assert kept[0] == right
    assert wrong not in kept


FARMS = """
individuals = ["ann", "ben", "d1", "d2", "d3", "d4"]

[words]
farmer = ["ann", "ben"]
donkey = ["d1", "d2", "d3", "d4"]
own = [["ann", "d1"], ["ann", "d2"], ["ann", "d3"], ["ben", "d4"]]
feed = {}
"""


@pytest.mark.parametrize(
    ("sentence", "needed"),
    [
        ("Every farmer who owns a donkey feeds it", {"d1", "d2", "d3", "d4"}),
        ("If a farmer owns a donkey, he feeds it", {"d1", "d2", "d3", "d4"}),
        ("Every farmer who owns donkeys feeds them", {"d1", "d2", "d3", "d4"}),
        ("Every farmer who owns two donkeys feeds them", {"d1", "d2", "d3"}),
        ("Every farmer who owns three donkeys feeds them", {"d1", "d2", "d3"}),
        ("Every farmer who owns exactly one donkey feeds it", {"d4"}),
        ("Every farmer who owns four donkeys feeds them", set()),
    ],
)
def test_a_donkey_sentence_is_false_if_any_donkey_that_it_speaks_of_goes_unfed(tmp_path, sentence, needed):
    owners = {"d1": "ann", "d2": "ann", "d3": "ann", "d4": "ben"}

    def holds_without(unfed):
        path = tmp_path / f"{unfed}.toml"
        path.write_text(FARMS.format([[owner, donkey] for donkey, owner in owners.items() if donkey != unfed]))
        return atn.ask(sentence, grammar="english", model=path, readings="preferred")[0].value

    assert holds_without(None) is True
    assert {donkey for donkey in owners if not holds_without(donkey)} == needed


def test_a_donkey_sentence_also_has_the_reading_with_one_particular_donkey(formulas):
    particular = "∃u[donkey(u) ∧ ∀v[[farmer(v) ∧ own(v, u)] → feed(v, u)]]"
    assert particular in formulas("Every farmer who owns a donkey feeds it", "all")[1:]


def test_an_indefinite_binds_pronouns_in_later_sentences(formulas):
    assert formulas("A woman smiles. She laughs. She sleeps.")[0] == "∃u[woman(u) ∧ [[smile(u) ∧ laugh(u)] ∧ sleep(u)]]"


def test_a_definite_takes_up_an_indefinite_only_if_that_has_all_its_words(formulas):
    assert formulas("A brown dog barks. The dog sleeps.")[0] == "∃u[[brown(u) ∧ dog(u)] ∧ [bark(u) ∧ sleep(u)]]"
    assert formulas("A dog barks. The brown dog sleeps.")[0] == (
        "∃u[dog(u) ∧ bark(u)] ∧ ∃u[∀v[[brown(v) ∧ dog(v)] ↔ v = u] ∧ sleep(u)]"
    )


@pytest.mark.parametrize(
    ("short", "full"),
    [
        ("Alice admires Dan and Bob does too", "Alice admires Dan and Bob admires Dan"),
        ("Alice slept but Bob didn't", "Alice slept but Bob didn't sleep"),
        ("Alice slept. Bob will.", "Alice slept. Bob will sleep."),
        ("Alice is tall and so is Bob", "Alice is tall and Bob is tall"),
        ("Alice admires herself and Bob does too", "Alice admires herself and Bob admires himself"),
        ("Many dogs bark and few bite", "Many dogs bark and few dogs bite"),
        ("Alice owns a red car and Bob owns a blue one", "Alice owns a red car and Bob owns a blue car"),
    ],
)
def test_an_ellipsis_means_what_it_leaves_out(formulas, short, full):
    assert formulas(short, "preferred") == formulas(full, "preferred")


def test_an_elided_pronoun_is_sloppy_or_strict(formulas):
    sloppy, strict = (
        f"∀u[[dog(u) ∧ of(u, alice)] → love(alice, u)] ∧ ∀u[[dog(u) ∧ of(u, {owner})] → love(carol, u)]"
        for owner in ("carol", "alice")
    )
    assert formulas("Alice loves her dogs and Carol does too")[:2] == [sloppy, strict]


def test_a_later_sentence_leaves_an_earlier_one_as_it_was(formulas):
    for first, second in [("Exactly one dog barks", "It sleeps"), ("Every boy owns a dog", "They feed it")]:
        assert formulas(f"{first}. {second}", "preferred")[0].startswith(formulas(first, "preferred")[0] + " ∧ ")


def test_a_donkey_pronoun_under_most_is_of_every_donkey_that_is_owned(formulas):
    assert formulas("Most farmers who own a donkey feed it", "preferred") == [
        "most(λu[farmer(u) ∧ ∃v[donkey(v) ∧ own(u, v)]], λu ∀v[[donkey(v) ∧ own(u, v)] → feed(u, v)])"
    ]


def test_two_numerals_may_also_be_read_as_totals(formulas):
    first, *others = formulas("Three boys own four dogs")
    assert first == "at-least(3, boy, λu at-least(4, dog, λv own(u, v)))"
    assert "exactly(3, boy, λu ∃v[dog(v) ∧ own(u, v)]) ∧ at-least(4, dog, λu ∃v[boy(v) ∧ own(v, u)])" in others


@pytest.mark.parametrize(
    "text", ["A dog bit another. They ran", "Every boy owns a dog. Two of them feed it", "Ann sang but Bob knows why"]
)
def test_what_an_anaphor_repeats_has_bennetts_types_too(formulas, text):
    assert formulas(text, "preferred", types="bennett")[0].replace("^", "") == formulas(text, "preferred")[0].replace(
        "^", ""
    )


def test_an_ellipsis_with_nothing_before_it_is_a_constant(formulas):
    assert formulas("Bob does", "preferred") == ["do-so(bob)"]


@pytest.mark.parametrize("noun", ["content", "cleft", "definition", "group", "law", "text", "identity", "relative"])
def test_a_word_is_not_taken_for_the_rule_of_its_name(noun):
    sentence = f"A {noun} is a {noun}. Ann has another {noun}, and it is still the {noun}"
    (reading,) = atn.parse(sentence, grammar="english", readings="preferred")
    assert noun in str(reading.formula)
    assert not any(each.has_free_variables for each in reading.presupposed)
