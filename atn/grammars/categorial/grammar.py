"""A lexicon as a grammar."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from atn.engine import Lexeme, Task, Token
from atn.engine.arcs import Registers
from atn.engine.budget import Budget
from atn.engine.interpreter import Interpreter
from atn.engine.table import Bucket
from atn.errors import UsageError
from atn.grammars.categorial.categories import Bindings, Category, Functor, Primitive
from atn.grammars.categorial.lexicon import Fault, Lexicon, read_lexicon
from atn.grammars.categorial.network import NETWORK, WORD, Prover
from atn.grammars.categorial.systems import SYSTEMS, system_named
from atn.grammars.grammar import Grammar, Settings
from atn.grammars.rules import Use
from atn.grammars.splitting import split_at_spaces

_SHOWN = 4


class Categorial(Grammar):
    network = NETWORK
    has_normal_form = True
    rule_systems = tuple(SYSTEMS)

    def __init__(self, name: str, lexicon: Lexicon) -> None:
        self.name, self.lexicon = name, lexicon
        self.tokens = {
            word: Token(word, {WORD: [Lexeme(Use(entry)) for entry in entries.values()]})
            for word, entries in lexicon.entries.items()
        }
        self.has_semantics = self.untyped = any(term for entries in lexicon.entries.values() for _, term in entries)

    def split(self, sentence: str) -> list[str]:
        return split_at_spaces(sentence, self.tokens)

    def tasks(self, words: Sequence[str], settings: Settings) -> list[Task]:
        goal = self.goal(settings.category)
        for word in words:
            if word not in self.tokens:
                raise self.unknown_word(word)
        prover = Prover(system_named(settings.rules), settings.normal_form, settings.budget or Budget())
        everywhere = {"prover": prover, "goal": goal}
        tokens = [self.tokens[word] for word in words]
        return [Task(NETWORK, tokens, everywhere=everywhere, accepts=lambda bucket: _category(bucket) == goal)]

    def goal(self, category: str | None) -> str:
        """What a whole parse must be, features and all: the first primitive, or the category that is asked for."""
        if category is None:
            return next(iter(self.lexicon.primitives))
        try:
            return str(Bindings().resolve(self.lexicon.category(category)))
        except Fault as fault:
            raise UsageError(f"--category, column {fault.args[1] + 1}: {fault.args[0]}") from None

    def vocabulary(self) -> Iterable[Token]:
        return self.tokens.values()

    def warnings(self) -> Iterable[str]:
        yield from self.lexicon.ignored
        entries = [entry for senses in self.lexicon.entries.values() for entry in senses.values()]
        bare = list(dict.fromkeys(entry.name for entry in entries if not entry.translation))
        if bare and self.has_semantics:
            yield f"a phrase gets no formula if it has a word without a meaning: {_cut(bare, ', ')}"
        made = {target.name for entry in entries if type(target := _target(entry.result)) is Primitive}
        yield from (f"no word makes a phrase of {name}" for name in self.lexicon.primitives if name not in made)

    def environment(self, registers: Registers, words: Sequence[str]) -> str:
        return str(registers.get("sign", ""))

    def unparsed(self, words: Sequence[str], failure: Interpreter) -> str:
        """Any word can follow any other here. So show the fewest phrases that the words fall into."""
        phrases: dict[tuple[int, int], dict[str, None]] = {}
        for call in failure.calls.values():
            for bucket in call.buckets.values():
                phrases.setdefault((bucket.start, bucket.end), {})[_category(bucket)] = None
        fewest: dict[int, list[tuple[int, int]]] = {0: []}
        for start, end in sorted(phrases):
            if end not in fewest or len(fewest[start]) + 1 <= len(fewest[end]):
                fewest[end] = [*fewest[start], (start, end)]
        pieces = [
            f"{_cut(words[start:end], ' ')!r} is {_cut(sorted(phrases[start, end], key=len), ' or ')}"
            for start, end in fewest[len(words)]
        ]
        return f"the words do not combine into {failure.task.everywhere['goal']}: {_cut(pieces, '; ')}"


def load(path: Path) -> Categorial:
    return Categorial(path.name, read_lexicon(path))


def _category(bucket: Bucket) -> str:
    return str(bucket.lifted["sign"].category)


def _target(category: Category) -> Category:
    """What is left when all arguments are found."""
    while type(category) is Functor:
        category = category.result
    return category


def _cut(items: Sequence[str], separator: str) -> str:
    return separator.join(items if len(items) <= 2 * _SHOWN else [*items[:_SHOWN], "…", *items[1 - _SHOWN :]])
