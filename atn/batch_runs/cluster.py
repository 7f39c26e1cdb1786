"""Workers of a Dask cluster. They share no files with this machine."""

from __future__ import annotations

import warnings
from concurrent.futures import CancelledError
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from time import monotonic
from typing import Any
from uuid import uuid4

from atn.batch_runs.lines import OutputLine, Runner
from atn.batch_runs.ordering import Turn
from atn.batch_runs.recipe import Recipe, files_of, release
from atn.batch_runs.sources import CorpusItem
from atn.errors import NOTES, AtnError, FileError, UsageError, needs_extra
from atn.models.spreadsheets import SUFFIXES

with needs_extra("dask", "--scheduler"):
    import distributed
    from distributed.comm import get_address_host_port, resolve_address

_CONNECT_SECONDS = 10
_PATIENCE_SECONDS = 120
"""How long a run waits while the cluster has no worker that works."""
_MORE_MEMORY = "raise the --memory-limit of `dask worker`, or lower --max-work"
_LARGEST_FILE = 250_000_000
_ONE_AT_A_TIME = Lock()
"""The threads of one worker take turns. Python would run only one at a time anyway, and Z3 allows no more."""


class Parcel:
    """A recipe with the contents of its files. A worker unpacks it once, and the copies last as long as it does."""

    def __init__(self, recipe: Recipe) -> None:
        self.recipe = recipe
        self.files = {
            option: {name: _contents(path) for name, path in paths.items()}
            for option, paths in files_of(recipe.options).items()
        }
        recipe.check_files()
        self.unpacked: tuple[Runner, TemporaryDirectory[str]] | None = None

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"unpacked": None}

    def runner(self) -> Runner:
        if self.unpacked is None:
            if release() != self.recipe.release:
                raise UsageError(f"a Dask worker has montague-atn {release()}; install {self.recipe.release} there")
            folder = TemporaryDirectory(prefix="atn-", dir=distributed.get_worker().local_directory)
            options, originals = dict(self.recipe.options), {}
            for option, files in self.files.items():
                place = Path(folder.name, option)
                for name, data in files.items():
                    (place / name).parent.mkdir(parents=True, exist_ok=True)
                    (place / name).write_bytes(data)
                is_folder = option == "model" and all(name.lower().endswith(SUFFIXES) for name in files)
                copy = str(place if is_folder else place / next(iter(files)))
                originals[copy], options[option] = options[option], copy
            self.unpacked = Runner(self.recipe.task, options, self.recipe.display, originals), folder
        return self.unpacked[0]


def _contents(path: Path) -> bytes:
    if path.stat().st_size > _LARGEST_FILE:
        raise FileError(path, f"at most {_LARGEST_FILE // 10**6} MB can be sent to Dask workers; use --jobs")
    return path.read_bytes()


def deliver(parcel: Parcel) -> Parcel:
    """As the result of a task, the parcel reaches late workers too, outlives any of them, and goes with the client.

    It is unpacked here, so that no sentence is blamed if the files alone are too much for a worker.
    """
    with _ONE_AT_A_TIME:
        parcel.runner()
    return parcel


def run_rows(parcel: Parcel, entries: list[CorpusItem]) -> list[OutputLine]:
    with _ONE_AT_A_TIME:
        return parcel.runner().turn(entries)


class Cluster:
    """Dask itself gives the tasks of a dead worker to another. Those of a paused one are taken back here."""

    def __init__(self, recipe: Recipe, address: str) -> None:
        parcel = Parcel(recipe)
        self.address, self.threads = address, 0
        self.looked, self.last_had_workers = -1.0, monotonic()
        self.paused: set[str] = set()
        self.turns: dict[Turn, str] = {}
        """The key of each task that is still wanted."""
        try:
            # A client that fails on a malformed address cannot be closed, so the address is tried first.
            if not 0 < get_address_host_port(resolve_address(address), strict=True)[1] < 2**16:
                raise ValueError("there is no such port")
            self.client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False, name="atn")
        except (OSError, ValueError, ImportError) as error:
            raise UsageError(f"cannot reach a Dask scheduler at {address}: {error}") from None
        self.executor = self.client.get_executor(pure=False)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            self.parcel = self.client.submit(deliver, parcel, pure=False)

    def capacity(self) -> int:
        if monotonic() - self.looked > 1:
            self.looked = monotonic()
            if self.client.status != "running":
                raise self._lost()
            try:
                self._look(self.client.sync(self.client.scheduler.identity)["workers"])
            except (OSError, AttributeError):
                raise self._lost() from None
        return 2 * self.threads + 1

    def _look(self, workers: dict[str, Any]) -> None:
        """A worker near its memory limit pauses: it ends the task that it is at, but may never start the next."""
        paused = {address for address, worker in workers.items() if worker["status"] == "paused"}
        for address in sorted(paused - self.paused):
            NOTES.warning(f"the Dask worker {address} has paused for lack of memory; {_MORE_MEMORY}")
        self.paused = paused
        self.threads = sum(worker["nthreads"] for worker in workers.values() if worker["status"] == "running")
        idle = [address for address in paused if not workers[address]["metrics"]["task_counts"].get("executing")]
        stuck = {key for keys in self.client.processing(idle).values() for key in keys} if idle else set()
        for turn, key in [(turn, key) for turn, key in self.turns.items() if key in stuck]:
            del self.turns[turn]
            self.client.cancel(distributed.Future(key, self.client))
        if (self.threads or len(idle) < len(paused)) and self.parcel.key not in stuck:
            self.last_had_workers = self.looked
        elif self.looked - self.last_had_workers > _PATIENCE_SECONDS:
            if paused:
                raise AtnError(f"Dask's workers have been paused for {_PATIENCE_SECONDS} s; {_MORE_MEMORY}")
            raise AtnError(f"the Dask scheduler at {self.address} has had no workers for {_PATIENCE_SECONDS} s")

    def submit(self, entries: list[CorpusItem]) -> Turn:
        key = f"run_rows-{uuid4()}"
        try:
            turn: Turn = self.executor.submit(run_rows, self.parcel, entries, key=key)
        except Exception:
            if self.client.status == "running":
                raise
            raise self._lost() from None
        self.turns[turn] = key
        return turn

    def lines(self, done: Turn) -> list[OutputLine] | None:
        if self.turns.pop(done, None) is None:
            return []
        try:
            return done.result()
        except distributed.KilledWorker as error:
            if error.task == self.parcel.key:
                raise AtnError(
                    "Dask's workers die while they load the grammar or model; give them more memory"
                ) from None
            return None
        except CancelledError:
            raise self._lost() from None
        except AtnError:
            raise
        except Exception as error:
            raise AtnError(
                f"the Dask cluster failed with {error!r}; its scheduler and workers need the same Python, Dask and "
                "montague-atn as this machine"
            ) from None

    def _lost(self) -> AtnError:
        return AtnError(f"lost the Dask scheduler at {self.address}")

    def close(self) -> None:
        self.client.close()
