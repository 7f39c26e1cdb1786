"""Random sentences, each built together with its surface meaning as a Python function of a model."""

import random
from collections import defaultdict
from functools import partial

from hypothesis import given, settings
from hypothesis import strategies as st

import atn
from logic import terms
from logic.checking import type_of
from logic.types import T

DOMAIN = range(3)
NOUNS = {"dog": "dogs", "child": "children", "cook": "cooks", "woman": "women", "duck": "ducks", "mouse": "mice"}
ADJECTIVES = ["tall", "old", "happy", "kind"]
INTRANSITIVE = {"smile": ("smiles", "smiling"), "sleep": ("sleeps", "sleeping"), "laugh": ("laughs", "laughing")}
TRANSITIVE = {"admire": ("admires", "admired"), "catch": ("catches", "caught"), "love": ("loves", "loved")}
NAMES = ["Alice", "Bill", "Sandy"]
DETERMINERS = [
    ("every", False, all),
    ("all", True, all),
    ("the", True, all),
    ("a", False, any),
    ("some", True, any),
    ("no", False, lambda truths: not any(truths)),
    ("no", True, lambda truths: not any(truths)),
    ("two", True, lambda truths: sum(truths) >= 2),
]


class Speaker:
    """Each method gives some words and what they denote in the speaker's model. `budget` bounds the phrases."""

    def __init__(self, chance, seed):
        self.chance, self.budget = chance, 4
        facts = random.Random(seed)
        self.facts = defaultdict(lambda: facts.random() < 0.55)
        self.names = {name.lower(): facts.choice(DOMAIN) for name in NAMES}

    def holds(self, word, *individuals):
        return self.facts[word, individuals]

    def pick(self, simple, *others):
        self.budget -= 1
        return self.chance.choice([simple, *others]) if self.budget > 0 else simple

    def term(self, last):
        """A modifier could belong to a nearer noun or verb, so only a subject or a last term has one."""
        if self.chance.random() < 0.15 and self.pick(False, True):
            (one, _, first), (other, _, second) = self.simple_term(False), self.simple_term(False)
            return f"{one} and {other}", True, lambda scope: first(scope) and second(scope)
        return self.simple_term(last)

    def simple_term(self, last):
        if self.chance.random() < 0.35:
            name = self.chance.choice(NAMES)
            return name, False, lambda scope: scope(self.names[name.lower()])
        determiner, plural, force = self.chance.choice(DETERMINERS)
        words, noun = self.noun(plural, last)
        return f"{determiner} {words}", plural, lambda scope: force([scope(x) for x in DOMAIN if noun(x)])

    def noun(self, plural, modified):
        lemma = self.chance.choice(list(NOUNS))
        words, tests = NOUNS[lemma] if plural else lemma, [partial(self.holds, lemma)]
        if self.chance.random() < 0.3:
            adjective = self.chance.choice(ADJECTIVES)
            words, tests = f"{adjective} {words}", [*tests, partial(self.holds, adjective)]
        if modified and (modifier := self.pick(None, self.subject_gap, self.object_gap, self.place)):
            more, test = modifier(plural)
            words, tests = f"{words} {more}", [*tests, test]
        return words, lambda x: all(test(x) for test in tests)

    def subject_gap(self, plural):
        words, test = self.verb_phrase(plural)
        return f"that {words}", test

    def object_gap(self, _):
        words, plural, term = self.term(False)
        verb = self.chance.choice(list(TRANSITIVE))
        return f"that {words} {verb if plural else TRANSITIVE[verb][0]}", lambda y: term(
            lambda x: self.holds(verb, x, y)
        )

    def place(self, _):
        words, _, term = self.term(True)
        return f"near {words}", lambda x: term(lambda y: self.holds("near", x, y))

    def verb_phrase(self, plural):
        negated = self.chance.random() < 0.25
        bare, finite, test = self.pick(
            self.intransitive, self.transitive, self.progressive, self.ditransitive, self.passive
        )()
        if finite is None:
            words = f"{'are' if plural else 'is'}{' not' * negated} {bare}"
        elif negated:
            words = f"{'do' if plural else 'does'}n’t {bare}"
        else:
            words = bare if plural else finite
        return words, lambda x: test(x) != negated

    def intransitive(self):
        verb, adjective = self.chance.choice(list(INTRANSITIVE)), self.chance.choice(ADJECTIVES)
        finite, progressive = INTRANSITIVE[verb]
        does, is_ = partial(self.holds, verb), partial(self.holds, adjective)
        return self.chance.choice([(verb, finite, does), (progressive, None, does), (adjective, None, is_)])

    def transitive(self):
        verb, (words, _, term) = self.chance.choice(list(TRANSITIVE)), self.term(True)
        return f"{verb} {words}", f"{TRANSITIVE[verb][0]} {words}", lambda x: term(lambda y: self.holds(verb, x, y))

    def progressive(self):
        words, _, term = self.term(True)
        return f"catching {words}", None, lambda x: term(lambda y: self.holds("catch", x, y))

    def passive(self):
        verb, (words, _, term) = self.chance.choice(list(TRANSITIVE)), self.term(True)
        return f"{TRANSITIVE[verb][1]} by {words}", None, lambda y: term(lambda x: self.holds(verb, x, y))

    def ditransitive(self):
        (one, _, first), (other, _, second) = self.term(False), self.term(False)
        dative = self.chance.random() < 0.5
        words = f"{one} to {other}" if dative else f"{one} {other}"

        def test(x):
            return first(lambda y: second(lambda z: self.holds("give", x, *((y, z) if dative else (z, y)))))

        return f"give {words}", f"gives {words}", test

    def clause(self):
        subject, plural, term = self.term(True)
        predicate, test = self.verb_phrase(plural)
        return f"{subject} {predicate}", term(test)

    def sentence(self):
        frame, connect = self.pick(
            ("{}", None), ("{}, and {}", all), ("{}, or {}", any), ("if {}, then {}", lambda p: p[1] or not p[0])
        )
        words, truths = zip(*[self.clause() for _ in range(frame.count("{}"))], strict=True)
        text = frame.format(*words)
        return text[0].upper() + text[1:] + ".", connect(truths) if connect else truths[0]

    def value(self, term, values=()):
        """The value of a first-order formula in the model."""
        value = partial(self.value, values=values)
        match term:
            case terms.Bound(index):
                return values[index]
            case terms.Const(name):
                return self.names[name]
            case terms.Not(body):
                return not value(body)
            case terms.ForAll(_, body) | terms.Exists(_, body):
                force = all if isinstance(term, terms.ForAll) else any
                return force(self.value(body, (x, *values)) for x in DOMAIN)
            case terms.And(left, right):
                return value(left) and value(right)
            case terms.Or(left, right):
                return value(left) or value(right)
            case terms.Implies(left, right):
                return not value(left) or value(right)
            case terms.Equals(left, right):
                return value(left) == value(right)
        predicate, arguments = terms.spine(term)
        return self.holds(predicate.name, *map(value, reversed(arguments)))


def spoken(seed, model=0):
    speaker = Speaker(random.Random(seed), model)
    return speaker, *speaker.sentence()


def formulas(sentence, **options):
    return [reading.formula for reading in atn.parse(sentence, grammar="english", **options)]


@settings(max_examples=150)
@given(st.integers(0, 10**9))
def test_the_first_reading_is_the_surface_reading(seed):
    sentence = spoken(seed)[1]
    (first,) = formulas(sentence, limit=1)
    for model in range(12):
        speaker, _, truth = spoken(seed, model)
        assert speaker.value(first) == truth, (sentence, first)


@settings(max_examples=25)
@given(st.integers(0, 10**9))
def test_every_method_gives_the_same_closed_formulas(seed):
    sentence = spoken(seed)[1]
    if atn.count(sentence, grammar="english") < 400:
        found = formulas(sentence)
        assert all(
            type_of(formula) is T and not any(isinstance(p, terms.Var) for p in formula.subterms()) for formula in found
        )
        for method in ("directed", "one-pass"):
            assert set(formulas(sentence, method=method, prune=False)) == set(found)
        assert len(formulas(sentence, equivalence="recognition")) == 1
