from itertools import islice

from hypothesis import given
from hypothesis import strategies as st

from atn.engine import Cat, Lexeme, Network, Pop, Push, Subnet, Task, Token, run
from atn.engine.budget import Budget
from atn.engine.ranking import Ranking
from atn.engine.running import fill

STATES = {
    "start": [Cat("word", "done"), Push("E", "one")],
    "one": [Push("E", "two"), Push("E", "done", build="flat")],
    "two": [Pop(build="pair"), Push("E", "done", build="triple")],
    "done": [Pop()],
}
costs = st.fixed_dictionaries(
    {name: st.sampled_from([0, 0.1, 1, 2.5]) for name in ("a", "b", "pair", "flat", "triple")}
)


def task(length, states=STATES):
    return Task(Network([Subnet("E", states)]), [Token("w", {"word": [Lexeme("a"), Lexeme("b")]})] * length)


def trees(operation):
    return lambda parts: (operation, *parts)


def total(tree, cost):
    return round(cost[tree[0]] + sum(total(part, cost) for part in tree[1:]), 6)


def leaves(tree):
    return "".join(map(leaves, tree[1:])) or tree[0]


def ranked(task, key, cost, budget=None):
    return Ranking(trees, key, budget or Budget(), cost.get).values(fill(task, Budget()).parses())


@given(st.integers(1, 4), costs)
def test_every_derivation_comes_once_and_cheapest_first(length, cost):
    found = list(ranked(task(length), lambda tree: tree, cost))
    assert sorted(found) == sorted(run(task(length), trees, lambda tree: tree))
    assert [total(tree, cost) for tree in found] == sorted(total(tree, cost) for tree in found)


@given(st.integers(1, 4), costs)
def test_a_class_keeps_its_cheapest_member(length, cost):
    every = sorted(run(task(length), trees, lambda tree: tree), key=lambda tree: -total(tree, cost))
    cheapest = {leaves(tree): total(tree, cost) for tree in every}
    assert {leaves(tree): total(tree, cost) for tree in ranked(task(length), leaves, cost)} == cheapest


def test_first_results_take_little_work_among_many_equals():
    cost = dict.fromkeys(("a", "b", "pair", "flat", "triple"), 0)
    assert len(list(islice(ranked(task(14), lambda tree: tree, cost, Budget(200_000)), 3))) == 3


def test_a_cycle_gives_ever_dearer_results():
    cyclic = {"start": [Cat("word", "done"), Push("E", "done", build="again")], "done": [Pop()]}
    cost = {"a": 0, "b": 1.5, "again": 1}
    found = islice(ranked(task(1, cyclic), lambda tree: tree, cost), 5)
    assert [total(tree, cost) for tree in found] == [0, 1, 1.5, 2, 2.5]
