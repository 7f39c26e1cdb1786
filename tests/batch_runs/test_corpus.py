import json
import tracemalloc

import pytest

import atn
from atn.batch_runs import tasks

HARD = " and ".join(["a man loves every woman"] * 2)
SENTENCES = f"John seeks a unicorn\nBill wlaks\n{HARD}\n{'Bill ' * 300}\n=Zoë\u2028<b>\nBill walks\n"


@pytest.fixture
def source(tmp_path):
    (tmp_path / "in.txt").write_text(SENTENCES, "utf-8")
    return tmp_path / "in.txt"


@pytest.mark.parametrize(
    "flags", [["--max-work", 2000], ["--limit", 1, "--notation", "latex", "--trees", "--steps", "--types", "bennett"]]
)
def test_the_output_is_that_of_atn_parse(cli, source, flags):
    parsed = cli("parse", "--format", "json", *flags, stdin=SENTENCES)
    done = cli("batch", "-", "--output", source.with_name("out"), *flags, stdin=SENTENCES)
    assert source.with_name("out").read_text("utf-8") == parsed.stdout
    assert (done.returncode, done.stdout) == (3, "")
    assert done.stderr.startswith("6 sentences: ")


def test_bad_and_over_budget_sentences_are_counted_and_stop_nothing(source):
    summary = atn.batch(source, source.with_name("out"), max_work=2000)
    assert (summary.sentences, summary.accepted, summary.rejected, summary.stopped) == (6, 2, 2, 2)


def test_an_unreadable_line_is_reported_when_resuming_too(cli, tmp_path):
    (tmp_path / "in.jsonl").write_text('{"sentence": \n"Bill walks"\n')
    assert atn.batch(tmp_path / "in.jsonl", tmp_path / "out")[:4] == (2, 1, 0, 1)
    done = cli("batch", "in.jsonl", "--output", "out", cwd=tmp_path)
    assert done.returncode == 1
    assert done.stderr.endswith("1 line of the input; the output gives each cause.\nThe output was complete already.\n")


def test_a_bug_costs_one_sentence(source, monkeypatch):
    real = tasks.parse
    monkeypatch.setattr(tasks, "parse", lambda text, **options: 1 / 0 if text == HARD else real(text, **options))
    assert atn.batch(source, source.with_name("out")).accepted == 2
    record = json.loads(source.with_name("out").read_bytes().splitlines()[2])
    assert (record["complete"], record["error"][:33]) == (False, "internal error: ZeroDivisionError")


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"jobs": 0}, "jobs must be"),
        ({"jobs": 2, "scheduler": "tcp://127.0.0.1:0"}, "give one of them"),
        ({"scheduler": "smoke://127.0.0.1:0"}, "unknown address scheme"),
        ({"scheduler": "127.0.0.1"}, "missing port"),
        ({"category": "NP"}, "no category 'NP'"),
        ({"format": "xlsx"}, "unknown format"),
        ({"format": "csv", "trees": True}, "no room for --trees"),
        ({"notation": "runes"}, "unknown notation"),
        ({"equivalence": hash}, "equivalence cannot be"),
        ({"column": "text"}, "no header row has the column 'text'"),
        ({"lexicon": "missing.csv"}, "missing.csv"),
        ({"input": "missing.txt"}, "missing.txt: No such file"),
        ({"output": "missing/out"}, "missing/out: No such file"),
        ({"output": "in.txt"}, "the file exists"),
        ({"output": "."}, "ordinary file"),
        ({"output": "-"}, "must be a file"),
    ],
)
def test_a_wrong_call_changes_no_file(source, monkeypatch, keywords, message):
    monkeypatch.chdir(source.parent)
    with pytest.raises(atn.AtnError, match=message):
        atn.batch(**{"input": "in.txt", "output": "out", **keywords})
    assert [(file.name, file.read_text("utf-8")) for file in source.parent.iterdir()] == [("in.txt", SENTENCES)]


def test_memory_does_not_grow_with_the_corpus(tmp_path):
    def peak(size):
        (tmp_path / "in.jsonl").write_text('"Bill walks"\n' + f'{{"other": "{"x" * 500}"}}\n' * size)
        tracemalloc.start()
        try:
            assert atn.batch(tmp_path / "in.jsonl", tmp_path / f"out{size}").unreadable == size
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    small = peak(400)
    assert peak(2400) < small + 100_000
