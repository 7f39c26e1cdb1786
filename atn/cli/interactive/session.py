"""What a REPL remembers: its options and the last sentence. It answers by running the `atn` commands themselves."""

from __future__ import annotations

import io
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import click

import atn
from atn.cli.output import readings_shown
from atn.derivations.grammar import Grammar
from atn.errors import RejectedError, UsageError
from atn.grammars.loading import load_grammar
from logic.lazy import imported

FILES = ("grammar", "lexicon", "model", "mapping")
UNSET = "none"
_SHOWING = ("notation", "gloss", "legend", "full_size")
_DEPENDENTS = {"grammar": ("category", "rules", "lexicon", "method"), "model": ("mapping", "equivalence")}


def atn_command(name: str) -> click.Command:
    return imported(f"atn.cli.{name}:command")  # type: ignore[no-any-return]


class Session:
    """Its settings are the options of `atn repl`, so a value is checked as it is on the command line."""

    def __init__(self, repl: click.Command, options: dict[str, Any]) -> None:
        self.settings = {str(setting.name).replace("_", "-"): setting for setting in repl.params}
        self.defaults = repl.make_context("repl", []).params
        self.options = options
        self.sentence: str | None = None
        _check(options)

    @property
    def grammar(self) -> Grammar:
        return load_grammar(self.options["grammar"], self.options["lexicon"])

    @property
    def words(self) -> list[str]:
        return _vocabulary(self.grammar)

    @property
    def keywords(self) -> dict[str, Any]:
        """The options as the library takes them, for the readings that the session shows."""
        return _keywords(self.options) | {"readings": self.options["readings"] or readings_shown(self.options)}

    @property
    def showing(self) -> dict[str, Any]:
        """Those that `atn.show` takes."""
        return {name: self.options[name] for name in _SHOWING if self.options[name] is not None}

    def last(self) -> str:
        if self.sentence is None:
            raise UsageError("there is no sentence yet; type one first")
        return self.sentence

    def shown(self, name: str) -> str:
        value = self.options[str(self.settings[name].name)]
        return ("off", "on")[value] if isinstance(value, bool) else UNSET if value is None else str(value)

    def change(self, name: str, text: str) -> list[str]:
        """Set an option, and return the names of all that changed. A value that cannot be used changes nothing."""
        setting = self.settings[name]
        key = str(setting.name)
        if text == UNSET:
            value = self.defaults[key]
        else:
            try:
                value = setting.type.convert(text, None, None)
            except click.BadParameter as error:
                raise UsageError(f":{name}: {error.message}") from None
        changes = {key: value} | self._left_behind(key, value)
        _check(self.options | changes)
        self.options |= changes
        return [key.replace("_", "-") for key in changes]

    def _left_behind(self, key: str, value: Any) -> dict[str, Any]:
        """What must go back to its default, since it belonged to the grammar or model that is being replaced."""
        defaults = {name: self.defaults[name] for name in _DEPENDENTS.get(key, ())}
        plain = self.options | defaults | {key: value}
        _check(plain)
        return {name: defaults[name] for name in defaults if not _works(plain | {name: self.options[name]})}

    def run(self, name: str, arguments: Sequence[str]) -> int:
        """Run `atn NAME` with the session's options as its defaults, and return its exit status.

        A sentence that is rejected does not become the last one.
        """
        command = atn_command(name)
        before = self.sentence
        if (status := self._invoke(name, command, arguments)) == RejectedError.status:
            self.sentence = before
        return status

    def _invoke(self, name: str, command: click.Command, arguments: Sequence[str]) -> int:
        defaults = dict(self._passed_to(command))
        try:
            with (
                _keeping_encoding(),
                command.make_context(f":{name}", list(arguments), default_map=defaults) as context,
            ):
                self._supply_input(name, context.params)
                command.invoke(context)
        except click.exceptions.Exit as done:
            return done.exit_code
        except click.ClickException as error:
            raise UsageError(f"{error.format_message()} See :help {name}") from None
        return 0

    def _passed_to(self, command: click.Command) -> Iterator[tuple[str, Any]]:
        """The options that the user has set, unless the command has no such choice, as `trace` has few methods."""
        for option in command.params:
            key = str(option.name)
            value = self.options.get(key)
            if value != self.defaults.get(key) and value in getattr(option.type, "choices", [value]):
                yield key, value

    def _supply_input(self, name: str, parameters: dict[str, Any]) -> None:
        """Where the command would read standard input, it gets the last sentence."""
        if isinstance(given := parameters.get("sentence"), tuple) and name != "grammar" and not parameters.get("tree"):
            self.sentence = " ".join(" ".join(given).split()) if given else self.last()
            parameters["sentence"] = (self.sentence,)
        elif name != "grammar" and () in (given, parameters.get("formula")):
            raise UsageError(f"give it something to work on; see :help {name}")


def _keywords(options: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in options.items() if name not in _SHOWING}


def _check(options: dict[str, Any]) -> None:
    """Raise what these options would raise for every sentence."""
    if options["model"] or options["mapping"]:
        atn.load_model(options["model"], options["mapping"], grammar=options["grammar"], lexicon=options["lexicon"])
    bool(atn.parse("", **_keywords(options)))


def _works(options: dict[str, Any]) -> bool:
    try:
        _check(options)
    except atn.AtnError:
        return False
    return True


@contextmanager
def _keeping_encoding() -> Iterator[None]:
    """A command that writes JSON or a picture switches standard output to UTF-8."""
    encoding, errors = sys.stdout.encoding, sys.stdout.errors
    try:
        yield
    finally:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding=encoding, errors=errors)


@lru_cache(maxsize=2)
def _vocabulary(grammar: Grammar) -> list[str]:
    return sorted({token.text for token in grammar.vocabulary()}, key=lambda word: (word.casefold(), word))
