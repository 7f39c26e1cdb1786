"""--reading N, in each command that has it."""

import csv
import json
import re

import pytest
from click.testing import CliRunner

import atn
from atn.cli.main import atn as command

SCOPES = "every man loves a woman"


def run(*arguments, stdin=None):
    return CliRunner().invoke(command, [*map(str, arguments)], stdin, env={"COLUMNS": None}, catch_exceptions=False)


@pytest.mark.parametrize(
    "arguments",
    [
        ("parse", "every man loves a woman in a park", "--limit", 4),
        ("parse", "--grammar", "english", "A man gives a dog every bone."),
        ("ask", "--model", "example:unicorn.toml", "John seeks a unicorn"),
    ],
)
def test_each_reading_is_what_the_list_has_under_that_number(arguments):
    listed = re.findall(r"(?m)^\d+\. .*\n(?: .*\n)*", run(*arguments).stdout)
    assert len(listed) > 1
    assert [run(*arguments, "--reading", number + 1).stdout for number in range(len(listed))] == listed
    past = run(*arguments, "--reading", len(listed) + 1)
    assert (past.exit_code, past.stdout) == (2, "")
    assert re.search(rf"(has|--limit) {len(listed)}\b", past.stderr)


def test_each_line_of_input_has_its_own_outcome():
    done = run("parse", "--reading", 2, "--format", "json", stdin=f"Bill walks\nBill wlaks\n{SCOPES}\n")
    short, rejected, chosen = map(json.loads, done.stdout.splitlines())
    assert done.exit_code == 2
    assert (short["accepted"], short["results"], short["error"][-13:]) == (True, [], "has 1 reading")
    assert (rejected["accepted"], "unknown word" in rejected["error"]) == (False, True)
    assert [(result["reading"], result["formula"][0]) for result in chosen["results"]] == [(2, "∃")]


def test_a_rejected_sentence_is_still_only_rejected():
    assert run("parse", "--reading", 2, "Bill wlaks").exit_code == 1


@pytest.mark.parametrize(("format", "mark"), [("svg", ">101<"), ("html", ">101<"), ("latex", "Reading 101")])
def test_a_picture_can_have_a_reading_beyond_those_that_it_would_list(format, mark):
    done = run("parse", " and ".join(["Bill walks"] * 7), "--reading", 101, "--format", format, "--no-gloss")
    assert (done.exit_code, mark in done.stdout, "Incomplete" in done.stdout) == (0, True, False)


def test_one_reading_has_no_order():
    assert "order" not in json.loads(atn.show(atn.parse(SCOPES, equivalence="logical", reading=2), "json"))


def test_a_table_keeps_the_number_and_resumes(tmp_path):
    source, output = tmp_path / "in.txt", tmp_path / "out.csv"
    source.write_text(f"{SCOPES}\nBill walks\nJohn seeks a unicorn\n")
    atn.batch(source, output, format="csv", reading=2)
    whole = output.read_bytes()
    rows = list(csv.DictReader(whole.decode("utf-8-sig").splitlines()))
    assert [(row["outcome"], row["reading"]) for row in rows] == [
        ("accepted", "2"),
        ("rejected", ""),
        ("accepted", "2"),
    ]
    output.write_bytes(whole[:-20])
    assert atn.batch(source, output, format="csv", reading=2).resumed == 2
    assert output.read_bytes() == whole


@pytest.mark.parametrize("option", [{"reading": 1}, {"gloss": True}, {"legend": True}])
def test_a_run_whose_record_is_older_than_these_options_resumes_only_without_them(tmp_path, option):
    source, output, record = (tmp_path / name for name in ("in.txt", "out.jsonl", "out.jsonl.resume"))
    source.write_text("Bill walks\nMary runs\n")
    atn.batch(source, output)
    old = json.loads(record.read_text())
    for name in ("reading", "gloss", "legend"):
        del old["options"][name]
    record.write_text(json.dumps(old))
    output.write_bytes(output.read_bytes()[:-5])
    with pytest.raises(atn.FileError, match=f"no --{next(iter(option))}"):
        atn.batch(source, output, **option)
    assert atn.batch(source, output).resumed == 1


def test_a_task_that_lists_no_readings_takes_no_number(tmp_path):
    with pytest.raises(atn.UsageError, match="--task entails takes no --reading"):
        atn.batch(tmp_path / "in.csv", tmp_path / "out.jsonl", task="entails", reading=1)
