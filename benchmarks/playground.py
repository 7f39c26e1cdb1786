"""Cold loads of a playground from localhost, each in a new headless Chromium with an empty cache.

SITE is a folder that `atn playground` has built. Times are in seconds from the request for the page.
"""

import os
import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from statistics import median
from threading import Thread
from urllib.parse import urlencode

import click
from selenium import webdriver
from selenium.webdriver.support.ui import WebDriverWait

from atn.playground_site.examples import EXAMPLES

_TOPICS = ("De dicto and de re", "Scope", "Check a translation")
_FLAGS = ("--headless", "--disable-gpu", "--disable-background-networking", "--disable-component-update")
_STOPWATCH = """
window.times = {};
new MutationObserver(() => {
  if (document.querySelector("#result .formula")) times.first ??= performance.now();
  if (document.querySelector("[data-state=done]")) times.done ??= performance.now();
}).observe(document, { subtree: true, childList: true, attributes: true });
"""


class _QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_: object, **__: object) -> None:
        pass


def cold_load(address: str) -> tuple[float, float]:
    """When the first result is on the page, and when it has its glosses too."""
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or ""
    for flag in [*_FLAGS, *["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)]:
        options.add_argument(flag)
    with webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver"))) as browser:
        browser.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": _STOPWATCH})
        browser.get(address)
        times = WebDriverWait(browser, 300).until(lambda _: browser.execute_script("return times.done && times"))
    if "first" not in times:
        raise click.ClickException(f"{address} gives no result")
    return times["first"] / 1000, times["done"] / 1000


@click.command(help=__doc__)
@click.argument("site", type=click.Path(exists=True, file_okay=False))
@click.option("--repeats", type=click.IntRange(1), default=5, show_default=True)
def main(site: str, repeats: int) -> None:
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_QuietHandler, directory=site)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        click.echo("| example | first result, median | slowest | with glosses, median |\n|---|--:|--:|--:|")
        for topic in _TOPICS:
            address = f"http://127.0.0.1:{server.server_port}/#{urlencode(EXAMPLES[topic])}"
            first, done = zip(*[cold_load(address) for _ in range(repeats)], strict=True)
            click.echo(f"| {topic} | {median(first):.1f} | {max(first):.1f} | {median(done):.1f} |")
        server.shutdown()


if __name__ == "__main__":
    main()
