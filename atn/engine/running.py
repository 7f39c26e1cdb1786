"""Whole parses, in two passes or in the paper's one."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from atn.engine import forest
from atn.engine.budget import WORK, Budget
from atn.engine.equivalence import Algebra, Key
from atn.engine.flow import Flow
from atn.engine.interpreter import Interpreter, Task
from atn.engine.table import Bucket, Forest, Values

_STEPS_BETWEEN_RESULTS = 500


def fill(task: Task, budget: Budget) -> Interpreter:
    """The first pass: an interpreter whose table is a finished packed forest."""
    interpreter = Interpreter(task, Forest(), budget)
    interpreter.run()
    return interpreter


def run(task: Task, algebra: Algebra, key: Key, max_work: int = WORK) -> Iterator[Any]:
    """One value of each equivalence class of the task's parses, lazily."""
    budget = Budget(max_work)
    return Flow(algebra, key, budget).values(fill(task, budget).parses())


def derivations(task: Task, max_work: int = WORK) -> int | float:
    """How many parses the task has; `math.inf` if there is no end to them."""
    return forest.count(fill(task, Budget(max_work)).parses())


def one_pass(task: Task, algebra: Algebra, key: Key, budget: Budget) -> Iterator[Any]:
    """The values of the parses, found as the paper finds them."""
    table = Values(algebra, key, budget)
    interpreter = Interpreter(task, table, budget)
    given: dict[Bucket, int] = {}
    finished = False
    while not finished:
        finished = interpreter.run(_STEPS_BETWEEN_RESULTS)
        for bucket in interpreter.parses():
            contents = table.contents[bucket].values()
            fresh = list(islice(reversed(contents), len(contents) - given.get(bucket, 0)))
            given[bucket] = len(contents)
            yield from reversed(fresh)
