from functools import cache
from itertools import count
from math import inf, prod

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn

PAPER = """
S123 → S12 S² a3; S123 → S1 S2 a3; S123 → S⁰ S12 a3; S12 → S1 S¹ a2; S12 → S⁰ S1 a2; S1 → S⁰ S⁰ a1; S23 → S2 S² a3
S23 → S¹ S2 a3; S2 → S¹ S¹ a2; S3 → S² S² a3; S1 → b1; S2 → b2; S3 → b3; S⁰ → ε; S¹ → ε; S² → ε; S³ → ε
b1 → b; b2 → b; a3 → a
"""


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder, numbers = tmp_path_factory.mktemp("refinement"), count()

    def save(text, suffix="cfg"):
        path = folder / f"{next(numbers)}.{suffix}"
        path.write_text(text, "utf-8")
        return path

    return save


def lines(refined):
    plain = str(refined).translate(str.maketrans("₁₂₃", "123"))
    return [" ".join(line.split("  (")[0].split()) for line in plain.splitlines()[1:]]


def test_the_unreduced_grammar_for_bba_is_the_papers(saved):
    refined = atn.refine_grammar("b b a", grammar=saved("S -> S S 'a' | 'b' |"), unreduced=True)
    assert lines(refined) == PAPER.strip().replace("\n", "; ").split("; ")
    assert refined.exact


def test_the_recall_table_keeps_its_useful_productions(saved):
    refined = atn.refine_grammar("b b a", grammar=saved("S -> S S 'a' | 'b' |"))
    assert lines(refined) == ["S123 → S1 S2 a3", "S1 → b1", "S2 → b2", "b1 → b", "b2 → b", "a3 → a"]


def reduce(refined):
    """The textbook way: drop what is unproductive, and then what is unreachable."""
    productions = {(left, right) for left, right, _ in refined.productions}
    productive, size = set(refined.words), -1
    while size != (size := len(productive)):
        productive |= {left for left, right in productions if productive.issuperset(right)}
    productions = {(left, right) for left, right in productions if productive.issuperset(right)}
    reached, size = set(refined.starts), -1
    while size != (size := len(reached)):
        reached |= {symbol for left, right in productions if left in reached for symbol in right}
    return {(left, right) for left, right in productions if left in reached}


def derivations(refined):
    @cache
    def ways(symbol):
        rights = (right for left, right, _ in refined.productions if left == symbol)
        return 1 if isinstance(symbol, str) else sum(prod(map(ways, right)) for right in rights)

    return sum(map(ways, refined.starts))


RIGHT = st.lists(st.sampled_from(["S", "A", "'a'", "'b'"]), max_size=3).map(" ".join)
RIGHTS = st.lists(RIGHT, min_size=1, max_size=3).map(" | ".join)


@settings(max_examples=80)
@given(RIGHTS, RIGHTS)
def test_reducing_the_unreduced_grammar_gives_the_recall_tables(saved, sentences, others):
    grammar = saved(f"S -> {sentences} | 'a'\nA -> {others} | 'b'")
    for sentence in ("", "a", "a b", "b a a"):
        useful = reduce(atn.refine_grammar(sentence, grammar=grammar, unreduced=True))
        number = atn.count(sentence, grammar=grammar)
        assert bool(useful) == bool(number)
        if number:
            refined = atn.refine_grammar(sentence, grammar=grammar)
            assert sorted((left, right) for left, right, _ in refined.productions) == sorted(useful)
            assert number == inf or derivations(refined) == number


KINDS = [
    ("ptq", "every man loves a woman such that she loves him"),
    ("figure1", "Bill walks and Bill walks"),
    ("example:figure1.atn", "Bill walks and Mary runs"),
    ("example:woods.atn", "who was a man that sees a dog that Mary loves seen by"),
    ((":- S, NP\nJohn => NP\nsees => (S\\NP)/NP", "ccg"), "John sees John"),
    (("S -> N[n=?x] N[n=?x]\nN[n=sg] -> 'fish'\nN[n=pl] -> 'fish'", "fcfg"), "fish fish"),
]


@pytest.mark.parametrize(("grammar", "sentence"), KINDS)
def test_any_grammar_refines_to_one_with_the_same_derivations(saved, grammar, sentence):
    grammar = grammar if isinstance(grammar, str) else saved(*grammar)
    refined = atn.refine_grammar(sentence, grammar=grammar)
    assert derivations(refined) == atn.count(sentence, grammar=grammar) > 1
    assert reduce(refined) == {(left, right) for left, right, _ in refined.productions}


@pytest.mark.parametrize(("grammar", "sentence"), KINDS)
def test_a_grammar_with_tests_is_refined_by_its_backbone_and_says_so(saved, grammar, sentence):
    refined = atn.refine_grammar(
        sentence, grammar=grammar if isinstance(grammar, str) else saved(*grammar), unreduced=True
    )
    assert not refined.exact
    assert "tests and registers are ignored" in str(refined)
    assert reduce(refined)


def test_a_rejected_sentence_has_only_an_unreduced_grammar(saved):
    grammar = saved("S -> 'a' 'b'")
    assert not reduce(atn.refine_grammar("b a", grammar=grammar, unreduced=True))
    with pytest.raises(atn.RejectedError, match="cannot begin with 'b'"):
        atn.refine_grammar("b a", grammar=grammar)


def test_too_many_productions_are_counted_and_refused_before_any_is_made(saved):
    grammar = saved("S -> S S 'a' | 'b' |")
    with pytest.raises(atn.LimitError, match="has 17 productions, past the limit of 5"):
        atn.refine_grammar("b b a", grammar=grammar, unreduced=True, max_work=100)
    with pytest.raises(atn.LimitError, match="ask for the reduced one"):
        atn.refine_grammar("a " * 200, grammar=saved("S -> S S S S S S S S | 'a'"), unreduced=True)


def test_past_nine_words_a_subscript_is_a_range(saved):
    assert "S₁₋₁₂ → a₁ S₂₋₁₂" in " ".join(str(atn.refine_grammar("a " * 12, grammar=saved("S -> 'a' S | 'a'"))).split())


def test_a_word_is_quoted_if_a_category_has_its_name(saved):
    assert lines(atn.refine_grammar("a", grammar=saved("a -> 'a'"))) == ["a1 → 'a'1", "'a'1 → 'a'"]
