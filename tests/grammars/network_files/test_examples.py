import pytest

import atn

FIGURE1, WOODS = "example:figure1.atn", "example:woods.atn"


def readings(sentence, **options):
    return sorted((str(reading.tree), str(reading.formula)) for reading in atn.parse(sentence, **options))


@pytest.mark.parametrize(
    "sentence",
    ["Bill walks", "ninety rises", "Bill walks and Mary runs", "Bill walks and Bill walks and John changes"],
)
@pytest.mark.parametrize("types", ["montague", "bennett"])
def test_figure_1_as_a_file_gives_the_trees_and_formulas_of_the_built_in_one(sentence, types):
    options = {"equivalence": "identity", "types": types}
    assert readings(sentence, grammar=FIGURE1, **options) == readings(sentence, grammar="figure1", **options) != []
    assert atn.count(sentence, grammar=FIGURE1) == atn.count(sentence, grammar="figure1")


def test_the_papers_ten_parses_have_one_meaning():
    assert atn.count("Bill walks and Mary runs", grammar=FIGURE1) == 10
    assert [formula for _, formula in readings("Bill walks and Mary runs", grammar=FIGURE1)] == ["walk*(b) ∧ run*(m)"]


def test_figure_1_as_a_file_pushes_and_pops_as_the_paper_does():
    def events(grammar):
        rows = atn.trace("Bill walks and Mary runs", grammar=grammar, equivalence="identity")
        return [(row.kind, row.push, row.category, row.string, bool(row.environment), row.popped) for row in rows]

    assert events(FIGURE1) == events("figure1")


MEANINGS = {
    "every man loves Mary": "∀u[man(u) → love(u, mary)]",
    "Mary is loved by every man": "∀u[man(u) → love(u, mary)]",
    "John was shot": "H ∃u shoot(u, john)",
    "John has not been seen": "¬H ∃u see(u, john)",
    "John was believed to have been shot": "H ∃u believe(u, ^H ∃v shoot(v, john))",
    "Was John believed by Mary to love Bill?": "H believe(mary, ^love(john, bill))",
    "who loves Mary": "λu[person(u) ∧ love(u, mary)]",
    "who does Mary love": "λu[person(u) ∧ love(mary, u)]",
    "who was loved by Mary": "λu[person(u) ∧ H love(mary, u)]",
    "who was Mary loved by": "λu[person(u) ∧ H love(u, mary)]",
    "which dogs sleep": "λu[dog(u) ∧ sleep(u)]",
    "which dog does Bill believe that John sees": "λu[dog(u) ∧ believe(bill, ^see(john, u))]",
    "who does a man that Mary sees love": "λu[person(u) ∧ ∃v[[man(v) ∧ see(mary, v)] ∧ love(v, u)]]",
    "no man who was seen by Mary will sleep": "W ¬∃u[[man(u) ∧ H see(mary, u)] ∧ sleep(u)]",
}


@pytest.mark.parametrize("method", ["tabled", "directed", "one-pass"])
@pytest.mark.parametrize(("sentence", "formula"), MEANINGS.items())
def test_passives_and_gaps_get_their_meanings(sentence, formula, method):
    assert [found for _, found in readings(sentence, grammar=WOODS, method=method, equivalence="identity")] == [formula]


@pytest.mark.parametrize(
    "sentence",
    [
        "John loves",
        "who does John love Mary",
        "who does John love a man that loves",
        "a man that John loves Mary sleeps",
        "John was slept",
        "John was loved Mary",
        "all men sleeps",
        "every men sleep",
        "John does be loved",
    ],
)
def test_a_gap_needs_a_filler_and_a_filler_a_gap_and_verbs_agree(sentence):
    assert atn.count(sentence, grammar=WOODS) == 0


def test_a_filler_without_a_gap_is_named_as_the_cause():
    assert "left on the hold list" in str(atn.parse("who does John love Mary", grammar=WOODS).error)


def test_an_ambiguous_subject_keeps_its_readings_when_it_is_held():
    subject = "a man that sees a dog that Mary loves"
    active = readings(f"John sees {subject}", grammar=WOODS)
    assert len(active) == atn.count(f"{subject} is seen by John", grammar=WOODS) == 2
    for method in ("tabled", "one-pass"):
        assert readings(f"{subject} is seen by John", grammar=WOODS, method=method) == active


@pytest.mark.parametrize("grammar", [FIGURE1, WOODS])
def test_the_examples_get_no_warning_and_compile_to_sound_networks(grammar):
    assert atn.check_grammar(grammar).warnings == ()
    atn.load_grammar(grammar).network.check()
