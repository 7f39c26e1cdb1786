"""All that the output depends on but the sentences: what is sent to workers, and compared before a run resumes."""

from __future__ import annotations

import hashlib
from importlib.metadata import version
from os import PathLike, fspath
from os.path import commonpath
from pathlib import Path
from typing import Any, NamedTuple

from atn.errors import FileError, UsageError, check_choice
from atn.files import examples, located, log_of, opened
from atn.grammars.loading import BUILT_IN, load_grammar
from atn.parsing.options import Options
from atn.render.display import Display
from logic.printing import NOTATIONS

_FILES = ("grammar", "lexicon", "model", "mapping")
_SHOWN = ("notation", "trees", "steps")


class Recipe(NamedTuple):
    release: str
    options: dict[str, Any]
    """Every keyword of `atn.parse`, as plain data."""
    display: Display
    digests: dict[str, list[str]]
    """For each option that names a file: the SHA-256 of each of its `files_of`."""

    def settings(self) -> dict[str, Any]:
        """A file is known by its contents, so it may move."""
        return self.options | {name: getattr(self.display, name) for name in _SHOWN} | self.digests

    def check_files(self) -> None:
        for name, digests in digests_of(self.options).items():
            if digests != self.digests[name]:
                raise FileError(self.options[name], "the file has changed since the run began")


def release() -> str:
    return version("montague-atn")


def plain_options(keywords: dict[str, Any]) -> dict[str, Any]:
    """With the defaults filled in. Raises UsageError for a value that could not be recorded."""
    options = {name: value for name, value in vars(Options.of(keywords)).items() if name != "progress"}
    for name, value in (options | keywords).items():
        if not isinstance(value, str | int | float | PathLike | None):
            raise UsageError(
                f"batch records its options and sends them to workers, so {name} cannot be a {type(value).__name__}; "
                "give names and paths, or call atn.parse in a loop"
            )
    return {name: fspath(value) if isinstance(value, PathLike) else value for name, value in options.items()}


def display_of(options: dict[str, Any], notation: str, trees: bool, steps: bool) -> Display:
    check_choice("notation", notation, NOTATIONS)
    return Display(notation=notation, trees=bool(trees), steps=bool(steps), order=options["equivalence"] == "logical")


def files_of(options: dict[str, Any]) -> dict[str, dict[str, Path]]:
    """For each option that names a file: that file first, and then those that go with it, by their relative paths."""
    files = {}
    for option in _FILES:
        if options[option] and not (option == "grammar" and options[option] in BUILT_IN):
            path = located(options[option])
            logs = {f"{path.name}-wal": log} if (log := log_of(path)) else {}
            files[option] = _grammar_files(path) if option == "grammar" else {path.name: path} | logs
    return files


def _grammar_files(path: Path) -> dict[str, Path]:
    """The examples come with the release, so they are left out."""
    included = [file for file in load_grammar(path).included if file not in map(Path.resolve, examples().values())]
    paths = [path.parent.resolve() / path.name, *included]
    folder = commonpath([file.parent for file in paths])
    return {file.relative_to(folder).as_posix(): file for file in paths}


def digests_of(options: dict[str, Any]) -> dict[str, list[str]]:
    return {name: list(map(_digest, paths.values())) for name, paths in files_of(options).items()}


def _digest(path: Path) -> str:
    with opened(path) as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
