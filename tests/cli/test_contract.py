"""What programs that call the command line rely on: JSON, exit status, and the two streams."""

import json
import signal
import subprocess
import sys

import pytest

TWELVE_QUANTIFIERS = " and ".join(["every man loves a woman", "a fish eats every pen"] * 3)


def records(done):
    return list(map(json.loads, done.stdout.splitlines()))


def test_standard_input_is_read_past_a_rejected_sentence(cli):
    done = cli("parse", "--format", "json", stdin="Bill wlaks\n\nBill walks\n")
    rejected, accepted = records(done)
    assert done.returncode == 1
    assert rejected["error"] in done.stderr
    assert rejected | {"error": ""} == dict(sentence="Bill wlaks", accepted=False, complete=True, results=[], error="")  # noqa: C408
    assert accepted["results"] == [{"tree": "(S4 Bill walk)", "formula": "walk*(b)"}]


def test_count_prints_the_number(cli):
    assert records(cli("count", "--format", "json", "Bill walks")) == [{"sentence": "Bill walks", "derivations": 2}]


def test_a_limit_on_results_is_no_failure_and_a_limit_on_work_is(cli):
    cut, stopped = (
        cli("parse", "--format", "json", "every man loves a woman in a park about a unicorn", *options)
        for options in (["--limit", 3], ["--max-work", 4000])
    )
    assert (cut.returncode, len(records(cut)[0]["results"]), records(cut)[0]["complete"]) == (0, 3, False)
    assert (stopped.returncode, records(stopped)[0]["complete"]) == (3, False)
    assert "--max-work" in stopped.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["parse", "--grammar", "missing.cfg", "Bill walks"], "missing.cfg: No such file"),
        (["parse", "--equivalence", "same", "Bill walks"], "'same' is not one of"),
        (["John walks"], 'Try: atn parse "John walks"'),
        (["John", "walks"], "Try: atn parse John walks"),
        (["--grammar", "english", "Al runs"], 'Try: atn parse --grammar english "Al runs"'),
        (["--limit", "1", "count", "$x y"], "Try: atn count --limit 1 '$x y'"),
        (["prase", "John walks"], 'Try: atn parse "John walks"'),
        (["reduce", "walk(j)"], "column 6: type error"),
        (["entails", "-walk(john)"], "Put -- before"),
        (["entails", "--axioms", "missing.txt", "Bill walks"], "missing.txt: No such file"),
    ],
)
def test_a_wrong_call_has_status_2(cli, arguments, message):
    done = cli(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


def test_a_formula_is_not_taken_for_a_pattern_of_files_on_windows(tmp_path):
    (tmp_path / "walks(b)").touch()
    script = (
        "import click.core, os, types, atn.cli;"
        "click.core.os = types.SimpleNamespace(**vars(os) | {'name': 'nt'}); atn.cli.main()"
    )
    done = subprocess.run([sys.executable, "-c", script, "reduce", "walk*(b)"], cwd=tmp_path, capture_output=True)
    assert done.stdout.strip() == b"walk*(b)"


def test_a_note_on_a_file_is_said_once(cli, tmp_path):
    (tmp_path / "world").write_bytes("john => é\nwalk => {é}".encode("cp1252"))
    done = cli("ask", "--model", tmp_path / "world", "John walks")
    assert (done.returncode, done.stderr.count("Windows-1252"), done.stderr[:4]) == (0, 1, "atn:")


def test_order_is_the_same_on_every_run(cli):
    arguments = "parse", "--equivalence", "logical", "every man loves a woman in a park"
    assert cli(*arguments, PYTHONHASHSEED="1").stdout == cli(*arguments, PYTHONHASHSEED="2").stdout != ""


def test_entails_gives_each_choice_and_a_countermodel_that_ask_can_read(cli, tmp_path):
    (tmp_path / "axioms.txt").write_text("# Zoology\r\nevery unicorn walks\r\n\r\n", "utf-16")
    statements = "John seeks a unicorn", "a unicorn walks"
    (record,) = records(cli("entails", *statements, "--axioms", tmp_path / "axioms.txt", "--format", "json"))
    assert (record["verdict"], [choice["verdict"] for choice in record["choices"]]) == ("depends", ["no", "yes"])
    (tmp_path / "model.toml").write_text(record["choices"][0]["countermodels"][0]["model"], "utf-8")
    answers = records(cli("ask", "--model", tmp_path / "model.toml", "--format", "json", stdin="\n".join(statements)))
    assert [[result["value"] for result in answer["results"]] for answer in answers] == [[True, False], [False]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Mary runs # so she does\nwalk*(j", "line 2: column 8"),
        ("F(a)\n\nF(a,b)", "line 3: type error"),
        ("# none", "no axiom"),
    ],
)
def test_a_bad_file_of_axioms_is_named(cli, tmp_path, text, message):
    (tmp_path / "axioms.txt").write_text(text)
    done = cli("entails", "Bill walks", "--axioms", tmp_path / "axioms.txt")
    assert (done.returncode, "axioms.txt" in done.stderr, message in done.stderr) == (2, True, True)


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize("stop", [lambda run: run.stdout.close(), lambda run: run.send_signal(signal.SIGINT)])
def test_a_closed_pipe_or_ctrl_c_prints_no_traceback(stop):
    command = [sys.executable, "-m", "atn", "parse", TWELVE_QUANTIFIERS]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        assert run.stdout.readline().startswith(b"1. ")
        stop(run)
        run.stdout.closed or run.stdout.read()
        assert run.stderr.read() == b""


def test_a_short_parse_imports_no_heavy_library():
    script = "import sys, atn; list(atn.parse('Bill walks')); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "atn.engine.interpreter" in loaded
    assert not {"networkx", "sympy", "z3", "nltk", "rich", "dask"} & set(loaded)
