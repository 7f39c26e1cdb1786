import random
from fractions import Fraction

import pytest

from atn.words.numerals import in_words, numeral


@pytest.mark.parametrize(
    ("text", "value", "is_ordinal"),
    [
        ("twenty one", 21, False),
        ("a dozen", 12, False),
        ("a hundred thousand", 100_000, False),
        ("twelve hundred", 1200, False),
        ("1,200", 1200, False),
        ("3.5", Fraction(7, 2), False),
        ("2.5 billion", 2_500_000_000, False),
        ("twenty-first", 21, True),
        ("one hundred and twelfth", 112, True),
        ("21st", 21, True),
    ],
)
def test_a_numeral_has_its_value(text, value, is_ordinal):
    words = text.split()
    assert numeral(["the", *words, "dogs"], 1)[-1] == (len(words), value, is_ordinal)


def test_every_numeral_that_begins_at_a_word_is_found():
    assert numeral(["two", "hundred", "and", "five", "six"], 0) == [(1, 2, False), (2, 200, False), (4, 205, False)]


@pytest.mark.parametrize("word", ["a", "and", "21th", "1,20", "1-3-84", "one-two", "9" * 50, "²", ""])
def test_other_words_are_no_numerals(word):
    assert numeral([word], 0) == []


def test_a_number_in_words_reads_back():
    choose = random.Random(0)
    for number in [*range(130), *(choose.randrange(10 ** choose.randint(3, 15)) for _ in range(200))]:
        words = in_words(number).split()
        assert numeral(words, 0)[-1] == (len(words), number, False)
