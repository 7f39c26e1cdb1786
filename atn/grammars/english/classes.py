"""The lists of word_classes.toml."""

import tomllib
from pathlib import Path

_TABLES = {
    table: {name: dict.fromkeys(text.split()) for name, text in lists.items()}
    for table, lists in tomllib.loads(Path(__file__).with_name("word_classes.toml").read_text("utf-8")).items()
}
FUNCTION_WORDS, NOUNS, ADJECTIVES, VERBS = (
    _TABLES[name] for name in ("function-words", "nouns", "adjectives", "verbs")
)
PREPOSITIONS, NAMES, CALENDAR, POLARITY = (_TABLES[name] for name in ("prepositions", "names", "calendar", "polarity"))


def seconds(listed: dict[str, None], first: str) -> list[str]:
    """The second word of each pair, such as look-for, that has this first word."""
    return [pair.partition("-")[2] for pair in listed if pair.startswith(f"{first}-")]
