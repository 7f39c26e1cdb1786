"""Building a site. The downloads here are stand-ins; test_browser.py builds with the real ones."""

import hashlib
import io
import os
import re
import tarfile
import zipfile

import pytest

import atn
from atn.playground_site import building
from atn.playground_site.downloads import WHEELS, Download, fetched

PACKAGE = Download("npm", "thing@1.0", "thing-1.0.tgz", hashlib.sha256(b"genuine\n").hexdigest())
WRITES = 'while [ "$1" != --pack-destination ]; do shift; done; echo {} >"$2/thing-1.0.tgz"'
needs_a_shell = pytest.mark.skipif(os.name == "nt", reason="the stand-in for npm is a shell script")


@pytest.fixture
def npm(tmp_path, monkeypatch):
    """Makes a shell script the only program on the PATH."""
    (programs := tmp_path / "programs").mkdir()
    monkeypatch.setenv("PATH", str(programs))

    def install(script):
        (programs / "npm").write_text(f"#!/bin/sh\n{script}\n")
        (programs / "npm").chmod(0o755)

    return install


@pytest.fixture
def kept(tmp_path):
    (tmp_path / "kept").mkdir()
    return tmp_path / "kept"


@pytest.fixture
def site(tmp_path, monkeypatch, npm):
    def stand_in(download, folder):
        with tarfile.open(folder / download.file, "w") as archive:
            archive.addfile(tarfile.TarInfo("package/pyodide.asm.wasm"), io.BytesIO())
        return folder / download.file

    monkeypatch.setattr(building, "fetched", stand_in)
    return tmp_path / "my site"


def contents(folder):
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@needs_a_shell
def test_a_download_is_kept_and_not_made_twice(npm, kept):
    npm(WRITES.format("genuine"))
    first = fetched(PACKAGE, kept)
    npm("exit 1")
    assert fetched(PACKAGE, kept) == first
    assert contents(kept) == {"thing-1.0.tgz": b"genuine\n"}


@needs_a_shell
@pytest.mark.parametrize(
    ("script", "cause"),
    [
        (None, "npm is not installed; it comes with Node.js"),
        ("echo 'no such host' >&2; exit 1", "npm failed to get thing@1.0.\n  no such host\nIf you have the file"),
        (WRITES.format("forged"), "its checksum differs; check which registry npm is set to use"),
    ],
)
def test_a_failed_download_names_its_cause_and_leaves_nothing(npm, kept, script, cause):
    if script:
        npm(script)
    with pytest.raises(atn.FileError, match=re.escape(cause)):
        fetched(PACKAGE, kept)
    assert not list(kept.iterdir())


def test_pips_own_settings_choose_where_a_wheel_comes_from(kept, monkeypatch):
    pytest.importorskip("pip")
    for name, value in {"PIP_CONFIG_FILE": os.devnull, "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(kept)}.items():
        monkeypatch.setenv(name, value)
    with pytest.raises(atn.FileError, match=r"(?s)pip failed to get z3-solver==.*No matching distribution"):
        fetched(WHEELS["z3"], kept)


def test_a_kept_file_is_checked_too(kept):
    (kept / PACKAGE.file).write_bytes(b"genu")
    with pytest.raises(atn.FileError, match="checksum differs; delete it"):
        fetched(PACKAGE, kept)


def test_a_site_has_the_source_and_nothing_compiled_for_this_machine(site, caplog):
    assert atn.playground(site) == site / "index.html"
    names = zipfile.ZipFile(site / building.FILES / "atn.zip").namelist()
    assert {"atn/examples/english/verbs.rules", "atn/words/wordnet.txt", "logic/terms.py"} <= set(names)
    assert not [name for name in names if name.endswith((".pyc", ".so", ".pyd")) or "_compiled" in name]
    assert "Node.js is not installed" in caplog.text
    for page in (site / "index.html", site / building.FILES / "licences.html"):
        for target in re.findall(r'(?:href|src)="(?!#|data:|https:)([^"]+)"', page.read_text("utf-8")):
            assert (page.parent / target).exists() and not target.startswith("/")


def test_building_again_replaces_the_site_and_nothing_else(site):
    (site / ".git").mkdir(parents=True)
    (site / ".git" / "HEAD").write_text("mine")
    atn.playground(site)
    (site / "CNAME").write_text("mine too")
    before = contents(site)
    (site / building.FILES / "of-an-older-version.js").write_text("")
    atn.playground(site)
    assert contents(site) == before
    assert sorted(file.name for file in site.iterdir()) == [".git", "CNAME", "index.html", building.FILES]


def test_a_build_that_fails_leaves_the_earlier_site(site, monkeypatch):
    def fill_the_disk(*_):
        raise OSError(28, "No space left on device")

    atn.playground(site)
    before = contents(site)
    monkeypatch.setattr(building, "write_programs", fill_the_disk)
    with pytest.raises(atn.FileError, match="No space left"):
        atn.playground(site)
    assert contents(site) == before


@pytest.mark.parametrize("name", ["index.html", "thesis.tex", f"{building.FILES}/notes.txt"])
def test_a_folder_of_other_files_is_refused(site, name):
    (site / name).parent.mkdir(parents=True)
    (site / name).write_text("mine")
    with pytest.raises(atn.FileError, match="the folder has other files"):
        atn.playground(site)
    assert contents(site) == {name: b"mine"}


def test_the_command_refuses_a_file(cli, tmp_path):
    (tmp_path / "notes").write_text("mine")
    done = cli("playground", "notes", cwd=tmp_path)
    assert (done.returncode, done.stderr) == (2, "atn: notes: this is a file, not a folder\n")


@pytest.mark.parametrize("folder", ["", None, "a\0b"])
def test_a_folder_needs_a_path(folder):
    with pytest.raises(atn.UsageError, match="expected the path of a folder"):
        atn.playground(folder)
