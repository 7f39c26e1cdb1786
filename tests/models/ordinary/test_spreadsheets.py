import logging

import pytest

import atn

CLEAN = "Name,Price,Added Date,Sold\nZoë,1200,2024-04-18,1\nBolt,5.5,2023-12-01,0\nNut,,2022-01-31,1\n"
HEAD = "Name,Price,Added Date,Sold\n"
SAVED = {
    "signs": HEAD + 'Zoë,"$1,200",4/18/2024,Yes\nBolt,$5.50,12/1/2023,No\nNut,n/a,1/31/2022,yes\n',
    "German": HEAD.replace(",", ";") + "Zoë;1.200 €;18.04.2024;TRUE\nBolt;5,50 €;1.12.23;FALSE\nNut;;31.1.22;TRUE\n",
    "tabs": HEAD.replace(",", "\t") + "Zoë\t1 200\t18 April 2024\ty\nBolt\t5.5\tDec 1, 2023\tn\nNut\t-\t31-Jan-22\ty\n",
    "title and total": "Parts, 2024,,\n,,,\n" + CLEAN + ",,,\nTotal,1205.5,,\n",
    "an index": "," + HEAD + "0, Zoë ,1200,2024-04-18,1\n1,Bolt,5.5,2023-12-01,0\n2,Nut,,2022-01-31,1\n",
}
QUESTIONS = {
    "What is the total price?": 1205.5,
    "Which parts are sold?": ["Nut", "Zoë"],
    "Which parts were added after 2023-06-01?": ["Bolt", "Zoë"],
    "How many parts are there?": 3,
}


def value(question, path):
    answer = atn.ask(question, path, readings="preferred")[0]
    return answer.reason or answer.value


@pytest.mark.parametrize("text", [CLEAN, *SAVED.values()], ids=["clean", *SAVED])
def test_a_table_reads_alike_however_it_was_saved(saved, text):
    parts = atn.load_model(saved("parts.csv", text))
    assert {question: value(question, parts) for question in QUESTIONS} == QUESTIONS


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_table_reads_alike_in_any_encoding(tmp_path, encoding):
    (path := tmp_path / "parts.csv").write_bytes(CLEAN.replace("\n", "\r\n").encode(encoding))
    assert value("What is the price of Zoë?", path) == [1200]


def test_a_folder_is_a_database_whose_keys_are_found_by_their_names(saved, tmp_path):
    saved("Bands.csv", "id,name,labels\n1,Low Tide,2\n2,Moth,1\n")
    saved("albums.tsv", "title\tband_id\tlabel\nSalt\t1\tDune\nWing\t2\tDune\nFoam\t1\tPeak\n")
    saved("labels.csv", "id,name,city\n1,Dune,Oslo\n2,Peak,Bern\n")
    saved("~$albums.csv", "\0")
    assert value("List the albums by Low Tide.", tmp_path) == ["Foam", "Salt"]
    assert value("What is the city of the label of Wing?", tmp_path) == ["Oslo"]
    assert value("How many labels does Low Tide have?", tmp_path) == 2


def test_a_code_keeps_its_zeros_and_a_category_has_one_case(saved):
    path = saved("shops.csv", "name,zip,kind\nAda,02134,Cafe\nBea,10001,cafe\nCy,10002,bar\n")
    assert value("What is the zip of Ada?", path) == ["02134"]
    assert value("How many kinds are there?", path) == 2


@pytest.mark.parametrize(
    ("cells", "note"),
    [
        (["01/02/2024", "03/04/2024", ""], "line 2: '01/02/2024' can be read in two ways"),
        (["5", "about 6", "7"], "line 3: 'about 6' is not of the type of the other cells"),
        (["$5", "€6", "$7"], "mixes dollar and euro"),
    ],
)
def test_a_doubtful_column_is_named_and_is_never_compared(saved, caplog, cells, note):
    rows = "".join(f"{name},{cell}\n" for name, cell in zip(["Ax", "Bolt", "Cog"], cells, strict=True))
    with caplog.at_level(logging.WARNING, "atn"):
        assert "no meaning" in value("Which part has the highest mark?", saved("parts.csv", "name,mark\n" + rows))
    assert note in caplog.text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "the file is empty"),
        ("Bolt,5\nNut,6\n", "line 1: '5' is no heading"),
        ("name,price,Price\nBolt,5,6\n", "more than one column is called 'price'"),
        ("name,price\nBolt,5\nNut,1,200\nCog,7\n", "line 3: the row has more cells"),
    ],
)
def test_a_fault_in_a_table_has_its_line(saved, text, cause):
    with pytest.raises(atn.FileError, match=cause):
        atn.load_model(saved("parts.csv", text))


def test_a_folder_needs_a_table_and_a_table_needs_english(saved, tmp_path):
    with pytest.raises(atn.FileError, match="this one has none"):
        atn.load_model(tmp_path)
    with pytest.raises(atn.UsageError, match="--grammar english"):
        atn.ask("John walks", saved("parts.csv", CLEAN), grammar="ptq")


def test_a_value_that_two_tables_have_in_a_like_column_is_the_subjects_own(tmp_path):
    (tmp_path / "shops.csv").write_text("id,name,city\n1,Acme,Leeds\n2,Bolt,York\n")
    (tmp_path / "clerks.csv").write_text("id,name,city,shop_id\n1,Ann,York,1\n2,Bob,Leeds,2\n")
    assert atn.ask("Which shops are in Leeds?", tmp_path)[0].value == ["Acme"]
    assert atn.ask("Which clerks are in Leeds?", tmp_path)[0].value == ["Bob"]
