"""One parse: its input, its budget and its caches."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from typing import Any, Self

from atn.derivations.grammar import Redundant, Settings
from atn.derivations.values import Algebras, Value
from atn.engine.budget import Budget
from atn.errors import LimitError, RejectedError, UsageError
from atn.grammars.loading import load_grammar
from atn.parsing.options import DEEPEST, Options
from logic.errors import TooLargeError
from logic.limits import make_room, too_deep

_LONGEST_WORD = 200
_LEVELS_PER_WORD = 10
_WAYS_OUT = {"nesting": "; raise --max-nesting", "work": "; raise --max-work"}


class Job:
    """Without `explains`, a rejection need not give its reason, which takes longer to find than a parse."""

    def __init__(self, sentence: str, options: Options, explains: bool = True) -> None:
        if not isinstance(sentence, str):
            raise UsageError(f"a sentence is a string, not {type(sentence).__name__}")
        self.sentence, self.options, self.explains = sentence, options, explains
        self.grammar = grammar = load_grammar(options.grammar, options.lexicon)
        if options.method == "normal-form" and not grammar.has_normal_form:
            raise UsageError("--method normal-form is for categorial grammars: give a .ccg file to --grammar")
        if options.rules is not None and options.rules not in grammar.rule_systems:
            choices = (
                f"choose from {', '.join(grammar.rule_systems)}" if grammar.rule_systems else "it is for .ccg files"
            )
            raise UsageError(f"{grammar.name} has no --rules {options.rules!r}; {choices}")
        self.budget = Budget(options.max_work, options.progress)
        self.algebras = Algebras(self.budget, simple_types=options.types == "bennett")
        self.words: list[str] = []
        self.notes: list[str] = []
        """What the user should know of the results, such as that a prover gave up."""
        self.left_out: list[Value] = []
        """Readings that were found, and are not among the usual ones."""
        self.refusals: dict[str, None] = {}
        """Why values were refused."""
        self._measures: dict[Value, tuple[int, int]] = {}

    def derived(self, **options: Any) -> Self:
        """The same job with other options. It shares this one's budget, caches and notes."""
        job = copy(self)
        job.options = replace(self.options, **options)
        return job

    def note(self, notes: Iterable[str]) -> None:
        """Add those that it does not have yet."""
        self.notes[:] = dict.fromkeys([*self.notes, *notes])

    def split(self) -> None:
        """Find the words. Raises LimitError if there are too many."""
        most = self.options.max_words
        if len(self.sentence) > most * _LONGEST_WORD:
            self.words[:] = self.sentence.split(maxsplit=most)
        if len(self.words) <= most:
            self.words[:] = self.grammar.split(self.sentence)
        if len(self.words) > most:
            raise LimitError(f"the sentence has more than the limit of {most:,} words; split it, or raise --max-words")

    def settings(self, redundant: Redundant = Redundant.NONE) -> Settings:
        options = self.options
        return Settings(
            category=options.category,
            cataphora=options.cataphora,
            vacuous_relatives=options.vacuous_relatives,
            normal_form=options.method == "normal-form",
            redundant=redundant if options.prune else Redundant.NONE,
            rules=options.rules,
            budget=self.budget,
        )

    def admit(self, value: Value) -> None:
        """Pay for showing a tree, and refuse one that is too deep: a cycle makes ever larger ones of a few words."""
        if not self.grammar.may_cycle:
            return
        measures, stack = self._measures, [value]
        while stack:
            top = stack[-1]
            if unmeasured := [part for part in top.parts if part not in measures]:
                stack += unmeasured
            else:
                sizes, depths = zip((0, 0), *[measures[part] for part in top.parts], strict=True)
                measures[stack.pop()] = sum(sizes) + 1 + len(top.use.rule.name) // 16, max(depths) + 1
        size, depth = measures[value]
        if depth > (deepest := min(self.options.max_nesting + _LEVELS_PER_WORD * len(self.words), DEEPEST)):
            raise LimitError(
                f"a tree nests more than {deepest:,} levels deep. If `atn count` says infinite, the grammar has a "
                "cycle: ask for the first few results with --limit N. If not, raise --max-nesting."
            )
        make_room(depth)
        self.budget.spend(size)

    def rejected(self, reason: str) -> RejectedError:
        return RejectedError(reason if self.words else "the sentence is empty")


@contextmanager
def within_limits(options: Options) -> Iterator[None]:
    """Give the stack room for what the limits admit, and turn each way of passing them into a LimitError."""
    make_room(max(options.max_nesting, 2 * options.max_words))
    try:
        try:
            yield
        except RecursionError:
            raise too_deep(options.max_nesting) from None
    except TooLargeError as error:
        raise LimitError(f"{error}{_WAYS_OUT.get(error.limit, '')}") from None
    except MemoryError:
        raise LimitError("out of memory; ask for fewer results with --limit N, or lower --max-work") from None
