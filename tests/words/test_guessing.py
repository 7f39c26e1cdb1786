import pytest

from atn.words.guessing import guesses, near_miss


@pytest.mark.parametrize(
    ("spelling", "expected"),
    [
        ("snerfs", "snerf NOUN plural, snerf VERB third_person"),
        ("zorblat", "zorblat NOUN base, zorblat ADJ base, zorblat VERB base"),
        ("wugged", "wug VERB past, wug VERB participle, wugged ADJ base"),
        ("amazedly", "amazedly ADV base"),
        ("snowboarders", "snowboarder NOUN plural"),
        ("bus-drivers", "bus-driver NOUN plural"),
        ("four-legged", "four-legged ADJ base"),
        ("computerwomen", "computerwoman NOUN plural"),
        ("goed", ""),
        ("3.5", ""),
    ],
)
def test_an_unlisted_word_is_guessed_from_its_parts(spelling, expected):
    assert ", ".join(map(" ".join, guesses(spelling))) == expected


@pytest.mark.parametrize(
    ("slip", "meant"),
    [("evry", "every"), ("teh", "the"), ("wlaks", "walks"), ("recieve", "receive"), ("childs", "children")],
)
def test_a_slip_is_traced_to_a_common_word(slip, meant):
    assert near_miss(slip, ["every", "the"]) == meant


@pytest.mark.parametrize("word", ["zorblat", "snerf", "wug", "blick", "snowboarder", "piercings", "the", "x" * 70])
def test_a_new_word_is_no_slip(word):
    assert near_miss(word, ["every", "the"]) is None
