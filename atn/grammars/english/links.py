"""How a phrase may depend on the rest of its text."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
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
    """It is bound by the subject of a verb phrase that it is in, by the individual of such a noun, or by the
    people that its sentence is a rule for."""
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
    SEVERAL = auto()
    """It stands for what its parts do, all together."""
    CLAUSE = auto()
    """It repeats the clause of its antecedent, with a place for an adverb at it or for a like phrase in its stead."""
    INSTEAD = auto()
    """It repeats the sentence before, with the fragment that it follows in place of its antecedent."""
    ANY = auto()
    """It is a plural that its place makes existential, as a negation does *the*."""


class Link(NamedTuple):
    cost: float
    way: Way
    antecedent: Phrase | None = None
    referent: Phrase | None = None
    """The term that the anaphor comes to stand for, if there is one."""
    parts: tuple[Link, ...] = ()
    """The members of a split antecedent, or the terms that keep their referents in a clause that is repeated."""
    given: tuple[Phrase, Phrase] | None = None
    """Two terms that must come to have one referent, if the link is to hold."""

    def with_parts(self) -> Iterator[Link]:
        yield self
        for part in self.parts:
            yield from part.with_parts()


Reach = Callable[[Phrase, Phrase], Way | None]
"""How an indefinite can bind a pronoun with no change of meaning, if it can."""


def site(term: Phrase, pronouns: Sequence[Phrase]) -> Phrase | None:
    """The smallest phrase that a term can be quantified into to bind these pronouns."""
    above = (phrase for phrase in term.ancestors() if phrase.category in ("t", "IV", "CN", "Asking"))
    return next((phrase for phrase in above if all(map(phrase.contains, pronouns))), None)


def fronted(phrase: Phrase) -> Phrase | None:
    """The clause or adverb before the main clause that a phrase is in."""
    before = (each for each in phrase.ancestors() if each.parent and each is not each.parent.children[-1])
    return next((each for each in before if each.parent.is_made_by("subordinate", "fronted/adverb")), None)  # type: ignore[union-attr]


def can_leave(term: Phrase) -> bool:
    """A numeral must be counted where it is, and a pronoun in the term may be bound there."""

    def has_pronoun(phrase: Phrase) -> bool:
        return phrase.surely("pronoun", "reflexive") or any(map(has_pronoun, phrase.children))

    return not term.surely("counting") and not (term.is_made_by("S2") and has_pronoun(term))


def has_indefinite(term: Phrase) -> bool:
    return term.surely("and") and any(each.surely("indefinite") or has_indefinite(each) for each in term.children)


def to_same(term: Phrase, anaphor: Phrase, reach: Reach) -> Link | None:
    """The link by which an anaphor has the very referent of a term, if there is one that changes no meaning."""
    if term.surely("name", "pronoun", "definite", "group", "and") and not has_indefinite(term):
        return Link(0, Way.COPY, term, term)
    way = reach(term, anaphor) if term.surely("indefinite", "unspecific") and not term.is_stored else None
    return Link(0, way, term, term) if way is Way.QUANTIFY or (way and can_leave(term)) else None


def is_denied(phrase: Phrase) -> bool:
    """Whether a negation in its clause commands it: who does not cut the onions cuts none."""
    for above in phrase.ancestors():
        before = [child for child in above.children if child.end <= phrase.start]
        if any(child.category in ("Aux", "T", "T/CN") and child.surely("negative", "contracted") for child in before):
            return True
        if above.category == "t" or above.is_made_by("S8"):
            break
    return False
