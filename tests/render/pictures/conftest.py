import os
import shutil
import subprocess

import pytest

import atn

AWKWARD_WORDS = [
    "<script>window.hacked=1</script>", "</svg><b>&amp;", "<!--", "]]>", r"\input{none}", "50%", "$x_1^2$", "#1~", "}{",
    "[a,b=c]", "--", "café", "{0}",
]  # fmt: skip
CHROMIUM_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


def program(*names):
    """The path of a program that the test needs. Without it the test is skipped, except in CI."""
    found = next(filter(None, map(shutil.which, names)), None)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
    return found


@pytest.fixture(scope="session")
def awkward(tmp_path_factory):
    """A sentence whose words mean something to HTML, XML or TeX, and a grammar that has them."""
    path = tmp_path_factory.mktemp("awkward") / "awkward.cfg"
    terminals = " | ".join(f"'{word}'" for word in AWKWARD_WORDS)
    path.write_text(f"S -> W S | W\nW -> {terminals}\n", "utf-8")
    return " ".join(AWKWARD_WORDS), path


@pytest.fixture
def awkward_parse(awkward):
    parse = atn.parse(awkward[0], grammar=awkward[1])
    assert parse.accepted, parse.error
    return parse


@pytest.fixture(scope="session")
def chromium():
    binary, driver = program("chromium", "chromium-browser", "google-chrome"), program("chromedriver")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = binary
    for flag in CHROMIUM_FLAGS.split():
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        browser.set_script_timeout(300)
        yield browser


@pytest.fixture
def browse(chromium, tmp_path):
    """Opens a page in a window of some size. The test fails if the page logs an error."""

    def open_page(page, width=1280, height=720, name="page.html", address=""):
        (tmp_path / name).write_text(page, "utf-8")
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        chromium.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        chromium.get("about:blank")
        chromium.get((tmp_path / name).as_uri() + address)
        return chromium

    yield open_page
    assert [line for line in chromium.get_log("browser") if line["level"] == "SEVERE"] == []


@pytest.fixture
def typeset(tmp_path):
    """Compiles a document, in which nothing may stick out of the page, and gives the text of the PDF."""
    pdflatex, pdftotext = program("pdflatex"), program("pdftotext")

    def run(source):
        (tmp_path / "out.tex").write_text(source, "utf-8")
        arguments = [pdflatex, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "out.tex"]
        done = subprocess.run(arguments, cwd=tmp_path, capture_output=True, encoding="latin-1", timeout=300)
        assert done.returncode == 0, done.stdout[-1500:]
        assert "Overfull" not in done.stdout, done.stdout[-1500:]
        return subprocess.check_output([pdftotext, "-layout", "out.pdf", "-"], cwd=tmp_path, encoding="utf-8")

    return run
