"""The M-grammar parser held against the network."""

from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from atn.grammars.mgrammar import check
from atn.grammars.mgrammar.ptq import Montague
from atn.grammars.ptq.grammar import PTQ
from atn.grammars.ptq.words import WORDS, basic, name
from tests.expected import rows
from tests.strategies import seeds, sentences

options = st.fixed_dictionaries({"cataphora": st.booleans(), "vacuous_relatives": st.booleans()})
NO_GENDER = (*WORDS, name("Sandy", None), basic("doctor", "CN"))


def derivations(sentence, **options):
    return {(str(r.tree), r.formula) for r in atn.parse(sentence, equivalence="identity", **options)}


def assert_agree(sentence, **options):
    found = derivations(sentence, method="mgrammar", **options)
    assert found == derivations(sentence, **options)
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
def test_ptq_meets_landsbergens_conditions(liberal):
    assert check(Montague(NO_GENDER, cataphora=liberal, vacuous_relatives=liberal), samples=150) == []


@pytest.mark.parametrize(
    ("words", "options", "accepted"),
    [
        ("the man such that he loves her finds Mary", {}, False),
        ("the man such that he loves her finds Mary", {"cataphora": True}, True),
        ("a man such that Mary walks runs", {}, False),
        ("a man such that Mary walks runs", {"vacuous_relatives": True}, True),
        ("a man such that he loves a woman such that she loves him finds her", {}, True),
        ("John walks and he or he or he runs", {"cataphora": True}, True),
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
def test_a_word_of_no_gender_takes_any_one_pronoun(sentence, accepted):
    found = atn.parse(sentence, grammar=PTQ(NO_GENDER), method="mgrammar")
    assert_agree(sentence, grammar=PTQ(NO_GENDER))
    assert {reading.analysis().phrase for reading in found} == ({sentence} if accepted else set())


def test_first_readings_come_without_the_whole_forest():
    sentence = " and ".join(["every man loves a woman", "a fish eats every pen"] * 3)
    assert len(atn.parse(sentence, method="mgrammar", limit=5, max_work=300_000)) == 5
    assert isinstance(atn.parse(sentence, method="mgrammar", max_work=50_000).error, atn.LimitError)


@pytest.mark.parametrize("sentence", ["he walks", "John walk", "John wlaks", ""])
def test_a_rejection_has_the_same_reason_by_both_parsers(sentence):
    assert str(atn.parse(sentence, method="mgrammar").error) == str(atn.parse(sentence).error) != "None"


def test_a_grammar_without_inverse_rules_is_refused(tmp_path):
    (path := tmp_path / "one.ccg").write_text(":- S\nyes => S\n")
    with pytest.raises(atn.UsageError, match="is for ptq and figure1"):
        list(atn.parse("yes", grammar=path, method="mgrammar"))
