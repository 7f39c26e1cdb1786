from collections import Counter
from itertools import islice

import pytest

import atn
from atn.derivations.generation import random_sentences
from atn.derivations.grammar import Settings
from atn.engine.budget import WORK

NOUNS = " ".join(f"noun{n}/noun{n}s" for n in range(1000))
VERBS = " ".join(f"verb{n}s/verb{n}" for n in range(1000))
RULES = f"""version 1
feature number: singular plural lifted
feature frame: alone object copula lifted
start S
category S
category NP[number]
category N[number]
category VP[number]
category V[number frame]
category A
forms N V: singular / plural
variable gap: NP
word {NOUNS}: N
word {VERBS}: V[alone]
word sees/see: V[object]
word is/are: V[copula]
word red: A
word puce: A cost 4
clause    S → α:NP[?number] δ:VP[?number]
the       NP → "the" ζ:N
relative  N → ζ:N[?number] "that" φ:S lacking NP[?number]   cost 1
alone     VP → δ:V[alone]
object    VP → δ:V[object] β:NP
copula    VP → δ:V[copula] β:A
archaic   VP → δ:V[alone] "forsooth"   cost 4
"""


def drawn(grammar, count):
    """With repeats, which `atn.generate` leaves out."""
    return [sentence for _, sentence in islice(random_sentences(grammar, Settings(), 0, 12, WORK), count)]


@pytest.fixture(scope="module")
def grammar(tmp_path_factory):
    (path := tmp_path_factory.mktemp("rules") / "gaps.rules").write_text(RULES)
    return atn.load_grammar(path)


def test_sentences_with_gaps_and_agreement_parse_back_to_their_trees(grammar):
    generated = list(atn.generate(60, grammar=grammar))
    for sentence, tree, _ in generated:
        assert tree in [reading.tree for reading in atn.parse(sentence, grammar=grammar, equivalence="identity")]
    assert sum("relative" in str(one.tree) for one in generated) >= 5


def test_cheap_rules_and_words_are_preferred_and_a_verb_in_a_thousand_is_found(grammar):
    words = Counter(word for sentence in drawn(grammar, 300) for word in sentence.split())
    assert min(words["is"], words["are"], words["sees"], words["see"]) >= 15
    assert words["red"] > 10 * words["puce"]
    assert words["red"] > 10 * words["forsooth"]


def test_a_probabilistic_grammar_follows_its_probabilities(tmp_path):
    (path := tmp_path / "odds.pcfg").write_text("S -> A [0.6] | A 'x' [0.1] | 'y' [0.3]\nA -> 'a' [0.75] | 'b' [0.25]")
    counts = Counter(drawn(atn.load_grammar(path), 2000))
    expected = {"a": 0.45, "b": 0.15, "a x": 0.075, "b x": 0.025, "y": 0.3}
    assert {sentence: times / 2000 for sentence, times in counts.items()} == pytest.approx(expected, abs=0.03)


@pytest.mark.parametrize("name", ["figure1.atn", "woods.atn", "donkey.fcfg", "extraction.ccg", "ptq.rules"])
def test_each_kind_of_grammar_parses_what_it_generates_to_the_same_tree_and_formula(name):
    for sentence, *result in atn.generate(8, grammar=f"example:{name}", max_words=7):
        readings = atn.parse(sentence, grammar=f"example:{name}", equivalence="identity")
        assert result in [[reading.tree, reading.formula] for reading in readings]
