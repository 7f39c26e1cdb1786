"""Where answers come from: models in TOML, NLTK's valuations and SQLite databases, and the equivalence they give."""

from atn.models.toml_writer import as_toml

__all__ = ["as_toml"]
