from pathlib import Path
from textwrap import dedent

import pytest

import atn

CLAUSES = Path(__file__).with_name("clauses.rules")


@pytest.fixture
def grammar(tmp_path):
    """Saves a rule file and loads it. It may include "clauses.rules"."""
    (tmp_path / CLAUSES.name).write_bytes(CLAUSES.read_bytes())

    def load(text, name="g.rules"):
        (tmp_path / name).write_text(dedent(text).lstrip("\n"), "utf-8")
        return atn.load_grammar(tmp_path / name)

    return load
