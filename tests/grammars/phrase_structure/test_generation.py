import nltk
import pytest

import atn
from atn.files import read_text

AGREEMENT = "example:agreement.fcfg"


@pytest.mark.parametrize("grammar", ["example:attachment.cfg", AGREEMENT, "example:scope.fcfg"])
def test_nltk_accepts_each_generated_sentence_and_its_tree_gives_it_back(grammar):
    parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(read_text(grammar)))
    generated = list(atn.generate(8, seed=3, grammar=grammar, max_words=8))
    assert len({each.sentence for each in generated}) == 8
    assert generated == list(atn.generate(8, seed=3, grammar=grammar, max_words=8))
    for each in generated:
        assert len(each.sentence.split()) <= 8
        assert parser.parse_one(each.sentence.split())
        assert atn.sentences_of(each.tree, grammar=grammar) == [each]
        assert each.formula in [reading.formula for reading in atn.parse(each.sentence, grammar=grammar)]


def test_a_category_with_features_steers_generation():
    phrases = atn.generate(5, grammar=AGREEMENT, category="NP[AGR=[NUM=pl]]", max_words=2)
    assert {each.sentence for each in phrases} == {"no foxes", "no owls"}


@pytest.mark.parametrize(
    ("text", "error", "message"),
    [
        ("S -> S 'a'", atn.UsageError, "no way through S ever ends"),
        ("S -> 'a a a a'", atn.UsageError, "the shortest sentence has 4 words"),
        ("S -> A[+F]\nA[-F] -> 'a'", atn.LimitError, "found no sentence"),
    ],
)
def test_a_grammar_with_no_sentence_in_reach_says_why(grammar_of, text, error, message):
    with pytest.raises(error, match=message):
        list(atn.generate(1, grammar=grammar_of(text), max_words=3, max_work=2_000))


def test_a_tree_may_leave_out_its_features():
    (said,) = atn.sentences_of("(S (NP Ada) (VP (TV never (TV draws)) (NP Ben)))", grammar=AGREEMENT)
    assert (said.sentence, str(said.formula)) == ("Ada never draws Ben", "¬draw(ada, ben)")


@pytest.mark.parametrize(
    ("tree", "error", "message"),
    [
        ("(S (NP Ada) (VP (IV sleep)))", atn.RejectedError, "do not agree"),
        ("(S (NP Ada) (VP sleeps))", atn.RejectedError, "no production VP -> 'sleeps'"),
        ("(NP Ada)", atn.RejectedError, "is of NP, not of S"),
        ("(S (NP Eve))", atn.RejectedError, "unknown word 'Eve'"),
        ("(S (NP Ada)", atn.UsageError, "is missing"),
        ("(NP Ada))", atn.UsageError, "column 9"),
        ("Ada", atn.UsageError, "in brackets"),
    ],
)
def test_an_ill_formed_tree_is_told_why(tree, error, message):
    with pytest.raises(error, match=message):
        atn.sentences_of(tree, grammar=AGREEMENT)
