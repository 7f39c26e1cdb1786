import itertools
import subprocess
import sys
import time

import pytest

import atn

TERMS = ["John", "Mary", "Bill", "a unicorn", "every man", "the woman", "a fish", "a wombat"]
VERBS = ["seeks", "finds", "loves", "eats", "loses", "dates"]


@pytest.fixture(scope="session")
def corpus(tmp_path_factory):
    """384 different sentences, some of them rejected, and the output of an undisturbed run."""
    folder = tmp_path_factory.mktemp("corpus")
    sentences = [" ".join(words) for words in itertools.product(TERMS, VERBS, TERMS)]
    (folder / "in.txt").write_text("\n".join(sentences))
    atn.batch(folder / "in.txt", folder / "out.jsonl")
    return folder / "in.txt", (folder / "out.jsonl").read_bytes()


@pytest.fixture
def until():
    """Waits for something to be true. The deadline only keeps a failure from hanging."""

    def wait(condition):
        deadline = time.monotonic() + 180
        while not (value := condition()):
            assert time.monotonic() < deadline
            time.sleep(0.003)
        return value

    return wait


@pytest.fixture
def start():
    """Starts Python in the background. Whatever is still running after the test is killed."""
    started = []

    def run(*arguments, **settings):
        started.append(subprocess.Popen([sys.executable, *map(str, arguments)], **settings))
        return started[-1]

    yield run
    for process in started:
        process.kill()
        process.wait()
