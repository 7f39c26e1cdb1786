"""English as a grammar: its network over the dictionary's words."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, partial
from pathlib import Path

from atn.derivations.grammar import Grammar, Settings
from atn.derivations.trees import Tree
from atn.derivations.values import Value
from atn.engine.arcs import Registers
from atn.engine.interpreter import Interpreter, Task, Token
from atn.engine.table import Bucket, Lexeme
from atn.grammars.english import dictionary, leaves, refusals, rules, splitting
from atn.grammars.english.features import FAR_FETCHED, PLURAL, PREDICATE, USUAL
from atn.grammars.english.function_words import FUNCTION_WORDS
from atn.grammars.english.network import NETWORK
from atn.grammars.english.ptq import ACCUSATIVE, BARE, FINITE, NOMINATIVE
from atn.grammars.english.scope import Scope
from atn.grammars.english.senses import Sense
from atn.grammars.english.words import Words
from atn.words.entries import Entry
from logic.questions import HOW_MANY
from logic.reading import signature
from logic.terms import Const

_FORMS: dict[str, list[Registers]] = {
    "S": [{}],
    "t": [{}],
    "question": [{}],
    "T": [{"case": NOMINATIVE}, {"case": ACCUSATIVE}],
    "CN": [{}],
    "IV": [{"form": BARE}, {"form": FINITE}, {"form": PREDICATE}, {"form": PREDICATE, "number": PLURAL}],
    "PP": [{}],
    "IAV": [{}],
}
"""The categories that can be parsed on their own, and the forms that their phrases may then have."""
_ASSUMED = {rule: gender for (_, gender), rule in rules.ASSUMING.items()}
_QUIET = (
    "first",
    "of",
    "sort",
    "relative",
    "referents",
    "restrictive",
    "under_not",
    "simple",
    "shape",
    "modifier",
    "prepositional",
    "licenses",
)
"""Registers that a trace leaves out."""


class English(Grammar):
    name = "english"
    network = NETWORK
    overloads = True
    widths: Sequence[int] = (0, 1, 2)

    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self.words = Words(entries)
        self.constants = signature(entry.constant for entry in self.words.listed if not entry.translation)

    def meant(self, constant: Const) -> Const:
        from atn.words.translations import Translator

        if constant.symbol == HOW_MANY.symbol and constant.type is HOW_MANY.type:
            return HOW_MANY
        if len(dictionary.constants(constant.name, constant.type)) > 1:
            return constant  # Nothing shows whether rise is the noun or the verb, so it gets the postulate of neither.
        translator = Translator({}, dictionary.constant)
        translator.learn(self.words.listed)
        return translator.meant(constant) if constant.name.islower() else constant

    def with_lexicon(self, path: Path) -> English:
        from atn.words.lexicon_files import inflected, read_lexicon
        from atn.words.translations import Translator

        translator = Translator({}, dictionary.constant)
        entries = read_lexicon(path, translator, lambda entry: inflected(dictionary.with_rare_forms(entry)))
        places = {entry.place for entry in entries}
        return English([*(entry for entry in self.words.listed if entry.place not in places), *entries])

    def split(self, sentence: str) -> list[str]:
        return splitting.split(sentence, self.words.phrases)

    def tasks(self, words: Sequence[str], settings: Settings) -> list[Task]:
        """The usual senses and constructions first, and then the more doubtful ones too."""
        subnet, senses = self.subnet(settings.category, _FORMS), self.words.of_sentence(words)
        for position, word in enumerate(words):
            if not senses[position] and not self.words.is_known(word):
                raise refusals.unusable(words, position, self.words)
        refusals.refuse_lookalikes(words, senses)
        lexemes = [[(sense, sense.at(position)) for sense in found] for position, found in enumerate(senses)]
        tasks, parsed = [], set[int]()
        for doubt in range(USUAL, FAR_FETCHED + 1):
            tokens = [_token(word, found, doubt) for word, found in zip(words, lexemes, strict=True)]
            accepts = partial(_accepts, doubt, parsed)
            for any_gender in (False, True) if any("pronoun" in token.senses for token in tokens) else (False,):
                everywhere = {"scope": Scope(tokens, settings, doubt, any_gender)}
                tasks += [Task(self.network, tokens, subnet, sendr, everywhere, accepts) for sendr in _FORMS[subnet]]
        return tasks

    def vocabulary(self) -> Iterable[Token]:
        return self._vocabulary

    @cached_property
    def _vocabulary(self) -> list[Token]:
        """The function words, the lexicon's words and the common words, with their inflections.

        A message gives the first few of a category as its examples, so typical ones come first.
        """
        typical, common = dictionary.typical_spellings(), dictionary.common_spellings()
        spellings = dict.fromkeys([*typical, *self.words.by_spelling, *FUNCTION_WORDS, *common])
        names = [(name, list(self.words.name(name))) for name in dictionary.given_names()]
        return [
            _token(word, [(sense, sense.at(0)) for sense in senses], USUAL)._replace(text=word)
            for word, senses in [*names, *((spelling, self.words.common(spelling)) for spelling in spellings)]
        ]

    def phrases(self, tree: Tree, words: Sequence[str]) -> list[str]:
        return leaves.phrases(tree, words)

    def genders(self, value: Value) -> Iterable[tuple[Const, str]]:
        if gender := _ASSUMED.get(value.use.rule):
            name = value.parts[0].use.rule.translation
            assert name
            yield from ((part, gender) for part in name.term.subterms() if isinstance(part, Const))

    def unaccepted(self, words: Sequence[str], buckets: Sequence[Bucket]) -> str | None:
        finished = [bucket for bucket in buckets if not bucket.lifted["store"]]
        return refusals.unbound(words, finished) if finished else None

    def unparsed(self, words: Sequence[str], failure: Interpreter) -> str | None:
        return refusals.at_a_noun(words, failure.task.tokens, failure.furthest)

    def environment(self, registers: Registers, words: Sequence[str]) -> str:
        shown = {name: held for name, held in registers.items() if name not in _QUIET and (held or name == "gap")}
        for name in shown.keys() & {"store", "donkeys"}:
            shown[name] = tuple([held.term for held in shown[name]])
        if isinstance(head := shown.get("head"), Lexeme):
            shown["head"] = head.operation.rule.name  # type: ignore[attr-defined]
        return super().environment(shown, words)


def _token(word: str, lexemes: Iterable[tuple[Sense, Lexeme]], doubt: int) -> Token:
    senses: dict[str, list[Lexeme]] = {}
    for sense, lexeme in lexemes:
        if sense.doubt <= doubt:
            senses.setdefault(sense.category, []).append(lexeme)
    return Token(word.lower(), senses)


def _accepts(doubt: int, parsed: set[int], bucket: Bucket) -> bool:
    """Whether nothing is left unbound. A doubtful sense may save a parse, but is no way to bind a pronoun.

    `parsed` collects the degrees of doubt at which the words have been found to make a phrase, bound or not.
    """
    parsed.add(doubt)
    lifted = bucket.lifted
    return doubt == min(parsed) and not lifted["store"] and not lifted["pronouns"] and lifted["unlicensed"] is None
