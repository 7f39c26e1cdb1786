"""From the name of a grammar, or of its file, to the grammar."""

from functools import lru_cache
from os import PathLike, fspath
from pathlib import Path

from atn.derivations.grammar import Grammar
from atn.engine.collecting import RareCollections
from atn.errors import FileError, UsageError
from atn.files import located
from logic.lazy import imported

BUILT_IN = {
    "ptq": "atn.grammars.ptq:ptq",
    "figure1": "atn.grammars.figure1:Figure1",
    "english": "atn.grammars.english.grammar:english",
}
READERS = {
    ".rules": "atn.grammars.rule_files:load",
    ".atn": "atn.grammars.network_files.grammar:load",
    ".cfg": "atn.grammars.phrase_structure:load",
    ".pcfg": "atn.grammars.phrase_structure:load",
    ".fcfg": "atn.grammars.phrase_structure:load",
    ".ccg": "atn.grammars.categorial.grammar:load",
}

_Version = tuple[str, int, int, int]


def load_grammar(grammar: str | PathLike[str] | Grammar = "ptq", lexicon: str | PathLike[str] | None = None) -> Grammar:
    """A built-in grammar or a grammar file, with the words of a lexicon file. Files are read again when they change."""
    if isinstance(grammar, Grammar):
        return grammar if lexicon is None else _with_lexicon(grammar, version_of(lexicon))
    if not isinstance(grammar, str | PathLike):
        raise UsageError(f"a grammar is a name or the path of a file, not {grammar!r}")
    if grammar in BUILT_IN:
        return load_grammar(_built_in(grammar), lexicon)
    if located(grammar).suffix.lower() not in READERS:
        raise UsageError(
            f"unknown grammar {fspath(grammar)!r}; choose from {', '.join(BUILT_IN)}, "
            f"or give a file whose name ends in {', '.join(READERS)}"
        )
    return load_grammar(_up_to_date(grammar), lexicon)


def version_of(path: str | PathLike[str]) -> _Version:
    """A file's path, and what changes when it is saved again: the key under which to keep what was read from it."""
    if not isinstance(path, str | PathLike):
        raise UsageError(f"expected the path of a file, not {path!r}")
    file = located(path)
    try:
        status = file.stat()
    except (OSError, ValueError) as error:
        raise FileError(path, getattr(error, "strerror", None) or "this is no path of a file") from None
    return fspath(file), status.st_ino, status.st_mtime_ns, status.st_size


@lru_cache(maxsize=len(BUILT_IN))
def _built_in(name: str) -> Grammar:
    return imported(BUILT_IN[name])()  # type: ignore[no-any-return]


def _up_to_date(path: str | PathLike[str]) -> Grammar:
    grammar, included = _from_file(version_of(path))
    if all(file.exists() for file in grammar.included) and included == [*map(version_of, grammar.included)]:
        return grammar
    _from_file.cache_clear()
    return _from_file(version_of(path))[0]


@lru_cache(maxsize=8)
def _from_file(version: _Version) -> tuple[Grammar, list[_Version]]:
    """With the versions of the files that it includes."""
    path = Path(version[0])
    with RareCollections():
        grammar: Grammar = imported(READERS[path.suffix.lower()])(path)
    return grammar, [*map(version_of, grammar.included)]


@lru_cache(maxsize=8)
def _with_lexicon(grammar: Grammar, version: _Version) -> Grammar:
    with RareCollections():
        return grammar.with_lexicon(Path(version[0]))
