"""Numbers and the logical constants, in the notations."""

from fractions import Fraction

import pytest
from nltk.sem import Expression

import atn
from logic import Const, E, read, show
from logic.bennett import without_concepts
from logic.quantifiers import LOGICAL, MOST, REACH, number, value_of

FORMULAS = [
    "at-least(12, λu[dog*(u) ∧ bark*(u)], sleep*)",
    "∀u[man*(u) → H exactly(2, dog*, λv love*(u, v))]",
    "at-most(3, dog*, sleep*) ∧ [more-than(2.5, dog*, sleep*) ∧ fewer-than(1, dog*, sleep*)]",
    "most(dog*, sleep*) ∧ [more(dog*, man*) ∧ as-many(dog*, man*)]",
    "exceed(share(dog*, sleep*), 1/3) ∧ reach(how-many(dog*), -2)",
    "∃u ∃v[reach*(u, v) ∧ reach(u, v)]",
]


@pytest.mark.parametrize("text", ["12", "0", "-3", "2.5", "0.00001", "1/3", "1000000000000000000000001"])
@pytest.mark.parametrize("notation", ["unicode", "ascii", "latex"])
def test_a_number_prints_as_its_digits_and_reads_back(text, notation):
    assert show(number(Fraction(text)), notation) == text
    assert value_of(read(text)) == Fraction(text)


def test_a_name_of_digits_is_no_number():
    assert show(read('"12"')) == '"12"'
    assert value_of(Const("007", E, number(7).postulate)) is None


@pytest.mark.parametrize("text", FORMULAS)
def test_logical_constants_read_back_as_themselves(text):
    term = atn.reduce(text, grammar="english")
    assert show(term) == text
    assert {word for word in LOGICAL if f" {word.name}(" in f" {text}".replace("(", "( ").replace("[", " ")} == {
        *LOGICAL
    } & {*term.subterms()}
    assert atn.reduce(show(term, "ascii"), grammar="english") is term
    assert Expression.fromstring(show(term, "nltk")) == term.to_nltk()


@pytest.mark.parametrize("text", FORMULAS[:-1])
def test_logical_constants_keep_their_types_in_bennetts(text):
    simple = atn.reduce(without_concepts(atn.reduce(text, grammar="english")))
    again = atn.reduce(show(simple), grammar="english", types="bennett")
    assert show(again) == show(simple)
    assert {*LOGICAL} & {*again.subterms()} == {*LOGICAL} & {*simple.subterms()} != set()


def test_a_word_of_another_type_keeps_its_name():
    assert MOST in atn.reduce("most(man*, walk*)").subterms()
    assert MOST not in atn.reduce("most(j)").subterms()
    assert REACH not in atn.reduce("reach(j, b)").subterms()
