"""What a playground needs of other projects. npm and pip fetch it, so their settings choose the registry."""

import hashlib
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from atn.errors import FileError, shortened

_SECONDS = 600
_PYODIDE_TAGS = ("--platform", "pyemscripten_2026_0_wasm32", "--python-version", "3.14")
"""Those of RUNTIME. A compiled wheel runs only on a Pyodide with the same."""


class Download(NamedTuple):
    client: str
    requirement: str
    file: str
    sha256: str


RUNTIME = Download(
    "npm",
    "pyodide@314.0.8",
    "pyodide-314.0.8.tgz",
    "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb",
)
WHEELS = {
    "z3": Download(
        "pip",
        "z3-solver==5.3.3.0",
        "z3_solver-5.3.3.0-py3-none-pyemscripten_2026_0_wasm32.whl",
        "9381d9516345f53b21a8f4df243c5d608e9625aac658c3fb3975457bad260f60",
    ),
    "networkx": Download(
        "pip",
        "networkx==3.7",
        "networkx-3.7-py3-none-any.whl",
        "e3fd2c13a7814cee3746340d8d7f8598a67f16a58bf47fb7f8793fab6efca1b0",
    ),
    "nltk": Download(
        "pip",
        "nltk==3.9.1",  # Later ones need the compiled module regex even to read a formula.
        "nltk-3.9.1-py3-none-any.whl",
        "4fa26829c5b00715afe3061398a8989dc643b92ce7dd93fb4585a70930d168a1",
    ),
}
"""By the module that each brings. The page imports no other of this package's dependencies."""


def fetched(download: Download, folder: Path) -> Path:
    """The file in a folder, where it is put unless it is there already. Raises FileError if it cannot be had."""
    kept = folder / download.file
    if kept.exists():
        _check(kept, download, kept, "delete it, and it will be downloaded again")
        return kept
    with TemporaryDirectory(dir=folder) as scratch:  # So that a broken download is never kept.
        _run_client(download, scratch)
        fresh = Path(scratch, download.file)
        _check(fresh, download, download.file, f"check which registry {download.client} is set to use")
        return fresh.replace(kept)


def _check(file: Path, download: Download, name: object, advice: str) -> None:
    if not file.is_file() or hashlib.sha256(file.read_bytes()).hexdigest() != download.sha256:
        raise FileError(name, f"this is not the published {download.requirement}, as its checksum differs; {advice}")


def _run_client(download: Download, folder: str) -> None:
    def failure(cause: str) -> FileError:
        return FileError(
            download.file,
            f"cannot be downloaded: {cause}\nIf you have the file, put it in a folder and give that to --downloads.",
        )

    if not (command := _command(download, folder)):
        source = "it comes with Node.js" if download.client == "npm" else "`python -m ensurepip` adds it"
        raise failure(f"{download.client} is not installed; {source}.")
    try:
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", errors="replace", timeout=_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise failure(f"{download.client} did not finish in {_SECONDS} seconds.") from None
    if done.returncode:
        said = "".join(f"\n  {shortened(line, 300)}" for line in done.stderr.strip().splitlines()[:8])
        raise failure(f"{download.client} failed to get {download.requirement}.{said}")


def _command(download: Download, folder: str) -> list[str] | None:
    if download.client == "npm":
        npm = shutil.which("npm")
        options = ["--ignore-scripts", "--loglevel", "error", "--pack-destination", folder]
        return [npm, "pack", *options, download.requirement] if npm else None
    options = ["--quiet", "--no-deps", "--only-binary", ":all:", *_PYODIDE_TAGS, "--dest", folder]
    if find_spec("pip"):
        return [sys.executable, "-m", "pip", "download", *options, download.requirement]
    pip = shutil.which("pip3") or shutil.which("pip")  # The environments of uv and pipx have none of their own.
    return [pip, "download", *options, download.requirement] if pip else None
