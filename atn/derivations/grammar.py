"""What the library asks of a grammar."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from enum import IntEnum
from pathlib import Path
from typing import NamedTuple

from atn.derivations.trees import Tree
from atn.derivations.values import Algebras, Value
from atn.engine.arcs import Registers
from atn.engine.budget import Budget
from atn.engine.interpreter import Interpreter, Task, Token
from atn.engine.network import Link, Network
from atn.engine.table import Bucket, Lexeme
from atn.errors import RejectedError, UsageError
from logic.nearest import nearest_words
from logic.terms import Const, Term

Said = tuple[Value, str]
"""A derivation and its sentence."""


class Redundant(IntEnum):
    """Which paths an equivalence lets a grammar leave out (Hepple and Morrill 1989)."""

    NONE = 0
    SAME_FORMULA = 1
    """Those whose reduced translations another path gives too."""
    DEARER = 2
    """Any, so long as a sentence keeps its cheapest parse."""
    ALL_BUT_ONE = 3
    """Any, so long as a sentence keeps one parse."""


class Settings(NamedTuple):
    """The options of a parse that bear on which phrases exist."""

    category: str | None = None
    cataphora: bool = False
    vacuous_relatives: bool = False
    normal_form: bool = False
    redundant: Redundant = Redundant.NONE
    rules: str | None = None
    """One of the grammar's `rule_systems`."""
    width: int | None = None
    """One of the grammar's `widths`, to get only some of the derivations."""
    budget: Budget | None = None
    """For a grammar to charge the work that its tests and actions do."""


class Example(NamedTuple):
    """A sentence that a rule must help to parse, or that the grammar must reject."""

    rule: str
    sentence: str
    is_counterexample: bool
    formula: str
    """That of its first reading, if the grammar gives it."""
    place: object


class Grammar(ABC):
    """A network with its words. A parse never changes a grammar, so threads can share one."""

    name: str
    network: Network
    path: Path | None = None
    """The file that states it."""
    included: tuple[Path, ...] = ()
    """The other files that it was read from."""
    constants: Mapping[str, Term] = {}
    """The constants that a typed-in formula may mention, by the names that it may use for them."""
    has_semantics = True
    untyped = False
    """Whether its formulas are NLTK's. A typed-in formula is then in that notation too."""
    refuses = False
    """Whether `refusal` may give a reason."""
    dynamic = False
    """Whether `conclude` can tell equivalent formulas apart, as anaphora tells ∃x φ from ¬∀x ¬φ."""
    conclusion = "choice of scope"
    """What a worked derivation calls the step that `conclude` takes."""
    overloads = False
    """Whether one word may have constants with different numbers of arguments, as eat has."""
    has_normal_form = False
    language = ""
    """Given if it has an open vocabulary, reads texts, and has postulates for inference."""
    ranked = False
    """Whether its rules have costs, so that its results come cheapest first."""
    scope_cost: float | None = None
    """If terms can be stored: the least that each one adds to the cost of a derivation."""
    probabilistic = False
    """Whether each cost is the negative logarithm of a probability."""
    may_cycle = True
    """Whether a phrase may be a part of itself, so that the words do not bound the size of a tree."""
    positional = True
    """Whether its actions may look at where a phrase stands, so that a generated one cannot be moved."""
    choices: Sequence[str] = ()
    """The subnets that are there only for a parse to start from."""
    rule_systems: Sequence[str] = ()
    widths: Sequence[int] = ()
    """Settings for ever larger subsets of the derivations. They give first results where the whole table is large."""

    @property
    def outline(self) -> Network:
        """The network as its author wrote it, for `atn grammar` to draw and check."""
        return self.network

    def warnings(self) -> Iterable[str]:
        """Likely mistakes that `atn grammar` cannot see in the outline."""
        return ()

    def examples(self) -> Sequence[Example]:
        """What `atn grammar` is to try."""
        return ()

    def in_text(self, sentences: Sequence[str]) -> Callable[[str], Grammar]:
        """Gives the grammar for one sentence of a text, with what the others show of its words."""
        return lambda sentence: self

    def split(self, sentence: str) -> list[str]:
        """The words of a sentence."""
        return sentence.split()

    @abstractmethod
    def tasks(self, words: Sequence[str], settings: Settings) -> Sequence[Task]:
        """The ways to parse the words; the first that succeeds counts. Raises RejectedError for an unknown word."""

    def shortened(self, task: Task, length: int) -> Task:
        """The task for the first few of its words, after which anything may come."""
        return replace(task, tokens=task.tokens[:length])

    @abstractmethod
    def vocabulary(self) -> Iterable[Token]:
        """The words to suggest, complete and generate from."""

    def samples(self) -> Iterable[Token]:
        """Enough of the vocabulary to give a few words of each kind."""
        return self.vocabulary()

    def likeness(self, sense: Lexeme) -> Hashable:
        """All that the arcs can tell of a sense. Once a word is refused, generation tries no other like it."""
        return sense

    def arc_odds(self, link: Link) -> float:
        """How often generation is to take an arc, beside what the costs say."""
        return 1

    def word_odds(self, text: str, sense: Lexeme) -> float:
        """How often it is to draw a word."""
        return 1

    def placed(self, sense: Lexeme, position: int) -> Lexeme:
        """A sense from the vocabulary, as a token at this position has it."""
        return sense

    def leaves(self, link: Link) -> tuple[str, ...]:
        """The kind of each variable that an arc leaves to be bound. Generation takes it only below a binder."""
        return ()

    def binds(self, link: Link) -> tuple[str, ...]:
        """The kind of each variable that is to be bound in the phrase which an arc finds."""
        return ()

    def attachments(self, value: Value) -> Mapping[Hashable, str]:
        """For each modifier of a result, the word that it modifies. A text tends to keep to these."""
        return {}

    def presupposed(self, value: Value, algebras: Algebras) -> Iterable[Term]:
        """What a result takes for granted that its formula does not show."""
        return ()

    def is_ongoing(self, value: Value) -> bool:
        """Whether a result tells only of what is going on now, and of no habit."""
        return False

    def doings(self, value: Value) -> Mapping[str, bool]:
        """The verbs of a result that are neither past nor a simple passive, each with whether it is in progress."""
        return {}

    def is_unbound(self, term: Term) -> bool:
        """Whether a term stands for a pronoun or an ellipsis that has found no antecedent."""
        return False

    def conclude(self, value: Value, algebras: Algebras, cataphora: bool = False) -> Iterable[Value]:
        """The results that the translated value of a whole parse stands for, such as the scopings of a store."""
        return (value,)

    def refusal(self, formula: Term) -> str | None:
        """Why a phrase with this translation is no part of any reading."""
        return None

    def unconcluded(self, words: Sequence[str]) -> Sequence[str]:
        """Why `conclude` may give nothing for any parse of these words."""
        return ()

    def notes(self, value: Value) -> Iterable[str]:
        """What the user should know of a reading."""
        return ()

    def unaccepted(self, words: Sequence[str], buckets: Sequence[Bucket]) -> str | None:
        """Why none of these buckets is a parse, though each covers all the words."""
        return None

    def unparsed(self, words: Sequence[str], failure: Interpreter) -> str | None:
        """Why the words have no parse, where how far the parse got says nothing."""
        return None

    def phrases(self, tree: Tree, words: Sequence[str]) -> list[str]:
        """The phrase of each node in a tree of these words, a node before its children. By default, its leaves."""
        return [" ".join(leaf.label for leaf in node.subtrees() if leaf.use.rule.is_word) for node in tree.subtrees()]

    def sentences_of(self, tree: Tree | str, settings: Settings, most_words: int) -> Iterable[Said]:
        """Sentences that have this tree. Raises RejectedError, with the cause, if there is none."""
        raise UsageError(f"{self.name} cannot give the sentence of a tree")

    def shows(self, tree: Tree | str, result: Value) -> bool:
        """Whether a tree that `sentences_of` was given shows this result of one of its sentences."""
        return True

    def joined(self, words: Sequence[str]) -> str:
        """The text of a sentence that was generated."""
        return " ".join(words)

    def genders(self, value: Value) -> Iterable[tuple[Const, str]]:
        """Each name to which the last rule of a derivation gives a gender: masculine, feminine or neuter."""
        return ()

    def meant(self, constant: Const) -> Const:
        """The grammar's own constant for one that a typed-in formula mentions and `constants` does not list."""
        return constant

    def with_lexicon(self, path: Path) -> Grammar:
        """A new grammar that has the words of a lexicon file too."""
        raise UsageError(f"--lexicon adds words to ptq, english and rule files, not to {self.name}")

    def environment(self, registers: Registers, words: Sequence[str]) -> str:
        """SENDR or LIFTR registers as Warren and Friedman (1982) write them: (name contents), but for empty ones."""
        return " ".join(
            f"({name} {_contents(held, words)})" for name, held in registers.items() if held not in (None, ())
        )

    def unknown_word(self, word: str, hint: str = "") -> RejectedError:
        known = {token.text.casefold(): token.text for token in self.vocabulary()}
        bare = word.strip(",;:")
        if bare.casefold() in known and (marks := [mark for mark in word if mark in ",;:" and mark not in known]):
            return RejectedError(f"this grammar has no {marks[0]!r}; write {bare!r} without it")
        nearest = nearest_words(word, known.values(), most=3, cutoff=0.55)
        shown = word if len(word) <= 50 else word[:50] + "…"
        suggestion = f"; the nearest known: {', '.join(nearest)}" if nearest else ""
        return RejectedError(f"unknown word {shown!r}{suggestion}{hint}")

    def subnet(self, category: str | None, categories: Iterable[str] | None = None) -> str:
        """The subnet for a `--category`, which must be among the `categories`: by default, all subnets."""
        known = list(self.network.subnets if categories is None else categories)
        if category is not None and category not in known:
            listed = ", ".join(known[:20]) + ", …" * (len(known) > 20)
            raise UsageError(f"{self.name} has no category {category!r}; its categories are {listed}")
        return category or self.network.start


def _contents(held: object, words: Sequence[str]) -> str:
    if isinstance(held, Bucket):
        return " ".join(words[held.start : held.end]) or "ε"
    return " ".join(_contents(item, words) for item in held) if type(held) is tuple else str(held)
