import sys

import pytest
from hypothesis import given, settings

import atn
from logic import evaluate
from logic.proving.prover import Prover
from tests.random_models import random_model
from tests.strategies import seeds, sentences


def formulas(sentence, **options):
    return [reading.formula for reading in atn.parse(sentence, **options)]


def test_four_conjoined_indefinites_have_one_meaning_and_it_is_readable():
    sentence = "a man walks and a woman runs and a fish talks and a unicorn runs"
    (meaning,) = formulas(sentence, equivalence="clausal")
    assert len(formulas(sentence)) == 1105
    assert meaning in formulas(sentence)


def test_clausal_merging_happens_in_the_buckets():
    sentence = " and ".join(["a man walks", "Mary runs", "a fish talks"] * 3)
    assert len(atn.parse(sentence, equivalence="clausal", max_work=2_000_000)) == 1


@pytest.mark.parametrize("equivalence", ["clausal", "logical"])
@settings(max_examples=25)
@given(sentence=sentences, seed=seeds)
def test_no_meaning_is_lost(equivalence, sentence, seed):
    every, kept = formulas(sentence), formulas(sentence, equivalence=equivalence, timeout=0.5)
    models = [random_model(every, seed + n, individuals=2, worlds=1, times=2) for n in range(4)]
    values = {formula: tuple(evaluate(formula, model) for model in models) for formula in every}
    assert {values[formula] for formula in kept} == set(values.values())


def test_the_prover_merges_what_clausal_form_cannot():
    sentence = "the pen loves it and a pen dates it"
    assert len(formulas(sentence, equivalence="logical")) == 1 < len(formulas(sentence, equivalence="clausal"))


def test_a_time_out_keeps_both_readings_and_says_so():
    parse = atn.parse("every man loves a woman", equivalence="logical", timeout=1e-9)
    assert len(parse) == 2
    assert parse.notes[0].startswith("readings 1 and 2 are both kept")
    assert parse.order().graph["undecided"] == [(0, 1), (1, 0)]


def test_countermodels_spare_the_prover_most_pairs(monkeypatch):
    asked, equivalent = [], Prover.equivalent
    monkeypatch.setattr(Prover, "equivalent", lambda *question: asked.append(question) or equivalent(*question))
    assert len(formulas("every man loves a woman and every fish eats a pen", equivalence="logical")) == 30
    assert len(asked) < 60  # Of 435 pairs.


def test_the_order_is_transitively_reduced():
    order = atn.parse("every man loves a woman in a park", equivalence="logical").order()
    assert sorted(order.edges) == [((2,), (0,)), ((3,), (1,)), ((4,), (3,)), ((4,), (5,)), ((5,), (1,))]


def test_equivalent_readings_share_a_node_of_the_order():
    assert list(atn.parse("a man loves a woman").order()) == [(0, 1)]


def test_phrases_are_ordered_pointwise():
    order = atn.parse("love every woman in a park", category="IV", equivalence="logical").order()
    assert order.edges
    assert not order.graph["undecided"]


def test_a_missing_prover_gets_the_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "z3", None)
    monkeypatch.delitem(sys.modules, "logic.proving.prover")
    with pytest.raises(atn.MissingExtraError, match=r'pip install "\.\[z3\]"'):
        atn.parse("Bill walks", equivalence="logical")
