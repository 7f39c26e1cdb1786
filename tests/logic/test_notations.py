import pytest
from hypothesis import given
from nltk.sem import Expression

from logic import FormulaError, LogicError, TooLargeError, read, reduce, show, signature, type_of
from logic.terms import Const
from logic.types import T
from tests.strategies import CONSTANTS, any_terms


@pytest.mark.parametrize("notation", ["unicode", "ascii"])
@given(term=any_terms)
def test_printing_and_reading_give_the_same_term(notation, term):
    for version in (term, reduce(term)):
        constants = signature(part for part in version.subterms() if isinstance(part, Const))
        assert read(show(version, notation), constants, type=type_of(version)) is version


@given(any_terms)
def test_ascii_is_ascii_and_nltk_reads_its_notation(term):
    assert show(term, "ascii").isascii()
    assert isinstance(Expression.fromstring(show(reduce(term), "nltk")), Expression)


@pytest.mark.parametrize(
    ("notation", "expected"),
    [
        ("unicode", "∃u[unicorn*(u) ∧ find*(j, u)]"),
        ("ascii", "exists u[unicorn*(u) & find*(j, u)]"),
        ("latex", r"\exists u[\textrm{unicorn}_{*}(u) \land \textrm{find}_{*}(\textrm{j}, u)]"),
        ("nltk", "exists x.(unicorn(x) & find(john,x))"),
    ],
)
def test_the_four_notations(notation, expected):
    assert show(read("∃v[unicorn*(v) ∧ find*(j, v)]", CONSTANTS), notation) == expected


def test_an_intensional_formula_gets_explicit_indices_for_nltk():
    assert show(read("□walk*(j)", CONSTANTS), "nltk") == "all i1.walk_star(i1,john)"


def test_groupings_print_differently():
    assert str(read("[a ∧ b] ∧ c")) != str(read("a ∧ [b ∧ c]"))


@pytest.mark.parametrize("name", ["all", "x", "two words", 'a"b', "größe", "W"])
@pytest.mark.parametrize("notation", ["unicode", "ascii"])
def test_a_constant_with_an_awkward_name_reads_back(name, notation):
    assert read(show(Const(name, T), notation), type=T) is Const(name, T)


@pytest.mark.parametrize(
    ("text", "position", "cause"),
    [
        ("walk*(j", 7, "ends too soon"),
        ("walk*(j) ∧ ∧ run*(j)", 11, "expected a formula"),
        ("walk*(j) # 1", 9, "no symbol of the logic"),
        ("run*(j) ∧ walk(j)", 15, "has type e, where type ⟨s,e⟩ is needed"),
        ("walk*(j, m)", 0, "too many arguments"),
        ("ˇj", 1, "type error"),
        ("λx:k x", 3, "no type"),
    ],
)
def test_an_error_points_at_its_place(text, position, cause):
    with pytest.raises(FormulaError, match=cause) as caught:
        read(text, CONSTANTS)
    assert caught.value.position == position
    assert str(caught.value).splitlines()[-1] == " " * (position + 2) + "^"


def test_deep_nesting_is_refused_and_what_is_admitted_prints():
    assert str(read("¬" * 490 + "rains")).count("¬") == 490
    with pytest.raises(TooLargeError, match="500 levels"):
        read("¬" * 20_000 + "rains")


def test_an_unknown_notation_is_named():
    with pytest.raises(LogicError, match="unknown notation 'polish'"):
        show(read("rains"), "polish")


@pytest.mark.parametrize(
    ("short", "long"),
    [
        (r"\P Q. all x. P{x} -> Q{x}", r"\P. \Q. all x. P{x} -> Q{x}"),
        ("∀u, v, w. give(u, v, w)", "∀u. ∀v. ∀w. give(u, v, w)"),
        (r"\f:<e,t> a:e b. f(a) & f(b)", r"\f:<e,t>. \a:e. \b. f(a) & f(b)"),
    ],
)
def test_one_binder_may_have_several_variables_before_a_dot(short, long):
    assert read(short) is read(long)


@pytest.mark.parametrize(("text", "advice"), [("p ∧ q", "(p:t)"), ("λP P(j)", "λP:⟨e,t⟩")])
def test_a_letter_of_the_wrong_type_is_told_the_type_to_declare(text, advice):
    with pytest.raises(FormulaError) as caught:
        read(text, CONSTANTS)
    assert advice in str(caught.value)
