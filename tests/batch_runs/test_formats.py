import csv
import json

import pytest

import atn

SENTENCES = ["John seeks a unicorn", 'Zoë, "Al"\r\nwalks;', "=1+1", "Bill walks"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def table(folder, sentences, **options):
    (folder / "in.jsonl").write_text("".join(json.dumps(sentence) + "\n" for sentence in sentences))
    atn.batch("in.jsonl", "out.csv", format="csv", **options)
    with (folder / "out.csv").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream, strict=True))


def test_a_table_has_a_row_for_each_reading_or_else_for_the_sentence(tmp_path):
    rows = table(tmp_path, [*SENTENCES, 7])
    assert [(row["sentence"], row["outcome"], row["readings"], row["reading"]) for row in rows] == [
        ("John seeks a unicorn", "accepted", "2", "1"),
        ("John seeks a unicorn", "accepted", "2", "2"),
        (SENTENCES[1], "rejected", "0", ""),
        ("'=1+1", "rejected", "0", ""),
        ("Bill walks", "accepted", "1", "1"),
        ("", "unreadable", "0", ""),
    ]
    assert (rows[4]["tree"], rows[4]["formula"], rows[4]["error"]) == ("(S4 Bill walk)", "walk*(b)", "")
    assert rows[2]["error"].startswith("unknown word")


def test_a_table_has_the_probability_of_a_tree(tmp_path):
    (tmp_path / "odds.pcfg").write_text("S -> 'a' [0.25] | 'b' [0.75]")
    assert [row["probability"] for row in table(tmp_path, ["a", "b"], grammar="odds.pcfg")] == ["0.25", "0.75"]


def test_no_cell_is_a_formula_to_a_spreadsheet(tmp_path):
    sentences = ["=A1", "+1", "-1", "@SUM(A1)", "＝1"]
    *rows, negation = table(tmp_path, [*sentences, "Bill does not walk"], notation="nltk")
    assert [row["sentence"] for row in rows] == ["'" + sentence for sentence in sentences]
    assert negation["formula"].startswith("'-walk")


def test_a_table_resumes_from_any_byte(tmp_path):
    table(tmp_path, SENTENCES)
    output = tmp_path / "out.csv"
    whole = output.read_bytes()
    ends = [place + 1 for place, byte in enumerate(whole) if byte in b"\r\n"]
    for size in [*range(0, len(whole), 17), *ends]:
        output.write_bytes(whole[:size] + b"\0" * (size % 2))
        summary = atn.batch("in.jsonl", output, format="csv")
        assert (summary[:6], output.read_bytes()) == ((4, 2, 2, 0, 0, 3), whole)
    assert summary.resumed == 4


@pytest.mark.parametrize(
    ("change", "line"),
    [
        (lambda rows: rows[1:], 1),
        (lambda rows: rows[:2] + rows[3:], 2),
        (lambda rows: [row.replace(b"rejected", b"checked") for row in rows], 4),
        (lambda rows: [*rows, b"my notes"], 8),
    ],
)
def test_an_edited_table_is_refused_and_kept(tmp_path, change, line):
    table(tmp_path, SENTENCES)
    output = tmp_path / "out.csv"
    output.write_bytes(edited := b"".join(change(output.read_bytes().splitlines(keepends=True))))
    with pytest.raises(atn.FileError, match=f"line {line}: this line is not what the run wrote"):
        atn.batch("in.jsonl", output, format="csv")
    assert output.read_bytes() == edited


def test_a_record_without_a_format_is_of_json_lines(tmp_path):
    (tmp_path / "in.txt").write_text("Bill walks")
    atn.batch("in.txt", "out")
    record = json.loads((tmp_path / "out.resume").read_text())
    del record["options"]["format"]
    (tmp_path / "out.resume").write_text(json.dumps(record))
    assert atn.batch("in.txt", "out").resumed == 1
    with pytest.raises(atn.FileError, match=r"other options \(--format json\)"):
        atn.batch("in.txt", "out", format="csv")


def test_an_empty_corpus_gives_the_header_once(tmp_path):
    assert table(tmp_path, []) == table(tmp_path, []) == []
    assert (tmp_path / "out.csv").read_text("utf-8-sig").startswith("sentence,outcome,")


@pytest.mark.parametrize(("format", "noted"), [(None, True), ("json", False), ("csv", False)])
def test_an_output_named_csv_gets_a_note_unless_the_format_is_given(tmp_path, caplog, format, noted):
    (tmp_path / "in.txt").write_text("Bill walks")
    atn.batch("in.txt", "out.CSV", format=format)
    assert ("--format csv" in caplog.text) == noted
    assert (tmp_path / "out.CSV").read_bytes().startswith(b"{") == (format != "csv")


def test_a_tree_too_deep_for_the_json_module_is_written_and_resumed(tmp_path):
    """Python 3.12 stops at about 750 levels."""
    chain = "".join(f"A{level} -> A{level + 1}\n" for level in range(6))
    (tmp_path / "deep.cfg").write_text(f"{chain}A6 -> 'a' A0 | 'b'\n")
    (tmp_path / "in.txt").write_text("a " * 159 + "b")
    for resumed in (0, 1):
        assert atn.batch("in.txt", "out", grammar="deep.cfg", trees=True) == (1, 1, 0, 0, 0, 1, resumed)
    assert (tmp_path / "out").read_text().count('"category": "A3"') == 160
