from math import comb, inf

import nltk
import pytest
from nltk.sem import Expression

import atn
from atn.files import read_text

AGREEMENT = "example:agreement.fcfg"


def trees(grammar, sentence, **options):
    return [str(reading.tree) for reading in atn.parse(sentence, grammar=grammar, equivalence="identity", **options)]


def nltk_parses(text, sentence):
    return list(nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text)).parse(sentence.split()))


VALUES = [
    "a", "'a'", "1", "True", "False", "None", "?x", "[]", "[G=a]", "[G=b]", "[H=a]", "[G=?y,H=?y]", "[G=a,H=b]", "T[]",
    "T[]/U", "[a,b]", "[?y,?y]", "[a]", "(a,b)", "((a)+(b))", "{a,b}", "{b,a}", "{{a}+{a,b}}", "<rain>", r"<\x.run(x)>",
    r"<\y.run(y)>",
]  # fmt: skip


def test_two_values_unify_just_when_they_do_in_nltk(grammar_of):
    text = "% start S\n" + "".join(
        f"S -> 'want{number}' A[F={value}]\nA[F={value}] -> 'have{number}'\n" for number, value in enumerate(VALUES)
    )
    grammar = grammar_of(text)
    structures = [nltk.grammar.FeatStructNonterminal(f"A[F={value}]") for value in VALUES]
    for one, wanted in enumerate(structures):
        for other, found in enumerate(structures):
            kinds = {type(wanted["F"]).__name__, type(found["F"]).__name__}
            mixed = kinds == {"FeatList", "FeatDict"}  # NLTK may raise an error for a list and a record.
            unifies = not mixed and nltk.unify(wanted, found) is not None
            assert atn.count(f"want{one} have{other}", grammar=grammar) == unifies, (wanted, found)


@pytest.mark.parametrize(
    ("text", "sentence", "count"),
    [
        ("S -> A[F=[G=a], H=[G=b]]\nA[F=(1)[], H->(1)] -> 'a'", "a", 0),
        ("S -> A[F=[G=a], H=[K=b]]\nA[F=(1)[], H->(1)] -> 'a'", "a", 1),
        ("S -> A[F=?x, G=?x]\nA[F=?y, G=[H=?y]] -> 'a'", "a", 1),
        ("S -> A[F=?x] A[F=?x] A[F=[G=b]]\nA[F=[G=a]] -> 'a'\nA -> 'b'", "a b b", 1),
        ("S -> A[F=a] A[F=b]\nA[F=?x] -> 'a'", "a a", 1),
        ("S -> A\nA/B -> 'a'", "a", 0),
        ("S -> A/?x\nA -> 'a'", "a", 0),
        ("S -> A/B[F=a]\nA/B[F=?x] -> 'a'", "a", 1),
        ("S/A -> 'a'\nS -> 'b'\n% start S", "a", 0),
        ("S[+Q] -> 'a'\nS[-Q] -> 'b' | 'a'", "a", 1),
        ("S -> A\nA[F=?x] -> B[F=?x]\nA[F=a] -> B[F=a]\nB[F=a] -> 'a'", "a", 1),
        (
            "S -> A[N=?n] B[N=?n]\nA[N=0] ->\nA[N=[S=?n]] -> A[N=?n] 'a'\nB[N=0] ->\nB[N=[S=?n]] -> 'b' B[N=?n]",
            "a a b b",
            1,
        ),
        (
            "S -> A[N=?n] B[N=?n]\nA[N=0] ->\nA[N=[S=?n]] -> A[N=?n] 'a'\nB[N=0] ->\nB[N=[S=?n]] -> 'b' B[N=?n]",
            "a a b",
            0,
        ),
    ],
)
def test_sharing_slashes_and_nesting_work_as_in_nltk(grammar_of, text, sentence, count):
    assert len(trees(grammar_of(text), sentence)) == len(nltk_parses(text, sentence)) == count


def test_a_recursive_rule_does_not_fill_the_table_with_variants(grammar_of):
    grammar = grammar_of("S[F=?x, G=[H=?y]] -> S[F=?z] | S S\nS[F=?w] -> 'a'")
    assert atn.count("a a a", grammar=grammar, max_work=5000) == inf
    events = atn.trace("a", grammar=grammar, equivalence="recognition")
    assert {row.environment for row in events if row.kind == "POP"} == {"S[F=?1]", "S[F=?1,G=[H=?2]]"}


@pytest.mark.parametrize("grown", ["[G=?x]", "(?x+?x)", "(?x,?x)", "<not_(?x)>"])
def test_features_that_grow_without_end_stop_at_a_limit(grammar_of, grown):
    seed = "<rain>" if "<" in grown else "(b)"
    with pytest.raises(atn.LimitError):
        atn.count("a", grammar=grammar_of(f"S -> A\nA[F={grown}] -> A[F=?x]\nA[F={seed}] -> 'a'"), max_work=40_000)


def test_a_value_cannot_be_inside_its_own_formula(grammar_of):
    assert atn.count("a", grammar=grammar_of("S[F=?x] -> A[F=?x, G=?x]\nA[F=?y, G=<not_(?y)>] -> 'a'")) == 0


def test_labels_show_features_as_a_grammar_writes_them(grammar_of):
    features = "A=(1)[B=?1],C->(1),-D,E='x y',F=T[],G=[a,1],H=(a,b),I={a,b},J=<run(x)>,K=None"
    assert trees(grammar_of(f"%start S/NP\nS[{features.replace('?1', '?v')}]/NP[+WH] -> 'a'"), "a") == [
        f"(S[{features}]/NP[+WH] a)"
    ]


@pytest.mark.parametrize(
    "sentence",
    ["every fox that Ada draws sleeps", "no owls that draw a fox that sleeps never draw Ben", "Ada never draws Ben"],
)
def test_results_convert_to_nltks_own(sentence):
    theirs = nltk_parses(read_text(AGREEMENT), sentence)
    ours = atn.parse(sentence, grammar=AGREEMENT, equivalence="identity")
    assert len(ours) == len(theirs) > 0
    for reading in ours:
        tree, formula = reading.tree.to_nltk(), reading.formula.to_nltk()
        assert isinstance(tree, nltk.Tree) and isinstance(formula, Expression)
        assert tree.leaves() == sentence.split()
        assert tree.label()["SEM"] == formula
        assert any(
            other.treepositions() == tree.treepositions() and other.label()["SEM"] == formula for other in theirs
        )


def test_a_context_free_tree_is_nltks_own():
    sentence, grammar = "Ada saw a fox in the park with Ben", "example:attachment.cfg"
    theirs = nltk.ChartParser(nltk.CFG.fromstring(read_text(grammar))).parse(sentence.split())
    ours = atn.parse(sentence, grammar=grammar)
    assert sorted(reading.tree.to_nltk() for reading in ours) == sorted(theirs)
    assert {reading.formula for reading in ours} == {None}


def test_attachments_are_counted_without_listing_them():
    assert atn.count("Ada saw Ben" + " in the park" * 30, grammar="example:attachment.cfg") == comb(62, 31) // 32


@pytest.mark.parametrize(
    ("sentence", "category", "count"),
    [("sleep", "VP", 1), ("sleep", "VP[AGR=[NUM=sg]]", 0), ("Ada draws", "S/NP", 1), ("Ada draws", "S", 0)],
)
def test_a_category_to_parse_may_have_features(sentence, category, count):
    assert atn.count(sentence, grammar=AGREEMENT, category=category) == count


@pytest.mark.parametrize("category", ["Verb", "VP[", "VP NP", "", "VP[SEM=<sleep>]"])
def test_a_wrong_category_is_a_usage_error(category):
    with pytest.raises(atn.UsageError):
        atn.count("sleep", grammar=AGREEMENT, category=category)


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("Ada sleep", "in 'Ada sleep': line 6 needs VP[AGR=[NUM=sg,PER=3]]"),
        ("Ada draws every foxes", "in 'every foxes': line 9 needs N[AGR=[NUM=sg]], but 'foxes' is"),
        ("Ada draws", "the words make S/NP, not S"),
        ("Ada sleeps fox", "word 3, 'fox', cannot follow 'Ada sleeps'"),
        ("Ada slepes", "unknown word 'slepes'; the nearest known: sleeps"),
    ],
)
def test_a_rejection_names_the_features_that_clash(sentence, reason):
    assert reason in str(atn.parse(sentence, grammar=AGREEMENT).error)
