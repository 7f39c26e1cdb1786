"""atn mapping"""

import sys

import click

import atn
from atn.cli.options import shared
from atn.cli.terminal import write_utf8


@click.command("mapping")
@shared("model", "mapping")
def command(model: str | None, mapping: str | None) -> None:
    """Print, as a mapping file, what a database's words are taken to be.

    Try: atn mapping --model example:bikes.csv > bikes.toml

    Correct the file, and give it to `atn ask` with --mapping.
    """
    write_utf8()
    sys.stdout.write(atn.mapping(model, mapping))
