"""Which kernel runs: the compiled one, or the same source as plain Python.

A module with a .pxd file beside it is of the kernel; that file gives C types to its names. An install compiles these
modules if it can (see hatch_build.py), and lists the checksums of what it compiled. They call each other as C, so
either all of them are used or none: none if a source has changed since, or if ATN_KERNEL=python is set.
"""

import os
import sys
from collections.abc import Iterable
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec
from pathlib import Path
from zlib import crc32

ROOT = Path(__file__).parent.parent
SUFFIX = EXTENSION_SUFFIXES[0] if EXTENSION_SUFFIXES else ""
"""It names the version of Python and the platform."""
FOLDER = ROOT / "logic" / "_compiled"
RECORD = FOLDER / f"sources{SUFFIX}.txt"


def checksums(sources: Iterable[str]) -> str:
    """The text of the record."""
    return "".join([f"{source} {crc32((ROOT / source).read_bytes())}\n" for source in sources])


def module_of(source: str) -> str:
    return source.rpartition(".")[0].replace("/", ".")


class _Finder:
    """Has `import` take the compiled modules in the place of their sources."""

    def __init__(self, modules: Iterable[str]) -> None:
        self.files = {name: str(FOLDER / f"{name}{SUFFIX}") for name in modules}

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in self.files:
            return None
        spec = ModuleSpec(name, ExtensionFileLoader(name, self.files[name]), origin=self.files[name])
        spec.has_location = True
        return spec


def _choose() -> str:
    if os.environ.get("ATN_KERNEL") == "python":
        return "plain Python kernel, as ATN_KERNEL asks"
    try:
        record = RECORD.read_text("utf-8")
    except OSError:
        return "plain Python kernel"
    sources = record.split()[::2]
    if not all((ROOT / source).exists() for source in sources) or checksums(sources) != record:
        return "plain Python kernel, as its source was edited; install again to compile it"
    sys.meta_path.insert(0, _Finder(module_of(source) for source in sources if source.endswith(".py")))
    return "compiled kernel"


KERNEL = _choose()
"""Which one runs, and why."""
