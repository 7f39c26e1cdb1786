import json

import pytest
from click.testing import CliRunner

from atn.cli.main import atn


def run(*arguments):
    return CliRunner().invoke(atn, ["grammar", *map(str, arguments)])


def test_the_check_as_json_is_one_line():
    record = json.loads(run("--grammar", "example:figure1.atn", "--format", "json").stdout)
    assert (record["subnets"], record["left_recursive"], record["warnings"]) == (3, ["TS"], [])


def test_the_refined_grammar_as_json_has_spans():
    record = json.loads(run("--grammar", "figure1", "--format", "json", "Bill walks").stdout)
    assert record["starts"] == [{"name": "TS", "start": 0, "end": 2, "environment": "", "is_word": False}]
    assert record["productions"][-1]["right"] == ["walks"]


def test_a_terminal_without_unicode_gets_ascii(cli, tmp_path):
    (path := tmp_path / "g.cfg").write_text("S -> S S 'a' | 'b' |")
    printed = cli("grammar", "--grammar", path, "--unreduced", "b b a", PYTHONIOENCODING="ascii").stdout
    assert "S_123 -> S_12 S^2 a_3" in printed
    assert "\\" not in printed


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["Bill"], 1, "ends too soon"),
        (["--unreduced"], 2, "needs a sentence"),
        (["--format", "dot", "Bill walks"], 2, "takes no sentence"),
        (["mine.atn"], 2, "write --grammar mine.atn"),
        (["--grammar", "missing.atn"], 2, "missing.atn"),
        (["--format", "dot", "--category", "XP"], 2, "no category 'XP'"),
        (["--method", "mgrammar", "Bill walks"], 2, "no recall table"),
        (["--max-work", "10", "Bill walks"], 3, "work limit"),
    ],
)
def test_a_failure_has_its_status_and_its_cause(arguments, status, message):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr
