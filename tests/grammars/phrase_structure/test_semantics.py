from math import comb, inf

import nltk
import pytest
from nltk.parse.featurechart import InstantiateVarsChart
from nltk.sem.cooper_storage import CooperStore

import atn
from atn.files import read_text
from logic import from_nltk, reduce
from logic.nltk_terms import read_nltk

SCOPE = "example:scope.fcfg"
LISTS = r"""
S[SEM=<?list(nil)>] -> L[SEM=?list]
L[SEM=<\x.?first(?second(x))>] -> L[SEM=?first] L[SEM=?second]
L[SEM=<\x.cons(ada,x)>] -> 'a'
"""


def formulas(grammar, sentence, **options):
    return [reading.formula for reading in atn.parse(sentence, grammar=grammar, **options)]


def test_equal_meanings_merge_inside_the_table(grammar_of):
    grammar, sentence = grammar_of(LISTS), "a " * 25
    assert atn.count(sentence, grammar=grammar) == comb(48, 24) // 25
    assert formulas(grammar, sentence, max_work=100_000) == [read_nltk("cons(ada," * 25 + "nil" + ")" * 25)]


def test_counting_builds_no_meaning(grammar_of):
    grammar = grammar_of("S[SEM=<?p & ?q>] -> S[SEM=?p] S[SEM=?q]\nS[SEM=<rain>] -> 'a'")
    assert atn.count("a " * 25, grammar=grammar, max_work=100_000) == comb(48, 24) // 25
    assert len(formulas(grammar, "a " * 25, limit=3, max_work=100_000)) == 3


@pytest.mark.parametrize("method", ["tabled", "directed", "one-pass"])
@pytest.mark.parametrize(("obj", "readings"), [("Ben", 1), ("a fox", 2)])
def test_every_method_finds_the_same_readings(method, obj, readings):
    assert len(formulas("example:agreement.fcfg", f"Ada never draws {obj}", method=method)) == readings


GAPS = r"""
% start S
S[SEM=?s] -> NP[SEM=?np] S[SEM=?s]/NP[SEM=?np]
S[SEM=<?np(?vp)>]/NP[SEM=?gap] -> NP[SEM=?np] VP[SEM=?vp]/NP[SEM=?gap]
VP[SEM=<\x.?np(\y.like(x,y))>]/NP[SEM=?moved] -> 'likes' NP[SEM=?np]/NP[SEM=?moved]
NP[SEM=?np]/NP[SEM=?np] ->
NP[SEM=<\P.P(ada)>] -> 'Ada'
NP[SEM=<\P.all x.(owl(x) -> P(x))>] -> 'owls'
"""


@pytest.mark.parametrize(
    ("text", "sentence", "expected"),
    [
        (GAPS, "owls Ada likes", ["all x.(owl(x) -> like(ada,x))"]),
        (
            "% start S\nS[SEM=?p] -> A[SEM=?p] A[SEM=?p]\nA[SEM=<rain>] -> 'a' | 'b'\nA[SEM=<snow>] -> 'a'",
            "a b",
            ["rain"],
        ),
        ("% start S\nS[SEM=<?t(?p)>] -> A[T=?t, SEM=?p]\nA[T=<past>, SEM=<rain>] -> 'a'", "a", ["past(rain)"]),
        ("% start S\nS[SEM=<?f(?x)>] -> A[SEM=?f] B[SEM=?x]\nA[SEM=<run>] -> 'a'\nB -> 'b'", "a b", ["run(?x)"]),
        ("% start S\nS[SEM=<app(?f,?x)>] -> A[SEM=?f] A[SEM=?x]\nA[SEM=<big>] -> 'a'", "a a", ["big(big)"]),
        (
            "% start S\nS[SEM=?b] -> A[SEM=[F=?a,G=?b]]\nA[SEM=[F=<rain>,G=<snow>]] -> 'a'\nA[SEM=<rain>] -> 'a'",
            "a",
            ["snow"],
        ),
    ],
)
def test_meanings_that_take_part_in_unification_are_nltks(grammar_of, text, sentence, expected):
    parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text))
    theirs = [reduce(from_nltk(tree.label()["SEM"])) for tree in parser.parse(sentence.split())]
    assert formulas(grammar_of(text), sentence) == theirs == [read_nltk(formula) for formula in expected]


@pytest.mark.parametrize("compared", ["", "\nS -> S[SEM=?s] S[SEM=?s]"], ids=["compositional", "unified"])
def test_a_free_variable_is_new_at_each_use_as_in_nltk_and_is_never_captured(grammar_of, compared):
    text = "% start S\nS[SEM=<\\x.see(x,?a,?b,?a)>] -> A[SEM=?a] A[SEM=?b]\nA[SEM=<x>] -> 'a'" + compared
    (tree,) = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text)).parse(["a", "a"])
    assert len(tree.label()["SEM"].free()) == 2
    assert formulas(grammar_of(text), "a a") == [read_nltk("\\y.see(y,x,x2,x)")]
    assert any("line 3: x is a free variable" in warning for warning in grammar_of(text).warnings())


def test_sem_may_be_in_lower_case_and_is_no_condition_on_an_implied_start(grammar_of):
    grammar = grammar_of("S[sem=<run(?x)>] -> A[sem=?x]\nA[sem=ada] -> 'a'")
    assert formulas(grammar, "a") == [read_nltk("run(ada)")]


def test_a_sem_without_formulas_stays_in_the_label(grammar_of):
    (reading,) = atn.parse("a a", grammar=grammar_of("S[SEM=(?x+AND+?y)] -> A[SEM=?x] A[SEM=?y]\nA[SEM='n=1'] -> 'a'"))
    assert (reading.formula, reading.tree.label) == (None, "S[SEM=('n=1',AND,'n=1')]")


def test_a_structure_in_a_formula_is_a_fault_of_its_production(grammar_of):
    with pytest.raises(atn.FileError, match=r"line 2, column 1: a variable in a formula"):
        formulas(grammar_of("%start S\nS[SEM=<run(?x)>] -> A[SEM=?x]\nA[SEM=[F=b]] -> 'a'"), "a")


@pytest.mark.parametrize("equivalence", ["semantic", "identity"])
def test_a_term_with_no_normal_form_stops_at_a_limit_and_can_still_be_counted(grammar_of, equivalence):
    grammar = grammar_of("S[SEM=<?f(?f)>] -> A[SEM=?f]\nA[SEM=<\\P.P(P)>] -> 'a'\nS[SEM=<(\\P.P(P))(\\P.P(P))>] -> 'b'")
    for word, line in (("a", 1), ("b", 3)):
        assert atn.count(word, grammar=grammar) == 1
        with pytest.raises(atn.LimitError, match=f"line {line} has no normal form"):
            formulas(grammar, word, equivalence=equivalence)


def test_a_cycle_has_endless_trees_but_may_have_one_meaning(grammar_of):
    grammar = grammar_of("S[SEM=?s] -> T[SEM=?s]\nT[SEM=?s] -> S[SEM=?s]\nS[SEM=<rain>] -> 'a'")
    assert atn.count("a", grammar=grammar) == inf
    assert formulas(grammar, "a") == formulas(grammar, "a", method="one-pass") == [read_nltk("rain")]


@pytest.mark.parametrize("method", ["tabled", "one-pass"])
@pytest.mark.parametrize(
    "text", ["S -> S | 'a'", "S -> S S | 'a' |", "S[SEM=<-?s>] -> S[SEM=?s]\nS[SEM=<rain>] -> 'a'"]
)
def test_endless_results_stop_at_a_limit(grammar_of, text, method):
    with pytest.raises(atn.LimitError):
        formulas(grammar_of(text), "a", method=method, max_work=30_000)


def nltk_scopings(text, sentence):
    parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text), chart_class=InstantiateVarsChart)
    stores = [CooperStore(tree.label()["SEM"]) for tree in parser.parse(sentence.split())]
    for store in stores:
        store.s_retrieve()
    return {from_nltk(reading) for store in stores for reading in store.readings if not reading.free()}


@pytest.mark.parametrize("compared", ["", "\nS -> S[SEM=?s] 'again' S[SEM=?s]"], ids=["compositional", "unified"])
@pytest.mark.parametrize(
    ("sentence", "readings"),
    [
        ("Ada watches Ben", 1),
        ("every owl watches a fox", 2),
        ("every owl in a tree watches a fox", 3),
        ("every owl in Ada watches a fox and Ben watches a fox", 6),
    ],
)
def test_storage_gives_those_of_nltks_scopings_that_bind_every_address(grammar_of, compared, sentence, readings):
    found = formulas(grammar_of(read_text(SCOPE) + compared), sentence)
    assert len(found) == readings
    assert set(found) == nltk_scopings(read_text(SCOPE), sentence)


def test_a_store_may_be_a_set(grammar_of):
    grammar = grammar_of(
        "S[SEM=[CORE=<see(?x,?y)>, BO={?a+?b}]] -> A[SEM=[CORE=?x, BO=?a]] A[SEM=[CORE=?y, BO=?b]]\n"
        "A[SEM=[CORE=<@x>, BO={<bo(\\P.all x.P(x),@x)>}]] -> 'a'"
    )
    assert set(formulas(grammar, "a a")) == {read_nltk("all x y.see(x,y)"), read_nltk("all y x.see(x,y)")}


def test_large_stores_give_first_results_at_once():
    names, quantifiers = (" and ".join([clause] * 6) for clause in ("Ada watches Ben", "every owl watches a fox"))
    assert len(formulas(SCOPE, names, max_work=200_000)) == 42
    assert len(formulas(SCOPE, quantifiers, limit=5, max_work=200_000)) == 5
    assert len(formulas(SCOPE, quantifiers, equivalence="recognition", max_work=200_000)) == 1


def test_each_scoping_has_its_own_worked_derivation_and_keeps_its_store_for_nltk():
    readings = atn.parse("every owl watches a fox", grammar=SCOPE, types="bennett")
    assert [reading.steps()[-1].formula for reading in readings] == [reading.formula for reading in readings]
    store = CooperStore(readings[0].tree.to_nltk().label()["SEM"])
    store.s_retrieve()
    assert set(map(from_nltk, store.readings)) == {reading.formula for reading in readings}


@pytest.mark.parametrize("equivalence", ["clausal", "logical"])
def test_coarser_equivalences_merge_scopings_that_mean_the_same(equivalence):
    assert len(formulas(SCOPE, "an owl watches a fox", equivalence=equivalence)) == 1
    assert len(formulas(SCOPE, "every owl watches a fox", equivalence=equivalence)) == 2
