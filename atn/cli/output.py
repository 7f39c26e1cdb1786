"""Standard input, output and error, as every command uses them."""

import logging
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import click

from atn.cli.progress import WorkBar
from atn.cli.terminal import display_for, write_utf8
from atn.errors import AtnError, UsageError, shortened
from atn.files import BadLine, normalized, scan_lines
from atn.grammars.loading import load_grammar
from atn.parsing.options import Options
from atn.render import FORMATS
from atn.render.display import PICTURES, visible
from atn.render.wrapping import hanging
from logic.lazy import imported

_QUOTED = 60


def say(message: object) -> None:
    """Print a message. One of several lines points at a place in its input, so it is not wrapped."""
    display = display_for(sys.stderr)
    lines = [visible(line) for line in f"atn: {message}".split("\n")]
    if len(lines) == 1:
        lines = hanging(lines[0], display.width if sys.stderr.isatty() else None, len("atn: "))
    click.echo(display.paint("atn:", "strong") + "\n".join(lines).removeprefix("atn:"), err=True)


class NoteSayer(logging.Handler):
    """Says each of the library's notes once, though a file may be read twice."""

    def __init__(self) -> None:
        super().__init__()
        self.said: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if (note := record.getMessage()) not in self.said:
            self.said.add(note)
            say(note)


def sentences(given: tuple[str, ...], what: str = "sentence") -> Iterator[str]:
    """The command's sentence, quoted or not; or else the lines of standard input that are not blank."""
    if given:
        # In an ASCII locale, Python keeps the bytes of other letters as surrogates.
        yield normalized(" ".join(given).encode("utf-8", "surrogateescape").decode("utf-8", "surrogateescape"))
        return
    if sys.stdin is None:
        raise UsageError(f"there is no {what}, and standard input is closed")
    if sys.stdin.isatty():
        say(f"type a {what} and press Enter; {'Ctrl-Z and Enter' if os.name == 'nt' else 'Ctrl-D'} ends")
    for number, line in enumerate(scan_lines(sys.stdin.buffer, "standard input"), 1):
        if isinstance(line, BadLine):  # It goes on to be rejected, like any other line that makes no sense.
            say(f"standard input, line {number}: {line.cause}")
        if line.strip():
            yield line.strip()


def readings_shown(options: Mapping[str, Any]) -> str:
    """Those that text shows by default. A probability says for itself how unusual a tree is."""
    grammar = load_grammar(options.get("grammar", "ptq"))
    has_costs = grammar.ranked and not grammar.probabilistic
    return "usual" if has_costs and options.get("equivalence") != "identity" else "all"


class Output:
    """Takes the options that say how to show results out of a command's `options`, and keeps its exit status."""

    def __init__(self, options: dict[str, Any], several: bool = False, glossed: bool = False) -> None:
        """With `glossed`, a picture has glosses unless the user says otherwise."""
        self.format = options.pop("format")
        self.render = imported(FORMATS[self.format])
        translations = options.pop("translations", False)
        gloss, legend = options.pop("gloss", None), options.pop("legend", False)
        # Only text follows the locale. JSON is UTF-8 too, but on a terminal it keeps to a notation that can be shown.
        if self.format in PICTURES or (self.format != "text" and not sys.stdout.isatty()):
            write_utf8()
        terminal = display_for(sys.stdout)
        if self.format != "text":
            write_utf8()
        self.display = terminal._replace(
            notation=options.pop("notation", None) or terminal.notation,
            trees=options.pop("trees", False) or translations,
            translations=translations,
            steps=options.pop("steps", False),
            headings=several,
            order=options.get("equivalence") == "logical",
            gloss=glossed and self.format in PICTURES if gloss is None else gloss,
            legend=legend,
            language=Options(grammar=options["grammar"], lexicon=options.get("lexicon"), max_work=options["max_work"]),
            full_size=options.pop("full_size", False),
        )
        self.status, self.tells_of_more = 0, False
        self.most: int | None = None
        self.bar = options["progress"] = WorkBar(options["max_work"])
        click.get_current_context().call_on_close(self.bar.clear)

    def bound(self, options: dict[str, Any], most: int) -> None:
        """Give a picture this many results at most, unless the user has set a limit or chosen one."""
        if self.format in PICTURES and options["limit"] is None and options.get("reading") is None:
            self.most = options["limit"] = most

    def prefer_usual(self, options: dict[str, Any]) -> None:
        """As text, a grammar with costs shows its usual readings, unless the user has asked for others."""
        if self.format == "text" and options["readings"] is None:
            options["readings"] = readings_shown(options)
            self.tells_of_more = options["reading"] is None

    def write(self, pieces: Iterable[str]) -> None:
        for piece in pieces:
            if sys.stdout.isatty():
                self.bar.clear()
            sys.stdout.write(piece)
            sys.stdout.flush()

    def report(self, sentence: str, error: AtnError | None, notes: Iterable[str] = ()) -> None:
        """Say what went wrong with one sentence, and go on."""
        self.bar.clear()
        about = f"{shortened(sentence, _QUOTED)!r}: " if self.display.headings else ""
        for message in (*notes, *([error] if error else [])):
            say(f"{about}{message}")
        self.status = max(self.status, error.status if error else 0)

    def reporting(self, results: Iterable[Any]) -> Iterator[Any]:
        """Pass on the results of each sentence, and report on them once they have been shown."""
        for result in results:
            yield result
            if self.tells_of_more and result.more:
                self.write([self.display.paint("There are more readings: --readings all shows them.", "faint") + "\n"])
            cut = self.most and not result.error and not result.complete
            notes = [
                *result.notes,
                *([f"the picture stops at the first {self.most:,}; --limit N takes N"] if cut else []),
            ]
            self.report(result.sentence, result.error, notes)

    def finish(self) -> None:
        click.get_current_context().exit(self.status)
