import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from atn import FileError
from atn.tables import read_table, scan_table


def rows(text, *required):
    return list(scan_table(text.split("\n"), "t.csv", required or ["word", "category"]))


@pytest.mark.parametrize(
    "text",
    [
        "word,category\ncat,CN\nrun,IV",
        "word;category\ncat;CN\nrun;IV\n",
        "word\tcategory\ncat\tCN\nrun\tIV",
        "word|category\ncat|CN\nrun|IV",
        "sep=;\nword;category\ncat;CN\nrun;IV",
        "My words, spring term;;\n;;\nWORD; Category ;\n\ncat ;CN;\n;;\n  \nrun; IV;\n;;\n",
        '"category", "word" \n"CN" , "cat"\nIV,run',
        'A 12" title\n"open\nword,category\ncat,CN\nword,category\nrun,IV',
        "```csv\nword,category\ncat,CN\nrun,IV\n```",
        "word,category,\ncat,CN,a remark with no heading\nrun,IV,",
        ",word,category\n0,cat,CN\n1,run,IV",
    ],
)
def test_a_table_reads_the_same_however_it_is_saved(text):
    assert [(row.cells, row.fault) for row in rows(text)] == [
        ({"word": "cat", "category": "CN"}, None),
        ({"word": "run", "category": "IV"}, None),
    ]


@given(
    st.lists(st.tuples(st.text('ab,;\t"\n |'), st.text('ab,;\t"\n |'))),
    st.sampled_from(",;\t|"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_what_a_csv_writer_wrote_is_read_back(table, separator, quoting):
    saved = io.StringIO()
    csv.writer(saved, delimiter=separator, quoting=quoting, lineterminator="\n").writerows([("x", "y"), *table])
    trimmed = [(x.strip(), y.strip(), None) for x, y in table if x.strip() or y.strip()]
    assert [(*row.cells.values(), row.fault) for row in rows(saved.getvalue(), "x")] == trimmed


def test_rows_know_their_lines_and_have_the_optional_columns(tmp_path):
    (tmp_path / "t.csv").write_text('Title\nWord,Past-Tense\n"two\nlines"\n\nrun,ran\n', "utf-16")
    assert [row[:2] for row in read_table(tmp_path / "t.csv", ["word"], ["past tense", "gender"])] == [
        (3, {"word": "two\nlines", "past_tense": "", "gender": ""}),
        (6, {"word": "run", "past_tense": "ran", "gender": ""}),
    ]


def test_a_title_that_is_the_name_of_the_column_is_not_the_header():
    assert [row.cells["text"] for row in rows("Text\nid,text\n1,Bill walks", "text")] == ["Bill walks"]


def test_punctuation_in_a_lone_column_is_text():
    found = rows('text\nIf so, go; now\n"a, b"\n"Go," he said', "text")
    assert [row.cells["text"] for row in found] == ["If so, go; now", "a, b", '"Go," he said']


def test_an_open_quotation_mark_spoils_only_its_own_row():
    found = rows('word,category\n"cat,CN\ndog,CN\n"fox",CN\n"owl,CN\nrun,IV')
    assert [(row.line, bool(row.fault)) for row in found] == [(2, True), (3, False), (4, False), (5, True), (6, False)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the file is empty; it needs a header row with 'word', 'category'"),
        ("Title\nword;kind\ncat;CN", "no header row has the column 'category'; line 2 has 'word', 'kind'"),
        ("word,category,Word\n", "line 1: more than one column is called 'word'"),
        ("word,category,\nbig, bad,CN,", "line 2: the row has more cells than the 2 headings of line 1"),
        ('word,category\n"cat,CN', "line 2: a quoted cell does not end"),
    ],
)
def test_an_ambiguous_table_is_refused_with_the_cause(text, message, tmp_path):
    (tmp_path / "t.csv").write_text(text)
    with pytest.raises(FileError, match=message):
        list(read_table(tmp_path / "t.csv", ["word", "category"]))
