"""PTQ as a grammar: its network over a list of words."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from atn.engine.arcs import Registers
from atn.engine.interpreter import Task, Token
from atn.engine.table import Bucket
from atn.grammars.grammar import Grammar, Settings
from atn.grammars.ptq import words as lexicon
from atn.grammars.ptq.network import NETWORK
from atn.grammars.ptq.pruning import Scope
from atn.grammars.ptq.words import ACCUSATIVE, BARE, FINITE, NOMINATIVE, PARTICIPLE, WORDS, Word
from atn.grammars.trees import Tree
from logic.reading import signature
from logic.terms import Const

_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\xad]")
_FINAL_PUNCTUATION = ".!?…;:, "
_FORMS: dict[str, list[Registers]] = {
    "T": [{"case": NOMINATIVE}, {"case": ACCUSATIVE}],
    "IV": [{"form": BARE}, {"form": FINITE}, {"form": PARTICIPLE}],
}
"""The forms that a phrase may have when it is parsed on its own."""


def tidied(sentence: str) -> str:
    """A sentence without invisible characters, extra spaces or final punctuation."""
    return " ".join(_INVISIBLE.sub("", sentence).split()).rstrip(_FINAL_PUNCTUATION)


class PTQ(Grammar):
    name = "ptq"
    network = NETWORK
    may_cycle = False
    widths: Sequence[int] = (0, 1, 2)
    """How many terms may be in store at once."""
    hint = ". For an open vocabulary, use --grammar english"

    def __init__(self, words: Iterable[Word] = WORDS) -> None:
        self.words = tuple(words)
        self.tokens = lexicon.tokens(self.words)
        parts = (part for word in self.words for part in word.translation.subterms())
        self.constants = signature(part for part in parts if isinstance(part, Const))

    def with_lexicon(self, path: Path) -> "PTQ":
        from atn.grammars.ptq.lexicon import extended

        return PTQ(extended(self.words, self.constants, path))

    def split(self, sentence: str) -> list[str]:
        return tidied(sentence).split()

    def look_up(self, words: Sequence[str]) -> list[Token]:
        try:
            return [self.tokens[word.casefold()] for word in words]
        except KeyError:
            unknown = next(word for word in words if word.casefold() not in self.tokens)
            raise self.unknown_word(unknown, self.hint) from None

    def tasks(self, words: Sequence[str], settings: Settings) -> list[Task]:
        subnet, tokens = self.subnet(settings.category), self.look_up(words)
        everywhere = {"scope": Scope(tokens, settings)}
        return [Task(self.network, tokens, subnet, sendr, everywhere, _closed) for sendr in _FORMS.get(subnet, [{}])]

    def vocabulary(self) -> Iterable[Token]:
        return self.tokens.values()

    def phrases(self, tree: Tree, words: Sequence[str]) -> list[str]:
        from atn.grammars.ptq.phrases import phrases_of

        return phrases_of(tree, words, self.words)

    def unaccepted(self, words: Sequence[str], buckets: Sequence[Bucket]) -> str | None:
        free = [bucket.lifted["pronouns"] for bucket in buckets if not bucket.lifted["store"]]
        if not free:
            return None
        position, gender = min(free, key=len)[0]
        return (
            f"nothing can bind the pronoun {words[position]!r} (word {position + 1}): it needs a {gender} term before "
            f"it (or after it, with --cataphora), or a {gender} noun whose 'such that' clause it is in"
        )


def _closed(bucket: Bucket) -> bool:
    return not bucket.lifted["store"] and not bucket.lifted["pronouns"]
