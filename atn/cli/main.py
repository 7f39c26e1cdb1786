"""The group of subcommands, and how every failure becomes a message and an exit status."""

import gc
import re
import shlex
import sys
from typing import Any

import click

from atn.cli.output import NoteSayer, say
from atn.cli.terminal import prepare_streams
from atn.engine.collecting import RareCollections
from atn.errors import NOTES, AtnError
from atn.render.display import visible
from logic.errors import LogicError, TooLargeError
from logic.kernel import KERNEL
from logic.lazy import imported
from logic.nearest import nearest_words

COMMANDS = (
    "parse",
    "count",
    "trace",
    "reduce",
    "say",
    "normalize",
    "generate",
    "ask",
    "mapping",
    "entails",
    "compare",
    "grammar",
    "batch",
    "repl",
    "playground",
)
_INTERRUPTED = 130


class _Commands(click.Group):
    """Imports only the subcommand that is run. Click itself ends quietly on a closed pipe."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return imported(f"atn.cli.{cmd_name}:command") if cmd_name in COMMANDS else None

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        own = {name for option in self.get_params(ctx) for name in option.opts}
        if args and args[0] not in (*COMMANDS, *own, "--") and not ctx.resilient_parsing:
            ctx.fail(_no_command(args))
        return super().parse_args(ctx, args)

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


def _no_command(args: list[str]) -> str:
    """Suggests the call that was probably meant: a command that is misspelt or comes too late, or else `parse`."""
    first, *rest = args
    if first.startswith("-"):
        command = next((word for word in rest if word in COMMANDS), "parse")
        cause, meant = "Options come after a command.", [command, *(word for word in args if word != command)]
    else:
        near = [] if " " in first else nearest_words(first, COMMANDS, cutoff=0.7)
        cause, meant = f"No such command {first!r}.", [*near, *rest] if near else ["parse", *args]
    # Every shell takes plain words in double quotes.
    quoted = [f'"{word}"' if re.fullmatch(r"[\w.,?'-]+( [\w.,?'-]+)+", word) else shlex.quote(word) for word in meant]
    return f"{cause} Try: atn {visible(' '.join(quoted))}"


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="montague-atn", message=f"%(prog)s, version %(version)s ({KERNEL})")
def atn() -> None:
    """From an English sentence to all of its meanings, by Montague grammar.

    Try: atn parse "John seeks a unicorn"
    """


def main() -> None:
    prepare_streams()
    NOTES.addHandler(NoteSayer())
    try:
        with RareCollections():
            atn(prog_name="atn", windows_expand_args=False)  # In a formula, ~ and * are signs of the logic.
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    finally:
        gc.freeze()  # Or Python takes a large grammar or table apart on its way out, as slowly as it was built.
