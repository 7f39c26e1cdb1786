"""A sentence that fails only for the start category says so; any other does not blame it."""

import pytest

import atn

RULES = "NP -> 'Kim' | 'that' S\nS -> NP VP\nVP -> 'sleeps'\n"
NETWORKS = """
NETWORK NP
  a: WRD "Kim" TO b
  b: POP NP("Kim")
NETWORK S
  a: PUSH NP TO b
  b: WRD "sleeps" TO c
  c: POP S("sleeps")
"""


def error(path, text, sentence, **options):
    path.write_text(text)
    return str(atn.parse(sentence, grammar=path, **options).error)


@pytest.mark.parametrize(
    ("name", "text", "meant", "remedy"),
    [
        ("a.cfg", RULES, "S", "add the line % start S"),
        ("a.cfg", RULES.replace("S", "Clause"), "Clause", "add the line % start Clause"),
        ("a.cfg", "%start VP\n" + RULES, "S", "by % start on line 1"),
        ("a.cfg", "S -> 'sleeps'\nText -> 'Kim' S", "Text", "first production"),
        ("a.fcfg", RULES, "S", "add the line % start S"),
        ("a.fcfg", "S[+INV] -> 'sleeps' 'Kim'\nS[-INV] -> 'Kim' 'sleeps'", "S[-INV]", "% start S[-INV]"),
        ("a.ccg", ":- NP, S\nKim => NP\nsleeps => S\\NP", "S", "put it first after :-"),
        ("a.atn", NETWORKS, "S", "put NETWORK S first"),
    ],
)
def test_the_category_that_was_meant_is_named(tmp_path, name, text, meant, remedy):
    reason = error(tmp_path / name, text, "Kim sleeps")
    assert reason.startswith(f"the words make {meant}, not ")
    assert remedy in reason
    assert atn.count("Kim sleeps", grammar=tmp_path / name, category=meant)


@pytest.mark.parametrize(
    ("name", "text", "sentence", "category"),
    [
        ("a.cfg", "%start S\n" + RULES, "Kim", None),
        ("a.cfg", RULES, "sleeps Kim", None),
        ("a.cfg", RULES, "Kim sleeps", "VP"),
        ("a.fcfg", "NP[N=sg] -> 'Kim'\nS -> NP[N=pl] 'sleep'", "Kim sleep", None),
        ("a.ccg", ":- S, NP\nKim => NP\nsleeps => S\\NP", "Kim", None),
    ],
)
def test_the_start_is_not_blamed_for_another_failure(tmp_path, name, text, sentence, category):
    reason = error(tmp_path / name, text, sentence, category=category)
    assert reason != "None"
    assert "start category" not in reason
