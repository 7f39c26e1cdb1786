import random

import pytest

from atn.words.inflection import inflections, tolerated
from atn.words.spelling import stems, suffixed


@pytest.mark.parametrize(
    ("word", "part_of_speech", "form", "spellings"),
    [
        ("wug", "VERB", "past", ["wugged"]),
        ("zorbly", "NOUN", "plural", ["zorblies"]),
        ("take after", "VERB", "past", ["took after"]),
        ("field mouse", "NOUN", "plural", ["field mice"]),
        ("mother-in-law", "NOUN", "plural", ["mothers-in-law"]),
        ("human", "NOUN", "plural", ["humans"]),
        ("benefit", "VERB", "past", ["benefited", "benefitted"]),
        ("panic", "VERB", "progressive", ["panicking"]),
        ("die", "VERB", "progressive", ["dying"]),
        ("beautiful", "ADJ", "comparative", []),
    ],
)
def test_any_lemma_is_inflected(word, part_of_speech, form, spellings):
    assert list(inflections(word, part_of_speech)[form]) == spellings


def test_a_users_word_may_be_regular_unless_it_is_a_common_irregular_one():
    assert tolerated("go", "VERB")["past"] == ("went",)
    assert tolerated("deer", "NOUN")["plural"] == ("deer", "deers")
    assert "troops" in tolerated("troops", "NOUN")["plural"]


def test_an_ending_can_be_taken_off_again():
    choose = random.Random(0)
    for _ in range(2000):
        stem = "".join(choose.choices("aeiouybstch", k=choose.randint(2, 5)))
        ending = choose.choice(["s", "ed", "ing", "er", "est"])
        assert stem in stems(suffixed(stem, ending), ending)
