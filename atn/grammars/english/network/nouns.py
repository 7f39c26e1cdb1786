"""Common nouns with their adjectives, prepositional phrases and relative clauses.

What a question asks for is such a noun too: "which man does Mary love" asks for the men that she loves.
"""

from collections.abc import Iterator
from functools import partial

from atn.derivations.uses import Use
from atn.engine.arcs import Arc, Cat, Jump, Pop, Push, Registers, Vir, Wrd
from atn.engine.table import Bucket, Lexeme
from atn.grammars.english import ptq, rules, scope
from atn.grammars.english.features import HUMAN, NOTHING, PLURAL, SINGULAR, UNUSUAL
from atn.grammars.english.network.common import (
    HELD,
    also,
    copied,
    gathered,
    holds,
    quantifying,
    read,
    sends,
    setting,
    subnet,
)
from atn.grammars.english.network.terms import Gap
from atn.grammars.english.pronouns import Pronouns, bindable
from atn.grammars.english.ptq import ACCUSATIVE, NEUTER, ends, variable
from atn.grammars.english.scope import FREE, gather, inverted, island
from atn.rules.binding import without

_FEATURES = {"number": SINGULAR, "genders": (NEUTER,), "joined": None, "modifier": None, "relative": False}
"""`modifier` is the position of the last phrase or clause after the noun, and `relative` says that it is a clause."""
_SAME_NUMBERS = sends("nouns")
"""`nouns` are the numbers that the determiner allows."""


def _noun(registers: Registers, noun: Lexeme) -> Registers:
    number, genders, likely = (noun.features[name] for name in ("number", "genders", "likely"))
    if not registers["scope"].any_gender:
        return {"number": number, "genders": likely or genders}
    return {"number": number, "genders": (*genders, PLURAL) if likely == HUMAN else genders}


def _second_noun(registers: Registers, right: Bucket) -> Registers | None:
    if right.lifted["number"] != registers["number"] or right.lifted["joined"] not in (None, registers["joined"]):
        return None
    return {"genders": tuple(dict.fromkeys(registers["genders"] + right.lifted["genders"]))}


def _plain(registers: Registers, adjective: Lexeme) -> bool:
    return bool(adjective.features["attributive"])


ADJECTIVES = subnet(
    "ADJ",
    {
        "start": [Cat("adjective", "word", test=_plain)],
        "word": [Pop(), Wrd("and", "and"), Wrd("but", "and"), Wrd(",", "and"), Wrd("or", "or")],
        "and": [Push("ADJ", ptq.S12.name)],
        "or": [Push("ADJ", ptq.S12_OR.name)],
        **ends(ptq.S12, ptq.S12_OR),
    },
)

HEAD = subnet(
    "N",
    {
        "start": [
            Cat("noun", "word", test=lambda r, noun: noun.features["number"] in r["nouns"], setr=_noun),
            Push("ADJ", "adjectives"),
            Cat("adjective", "former", test=lambda _, word: word.features["frame"] == "CN/CN"),
            Push("N", "noun", _SAME_NUMBERS, test=lambda _, noun: not noun.lifted["joined"], setr=copied),
        ],
        "word": [Pop()],
        "adjectives": [Push("N", rules.ADJECTIVE.name, _SAME_NUMBERS, setr=copied)],
        "former": [Push("N", rules.OPERATOR.name, _SAME_NUMBERS, setr=copied)],
        "noun": [Wrd(word, "conjunction", setr=setting(joined=word)) for word in ("and", "or")],
        "conjunction": [Push("N", rules.NOUNS.name, _SAME_NUMBERS, setr=_second_noun)],
        **ends(rules.ADJECTIVE, rules.OPERATOR, rules.NOUNS),
    },
    _FEATURES,
)


def _preposition(registers: Registers, word: Lexeme) -> Registers:
    return {**read(registers, word), "of": word.features["text"] == "of"}


MODIFIER = subnet(
    "PP",
    {
        "start": [Cat("preposition", "preposition", setr=_preposition)],
        "preposition": [Push("T", ptq.S5.name, {"case": ACCUSATIVE}, setr=gathered)],
        **ends(ptq.S5),
    },
    {"of": False},
)


def _sent_head(registers: Registers) -> Iterator[tuple[Lexeme, Lexeme]]:
    """The noun that a word such as *everyone* or *who* has in it."""
    if isinstance(head := registers["head"], Lexeme):
        yield head, head


def _hold(registers: Registers, after_subject: bool = False) -> Registers:
    genders = tuple([gender for gender in registers["genders"] if gender != PLURAL])
    return {"hold": Gap(registers["start"], registers["number"], genders, after_subject)}


def _modified(registers: Registers, phrase: Bucket, part: Registers | None, own: Pronouns) -> Registers | None:
    """Add a modifier, whose `own` pronouns the noun may bind. One that passes over a nearer noun is an inversion."""
    gathering = inverted(gather(registers, part), registers["modifier"] is not None)
    return also(gathering, modifier=phrase.start, relative=phrase.call.subnet is not MODIFIER, gap=None, own=own)


def _prepositional(registers: Registers, phrase: Bucket) -> Registers | None:
    """No such phrase follows the noun's relative clause, and one with *of* follows the noun itself."""
    if registers["relative"] or (registers["modifier"] and phrase.lifted["of"]):
        return None
    # The noun can bind a possessive: every man in his house.
    own = [pronoun for pronoun in phrase.lifted["pronouns"] if not pronoun.local and not registers["headless"]]
    return _modified(registers, phrase, phrase.lifted, tuple(own))


def _relative(registers: Registers, clause: Bucket) -> Registers | None:
    """The noun binds no pronoun before its gap: in "a man that he loves", he is someone else."""
    gap = clause.lifted["gap"]
    if gap is None:
        return None
    own = [pronoun for pronoun in clause.lifted["pronouns"] if pronoun.position >= gap]
    return _modified(registers, clause, island(clause.lifted, FREE), tuple(own))


def _such_that(registers: Registers, clause: Bucket) -> Registers | None:
    return _modified(registers, clause, island(clause.lifted, FREE), clause.lifted["pronouns"])


def _own_pronouns(registers: Registers) -> Iterator[Pronouns]:
    genders = (PLURAL,) if registers["number"] == PLURAL else registers["genders"]
    return bindable(registers["own"], genders, _hold(registers)["hold"].variable)


def _bind(registers: Registers, bound: Pronouns) -> Registers:
    """The pronouns that a noun binds settle its gender."""
    variables = (_hold(registers)["hold"].variable, *[variable(pronoun.position) for pronoun in bound])
    genders = (bound[0].gender,) if bound and registers["number"] == SINGULAR else registers["genders"]
    return {"pronouns": without(registers["pronouns"], bound), "variables": variables, "genders": genders, "own": bound}


def _binds(registers: Registers, bound: Pronouns) -> object:
    return bound or registers["scope"].vacuous_relatives


def _s3(registers: Registers) -> Use:
    return Use(rules.HEADLESS if registers["headless"] else ptq.S3, registers["variables"])


def _modifier(registers: Registers) -> Use | None:
    if registers["own"]:
        return Use(rules.OWN_MODIFIER, registers["variables"])
    return None if registers["headless"] else Use(rules.MODIFIER)


def _may_refer(registers: Registers, pronoun: Lexeme) -> bool:
    """In "a man in a car which stops", it is not the man who stops."""
    return registers["modifier"] is None or not set(registers["genders"]).isdisjoint(pronoun.features["genders"])


def _has_subject_gap(_: Registers, clause: Bucket) -> bool:
    return bool(clause.lifted["gap"] == clause.start)


_SAME_HEAD = sends("head", "nouns")
_HEADLESS = Jump("noun", test=holds("head", NOTHING), setr=setting(headless=True))
_RELATIVIZING: dict[str, list[Arc]] = {
    "clause": [Jump("S3", _own_pronouns, setr=_bind)],
    "S3": [Pop(build=_s3, note="S3")],
}
_SCOPE, _SCOPING = quantifying("CN", _SAME_HEAD, ptq.S15, None, scope.quantifications_in_noun)

NOUN = subnet(
    "CN",
    {
        "start": [
            Jump("own head", test=holds("head", None)),
            Vir("word", _sent_head, setr=_noun),
            _HEADLESS,
            Push("CN", "noun", _SAME_HEAD, setr=copied),
            _SCOPE,
        ],
        "own head": [Push("N", "word", _SAME_NUMBERS, setr=copied)],
        "word": [Pop()],
        "noun": [
            Push("PP", "phrase", setr=_prepositional),
            Cat("relative pronoun", "relative", HELD, test=_may_refer),
            Cat("conjunction", "and", HELD, test=lambda r, word: r["relative"] and word.features["joins"] == "and"),
            Wrd("such that", "such that"),
            Jump("contact", test=lambda registers, _: registers["scope"].doubt == UNUSUAL),
        ],
        "phrase": [Jump("modifier", _own_pronouns, setr=_bind)],
        "modifier": [Pop(build=_modifier, note=rules.MODIFIER.name)],
        "and": [Cat("relative pronoun", "relative", HELD)],
        "relative": [Push("t", "clause", _hold, setr=_relative)],
        "contact": [Push("t", "clause", partial(_hold, after_subject=True), setr=_relative)],
        "such that": [Push("t", "such a clause", {"hold": None}, setr=_such_that)],
        "such a clause": [Jump("S3", _own_pronouns, test=_binds, setr=_bind)],
        **_RELATIVIZING,
        **_SCOPING,
    },
    _FEATURES,
    headless=False,
    head=None,
    nouns=(SINGULAR, PLURAL),
)

_ASKED_SCOPE, _ASKED_SCOPING = quantifying("asked", _SAME_HEAD, ptq.S15, None, scope.quantifications_in_noun)

ASKED = subnet(
    "asked",
    {
        "start": [Push("CN", "noun", _SAME_HEAD, setr=copied), _HEADLESS, _ASKED_SCOPE],
        "noun": [
            Push("t", "clause", _hold, test=_has_subject_gap, setr=_relative),
            Push("inverted", "clause", _hold, setr=_relative),
        ],
        **_RELATIVIZING,
        **_ASKED_SCOPING,
    },
    _FEATURES,
    headless=False,
)
