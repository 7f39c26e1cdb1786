"""Lexicon files: TOML, or a table with a word in each row."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from atn.documents import Document, nearest
from atn.errors import FileError
from atn.tables import column_name, read_table
from atn.words.entries import COMPLEMENTIZERS, Entry
from atn.words.index import PARTS_OF_SPEECH, EntryIndex, inflected
from atn.words.spelling import ENDINGS
from atn.words.translations import Translator
from logic.errors import LogicError
from logic.nearest import nearest_words

CATEGORIES = {
    "name": ("T",),
    "term": ("T",),
    "noun": ("CN",),
    "adjective": ("ADJ",),
    "verb": ("IV", "TV"),
    "intransitive": ("IV",),
    "transitive": ("TV",),
    "ditransitive": ("DTV",),
    "that-verb": ("IV/t",),
    "to-verb": ("IV//IV",),
    "adverb": ("IAV",),
    "preposition": ("IAV/T",),
    "determiner": ("T/CN",),
    "sentence adverb": ("t/t",),
}
"""What a file may call each category, besides its symbol."""

_CATEGORY_NAMES = {
    **{symbol.casefold(): (symbol,) for symbols in CATEGORIES.values() for symbol in symbols},
    **{column_name(name): symbols for name, symbols in CATEGORIES.items()},
    **{f"{verb}_verb": CATEGORIES[verb] for verb in ("intransitive", "transitive", "ditransitive")},
}
_GENDERS = {
    **dict.fromkeys(("masculine", "male", "m"), "masculine"),
    **dict.fromkeys(("feminine", "female", "f"), "feminine"),
    **dict.fromkeys(("neuter", "n"), "neuter"),
    "any": None,
}
_TRUTH = dict.fromkeys(("yes", "true", "y", "1", "x"), True) | dict.fromkeys(("no", "false", "n", "0"), False)
_FORMS = list(dict.fromkeys(form for forms in ENDINGS.values() for form in forms))
_KEYS = ("category", "gender", "intensional", "translation", *_FORMS)
_NO_FORMS: Mapping[str, tuple[str, ...]] = {}
_TABLES = (".csv", ".tsv")
_SPELLING = re.compile(r"\w+(?:[-&' ]\w+){0,5}")
_LONGEST_WORD = 100
_plain_key = lru_cache(maxsize=256)(column_name)


class _BadEntryError(ValueError):
    """Its message names the cause; the reader adds the place."""


class _Row(NamedTuple):
    word: str
    fields: Mapping[str, Any]
    fault: Callable[[str], FileError]


def read_lexicon(
    path: Path, translator: Translator, refusal: Callable[[Entry], str | None] = lambda _: None
) -> list[Entry]:
    """The entries of a file, with only the forms that it gives. `refusal` says why a grammar has no use for one."""
    rows = _table_rows(path) if path.suffix.lower() in _TABLES else _toml_rows(path)
    found: dict[tuple[str, str], Entry] = {}
    translated: dict[tuple[str, str], _Row] = {}
    for row in rows:
        try:
            for entry in _entries(row):
                if cause := refusal(entry):
                    raise _BadEntryError(cause)
                key, text = (entry.word.casefold(), entry.category), row.fields.get("translation")
                if (earlier := found.setdefault(key, entry)) is not entry:
                    first = translated[key].fields["translation"] if key in translated else None
                    if (inflected(earlier), first) != (inflected(entry), text or None):
                        raise _BadEntryError("the word has another entry in the same category; keep one")
                elif text:
                    translated[key] = row
        except _BadEntryError as error:
            raise row.fault(str(error)) from None
    if not found:
        raise FileError(path, "the lexicon has no words")
    if translated:
        texts = " ".join([str(row.fields["translation"]) for row in translated.values()])
        mentioned = [*re.findall(r"\w+", texts), *re.findall(r"[^\Wλιˇˆ]+", texts)]  # These signs pass for letters.
        translator.learn(
            EntryIndex([entry for key, entry in found.items() if key not in translated]).beginning(mentioned)
        )
        found |= {key: _translated(found[key], row, translator) for key, row in translated.items()}
    return list(found.values())


def _toml_rows(path: Path) -> Iterator[_Row]:
    if path.suffix.lower() != ".toml":
        raise FileError(path, f"the name of a lexicon file ends in .toml, {' or '.join(_TABLES)}")
    document = Document(path, ["words"])
    words = document.top.get("words", {})
    if not isinstance(words, dict):
        raise document.fault(("words",), "this must be a table, under the heading [words]")
    for word, described in words.items():
        fault = partial(document.fault, ("words", word))
        for one in described if isinstance(described, list) else [described]:
            if not isinstance(one, str | dict):
                raise fault('give a category such as "noun", or a table such as { category = "noun" }')
            fields = {"category": one} if isinstance(one, str) else {_plain_key(key): one[key] for key in one}
            if unknown := [key for key in fields if key not in _KEYS]:
                raise fault(_unknown("key", unknown[0]))
            yield _Row(word, fields, fault)


def _table_rows(path: Path) -> Iterator[_Row]:
    """A column of another name, such as "notes", is passed over, unless it looks like a slip for one of ours."""
    for number, row in enumerate(read_table(path, ["word"], _KEYS)):
        for column in () if number else row.cells:
            if column not in ("word", *_KEYS) and nearest_words(column, [*_KEYS, "forms"], cutoff=0.8):
                raise FileError(path, _unknown("column", column))
        word = row.cells["word"]
        if not word.startswith("#"):
            fields = {key: row.cells[key] for key in _KEYS if row.cells[key]}
            yield _Row(word, fields, partial(_row_fault, path, word, row.line))


def _row_fault(path: Path, word: str, line: int, cause: str) -> FileError:
    return FileError(path, f"{word[:_LONGEST_WORD]}: {cause}" if word else cause, line)


def _unknown(what: str, key: str) -> str:
    return f"unknown {what} {key!r}; the {what}s are {', '.join(_KEYS)}{nearest(key, _KEYS)}"


def _entries(row: _Row) -> Iterator[Entry]:
    word, fields = _spelling(row.word), row.fields
    gender = _choice(fields, "gender", _GENDERS, "masculine, feminine, neuter or any")
    intensional = _choice(fields, "intensional", _TRUTH, "yes or no") or False
    categories = _choice(fields, "category", _CATEGORY_NAMES, ", ".join(CATEGORIES))
    if categories is None:
        if "gender" not in fields:
            raise _BadEntryError(f"the word needs a category: {', '.join(CATEGORIES)}")
        categories = ("T",) if word[0].isupper() else ("CN",)
    if "translation" in fields and len(categories) > 1:
        raise _BadEntryError("a translation has one type, so the category must be intransitive or transitive")
    given = [form for form in _FORMS if form in fields] if len(fields) > 1 else ()
    for category in categories:
        if gender and category not in ("T", "CN"):
            raise _BadEntryError("only a name or a noun has a gender")
        if intensional and category == "T":
            raise _BadEntryError("a name cannot be intensional; give it a translation instead")
        ending = f" {COMPLEMENTIZERS[category]}" if category in COMPLEMENTIZERS else ""
        lemma = word if category == "T" else word.lower().removesuffix(ending)
        forms = {form: _spellings(form, fields[form], category, ending) for form in given} if given else _NO_FORMS
        if intensional and category == "ADJ":
            yield Entry(lemma, "CN/CN")
        else:
            # An intensional "verb" is so in its object; only an "intransitive" one is so in its subject.
            opaque = intensional and (category != "IV" or len(categories) == 1)
            yield Entry(lemma, category, gender, opaque, forms)


def _choice(fields: Mapping[str, Any], key: str, choices: Mapping[str, Any], listed: str) -> Any:
    if key not in fields:
        return None
    given = _plain(str(fields[key]))
    if given not in choices:
        raise _BadEntryError(f"unknown {key} {str(fields[key])[:_LONGEST_WORD]!r}; choose from {listed}")
    return choices[given]


@lru_cache(maxsize=256)
def _plain(choice: str) -> str:
    return column_name(unicodedata.normalize("NFKC", choice).rstrip("."))


def _spelling(text: object) -> str:
    if isinstance(text, str) and text.isalnum() and len(text) <= _LONGEST_WORD:
        return text
    if not isinstance(text, str) or not text.strip():
        raise _BadEntryError("a word, and each of its forms, must be some text")
    word = " ".join(text.replace("’", "'").split())
    if len(word) > _LONGEST_WORD or not _SPELLING.fullmatch(word) or re.search(r"'s\b", word):
        raise _BadEntryError(
            f"{word[:_LONGEST_WORD]!r} could not be typed as a word: a word is up to six runs of letters or digits "
            f"with a space, a hyphen or an apostrophe between them, has no 's, "
            f"and has at most {_LONGEST_WORD} characters"
        )
    return word


def _spellings(form: str, given: object, category: str, ending: str) -> tuple[str, ...]:
    if form not in ENDINGS.get(PARTS_OF_SPEECH.get(category, ""), ()):
        raise _BadEntryError(f"a word of category {category} has no {form}")
    spellings = given.split("/") if isinstance(given, str) else given if isinstance(given, list) and given else [None]
    return tuple(_spelling(spelling).lower().removesuffix(ending) for spelling in spellings)


def _translated(entry: Entry, row: _Row, translator: Translator) -> Entry:
    text = row.fields["translation"]
    if not isinstance(text, str):
        raise row.fault("a translation must be text, in quotation marks")
    try:
        return translator.translate(entry, text)
    except LogicError as error:
        raise row.fault(f"in the translation, {error}") from None
