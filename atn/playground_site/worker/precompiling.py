"""Bytecode for the modules that the page needs, which halves the time that it takes to start.

Only the Python that will run it can make it, so a build runs this in Pyodide under Node.js: see precompile.mjs.
"""

import json
import marshal
import sys
from collections.abc import Collection
from importlib.util import MAGIC_NUMBER
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from atn.playground_site.examples import EXAMPLES
from atn.playground_site.worker.answering import answer

_UNCHECKED = (1).to_bytes(4, "little") + bytes(8)
"""The rest of the header of a .pyc file that is never compared with its source (PEP 552)."""


def precompile(*archives: str) -> None:
    """In each zip archive, replace the modules that the examples import."""
    with TemporaryDirectory() as folder:
        for example in EXAMPLES.values():
            list(answer(json.dumps(example), folder, lambda share: None))
    for archive in map(Path, archives):
        archive.write_bytes(with_bytecode(archive, set(sys.modules)))


def with_bytecode(archive: Path, modules: Collection[str]) -> bytes:
    result = BytesIO()
    with ZipFile(archive) as old, ZipFile(result, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            if name.endswith(".py") and name[:-3].removesuffix("/__init__").replace("/", ".") in modules:
                code = compile(content, name, "exec", dont_inherit=True)
                name, content = name + "c", MAGIC_NUMBER + _UNCHECKED + marshal.dumps(code)
            new.writestr(ZipInfo(name), content, ZIP_DEFLATED)
    return result.getvalue()
