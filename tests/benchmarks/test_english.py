import json

import pytest
from click.testing import CliRunner

from benchmarks import english

PROBLEM = {"premises": ["A dog is running", "Dog a running is"], "hypothesis": "A dog is running"}


@pytest.mark.parametrize("family", english.FAMILIES.values())
def test_each_family_has_a_reading_as_it_grows(family):
    assert len(family(5)) > len(family(4))
    assert english.timed(family(5))[1]


def test_the_report_counts_different_sentences_and_fails_on_a_missed_target(tmp_path, monkeypatch):
    (tmp_path / "sick.jsonl").write_text(json.dumps(PROBLEM) + "\n")
    monkeypatch.setattr(english, "whole_command", lambda: 7.0)
    done = CliRunner().invoke(english.main, [str(tmp_path), "--clauses", "1", "--repeats", "1"])
    assert "2 of 2 sentences; 1 have a reading" in done.output
    assert "| ms for so many clauses | 1 | 2 | 5 | 10 |" in done.output
    assert done.exit_code == 1
    assert "the whole command, seconds" in done.output.partition("missed:")[2]


def test_a_folder_without_the_suite_is_reported(tmp_path):
    done = CliRunner().invoke(english.main, [str(tmp_path)])
    assert done.exit_code == 1
    assert "sick.jsonl" in done.output
