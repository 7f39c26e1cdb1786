import sqlite3
from contextlib import closing

import pytest

import atn

WORLD = """
CREATE TABLE Man (name); INSERT INTO man VALUES ('John'), ('BILL'), ('Émile');
CREATE TABLE people (name, sex, age); INSERT INTO people VALUES ('Mary', 'f', 90), ('John', 'm', 30);
CREATE VIEW woman AS SELECT name FROM people WHERE sex = 'f';
CREATE TABLE love (lover, loved); INSERT INTO love VALUES ('John', 'Mary'), ('BILL', 'Mary'), ('Émile', NULL);
CREATE TABLE unicorn (name); INSERT INTO unicorn VALUES ('Amalthea');
CREATE TABLE seek (seeker, sought); INSERT INTO seek VALUES ('John', 'Amalthea');
CREATE TABLE walk (name, speed);
CREATE VIEW broken AS SELECT * FROM gone;
"""


def values(sentence, model, **options):
    """In English, that of the preferred reading: to a far-fetched one, Ken is a noun that no database has."""
    readings = "preferred" if options.get("grammar") == "english" else "all"
    return [answer.reason or answer.value for answer in atn.ask(sentence, model, readings=readings, **options)]


@pytest.fixture
def world(database):
    return database(WORLD)


def test_a_word_is_a_table_or_a_view_and_a_name_a_value_in_any_case(world):
    assert values("Bill loves a woman", world) == [True]
    assert values("Is ÉMILE a man?", world, grammar="english") == [True]


def test_a_row_with_null_states_no_fact(world):
    assert [(one.value, one.counterexample) for one in atn.ask("every man loves Mary", world)] == [(False, "Émile")]
    assert values("Which man loves something?", world, grammar="english") == [["BILL", "John"]]


def test_the_query_that_is_shown_gives_the_value(world):
    with closing(sqlite3.connect(world)) as connection:
        for sentence in ("every man loves a woman", "John or Bill loves the woman"):
            for answer in atn.ask(sentence, world):
                assert connection.execute(answer.sql).fetchall() == [(answer.value,)]


def test_a_reading_that_cannot_be_expressed_leaves_the_others_answered(world):
    answers = atn.ask("John seeks a unicorn", world)
    assert [(one.value, one.witness) for one in answers] == [(None, None), (True, "Amalthea")]
    assert "'seek' takes a property" in answers[0].reason
    assert answers.error is None


@pytest.mark.parametrize(
    ("sentence", "cause"),
    [
        ("John will love Mary", "cannot interpret a tense"),
        ("necessarily John loves Mary", "cannot interpret a modality"),
        ("John believes that Bill loves Mary", "'believe-that' takes a property or a proposition"),
        ("John runs", "lacks the word 'run'"),
        ("ninety loves Mary", "lacks the name 'ninety'"),
        ("John walks", "'walk' takes 1 argument here, but its table has 2 columns"),
    ],
)
def test_what_a_database_cannot_answer_is_named(world, sentence, cause):
    answers = atn.ask(sentence, world)
    assert [answer.value for answer in answers] == [None]
    assert cause in str(answers.error)


def test_a_name_that_two_values_spell_is_reported(database, saved):
    path = database("CREATE TABLE walk (name); INSERT INTO walk VALUES ('john'), ('John')")
    assert "could denote 'John' or 'john'" in values("John walks", path)[0]
    assert values("John walks", path, mapping=saved("map.toml", '[names]\njohn = "John"')) == [True]


def test_a_mapping_file_defines_words_and_names(world, saved):
    mapping = saved(
        "map.toml",
        """individuals = "SELECT name FROM man UNION SELECT name FROM woman"
        [names]
        ninety = 90
        [words]
        man = "SELECT name FROM man WHERE name <> 'Émile';  -- the table of the same name"
        date = "WITH ages AS (SELECT name, age FROM people) SELECT * FROM ages"
        """,
    )
    for equivalence in ("semantic", "model"):
        assert values("every man loves Mary", world, mapping=mapping, equivalence=equivalence) == [True]
        assert values("a woman dates ninety", world, mapping=mapping, equivalence=equivalence) == [True]
    assert values("What does John not love?", world, mapping=mapping, grammar="english") == [["BILL", "John", "Émile"]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('[words]\nrun = "SELECT nom FROM man"', "line 2: words.run: .* no such column: nom"),
        ('[words]\nrun = "DELETE FROM man RETURNING name"', "words.run: the database cannot run"),
        ('[words]\nrun = "SELECT name FROM man; DROP TABLE man"', "words.run: the database cannot run"),
        ('[words]\nrun = "SELECT 1) UNION SELECT * FROM (SELECT 2"', "words.run: the database cannot run"),
        ('[words]\nrun = ["John"]', "this must be a query"),
        ('individuals = "SELECT * FROM love"', "must give one column, not 2"),
        ("[names]\njohn = [1]", "names.john: a name denotes a value"),
    ],
)
def test_a_fault_in_a_mapping_file_is_named_and_changes_nothing(world, saved, text, cause):
    before = world.read_bytes()
    with pytest.raises(atn.FileError, match=cause):
        atn.load_model(world, saved("map.toml", text))
    assert world.read_bytes() == before


def test_the_database_cannot_be_written(world):
    with pytest.raises(sqlite3.OperationalError, match="readonly"):
        atn.load_model(world)._connection.rows("DELETE FROM man", lambda units: None)


def test_a_missing_or_damaged_database_is_a_bad_file(tmp_path, saved):
    with pytest.raises(atn.FileError, match="No such file"):
        atn.load_model(tmp_path / "none.sqlite")
    assert not (tmp_path / "none.sqlite").exists()
    with pytest.raises(atn.FileError, match="not a database"):
        atn.load_model(saved("text.db", "no database " * 100))


@pytest.mark.parametrize(
    ("name", "stored"),
    [
        ("İpek", "İPEK"),
        ("Zoë", "Zoe\u0308"),
        ("Strauss", "STRAUẞ"),
        ("Strauß", "strauss"),
        ("Sofia", "Soﬁa"),
        ("Ken", "Ｋｅｎ"),
        ("Οδυσσεύς", "ΟΔΥΣΣΕΎΣ"),
        *[("Ana Lopez", f"Ana{space}Lopez") for space in ("\xa0", "\u202f", "\u3000", "\t", " \u200b", "\u2011")],
    ],
)
def test_a_name_matches_whatever_its_case_its_unicode_form_and_its_spaces(database, name, stored):
    path = database(f"CREATE TABLE sing (who); INSERT INTO sing VALUES ('{stored}'), ('Émile')")
    for model in (path, {"sing": {stored, "Émile"}}):
        assert values(f"{name} sings", model, grammar="english") == [True]


def test_a_letter_in_a_database_is_no_name(database):
    path = database("CREATE TABLE walk (size); INSERT INTO walk VALUES ('m')")
    assert "lacks the name 'mary'" in values("Mary walks", path)[0]
    assert "lacks the name 'mary'" in atn.ask("Mary walks", path, equivalence="model").error.args[0]


def test_a_query_that_never_ends_stops_at_the_work_limit(world, saved):
    endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n WHERE i < 0"
    answers = atn.ask("a man runs", world, mapping=saved("map.toml", f'[words]\nrun = "{endless}"'), max_work=5000)
    assert isinstance(answers.error, atn.LimitError)
    assert not answers.complete


def test_a_loaded_database_sees_later_changes(world):
    with closing(atn.load_model(world)) as loaded, closing(sqlite3.connect(world)) as writer:
        assert "lacks the word" in values("Bill runs", loaded)[0]
        writer.executescript("CREATE TABLE run (name); INSERT INTO run VALUES ('bill')")
        assert values("Bill runs", loaded) == [True]


@pytest.mark.parametrize(
    "sentence",
    ["every man loves a woman", "a man loves every woman", "every man loves a woman or talks", "the man loves a woman"],
)
@pytest.mark.parametrize("views", [False, True])
def test_two_quantifiers_take_work_in_proportion_to_the_rows(tmp_path, sentence, views):
    from benchmarks.database import build

    rows = 3000
    build(tmp_path / "large.db", rows, indexes=not views, views=views)
    assert atn.ask(sentence, tmp_path / "large.db", max_work=4 * rows).error is None


def test_a_union_of_two_types_has_the_same_rows_in_every_query(database):
    mixed = database("""
        CREATE TABLE a (id TEXT); INSERT INTO a VALUES ('x');
        CREATE TABLE b (id INTEGER); INSERT INTO b VALUES (1);
        CREATE VIEW joined AS SELECT id FROM a UNION SELECT id FROM b;
        CREATE VIEW book AS SELECT id FROM joined;
        CREATE TABLE fall (id); INSERT INTO fall VALUES (1), ('1');
    """)
    books = values("What is a book?", mixed, grammar="english")[0]
    assert values("Which book falls?", mixed, grammar="english") == [[book for book in books if book != "x"]]


def test_a_collation_does_not_make_two_values_one(database):
    shop = database("""
        CREATE TABLE customer (name TEXT COLLATE NOCASE); INSERT INTO customer VALUES ('Ann'), ('Bob');
        CREATE TABLE book (id); INSERT INTO book VALUES ('Emma'), ('Ulysses');
        CREATE TABLE buy (who, what); INSERT INTO buy VALUES ('ann', 'Emma'), ('Bob', 'Ulysses');
    """)
    assert values("Which customer buys a book?", shop, grammar="english") == [["Bob"]]
    assert values("Which book does a customer buy?", shop, grammar="english") == [["Ulysses"]]


@pytest.mark.parametrize("options", [{}, {"equivalence": "model"}])
def test_a_number_is_not_the_text_that_spells_it(database, options):
    shop = database("""
        CREATE TABLE customer (name TEXT); INSERT INTO customer VALUES ('Bob');
        CREATE TABLE "order" (id INTEGER); INSERT INTO "order" VALUES (1);
        CREATE TABLE place (who TEXT, what TEXT); INSERT INTO place VALUES ('Bob', '1');
    """)
    assert values("Bob places an order", shop, grammar="english", **options) == [False]
