"""How a phrase may depend on the rest of its text."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from atn.grammars.english.phrases import Phrase

NEAREST = 5
"""How many earlier phrases that agree with it an anaphor considers."""
UNBOUND = 4
"""What it costs to leave an anaphor as a constant, beside 0 for the best antecedent."""


class Way(Enum):
    FREE = auto()
    SUBJECT = auto()
    """It is bound by the subject of a verb phrase that it is in, or by the individual of such a noun."""
    COPY = auto()
    """It means what its antecedent means."""
    QUANTIFY = auto()
    """Its antecedent is quantified in over both."""
    SPECIFIC = auto()
    """The same, though that takes its antecedent out of the scope that it is in."""
    DONKEY = auto()
    """Its antecedent is an indefinite that binds it with universal force."""
    STAYING = auto()
    """The same, where the antecedent cannot leave its place."""
    THOSE = auto()
    """It stands for all the things that make its antecedent's clause true."""
    CLAUSE = auto()
    """It repeats the clause of its antecedent, which is a verb phrase, with a place there for an adverb."""
    ANY = auto()
    """It is a plural *the* that a negation before it makes existential."""


class Link(NamedTuple):
    cost: float
    way: Way
    antecedent: Phrase | None = None
    referent: Phrase | None = None
    """The term that the anaphor comes to stand for, if there is one."""


Reach = Callable[[Phrase, Phrase], Way | None]
"""How an indefinite can bind a pronoun with no change of meaning, if it can."""


def site(term: Phrase, pronouns: Sequence[Phrase]) -> Phrase | None:
    """The smallest phrase that a term can be quantified into to bind these pronouns."""
    above = (phrase for phrase in term.ancestors() if phrase.category in ("t", "IV", "CN", "Asking"))
    return next((phrase for phrase in above if all(map(phrase.contains, pronouns))), None)


def fronted(phrase: Phrase) -> Phrase | None:
    """The clause or adverb before the main clause that a phrase is in."""
    before = (each for each in phrase.ancestors() if each.parent and each is not each.parent.children[-1])
    return next((each for each in before if each.parent.rule.name in ("subordinate", "fronted/adverb")), None)  # type: ignore[union-attr]
