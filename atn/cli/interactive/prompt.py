"""Lines from a terminal, with editing, history and completion."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from prompt_toolkit import PromptSession
from prompt_toolkit.auto_suggest import AutoSuggestFromHistory
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.shortcuts import CompleteStyle

from atn.cli.interactive.completion import Completions
from atn.cli.interactive.session import Session
from atn.render.display import visible


class _History(FileHistory):
    """A history that cannot be kept is no reason to stop."""

    def load_history_strings(self) -> Iterable[str]:
        try:
            return super().load_history_strings()
        except OSError:
            return []

    def store_string(self, string: str) -> None:
        with suppress(OSError, UnicodeError):
            Path(os.fsdecode(self.filename)).parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            super().store_string(string)


def typed_lines(session: Session) -> Iterator[str]:
    """Ctrl-C drops the line that is being typed, and Ctrl-D ends. A paste of several lines gives each in turn."""
    prompt: PromptSession[str] = PromptSession(
        history=_history(),
        completer=Completions(session),
        complete_while_typing=False,
        complete_style=CompleteStyle.MULTI_COLUMN,
        auto_suggest=None if os.environ.get("NO_COLOR") else AutoSuggestFromHistory(),
    )
    while True:
        try:
            yield from prompt.prompt([("bold", _label(session) + "> ")]).splitlines()
        except KeyboardInterrupt:
            continue
        except EOFError:
            return


def _label(session: Session) -> str:
    """The grammar, and what else changes the answers most."""
    grammar, equivalence, model = (session.options[name] for name in ("grammar", "equivalence", "model"))
    parts = [grammar, *[equivalence] * (equivalence != "semantic"), *[model] * bool(model)]
    return visible(" ".join(Path(part.removeprefix("example:")).name for part in parts))


def _history() -> History:
    try:
        state = os.environ.get("XDG_STATE_HOME") or Path.home() / ".local" / "state"
    except RuntimeError:  # There is no home folder.
        return InMemoryHistory()
    return _History(Path(state, "montague-atn", "history"))
