"""Hypothesis strategies for PTQ sentences and for well-typed terms. Each grows from a seed, to be quick."""

from random import Random

from hypothesis import strategies as st

import atn
from logic import terms
from logic.types import CONCEPT, PROPERTY, PROPOSITION, QUANTIFIER, E, Function, S, T, relation

CONSTANTS = atn.load_grammar("ptq").constants
seeds = st.integers(0, 10**9)

_VERBS = {
    "IV": [("walk", "walks", "walked"), ("talk", "talks", "talked"), ("rise", "rises", "risen")],
    "TV": [("love", "loves", "loved"), ("find", "finds", "found"), ("seek", "seeks", "sought"), ("be", "is", "been")],
    "that": [("believe", "believes", "believed")],
    "to": [("try", "tries", "tried"), ("wish", "wishes", "wished")],
}
_PHRASES = {
    "t": ["T0 IV1"] * 6 + ["T0 does not IV0", "T0 will IV0", "T0 has not IV2", "t and t", "t or t", "necessarily t"],
    "T": ["John", "Mary", "PRO", "a CN", "a CN", "every CN", "the CN", "T# or T#"],
    "CN": ["man", "woman", "fish", "price", "CN such that t"],
    "IV": [
        "<IV", "<TV T1", "<TV T1", "<TV T1", "<that that t", "<to to IV0", "IV# and IV#", "IV# or IV#", "IV# slowly",
        "IV# in T1", "IV# about T1",
    ],
}  # fmt: skip


def _words(random, symbol, depth):
    """The digit after a category is its case or verb form, and # hands that on."""
    category, form = (symbol[:-1], symbol[-1]) if symbol[-1].isdigit() else (symbol, "")
    if category not in _PHRASES:
        return [symbol]
    words = []
    for part in random.choice(_PHRASES[category][: 4 if depth <= 0 else None]).split():
        if part.startswith("<"):
            words.append(random.choice(_VERBS[part[1:]])[int(form)])
        elif part == "PRO":
            words.append(random.choice([("he", "him"), ("she", "her"), ("it", "it")])[int(form)])
        else:
            words += _words(random, part.replace("#", form), depth - 1)
    return words


def sentence(seed, most=500):
    """A sentence of PTQ's syntax with at most so many derivations. A pronoun in it may have no binder."""
    random = Random(seed)
    while True:
        words = _words(random, "t", 3)
        if len(words) <= 14:
            count = atn.count(" ".join(words))
            if count <= most and (count or random.random() < 0.1):
                return " ".join(words)


_VARIABLE_TYPES = (E, E, CONCEPT, CONCEPT, PROPOSITION, PROPERTY)
_ARGUMENT_TYPES = (*_VARIABLE_TYPES, T, QUANTIFIER, relation(E))
_ATOMS = [
    *(CONSTANTS[name] for name in ("j", "m", "man", "man*", "price", "walk", "walk*", "rise", "love", "love*", "seek")),
    CONSTANTS["believe-that"],
    terms.Const("king", E),
]


def term(random, of=T, depth=4, binders=(), quantified=(E, E, CONCEPT)):
    """A closed term of a type. Most are not reduced, and some hold conversions that are not valid."""

    def part(type, *bound):
        return term(random, type, depth - 1, (*bound, *binders), quantified)

    heads = [(terms.Bound(index), type) for index, type in enumerate(binders)] * 3 + [(a, a.type) for a in _ATOMS]
    heads += [(terms.Down(head), type.result) for head, type in heads if getattr(type, "argument", None) is S]
    makers = []
    for head, type in heads:
        needed = []
        while type is not of and isinstance(type, Function) and type.argument is not S:
            needed, type = [*needed, type.argument], type.result
        if type is of and (depth > 0 or all(each in (E, CONCEPT) for each in needed)):
            makers.append(lambda head=head, needed=needed: terms.applied(head, *map(part, needed)))
    if makers and (depth <= 0 or random.random() < 0.3):
        return random.choice(makers)()
    bound, argument = random.choice(quantified), random.choice(_ARGUMENT_TYPES)
    if depth > 0 and random.random() < 0.25:
        if random.random() < 0.2:
            return terms.Down(terms.Up(part(of)))
        return terms.Apply(terms.Lambda(argument, part(of, argument)), part(argument))
    if isinstance(of, Function):
        return (
            terms.Up(part(of.result)) if of.argument is S else terms.Lambda(of.argument, part(of.result, of.argument))
        )
    if of is E:
        return random.choice(makers)()
    return random.choice(
        [
            lambda: random.choice([terms.And, terms.Or, terms.Implies, terms.Iff])(part(T), part(T)),
            lambda: random.choice([terms.Not, terms.Not, terms.Necessarily, terms.Will, terms.Has])(part(T)),
            lambda: terms.Exists(bound, terms.And(part(T, bound), part(T, bound))),
            lambda: terms.ForAll(bound, terms.Implies(part(T, bound), part(T, bound))),
            lambda: random.choice([terms.Exists, terms.ForAll])(bound, part(T, bound)),
            lambda: terms.Equals(part(bound), part(bound)),
        ]
    )()


sentences = seeds.map(sentence)
formulas = seeds.map(lambda seed: term(Random(seed)))
any_terms = st.builds(lambda seed, of: term(Random(seed), of), seeds, st.sampled_from(_ARGUMENT_TYPES))
