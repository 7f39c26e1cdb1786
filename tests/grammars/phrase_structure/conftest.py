from itertools import count

import pytest

import atn


@pytest.fixture(scope="session")
def grammar_of(tmp_path_factory):
    """Saves a text as a grammar file, and loads it."""
    folder, numbers = tmp_path_factory.mktemp("grammars"), count()

    def load(text, suffix=".fcfg"):
        path = folder / f"grammar{next(numbers)}{suffix}"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return atn.load_grammar(path)

    return load
