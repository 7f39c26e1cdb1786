from collections import Counter

import pytest

import atn
from atn.grammars.english.everyday import Everyday

LEXICON = """
[words]
wug = { category = "noun" }
gorp = { category = "transitive" }
Zed = { category = "name", gender = "feminine" }
"""


@pytest.fixture(scope="module")
def generated():
    return list(atn.generate(40, seed=1, grammar="english"))


def parses_back(one, **options):
    readings = atn.parse(one.sentence, grammar="english", limit=200, **options)
    return any(reading.formula is one.formula for reading in readings)


def said(tree):
    return [one.sentence for one in atn.sentences_of(tree, grammar="english")]


def test_each_sentence_parses_back_to_its_formula(generated):
    assert len({one.sentence for one in generated}) == 40
    assert [one.sentence for one in generated if not parses_back(one)] == []


def test_sentences_are_mostly_plain_statements_of_many_shapes(generated):
    tops = Counter(one.tree.label for one in generated)
    rules = {node.label for one in generated for node in one.tree.subtrees() if node.children}
    assert tops["S4"] >= 28
    assert len(rules) >= 15


def test_a_seed_gives_the_same_sentences(generated):
    assert [one.sentence for one in atn.generate(5, seed=1, grammar="english")] == [g.sentence for g in generated[:5]]


def test_a_lexicons_words_are_drawn_and_parse_back(tmp_path):
    (lexicon := tmp_path / "words.toml").write_text(LEXICON)
    generated = list(atn.generate(25, grammar="english", lexicon=lexicon))
    assert {"wug", "gorp", "Zed"} <= {node.label for one in generated for node in one.tree.subtrees()}
    assert [one.sentence for one in generated if not parses_back(one, lexicon=lexicon)] == []


def test_the_odds_name_only_rules_and_roots_that_exist():
    grammar = atn.load_grammar("english")
    everyday = Everyday(grammar.book, grammar.words)
    found = {(usage.category, usage.root) for pairs in everyday.words().values() for _, usage in pairs}
    assert everyday.rules.keys() - {pattern.name for pattern in grammar.book.patterns} == set()
    assert everyday.roots.keys() - found == set()


@pytest.mark.parametrize(
    "sentence",
    [
        "I picked up the book",
        "the teachers' dog barked",
        "two dogs talk to Mary",
        "every man loves his mother",
        "every dog bit itself",
        "if a farmer owns a donkey he beats it",
        "a man walks. he talks",
        "John walks and he talks",
        "John walks and Mary does too",
        "which book did Mary read",
    ],
)
def test_the_tree_of_a_reading_gives_its_sentence_and_formula_back(sentence):
    reading = atn.parse(sentence, grammar="english", readings="preferred")[0]
    found = {one.sentence: one.formula for one in atn.sentences_of(str(reading.tree), grammar="english")}
    assert found[sentence] is reading.formula


def test_the_plainest_wording_is_first_and_binders_may_have_any_number():
    assert said("(S4 (S2 every man) (self,7 (S5 love (possessive he7 mother))))")[0] == "every man loves his mother"


def test_a_free_pronoun_stays_free_though_a_bound_one_is_preferred():
    tree = "(S4 (S2 every man) (S5 love (possessive he mother)))"
    assert [str(one.tree) for one in atn.sentences_of(tree, grammar="english")] == [tree]


def test_a_particle_is_the_verbs_own():
    assert set(said("(S4 I (past (particle/object pick-up Mary)))")) == {"I picked up Mary", "I picked Mary up"}


def test_a_pronoun_that_would_have_to_be_reflexive_has_no_sentence():
    with pytest.raises(atn.RejectedError, match="no sentence has this tree"):
        said("(S4 John (self,0 (S5 love he0)))")
