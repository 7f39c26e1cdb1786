"""Deal rows out to workers, and give their lines in the order of the input, in bounded memory."""

from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from heapq import heappop, heappush
from typing import Protocol

from atn.batch_runs.lines import OutputLine
from atn.batch_runs.sources import CorpusItem
from atn.batch_runs.tasks import Task

_MOST_ENTRIES = 256
_MOST_CHARACTERS = 100_000
_MOST_HELD = 32_000_000
"""The bytes of later lines that may wait for a slow sentence. Past this, other workers wait too."""
_LINE_OVERHEAD = 150
_DIED = "stopped: each worker that took this row died, perhaps for lack of memory; lower --max-work"

Chunk = tuple[int, list[CorpusItem]]
"""Consecutive entries, after the index of the first."""
Turn = Future[list[OutputLine] | None]


class Pool(Protocol):
    def capacity(self) -> int:
        """How many chunks keep the workers busy. Raises AtnError if there is no hope of workers."""

    def submit(self, entries: list[CorpusItem]) -> Turn:
        """Have a worker take a turn at these entries."""

    def lines(self, done: Turn) -> list[OutputLine] | None:
        """The lines for some of the first entries, if for any. None if workers keep dying while they have them."""

    def close(self) -> None: ...


def in_order(entries: Iterable[CorpusItem], pool: Pool, task: Task) -> Iterator[OutputLine]:
    fresh = _chunks(entries)
    returned: list[Chunk] = []  # A heap: the earliest holds up the output, so it goes first.
    suspects: list[Chunk] = []  # Each may have died beside the culprit, so it is tried again with nothing beside it.
    running: dict[Turn, Chunk] = {}
    finished: dict[int, list[OutputLine]] = {}
    position = held = 0
    on_trial = None
    while True:
        room = pool.capacity() - len(running)
        if suspects and not running:
            suspect = heappop(suspects)
            on_trial = pool.submit(suspect[1])
            running[on_trial] = suspect
        for _ in range(0 if suspects or on_trial in running else room):
            if held > _MOST_HELD and running:
                break
            if chunk := heappop(returned) if returned else next(fresh, None):
                running[pool.submit(chunk[1])] = chunk
        if not running:
            return
        for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
            start, given = running.pop(future)
            lines = pool.lines(future)
            if lines is None and future is on_trial:
                lines = [OutputLine.failure(task, given[0], _DIED, complete=False)]
            if lines:
                finished[start] = lines
                held += _size(lines)
            # What is left is slow, so it is halved; or deadly, so it is split into sentences.
            done, step = (0, 1) if lines is None else (len(lines), max(1, (len(given) - len(lines)) // 2))
            queue = suspects if lines is None and len(given) == 1 else returned
            for offset in range(done, len(given), step):
                heappush(queue, (start + offset, given[offset : offset + step]))
        while lines := finished.pop(position, []):
            position += len(lines)
            held -= _size(lines)
            yield from lines


def _size(lines: list[OutputLine]) -> int:
    return sum(len(line.data) + _LINE_OVERHEAD for line in lines)


def _chunks(entries: Iterable[CorpusItem]) -> Iterator[Chunk]:
    """They start small, so that a short corpus is shared out too."""
    chunk: list[CorpusItem] = []
    start = characters = 0
    for entry in entries:
        chunk.append(entry)
        characters += sum(len(str(cell)) for cell in entry.cells.values())
        if len(chunk) >= min(_MOST_ENTRIES, start // 8) or characters > _MOST_CHARACTERS:
            yield start, chunk
            start, chunk, characters = start + len(chunk), [], 0
    if chunk:
        yield start, chunk
