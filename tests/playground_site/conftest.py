import os
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

import pytest

import atn
from tests.render.pictures.conftest import chromium, program  # noqa: F401


class PlainHost(SimpleHTTPRequestHandler):
    """Has the site below /course/, does not isolate the page, and does not know the types of .mjs and .wasm."""

    extensions_map = dict.fromkeys((".mjs", ".wasm"), "application/octet-stream")

    def do_GET(self):
        self.server.asked.append(self.path)
        if not self.path.startswith("/course/") or any(part in self.path for part in self.server.withheld):
            return self.send_error(404)
        self.path = self.path.removeprefix("/course")
        return super().do_GET()

    def end_headers(self):
        self.send_header("Cache-Control", "no-cache")  # So that `asked` has all that the page loads.
        super().end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def built_site(pytestconfig, tmp_path_factory):
    """ATN_PLAYGROUND may name one that is built already, as by an installed package."""
    if given := os.environ.get("ATN_PLAYGROUND"):
        return Path(given)
    program("npm")
    try:
        return atn.playground(tmp_path_factory.mktemp("site"), downloads=pytestconfig.cache.mkdir("playground")).parent
    except atn.FileError as error:
        if os.environ.get("CI") or "cannot be downloaded" not in error.cause:
            raise
        pytest.skip(str(error))


@pytest.fixture(scope="module")
def host(built_site):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(PlainHost, directory=built_site)) as server:
        server.asked, server.withheld = [], []
        server.address = f"http://127.0.0.1:{server.server_port}/course/"
        Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()
