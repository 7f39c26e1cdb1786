"""A lexicon as a grammar."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from atn.derivations.grammar import Grammar, Said, Settings
from atn.derivations.starts import is_sentence, misstarted
from atn.derivations.trees import Tree
from atn.derivations.uses import Use
from atn.engine import Lexeme, Task, Token
from atn.engine.arcs import Registers
from atn.engine.budget import Budget
from atn.engine.interpreter import Interpreter
from atn.engine.table import Bucket
from atn.errors import LineFault, RejectedError, UsageError
from atn.grammars.categorial.categories import Bindings, Primitive, places
from atn.grammars.categorial.lexicon import Lexicon, read_lexicon
from atn.grammars.categorial.names import Individuals
from atn.grammars.categorial.network import NETWORK, WORD, CategorialProver
from atn.grammars.categorial.proofs import value_of, words_of
from atn.grammars.categorial.systems import SYSTEMS, system_named
from atn.grammars.categorial.written import derivations_written
from atn.words.splitting import split_at_spaces
from logic.terms import Term

_SHOWN = 4


class Categorial(Grammar):
    network = NETWORK
    has_normal_form = True
    positional = False
    rule_systems = tuple(SYSTEMS)

    def __init__(self, name: str, lexicon: Lexicon) -> None:
        self.name, self.lexicon = name, lexicon
        self.tokens = {
            word: Token(word, {WORD: [Lexeme(Use(entry)) for entry in entries.values()]})
            for word, entries in lexicon.entries.items()
        }
        self.has_semantics = self.untyped = any(term for entries in lexicon.entries.values() for _, term in entries)
        self.entries = [entry for senses in lexicon.entries.values() for entry in senses.values()]
        self.names = Individuals(self.entries, self.goal(None))
        self.refuses = bool(self.names.arities)

    def split(self, sentence: str) -> list[str]:
        return split_at_spaces(sentence, self.tokens)

    def tasks(self, words: Sequence[str], settings: Settings) -> list[Task]:
        goal = self.goal(settings.category)
        for word in words:
            if word not in self.tokens:
                raise self.unknown_word(word)
        prover = CategorialProver(system_named(settings.rules), settings.normal_form, settings.budget or Budget())
        everywhere = {"prover": prover, "goal": goal}
        tokens = [self.tokens[word] for word in words]
        return [Task(NETWORK, tokens, everywhere=everywhere, accepts=lambda bucket: _category(bucket) == goal)]

    def goal(self, category: str | None) -> str:
        """What a whole parse must be, features and all: the first primitive, or the category that is asked for."""
        if category is None:
            return next(iter(self.lexicon.primitives))
        try:
            return str(Bindings().resolve(self.lexicon.category(category)))
        except LineFault as fault:
            raise UsageError(f"--category, column {fault.offset + 1}: {fault.cause}") from None

    def refusal(self, formula: Term) -> str | None:
        for head in self.names.misapplied(formula):
            name = f"{head}(…), an individual," if self.names.arities[head] else f"the name {head}"
            return f"{name} is applied as a predicate"
        return None

    def vocabulary(self) -> Iterable[Token]:
        return self.tokens.values()

    def sentences_of(self, tree: Tree | str, settings: Settings, most_words: int) -> list[Said]:
        derivations, goal = derivations_written(tree, self, settings), self.goal(settings.category)
        if not (parses := [value_of(derivation) for derivation in derivations if str(derivation.category) == goal]):
            raise RejectedError(f"this derivation is of {derivations[0].category}, not of {goal}; see --category")
        return [(value, " ".join(words_of(value))) for value in parses]

    def warnings(self) -> Iterable[str]:
        yield from self.lexicon.warnings
        bare = list(dict.fromkeys(entry.name for entry in self.entries if not entry.translation))
        if bare and self.has_semantics:
            yield f"a phrase gets no formula if it has a word without a meaning: {_cut(bare, ', ')}"
        made = {target.name for entry in self.entries if type(target := places(entry.result)[0]) is Primitive}
        yield from (f"no word makes a phrase of {name}" for name in self.lexicon.primitives if name not in made)

    def environment(self, registers: Registers, words: Sequence[str]) -> str:
        return str(registers.get("sign", ""))

    def unparsed(self, words: Sequence[str], failure: Interpreter) -> str:
        """Any word can follow any other here. So show the fewest phrases that the words fall into."""
        phrases: dict[tuple[int, int], dict[str, None]] = {}
        for call in failure.calls.values():
            for bucket in call.buckets.values():
                phrases.setdefault((bucket.start, bucket.end), {})[_category(bucket)] = None
        goal, whole = failure.task.everywhere["goal"], phrases.get((0, len(words)), ())
        if goal == self.goal(None) and (found := _meant(goal, whole)):
            remedy = "take its features off the entries" if "[" in found else "put it first after :-"
            return misstarted(found, goal, "as the first primitive", remedy)
        fewest: dict[int, list[tuple[int, int]]] = {0: []}
        for start, end in sorted(phrases):
            if end not in fewest or len(fewest[start]) + 1 <= len(fewest[end]):
                fewest[end] = [*fewest[start], (start, end)]
        pieces = [
            f"{_cut(words[start:end], ' ')!r} is {_cut(sorted(phrases[start, end], key=len), ' or ')}"
            for start, end in fewest[len(words)]
        ]
        return f"the words do not combine into {goal}: {_cut(pieces, '; ')}"


def load(path: Path) -> Categorial:
    return Categorial(path.name, read_lexicon(path))


def _category(bucket: Bucket) -> str:
    return str(bucket.lifted["sign"].category)


def _meant(start: str, made: Iterable[str]) -> str | None:
    """A primitive that may be the one for sentences: the start with features, or one that is called a sentence."""
    primitives = {category: category.partition("[")[0] for category in made if not {*category} & {*"/\\"}}
    likely = [category for category, name in primitives.items() if name == start or is_sentence(name)]
    return next(iter(likely or (() if is_sentence(start) else primitives)), None)


def _cut(items: Sequence[str], separator: str) -> str:
    return separator.join(items if len(items) <= 2 * _SHOWN else [*items[:_SHOWN], "…", *items[1 - _SHOWN :]])
