from itertools import combinations

import pytest
from hypothesis import given, settings

import atn
from atn.reasoning.saying.glossing import formula_glosses, glosses
from logic import read
from logic.evaluation import Evaluator
from tests.random_models import random_model
from tests.strategies import CONSTANTS, sentences


def glossed(sentence, grammar="ptq"):
    return [tuple(gloss) for gloss in glosses(list(atn.parse(sentence, grammar=grammar, readings="usual")))]


def test_de_dicto_and_de_re_are_told_apart():
    assert glossed("John seeks a unicorn") == [
        ("John seeks a unicorn.", ("de dicto: a unicorn (no particular one)",)),
        ("There is a unicorn that John seeks.", ("de re: a unicorn",)),
    ]


def test_a_term_can_stand_between_two_attitudes():
    assert (
        "John believes that there is a unicorn that Mary seeks.",
        ("de dicto as to “believe”, de re as to “seek”: a unicorn",),
    ) in glossed("John believes that Mary seeks a unicorn")


def test_the_widest_quantifier_is_named_and_set_in_front():
    assert glossed("every man loves a woman") == [
        ("For every man, there is a woman whom he loves.", ("widest: every man",)),
        ("There is a woman whom every man loves.", ("widest: a woman",)),
    ]


@pytest.mark.parametrize(
    ("sentence", "grammar", "tags"),
    [
        ("John tries to walk rapidly", "ptq", ["“rapidly” goes with “walk”", "“rapidly” goes with “try to”"]),
        ("Alice saw a man with a telescope", "english", ["“with a telescope” goes with “saw”"]),
        ("Every student read a book", "english", ["widest: every student", "a book may vary"]),
        ("Alice told Mary that she sings", "english", ["“she” is “Alice”", "“she” is “Mary”"]),
        ("Mary believes that a woman believes that she walks", "ptq", ["“she” is “Mary”", "“she” is “a woman”"]),
        ("Every dog didn't bark", "english", ["widest: every dog", "widest: “not”"]),
        ("John walks and Mary talks or Bill runs", "ptq", ["“talk” is joined with “run”"]),
        ("I saw her duck", "english", ["“duck” is a noun", "“duck” is a verb with no object"]),
    ],
)  # fmt: skip
def test_a_tag_says_what_sets_a_reading_apart(sentence, grammar, tags):
    found = glossed(sentence, grammar)
    for tag in tags:
        assert 0 < sum(tag in own for _, own in found) < len(found)


def test_a_lone_reading_has_no_tag_and_a_grammar_with_no_formulas_no_gloss():
    assert glossed("Bill walks") == [("Bill walks.", ())]
    assert glosses(
        [
            atn.parse(
                next(atn.generate(1, grammar="example:attachment.cfg")).sentence, grammar="example:attachment.cfg"
            )[0]
        ]
    ) == [None]


@pytest.mark.parametrize(
    ("category", "phrase", "gloss"),
    [
        ("T", "John or Mary", "Either John or Mary."),
        ("IV", "walk slowly", "What walks slowly?"),
        ("IAV", "slowly", "Which x and which P are such that x has P slowly?"),
    ],
)
def test_a_phrase_of_any_category_has_a_gloss(category, phrase, gloss):
    assert glosses([atn.parse(phrase, category=category)[0]]) == [(gloss, ())]


def test_a_word_keeps_the_category_that_it_has_in_the_sentence():
    assert glossed("Alice is like Bob", "english")[0][0] == "Alice is like Bob."
    assert glossed("Alice likes Bob", "english")[0][0] == "Alice likes Bob."


def test_formulas_that_english_cannot_tell_apart_are_quoted():
    formulas = [read(f"∃x[price(x) ∧ ∃y[temperature(y) ∧ {same}]]", CONSTANTS) for same in ("x = y", "ˇx = ˇy")]
    assert [str(formula) in gloss.text for formula, gloss in zip(formulas, formula_glosses(formulas), strict=True)] == [
        True
    ] * 2


@settings(max_examples=10)
@given(sentences)
def test_readings_that_share_a_gloss_have_one_value_in_random_models(sentence):
    readings = list(atn.parse(sentence, limit=5))
    found = glosses(readings)
    assert not any(gloss.text.startswith("(No gloss") for gloss in found)
    for (one, mine), (other, theirs) in combinations(zip(readings, found, strict=True), 2):
        for seed in range(3) if mine.text == theirs.text else ():
            evaluator = Evaluator(random_model([one.formula, other.formula], seed, 2, 2, 1))
            assert evaluator.denotation(one.formula) == evaluator.denotation(other.formula)
