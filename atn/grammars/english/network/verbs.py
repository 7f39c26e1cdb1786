"""Verb phrases in each form, what follows *be*, passives and adverbs.

A verb's `frame` says what it takes. After *be*, adjectives and prepositions have frames too: *proud of* is transitive.
"""

from collections.abc import Iterator

from atn.derivations.uses import Use
from atn.engine.arcs import Arc, Cat, Jump, Place, Pop, Push, Registers, Sendr, Test, Vir, Wrd
from atn.engine.table import Bucket, Lexeme
from atn.grammars.english import ptq, rules
from atn.grammars.english.features import ANY, DEFINITE, NAME, PLURAL, PREDICATE, PRONOUN, SINGULAR, VARIABLE
from atn.grammars.english.function_words import UNSPOKEN_AGENT
from atn.grammars.english.network.common import (
    HELD,
    JOINT,
    across_the_board,
    also,
    an_object,
    argument,
    coordinating,
    copied,
    gathered,
    holds,
    kept_as_left,
    lifts,
    particle,
    quantifying,
    read,
    sends,
    setting,
    subnet,
    unused_hold,
    word_has,
)
from atn.grammars.english.ptq import ACCUSATIVE, BARE, FINITE, NEUTER, ends
from atn.grammars.english.scope import MOST_INVERSIONS, POSITIVE, beside, conjunct, gather, inverted, island
from atn.words.spelling import PARTICIPLE, PAST, PROGRESSIVE

# The shapes of a verb phrase that bear on adverbs.
VERB_ALONE = "verb"
"""A preposition that follows belongs to the verb: talk to, live in."""
CLOSED = "closed"
"""Tense, an auxiliary or a predicate is outermost, so an adverb belongs further in."""


_MAY_FOLLOW = {
    "name": ("name",),
    "noun": ("name", "noun", "adjective"),
    "place": ("name", "noun", "adjective", "place"),
}
"""The sorts of predicate that each may be joined to. In "is feeding a dog and a cat", nobody is a cat."""


def verb_phrase(form: str | None = None) -> Sendr:
    """SENDR for an IV in this form; by default, in the form that the auxiliary takes."""
    return lambda registers: {
        "form": form or registers["word"].features["takes"],
        "number": registers["number"],
        "hold": unused_hold(registers),
    }


def _inflected(registers: Registers, verb: Lexeme) -> bool:
    form = registers["form"]
    return (registers["number"] if form == FINITE else form) in verb.features["forms"]


def _passive(registers: Registers, verb: Lexeme) -> bool:
    return bool(registers["form"] == PREDICATE and PARTICIPLE in verb.features["forms"] and verb.features["passive"])


def _past(registers: Registers, phrase: Bucket) -> Registers | None:
    return also(_tensed(registers, phrase), first=registers["start"])


def _tensed(registers: Registers, phrase: Bucket) -> Registers | None:
    """First of all, "Alice saw nobody" says that there is nobody whom she saw, not that once she saw nobody."""
    return also(inverted(gathered(registers, phrase), MOST_INVERSIONS * phrase.lifted["licenses"]), shape=CLOSED)


def _after_auxiliary(registers: Registers, phrase: Bucket) -> Registers | None:
    """An *any* that negation licenses is no donkey: "if Bob does not own any donkey" brings in none."""
    auxiliary = registers["word"].features
    if auxiliary["negative"] and any(held.kind == ANY for held in phrase.lifted["store"]):
        return None
    if auxiliary["S17"] is ptq.S17_HAS:
        return _tensed(registers, phrase)
    return also(gathered(registers, phrase), shape=CLOSED)


def _same_individual(registers: Registers, term: Bucket) -> bool:
    """*Is a doctor* says what someone is, so that term takes no wide scope."""
    lifted = term.lifted
    in_place = lifted["kind"] != VARIABLE or lifted["store"][0].kind in (NAME, DEFINITE)
    return bool(registers["number"] == lifted["number"] == SINGULAR and in_place and not lifted["joined"])


def _identity(registers: Registers, term: Bucket) -> Registers | None:
    kind = term.lifted["store"][0].kind if term.lifted["kind"] == VARIABLE else term.lifted["kind"]
    return also(gathered(registers, term), sort="name" if kind in (NAME, PRONOUN) else "noun")


def _nominal(registers: Registers, noun: Bucket) -> Registers | None:
    return also(gathered(registers, noun), sort="noun")


def _plural_noun(registers: Registers, noun: Bucket) -> bool:
    return bool(registers["number"] == PLURAL and noun.lifted["joined"] != "and")


def _may_be_given(registers: Registers, _: object) -> bool:
    """Of two objects, a gap that stands for a person is the recipient, and one that stands for a thing is not."""
    return NEUTER in registers["hold"].genders


def _may_receive(registers: Registers, _: object) -> bool:
    return bool(registers["hold"].genders != (NEUTER,))


def _that_clause(registers: Registers, clause: Bucket) -> Registers | None:
    """With no *that* it counts as an inversion: "Alice knew Bob and Carol sang" is first of all two clauses."""
    verb = registers["word"].features
    return inverted(
        gather(registers, island(clause.lifted, POSITIVE)), verb["frame"] == "IV/t" and not verb["particle"]
    )


def _controlled(registers: Registers, phrase: Bucket) -> Registers | None:
    """The object of *persuade* is the subject of the infinitive."""
    return gather(registers, beside(phrase.lifted, registers["referents"], last=True))


def _infinitive_of_object(registers: Registers) -> Registers:
    return {"form": BARE, "number": registers["object"], "hold": unused_hold(registers)}


def _takes_adverb(phrase: Bucket) -> bool:
    return bool(phrase.lifted["shape"] != CLOSED)


def _adverb(registers: Registers, adverb: Bucket) -> Registers | None:
    """A prepositional phrase belongs first of all to the noun before it, so here it counts as an inversion."""
    left = registers["left"]
    if left.lifted["shape"] == VERB_ALONE and adverb.lifted["prepositional"]:
        return None
    return inverted(gather(registers, left.lifted, adverb.lifted), adverb.lifted["prepositional"])


def _adverb_hold(registers: Registers) -> Registers:
    return {"hold": registers["hold"] if registers["left"].lifted["gap"] is None else None}


def _after_adverb(registers: Registers, phrase: Bucket) -> Registers | None:
    return gather(registers, phrase.lifted) if _takes_adverb(phrase) and not phrase.lifted["joined"] else None


def _conjoin(registers: Registers, right: Bucket) -> Registers | None:
    left = registers["left"]
    sort = left.lifted["sort"]
    if not across_the_board(left, right) or sort not in _MAY_FOLLOW.get(right.lifted["sort"], (sort,)):
        return None
    # Before a preposition, the last verb has the better claim to it.
    shape = CLOSED if left.lifted["shape"] == CLOSED or right.lifted["shape"] else None
    conjuncts = [conjunct(registers, part, POSITIVE, left.start) for part in (left, right)]
    return also(gather(registers, *conjuncts), shape=shape, sort=sort)


def _alone(registers: Registers, _: object) -> Registers:
    if registers["form"] == PREDICATE:
        return {"sort": "adjective"}
    return {"shape": None if registers["word"].features["particle"] else VERB_ALONE}


def _frame(*frames: str) -> Test:
    return word_has("frame", *frames)


def _agent(to: str) -> Arc:
    return Push("agent", to, lambda registers: {"hold": unused_hold(registers)}, setr=argument)


def _spoken(_: Registers, agent: Bucket) -> bool:
    return agent.end > agent.start


def _agent_of_both(registers: Registers, agent: Bucket) -> bool:
    """Whoever is "loved and admired" need not be so by one and the same."""
    return _spoken(registers, agent) or not registers["verbs"]


def _second_verb(to: str) -> Arc:
    def is_first_verb(registers: Registers, _: object) -> bool:
        return "forms" in registers["word"].features and not registers["verbs"]

    def join(registers: Registers, conjunction: Lexeme) -> Registers:
        """Where the first verb can stand alone, as in "drinks and owns a dog", that is the surface reading."""
        return {"verbs": conjunction.features["joins"], "inversions": int(registers["form"] != PREDICATE)}

    return Cat("conjunction", to, HELD, test=is_first_verb, setr=join)


def _shared_object(to: str, has_form: Test) -> list[Arc]:
    """Two transitive verbs make one: reads and writes a book, is loved and admired by Bob."""
    return [
        Cat(
            "verb",
            to,
            test=lambda registers, verb: verb.features["frame"] == "TV" and has_form(registers, verb),
            setr=read,
            build=lambda registers: Use(rules.BOTH_VERBS if registers["verbs"] == "and" else rules.EITHER_VERB),
            note="verbs",
        )
    ]


def _clause_hold(registers: Registers) -> Registers:
    return {"hold": unused_hold(registers)}


_SAME_FORM = sends("form", "number", "hold")
_JOIN, _JOINING = coordinating(
    "IV", _SAME_FORM, _conjoin, {"and": ptq.S12, "or": ptq.S12_OR}, lambda registers, _: registers["form"] != PAST
)
_SCOPE, _SCOPING = quantifying("IV", _SAME_FORM, ptq.S16, rules.DONKEY_IV)

_COMPLEMENTS: dict[str, list[Arc]] = {
    "verb": particle("frame"),
    "frame": [
        Pop(test=_frame("IV"), setr=_alone),
        *[Jump(frame, test=_frame(frame)) for frame in ("TV", "DTV", "IV/t", "IV//IV", "want", "TV/t", "TV/IV")],
    ],
    "TV": [*an_object(ptq.S5.name), _second_verb("TV and")],
    "TV and": _shared_object("verb", _inflected),
    "DTV": [*an_object("thing"), Jump("two objects", test=word_has("double", True))],
    "thing": particle("thing to", "preposition"),
    "thing to": an_object(rules.DATIVE.name),
    "two objects": an_object("recipient", _may_receive),
    "recipient": an_object(rules.DOUBLE.name, _may_be_given),
    "IV/t": [Push("t", ptq.S7.name, _clause_hold, setr=_that_clause)],
    "want": [Push("infinitive", ptq.S7.name, _clause_hold, setr=gathered)],
    "IV//IV": [Push("IV", ptq.S8.name, verb_phrase(BARE), setr=gathered)],
    "TV/t": an_object("told"),
    "told": [Wrd("that", "told that")],
    "told that": [Push("t", rules.TELL.name, _clause_hold, setr=_that_clause)],
    "TV/IV": an_object("persuaded"),
    "persuaded": [Wrd("to", "persuaded to")],
    "persuaded to": [Push("IV", rules.PERSUADE.name, _infinitive_of_object, setr=_controlled)],
    **ends(ptq.S5, ptq.S7, ptq.S8, rules.DATIVE, rules.DOUBLE, rules.TELL, rules.PERSUADE),
}

_PREDICATES: dict[str, list[Arc]] = {
    "predicate": [
        Cat("adjective", "verb", test=lambda _, word: word.features["predicative"], setr=read),
        Cat("preposition", "verb", setr=lambda registers, word: {**read(registers, word), "sort": "place"}),
        Push("IV", "whole", verb_phrase(PROGRESSIVE), setr=gathered),
        Push("T", rules.IDENTITY.name, {"case": ACCUSATIVE}, test=_same_individual, setr=_identity),
        Push("CN", rules.NOMINAL.name, {"head": None, "nouns": (PLURAL,)}, test=_plural_noun, setr=_nominal),
    ],
    "whole": [Pop()],
    **ends(rules.IDENTITY, rules.NOMINAL),
}

_PASSIVES: dict[str, list[Arc]] = {
    "participle": particle("passive frame"),
    "passive frame": [Jump("seen", test=_frame("TV")), Jump("given", test=_frame("DTV"))],
    "seen": [
        Push("agent", rules.SEEN_BY.name, _clause_hold, test=_agent_of_both, setr=argument),
        Push("IAV", "seen there", _clause_hold, setr=gathered),
        _second_verb("seen and"),
    ],
    "seen and": _shared_object("participle", _passive),
    "seen there": [Push("agent", rules.SEEN_THERE_BY.name, _clause_hold, test=_spoken, setr=argument)],
    "given": [
        *particle("given to", "preposition"),
        Push("agent", "given by", _clause_hold, test=_spoken, setr=argument),
        Jump("given an object", test=word_has("double", True)),
    ],
    "given to": an_object("given to him"),
    "given to him": [_agent(rules.GIVEN_TO_BY.name)],
    "given by": particle("given by to", "preposition"),
    "given by to": an_object(rules.GIVEN_BY_TO.name),
    "given an object": an_object("given that", _may_be_given),
    "given that": [_agent(rules.GIVEN_THAT_BY.name)],
    **ends(rules.SEEN_BY, rules.SEEN_THERE_BY, rules.GIVEN_TO_BY, rules.GIVEN_BY_TO, rules.GIVEN_THAT_BY),
}

VERB_PHRASE = subnet(
    "IV",
    {
        "start": [
            Cat("verb", "verb", test=_inflected, setr=read),
            Cat("auxiliary", "auxiliary", test=_inflected, setr=read),
            Jump("finite", test=holds("form", FINITE)),
            Jump("predicate", test=holds("form", PREDICATE), setr=setting(shape=CLOSED)),
            Cat("verb", "participle", test=_passive, setr=read),
            Cat("adverb", "adverb", test=lambda _, word: word.features["before_verb"]),
            Wrd("both", "both"),
            Wrd("either", "either"),
            Push("IV", "phrase", _SAME_FORM, setr=kept_as_left),
            _SCOPE,
        ],
        "auxiliary": particle("after auxiliary"),
        "after auxiliary": [Push("IV", ptq.S8.name, verb_phrase(), setr=_after_auxiliary)],
        "both": [Push("IV", "whole", _SAME_FORM, test=lifts("joined", "and"), setr=copied)],
        "either": [Push("IV", "whole", _SAME_FORM, test=lifts("joined", "or"), setr=copied)],
        "finite": [Push("IV", rules.PAST.name, verb_phrase(PAST), setr=_past)],
        "adverb": [Push("IV", ptq.S10.name, _SAME_FORM, setr=_after_adverb)],
        "phrase": [Jump("open", test=lambda registers, _: _takes_adverb(registers["left"])), *_JOIN],
        "open": [Push("IAV", ptq.S10.name, _adverb_hold, Place.FIRST, setr=_adverb)],
        **ends(rules.PAST, ptq.S10),
        **_COMPLEMENTS,
        **_PREDICATES,
        **_PASSIVES,
        **_JOINING,
        **_SCOPING,
    },
    {"shape": None, "sort": None, "licenses": False, **JOINT, "donkeys": ()},
    referents=(),
    verbs=None,
    number=SINGULAR,
    hold=None,
)


def _unspoken(registers: Registers) -> Iterator[tuple[Lexeme, None]]:
    yield UNSPOKEN_AGENT, None


AGENT = subnet(
    "agent",
    {"start": [Wrd("by", "by"), Vir("term", _unspoken)], "by": an_object("term"), "term": [Pop()]},
    {"referents": (), "number": SINGULAR},
)

ADVERB = subnet(
    "IAV",
    {
        "start": [
            Cat("adverb", "word"),
            Cat("adverbial preposition", "preposition", setr=setting(prepositional=True)),
        ],
        "word": [Pop()],
        "preposition": an_object(ptq.S6.name),
        **ends(ptq.S6),
    },
    {"prepositional": False},
    referents=(),
    hold=None,
)
