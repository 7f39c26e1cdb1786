"""The paths of the PTQ network that an equivalence makes redundant. All of them store a term.

Same formula. Quantifying in a name only puts the name where its variable stood. So a name is stored only to bind a
pronoun, and a store never needs more names than the sentence has pronouns.

Recognition. A term that binds no pronoun can stay in place, so that holds of every term. Further, the first *plain*
term of each gender (a name, or a determiner and a bare noun) has no pronoun in it, so it can always be quantified in
last and bind every pronoun after it that is still free. No later term of that gender is stored.
"""

from collections.abc import Sequence
from math import inf

from atn.engine.interpreter import Token
from atn.engine.table import Bucket
from atn.grammars.grammar import Redundant, Settings
from atn.grammars.ptq.binding import NAME, VARIABLE


class Scope:
    """What may be stored and bound in one sentence. Every subnet has it in its "scope" register."""

    def __init__(self, tokens: Sequence[Token], settings: Settings) -> None:
        self.cataphora, self.vacuous_relatives = settings.cataphora, settings.vacuous_relatives
        self.prunes_names = settings.redundant >= Redundant.SAME_FORMULA
        self.prunes_all = settings.redundant >= Redundant.ALL_BUT_ONE
        self.width = inf if settings.width is None else settings.width
        self.last_pronoun: dict[str | None, int] = {}
        """By gender. A term of no gender can bind a pronoun of any."""
        self.pronouns = 0
        for position, token in enumerate(tokens):
            for sense in token.senses.get("pronoun", ()):
                self.last_pronoun[sense.features["gender"]] = self.last_pronoun[None] = position
                self.pronouns += 1
        self.first_plain = _first_plain_terms(tokens) if self.prunes_all else {}
        self.room = min(self.width, self.pronouns) if self.prunes_names and self.pronouns else self.width
        """A store of up to this size always fits."""

    def worth_storing(self, term: Bucket) -> bool:
        if term.lifted["kind"] == VARIABLE or not self.width:
            return False
        if not self._only_to_bind(term):
            return True
        gender = term.lifted["gender"]
        plain = self.first_plain.get(gender)
        if plain and plain != (term.start, term.end) and (self.cataphora or term.end >= plain[1]):
            return False
        return self.last_pronoun.get(gender, -1) >= (0 if self.cataphora else term.end)

    def fits(self, store: Sequence[Bucket]) -> bool:
        return len(store) <= self.width and sum(map(self._only_to_bind, store)) <= self.pronouns

    def fewest_to_bind(self, term: Bucket, candidates: int) -> int:
        """How many of the pronouns that it could bind a term must bind."""
        if not self._only_to_bind(term):
            return 0
        return max(1, candidates) if self.first_plain.get(term.lifted["gender"]) == (term.start, term.end) else 1

    def _only_to_bind(self, term: Bucket) -> bool:
        return self.prunes_all or (self.prunes_names and term.lifted["kind"] == NAME)


def _first_plain_terms(tokens: Sequence[Token]) -> dict[str, tuple[int, int]]:
    """For each gender, the start and end of the first words that are a plain term in every parse."""
    found: dict[str, tuple[int, int]] = {}
    for position, token in enumerate(tokens):
        senses = [(category, sense) for category, senses in token.senses.items() for sense in senses]
        if len(senses) == 1 and senses[0][1].features.get("gender"):
            (category, sense), end = senses[0], position + 1
            if category == "T":
                found.setdefault(sense.features["gender"], (position, end))
            elif category == "CN" and position and (end == len(tokens) or tokens[end].text != "such"):
                found.setdefault(sense.features["gender"], (position - 1, end))
    return found
