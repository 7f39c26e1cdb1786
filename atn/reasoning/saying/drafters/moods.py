"""A term of any type as a sentence: a statement, a command, or the question that a set answers."""

from __future__ import annotations

from contextlib import suppress
from functools import reduce

from atn.reasoning.saying.drafters.base import Subject
from atn.reasoning.saying.drafters.clauses import Clauses, first_subject
from atn.reasoning.saying.drafters.nouns import gapped
from atn.reasoning.saying.drafters.tenses import bare
from atn.reasoning.saying.drafts import Draft, Introduction, Leaf, Letter, Phrase, UnsayableError
from atn.reasoning.saying.skeletons import Kind, atom, kind_of
from logic.terms import And, Bound, Const, Equals, Exists, Lambda, Not, Or, Postulate, Term, Var, conjuncts
from logic.types import E, T

_YOU, _WE = (Const(name, E, Postulate.NAME) for name in ("addressee", "we"))


class Moods(Clauses):
    def sentence(self, term: Term) -> tuple[Draft, str]:
        """With the mark that ends it."""
        if isinstance(term, Lambda) and isinstance(term.body, Lambda):
            return self._asking(term, is_direct=True), "?"
        match kind_of(term), atom(term):
            case Kind.PROPOSITION, ("imperative", [wish]):
                with suppress(UnsayableError):
                    return self._command(wish), "!"
            case (Kind.PROPERTY, _) | (Kind.INDIVIDUAL, ("how-many", [Lambda()])):
                return self.question(term, is_direct=True), "?"
        return self.clause(term) if kind_of(term) is Kind.PROPOSITION else self.argument(term), "."

    def _command(self, wish: Term) -> Draft:
        if isinstance(wish, Not):
            return Phrase("command/not", "do not", bare(self.predicate(Subject(_YOU, is_denied=True), wish.body)))
        if first_subject(wish) is _WE:
            return Phrase("command/us", "let 's", bare(self.predicate(Subject(_WE), wish)))
        return Phrase("command", bare(self.predicate(Subject(_YOU), wish)))

    def question(self, asked: Term, is_direct: bool) -> Draft:
        """`asked` is a set, the number of one, or the set of a question's answers."""
        match asked:
            case Lambda(of, Or(Equals(Bound(0), answer), Equals(Bound(0), _))) if of is T and not answer.loose:
                return Phrase("whether", "whether", self.embedded(answer))
            case Lambda(of, Exists(_, Equals(Bound(1), answer))) if of is T and not answer.loose & 2:
                is_count = isinstance(answer, Equals) and atom(answer.left)[0] == "how-many" and not answer.left.loose
                asked = answer.left if is_count else Lambda(E, answer)
        asking = self._asking(asked, is_direct)
        return asking if is_direct else Phrase("embedded", asking)

    def _asking(self, asked: Term, is_direct: bool) -> Draft:
        is_count = not isinstance(asked, Lambda)
        variable, body = self.opened(asked.right if is_count else asked)  # type: ignore[arg-type]
        if isinstance(body, Lambda):
            return self._which_things([variable], body)
        word, condition = self._question_word(variable, conjuncts(body), is_count)
        with suppress(UnsayableError):
            return Phrase("asking", word, self.tenses.finite(self.predicate(Subject(variable), condition)))
        with suppress(UnsayableError):
            clause = gapped(self.clause(condition), variable)
            return Phrase("asking/gap", word, self._inverted(clause) if is_direct else clause)
        return Phrase("asking", word, self.any_predicate(variable, condition, self.tenses.finite))

    def _question_word(self, variable: Var, conditions: list[Term], is_count: bool) -> tuple[Draft, Term]:
        """With the condition that is left to say."""
        head = self.introduce(variable, conditions, is_count) if len(conditions) > 1 else None
        noun = self.noun(variable, [head] if head else [], is_count)
        rest = reduce(And, [each for each in conditions if each is not head])
        if is_count:
            return Phrase("how-many", "how many", noun), rest
        which = Phrase("which", self.lexis.word("which", "Which"), noun)
        if (head and atom(head)[0] != "person") or variable.type is not E:
            return which, rest
        return Introduction(variable, self.lexis.made("Wh", "who" if head else "what", "third"), which), rest

    def _which_things(self, variables: list[Var], condition: Term) -> Draft:
        """*Which x and which y are such that …*, for a relation."""
        while isinstance(condition, Lambda):
            variable, condition = self.opened(condition)
            variables.insert(0, variable)
        which, letters = self.lexis.made("T/CN", "which"), [Letter(each, None) for each in variables]
        terms: list[Draft] = [Phrase("S2", which, Introduction(each.variable, each, each)) for each in letters]
        return self._being_such(self.listed(terms), self.clause(condition))

    def _inverted(self, clause: Draft) -> Draft:
        if isinstance(clause, Phrase) and clause.rule == "S4":
            subject, predicate = clause.parts
            auxiliary, rest = self.tenses.split(predicate)
            if isinstance(auxiliary, Leaf):
                return Phrase("inverted", auxiliary, subject, rest)
        raise UnsayableError
