import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from logic import T, type_of
from tests.expected import rows
from tests.strategies import sentences

variations = st.sampled_from([{}, {}, {"cataphora": True}, {"vacuous_relatives": True}])


def formulas(sentence, **options):
    return [reading.formula for reading in atn.parse(sentence, **options)]


def trees(sentence, **options):
    return sorted(str(reading.tree) for reading in atn.parse(sentence, equivalence="identity", **options))


@pytest.mark.parametrize("name", ["ptq", "figure1"])
def test_the_networks_that_skip_the_check_pass_it(name):
    assert atn.load_grammar(name).network.check() is None


def test_counts_of_derivations_and_readings_are_those_of_the_reference():
    for row in rows("counts"):
        options = {row["option"].removeprefix("--").replace("-", "_"): True} if row["option"] else {}
        found = atn.count(row["sentence"], **options), len(formulas(row["sentence"], **options))
        assert found == (row["derivations"], row["readings"]), row


def test_trees_are_those_of_the_reference():
    for row in rows("trees"):
        assert trees(row["sentence"]) == sorted(row["trees"])


def test_formulas_are_those_of_the_textbooks():
    for row in rows("textbook"):
        assert sorted(map(str, formulas(row["sentence"]))) == sorted(row["formulas"])


@given(sentences, variations)
def test_semantic_and_directed_parsing_give_the_same_readings(sentence, options):
    semantic = formulas(sentence, **options)
    assert len(set(semantic)) == len(semantic)
    assert set(semantic) == set(formulas(sentence, method="directed", **options))
    assert all(type_of(formula) is T for formula in semantic)


@given(sentences, variations)
def test_pruning_changes_no_result(sentence, options):
    unpruned = set(formulas(sentence, prune=False, **options))
    assert set(formulas(sentence, **options)) == unpruned
    recognised = formulas(sentence, equivalence="recognition", **options)
    assert len(recognised) == bool(unpruned)
    assert set(recognised) <= unpruned


@settings(max_examples=50)
@given(sentences, st.sampled_from(["identity", "semantic"]))
def test_the_papers_one_pass_gives_what_two_passes_give(sentence, equivalence):
    one, two = (formulas(sentence, equivalence=equivalence, method=method) for method in ("one-pass", "tabled"))
    assert sorted(map(str, one)) == sorted(map(str, two))


@settings(max_examples=50)
@given(sentences, variations)
def test_the_count_is_the_number_of_distinct_trees(sentence, options):
    assert len(set(trees(sentence, **options))) == atn.count(sentence, **options)


@pytest.mark.parametrize(
    "sentence", ["Bill walks", "Bill walks and Mary runs", "Bill walks and Mary runs and John talks"]
)
def test_figure1_gives_ptqs_trees_where_it_has_the_rules(sentence):
    assert trees(sentence, grammar="figure1") == trees(sentence)


@pytest.mark.parametrize(
    ("phrase", "category", "formula"),
    [
        ("every man", "T", "λP ∀u[man*(u) → P{^u}]"),
        ("love Mary", "IV", "λx love*(ˇx, m)"),
        ("loves Mary", "IV", "λx love*(ˇx, m)"),
        ("man such that he walks", "CN", "λx[man(x) ∧ walk*(ˇx)]"),
    ],
)
def test_a_phrase_of_another_category(phrase, category, formula):
    assert list(map(str, formulas(phrase, category=category))) == [formula]


@pytest.mark.parametrize("sentence", ["BILL WALKS", "  bill\twalks . ", "Bill walks?!", "\ufeffBill\xa0walks"])
def test_case_spaces_and_final_punctuation_make_no_difference(sentence):
    assert formulas(sentence) == formulas("Bill walks") != []


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("Bill wlaks", "unknown word 'wlaks'; the nearest known: walks"),
        ("Bill sings", "--grammar english"),
        ("Bill loves", "ends too soon after 'Bill loves'; expected T ("),
        ("Bill walks Mary", "word 3, 'Mary', cannot follow 'Bill walks'"),
        ("walks Bill", "cannot begin with 'walks'"),
        ("Mary loves he", "word 3, 'he', cannot follow"),
        ("John does not be a man", "'be', cannot follow"),
        ("John loves her", "nothing can bind the pronoun 'her' (word 3)"),
        ("he loves John", "--cataphora"),
        (" . ", "the sentence is empty"),
    ],
)
def test_a_rejected_sentence_is_told_why(sentence, reason):
    parse = atn.parse(sentence)
    assert (parse.accepted, parse.complete, list(parse)) == (False, True, [])
    assert reason in str(parse.error)
