import json

import click
import pytest
from click.testing import CliRunner

from benchmarks import ptq
from benchmarks.measuring import PARSERS, Measurement


def test_the_users_sentence_is_reported_as_a_table_and_as_json(tmp_path):
    arguments = ["Bill walks and Mary runs", "--repeats", "1", "--json", str(tmp_path / "figures.jsonl")]
    done = CliRunner().invoke(ptq.main, arguments)
    record = json.loads((tmp_path / "figures.jsonl").read_text())
    assert "10 derivations, 1 readings" in done.output
    assert record["semantic"]["refused"] > record["semantic-pruned"]["refused"]
    assert record["directed"]["built"] > record["directed-pruned"]["built"]
    assert record["directed-pruned"]["buckets"] == record["semantic-pruned"]["buckets"]
    assert record["directed"]["buckets"] == record["semantic"]["buckets"]
    assert record["directed"]["peak_mb"] > 0


def test_different_readings_fail_the_benchmark(monkeypatch):
    runs = {name: Measurement(frozenset(options), 1, 1, 1, 1, 1) for name, options in PARSERS.items()}
    monkeypatch.setattr(ptq, "measure", lambda *_: runs)
    with pytest.raises(click.ClickException, match="semantic and directed parsing differ"):
        ptq.compare({"sentence": "Bill walks"}, 1)
