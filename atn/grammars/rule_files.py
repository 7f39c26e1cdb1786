"""A user's rule file as a grammar."""

from pathlib import Path

from atn.rules.grammar import RuleGrammar
from atn.rules.reading import read_book


def load(path: Path) -> RuleGrammar:
    """One that includes English has its dictionary and its discourse too."""
    book = read_book(path, trusted=True)
    if not book.language:
        return RuleGrammar(book, path.name, path)
    from atn.grammars.english.grammar import English

    return English(book, path.name, path)
