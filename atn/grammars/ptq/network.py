"""The ATN for PTQ. It is one network for every equivalence.

SENDR carries case and verb form down. LIFTR carries up gender, the kind of a term, and the binding registers: `store`
and `pronouns`. Rules that begin with their own category are left-recursive, as Montague states them.
"""

from atn.engine.arcs import Arc, Cat, Jump, Place, Pop, Push, Registers, Sendr, Vir, Wrd
from atn.engine.network import Network, Subnet
from atn.engine.table import Bucket, Lexeme
from atn.grammars.ptq import binding, rules
from atn.grammars.ptq.binding import DISJUNCTION, NAME, QUANTIFIED, VARIABLE, Pronoun, gather
from atn.grammars.ptq.words import ACCUSATIVE, BARE, FINITE, NOMINATIVE, PARTICIPLE
from atn.grammars.rules import Rule, Use

BINDINGS = {"store": (), "pronouns": ()}

# Two more verb forms, for negation.
AFTER_DO = "after-do"
"""Bare, and the first verb is not *be*."""
IS_NOT = "is-not"
"""*is not* and its object, with any adverbs but no conjunct."""


def pop(rule: Rule) -> list[Arc]:
    if rule.binds:
        return [Pop(build=lambda registers: Use(rule, registers["variables"]), note=rule.name)]
    return [Pop(build=Use(rule), note=rule.name)]


def last(subnet: str, rule: Rule, sendr: Sendr | None = None, place: Place = Place.LAST) -> list[Arc]:
    """The PUSH for a rule's last part. It leads to the state that has the rule's name."""
    return [Push(subnet, rule.name, sendr, place, setr=gather)]


def ends(*ending: Rule) -> dict[str, list[Arc]]:
    return {rule.name: pop(rule) for rule in ending}


def quantify_in(rule: Rule) -> Vir:
    """S14 to S16: take a term out of store."""
    return Vir(rule.name, binding.quantifications, Place.FIRST, setr=binding.quantify_in)


def _with_gender(registers: Registers, phrase: Bucket) -> Registers | None:
    gathered = gather(registers, phrase)
    return gathered and {**gathered, "gender": phrase.lifted["gender"]}


def _has_store(registers: Registers, phrase: Bucket) -> object:
    return phrase.lifted["store"]


def _inflected(registers: Registers, verb: Lexeme) -> bool:
    form = registers["form"]
    if form == AFTER_DO:
        return BARE in verb.features["forms"] and verb.features["root"] != "be"
    return form in verb.features["forms"]


def _is_not(registers: Registers, verb: Lexeme) -> bool:
    return registers["form"] == IS_NOT and verb.features["root"] == "be" and FINITE in verb.features["forms"]


def _sends(register: str) -> Sendr:
    return lambda registers: {register: registers[register]}


def _conjoinable(registers: Registers, _: object) -> bool:
    return bool(registers["form"] != IS_NOT)


def _second_conjunct(registers: Registers) -> Registers:
    return {"form": BARE if registers["form"] == AFTER_DO else registers["form"]}


def _basic_term(registers: Registers, term: Lexeme) -> Registers:
    """A lexicon file can give a basic term that is no name."""
    return {"gender": term.features["gender"], "kind": NAME if term.features["is_name"] else QUANTIFIED}


def _pronoun(registers: Registers, pronoun: Lexeme) -> Registers | None:
    position, gender = registers["start"], pronoun.features["gender"]
    if registers["case"] not in pronoun.features["cases"]:
        return None
    variables = (binding.variable(position),)
    return {"pronouns": (Pronoun(position, gender),), "gender": gender, "kind": VARIABLE, "variables": variables}


def _clause(registers: Registers, clause: Bucket) -> Registers | None:
    gathered = gather(registers, clause)
    return gathered and {**gathered, "clause": clause.lifted["pronouns"]}


def _worth_storing(registers: Registers, term: Bucket) -> object:
    return registers["scope"].worth_storing(term)


SENTENCE = Subnet(
    "t",
    {
        "start": [
            Push("T", "subject", {"case": NOMINATIVE}, setr=gather),
            Cat("t/t", "adverb"),
            Push("t", "sentence", setr=gather),
            Push("t", "scope", test=_has_store, setr=gather),
        ],
        "subject": [
            *last("IV", rules.S4, {"form": FINITE}),
            *last("IV", rules.S17_NOT, {"form": IS_NOT}),
            Wrd("does", "does"),
            Wrd("will", "will"),
            Wrd("has", "has"),
        ],
        "does": [Wrd("not", "does not")],
        "does not": last("IV", rules.S17_NOT, {"form": AFTER_DO}),
        "will": [*last("IV", rules.S17_WILL, {"form": BARE}), Wrd("not", "will not")],
        "will not": last("IV", rules.S17_WILL_NOT, {"form": BARE}),
        "has": [*last("IV", rules.S17_HAS, {"form": PARTICIPLE}), Wrd("not", "has not")],
        "has not": last("IV", rules.S17_HAS_NOT, {"form": PARTICIPLE}),
        "adverb": last("t", rules.S9),
        "sentence": [Wrd("and", "and"), Wrd("or", "or")],
        "and": last("t", rules.S11),
        "or": last("t", rules.S11_OR),
        "scope": [quantify_in(rules.S14)],
        **ends(rules.S4, rules.S9, rules.S11, rules.S11_OR, rules.S14),
        **ends(rules.S17_NOT, rules.S17_WILL, rules.S17_WILL_NOT, rules.S17_HAS, rules.S17_HAS_NOT),
    },
    BINDINGS,
    liftr=(*BINDINGS,),
)

TERM = Subnet(
    "T",
    {
        "start": [
            Cat("T", "word", setr=_basic_term),
            Cat("pronoun", "variable", Place.HELD, setr=_pronoun),
            Cat("T/CN", "determiner", setr=lambda *_: {"kind": QUANTIFIED}),
            Push("T", "term", _sends("case"), setr=_with_gender),
            Push("T", "variable", _sends("case"), Place.HELD, test=_worth_storing, setr=binding.store, note="store"),
        ],
        "word": [Pop()],
        "variable": [Pop(build=binding.he, note="he")],
        "determiner": [Push("CN", "S2", setr=_with_gender)],
        "term": [Wrd("or", "or", setr=lambda *_: {"kind": DISJUNCTION})],
        "or": last("T", rules.S13, _sends("case")),
        **ends(rules.S2, rules.S13),
    },
    BINDINGS,
    liftr=("gender", "kind", *BINDINGS),
)

NOUN = Subnet(
    "CN",
    {
        "start": [
            Cat("CN", "word", setr=lambda _, noun: {"gender": noun.features["gender"]}),
            Push("CN", "noun", setr=_with_gender),
            Push("CN", "scope", test=_has_store, setr=_with_gender),
        ],
        "word": [Pop()],
        "noun": [Wrd("such", "such")],
        "such": [Wrd("that", "such that")],
        "such that": [Push("t", "clause", setr=_clause)],
        "clause": [Jump("S3", binding.relative_pronouns, setr=binding.relativize)],
        "scope": [quantify_in(rules.S15)],
        **ends(rules.S3, rules.S15),
    },
    BINDINGS,
    liftr=("gender", *BINDINGS),
)

VERB_PHRASE = Subnet(
    "IV",
    {
        "start": [
            Cat("IV", "word", test=_inflected),
            Cat("TV", "object", test=_inflected),
            Cat("TV", "is", test=_is_not),
            Cat("IV/t", "believe", test=_inflected),
            Cat("IV//IV", "try", test=_inflected),
            Push("IV", "phrase", _sends("form"), setr=gather),
            Push("IV", "scope", _sends("form"), test=_has_store, setr=gather),
        ],
        "word": [Pop()],
        "is": [Wrd("not", "object")],
        "object": last("T", rules.S5, {"case": ACCUSATIVE}),
        "believe": [Wrd("that", "believe that")],
        "believe that": last("t", rules.S7),
        "try": [Wrd("to", "try to")],
        "try to": last("IV", rules.S8, {"form": BARE}),
        "phrase": [
            *last("IAV", rules.S10, place=Place.FIRST),
            Wrd("and", "and", test=_conjoinable),
            Wrd("or", "or", test=_conjoinable),
        ],
        "and": last("IV", rules.S12, _second_conjunct),
        "or": last("IV", rules.S12_OR, _second_conjunct),
        "scope": [quantify_in(rules.S16)],
        **ends(rules.S5, rules.S7, rules.S8, rules.S10, rules.S12, rules.S12_OR, rules.S16),
    },
    BINDINGS,
    liftr=(*BINDINGS,),
)

ADVERB = Subnet(
    "IAV",
    {
        "start": [Cat("IAV", "word"), Cat("IAV/T", "preposition")],
        "word": [Pop()],
        "preposition": last("T", rules.S6, {"case": ACCUSATIVE}),
        **ends(rules.S6),
    },
    BINDINGS,
    liftr=(*BINDINGS,),
)

NETWORK = Network([SENTENCE, TERM, NOUN, VERB_PHRASE, ADVERB], trusted=True)
