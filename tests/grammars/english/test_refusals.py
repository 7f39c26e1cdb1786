"""A refusal says where the sentence goes wrong, and why."""

import pytest


@pytest.mark.parametrize(
    ("sentence", "place", "cause"),
    [
        ("Every dog bark", "word 3, 'bark'", "does not agree in number or person"),
        ("Him sings", "word 1, 'Him'", "wrong case"),
        ("Alice admires they", "word 3, 'they'", "wrong case"),
        ("Alice will sings", "word 3, 'sings'", "not in the form that its place calls for"),
        ("Alice loves the the dog", "word 4, 'the'", "would parse without it"),
        ("Of sings Alice the", "word 2, 'sings'", "no rule lets"),
        ("In the garden", "'In the garden'", "do not make a whole sentence"),
        ("Alice sings @", "word 3, '@'", "no word or mark that the grammar knows"),
        ("Alice admires himself", "'himself' (word 3)", "agrees neither with the subject"),
    ],
)
def test_a_refusal_gives_the_place_and_the_cause(refusal, sentence, place, cause):
    message = refusal(sentence)
    assert place in message
    assert cause in message


def test_an_empty_sentence_is_refused(refusal):
    assert "empty" in refusal("")
