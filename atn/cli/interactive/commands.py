"""What a line of the REPL does. A line is a sentence, or a colon and then a command or a setting."""

import re
import sys
import textwrap
from collections.abc import Callable, Iterable
from functools import partial
from os.path import expanduser
from pathlib import Path
from typing import NamedTuple

import click

import atn
from atn.cli.interactive.session import UNSET, Session, atn_command
from atn.cli.main import COMMANDS
from atn.cli.output import say
from atn.cli.terminal import display_for
from atn.errors import AtnError, FileError, LimitError, UsageError
from atn.render.display import counted, visible
from logic.errors import LogicError, TooLargeError
from logic.nearest import nearest_words

ATN_COMMANDS = [name for name in COMMANDS if name not in ("batch", "repl", "playground")]
PICTURES = {".svg": "svg", ".tex": "latex", ".html": "html"}
_ARGUMENT = re.compile(r"""(--[\w-]+=)?(?:"([^"]*)"|'([^']*)'(?!\S)|(\S+))""")
"""Quotation marks group words. Unlike in a shell, an apostrophe or a backslash is just a character."""
_NUMBER = re.compile(r"-?[0-9]{1,18}")
_SWITCH = re.compile(rf"(?i)on|off|true|false|yes|no|{UNSET}")
_MOST_WORDS = 200
_MOST_DRAWN = 100


class Quit(Exception):
    pass


class Command(NamedTuple):
    argument: str
    purpose: str
    action: Callable[[Session, str], int | None]


def answer(session: Session, line: str) -> int:
    """Act on a line, and return an exit status. A failure is a message, and the session goes on."""
    try:
        return _dispatch(session, line.strip()) or 0
    except AtnError as error:
        say(error)
        return error.status
    except LogicError as error:
        say(error)
        return LimitError.status if isinstance(error, TooLargeError) else UsageError.status
    except BrokenPipeError:
        raise
    except OSError as error:
        say(FileError(error.filename or "cannot read or write", error.strerror or str(error)))
        return FileError.status


def _dispatch(session: Session, line: str) -> int | None:
    if not line:
        return None
    if line in ("help", "?", "quit", "exit") and not (session.options["category"] and line != "?"):
        line = ":" + line
    if not line.startswith(":"):
        return session.run("ask" if session.options["model"] else "parse", ["--", line])
    word, rest = [*line[1:].split(maxsplit=1), "", ""][:2]
    name = full_name(session, word)
    is_command = (name in ATN_COMMANDS and rest.startswith("-")) or (name in OWN and not _SWITCH.fullmatch(rest))
    if name in session.settings and not is_command:
        return _set(session, name, _unquoted(rest))
    if name in OWN:
        return OWN[name].action(session, rest)
    return session.run(name, _arguments(rest))


def names(session: Session) -> list[str]:
    return list(dict.fromkeys([*OWN, *ATN_COMMANDS, *session.settings]))


def full_name(session: Session, word: str) -> str:
    """Any start of a name will do, if it starts no other."""
    word, known = {"?": "help", "": "help", "exit": "quit"}.get(word, word.casefold()), names(session)
    fitting = [word] if word in known else [name for name in known if name.startswith(word)]
    if len(fitting) == 1:
        return fitting[0]
    choices = " or ".join(":" + name for name in fitting or nearest_words(word, known, most=3))
    hint = f"did you mean {choices}?" if choices else "see :help"
    raise UsageError(f"{'ambiguous' if fitting else 'unknown'} command :{word[:50]}; {hint}")


def _arguments(rest: str) -> list[str]:
    """A formula may have "-" or "->" between spaces. A space in front keeps that from being an option."""
    words = ["".join(parts) for parts in _ARGUMENT.findall(rest)]
    return [" " + word if re.match(r"-(?!-|\d+$)", word) else word for word in words]


def _unquoted(rest: str) -> str:
    return rest[1:-1] if len(rest) > 1 and rest[0] == rest[-1] and rest[0] in "\"'" else rest


def _set(session: Session, name: str, value: str) -> int:
    for changed in session.change(name, value) if value else [name]:
        click.echo(f"{changed}: {visible(session.shown(changed))}")
    return 0


def _detail(flags: tuple[str, ...], session: Session, rest: str) -> int | None:
    """Of the last sentence, of one of its readings, or of a new sentence."""
    arguments = ["--reading", str(_number(rest))] if _NUMBER.fullmatch(rest) else _arguments(rest)
    return session.run("ask" if session.options["model"] else "parse", [*flags, *arguments])


def _number(text: str) -> int:
    if int(text) < 1:
        raise UsageError(f"there is no reading {int(text)}; the first is 1")
    return int(text)


def _reading(session: Session, rest: str) -> int | None:
    if not _NUMBER.fullmatch(rest):  # It is also the start of :readings.
        return _set(session, "readings", _unquoted(rest))
    return _detail((), session, rest)


def _save(session: Session, rest: str) -> None:
    first, *others = rest.split(maxsplit=1) or [""]
    reading, name = (_number(first), others[0]) if others and _NUMBER.fullmatch(first) else (None, rest)
    path = Path(expanduser(_unquoted(name)))  # noqa: PTH111 (that of pathlib fails for an unknown user)
    if path.suffix.lower() not in PICTURES:
        raise UsageError(f"give a file whose name ends in {', '.join(PICTURES)}, as in :save readings.html")
    if path.exists():
        raise FileError(path, "the file exists; choose another name")
    limit = session.options["limit"] or (None if reading else _MOST_DRAWN)
    parse = atn.parse(session.last(), reading=reading, **session.keywords | {"limit": limit})
    if not (count := sum(1 for _ in parse.found())) and parse.error:
        raise parse.error
    path.write_text(atn.show(parse, PICTURES[path.suffix.lower()], **session.showing), "utf-8")
    saved = f"reading {reading}" if reading else "the first " * (not parse.complete) + counted(count, "reading")
    click.echo(f"saved {saved} in {visible(str(path))}")


def _words(session: Session, start: str) -> None:
    found = [word for word in session.words if word.casefold().startswith(start.casefold())]
    more = f" and {len(found) - _MOST_WORDS:,} more" * (len(found) > _MOST_WORDS)
    _print(" ".join(found[:_MOST_WORDS]) + more or f"no listed word starts with {start!r}", 0)


def _settings(session: Session, rest: str) -> None:
    _table((":" + name, session.shown(name)) for name in session.settings)


def _help(session: Session, word: str) -> None:
    if not word:
        _print("Type a sentence to see its readings; with a model, their values. These act on the last sentence:", 0)
        _table((f":{name} {OWN[name].argument}", OWN[name].purpose) for name in _OF_THE_SENTENCE)
        _print("These are the atn commands, with the same arguments. A sentence that is left out is the last one:", 0)
        _table((":" + name, atn_command(name).get_short_help_str(100)) for name in ATN_COMMANDS)
        _print("The session:", 0)
        others = [(f":{name} {own.argument}", own.purpose) for name, own in OWN.items() if name not in _OF_THE_SENTENCE]
        switch = f"Switch :grammar, :equivalence, :model or another setting; {UNSET} resets it."
        _table([(":NAME VALUE", switch), *others])
        return
    name = full_name(session, word.removeprefix(":"))
    if name in OWN:
        _table([(f":{name} {OWN[name].argument}", OWN[name].purpose)])
    if name in session.settings:
        setting = session.settings[name]
        purpose = "Leave out redundant paths." if name == "prune" else getattr(setting, "help", "")
        _table([(f":{name} {'|'.join(values(setting)) or setting.metavar}", purpose)])
    if name in ATN_COMMANDS:
        session.run(name, ["--help"])


def values(setting: click.Parameter) -> list[str]:
    """What a setting can be, if there is a list."""
    return ["on", "off"] if getattr(setting, "is_flag", False) else list(getattr(setting.type, "choices", ()))


def _quit(session: Session, rest: str) -> None:
    raise Quit


def _table(rows: Iterable[tuple[str, str]]) -> None:
    rows = list(rows)
    width = max(len(name) for name, _ in rows)
    for name, words in rows:
        _print(f"  {name:{width}}  {words}", width + 4)


def _print(line: str, indent: int) -> None:
    width = display_for(sys.stdout).width or sys.maxsize
    click.echo(
        textwrap.fill(visible(line), width, subsequent_indent=" " * min(indent, width // 2), break_on_hyphens=False)
    )


OWN = {
    "reading": Command("N", "Reading N alone.", _reading),
    "gloss": Command("[N]", "Each reading, or reading N, in plain English.", partial(_detail, ("--gloss",))),
    "legend": Command("[N]", "The readings, and what their signs and rules mean.", partial(_detail, ("--legend",))),
    "tree": Command("[N]", "The analysis tree of each reading, or of reading N.", partial(_detail, ("--trees",))),
    "translations": Command("[N]", "The tree with each node's translation.", partial(_detail, ("--translations",))),
    "steps": Command("[N]", "The derivation, a named step a line.", partial(_detail, ("--steps",))),
    "save": Command("[N] FILE", "Draw the readings, or reading N, in a .svg, .tex or .html file.", _save),
    "settings": Command("", "List the settings.", _settings),
    "words": Command("[START]", "List the grammar's words.", _words),
    "help": Command("[NAME]", "Describe a command or a setting.", _help),
    "quit": Command("", "Leave. So does Ctrl-D.", _quit),
}
_OF_THE_SENTENCE = ("reading", "gloss", "legend", "tree", "translations", "steps", "save")
