"""PTQ's words together with those of a lexicon file."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from atn.grammars.lexicon.entries import PLAIN_VERBS, VERBS, Entry
from atn.grammars.lexicon.files import inflected, read_lexicon
from atn.grammars.lexicon.inflection import PARTICIPLE, THIRD_PERSON
from atn.grammars.lexicon.translations import Translator
from atn.grammars.ptq.categories import TYPES
from atn.grammars.ptq.words import FUNCTION_WORDS, PRONOUNS, Word, word_for
from logic.terms import Term


def extended(words: Sequence[Word], constants: Mapping[str, Term], path: Path) -> list[Word]:
    """An entry takes the place of a word that has its root and category. A name keeps its constant: j for John."""
    added = [(entry, word_for(entry)) for entry in read_lexicon(path, Translator(constants), _completed)]
    places = {_place(word) for _, word in added}
    names = {word.root.casefold(): word for word in words if word.is_name}
    kept = [word for word in words if _place(word) not in places]
    for entry, word in added:
        if entry.category == "T" and not entry.translation and (name := names.get(word.root.casefold())):
            word = Word(name.root, "T", name.translation, word.gender)
        kept.append(word)
    return kept


def _place(word: Word) -> tuple[str, str]:
    return word.root.casefold(), "IV" if word.category in PLAIN_VERBS else word.category


def _completed(entry: Entry) -> Entry | str:
    if entry.category not in TYPES:
        return "ptq has no adjectives and no ditransitives; use --grammar english"
    if " " in entry.word or any(" " in spelling for spellings in entry.forms.values() for spelling in spellings):
        return "a word of ptq has no spaces; join its parts with a hyphen, or use --grammar english"
    if entry.word.casefold() in (*FUNCTION_WORDS, *PRONOUNS.values()):
        return "the rules of ptq bring this word in, so it cannot be given an entry"
    if entry.category in VERBS and not {THIRD_PERSON, PARTICIPLE} <= entry.forms.keys():
        return inflected(entry)
    return entry
