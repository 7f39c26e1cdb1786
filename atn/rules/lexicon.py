"""The words that a lexicon file adds to a book. Each is made when it is first needed, so a large file loads quickly."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path

from atn.rules.book import Book, Word
from atn.rules.entries import own_translation, spelt
from atn.words.entries import PLAIN_VERBS, TYPES, VERBS, Entry
from atn.words.index import EntryIndex, inflected
from atn.words.lexicon_files import read_lexicon
from atn.words.spelling import PARTICIPLE, THIRD_PERSON
from atn.words.translations import Translator
from logic.nearest import nearest_words
from logic.reading import signature
from logic.templates import Template
from logic.terms import Const, Term

_VERB_FORMS = 3
"""A verb needs PTQ's forms: bare, finite and participle."""
_SAMPLES = 5
_NEAREST = 10


class AddedWords:
    """An entry takes the place of a word that has its root and category. A name keeps its constant: j for John."""

    def __init__(self, book: Book, reserved: Collection[str], path: Path) -> None:
        self.lexicon = EntryIndex(read_lexicon(path, Translator(book.constants), partial(_refusal, book, reserved)))
        self._names = {word.name.casefold(): word for word in book.words if word.is_name and not word.is_pronoun}
        rivals = self.lexicon.beginning(word.name for word in book.words)
        places = {_place(entry.root, entry.category) for entry in rivals}
        self.book = replace(book, words=tuple(w for w in book.words if _place(w.name, w.category) not in places))
        """Without the words that are replaced, and those that are added."""
        self._made: dict[Entry, Word] = {}

    def beginning(self, words: Iterable[str]) -> list[Word]:
        """All that begin with one of these words, and perhaps a few more."""
        return [self._word(entry) for entry in self.lexicon.beginning(words)]

    def near(self, word: str) -> list[Word]:
        """Those of which this may be a misspelling."""
        return self.beginning([word, *nearest_words(word, [e.word for e in self.lexicon.entries], _NEAREST, 0.5)])

    def samples(self) -> list[Word]:
        """The first few of each category and gender."""
        kinds: dict[tuple[str, str | None], int] = {}
        found = []
        for entry in self.lexicon.entries:
            kind = entry.category, entry.gender
            kinds[kind] = so_far = kinds.get(kind, 0) + 1
            if so_far <= _SAMPLES:
                found.append(self._word(entry))
        return found

    def whole_book(self) -> Book:
        words = (*self.book.words, *map(self._word, self.lexicon.entries))
        return replace(self.book, words=words, constants=self.constants())

    def constants(self) -> dict[str, Term]:
        """The book's and the lexicon's. A word that is just its constant need not be made for that."""
        terms = [word.translation.term for word in self.book.words if word.translation]
        for entry in self.lexicon.entries:
            is_plain = not entry.translation and (entry.category != "T" or entry.root.casefold() not in self._names)
            terms.append(entry.constant if is_plain else self._word(entry).translation.term)  # type: ignore[union-attr]
        parts = (part for term in terms for part in (term.subterms() if term.size > 1 else (term,)))
        return {**self.book.constants, **signature(part for part in parts if isinstance(part, Const))}

    def _word(self, entry: Entry) -> Word:
        if known := self._made.get(entry):
            return known
        word = word_for(entry, self.book)
        if entry.category == "T" and not entry.translation and (name := self._names.get(word.name.casefold())):
            word = replace(word_for(replace(entry, word=name.name), self.book), translation=name.translation)
        return self._made.setdefault(entry, word)


def word_for(entry: Entry, book: Book) -> Word:
    forms = [[entry.word]]
    if entry.category in VERBS:
        given = entry.forms if {THIRD_PERSON, PARTICIPLE} <= entry.forms.keys() else inflected(entry).forms
        forms += [list(given[form]) for form in (THIRD_PERSON, PARTICIPLE)]
    bits = book.bits(entry.category, entry.gender or "")
    category = book.categories[entry.category]
    spellings = spelt(forms, bits & ~category.inflected, category, book.features)
    term = entry.translation or own_translation(entry.constant)
    template = Template.of(term) if entry.translation else Template(term, term)
    return Word(entry.root, (), entry.category, template, spellings=spellings)


def _place(root: str, category: str) -> tuple[str, str]:
    return root.casefold(), "IV" if category in PLAIN_VERBS else category


def _refusal(book: Book, reserved: Collection[str], entry: Entry) -> str | None:
    category = book.categories.get(entry.category)
    if not category or category.type is not TYPES[entry.category]:
        return f"this grammar has no category {entry.category} of type {TYPES[entry.category]}; use --grammar english"
    if entry.word.casefold() in reserved:
        return "the rules of this grammar bring this word in, so it cannot be given an entry"
    if entry.category in VERBS and len(category.forms) != _VERB_FORMS:
        return f"the words of {entry.category} do not have PTQ's three forms here; add the verb to the rule file"
    return None
