import io

import pytest

from atn import FileError
from atn.batch_runs.sources import CorpusItem, read_entries
from atn.batch_runs.tasks import TASKS


def entries(name, text, column=None):
    columns = TASKS["parse"].columns_for([], {"column": column})
    return list(read_entries(io.BytesIO(text.encode() if isinstance(text, str) else text), name, columns))


@pytest.mark.parametrize(
    ("name", "column", "text"),
    [
        ("a.txt", None, " Bill walks \r\n\r\nZoë, too"),
        ("a.csv", None, 'id,Sentence\n1,Bill walks\n,\n2,"Zoë, too"'),
        ("a.CSV", "English Text", "Week 3;\n\nid;english_text\n1;Bill walks\n2;Zoë, too".encode("cp1252")),
        ("a.tsv", None, "sentence\nBill walks\nZoë, too"),
        ("a.txt", None, "Week 3\r\nid\tsentence\r\n1\tBill walks\r\n2\tZoë, too".encode("utf-16")),
        ("a.txt", "text", "text\nBill walks\nZoë, too"),
        ("a.jsonl", None, '{"id": 1, "Sentence": "Bill walks"}\n\n"Zoe\\u0308, too"'),
        ("standard input", "text", '{"text": "Bill walks", "Text": 1}\n{"text": "Zoë, too"}'),
    ],
)
def test_every_kind_of_input_gives_the_same_sentences(name, column, text):
    assert entries(name, text, column) == [CorpusItem({"sentence": "Bill walks"}), CorpusItem({"sentence": "Zoë, too"})]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.txt", "one\nt\0wo\nthree", "zero byte"),
        ("a.txt", "one\nМаша идёт\nthree".encode("cp1251"), "neither UTF-8 nor Windows-1252"),
        ("a.csv", "sentence,id\nif so, go,2\nthree,3", "more cells"),
        ("a.csv", 'sentence,id\n"two,2\nthree,3', "quoted cell"),
        ("a.jsonl", '"one"\n{"sentence": "tw\n"three"', "not JSON"),
        ("a.jsonl", '"one"\n{"sentence": null}\n"three"', "not a string"),
        ("a.jsonl", '"one"\n{"text": "two"}\n"three"', "found 'text'"),
        ("a.jsonl", '"one"\n' + "[" * 3000 + '\n"three"', "JSON"),
    ],
    ids=range(8),
)
def test_a_bad_line_is_one_entry_with_its_place_and_cause(name, text, cause):
    *_, bad, last = entries(name, text)
    assert bad.fault.startswith("line 2 of the input: ")
    assert cause in bad.fault
    assert last == CorpusItem({"sentence": "three"})


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.csv", "id,text\n1,Bill walks", "line 1 has 'id', 'text'. Name the column of sentences with --column"),
        ("a.jsonl", '{"text": "a"}\n{"text": "b"}', "found 'text'; name the right one with --column"),
        ("a.json", '[\n  "Bill walks"\n]', "one JSON value on many lines"),
        ("a.json", '["Bill walks"]', "not an array"),
        ("a.jsonl", '[{"sentence": "a"},\n{"sentence": "b"}]', "not JSON"),
    ],
)
def test_an_input_with_no_sentences_where_they_should_be_is_refused(name, text, message):
    with pytest.raises(FileError, match=message):
        entries(name, text)
