"""Formulas as people type them. The verdicts are those of first-order logic, and are model-labelled."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from logic import evaluate, show, type_of
from logic.types import T
from tests.strategies import sentences

VALID = r"""
all x.(F(x) -> G(x)) ; F(a) ; G(a)
all x.(man(x) -> mortal(x)) ; man(socrates) ; mortal(socrates)
all x.F(x) ; F(john)
eat(ann,pie) ; exists x.exists y.eat(x,y)
∀x(H(x) → M(x)) ; H(s) ; M(s)
∀x(man(x) → mortal(x)) ; man(john) ; mortal(john)
all x (P(x) -> Q(x)) ; P(a) ; exists x Q(x)
all x.(F(x) -> ~G(x)) ; F(a) ; ~G(a)
p -> q ; p ; q
p & r ; r
all x.seek(Rex) ; seek(Rex)
p → q ; ¬q ; ¬p
p or q ; not p ; q
H → W ; H ; W
p ^ q ; q
rain -> wet ; rain ; wet
all x.(f(x) = x) ; f(f(a)) = a
a = b ; f(a) = f(b)
a ≠ b ; b != a
R(a,b) ; R(a)(b)
walk (john) ; walk(john)
F(x) ; exists y.F(y)
walk = run ; walk(a) ; run(a)
(\x.F(x))(a) ; F(a)
exists x.(all y.(king(y) <-> (y = x)) & bald(x)) ; bald(iota x.king(x))
bald(iota x.king(x)) ; exists x.(all y.(king(y) <-> (y = x)) & bald(x))
bald(ιx(king(x))) ; ∃x king(x)
all y.love(y, iota x.mother(x,y)) ; exists z.mother(z,a)
B(iota x.F(x, iota y.K(y))) ; exists y.K(y)
the man walks ; walk(iota x.man(x))
the man walks ; walk*(iota(λu man*(u)))
John is a man ; ∀x(man(x) → mortal(x)) ; mortal(john)
John is a man ; all x.(man(x) -> H(x)) ; H(j)
John loves Mary ; love(john)(mary)
every man walks ; man(x) ; walk(x)
A ; □[A → B] ; B
"""
INVALID = """
all x.(F(x) -> G(x)) ; G(a) ; F(a)
p -> q ; q ; p
f(a) = f(b) ; a = b
all x.see(mary,x) ; see(john)(mary)
Dog(rex) ; dog(rex)
¬Man(a) ; ¬man(a)
F(a) ; F(A)
F(f(a)) ; F(a)
walk(j) ; walk(john)
F(x) ; all x.F(x)
∀x∃y R(x,y) ; ∃y∀x R(x,y)
-bald(iota x.king(x)) ; exists x.king(x)
eat(ann,pie) ; eat(ann)
"""


def entails(line, **options):
    *premises, hypothesis = line.split(" ; ")
    return atn.entails(premises, hypothesis, **options)


@pytest.mark.parametrize("line", VALID.strip().splitlines())
def test_a_valid_argument_is_proved(line):
    assert entails(line).verdict == "yes"


@pytest.mark.parametrize("line", INVALID.strip().splitlines())
def test_an_invalid_argument_has_a_countermodel(line):
    (choice,) = entails(line).choices
    ((goal, model),) = choice.countermodels.items()
    assert choice.verdict == "no"
    assert all(evaluate(premise, model) for premise in choice.premises)
    assert not evaluate(goal, model)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("F(a) ; F(a,b)", "F has type"),
        ("p ; p(a)", "p has type t"),
        ("iota x.king(x)", "iota, which names an individual"),
        ("rise(^iota(λu man*(u)))", "only as an argument"),
        ("□rise(iota(λx price(x)))", "cannot interpret iota"),
        ("F(x<y)", "'x<y' is no name"),
        ("∀x(Fx → Gx) ; Fa ; Ga", r"for Fx write F\(x\)"),
        ("∀x x = x", "put the equation in brackets"),
        ("John walks ; rise(john)", "rise is a word of type"),
        ("walk*(ˇx) ; all y.love(x,y)", "the free x has type"),
    ],
)
def test_what_cannot_be_interpreted_is_refused_with_its_cause(line, cause):
    with pytest.raises(atn.UsageError, match=cause):
        entails(line)


@pytest.mark.parametrize(
    "text", ["John walks (slowly)", "John & Mary walk", "John (a man) walks", "John (walks)", "all men (walk)"]
)
def test_a_rejected_sentence_with_a_sign_is_reported_as_a_sentence(text):
    with pytest.raises(atn.RejectedError, match="unknown word"):
        atn.entails(text, "walk(john)")


def test_a_word_with_two_numbers_of_arguments_gets_a_note():
    assert "eat is used with different numbers of arguments" in entails("eat(ann,pie) ; eat(ann)").notes[-1]


@pytest.mark.parametrize(
    ("name", "printed"), [("A-", '"a-"'), ("C++", '"c++"'), ("U.S.", '"u.s."'), ("Dr. No", "dr-no")]
)
def test_a_name_keeps_its_spelling(name, printed):
    assert str(atn.parse(f'"{name}" sings', grammar="english")[0].formula) == f"sing*({printed})"


def test_a_word_that_could_be_two_names_is_refused():
    with pytest.raises(atn.UsageError, match="could be"):
        atn.entails('"A-" likes "A+"', "sing(a_)", grammar="english")


def assert_reads_back(formula, **options):
    for notation in ("unicode", "ascii", "nltk"):
        text = show(formula, notation)
        assert show(atn.reduce(text, **options), notation) == text
        if notation != "nltk" and "." not in text and type_of(formula) is T:
            assert show(atn.entails(text, text, **options).hypothesis[0], notation) == text


@settings(max_examples=40)
@given(sentences, st.sampled_from(["montague", "bennett"]))
def test_what_ptq_prints_is_read_back(sentence, types):
    for reading in atn.parse(sentence, types=types, limit=3):
        assert atn.reduce(str(reading.formula), types=types) is reading.formula
        assert_reads_back(reading.formula, types=types)


@cache
def generated(grammar):
    return [str(each.sentence) for each in atn.generate(grammar=grammar, count=12, seed=1)]


@pytest.mark.parametrize("grammar", ["example:agreement.fcfg", "example:scope.fcfg", "example:figure1.atn"])
@settings(max_examples=15)
@given(data=st.data())
def test_what_a_grammar_file_prints_is_read_back(grammar, data):
    readings = atn.parse(data.draw(st.sampled_from(generated(grammar))), grammar=grammar, limit=3)
    assert len(readings) > 0
    for reading in readings:
        assert atn.reduce(str(reading.formula), grammar=grammar) is reading.formula
        assert_reads_back(reading.formula, grammar=grammar)


@pytest.mark.parametrize(
    "sentence",
    [
        "Bill pays a bill", "Ann eats and Bob eats a pie", 'Dr. Smith gets "A-"', "Alice is not Bob", "Ninety rises",
        "Alice wants a dog", "Every child believes that Kim will sing", "How many dogs bark?", "Who talks to Lee?",
    ],
)  # fmt: skip
def test_what_english_prints_is_read_back(sentence):
    readings = atn.parse(sentence, grammar="english", limit=3)
    assert len(readings) > 0
    for reading in readings:
        assert_reads_back(reading.formula, grammar="english")


@pytest.mark.parametrize("formula", ["eat*(ann) ∧ ∃u eat*(bob, u)", "eat(ann) & exists x.eat(bob,x)"])
def test_a_word_is_tied_to_the_sense_with_its_number_of_arguments(formula):
    assert atn.entails("Ann eats and Bob eats a pie", formula, grammar="english", readings="preferred").verdict == "yes"


def test_a_name_of_english_is_rigid_in_a_formula_too():
    assert atn.entails("¬[alice = bob]", "□¬[alice = bob]", grammar="english").verdict == "yes"


def test_logical_equivalence_keeps_results_of_different_types_apart(tmp_path):
    meanings = ["rain | -rain", r"\x.(F(x) | -F(x))", r"\x y.(x = x)", "snow -> snow"]
    path = tmp_path / "kinds.fcfg"
    path.write_text("".join(f"S[SEM=<{meaning}>] -> 'a'\n" for meaning in meanings))
    readings = atn.parse("a", grammar=path, equivalence="logical")
    assert (len(readings), len(readings.order().edges), len(readings.order().nodes)) == (3, 0, 3)
