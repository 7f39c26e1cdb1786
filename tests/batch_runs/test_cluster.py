"""A real Dask scheduler and workers on loopback. They run in a folder of their own, and cannot see the run's files."""

import json
import socket
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest

import atn

distributed = pytest.importorskip("distributed")

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
# Unless it is told, Dask looks for the machine's outward address, to name its in-process connections.
LAUNCH = """
from distributed.comm.inproc import global_manager
global_manager._ip = "127.0.0.1"
from distributed.cli.dask_{} import main
main()
"""
MAPPING = """
[words]
man = "SELECT name FROM people WHERE sex = 'm'"
woman = "SELECT name FROM people WHERE sex = 'f'"
"""


class Cluster:
    def __init__(self, folder, start, until):
        self.folder, self.start, self.until = folder, start, until
        file = folder / "scheduler.json"
        self.scheduler = self.launch("scheduler", "--port", 0, "--scheduler-file", file)
        until(lambda: file.exists() and file.read_text().endswith("}"))
        self.address = json.loads(file.read_text())["address"]
        self.workers = [self.worker(), self.worker()]
        with distributed.Client(self.address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=180)

    def launch(self, kind, *arguments):
        return self.start("-c", LAUNCH.format(kind), *LOOPBACK, *arguments, cwd=self.folder, stderr=subprocess.DEVNULL)

    def worker(self):
        return self.launch("worker", self.address, "--nthreads", 1, "--no-nanny", "--local-directory", self.folder)


def test_a_cluster_gets_the_files_and_outlives_a_worker(corpus, tmp_path, tmp_path_factory, start, until, monkeypatch):
    cluster = Cluster(tmp_path_factory.mktemp("cluster"), start, until)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("atn.batch_runs.corpus._WATCH_SECONDS", -1)

    def as_in_process(name, source, watch=None, **options):
        summary = atn.batch(source, name, scheduler=cluster.address, watch=watch, **options)
        assert summary == atn.batch(source, name + "-here", **options)
        assert Path(name).read_bytes() == Path(name + "-here").read_bytes()
        return summary

    Path("in.txt").write_text("a a\nb\n" * 10)
    Path("g.cfg").write_text("S -> S S | 'a'\n", "utf-16")
    assert as_in_process("grammar", "in.txt", grammar="g.cfg").accepted == 10

    with closing(sqlite3.connect("world.db", isolation_level=None)) as open_elsewhere:
        open_elsewhere.executescript(
            "PRAGMA journal_mode = WAL; CREATE TABLE people (name, sex);"
            "INSERT INTO people VALUES ('john', 'm'), ('mary', 'f');"
            "CREATE TABLE love (who, whom); INSERT INTO love VALUES ('john', 'mary');"
        )
        Path("map.toml").write_text(MAPPING)
        Path("loves.txt").write_text("every man loves a woman\n" * 4)
        options = {"model": "world.db", "mapping": "map.toml", "equivalence": "model"}
        assert as_in_process("model", "loves.txt", **options).readings == 4

    Path("own.toml").write_text(
        'version = 1\n[classes.own]\nwords = "sing/dance"\nholds = ["∀u[δ(u) → γ(u)]"]\n', "utf-8"
    )
    Path("pairs.csv").write_text("id,premise,hypothesis,label\n" + "1,Alice sings.,Alice dances.,yes\n" * 3)
    options = {"task": "entails", "grammar": "english", "readings": "preferred", "postulates": "own.toml", "keep": "id"}
    assert as_in_process("entails", "pairs.csv", **options).score.accuracy == 1

    def kill_a_worker_midway(summary):
        if summary.accepted == 100:
            cluster.workers[0].kill()

    Path("words.csv").write_text("word;category;gender\nwombat;CN;neuter\n")
    assert as_in_process("lexicon", corpus[0], kill_a_worker_midway, lexicon="words.csv").accepted == 384
    assert cluster.workers[0].poll() is not None

    def kill_the_scheduler(summary):
        if summary.accepted == 20:
            cluster.scheduler.kill()

    monkeypatch.setattr("atn.batch_runs.cluster._CONNECT_SECONDS", 1)
    with pytest.raises(atn.AtnError, match="lost the Dask scheduler"):
        atn.batch(corpus[0], "cut", scheduler=cluster.address, watch=kill_the_scheduler)
    assert atn.batch(corpus[0], "cut").resumed >= 20
    assert Path("cut").read_bytes() == corpus[1]


def test_a_paused_worker_is_named_and_holds_up_no_sentence(corpus, tmp_path, start, until, monkeypatch, caplog):
    monkeypatch.setenv("DASK_DISTRIBUTED__SCHEDULER__WORK_STEALING", "False")  # It rescues some tasks, by chance.
    cluster = Cluster(tmp_path, start, until)
    monkeypatch.setattr("atn.batch_runs.corpus._WATCH_SECONDS", -1)
    monkeypatch.setattr("atn.batch_runs.cluster._PATIENCE_SECONDS", 1)

    def run_short_of_memory(dask_worker):
        dask_worker.memory_manager.memory_pause_fraction = 1e-9
        dask_worker.status = type(dask_worker.status).paused

    def pausing(address):
        def watch(summary):
            if summary.accepted == 20 and address not in paused:
                paused.add(address)
                client.run(run_short_of_memory, workers=[address])

        return watch

    with distributed.Client(cluster.address, set_as_default=False) as client:
        (first, second), paused = client.nthreads(), set()
        atn.batch(corpus[0], tmp_path / "one", scheduler=cluster.address, watch=pausing(first))
        assert (tmp_path / "one").read_bytes() == corpus[1]
        with pytest.raises(atn.AtnError, match=r"paused for 1 s; raise the --memory-limit"):
            atn.batch(corpus[0], tmp_path / "both", scheduler=cluster.address, watch=pausing(second))
    assert f"worker {first} has paused for lack of memory" in caplog.text
    assert atn.batch(corpus[0], tmp_path / "both").resumed >= 20
    assert (tmp_path / "both").read_bytes() == corpus[1]


def test_a_scheduler_that_is_not_there_is_named_and_leaves_no_file(corpus, tmp_path, monkeypatch):
    monkeypatch.setattr("atn.batch_runs.cluster._CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        with pytest.raises(atn.UsageError, match=f"cannot reach a Dask scheduler at {address}"):
            atn.batch(corpus[0], tmp_path / "out", scheduler=address)
    assert list(tmp_path.iterdir()) == []
