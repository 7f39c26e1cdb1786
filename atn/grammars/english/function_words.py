"""The closed classes: determiners, pronouns, auxiliaries, conjunctions, question words and prepositions."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from atn.derivations.uses import Rule
from atn.grammars.english import ptq, rules
from atn.grammars.english.features import (
    ANY,
    DEFINITE,
    GENDERS,
    GENITIVE,
    GROUP,
    HUMAN,
    INDEFINITE,
    NAME,
    NEGATIVE,
    NOTHING,
    PLURAL,
    PREDICATE,
    SINGULAR,
    UNIVERSAL,
    UNUSUAL,
)
from atn.grammars.english.ptq import ACCUSATIVE, BARE, FEMININE, MASCULINE, NEUTER, NOMINATIVE, WORDS, word, word_for
from atn.grammars.english.senses import Sense
from atn.words.entries import Entry
from atn.words.spelling import PARTICIPLE, PROGRESSIVE
from logic.reading import read
from logic.terms import Const, Postulate

NUMERALS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
PREPOSITIONS = (
    "aboard", "about", "above", "across", "after", "against", "along", "around", "at", "before", "behind", "below",
    "beneath", "beside", "beyond", "by", "during", "for", "from", "in", "in front of", "inside", "into", "near",
    "next to", "of", "on", "on top of", "onto", "out of", "outside", "over", "through", "to", "toward", "towards",
    "under", "underneath", "upon", "with", "within",
)  # fmt: skip
PARTICLES = ("up", "down", "out", "off", "away", "back")
OTHER_WORDS = (",", "if", "then", "not", "both", "either", "neither", "nor", "such that", "than")
"""They have no sense: arcs name them."""

Listed = Iterator[tuple[str, Sense]]
_ONE, _MANY, _EITHER = (SINGULAR,), (PLURAL,), (SINGULAR, PLURAL)
_MODALS = {
    modal: Const(modal, rules.TYPES["IV//IV"], Postulate.SUBJECT)
    for modal in ("can", "could", "may", "might", "must", "should")
}


@cache
def _word(root: str, category: str, translation: str) -> Rule:
    return word(root, category, read(translation, {**rules.CONSTANTS, **_MODALS}, type=rules.TYPES[category]))


def _person(number: str = SINGULAR) -> Sense:
    """The noun in *everyone* and *who*."""
    person = word_for(Entry("person", "CN"))
    return Sense("noun", person, {"number": number, "genders": (*HUMAN, PLURAL), "likely": None}, length=0)


def determiner(rule: Rule, kind: str, nouns: tuple[str, ...] = _EITHER, **features: Any) -> Sense:
    """`nouns` are the numbers of the nouns that it takes. The term has its noun's number, unless `number` is given."""
    usual = {"restrictive": kind in (UNIVERSAL, NEGATIVE), "under_not": False, "number": None, "head": None}
    return Sense("determiner", rule, {"kind": kind, "nouns": nouns, **usual, **features})


def _at_least(number: int) -> str:
    """Two is λQ λP ∃x1[Q{x1} ∧ ∃x2[[Q{x2} ∧ ¬[x1 = x2]] ∧ [P{x1} ∧ P{x2}]]]."""
    formula = " ∧ ".join(f"P{{x{n}}}" for n in range(1, number + 1))
    for n in range(number, 0, -1):
        restriction = " ∧ ".join([f"Q{{x{n}}}", *(f"¬[x{other} = x{n}]" for other in range(1, n))])
        formula = f"∃x{n}[[{restriction}] ∧ [{formula}]]"
    return f"λQ λP {formula}"


_FORCES = {
    "every": ("∀{0}[{1} → {2}]", "∀u {}", UNIVERSAL),
    "some": ("∃{0}[{1} ∧ {2}]", "∃u {}", INDEFINITE),
    "any": ("∃{0}[{1} ∧ {2}]", "∃u {}", ANY),
    "no": ("¬∃{0}[{1} ∧ {2}]", "¬∃u {}", NEGATIVE),
}
"""The formula of each determiner, with a restriction and without, and its kind."""


def _like(force: str, root: str) -> Rule:
    return _word(root, "T/CN", "λQ λP " + _FORCES[force][0].format("x", "Q{x}", "P{x}"))


def _determiners() -> Listed:
    for article in ("a", "an"):
        yield article, determiner(WORDS["a"], INDEFINITE, _ONE, under_not=True)
    yield "the", determiner(WORDS["the"], DEFINITE, _ONE, under_not=True)
    yield "the", determiner(_like("every", "the-plural"), GROUP, _MANY, restrictive=True)
    yield "every", determiner(WORDS["every"], UNIVERSAL, _ONE, under_not=True)
    yield "each", determiner(_like("every", "each"), UNIVERSAL, _ONE)
    yield "each of the", determiner(_like("every", "each"), UNIVERSAL, _MANY, number=SINGULAR)
    for spelling in ("all", "all the", "all of the"):
        yield spelling, determiner(_like("every", "all"), UNIVERSAL, _MANY, under_not=True)
    for spelling, nouns in (("not every", _ONE), ("not all", _MANY), ("not all the", _MANY)):
        rule = _word("-".join(spelling.split()[:2]), "T/CN", "λQ λP ¬∀x[Q{x} → P{x}]")
        yield spelling, determiner(rule, NEGATIVE, nouns, restrictive=False)
    for force, partitive in (("some", "some of the"), ("any", "any of the"), ("no", "none of the")):
        yield force, determiner(_like(force, force), _FORCES[force][2])
        yield partitive, determiner(_like(force, force), _FORCES[force][2], _MANY)
        yield partitive, determiner(_like(force, force), _FORCES[force][2], _MANY, number=SINGULAR).doubted(UNUSUAL)
    for number, numeral in enumerate(NUMERALS, 1):
        rule = _word(numeral, "T/CN", _at_least(number))
        kind, nouns = (INDEFINITE, _ONE) if number == 1 else (GROUP, _MANY)
        for spelling in (numeral, str(number), f"at least {numeral}", f"at least {number}"):
            yield spelling, determiner(rule, kind, nouns)
            yield f"{spelling} of the", determiner(rule, kind, _MANY, number=nouns[0])


def _quantifiers() -> Listed:
    """*Everyone* is *every* with the noun *person* in it; *everything* has no noun."""
    for force, (restricted, unrestricted, kind) in _FORCES.items():
        someone = determiner(_like(force, force), kind, _ONE, head=_person(), under_not=kind == UNIVERSAL)
        for spelling in (f"{force}body", *(("no one", "no-one") if force == "no" else (f"{force}one",))):
            yield spelling, someone
        thing = f"{force}thing"
        alone = _word(thing, "T", "λP " + unrestricted.format("P{^u}"))
        yield thing, Sense("quantifier", alone, {"kind": kind, "genders": (NEUTER,)})
        modified = _word(thing, "T/CN", "λQ λP " + restricted.format("u", "Q{^u}", "P{^u}"))
        yield thing, determiner(modified, kind, _ONE, head=NOTHING, under_not=kind == UNIVERSAL)
    not_everyone = _word("not-every", "T/CN", "λQ λP ¬∀x[Q{x} → P{x}]")
    for spelling in ("not everyone", "not everybody"):
        yield spelling, determiner(not_everyone, NEGATIVE, _ONE, head=_person(), restrictive=False)


_PRONOUNS = {
    MASCULINE: ("he", "him", "his", "himself"),
    FEMININE: ("she", "her", "her", "herself"),
    NEUTER: ("it", "it", "its", "itself"),
    PLURAL: ("they", "them", "their", "themselves"),
}


def _pronouns() -> Listed:
    for gender, (*plain, reflexive) in _PRONOUNS.items():
        for spelling in dict.fromkeys(plain):
            cases = {
                case for case, form in zip((NOMINATIVE, ACCUSATIVE, GENITIVE), plain, strict=True) if form == spelling
            }
            yield spelling, Sense("pronoun", None, {"gender": gender, "cases": cases, "reflexive": False})
        yield reflexive, Sense("pronoun", None, {"gender": gender, "cases": {ACCUSATIVE}, "reflexive": True})
        yield plain[-1], Sense("possessive", None, {"clitic": False})
    for spelling in ("'s", "'"):
        yield spelling, Sense("possessive", None, {"clitic": True})
    for spelling, genders in (("who", HUMAN), ("whom", HUMAN), ("which", (NEUTER,)), ("that", GENDERS)):
        yield spelling, Sense("relative pronoun", None, {"genders": genders})


_TENSES: dict[str, tuple[str, str | None, Rule | None, Rule | None]] = {
    "": ("λP λx P{x}", "λP λx ¬P{x}", None, ptq.S17_NOT),
    "H": ("λP λx H P{x}", "λP λx ¬H P{x}", ptq.S17_HAS, ptq.S17_HAS_NOT),
    "W": ("λP λx W P{x}", "λP λx ¬W P{x}", ptq.S17_WILL, ptq.S17_WILL_NOT),
    "HH": ("λP λx H H P{x}", "λP λx ¬H H P{x}", None, None),
    **{modal: (modal, f"λP λx ¬{modal}(x, P)", None, None) for modal in ("can", "could")},
    **{modal: (modal, f"λP λx {modal}(x, ^λy ¬P{{y}})", None, None) for modal in ("might", "must", "should")},
    "may": ("may", None, None, None),
}
"""An auxiliary's translation without and with *not*; and the rules S17 that give each scope over the subject."""

# fmt: off
_AUXILIARIES = (
    # spellings  with "not"      forms              takes       tense
    ("does",     "doesn't",      _ONE,              BARE,       ""),
    ("do",       "don't",        _MANY,             BARE,       ""),
    ("did",      "didn't",       _EITHER,           BARE,       "H"),
    ("is 's",    "isn't",        _ONE,              PREDICATE,  ""),
    ("are 're",  "aren't",       _MANY,             PREDICATE,  ""),
    ("was",      "wasn't",       _ONE,              PREDICATE,  "H"),
    ("were",     "weren't",      _MANY,             PREDICATE,  "H"),
    ("be",       "",             (BARE,),           PREDICATE,  ""),
    ("been",     "",             (PARTICIPLE,),     PREDICATE,  ""),
    ("being",    "",             (PROGRESSIVE,),    PREDICATE,  ""),
    ("has 's",   "hasn't",       _ONE,              PARTICIPLE, "H"),
    ("have 've", "haven't",      _MANY,             PARTICIPLE, "H"),
    ("have 've", "",             (BARE,),           PARTICIPLE, "H"),
    ("had 'd",   "hadn't",       _EITHER,           PARTICIPLE, "HH"),
    ("will 'll", "won't",        _EITHER,           BARE,       "W"),
    ("can",      "can't cannot", _EITHER,           BARE,       "can"),
    ("could",    "couldn't",     _EITHER,           BARE,       "could"),
    ("might",    "mightn't",     _EITHER,           BARE,       "might"),
    ("must",     "mustn't",      _EITHER,           BARE,       "must"),
    ("should",   "shouldn't",    _EITHER,           BARE,       "should"),
    ("may",      "",             _EITHER,           BARE,       "may"),
)
# fmt: on


def _auxiliaries() -> Listed:
    for spellings, contractions, forms, takes, tense in _AUXILIARIES:
        root = spellings.split()[0]
        plain, negated, over_subject, not_over_subject = _TENSES[tense]
        features = {"forms": {*forms}, "takes": takes, "particle": None, "negative": False, "scopes": bool(tense)}
        auxiliary = Sense("auxiliary", _word(root, "IV//IV", plain), {**features, "S17": over_subject})
        yield from ((spelling, auxiliary) for spelling in spellings.split())
        if contractions and negated:
            negative = auxiliary._replace(rule=_word(f"{root}-not", "IV//IV", negated))
            negative = negative.having(negative=True, scopes=True, S17=not_over_subject)
            yield from ((spelling, negative.having(particle="not")) for spelling in spellings.split())
            yield from ((spelling, negative) for spelling in contractions.split())


def _question_words() -> Listed:
    def asking(root: str, nouns: tuple[str, ...], head: object = None) -> Sense:
        rule = _word(root, "set/CN", "λQ λu Q{^u}")
        return Sense("question word", rule, {"nouns": nouns, "head": head, "rule": rules.WHICH})

    for spelling in ("who", "whom"):
        yield spelling, asking("who", _EITHER, _person())
        yield spelling, asking("who", _EITHER, _person(PLURAL)).doubted(UNUSUAL)
    yield "what", asking("what", _ONE, NOTHING)
    yield "what", asking("what", _EITHER)
    yield "which", asking("which", _EITHER)
    yield "which of the", asking("which", _MANY)
    count = asking("which", _MANY)._replace(rule=_word("how-many", "number/CN", "λQ how-many(λu Q{^u})"))
    for spelling in ("how many", "how many of the"):
        yield spelling, count.having(rule=rules.COUNT)


def _others() -> Listed:
    for spelling, joins in (("and", "and"), ("but", "and"), ("or", "or")):
        yield spelling, Sense("conjunction", None, {"text": spelling, "joins": joins})
    for spelling in (*PREPOSITIONS, *PARTICLES, "that", "not", "than"):
        yield spelling, Sense("particle", None, {"text": spelling})
    relation = {"text": "without", "frame": "TV", "particle": None, "scopes": True, "negative": True}
    yield "without", Sense("preposition", _word("without", "TV", "λ𝒫 λx ¬with(x, 𝒫)"), relation)
    yield "there", Sense("there", _word("there", "IV", "λx[ˇx = ˇx]"))
    yield "necessarily", Sense("sentence adverb", WORDS["necessarily"])
    yield "possibly", Sense("sentence adverb", _word("possibly", "t/t", "λp ¬□¬ˇp"))
    yield (
        "ninety",
        Sense("name", word_for(Entry("ninety", "T")), {"kind": NAME, "name": "ninety", "genders": (NEUTER,)}),
    )


def _table() -> dict[str, tuple[Sense, ...]]:
    table: dict[str, tuple[Sense, ...]] = {}
    for listed in (_determiners, _quantifiers, _pronouns, _auxiliaries, _question_words, _others):
        for spelling, sense in listed():
            table[spelling] = (*table.get(spelling, ()), sense)
    return table | {spelling: () for spelling in OTHER_WORDS if spelling not in table}


FUNCTION_WORDS = _table()
"""The senses of each spelling. None of these words is ever a name, and only a few, such as *have*, are verbs too."""

UNSPOKEN_AGENT = Sense("quantifier", _word("unspoken", "T", "λP ∃u P{^u}"), {"genders": GENDERS}, length=0).at(0)
"""Whoever it is that admires Bob in "Bob is admired"."""
