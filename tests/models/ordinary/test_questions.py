"""Questions to ordinary databases. Each expected value is worked out from the rows of the scripts beside this file."""

import sqlite3
from contextlib import closing
from functools import cache
from pathlib import Path

import pytest

import atn
from atn.reasoning import enquiring

HERE = Path(__file__).parent
ALICE, BOB, ZOE, SAM = "Alice Ash", "Bob Birch", "Zoë Cedar", "Sam Elm"

ANSWERS = {
    "firm": {
        "Does Alice manage Bob?": True,
        "Does Bob manage Alice?": False,
        "WHO MANAGES ZOË": [ALICE],
        "How many employees are there?": 5,
        "List the engineers.": [BOB, SAM, ZOE],
        "Show me the employees named Sam.": [SAM, SAM],
        "employees in Research": [ALICE, BOB, ZOE],
        "What is the hometown of Birch's manager?": ["Bath"],
        "What is the salary of the analyst named Sam Elm?": [40],
        "Who is the head of Bob's department?": [ALICE],
        "Which employees work on only urgent projects?": [BOB, SAM, ZOE],
        "Who is the head of Sales?": [SAM],
        "Which employees are in Lyon?": [SAM, SAM],
        "Which employees are managers?": [ALICE, SAM],
        "Who is inactive?": [ZOE],
        "Who works on every urgent project?": [BOB],
        "Who works on the urgent projects?": [BOB, SAM, ZOE],
        "Who works on Beacon and Kestrel?": [BOB],
        "Who works on two projects?": [BOB],
        "Which project has no employees?": ["Mosaic"],
        "What are the budgets of Sales and Legal?": [100, 300],
        "What is the total salary of the engineers?": 200,
        "What is the total budget of the projects that Bob works on?": 70,
        "What is the average age?": 44.5,
        "Which department has the most employees?": ["Research"],
        "Which department has the fewest employees?": ["Legal"],
        "Which department has the highest average salary?": ["Research"],
        "Which departments have a total salary under 200?": ["Sales"],
        "Which engineer has the highest salary?": [ZOE],
        "Which engineer has the lowest salary?": [BOB, SAM],
        "Which active engineer is the oldest?": [BOB],
        "Who is older than their manager?": [ZOE],
        "Who earns more than Bob?": [ALICE, ZOE],
        "Who has the same salary as Bob?": [BOB, SAM],
        "Who was hired in 2020?": [ZOE],
        "Who was hired after 2020?": [SAM],
        "Who was hired before 2015?": [ALICE],
        "Who is the most recently hired engineer?": [ZOE],
        "Who has a salary of at most 40?": [SAM],
        "Which projects have a budget less than 50?": ["Kestrel", "Mosaic"],
        "Who works on more projects than Zoë?": [BOB],
        "Who earns the most?": [ALICE],
        "Which engineer earns the least?": [BOB, SAM],
        "List all the employees in the departments with a budget over 200.": [ALICE, BOB, SAM, SAM, ZOE],
        "Which offices have between 2 and 12 desks?": ["Cork", "Lyon"],
        "What is Bob's department's total salary?": 230,
        "When was Bob hired?": ["2018-06-01"],
        "Which projects started after 2021?": ["Kestrel"],
        "How many desks does Graz have?": 0,
        "Which offices have 4 desks?": ["Cork"],
        "How many employees does each department have?": [("Legal", 0), ("Research", 3), ("Sales", 2)],
        "What is the maximum salary by role?": [("analyst", 40), ("director", 90), ("engineer", 80)],
        "Which hometown has the most employees?": ["Bath"],
        "Who manages whom?": [(ALICE, BOB), (ALICE, SAM), (ALICE, ZOE), (SAM, SAM)],
    },
    "shop": {
        "Which products cost more than $20?": ["Deck Chair", "Saw"],
        "How much is the Saw?": [30],
        "What color is the Saw?": ["blue"],
        "Which products weigh at least 2 kg?": ["Deck Chair", "Saw"],
        "Which products have a price between 10 and 30?": ["Hammer", "Kite 3000", "Saw"],
        "Which tools are in stock?": ["Hammer"],
        "Which products have no warranty?": ["Deck Chair", "Kite 3000", "Yo-yo"],
        "What are the two cheapest products?": ["Hammer", "Yo-yo"],
        "What is the second cheapest product?": ["Hammer"],
        "Show the top 2 products by weight.": ["Deck Chair", "Saw"],
        "What is the cheapest product in each category?": [
            ("Garden Furniture", "Deck Chair"),
            ("Tools", "Hammer"),
            ("Toys", "Yo-yo"),
        ],
        "Which products are supplied by Acme Ltd.?": ["Hammer", "Yo-yo"],
        "Does O'Neil supply a toy?": False,
        "Which customers live in New York?": ["Raj Patel"],
        "What is Ann's email?": ["ann@x.org"],
        "Who is the oldest customer?": ["Raj Patel"],
        "What is the average total in 2024?": 46.5,
        "List the shipped orders.": ["order 1", "order 3"],
        "What is the total of order 3?": [90],
        "Which customers ordered a hammer?": ["Ann Lee"],
    },
    "school": {
        "Who teaches Optics?": ["Grace Hall"],
        "Who advises May Green?": ["Mark Young"],
        "Which students take CS101?": ["May Green", "Will Rose"],
        "Which students have a GPA above 3?": ["May Green", "Will Rose"],
        "Which student has the highest GPA?": ["May Green"],
        "What is Will Rose's grade in Optics?": [85],
        "How many women are there?": 3,
        "Which teachers are tenured?": ["Mark Young"],
        "Who has the most followers?": ["May Green"],
        "How many seniors are there?": 3,
        "List the flights from LHR to FCO.": ["BA 12"],
        "Which flight is the longest?": ["SK1"],
    },
}
REFUSALS = {
    "What is Sam's salary?": r"'sam' fits Sam Elm \(id 4\) and Sam Elm \(id 5\)",
    "Who manages Alice Birch?": "lacks the name 'alice birch'",
    "Who manages Nina?": "lacks the name 'nina'",
    "Which employees have a bonus?": "'bonus' has no meaning",
    "Which employees are in Cork?": "could be of (offices or employees.hometown|employees.hometown or offices)",
    "How many employees does Alice have?": "employees.manager_id upwards or employees.manager_id downwards",
    "What is the largest budget?": "departments.budget or projects.budget",
    "Does Beacon manage Bob?": "'manage' has no meaning here when it is said of projects and employees",
    "Who is old?": "no threshold is set for age",
    "Who is older than 30 days?": "in that unit",
    "Is the engineer active?": "fits Bob Birch .* Zoë Cedar",
    "Is Alice's manager active?": "records nothing that fits 'the manager",
    "List the four departments.": "the database has 3",
    "What is the average salary of Legal?": "there is no total",
    "Which employees are over 500?": "has no meaning here when it is said of employees",
    "Who will manage Bob?": "future",
}


@cache
def opened(name):
    return atn.load_model(HERE / f"{name}.sql")


def ask(question, name="firm", **options):
    return atn.ask(question, opened(name), grammar="english", **options)


@pytest.mark.parametrize(("name", "question"), [(name, question) for name in ANSWERS for question in ANSWERS[name]])
def test_the_first_answer_is_the_sensible_one(name, question):
    answers = ask(question, name, readings="preferred")
    assert [(one.reason or one.value) for one in answers] == [ANSWERS[name][question]]
    assert isinstance(answers[0].value, bool) == isinstance(ANSWERS[name][question], bool)


@pytest.mark.parametrize("question", REFUSALS)
def test_a_refusal_names_its_cause_and_no_other_reading_answers(question):
    answers = ask(question)
    assert [answer.value for answer in answers] == [None]
    with pytest.raises(atn.AtnError, match=REFUSALS[question]):
        raise answers.error


def test_two_ways_to_join_are_both_named():
    assert "flights.origin or flights.destination" in ask("Which flights does Heathrow have?", "school")[0].reason


def test_an_ambiguous_question_has_an_answer_for_each_scope():
    assert [one.value for one in ask("Does every urgent project have an engineer?")] == [True]
    assert [one.value for one in ask("Do most employees work on a project?")] == [True, False]


def test_an_empty_list_comes_with_its_reason():
    answers = ask("Who is Alice's manager?")
    assert (answers[0].value, answers.notes) == ([], ["the database records nothing that fits 'the manager …'"])


def test_a_counterexample_is_given_by_its_name():
    assert ask("Is every engineer active?")[0].counterexample == ZOE


def test_the_query_that_is_shown_stands_by_itself():
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.executescript((HERE / "firm.sql").read_text("utf-8"))
        assert connection.execute(ask("Which department has the most employees?")[0].sql).fetchall() == [("Research",)]


def test_names_and_values_stay_text_in_a_query(database):
    path = database("""
        CREATE TABLE "pets""; --" (name TEXT, "age'); --" INTEGER, kind TEXT, weight INTEGER);
        INSERT INTO "pets""; --" VALUES ('x''); DROP TABLE pets; --', 3, 'cat', 4), ('Rex', 5, 'dog', 9);
    """)
    assert atn.ask("""What is the weight of "x'); DROP TABLE pets; --"?""", path, grammar="english")[0].value == [4]


def test_a_verb_with_a_table_of_ids_is_read_through_them(database):
    path = database("""
        CREATE TABLE person (id INTEGER PRIMARY KEY, name TEXT); INSERT INTO person VALUES (1, 'Alice'), (2, 'Bob');
        CREATE TABLE manage (boss REFERENCES person, worker REFERENCES person); INSERT INTO manage VALUES (1, 2);
    """)
    assert atn.ask("Does Alice manage Bob?", path, grammar="english")[0].value is True


def test_work_grows_in_proportion_to_the_rows(tmp_path):
    from benchmarks.schemas import QUESTIONS, build

    build(path := tmp_path / "large.db", 20_000)
    with closing(atn.load_model(path)) as large, closing(sqlite3.connect(path)) as connection:
        for question, plain in QUESTIONS.items():
            value = atn.ask(question, large, grammar="english", readings="preferred", max_work=150_000)[0].value
            assert (value if isinstance(value, list) else [value]) == sorted(v for (v,) in connection.execute(plain))


def test_english_has_the_rules_that_a_question_to_a_database_weighs_differently():
    book = atn.load_grammar("english").book
    names = {pattern.name.partition("/")[0] for pattern in book.patterns} | {word.name for word in book.words}
    assert {*enquiring.RULES} <= names
