"""The verb phrase of a predicate of individuals. The category of its word chooses the rule."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress

from atn.reasoning.saying.drafters.base import Subject
from atn.reasoning.saying.drafters.tenses import be, quality
from atn.reasoning.saying.drafters.terms import Terms
from atn.reasoning.saying.drafts import Draft, Leaf, Phrase, UnsayableError
from atn.reasoning.saying.skeletons import is_letter
from atn.reasoning.saying.spelling import VERBATIM
from logic.terms import Const, Postulate, Term, Var, spine

_RELATIONS = ("TV", "PV", "TV-Prt", "PA", "Compared", "Prep", "Fond", "Idiom", "Called")
_COMMON, _RARE = 1.0, 3.0
"""Costs of a verb. Only a common one comes before a preposition or a noun for a person, and no rare one before any."""
_Objects = Callable[[Term], Draft]


class Relations(Terms):
    def objects(self, subject: Subject, arguments: Sequence[Term], is_opaque: bool = False) -> _Objects:
        """What gives each argument its term. They are listed in the order in which they will be said."""
        waiting = list(subject.pending)
        for argument in arguments:
            if waiting and argument is waiting[0].variable and not is_opaque:
                del waiting[0]
            elif any(each.variable in argument.subterms() for each in waiting):
                raise UnsayableError
        if waiting:
            raise UnsayableError
        unplaced = {each.variable: each for each in subject.pending}

        def term(argument: Term) -> Draft:
            if not isinstance(argument, Var) or argument not in unplaced:
                return self.argument(argument, subject.term)
            quantifier = unplaced.pop(argument)
            return self.term(quantifier, "any" if subject.is_denied and quantifier.determiner == "a" else "")

        return term

    def _alone(self, word: Const, subject: Subject, others: list[Term]) -> Draft:
        self.objects(subject, others)
        category, plural = self.unary_category(word), self.is_plural(subject.term)
        if category == "CN":
            noun = self.lexis.noun(word.name, plural)
            return self.nominal(noun, plural, self.lexis.is_mass(noun))
        if word.name == "indicated":
            return quality(self.lexis.made("ADJ", "pointed at"))
        if not (found := self.lexis.first(word.name, [category])):
            return self._made_verb(word.name, "IV")
        if category == "IV-Prt":
            return Phrase("particle", found[1], _last(word.name))
        return found[1] if category == "IV" else be(Phrase("quality" if category == "ADJ" else "place", found[1]))

    def _relation(self, word: Const) -> tuple[str, Leaf] | None:
        """*Like* is sooner the verb than the preposition, and *mother* sooner the noun than the verb."""
        verb, root = self.lexis.first(word.name, ["TV"]), word.name.removesuffix("-of")
        if verb and (verb[1].forms[0].cost < _COMMON or self.lexis.is_frequent_verb(word.name)):
            return verb
        found, noun = self.lexis.first(word.name, _RELATIONS), self.lexis.first(root, ["CN"])
        if noun and word.postulate is Postulate.NONE and self.unary_category(Const(root, word.type)) == "CN":
            is_person = self.lexis.pronoun(noun[1]) != "it"
            return noun if is_person or not found or found[1].forms[0].cost >= _RARE else found
        return found

    def _relating(self, word: Const, subject: Subject, others: list[Term]) -> Draft | None:
        term, plural = (
            self.objects(subject, others, word.postulate is Postulate.SUBJECT)(others[0]),
            self.is_plural(subject.term),
        )
        if word.name == "of" and self.style.is_blunt:
            return Phrase("S5", self.lexis.verb("belong", "TV", "to"), term)
        match self._relation(word):
            case "CN", _:
                noun = self.lexis.noun(word.name.removesuffix("-of"), plural)
                return self.nominal(self._modified(noun, "of", term), plural)
            case "TV", verb:
                return Phrase("S5", verb, term)
            case "PV", verb:
                return Phrase("prepositional", verb, Phrase("oblique", _rest(word.name), term))
            case "TV-Prt", verb:
                return Phrase("particle/object", verb, term, _last(word.name))
            case "PA", adjective:
                return quality(Phrase("complement", adjective, Phrase("oblique", _rest(word.name), term)))
            case "Compared", adjective:
                return quality(Phrase("compared", adjective, "than", Phrase("than", term)))
            case "Prep", preposition:
                return be(Phrase("place", Phrase("pp", preposition, term)))
            case _, _:
                return self.being(word.name.replace("-", " "), term)
        if is_letter(word.name) or word.name.isupper():
            return Phrase("S5", self.lexis.verb("bear", "TV", f"{VERBATIM}{word.name} to"), term)
        first = word.name.partition("-")[0]
        if self.lexis.first(first, ["TV", "IV"]) or not self.lexis.senses(first):
            return Phrase("S5", self._made_verb(word.name, "TV"), term)
        if first != word.name and not self.lexis.first(_last(word.name), ["Mark", "Than"]):
            return None
        words = word.name.replace("-", " ") + " to" * (first == word.name)
        return self.being(words, term)

    def _giving(self, word: Const, subject: Subject, others: list[Term]) -> Draft | None:
        if word.name == "between":
            term = self.objects(subject, others)
            return be(Phrase("place", Phrase("pp/between", "between", term(others[0]), "and", term(others[1]))))
        if not (found := self.lexis.first(word.name, ["DTV"])):
            return None
        marks, (given, receiver) = self.lexis.all_values(found[1], "prep"), others
        is_opaque = word.postulate is Postulate.SUBJECT
        for mark in sorted(marks, key="none".__eq__):
            with suppress(UnsayableError):
                if mark == "none":
                    term = self.objects(subject, [receiver, given], is_opaque)
                    return Phrase("double", found[1], term(receiver), term(given))
                term = self.objects(subject, others, is_opaque)
                return Phrase("dative", found[1], term(given), Phrase("oblique", mark, term(receiver)))
        raise UnsayableError

    def _passive(self, subject: Subject, formula: Term) -> Draft:
        head, arguments = spine(formula)
        if subject.may_be_passive and isinstance(head, Const) and len(arguments) == 2 and arguments[0] is subject.term:
            found = self._relation(head)
            if (
                found
                and found[0] == "TV"
                and "phrase" in self.lexis.values(found[1], "head")
                and found[1].forms[0].cost < _RARE
            ):
                agent = self.objects(subject, arguments[1:])(arguments[1])
                return be(Phrase("passive/by", Phrase("passive/verb", found[1]), Phrase("oblique", "by", agent)))
        raise UnsayableError

    def _of_variable(self, relation: Term, others: list[Term], subject: Term) -> Draft:
        """*Have P*, or *bear R to*."""
        if not others:
            return Phrase("S5", self.lexis.verb("have", "TV"), self.argument(relation))
        receivers = Phrase("oblique", "to", self.listed([self.argument(each, subject) for each in others]))
        return Phrase("dative", self.lexis.verb("bear", "DTV"), self.argument(relation), receivers)

    def _bearing(self, name: str, subject: Subject, others: list[Term]) -> Draft:
        """For any predicate at all."""
        term = self.objects(subject, others)
        words = name if is_letter(name) or name.isupper() else f"the relation “{name}”"
        verb = self.lexis.verb("bear", "TV", f"{VERBATIM * is_letter(name)}{words} to")
        return Phrase("S5", verb, self.listed([*map(term, others)]))

    def _made_verb(self, root: str, category: str) -> Leaf:
        first, _, rest = root.partition("-")
        return self.lexis.verb(first, category, rest.replace("-", " "))


def _rest(root: str) -> str:
    return root.partition("-")[2].replace("-", " ")


def _last(root: str) -> str:
    return root.rpartition("-")[2]
