"""`atn.playground`: the site, written into a folder."""

import json
import re
import shutil
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from html import escape
from os import PathLike
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

from atn.errors import FileError, UsageError
from atn.files import at_home, read_text
from atn.playground_site.downloads import RUNTIME, WHEELS, fetched
from atn.playground_site.examples import ENGLISH_RULES, EXAMPLES
from atn.playground_site.programs import write_programs
from atn.playground_site.worker import views
from atn.playground_site.worker.requests import MOST_CHARACTERS
from logic.kernel import ROOT

INDEX, FILES = "index.html", "playground-files"
"""All that a build writes in its folder."""
_MARK = '<meta name="generator" content="atn playground">'
_PAGE = Path(__file__).with_name("page")


def playground(folder: str | PathLike[str], *, downloads: str | PathLike[str] | None = None) -> Path:
    """Build the playground in a folder that is new, empty or holds an earlier one. Gives the path of its page.

    What is downloaded is kept in the folder `downloads`, if there is one, and taken from there the next time.
    """
    site = _path(folder)
    try:
        _check_is_free(site)
        with TemporaryDirectory() as scratch:
            kept = Path(scratch) if downloads is None else _path(downloads)
            kept.mkdir(parents=True, exist_ok=True)
            with ThreadPoolExecutor() as pool:
                runtime, *wheels = pool.map(lambda each: fetched(each, kept), [RUNTIME, *WHEELS.values()])
            site.mkdir(parents=True, exist_ok=True)
            with TemporaryDirectory(prefix=".", dir=site) as draft:  # An earlier site lasts until this one is whole.
                _write(Path(draft), runtime, wheels)
                if (site / FILES).exists():
                    (site / FILES).rename(Path(draft, "earlier"))
                for name in (INDEX, FILES):
                    Path(draft, name).replace(site / name)
    except OSError as error:
        raise FileError(error.filename or site, error.strerror or str(error)) from None
    return site / INDEX


def _path(folder: object) -> Path:
    if not isinstance(folder, str | PathLike) or folder == "" or "\0" in str(folder):
        raise UsageError(f"expected the path of a folder, not {folder!r}")
    if (path := at_home(folder)).exists() and not path.is_dir():
        raise FileError(path, "this is a file, not a folder")
    return path


def _check_is_free(site: Path) -> None:
    """Hidden files, such as .git, may be there. So may whatever was put beside an earlier playground."""
    if not site.exists() or ((site / INDEX).is_file() and _MARK.encode() in (site / INDEX).read_bytes()):
        return
    if other := min((file.name for file in site.iterdir() if not file.name.startswith(".")), default=None):
        raise FileError(site, f"the folder has other files, such as {other}; give a new or an empty one")


def _write(site: Path, runtime: Path, wheels: list[Path]) -> None:
    (files := site / FILES).mkdir()
    for file in [*_PAGE.glob("*.js"), *_PAGE.glob("*.css"), *wheels]:
        shutil.copyfile(file, files / file.name)
    (files / "results.css").write_text(views.style(), "utf-8")
    write_programs(runtime, files)
    settings = {
        "wheels": {module: wheel.file for module, wheel in WHEELS.items()},
        "runtimeBytes": (files / "pyodide" / "pyodide.asm.wasm").stat().st_size,
        "rules": {"ptq": read_text("example:ptq.rules"), "english": ENGLISH_RULES},
        "mostCharacters": MOST_CHARACTERS,
    }
    (files / "settings.js").write_text(f"export default {json.dumps(settings, indent=2)};\n", "utf-8")
    _fill(
        files / "licences.html",
        wordnet=escape(read_text(ROOT / "atn" / "words" / "WORDNET-LICENSE")),
        pyodide=RUNTIME.requirement.partition("@")[2],
        **{module: wheel.file for module, wheel in WHEELS.items()},
    )
    _fill(site / INDEX, mark=_MARK, files=FILES, examples=_examples(), scripts=_script_hashes())


def _fill(page: Path, **values: str) -> None:
    page.write_text(Template((_PAGE / page.name).read_text("utf-8")).substitute(values), "utf-8")


def _examples() -> str:
    return "\n".join(
        f'<li><a href="#{escape(urlencode(state))}"><b>{escape(topic)}</b> {escape(state["sentence"])}</a></li>'
        for topic, state in EXAMPLES.items()
    )


def _script_hashes() -> str:
    """The page's security policy lets no script in its text run, but for the stepper's."""
    scripts = re.findall(r"<script>(.*?)</script>", views.stepper("John walks", {}), re.DOTALL)
    return " ".join(f"'sha256-{b64encode(sha256(script.encode()).digest()).decode()}'" for script in scripts)
