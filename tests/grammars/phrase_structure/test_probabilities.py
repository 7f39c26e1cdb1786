"""Probabilistic grammars, against products worked out from the file and against NLTK's parsers."""

import json
import random
from itertools import product
from math import log

import nltk
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atn

OWLS = """
    S -> NP VP [1.0]
    VP -> VP PP [0.1] | 'sees' NP [0.9]
    NP -> NP PP [0.4] | 'Ada' [0.2] | 'owls' [0.2] | 'hills' [0.2]
    PP -> 'on' NP [1.0]
"""
SENTENCE = "Ada sees owls on hills"


def probabilities(sentence, grammar, **options):
    return [reading.probability for reading in atn.parse(sentence, grammar=grammar, **options)]


def test_the_likeliest_tree_is_first_and_stands_for_its_class(grammar_of):
    grammar = grammar_of(OWLS, ".pcfg")
    assert probabilities(SENTENCE, grammar) == probabilities(SENTENCE, grammar, method="directed") == [0.00288, 0.00072]
    assert probabilities(SENTENCE, grammar, equivalence="recognition") == [0.00288]
    assert probabilities("a", grammar_of("S -> 'a'", ".cfg")) == [None]


def test_the_likeliest_of_billions_of_trees_is_found_without_the_others(grammar_of):
    (found,) = probabilities("Ada sees owls" + " on hills" * 25, grammar_of(OWLS, ".pcfg"), limit=1, max_work=300_000)
    assert found == pytest.approx(0.2 * 0.9 * 0.2 * (0.4 * 0.2) ** 25, abs=0, rel=1e-9)


def test_cycles_empty_phrases_and_impossible_trees_keep_the_order(grammar_of):
    grammar = grammar_of("S -> S E [0.5] | 'a' [.5]\nE -> [1]", ".pcfg")
    assert probabilities("a", grammar, limit=3) == [0.5, 0.25, 0.125]
    grammar = grammar_of("S -> A | B [1.0] | C [0.0]\nA -> 'a' [1.0]\nB -> 'a' [1.0]\nC -> 'a' [1.0]", ".pcfg")
    assert probabilities("a", grammar) == [1, 0, 0]
    assert list(grammar.warnings()) == ["line 1: S -> A has no probability, so it has 0"]


def test_a_production_that_is_given_twice_has_the_greater_probability(grammar_of):
    grammar = grammar_of("S -> 'a' [0.1] | S S [0.1]\nS -> 'a' [0.5] | S S [0.3]", ".pcfg")
    assert probabilities("a a", grammar) == [0.075]
    assert "line 2: S -> 'a' is given twice, and only the greater probability counts" in grammar.warnings()


@pytest.mark.parametrize("format", ["text", "html", "svg", "latex"])
def test_every_format_shows_the_probability(grammar_of, format):
    assert "0.00288" in atn.show(atn.parse(SENTENCE, grammar=grammar_of(OWLS, ".pcfg")), format)


def test_json_has_the_probability_as_a_number(grammar_of):
    record = json.loads(atn.show(atn.parse(SENTENCE, grammar=grammar_of(OWLS, ".pcfg")), "json"))
    assert [result["probability"] for result in record["results"]] == [0.00288, 0.00072]


def test_a_probability_too_small_for_a_float_is_still_printed(grammar_of):
    parse = atn.parse("a " * 4 + "b", grammar=grammar_of("S -> 'a' S [2e-100] | 'b' [1.0]", ".pcfg"))
    assert "probability 1.6e-399" in atn.show(parse, "text")
    assert parse[0].cost == pytest.approx(-4 * log(2e-100))


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("S -> A [1.0]\nA -> 'a' [0.5] | 'b' [0.4]", 2, 1, "the probabilities of A sum to 0.9, not to 1"),
        ("S -> 'a' [0.5]\nS -> 'b'", 2, 1, "S -> 'b' has none"),
        ("S -> 'a' [0.5] 'b' [0.5]", 1, 20, "put | between"),
        ("S [1.0] -> 'a'", 1, 3, "comes last"),
        *[(f"S -> 'a' [{slip}", 1, 10, "from 0 to 1") for slip in ("1.5]", "-1]", "0,5]", "50%]", "1.0", "1..0]", "]")],
    ],
)
def test_a_fault_has_its_line_column_and_cause(grammar_of, text, line, column, cause):
    with pytest.raises(atn.FileError) as caught:
        grammar_of(text, ".pcfg")
    assert (caught.value.line, caught.value.column) == (line, column)
    assert cause in caught.value.cause


def random_grammar(chance):
    """NLTK's parsers take no empty production, and go round a cycle without end."""
    lines = []
    for place, category in enumerate("SAB"):
        symbols = [*"SAB", "'a'", "'b'"]
        sides = [" ".join(chance.choices(symbols, k=chance.choice([2, 2, 3]))) for _ in range(3)]
        sides = list(dict.fromkeys([*sides, *chance.sample(symbols[place + 1 :], 2)]))
        weights = [chance.randint(1, 9) for _ in sides]
        lines += [f"{category} -> {side} [{n / sum(weights):.6f}]" for side, n in zip(sides, weights, strict=True)]
    return "\n".join([*lines, "Unused -> 'a' 'b' [1.0]"])


@settings(max_examples=25)
@given(st.integers(0, 2**32).map(random.Random))
def test_trees_and_probabilities_are_those_of_nltks_parsers(grammar_of, chance):
    text = random_grammar(chance)
    grammar, theirs = grammar_of(text, ".pcfg"), nltk.PCFG.fromstring(text)
    for words in [words for length in (1, 2, 3) for words in product("ab", repeat=length)]:
        expected = {nltk.Tree.convert(tree).freeze(): tree for tree in nltk.InsideChartParser(theirs).parse(words)}
        readings = list(atn.parse(" ".join(words), grammar=grammar))
        found = [reading.probability for reading in readings]
        assert found == pytest.approx(
            sorted([tree.prob() for tree in expected.values()], reverse=True), abs=0, rel=1e-9
        )
        assert found[:1] == pytest.approx([tree.prob() for tree in nltk.ViterbiParser(theirs).parse(words)], rel=1e-9)
        for tree in [reading.tree.to_nltk() for reading in readings]:
            same = expected[nltk.Tree.convert(tree).freeze()]
            assert [node.prob() for node in tree.subtrees()] == pytest.approx([node.prob() for node in same.subtrees()])
