"""Terms: names, pronouns, determiners with their nouns, possessives and conjunctions; and the gap in a term's place."""

from typing import NamedTuple

from atn.derivations.uses import Use
from atn.engine.arcs import Cat, Jump, Pop, Push, Registers, Wrd
from atn.engine.table import Bucket, Lexeme
from atn.grammars.english import ptq, rules, scope
from atn.grammars.english.features import (
    ANY,
    DEFINITE,
    GENITIVE,
    GROUP,
    NAME,
    NEGATIVE,
    PLURAL,
    PRONOUN,
    SINGULAR,
    UNIVERSAL,
    VARIABLE,
)
from atn.grammars.english.leaves import leaf
from atn.grammars.english.network.common import (
    HELD,
    JOINT,
    also,
    coordinating,
    copied,
    holds,
    kept_as_left,
    lifts,
    sends,
    setting,
    subnet,
    wanted_noun,
)
from atn.grammars.english.pronouns import Pronoun
from atn.grammars.english.ptq import ends, variable
from atn.grammars.english.scope import POSITIVE, conjunct, earliest, gather
from logic.terms import Var

FEATURES = {
    "kind": None,
    "number": SINGULAR,
    "genders": (),  # Those of the pronouns that it can bind.
    "referents": (),
    "restrictive": False,  # Whether its noun can hold a donkey, or license "any".
    "under_not": False,  # Whether as a subject it can be within the scope of "not", as "every" can and "some" cannot.
    "simple": True,  # False if it begins with another term.
}


class Gap(NamedTuple):
    """What a relative pronoun or a question word sends down: the noun that starts here has a place to fill."""

    position: int
    number: str
    genders: tuple[str, ...]
    after_subject: bool = False
    """With no relative pronoun, the gap cannot be a subject."""

    @property
    def variable(self) -> Var:
        return variable(self.position, self.position)

    def __str__(self) -> str:
        return f"he{self.variable.name[1:]}:{self.number}"


def _word(registers: Registers, word: Lexeme) -> Registers:
    """A name, or a quantifier of one word."""
    features, start = word.features, registers["start"]
    kind = features["kind"]
    return {
        "kind": kind,
        "genders": features["genders"],
        "under_not": kind == UNIVERSAL,
        "referents": (features["name"] if kind == NAME else (start, start),),
        "unread": features["length"] - 1,
        "first": None if kind == NAME else start,
        "unlicensed": start if kind == ANY else None,
    }


def _pronoun(registers: Registers, word: Lexeme) -> Registers | None:
    features, start, case = word.features, registers["start"], registers["case"]
    if case not in features["cases"]:
        return None
    return {
        "kind": PRONOUN,
        "number": PLURAL if features["gender"] == PLURAL else SINGULAR,
        "genders": (features["gender"],),
        "referents": (start,),
        "pronouns": (Pronoun(start, features["gender"], features["reflexive"], case != GENITIVE),),
        "variables": (variable(start),),
        "end": start + 1,
    }


def _he(registers: Registers) -> Use:
    return Use(leaf(ptq.HE, registers["start"], registers["end"]), registers["variables"])


def _determiner(registers: Registers, word: Lexeme) -> Registers:
    features, start = word.features, registers["start"]
    return {
        **{name: features[name] for name in ("kind", "restrictive", "under_not")},
        "word": word,
        "first": start,
        "licenses": features["restrictive"],
        "unlicensed": start if features["kind"] == ANY else None,
    }


def _noun(registers: Registers, noun: Bucket) -> Registers | None:
    determiner, lifted = registers["word"].features, noun.lifted
    # "Every cat and dog" is every cat and every dog, but "a cat and dog" is not one thing that is either.
    if lifted["joined"] == "and" and not determiner["restrictive"]:
        return None
    return _with_noun(registers, noun, determiner["number"] or lifted["number"])


def _with_noun(registers: Registers, noun: Bucket, number: str) -> Registers | None:
    if registers["case"] == GENITIVE and noun.lifted["modifier"] is not None:
        return None
    genders = (PLURAL,) if number == PLURAL else noun.lifted["genders"]
    if number == SINGULAR and not registers["restrictive"] and not _is_pronominal(registers):
        # "Every student loves their teacher", but in "a cook meets a nurse and they smile" it is the two who smile.
        genders = tuple([gender for gender in genders if gender != PLURAL])
    referents = ((registers["start"], noun.end),)
    return also(gather(registers, noun.lifted), number=number, genders=genders, referents=referents)


def _is_pronominal(registers: Registers) -> bool:
    """Whether the term is *someone* or one of its kin."""
    return "word" in registers and registers["word"].features["head"] is not None


def _possessed(registers: Registers, noun: Bucket) -> Registers | None:
    owner, number = registers["left"].lifted, noun.lifted["number"]
    gathering = gather(registers, owner)
    if gathering is None or (noun.lifted["joined"] == "and" and number == SINGULAR):
        return None
    kind = _strongest(owner["kind"], DEFINITE if number == SINGULAR else GROUP)
    first = earliest(gathering["first"], noun.start - 1)
    return also(_with_noun({**registers, **gathering, "first": first}, noun, number), kind=kind, simple=False)


def _strongest(*kinds: str) -> str:
    """The kind of a term with these parts: that of the part which islands confine the most."""
    return next(kind for kind in (NEGATIVE, UNIVERSAL, GROUP, DEFINITE) if kind in kinds)


def _conjoin(registers: Registers, right: Bucket) -> Registers | None:
    left = registers["left"]
    one, other = left.lifted, right.lifted
    if registers["comma"] and not other["comma"] and not registers["in_list"]:
        return None  # A comma parts two terms only at the end of a longer list. Otherwise it parts two clauses.
    if other["kind"] == VARIABLE and other["joined"] == registers["joined"]:
        return None  # "B and C" is no term of its own in "A and B and C".
    if registers["joined"] == "or":
        number = other["number"]
        genders = tuple([gender for gender in one["genders"] if gender in other["genders"]])
    else:
        number, genders = PLURAL, (PLURAL,)
    return also(
        gather(registers, conjunct(registers, left, POSITIVE), conjunct(registers, right, POSITIVE)),
        kind=_strongest(one["kind"], other["kind"], GROUP),
        number=number,
        genders=genders,
        referents=((left.start, right.end), *one["referents"], *other["referents"]),
        first=left.start,
        simple=False,
        one_by_one=all(term["kind"] in (UNIVERSAL, NEGATIVE) and term["number"] == SINGULAR for term in (one, other)),
    )


def _nor(registers: Registers, right: Bucket) -> Registers | None:
    return also(_conjoin({**registers, "joined": "or"}, right), kind=NEGATIVE, first=registers["start"])


def _conjoinable(registers: Registers, word: Lexeme | None) -> bool:
    return registers["case"] != GENITIVE and not (word and word.features["text"] == "but")


def _one_by_one(registers: Registers, _: object) -> bool:
    """The term "every man and every woman" is singular as well as plural."""
    return bool(registers["joined"] == "and" and registers["one_by_one"])


def _store(registers: Registers, term: Bucket) -> Registers | None:
    return {**scope.store(registers, term), "end": term.end} if registers["scope"].worth_storing(term) else None


def _is_pronoun(registers: Registers, _: object) -> bool:
    return bool(registers["left"].lifted["kind"] == PRONOUN)


_SAME_CASE = sends("case")
_JOIN, _JOINING = coordinating(
    "T", _SAME_CASE, _conjoin, {"and": rules.AND, "or": ptq.S13}, _conjoinable, sends("case", in_list=True)
)

TERM = subnet(
    "T",
    {
        "start": [
            Cat("name", "word", setr=_word),
            Cat("quantifier", "word", setr=_word),
            Cat("pronoun", "variable", HELD, setr=_pronoun),
            Cat("determiner", "determiner", setr=_determiner),
            Jump("possessive", test=lambda registers, _: registers["scope"].possessive),
            Wrd("both", "both"),
            Wrd("either", "either"),
            Wrd("neither", "neither"),
            Push("T", "term", _SAME_CASE, setr=kept_as_left),
            Push("T", "variable", _SAME_CASE, HELD, setr=_store, note="store"),
        ],
        "word": [
            Pop(test=holds("unread", 0)),
            Cat("capitalised", "word", HELD, setr=lambda r, _: {"unread": r["unread"] - 1} if r["unread"] else None),
        ],
        "variable": [Pop(build=_he, note="he")],
        "determiner": [Push("CN", "S2", wanted_noun, setr=_noun)],
        "possessive": [Push("T", "owner", {"case": GENITIVE}, setr=kept_as_left)],
        "owner": [
            Jump("owner's", test=_is_pronoun),
            Cat("possessive", "owner's", HELD, test=lambda r, word: word.features["clitic"] and not _is_pronoun(r, 0)),
        ],
        "owner's": [Push("CN", "possessed", setr=_possessed)],
        "possessed": [
            Pop(test=holds("number", SINGULAR), build=Use(rules.POSSESSIVE), note=rules.POSSESSIVE.name),
            Pop(test=holds("number", PLURAL), build=Use(rules.POSSESSIVES), note=rules.POSSESSIVES.name),
        ],
        "both": [Push("T", "whole", _SAME_CASE, test=lifts("joined", "and"), setr=copied)],
        "either": [Push("T", "whole", _SAME_CASE, test=lifts("joined", "or"), setr=copied)],
        "whole": [Pop(test=lambda registers, _: registers["kind"] != VARIABLE)],
        "neither": [Push("T", "neither this", _SAME_CASE, setr=kept_as_left)],
        "neither this": [Wrd("nor", "nor")],
        "nor": [Push("T", rules.NOR.name, _SAME_CASE, setr=_nor)],
        "term": _JOIN,
        **_JOINING,
        "conjoined": [
            *_JOINING["conjoined"],
            Pop(test=_one_by_one, setr=setting(number=SINGULAR), build=Use(rules.AND), note=rules.AND.name),
        ],
        **ends(ptq.S2, rules.NOR),
    },
    FEATURES | JOINT,
    in_list=False,
)


def _gap(registers: Registers, _: object) -> Registers | None:
    hold, start = registers["hold"], registers["start"]
    if hold is None:
        return None
    features = {"kind": VARIABLE, "number": hold.number, "referents": (hold.variable,)}
    return {**features, "gap": start, "end": start, "variables": (hold.variable,)}


GAP = subnet("gap", {"start": [Pop(setr=_gap, build=_he, note="he")]}, FEATURES)
