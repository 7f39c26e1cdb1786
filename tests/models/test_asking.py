"""`atn ask`, and interpretation equivalence parsing."""

import json

import pytest
from hypothesis import given, settings

import atn
from logic.evaluation import Evaluator
from tests import strategies
from tests.random_models import random_model

UNICORN, TEMPERATURE = "example:unicorn.toml", "example:temperature.toml"
WORLD = {"man": {"john", "bill"}, "woman": {"mary"}, "walk": {"john"}, "love": {("john", "mary"), ("bill", "mary")}}
SANDY = "Sandy and Pat are running and she is talking to him"
PAIR = {"run": {"sandy", "pat"}, "talk-to": {("sandy", "pat")}}


def values(sentence, model, **options):
    return [answer.reason or answer.value for answer in atn.ask(sentence, model, **options)]


@pytest.mark.parametrize("types", ["montague", "bennett"])
def test_john_seeks_a_unicorn_though_there_is_none(types):
    assert values("John seeks a unicorn", UNICORN, types=types) == [True, False]
    assert values("Mary seeks a fish", UNICORN, types=types) == [False, True]
    assert values("John finds a unicorn", UNICORN, types=types) == [False]


def test_temperature_puzzle_has_true_premises_and_a_false_conclusion():
    sentences = ("the temperature is ninety", "the temperature rises", "ninety rises")
    answers = [atn.ask(sentence, TEMPERATURE)[0] for sentence in sentences]
    assert [(one.value, one.witness) for one in answers] == [(True, "heat"), (True, "heat"), (False, None)]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("a man walks", [(True, "john", None)]),
        ("every man walks", [(False, None, "bill")]),
        ("a woman walks", [(False, None, None)]),
        ("a man does not walk", [(False, None, "john"), (True, "bill", None)]),
        ("every man does not walk", [(True, "bill", None), (False, None, "john")]),
    ],
)
def test_the_outer_quantifier_gets_a_witness_or_a_counter_example(sentence, expected):
    assert [(one.value, one.witness, one.counterexample) for one in atn.ask(sentence, WORLD)] == expected


@pytest.mark.parametrize("equivalence", ["semantic", "model"])
@pytest.mark.parametrize(
    ("sentence", "cause"),
    [("John has not walked", "tense"), ("John will walk", "tense"), ("necessarily John walks", "modality")],
)
def test_a_tense_or_a_modality_has_no_value_in_a_model_without_indices(sentence, cause, equivalence):
    answers = atn.ask(sentence, WORLD, equivalence=equivalence)
    assert [answer.value for answer in answers] == [None]
    assert cause in str(answers.error)


def test_a_valuation_answers_seek_de_re_only():
    de_dicto, de_re = values("John seeks a woman", WORLD | {"seek": {("john", "mary")}})
    assert "only relates individuals" in de_dicto
    assert de_re is True


@pytest.mark.parametrize(
    ("sentence", "note"),
    [("John will walk", "only one time"), ("necessarily John walks", "only one index"), ("John rises", "'rise'")],
)
def test_a_model_that_is_too_small_for_a_distinction_says_so(saved, sentence, note):
    model = saved("m.toml", 'individuals = ["john"]\ntimes = ["now"]\n[words]\nwalk = ["john"]\nrise = []')
    answers = atn.ask(sentence, model)
    assert answers.error is None
    assert note in answers.notes[0]


@pytest.mark.parametrize("equivalence", ["semantic", "model"])
def test_questions_are_answered(equivalence):
    questions = ["Does John walk?", "Which man loves Mary?", "What does John love?", "How many men love a woman?"]
    found = [values(question, WORLD, grammar="english", equivalence=equivalence)[0] for question in questions]
    assert found == [True, ["bill", "john"], ["mary"], 2]


def test_who_ranges_over_everything_where_the_model_has_no_persons():
    answers = atn.ask("Who loves Mary?", WORLD, grammar="english")
    assert [answer.value for answer in answers] == [["bill", "john"]]
    assert "lacks the word 'person'" in answers.notes[0]
    assert values("Who loves Mary?", WORLD | {"person": {"bill"}}, grammar="english") == [["bill"]]
    assert values("Every person walks", WORLD, grammar="english") == ["the model lacks the word 'person'"]


def test_a_feature_grammar_can_be_asked(saved):
    grammar = saved(
        "tiny.fcfg",
        r"""S[SEM=<?a(?b)>] -> NP[SEM=?a] VP[SEM=?b]
        NP[SEM=<\P.all x.(man(x) -> P(x))>] -> 'men'
        VP[SEM=<\x.love(x, mary)>] -> 'adore'""",
    )
    script = saved("w.sql", "CREATE TABLE man AS SELECT 'j'; CREATE TABLE love AS SELECT 'j', 'Mary'")
    for model in (WORLD, script):
        assert values("men adore", model, grammar=grammar, equivalence="model") == [True]


@settings(max_examples=20)
@given(strategies.sentences, strategies.seeds)
def test_the_model_equivalence_keeps_one_reading_of_each_denotation(sentence, seed):
    formulas = [reading.formula for reading in atn.parse(sentence)]
    model = random_model(formulas, seed, individuals=2, worlds=1, times=2)
    denotation = Evaluator(model).denotation
    kept = [denotation(reading.formula) for reading in atn.parse(sentence, equivalence="model", model=model)]
    assert len(kept) == len(set(kept))
    assert set(kept) == set(map(denotation, formulas))


def test_phrases_that_denote_the_same_are_merged_during_the_parse():
    sentence, options = " and ".join(["every man loves a woman"] * 2 + ["a man walks"]), {"max_work": 40_000}
    assert not atn.parse(sentence, **options).complete
    assert values(sentence, WORLD, equivalence="model", **options) == [True]


def test_readings_that_differ_at_another_index_stay_apart(saved):
    model = saved(
        "m.toml",
        """individuals = ["a", "b", "c", "d"]
        worlds = ["actual", "other"]
        [words]
        man = ["a", "b"]
        woman = ["c", "d"]
        love = { actual = [["a", "c"], ["b", "c"]], other = [["a", "c"], ["b", "d"]] }""",
    )
    assert values("every man loves a woman", model, equivalence="model") == [True, True]


def test_the_model_equivalence_refuses_a_model_that_is_too_large_at_once():
    with pytest.raises(atn.LimitError, match="all 2,000 individuals"):
        atn.parse("a man walks", equivalence="model", model={"man": set(range(2000))}, max_work=100_000)


def test_the_model_equivalence_says_where_it_cannot_interpret_a_reading():
    parse = atn.parse("every man finds a woman", equivalence="model", model=WORLD)
    assert len(parse) == 2
    assert parse.notes == ["readings are compared by their formulas where the model lacks the word 'find'"]


def truths(model, **options):
    """Of the readings in which both pronouns stand for Sandy or Pat. The model has no value for a free one."""
    return [answer.value for answer in atn.ask(SANDY, model, **options) if answer.value is not None]


@pytest.mark.parametrize("method", ["tabled", "directed", "one-pass"])
@pytest.mark.parametrize(("he", "she"), [("masculine", "feminine"), ("male", "female"), ("man", "woman")])
def test_the_model_drops_the_wrong_assignment_of_genders(method, he, she):
    options = {"grammar": "english", "equivalence": "model", "method": method}
    assert truths(PAIR | {he: {"pat"}, she: {"sandy"}}, **options) == [True]
    assert truths(PAIR | {he: {"sandy"}, she: {"pat"}}, **options) == [False]


def test_genders_that_the_model_does_not_give_stay_open():
    assert sorted(truths(PAIR, grammar="english", equivalence="model")) == [False, True]


def test_a_pronoun_that_fits_no_name_in_the_model_is_left_free():
    answers = atn.ask(SANDY, PAIR | {"feminine": {"sandy", "pat"}}, grammar="english", equivalence="model")
    assert {answer.value for answer in answers} == {None}
    assert "lacks the name 'he'" in str(answers.error)


def test_a_sentence_whose_every_reading_has_a_wrong_gender_is_rejected():
    answers = atn.ask("Sandy talks to himself", PAIR | {"feminine": {"sandy"}}, grammar="english", equivalence="model")
    assert isinstance(answers.error, atn.RejectedError)
    assert "is feminine in the model" in str(answers.error)


def test_the_command_prints_json_and_goes_on_past_each_kind_of_failure(cli, saved):
    script = saved(
        "w.sql", "CREATE TABLE man AS SELECT 'John'; CREATE TABLE walk AS SELECT x'00ff' UNION SELECT 'John'"
    )
    done = cli("ask", "--model", script, "--format", "json", "--show-sql", stdin="John runs\nJohn wlaks\na man walks\n")
    lacking, rejected, answered = map(json.loads, done.stdout.splitlines())
    assert done.returncode == 2
    assert (lacking["accepted"], lacking["results"][0]["value"]) == (True, None)
    assert "'run'" in lacking["error"]
    assert "'run'" in done.stderr
    assert (rejected["accepted"], rejected["results"]) == (False, [])
    (result,) = answered["results"]
    assert (result["value"], result["witness"], result["sql"][:6]) == (True, "John", "SELECT")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "needs a model"),
        (("--model", UNICORN, "--show-sql"), "needs an SQLite database"),
        (("--model", UNICORN, "--mapping", UNICORN), "--mapping defines the words of a database"),
    ],
)
def test_a_wrong_call_is_named(cli, arguments, cause):
    done = cli("ask", *arguments, "John walks")
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr


def test_an_answer_is_as_true_as_its_value():
    assert [bool(atn.ask("John walks", {"john": "j", "walk": who})[0]) for who in ({"j"}, set())] == [True, False]


@pytest.mark.parametrize(
    ("valuation", "value"),
    [
        ({"j": "b1", "m": "g1", "love": {("b1", "g1")}}, True),
        ({"love": {("j", "m")}}, True),
        ({"j": "b1", "john": "b2", "m": "g1", "love": {("b1", "g1")}}, False),
        ({"john": "j", "martha": "m", "love": {("j", "m")}}, None),
    ],
)
def test_the_letter_that_a_name_prints_as_serves_for_it(valuation, value):
    assert atn.ask("John loves Mary", valuation)[0].value is value
