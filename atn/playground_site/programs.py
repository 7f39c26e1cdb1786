"""The programs that a playground runs: Pyodide, and this package in it."""

import re
import shutil
import subprocess
import tarfile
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
    if cause := _precompile(runtime, sources):
        NOTES.warning(f"{cause}, so the site has no bytecode and is slower to start")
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


def _precompile(runtime: Path, sources: Path) -> str:
    """Gives the cause if it fails."""
    if not (node := shutil.which("node")):
        return "Node.js is not installed"
    command = [node, str(_PRECOMPILE), str(runtime.resolve()), str(sources.resolve())]
    try:
        done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", timeout=_SECONDS)
    except subprocess.TimeoutExpired:
        return f"Node.js did not finish in {_SECONDS} seconds"
    errors = re.findall(r"^\w*Error\b.{0,200}", done.stderr, re.MULTILINE) or [f"status {done.returncode}"]
    return f"Pyodide failed under Node.js ({errors[-1]})" if done.returncode else ""
