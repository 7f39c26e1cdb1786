"""A book's words together with those of a lexicon file."""

from collections.abc import Collection
from dataclasses import replace
from functools import partial
from pathlib import Path

from atn.rules.book import Book, Word
from atn.rules.entries import own_translation, spelt
from atn.words.entries import PLAIN_VERBS, TYPES, VERBS, Entry
from atn.words.lexicon_files import inflected, read_lexicon
from atn.words.spelling import PARTICIPLE, THIRD_PERSON
from atn.words.translations import Translator
from logic.reading import signature
from logic.templates import Template
from logic.terms import Const

_VERB_FORMS = 3
"""A verb needs PTQ's forms: bare, finite and participle."""


def extended(book: Book, reserved: Collection[str], path: Path) -> Book:
    """An entry takes the place of a word that has its root and category. A name keeps its constant: j for John."""
    entries = read_lexicon(path, Translator(book.constants), partial(_completed, book, reserved))
    names = {word.name.casefold(): word for word in book.words if word.is_name and not word.is_pronoun}
    added = []
    for entry in entries:
        word = word_for(entry, book)
        if entry.category == "T" and not entry.translation and (name := names.get(word.name.casefold())):
            word = replace(word_for(replace(entry, word=name.name), book), translation=name.translation)
        added.append(word)
    places = set(map(_place, added))
    words = (*(word for word in book.words if _place(word) not in places), *added)
    parts = (part for word in words if word.translation for part in word.translation.term.subterms())
    constants = {**book.constants, **signature(part for part in parts if isinstance(part, Const))}
    return replace(book, words=words, constants=constants)


def word_for(entry: Entry, book: Book) -> Word:
    forms = [[entry.word]]
    if entry.category in VERBS:
        forms += [list(entry.forms[form]) for form in (THIRD_PERSON, PARTICIPLE)]
    bits = book.bits(entry.category, entry.gender or "")
    category = book.categories[entry.category]
    spellings = spelt(forms, bits & ~category.inflected, category, book.features)
    template = Template.of(entry.translation or own_translation(entry.constant))
    return Word(entry.root, (), entry.category, template, spellings=spellings)


def _place(word: Word) -> tuple[str, str]:
    return word.name.casefold(), "IV" if word.category in PLAIN_VERBS else word.category


def _completed(book: Book, reserved: Collection[str], entry: Entry) -> Entry | str:
    category = book.categories.get(entry.category)
    if not category or category.type is not TYPES[entry.category]:
        return f"this grammar has no category {entry.category} of type {TYPES[entry.category]}; use --grammar english"
    if entry.word.casefold() in reserved:
        return "the rules of this grammar bring this word in, so it cannot be given an entry"
    if entry.category not in VERBS:
        return entry
    if len(category.forms) != _VERB_FORMS:
        return f"the words of {entry.category} do not have PTQ's three forms here; add the verb to the rule file"
    return entry if {THIRD_PERSON, PARTICIPLE} <= entry.forms.keys() else inflected(entry)
