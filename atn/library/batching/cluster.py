"""Workers of a Dask cluster. They share no files with this machine."""

from __future__ import annotations

import warnings
from concurrent.futures import CancelledError, Future
from os.path import abspath, commonpath
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from time import monotonic
from typing import Any

from atn.errors import AtnError, FileError, UsageError, needs_extra
from atn.library.batching.lines import Line, Parser
from atn.library.batching.recipe import Recipe, files_of, release
from atn.library.batching.sources import Entry

with needs_extra("dask", "--scheduler"):
    import distributed

_CONNECT_SECONDS = 10
_PATIENCE_SECONDS = 120
"""How long a run waits while the cluster has no workers."""
_LARGEST_FILE = 250_000_000
_ONE_AT_A_TIME = Lock()
"""The threads of one worker take turns. Python would run only one at a time anyway, and Z3 allows no more."""


class Parcel:
    """A recipe with the contents of its files. A worker unpacks it once, and the copies last as long as it does."""

    def __init__(self, recipe: Recipe) -> None:
        self.recipe = recipe
        self.files = {name: _packed(paths) for name, paths in files_of(recipe.options).items()}
        recipe.check_files()
        self.unpacked: tuple[Parser, TemporaryDirectory[str]] | None = None

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"unpacked": None}

    def parser(self) -> Parser:
        if self.unpacked is None:
            if release() != self.recipe.release:
                raise UsageError(f"a Dask worker has montague-atn {release()}; install {self.recipe.release} there")
            folder = TemporaryDirectory(prefix="atn-", dir=distributed.get_worker().local_directory)
            options, originals = dict(self.recipe.options), {}
            for name, files in self.files.items():
                for original, place, data in reversed(files):  # The option's own file comes last.
                    copy = Path(folder.name, name, place)
                    copy.parent.mkdir(parents=True, exist_ok=True)
                    copy.write_bytes(data)
                    options[name], originals[str(copy)] = str(copy), original
            self.unpacked = Parser(options, self.recipe.display, originals), folder
        return self.unpacked[0]


def _packed(paths: list[Path]) -> list[tuple[str, str, bytes]]:
    """Each file's path, its place among the others, and its contents."""
    for path in paths:
        if path.stat().st_size > _LARGEST_FILE:
            raise FileError(path, f"at most {_LARGEST_FILE // 10**6} MB can be sent to Dask workers; use --jobs")
    whole = [Path(abspath(path)) for path in paths]  # noqa: PTH100 (a link keeps its own name)
    root = commonpath([path.parent for path in whole])
    return [
        (str(path), place.relative_to(root).as_posix(), path.read_bytes())
        for path, place in zip(paths, whole, strict=True)
    ]


def deliver(parcel: Parcel) -> Parcel:
    """As the result of a task, the parcel reaches late workers too, outlives any of them, and goes with the client."""
    return parcel


def parse_sentences(parcel: Parcel, entries: list[Entry]) -> list[Line]:
    with _ONE_AT_A_TIME:
        return parcel.parser().turn(entries)


class Cluster:
    """Dask itself gives the tasks of a dead worker to another."""

    def __init__(self, recipe: Recipe, address: str) -> None:
        parcel = Parcel(recipe)
        self.address, self.threads = address, 0
        self.looked, self.last_had_workers = -1.0, monotonic()
        try:
            self.client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False, name="atn")
        except (OSError, ValueError) as error:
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
                self.threads = sum(self.client.nthreads().values())
            except (OSError, AttributeError):
                raise self._lost() from None
            if self.threads:
                self.last_had_workers = self.looked
            elif self.looked - self.last_had_workers > _PATIENCE_SECONDS:
                raise AtnError(f"the Dask scheduler at {self.address} has had no workers for {_PATIENCE_SECONDS} s")
        return 2 * self.threads + 1

    def submit(self, entries: list[Entry]) -> Future[list[Line]]:
        try:
            return self.executor.submit(parse_sentences, self.parcel, entries)  # type: ignore[no-any-return]
        except Exception:
            if self.client.status == "running":
                raise
            raise self._lost() from None

    def lines(self, done: Future[list[Line]]) -> list[Line]:
        try:
            return done.result()
        except distributed.KilledWorker:
            return []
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
