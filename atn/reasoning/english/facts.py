"""First-order truths about the words of one problem, and those of its premises that are laws."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial, reduce
from typing import NamedTuple

from atn.reasoning.english import predicates, shapes
from atn.reasoning.english.individuals import Individuals
from atn.reasoning.english.postulates import Postulates
from atn.reasoning.english.predicates import verb_and_preposition
from atn.reasoning.english.signature import Word
from logic.postulates import starred
from logic.reading import read
from logic.substitution import Builder, with_constants, with_parts
from logic.terms import (
    And,
    Apply,
    Bound,
    Const,
    Exists,
    ForAll,
    Implies,
    Not,
    Postulate,
    Term,
    Up,
    Var,
    applied,
    conjuncts,
)
from logic.types import E, T, relation


class Fact(NamedTuple):
    text: str
    formula: Term
    coinciding: tuple[Word, ...] = ()
    """The words that it says of one and the same event."""
    is_necessary: bool = True
    """Whether it holds at every world and by every standard, as well as at every time."""
    is_conditional: bool = False
    """Whether its noun is of the present too: if a horse falls, it limps."""


def constant_for(word: Word) -> Const:
    return Const(word.name, relation(*[E] * word.places), Postulate.NOUN if word.is_noun else Postulate.NONE)


def verb_of(word: Word, prepositions: tuple[str, ...]) -> Word:
    """The word that has the event: to look at something is a looking."""
    split = word.places > 1 and verb_and_preposition(word.name, prepositions)
    return Word(split[0], word.places - 1) if split else word


def said(word: Word) -> Term:
    """Of the variables of so many binders."""
    return applied(constant_for(word), *map(Bound, range(word.places)))


def as_fact(formula: Term) -> Fact:
    return Fact(str(formula), formula)


def stated(text: str, formula: str, **constants: Term) -> Fact:
    """A fact in the logic's notation, with these constants for those of their names."""
    return Fact(text, with_constants(_read(formula), lambda each: constants.get(each.name, each)))


_read = cache(partial(read, type=T))


def timeless(premises: Sequence[Term], postulates: Postulates, individuals: Individuals) -> Iterator[Fact]:
    """What the present tense says of every time: that men are mortal, that whoever falls is hurt, and that Paris is
    in France."""

    def is_lasting(word: Const) -> bool:
        is_kind = shapes.is_noun(word) and not predicates.is_role(word.name)
        return is_kind or postulates.is_permanent(word.name) or word.name == "related-to"

    def is_place(name: Const) -> bool:
        nouns = [noun for premise in premises for noun in shapes.nouns_for(premise, name)]
        return predicates.is_place(name.name) or any(map(predicates.is_region, nouns or name.name.split()[1:][-1:]))

    def is_site(name: Const) -> bool:
        """What the dictionary lacks is a place if something is in it, as in "was born in Zell"."""
        return is_place(name) or (name in individuals.objects["in"] and not individuals.nouns.get(name))

    for part in (part for premise in premises for part in conjuncts(premise) if not shapes.has_tense(part)):
        match part:
            case ForAll(_, Implies(_, Implies() | ForAll(_, Implies(_, Implies())))):
                yield Fact("", part, is_necessary=False, is_conditional=True)
            case ForAll(_, Implies(kind, claim)) | Not(Exists(_, And(kind, claim))):
                words = [each for each in claim.subterms() if isinstance(each, Const)]
                if shapes.is_condition(kind) or (shapes.is_classifying(kind) and all(map(is_lasting, words))):
                    yield Fact("", part, is_necessary=False)
                elif shapes.is_conduct(kind, claim):
                    yield Fact("", part, is_necessary=False, is_conditional=True)
            case Apply(Apply(Const("in"), Const() as whole), Const() as site) if is_place(whole) and is_site(site):
                yield Fact("", part, is_necessary=False)


def of_letters(premises: Sequence[Term], goal: Term) -> Iterator[Fact]:
    """In "If X is a parent of Y, Y is a child of X", a letter is anything, unless the text has it as a name.

    *Person X* is any person.
    """
    rules = {part: None for premise in premises for part in conjuncts(premise) if isinstance(part, Implies)}
    others = [part for statement in premises for part in conjuncts(statement) if part not in rules]
    named = {letter for part in (*others, goal) for letter in _letters(part)}
    for rule in rules:
        letters, shared = _letters(rule.left), _letters(rule.right)
        is_usual = len(shared) > 1 or any(letter.name in "xyz" for letter in shared)
        if is_usual and {*shared} <= {*letters} and named.isdisjoint(letters):
            formula = _unlabelled(rule)
            for letter in reversed(letters):
                variable = Var(letter.name, E)
                formula = Builder().abstract(ForAll, variable, with_constants(formula, _putting(variable, letter)))
            yield as_fact(formula)._replace(is_necessary=False)


def _unlabelled(rule: Implies) -> Term:
    """The rule with a bare letter for each that follows a noun, and with that noun among its conditions."""
    labels, sorts = dict[Term, Term](), []
    for part in rule.subterms():
        match part:
            case Apply(Apply(Const("labelled"), Up(Const() as noun)), Const() as letter) if _letters(letter):
                labels[part] = letter
                sorts.append(Apply(starred(noun), letter))
    condition, result = with_parts(rule, labels).parts
    return Implies(reduce(And, [*sorted(sorts, key=str), condition]), result)


def _letters(formula: Term) -> list[Const]:
    names = [part for part in formula.subterms() if isinstance(part, Const) and part.type is E]
    return sorted((name for name in names if len(name.name) == 1 and name.name.isalpha()), key=str)


def _putting(variable: Var, letter: Const) -> Callable[[Const], Term]:
    return lambda each: variable if each is letter else each


def related(preposition: str, time: Term, event: Term | None = None) -> Term:
    """The preposition, said of an event or of the variable of one more binder."""
    return applied(constant_for(Word(preposition, 2)), time, event or Bound(0))


def of_each(condition: Term, result: Term) -> Term:
    return ForAll(E, Implies(condition, result))
