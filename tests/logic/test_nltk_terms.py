import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from nltk.sem import Expression
from nltk.sem import logic as nltk
from nltk.sem.drt import DrtExpression

import atn
from logic import Apply, Const, FormulaError, LogicError, reduce, show
from logic.nltk_terms import from_nltk, read_nltk, to_nltk
from logic.types import UNTYPED

read = Expression.fromstring
VARIABLES = st.sampled_from(["x", "y", "e", "P", "Q"]).map(nltk.Variable)
FUNCTIONS = st.sampled_from(["P", "Q", "see", "in", "?f"]).map(read)
BINARY = [nltk.AndExpression, nltk.OrExpression, nltk.ImpExpression, nltk.IffExpression, nltk.EqualityExpression]
BINDERS = [nltk.LambdaExpression, nltk.AllExpression, nltk.ExistsExpression, nltk.IotaExpression]


def compounds(parts):
    function = FUNCTIONS | st.builds(nltk.LambdaExpression, VARIABLES, parts)
    return st.one_of(
        st.builds(lambda kind, left, right: kind(left, right), st.sampled_from(BINARY), parts, parts),
        st.builds(lambda kind, variable, body: kind(variable, body), st.sampled_from(BINDERS), VARIABLES, parts),
        st.builds(nltk.NegatedExpression, parts),
        st.builds(lambda function, arguments: function(*arguments), function, st.lists(parts, min_size=1, max_size=2)),
    )


EXPRESSIONS = st.recursive(VARIABLES.map(nltk.VariableExpression) | FUNCTIONS, compounds, max_leaves=8)


@given(EXPRESSIONS)
def test_an_expression_survives_conversion_and_printing(expression):
    term = from_nltk(expression)
    assert from_nltk(to_nltk(term)) is term
    assert from_nltk(read(show(term, "nltk"))) is term


@pytest.mark.parametrize(
    "text",
    [
        r"(\P Q.all x.(P(x) -> Q(x)))(\x.dog(x))(\y.exists e.chase(e,y,x))",
        r"(\x y.see(x,y))(y)",
        r"(\P.P(iota x.king(x)))(\x.-(x = john))",
        r"\x.walk(x)",
        r"((all x.P(x)) = Q)",
        r"-((\x.P(x))(a))",
    ],
)
def test_reduction_agrees_with_nltk(text):
    assert to_nltk(from_nltk(read(text))) == read(show(from_nltk(read(text)), "nltk")) == read(text)
    assert to_nltk(reduce(from_nltk(read(text)))) == read(text).simplify()


@pytest.mark.parametrize("sentence", ["every man loves a woman", "John seeks a unicorn", "the temperature rises"])
def test_typed_formulas_convert_to_what_the_notation_writes(sentence):
    formulas = [reading.formula for reading in atn.parse(sentence)]
    assert formulas
    assert [to_nltk(formula) for formula in formulas] == [read(show(formula, "nltk")) for formula in formulas]


def test_a_constant_that_nltk_would_misread_is_respelt():
    assert show(Apply(Const("look-for", UNTYPED), Const("j", UNTYPED)), "nltk") == "look_for(j_)"


@pytest.mark.parametrize("thing", ["walk(x)", DrtExpression.fromstring("([x],[dog(x)])")])
def test_only_expressions_of_nltks_logic_convert(thing):
    with pytest.raises(LogicError, match="expected an expression"):
        from_nltk(thing)


def test_without_nltk_the_message_has_the_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "nltk.sem", None)
    with pytest.raises(ImportError, match="pip install"):
        to_nltk(Const("john", UNTYPED))


@pytest.mark.parametrize(
    ("text", "position", "cause"),
    [
        ("walk(x", 6, "expected token '\\)'"),
        ("a & & b", 4, "unexpected token"),
        ("\\john.P(john)", 1, "illegal"),
        ("", 0, "end"),
    ],
)
def test_a_fault_in_nltks_notation_has_its_place(text, position, cause):
    with pytest.raises(FormulaError, match="(?i)" + cause) as caught:
        read_nltk(text)
    assert caught.value.position == position


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ('"AT&T" likes "AT T"', "like(at_t_2,at_t)"),
        ('"AT T" gives "AT&T" to "AT T 2"', "give(at_t,at_t_3,at_t_2)"),
        ('"X" likes "X&"', "like(x_,x__2)"),
        ('"AT&T" likes "AT&T"', "like(at_t,at_t)"),
        ("New York likes a bus-driver", "exists x.(bus_driver(x) & like(new_york,x))"),
    ],
)
def test_names_that_would_be_spelled_alike_are_told_apart(sentence, expected):
    formula = atn.parse(sentence, grammar="english")[0].formula
    assert show(formula, "nltk") == str(to_nltk(formula)) == expected
