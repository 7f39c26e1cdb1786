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
    table = [row for row in table if not any(separator in cell and "\n" in cell for cell in row)]  # These may be rows.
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


def sentences(text):
    return [row.fault.partition(",")[0] if row.fault else row.cells["sentence"] for row in rows(text, "sentence")]


@pytest.mark.parametrize(
    "text",
    [
        'id\tsentence\n1\t"Hello, said Kim.\n2\tBill walks\n3\tGoodbye."',
        'sentence\tby\n"Hello, said Kim.\tKim\n\nBill walks\tLee\nGoodbye."\tKim',
        'id\tsentence\tremark\ns1\t"Hello, said Kim.\ns2\tBill walks\teasy\ns3\tGoodbye."',
    ],
)
def test_a_quotation_that_spans_rows_of_a_tsv_is_text(text):
    assert sentences(text) == ['"Hello, said Kim.', "Bill walks", 'Goodbye."']


@pytest.mark.parametrize(
    "text",
    [
        'id,sentence\n1,"Hello, said Kim.\n2,Bill walks\n3,Goodbye."',
        'sentence;by\n"Hello;Kim\nBill walks;Lee\nGoodbye.";Kim',
        'sentence\tby\n"Hello\tKim\nBill walks\nGoodbye."\tKim',
        'sentence\n"Hello, said Kim.\nBill walks\nGoodbye."',
        'sentence\n"Hello\nBill walks\nGoodbye."',
    ],
)
def test_lines_that_could_be_one_row_or_several_get_a_message(text):
    assert sentences(text) == ["a quotation runs from here to line 4", "Bill walks", 'Goodbye."']


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("columns", [["sentence"], ["id", "sentence"], ["sentence", "id"], ["id", "sentence", "n"]])
@pytest.mark.parametrize("cell", ["John loves\nMary", "If so, then,\nwell, go;\n\nnow, Kim", 'a\tb\n"c"'])
def test_a_cell_with_line_breaks_is_read_as_a_spreadsheet_saved_it(separator, columns, cell):
    if (separator, columns[0], cell[1]) == ("\t", "sentence", "\t") and columns[1:]:
        cell = cell.replace("\t", " ")  # With that tab, each line would be a whole row.
    saved = io.StringIO()
    row = [cell if column == "sentence" else 1 for column in columns]
    csv.writer(saved, delimiter=separator, lineterminator="\n").writerows([columns, row, row])
    assert sentences(saved.getvalue()) == [cell, cell]


@pytest.mark.parametrize(
    "text",
    [
        "id,text,unit\n1,Bill walks,sentence\n2,Mary runs,sentence",
        "Title\n\nid,text,unit\n1,a man,phrase\n\n2,Mary runs,Sentence",
        ",text,unit\n0,Bill walks,sentence",
        "text;unit\nBill walks;sentence\na man;phrase",
        "id\ttext\n1\tA word, sentence, or phrase",
        "text\nBill walks\nsentence\nMary runs",
        "text\nBill walks\nA word, sentence, or phrase",
    ],
)
def test_a_row_of_data_is_not_taken_for_the_header(text):
    with pytest.raises(FileError, match=r"no header row has the column 'sentence'; line \d has"):
        sentences(text)


@pytest.mark.parametrize(
    "text",
    [
        "Examples, spring term\nsentence,remark\nBill walks,easy",
        "Author,Kim\nid,sentence\n1,Bill walks",
        "Author,Kim\n\nsentence,remark\nBill walks,easy",
        "Exported,2024-05-01\nsentence,remark\nBill walks,easy",
        "Examples\nsentence\nBill walks",
        "Examples\n\nsentence\nBill walks",
        "sentence\nBill walks\nsentence\n Sentence ",
        "sentence,\nBill walks,\nsentence",
    ],
)
def test_titles_and_repeated_headers_are_no_sentences(text):
    assert sentences(text) == ["Bill walks"]
