"""The group of subcommands, and how every failure becomes a message and an exit status."""

import gc
import sys
from importlib import import_module
from typing import Any

import click

from atn.cli.output import say
from atn.cli.terminal import prepare_streams
from atn.errors import AtnError
from atn.library.collecting import RareCollections
from logic.errors import LogicError, TooLargeError

COMMANDS = ("parse", "count", "trace", "reduce", "normalize", "generate", "ask", "entails", "grammar", "batch", "repl")
_INTERRUPTED = 130


class _Commands(click.Group):
    """Imports only the subcommand that is run. Click itself ends quietly on a closed pipe."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"atn.cli.{cmd_name}").command if cmd_name in COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except click.NoSuchOption as error:
            hint = " Put -- before an argument that begins with a minus sign." * (error.option_name[:2] != "--")
            raise click.UsageError(error.format_message() + hint, error.ctx) from None
        except AtnError as error:
            say(error)
            ctx.exit(error.status)
        except LogicError as error:
            say(error)
            ctx.exit(3 if isinstance(error, TooLargeError) else 2)
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            raise
        except OSError as error:
            say(f"{error.filename or 'cannot read or write'}: {error.strerror or error}")
            ctx.exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="montague-atn")
def atn() -> None:
    """From an English sentence to all of its meanings, by Montague grammar.

    Try: atn parse "John seeks a unicorn"
    """


def main() -> None:
    prepare_streams()
    try:
        with RareCollections():
            atn(prog_name="atn")
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    finally:
        gc.freeze()  # Or Python takes a large grammar or table apart on its way out, as slowly as it was built.
