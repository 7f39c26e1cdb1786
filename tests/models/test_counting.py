"""The logical constants in a model and in a database of the same facts."""

from contextlib import closing

import pytest

import atn
from atn.engine.budget import Budget
from atn.models.persons import without_persons
from atn.models.verdicts import in_database, in_model
from atn.parsing.job import Job
from atn.parsing.options import Options
from logic import Model, ModelError, evaluate
from logic.evaluation import Evaluator

DOGS = [f"d{number}" for number in range(300)]
FACTS = {
    "dog": [(dog,) for dog in DOGS],
    "sleep": [(dog,) for dog in DOGS[:100]],
    "man": [("john",), ("bill",)],
    "cat": [],
    "own": [*(("john", dog) for dog in DOGS[:12]), *(("bill", dog) for dog in DOGS[98:103])],
    "weigh": [("john", 80), ("bill", 72.5), ("d0", "2")],
}
INDIVIDUALS = [*DOGS, "john", "bill", 80, 72.5, "2"]


def formula(text):
    return atn.reduce(text, grammar="english")


@pytest.fixture(params=["model", "database"])
def judge(request, database):
    if request.param == "model":
        model = Model(INDIVIDUALS, {word: [frozenset(rows)] for word, rows in FACTS.items()})
        yield lambda term: in_model(term, Evaluator(model))
        return
    script = ""
    for word, rows in FACTS.items():
        script += f"CREATE TABLE {word} ({'a, b' if rows and rows[0][1:] else 'a'});"
        script += "".join(f"INSERT INTO {word} VALUES ({', '.join(map(repr, row))});" for row in rows)
    with closing(atn.load_model(database(f"BEGIN; {script} COMMIT"))) as opened:
        yield lambda term: in_database(term, opened.snapshot(Budget().spend), Budget().spend)


VALUES = {
    "exactly(100, dog*, sleep*) ∧ ¬more-than(100, dog*, sleep*) ∧ fewer-than(1000000000, dog*, dog*)": True,
    "at-least(101, dog*, sleep*) ∨ at-most(99, dog*, sleep*) ∨ most(dog*, sleep*)": False,
    "λu[man*(u) ∧ exactly(5, dog*, λv own*(u, v))]": ["bill"],
    "λu most(λv own*(u, v), sleep*)": ["john"],
    "λu more(λv own*(u, v), man*)": ["bill", "john"],
    "as-many(cat*, cat*) ∧ ¬more(cat*, cat*) ∧ ¬most(cat*, dog*)": True,
    "share(dog*, sleep*) = 1/3 ∧ reach(share(dog*, sleep*), 1/3) ∧ ¬exceed(share(dog*, sleep*), 1/3)": True,
    "λu[man*(u) ∧ exceed(share(λv own*(u, v), sleep*), 0.4)]": ["john"],
    "λu[man*(u) ∧ ∃v[weigh*(u, v) ∧ exceed(v, 72.5)]]": ["john"],
    "how-many(man*) = 2 ∧ exactly(2, man*, man*) ∧ weigh*(d0, 2)": True,
    "weigh*(john, 80) ∧ ¬weigh*(john, 81) ∧ ¬∃u[u = 81]": True,
    "share(λv own*(bill, v), sleep*)": 0.4,
}


def test_counts_are_exact(judge):
    assert {text: judge(formula(text)).value for text in VALUES} == VALUES


def test_what_is_no_number_has_no_value(judge):
    for text, reason in {
        "exceed(john, 3)": "no number",
        "¬∃u∃v[weigh*(u, v) ∧ reach(v, 1000)]": "no number",
        "λu exceed(u, 3)": "no number",
        "reach(share(cat*, sleep*), 0)": "empty set",
        "∃u[share(λv own*(u, v), sleep*) = 1]": "empty set",
    }.items():
        with pytest.raises(ModelError, match=reason):
            judge(formula(text))


def test_a_count_has_a_witness_or_a_counterexample(judge):
    assert judge(formula("at-least(2, man*, man*)")).instance in ("bill", "john")
    assert judge(formula("at-most(1, man*, man*)")).instance in ("bill", "john")
    assert judge(formula("at-least(3, man*, man*)")).instance is None


def test_person_holds_of_anything_inside_a_set_too(judge):
    job = Job("", Options())
    for text in ("exactly(100, person*, sleep*)", "more(λu[person*(u) ∧ sleep*(u)], man*)"):
        assert judge(without_persons(formula(text), job)).value is True


def test_a_count_is_taken_at_the_index_of_its_tense():
    dogs = frozenset({("a",), ("b",)})
    model = Model("ab", {"dog": [dogs] * 2, "sleep": [dogs, frozenset()]}, times=["then", "now"], now=1)
    assert evaluate(formula("H exactly(2, dog*, sleep*) ∧ exactly(0, dog*, sleep*)"), model) is True
    assert evaluate(formula("H[share(sleep*, dog*) = 1]"), model) is True
