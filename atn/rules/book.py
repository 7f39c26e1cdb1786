"""What a rule file says, as data. The parser, the generator and the tree printer all work from it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from atn.derivations.grammar import Example
from atn.derivations.uses import Rule, Use
from atn.engine.table import Lexeme
from atn.rules.features import Agreement, Bits, Features
from atn.rules.statements import Place
from logic.postulates import individual_in
from logic.terms import Term, Up, Var
from logic.types import QUANTIFIER, Type


class Category(NamedTuple):
    name: str
    type: Type | None
    """None if its phrases have no translation."""
    features: tuple[str, ...]
    fields: Bits
    forms: tuple[Bits, ...] = ()
    """The features of each form that its words are spelt in. A phrase that stands alone is in the first."""
    inflected: Bits = 0
    """The fields of those features."""
    members: tuple[tuple[str, Bits], ...] = ()
    """If it is a choice: the categories, with features, whose phrases are its own."""


class Variable(NamedTuple):
    """The phrase of a category that stands for a gap, for a stored term or for a pronoun: he0, he1, …"""

    rule: Rule
    gap: Var
    """What it is in a gap. A phrase has one open gap at most, so all gaps can have the same."""
    agreeing: Bits
    """The features in which a pronoun agrees with what binds it."""


class Gaps(Enum):
    """Whether a part can have the gap of the phrase that it is in."""

    MAY = "may"
    NEVER = "island"
    MUST = "across"
    IS = "gap"


class Bound(NamedTuple):
    """What a rule binds in one of its parts: a gap (`lacking`) or pronouns (`binding`)."""

    is_gap: bool
    category: str
    agreement: Agreement


class Part(NamedTuple):
    category: str
    agreement: Agreement
    child: int | None
    """Its place among the children of the tree. A part with no letter has none."""
    gaps: Gaps = Gaps.MAY
    bound: Bound | None = None
    scope_island: bool = False
    escaping: Bits | None = None
    """The features of the stored terms that may leave it all the same."""


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Pattern(Rule):
    """A rule in one wording: words and parts, in the order of the sentence."""

    symbols: tuple[str | Part, ...]
    fixed: Bits
    """The features of the result that do not come from the context."""
    fields: Bits
    """Those that do."""
    place: Place
    term: Part | None = None
    """The term that is quantified in, if the rule does that. Its one symbol is then the scope."""
    comment: str = ""

    @cached_property
    def placed(self) -> tuple[Part, ...]:
        """The parts among its symbols."""
        return tuple([symbol for symbol in self.symbols if not isinstance(symbol, str)])

    def result(self, context: Bits, features: Features) -> Bits | None:
        bits = context & self.fields | self.fixed
        return None if features.clash(bits) else bits


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Word(Rule):
    """A basic expression. Its name is its root."""

    spellings: tuple[tuple[str, Bits], ...]
    is_word: bool = True
    is_pronoun: bool = False
    is_guess: bool = False
    """Whether it is in no list, so that its category is a guess."""

    @cached_property
    def is_name(self) -> bool:
        """Whether it is a term of the form λP P{^a}, which is the same in every scope."""
        return bool(self.translation and individual_in(Up(self.translation.term), QUANTIFIER))


class Sense(Lexeme):
    """A word in one spelling, as a CAT arc finds it."""

    __slots__ = ("bits", "length", "word")

    def __init__(self, word: Word, bits: Bits, length: int = 1) -> None:
        super().__init__(Use(word))
        self.word, self.bits, self.length = word, bits, length


@dataclass(frozen=True, eq=False)
class Book:
    features: Features
    sent: Bits
    """The features that SENDR takes down."""
    defaults: Bits
    categories: Mapping[str, Category]
    start: str
    patterns: tuple[Pattern, ...]
    words: tuple[Word, ...]
    variables: Mapping[str, Variable]
    terms: str | None
    """The category that pronouns and stored terms have, if there are any."""
    examples: tuple[Example, ...]
    constants: Mapping[str, Term]
    included: tuple[Path, ...] = ()
    language: str = ""
    """The language whose dictionary and discourse it is to have."""
    comments: Mapping[tuple[str, str], str] = field(default_factory=dict)
    """What the files say of each "category", "constant" and "variable", by that keyword and its name."""

    def __getstate__(self) -> dict[str, object]:
        return {name: vars(self)[name] for name in self.__dataclass_fields__}

    @cached_property
    def scope_rules(self) -> tuple[Pattern, ...]:
        return tuple([pattern for pattern in self.patterns if pattern.term and self.is_parsed(pattern)])

    @cached_property
    def pronouns(self) -> tuple[Word, ...]:
        return tuple([word for word in self.words if word.is_pronoun])

    @cached_property
    def term_cues(self) -> tuple[frozenset[str], ...]:
        """For each rule that makes a term, the words and the categories of words without which it cannot apply."""
        phrasal = {*self.variables, *[pattern.category for pattern in self.patterns]}
        phrasal.update(name for name, category in self.categories.items() if category.members)
        return tuple(
            frozenset(
                [word.casefold() for word in pattern.symbols if isinstance(word, str)]
                + [part.category for part in pattern.placed if part.category not in phrasal]
            )
            for pattern in self.patterns
            if pattern.category == self.terms
        )

    @cached_property
    def has_leaky_islands(self) -> bool:
        """Whether some scope island lets certain terms leave."""
        return any(part.escaping is not None for pattern in self.patterns for part in pattern.placed)

    def bits(self, category: str, *values: str) -> Bits:
        """The features of a word with these values, and otherwise the defaults."""
        stated = self.stated(category, values)
        return stated | self.defaults & self.categories[category].fields & ~self.features.fields(
            self.features.stated(stated)
        )

    @cached_property
    def stated(self) -> Callable[[str, tuple[str, ...]], Bits]:
        """The features that some values give a category. Several values of one feature are alternatives.

        As in a rule file, form=past names the feature too, where two have a value of one name.
        """

        @lru_cache(maxsize=4096)
        def stated(category: str, values: tuple[str, ...]) -> Bits:
            features = [self.features[name] for name in self.categories[category].features]
            named = [value.rpartition("=")[::2] for value in values]
            return sum(
                each.only(*own)
                for each in features
                if (own := [value for name, value in named if value in each.values and name in ("", each.name)])
            )

        return stated

    def is_parsed(self, pattern: Pattern) -> bool:
        """With no pronouns among the words, a rule that must bind one is left for a discourse to apply."""
        return bool(self.pronouns) or not any(part.bound and not part.bound.is_gap for part in pattern.placed)

    def goals(self, category: str) -> tuple[tuple[str, Bits], ...]:
        """What a phrase may be that is asked for as one of this category."""
        return self.categories[category].members or ((category, 0),)

    def described(self, category: str, bits: Bits) -> str:
        """As a file has it: T[nominative masculine|feminine]."""
        stated = self.features.stated(bits & self.categories[category].fields)
        return f"{category}[{' '.join(stated.values())}]" if stated else category
