"""English as a grammar: its rules over an open vocabulary, with pronouns and ellipsis resolved after the parse."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import islice, pairwise
from pathlib import Path
from typing import Any

from atn.derivations.brackets import read_tree
from atn.derivations.grammar import Said, Settings
from atn.derivations.trees import Tree, tree_of
from atn.derivations.values import Algebras, Value
from atn.engine.interpreter import Interpreter, Token
from atn.engine.network import Link
from atn.engine.table import Lexeme
from atn.errors import FileError, RejectedError
from atn.files import located
from atn.grammars.english import context, generics, listed, spans, wording
from atn.grammars.english.aspect import doings, is_ongoing, simplified
from atn.grammars.english.classes import POLARITY
from atn.grammars.english.context import Shown
from atn.grammars.english.cues import is_cued
from atn.grammars.english.diagnosis import diagnosis
from atn.grammars.english.discourse import Discourse
from atn.grammars.english.everyday import Everyday
from atn.grammars.english.phrases import phrases_of
from atn.grammars.english.presuppositions import presupposed
from atn.grammars.english.rebuilding import Copy
from atn.grammars.english.senses import constant, sense_maker
from atn.grammars.english.surfaces import Surfaces, normal
from atn.grammars.english.tidying import tidied, told_apart
from atn.grammars.english.vocabulary import Found, Vocabulary
from atn.rules.book import Book, Sense, Word
from atn.rules.grammar import RuleGrammar
from atn.rules.reading import read_book
from atn.words.entries import Entry
from atn.words.splitting import split_text
from logic.reading import signature
from logic.terms import Const, Term, Var
from logic.types import Type

_OPEN = """
CN Content Unit T Num Ordinal Label Years IV TV PV IV-Prt TV-Prt DTV DTV/t IV/t IV//IV IV/Q TV/t TV/IV TV/Q
Weather Mutual Present Liking
ADJ CN/CN PA PA-er A-er Compared Est State A-that A-to Tough Verdict IAV Adv-er Prep IAV/T Mark T/CN t/t
"""
"""The categories that the dictionary or a lexicon has words of."""
_UNBOUND = ("he", "she", "it", "they", "do-so", "one-of-them", "other")
_BINDING = ("S14", "S15", "S16", "self", "self/noun", "donkey", "donkey/verb", "staying", "staying/verb", "bare")
"""The rules that discourse applies."""
_SURFACES = 32
"""How many ways to place the terms of a tree are tried."""
_FINAL = (".", "!", "?", ";", ":", ",")


def english() -> English:
    path = located("example:english.rules")
    return English(read_book(path, trusted=True), "english", path)


class English(RuleGrammar):
    overloads = dynamic = True
    conclusion, language = "tidying", "english"
    shown = Shown()

    def __init__(self, book: Book, name: str, path: Path, entries: Sequence[Entry] = ()) -> None:
        if lacking := _lacking(book):
            raise FileError(path, f'"language english" needs {lacking}, as example:english.rules has it')
        super().__init__(book, name, path, _OPEN.split())
        self.words = Vocabulary(book, self.spellings, entries)
        self.sense, self.discourse = sense_maker(book), Discourse(book)
        self.unspecific = book.stated("T", ("unspecific",))

    @cached_property
    def constants(self) -> Mapping[str, Term]:  # type: ignore[override]
        return signature(entry.constant for entry in self.words.entries if not entry.translation)

    def __reduce__(self) -> tuple[type[English], tuple[object, ...]]:
        return English, (self.book, self.name, self.path, self.words.entries)

    def with_lexicon(self, path: Path) -> English:
        from atn.words.lexicon_files import read_lexicon
        from atn.words.translations import Translator

        entries = read_lexicon(path, Translator({}, lambda name, of: next(self._constants(name, of), None)))
        places = {entry.place for entry in entries} if self.words.entries else ()
        kept = [entry for entry in self.words.entries if entry.place not in places]
        assert self.path
        return English(self.book, self.name, self.path, [*kept, *entries])

    def meant(self, constant: Const) -> Const:
        from atn.words.translations import Translator

        if len(list(self._constants(constant.name, constant.type))) > 1:
            return constant  # Nothing shows whether rise is the noun or the verb, so it gets the postulate of neither.
        translator = Translator({}, lambda name, of: next(self._constants(name, of), None))
        translator.learn(self.words.phrases.lexicon.beginning([constant.name]))
        return translator.meant(constant) if constant.name.islower() else constant

    def _constants(self, name: str, of: Type) -> Iterator[Const]:
        """Those of this name and type that words and rules translate to. A noun's comes first."""
        first = name.partition("-")[0]
        usages = [*self.words.common(first), *(usage for _, usage in self.words.phrases.get(first, ()))]
        found = [
            self.book.constants.get(name),
            *(word.translation and word.translation.term for word in self._by_root.get(name, ())),
        ]
        found += [constant(u, self.book) for u in usages if u.root == name and not u.meaning and u.category != "Mark"]
        return iter(dict.fromkeys(each for each in found if isinstance(each, Const) and each.type is of))

    def split(self, sentence: str) -> list[str]:
        words = split_text(sentence)
        while words and words[-1] in _FINAL:
            words.pop()
        return words

    def in_text(self, sentences: Sequence[str]) -> Callable[[str], English]:
        text = context.Text([*map(self.split, sentences)], self.words.is_function_word, self.words.is_known)
        return lambda sentence: _knowing(self, text.shows(self.split(sentence)))

    def look_up(self, words: Sequence[str]) -> list[Token]:
        folded = [word.casefold() for word in words]
        # A bare apostrophe makes a possessive only after an s.
        folded = ["’" if word == "'" and not before.endswith("s") else word for before, word in pairwise(["", *folded])]
        tokens, is_licensed = [], bool(words) and "Aux" in self.listed(folded, 0)
        for position, found in enumerate(self.words.of_sentence(words, self.shown)):
            own = self.listed(folded, position)
            own = {label: own[label] for label in own if is_cued(label, folded, position)}
            tokens.append(self._token(folded[position], own, found, is_licensed))
            is_licensed = is_licensed or folded[position] in POLARITY["licensing"] or folded[position].endswith("n't")
        return tokens

    def _is_usable(self, sense: Sense, is_licensed: bool) -> bool:
        word = sense.word
        if (word.spellings[0][0].casefold(), listed.PLACES.get(word.category, word.category)) in self.words.replaced:
            return False
        return is_licensed or sense.bits & self.unspecific != self.unspecific

    def _token(self, text: str, own: Mapping[str, Sequence[Sense]], found: Iterable[Found], is_licensed: bool) -> Token:
        """`is_licensed` says whether "any" can be "some" here."""
        senses = {label: [each for each in own[label] if self._is_usable(each, is_licensed)] for label in own}
        for spelling, usage in found:
            senses.setdefault(usage.category, []).append(self.sense(usage, spelling))
        return Token(text, {label: each for label, each in senses.items() if each})

    def vocabulary(self) -> Iterable[Token]:
        return self._vocabulary

    @cached_property
    def _vocabulary(self) -> list[Token]:
        own: dict[str, Any] = {token.text: token.senses for token in super().vocabulary()}
        found = self._everyday.words()
        return [self._token(text, own.get(text, {}), found.get(text, ()), False) for text in {**found, **own}]

    @cached_property
    def _everyday(self) -> Everyday:
        return Everyday(self.book, self.words)

    def arc_odds(self, link: Link) -> float:
        return self._everyday.of_arc(link)

    def word_odds(self, text: str, sense: Lexeme) -> float:
        assert isinstance(sense, Sense)
        return self._everyday.of_word(text, sense.word)

    def called(self, root: str) -> Sequence[Word]:
        words = [self.sense(usage, text).word for text, usage in wording.with_root(root, self.words)]
        return [*super().called(root), *sorted(words, key=lambda word: word.cost)]

    def unlettered(self) -> Iterable[Word]:
        """A tree does not show which number or preposition these are, but its rule does."""
        found = [pair for text in ("one", "two") for pair in wording.with_root(text, self.words)]
        found += [(" ".join(pieces), usage) for pieces, usage in self.words.phrases.of_prepositions()]
        return [
            *self.book.words,
            *(self.sense(use, text).word for text, use in found if use.category in ("Num", "Mark")),
        ]

    def sentences_of(self, tree: Tree | str, settings: Settings, most_words: int) -> list[Said]:
        """The cheapest wording comes first, and then the shortest."""
        said, errors = list[Said](), []
        for surface in islice(Surfaces(self.book).of(read_tree(str(tree), most_words)), _SURFACES):
            try:
                said += super().sentences_of(str(surface), settings, most_words)
            except RejectedError as error:
                errors.append(error)
        if not said:
            raise errors[0]
        said = [each for each in said if not each[1].startswith("'")] or said  # A contraction needs a word before it.
        return sorted(said, key=lambda each: (round(each[0].cost, 6), len(self.split(each[1])), "'" in each[1]))

    def shows(self, tree: Tree | str, result: Value) -> bool:
        asked, found = (normal(read_tree(str(each), len(str(each)))) for each in (tree, tree_of(result)))
        return asked == found

    def joined(self, words: Sequence[str]) -> str:
        return wording.written(wording.respelt(super().joined(words).split()))

    def phrases(self, tree: Tree, words: Sequence[str]) -> list[str]:
        return [wording.written(phrase) for phrase in spans.phrases(tree, words, self.look_up(words))]

    def conclude(self, value: Value, algebras: Algebras, cataphora: bool = False) -> Iterator[Value]:
        if value.use.rule.name.startswith(generics.WHOLES) and not generics.is_general(phrases_of(value, self.book)):
            return
        for resolved in self.discourse.resolutions(value, algebras, cataphora):
            formula = algebras.translate(resolved)
            simpler = formula and told_apart(_tidy(formula, algebras))
            yield resolved if simpler is formula else Value(resolved.use, resolved.parts, simpler)

    def presupposed(self, value: Value, algebras: Algebras) -> Iterator[Term]:
        return (_tidy(each, algebras) for each in presupposed(_phrases(value, self.book), algebras))

    def attachments(self, value: Value) -> Mapping[Hashable, str]:
        phrases = _phrases(value, self.book)
        return dict([*context.attachments(phrases), *generics.subjects(phrases)])

    def is_ongoing(self, value: Value) -> bool:
        return is_ongoing(_phrases(value, self.book))

    def doings(self, value: Value) -> Mapping[str, bool]:
        return doings(_phrases(value, self.book))

    def is_unbound(self, term: Term) -> bool:
        return isinstance(term, Const) and term.name in _UNBOUND

    def unparsed(self, words: Sequence[str], failure: Interpreter) -> str:
        return diagnosis(self.book, words, failure)

    def unconcluded(self, words: Sequence[str]) -> list[str]:
        reflexives = [
            f"{word!r} (word {place}) agrees neither with the subject of its verb nor with an object before it"
            for place, word in enumerate(words, 1)
            if word.casefold().endswith(("self", "selves")) or word.casefold() == "own"
        ]
        return reflexives or ["a pronoun must be reflexive, or no verb phrase before an ellipsis fits it"]

    def notes(self, value: Value) -> Iterator[str]:
        for word in _leaves(value):
            if word.is_guess:
                yield f"{word.spellings[0][0]!r} is in no word list; it is guessed to be of category {word.category}"

    def genders(self, value: Value) -> Iterable[tuple[Const, str]]:
        return value.use.rule.assumes if isinstance(value.use.rule, Copy) else _subjects_genders(value, self.book)


_phrases = lru_cache(maxsize=1)(phrases_of)
"""A result is asked several things in a row."""


@lru_cache(maxsize=64)
def _knowing(grammar: English, shown: Shown) -> English:
    if not any(shown):
        return grammar
    knowing = object.__new__(English)  # A copy would compile the rules again.
    vars(knowing).update(vars(grammar), shown=shown)
    return knowing


def _tidy(formula: Term, algebras: Algebras) -> Term:
    return tidied(algebras.reducer.reduce(simplified(formula, algebras.reducer)), algebras.reducer, {})


def _lacking(book: Book) -> str | None:
    """The first thing that the dictionary or the discourse relies on, and that a user's file does not have."""
    needs = [
        ("category", _OPEN.split(), book.categories),
        ("feature", ("prep", "gender", "agr"), book.features),
        ("variable of", ("T",), book.variables),
        ("rule", _BINDING, {pattern.name for pattern in book.patterns}),
    ]
    return next((f"the {kind} {name}" for kind, names, known in needs for name in names if name not in known), None)


def _subjects_genders(value: Value, book: Book) -> Iterator[tuple[Const, str]]:
    """A name that is the subject of a verb phrase has the gender of the pronouns which that binds."""
    name = next((rule for part in value.parts if isinstance(rule := part.use.rule, Word) and rule.is_name), None)
    if not (name and name.translation and any(part.use.rule.category == "IV" for part in value.parts)):
        return
    *below, whole = phrases_of(value, book)
    bound = set[Var]()
    for binder in (phrase for phrase in below if phrase.is_made_by("self")):
        predicate = next(phrase for phrase in (binder, *binder.ancestors()) if not phrase.shares_subject())
        bound.update(binder.value.use.variables if predicate.parent is whole else ())
    for pronoun in (phrase for phrase in below if phrase.rule.is_word and bound & {*phrase.value.use.variables}):
        if len(genders := book.features["gender"].allowed(pronoun.bits)) == 1:
            yield next(part for part in name.translation.term.subterms() if isinstance(part, Const)), genders[0]


def _leaves(value: Value) -> Iterator[Word]:
    stack = [value]
    while stack:
        stack += reversed((top := stack.pop()).parts)
        if isinstance(top.use.rule, Word):
            yield top.use.rule
