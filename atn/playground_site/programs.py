"""The programs that a playground runs: Pyodide, and this package in it."""

import shutil
import subprocess
import tarfile
from contextlib import suppress
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from atn.errors import NOTES
from logic.kernel import FOLDER as COMPILED
from logic.kernel import ROOT

_RUNTIME_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json", "python_stdlib.zip")
_PRECOMPILE = Path(__file__).with_name("precompile.mjs")
_SECONDS = 600


def write_programs(runtime_archive: Path, folder: Path) -> None:
    runtime, sources = folder / "pyodide", folder / "atn.zip"
    _unpack_runtime(runtime_archive, runtime)
    _pack_sources(sources)
    if not _precompile(runtime, sources):
        NOTES.warning("Node.js is missing or could not run Pyodide, so the site has no bytecode and is slower to start")
    for module in list(runtime.glob("*.mjs")):  # Many servers do not know this suffix, and a browser then refuses it.
        module.rename(module.with_suffix(".js"))


def _unpack_runtime(archive: Path, folder: Path) -> None:
    folder.mkdir()
    with tarfile.open(archive) as members:
        for member in members:
            name = member.name.removeprefix("package/")
            if name in _RUNTIME_FILES and (file := members.extractfile(member)):
                (folder / name).write_bytes(file.read())


def _pack_sources(path: Path) -> None:
    """This installation, less what was compiled for this machine."""
    with ZipFile(path, "w") as archive:
        for file in sorted(file for package in ("atn", "logic") for file in (ROOT / package).rglob("[!.]*")):
            if file.is_file() and file.parent != COMPILED and file.parent.name != "__pycache__":
                archive.writestr(ZipInfo(file.relative_to(ROOT).as_posix()), file.read_bytes(), ZIP_DEFLATED)


def _precompile(runtime: Path, sources: Path) -> bool:
    if node := shutil.which("node"):
        with suppress(subprocess.TimeoutExpired):
            command = [node, str(_PRECOMPILE), str(runtime.resolve()), str(sources.resolve())]
            return not subprocess.run(command, capture_output=True, timeout=_SECONDS).returncode
    return False
