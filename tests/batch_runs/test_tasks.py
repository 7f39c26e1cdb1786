import csv
import hashlib
import json
from pathlib import Path

import pytest

import atn
from atn.words.splitting import split_sentences

pytest.importorskip("z3")

PAIRS = """ID,Premise,HYPOTHESIS,Label
=1+1,Every man walks. John is a man.,John walks.,ENTAILMENT
b,John walks.,John does not walk.,False
c,John walks.,Mary walks.,yes
d,John wlaks.,Mary walks.,Uncertain
e,,Mary walks.,neutral
f,"p -> q
p",q,2
g,John walks.,Mary walks.,
"""
INPUTS = {
    "parse": ("id,sentence\n1,John seeks a unicorn\n2,John wlaks\n", {}),
    "ask": ("id,sentence\n1,John seeks a unicorn\n2,John wlaks\n", {"model": "example:unicorn.toml"}),
    "entails": (PAIRS, {}),
    "compare": ("id,sentence,formula,gold\n1,John walks,walk(john) & p,weaker\n2,John wlaks,p,weaker\n", {}),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(text, task="entails", name="in.csv", output="out", **options):
    Path(name).write_text(text, "utf-8")
    return atn.batch(name, output, task=task, **options)


def records():
    return [json.loads(line) for line in Path("out").read_bytes().splitlines()]


def rows():
    with Path("out").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def lines(*values):
    return "".join(json.dumps(value) + "\n" for value in values)


@pytest.mark.parametrize(
    ("task", "text", "arguments", "options"),
    [
        ("ask", "sentence\nJohn seeks a unicorn", ["John seeks a unicorn"], ["--model", "example:unicorn.toml"]),
        ("entails", "premise,hypothesis\np,q", ["p", "q"], ["--axiom", "q -> p", "--notation", "ascii"]),
        ("compare", "a,b\nevery man walks,John walks", ["every man walks", "John walks"], ["--axiom", "man(john)"]),
    ],
)
def test_a_line_has_what_the_command_prints(cli, task, text, arguments, options):
    Path("in.csv").write_text(text)
    assert cli("batch", "in.csv", "--task", task, "--output", "out", *options).returncode == 0
    (record,) = records()
    record.pop("input", None)
    assert record == json.loads(cli(task, *arguments, *options, "--format", "json").stdout)


@pytest.mark.parametrize("format", ["json", "csv"])
@pytest.mark.parametrize("task", INPUTS)
def test_every_task_resumes_to_the_same_output_and_summary(task, format):
    text, options = INPUTS[task]
    options = {"task": task, "format": format, "keep": "id", **options}
    first, whole = run(text, **options), Path("out").read_bytes()
    for end in (*range(1, len(whole), len(whole) // 12), len(whole)):
        Path("out").write_bytes(whole[:end])
        again = run(text, **options)
        assert (again[:6], again.labels, again.score) == (first[:6], first.labels, first.score)
        assert Path("out").read_bytes() == whole
    assert again.resumed == first.sentences


@pytest.mark.parametrize("task", ["ask", "entails", "compare"])
def test_workers_write_what_one_process_does(task):
    text, options = INPUTS[task]
    alone, shared = (run(text, task, output=f"out{jobs}", jobs=jobs, keep="id", **options) for jobs in (1, 2))
    assert (alone, alone.score, Path("out1").read_bytes()) == (shared, shared.score, Path("out2").read_bytes())


def test_a_failed_row_keeps_its_cells_and_has_its_cause():
    summary = run(PAIRS, keep=["id", "label"], format="csv")
    assert summary[:5] == (7, 5, 1, 1, 0)
    first, _, _, rejected, empty, *_ = rows()
    assert list(first)[:4] == ["id", "input_label", "premise", "hypothesis"]
    assert (first["id"], first["input_label"], first["label"]) == ("'=1+1", "ENTAILMENT", "entailment")
    assert (rejected["id"], rejected["outcome"], "wlaks" in rejected["error"]) == ("d", "rejected", True)
    assert (empty["hypothesis"], empty["outcome"]) == ("Mary walks.", "unreadable")
    assert empty["error"] == "line 6 of the input: the cell for 'premise' is empty"


def test_a_row_over_the_limit_is_stopped_and_the_next_is_done():
    hard = " and ".join(["a man loves every woman"] * 3)
    summary = run(f"premise,hypothesis\n{hard},John walks\np,p\n", max_work=3000)
    assert (summary.stopped, summary.labels) == (1, {"entailment": 1})
    assert "work limit" in records()[0]["error"]


def test_gold_labels_give_accuracy_and_a_confusion_table(cli):
    score = run(PAIRS).score
    assert score.confusion == {
        ("entailment", "entailment"): 1,
        ("contradiction", "contradiction"): 1,
        ("entailment", "neutral"): 1,
        ("neutral", "failed"): 2,
    }
    assert (score.accuracy, score.unrecognised) == (0.4, 1)
    said = cli("batch", "in.csv", "--task", "entails", "--output", "out").stderr
    assert "Accuracy 40.0%: 2 of 5 rows" in said
    assert "It is 80.0% if" in said
    assert ["entailment", "1", "0", "1", "0"] in map(str.split, said.splitlines())
    assert "Did not score 1 row with a gold label such as '2'" in said


def test_options_name_other_columns_and_a_two_way_label_agrees_with_both_kinds_of_no():
    text = "one\ttwo\tanswer\np\tq\tnot_entailment\np\t-p\tNon-Entailment\np\tp\tnot entailment\n"
    summary = run(text, name="in.txt", premise_column="ONE", hypothesis_column="two", gold_column="answer")
    assert (summary.score.right, summary.score.confusion.total()) == (2, 3)


def test_without_gold_labels_there_is_no_score():
    assert run("premise,hypothesis\np,p\n").score is None


def test_json_has_lists_of_premises_and_keeps_values_of_any_kind():
    text = lines(
        {"Id": [1], "Premises": ["p -> q", "p"], "hypothesis": "q", "label": True},
        {"premises": [], "hypothesis": "p | -p", "label": False},
        {"id": 3, "premises": [1], "hypothesis": "q"},
        {"id": 4, "premises": "p"},
    )
    assert run(text, name="in.jsonl", keep="id").score.accuracy == 0.5
    assert [(record["id"], record["label"]) for record in records()] == [
        ([1], "entailment"), (None, "entailment"), (3, "unknown"), (4, "unknown"),
    ]  # fmt: skip
    assert "nor a list of strings" in records()[2]["error"]
    assert "--hypothesis-column" in records()[3]["error"]


@pytest.mark.parametrize("cell", ['"[""p -> q"", ""p""]"', "\"['p -> q', 'p']\"", '"p -> q\np"'])
def test_a_cell_may_list_premises(cell):
    run(f"premises,conclusion\n{cell},q\n")
    assert [premise["statement"] for premise in records()[0]["premises"]] == ["p -> q", "p"]


def test_a_formula_is_not_split_at_its_dot():
    assert run("premise,hypothesis\nall x. F(x),F(a)\n").labels == {"entailment": 1}


def test_a_text_is_split_where_its_sentences_end():
    sentences = ["Dr. J. Smith paid 2.5 dollars.", "Bob said “Go. Now.”", "Who sings?", "Alice"]
    assert split_sentences(" ".join(sentences)) == sentences


def test_one_sentence_of_a_text_can_be_skipped():
    run("premise,hypothesis\nJohn wlaks. Mary walks.,Mary walks.\n", skip_rejected=True)
    assert (records()[0]["label"], records()[0]["skipped"]) == ("entailment", ["John wlaks."])


def test_a_table_has_each_reading_s_value_and_each_pair_s_model():
    run(INPUTS["ask"][0], "ask", format="csv", model="example:unicorn.toml")
    values = [str(answer.value).lower() for answer in atn.ask("John seeks a unicorn", "example:unicorn.toml")]
    assert [row["value"] for row in rows()] == [*values, ""]
    Path("out").unlink()
    run(INPUTS["compare"][0], "compare", format="csv")
    assert (rows()[0]["verdict"], rows()[0]["true_in_model"]) == ("weaker", "A")
    assert 'walk = ["john"]' in rows()[0]["model"]


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("in.csv", {"task": "prove"}, "unknown task"),
        ("in.csv", {"task": "ask"}, "needs a model"),
        ("in.csv", {"task": "parse", "knowledge": "wordnet"}, "--task parse takes no --knowledge"),
        ("in.csv", {"task": "compare", "skip_rejected": True}, "takes no --skip-rejected"),
        ("in.csv", {"task": "compare"}, "Name other columns with --a-column and --b-column"),
        ("in.csv", {"limit": 1}, "takes no --limit"),
        ("in.csv", {"column": "text"}, "takes no --column; it has --premise-column"),
        ("in.csv", {"knowledge": "wordnet"}, "is for sentences of --grammar english"),
        ("in.csv", {"grammar": "english", "postulates": "missing.toml"}, "missing.toml"),
        ("in.csv", {"axioms": ["John wlaks"]}, "wlaks"),
        ("in.csv", {"keep": ["number"]}, "no header row has the column 'number'"),
        ("in.csv", {"keep": [None]}, "keep must be a string"),
        ("in.csv", {"gold_column": "answer"}, "no header row has the column 'answer'"),
        ("in.jsonl", {"keep": "number"}, "no line has the key 'number' of --keep"),
        ("in.jsonl", {"gold_column": "answer"}, "no line has the key 'answer' of --gold-column"),
    ],
)
def test_a_wrong_call_is_refused_before_any_row(name, options, message):
    with pytest.raises(atn.AtnError, match=message):
        run(PAIRS if name == "in.csv" else lines({"premise": "p", "hypothesis": "p"}), name=name, **options)
    assert not Path("out").exists()


@pytest.mark.parametrize(
    ("options", "message"),
    [({"task": "ask", "keep": "id"}, "written by --task parse"), ({}, r"other options \(--keep id\)")],
)
def test_a_run_is_not_resumed_as_another(options, message):
    run(INPUTS["parse"][0], "parse", keep="id", model="example:unicorn.toml")
    with pytest.raises(atn.FileError, match=message):
        atn.batch("in.csv", "out", model="example:unicorn.toml", **options)


def test_a_record_from_before_the_tasks_is_of_parsing():
    run("Bill walks\n", "parse", "in.txt")
    record = json.loads(Path("out.resume").read_text())
    assert record["input"]["sha256"] == hashlib.sha256(b'["Bill walks", null]\n').hexdigest()
    del record["options"]["task"], record["options"]["keep"]
    Path("out.resume").write_text(json.dumps(record))
    assert atn.batch("in.txt", "out").resumed == 1


def test_only_the_column_that_is_missing_is_asked_for():
    with pytest.raises(atn.FileError, match="has the column 'hypothesis';"):
        run("id,premises\n1,p\n")
