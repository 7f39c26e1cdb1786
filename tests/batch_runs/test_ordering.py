import json
from concurrent.futures import Future

from hypothesis import given
from hypothesis import strategies as st

from atn.batch_runs import ordering
from atn.batch_runs.lines import OutputLine
from atn.batch_runs.sources import CorpusItem
from atn.batch_runs.tasks import TASKS

PARSE = TASKS["parse"]


def item(sentence):
    return CorpusItem({"sentence": sentence})


class UnevenPool:
    """Finishes chunks in any order and in part, or gives them back. The sentence "poison" kills all that it has."""

    def __init__(self, random):
        self.random, self.pending, self.doomed = random, [], set()

    def capacity(self):
        return 4

    def submit(self, entries):
        self.pending.append((Future(), entries))
        return self.pending[-1][0]

    def wait(self, running, **_):
        future, entries = self.pending.pop(self.random.randrange(len(self.pending)))
        if item("poison") in entries:
            self.doomed |= {future, *running}
        taken = entries[: self.random.randint(0, len(entries))]
        lines = [OutputLine.failure(PARSE, entry, "parsed", complete=True) for entry in taken]
        future.set_result(None if future in self.doomed else lines)
        return type("Waited", (), {"done": [future]})

    def lines(self, done):
        return done.result()


@given(st.integers(0, 200), st.sets(st.integers(0, 200)), st.randoms(use_true_random=True))
def test_each_sentence_has_one_line_in_its_place_and_only_the_deadly_are_blamed(size, poisoned, random):
    sentences = ["poison" if number in poisoned else str(number) for number in range(size)]
    pool, real = UnevenPool(random), ordering.wait
    ordering.wait = pool.wait
    try:
        records = [json.loads(line.data) for line in ordering.in_order(map(item, sentences), pool, PARSE)]
    finally:
        ordering.wait = real
    assert [record["sentence"] for record in records] == sentences
    assert ["died" in record["error"] for record in records] == [sentence == "poison" for sentence in sentences]


def test_reading_ahead_of_a_slow_sentence_is_bounded(monkeypatch):
    class LastFirst:
        def randrange(self, size):
            return size - 1

        def randint(self, least, most):
            return most

    pool, entries = UnevenPool(LastFirst()), iter([item("x")] * 100_000)
    monkeypatch.setattr(ordering, "wait", pool.wait)
    monkeypatch.setattr(ordering, "_MOST_HELD", 100_000)
    next(ordering.in_order(entries, pool, PARSE))
    assert 98_000 < len(list(entries)) < 99_900
