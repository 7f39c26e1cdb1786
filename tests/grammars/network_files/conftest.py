from itertools import count

import pytest

import atn


@pytest.fixture(scope="session")
def load(tmp_path_factory):
    """Saves a text as a network file, and reads it."""
    folder, numbers = tmp_path_factory.mktemp("networks"), count()

    def saved(text):
        path = folder / f"{next(numbers)}.atn"
        path.write_bytes(text.encode() if isinstance(text, str) else text)
        return atn.load_grammar(path)

    return saved
