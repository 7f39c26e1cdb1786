"""All that the output depends on but the rows: what is sent to workers, and compared before a run resumes."""

from __future__ import annotations

import hashlib
from importlib.metadata import version
from os import PathLike, fspath
from os.path import commonpath
from pathlib import Path
from typing import Any, NamedTuple

from atn.batch_runs.tasks import TASKS, Task
from atn.errors import FileError, UsageError, check_choice
from atn.files import examples, located, log_of, opened
from atn.grammars.loading import BUILT_IN, load_grammar
from atn.models.spreadsheets import tables_in
from atn.parsing.options import Options
from atn.render.display import Display
from logic.printing import NOTATIONS

_FILES = ("grammar", "lexicon", "model", "mapping", "postulates")
_SHOWN = ("notation", "trees", "steps", "gloss", "legend")
_DEFAULTS: dict[str, Any] = {
    "notation": "unicode", "trees": False, "steps": False, "gloss": False, "legend": False, "reading": None,
    "axioms": (), "knowledge": None, "postulates": None, "skip_rejected": False,
}  # fmt: skip
"""Of the keywords that `atn.parse` lacks."""


class Recipe(NamedTuple):
    release: str
    task: str
    options: dict[str, Any]
    """Every keyword of the task's call, as plain data."""
    display: Display
    digests: dict[str, list[str]]
    """For each option that names a file: the SHA-256 of each of its `files_of`."""

    def settings(self) -> dict[str, Any]:
        """A file is known by its contents, so it may move."""
        shown = {name: getattr(self.display, name) for name in _SHOWN}
        return {"task": self.task} | self.options | shown | self.digests

    def check_files(self) -> None:
        for name, digests in digests_of(self.options).items():
            if digests != self.digests[name]:
                raise FileError(self.options[name], "the file has changed since the run began")


def release() -> str:
    return version("montague-atn")


def recipe_of(task: Task, keywords: dict[str, Any], is_table: bool) -> Recipe:
    """Raises UsageError for a keyword that the task does not take, and for a value that could not be recorded."""
    of_parse = {name: value for name, value in keywords.items() if name not in _DEFAULTS}
    options = vars(Options.of(of_parse)) | {name: keywords.get(name, value) for name, value in _DEFAULTS.items()}
    options = {name: _plain(name, value) for name, value in options.items()}
    if task.verdict:  # Each has its own default.
        options["readings"] = keywords.get("readings") or ("usual" if task.name == "compare" else None)
    shown = {name: options[name] for name in _SHOWN}
    for name in {name for other in TASKS.values() for name in other.keywords} - {*task.keywords}:
        if options.pop(name) not in (_plain(name, (vars(Options()) | _DEFAULTS)[name]), None):
            flag = {"prune": "no-prune", "axioms": "axiom"}.get(name, name.replace("_", "-"))
            raise UsageError(f"--task {task.name} takes no --{flag}")
    check_choice("notation", shown["notation"], NOTATIONS)
    trees, steps, gloss, legend = (bool(shown[name]) for name in _SHOWN[1:])
    if is_table and (trees or steps or legend):
        raise UsageError("a table has no room for --trees, --steps or --legend; leave them out, or use --format json")
    order = options.get("equivalence") == "logical" and not is_table
    display = Display(shown["notation"], trees=trees, steps=steps, order=order, gloss=gloss, legend=legend)
    options = {name: value for name, value in options.items() if name not in (*_SHOWN, "progress")}
    return Recipe(release(), task.name, options, display, digests_of(options))


def _plain(name: str, value: Any) -> Any:
    if name == "axioms":
        axioms = list(value) if isinstance(value, list | tuple) else [value]
        if not all(isinstance(axiom, str) for axiom in axioms):
            raise UsageError("batch records its options and sends them to workers, so each axiom must be a string")
        return axioms
    if not isinstance(value, str | int | float | PathLike | None):
        raise UsageError(
            f"batch records its options and sends them to workers, so {name} cannot be a {type(value).__name__}; "
            "give names and paths, or call atn.parse in a loop"
        )
    return fspath(value) if isinstance(value, PathLike) else value


def files_of(options: dict[str, Any]) -> dict[str, dict[str, Path]]:
    """For each option that names a file: that file first, and then those that go with it, by their relative paths."""
    files = {}
    for option in _FILES:
        if options.get(option) and not (option == "grammar" and options[option] in BUILT_IN):
            path = located(options[option])
            if path.is_dir() and option == "model":
                files[option] = {file.name: file for file in tables_in(options[option])}
                continue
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
