"""A mistake has its file, line, column and cause. In each case here, ‸ marks the place."""

import pytest

import atn

PTQ = 'include "example:ptq.rules"\n'
MISTAKES = {
    "r t → α:‸Term δ:IV = α(^δ)": "unknown category Term",
    "r t → α:T ‸and δ:IV = α(^δ)": "unknown category and",
    "r t → α:T[‸nominativ] δ:IV = α(^δ)": "unknown feature value nominativ; did you mean 'nominative'",
    "r t → α:T[‸finite] δ:IV = α(^δ)": "finite is a value of form, which this category does not have",
    "r t → α:T[nominative ‸accusative] δ:IV = α(^δ)": "leaves no value of case",
    "r t → α:T[‸nominative|neuter] δ:IV = α(^δ)": "values of different features",
    "r t → α:T[‸?number] δ:IV = α(^δ)": "T has no feature number",
    "r t → α:T[‸?case] δ:IV = α(^δ)": "agrees with nothing",
    "r t → α:T δ:IV = α(‸δ)": "type error",
    "r t → α:T δ:IV = ‸α(^walk)": "does not use δ",
    "r t → α:T δ:IV = α(^δ) ∧ ‸ψ": "no part of this rule has the letter ψ",
    "r t → δ:IV = δ(‸x)": "the variable x is free",
    "r ‸t → α:T δ:IV": "needs '= …'",
    "r t → ‸x:T δ:IV = x(^δ)": "x is a symbol of the logic",
    "r t → α:T ‸α:IV = α": "two parts have the letter α",
    "‸r t → T φ:t = φ": "is a phrase, so it needs a letter",
    'r t → ‸"" φ:t = φ': "no word between",
    "r t → φ:t = φ   island ‸ψ": "no part of this rule has the letter ψ",
    "r t → φ:t = φ   cost ‸-1": "a number of at least 0",
    "‸r t → φ:t ψ:t = φ ∧ ψ   by F(φ, φ)": "lists each letter once",
    "‸r t → α:T β:T = α(^walk) ∧ β(^walk)   gap α β": "one gap at most",
    "‸r CN → ζ:CN φ:t lacking T = λxn[ζ(xn) ∧ φ]   gap ζ": "cannot have 'gap' or 'across'",
    "‸r t → α:T into φ:t = α(^λxn φ)   scope island φ": "has no scope island",
    "r CN → ζ:CN φ:t lacking T = ‸λx[ζ(x) ∧ φ]": "φ must stand under λxn",
    "r CN → ζ:CN φ:t = ‸λxn[ζ(xn) ∧ φ]": "binds no variable",
    "r t → φ:t lacking ‸IAV = φ": "IAV needs a variable",
    "r ‸IV → α:T into φ:t = λy α(^λxn φ)": "changes neither",
    "‸t → φ:t = φ": "a rule has a name before its category",
    "‸wrod cat: CN": "did you mean 'word'",
    "‸wrod all: T/CN = λQ λP ∀x[Q{x} → P{x}]": "did you mean 'word'",
    'r t → "so" φ:t = φ\n‸example "so John walks"': "indent this line",
    "word ‸go/goes: IV": "this has 2 forms",
    "word cat: CN[‸?gender]": "a word has no variables",
    "word so: t/t ‸ordinary": "cannot be ordinary",
    "word so: t/t = ‸walk": "type error",
    "‸pronoun so: CN": "have one category",
    "variable so: IV = ‸walk": "one free variable",
    "category ‸IV = t": "declared before",
    "category X[‸colour]": "unknown feature colour",
    "category X = ‸s": "no type by itself",
    "feature size: big   default ‸small": "size has no value small",
    "drop ‸S99": "no rule S99 to drop",
    "drop‸": "the name of a rule",
    "version ‸2": "reads version 1",
    'include ‸"none.rules"': "there is no file",
    'include ‸"g.rules"': "include each other: g.rules → g.rules",
}


@pytest.mark.parametrize("marked", MISTAKES)
def test_a_mistake_has_its_place_and_cause(grammar, tmp_path, marked):
    before = (PTQ + marked).partition("‸")[0].split("\n")
    with pytest.raises(atn.FileError) as caught:
        grammar(PTQ + marked.replace("‸", ""))
    error = caught.value
    assert MISTAKES[marked] in error.cause
    assert (str(error.path), error.line, error.column) == (str(tmp_path / "g.rules"), len(before), len(before[-1]) + 1)


def test_a_cycle_is_reported_in_the_file_that_closes_it(grammar, tmp_path):
    (tmp_path / "other.rules").write_text('# A comment\ninclude "g.rules"\n')
    with pytest.raises(atn.FileError, match=r"other.rules, line 2, column 9: .*g.rules → other.rules → g.rules"):
        grammar('include "other.rules"')


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ('r Y → "y"', "no rule leads from t to Y"),
        ("r t → α:Y φ:t = φ", "no word or rule gives Y"),
        ("r t → δ:TV[negated] = δ(^λP P{^j})(^j)", "no word or rule gives TV[negated]"),
        ('r IV → "r" β:T = λx β(^walk)   gap β', "no rule has a part that is lacking T"),
        ("r CN → δ:t/t lacking T = λxn δ(^walk(xn))", "no phrase of t/t can have a gap of T"),
    ],
)
def test_an_unreachable_rule_is_a_warning(grammar, tmp_path, rule, cause):
    warnings = atn.check_grammar(grammar(PTQ + "category Y\n" + rule)).warnings
    assert f"{tmp_path / 'g.rules'}, line 3, column 1: rule r can never be used: {cause}" in warnings
