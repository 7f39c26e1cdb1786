"""The program of a local worker: it reads a recipe, and then answers each list of entries with lines."""

import os
import pickle
import sys
from queue import SimpleQueue
from threading import Thread
from typing import Any

from atn.batch_runs.lines import Runner
from atn.engine.collecting import RareCollections
from atn.errors import NOTES, AtnError


def _listen(requests: SimpleQueue[Any]) -> None:
    """Standard input ends when the parent does, however it does. Then this process ends, in mid-sentence too."""
    try:
        while True:
            requests.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)


def main() -> None:
    requests: SimpleQueue[Any] = SimpleQueue()
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # What a library prints must not get among the replies.
    NOTES.disabled = True  # The parent has read the same files, and made the same remarks.
    Thread(target=_listen, args=(requests,)).start()

    def reply(value: object) -> None:
        pickle.dump(value, replies)
        replies.flush()

    try:
        recipe = requests.get()
        recipe.check_files()
        runner = Runner(recipe.task, recipe.options, recipe.display)
        reply("ready")
        with RareCollections():
            while True:
                reply(runner.turn(requests.get()))
    except AtnError as error:
        reply(error)
    finally:
        os._exit(1)


if __name__ == "__main__":
    main()
