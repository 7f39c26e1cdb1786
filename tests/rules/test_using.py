"""Rule files at the command line, and when they change."""

import json

import pytest

import atn

CLAUSES = 'include "clauses.rules"\n'
SO = CLAUSES + 'so S → "so" φ:S = ¬φ\n    '


def test_a_grammar_is_read_again_only_when_a_file_that_it_includes_changes(grammar, tmp_path):
    (more := tmp_path / "more.rules").write_text("word cat/cats: N")
    first = grammar(CLAUSES + 'include "more.rules"')
    assert atn.load_grammar(tmp_path / "g.rules") is first
    more.write_text("word horse/horses: N")
    assert [atn.parse(f"a {noun} walks", grammar=tmp_path / "g.rules").accepted for noun in ("cat", "horse")] == [0, 1]
    more.unlink()
    with pytest.raises(atn.FileError, match=r"line 2, column 9: there is no file"):
        atn.load_grammar(tmp_path / "g.rules")


def test_a_batch_does_not_resume_after_an_included_file_has_changed(grammar, tmp_path):
    grammar(CLAUSES)
    (corpus := tmp_path / "corpus.txt").write_text("John walks\n")
    run = {"input": corpus, "output": tmp_path / "out.jsonl", "grammar": tmp_path / "g.rules", "jobs": 1}
    atn.batch(**run)
    assert atn.batch(**run).resumed == 1
    with (tmp_path / "clauses.rules").open("a") as included:
        included.write("word cat/cats: N\n")
    with pytest.raises(atn.AtnError, match="grammar"):
        atn.batch(**run)


@pytest.mark.parametrize(
    ("example", "fault"),
    [
        ('example "so walks"', "is rejected"),
        ('example "John walks"', "has no derivation with that rule"),
        ('example "so John walks" = walk(john)', "has the first reading ¬walk(john)"),
        ('counterexample "so John walks"', "is accepted"),
    ],
)
def test_an_example_that_fails_is_named(grammar, example, fault):
    survey = atn.check_grammar(grammar(SO + example))
    [warning] = survey.warnings
    assert survey.failed_examples == 1
    assert "g.rules, line 3" in warning
    assert fault in warning


def test_only_a_failed_example_gives_status_1(grammar, cli, tmp_path):
    grammar(SO + 'example "so John walks" = ¬walk(john)\ncategory Y\nidle Y → "y"')
    done = cli("grammar", "--grammar", "g.rules", cwd=tmp_path)
    assert (done.returncode, "can never be used" in done.stdout) == (0, True)
    grammar(SO + 'example "so walks"')
    done = cli("grammar", "--grammar", "g.rules", "--format", "json", cwd=tmp_path)
    assert (done.returncode, json.loads(done.stdout)["failed_examples"]) == (1, 1)


def test_the_drawing_and_the_trace_show_gaps(grammar):
    clauses = grammar(CLAUSES)
    drawing = atn.draw_grammar(clauses)
    assert all(label in drawing for label in ("lacking NP", "with the gap", "VIR"))
    assert "(gap NP)" in atn.show(atn.trace("a man who walks walks", grammar=clauses), "text")
