"""Writes the extract: `python -m atn.words.building [FOLDER OF WORDNET]`."""

import sys
from pathlib import Path

from atn.words import extract
from atn.words.building.lines import extracted

if __name__ == "__main__":
    folder = Path(sys.argv[1] if sys.argv[1:] else "/usr/share/wordnet")
    if not (folder / "cntlist.rev").is_file():
        sys.exit(f"{folder} does not hold WordNet 3.0; give the folder that has data.noun and cntlist.rev")
    extract.PATH.write_bytes(extracted(folder))
