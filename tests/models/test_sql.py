"""SQL and the evaluator agree."""

import sqlite3
from contextlib import closing
from fractions import Fraction
from itertools import product
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from hypothesis import given, settings

import atn
from atn.engine.budget import Budget
from atn.models.sql.writing import quoted
from atn.models.verdicts import in_database, in_model
from logic import Model, ModelError, evaluate
from logic import quantifiers as q
from logic import terms as t
from logic.evaluation import Evaluator, instances
from logic.questions import HOW_MANY
from logic.substitution import Builder
from logic.types import E, relation
from tests.strategies import seeds

INDIVIDUALS = ["john", "O'Hara", 7, "two\nlines"]
WORDS = {"man": 1, "select": 1, "love": 2, 'a"b': 2, "give": 3}
NAMES = [t.Const(name, E, t.Postulate.NAME) for name in ("john", "o'hara")]


def random_formula(random, depth, bound):
    def individual():
        return random.choice([*map(t.Bound, range(bound))] * 3 + NAMES)

    def part(more=0):
        return random_formula(random, depth - 1, bound + more)

    def fact():
        word, places = random.choice([*WORDS.items()])
        return t.applied(t.Const(word, relation(*[E] * places)), *[individual() for _ in range(places)])

    def two():
        body, build = part(1), Builder()
        first, second = build.shift(body, 1), build.substitution((), 1, None, 1)(body)
        return t.Exists(E, t.Exists(E, t.And(t.And(first, t.Not(t.Equals(t.Bound(1), t.Bound(0)))), second)))

    if depth <= 0:
        return fact() if random.random() < 0.8 else t.Equals(individual(), individual())
    return random.choice(
        [
            fact,
            two,
            lambda: t.Not(part()),
            *[lambda: random.choice([t.And, t.And, t.Or, t.Or, t.Implies, t.Iff])(part(), part())] * 3,
            *[lambda: random.choice([t.Exists, t.ForAll])(E, part(1))] * 2,
            lambda: t.Exists(E, t.And(part(1), part(1))),
            lambda: t.ForAll(E, t.Implies(part(1), part(1))),
        ]
    )()


def random_database(random, path):
    """The model that it saves. The tables have rows with NULL too, and duplicates, and some have indexes."""
    words = {"thing": [frozenset((one,) for one in INDIVIDUALS)]}
    for word, places in WORDS.items():
        density = random.choice([0, 0.2, 0.5, 0.5, 0.8])
        words[word] = [frozenset(row for row in product(INDIVIDUALS, repeat=places) if random.random() < density)]
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.executescript("PRAGMA synchronous = OFF; BEGIN")
        for number, (word, (rows,)) in enumerate(words.items()):
            places, name = WORDS.get(word, 1), word.replace('"', '""')
            columns = ", ".join(["subject", '"order"', '"true"'][:places])
            connection.execute(f'CREATE TABLE "{name}" ({columns})')
            if random.random() < 0.5:
                connection.execute(f'CREATE INDEX i{number} ON "{name}" ({columns})')
            listed = sorted(rows, key=repr)
            partial = [random.sample([None, *INDIVIDUALS[: places - 1]], places) for _ in range(2)]
            connection.executemany(
                f'INSERT INTO "{name}" VALUES ({",".join("?" * places)})', listed + listed[:2] + partial
            )
        connection.execute("COMMIT")
    return Model(INDIVIDUALS, words)


@settings(max_examples=80)
@given(seeds)
def test_sql_and_the_evaluator_agree(seed):
    random, spend = Random(seed), Budget().spend
    with TemporaryDirectory() as folder:
        model = random_database(random, f"{folder}/random.db")
        with closing(atn.load_model(f"{folder}/random.db")) as database:
            for depth in (2, 3, 4):
                formula, members = random_formula(random, depth, 0), t.Lambda(E, random_formula(random, depth - 1, 1))
                for reading in (members, t.Apply(HOW_MANY, members), formula):
                    verdict, expected = in_database(reading, database.snapshot(spend), spend), evaluate(reading, model)
                    assert (verdict.value, type(verdict.value)) == (expected, type(expected)), verdict.sql
                settled = in_model(formula, Evaluator(model)).instance is not None
                assert verdict.instance in (evaluate(instances(formula), model) if settled else [None])


LOOKALIKES = ["john", "o'hara", "ann", "Ann", "ann ", 1, "1", "01", 2.5, "2.5"]
TYPES = ["", "TEXT", "INTEGER", "REAL", "NUMERIC", "TEXT COLLATE NOCASE", "COLLATE RTRIM"]


def typed_database(random, path):
    """Columns with types and collations, and values that those would confuse. Some words are views."""
    types = random.choice([TYPES, TYPES, random.sample(TYPES, 2), random.sample(TYPES, 1)])
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.executescript("PRAGMA synchronous = OFF; BEGIN")

        def table(name, places):
            columns = [f"c{place}" for place in range(places)]
            connection.execute(f"CREATE TABLE {name} ({', '.join(f'{c} {random.choice(types)}' for c in columns)})")
            if random.random() < 0.5:
                connection.execute(f"CREATE INDEX i{random.getrandbits(40)} ON {name} ({', '.join(columns)})")
            rows = [row for row in product(LOOKALIKES, repeat=places) if random.random() < 0.4 / places]
            connection.executemany(f"INSERT INTO {name} VALUES ({','.join('?' * places)})", rows)
            return f"SELECT * FROM {name}"

        for number, (word, places) in enumerate(WORDS.items()):
            if parts := [table(f"part{number}_{part}", places) for part in range(random.choice([0, 0, 0, 0, 1, 2]))]:
                union = random.choice([" UNION ", " UNION ALL "]).join(parts)
                connection.execute(f"CREATE VIEW {quoted(word)} AS {union}")
            else:
                table(quoted(word), places)
        connection.executescript("CREATE TABLE named (name); INSERT INTO named VALUES ('john'), ('o''hara')")


@settings(max_examples=60)
@given(seeds)
def test_sql_and_the_evaluator_agree_whatever_the_types_and_collations(seed):
    random, spend = Random(seed), Budget().spend
    with TemporaryDirectory() as folder:
        typed_database(random, f"{folder}/random.db")
        bearer = random.choice(["1", "'1'", "'Ann'", "'john'"])
        Path(folder, "names.toml").write_text(f"[names]\njohn = {bearer}")
        with closing(atn.load_model(f"{folder}/random.db", f"{folder}/names.toml")) as database:
            snapshot = database.snapshot(spend)
            for depth in (1, 2, 3):
                formula, members = random_formula(random, depth, 0), t.Lambda(E, random_formula(random, depth - 1, 1))
                for reading in (members, t.Apply(HOW_MANY, members), formula):
                    verdict = in_database(reading, snapshot, spend)
                    assert verdict.value == evaluate(reading, snapshot.model(spend)), verdict.sql


def counting_formula(random, depth, bound):
    """A formula with logical constants. Its sets mention outer variables, and may be eta-reduced."""

    def part(more=0):
        return (counting_formula if random.random() < 0.6 else random_formula)(random, depth - 1, bound + more)

    def members():
        return t.Lambda(E, part(1)) if random.random() < 0.7 else t.Const("man", relation(E))

    def given():
        return q.number(
            random.choice([-1, 0, 1, 1, 2, 2, 3, 7, 10**30, Fraction(1, 2), Fraction(1, 3), Fraction(3, 2)])
        )

    def measure():
        return t.Apply(HOW_MANY, members()) if random.random() < 0.5 else t.applied(q.SHARE, members(), members())

    def amount():
        return random.choice([given, given, measure, measure, measure, *[lambda: t.Bound(0)] * bool(bound)])()

    if depth <= 0:
        return random_formula(random, 0, bound)
    return random.choice(
        [
            *[lambda: t.applied(random.choice([*q.COUNTING.values()]), members(), members(), given())] * 3,
            lambda: t.applied(random.choice([*q.COUNTING.values()]), members(), members(), amount()),
            *[lambda: t.applied(random.choice([q.MOST, q.MORE, q.AS_MANY]), members(), members())] * 2,
            lambda: t.applied(random.choice([q.EXCEED, q.REACH]), amount(), amount()),
            lambda: t.Equals(amount(), amount()),
            lambda: t.Not(part()),
            lambda: random.choice([t.And, t.Or, t.Implies])(part(), part()),
            lambda: t.Exists(E, t.And(part(1), part(1))),
            lambda: t.Exists(E, t.And(t.Equals(t.Bound(0), given()), part(1))),
            lambda: t.ForAll(E, t.Implies(part(1), part(1))),
        ]
    )()


def outcome(judge, *arguments):
    try:
        verdict = judge(*arguments)
    except ModelError as error:
        return str(error)
    return verdict.value, verdict.instance is None


@settings(max_examples=80)
@given(seeds)
def test_sql_and_the_evaluator_count_alike(seed):
    random, spend = Random(seed), Budget().spend
    with TemporaryDirectory() as folder:
        model = random_database(random, f"{folder}/random.db")
        with closing(atn.load_model(f"{folder}/random.db")) as database:
            for depth in (1, 2, 3):
                members = t.Lambda(E, counting_formula(random, depth, 1))
                share = t.applied(q.SHARE, members, t.Const("man", relation(E)))
                for reading in (members, share, counting_formula(random, depth, 0)):
                    found = outcome(in_database, reading, database.snapshot(spend), spend)
                    assert found == outcome(in_model, reading, Evaluator(model)), reading
