"""The M-grammar parser held against the network."""

from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from atn.grammars.mgrammar import check
from atn.grammars.mgrammar.ptq import Montague
from tests.expected import rows
from tests.strategies import seeds, sentences

options = st.fixed_dictionaries({"cataphora": st.booleans(), "vacuous_relatives": st.booleans()})


@pytest.fixture(scope="module")
def no_gender(tmp_path_factory):
    (path := tmp_path_factory.mktemp("lexicon") / "words.toml").write_text('[words]\nSandy = "name"\ndoctor = "noun"')
    return atn.load_grammar("ptq", path)


def derivations(sentence, **options):
    return sorted((str(r.tree), str(r.formula)) for r in atn.parse(sentence, equivalence="identity", **options))


def assert_agree(sentence, **options):
    """The M-grammar numbers its variables otherwise, so trees that print alike are one result there."""
    found = derivations(sentence, method="mgrammar", **options)
    assert found == sorted(set(derivations(sentence, **options)))
    assert atn.count(sentence, method="mgrammar", **options) == len(derivations(sentence, **options))
    return found


@settings(max_examples=60)
@given(sentences, options)
def test_both_parsers_give_the_same_trees(sentence, options):
    assert_agree(sentence, **options)


@settings(max_examples=60)
@given(seeds, options, st.sampled_from(["he", "him", "her", "it", "walk", "walks", "run", "be", "is", "not", "or"]))
def test_both_parsers_agree_on_a_sentence_with_one_word_changed(seed, options, word):
    words = next(atn.generate(1, seed, max_words=9, **options)).sentence.split()
    words[Random(seed).randrange(len(words))] = word
    assert_agree(" ".join(words), **options)


@settings(max_examples=30)
@given(sentences)
def test_both_parsers_give_the_same_readings_and_count(sentence):
    network, inverses = ({r.formula for r in atn.parse(sentence, method=m)} for m in ("tabled", "mgrammar"))
    assert network == inverses
    assert atn.count(sentence, method="mgrammar") == atn.count(sentence)


def test_derivations_are_those_of_an_independent_analyser():
    for row in [row for row in rows("counts") if row["derivations"] < 100]:
        options = {row["option"][2:].replace("-", "_"): True} if row["option"] else {}
        assert atn.count(row["sentence"], method="mgrammar", **options) == row["derivations"], row


@pytest.mark.parametrize("liberal", [False, True])
def test_ptq_meets_landsbergens_conditions(liberal, no_gender):
    assert check(Montague(no_gender.book, cataphora=liberal, vacuous_relatives=liberal), samples=150) == []


@pytest.mark.parametrize(
    ("words", "options", "accepted"),
    [
        ("the man such that he loves her finds Mary", {}, False),
        ("the man such that he loves her finds Mary", {"cataphora": True}, True),
        ("a man such that Mary walks runs", {}, False),
        ("a man such that Mary walks runs", {"vacuous_relatives": True}, True),
        ("a man such that he loves a woman such that she loves him finds her", {}, True),
        ("John is not Bill slowly in a park", {}, True),
        ("John does not be Bill or walk", {}, False),
        ("John does not walk or be Bill", {}, True),
        ("An unicorn WALKS.", {}, True),
        ("loves Mary and tries to find her", {"category": "IV"}, True),
        ("run and found John", {"category": "IV"}, True),
        ("walks and talk", {"category": "IV"}, False),
        ("man such that he loves Mary", {"category": "CN"}, True),
        ("John or a man", {"category": "T"}, True),
        ("in a park", {"category": "IAV"}, True),
        ("Bill walks and Mary runs", {"grammar": "figure1"}, True),
        ("Bill walks and runs", {"grammar": "figure1"}, False),
        ("Bill", {"grammar": "figure1", "category": "TE"}, True),
        ("walk", {"grammar": "figure1", "category": "IV"}, False),
    ],
)
def test_both_parsers_agree_under_each_option(words, options, accepted):
    assert bool(assert_agree(words, **options)) == accepted


@pytest.mark.parametrize(
    ("sentence", "accepted"),
    [
        ("Sandy walks and she talks", True),
        ("a doctor such that he loves him walks and it talks", True),
        ("Sandy walks and she loves him", False),
    ],
)
def test_a_word_of_no_gender_takes_any_one_pronoun(sentence, accepted, no_gender):
    found = atn.parse(sentence, grammar=no_gender, method="mgrammar")
    assert_agree(sentence, grammar=no_gender)
    assert {reading.analysis().phrase for reading in found} == ({sentence} if accepted else set())


def test_a_tree_does_not_show_at_which_occurrence_of_its_variable_a_term_stands():
    sentence = "John walks and he or he or he runs"
    found = derivations(sentence, cataphora=True)
    assert (len(found), len(set(found))) == (26, 21)
    assert [atn.count(sentence, cataphora=True, method=method) for method in ("tabled", "mgrammar")] == [26, 26]
    assert derivations(sentence, cataphora=True, method="mgrammar") == sorted(set(found))


def test_first_readings_come_without_the_whole_forest():
    sentence = " and ".join(["every man loves a woman", "a fish eats every pen"] * 3)
    assert len(atn.parse(sentence, method="mgrammar", limit=5, max_work=300_000)) == 5
    assert isinstance(atn.parse(sentence, method="mgrammar", max_work=50_000).error, atn.LimitError)


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("he walks", "nothing can bind"),
        ("John walk", "cannot follow"),
        ("John wlaks", "unknown word"),
        ("", "is empty"),
    ],
)
def test_the_m_grammar_rejects_by_itself_and_gives_the_reason(sentence, reason):
    assert Montague(atn.load_grammar("ptq").book).parse(sentence) == []
    assert reason in str(atn.parse(sentence, method="mgrammar").error)


def test_a_grammar_without_inverse_rules_is_refused(tmp_path):
    (path := tmp_path / "one.ccg").write_text(":- S\nyes => S\n")
    with pytest.raises(atn.UsageError, match="is for ptq and figure1"):
        list(atn.parse("yes", grammar=path, method="mgrammar"))
