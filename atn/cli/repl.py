"""atn repl"""

import sys
from contextlib import suppress
from typing import Any

import click

from atn.cli.options import LIMITS, PARSING, TEACHING, shared
from atn.cli.output import say, sentences


@click.command("repl")
@shared(*PARSING, "notation", *TEACHING, "full_size", *LIMITS)
def command(**options: Any) -> None:
    """Parse, ask and explore interactively.

    Type a sentence, or :help. Piped lines are run as a script.
    """
    from atn.cli.interactive.commands import Quit, answer
    from atn.cli.interactive.session import Session

    session, status = Session(command, options), 0
    with suppress(Quit):
        if sys.stdin.isatty() and sys.stdout.isatty():
            from atn.cli.interactive.prompt import typed_lines

            click.echo("Type a sentence, or :help. Tab completes; Ctrl-D leaves.")
            for line in typed_lines(session):
                try:
                    answer(session, line)
                except KeyboardInterrupt:
                    click.echo()
                    say("interrupted")
        else:
            for line in sentences(()):
                status = max(status, answer(session, line))
    click.get_current_context().exit(status)
