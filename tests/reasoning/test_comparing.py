import json
import pickle
from dataclasses import replace

import pytest

import atn
import logic

pytest.importorskip("z3")

ENDLESS = "(all x.exists y.R(x,y)) & (all x.-R(x,x)) & (all x.all y.all z.((R(x,y) & R(y,z)) -> R(x,z)))"
CONVERSE = {"stronger": "weaker", "weaker": "stronger"}


@pytest.mark.parametrize(
    ("a", "b", "verdict"),
    [
        ("-(p & q)", "-p | -q", "equivalent"),
        ("p & q", "p", "stronger"),
        ("p", "-p", "contradictory"),
        ("p & q", "p & -q", "contradictory"),
        ("all x.(F(x) -> G(x))", "all x.(G(x) -> F(x))", "independent"),
        ("John walks", "walk(john)", "equivalent"),
        ("every man loves a woman", "all x.(man(x) -> exists y.(woman(y) & love(x,y)))", "depends"),
        ("p & -p", "q", "stronger"),
        ("p & -p", "q | -q", "stronger"),
        ("p & -p", "q & -q", "equivalent"),
        ("q", "p | -p", "stronger"),
    ],
)
def test_swapping_the_statements_gives_the_converse(a, b, verdict):
    assert atn.compare(a, b).verdict == verdict
    assert atn.compare(b, a).verdict == CONVERSE.get(verdict, verdict)


def test_a_statement_that_cannot_be_true_or_cannot_be_false_is_named():
    notes = atn.compare("q | -q", "p & -p").notes
    assert {note[:16] for note in notes} == {"A cannot be fals", "B cannot be true"}
    assert atn.compare("p & q", "p").notes == ()


def test_axioms_hold_on_both_sides_and_absurd_ones_get_one_note():
    assert atn.compare("p", "q", axioms="p <-> q")
    (note,) = atn.compare("p", "q", axioms=["r", "-r"]).notes
    assert "axioms contradict" in note


def test_one_open_direction_leaves_the_verdict_unknown_and_the_other_is_reported(cli):
    done = cli("compare", "exists x.(R(x,x) & -R(x,x))", ENDLESS, "--timeout", 1, "--max-work", 10**10)
    assert done.stdout.startswith("unknown\n")
    assert "A entails B; whether B entails A is left open" in done.stdout


@pytest.mark.parametrize("size", [1, 2, 3, 5])
def test_at_least_n_and_at_least_one_more_differ_first_among_n_individuals(size):
    pair = atn.compare(f"at-least({size + 1}, man*, walk*)", f"at-least({size}, man*, walk*)").pairs[0]
    assert (pair.difference.true, len(pair.difference.model.individuals)) == ("B", size)
    assert pair.difference.is_smallest


def test_the_smaller_of_the_two_directions_is_shown():
    pair = atn.compare("exists x.exists y.(F(x) & -F(y))", "all x.G(x)").pairs[0]
    assert (pair.relation, pair.difference.true, len(pair.difference.model.individuals)) == ("independent", "B", 1)


def test_a_large_model_of_one_question_is_not_passed_off_as_the_smallest_of_another():
    from logic.proving.prover import Prover

    prover, goal = Prover(), atn.reduce("∀u walk*(u)")
    _, large = prover.entails([atn.reduce("at-least(4, man*, run*)")], goal)
    assert prover.entails([], goal)[1] is large
    found, is_smallest = prover.smallest([], goal, large)
    assert (found.size.individuals, is_smallest) == (1, True)


def test_each_model_tells_its_pair_apart_and_needs_every_row():
    comparison = atn.compare("every man loves a woman", "a man loves every woman")
    assert len(comparison.pairs) == 4
    for pair in comparison.pairs:
        model, expected = pair.difference.model, [pair.difference.true == name for name in "AB"]
        assert [logic.evaluate(reading, model) for reading in (pair.a, pair.b)] == expected
        for word, (rows,) in model.words.items():
            for row in rows:
                thinner = replace(model, words={**model.words, word: [rows - {row}]})
                assert [logic.evaluate(reading, thinner) for reading in (pair.a, pair.b)] != expected


def test_without_costs_every_reading_is_usual():
    sentence = "every man will walk"
    assert len(atn.compare(sentence, "John walks").a) == len(atn.compare(sentence, "John walks", readings="all").a) > 1


def test_far_fetched_readings_are_left_out_unless_asked_for():
    a, b = "The man saw the dog with the telescope", "Alice sings"
    usual = atn.compare(a, b, grammar="english").a
    assert usual == atn.compare(a, b, grammar="english", readings="usual").a
    assert len(usual) > len(atn.compare(a, b, grammar="english", readings="preferred").a)


@pytest.mark.parametrize(
    ("formula", "note"),
    [
        ("all x.(man(x) & walk(x))", "B has a conjunction under a universal quantifier"),
        ("all x.(man(x) -> wlak(x))", "has wlak"),
        ("all x.man(x) -> walk(x)", "a free x"),
    ],
)
def test_a_likely_slip_is_noted(cli, formula, note):
    done = cli("compare", "every man walks", formula)
    assert (done.returncode, note in done.stderr) == (0, True)


def test_the_dictionary_is_used_only_on_request():
    statements = "A poodle sleeps.", "An animal sleeps."
    assert "--knowledge wordnet" in atn.compare(*statements, grammar="english").notes[-1]
    (pair,) = atn.compare(*statements, grammar="english", knowledge="wordnet").pairs
    assert (pair.relation, "poodle" in pair.used[0]) == ("stronger", True)


def test_json_has_a_model_that_ask_can_read(cli, tmp_path):
    (tmp_path / "axioms.txt").write_text("man(john)  # He is one.\n")
    done = cli("compare", "every man walks", "John walks", "--axioms", tmp_path / "axioms.txt", "--format", "json")
    (pair,) = json.loads(done.stdout)["pairs"]
    assert (pair["relation"], pair["difference"]["true"]) == ("stronger", "B")
    (tmp_path / "model.toml").write_text(pair["difference"]["model"])
    values = [atn.ask(text, tmp_path / "model.toml")[0].value for text in ("every man walks", "John walks")]
    assert values == [False, True]


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [(["John", "walks", "p"], 2, "two statements, not 3"), (["John wlaks", "John walks"], 1, "wlaks")],
)
def test_a_wrong_call_names_its_cause(cli, arguments, status, cause):
    done = cli("compare", *arguments)
    assert (done.returncode, done.stdout, cause in done.stderr) == (status, "", True)


def test_the_work_limit_gives_no_verdict_from_some_of_the_pairs():
    comparison = atn.compare("every man loves a woman", "a man loves every woman", max_work=1200)
    assert isinstance(comparison.error, atn.LimitError)
    assert comparison.verdict == "unknown"


def test_a_comparison_can_be_pickled_and_shows_itself_in_a_notebook():
    comparison = pickle.loads(pickle.dumps(atn.compare("every man walks", "a man walks")))
    assert "independent" in comparison._repr_html_()
    assert "A is true and B is false" in comparison._repr_html_()


def test_the_repl_compares(cli):
    assert "weaker" in cli("repl", stdin=':compare "John walks" "John walks and talks"\n').stdout


@pytest.mark.parametrize(
    ("sentence", "formula"),
    [
        ("Every dog barks", "∀x(Dog(x) ⊃ Barks(x))"),
        ("Alice lives in Paris", "LivesIn(alice, paris)"),
        ("Alice sings if and only if Bob dances", "Sings(alice) ≡ Dances(bob)"),
    ],
)
def test_a_translation_may_be_written_as_textbooks_do(sentence, formula):
    assert atn.compare(sentence, formula, grammar="english").verdict == "equivalent"
