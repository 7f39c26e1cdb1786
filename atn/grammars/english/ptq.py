"""What English takes from PTQ's rule file."""

from atn.derivations.uses import Rule, Use
from atn.engine.arcs import Arc, Pop
from atn.grammars.ptq import ptq
from atn.rules.binding import numbered
from atn.rules.book import Word
from atn.rules.entries import own_translation
from atn.words.entries import Entry
from logic.templates import Template
from logic.terms import Term, Var

MASCULINE, FEMININE, NEUTER = "masculine", "feminine", "neuter"
NOMINATIVE, ACCUSATIVE = "nominative", "accusative"
BARE, FINITE = "bare", "finite"

_BOOK = ptq().book
_RULES = {pattern.name: pattern for pattern in reversed(_BOOK.patterns)}
WORDS = {word.name: word for word in _BOOK.words}
HE = _BOOK.variables["T"].rule

S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, S12, S13, S14, S15, S16 = (_RULES[f"S{number}"] for number in range(2, 17))
S11_OR, S12_OR = _RULES["S11/or"], _RULES["S12/or"]
S17_NOT, S17_WILL, S17_WILL_NOT, S17_HAS, S17_HAS_NOT = (
    _RULES[f"S17/{name}"] for name in ("not", "will", "will-not", "has", "has-not")
)


def variable(start: int, end: int | None = None) -> Var:
    return numbered(_BOOK.variables["T"].gap, start, end)


def word(root: str, category: str, translation: Term) -> Word:
    return Word(root, (), category, Template.of(translation), spellings=())


def word_for(entry: Entry) -> Word:
    return word(entry.root, entry.category, entry.translation or own_translation(entry.constant))


def ends(*ending: Rule) -> dict[str, list[Arc]]:
    """For each rule, a state that has its name and POPs by it."""
    return {rule.name: [_pop(rule)] for rule in ending}


def _pop(rule: Rule) -> Pop:
    return Pop(build=(lambda registers: Use(rule, registers["variables"])) if rule.binds else Use(rule), note=rule.name)
