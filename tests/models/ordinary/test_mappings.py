import tomllib
from pathlib import Path

import pytest

import atn
from atn.models.mappings import Mapping

HERE = Path(__file__).parent
LAND = """
CREATE TABLE area (area_name, size); INSERT INTO area VALUES ('avon', 10), ('moor', 30), ('vale', 20);
CREATE TABLE stream (stream_name, length, through);
INSERT INTO stream VALUES ('avon', 90, 'avon'), ('avon', 90, 'vale'), ('wye', 40, 'vale');
CREATE TABLE town (town_name, population, area_name);
INSERT INTO town VALUES ('newton', 500, 'avon'), ('newton', 70, 'moor'), ('vale', 9, 'moor');
"""
WORDS = """version = 2
prefer = ["area", "town"]
[names]
"the moors" = "moor"
[sorts.area]
nouns = ["county", "shire"]
called = "area_name"
columns.size = { kind = "number", nouns = "size", more = "large", less = "small" }
[sorts.river]
table = "stream"
key = ["stream_name"]
called = ["stream_name"]
columns.length = { kind = "number", nouns = "length", more = "long", thresholds = { major = "> 50" } }
columns.through = { to = "area", on = "area_name", verbs = ["flow through"] }
[sorts.town]
called = ["town_name"]
shared = "all"
columns.population = { kind = "number", nouns = ["population", "size"], counts = "people", inverse = "live in" }
columns.area_name = { to = "area", on = "area_name" }
"""
ANSWERS = {
    "What is the largest shire?": ["moor"],
    "How many rivers are there?": 2,
    "What is the total length of the rivers?": 130,
    "Which counties does the major river flow through?": ["avon", "vale"],
    "Which rivers do not flow through avon?": ["wye"],
    "Which river flows through the most counties?": ["avon"],
    "How long is avon?": [90],
    "What is the size of vale?": [20],
    "What is the size of the town of vale?": [9],
    "Where is newton?": ["avon", "moor"],
    "How many people live in newton?": [70, 500],
    "How many people live in newton moor?": 70,
    "How many people live in the moors?": 79,
}


def test_a_mapping_gives_measures_synonyms_thresholds_keys_and_shared_names(database, saved):
    land = atn.load_model(database(LAND), saved("land.toml", WORDS))
    assert {question: atn.ask(question, land)[0].value for question in ANSWERS} == ANSWERS


@pytest.mark.parametrize("name", ["firm", "shop", "school"])
def test_the_printed_mapping_reads_back_as_the_same_schema(saved, name):
    printed = atn.mapping(HERE / f"{name}.sql")
    assert atn.mapping(HERE / f"{name}.sql", saved("again.toml", printed)) == printed


def test_the_printed_mapping_can_be_corrected_and_passed_back(saved):
    printed = atn.mapping(HERE / "firm.sql")
    link = tomllib.loads(printed)["sorts"]["employees"]["columns"]["manager_id"]
    assert (link["to"], link["on"], link["inverse"]) == ("employees", "id", ["manage"])
    corrected = saved("firm.toml", printed.replace('["manage"]', '["manage", "oversee"]'))
    assert atn.ask("Who oversees Bob?", HERE / "firm.sql", mapping=corrected)[0].value == ["Alice Ash"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("version = 2", "version = 3", "reads version 1 or 2, not 3"),
        ("version = 2", "", "prefer needs version = 2"),
        ('"stream"', '"streem"', "line 9: sorts.river: the database has no table 'streem'; did you mean 'stream'"),
        ("columns.size", "columns.sise", "there is no column 'sise'; did you mean 'size'"),
        ('to = "area", on = "area_name" }', 'to = "areas", on = "area_name" }', "there is no sort 'areas'"),
        (', on = "area_name" }', " }", "a link needs `to`, a sort, and `on`"),
        ("called = ", "caled = ", "there is no key 'caled'; did you mean 'called'"),
        ('"all"', '"any"', "there is no choice 'any'"),
        ('nouns = "size"', "nouns = 3", "must be a list of words"),
        ("> 50", "50", "must be a sign and a value"),
        ("> 50", "> fifty", "'fifty' is no number"),
        ('table = "stream"', 'query = "DELETE FROM stream"', "the database cannot run this query"),
        ('shared = "all"', 'key = "town_name"', "rows with the same key differ in 'population'"),
    ],
)
def test_a_fault_in_a_mapping_is_named(database, saved, old, new, cause):
    with pytest.raises(atn.FileError, match=cause):
        atn.load_model(database(LAND), saved("land.toml", WORDS.replace(old, new)))


def test_only_a_database_has_a_mapping():
    with pytest.raises(atn.UsageError, match="only a database has a mapping"):
        atn.mapping("example:unicorn.toml")


def test_the_mapping_of_geography_is_well_formed():
    assert Mapping("example:geography.toml").schema.sorts["river"].key == ("river_name",)
