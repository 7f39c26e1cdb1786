import pytest
from hypothesis import given
from hypothesis import strategies as st

from atn.errors import RejectedError
from atn.grammars.ptq import ptq
from atn.words.splitting import split_at_spaces, split_text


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


def test_a_mark_that_the_grammar_lacks_is_named():
    with pytest.raises(RejectedError, match="has no ','; write 'Necessarily' without it"):
        ptq().look_up(ptq().split("Necessarily, John walks"))


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("Kim’s dogs' owner doesn't, I'm told...", "Kim|'s|dogs|'|owner|doesn't|,|I|'m|told|."),
        ("Mr. J. O'Brien (AT&T Inc.) left the U.S.", "Mr.|J.|O'Brien|(|AT&T|Inc.|)|left|the|U.S."),
        ("PC-6082 runs C++ — at 10:30 p.m. on 1/3/84?!", "PC-6082|runs|C++|-|at|10:30|p.m.|on|1/3/84|?"),
        ("$1,200 is 3.5% of 1,2", "$|1,200|is|3.5|%|of|1|,|2"),
        ("Ann takes vitamin C. She sings “Let It Be.”", 'Ann|takes|vitamin|C|.|She|sings|"Let It Be"|.'),
        ('"Dogs bark."', "Dogs|bark|."),
        (" \u200b", ""),
    ],
)
def test_open_text_is_split_into_words_clitics_and_marks(text, tokens):
    assert "|".join(split_text(text)) == tokens
