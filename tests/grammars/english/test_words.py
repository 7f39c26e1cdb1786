"""Names, guesses, slips, and the ways in which a text may be typed."""

import pytest

import atn


@pytest.mark.parametrize(
    ("sentence", "formula"),
    [
        ("Sue sues Bill", "sue(sue, bill)"),
        ("Zorblax smiles", "smile(zorblax)"),
        ("Mrs. Jones admires José", "admire(mrs-jones, josé)"),
        ("Alice visits the Bank of England", "visit(alice, bank-of-england)"),
        ("R2D2 smiles", "smile(r2d2)"),
        ('Alice reads "Of Mice and Men"', "read(alice, of-mice-and-men)"),
    ],
)
def test_capitals_or_quotation_marks_make_a_name(formulas, sentence, formula):
    assert formulas(sentence, "preferred") == [formula]


def test_a_common_word_that_begins_a_sentence_is_no_name(formulas):
    assert formulas("Small dogs bark") == ["∀u[[small(u) ∧ dog(u)] → bark(u)]"]


def test_a_word_in_no_list_is_guessed_from_its_ending_and_place_with_a_note():
    parse = atn.parse("Every blicket florbed a wug", grammar="english", readings="preferred")
    assert str(parse[0].formula) == "∀u[blicket*(u) → H ∃v[wug*(v) ∧ florb*(u, v)]]"
    assert [(note.split()[0], note.split()[-1]) for note in parse.notes] == [
        ("'blicket'", "CN"),
        ("'florbed'", "TV"),
        ("'wug'", "CN"),
    ]


def test_a_word_of_the_dictionary_gets_no_note():
    parse = atn.parse("Every aardvark snored", grammar="english", readings="preferred")
    assert parse
    assert not parse.notes


@pytest.mark.parametrize(
    ("sentence", "slip", "meant"),
    [
        ("Evry dog barks", "'Evry' (word 1)", "'every'"),
        ("Alice wlaks", "'wlaks' (word 2)", "'walks'"),
        ("Alice goed home", "'goed' (word 2)", "'went'"),
        ("Two childs sleep", "'childs' (word 2)", "'children'"),
    ],
)
def test_a_slip_is_refused_with_the_word_that_was_meant(refusal, sentence, slip, meant):
    message = refusal(sentence)
    assert slip in message
    assert meant in message


@pytest.mark.parametrize(
    ("text", "formula"),
    [
        ("Quarps can fly. Max is a quarp", "∀u[quarp(u) → can(^u, ^fly)] ∧ quarp(max)"),
        ("Tolvases are red. Kim is a tolvas", "∀u[tolvas(u) → red(u)] ∧ tolvas(kim)"),
        ("All Bloops are Razzies. Tom is a Razzie", "∀u[bloop(u) → razzie(u)] ∧ razzie(tom)"),
        ("Florpy cats sing. Tim is florpy", "∀u[[florpy(u) ∧ cat(u)] → sing(u)] ∧ florpy(tim)"),
        ("Zogglies sing. Ann is a zoggly", "∀u[zoggly(u) → sing(u)] ∧ zoggly(ann)"),
        ("Every blop is a vex. Vexes are zorpy", "∀u[blop(u) → vex(u)] ∧ ∀u[vex(u) → zorpy(u)]"),
        ("Every crandle is a vop or a skeel", "∀u[crandle(u) → [vop(u) ∨ skeel(u)]]"),
    ],
)
def test_a_text_shows_what_its_made_up_words_are(formulas, text, formula):
    assert formulas(text, "preferred") == [formula]


@pytest.mark.parametrize("text", ["Every crandle rocks", "Every vop in a cradle is a skeel in a crandle"])
def test_a_near_miss_is_a_slip_if_it_is_alone_or_the_text_has_the_right_word(refusal, text):
    assert "did you mean 'cradle'" in refusal(text)


@pytest.mark.parametrize(
    ("premises", "hypothesis"),
    [
        (["Glimpuses are snerpuses", "Wren is a glimpus"], "Wren is a snerpus"),
        (["Owls hunt", "Hoot is an owl"], "Hoot hunts"),
        (["Basil is green", "Every herb is basil"], "Every herb is green"),
    ],
)
def test_the_statements_of_an_inference_agree_on_their_words(premises, hypothesis):
    assert atn.entails(premises, hypothesis, grammar="english", readings="preferred").label == "entailment"


def test_a_noun_is_marked_only_beside_a_verb_of_its_spelling(formulas):
    assert formulas("Every cook cooks", "preferred") == ["∀u[cook-noun(u) → cook(u)]"]
    assert formulas("Every cook smiles", "preferred") == ["∀u[cook(u) → smile(u)]"]


@pytest.mark.parametrize(
    "sentence",
    ["Alice doesn’t sing.", "  ALICE DOES NOT SING!", "“Alice does not sing.”", "alice doesn`t sing"],
)
def test_case_quotation_marks_and_the_shape_of_an_apostrophe_make_no_difference(formulas, sentence):
    assert formulas(sentence, "preferred") == ["¬sing(alice)"]


@pytest.mark.parametrize(
    "sentence",
    [
        "If Alice smiles, Bob sleeps.",
        "Does John admire Mary?",
        "Which student lives in Paris?",
        "I admire every sailor who owns a boat.",
        "A girl is slicing two onions.",
    ],
)
def test_a_text_with_no_capitals_or_punctuation_means_the_same(formulas, sentence):
    bare = sentence.lower().translate(str.maketrans("", "", ",.?"))
    assert formulas(bare, "preferred") == formulas(sentence, "preferred")


@pytest.mark.parametrize(("words", "digits"), [("twelve", "12"), ("forty-two", "42"), ("three thousand", "3,000")])
def test_a_numeral_is_the_same_in_words_and_in_digits(formulas, words, digits):
    expected = [f"exactly({digits.replace(',', '')}, dog, bark)"]
    assert [formulas(f"Exactly {numeral} dogs bark", "preferred") for numeral in (words, digits)] == [expected] * 2


def test_function_words_and_common_words_are_offered_for_completion():
    offered = {token.text: token.senses for token in atn.load_grammar("english").vocabulary()}
    assert all(offered[word] for word in ("every", "dogs", "doesn't"))


def test_a_numeral_is_no_made_up_word():
    readings = atn.parse("Nine cats chase nine mice", grammar="english", readings="usual")
    assert {"nine" in str(reading.formula) for reading in readings} == {False}
