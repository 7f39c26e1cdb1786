"""The SQL for a schema and the evaluator agree, on random formulas whose words join like things."""

import sqlite3
from contextlib import closing
from random import Random
from tempfile import TemporaryDirectory

from hypothesis import given, settings

import atn
from atn.engine.budget import Budget
from atn.models.interpreting.planning import Planner
from logic import Model, evaluate
from logic import quantifiers as q
from logic import terms as t
from logic.questions import HOW_MANY
from logic.types import E, relation
from tests.strategies import seeds

SCHEMA = """
PRAGMA synchronous = OFF;
CREATE TABLE riders (id INTEGER PRIMARY KEY, name TEXT, age INTEGER, is_active INTEGER, trainer_id REFERENCES riders);
CREATE TABLE horses (id INTEGER PRIMARY KEY, name TEXT, age INTEGER, sex TEXT, owner_id REFERENCES riders);
CREATE TABLE rides (rider_id REFERENCES riders, horse_id REFERENCES horses);
"""
NAMES = {"rider": ["ann", "bob", "cy", "di"], "horse": ["rex", "star", "fury", "ace"]}
QUALITIES = {"rider": ["active", "trainer", "owner"], "horse": ["mare"]}
VERBS = {
    ("rider", "rider"): ["train", "older-than"],
    ("rider", "horse"): ["own", "ride", "younger-than"],
    ("horse", "horse"): ["older-than"],
}
WORDS = ["every", "both", "mare", *NAMES["rider"], *NAMES["horse"]]
"""The sentence that the formulas are taken to be of. With its first two, each ∀ and ∧ is read as it stands."""


def random_database(random, path):
    """The model that it saves. Ids are shared between tables, and there are NULLs and repeated rows."""

    def maybe(*values):
        return random.choice([None, *values])

    ids, (riders, horses) = range(4), NAMES.values()
    people = [(n, riders[n], maybe(1, 2, 3), maybe(0, 1, 1), maybe(*ids)) for n in ids]
    animals = [(n, horses[n], maybe(1, 2, 3), maybe("mare", "colt") if n else "mare", maybe(*ids)) for n in ids]
    rides = [(maybe(*ids, *ids), random.choice(ids)) for _ in range(random.randrange(12))]
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.executescript(SCHEMA)
        connection.executemany("INSERT INTO riders VALUES (?, ?, ?, ?, ?)", people)
        connection.executemany("INSERT INTO horses VALUES (?, ?, ?, ?, ?)", animals)
        connection.executemany("INSERT INTO rides VALUES (?, ?)", rides)
    ages = {name: age for _, name, age, *_ in people + animals if age}
    words = {
        "rider": zip(riders),
        "horse": zip(horses),
        "active": [(row[1],) for row in people if row[3]],
        "mare": [(row[1],) for row in animals if row[3] == "mare"],
        "train": (trains := [(riders[row[4]], row[1]) for row in people if row[4] is not None]),
        "own": (owns := [(riders[row[4]], row[1]) for row in animals if row[4] is not None]),
        "trainer": [pair[:1] for pair in trains],
        "owner": [pair[:1] for pair in owns],
        "ride": [(riders[rider], horses[horse]) for rider, horse in rides if rider is not None],
        "older-than": [(one, other) for one in ages for other in ages if ages[one] > ages[other]],
        "younger-than": [(one, other) for one in ages for other in ages if ages[one] < ages[other]],
    }
    return Model(riders + horses, {word: [frozenset(rows)] for word, rows in words.items()})


def fact(word, *arguments):
    return t.applied(t.Const(word, relation(*[E] * len(arguments))), *reversed(arguments))


def random_formula(random, depth, sorts):
    """`sorts` are those of the bound variables, the nearest first."""

    def thing(sort):
        variables = [t.Bound(index) for index, each in enumerate(sorts) if each == sort]
        return random.choice(variables * 4 + [t.Const(random.choice(NAMES[sort]), E, t.Postulate.NAME)])

    def part(*more):
        return random_formula(random, depth - 1, (*more, *sorts))

    sort, pair = random.choice([*NAMES]), random.choice([*VERBS])
    noun = fact(sort, t.Bound(0))

    def members():
        return t.Lambda(E, t.And(noun, part(sort)))

    atoms = [
        lambda: fact(random.choice(QUALITIES[sort]), thing(sort)),
        *[lambda: fact(random.choice(VERBS[pair]), *map(thing, pair))] * 4,
        lambda: t.Not(t.Equals(thing(sort), thing(sort))),
    ]
    compounds = [
        lambda: t.Not(part()),
        *[lambda: random.choice([t.And, t.And, t.Or, t.Implies])(part(), part())] * 3,
        *[lambda: t.Exists(E, t.And(noun, part(sort)))] * 3,
        lambda: t.ForAll(E, t.Implies(noun, t.Or(part(sort), part(sort)))),
        lambda: t.applied(random.choice([*q.COUNTING.values()]), members(), members(), q.number(random.randrange(4))),
        lambda: t.applied(random.choice([q.MORE, q.AS_MANY]), members(), members()),
    ]
    return random.choice(compounds if depth > 0 else atoms)()


@settings(max_examples=25)
@given(seeds)
def test_sql_for_a_schema_and_the_evaluator_agree(seed):
    random, spend = Random(seed), Budget().spend
    with TemporaryDirectory() as folder:
        model = random_database(random, f"{folder}/random.db")
        with closing(atn.load_model(f"{folder}/random.db")) as database:
            planner = Planner(database.snapshot(spend), lambda word: False, spend)
            planner.usages(WORDS)
            for depth in (1, 2, 3, 4):
                sort = random.choice([*NAMES])
                members = t.Lambda(E, t.And(fact(sort, t.Bound(0)), random_formula(random, depth - 1, (sort,))))
                for formula in (members, t.Apply(HOW_MANY, members), random_formula(random, depth, ())):
                    plan = planner.plan(formula)
                    found = sorted(value for (value,) in plan.rows(plan.sql))
                    assert (found if formula is members else found[0]) == evaluate(formula, model), plan.sql
