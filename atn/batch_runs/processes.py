"""Workers on this machine's cores.

They are plain subprocesses that exchange pickles over their standard streams. Unlike those of `multiprocessing`, they
do not run the user's script again, one's death costs the others nothing, and they end when their parent is killed.
"""

import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from queue import SimpleQueue
from threading import Lock
from typing import IO, Any, cast

from atn.batch_runs.lines import OutputLine
from atn.batch_runs.ordering import Turn
from atn.batch_runs.recipe import Recipe
from atn.batch_runs.sources import CorpusItem
from atn.errors import AtnError

_TRIES = 3
_DEATH = (EOFError, OSError, pickle.UnpicklingError)


class _Worker:
    """A process that is started when it is first needed, and again after it has died."""

    def __init__(self, recipe: Recipe) -> None:
        self.recipe, self.lock, self.dismissed = recipe, Lock(), False
        self.process: subprocess.Popen[bytes] | None = None

    def turn(self, entries: list[CorpusItem]) -> list[OutputLine] | None:
        for _ in range(_TRIES):
            ready = self.process is not None
            try:
                if not ready:
                    self._start()
                    self._ask(self.recipe)
                    ready = True
                return cast("list[OutputLine]", self._ask(entries))
            except _DEATH:
                self.bury()
        if not ready:
            raise AtnError("a worker process cannot be started; try fewer --jobs")
        return None

    def _start(self) -> None:
        with self.lock:
            if self.dismissed:
                raise EOFError
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-m", "atn.batch_runs.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env={**os.environ, "PYTHONPATH": os.pathsep.join(map(str, sys.path))},
                start_new_session=True,  # Ctrl-C is for the parent alone.
            )

    def _ask(self, request: object) -> Any:
        requests, replies = self._pipes()
        pickle.dump(request, requests)
        requests.flush()
        if isinstance(reply := pickle.load(replies), AtnError):
            raise reply
        return reply

    def _pipes(self) -> tuple[IO[bytes], IO[bytes]]:
        assert self.process and self.process.stdin and self.process.stdout
        return self.process.stdin, self.process.stdout

    def dismiss(self) -> None:
        """Any thread may call this."""
        with self.lock:
            self.dismissed = True
            if process := self.process:
                process.kill()

    def bury(self) -> None:
        if self.process:
            self.process.kill()
            self.process.wait()
            for pipe in self._pipes():
                with suppress(OSError):
                    pipe.close()
            self.process = None


class Processes:
    """A thread waits on each worker."""

    def __init__(self, recipe: Recipe, jobs: int) -> None:
        self.workers = [_Worker(recipe) for _ in range(jobs)]
        self.threads = ThreadPoolExecutor(jobs)
        self.idle: SimpleQueue[_Worker] = SimpleQueue()
        for worker in self.workers:
            self.idle.put(worker)

    def capacity(self) -> int:
        return 2 * len(self.workers)

    def submit(self, entries: list[CorpusItem]) -> Turn:
        return self.threads.submit(self._turn, entries)

    def _turn(self, entries: list[CorpusItem]) -> list[OutputLine] | None:
        worker = self.idle.get()
        try:
            return worker.turn(entries)
        finally:
            self.idle.put(worker)

    def lines(self, done: Turn) -> list[OutputLine] | None:
        return done.result()

    def close(self) -> None:
        for worker in self.workers:
            worker.dismiss()
        self.threads.shutdown(cancel_futures=True)
        for worker in self.workers:
            worker.bury()
