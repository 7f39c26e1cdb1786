import sqlite3
from contextlib import closing
from itertools import count

import pytest


@pytest.fixture
def saved(tmp_path):
    """Saves a text under a name, and gives its path."""

    def save(name, text):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return save


@pytest.fixture
def database(tmp_path):
    """Runs a script in a new SQLite file, and gives its path."""
    numbers = count()

    def make(script):
        path = tmp_path / f"data {next(numbers)}?#.sqlite"
        with closing(sqlite3.connect(path)) as connection:
            connection.executescript(script)
        return path

    return make
