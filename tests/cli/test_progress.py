import io
import sys

import pytest

import atn
from atn.cli import progress


@pytest.mark.parametrize(("terminal", "seconds", "shown"), [(True, 2, True), (True, 0.5, False), (False, 2, False)])
def test_work_past_a_second_shows_progress_on_a_terminal_only(monkeypatch, terminal, seconds, shown):
    screen = io.StringIO()
    screen.isatty = lambda: terminal
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(progress, "monotonic", lambda: 0)
    bar = progress.WorkBar(100_000)
    monkeypatch.setattr(progress, "monotonic", lambda: seconds)
    assert atn.count(" and ".join(["Bill walks"] * 9), progress=bar)
    bar.clear()
    assert ("% of the work limit" in screen.getvalue()) == shown
