"""PTQ's words: their categories, forms, genders and translations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from atn.engine.interpreter import Token
from atn.engine.table import Lexeme
from atn.grammars.lexicon.entries import Entry
from atn.grammars.lexicon.inflection import THIRD_PERSON
from atn.grammars.ptq.categories import TYPES
from atn.grammars.rules import Rule, Use
from logic.postulates import individual_in
from logic.reading import read
from logic.templates import Template
from logic.terms import Apply, Bound, Const, Down, Lambda, Postulate, Term, Up
from logic.types import PROPERTY, QUANTIFIER, E

MASCULINE, FEMININE, NEUTER = "masculine", "feminine", "neuter"
NOMINATIVE, ACCUSATIVE = "nominative", "accusative"
BARE, FINITE, PARTICIPLE = "bare", "finite", "participle"

PRONOUNS = {
    (MASCULINE, NOMINATIVE): "he",
    (MASCULINE, ACCUSATIVE): "him",
    (FEMININE, NOMINATIVE): "she",
    (FEMININE, ACCUSATIVE): "her",
    (NEUTER, NOMINATIVE): "it",
    (NEUTER, ACCUSATIVE): "it",
}
FUNCTION_WORDS = ("and", "or", "such", "that", "to", "does", "will", "has", "not")


@dataclass(frozen=True)
class Word:
    """A basic expression. The root of "believe that" is believe-that."""

    root: str
    category: str
    translation: Term
    gender: str | None = None
    forms: dict[str, str] = field(default_factory=dict, hash=False)
    """Its spelling in each form, without any "that" or "to". With none, it is spelled as its root."""
    rule: Rule = field(init=False, compare=False)

    def __post_init__(self) -> None:
        rule = Rule(self.root, (), self.category, Template.of(self.translation), is_word=True)
        object.__setattr__(self, "rule", rule)

    @property
    def is_name(self) -> bool:
        """Whether it is a term of the form λP P{^a}, which is the same in every scope."""
        return self.category == "T" and individual_in(Up(self.translation), QUANTIFIER) is not None


def name(root: str, gender: str | None, symbol: str = "") -> Word:
    """John is λP P{^j}."""
    return Word(root, "T", _properties_of(Const(root.lower(), E, Postulate.NAME, symbol)), gender)


def _properties_of(individual: Const) -> Term:
    return Lambda(PROPERTY, Apply(Down(Bound(0)), Up(individual)))


def word_for(entry: Entry) -> Word:
    """The word that an entry of a lexicon describes, with the forms that PTQ has a use for."""
    usual = _properties_of(entry.constant) if entry.category == "T" else entry.constant
    forms = {}
    if all(entry.forms.get(form) for form in (THIRD_PERSON, PARTICIPLE)):
        forms = {BARE: entry.word, FINITE: entry.forms[THIRD_PERSON][0], PARTICIPLE: entry.forms[PARTICIPLE][0]}
    return Word(entry.root, entry.category, entry.translation or usual, entry.gender, forms)


def basic(root: str, category: str, postulate: Postulate = Postulate.NONE, gender: str | None = None) -> Word:
    """A word that translates to a constant of its category's type."""
    return Word(root, category, Const(root, TYPES[category], postulate), gender)


def verb(root: str, category: str, postulate: Postulate, finite: str, participle: str) -> Word:
    forms = {BARE: root.removesuffix("-that").removesuffix("-to"), FINITE: finite, PARTICIPLE: participle}
    return Word(root, category, Const(root, TYPES[category], postulate), forms=forms)


def _logical(root: str, category: str, translation: str, **forms: str) -> Word:
    return Word(root, category, read(translation, type=TYPES[category]), forms=forms)


_NOUN, _EXTENSIONAL, _SUBJECT, _NONE = Postulate.NOUN, Postulate.EXTENSIONAL, Postulate.SUBJECT, Postulate.NONE

WORDS = (
    name("John", MASCULINE, "j"),
    name("Bill", MASCULINE, "b"),
    name("Mary", FEMININE, "m"),
    name("ninety", NEUTER, "n"),
    basic("man", "CN", _NOUN, MASCULINE),
    basic("woman", "CN", _NOUN, FEMININE),
    *(basic(noun, "CN", _NOUN, NEUTER) for noun in ("park", "fish", "pen", "unicorn")),
    *(basic(noun, "CN", _NONE, NEUTER) for noun in ("price", "temperature")),
    verb("run", "IV", _EXTENSIONAL, "runs", "run"),
    verb("walk", "IV", _EXTENSIONAL, "walks", "walked"),
    verb("talk", "IV", _EXTENSIONAL, "talks", "talked"),
    verb("rise", "IV", _NONE, "rises", "risen"),
    verb("change", "IV", _NONE, "changes", "changed"),
    verb("find", "TV", _EXTENSIONAL, "finds", "found"),
    verb("lose", "TV", _EXTENSIONAL, "loses", "lost"),
    verb("eat", "TV", _EXTENSIONAL, "eats", "eaten"),
    verb("love", "TV", _EXTENSIONAL, "loves", "loved"),
    verb("date", "TV", _EXTENSIONAL, "dates", "dated"),
    verb("seek", "TV", _SUBJECT, "seeks", "sought"),
    verb("conceive", "TV", _SUBJECT, "conceives", "conceived"),
    verb("believe-that", "IV/t", _SUBJECT, "believes", "believed"),
    verb("assert-that", "IV/t", _SUBJECT, "asserts", "asserted"),
    verb("try-to", "IV//IV", _SUBJECT, "tries", "tried"),
    verb("wish-to", "IV//IV", _SUBJECT, "wishes", "wished"),
    *(basic(adverb, "IAV") for adverb in ("rapidly", "slowly", "voluntarily", "allegedly")),
    basic("in", "IAV/T", _EXTENSIONAL),
    basic("about", "IAV/T"),
    _logical("be", "TV", "λ𝒫 λx 𝒫{^λy[ˇx = ˇy]}", bare="be", finite="is", participle="been"),
    _logical("necessarily", "t/t", "λp □ˇp"),
    _logical("every", "T/CN", "λQ λP ∀x[Q{x} → P{x}]"),
    _logical("the", "T/CN", "λQ λP ∃y[∀x[Q{x} ↔ x = y] ∧ P{y}]"),
    _logical("a", "T/CN", "λQ λP ∃x[Q{x} ∧ P{x}]", bare="a", before_vowel="an"),
)


def tokens(words: Iterable[Word]) -> dict[str, Token]:
    """The token for each spelling, in lower case: of the words, the pronouns, and the words that rules bring in."""
    found = {word: Token(word, {}) for word in FUNCTION_WORDS}
    for text, category, lexeme in _senses(words):
        senses: dict[str, list[Lexeme]] = found.setdefault(text.casefold(), Token(text, {})).senses  # type: ignore[assignment]
        senses.setdefault(category, []).append(lexeme)
    return found


def _senses(words: Iterable[Word]) -> Iterator[tuple[str, str, Lexeme]]:
    for word in words:
        for text in dict.fromkeys(word.forms.values() or [word.root]):
            forms = {form for form, spelling in word.forms.items() if spelling == text}
            features = {"root": word.root, "gender": word.gender, "forms": forms, "is_name": word.is_name}
            yield text, word.category, Lexeme(Use(word.rule), **features)
    for text, gender in {text: gender for (gender, _), text in PRONOUNS.items()}.items():
        cases = {case for (_, case), spelling in PRONOUNS.items() if spelling == text}
        yield text, "pronoun", Lexeme(None, gender=gender, cases=cases)
