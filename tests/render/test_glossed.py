"""Where each command and format puts a gloss. What a gloss says is tested with `atn say`."""

import csv
import io
import json
from html import unescape

import pytest
from click.testing import CliRunner

import atn
from atn.cli.main import atn as command

UNICORN = "John seeks a unicorn"
DE_RE = "There is a unicorn that John seeks."
BRACKETINGS = " and ".join(["Bill walks"] * 5)


def run(*arguments, stdin=None):
    return CliRunner().invoke(command, [*map(str, arguments)], stdin, env={"COLUMNS": None}, catch_exceptions=False)


@pytest.mark.parametrize("format", ["text", "json"])
@pytest.mark.parametrize(
    "arguments",
    [
        ("parse", UNICORN),
        ("ask", "--model", "example:unicorn.toml", UNICORN),
        ("entails", UNICORN, "a unicorn walks"),
        ("compare", UNICORN, "a unicorn walks"),
        ("reduce", "∃u[unicorn*(u) ∧ seek*(j, u)]"),
        ("generate", "--tree", "(S4 John (S16,0 (S2 a unicorn) (S5 seek he0)))"),
    ],
    ids=lambda arguments: arguments[0],
)
def test_a_command_glosses_when_it_is_asked_to(arguments, format):
    assert DE_RE in run(*arguments, "--format", format, "--gloss").stdout
    assert DE_RE not in run(*arguments, "--format", format).stdout


@pytest.mark.parametrize("format", ["svg", "latex", "html"])
def test_a_picture_of_readings_has_glosses_unless_it_is_asked_not_to(format):
    assert DE_RE in run("parse", UNICORN, "--format", format).stdout
    assert DE_RE not in run("parse", UNICORN, "--format", format, "--no-gloss").stdout
    assert DE_RE in run("reduce", "∃u[unicorn*(u) ∧ seek*(j, u)]", "--format", format, "--gloss").stdout


def test_a_notebook_has_glosses_and_a_legend():
    results = [
        atn.parse(UNICORN),
        atn.parse(UNICORN)[1],
        atn.ask(UNICORN, "example:unicorn.toml"),
        atn.entails(UNICORN, "a unicorn walks"),
        atn.compare(UNICORN, "a unicorn walks"),
    ]
    for shown in (unescape(result._repr_html_()) for result in results):
        assert DE_RE in shown
        assert "The existential quantifier" in shown


def test_the_repl_glosses_the_last_sentence_or_every_one():
    lines = run("repl", stdin=f"{UNICORN}\n:gloss 2\n:gloss on\n:tree 2\n:count\n").stdout
    assert lines.count(DE_RE) == 2


def test_a_chosen_reading_has_the_tags_that_it_has_among_the_others():
    glosses = atn.parse(UNICORN).glosses()
    assert glosses[0].tags != glosses[1].tags
    assert [atn.parse(UNICORN, reading=number).glosses() for number in (1, 2, 3)] == [glosses[:1], glosses[1:], []]
    assert atn.ask(UNICORN, "example:unicorn.toml", reading=2).glosses() == glosses[1:]


def test_a_legend_explains_the_terms_in_the_tags_that_are_shown():
    record = json.loads(atn.show(atn.parse(UNICORN, reading=2), "json", gloss=True, legend=True))
    assert [entry["sign"] for entry in record["legend"] if entry["kind"] == "tag"] == ["de re"]


def test_the_work_limit_bounds_how_many_readings_are_glossed():
    parse = atn.parse(BRACKETINGS, max_work=500_000)
    results = json.loads(atn.show(parse, "json", gloss=True))["results"]
    assert [bool(result["gloss"]) for result in results] == [True] * 3 + [False] * 11
    assert parse.notes[0].startswith("only the first 3 readings are glossed")
    assert atn.parse(BRACKETINGS, max_work=500_000, reading=14).glosses()[0].text


def test_a_reading_with_no_formula_has_no_gloss(tmp_path):
    (tmp_path / "a.cfg").write_text("S -> 'a'\n")
    parse = atn.parse("a", grammar=tmp_path / "a.cfg")
    assert parse.glosses() == [None]
    assert atn.show(parse, gloss=True) == atn.show(parse)


def table(path):
    return list(csv.DictReader(io.StringIO(path.read_bytes().decode("utf-8-sig"), newline="")))


def test_a_table_gets_columns_for_glosses_and_keeps_its_own_of_that_name(tmp_path):
    source, output = tmp_path / "in.csv", tmp_path / "out.csv"
    source.write_text(f"tags,sentence\n=1+1,{UNICORN}\nb,wlaks\nc,Bill walks\n")
    options = {"format": "csv", "keep": "tags"}
    atn.batch(source, output, gloss=True, **options)
    whole, rows = output.read_bytes(), table(output)
    assert [row["gloss"] for row in rows[1:]] == [DE_RE, "", "Bill walks."]
    assert (rows[1]["input_tags"], rows[1]["tags"][:5]) == ("'=1+1", "de re")
    output.write_bytes(whole[:-5])
    assert atn.batch(source, output, gloss=True, **options).resumed == 2
    assert output.read_bytes() == whole
    atn.batch(source, tmp_path / "plain.csv", **options)
    assert {"gloss", "input_tags"}.isdisjoint(table(tmp_path / "plain.csv")[0])


@pytest.mark.parametrize(("task", "header"), [("entails", "premise,hypothesis"), ("compare", "a,b")])
def test_a_table_of_verdicts_has_a_line_of_glosses_for_each_statement(tmp_path, task, header):
    (tmp_path / "in.csv").write_text(f"{header}\n{UNICORN},Bill walks\nwlaks,Bill walks\n")
    atn.batch(tmp_path / "in.csv", tmp_path / "out.csv", task=task, format="csv", gloss=True)
    assert [row["glosses"] for row in table(tmp_path / "out.csv")] == [f"{UNICORN}. | {DE_RE}\nBill walks.", ""]
