"""What stands for a variable after its first mention: a pronoun, *the* and its noun, or else a letter."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum

from atn.reasoning.saying.drafters.base import Drafter
from atn.reasoning.saying.drafts import (
    Bracketed,
    Draft,
    Introduction,
    Leaf,
    Letter,
    Mention,
    Phrase,
    The,
    is_open,
    walk,
)
from atn.reasoning.saying.skeletons import SET
from atn.reasoning.saying.spelling import VERBATIM
from logic.letters import names_from
from logic.terms import Const, Term, Var
from logic.types import E, T

_REFLEXIVES = {
    "he": "himself", "she": "herself", "it": "itself", "they": "themselves",
    "speaker": "myself", "addressee": "yourself", "we": "ourselves", "one": "oneself",
}  # fmt: skip
_LETTERS = {E: "xyz", T: "pq", SET: "PQ"}
_JOINING = ("S11", "S11/or", "final", "S12", "S12/or", "S12/nor", "S13", "S13/and")
_SCOPES = ("S11", "S11/or", "final", "subordinate")
"""What one part of these brings in, the next cannot mean."""


class Care(Enum):
    LOOSE = "a pronoun may pass over a name, or over a term whose scope has ended"
    STRICT = "nothing before a pronoun agrees with it but its own term"
    BRACKETS = "and brackets show where a clause ends"


class Mentions:
    def __init__(self, drafter: Drafter, draft: Draft, care: Care) -> None:
        self.lexis, self.referents, self.draft, self.care = drafter.lexis, drafter.referents, draft, care
        self.is_strict = care is not Care.LOOSE
        self.names = {variable: name for name, variable in drafter.stand_ins.items()}
        parts = list(walk(draft))
        self.introduced = {part.variable for part in parts if isinstance(part, Introduction)}
        self.described = {part.variable for part in parts if isinstance(part, The)}
        self.mentioned = {part.referent for part in parts if isinstance(part, Mention)}
        self.taken = {each.name for each in self.mentioned if isinstance(each, Const)}
        self.taken.update(part.forms[0].name.strip(VERBATIM) for part in parts if isinstance(part, Leaf))
        self.lettered: set[Var] = set()
        self.letters: dict[Var, str] = {}
        self.gaps: list[Term] = []
        """What the relative clauses around a place are about. In *a pen that it loses*, *it* is not the pen."""

    def resolved(self) -> Draft:
        """A variable that turns out to need a letter needs it from its first mention, so it may take several passes."""
        while True:
            before, self.letters = len(self.lettered), {}
            draft = self._resolved(self.draft, [])
            nouns = {self._noun(each) for each in self.lettered}
            self.lettered.update(
                each for each in self.introduced if each in self.mentioned and self._noun(each) in nouns
            )
            if len(self.lettered) == before:
                return draft

    def _resolved(self, draft: Draft, met: list[Term]) -> Draft:
        """`met` has what a pronoun could be taken for, and gets what the draft brings in."""
        match draft:
            case Introduction(variable, plain, lettered):
                met.append(variable)
                if variable.type is not E or isinstance(plain, Letter):
                    self.lettered.add(variable)
                return self._resolved(lettered if variable in self.lettered else plain, met)
            case Letter(variable, noun):
                letter = VERBATIM + self._letter(variable)
                return self.lexis.followed(noun, letter) if noun else self.lexis.made("CN", letter, "third")
            case Mention():
                return self._mention(draft, met)
            case The(variable):
                is_second = self._noun(variable) in [self._noun(each) for each in met if each not in self.described]
                return self.lexis.made("T/CN", "the only" if is_second and self._noun(variable) else "the")
            case Phrase("possessive" | "possessive/all" as rule):
                owner, owned = self._parts(rule, draft.parts, met)
                is_pronoun = isinstance(owner, Leaf) and len(owner.forms[0].spellings) > 1
                return Phrase(rule, owner, owned) if is_pronoun else draft.with_parts([owner, owned])
            case Bracketed(inside):
                return Bracketed(self._resolved(inside, met))
            case Phrase("S3"):
                start, head = len(met), self._resolved(draft.parts[0], met)
                outer, self.gaps = self.gaps, [*self.gaps, *met[start : start + 1]]
                clause, self.gaps = self._resolved(draft.parts[1], met), outer
                return draft.with_parts([head, clause])
            case Phrase("restriction/gap"):
                outer, self.gaps = self.gaps, [*self.gaps, *met[-1:]]
                clause, self.gaps = self._resolved(draft.parts[0], met), outer
                return draft.with_parts([clause])
            case Phrase(rule):
                return draft.with_parts(list(self._parts(rule, draft.parts, met)))
        return draft

    def _parts(self, rule: str, parts: list[Draft], met: list[Term]) -> Iterator[Draft]:
        for part in parts:
            start, resolved = len(met), self._resolved(part, met)
            if rule in _SCOPES and not self.is_strict:
                met[start:] = [each for each in met[start:] if isinstance(each, Const)]
            needs_brackets = self.care is Care.BRACKETS and _is_unclear(rule, part, parts[-1])
            yield Bracketed(resolved) if needs_brackets and isinstance(resolved, Phrase) else resolved

    def _mention(self, mention: Mention, met: list[Term]) -> Draft:
        referent, is_reflexive = mention.referent, mention.referent is mention.subject
        name = self.names.get(referent, referent) if isinstance(referent, Var) else referent
        pronoun = self._pronoun(name)
        if is_reflexive and pronoun and referent not in self.lettered:
            return self.lexis.made("T", _REFLEXIVES[pronoun])
        gaps = () if self.care is Care.BRACKETS else self.gaps
        rivals = {each for each in met if each not in (name, mention.subject, *gaps) and each not in self.lettered}
        rivals = {
            each for each in rivals if self._pronoun(each) == pronoun and (self.is_strict or isinstance(each, Var))
        }
        if self.care is Care.BRACKETS:  # A pronoun that nothing binds is a rival wherever it stands.
            rivals |= {each for each in self.mentioned if isinstance(each, Const) and each.name == pronoun}
        if isinstance(name, Const):
            met.append(name)
            is_own = name is not referent and pronoun in ("he", "she") and not rivals
            return self.lexis.word(pronoun, "T") if is_own else self.lexis.name(name.name)
        assert isinstance(name, Var)
        if name not in self.lettered and pronoun and not rivals:
            return self.lexis.word(pronoun, "T")
        noun = self.referents[name].noun
        if name not in self.lettered and noun and [*map(self._noun, self.introduced)].count(self._noun(name)) == 1:
            return Phrase("S2", self.lexis.made("T/CN", "those" if self.referents[name].is_plural else "the"), noun)
        self.lettered.add(name)
        is_several = self.referents[name].is_plural and name.type is E
        return self.lexis.made("T", VERBATIM + self._letter(name), "they" if is_several else "third")

    def _noun(self, referent: Term) -> str:
        noun = self.referents[referent].noun if isinstance(referent, Var) else None
        return noun.forms[0].name if noun else ""

    def _pronoun(self, referent: Term) -> str:
        """Nothing for a name whose gender is unknown."""
        if isinstance(referent, Var):
            return self.referents[referent].pronoun
        assert isinstance(referent, Const)
        if referent.name in _REFLEXIVES:
            return referent.name
        name = self.lexis.name(referent.name)
        return self.lexis.pronoun(name) if len(self.lexis.values(name, "gender")) == 1 else ""

    def _letter(self, variable: Var) -> str:
        if variable not in self.letters:
            letters = names_from(_LETTERS.get(variable.type, "xyz"))
            self.letters[variable] = next(each for each in letters if each not in {*self.taken, *self.letters.values()})
        return self.letters[variable]


def _is_unclear(rule: str, part: Draft, last: Draft) -> bool:
    """Whether a reader could doubt where a part ends. One without brackets goes on as far as it can."""
    own, is_last = part.rule if isinstance(part, Phrase) else "", part is last
    if rule == "S4":
        return not is_last and is_open(part) and isinstance(last, Phrase) and last.rule in ("manner", "medial")
    if rule == "subordinate":
        return own == "final" or (not is_last and own == "subordinate")
    if rule == "final" and own in ("subordinate", "final"):
        return True
    return rule in _JOINING and (own == "final" or (not is_last and (is_open(part) or own in ("S11", "S11/or"))))
