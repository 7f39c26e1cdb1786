"""The verb phrase of a predicate of propositions or properties: an attitude, a modal, an adverb."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from atn.reasoning.saying.drafters.base import Subject, first_sayable
from atn.reasoning.saying.drafters.relations import Relations
from atn.reasoning.saying.drafters.tenses import bare, be, is_simple, quality
from atn.reasoning.saying.drafts import Draft, Introduction, Leaf, Phrase, UnsayableError, is_open, paired, walk
from atn.reasoning.saying.skeletons import Kind, atom, kind_of
from logic.terms import Apply, Bound, Const, Lambda, Postulate, Term, applied, spine

_OF_PROPERTIES = ("IV//IV", "Aux", "IAV", "Way", "Late", "Degree", "Shade", "A-to", "Tough")
_SPANS = {"from-to": ("from", "to"), "in-between": ("between", "and")}
_DEGREES = {"too-much": "too {}", "enough-for": "{} enough"}


class Operators(Relations):
    def said_of(self, subject: Subject, formula: Term) -> Draft:
        """Raises UnsayableError if the subject is not the predicate's, or if a quantifier finds no place."""
        head, (first, *others) = spine(formula)[0], atom(formula)[1] or [formula]
        if first is not subject.term:
            return self._passive(subject, formula)
        if not isinstance(head, Const):
            self.objects(subject, others)
            return self._of_variable(head, others, subject.term)
        frame = "".join(kind_of(each).value for each in others).replace("Q", "e")
        way = _FRAMES.get(frame)
        phrase = way(self, head, subject, others) if way else None
        return phrase or self._bearing(head.name, subject, others)

    def _thinking(self, word: Const, subject: Subject, others: list[Term]) -> Draft | None:
        """*Believe that*, *tell Bob that*, *wonder whether*."""
        *hearers, content = others
        term, is_asked = self.objects(subject, others), kind_of(content) is Kind.QUESTION
        if is_asked:
            rule, category = ("ask", "TV/Q") if hearers else ("wonder", "IV/Q")
            verb = self._made_verb(word.name.removesuffix("-wh"), category)
            return Phrase(rule, verb, *map(term, hearers), self.question(content, is_direct=False))
        if word.postulate is Postulate.NONE and self.lexis.first(f"{word.name}-that", ["IV/t"]):
            word = Const(f"{word.name}-that", word.type)
        found = self.lexis.first(word.name, ["IV/t", "A-that", "TV/t"])
        if found and found[0] == "A-that":
            return quality(Phrase("aware", found[1], "that", self.embedded(content)))
        if hearers:
            verb = self._made_verb(word.name.removesuffix("-that"), "TV/t")
            return Phrase("S7/object", verb, term(hearers[0]), "that", self.embedded(content))
        if found and (small := self._small(word, found[1], content)):
            return small
        if word.name == "according-to":
            raise UnsayableError
        verb = self._made_verb("say" if word.name == "content" else word.name.removesuffix("-that"), "IV/t")
        if word.name in ("make", "let", "have"):
            return Phrase("S7", verb, "it that", self.embedded(content))
        return Phrase("S7", verb, "that", self.embedded(content))

    def _small(self, word: Const, verb: Leaf, content: Term) -> Draft | None:
        """*See Bob sing*, *want Bob to sing*: for a verb that takes no that-clause."""
        takes, clause = self.lexis.all_values(verb, "takes"), self.clause(content)
        if not (isinstance(clause, Phrase) and clause.rule == "S4") or "bare-clause" in takes:
            return None
        term, phrase = clause.parts
        if isinstance(phrase, Phrase) and self.tenses.is_copula(phrase.parts[0]):
            phrase = phrase.parts[1] if "small-clause" in takes else be(phrase.parts[1])
        if not is_simple(phrase) or (word.name.endswith("-that") and "to-infinitive" not in takes):
            return None
        return Phrase("S7/small", verb, Phrase("small", term, _to(phrase) if word.name.endswith("-that") else phrase))

    def _doing(self, word: Const, subject: Subject, others: list[Term]) -> Draft | None:
        """*Try to walk*, *can walk*, *walk slowly*, *be very tall*, *be a former senator*."""
        self.objects(subject, others)
        (activity,), name = others, word.name
        assert isinstance(activity, Lambda)
        plural = self.is_plural(subject.term)
        match self.lexis.first(name, ["Aux"]) or self.lexis.first(name, _OF_PROPERTIES):
            case "Aux", _:
                return self._own(subject.term, activity, partial(self._modally, name))
            case _ if self.lexis.first(name, ["CN/CN", "Ranking"]) and self._is_one_noun(activity):
                return self.nominal(self.head(applied(word, activity, subject.term), plural), plural)
            case _ if name == "related-to":
                return self.being("related to", self._plural(*self.opened(activity)))
            case "Tough", _:
                raise UnsayableError  # It is *easy for her to sing*, which only a clause can say.
            case "A-to", _:
                adjective = self.lexis.made("A-to", name.removesuffix("-to").replace("-", " "))
                return quality(Phrase("able", adjective, self._infinitive(subject.term, activity)))
            case "IV//IV", verb if not name.endswith("-to"):
                phrase = self._own(subject.term, activity, bare)
                takes_quality = "small-clause" in self.lexis.all_values(verb, "takes")
                if takes_quality and isinstance(phrase, Phrase) and phrase.rule == "be":
                    return Phrase("S8", verb, phrase.parts[0])
                return Phrase("S5", self._made_verb(name, "TV"), Phrase("gerund", phrase))
        if name.endswith("-to"):
            return Phrase(
                "S8", self._made_verb(name.removesuffix("-to"), "IV//IV"), self._infinitive(subject.term, activity)
            )
        if not self.lexis.first(name, _OF_PROPERTIES) and not name.endswith("ly"):
            return None
        text, phrase = name.replace("-", " "), self._own(subject.term, activity, bare)
        match phrase:
            case Phrase("be", (_, Phrase("quality") as said)):
                return quality(Phrase("intensified", self.lexis.made("Degree", text), *said.parts))
        adverb = self.lexis.made("IAV", text)
        is_last = is_simple(phrase) and not is_open(phrase)
        return Phrase("S10", phrase, adverb) if is_last else Phrase("manner", adverb, self._whole(phrase))

    def _modally(self, modal: str, phrase: Draft) -> Draft:
        """*May not* and *cannot* deny the modal, so what is denied under one is *may fail to*."""
        return first_sayable(
            partial(self.tenses.modal, modal, phrase), lambda: self.tenses.modal(modal, self._whole(phrase))
        )

    def _whole(self, phrase: Draft) -> Draft:
        """In a form that shows how much of it an adverb is said of."""
        match phrase:
            case Phrase("not/phrase"):
                return Phrase("S8", self.lexis.verb("fail", "IV//IV"), _to(phrase.parts[0]))
        return paired(phrase)

    def _placing(self, word: Const, subject: Subject, others: list[Term]) -> Draft | None:
        """*Walk in the park*."""
        activity, place = others
        assert isinstance(activity, Lambda)
        if not self.lexis.first(word.name, ["IAV/T", "Mark", "Ago"]) and word.name != "within":
            return None
        term = self.objects(subject, others)
        phrase = self._own(subject.term, activity, bare)
        adverb = Phrase("S6", self.lexis.made("IAV/T", self._preposition(word.name, place, subject)), term(place))
        has_noun = any(isinstance(part, Introduction) for part in walk(phrase))  # The adverb could be taken for its.
        if is_simple(phrase) and not is_open(phrase) and not (has_noun and self.style.explicit):
            return Phrase("S10", phrase, adverb)
        return Phrase("S10", self._whole(phrase), ",", adverb)

    def _preposition(self, root: str, place: Term, subject: Subject) -> str:
        """One sings *every day*, and *on* three occasions."""
        for each in subject.pending if root == "at" else ():
            noun = self.lexis.noun(atom(each.restriction[0])[0] or "thing") if each.restriction else None
            if each.variable is place and noun and noun.forms[0].name == "occasion":
                return "on"
            is_time = each.variable is place and noun and self.lexis.values(noun, "sort") == ["time"]
            if is_time and each.determiner == "every":
                return ""
        return root.replace("-", " ")

    def _spanning(self, word: Const, subject: Subject, others: list[Term]) -> Draft | None:
        """*Sing from 2011 to 2013*."""
        if word.name not in _SPANS or not isinstance(others[0], Lambda):
            return None
        term, phrase = self.objects(subject, others), self._whole(self._own(subject.term, others[0], bare))
        for preposition, end in zip(_SPANS[word.name], others[1:], strict=True):
            phrase = Phrase("S10", phrase, Phrase("S6", self.lexis.made("IAV/T", preposition), term(end)))
        return phrase

    def _sufficing(self, word: Const, subject: Subject, others: list[Term]) -> Draft | None:
        """*Be too young for it to be the case that* …"""
        self.objects(subject, others)
        match others[0]:
            case Lambda(_, Apply(Const(adjective), Bound(0))) if word.name in _DEGREES:
                words = f"{_DEGREES[word.name].format(adjective)} for it to be the case"
                return quality(Phrase("aware", self.lexis.made("A-that", words), "that", self.embedded(others[1])))
        return None

    def _urging(self, word: Const, subject: Subject, others: list[Term]) -> Draft | None:
        """*Persuade Bob to sing*."""
        hearer, activity = others
        assert isinstance(activity, Lambda)
        if not word.name.endswith("-to"):
            return None
        term = self.objects(subject, others)(hearer)
        return Phrase(
            "S8/object",
            self._made_verb(word.name.removesuffix("-to"), "TV/IV"),
            term,
            self._infinitive(hearer, activity),
        )

    def _own(self, subject: Term, activity: Lambda, shaped: Callable[[Draft], Draft]) -> Draft:
        """The verb phrase of a property that the subject is to have."""
        variable = self.standing_for(subject)
        return self.any_predicate(variable, self.instantiated(activity, variable), shaped)

    def _infinitive(self, subject: Term, activity: Lambda) -> Draft:
        return _to(paired(self._own(subject, activity, bare)))


_FRAMES: dict[str, Callable[[Operators, Const, Subject, list[Term]], Draft | None]] = {
    "": Operators._alone,
    "e": Operators._relating,
    "ee": Operators._giving,
    **dict.fromkeys(("p", "ep", "q", "eq"), Operators._thinking),
    "P": Operators._doing,
    "Pe": Operators._placing,
    "Pee": Operators._spanning,
    "Pp": Operators._sufficing,
    "eP": Operators._urging,
}
"""By the kinds of the arguments after the subject."""


def _to(phrase: Draft) -> Draft:
    return Phrase("infinitive", "to", phrase)
