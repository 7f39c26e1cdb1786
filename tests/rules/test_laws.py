"""What holds of every sentence. The reference is the list of all derivations, which nothing prunes."""

import random
from math import inf

import pytest

import atn

PTQ = 'include "example:ptq.rules"\n'
CLAUSES = 'include "clauses.rules"\n'

# Loose context-free sketches, which give sentences both inside and outside a grammar. The first choice ends soonest.
TERMS = {"NP": "John | Mary | a N | every N | he | she", "O": "Mary | John | a N | every N | him | her"}
WITH_GAPS = TERMS | {
    "S": "NP VP",
    "N": "man | woman | N who VP | N who NP VG | N such that S",
    "VP": "walks | sees O | sees O | says S | VP slowly | VP near O | VP and VP",
    "VG": "sees | VG and VG | says NP VG | says that VP | VG near O",
}
LIKE_PTQ = TERMS | {
    "S": "NP VP | NP VP | S and S",
    "N": "man | woman | N such that S",
    "VP": "walks | loves O | seeks O | believes that S | VP and VP",
}
NEW_TERMS = """
too  T → α:T "too" = λP[α(P) ∧ P{^j}]
only T[feminine] → "only" α:T = λP ¬α(P)
of   T → ζ:CN "of" α:T = λP α(^λy ∃x[ζ(x) ∧ of(x, y) ∧ P{x}])
"""
GRAMMARS = {
    "gaps, islands, storage and costs": (CLAUSES, WITH_GAPS),
    "a scope island": (PTQ + 'S7 IV → δ:IV/t "that" φ:t   scope island φ', LIKE_PTQ),
    "an island with an exception": (PTQ + 'S11 t → φ:t "and" ψ:t   scope island φ except T[feminine]', LIKE_PTQ),
    "a scope rule that changes names": (PTQ + "S14 t → α:T into φ:t = □α(^λxn φ)", LIKE_PTQ),
    "a scope rule for some terms": (PTQ + "S14 t → α:T[feminine] into φ:t\ndrop S15 S16", LIKE_PTQ),
    "a scope rule that must bind": (PTQ + "S14 t → α:T into φ:t binding T", LIKE_PTQ),
    "no scope at sentences": (PTQ + "drop S14", LIKE_PTQ),
    "dear scope": (PTQ + "S14 t → α:T into φ:t   cost 1", LIKE_PTQ),
    "new terms": (PTQ + NEW_TERMS, LIKE_PTQ | {"NP": TERMS["NP"] + " | NP too | only NP | N of NP"}),
}


def words(sketch, symbol, depth, chance):
    if symbol not in sketch:
        return [symbol]
    choices = sketch[symbol].split("|")
    chosen = chance.choice(choices) if depth > 0 else choices[0]
    return [word for part in chosen.split() for word in words(sketch, part, depth - 1, chance)]


def cases(rules, sketch, count):
    """The options for each sentence, and its derivations. Every other sentence has a pronoun."""
    chance, accepted = random.Random(1), 0
    while accepted < count:
        sentence = words(sketch, "S", 4, chance)
        if len(sentence) > 10 or (accepted % 2 and not {"he", "she", "him", "her"} & {*sentence}):
            continue
        options = {"sentence": " ".join(sentence), "grammar": rules, "cataphora": chance.random() < 0.3}
        if (expected := atn.count(**options)) <= 40:
            derivations = list(atn.parse(**options, equivalence="identity"))
            assert len(derivations) == expected
            accepted += bool(derivations)
            yield options, derivations


@pytest.mark.parametrize("name", GRAMMARS)
def test_no_method_and_no_pruning_changes_the_readings_and_the_cheapest_come_first(grammar, name):
    text, sketch = GRAMMARS[name]
    for options, derivations in cases(grammar(text), sketch, 30 if sketch is WITH_GAPS else 10):
        cheapest = {}
        for each in derivations:
            cheapest[each.formula] = min(each.cost, cheapest.get(each.formula, inf))
        for way in ({}, {"prune": False}, {"method": "directed"}):
            readings = list(atn.parse(**options, **way))
            assert {each.formula: each.cost for each in readings} == cheapest, options
            assert [each.cost for each in readings] == sorted(cheapest.values()), options
            recognised = atn.parse(**options, **way, equivalence="recognition")
            assert [each.cost for each in recognised] == sorted(cheapest.values())[:1], options
        assert {each.formula for each in atn.parse(**options, method="one-pass")} == cheapest.keys(), options
        assert atn.parse(**options, method="one-pass", equivalence="recognition").accepted == bool(derivations)


@pytest.mark.parametrize("equivalence", ["clausal", "logical"])
def test_a_coarser_equivalence_keeps_as_many_readings_under_every_method(grammar, equivalence):
    if equivalence == "logical":
        pytest.importorskip("z3")
    for options, derivations in cases(grammar(CLAUSES), WITH_GAPS, 8):
        found = [atn.parse(**options, equivalence=equivalence, method=m) for m in ("tabled", "directed", "one-pass")]
        assert len({len(parse) for parse in found}) == 1, options
        assert found[0].accepted == bool(derivations)
        assert {each.formula for each in found[0]} <= {each.formula for each in derivations}


@pytest.mark.parametrize("name", ["gaps, islands, storage and costs", "an island with an exception", "new terms"])
def test_every_tree_gives_back_its_sentence_and_its_formula(grammar, name):
    text, sketch = GRAMMARS[name]
    for options, derivations in cases(grammar(text), sketch, 20):
        sentence = options.pop("sentence")
        for reading in derivations[:2] + derivations[-2:]:
            said = {each.sentence: each.formula for each in atn.sentences_of(reading.tree, **options)}
            assert said[sentence] == reading.formula
            assert reading.analysis().phrase == sentence


@pytest.mark.parametrize("equivalence", ["recognition", "semantic"])
def test_a_term_that_binds_nothing_is_still_stored_to_carry_another_out_of_an_island(grammar, equivalence):
    """Only "a man of every woman" may leave the clause, and only from there can "every woman" bind "her"."""
    rules = grammar(CLAUSES + 'of N → ζ:N "of" β:NP = λu[ζ(u) ∧ β(λv of(u, v))]')
    assert atn.parse("a man who sees a man of every woman sees her", grammar=rules, equivalence=equivalence).accepted


def test_recognition_keeps_the_cheapest_binder_though_an_earlier_term_would_do(grammar):
    """Bill can bind "him" only by the dear S14. John can by S16, which is free."""
    rules = grammar(PTQ + "S14 t → α:T into φ:t   cost 1")
    [reading] = atn.parse("Bill loves John about him", grammar=rules, equivalence="recognition")
    assert reading.cost == 0
