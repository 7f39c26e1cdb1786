import pytest
from hypothesis import given
from hypothesis import strategies as st

from atn.words.splitting import split_at_spaces


@pytest.mark.parametrize(
    ("sentence", "known", "words"),
    [
        ("Kim\twalks\xa0 ", "Kim walks", "Kim walks"),
        ("Kim walks.", "Kim walks", "Kim walks"),
        ("Kim walks ?!", "Kim walks", "Kim walks"),
        ("Kim walks.......", "Kim walks", "Kim walks"),
        ("Kim walks.", "Kim walks .", "Kim walks ."),
        ("Kim walks .", "Kim walks .", "Kim walks ."),
        ("Kim walks?!", "Kim walks ?", "Kim walks ?"),
        ("at six p.m..", "at six p.m. p.m .", "at six p.m. ."),
        ("at six p.m.", "at six p.m. p.m .", "at six p.m."),
        ("Kim, (a) walks", "Kim , ( a ) walks", "Kim , ( a ) walks"),
        ("Kim, walks", "Kim walks", "Kim, walks"),
        ("a ; b", "a b", "a ; b"),
        ("The dog", "the dog", "the dog"),
        ("Sie sie SIE", "Sie sie", "Sie sie SIE"),
        ("Kim wlaks.", "Kim walks", "Kim wlaks"),
        ("doesn’t cafe\u0301 \u200b \ufeffa", "doesn't café a", "doesn't café a"),
        (" . ", "a", ""),
    ],
)
def test_input_is_split_at_spaces_and_keeps_the_grammars_punctuation(sentence, known, words):
    assert split_at_spaces(sentence, set(known.split())) == words.split()


@given(st.lists(st.text("aA.,('?", min_size=1, max_size=4), max_size=6))
def test_known_words_are_never_changed(words):
    assert split_at_spaces(" ".join(words), set(words)) == words
    assert split_at_spaces(" ".join([*words, "x"]), set(words)) == [*words, "x"]
