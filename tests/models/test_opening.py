"""A script or a file gives the database that SQLite itself would see."""

import os
import shutil
import sqlite3
import sys
from contextlib import closing, contextmanager
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

import pytest

import atn
from atn.models.connections import uri

WALK = "CREATE TABLE walk (who); INSERT INTO walk VALUES ('John');\n"


def value(sentence, model, **options):
    answer = atn.ask(sentence, model, grammar="english", **options)[0]
    return answer.reason or answer.value


@pytest.mark.parametrize(
    ("script", "walkers"),
    [
        (
            "PRAGMA foreign_keys = ON; CREATE TABLE man (name PRIMARY KEY); INSERT INTO man VALUES ('Al'), ('Bo');"
            "CREATE TABLE walk (who REFERENCES man ON DELETE CASCADE); INSERT INTO walk VALUES ('Al'), ('Bo');"
            "DELETE FROM man WHERE name = 'Al'",
            ["Bo"],
        ),
        (WALK + "VACUUM; ANALYZE; REINDEX; PRAGMA optimize; PRAGMA journal_mode = WAL;", ["John"]),
        ("PRAGMA page_size = 512; PRAGMA encoding = 'UTF-16le';" + WALK, ["John"]),
        (WALK + "PRAGMA case_sensitive_like = ON; DELETE FROM walk WHERE who LIKE 'j%';", ["John"]),
        (WALK + "CREATE TEMP TABLE walk (who); INSERT INTO walk VALUES ('Al');", ["John"]),
        (WALK + "BEGIN; INSERT INTO walk VALUES ('Al');", ["John"]),
        (
            WALK + "ATTACH ':memory:' AS m; CREATE TABLE m.t AS SELECT 'Al'; INSERT INTO walk SELECT * FROM t",
            ["Al", "John"],
        ),
        (f".headers on\n# it's\n{WALK}.mode box\n.quit\nDROP TABLE walk;", ["John"]),
        (
            WALK + "CREATE TRIGGER t AFTER DELETE ON walk BEGIN SELECT 1; INSERT INTO walk VALUES ('a;\n.b'); END;"
            "/* it's; */ DELETE -- it's;\nFROM [walk];;",
            ["a;\n.b"],
        ),
    ],
)
def test_a_script_gives_the_database_that_sqlite3_would_make(saved, script, walkers):
    assert value("What walks?", saved("world.sql", script)) == walkers


def test_the_settings_of_a_script_end_with_it(saved):
    script = WALK + "PRAGMA case_sensitive_like = ON; PRAGMA hard_heap_limit = 1000;"
    assert value("John walks", saved("world.sql", script)) is True


def test_a_transaction_that_is_undone_gets_a_note(saved, caplog):
    atn.load_model(saved("cut.sql", "BEGIN;" + WALK))
    assert "no COMMIT" in caplog.text


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("ATTACH '{}' AS other;", "it may not reach another file"),
        ("ATTACH '' || '{}' AS other;", "it may not reach another file"),
        ("VACUUM INTO '{}';", "it may not reach another file"),
        (".save {}", ".save is not SQL"),
        ("INSERT INTO run VALUES (1);", "no such table: run"),
        ("INSERT INTO walk VALUES ('Al);", "unrecognized token"),
    ],
)
def test_a_script_reaches_no_file_and_its_fault_has_a_line(saved, tmp_path, statement, cause):
    with pytest.raises(atn.FileError, match=f"line 3: SQLite cannot run this script: {cause}"):
        atn.load_model(saved("other.sql", WALK + "-- Next\n" + statement.format(tmp_path / "other.db")))
    assert not (tmp_path / "other.db").exists()


def dump(connection):
    """As the .dump of sqlite3 writes it: a virtual table is put straight into the schema, beside its shadow tables."""
    yield "PRAGMA foreign_keys=OFF; BEGIN TRANSACTION; PRAGMA writable_schema=ON;"
    for name, sql in connection.execute("SELECT name, sql FROM sqlite_master WHERE type = 'table'").fetchall():
        if "VIRTUAL" in sql:
            yield f"INSERT INTO sqlite_master VALUES ('table', '{name}', '{name}', 0, '{sql}');"
            continue
        yield sql + ";"
        for row in connection.execute(f"SELECT * FROM {name}").fetchall():
            values = [connection.execute("SELECT quote(?)", [cell]).fetchone()[0] for cell in row]
            yield f"INSERT INTO {name} VALUES ({', '.join(values)});"
    yield "PRAGMA writable_schema=OFF; COMMIT;"


@pytest.mark.parametrize("module", ["fts3", "fts4", "fts5"])
def test_a_full_text_table_is_a_word_and_its_index_holds_no_individuals(database, saved, module):
    script = WALK + f"CREATE VIRTUAL TABLE run USING {module}(who); INSERT INTO run VALUES ('Bill');"
    with closing(sqlite3.connect(file := database(script))) as connection:
        dumped = "\n".join(dump(connection))
    for model in (file, saved("made.sql", script), saved("dumped.sql", dumped)):
        assert value("What does not walk?", model) == value("What runs?", model) == ["Bill"]


def test_a_table_that_is_only_named_like_a_shadow_holds_individuals(database):
    model = database(WALK + "CREATE VIRTUAL TABLE box USING rtree(id, a, b); CREATE TABLE box_data AS SELECT 'Al';")
    assert value("What does not walk?", model) == ["Al"]


def test_a_blob_is_an_individual_that_no_name_spells(database, cli):
    model = database(WALK + "CREATE TABLE run (who); INSERT INTO run VALUES (x'00ff'), (CAST('Al' AS BLOB))")
    for options in (["--format", "json"], ["--equivalence", "model"], ["--show-sql"]):
        done = cli("ask", "--grammar", "english", "--model", model, *options, stdin="What runs?\nEverything walks")
        assert (done.returncode, done.stdout.count("X'00ff'")) == (0, 2)
    assert "lacks the name" in value("Al runs", model)


def test_an_unknown_collation_is_done_without_or_named(tmp_path):
    with closing(sqlite3.connect(model := tmp_path / "phone.db")) as connection:
        connection.create_collation("backwards", lambda one, other: (one < other) - (one > other))
        connection.executescript(
            "CREATE TABLE walk (who COLLATE backwards PRIMARY KEY); INSERT INTO walk VALUES ('Al'), ('Bo'), ('Cy');"
        )
        assert [value(sentence, model) for sentence in ("Al walks", "Cy walks", "Everything walks")] == [True] * 3
        connection.executescript("CREATE TABLE run (who COLLATE backwards PRIMARY KEY) WITHOUT ROWID")
    assert value("Al walks", model) is True
    assert "collation 'backwards'" in value("Al runs", model)
    assert "collation 'backwards'" in value("Everything walks", model)


@contextmanager
def read_only(folder):
    """Permissions do not bind root, so it becomes nobody for the while."""
    user = os.geteuid()
    folder.chmod(0o555)
    os.seteuid(user or 65534)
    try:
        yield
    finally:
        os.seteuid(user)
        folder.chmod(0o755)


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions")
@pytest.mark.parametrize("with_log", [False, True])
def test_a_database_in_wal_mode_opens_in_a_read_only_folder(database, with_log):
    source = database("PRAGMA journal_mode = WAL;" + WALK)
    assert value("What walks?", source) == ["John"]
    with TemporaryDirectory() as folder, closing(sqlite3.connect(source, isolation_level=None)) as writer:
        writer.execute("INSERT INTO walk VALUES ('Al')")
        for ending in ["", "-wal"][: 1 + with_log]:
            shutil.copy(f"{source}{ending}", f"{folder}/copy.db{ending}")
        with read_only(Path(folder)):
            model = atn.load_model(f"{folder}/copy.db")
            assert value("What walks?", model) == ["Al"] * with_log + ["John"]
        with closing(model), closing(sqlite3.connect(f"{folder}/copy.db", isolation_level=None)) as owner:
            owner.execute("INSERT INTO walk VALUES ('Zed')")
            assert value("Zed walks", model) is True


def test_a_windows_path_makes_a_uri_without_a_host():
    assert uri(PureWindowsPath(r"\\server\share\a b#.db")) == "file:////server/share/a%20b%23.db"
    assert uri(PureWindowsPath(r"C:\data\é.db")) == "file:///C:/data/%C3%A9.db"
