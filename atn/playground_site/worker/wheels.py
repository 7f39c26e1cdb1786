"""Wheels that are fetched only when something imports them."""

import sys
from collections.abc import Callable, Collection
from importlib.machinery import ModuleSpec, PathFinder
from io import BytesIO
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from atn.errors import FileError

_EMPTIED = {"nltk": ("nltk/__init__.py", "nltk/sem/__init__.py")}
"""These import all of NLTK, and libraries that the browser lacks. Only its reader of formulas is wanted."""


class OnDemand:
    """A finder for `sys.meta_path`. `fetch` gives the wheel of a module, or nothing if it cannot be had just now."""

    def __init__(self, modules: Collection[str], fetch: Callable[[str], bytes], folder: Path) -> None:
        self.modules, self.fetch, self.folder = modules, fetch, folder

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in self.modules:
            return None
        if not (home := self.folder / name).exists():
            try:
                with ZipFile(BytesIO(self.fetch(name))) as wheel:
                    wheel.extractall(home)
            except BadZipFile:
                raise FileError(name, "this part could not be downloaded; check the connection and try again") from None
            for file in _EMPTIED.get(name, ()):
                (home / file).write_bytes(b"")
        return PathFinder.find_spec(name, [str(home)])


def install(modules: Collection[str], fetch: Callable[[str], bytes], folder: str) -> None:
    sys.meta_path.append(OnDemand(modules, fetch, Path(folder)))
