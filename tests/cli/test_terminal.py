import json
import os
import subprocess
import sys
from contextlib import suppress

import pytest

UNICORN = "John seeks a unicorn"


@pytest.fixture
def terminal():
    """Runs the `atn` command on a terminal, and gives all that appears on it."""
    termios = pytest.importorskip("termios")

    def run(*arguments, columns=100, typed="", **variables):
        screen, device = os.openpty()
        termios.tcsetwinsize(device, (24, columns))
        unset = ("COLUMNS", "NO_COLOR", "PYTHONIOENCODING")
        kept = {name: value for name, value in os.environ.items() if name not in unset}
        environment = kept | {"TERM": "xterm", "LC_ALL": "C.UTF-8"} | variables
        command, shown = [sys.executable, "-m", "atn", *arguments], b""
        with subprocess.Popen(command, stdin=device, stdout=device, stderr=device, env=environment):
            os.close(device)
            os.write(screen, typed.encode())
            with suppress(OSError):  # How Linux reports the end.
                while piece := os.read(screen, 4096):
                    shown += piece
        os.close(screen)
        return shown.decode()

    return run


def test_a_terminal_gets_colour_unless_no_color_is_set(terminal):
    assert "\x1b[36mwalk*(b)\x1b[0m" in terminal("parse", "Bill walks")
    assert "\x1b" not in terminal("parse", "Bill walks", NO_COLOR="1")
    assert "\x1b" not in terminal("parse", "Bill walks", TERM="dumb")


def test_results_and_messages_fit_the_terminal(terminal):
    for sentence in (UNICORN, "John seeks a a"):
        lines = terminal("parse", sentence, columns=30, NO_COLOR="1").splitlines()
        assert len(lines) > 2
        assert max(map(len, lines)) <= 30


def test_a_terminal_without_unicode_gets_ascii(terminal):
    shown = terminal("parse", UNICORN, "--translations", LC_ALL="C")
    assert shown.isascii()
    assert "exists u[unicorn*(u) & seek*(j, u)]" in shown
    assert "\\u" not in shown


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_text_falls_back_to_ascii_but_files_stay_utf8(cli, encoding):
    table = cli("trace", UNICORN, PYTHONIOENCODING=encoding).stdout
    assert table.isascii()
    assert "exists u" in table
    assert "\\u" not in table
    record = json.loads(cli("parse", UNICORN, "--format", "json", PYTHONIOENCODING=encoding).stdout)
    assert record["results"][1]["formula"] == "∃u[unicorn*(u) ∧ seek*(j, u)]"


def test_a_pipe_gets_plain_unbroken_lines(cli):
    lines = cli("parse", " and ".join(["a man loves a woman"] * 4), "--limit", 1, COLUMNS="").stdout.splitlines()
    assert len(lines) == 3
    assert len(lines[1]) > 150
    assert "\x1b" not in "".join(lines)


def test_control_characters_in_the_input_do_not_reach_the_terminal(cli):
    done = cli("parse", stdin="Bill \x1b[2J\x07 walks\n")
    assert "Bill" in done.stdout
    assert not {"\x1b", "\x07"} & set(done.stdout + done.stderr)


def test_someone_who_types_is_told_what_to_do(terminal, cli):
    shown = terminal("parse", typed="Bill walks\n\x04")
    assert "type a sentence and press Enter; Ctrl-D ends" in shown
    assert "walk*(b)" in shown
    assert cli("parse", stdin="Bill walks\n").stderr == ""


def test_an_argument_is_read_alike_in_any_locale_and_with_separate_accents(cli, tmp_path):
    (tmp_path / "names.cfg").write_text("S -> 'José'\n", "utf-8")
    ascii_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = cli("parse", "Jose\u0301", "--grammar", tmp_path / "names.cfg", **ascii_locale)
    assert done.stdout == "1. (S José)\n"


def test_a_line_that_is_not_text_stops_nothing(cli):
    done = cli("parse", stdin=b"Bill walks\n" * 500 + b"a\0b\nMary runs\n")
    assert (done.returncode, "line 501" in done.stderr, "run*(m)" in done.stdout) == (1, True, True)
