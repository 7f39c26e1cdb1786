"""What a lexicon says of a word, and the constant that the word translates to."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from logic.terms import Const, Postulate, Term
from logic.types import CONCEPT, PROPERTY, PROPOSITION, QUANTIFIER, E, Type, relation

TYPES: dict[str, Type] = {
    "t": relation(),
    **dict.fromkeys(("IV", "CN", "ADJ"), relation(CONCEPT)),
    **dict.fromkeys(("IAV", "IV//IV", "CN/CN"), relation(PROPERTY, CONCEPT)),
    "T": relation(PROPERTY),
    "T/CN": relation(PROPERTY, PROPERTY),
    "TV": relation(QUANTIFIER, CONCEPT),
    "t/t": relation(PROPOSITION),
    "IV/t": relation(PROPOSITION, CONCEPT),
    "IAV/T": relation(QUANTIFIER, PROPERTY, CONCEPT),
    "DTV": relation(QUANTIFIER, QUANTIFIER, CONCEPT),
    "TV/t": relation(PROPOSITION, E, CONCEPT),
    "TV/IV": relation(PROPERTY, E, CONCEPT),
}
"""PTQ's categories, and those of *tall*, *former*, *give*, *tell … that* and *persuade … to*."""

PLAIN_VERBS = ("IV", "TV", "DTV")
COMPLEMENTIZERS = {"IV/t": "that", "IV//IV": "to", "TV/t": "that", "TV/IV": "to"}
VERBS = (*PLAIN_VERBS, *COMPLEMENTIZERS)

_POSTULATES = {
    "CN": (Postulate.NOUN, Postulate.NONE),
    **dict.fromkeys(("IV", "ADJ", "IAV/T"), (Postulate.EXTENSIONAL, Postulate.NONE)),
    **dict.fromkeys(("TV", "DTV"), (Postulate.EXTENSIONAL, Postulate.SUBJECT)),
    **dict.fromkeys(COMPLEMENTIZERS, (Postulate.SUBJECT, Postulate.SUBJECT)),
}
"""The meaning postulate of an extensional and of an intensional word. Other categories have none."""


@dataclass(frozen=True)
class Entry:
    """One word in one category. Its lemma, `word`, has no "that" or "to"."""

    word: str
    category: str
    gender: str | None = None
    intensional: bool = False
    forms: Mapping[str, tuple[str, ...]] = field(default_factory=dict, hash=False)
    """The spellings of its inflected forms."""
    translation: Term | None = None
    """Given where it is not the word's own constant."""

    @property
    def root(self) -> str:
        """What a tree calls the word: believe-that, ice-cream."""
        return "-".join([*self.word.split(), *COMPLEMENTIZERS.get(self.category, "").split()])

    @property
    def constant(self) -> Const:
        """For a name, the individual."""
        if self.category == "T":
            symbol = "-".join(self.word.lower().replace(". ", " ").split())  # Dr. Smith is dr-smith.
            return Const(self.word.lower(), E, Postulate.NAME, symbol)
        postulates = _POSTULATES.get(self.category, (Postulate.NONE, Postulate.NONE))
        return Const(self.root.lower(), TYPES[self.category], postulates[self.intensional])

    @property
    def place(self) -> tuple[str, str]:
        """A lexicon's entry overrides the grammar's entries that have the same place."""
        category = "IV" if self.category in PLAIN_VERBS else "ADJ" if self.category == "CN/CN" else self.category
        return self.word.casefold(), category
