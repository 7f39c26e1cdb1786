"""What makes a large feature grammar quick changes no result."""

import nltk
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from atn.grammars.phrase_structure.nltk_features import graph_of
from atn.grammars.phrase_structure.plain_categories import read_plain

READER = nltk.featstruct.FeatStructReader(fdict_class=nltk.grammar.FeatStructNonterminal)
PIECES = ["+a", "-b", "c=x", "d=?v", "e=12", "f=None", "g=True", "c=y", "h=B[", "i=[", "]", "]", ",", ", ", ", ", " "]
ODD = ["/B", "=", "j='x]'", "k=<f(x)>", "l=[x]", "m=x y", "-", "n=1x", "o=(1)[]", "[", "p=-1", "q=B [", "->"]


def assert_read_as_by_nltk(text):
    if plain := read_plain(text, 0):
        structure, end = READER.read_partial(text, 0)
        assert repr(graph_of([plain[0]])) == repr(graph_of([structure]))
        assert plain[1] == end


@settings(max_examples=500)
@given(st.lists(st.tuples(st.sampled_from(PIECES * 3 + ODD), st.sampled_from([",", ", ", ""])), max_size=6))
def test_the_quick_reader_gives_what_nltks_gives_or_declines(pieces):
    assert_read_as_by_nltk("A[" + "".join(map("".join, pieces)) + "]] C")


@pytest.mark.parametrize("text", ["A[] B", "x_1[-a, b=2, c=x_2[+d, ], e=?A, ] -> ", "A[b=[c=[]],d=None]"])
def test_the_quick_reader_takes_plain_categories(text):
    assert read_plain(text, 0)
    assert_read_as_by_nltk(text)


def frames(number):
    """Verbs of so many kinds, each with a production of its own."""
    lines = ["S -> N[NUM=?n] VP[NUM=?n]", "N[NUM=sg] -> 'kim'", "V[NUM=sg, FRAME=0] -> 'sees'"]
    return lines + [f"VP[NUM=?n] -> V[NUM=?n, FRAME={frame}] N" for frame in range(number)]


def test_productions_that_an_atom_rules_out_cost_no_work(grammar_of):
    assert atn.count("kim sees kim", grammar=grammar_of("\n".join(frames(500))), max_work=500) == 1


def test_productions_that_the_next_word_rules_out_cost_no_work(grammar_of):
    lines = [f"VP[NUM=?n] -> V[NUM=?n] N[CASE={case}, NUM=pl]" for case in range(500)]
    assert atn.count("kim sees kim", grammar=grammar_of("\n".join(frames(1) + lines)), max_work=500) == 1


def test_the_next_word_may_come_after_empty_phrases(grammar_of):
    grammar = grammar_of("S -> A E[F=a] B E\nB -> E E[F=a] C\nC -> E 'c'\nA -> 'a'\nE[F=?x] -> G[F=?x] G\nG[F=a] ->")
    assert atn.count("a c", grammar=grammar) == 1


def test_a_rejection_says_what_could_come_in_the_place_of_the_next_word(grammar_of):
    error = atn.parse("kim sees sees", grammar=grammar_of("\n".join(frames(2)))).error
    assert str(error).endswith("cannot follow 'kim sees'; expected 'kim'")
