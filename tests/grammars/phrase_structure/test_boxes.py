"""Discourse representation structures, against formulas worked out by the rules of DRT and against NLTK."""

import random
from itertools import product

import nltk
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from nltk.sem import drt

import atn
from atn.files import located
from logic import from_nltk
from logic.nltk_terms import read_nltk

DONKEY = "example:donkey.fcfg"


def formulas(sentence, grammar=DONKEY, **options):
    return [reading.formula for reading in atn.parse(sentence, grammar=grammar, **options)]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("a donkey brays and it brays", ["exists x y.(donkey(x) & bray(x) & y = x & bray(y))"]),
        ("if a donkey brays then it brays", ["all x.((donkey(x) & bray(x)) -> exists y.(y = x & bray(y)))"]),
        ("Pedro owns no donkey", ["exists x.(x = pedro & -exists y.(donkey(y) & own(x,y)))"]),
        (
            "every farmer who owns a donkey feeds it",
            [f"all x y.((farmer(x) & donkey(y) & own(x,y)) -> exists z.(z = {it} & feed(x,z)))" for it in "yx"],
        ),
    ],
)
@pytest.mark.parametrize("method", ["tabled", "directed", "one-pass"])
def test_a_pronoun_takes_each_accessible_referent(sentence, expected, method):
    parse = atn.parse(sentence, grammar=DONKEY, method=method)
    assert ([reading.formula for reading in parse], parse.notes) == ([*map(read_nltk, expected)], [])


@pytest.mark.parametrize(
    "sentence", ["it brays", "he owns a donkey", "no donkey brays and it brays", "every donkey brays and it brays"]
)
def test_a_pronoun_with_no_accessible_referent_before_it_is_said_to_be_open(sentence):
    parse = atn.parse(sentence, grammar=DONKEY)
    assert ["PRO(" in str(reading.formula) for reading in parse] == [True]
    assert "a pronoun is open" in parse.notes[0]


@pytest.mark.parametrize(
    ("box", "expected"),
    [
        ("([x],[dog(x)]) + ([x],[cat(x)])", "exists x y.(dog(x) & cat(y))"),
        ("([x],[([y],[dog(y)]), PRO(x)])", "exists x.(exists y.dog(y) & PRO(x))"),
        ("([x],[dog(x)]) + ([e],[bark(e)]) + ([y],[PRO(y)])", "exists x e y.(dog(x) & bark(e) & y = x)"),
        ("([x],[]) -> ([],[thing(x)])", "all x.thing(x)"),
        (
            "(([x],[dog(x)]) | ([y],[cat(y)])) + ([z],[PRO(z)])",
            "exists z.((exists x.dog(x) | exists y.cat(y)) & PRO(z))",
        ),
        ("(([x],[dog(x)]) -> ([],[bark(x)])) + ([],[rain])", "all x.(dog(x) -> bark(x)) & rain"),
        ("DRS([],[])", "all x.(x = x)"),
    ],
)
def test_a_box_has_its_first_order_formula(grammar_of, box, expected):
    assert formulas("a", grammar_of(f"S[SEM=<{box}>] -> 'a'")) == [read_nltk(expected)]


def test_a_box_that_is_copied_gets_referents_of_its_own(grammar_of):
    grammar = grammar_of(r"""
        S[SEM=<?np(\x.?np(\y.DRS([],[see(x,y)])))>] -> NP[SEM=?np]
        NP[SEM=<\P.(DRS([x],[dog(x)]) + P(x))>] -> 'dog'
    """)
    assert formulas("dog", grammar) == [read_nltk("exists x y.(dog(x) & dog(y) & see(x,y))")]


def test_equivalent_phrases_that_offer_different_referents_are_not_merged(grammar_of):
    grammar = grammar_of("""
        S[SEM=<?a + DRS([y],[PRO(y)])>] -> A[SEM=?a]
        A[SEM=<DRS([],[-DRS([],[-DRS([x],[dog(x)])])])>] -> 'a'
        A[SEM=<DRS([x],[dog(x)])>] -> 'a'
    """)
    assert len(formulas("a", grammar, equivalence="clausal")) == 2


def test_a_box_in_a_comment_or_a_tuple_of_lists_is_no_box(grammar_of):
    grammar = grammar_of("S[SEM=<rain & snow>, F=([a],[b])] -> 'a'  # Not <DRS([x],[dog(x)])>.")
    assert formulas("a", grammar) == [read_nltk("rain & snow")]


@pytest.mark.parametrize(
    ("formula", "column", "cause"),
    [
        ("DRS([x],[dog(x)]", 24, "end of input"),
        ("?a -> DRS([],[rain])", 8, "antecedent of implication must be a DRS"),
        ("DRS([p],[p:DRS([],[rain])])", 8, "no first-order formula"),
    ],
)
def test_a_fault_in_a_box_has_its_place_and_cause(grammar_of, formula, column, cause):
    with pytest.raises(atn.FileError, match=f"line 1, column {column}: in this formula: .*{cause}"):
        grammar_of(f"S[SEM=<{formula}>] -> 'a'")


def random_sentence(chance, depth=2):
    def noun_phrase(depth):
        relative = f" who {verb_phrase(depth - 1)}" if depth and chance.random() < 0.4 else ""
        return f"{chance.choice(['a', 'every', 'no'])} {chance.choice(['farmer', 'donkey'])}{relative}"

    def verb_phrase(depth):
        return chance.choice(["brays", "owns Pedro", f"feeds {noun_phrase(depth)}"])

    return f"{noun_phrase(depth)} {verb_phrase(depth)}"


def random_model(chance):
    things = ["a", "b", "c"]
    places = {"farmer": 1, "donkey": 1, "bray": 1, "own": 2, "feed": 2}
    facts = [(word, {row for row in product(things, repeat=n) if chance.random() < 0.5}) for word, n in places.items()]
    return nltk.Model({*things}, nltk.Valuation([*facts, ("pedro", "a")]))


@settings(max_examples=30)
@given(st.integers(0, 2**32).map(random.Random))
def test_formulas_are_true_just_where_nltks_are(chance):
    reader = nltk.featstruct.FeatStructReader(
        fdict_class=nltk.grammar.FeatStructNonterminal, logic_parser=drt.DrtParser()
    )
    grammar = nltk.grammar.FeatureGrammar.fromstring(located(DONKEY).read_text("utf-8"), fstruct_reader=reader)
    sentence = random_sentence(chance)
    (tree,) = nltk.FeatureChartParser(grammar).parse(sentence.split())
    (ours,), theirs = formulas(sentence), from_nltk_box(tree.label()["SEM"])
    for model in (random_model(chance) for _ in range(5)):
        values = {model.satisfy(each.to_nltk(), nltk.Assignment(model.domain)) for each in (ours, theirs)}
        assert values in ({True}, {False}), sentence


def from_nltk_box(box):
    return from_nltk(nltk.sem.Expression.fromstring(str(box.simplify().fol())))
