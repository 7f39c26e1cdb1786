import pytest

import atn


@pytest.fixture
def check(tmp_path):
    def checked(text, **options):
        (tmp_path / "g.cfg").write_text(text, "utf-8")
        return atn.check_grammar(tmp_path / "g.cfg", **options)

    return checked


def test_left_recursion_is_seen_through_an_empty_phrase(check):
    survey = check("S -> E A | B\nA -> S 'a'\nB -> 'b' B | 'b'\nE ->")
    assert (survey.left_recursive, survey.empty, survey.cyclic, survey.warnings) == (("S", "A"), ("E",), (), ())
    assert (survey.words, survey.context_free, survey.has_semantics) == (2, True, False)


def test_a_cycle_gets_a_warning(check):
    survey = check("S -> E S E | 'a'\nE ->")
    assert survey.cyclic == ("S",)
    assert "infinitely many trees" in survey.warnings[0]


def test_a_cycle_that_derives_nothing_is_only_useless(check):
    assert check("S -> A | 'a'\nA -> A").warnings == ("no string of words is a phrase of A",)


def test_what_is_reached_depends_on_the_start(check):
    assert check("S -> A 'a'\nA -> 'b'", category="A").warnings == ("no path from A leads to S",)


@pytest.mark.parametrize("grammar", ["ptq", "figure1", "example:extraction.ccg"])
def test_the_grammars_that_come_with_the_library_get_no_warning(grammar):
    survey = atn.check_grammar(grammar)
    assert survey.warnings == ()
    assert survey.words and survey.arcs >= survey.states - survey.subnets


def test_the_m_grammar_method_reports_what_its_checker_finds(monkeypatch):
    assert atn.check_grammar("figure1", method="mgrammar").warnings == ()
    monkeypatch.setattr("atn.grammars.mgrammar.check", lambda grammar: [grammar.rules[0].name])
    assert atn.check_grammar("figure1", method="mgrammar").warnings == ("S4",)
