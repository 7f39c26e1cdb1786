"""Tense and negation on a verb phrase, which is drafted in its bare form: *be* is a rule, and *not* stands first."""

from atn.reasoning.saying.drafts import Draft, Leaf, Phrase, UnsayableError, walk
from atn.reasoning.saying.lexis import Lexis

COORDINATIONS = ("S12", "S12/or", "S12/nor")
_DENIABLE = ("is", "was", "will", "has", "had", "can", "could")
"""*Not* after these denies them. After *must* it denies what follows."""


def be(predicate: Draft) -> Phrase:
    return Phrase("be", ..., predicate)


def quality(adjective: Draft) -> Phrase:
    return be(Phrase("quality", adjective))


def is_tensed(phrase: Draft) -> bool:
    match phrase:
        case Phrase("auxiliary" | "past"):
            return True
        case Phrase(rule) if rule in (*COORDINATIONS, "medial"):
            return any(map(is_tensed, phrase.parts))
    return False


def is_simple(phrase: Draft) -> bool:
    """Whether it has one verb, and nothing before it that an adverb or a tense could be taken to fall under."""
    return not (isinstance(phrase, Phrase) and phrase.rule in (*COORDINATIONS, "not/phrase")) and not is_tensed(phrase)


def bare(phrase: Draft) -> Draft:
    if is_tensed(phrase):
        raise UnsayableError
    return phrase


class Tenses:
    def __init__(self, lexis: Lexis, is_explicit: bool) -> None:
        self.lexis, self.is_explicit = lexis, is_explicit

    def _auxiliary(self, roots: str) -> Leaf:
        return self.lexis.word(roots, "Aux")

    def is_copula(self, auxiliary: Draft) -> bool:
        return isinstance(auxiliary, Leaf) and auxiliary.forms[0].name == "is"

    def split(self, phrase: Draft) -> tuple[Draft, Draft]:
        """Its finite auxiliary, which is *do* if it has no other, and the rest."""
        match phrase:
            case Phrase("auxiliary"):
                return phrase.parts[0], phrase.parts[1]
            case Phrase("past"):
                return self._auxiliary("did"), phrase.parts[0]
            case Phrase("be"):
                return self._auxiliary("is am are"), phrase.parts[0]
            case Phrase("not/phrase"):
                auxiliary, rest = self.split(phrase.parts[0])
                return Phrase("not", auxiliary, "not"), rest
        if not is_simple(phrase) or _has_be(phrase):
            raise UnsayableError
        return self._auxiliary("does do"), phrase

    def finite(self, phrase: Draft) -> Draft:
        match phrase:
            case Phrase("be" | "not/phrase"):
                return Phrase("auxiliary", *self.split(phrase))
            case Phrase(rule) if rule in COORDINATIONS:
                return phrase.with_parts([self.finite(part) for part in phrase.parts])
            case Phrase("S10" | "manner" | "medial"):
                return phrase.with_parts([self.finite(part) for part in phrase.parts])
        return phrase

    def negated(self, phrase: Draft) -> Draft:
        auxiliary, rest = self.split(phrase)
        if not isinstance(auxiliary, Leaf) or (isinstance(rest, Phrase) and rest.rule == "not/phrase"):
            raise UnsayableError
        if not is_tensed(phrase):
            return Phrase("not/phrase", "not", phrase)
        if auxiliary.forms[0].name not in ("did", *_DENIABLE):
            raise UnsayableError
        return Phrase("auxiliary", Phrase("not", auxiliary, "not"), rest)

    def past(self, phrase: Draft) -> Draft:
        match phrase:
            case Phrase("be"):
                return Phrase("auxiliary", self._auxiliary("was were"), phrase.parts[0])
            case Phrase("past"):
                return Phrase("auxiliary", self._auxiliary("had"), phrase.parts[0])
        if not is_simple(phrase) or _has_be(phrase):
            raise UnsayableError
        verb = next(part for part in walk(phrase) if isinstance(part, Leaf))
        if self.is_explicit and self.lexis.hides_its_past(verb):
            return Phrase("auxiliary", self._auxiliary("has have"), phrase)
        return Phrase("past", phrase)

    def modal(self, root: str, phrase: Draft) -> Draft:
        if isinstance(phrase, Phrase) and phrase.rule == "not/phrase" and root in (*_DENIABLE, "may"):
            raise UnsayableError
        return Phrase("auxiliary", self._auxiliary(root), bare(phrase))


def _has_be(phrase: Draft) -> bool:
    """Whether its verb, under any adverbs, is *be*."""
    if not isinstance(phrase, Phrase):
        return False
    return phrase.rule == "be" or (phrase.rule in ("manner", "medial", "S10") and any(map(_has_be, phrase.parts)))
