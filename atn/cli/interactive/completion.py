"""What Tab offers: commands, their options, the values of settings, files, and the words of the grammar."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

import click
from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document

from atn.cli.interactive.commands import ATN_COMMANDS, OWN, full_name, names, values
from atn.cli.interactive.session import FILES, UNSET, Session, atn_command
from atn.errors import AtnError
from atn.files import examples
from atn.grammars.loading import BUILT_IN, READERS

_MOST = 500


class Completions(Completer):
    def __init__(self, session: Session) -> None:
        self.session = session

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        try:
            yield from islice(self._for(document.text_before_cursor.lstrip(), complete_event), _MOST)
        except AtnError:
            return  # An unknown command, or a grammar file that is being edited. Enter will say which.

    def _for(self, line: str, event: CompleteEvent) -> Iterator[Completion]:
        if not line.startswith(":"):
            yield from self._words(line)
            return
        word, space, rest = line[1:].partition(" ")
        if not space:
            yield from _starting(word, names(self.session))
            return
        name, rest = full_name(self.session, word), rest.lstrip()
        if name == "help":
            yield from _starting(rest, names(self.session))
        elif name in self.session.settings and not rest.startswith("-"):
            yield from self._values(self.session.settings[name], rest, event)
        elif name == "save":
            yield from _paths(re.sub(r"^[0-9]+\s+", "", rest), event)
        elif name in ATN_COMMANDS:
            yield from self._arguments(atn_command(name), rest, event)
        elif OWN.get(name) and OWN[name].argument:
            yield from self._words(rest)

    def _arguments(self, command: click.Command, rest: str, event: CompleteEvent) -> Iterator[Completion]:
        options = {flag: option for option in command.params for flag in option.opts if flag.startswith("--")}
        before, last = ["", *rest.split(" ")][-2:]
        if last.startswith("-"):
            yield from _starting(last, options)
        elif before in options and not getattr(options[before], "is_flag", False):
            yield from self._values(options[before], last, event)
        else:
            yield from self._words(last)

    def _values(self, setting: click.Parameter, start: str, event: CompleteEvent) -> Iterator[Completion]:
        choices = values(setting)
        if setting.name == "grammar":
            choices = [*BUILT_IN, *(name for name, file in examples().items() if file.suffix in READERS)]
        elif setting.name in FILES:
            choices = [UNSET, *(name for name, file in examples().items() if file.suffix not in READERS)]
        elif setting.name == "rules":
            choices = list(self.session.grammar.rule_systems)
        yield from _starting(start, choices)
        if setting.name in FILES:
            yield from _paths(start, event)

    def _words(self, line: str) -> Iterator[Completion]:
        return _starting(re.split(r'[\s"]', line)[-1], self.session.words)


def _starting(start: str, choices: Iterable[str]) -> Iterator[Completion]:
    folded = start.casefold()
    return (Completion(choice, -len(start)) for choice in choices if choice.casefold().startswith(folded))


def _paths(start: str, event: CompleteEvent) -> Iterable[Completion]:
    return PathCompleter(expanduser=True).get_completions(Document(start), event)
