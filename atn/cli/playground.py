"""atn playground"""

import shlex
import sys
from pathlib import Path

import click

import atn
from atn.render.display import visible


@click.command("playground")
@click.argument("folder")
@click.option("--downloads", metavar="FOLDER", help="Keep the downloads here, and use those that are here already.")
def command(folder: str, downloads: str | None) -> None:
    """Build a web site on which anyone can use atn, with nothing to install.

    FOLDER must be new, be empty, or hold an earlier playground. npm and pip download 17 MB for it. The site is static:
    put it on GitHub Pages or any web server.
    """
    page = atn.playground(folder, downloads=downloads)
    serve = [Path(sys.executable).stem, "-m", "http.server", "--bind", "127.0.0.1", "--directory", str(page.parent)]
    click.echo(visible(f"The playground is in {page.parent}. To try it, run this and open http://127.0.0.1:8000/"))
    click.echo(visible(f"  {shlex.join(serve)}"))
