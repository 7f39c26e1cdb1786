"""The examples in the README and the docs are true.

A page's fenced blocks run in order, in an empty folder:
- `console`: each line that starts with "$ " is a shell command, followed by all that it prints;
- `pycon`: a doctest, whose names last to the end of the page;
- any block with title="NAME" is saved as the file NAME.
In expected output, "..." stands for any text.
"""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r'^```(\w*)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def trimmed(text):
    return "".join(line.rstrip() + "\n" for line in text.strip("\n").splitlines())


def run_console(block):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    variables = {**os.environ, "PATH": path, "PYTHONIOENCODING": "utf-8"}
    for example in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        command, expected = re.split(r"(?<!\\)\n", example, maxsplit=1)
        done = subprocess.run(
            ["bash", "-c", command], env=variables, input=b"", stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        )
        printed = trimmed(done.stdout.decode())
        matches = doctest.OutputChecker().check_output(trimmed(expected), printed, doctest.ELLIPSIS)
        assert matches, f"$ {command}\n{printed}\nbut the page has\n{expected}"


def run_pycon(block, names):
    test = doctest.DocTestParser().get_doctest(block, names, "example", None, 0)
    report = []
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
    assert not runner.run(test, out=report.append, clear_globs=False).failed, "".join(report)
    names.update(test.globs)


def name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("page", [p for p in PAGES if re.search("```(console|pycon)", p.read_text("utf-8"))], ids=name)
def test_examples_print_what_the_page_says(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, title, block in BLOCK.findall(page.read_text("utf-8")):
        if title:
            Path(title).write_text(block, "utf-8")
        elif language == "console":
            run_console(block)
        elif language == "pycon":
            run_pycon(block, names)


def prose(page):
    return BLOCK.sub("", page.read_text("utf-8"))


def links(page):
    """The file and the anchor of each link into the project. Either may be empty."""
    return re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", re.sub(r"`[^`\n]+`", "code", prose(page)))


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_somewhere(page, file, anchor):
    target = page.parent / file if file else page
    return target.exists() and (not anchor or anchor in anchors(target))


def test_links_lead_to_a_file_and_to_a_heading_in_it():
    found = [(page, *link) for page in [*PAGES, *(ROOT / "docs").rglob("*.ipynb")] for link in links(page)]
    assert any(anchor for _, _, anchor in found)
    assert [(name(page), *link) for page, *link in found if not leads_somewhere(page, *link)] == []


def test_the_index_lists_every_page():
    index = ROOT / "docs" / "README.md"
    listed = {(index.parent / file).resolve() for file, _ in links(index)}
    assert [name(page) for page in PAGES if page.name != "README.md" and page.resolve() not in listed] == []
