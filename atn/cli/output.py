"""Standard input, output and error, as every command uses them."""

import io
import sys
from collections.abc import Iterable, Iterator
from typing import Any

import click

from atn.cli.progress import WorkBar
from atn.errors import AtnError
from atn.files import decode_lines
from atn.lookup import choose
from atn.render.display import FORMATS, Display

_QUOTED = 60


def prepare_streams() -> None:
    """A character that the terminal cannot show is escaped, never fatal."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def say(message: object) -> None:
    click.echo(f"atn: {message}", err=True)


def sentences(given: tuple[str, ...]) -> Iterator[str]:
    """The command's sentence, quoted or not; or else the lines of standard input that are not blank."""
    if given:
        yield " ".join(given)
    else:
        yield from (line.strip() for line in decode_lines(sys.stdin.buffer, "standard input") if line.strip())


class Output:
    """Takes the options that say how to show results out of a command's `options`, and keeps its exit status."""

    def __init__(self, options: dict[str, Any], several: bool = False) -> None:
        self.format = options.pop("format")
        self.render = choose("format", self.format, FORMATS)
        translations = options.pop("translations", False)
        self.display = Display(
            notation=options.pop("notation", None) or "unicode",
            trees=options.pop("trees", False) or translations,
            translations=translations,
            steps=options.pop("steps", False),
            headings=several,
        )
        self.status = 0
        self.bar = options["progress"] = WorkBar(options["max_work"])
        click.get_current_context().call_on_close(self.bar.clear)

    def write(self, pieces: Iterable[str]) -> None:
        for piece in pieces:
            if sys.stdout.isatty():
                self.bar.clear()
            sys.stdout.write(piece)
            sys.stdout.flush()

    def report(self, sentence: str, error: AtnError | None, notes: Iterable[str] = ()) -> None:
        """Say what went wrong with one sentence, and go on."""
        self.bar.clear()
        about = f"{sentence[:_QUOTED] + '…' * (len(sentence) > _QUOTED)!r}: " if self.display.headings else ""
        for message in (*notes, *([error] if error else [])):
            say(f"{about}{message}")
        self.status = max(self.status, error.status if error else 0)

    def reporting(self, results: Iterable[Any]) -> Iterator[Any]:
        """Pass on the results of each sentence, and report on them once they have been shown."""
        for result in results:
            yield result
            self.report(result.sentence, result.error, result.notes)

    def finish(self) -> None:
        click.get_current_context().exit(self.status)
