"""Builds the extract from WordNet 3.0 and our own data. Run it as `python -m atn.words.building`."""
