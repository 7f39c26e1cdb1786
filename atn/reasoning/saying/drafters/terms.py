"""Terms: a determiner with its noun, and whatever else can be an argument."""

from __future__ import annotations

from contextlib import suppress
from functools import reduce

from atn.reasoning.saying.drafters.nouns import Nouns
from atn.reasoning.saying.drafters.quantified import COUNTERS, Quantified
from atn.reasoning.saying.drafters.tenses import bare, be, quality
from atn.reasoning.saying.drafts import Draft, Introduction, Mention, Phrase, The, UnsayableError
from atn.reasoning.saying.skeletons import Kind, atom, kind_of
from atn.reasoning.saying.spelling import VERBATIM
from logic.terms import And, Apply, Const, Lambda, Not, Or, Postulate, Term, Var, conjuncts, spine
from logic.types import E, T

_INDICATED = Const("indicated", T, Postulate.EXTENSIONAL)
_WITHOUT_NOUN = {
    "every": ("everyone", "everything"),
    "a": ("someone", "something"),
    "some": ("someone", "something"),
    "any": ("anyone", "anything"),
    "no": ("nobody", "nothing"),
    "not-every": ("not-everyone", "not-everything"),
}


class Terms(Nouns):
    def term(self, quantifier: Quantified, word: str = "") -> Draft:
        """`word` stands for its determiner, as *any* does for *a*."""
        word, variable, conditions = word or quantifier.determiner, quantifier.variable, quantifier.restriction
        if word in ("the", "all") and (owner := self.owner(quantifier)):
            noun = self.noun(variable, [each for each in conditions if atom(each)[0] != "of"], quantifier.is_plural)
            return Phrase("possessive/all" if quantifier.is_plural else "possessive", Mention(owner), "'s", noun)
        if word == "the" and (pointed := Apply(_INDICATED, variable)) in conditions:
            word, conditions = "that", tuple([each for each in conditions if each is not pointed])
        head = self.introduce(variable, conditions, quantifier.is_plural)
        if word == "a" and (leaf := self.referents[variable].noun) and self.lexis.is_mass(leaf):
            word = "some"
        determiner = The(variable) if word == "the" else self._determiner(word, quantifier.number)
        whole = Phrase("S2", determiner, self.noun(variable, conditions, quantifier.is_plural))
        if word in _WITHOUT_NOUN and variable.type is E and (not head or atom(head)[0] == "person"):
            rest = [each for each in conditions if each is not head]
            return Introduction(variable, self._pronominal(_WITHOUT_NOUN[word][not head], variable, rest), whole)
        return whole

    def _determiner(self, word: str, number: str) -> Draft:
        if word in COUNTERS:
            return Phrase("counted", self.lexis.word(word, "Counter"), self.lexis.numeral(number))
        return self.lexis.word(word, "T/CN")

    def _pronominal(self, word: str, variable: Var, conditions: list[Term]) -> Draft:
        """*Everyone who sings*, *something that Alice owns*."""
        if not conditions:
            return self.lexis.word(word, "T")
        if (key := (word, variable, *conditions)) not in self.drafted:
            self.drafted[key] = self._restricted(word, variable, reduce(And, conditions))
        return self.drafted[key]

    def _restricted(self, word: str, variable: Var, condition: Term) -> Draft:
        try:
            is_subject, pronoun, clause = self.relative(variable, condition)
        except UnsayableError:
            is_subject, pronoun = True, "who" if self.is_person(variable) else "that"
            clause = self.any_predicate(variable, condition, self.tenses.finite)
        restriction = Phrase("restriction" if is_subject else "restriction/gap", pronoun, clause)
        return Phrase("restricted", self.lexis.word(word, "Every"), restriction)

    def argument(self, argument: Term, subject: Term | None = None) -> Draft:
        """A term for an argument of any kind. `subject` is that of the verb whose object it is."""
        if isinstance(argument, Var) or (isinstance(argument, Const) and argument.type is E):
            return Mention(argument, subject)
        match kind_of(argument):
            case Kind.INDIVIDUAL:
                return self._described(argument)
            case Kind.PROPOSITION:
                noun = self.lexis.made("Content", "proposition", "third")
                return self._the(Phrase("content", noun, "that", self.embedded(argument)))
        assert isinstance(argument, Lambda)
        variable, body = self.opened(argument)
        if kind_of(argument) is Kind.QUANTIFIER:
            with suppress(UnsayableError):
                return self._sought(variable, body, subject)
        if kind_of(argument) is Kind.PROPERTY and not isinstance(body, Lambda):
            return self._of("property", self.gerund(argument))
        return self._of("set", self._plural(variable, body))

    def gerund(self, activity: Lambda) -> Draft:
        anyone = self.standing_for(Const("one", E, Postulate.NAME))
        return Phrase("gerund", self.any_predicate(anyone, self.instantiated(activity, anyone), bare))

    def _sought(self, gap: Var, body: Term, subject: Term | None) -> Draft:
        """The term whose translation is λP body, where P is the `gap`."""
        match body:
            case Apply(function, thing) if function is gap and gap not in thing.subterms():
                return self.argument(thing, subject)
            case Or(one, other):
                return Phrase("S13", "either", self._sought(gap, one, subject), "or", self._sought(gap, other, subject))
            case And(one, other):
                return Phrase(
                    "S13/and", "both", self._sought(gap, one, subject), "and", self._sought(gap, other, subject)
                )
            case Not(Or(one, other)):
                return Phrase(
                    "S13/nor", "neither", self._sought(gap, one, subject), "nor", self._sought(gap, other, subject)
                )
        for each in quantifier.divisions() if (quantifier := self.quantified(body)) else ():
            if each.scope is Apply(gap, each.variable) and not any(gap in part.subterms() for part in each.restriction):
                return self.term(each)
        raise UnsayableError

    def _described(self, individual: Term) -> Draft:
        """The value of a function."""
        match atom(individual):
            case "amount", [Const(number), Lambda() as unit] if self._is_one_noun(unit):
                name = atom(self.opened(unit)[1])[0]
                text = self.lexis.noun(name or "unit", number != "1").forms[0].name
                return Phrase("measure", self.lexis.numeral(number), self.lexis.made("Unit", text))
            case "percent", [Const(number)]:
                return self.lexis.made("T", f"{VERBATIM}{number} percent", "third")
            case "the-kind", [Lambda() as kind]:
                variable, body = self.opened(kind)
                return self._plural(variable, body)
            case "activity", [Lambda() as activity]:
                return self.gerund(activity)
            case "fact", [fact] if kind_of(fact) is Kind.PROPOSITION:
                noun = self.lexis.made("Content", "fact", "third")
                return self._the(Phrase("content", noun, "that", self.embedded(fact)))
            case "how-many", [Lambda() as counted]:
                return self._of("number", self._plural(*self.opened(counted)))
            case "degree", [thing, Lambda() as scale]:
                return self._the(self._clausal("degree", "to which", Apply(scale, thing)))
            case "share", [Lambda() as whole, Lambda() as part]:
                variable, body = self.opened(whole)
                some = self._plural(variable, And(body, self.instantiated(part, variable)))
                return self._of("share", some, among=self._plural(variable, body))
            case "rank", [thing, Lambda() as among]:
                return self._of("rank", self.argument(thing), among=self._plural(*self.opened(among)))
        head, arguments = spine(individual)
        listed = self.listed([self.argument(each) for each in reversed(arguments)])
        if isinstance(head, Const) and isinstance(listed, Mention) and self.lexis.first(head.name, ["CN"]):
            return Phrase("possessive", listed, "'s", self.lexis.noun(head.name))
        if isinstance(head, Const):
            return self._of(head.name, listed)
        return self._of("value", self.argument(head), at=listed)

    def _clausal(self, noun: str, words: str, redex: Apply) -> Draft:
        assert isinstance(redex.left, Lambda)
        return Phrase("S3", self.lexis.noun(noun), words, self.clause(self.instantiated(redex.left, redex.right)))

    def listed(self, terms: list[Draft]) -> Draft:
        """*A*, *B* and *C*."""
        if len(terms) < 3:
            return terms[0] if len(terms) == 1 else Phrase("S13/and", terms[0], "and", terms[1])
        return Phrase("S13/and", terms[0], ",", self.listed(terms[1:]))

    def _plural(self, variable: Var, condition: Term) -> Draft:
        """A bare plural."""
        while isinstance(condition, Lambda):
            _, condition = self.opened(condition)
        return Phrase("S2", self.lexis.made("T/CN", ""), self.noun(variable, conjuncts(condition), plural=True))

    def _of(self, noun: str, term: Draft, **more: Draft) -> Draft:
        """*The* noun *of* a term. `more` has further terms, by their prepositions."""
        whole: Draft = self.lexis.noun(noun)
        for preposition, each in {"of": term, **more}.items():
            whole = self._modified(whole, preposition, each)
        return self._the(whole)

    def _modified(self, noun: Draft, preposition: str, term: Draft) -> Draft:
        return Phrase("modifier", noun, Phrase("pp", self.lexis.made("Prep", preposition), term))

    def _the(self, noun: Draft) -> Draft:
        return Phrase("S2", self.lexis.word("the", "T/CN"), noun)

    def being(self, words: str, term: Draft) -> Draft:
        """*Be*, these words and a term: *be greater than three*."""
        return quality(Phrase("complement", self.lexis.made("Idiom", words), term))

    def nominal(self, noun: Draft, plural: bool, is_mass: bool = False) -> Draft:
        """*Be a dog*, or *be dogs*."""
        article = self.lexis.made("T/CN", "") if plural or is_mass else self.lexis.word("a", "T/CN")
        return be(Phrase("identity", Phrase("S2", article, noun)))
