"""The `atn` command. Each subcommand is a module that only handles arguments."""

from atn.cli.main import main

__all__ = ["main"]
