import pytest
from hypothesis import given, settings

import atn
from tests.strategies import sentences


def test_bill_walks_gives_the_papers_rows_in_the_papers_order():
    rows = atn.trace("Bill walks", grammar="figure1", equivalence="identity")
    assert [(row.kind, row.push, row.category, row.string, row.environment, str(row.tree or "")) for row in rows][
        :12
    ] == [
        ("PUSH", 1, "TS", "Bill walks", "", ""),
        ("PUSH", 2, "TE", "Bill walks", "", ""),
        ("POP", 2, "TE", "walks", "", "Bill"),
        ("PUSH", 3, "IV", "walks", "", ""),
        ("POP", 3, "IV", "", "", "walk"),
        ("POP", 1, "TS", "", "", "(S4 Bill walk)"),
        ("POP", 2, "TE", "walks", "(he0 Bill)", "he0"),
        ("PUSH", 4, "IV", "walks", "(he0 Bill)", ""),
        ("POP", 4, "IV", "", "", "walk"),
        ("POP", 1, "TS", "", "(he0 Bill)", "(S4 he0 walk)"),
        ("POP", 1, "TS", "", "", "(S14,0 Bill (S4 he0 walk))"),
        ("FAKEPUSH", 5, "TS", "Bill walks", "", ""),
    ]


def test_the_semantic_trace_shows_duplicates_being_refused():
    rows = list(atn.trace("Bill walks and Mary runs", grammar="figure1"))
    whole = [row.popped for row in rows if row.kind == "POP" and str(row.formula) == "walk*(b) ∧ run*(m)"]
    assert whole == [True, False, False, False, False]
    assert all(row.origin < row.push for row in rows if row.kind.startswith("FAKE"))


@settings(max_examples=30)
@given(sentences)
def test_a_trace_pops_the_readings_that_a_parse_gives(sentence):
    traced = {row.formula for row in atn.trace(sentence) if row.accepted}
    assert traced == {reading.formula for reading in atn.parse(sentence)}


@pytest.mark.parametrize("equivalence", ["recognition", "identity", "semantic", "clausal", "logical"])
def test_every_equivalence_can_be_traced(equivalence):
    rows = list(atn.trace("John loves a woman and she walks", equivalence=equivalence, arcs=True))
    assert {row.kind for row in rows} == {"ARC", "PUSH", "FAKEPUSH", "POP", "FAKEPOP"}
    assert any(row.accepted for row in rows)


def test_a_rejected_sentence_has_its_trace_and_its_reason():
    trace = atn.trace("Bill walks Mary")
    assert trace[0].kind == "PUSH"
    assert "cannot follow" in str(trace.error)
