import pytest

from atn.words.relations import are_opposed, implies


@pytest.mark.parametrize(
    ("word", "other", "part"),
    [
        ("poodle", "animal", "NOUN"),
        ("guitar", "instrument", "NOUN"),
        ("sprint", "run", "VERB"),
        ("hike", "walk", "VERB"),
        ("oboe", "wind-instrument", "NOUN"),
        ("cap", "hat", "NOUN"),
    ],
)
def test_a_kind_implies_its_class_and_not_the_reverse(word, other, part):
    assert implies(word, other, part)
    assert not implies(other, word, part)


def test_synonyms_imply_each_other():
    assert implies("sofa", "couch", "NOUN")
    assert implies("couch", "sofa", "NOUN")


@pytest.mark.parametrize(
    ("word", "other"), [("dog", "person"), ("cat", "man"), ("man", "cat"), ("cowboy", "hand"), ("blicket", "animal")]
)
def test_a_rare_sense_or_an_unknown_word_implies_nothing(word, other):
    assert not implies(word, other, "NOUN")


def test_only_adjectives_and_the_sexes_are_opposed():
    assert are_opposed("dead", "alive", "ADJ")
    assert are_opposed("man", "girl", "NOUN")
    assert not are_opposed("parent", "child", "NOUN")
    assert not are_opposed("dead", "red", "ADJ")
