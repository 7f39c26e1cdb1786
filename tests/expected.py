import json
from pathlib import Path


def rows(name):
    """The rows of a table in tests/data."""
    return list(map(json.loads, (Path(__file__).parent / "data" / f"{name}.jsonl").read_text("utf-8").splitlines()))
