"""Scope: PTQ's store, with islands, donkeys, and a count of how far a reading is from the surface order.

Every phrase lifts the BINDINGS:
- `store` and `pronouns`, as in PTQ;
- `gap`, the position of the gap of a relative clause or question, if the phrase has it;
- `first`, the position of the leftmost word that takes scope within the phrase;
- `inversions`, how often a term has been given scope over such a word before it, or the like;
- `unlicensed`, the position of an *any* that has yet to come under a negation, a condition or a question.
"""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from math import inf
from typing import NamedTuple

from atn.derivations.grammar import Redundant, Settings
from atn.engine.arcs import Registers
from atn.engine.interpreter import Token
from atn.engine.table import Bucket
from atn.grammars.english.features import ANY, DEFINITE, GROUP, INDEFINITE, NAME, NEGATIVE, PRONOUN, UNIVERSAL, VARIABLE
from atn.grammars.english.pronouns import Pronoun, Pronouns, Referents, bindable
from atn.grammars.english.ptq import variable
from atn.rules.binding import without
from logic.terms import Var

BINDINGS = {"store": (), "pronouns": (), "gap": None, "first": None, "inversions": 0, "unlicensed": None}
MOST_INVERSIONS = 2
"""Readings are ordered by their inversions up to this many. Counting on would only split more buckets."""

# The kinds of term that can take scope outside …
FREE = (NAME, INDEFINITE, ANY, DEFINITE)
"""… a relative clause, an if-clause, or a clause after *or*."""
PAST_AND = (*FREE, GROUP)
"""… a clause that *and* joins to another."""
POSITIVE = (*PAST_AND, UNIVERSAL)
"""… a that-clause, or a conjunct that is less than a clause."""


class Stored(NamedTuple):
    """A term that waits to be quantified in, with the pronouns and the store that it hides meanwhile."""

    term: Bucket
    pronouns: Pronouns
    store: tuple[Stored, ...]
    home: range | None = None
    """The conjunct or clause that it has left, and outside which it must bind a pronoun …"""
    unless_over: int = 0
    """… unless it takes scope over a word before this position."""

    @property
    def kind(self) -> str:
        return self.term.lifted["kind"]  # type: ignore[no-any-return]

    def is_among(self, kinds: Container[str]) -> bool:
        return self.kind in kinds and all(hidden.is_among(kinds) for hidden in self.store)


Store = tuple[Stored, ...]
Choice = tuple[Stored, Pronouns]


class Scope:
    """What may be stored and bound in one sentence. Every subnet has it in its "scope" register."""

    def __init__(self, tokens: Sequence[Token], settings: Settings, doubt: int, any_gender: bool) -> None:
        self.cataphora, self.vacuous_relatives, self.doubt = settings.cataphora, settings.vacuous_relatives, doubt
        self.any_gender = any_gender
        """Whether a noun of unknown gender takes unlikely pronouns too: *it* for a farmer, *they* for one student."""
        self.width = inf if settings.width is None else settings.width
        self.recognition = settings.redundant >= Redundant.ALL_BUT_ONE
        pronouns = [
            (at, sense.features) for at, token in enumerate(tokens) for sense in token.senses.get("pronoun", ())
        ]
        self.last_pronoun = {features["gender"]: len(tokens) if self.cataphora else at for at, features in pronouns}
        self.possessive = any("possessive" in token.senses for token in tokens)

    def worth_storing(self, term: Bucket) -> bool:
        """A name is stored only to bind a pronoun. Under recognition so is any term, but it may bring a donkey."""
        kind = term.lifted["kind"]
        if kind in (PRONOUN, VARIABLE) or not self.width or (term.lifted["unlicensed"] is not None and kind != ANY):
            return False
        return (kind not in (NAME, ANY) and not self.recognition) or self.may_bind(term, term.end)

    def may_bind(self, term: Bucket, position: int) -> bool:
        """Whether there is a pronoun from this position on for a term, or for one that it hides."""
        genders = self.last_pronoun if term.lifted["store"] else term.lifted["genders"]
        return any(self.last_pronoun.get(gender, -1) >= position for gender in genders)


def gather(registers: Registers, *parts: Registers | None) -> Registers | None:
    """Add the bindings of some parts to those of the parts before them. None for a part fails the arc."""
    store, pronouns, gap, first, inversions, unlicensed = [registers[name] for name in BINDINGS]
    licenses = registers["licenses"]
    for part in parts:
        if part is None:
            return None
        store, pronouns, inversions = (
            store + part["store"],
            pronouns + part["pronouns"],
            inversions + part["inversions"],
        )
        gap, first = earliest(gap, part["gap"]), earliest(first, part["first"])
        unlicensed = unlicensed if licenses else earliest(unlicensed, part["unlicensed"])
        licenses = licenses or part.get("kind") == NEGATIVE
    if len(store) > registers["scope"].width:
        return None
    found = (store, pronouns, gap, first, min(inversions, MOST_INVERSIONS), unlicensed)
    return dict(zip(BINDINGS, found, strict=True), licenses=licenses)


def inverted(gathering: Registers | None, times: int) -> Registers | None:
    return gathering and {**gathering, "inversions": min(gathering["inversions"] + times, MOST_INVERSIONS)}


def earliest(one: int | None, other: int | None) -> int | None:
    return other if one is None else one if other is None else min(one, other)


def beside(part: Registers, referents: Referents, last: bool = False) -> Registers:
    """A part whose pronouns, hidden ones too, have noted a neighbour."""
    if not part["pronouns"] and not part["store"]:
        return part

    def noted(pronouns: Pronouns, store: Store) -> tuple[Pronouns, Store]:
        hidden = [Stored(held.term, *noted(held.pronouns, held.store), *held[3:]) for held in store]
        return tuple([pronoun.beside(referents, last) for pronoun in pronouns]), tuple(hidden)

    pronouns, store = noted(part["pronouns"], part["store"])
    return {**part, "pronouns": pronouns, "store": store}


def island(part: Registers, kinds: Container[str]) -> Registers | None:
    """The part, if only these kinds of term are still in its store."""
    return part if all(held.is_among(kinds) for held in part["store"]) else None


def conjunct(registers: Registers, phrase: Bucket, kinds: Container[str], unless_over: int = 0) -> Registers | None:
    """An island that a term leaves only with a reason: a pronoun to bind, or a word to take scope over."""
    home = range(phrase.start, phrase.end)
    store = [held._replace(home=home, unless_over=unless_over * (held.kind in FREE)) for held in phrase.lifted["store"]]
    if not all(held.unless_over or registers["scope"].may_bind(held.term, phrase.end) for held in store):
        return None
    return island({**phrase.lifted, "store": tuple(store)}, kinds)


def donkeys(store: Store, home: range | None) -> Store:
    """The indefinites of a store, as terms that may be given universal force to bind a pronoun outside `home`."""
    return tuple([held._replace(home=home, unless_over=0) for held in store if held.kind in (INDEFINITE, ANY)])


def variable_of(term: Bucket) -> Var:
    """Terms can share a start, as "Alice" and "Alice's dog" do, so a long one gives its end too."""
    return variable(term.start) if term.lifted["simple"] else variable(term.start, term.end)


def store(registers: Registers, term: Bucket) -> Registers:
    """Leave a variable in a term's place."""
    held = Stored(term, term.lifted["pronouns"], term.lifted["store"])
    return {**term.lifted, **BINDINGS, "store": (held,), "kind": VARIABLE, "variables": (variable_of(term),)}


def quantifications(registers: Registers) -> Iterator[tuple[Bucket, Choice]]:
    """Each stored term, with each set of pronouns that it could bind. *Any* has no wide scope but a donkey's."""
    for held in registers["store"]:
        if held.kind != ANY:
            yield from _choices(registers, held, held.kind == NAME)


def quantifications_in_noun(registers: Registers) -> Iterator[tuple[Bucket, Choice]]:
    """S15 gives a new meaning only where a term of one modifier binds a pronoun of the next."""
    before = range(registers["start"], registers["modifier"] or 0)
    for held in registers["store"]:
        if held.term.start in before and held.kind in (NAME, INDEFINITE, DEFINITE):
            yield from _choices(registers, held._replace(home=before, unless_over=0), True)


def donkey_quantifications(registers: Registers) -> Iterator[tuple[Bucket, Choice]]:
    for held in registers["donkeys"]:
        yield from _choices(registers, held, True)


def _choices(registers: Registers, held: Stored, must_bind: bool) -> Iterator[tuple[Bucket, Choice]]:
    term, first = held.term, registers["first"]
    after = 0 if registers["scope"].cataphora else term.end
    home = None if first is not None and first < held.unless_over else held.home
    free = [pronoun for pronoun in registers["pronouns"] if pronoun.position >= after]
    for bound in bindable(free, term.lifted["genders"], term.lifted["referents"][0]):
        if any(pronoun.position not in home for pronoun in bound) if home else bound or not must_bind:
            yield term, (held, bound)


def quantify_in(registers: Registers, choice: Choice) -> Registers:
    """S14 to S16. Where the term is *every* or *no* and a noun, the indefinites that it hid may now be donkeys."""
    held, bound = choice
    term, first, unlicensed = held.term, registers["first"], registers["unlicensed"]
    crosses = held.kind != NAME and first is not None and first < term.start
    changes = _release(registers, held, bound, crosses)
    if held.kind == NEGATIVE:
        changes |= {
            "licenses": True,
            "unlicensed": unlicensed if unlicensed is not None and unlicensed < term.start else None,
        }
    is_open = held.kind == NAME and len(term.lifted["genders"]) > 1
    changes["assumed"] = bound[0].gender if is_open else None
    changes["donkeys"] = donkeys(held.store, range(term.start, term.end)) if term.lifted["restrictive"] else ()
    return changes


def quantify_donkey(registers: Registers, choice: Choice) -> Registers:
    """Donkeys are taken from right to left, since the order of universal quantifiers makes no difference."""
    held, bound = choice
    before = registers["donkeys"][: registers["donkeys"].index(held)]
    return {**_release(registers, held, bound, False), "donkeys": donkeys(before + held.store, None)}


def _release(registers: Registers, held: Stored, bound: Pronouns, crosses: bool) -> dict[str, object]:
    """Take a term out of store to bind these pronouns. What it hid takes its place."""
    store, lifted = registers["store"], held.term.lifted
    free = without(registers["pronouns"], bound)
    inversions = lifted["inversions"] + crosses + (bool(bound) and _swaps(held, bound[0], store, free))
    place = [other.term for other in store].index(held.term)
    return {
        "store": store[:place] + store[place].store + store[place + 1 :],
        "pronouns": tuple(sorted(free + store[place].pronouns)),
        "first": earliest(registers["first"], lifted["first"]),
        "inversions": min(registers["inversions"] + inversions, MOST_INVERSIONS),
        "variables": (variable_of(held.term), *[variable(pronoun.position) for pronoun in bound]),
    }


def _swaps(held: Stored, bound: Pronoun, store: Store, free: Pronouns) -> bool:
    """Whether two terms take their pronouns in reverse order, though each could take the other's."""
    return any(
        (other.term.start < held.term.start) != (pronoun.position < bound.position)
        for other in store
        if other.term is not held.term and bound.gender in other.term.lifted["genders"]
        for pronoun in free
        if pronoun.gender in held.term.lifted["genders"] and pronoun.gender in other.term.lifted["genders"]
    )
