"""First-order terms: names, the referents of definites, degrees, amounts, and stand-ins for what is no individual."""

from __future__ import annotations

from collections import defaultdict
from fractions import Fraction
from functools import reduce
from itertools import count

from atn.reasoning.english.signature import Setting, Signature, Word
from logic.quantifiers import value_of
from logic.substitution import Builder, with_constants
from logic.terms import And, Const, Equals, ForAll, Implies, Postulate, Term, Var
from logic.types import E


class Individuals:
    """What one translation of a problem has brought in."""

    def __init__(self, signature: Signature) -> None:
        self.signature, self.build, self._numbers = signature, Builder(), count()
        self._labels: dict[Term, str] = {}
        self.names: dict[Const, None] = {}
        self.amounts: dict[Const, tuple[Fraction, str]] = {}
        self.nouns: dict[Term, set[str]] = defaultdict(set)
        """Those that are said of an individual, truly or not."""
        self.objects: dict[str, set[Term]] = defaultdict(set)
        """What each relation has in its second place."""

    def note(self, word: Word, individuals: list[Term]) -> None:
        if word.is_noun:
            self.nouns[individuals[0]].add(word.name)
        elif word.places == 2:
            self.objects[word.name].add(individuals[1])

    def variable(self) -> Var:
        return Var(f"_{next(self._numbers)}", E)

    def name(self, constant: Const) -> Const:
        name = constant if constant.modally_closed else Const(constant.name, E, Postulate.NAME)
        return self.names.setdefault(name) or name

    def amount(self, number: Fraction, unit: str) -> Const:
        name = Const(f"{number if number.denominator == 1 else float(number)}-{unit}", E, Postulate.NAME)
        self.amounts[name] = number, unit
        return name

    def function(self, name: str, arguments: list[Term], setting: Setting) -> Term:
        self.signature.note(word := Word(name, len(arguments), result=E), setting)
        return self.signature.applied(word, arguments, setting)

    def standing_for(self, term: Term) -> Term:
        """The same individual for terms that differ at most in naming the same things."""
        parameters = [part for part in term.subterms() if isinstance(part, Var) or _is_name(part)]
        holes = {parameter: Const(f"#{place}", parameter.right) for place, parameter in enumerate(parameters)}
        shape = with_constants(term, lambda constant: holes.get(constant, constant))
        for variable in (each for each in parameters if isinstance(each, Var)):
            shape = self.build.replace(shape, (variable,), holes[variable])
        arguments = [Var(each.name, E) if isinstance(each, Var) else each for each in parameters]
        return self.function(self._label("about", shape), arguments, Setting())

    def referent(self, restriction: Term, variable: Var) -> Const:
        """The one that all the statements mean by "the" with this restriction."""
        shape = self.build.abstract(ForAll, variable, restriction)
        return Const(self._label("the", shape), E, Postulate.NAME)

    def uniqueness(self, restriction: Term, variable: Var, referent: Term | None) -> Term:
        """That at most one thing meets the restriction, whatever its other variables are."""
        if referent:
            return self.closed(Implies(restriction, Equals(variable, referent)))
        another = self.build.replace(restriction, (variable,), other := self.variable())
        return self.closed(Implies(And(restriction, another), Equals(variable, other)))

    def closed(self, formula: Term) -> Term:
        free = [part for part in formula.subterms() if isinstance(part, Var) and part.name.startswith("_")]
        return reduce(lambda body, variable: self.build.abstract(ForAll, variable, body), reversed(free), formula)

    def _label(self, prefix: str, shape: Term) -> str:
        if shape not in self._labels:
            words = [part.name for part in shape.subterms() if isinstance(part, Const) and part.name[0] != "#"]
            label = "-".join([prefix, *words[:3]])
            numbered = (f"{label}-{number}" if number > 1 else label for number in count(1))
            self._labels[shape] = next(each for each in numbered if each not in self._labels.values())
        return self._labels[shape]


def _is_name(term: Term) -> bool:
    return isinstance(term, Const) and term.type is E and value_of(term) is None
