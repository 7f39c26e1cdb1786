"""Sentences and questions."""

from atn.derivations.uses import Plan, Use
from atn.engine.arcs import Arc, Cat, Jump, Place, Pop, Push, Registers, Test, Wrd
from atn.engine.network import Subnet
from atn.engine.table import Bucket, Lexeme
from atn.grammars.english import ptq, rules
from atn.grammars.english.features import (
    ANY,
    GROUP,
    INDEFINITE,
    NEGATIVE,
    PLURAL,
    PREDICATE,
    SINGULAR,
)
from atn.grammars.english.network.common import (
    HELD,
    JOINT,
    across_the_board,
    also,
    coordinating,
    copied,
    gathered,
    kept_as_left,
    lifts,
    particle,
    quantifying,
    read,
    sends,
    subnet,
    wanted_noun,
)
from atn.grammars.english.network.verbs import verb_phrase
from atn.grammars.english.ptq import ACCUSATIVE, BARE, FINITE, NOMINATIVE, ends
from atn.grammars.english.scope import (
    FREE,
    MOST_INVERSIONS,
    PAST_AND,
    POSITIVE,
    beside,
    conjunct,
    donkeys,
    earliest,
    gather,
    inverted,
    island,
)
from atn.words.spelling import PAST

_SAME_HOLD = sends("hold")
_NO_HOLD = {"hold": None}


def _subject(registers: Registers, term: Bucket) -> Registers | None:
    lifted = term.lifted
    subject = beside(lifted, (), last=True)
    return also(gather(registers, subject), subject=term, number=lifted["number"])


def _may_be_subject(registers: Registers, gap: Bucket) -> bool:
    return not registers["hold"].after_subject


def _predicate(registers: Registers, phrase: Bucket) -> Registers | None:
    return gather(registers, beside(phrase.lifted, registers["subject"].lifted["referents"], last=True))


def _over_subject(registers: Registers, phrase: Bucket) -> Registers | None:
    """S17: tense or negation takes scope over the subject. That is the surface order only in "doesn't every dog …"."""
    return inverted(_predicate(registers, phrase), (not registers["fronted_not"]) + phrase.lifted["licenses"])


def _under_subject(registers: Registers, phrase: Bucket) -> Registers | None:
    return inverted(
        _predicate(registers, phrase), registers["fronted_not"] and registers["subject"].lifted["under_not"]
    )


def _can_scope_over_subject(registers: Registers, auxiliary: Lexeme | None) -> bool:
    subject = registers["subject"].lifted
    if subject["first"] is None or subject["kind"] == NEGATIVE:  # "Nobody sang" is not "once nobody sang".
        return False
    if auxiliary is None:
        return True
    features = auxiliary.features
    agrees = subject["number"] in features["forms"]
    return bool(agrees and features["S17"] and (subject["under_not"] or not features["negative"]))


def _s17(registers: Registers) -> Use:
    return Use(registers["word"].features["S17"] or ptq.S4)


def _is_be(registers: Registers, auxiliary: Lexeme) -> bool:
    return bool(auxiliary.features["takes"] == PREDICATE and {SINGULAR, PLURAL} & auxiliary.features["forms"])


def _agrees(registers: Registers, term: Bucket) -> bool:
    return term.lifted["number"] in registers["word"].features["forms"]


def _can_exist(registers: Registers, term: Bucket) -> bool:
    weak = term.lifted["kind"] in (INDEFINITE, ANY, NEGATIVE) or (
        term.lifted["kind"] == GROUP and not term.lifted["restrictive"]
    )
    return (weak or term.lifted["gap"] is not None) and _agrees(registers, term)


_EXISTING: dict[str, list[Arc]] = {
    "there is": particle("there is not"),
    "there is not": [
        Push("T", "S17", {"case": NOMINATIVE}, Place.FIRST, test=_can_exist, setr=_subject),
        Push("gap", "S17", _SAME_HOLD, Place.FIRST, test=_agrees, setr=_subject),
    ],
}
_UNDER_AUXILIARY: dict[str, list[Arc]] = {
    "wide": particle("wide not"),
    "wide not": [Push("IV", "S17", verb_phrase(), setr=_over_subject)],
    "S17": [Pop(build=_s17, note="S17")],
}


def _conjoin(registers: Registers, right: Bucket) -> Registers | None:
    left = registers["left"]
    if not across_the_board(left, right) or left.lifted["gap"] == left.start or right.lifted["gap"] == right.start:
        return None
    kinds = PAST_AND if registers["joined"] == "and" else FREE
    gathering = gather(
        registers, conjunct(registers, left, kinds, left.start), conjunct(registers, right, kinds, left.start)
    )
    # In "if A, B and C", the condition is first of all on both.
    return inverted(gathering, left.lifted["joined"] == "if")


def _condition(clause: Bucket) -> Registers | None:
    return island({**clause.lifted, "unlicensed": None}, FREE)


def _indefinites(clause: Bucket) -> tuple[object, ...]:
    return donkeys(clause.lifted["store"], range(clause.start, clause.end))


def _consequent(registers: Registers, clause: Bucket) -> Registers | None:
    condition = registers["left"]
    gathering = gather(registers, _condition(condition), island(clause.lifted, FREE))
    return also(gathering, first=registers["start"], joined="if", donkeys=_indefinites(condition))


def _final_condition(registers: Registers, condition: Bucket) -> Registers | None:
    """The main clause's *every* may bind into the condition, and so may its indefinites, as donkeys."""
    main = registers["left"]
    gathering = gather(registers, conjunct(registers, main, POSITIVE, condition.start), _condition(condition))
    if gathering is None:
        return None
    first = earliest(gathering["first"], main.end)
    return {**gathering, "first": first, "joined": "if", "donkeys": _indefinites(main) + _indefinites(condition)}


def _may_take_condition(registers: Registers, _: object) -> bool:
    return bool(registers["left"].lifted["joined"] != "if" and not registers["left"].lifted["comma"])


_JOIN, _JOINING = coordinating("t", _SAME_HOLD, _conjoin, {"and": ptq.S11, "or": ptq.S11_OR}, lambda *_: True)
_SCOPE, _SCOPING = quantifying("t", _SAME_HOLD, ptq.S14, rules.DONKEY)
_FINAL_IF = Wrd("if", "final if", test=_may_take_condition)

SENTENCE = subnet(
    "t",
    {
        "start": [
            Push("T", "subject", {"case": NOMINATIVE}, setr=_subject),
            Push("gap", "subject", _SAME_HOLD, test=_may_be_subject, setr=_subject),
            Cat("there", "there"),
            Cat("sentence adverb", "adverb", setr=lambda registers, _: {"first": registers["start"]}),
            Wrd("if", "if …"),
            Wrd("either", "either"),
            Push("t", "sentence", _SAME_HOLD, setr=kept_as_left),
            _SCOPE,
        ],
        "subject": [
            Push("IV", ptq.S4.name, verb_phrase(FINITE), setr=_predicate),
            Cat("auxiliary", "wide", HELD, test=_can_scope_over_subject, setr=read),
            Jump("past", test=_can_scope_over_subject),
        ],
        "past": [Push("IV", ptq.S17_HAS.name, verb_phrase(PAST), setr=_over_subject)],
        "there": [Cat("auxiliary", "there is", HELD, test=_is_be, setr=read)],
        "adverb": [Wrd(",", "adverb,"), Jump("adverb,")],
        "adverb,": [Push("t", ptq.S9.name, _SAME_HOLD, setr=gathered)],
        "if …": [Push("t", "condition", _NO_HOLD, setr=kept_as_left)],
        "condition": [Wrd(",", "condition,"), Jump("condition,")],
        "condition,": [Wrd("then", "then"), Jump("then")],
        "then": [Push("t", rules.IF.name, _SAME_HOLD, setr=_consequent)],
        "either": [Push("t", "whole", _SAME_HOLD, test=lifts("joined", "or"), setr=copied)],
        "whole": [Pop()],
        "sentence": [*_JOIN, _FINAL_IF],
        "final if": [Push("t", rules.FINAL_IF.name, _NO_HOLD, setr=_final_condition)],
        **ends(ptq.S4, ptq.S9, ptq.S17_HAS, rules.IF, rules.FINAL_IF),
        **_UNDER_AUXILIARY,
        **_EXISTING,
        **_JOINING,
        "comma": [*_JOINING["comma"], _FINAL_IF],
        **_SCOPING,
    },
    {**JOINT, "donkeys": ()},
    hold=None,
    fronted_not=False,
)

_INFINITIVE_SCOPE, _INFINITIVE_SCOPING = quantifying("infinitive", _SAME_HOLD, ptq.S14, rules.DONKEY)


def _exceptional_subject(registers: Registers, term: Bucket) -> Registers | None:
    """For its pronouns, the subject of an infinitive is an object of the clause above: Alice wants herself to win."""
    return also(gather(registers, term.lifted), subject=term, number=term.lifted["number"])


INFINITIVE = subnet(
    "infinitive",
    {
        "start": [
            Push("T", "subject", {"case": ACCUSATIVE}, setr=_exceptional_subject),
            Push("gap", "subject", _SAME_HOLD, setr=_exceptional_subject),
            _INFINITIVE_SCOPE,
        ],
        "subject": [Wrd("to", "to")],
        "to": [Push("IV", ptq.S4.name, verb_phrase(BARE), setr=_predicate)],
        **ends(ptq.S4),
        **_INFINITIVE_SCOPING,
    },
    {"donkeys": ()},
)


def _fronted(registers: Registers, auxiliary: Lexeme) -> Registers | None:
    """A question has the readings of the statement, so the auxiliary takes effect after the subject."""
    features = auxiliary.features
    contracted = features["negative"] and not features["particle"]
    return {"word": auxiliary, "fronted_not": contracted} if {SINGULAR, PLURAL} & features["forms"] else None


def _in_place(registers: Registers, _: object) -> Registers:
    changes = read(registers, registers["word"])
    scopes = registers["word"].features["scopes"]
    return {**changes, "first": earliest(registers["first"], registers["subject"].end if scopes else None)}


_INVERTED_SCOPE, _INVERTED_SCOPING = quantifying("inverted", _SAME_HOLD, ptq.S14, rules.DONKEY)
_AUXILIARY_AFTER_SUBJECT = Plan(Use(ptq.S4), (1, Plan(Use(ptq.S8), (0, 2))))

INVERTED = subnet(
    "inverted",
    {
        "start": [
            Cat("auxiliary", "auxiliary", setr=_fronted),
            Cat("auxiliary", "held auxiliary", HELD, setr=_fronted),
            _INVERTED_SCOPE,
        ],
        "auxiliary": [Push("T", "subject", {"case": NOMINATIVE}, test=_agrees, setr=_subject)],
        "subject": [Jump("narrow", setr=_in_place)],
        "narrow": particle("narrow not"),
        "narrow not": [Push("IV", "S4", verb_phrase(), setr=_under_subject)],
        "S4": [Pop(build=_AUXILIARY_AFTER_SUBJECT, note="S4")],
        "held auxiliary": [
            Push("T", "held subject", {"case": NOMINATIVE}, setr=_subject),
            Cat("there", "there is", test=lambda registers, _: _is_be(registers, registers["word"])),
        ],
        "held subject": [Jump("wide", test=lambda r, _: _can_scope_over_subject(r, r["word"]), setr=_in_place)],
        **_UNDER_AUXILIARY,
        **_EXISTING,
        **_INVERTED_SCOPING,
    },
    {"donkeys": ()},
    licenses=True,
    hold=None,
)


QUESTION = subnet(
    "question",
    {
        "start": [
            Push("inverted", "whole", _NO_HOLD, setr=gathered),
            Cat("question word", "which", setr=lambda _, word: {"word": word}),
        ],
        "whole": [Pop()],
        "which": [Push("asked", "asked", wanted_noun, setr=gathered)],
        "asked": [Pop(build=lambda registers: Use(registers["word"].features["rule"]), note="question, count")],
    },
    licenses=True,
)


def _with_inversions(inversions: int) -> Test:
    return lambda _, whole: not whole.lifted["store"] and whole.lifted["inversions"] == inversions


UTTERANCE = Subnet(
    "S",
    {
        # An arc is followed to its end before the next is tried, so the readings come in this order.
        "start": [
            Push(name, "whole", sendr, test=_with_inversions(inversions), setr=copied)
            for inversions in range(MOST_INVERSIONS + 1)
            for name, sendr in (("t", _NO_HOLD), ("question", None))
        ],
        "whole": [Pop()],
    },
    liftr=("store", "pronouns", "unlicensed"),
)
