"""Arcs and states that several subnets have."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from atn.derivations.uses import Rule, Use
from atn.engine.arcs import Action, Arc, Cat, Jump, Place, Pop, Push, Registers, Sendr, Test, Vir, Wrd
from atn.engine.network import Subnet
from atn.engine.table import Bucket, Lexeme
from atn.grammars.english import rules, scope
from atn.grammars.english.ptq import ACCUSATIVE
from atn.grammars.english.scope import BINDINGS, gather

States = Mapping[str, Sequence[Arc]]
HELD = Place.HELD
JOINT = {"joined": None, "comma": False}
"""The conjunction that a phrase was last put together with, and whether a comma came before it."""


def subnet(name: str, states: States, liftr: Registers | None = None, **registers: Any) -> Subnet:
    """A subnet that lifts the bindings and `liftr`. `licenses` says that a word has been read that licenses *any*."""
    lifted = {**(liftr or {}), **BINDINGS}
    return Subnet(name, states, {"licenses": False, **lifted, **registers}, (*lifted,))


def gathered(registers: Registers, phrase: Bucket) -> Registers | None:
    return gather(registers, phrase.lifted)


def copied(registers: Registers, phrase: Bucket) -> Registers:
    """The phrase so far is this phrase."""
    return phrase.lifted


def kept_as_left(registers: Registers, phrase: Bucket) -> Registers:
    """The first part of a left-recursive rule. Which rule it is decides how its bindings are gathered."""
    return {"left": phrase}


def setting(**changes: Any) -> Action:
    return lambda *_: changes


def also(gathering: Registers | None, **changes: Any) -> Registers | None:
    return None if gathering is None else {**gathering, **changes}


def sends(*names: str, **fixed: Any) -> Sendr:
    return lambda registers: {**{name: registers[name] for name in names}, **fixed}


def lifts(name: str, *values: object) -> Test:
    return lambda _, phrase: phrase.lifted[name] in values


def holds(name: str, *values: object) -> Test:
    return lambda registers, _: registers[name] in values


def word_has(feature: str, *values: object) -> Test:
    """The test that a feature of the word in the register "word" has one of these values."""
    return lambda registers, _: registers["word"].features[feature] in values


def read(registers: Registers, word: Lexeme) -> Registers:
    """Keep a verb, auxiliary or preposition in the register "word", and note how it bears on scope."""
    features = word.features
    first = scope.earliest(registers["first"], features["position"]) if features["scopes"] else registers["first"]
    return {"word": word, "first": first, "licenses": registers["licenses"] or features["negative"]}


def wanted_noun(registers: Registers) -> Registers:
    """SENDR for the noun after a determiner or a question word: its numbers, and any head that the word has in it."""
    return {name: registers["word"].features[name] for name in ("head", "nouns")}


def particle(to: str, feature: str = "particle") -> list[Arc]:
    """Read the word, if any, that belongs to the verb or auxiliary: *that*, *to*, *not*, a preposition."""

    def is_wanted(registers: Registers, found: Lexeme) -> bool:
        return bool(found.features["text"] == registers["word"].features[feature])

    return [Jump(to, test=word_has(feature, None)), Cat("particle", to, HELD, test=is_wanted)]


def unused_hold(registers: Registers) -> Any:
    """The gap that the next part may have: the one that was sent down, unless an earlier part has it."""
    return registers["hold"] if registers["gap"] is None else None


def argument(registers: Registers, term: Bucket) -> Registers | None:
    """An object or agent. One before it is a neighbour of its pronouns."""
    part = scope.beside(term.lifted, registers["referents"]) if registers["referents"] else term.lifted
    return also(gather(registers, part), referents=term.lifted["referents"], object=term.lifted["number"])


def an_object(to: str, gap_test: Test | None = None) -> list[Arc]:
    """An accusative term, or the gap in its place."""
    return [
        Push("T", to, {"case": ACCUSATIVE}, setr=argument),
        Push("gap", to, lambda registers: {"hold": unused_hold(registers)}, test=gap_test, setr=argument),
    ]


def quantifying(
    name: str, sendr: Sendr, rule: Rule, donkey: Rule | None, choices: Callable[..., Iterable[Any]] | None = None
) -> tuple[Arc, States]:
    """The arc and states that quantify a stored term into a phrase of the subnet `name`."""

    def use(registers: Registers) -> Use:
        return Use(rules.ASSUMING.get((rule, registers["assumed"]), rule), registers["variables"])

    states: dict[str, list[Arc]] = {
        "scope": [Vir(rule.name, choices or scope.quantifications, Place.FIRST, setr=scope.quantify_in)],
        rule.name: [Pop(build=use, note=rule.name)],
    }
    if donkey:
        states["scope"].insert(0, Vir("donkey", scope.donkey_quantifications, Place.FIRST, setr=scope.quantify_donkey))
        states["donkey"] = [Pop(build=lambda registers: Use(donkey, registers["variables"]), note=donkey.name)]
    return Push(name, "scope", sendr, test=lambda _, phrase: phrase.lifted["store"], setr=copied), states


def coordinating(
    name: str, sendr: Sendr, conjoin: Action, by: Mapping[str, Rule], allowed: Test, in_list: Sendr | None = None
) -> tuple[list[Arc], States]:
    """The arcs and states that join the phrase in "left" to another: A and B; A, or B; A, B and C.

    A run of one conjunction groups to the right only, and a conjunction after a comma is the main one. `in_list` is
    SENDR for the rest of a list, where that differs.
    """

    def conjunction(to: str, comma: bool) -> Arc:
        def fits(registers: Registers, word: Lexeme) -> bool:
            left = registers["left"].lifted
            repeats = left["joined"] == word.features["joins"] and not comma
            return not repeats and not left["comma"] and bool(allowed(registers, word))

        return Cat(
            "conjunction", to, HELD, test=fits, setr=lambda _, word: {"joined": word.features["joins"], "comma": comma}
        )

    def listed(registers: Registers, rest: Bucket) -> Registers | None:
        joint = {name: rest.lifted[name] for name in JOINT}
        if joint["joined"] not in by or registers["left"].lifted["joined"] or not allowed(registers, None):
            return None
        return also(conjoin({**registers, **joint}, rest), **joint)

    def within_commas(registers: Registers, right: Bucket) -> bool:
        return bool(registers["comma"] or not right.lifted["comma"])

    states: dict[str, list[Arc]] = {
        "comma": [conjunction("conjunction", True), Push(name, "conjoined", in_list or sendr, setr=listed)],
        "conjunction": [Push(name, "conjoined", sendr, test=within_commas, setr=conjoin)],
        "conjoined": [Pop(test=holds("joined", word), build=Use(rule), note=rule.name) for word, rule in by.items()],
    }
    return [conjunction("conjunction", False), Wrd(",", "comma")], states


def across_the_board(left: Bucket, right: Bucket) -> bool:
    """A gap is in every conjunct or in none."""
    return (left.lifted["gap"] is None) == (right.lifted["gap"] is None)
